"""Running the search: the temperature, the threads, and the best timetable so far."""

import math
import random
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import Any

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.timetable.negotiation.course import Negotiation
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.cooling import Cooling, rounds_to_settle
from railgui.solvers.timetable.search.focus import focus, losses
from railgui.solvers.timetable.search.habits import revise
from railgui.solvers.timetable.search.layout import PLACED
from railgui.solvers.timetable.search.overload import refill_by_worth, worths
from railgui.solvers.timetable.search.polishing import polished

_ROUNDS_PER_CALL = 100  # a few milliseconds, so that a stop is noticed at once
_LEAST_ROUNDS_PER_CALL, _TRAINS_PER_ROUND = 10, 4  # each call also walks over all trains
_ROUNDS_WHILE_MISSING = 200  # to a stage, so that the first timetable shows at once
_STAGE = 0.02  # of the run
_HOPE = 0.5
_SIZING_STAGE = 2  # by then the speed is known, and the worst of the first timetable is gone
_MOST_TEAM_COOLINGS = 1.2  # with time for more, the threads do better apart
_MILD = 0.35, 0.7  # shares of the temperature, between which the best timetable is refined
_AFTER_NEGOTIATING = 0.35  # temperature units


class _Clock:
    """How much of a run is over: by the time or, repeatably, by the rounds that each thread has done."""

    def __init__(self, control: Control, rounds: int | None) -> None:
        self._control, self._rounds, self.done = control, rounds, 0
        self._began, self._seconds = control.elapsed, max(control.remaining, 1e-9)

    @property
    def repeatable(self) -> bool:
        return self._rounds is not None

    def share(self, more_rounds: int = 0) -> float:
        if self._rounds is None:
            return (self._control.elapsed - self._began) / self._seconds
        return (self.done + more_rounds) / max(self._rounds, 1)

    def rounds_until(self, until: float, start: float, count: int) -> int:
        """For a thread that has done `count` since `start`. Threads that end a stage together lose no time."""
        if self._rounds is not None:
            return min(_ROUNDS_PER_CALL, self._rounds - self.done - count)
        share = self.share()
        return max(_LEAST_ROUNDS_PER_CALL, int(count * (until - share) / max(share - start, 1e-9)))


