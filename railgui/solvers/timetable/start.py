"""A board with every train's best path alone worked out, and a first timetable on it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.solvers.timetable.finishing import sound_runs
from railgui.solvers.timetable.floating import book_for_search, closure_run, good_places
from railgui.solvers.timetable.search.board import Board


@dataclass(frozen=True)
class Start:
    board: Board
    runnable: list[int]  # the trains, and then the floating closures, that have a path when alone
    floors: dict[str, float]  # by train: lost minutes that no timetable avoids
    hopeless: bool  # proved: some train has no path even alone


def alone(project: Project, known: Timetable | None = None, *, first_room: bool = False) -> Start:
    book = book_for_search(project, known, keeping=False)
    board = Board(book, first_room=first_room)
    board.add([*map(book.course, project.journeys.values()), *book.floating])
    return timed_alone(board)


def timed_alone(board: Board) -> Start:
    runnable, floors, hopeless = [], dict.fromkeys(board.project.journeys, 0.0), False
    for number, course in enumerate(board.courses):
        found, journey = board.find(number), course.journey
        proved = not board.arrays.state["inexact"][0] and _prayers_come_in_order(board, number)
        if found:
            runnable.append(number)
            calls = board.calls(number)
            board.arrays.trains["alone"][number] = trip = int(calls["arr"][-1] - calls["dep"][0])
            if course.closure is None:
                floors[course.name] = proved * journey.train.priority * (trip - journey.free_seconds) / MINUTE
        hopeless |= proved and not found
    return Start(board, runnable, floors, hopeless)


def fill(start: Start, known: Timetable | None = None, kept: Mapping[str, Run] | None = None) -> int:
    """Keep the runs `kept`, by default what is sound of a known timetable, and give the other trains paths in order of departure.

    Returns the number of those others.
    """
    board, known = start.board, known or Timetable()
    closures = [number for number in start.runnable if board.courses[number].closure is not None]
    trains = start.runnable[: len(start.runnable) - len(closures)]
    places = good_places(board.project, known)
    for number in closures:
        row = board.courses[number].closure or 0
        board.set_run(number, closure_run(board.courses[number], places[row]))
    board.place(closures)
    if kept is None:
        kept = sound_runs(board.project, replace(known, placed=places))
    waiting = [number for number in trains if board.courses[number].name not in kept]
    for number in trains:
        if run := kept.get(board.courses[number].name):
            board.set_run(number, run)
            board.place([number])
    board.fit(sorted(waiting, key=lambda number: board.calls(number)["dep_max"][0]))
    return len(waiting)


def _prayers_come_in_order(board: Board, number: int) -> bool:
    """The path finder meets prayers one after another. That loses nothing unless two windows overlap on the way."""
    train, calls = board.arrays.trains[number], board.calls(number)
    windows = board.arrays.prayers.reshape(-1, len(board.book.places.codes))[
        train["prayers"] : train["prayers_end"], calls["station"]
    ]
    elapsed = np.cumsum(calls["run"]) - calls["run"]
    return all(
        np.all(np.minimum.accumulate(later["opens"] - elapsed) > earlier["closes"] - elapsed)
        for earlier, later in pairwise(windows)
    )
