"""Locomotives as a flow through stations and time, a commodity for each pool, with no conflicts between trains."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import Any, NamedTuple

import pulp

from railgui.domain.clock import MINUTE
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.locomotives.pools import Pool, Slot
from railgui.solvers.locomotives.problem import Problem


class _Lane(Enum):
    START = auto()  # a locomotive's origin, from the time it is available
    BEFORE_DUTY = auto()  # waiting for a first train costs nothing
    ON_DUTY = auto()
    HOME = auto()  # a locomotive's destination, by the time it is due there


class _Node(NamedTuple):
    pool: int
    lane: _Lane
    station: str
    time: int


class _Arc(NamedTuple):
    variable: Any
    head: _Node
    train: str | None


class FlowModel:
    def __init__(self, problem: Problem, control: Control, *, whole: bool, any_route: bool) -> None:
        self.model = pulp.LpProblem("locomotive_flow", pulp.LpMinimize)
        self._problem, self._control = problem, control
        self._light_time = problem.least_light_time if any_route else problem.light_time
        self._category = pulp.LpInteger if whole else pulp.LpContinuous
        self._costs: list[tuple[Any, float]] = []
        self._covers: dict[str, list[Any]] = defaultdict(list)
        self._leaving: dict[_Node, list[_Arc]] = defaultdict(list)
        self._entering: dict[_Node, list[Any]] = defaultdict(list)
        self._starts: dict[str, _Node] = {}
        self._homes: Counter[_Node] = Counter()

    def add_pool(self, number: int, pool: Pool, slots: Sequence[Slot]) -> None:
        speed, moving = pool.best.light_speed_kmh, pool.best.moving_cost_per_min / MINUTE
        needs = [(slot.train.origin, slot.needed) for slot in slots]
        homes = [(unit.destination, unit.available_until) for unit in pool.units]
        times = {
            _Lane.BEFORE_DUTY: _by_station(needs),
            _Lane.ON_DUTY: _by_station(needs),
            _Lane.HOME: _by_station(homes),
        }
        waits: list[tuple[Any, int]] = []  # the slots' widths, by which the times overstate them, come off

        def leave(tail: _Node, place: str, free: int, slot: Slot | None) -> None:
            """An arc to the first time within reach at each station, running light if need be."""
            for lane in (_Lane.ON_DUTY if slot else _Lane.BEFORE_DUTY, _Lane.HOME):
                for station, due in times[lane].items():
                    light = self._light_time(speed, place, station)
                    if light is None or (index := bisect_left(due, free + light)) == len(due):
                        continue
                    variable = self._arc(tail, _Node(number, lane, station, due[index]), moving * light, slot)
                    if slot is not None:
                        waits.append(
                            (variable, (due[index] - free - light) * (lane is _Lane.ON_DUTY) - slot.width)
                        )

        self._homes.update(_Node(number, _Lane.HOME, *home) for home in homes)
        starts = {
            unit.name: _Node(number, _Lane.START, unit.origin, unit.available_from) for unit in pool.units
        }
        self._starts |= starts
        for start in dict.fromkeys(starts.values()):
            leave(start, start.station, start.time, None)
        for slot in slots:
            leave(
                _Node(number, _Lane.ON_DUTY, slot.train.origin, slot.needed),
                slot.train.destination,
                slot.free,
                slot,
            )
        for lane, stations in times.items():
            for station, due in stations.items():
                nodes = [_Node(number, lane, station, time) for time in due]
                for early, late in pairwise(nodes):
                    stay = self._arc(early, late)
                    if lane is _Lane.ON_DUTY:
                        waits.append((stay, late.time - early.time))
                for node in nodes if lane is _Lane.BEFORE_DUTY else ():
                    self._arc(node, node._replace(lane=_Lane.ON_DUTY))
        waiting = self._variable(pool.best.standing_cost_per_min)
        self.model += waiting >= pulp.lpSum(seconds / MINUTE * variable for variable, seconds in waits)

    def finish(self) -> None:
        """Balance every node, and haul or cancel every train."""
        supply = Counter(self._starts.values())
        nothing = self._variable(0, high=0)  # keeps a constraint without arcs a constraint
        for node in dict.fromkeys([*supply, *self._homes, *self._leaving, *self._entering]):
            leaving = pulp.lpSum([nothing, *(arc.variable for arc in self._leaving[node])])
            self.model += leaving - pulp.lpSum(self._entering[node]) == supply[node] - self._homes[node]
        for train in self._problem.trains:
            cancelled = self._variable(train.cancel_penalty or 0, high=int(train.cancel_penalty is not None))
            self.model += pulp.lpSum([*self._covers[train.name], cancelled]) == 1
        self.model += pulp.lpSum(cost * variable for variable, cost in self._costs)

    def duties(self) -> list[list[str]]:
        """The solved flow taken apart into each locomotive's trains."""
        left = {variable.name: round(variable.varValue or 0) for variable, _ in self._costs}
        duties = []
        for unit in self._problem.fleet:
            node, trains = self._starts[unit.name], []
            while arc := next((arc for arc in self._leaving[node] if left[arc.variable.name] > 0), None):
                left[arc.variable.name] -= 1
                node = arc.head
                trains += [arc.train] if arc.train else []
            duties.append(trains)
        return duties

    def _arc(self, tail: _Node, head: _Node, cost: float = 0.0, slot: Slot | None = None) -> Any:
        if self._control.over:
            raise OutOfTimeError
        chosen = slot is not None or tail.lane is _Lane.START  # the other arcs follow from these
        variable = self._variable(cost + (slot.cost if slot else 0), whole=chosen)
        self._leaving[tail].append(_Arc(variable, head, slot.train.name if slot else None))
        self._entering[head].append(variable)
        if slot is not None:
            self._covers[slot.train.name].append(variable)
        return variable

    def _variable(self, cost: float, high: float | None = None, whole: bool = False) -> Any:
        category = self._category if whole else pulp.LpContinuous
        self._costs.append((self.model.add_variable(f"flow_{len(self._costs)}", 0, high, category), cost))
        return self._costs[-1][0]


def _by_station(moments: Iterable[tuple[str, int]]) -> dict[str, list[int]]:
    times = defaultdict(list)
    for station, time in sorted(set(moments)):
        times[station].append(time)
    return times
