"""One board's part in a negotiation: bout after bout, each of which half forgets the prices and settles them anew."""

import math
from collections.abc import Generator, Iterator
from typing import Any, NamedTuple

import numpy as np

from railgui.solvers.timetable.negotiation.grid import grid_for
from railgui.solvers.timetable.negotiation.kernels import negotiate
from railgui.solvers.timetable.negotiation.layout import USUAL_PRICE
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.focus import focus, losses
from railgui.solvers.timetable.search.layout import ARRIVAL, DEPARTURE

_FIRST_PRICE = 0.5  # so low that the first bout owes nothing to the timetable that it starts from
_MEMORY = 0.47  # the power to which a price's ratio to the usual one is raised between bouts
_FIRST_RISE = 0.012
_SWEEPS_A_STEP, _MOST_STEPS = 10, 100
_TOLERANCE = 0.05  # the share by which a hot bout may, on average, lose more than the one before
_HOPE = 0.015  # a bout is given up once it loses this share more than would be accepted
_TRIMMING = 0.12, 0.06, 0.0  # temperature units
_TRIMMING_ROUNDS = 100
_LEARNING = 0.3  # the weight of the latest trimming in what the next is expected to gain


class Agreement(NamedTuple):
    loss: float  # in weighted seconds
    times: Any


class Negotiator:
    """The board always holds a timetable that keeps the rules. The overlaps are on a copy of its calls."""

    def __init__(self, board: Board, free: Any, unit: float, seed: int) -> None:
        self._board, self._free, self._order, self._unit = board, free, free.copy(), unit
        self._random = np.random.default_rng(seed)
        self._arrays = board.arrays._replace(calls=board.arrays.calls.copy())
        self._grid = grid_for(board, unit, self._random)
        self._grid.prices[:] = _FIRST_PRICE
        trains = board.arrays.trains[free]
        self._alone = float(board.arrays.calls["weight"][trains["first"]] @ trains["alone"])
        self._trimmed, self._heat, self._steps = 0.0, 1.0, self._bouts()
        self.agreement = Agreement(math.inf, board.snapshot())

    def step(self, heat: float) -> int:
        """A few milliseconds' work, at a heat from 1 to 0. Returns the number of paths and rounds in it."""
        self._heat = heat
        return next(self._steps)

    def _bouts(self) -> Iterator[int]:
        """A bout that is not accepted still teaches the next one its prices."""
        while True:
            tolerance = 1 + _TOLERANCE * self._heat * self._random.exponential()
            if (yield from self._settle(self.agreement.loss * (tolerance + _HOPE) + self._trimmed)):
                yield from self._trim(tolerance)
            self._grid.prices[:] = USUAL_PRICE * (self._grid.prices / USUAL_PRICE) ** _MEMORY

    def _settle(self, most: float) -> Generator[int, None, bool]:
        """False if the trains come to lose more than `most`, or stay in dispute."""
        calls, terms = self._arrays.calls, self._grid.terms[0]
        calls["arr"], calls["dep"] = self.agreement.times[:, [ARRIVAL, DEPARTURE]].T
        self._grid.disputed[:], terms["rise"] = True, _FIRST_RISE
        for _ in range(_MOST_STEPS):
            agreed = negotiate(self._arrays, self._grid, self._order, _SWEEPS_A_STEP)
            yield int(terms["paths"])
            hopeful = terms["cost"] - self._alone <= most
            if agreed or not hopeful:
                return bool(hopeful)
        return False

    def _trim(self, tolerance: float) -> Iterator[int]:
        """The search shifts several trains together, which no path can, and works to the second."""
        arrays, times = self._board.arrays, self.agreement.times.copy()
        times[:, ARRIVAL], times[:, DEPARTURE] = self._arrays.calls["arr"], self._arrays.calls["dep"]
        if not kernels.borrow_all(arrays, times, self._free):
            return
        before, tries = losses(arrays, self._free).sum(), focus(arrays, self._free, self._unit)
        for temperature in _TRIMMING:
            kernels.anneal(arrays, tries, _TRIMMING_ROUNDS, temperature * self._unit)
            yield _TRIMMING_ROUNDS
        loss = float(losses(arrays, self._free).sum())
        self._trimmed += _LEARNING * (before - loss - self._trimmed)
        if loss <= self.agreement.loss * tolerance:
            self.agreement = Agreement(loss, self._board.snapshot())
