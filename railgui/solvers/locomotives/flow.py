"""Locomotives as a flow through stations and time, with every train free of the others.

Alike locomotives form one commodity, and each departure window is cut into slots. For a lower bound,
a train may be reached as late as its slot ends and still arrive as if it had left when the slot began.
For duties that the search can start from, a slot is one moment, and trips get an allowance for waits.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from itertools import count, pairwise
from typing import Any, NamedTuple

import pulp

from railgui.domain.clock import MINUTE
from railgui.domain.fleet import Locomotive
from railgui.domain.journeys import Journey
from railgui.domain.results import Status
from railgui.solvers.control import Control
from railgui.solvers.linear import solve_linear
from railgui.solvers.locomotives.problem import Problem

_MOST_ARCS = 30_000
_WANTED_ARCS = 8_000
_MOST_SLOTS = 10

Node = tuple[str, int]  # a station, and the index of a time at which a train there needs a locomotive


class _Slot(NamedTuple):
    train: str
    origin: str
    destination: str
    needed: int
    free: int
    width: int
    cost: float


class _Arc(NamedTuple):
    variable: Any
    train: str | None
    head: Node | None  # None: the duty ends


def lower_bound(problem: Problem, control: Control) -> float:
    """No plan costs less. Infinite if there is no plan."""
    floor = _train_by_train(problem)
    if floor == math.inf or (network := _network(problem, None)) is None:
        return floor
    result = solve_linear(network.model, control, options={"mip_rel_gap": 1e-4})
    return math.inf if result.status is Status.INFEASIBLE else max(floor, result.bound or 0.0)


def likely_duties(problem: Problem, control: Control, allowance: float) -> list[list[str]] | None:
    """Each locomotive's trains, if every trip takes longer than its shortest by this share."""
    network = _network(problem, allowance)
    if (
        network is None
        or solve_linear(network.model, control, options={"mip_rel_gap": 1e-3}).objective is None
    ):
        return None
    return network.duties()


