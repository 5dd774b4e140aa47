"""What the panel's workers run. The solver is slow to import, so that happens here, off the window's thread."""

from dataclasses import replace
from typing import TYPE_CHECKING

from railgui.domain.corridors import Route, is_route
from railgui.domain.project import Project
from railgui.solvers.capacity.further import Demand
from railgui.solvers.capacity.limits import ADVICE_TIME_LIMITS
from railgui.solvers.control import Control

if TYPE_CHECKING:
    from railgui.solvers.capacity.advice import CapacityAdvice
    from railgui.solvers.capacity.occupation import Occupation
    from railgui.solvers.capacity.saturation import Saturation


def measure(route: Route, project: Project, control: Control) -> "Occupation | None":
    from railgui.solvers.capacity.occupation import occupation

    return occupation(project, route) if project.timetable and is_route(project.network, route) else None


def saturate(demand: Demand, project: Project, control: Control) -> "Saturation":
    from railgui.solvers.capacity import saturation

    return saturation.saturate(project, demand, control)


def advise(
    demand: Demand, known: "Saturation | None", project: Project, control: Control
) -> "CapacityAdvice":
    """`known` is used only if it is still the answer for this project."""
    from railgui.solvers.capacity import advice

    if known is None or known.demand != demand or known.before is not project:
        known = saturate(demand, project, control)
    limit = control.elapsed + ADVICE_TIME_LIMITS * control.time_limit
    return advice.advise(known, replace(control, time_limit=limit))
