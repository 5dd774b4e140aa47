"""Running the search: the temperature, the restarts, the threads, and the best plan so far."""

import random
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

from railgui.solvers.control import Control
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.locomotives.search.draft import Draft

_ROUNDS_PER_CALL = 400  # a few milliseconds, so that a stop is noticed at once
_STAGES = 10
_SHARING_STAGES = (3, 5, 7)  # after these, every thread goes on from the best of them
# Temperatures are in minutes of a locomotive's standing. Duties settle while it is hot, times later.
_HOT, _WARM, _COLD = 50.0, 14.0, 1.5
_QUENCHED_SHARE = 0.04
# While it is hot, short trips are worth something for the room that they leave to others.
_GUIDE = 0.01
_TIE_BREAK = 1e-6
# Longer coolings end in much the same duties, so the time is better spent on starting again.
_ROUNDS_PER_TRAIN = 2500
_MOST_RESTARTS = 60
_REFINING_SHARE = 0.25


class Annealing:
    """Works on each start on a thread of its own. `improved` sees the best draft whenever it has changed."""

    def __init__(self, starts: Sequence[Draft], seed: int, improved: Callable[[Draft], None]) -> None:
        self._starts, self._improved = starts, improved
        self._random, self._scale = random.Random(seed), _minute_cost(starts[0].problem)
        self.best = min(starts, key=lambda draft: draft.score)

    def run(self, control: Control, rounds: int | None) -> None:
        """Use the time that is left or, repeatably, `rounds` rounds a thread."""
        self._improved(self.best)
        expected = self._rounds_a_second() * control.remaining if rounds is None else rounds
        restarts = int((1 - _REFINING_SHARE) * expected / (_ROUNDS_PER_TRAIN * len(self.best.trains)))
        restarts = min(restarts, _MOST_RESTARTS)
        shares = [(1 - _REFINING_SHARE) / restarts] * restarts + [_REFINING_SHARE] if restarts > 1 else [1.0]
        with ThreadPoolExecutor(len(self._starts), "search") as pool:
            for turn, share in enumerate(shares):
                refining = turn > 0 and turn == len(shares) - 1
                starts = [self.best] * len(self._starts) if refining else list(self._starts)
                if turn % 2:
                    starts[0] = self.best
                seconds = control.remaining * (share / sum(shares[turn:]) if rounds is None else 1)
                part = None if rounds is None else max(1, round(rounds * share))
                self._cool(pool, starts, control.part(seconds), part, _WARM if refining else _HOT)

    def _cool(
        self,
        pool: ThreadPoolExecutor,
        starts: list[Draft],
        control: Control,
        rounds: int | None,
        hottest: float,
    ) -> None:
        def work(worker: Draft, stage: int) -> None:
            done = (rounds or 0) * stage // _STAGES
            while not control.over:
                share = control.elapsed / control.time_limit if rounds is None else done / rounds
                step = (
                    min(_ROUNDS_PER_CALL, rounds * (stage + 1) // _STAGES - done)
                    if rounds
                    else _ROUNDS_PER_CALL
                )
                if step <= 0 or share >= (stage + 1) / _STAGES:
                    break
                heat = hottest * (_COLD / hottest) ** share if share < 1 - _QUENCHED_SHARE else 0.0
                worker.anneal(step, self._scale * heat, self._scale * (_GUIDE * heat + _TIE_BREAK))
                done += step

        workers = [draft.copy(self._random.getrandbits(64)) for draft in starts]
        for stage in range(0 if control.over else _STAGES):
            for job in [pool.submit(work, worker, stage) for worker in workers]:
                job.result()
            leader = min(workers, key=lambda draft: draft.score)
            if leader.score < self.best.score:
                self.best = leader.copy()
                self._improved(self.best)
            if stage in _SHARING_STAGES:
                workers = [leader.copy(self._random.getrandbits(64)) for _ in workers]

    def _rounds_a_second(self) -> float:
        trial, began = self.best.copy(), time.perf_counter()
        trial.anneal(_ROUNDS_PER_CALL, self._scale * _WARM, 0.0)
        return _ROUNDS_PER_CALL / (time.perf_counter() - began)


def _minute_cost(problem: Problem) -> float:
    """What a minute is typically worth, whatever the currency and whichever costs are given."""
    fleet = problem.fleet
    standing = fmean(unit.standing_cost_per_min for unit in fleet)
    moving = fmean(unit.moving_cost_per_min for unit in fleet)
    return max(standing, moving / 4) or fmean(unit.assignment_cost for unit in fleet) / 300 or 1.0