def _network(problem: Problem, allowance: float | None) -> "_Network | None":
    """The finest model of a size that solves in seconds, if there is one."""
    places = len({train.origin for train in problem.trains}) + 2
    for likeness in _likenesses(problem):
        groups: dict[Hashable, list[Locomotive]] = defaultdict(list)
        for unit in problem.fleet:
            groups[likeness(unit)].append(unit)
        hauls = sum(
            any(problem.haul(unit, train) for unit in units)
            for units in groups.values()
            for train in problem.trains
        )
        if hauls * places <= _MOST_ARCS:
            slots = min(max(_WANTED_ARCS // max(hauls * places, 1), 1), _MOST_SLOTS)
            return _Network(problem, list(groups.values()), slots, allowance)
    return None


def _train_by_train(problem: Problem) -> float:
    """Each train at its cheapest, as if its locomotive were always at hand."""
    total = 0.0
    for train in problem.trains:
        costs = [
            problem.fee(unit, train) + _time_cost(unit, haul.trip, haul.journey)
            for unit in problem.fleet
            if (haul := problem.haul(unit, train))
        ]
        total += min([*costs, math.inf if train.cancel_penalty is None else train.cancel_penalty])
    return total


def _time_cost(unit: Locomotive, trip: int, journey: Journey) -> float:
    """The least that the time of a haul costs. Where moving is cheaper than standing, it pays to run slowly."""
    extra = unit.moving_cost_per_min - unit.standing_cost_per_min
    running = sum(journey.run if extra >= 0 else journey.slowest)
    return (unit.standing_cost_per_min * (unit.couple + trip + unit.release) + extra * running) / MINUTE


def _best_of(units: list[Locomotive]) -> Locomotive:
    moving = min(unit.moving_cost_per_min for unit in units)
    standing = min(unit.standing_cost_per_min for unit in units)
    speeds = {unit.light_speed_kmh for unit in units}
    return replace(
        units[0],
        light_speed_kmh=max(speeds),
        couple=min(unit.couple for unit in units),
        uncouple=min(unit.release for unit in units),
        inspection=0,
        moving_cost_per_min=moving,
        # A slower member spends on the move some of what the model counts as standing.
        standing_cost_per_min=standing if len(speeds) == 1 else min(standing, moving),
    )


def _likenesses(problem: Problem) -> tuple[Callable[[Locomotive], Hashable], ...]:
    """Ever coarser ways to group the fleet. A group has the best of each member's figures."""
    return (problem.kind, lambda unit: (unit.locomotive_class, unit.light_speed_kmh), lambda unit: None)


class _Network:
    def __init__(
        self, problem: Problem, groups: list[list[Locomotive]], slots: int, allowance: float | None
    ) -> None:
        self._problem, self._allowance, self._numbers = problem, allowance, count()
        self.model = pulp.LpProblem("locomotive_flow", pulp.LpMinimize)
        self._costs: list[tuple[Any, float]] = []
        self._covers: dict[str, list[Any]] = defaultdict(list)
        self._starts: dict[str, tuple[list[_Arc], dict[Node, list[_Arc]]]] = {}
        for units in groups:
            self._add_commodity(units, slots)
        for train in problem.trains:
            cancelled = self._variable(train.cancel_penalty or 0, high=int(train.cancel_penalty is not None))
            self.model += pulp.lpSum([*self._covers[train.name], cancelled]) == 1
        self.model += pulp.lpSum(cost * variable for variable, cost in self._costs)

    def _variable(self, cost: float, high: float | None = None, whole: bool = False) -> Any:
        name = f"flow_{next(self._numbers)}"
        variable = self.model.add_variable(name, 0, high, pulp.LpInteger if whole else pulp.LpContinuous)
        self._costs.append((variable, cost))
        return variable

    def _add_commodity(self, units: list[Locomotive], cuts: int) -> None:
        best = _best_of(units)
        speed, moving = best.light_speed_kmh, best.moving_cost_per_min / MINUTE
        slots = list(self._slots(units, best, cuts))
        times: dict[str, list[int]] = defaultdict(list)
        for station, time in sorted({(slot.origin, slot.needed) for slot in slots}):
            times[station].append(time)
        leaving: dict[Node, list[_Arc]] = defaultdict(list)
        entering: dict[Node, list[Any]] = defaultdict(list)
        homing: dict[tuple[str, int], list[Any]] = defaultdict(list)
        waits: list[Any] = []  # seconds, less the slots' widths, by which the times overstate them

        def onward(place: str, time: int) -> Iterator[tuple[Node, int, int]]:
            for station, needed in times.items():
                light = self._problem.light_time(speed, place, station)
                if light is not None and (index := bisect_left(needed, time + light)) < len(needed):
                    yield (station, index), light, needed[index] - time - light

        def homeward(place: str, time: int) -> Iterator[tuple[tuple[str, int], int]]:
            for home in homes:
                light = self._problem.light_time(speed, place, home[0])
                if light is not None and time + light <= home[1]:
                    yield home, light

        def arcs_from(place: str, time: int, cost: float, train: str | None) -> list[_Arc]:
            arcs = []
            for node, light, wait in onward(place, time):
                arcs.append(_Arc(self._variable(cost + moving * light, whole=True), train, node))
                entering[node].append(arcs[-1].variable)
                if train is not None:
                    waits.append(wait * arcs[-1].variable)
                else:  # the duty has not begun, so it may as well join the later times directly
                    for index in range(node[1] + 1, len(times[node[0]])):
                        arcs.append(_Arc(self._variable(moving * light, whole=True), None, (node[0], index)))
                        entering[node[0], index].append(arcs[-1].variable)
            for home, light in homeward(place, time):
                arcs.append(_Arc(self._variable(cost + moving * light, whole=True), train, None))
                homing[home].append(arcs[-1].variable)
            return arcs

        homes = _tally(units, lambda unit: (unit.destination, unit.available_until))
        for (origin, start), members in _tally(
            units, lambda unit: (unit.origin, unit.available_from)
        ).items():
            arcs = arcs_from(origin, start, 0, None)
            self.model += self._total(arc.variable for arc in arcs) == len(members)
            self._starts.update({unit.name: (arcs, leaving) for unit in members})
        for slot in slots:
            arcs = arcs_from(slot.destination, slot.free, slot.cost, slot.train)
            leaving[slot.origin, bisect_left(times[slot.origin], slot.needed)] += arcs
            self._covers[slot.train] += [arc.variable for arc in arcs]
            waits += [-slot.width * arc.variable for arc in arcs]
        for station, needed in times.items():
            for index, (early, late) in enumerate(pairwise(needed)):
                stay = _Arc(self._variable(0), None, (station, index + 1))
                leaving[station, index].append(stay)
                entering[station, index + 1].append(stay.variable)
                waits.append((late - early) * stay.variable)
        for node in dict.fromkeys([*leaving, *entering]):
            self.model += self._total(entering[node]) == pulp.lpSum(arc.variable for arc in leaving[node])
        for home, members in homes.items():
            self.model += self._total(homing[home]) == len(members)
        waiting = self._variable(best.standing_cost_per_min)
        self.model += waiting >= pulp.lpSum(waits) / MINUTE

    def _slots(self, units: list[Locomotive], best: Locomotive, cuts: int) -> Iterator[_Slot]:
        problem = self._problem
        for train in problem.trains:
            ways = [(unit, haul) for unit in units if (haul := problem.haul(unit, train))]
            if not ways:
                continue
            quickest = min((haul for _, haul in ways), key=lambda haul: haul.trip)
            leanest = min((haul for _, haul in ways), key=lambda haul: sum(haul.journey.run))
            cost = min(problem.fee(unit, train) for unit, _ in ways) + _time_cost(
                best, quickest.trip, leanest.journey
            )
            trip, arrives = quickest.trip, min(haul.arrive_from for _, haul in ways)
            first, last = min(haul.leave_from for _, haul in ways), max(haul.leave_by for _, haul in ways)
            for early, late in self._cut(first, last, cuts):
                free = max(early + trip, arrives) + round(trip * (self._allowance or 0)) + best.release
                yield _Slot(
                    train.name, train.origin, train.destination, late - best.couple, free, late - early, cost
                )

    def _cut(self, first: int, last: int, cuts: int) -> list[tuple[int, int]]:
        if self._allowance is not None:
            moments = {first + (last - first) * (2 * cut + 1) // (2 * cuts) for cut in range(cuts)}
            return [(moment, moment) for moment in sorted(moments)]
        return list(pairwise(sorted({first + (last - first) * cut // cuts for cut in range(cuts + 1)}))) or [
            (first, last)
        ]

    def _total(self, variables: Any) -> Any:
        """A sum that stays a constraint's side even when it is empty."""
        return pulp.lpSum(list(variables) or [self._variable(0, high=0)])

    def duties(self) -> list[list[str]]:
        left = {variable.name: round(variable.varValue or 0) for variable, _ in self._costs}
        duties = []
        for unit in self._problem.fleet:
            (arcs, leaving), trains = self._starts[unit.name], []
            while arc := next((arc for arc in arcs if left[arc.variable.name] > 0), None):
                left[arc.variable.name] -= 1
                trains += [arc.train] if arc.train else []
                arcs = [] if arc.head is None else leaving[arc.head]
            duties.append(trains)
        return duties


def _tally(
    units: list[Locomotive], key: Callable[[Locomotive], tuple[str, int]]
) -> dict[tuple[str, int], list[Locomotive]]:
    groups = defaultdict(list)
    for unit in units:
        groups[key(unit)].append(unit)
    return groups
