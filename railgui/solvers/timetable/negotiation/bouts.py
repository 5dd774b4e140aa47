"""One board's part in a negotiation. A bout raises prices until the trains agree. Shares are of the whole run."""

import math
from collections.abc import Generator, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.timetable.negotiation.grid import grid_for
from railgui.solvers.timetable.negotiation.kernels import negotiate
from railgui.solvers.timetable.negotiation.layout import USUAL_PRICE
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import Board, set_decisions, snapshot_of
from railgui.solvers.timetable.search.focus import focus, losses, unplaced

# An opening. Pairs are values at its start and at its end.
# Rates are for the whole of it. Noise and heat are in temperature units.
_FIRST_PRICE = 0.08  # so low that it owes nothing to the timetable that it starts from
_OPENING_RISE = 11.0
_OPENING_FALL = 5.5, 1.0  # of every price towards the usual one
_OPENING_NOISE = 0.065, 0.004
_OPENING_HEAT = 0.12, 0.028
_OPENING_WHIM = 0.75, 0.45
_OPENING_TRIES = 0.045
_CLOSING_RISE = 0.004

# A later bout.
_MEMORY = 0.47  # the power to which a price's ratio to the usual one is raised between bouts
_FIRST_RISE, _GROWTH = 0.012, 1.004  # with each sweep
_NOISE, _WHIM, _TRIES = 0.03, 0.45, 0.1
_TOLERANCE = 0.05  # the share by which a hot bout may, on average, lose more than the one before
_HOPE = 0.015  # a bout is given up once it loses this share more than would be accepted

_PATHS_A_STEP, _MOST_SWEEPS_A_STEP, _MOST_SWEEPS = 300, 10, 1500
_MOST_LEFT_OUT = 0.1  # of the trains
_FITTING, _MOST_FITTINGS = 0.35, 20  # temperature units, and steps
_TRIMMING = 0.12, 0.06, 0.0  # temperature units
_TRIMMING_ROUNDS = 80
_LEARNING = 0.3  # the weight of the latest trimming in what the next is expected to gain


class Agreement(NamedTuple):
    loss: float  # in weighted seconds
    times: Any


