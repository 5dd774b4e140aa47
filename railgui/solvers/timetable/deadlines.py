"""Finding a first timetable where deadlines are tight, by letting trains be late at a rising price.

A train without a path tells the search nothing; a late one shows how far it is from fitting.
"""

import random
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.layout import ARRIVAL, PLACED
from railgui.solvers.timetable.start import alone, fill

# In seconds of lateness at its first price.
_TRIP_WEIGHT = 0.02
_TEMPERATURE = 350.0  # low: the changing prices do the exploring
_PRICE_RISE, _PRICE_KEPT = 16.0, 0.95  # after each turn: for a train that is still late, and of every rise
_ROUNDS_A_TURN = 80
_ABSENCE = 100_000  # added after each turn to the cost of a train without a path


def within_deadlines(
    project: Project, known: Timetable, control: Control, seed: int, rounds: int | None, workers: int
) -> Timetable | None:
    """A timetable of all trains, if one is found."""
    if all(train.latest_arrival is None for train in project.trains):
        return None
    eased = replace(
        project, trains=tuple(replace(train, latest_arrival=None, priority=1) for train in project.trains)
    )
    start = alone(eased, known)
    fill(start, known)
    trains, calls = start.board.arrays.trains, start.board.arrays.calls
    trains["free"][start.runnable] = start.board.arrays.setup["hurrying"] = 1
    calls["weight"] *= _TRIP_WEIGHT
    deadlines = {
        number: row.latest_arrival
        for number, row in enumerate(project.trains)
        if row.latest_arrival is not None
    }
    trains["due"][list(deadlines)], trains["late_price"][list(deadlines)] = list(deadlines.values()), 1
    # Repeatable runs let every worker finish, since which of them is the first depends on the machine.
    found, draw = threading.Event(), random.Random(seed)
    with ThreadPoolExecutor(workers, "deadlines") as pool:
        jobs = [
            pool.submit(
                _walk,
                start.board.copy(),
                draw.getrandbits(64),
                control,
                rounds,
                found if rounds is None else threading.Event(),
            )
            for _ in range(workers)
        ]
        return next(filter(None, [job.result() for job in jobs]), None)


def _walk(
    board: Board, seed: int, control: Control, rounds: int | None, found: threading.Event
) -> Timetable | None:
    """Each turn gives half of its rounds to the trains that are late or lack a path."""
    arrays, done = board.arrays, 0
    trains, arrays.seed[0] = arrays.trains[: len(board.courses)], seed
    everyone, bound = np.arange(len(trains)), trains["late_price"] > 0
    troubled = everyone
    while not (control.over or found.is_set()) and (rounds is None or done < rounds):
        arrays.state["best_cost"], done = np.inf, done + _ROUNDS_A_TURN
        focus = np.column_stack([everyone, np.resize(troubled, len(everyone))]).ravel()
        kernels.anneal(arrays, focus, _ROUNDS_A_TURN, _TEMPERATURE)
        for snapshot in (arrays.best, board.snapshot()):
            ends = snapshot[trains["last"]]
            late, missing = bound & (ends[:, ARRIVAL] > trains["due"]), ends[:, PLACED] == 0
            if not len(troubled := np.flatnonzero(late | missing)):
                found.set()
                return board.timetable(snapshot)
        trains["late_price"] = bound * (1 + _PRICE_KEPT * (trains["late_price"] - 1) + _PRICE_RISE * late)
        trains["weight"] = np.maximum(trains["late_price"], 1)
        trains["absence"] += _ABSENCE * missing
    return None
