"""The ordinary project for one date, or for a number of days."""

import datetime
from dataclasses import replace

from railgui.domain.clock import format_date
from railgui.domain.dated_day import calendar
from railgui.domain.dated_day.fleet import with_locomotives
from railgui.domain.dated_day.runs import Days
from railgui.domain.dated_day.traffic import with_trains
from railgui.domain.days import WEEK
from railgui.domain.faults import Fault, InputError
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.text import tr, unmarked
from railgui.domain.validation import require_valid


def dated_day(project: Project, date: datetime.date) -> Project:
    """That date's trains, those of earlier days still under way, and those of later days that they can delay."""
    _require_repeating(project)
    day = _ordinary(Days(project, _day_number(project, date), 1, neighbours=True), date)
    name = unmarked(f"{project.settings.name} {format_date(date)}").strip()
    day = replace(day, settings=replace(day.settings, name=name))
    require_valid(day)
    return day


def written_out(project: Project, first: int, days: int) -> Project:
    """The runs of `days` days and no others, from day `first`; the project's date is day 0."""
    _require_repeating(project)
    date = project.settings.date and project.settings.date + datetime.timedelta(days=first)
    return _ordinary(Days(project, first, days, neighbours=False), date)


def _ordinary(days: Days, date: datetime.date | None) -> Project:
    project = replace(
        with_locomotives(days, with_trains(days)),
        settings=replace(days.plan.settings, date=date, repeats="no", valid_until=None, variant=""),
        closures=tuple(calendar.closures(days)),
        restrictions=tuple(calendar.restrictions(days)),
        prayer_windows=tuple(calendar.prayer_windows(days)),
        variants=(),
    )
    return replace(project, timetable=mark_prayers(project, project.timetable))


def _require_repeating(project: Project) -> None:
    require_valid(project)
    if not project.settings.daily:
        problem = tr("This timetable does not repeat, so it has no days to take one from.")
        raise InputError(Fault(problem, tr("Set repeats to daily."), "Settings", column="repeats"))


def _day_number(project: Project, date: datetime.date) -> int:
    if project.settings.date is not None:
        return (date - project.settings.date).days
    if alternating := next((train for train in project.trains if train.every_days > 1), None):
        problem = tr(
            "Train {train} runs every {days} days, and nothing says from which date.",
            train=alternating.name,
            days=alternating.every_days,
        )
        raise InputError(Fault(problem, tr("Set the project's date."), "Settings", column="date"))
    return (date.weekday() - project.railway.cycle.first_weekday) % WEEK
