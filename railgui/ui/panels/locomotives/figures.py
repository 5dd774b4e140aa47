"""The key figures of a locomotive plan."""

from typing import TYPE_CHECKING

from railgui.domain.duties import duties
from railgui.domain.duty_costs import plan_costs
from railgui.domain.project import Project
from railgui.domain.rotations import fleet_needed
from railgui.domain.text import tr
from railgui.ui.widgets import Figure

if TYPE_CHECKING:
    from railgui.solvers.locomotives import LocomotiveResult

_UNKNOWN = "–"


def key_figures(project: Project, result: "LocomotiveResult | None") -> list[Figure]:
    plan = project.timetable
    work, listed = duties(project, plan), len(project.locomotives)
    used = sum(bool(duty.trains) for duty in work)
    fleet = Figure(tr("Locomotives used"), tr("{used} of {fleet}", used=used, fleet=listed))
    if project.settings.daily:
        needed = fleet_needed(project.railway.cycle, work)
        tip = tr("The locomotives that it takes to work these duties day after day.")
        value = _UNKNOWN if needed is None else tr("{used} of {fleet}", used=needed, fleet=listed)
        fleet = Figure(tr("Fleet needed"), value, "conflict" if (needed or 0) > listed else "", tip)
    return [
        Figure(tr("Cost"), amount(plan_costs(project, plan).total)),
        Figure(
            tr("Lower bound"),
            amount(result.bound if result else None),
            tip=tr("No plan costs less than this."),
        ),
        Figure(
            tr("Saving"),
            amount(result.saving if result else None),
            "good" if result and result.saving else "",
            tr("What planning together saves over making the timetable first and the duties second."),
        ),
        fleet,
        Figure(tr("Light moves"), str(len(plan.light_moves))),
        Figure(tr("Cancelled trains"), str(len(plan.cancelled)), "conflict" if plan.cancelled else ""),
    ]


def amount(cost: float | None) -> str:
    return _UNKNOWN if cost is None else f"{cost:,.0f}"
