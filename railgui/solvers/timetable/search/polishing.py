"""The best times for the order of trains that a board holds: one linear programme.

The search's own re-timing never lengthens one trip to shorten another by just the right number of seconds.
"""

from typing import Any

import highspy
import numpy as np

from railgui.solvers.control import Control
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.layout import NEVER

Rows = tuple[Any, Any, Any, Any]  # later events, earlier events, least and most seconds between them


def polished(board: Board, times: Any, control: Control) -> Any:
    """A snapshot at least as good as `times`, in which every train has a path."""
    board.restore(times)
    calls = board.arrays.calls
    # Call i arrives at event 2i and leaves at event 2i + 1. Rows that are no call stay where they are.
    now = times[:, :2].ravel().astype(float)
    used = np.column_stack(
        [(calls["placed"] > 0) & (calls["origin"] == 0), (calls["placed"] > 0) & (calls["track"] > 0)]
    ).ravel()
    low = np.where(used, np.column_stack([calls["arr_lo"], calls["dep_lo"]]).ravel(), now)
    high = np.where(used, np.column_stack([calls["arr_hi"], calls["dep_hi"]]).ravel(), now)
    trains = board.arrays.trains[: len(board.journeys)]
    leaves, arrives = 2 * trains["first"] + 1, 2 * trains["last"]
    cost = np.zeros(len(now))
    cost[leaves], cost[arrives] = -trains["weight"], trains["weight"]

    highs = highspy.Highs()
    highs.silent()
    highs.cbSimplexInterrupt.subscribe(lambda event: event.interrupt(control.over))
    highs.addVars(len(now), low, high)
    highs.changeColsCost(len(now), np.arange(len(now), dtype=np.int32), cost)
    trips = (arrives, leaves, 0, trains["max_trip"])
    for later, earlier, least, most in (trips, *_own_rows(calls), *_track_rows(calls), *_station_rows(calls)):
        count = len(later)
        columns = np.column_stack([later, earlier]).ravel().astype(np.int32)
        limits = (np.broadcast_to(limit, count).astype(float) for limit in (least, most))
        highs.addRows(
            count,
            *limits,
            2 * count,
            2 * np.arange(count, dtype=np.int32),
            columns,
            np.tile([1.0, -1.0], count),
        )
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return times
    better = times.copy()
    better[:, :2] = np.rint(highs.getSolution().col_value).reshape(-1, 2)
    return better


def _own_rows(calls: Any) -> list[Rows]:
    legs = np.flatnonzero(calls["placed"] * calls["track"])
    between = legs[calls["origin"][legs] == 0]
    return [
        (2 * legs + 2, 2 * legs + 1, calls["run"][legs], calls["slowest"][legs]),
        (2 * between + 1, 2 * between, calls["stay"][between], NEVER),
    ]


def _track_rows(calls: Any) -> list[Rows]:
    """Each leg after the few before it: the nearest may be the same train's, or hide a long headway."""
    rows: list[Rows] = []
    legs = ahead = np.flatnonzero(calls["placed"] * calls["track"])
    for _ in range(4 if calls["follows"].any() else 2):
        ahead = calls["ahead"][ahead]
        legs, ahead = legs[ahead > 0], ahead[ahead > 0]
        others = calls["train"][legs] != calls["train"][ahead]
        following = (calls["follows"][legs] > 0) & (calls["heading"][legs] == calls["heading"][ahead])
        behind, first = legs[others & following], ahead[others & following]
        rows.append((2 * behind + 1, 2 * first + 1, calls["dep_headway"][behind], NEVER))
        rows.append((2 * behind + 2, 2 * first + 2, calls["arr_headway"][behind], NEVER))
        behind, first = legs[others & ~following], ahead[others & ~following]
        rows.append((2 * behind + 1, 2 * first + 2, calls["clearance"][behind], NEVER))
    return rows


def _station_rows(calls: Any) -> list[Rows]:
    """With n tracks, the k-th train to arrive needs the (k − n)-th to leave to have gone, and so on in turn."""
    rows: list[Rows] = []
    limited = (calls["placed"] > 0) & (calls["yard"] > 0) & (calls["capacity"] < NEVER)
    for yard in np.unique(calls["yard"][limited]):
        stays = np.flatnonzero(limited & (calls["yard"] == yard))
        arriving, leaving = (stays[np.argsort(calls[time][stays], kind="stable")] for time in ("arr", "dep"))
        later = arriving[calls["capacity"][stays[0]] :]
        rows.append((2 * later, 2 * leaving[: len(later)] + 1, 1, NEVER))
    return rows
