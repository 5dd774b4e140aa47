"""Notes on a timetable and the days around it. They stop nothing."""

from dataclasses import replace

from railgui.domain.clock import DAY, format_date
from railgui.domain.duties import has_plan
from railgui.domain.faults import Fault
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.rules.checker import check, in_time_order, shared_track_findings
from railgui.rules.occupancy import occupancy
from railgui.rules.violation import Rule, Violation


def next_day_note(project: Project) -> Fault | None:
    """For a one-day timetable that does not repeat, and could not as it stands."""
    leaving = [train.earliest_departure for train in project.trains]
    if project.settings.daily or not project.timetable.runs or not leaving:
        return None
    if min(leaving) < 0 or max(leaving) - min(leaving) >= DAY:  # it lists the other days' trains itself
        return None
    known = {(found.rule, frozenset(found.trains), found.place) for found in _between_trains(project)}
    repeated = _between_trains(replace(project, settings=replace(project.settings, repeats="daily")))
    new = [found for found in repeated if (found.rule, frozenset(found.trains), found.place) not in known]
    if not new:
        return None
    problem = tr(
        "Run every day, these trains would conflict with those of other days. Conflicts: {count}. The first: {finding}",
        count=len(new),
        finding=new[0].message,
    )
    return Fault(problem, tr("If they do run every day, set repeats to daily and solve again."))


def day_notes(plan: Project, day: Project) -> list[Fault]:
    """What the user should know of a dated day that was just taken from the plan."""
    notes, date, settings = [], day.settings.date, plan.settings
    if date and not (settings.date or date) <= date <= (settings.valid_until or date):
        notes.append(Fault(tr("{date} is outside the dates of this timetable.", date=format_date(date))))
    if has_plan(plan, plan.timetable) and day.trains and not has_plan(day, day.timetable):
        problem = tr("The locomotive plan was left out: its duties need trains that do not run then.")
        notes.append(Fault(problem, tr("Plan the locomotives of this day.")))
    found = check(day) if plan.timetable else []
    if prayers := [each for each in found if each.rule is Rule.PRAYER]:
        problem = tr(
            "Prayer stops that do not suit this date's windows: {count}. The first: {finding}",
            count=len(prayers),
            finding=prayers[0].message,
        )
        notes.append(Fault(problem, tr("Repair this day, or solve the plan with a later valid_until.")))
    if others := len(found) - len(prayers):
        notes.append(Fault(tr("The timetable breaks rules. Findings: {count}.", count=others)))
    return notes


def _between_trains(project: Project) -> list[Violation]:
    railway = project.railway
    held = occupancy(railway, project.timetable.movements())
    return in_time_order(shared_track_findings(railway, railway.works, held))
