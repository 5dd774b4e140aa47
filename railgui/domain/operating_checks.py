"""Faults in the days of running and in works. Places are as in `validation`."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from railgui.domain.clock import DAY, format_date, format_minutes
from railgui.domain.days import cycle_length, is_weekly
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.infrastructure import Closure, Section
from railgui.domain.limits import MAX_CYCLE_DAYS
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.text import tr
from railgui.domain.works import Restriction


def operating_faults(project: Project) -> Iterator[Fault]:
    if project.settings.daily:
        yield from _validity(project)
        yield from _days_of_running(project)
    network = project.network
    for sheet, faults_of in _WORKS.items():
        for number, row in enumerate(TABLES[sheet].of(project), FIRST_DATA_ROW):
            if network.joins(row.start, row.end):
                faults = faults_of(project, row, network.section(row.start, row.end))
                yield from (replace(fault, sheet=sheet, row=number) for fault in faults)


def _validity(project: Project) -> Iterator[Fault]:
    first, last = project.settings.date, project.settings.valid_until
    if last is None:
        return
    if first is None:
        problem = tr("The timetable has a last date but no first.")
        yield Fault(problem, tr("Set the project's date."), "Settings", column="valid_until")
    elif last < first:
        problem = tr(
            "{last} is before the project's date, {first}.", last=format_date(last), first=format_date(first)
        )
        yield Fault(problem, tr("Correct one of them."), "Settings", column="valid_until")


def _days_of_running(project: Project) -> Iterator[Fault]:
    weekly = is_weekly(
        row.days for rows in (project.trains, project.closures, project.restrictions) for row in rows
    )
    intervals: set[int] = set()
    for number, train in enumerate(project.trains, FIRST_DATA_ROW):
        if train.days and train.every_days > 1:
            problem = tr(
                "Train {train} has both weekdays and a number of days between its runs.", train=train.name
            )
            yield Fault(problem, tr("Leave days or every_days blank."), "Trains", number, "every_days")
        elif (length := cycle_length(weekly, {*intervals, train.every_days})) > MAX_CYCLE_DAYS:
            problem = tr(
                "With train {train}, the days of running come round only after {length} days, and the limit is {limit}.",
                train=train.name,
                length=length,
                limit=MAX_CYCLE_DAYS,
            )
            remedy = tr("Use intervals that divide one another; weekdays count as an interval of 7.")
            yield Fault(problem, remedy, "Trains", number, "every_days")
        else:
            intervals.add(train.every_days)


def _closure(_: Project, row: Closure, section: Section) -> Iterator[Fault]:
    if row.tracks == "one" and section.tracks == 1:
        problem = tr("This section is single track, so it has no other track to keep open.")
        yield Fault(problem, tr("Close all tracks, or make the section double."), column="tracks")
    if row.duration is not None and row.duration > row.ends - row.begins:
        problem = tr(
            "A closure of {minutes} min does not fit in the {window} min from start to end.",
            minutes=format_minutes(row.duration),
            window=format_minutes(row.ends - row.begins),
        )
        yield Fault(problem, tr("Shorten it, or move the start or the end."), column="duration_min")


def _restriction(project: Project, row: Restriction, section: Section) -> Iterator[Fault]:
    if row.extra is None:
        if row.speed_kmh is None:
            problem = tr("The restriction does not say how much it slows a train.")
            yield Fault(problem, tr("Fill in extra_min, or speed_kmh and length_km."), column="extra_min")
        elif not section.length_km:
            problem = tr("The section has no length, so a speed gives no time.")
            yield Fault(problem, tr("Give the section a length, or fill in extra_min."), column="speed_kmh")
        elif (row.length_km or 0) > section.length_km:
            problem = tr("The section is only {length} km long.", length=f"{section.length_km:g}")
            yield Fault(problem, tr("Give each section of a longer stretch its own row."), column="length_km")
    if project.settings.daily and row.ends is None and (row.begins or 0) >= DAY:
        problem = tr("A daily restriction without an end stops at midnight, before this one begins.")
        yield Fault(problem, tr("Fill in the cell."), column="end")


_WORKS: dict[str, Callable[[Project, Any, Section], Iterator[Fault]]] = {
    "Closures": _closure,
    "Restrictions": _restriction,
}
