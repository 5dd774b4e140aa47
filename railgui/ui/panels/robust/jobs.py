"""What the robust panel's workers do, with everything that the panel shows worked out off the GUI thread."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.scenarios import ScenarioDelay
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.solvers.control import Control

if TYPE_CHECKING:
    from railgui.solvers.robust import RobustResult, Simulation
    from railgui.solvers.robust.scenarios import Scenarios

CURVE_WEIGHTS = (1.0, 1.5, 2.0, 3.0, 5.0, 10.0)


@dataclass(frozen=True)
class Simulated:
    source: str | None = None  # None: the project has no scenarios
    count: int = 0
    simulation: "Simulation | None" = None  # None: there is nothing to simulate
    reports: tuple[Report, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Optimised:
    result: "RobustResult"
    reports: tuple[Report, ...]


class Simulator:
    """Keeps the scenarios while only the times change, so that the figures keep up with dragging."""

    def __init__(self) -> None:
        self._known: tuple[Project, Scenarios, Scenarios] | None = None

    def __call__(self, project: Project, control: Control) -> Simulated:
        if not (project.scenarios or project.delay_distributions or project.recorded_times):
            return Simulated()
        from railgui.solvers.robust.reports import growth_notes, simulation_reports
        from railgui.solvers.robust.simulation import simulate
        from railgui.solvers.robust.sources import fresh_scenarios, scenarios_of, source_of

        if (source := source_of(project)) is None:
            return Simulated()
        known, inputs = self._known, replace(project, timetable=Timetable(), variants=())
        if known is None or known[0] != inputs:
            require_valid(project)
            scenarios = scenarios_of(project)
            known = self._known = (inputs, scenarios, fresh_scenarios(project, scenarios))
        _, scenarios, fresh = known
        if not project.timetable.runs or control.cancelled:
            return Simulated(source, len(scenarios))
        simulation = simulate(project, scenarios=scenarios, fresh=fresh)
        reports, notes = tuple(simulation_reports(project, simulation)), tuple(growth_notes(simulation))
        return Simulated(source, len(scenarios), simulation, reports, notes)


def optimise(project: Project, control: Control) -> Optimised:
    from railgui.solvers.robust import plan_robust
    from railgui.solvers.robust.reports import robust_reports

    result = plan_robust(project, control, compare_weights=CURVE_WEIGHTS)
    return Optimised(result, tuple(robust_reports(project, result)))


def scenario_rows(project: Project, control: Control) -> tuple[ScenarioDelay, ...]:
    from railgui.solvers.robust.sources import as_rows, scenarios_of

    return as_rows(project, scenarios_of(project))
