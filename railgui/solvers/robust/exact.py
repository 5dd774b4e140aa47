"""The whole two-stage model as one mixed-integer programme, for small cases.

A scenario here asks no more than the simulation does, so the model's bound holds for every plan.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import pulp

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.duties import Duty, duties, light_seconds
from railgui.domain.journeys import Journey, plain_journey
from railgui.domain.measures import call_count, pairs_on_tracks
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.linear import LinearResult, solve_linear
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.rulebook import choices
from railgui.solvers.rulebook.arcs import Arc, ArcKind
from railgui.solvers.rulebook.model import Model
from railgui.solvers.rulebook.turnarounds import hours, hours_of, turnarounds
from railgui.solvers.timetable.big_m import After, certain, fixed
from railgui.solvers.timetable.exact import TimetableModel
from railgui.solvers.timetable.finishing import with_pins
from railgui.solvers.timetable.separation import Separation, afters

_SMALL_PAIRS = 40  # of trains on a track
_SMALL_SIZE = 2000  # (legs + pairs) × scenarios


def is_small(project: Project, scenarios: Scenarios) -> bool:
    pairs, legs = pairs_on_tracks(project), call_count(project) - len(project.journeys)
    return pairs <= _SMALL_PAIRS and (legs + pairs) * len(scenarios) <= _SMALL_SIZE


def solve_two_stage(
    project: Project,
    scenarios: Scenarios,
    weight: float,
    control: Control,
    *,
    known: Timetable,
    known_total: float,
    reorder: bool = False,
) -> tuple[LinearResult, Timetable | None]:
    """The duties and cancellations of the valid plan `known` are kept, and its total limits each train's times."""
    try:
        plan = _Plan(project, known, known_total, control)
        days = [_Scenario(plan, scenarios, index, reorder, control) for index in range(len(scenarios))]
    except OutOfTimeError:
        return LinearResult(Status.NO_SOLUTION, None, None), None
    lateness = (
        share * day.lateness() for share, day in zip(scenarios.probability.tolist(), days, strict=True)
    )
    plan.problem.setObjective(plan.trip_minutes() + weight * pulp.lpSum(lateness))
    result = solve_linear(plan.problem, control)
    found = None if result.objective is None else plan.whole_timetable()
    if any(day.may_never_settle for day in days):
        result = replace(result, status=Status.FEASIBLE if found else Status.NO_SOLUTION, bound=None)
    return result, found


class _Plan(TimetableModel):
    """Stage one. Which duty follows which in a rotation is left open."""

    def __init__(self, project: Project, known: Timetable, known_total: float, control: Control) -> None:
        self._known, work = known, duties(project, known)
        self.trains = {name: each for name, each in project.journeys_in(known).items() if name in known.runs}
        free = sum(journey.train.priority * journey.free_seconds for journey in self.trains.values())
        arrive_by = {
            name: journey.train.last_departure
            + journey.free_seconds
            + math.ceil((known_total * MINUTE - free) / journey.train.priority)
            + 1
            for name, journey in self.trains.items()
            if journey.train.priority > 0
        }
        journeys = self.trains | dict(_light_journeys(project, work))
        super().__init__(project, arrive_by=arrive_by, journeys=journeys, control=control)
        self.turnarounds = [
            Arc(self._last_arrival(turn.before), self.model.first_event[turn.after] + 1, turn.lag)
            for turn in turnarounds(project.railway, work, overnight=False)
        ]
        self.big_m.require(afters(self.moments, self.turnarounds))
        for name, leave_from, arrive_by_then in hours(project.railway, work):
            arrives = self.moments[self._last_arrival(name)]
            self.big_m.require([After(self.departure(name, 0), fixed(leave_from))])
            self.big_m.require([After(fixed(arrive_by_then), arrives)])
        if self.book.step > 1:
            self._add_steps()

    def whole_timetable(self) -> Timetable:
        found, pins = self.timetable(), self.project.timetable.runs
        return replace(
            self._known,
            runs={name: with_pins(found.runs[name], pins.get(name, ())) for name in self._known.runs},
            light_moves=tuple(replace(move, calls=found.runs[move.name]) for move in self._known.light_moves),
            placed=found.placed,
        )

    def _last_arrival(self, name: str) -> int:
        return self.model.first_event[name] + 2 * len(self.journeys[name].run)

    def _add_steps(self) -> None:
        """Delays are in seconds, so the best times would not fall on steps by themselves."""
        step = self.book.step
        for event in (2 * self.model.legs[:, None] + (1, 2)).ravel().tolist():
            time = self.moments[event]
            steps = self.problem.add_variable(
                f"steps_{event}", time.low // step, time.high // step, pulp.LpInteger
            )
            self.problem += time.value == step * steps


def _light_journeys(project: Project, work: list[Duty]) -> Iterator[tuple[str, Journey]]:
    for duty in work:
        for leg in (leg for leg in duty.legs if not leg.hauls):
            codes, unit = [call.station for call in leg.calls], duty.locomotive
            runs = [light_seconds(project, unit.light_speed_kmh, *ends) or 0 for ends in pairwise(codes)]
            _, first, last = hours_of(unit, leg.name, project.settings.step, hauls=False)
            train = Train(leg.name, codes[0], codes[-1], first, last, latest_arrival=last, priority=0)
            yield (
                leg.name,
                plain_journey(project.network, train, codes, runs, project.railway.days_of(leg.name)),
            )


