"""How a timetable fares under scenarios."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.solvers.robust.playout import Playout, playout
from railgui.solvers.robust.scenarios import Scenarios, Seconds
from railgui.solvers.robust.sources import fresh_scenarios, scenarios_of
from railgui.solvers.rulebook.arcs import Floats, Integers

PERCENTILES = (50, 80, 95)


@dataclass(frozen=True)
class Figures:
    """Of one train or several. Minutes are weighted by priority."""

    trip: float
    waiting: float  # planned time beyond run times and stops
    lateness: float  # expected
    punctuality: float  # the share of arrivals that are punctual


@dataclass(frozen=True)
class Outcome:
    by_train: dict[str, Figures]
    by_scenario: Floats  # lateness

    def of(self, trains: Iterable[str]) -> Figures:
        rows = [self.by_train[name] for name in trains if name in self.by_train]
        return Figures(
            sum(row.trip for row in rows),
            sum(row.waiting for row in rows),
            sum(row.lateness for row in rows),
            sum(row.punctuality for row in rows) / max(1, len(rows)),
        )

    @property
    def total(self) -> Figures:
        return self.of(self.by_train)

    def cost(self, delay_weight: float) -> float:
        total = self.total
        return total.trip + delay_weight * total.lateness


@dataclass(frozen=True)
class Simulation:
    timetable: Timetable
    scenarios: Scenarios
    fitted: Outcome  # under the project's scenarios
    fresh: Outcome  # under new ones
    percentiles: dict[int, Timetable]  # the times that this percentage of the fresh scenarios keep or beat
    playout: Playout
    growing: (
        float  # in a timetable that repeats: the share of fresh scenarios whose delays grow from day to day
    )

    @property
    def expected_lateness(self) -> float:
        return self.fitted.total.lateness

    def played(self, scenario: int) -> Timetable:
        """One of the project's scenarios, played out."""
        times = self.playout.play(self.scenarios.only([scenario]))
        return self.playout.graph.timetable_at(times[:, 0].astype(np.int64))


def simulate(
    project: Project,
    timetable: Timetable | None = None,
    *,
    scenarios: Scenarios | None = None,
    fresh: Scenarios | None = None,
) -> Simulation:
    """Play a timetable (the project's own by default, conflicts or not) under its scenarios and fresh ones."""
    if scenarios is None:
        require_valid(project)
        scenarios = scenarios_of(project)
    timetable = project.timetable if timetable is None else timetable
    require_running_trains(project, timetable)
    stage = playout(project, timetable, scenarios)
    if not stage.trains:
        raise InputError(Fault(tr("There is no timetable to simulate."), tr("Solve first."), "Timetable"))
    fresh = fresh_scenarios(project, scenarios) if fresh is None else fresh
    times = stage.play(fresh)
    on_fresh = outcome(project, stage, fresh, times)
    growing = float(stage.still_growing(fresh, times) @ fresh.probability)
    times.sort(axis=1)
    percentiles = {
        percent: stage.graph.timetable_at(_not_early(stage, times[:, (len(fresh) * percent - 1) // 100]))
        for percent in PERCENTILES
    }
    fitted = outcome(project, stage, scenarios)
    return Simulation(timetable, scenarios, fitted, on_fresh, percentiles, stage, growing)


def require_running_trains(project: Project, timetable: Timetable) -> None:
    if project.trains and all(train.name in timetable.cancelled for train in project.trains):
        remedy = tr("Add locomotives and plan them again, or solve without them.")
        raise InputError(Fault(tr("Every train is cancelled."), remedy, "Timetable"))


def outcome(project: Project, stage: Playout, scenarios: Scenarios, times: Seconds | None = None) -> Outcome:
    times = stage.play(scenarios) if times is None else times
    lateness, planned = stage.lateness(times), stage.graph.planned
    expected = np.bincount(stage.judged_train, lateness @ scenarios.probability, len(stage.trains))
    leaves, arrives = stage.ends()
    punctual = times[arrives] <= planned[arrives, None] + project.robust_settings.punctual_within
    shares = punctual @ scenarios.probability
    by_train = {}
    for index, (name, journey) in enumerate(stage.trains.items()):
        trip = int(planned[arrives[index]] - planned[leaves[index]])
        weight = journey.train.priority / MINUTE
        waiting = weight * (trip - journey.free_seconds)
        by_train[name] = Figures(weight * trip, waiting, float(expected[index]), float(shares[index]))
    return Outcome(by_train, lateness.sum(axis=0))


def _not_early(stage: Playout, times: Seconds) -> Integers:
    return np.maximum(times, stage.graph.planned)
