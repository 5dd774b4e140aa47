"""Reported times: where each belongs on its train's route, and entering or correcting one."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import HOUR, format_clock
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.project import Project
from railgui.domain.recovery import Actual
from railgui.domain.text import tr
from railgui.domain.timetable import Run, Timetable

# By train, then by event: call k's arrival is event 2k and its departure 2k + 1. Each end of a route has one.
Facts = dict[str, dict[int, int]]
# A train that has never been reported is, this long after it was to set out, taken to be running as forecast.
UNWATCHED_AFTER = 2 * HOUR


class Expected(NamedTuple):
    """The report that a train owes next."""

    train: str
    event: int
    station: str
    time: int


def position_of(stations: Sequence[str], station: str, visit: int | None) -> int | None:
    visits = [at for at, code in enumerate(stations) if code == station]
    return visits[(visit or 1) - 1] if len(visits) >= (visit or 1) else None


def visit_at(stations: Sequence[str], position: int) -> int | None:
    """None for the first."""
    visit = stations[: position + 1].count(stations[position])
    return visit if visit > 1 else None


def facts_of(project: Project) -> Facts:
    """Where two rows give the same time, the later row corrects the earlier."""
    facts: Facts = {}
    for row in project.actuals:
        for event, time in _events(project, row):
            facts.setdefault(row.train, {})[event] = time
    return facts


def present_time(project: Project) -> int | None:
    """Never before the latest report."""
    times = [time for row in project.actuals for time in (row.arrival, row.departure)]
    return max((time for time in (*times, project.recovery_settings.now) if time is not None), default=None)


def time_away(run: Run, now: int) -> int:
    """How long before it sets out or after it has arrived; 0 while it is under way."""
    return max(run[0].departure - now, now - run[-1].arrival, 0)


def report_of(project: Project, train: str, event: int, time: int | None) -> Actual:
    stations, (position, leaves) = project.journeys[train].stations, divmod(event, 2)
    arrival, departure = (None, time) if leaves else (time, None)
    return Actual(train, stations[position], arrival, departure, visit_at(stations, position))


def with_reports(project: Project, reports: Sequence[Actual]) -> Project:
    """A report joins, or corrects, the row that its call has already."""
    rows = {_call_of(row): row for row in _merged((*project.actuals, *reports))}
    entered = replace(project, actuals=tuple(rows.values()))
    trains = {report.train for report in reports}
    if faults := [fault for train, fault in _backwards(entered) if train in trains]:
        raise InputError(faults)
    return entered


def require_forwards(project: Project) -> None:
    """A report may break any rule, but no train runs back in time."""
    if faults := [fault for _, fault in _backwards(project)]:
        raise InputError(faults)


def with_possible_reports(project: Project, reports: Sequence[Actual]) -> tuple[Project, list[Fault]]:
    """Leaves out each report that would send its train back in time."""
    troubled = {train for train, _ in _backwards(replace(project, actuals=(*project.actuals, *reports)))}
    project = with_reports(project, [row for row in reports if row.train not in troubled])
    faults: list[Fault] = []
    for row in (row for row in reports if row.train in troubled):
        try:
            project = with_reports(project, [row])
        except InputError as error:
            faults += error.faults
    return project, faults


def unreported(project: Project, reports: Sequence[Actual]) -> list[Actual]:
    """Only the times that the project does not have."""
    known, found = {_call_of(row): row for row in _merged(project.actuals)}, []
    for row in reports:
        if had := known.get(_call_of(row)):
            row = replace(
                row,
                arrival=row.arrival if had.arrival is None else None,
                departure=row.departure if had.departure is None else None,
            )
        found += [row] * (row.arrival is not None or row.departure is not None)
    return found


def expected_reports(project: Project, forecast: Timetable) -> list[Expected]:
    """The next of each train, earliest first. A train that passes owes one report, as it leaves."""
    facts, now, found = facts_of(project), present_time(project), []
    # Until there is a present, the desk stands at the midnight that begins the day.
    since, watched = (0, 0) if now is None else (now, now - UNWATCHED_AFTER)
    for train, run in forecast.runs.items():
        times = [time for call in run for time in (call.arrival, call.departure)][:-1]
        event = max(facts.get(train, {}), default=0) + 1
        if times and train not in facts and times[event] < watched:
            event = bisect_left(times, since)
        if event < len(times):
            event += event % 2 == 0 and times[event + 1 : event + 2] == [times[event]]
            found.append(Expected(train, event, run[event // 2].station, times[event]))
    return sorted(found, key=lambda expected: expected.time)


def is_overdue(project: Project, expected: Expected, now: int | None) -> bool:
    """Nothing is, on a day for which nobody reports."""
    return (
        bool(project.actuals)
        and now is not None
        and now - expected.time > project.recovery_settings.overdue_after
    )


def _call_of(row: Actual) -> tuple[str, str, int]:
    return row.train, row.station, row.visit or 1


def _merged(rows: Sequence[Actual]) -> Iterator[Actual]:
    known: dict[tuple[str, str, int], Actual] = {}
    for row in rows:
        before = known.get(key := _call_of(row), row)
        known[key] = replace(
            row,
            arrival=before.arrival if row.arrival is None else row.arrival,
            departure=before.departure if row.departure is None else row.departure,
        )
        yield known[key]


def _events(project: Project, row: Actual) -> Iterator[tuple[int, int]]:
    journey = project.journeys.get(row.train)
    if journey is None or (position := position_of(journey.stations, row.station, row.visit)) is None:
        return
    times = [(2 * position, row.arrival), (2 * position + 1, row.departure)]
    # At either end of the route, one time stands in for the other if that is missing.
    for event, time in times[:: -1 if position == len(journey.run) else 1]:
        if time is not None:
            yield min(max(event, 1), 2 * len(journey.run)), time


def _backwards(project: Project) -> Iterator[tuple[str, Fault]]:
    for train, own in facts_of(project).items():
        events, stations = sorted(own), project.journeys[train].stations
        for before, event in pairwise(events):
            if own[event] < own[before]:
                problem = tr(
                    "Train {train} cannot be at {station} at {time}, after being at {earlier} at {then}.",
                    train=train,
                    station=project.network.name(stations[event // 2]),
                    time=format_clock(own[event]),
                    earlier=project.network.name(stations[before // 2]),
                    then=format_clock(own[before]),
                )
                row = next(
                    number
                    for number, each in enumerate(project.actuals, FIRST_DATA_ROW)
                    if each.train == train and (event, own[event]) in _events(project, each)
                )
                column = "departure" if event % 2 else "arrival"
                yield train, Fault(problem, tr("Correct one of the two reports."), "Actuals", row, column)
