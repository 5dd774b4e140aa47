"""Which trains to keep when not all of them fit."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from railgui.solvers.rulebook.arcs import Floats
from railgui.solvers.rulebook.book import Course
from railgui.solvers.timetable.search.board import Board

_LEAST_SHARE = 0.01  # of the highest priority, so that every train is worth something


def worths(courses: Sequence[Course]) -> Floats:
    """A pinned train outweighs all that are not, and one that must run all that may be cancelled. Then priority counts."""
    priority = np.array([course.journey.train.priority for course in courses], np.float64)
    worth = np.maximum(priority, _LEAST_SHARE * priority.max(initial=0) or 1)
    worth /= worth.min(initial=np.inf)
    must_run = np.array([course.journey.train.cancel_penalty is None for course in courses], np.bool_)
    pinned = np.array([any(call.pinned for call in course.pinned) for course in courses], np.bool_)
    for rank in (must_run, pinned):
        worth += rank * worth[~rank].sum()
    return worth


def refill_by_worth(board: Board, free: Any, worth: Floats) -> None:
    """Take the free trains off, and give them paths again, the worthiest first. Closures stay."""
    trains = [number for number in free.tolist() if board.courses[number].closure is None]
    board.lift(number for number in trains if board.calls(number)["placed"][0])
    board.fit(sorted(trains, key=lambda number: -worth[number]))
