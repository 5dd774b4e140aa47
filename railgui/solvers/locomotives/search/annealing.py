"""Running the search: the temperature, the threads, and the best plan so far."""

import random
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

from railgui.solvers.control import Control
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.locomotives.search.draft import Draft

_ROUNDS_PER_CALL = 400  # a few milliseconds, so that a stop is noticed at once
_STAGES = 20
# Temperatures are in minutes of a locomotive's standing.
HOT, COLD = 15.0, 0.6
_QUENCHED_SHARE = 0.03
# While it is hot, short trips are worth something for the room that they leave to others.
GUIDE = 0.01
_TIE_BREAK = 1e-6


def anneal(
    starts: Sequence[Draft],
    control: Control,
    rounds: int | None,
    seed: int,
    improved: Callable[[Draft], None],
) -> Draft:
    """Cool each start on a thread of its own, over the time left or, repeatably, over `rounds` rounds.

    `improved` sees the best draft whenever it has changed.
    """
    chance, scale = random.Random(seed), _minute_cost(starts[0].problem)
    workers = [draft.copy(chance.getrandbits(64)) for draft in starts]
    best = min(starts, key=lambda draft: draft.score)
    began, seconds = control.elapsed, max(control.remaining, 1e-9)

    def work(worker: Draft, stage: int) -> Draft | None:
        """The best state that the worker passes through, if it beats the best so far."""
        found, done = None, 0 if rounds is None else rounds * stage // _STAGES
        while not control.over:
            share = (control.elapsed - began) / seconds if rounds is None else done / rounds
            step = _ROUNDS_PER_CALL
            if rounds is not None:
                step = min(step, rounds * (stage + 1) // _STAGES - done)
            if step <= 0 or share >= (stage + 1) / _STAGES:
                break
            heat = HOT * (COLD / HOT) ** share if share < 1 - _QUENCHED_SHARE else 0.0
            worker.anneal(step, scale * heat, scale * (GUIDE * heat + _TIE_BREAK))
            done += step
            if worker.score < (found or best).score:
                found = worker.copy()
        return found

    improved(best)
    with ThreadPoolExecutor(len(workers), "search") as pool:
        for stage in range(_STAGES):
            results = [job.result() for job in [pool.submit(work, worker, stage) for worker in workers]]
            if found := [draft for draft in results if draft is not None]:
                best = min(found, key=lambda draft: draft.score)
                improved(best)
            if stage >= _STAGES // 2 and stage % 3 == 0:
                leader = min(workers, key=lambda draft: draft.score)
                workers = [leader.copy(chance.getrandbits(64)) for _ in workers]
    return best


def _minute_cost(problem: Problem) -> float:
    """What a minute is typically worth, whatever the currency and whichever costs are given."""
    fleet = problem.fleet
    standing = fmean(unit.standing_cost_per_min for unit in fleet)
    moving = fmean(unit.moving_cost_per_min for unit in fleet)
    return max(standing, moving / 4) or fmean(unit.assignment_cost for unit in fleet) / 300 or 1.0
