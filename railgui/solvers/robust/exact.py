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
from railgui.solvers.timetable.exact import TimetableModel, Visit
from railgui.solvers.timetable.precedence import After, Option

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
        plan = _Plan(project, arrive_by, control)
        lateness = [
            float(probability) * _Scenario(plan, scenarios, index, reorder, control).lateness()
            for index, probability in enumerate(scenarios.probability)
        ]
    except OutOfTimeError:
        return LinearResult(Status.NO_SOLUTION, None, None), None
    plan.problem.setObjective(plan.trip_minutes() + weight * pulp.lpSum(lateness))
    result = solve_linear(plan.problem, control)
    return result, None if result.objective is None else plan.timetable()


class _Plan(TimetableModel):
    """Stage one, which notes each possible prayer stop with what is 1 when it is made."""

    def __init__(self, project: Project, arrive_by: dict[str, int], control: Control) -> None:
        self.prayer_stops: list[tuple[Any, After]] = []
        super().__init__(project, arrive_by=arrive_by, control=control)

    def _add_prayer_choice(self, name: str, options: list[Option]) -> None:
        known = len(self.order.choices)
        super()._add_prayer_choice(name, options)
        certain = [(1, option) for option in options if all(after.worst_miss <= 0 for after in option)]
        # Only a stop has a third condition, its length; exemptions come first among the options.
        self.prayer_stops += [
            (made, stop) for made, option in certain[:1] or self.order.choices[known:] for stop in option[2:]
        ]


class _Scenario(TimetableModel):
    """Stage two: actual times of its own, kept apart by the same rules as the plan's."""

    def __init__(
        self, plan: _Plan, scenarios: Scenarios, index: int, reorder: bool, control: Control
    ) -> None:
        super().__init__(plan.project, journeys={}, problem=plan.problem, control=control)
        self.journeys, self.order = plan.journeys, plan.order
        self._plan, self._index, self._reorder = plan, index, reorder
        extra = scenarios.extra[:, index].tolist()
        # In the planned order nobody is later than all delays together; otherwise it may also wait for all trains.
        self._longest_delay = sum(extra)
        if reorder:
            self._longest_delay += sum(
                journey.free_seconds + sum(section.clearance for section in journey.sections)
                for journey in self.journeys.values()
            )
        for number, (name, journey) in enumerate(self.journeys.items()):
            self._check_time()
            self.add_delayed_running(number, journey, extra[scenarios.first_slot[name] :])
        self.add_prayer_lengths()
        self.add_signalling()
        self.add_station_tracks()
        if not self.project.settings.overtaking:
            self.add_kept_order()

    def add_delayed_running(self, number: int, journey: Journey, extra: list[int]) -> None:
        name, plan = journey.train.name, self._plan
        for position, run in enumerate(journey.run):
            here, there, label = (name, position), (name, position + 1), f"{self._index}_{number}_{position}"
            planned, latest = plan.departure[here], plan.arrival[there].high + self._longest_delay
            leaves = self.departure[here] = self.order.moment(f"left_{label}", planned.low, latest - run)
            arrives = self.arrival[there] = self.order.moment(f"arrived_{label}", planned.low + run, latest)
            ready = After(
                leaves, self.arrival.get(here, planned), journey.dwell[position] + extra[2 * position + 1]
            )
            self.order.require(
                [After(leaves, planned), ready, After(arrives, leaves, run + extra[2 * position + 2])]
            )

    def add_prayer_lengths(self) -> None:
        calls = {id(moment): visit for visit, moment in self._plan.departure.items()}
        for made, stop in self._plan.prayer_stops:
            visit = calls[id(stop.later)]
            self.problem += self.departure[visit].value - self.arrival[visit].value >= stop.gap * made

    def lateness(self) -> Any:
        return pulp.lpSum(
            journey.train.priority / MINUTE * late
            for number, journey in enumerate(self.journeys.values())
            for late in self._late(number, journey)
        )

    def _late(self, number: int, journey: Journey) -> Iterator[Any]:
        name, end = journey.train.name, (journey.train.name, len(journey.run))
        late = self.problem.add_variable(f"late_{self._index}_{number}", 0, None)
        self.problem += late >= self.arrival[end].value - self._plan.arrival[end].value
        yield late
        if self.project.settings.lateness_at == "stops":
            for position in (0, *journey.stops):
                yield self.departure[name, position].value - self._plan.departure[name, position].value

    def _ahead(self, first: Visit, second: Visit) -> Option:
        """Without re-ordering, a train can be ahead in a scenario only if it is ahead in the plan."""
        actual = super()._ahead(first, second)
        return actual if self._reorder else [*actual, *self._plan._ahead(first, second)]