class Negotiator:
    """The trains on the board always keep the rules. The overlaps are on a copy of its calls.

    First come the openings, each from nothing and until its share in `openings`. Short bouts then go on
    from the agreement, and grow cold by the share `ends`.
    """

    def __init__(
        self, board: Board, free: Any, unit: float, seed: int, openings: Sequence[float], ends: float
    ) -> None:
        self._board, self._free, self._order, self._unit = board, free, free.copy(), unit
        self._random = np.random.default_rng(seed)
        self._arrays = board.arrays._replace(calls=board.arrays.calls.copy())
        self._trimmed, self._share, self._sweeps, self._steps = 0.0, 0.0, 1, self._bouts(openings, ends)
        self.agreement, self.opened = Agreement(math.inf, board.snapshot()), 0

    def step(self, share: float) -> int:
        """A few milliseconds' work. Returns the number of paths and rounds in it."""
        self._share = share
        return next(self._steps)

    def _bouts(self, openings: Sequence[float], ends: float) -> Iterator[int]:
        """A bout that is not accepted still teaches the next one its prices."""
        for until in openings:
            self._grid = grid_for(self._board, self._random)
            yield from self._open(until)
            yield from self._settle(_CLOSING_RISE, math.inf)
            yield from self._trim(1.0)
            self.opened += 1
        prices, terms = self._grid.prices, self._grid.terms[0]
        terms["noise"], terms["whim"], terms["tries"] = _NOISE * self._unit / MINUTE, _WHIM, _TRIES
        terms["heat"] = 0.0
        while True:
            prices[:] = USUAL_PRICE * (prices / USUAL_PRICE) ** _MEMORY
            tolerance = 1 + _TOLERANCE * max(0.0, 1 - self._share / ends) * self._random.exponential()
            self._start_from_agreement()
            most = self.agreement.loss * (tolerance + _HOPE) + self._trimmed
            if (yield from self._settle(_FIRST_RISE, most)):
                yield from self._trim(tolerance)

    def _start_from_agreement(self) -> None:
        set_decisions(self._arrays.calls, self.agreement.times)
        self._grid.parties["disputed"], self._sweeps = True, 1

    def _open(self, until: float) -> Iterator[int]:
        """Prices rise by the clock. While they are low, trains find the departures that meet the fewest others."""
        prices, terms, begins = self._grid.prices, self._grid.terms[0], self._share
        prices[:], terms["tries"], done, pace = _FIRST_PRICE, _OPENING_TRIES, 0.0, 0.0
        self._start_from_agreement()
        while done < 1 and begins < until:
            terms["rise"], terms["whim"] = _OPENING_RISE * pace, _between(_OPENING_WHIM, done)
            terms["noise"] = _between(_OPENING_NOISE, done) * self._unit / MINUTE
            terms["heat"] = _between(_OPENING_HEAT, done) * self._unit / MINUTE
            before, sweeps = done, self._sweeps
            yield from self._sweep()
            done = (self._share - begins) / (until - begins)
            pace = (done - before) / sweeps
            prices += min(1.0, _between(_OPENING_FALL, done) * (done - before)) * (USUAL_PRICE - prices)

    def _settle(self, rise: float, most: float) -> Generator[int, None, bool]:
        """False if the trains come to lose more than `most`, or stay in dispute."""
        terms, sweeps = self._grid.terms[0], 0
        while sweeps < _MOST_SWEEPS:
            terms["rise"], sweeps = rise * _GROWTH**sweeps, sweeps + self._sweeps
            agreed = yield from self._sweep()
            if agreed or terms["loss"] > most:
                return bool(terms["loss"] <= most)
        return False

    def _sweep(self) -> Generator[int, None, bool]:
        """One step. True if no dispute is left."""
        agreed = negotiate(self._arrays, self._grid, self._order, self._sweeps)
        paths = max(1, int(self._grid.terms["paths"][0]))
        self._sweeps = max(1, min(_MOST_SWEEPS_A_STEP, self._sweeps * _PATHS_A_STEP // paths))
        yield paths
        return agreed

    def _take_over(self) -> Generator[int, None, bool]:
        """Give the board the negotiated times, and let the search find paths for the trains that this leaves out."""
        arrays, before = self._board.arrays, self._board.snapshot()
        for _ in range(_MOST_FITTINGS if self._lay_most() else 0):
            if not len(unplaced(arrays, self._free)):
                return True
            tries = focus(arrays, self._free, self._unit)
            kernels.anneal(arrays, tries, _TRIMMING_ROUNDS, _FITTING * self._unit)
            yield _TRIMMING_ROUNDS
        self._board.restore(before)
        return False

    def _lay_most(self) -> bool:
        """All but a few trains: those still in dispute, and those that rounding has taken past a bound."""
        board, free, times = self._board, self._free, snapshot_of(self._arrays.calls)
        left_out = lifting = self._grid.parties["disputed"][free] != 0
        while left_out.mean() <= _MOST_LEFT_OUT:
            board.lift(free[lifting])
            if kernels.borrow_all(board.arrays, times, free[~left_out]):
                return True
            lifting = ~left_out & (free == board.arrays.calls["train"][board.arrays.state["stuck"][0]])
            if not lifting.any():
                break
            left_out = left_out | lifting
        return False

    def _trim(self, tolerance: float) -> Iterator[int]:
        """The search shifts several trains together, which no path can, and works to the second."""
        if not (yield from self._take_over()):
            return
        arrays = self._board.arrays
        before, tries = losses(arrays, self._free).sum(), focus(arrays, self._free, self._unit)
        for temperature in _TRIMMING:
            kernels.anneal(arrays, tries, _TRIMMING_ROUNDS, temperature * self._unit)
            yield _TRIMMING_ROUNDS
        loss = float(losses(arrays, self._free).sum())
        self._trimmed += _LEARNING * (before - loss - self._trimmed)
        if loss <= self.agreement.loss * tolerance:
            self.agreement = Agreement(loss, self._board.snapshot())


def _between(ends: tuple[float, float], done: float) -> float:
    return ends[0] * (ends[1] / ends[0]) ** done
