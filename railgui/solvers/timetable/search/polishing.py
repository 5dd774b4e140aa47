"""The best times for what a board's timetable has chosen: one linear programme.

The search's own re-timing never lengthens one trip to shorten another by just the right number of seconds.
"""

from typing import Any

import numpy as np

from railgui.domain.prayer_stops import mark_prayers
from railgui.solvers.cheapest_times import cheapest_times
from railgui.solvers.control import Control
from railgui.solvers.events import event_graph
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.layout import ARRIVAL, DEPARTURE


def polished(board: Board, snapshot: Any, control: Control) -> Any:
    """A snapshot at least as good as this one, in which every train has a path."""
    graph = event_graph(board.project, mark_prayers(board.project, board.timetable(snapshot)))
    board.restore(snapshot)
    trains = [number for number, course in enumerate(board.courses) if course.closure is None]
    rows = np.flatnonzero(np.isin(board.arrays.calls["train"], trains))
    calls, high = board.arrays.calls[rows], graph.limits.high.copy()
    if board.arrays.setup["first_room"][0]:
        high[::2] = np.minimum(high[::2], calls["arr_hi"])
    cost = np.zeros(len(high))
    cost[1::2], cost[::2] = -calls["weight"] * calls["origin"], calls["weight"] * (calls["line"] == 0)
    if (
        times := cheapest_times(graph.with_caps, graph.limits.low, high, cost, graph.planned, control)
    ) is None:
        return snapshot
    better = snapshot.copy()
    better[rows, ARRIVAL], better[rows, DEPARTURE] = times[::2], times[1::2]
    return better
