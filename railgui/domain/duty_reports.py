"""A locomotive plan as tables: the duty sheets, a line for each locomotive, and the costs."""

from collections.abc import Sequence

from railgui.domain.clock import DAY
from railgui.domain.day_names import day_name
from railgui.domain.duties import Duty, Work, duties, fleet_of
from railgui.domain.duty_costs import Costs, duty_costs, pair_costs, plan_costs
from railgui.domain.project import Project
from railgui.domain.results import Cell, Clock, Minutes, Report
from railgui.domain.rotations import fleet_needed, rotations
from railgui.domain.text import join_names, tr
from railgui.domain.timetable import Timetable


def plan_reports(project: Project, timetable: Timetable) -> list[Report]:
    work = duties(project, timetable)
    return [
        cost_report(plan_costs(project, timetable)),
        duty_summary(project, work),
        *([rotation_report(project, work)] if project.settings.daily else []),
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
                Minutes.of(duty.seconds),
                Minutes.of(sum(leg.moving_seconds for leg in legs if leg.hauls)),
                Minutes.of(sum(leg.moving_seconds for leg in legs if not leg.hauls)),
                round(duty_costs(duty, pairs).total, 2),
            ]
        )
    headers = (
        tr("Locomotive"), tr("Class"), tr("Trains"), tr("Starts"), tr("Ends"),
        tr("Duty (min)"), tr("Hauling (min)"), tr("Light (min)"), tr("Cost"),
    )  # fmt: skip
    return Report("Duties", tr("Duties"), headers, rows)


def rotation_report(project: Project, work: Sequence[Duty]) -> Report:
    """Each rotation's duties, in the order in which one locomotive works them."""
    name, rows = project.network.name, []
    for number, rotation in enumerate(rotations(project.railway.cycle, work), 1):
        for (duty, day), (_, (following, _), days) in zip(
            rotation.shifts(), rotation.changeovers, strict=True
        ):
            rows.append(
                (
                    number,
                    rotation.locomotives,
                    day_name(rotation.cycle, day) if rotation.cycle.length > 1 else day + 1,
                    duty.locomotive.name,
                    name(duty.legs[0].calls[0].station),
                    Clock(duty.start),
                    name(duty.legs[-1].calls[-1].station),
                    Clock(duty.end),
                    following.locomotive.name,
                    Minutes.of(following.start + days * DAY - duty.end),
                )
            )
    headers = (
        tr("Rotation"), tr("Locomotives"), tr("Day"), tr("Duty"), tr("From"), tr("Starts"), tr("To"), tr("Ends"),
        tr("Next duty"), tr("Rest (min)"),
    )  # fmt: skip
    return Report("Rotations", tr("Rotations"), headers, rows)


def rotation_notes(project: Project, timetable: Timetable) -> list[str]:
    """Where closing the rotations departs from the fleet as it is listed."""
    name, listed = project.network.name, len(project.locomotives)
    notes = [
        tr(
            "Locomotive {locomotive} ends at {station} instead of {destination}, so that the next day's duties can begin.",
            locomotive=unit.name,
            station=name(unit.destination),
            destination=name(row.destination),
        )
        for row, unit in zip(project.locomotives, fleet_of(project), strict=True)
        if unit.destination != row.destination
    ]
    if (needed := fleet_needed(project.railway.cycle, duties(project, timetable)) or 0) > listed:
        text = tr(
            "Not every duty ends in time for one of the next day: the plan needs {needed} locomotives, not {listed}."
        )
        notes.append(text.format(needed=needed, listed=listed))
    return notes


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
            Minutes.of(step.end - step.start),
        )
        for duty in work
        for step in duty.activities()
    ]
    headers = (
        tr("Locomotive"), tr("Activity"), tr("Train"), tr("At"), tr("To"), tr("Starts"), tr("Ends"), tr("Minutes"),
    )  # fmt: skip
    return Report("DutySheets", tr("Duty sheets"), headers, rows)
