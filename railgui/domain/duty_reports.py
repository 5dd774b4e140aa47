"""A locomotive plan as tables: the duty sheets, a line for each locomotive, and the costs."""

from collections.abc import Sequence

from railgui.domain.clock import MINUTE
from railgui.domain.duties import Duty, Work, duties
from railgui.domain.duty_costs import Costs, duty_costs, pair_costs, plan_costs
from railgui.domain.project import Project
from railgui.domain.results import Cell, Clock, Report
from railgui.domain.text import join_names, tr
from railgui.domain.timetable import Timetable


def plan_reports(project: Project, timetable: Timetable) -> list[Report]:
    work = duties(project, timetable)
    return [
        cost_report(plan_costs(project, timetable)),
        duty_summary(project, work),
        duty_sheets(project, work),
    ]


def cost_lines(costs: Costs) -> list[tuple[str, float]]:
    return [
        (tr("Assignments"), costs.assignment),
        (tr("Moving with trains"), costs.hauling),
        (tr("Running light"), costs.light_running),
        (tr("Standing"), costs.standing),
        (tr("Cancellations"), costs.cancellation),
        (tr("Total"), costs.total),
    ]


def cost_report(costs: Costs) -> Report:
    rows = [
        (label, round(cost, 2), round(100 * cost / (costs.total or 1), 1))
        for label, cost in cost_lines(costs)
    ]
    return Report("LocomotiveCosts", tr("Cost breakdown"), (tr("Item"), tr("Cost"), tr("Share (%)")), rows)


def duty_summary(project: Project, work: Sequence[Duty]) -> Report:
    pairs = pair_costs(project)
    rows: list[list[Cell]] = []
    for duty in work:
        legs = duty.legs
        rows.append(
            [
                duty.locomotive.name,
                duty.locomotive.locomotive_class,
                join_names(duty.trains),
                Clock(duty.begins(legs[0])) if legs else None,
                Clock(duty.ends(legs[-1])) if legs else None,
                _minutes(duty.seconds),
                _minutes(sum(leg.moving_seconds for leg in legs if leg.hauls)),
                _minutes(sum(leg.moving_seconds for leg in legs if not leg.hauls)),
                round(duty_costs(duty, pairs).total, 2),
            ]
        )
    headers = (
        tr("Locomotive"), tr("Class"), tr("Trains"), tr("Starts"), tr("Ends"),
        tr("Duty (min)"), tr("Hauling (min)"), tr("Light (min)"), tr("Cost"),
    )  # fmt: skip
    return Report("Duties", tr("Duties"), headers, rows)


def duty_sheets(project: Project, work: Sequence[Duty]) -> Report:
    """Every activity of every locomotive, as a crew would follow it."""
    name = project.network.name
    rows = [
        (
            duty.locomotive.name,
            step.work.label,
            step.name or None,
            name(step.origin),
            name(step.destination) if step.work in (Work.HAUL, Work.LIGHT) else None,
            Clock(step.start),
            Clock(step.end),
            _minutes(step.end - step.start),
        )
        for duty in work
        for step in duty.activities()
    ]
    headers = (
        tr("Locomotive"), tr("Activity"), tr("Train"), tr("At"), tr("To"), tr("Starts"), tr("Ends"), tr("Minutes"),
    )  # fmt: skip
    return Report("DutySheets", tr("Duty sheets"), headers, rows)


def _minutes(seconds: int) -> float:
    return round(seconds / MINUTE, 2)
