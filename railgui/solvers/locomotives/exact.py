"""The mixed-integer model: each locomotive's path from train to train, on top of the timetable model.

Every train, and every light move that a duty could need, is a journey of the timetable model that may
be absent. Only the journeys that are present take track.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, pairwise, product
from typing import Any

import pulp

from railgui.domain.clock import MINUTE
from railgui.domain.fleet import Locomotive
from railgui.domain.journeys import Journey
from railgui.domain.timetable import Run, Timetable
from railgui.domain.trains import Train
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.locomotives.exact_days import Link, add_days_of_running
from railgui.solvers.locomotives.problem import Haul, Problem
from railgui.solvers.rulebook.arcs import ArcKind
from railgui.solvers.rulebook.book import Course
from railgui.solvers.timetable.big_m import After, Moment, fixed
from railgui.solvers.timetable.exact import TimetableModel


@dataclass
class _Way:
    """A journey of the model, with its run times behind each locomotive that may work it."""

    journeys: dict[Locomotive, Journey]
    arrive_by: int = 0

    @property
    def widest(self) -> Journey:
        variants = list(self.journeys.values())
        run = tuple(map(min, zip(*(journey.run for journey in variants), strict=True)))
        slowest = tuple(map(max, zip(*(journey.slowest for journey in variants), strict=True)))
        return replace(variants[0], run=run, slowest=slowest)


def _moving_extra(unit: Locomotive) -> float:
    """What a second of moving costs beyond one of standing."""
    return (unit.moving_cost_per_min - unit.standing_cost_per_min) / MINUTE


class LocomotiveModel:
    """It places every floating closure that the project has."""

    def __init__(self, problem: Problem, control: Control) -> None:
        self._problem, self._control, self._numbers = problem, control, count()
        self.model = pulp.LpProblem("locomotives", pulp.LpMinimize)
        self.links: list[Link] = []
        self._ways: dict[str, _Way] = {}
        self._works: dict[tuple[str, Locomotive], list[Any]] = defaultdict(list)
        self._prefix = "~" * (
            1 + max(len(train.name) for train in problem.trains)
        )  # no train has such a name
        for unit in problem.fleet:
            self.add_links(unit)
        self._absent = {name: 1 - pulp.lpSum(self._works_of(name)) for name in self._ways}
        self.times = TimetableModel(
            problem.project,
            journeys={name: way.widest for name, way in self._ways.items()},
            arrive_by={name: way.arrive_by for name, way in self._ways.items()},
            problem=self.model,
            absent=self._absent,
            control=control,
        )
        self.add_flow()
        self.add_turnarounds()
        if problem.has_days_off:
            add_days_of_running(problem, self.times.big_m, self.links)
        self.cost = self.add_cover() + self.add_running() + self.add_duty_spans()
        self.model += self.cost + self._variable("nothing", 0, 0)

    def add_links(self, unit: Locomotive) -> None:
        """A binary for each step that the time windows allow."""
        problem, speed = self._problem, unit.light_speed_kmh
        hauls = {train: haul for train in problem.trains if (haul := self._workable(unit, train))}
        for train, haul in hauls.items():
            self._add_way(train.name, unit, haul.journey, unit.available_until - unit.release)
        for before, after in product([None, *hauls], repeat=2):
            if self._control.over:
                raise OutOfTimeError
            start, end = (
                before.destination if before else unit.origin,
                after.origin if after else unit.destination,
            )
            free = hauls[before].arrive_earliest + unit.release if before else unit.available_from
            needed = hauls[after].leave_by - unit.couple if after else unit.available_until
            seconds = problem.light_time(speed, start, end)
            if (before and before is after) or seconds is None or free + seconds > needed:
                continue
            used = self._variable("link", 0, 1, pulp.LpInteger)
            light = None
            if start != end:
                light = f"{self._prefix}{(start, after and after.name, None if after else unit.name)}"
                route = problem.light_route(start, end)
                run = tuple(problem.light_leg(speed, *leg) or 0 for leg in pairwise(route))
                earliest = min(each.available_from for each in problem.fleet)
                latest = hauls[after].journey.train.last_departure if after else needed
                self._add_way(light, unit, problem.light_journey(light, route, run, earliest, latest), needed)
                self._works[light, unit].append(used)
            if after:
                self._works[after.name, unit].append(used)
            self.links.append(Link(unit, before, after, light, seconds, used))

    def add_flow(self) -> None:
        """Each locomotive leaves its origin once, and leaves every train that it comes to."""
        leaving = defaultdict(list)
        for link in self.links:
            leaving[link.before and link.before.name, link.unit].append(link.used)
        for unit in self._problem.fleet:
            self.model += pulp.lpSum(leaving[None, unit] or [self._variable("stranded", 0, 0)]) == 1
            for train in self._problem.trains:
                if leaving[train.name, unit] or self._works[train.name, unit]:
                    self.model += pulp.lpSum(leaving[train.name, unit]) == pulp.lpSum(
                        self._works[train.name, unit]
                    )

    def add_cover(self) -> Any:
        """A train is hauled once or cancelled. Returns the penalties and the assignment costs."""
        cost = pulp.lpSum([])
        for train in self._problem.trains:
            cancelled = self._variable("cancelled", 0, int(train.cancel_penalty is not None))
            self.model += cancelled == self._absent.get(train.name, 1)
            cost += (train.cancel_penalty or 0) * cancelled
        return cost + pulp.lpSum(
            self._problem.fee(link.unit, link.after) * link.used for link in self.links if link.after
        )

    def add_turnarounds(self) -> None:
        for link in self.links:
            unit = link.unit
            free = (
                (self._arrival(link.before.name), unit.release)
                if link.before
                else (fixed(unit.available_from), 0)
            )
            needed = (
                (self._departure(link.after.name), unit.couple)
                if link.after
                else (fixed(unit.available_until), 0)
            )
            steps = [After(needed[0], free[0], free[1] + link.seconds + needed[1])]
            if link.light:
                steps += [
                    After(self._departure(link.light), *free),
                    After(needed[0], self._arrival(link.light), needed[1]),
                ]
            self.times.big_m.require(steps, 1 - link.used)

    def add_running(self) -> Any:
        """Each section takes the time of the locomotive chosen. Returns what moving costs beyond standing."""
        cost = pulp.lpSum([])
        for name, way in self._ways.items():
            first, course = self.times.model.first_event[name], self.times.book.course(way.widest)
            for position, (least, most) in enumerate(
                zip(course.least.tolist(), course.most.tolist(), strict=True)
            ):
                leaves = first + 2 * position + 1
                if least < most or leaves in self.times.added_least:
                    cost += self._shared_run(name, way, course, position, leaves)
                else:
                    cost += pulp.lpSum(
                        _moving_extra(unit) * least * pulp.lpSum(self._works[name, unit])
                        for unit in way.journeys
                    )
        return cost

    def _shared_run(self, name: str, way: _Way, course: Course, position: int, leaves: int) -> Any:
        """The run time in shares, of which only that of the locomotive chosen is above zero. Returns its cost."""
        times, absent = self.times, self._absent[name]
        starting, braking = int(course.starting[position]), int(course.braking[position])
        taken = times.moments[leaves + 1].value - times.moments[leaves].value
        longest = times.moments[leaves + 1].high - times.moments[leaves].low
        stood = starting * bool(course.stands[position]) + braking * bool(course.stands[position + 1])
        spared = pulp.lpSum(self._spared_by_slowness(name, way, position, leaves))
        least = stood + times.added_least.get(leaves, 0) - spared
        most = starting + braking + times.added_most.get(leaves, 0) - spared
        ceiling, shares = longest if leaves in times.added_least else int(course.most[position]), {}
        for unit, journey in way.journeys.items():
            works, shares[unit] = pulp.lpSum(self._works[name, unit]), self._variable("run", 0, None)
            self.model += shares[unit] >= (journey.run[position] + stood) * works
            self.model += shares[unit] <= ceiling * works
            least, most = least + journey.run[position] * works, most + journey.slowest[position] * works
        total = pulp.lpSum(shares.values())
        self.model += total + ceiling * absent >= least
        self.model += total <= most
        self.model += taken >= total
        self.model += taken <= total + ceiling * absent
        return pulp.lpSum(_moving_extra(unit) * share for unit, share in shares.items())

    def _spared_by_slowness(self, name: str, way: _Way, position: int, leaves: int) -> Iterator[Any]:
        """A speed restriction takes less from a slow locomotive than the timetable model allows for the fastest."""
        book, widest = self.times.book, way.widest
        for kind, option, taken in self.times.taken if book.project.restrictions else ():
            if kind is not ArcKind.WORKS or not option.longer or option.longer[0].departure != leaves:
                continue
            leg = widest.stations[position], widest.stations[position + 1]
            met = book.works.restricting(leg, widest.days, option.arcs[0].lag)
            for unit, journey in way.journeys.items():
                extra = sum(book.works.extra(work, journey.run[position]) for work in met)
                if extra != option.longer[0].least:
                    both, works = self._variable("slowed", 0, 1), pulp.lpSum(self._works[name, unit])
                    self.model += both >= taken + works - 1
                    self.model += both <= taken
                    self.model += both <= works
                    yield (option.longer[0].least - extra) * both

    def add_duty_spans(self) -> Any:
        """Returns the standing cost over each whole duty."""
        cost = pulp.lpSum([])
        for unit in self._problem.fleet:
            span = unit.available_from, max(unit.available_from, unit.available_until)
            begins, ends = (Moment(self._variable(side, *span), *span) for side in ("begins", "ends"))
            busy = []
            for link in (link for link in self.links if link.unit is unit):
                if not link.before and (first := link.light or (link.after and link.after.name)):
                    lead = 0 if link.light else unit.couple
                    self.times.big_m.require([After(self._departure(first), begins, lead)], 1 - link.used)
                if not link.after and (last := link.light or (link.before and link.before.name)):
                    trail = 0 if link.light else unit.release
                    self.times.big_m.require([After(ends, self._arrival(last), trail)], 1 - link.used)
                haul = link.after and self._problem.haul(unit, link.after)
                busy.append(
                    (link.seconds + (unit.couple + haul.trip + unit.release if haul else 0)) * link.used
                )
            self.model += ends.value - begins.value >= pulp.lpSum(busy)
            cost += unit.standing_cost_per_min / MINUTE * (ends.value - begins.value)
        return cost

    def cap_cost(self, most: float) -> None:
        self.model += self.cost + self._variable("nothing", 0, 0) <= most

    def minimise_trips(self) -> None:
        """Turn to the timetable's objective, over the trains that run."""
        minutes = [self._variable("nothing", 0, 0)]
        for train in self._problem.trains:
            if train.name in self._ways:
                leaves, arrives = self._departure(train.name), self._arrival(train.name)
                trip = self._variable("trip", 0, None)
                self.model += (
                    trip
                    >= arrives.value - leaves.value - (arrives.high - leaves.low) * self._absent[train.name]
                )
                minutes.append(train.priority / MINUTE * trip)
        self.model.setObjective(pulp.lpSum(minutes))

    def timetable(self) -> Timetable:
        times = self.times.timetable()
        runs = times.runs
        chosen = {(link.unit, link.before): link for link in self.links if (link.used.varValue or 0) > 0.5}

        def legs(unit: Locomotive) -> Iterator[tuple[str | None, Run]]:
            link: Link | None = chosen[unit, None]
            while link is not None:
                if link.light:
                    yield None, runs[link.light]
                if link.after:
                    yield link.after.name, runs[link.after.name]
                link = chosen[unit, link.after] if link.after else None

        plan = self._problem.plan({unit.name: list(legs(unit)) for unit in self._problem.fleet})
        return replace(plan, placed=times.placed)

    def _workable(self, unit: Locomotive, train: Train) -> Haul | None:
        haul = self._problem.haul(unit, train)
        if haul is None or haul.arrive_earliest + unit.release > unit.available_until:
            return None
        return haul if unit.available_from + unit.couple <= haul.leave_by else None

    def _add_way(self, name: str, unit: Locomotive, journey: Journey, arrive_by: int) -> None:
        way = self._ways.setdefault(name, _Way({}, arrive_by))
        way.journeys[unit], way.arrive_by = journey, max(way.arrive_by, arrive_by)

    def _works_of(self, name: str) -> list[Any]:
        return [used for unit in self._ways[name].journeys for used in self._works[name, unit]]

    def _departure(self, name: str) -> Moment:
        return self.times.departure(name, 0)

    def _arrival(self, name: str) -> Moment:
        return self.times.arrival(name, len(self.times.journeys[name].run))

    def _variable(self, name: str, low: float, high: float | None, category: str = pulp.LpContinuous) -> Any:
        return self.model.add_variable(f"{name}_{next(self._numbers)}", low, high, category)
