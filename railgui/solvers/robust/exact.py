"""The whole two-stage model as one mixed-integer programme, for small cases."""

import math
from collections.abc import Iterator
from typing import Any

import pulp

from railgui.domain.clock import MINUTE
from railgui.domain.journeys import Journey
from railgui.domain.measures import call_count, free_objective, pairs_on_tracks
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.linear import LinearResult, solve_linear
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.rulebook.arcs import ArcKind
from railgui.solvers.timetable.big_m import After
from railgui.solvers.timetable.exact import TimetableModel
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
    known_total: float,
    reorder: bool = False,
) -> tuple[LinearResult, Timetable | None]:
    """`known_total`, that of any valid plan, limits each train's times without losing the optimum."""
    spare = (known_total - free_objective(project)) * MINUTE
    arrive_by = {
        name: journey.train.last_departure
        + journey.free_seconds
        + math.ceil(spare / journey.train.priority)
        + 1
        for name, journey in project.journeys.items()
        if journey.train.priority > 0
    }
    try:
        plan = TimetableModel(project, arrive_by=arrive_by, control=control)
        lateness = [
            float(probability) * _Scenario(plan, scenarios, index, reorder, control).lateness()
            for index, probability in enumerate(scenarios.probability)
        ]
    except OutOfTimeError:
        return LinearResult(Status.NO_SOLUTION, None, None), None
    plan.problem.setObjective(plan.trip_minutes() + weight * pulp.lpSum(lateness))
    result = solve_linear(plan.problem, control)
    return result, None if result.objective is None else plan.timetable()


class _Scenario:
    """Stage two: actual times of its own, kept apart by the same rules as the plan's."""

    def __init__(
        self, plan: TimetableModel, scenarios: Scenarios, index: int, reorder: bool, control: Control
    ) -> None:
        self._plan, self._index, self._moments = plan, index, list(plan.moments)
        extra, model = scenarios.extra[:, index].tolist(), plan.model
        # In the planned order nobody is later than all delays together; otherwise it may also wait for all trains.
        self._longest_delay = sum(extra)
        if reorder:
            self._longest_delay += (
                int(model.most.sum() + model.dwell.sum()) + len(model.legs) * plan.book.places.longest_gap
            )
        for name, journey in plan.journeys.items():
            if control.over:
                raise OutOfTimeError
            self.add_delayed_running(journey, extra[scenarios.first_slot[name] :])
        self.add_prayer_lengths()
        for _, arc in model.connections():
            plan.big_m.require(afters(self._moments, [arc]))
        like = None if reorder else plan.moments
        separation = Separation(plan.big_m, model, self._moments, plan.tracks, plan.absent, control, like)
        separation.add_orders()
        separation.add_station_tracks()

    def add_delayed_running(self, journey: Journey, extra: list[int]) -> None:
        plan, moments, first = self._plan, self._moments, self._plan.model.first_event[journey.train.name]
        for position, run in enumerate(journey.free_runs):
            event, label = first + 2 * position + 1, f"{self._index}_{first}_{position}"
            planned, latest = plan.moments[event], plan.moments[event + 1].high + self._longest_delay
            leaves = moments[event] = plan.big_m.moment(f"left_{label}", planned.low, latest - run)
            arrives = moments[event + 1] = plan.big_m.moment(f"arrived_{label}", planned.low + run, latest)
            ready = After(leaves, moments[event - 1], journey.dwell[position] + extra[2 * position + 1])
            plan.big_m.require([After(leaves, planned), ready])
            plan.problem += arrives.value - leaves.value >= run + extra[
                2 * position + 2
            ] + plan.added_least.get(event, 0)

    def add_prayer_lengths(self) -> None:
        for kind, option, taken in self._plan.taken:
            if kind == ArcKind.PRAYER and option.call:
                tail, head, lag = option.arcs[-1]
                self._plan.problem += self._moments[head].value - self._moments[tail].value >= lag * taken

    def lateness(self) -> Any:
        return pulp.lpSum(
            journey.train.priority / MINUTE * late
            for journey in self._plan.journeys.values()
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
