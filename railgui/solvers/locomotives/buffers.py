"""Keeping the times that the project's trains already have, and their buffers, wherever that costs nothing."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.drags import event_times
from railgui.domain.duties import duties
from railgui.domain.duty_costs import duty_costs
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Run, Timetable
from railgui.rules import LiveChecker, check
from railgui.solvers.rulebook.arcs import Integers

BUFFER_WEIGHT = 2.0  # of a second taken out of a run or a stop, beside one by which the whole train shifts
_TOLERANCE = 1e-9


@dataclass(frozen=True)
class TimeChange:
    """What a plan takes from the timetable that the project had."""

    trains: tuple[str, ...]  # whose times change
    lateness_before: float | None = None  # expected, in weighted minutes, where the project has scenarios
    lateness_after: float | None = None

    @property
    def added_lateness(self) -> float | None:
        before, after = self.lateness_before, self.lateness_after
        return None if before is None or after is None else round(after - before, 3)

    @property
    def adds_lateness(self) -> bool:
        return (self.added_lateness or 0) > 0

    def note(self) -> str | None:
        figures = {
            "count": len(self.trains),
            "before": f"{self.lateness_before or 0:,.0f}",
            "after": f"{self.lateness_after or 0:,.0f}",
        }
        if self.adds_lateness and self.trains:
            return tr(
                "Trains given other times to save cost: {count}. Expected lateness rises from {before} to {after} min.",
                **figures,
            )
        if self.adds_lateness:
            return tr(
                "Delays now pass through the turnarounds: expected lateness rises from {before} to {after} min.",
                **figures,
            )
        return tr("Trains given other times: {count}.", count=len(self.trains)) if self.trains else None


def time_change(project: Project, plan: Timetable) -> TimeChange:
    given = dict(given_runs(project, plan))
    trains = tuple(
        name for name, run in given.items() if _times(run).tolist() != _times(plan.runs[name]).tolist()
    )
    if not given or not (project.scenarios or project.delay_distributions or project.recorded_times):
        return TimeChange(trains)
    from railgui.solvers.robust.simulation import simulate  # only such projects need its compiled code
    from railgui.solvers.robust.sources import scenarios_of, source_of

    if source_of(project) is None:
        return TimeChange(trains)
    scenarios = scenarios_of(project)
    before, after = (
        simulate(project, each, scenarios=scenarios, fresh=scenarios).expected_lateness
        for each in (project.timetable, plan)
    )
    return TimeChange(trains, before, after)


def given_runs(project: Project, plan: Timetable) -> Iterator[tuple[str, Run]]:
    """The project's own times for the trains that the plan runs."""
    for name, run in project.timetable.runs.items():
        if name in plan.runs and name in project.journeys and project.journeys[name].is_route_of(run):
            yield name, run


def distance(project: Project, plan: Timetable) -> float:
    """From the project's times, in minutes: each train's mean shift, and what its runs and stops have lost."""
    seconds = 0.0
    for name, run in given_runs(project, plan):
        shift = _times(plan.runs[name]) - _times(run)
        seconds += np.abs(shift).mean() + BUFFER_WEIGHT * np.maximum(0, -np.diff(shift)).sum()
    return round(float(seconds) / MINUTE, 6)


def restored(project: Project, plan: Timetable) -> Timetable | None:
    """With its old run for each train that can have it at no cost. This may change orders, as re-timing cannot."""
    changed = {name: run for name, run in given_runs(project, plan) if run != plan.runs[name]}
    if not changed:
        return None
    checker = LiveChecker(replace(project, timetable=plan))
    duty_of = {name: duty for duty in duties(project, plan) for name in duty.trains}
    free = {
        name: run
        for name, run in changed.items()
        if duty_costs(duty_of[name].retimed(name, run), {}).total
        <= duty_costs(duty_of[name], {}).total + _TOLERANCE
        and not checker.check(name, run)
    }
    # Runs that fit one by one may still be in conflict with each other.
    clashing = (
        {name for found in check(project, plan.with_runs(free)) for name in found.trains} if free else ()
    )
    free = {name: run for name, run in free.items() if name not in clashing}
    better = plan.with_runs(free)
    return better if free and not (clashing and check(project, better)) else None


def _times(run: Run) -> Integers:
    """From the departure to the last arrival."""
    return np.array(event_times(run), np.int64)[1:-1]