class Annealing:
    """Improves the free trains of a board, from wherever they stand; the others never move."""

    def __init__(self, board: Board, free: Sequence[int], seed: int = 0, workers: int = 1) -> None:
        self._board, self._random = board, random.Random(seed)
        trains, calls = board.arrays.trains, board.arrays.calls
        self._repairing = bool(board.arrays.setup["repairing"][0])
        self._trains = trains[: len(board.courses)]
        self._free = np.array(
            sorted(free, key=lambda number: calls["dep_min"][trains["first"][number]]), np.int64
        )
        trains["free"] = 0
        trains["free"][self._free] = 1
        legs = calls[calls["line"] > 0]
        self._unit = (
            max(1.0, float(np.mean(legs["weight"] * (legs["run"] + legs["reach"])))) if len(legs) else 1.0
        )
        board.arrays.seed[0] = self._random.getrandbits(64)
        self._boards = [board, *(self._twin(board) for _ in range(workers - 1))]
        self._worth, self._giving_up, self._leader_heat = worths(board.courses), False, 1.0
        self.best = self._before = board.snapshot()
        self.score = self._score(self.best)

    @cached_property
    def _single(self) -> bool:
        return self._board.mostly_single()

    @property
    def missing(self) -> int:
        """How many of the free trains the best timetable has no path for."""
        return len(self._missing(self.best))

    @property
    def minutes(self) -> float:
        """The best timetable's cost, in weighted minutes."""
        return self.score[1] / MINUTE

    @property
    def whole(self) -> bool:
        """Whether the best timetable has every train of the board."""
        return bool(self.best[self._trains["first"], PLACED].all())

    def timetable(self) -> Timetable:
        """The trains that the best timetable has a path for."""
        return self._board.timetable(self.best)

    def run(
        self,
        control: Control,
        rounds: int | None = None,
        *,
        heat: float = 1.0,
        hope: float = _HOPE,
        after_stage: Callable[[], bool] = lambda: False,
    ) -> None:
        """Cool over the time that is left or, repeatably, over `rounds` rounds a worker.

        `after_stage` may look at the best so far, and ends the run by returning true. If trains still lack a path
        after the share `hope` of the run, the search turns from fitting them all to keeping the worthiest.
        """
        if not len(self._free):
            return
        clock, step_ends, stage = _Clock(control, rounds), 1.0, 0
        step: Cooling | Negotiation = Cooling()
        exploring, steps = heat >= 1 and not self._repairing, None

        def work(board: Board, until: float, most: float) -> int:
            free, start, count = focus(board.arrays, self._free, self._unit), clock.share(), 0
            longest = max(_ROUNDS_PER_CALL, len(self._free) // _TRAINS_PER_ROUND)
            scale = heat * self._unit * (self._leader_heat if board is self._board else 1.0)
            while (share := clock.share(count)) < until and count < most and not control.over:
                if isinstance(step, Negotiation):
                    turn = step.advance(board, share)
                else:
                    turn = min(longest, clock.rounds_until(until, start, count))
                    kernels.anneal(board.arrays, free, turn, scale * step.temperature(share))
                count += turn
            if not self._repairing:
                revise(board.arrays.habits)
            return count

        with ThreadPoolExecutor(len(self._boards), "search") as pool:
            while (start := clock.share()) < 1 and not control.over:
                if self.missing and start >= hope:
                    self._give_up()
                stage += not self.missing
                until = min(start + _STAGE, step_ends)
                most = _ROUNDS_WHILE_MISSING if self.missing else math.inf
                counts = [
                    job.result() for job in [pool.submit(work, each, until, most) for each in self._boards]
                ]
                clock.done += counts[0]
                self._gather()
                now = clock.share()
                if exploring and stage == _SIZING_STAGE and not steps:
                    steps = self._steps(clock, sum(counts) / max(now - start, 1e-9))
                    step, step_ends = next(steps)
                elif steps and now >= step_ends and not control.cancelled:
                    step, step_ends = next(steps)
                if after_stage():
                    break
        if steps:
            self._board.lead(self._boards[1:], team=False)
            self._leader_heat = 1.0

    def polish(self, control: Control) -> None:
        """Give the best timetable, if it has every train, the best times for its order."""
        if self.whole and not control.over:
            self._consider(polished(self._board, self.best, control))

    def _twin(self, board: Board) -> Board:
        twin = board.copy()
        twin.arrays.seed[0] = self._random.getrandbits(64)
        return twin

    def _steps(self, clock: _Clock, pace: float) -> Iterator[tuple[Cooling | Negotiation, float]]:
        """The rest of a run: each step, and until when to follow it. The boards make `pace` rounds in a whole run.

        A repeatable run has no team, because what a team finds depends on which thread comes first.
        """
        may_team, begins = len(self._boards) > 1 and not clock.repeatable, 0.0
        if self._single and self.whole:
            begins = yield from self._negotiate(clock, pace, may_team)
        apart = False
        while True:
            cooling = self._plan_cooling(begins, pace, may_team, apart)
            yield cooling, cooling.ends
            self._recombine()
            apart = not self._board.arrays.state["in_team"][0]
            begins = min(clock.share(), 1.0)

    def _negotiate(
        self, clock: _Clock, pace: float, may_team: bool
    ) -> Generator[tuple[Cooling | Negotiation, float], None, float]:
        """Returns the share of the run from which coolings are to take over."""
        self._board.restore(self.best)
        negotiation = Negotiation(self._boards, self._free, self._unit, self._random)
        if not negotiation.pays(pace):
            return 0.0
        for _ in negotiation.stages(clock.share):
            yield negotiation, clock.share() + _STAGE
        ended = min(clock.share(), 1.0)
        if negotiation.completed:
            self._board.restore(self.best)
            self._board.lead(self._boards[1:], team=may_team)
            yield Cooling(ended, 1.0, _AFTER_NEGOTIATING), 1.0
        return ended

    def _recombine(self) -> None:
        """Give the best timetable the better parts of each board's, and of the best before this cooling."""
        others = [self._before, self.best, *(board.snapshot() for board in self._boards)]
        self._board.restore(self.best)
        for other in others:
            if not len(self._missing(other)):
                kernels.borrow_better(self._board.arrays, other, self._free)
        self._consider(self._board.snapshot())

    def _plan_cooling(self, begins: float, pace: float, may_team: bool, apart: bool) -> Cooling:
        """Start from the best timetable. Twins that are `apart` go on from their own, to have other patterns to lend."""
        self._board.restore(self.best)
        self._before = self.best
        loss = losses(self._board.arrays, self._free).sum() / self._unit
        count = pace / rounds_to_settle(loss, len(self._free), single=self._single)
        threads = len(self._boards)
        team = may_team and count < _MOST_TEAM_COOLINGS
        if team or not apart:
            self._board.lead(self._boards[1:], team=team)
        # On single track little can be borrowed, so the best timetable is refined while the twins seek another.
        refining = apart and not team and threads > 1 and self._single
        self._leader_heat = self._random.uniform(*_MILD) if refining else 1.0
        return Cooling.first_of((1 - begins) * (count if team else count / threads), begins)

    def _give_up(self) -> None:
        if not self._giving_up:
            self._giving_up = True
            for board in self._boards:
                board.arrays.trains["worth"][: len(self._worth)] = self._worth
            if not self._repairing and np.ptp(self._worth):
                refill_by_worth(self._boards[-1], self._free, self._worth)

    def _gather(self) -> None:
        for board in self._boards:
            if np.isfinite(board.arrays.state["best_cost"][0]):
                self._consider(board.arrays.best)

    def _consider(self, times: Any) -> None:
        if (score := self._score(times)) < self.score:
            self.best, self.score = times.copy(), score

    def _missing(self, times: Any) -> Any:
        return self._free[times[self._trains["first"][self._free], PLACED] == 0]

    def _score(self, times: Any) -> tuple[float, float]:
        lost = float(self._worth[self._missing(times)].sum())
        return round(lost, 6), round(kernels.cost_of(self._board.arrays, times), 3)
