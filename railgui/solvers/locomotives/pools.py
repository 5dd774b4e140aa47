"""Locomotives pooled for the flow model, and the slots in which a pool can haul each train."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import MINUTE
from railgui.domain.fleet import Locomotive
from railgui.domain.journeys import Journey
from railgui.domain.trains import Train
from railgui.solvers.locomotives.problem import Problem


class Slot(NamedTuple):
    """A part of a departure window. The locomotive is needed as for its end, and free as for its beginning."""

    train: Train
    needed: int
    free: int
    width: int
    cost: float


class Pool:
    """Locomotives taken as alike. Where they differ, the pool has the best of each figure."""

    def __init__(self, problem: Problem, units: list[Locomotive]) -> None:
        self._problem, self.units = problem, units
        self.trains = [train for train in problem.trains if any(problem.haul(unit, train) for unit in units)]
        moving = min(unit.moving_cost_per_min for unit in units)
        standing = min(unit.standing_cost_per_min for unit in units)
        speeds = {unit.light_speed_kmh for unit in units}
        steady = len(speeds) == 1 and not problem.project.restrictions
        self.best = replace(
            units[0],
            light_speed_kmh=max(speeds),
            couple=min(unit.couple for unit in units),
            uncouple=min(unit.release for unit in units),
            inspection=0,
            moving_cost_per_min=moving,
            # A slower member, or one under a restriction, spends on the move some of what the model counts as standing.
            standing_cost_per_min=standing if steady else min(standing, moving),
        )

    def slots(self, cuts: int, allowance: float | None) -> Iterator[Slot]:
        """With an `allowance` for waits, as a share of the trip, each slot is a single moment."""
        problem, best = self._problem, self.best
        for train in self.trains:
            hauls = {unit: haul for unit in self.units if (haul := problem.haul(unit, train))}
            ways = hauls.values()
            trip, arrives = min(haul.trip for haul in ways), min(haul.arrive_from for haul in ways)
            first, last = min(haul.leave_from for haul in ways), max(haul.leave_by for haul in ways)
            fastest = min((haul.journey for haul in ways), key=lambda journey: sum(journey.run))
            cost = min(problem.fee(unit, train) for unit in hauls) + time_cost(problem, best, trip, fastest)
            edges = [first + (last - first) * cut // cuts for cut in range(cuts + 1)]
            parts = (
                pairwise(edges) if allowance is None else ((sum(ends) // 2,) * 2 for ends in pairwise(edges))
            )
            for early, late in dict.fromkeys(parts):
                free = max(early + trip, arrives) + round(trip * (allowance or 0)) + best.release
                yield Slot(train, late - best.couple, free, late - early, cost)


def time_cost(problem: Problem, unit: Locomotive, trip: int, journey: Journey) -> float:
    """The least that the time of a haul costs. Where moving is cheaper than standing, it pays to run slowly."""
    extra = unit.moving_cost_per_min - unit.standing_cost_per_min
    running = sum(journey.free_runs) if extra >= 0 else trip - sum(journey.dwell)
    if extra < 0 and not problem.project.restrictions:
        running = min(running, sum((*journey.slowest, *journey.starting, *journey.braking)))
    return (unit.standing_cost_per_min * (unit.couple + trip + unit.release) + extra * running) / MINUTE


def poolings(problem: Problem) -> Iterator[list[Pool]]:
    """Ever coarser ways to pool the fleet: by kind, by class and speed, by class, and all in one."""
    likenesses: tuple[Callable[[Locomotive], Hashable], ...] = (
        problem.kind,
        lambda unit: (unit.locomotive_class, unit.light_speed_kmh),
        lambda unit: unit.locomotive_class,
        lambda unit: None,
    )
    for likeness in likenesses:
        groups = defaultdict(list)
        for unit in problem.fleet:
            groups[likeness(unit)].append(unit)
        yield [Pool(problem, units) for units in groups.values()]
