"""A board with every train's best path alone worked out, and a first timetable on it."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.timetable.finishing import sound_runs
from railgui.solvers.timetable.search.board import Board


@dataclass(frozen=True)
class Start:
    board: Board
    runnable: list[int]  # the trains that have a path when alone
    floors: dict[str, float]  # by train: lost minutes that no timetable avoids
    hopeless: bool  # proved: some train has no path even alone


def alone(project: Project, *, repairing: bool = False, first_room: bool = False) -> Start:
    board, journeys = Board(project, first_room=first_room), list(project.journeys.values())
    numbers = board.add(journeys, [project.timetable.runs.get(name, ()) for name in project.journeys])
    runnable, floors, hopeless = [], dict.fromkeys(project.journeys, 0.0), False
    for number, journey in zip(numbers, journeys, strict=True):
        found = board.find(number)
        proved = not board.arrays.knobs["crowded"][0] and _prayers_come_in_order(board, number)
        if found:
            runnable.append(number)
            calls = board.calls(number)
            board.arrays.trains["alone"][number] = trip = int(calls["arr"][-1] - calls["dep"][0])
            floors[journey.train.name] = (
                proved * journey.train.priority * (trip - journey.free_seconds) / MINUTE
            )
        hopeless |= proved and not found
    board.arrays.knobs["repairing"] = repairing
    return Start(board, runnable, floors, hopeless)


def fill(start: Start, known: Timetable | None = None) -> int:
    """Keep what is sound of a known timetable, and give the other trains paths in order of departure.

    Returns the number of those others.
    """
    board = start.board
    kept = sound_runs(board.project, known) if known else {}
    waiting = []
    for number in start.runnable:
        if run := kept.get(board.journeys[number].train.name):
            board.set_times(number, run)
            board.place([number])
        else:
            waiting.append(number)
    for number in sorted(waiting, key=lambda number: board.calls(number)["dep_max"][0]):
        if board.find(number):
            board.place([number])
    return len(waiting)


def _prayers_come_in_order(board: Board, number: int) -> bool:
    """The path finder meets prayers one after another. That loses nothing unless two windows overlap on the way."""
    train, calls = board.arrays.trains[number], board.calls(number)
    windows = board.arrays.windows[train["prayers"] : train["prayers_end"], calls["station"]]
    elapsed = np.cumsum(calls["run"]) - calls["run"]
    return all(
        np.all(np.minimum.accumulate(later["opens"] - elapsed) > earlier["closes"] - elapsed)
        for earlier, later in pairwise(windows)
    )