class _Scenario:
    """Stage two: actual times of its own, kept apart by the same rules as the plan's. Closures do not bind them."""

    def __init__(
        self, plan: _Plan, scenarios: Scenarios, index: int, reorder: bool, control: Control
    ) -> None:
        self._plan, self._index, self._moments = plan, index, list(plan.moments)
        extra, model = scenarios.extra[:, index].tolist(), plan.model
        # In the planned order nobody is later than all delays together; otherwise it may also wait for all trains.
        longest_path = sum(extra) + self._longest_without_delay()
        self._longest_delay = longest_path if reorder else sum(extra)
        # Delays could then grow from day to day, which the simulation prices and this model would forbid.
        self.may_never_settle = plan.book.cycle.repeats and longest_path > DAY
        for name, journey in plan.journeys.items():
            if control.over:
                raise OutOfTimeError
            own = (
                extra[scenarios.first_slot[name] :]
                if name in plan.trains
                else [0] * 2 * len(journey.stations)
            )
            self.add_delayed_running(journey, own)
        self.add_prayer_lengths()
        plan.big_m.require(
            afters(self._moments, [*plan.turnarounds, *(arc for _, arc in model.connections())])
        )
        moving = Model(plan.book, [course for course in model.courses if course.closure is None])
        like = None if reorder else plan.moments
        separation = Separation(
            plan.big_m, moving, self._moments, plan.tracks, plan.absent, control, like, on_steps=False
        )
        separation.add_orders()
        separation.add_station_tracks()
        self.add_one_track_orders(reorder)

    def add_delayed_running(self, journey: Journey, extra: list[int]) -> None:
        plan, moments, first = self._plan, self._moments, self._plan.model.first_event[journey.train.name]
        for position, run in enumerate(journey.free_runs):
            event, label = first + 2 * position + 1, f"{self._index}_{first}_{position}"
            planned, latest = plan.moments[event], plan.moments[event + 1].high + self._longest_delay
            leaves = moments[event] = plan.big_m.moment(f"left_{label}", planned.low, latest - run)
            arrives = moments[event + 1] = plan.big_m.moment(f"arrived_{label}", planned.low + run, latest)
            ready = After(leaves, moments[event - 1], journey.dwell[position] + extra[2 * position + 1])
            plan.big_m.require([After(leaves, planned), ready])
            needed = run + extra[2 * position + 2] + plan.added_least.get(event, 0)
            plan.problem += arrives.value - leaves.value >= needed

    def add_prayer_lengths(self) -> None:
        for kind, option, taken in self._plan.taken:
            if kind == ArcKind.PRAYER and option.call:
                tail, head, lag = option.arcs[-1]
                self._plan.problem += self._moments[head].value - self._moments[tail].value >= lag * taken

    def add_one_track_orders(self, reorder: bool) -> None:
        """Between the trains that the plan has on one track."""
        plan = self._plan
        bounds = choices.Bounds(*np.array([moment[1:] for moment in plan.moments], np.int64).T)
        for choice in choices.one_track_orders(plan.model, bounds):
            one_first, other_first, *outside = (option.arcs for option in choice.options)
            conditions = [
                afters(self._moments, arcs) + ([] if reorder else afters(plan.moments, arcs))
                for arcs in (one_first, other_first)
            ]
            conditions += [afters(plan.moments, arcs) for arcs in outside]
            if not any(map(certain, conditions)):
                plan.big_m.one_of("ahead", conditions)

    def lateness(self) -> Any:
        return pulp.lpSum(
            journey.train.priority / MINUTE * late
            for journey in self._plan.trains.values()
            for late in self._late(journey)
        )

    def _late(self, journey: Journey) -> Iterator[Any]:
        plan, first = self._plan, self._plan.model.first_event[journey.train.name]
        end = first + 2 * len(journey.run)
        late = plan.problem.add_variable(f"late_{self._index}_{first}", 0, None)
        plan.problem += late >= self._moments[end].value - plan.moments[end].value
        yield late
        if plan.project.settings.lateness_at == "stops":
            for event in (first + 2 * position + 1 for position in (0, *journey.stops)):
                yield self._moments[event].value - plan.moments[event].value

    def _longest_without_delay(self) -> int:
        """No chain of runs, stops and gaps that passes each event once takes longer."""
        plan, model = self._plan, self._plan.model
        options = (option for _, option, _ in plan.taken)
        added = sum(
            sum(longer.most for longer in option.longer)
            + sum(lag for tail, head, lag in option.arcs if head == tail + 1 < model.zero)
            for option in options
        )
        between = sum(arc.lag % DAY for arc in (*plan.turnarounds, *(arc for _, arc in model.connections())))
        gaps = 2 * len(model.legs) * plan.book.places.longest_gap
        return int(model.most.sum() + model.dwell.sum()) + added + between + gaps
