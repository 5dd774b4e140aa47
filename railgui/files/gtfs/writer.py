"""A project's timetable as a feed that runs on the project's date or, if it repeats, on each train's days."""

import csv
import datetime
import io
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from railgui.domain.clock import HOUR, MINUTE
from railgui.domain.days import WEEK
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Run
from railgui.domain.trains import Train
from railgui.files.gtfs.calendar import WEEKDAYS
from railgui.files.gtfs.trips import PURPOSES
from railgui.files.safe_write import write_atomically

# GTFS requires an address, and a project has none.
PLACEHOLDER_URL = "https://example.org/"
RAIL = 2
SERVICE = "day"
SERVICE_ADDED = 1
DAYS_WITHOUT_AN_END = 364

Row = Sequence[object]


def write_gtfs(project: Project, path: str | Path, *, agency_url: str = PLACEHOLDER_URL) -> None:
    runs = {name: run for name in project.journeys if (run := project.timetable.runs.get(name))}
    used = {call.station for run in runs.values() for call in run}
    if faults := list(_faults(project, runs, used)):
        raise InputError(faults)
    settings = project.settings
    classes = {name: project.journeys[name].train.train_class or "Rail" for name in runs}
    services = {name: _service(project, project.journeys[name].train) for name in runs}
    weeks, dates = _calendar(project, {services[name]: project.journeys[name] for name in runs})
    tables: dict[str, tuple[str, Iterable[Row]]] = {
        "agency.txt": (
            "agency_id,agency_name,agency_url,agency_timezone",
            [(1, settings.name or Path(path).stem, agency_url, settings.time_zone)],
        ),
        "stops.txt": (
            "stop_id,stop_name,stop_lat,stop_lon",
            [(s.code, s.name or s.code, s.latitude, s.longitude) for s in project.stations if s.code in used],
        ),
        "routes.txt": (
            "route_id,agency_id,route_short_name,route_type",
            [(route, 1, route, RAIL) for route in dict.fromkeys(classes.values())],
        ),
        "trips.txt": (
            "route_id,service_id,trip_id,trip_short_name",
            [(classes[name], services[name], name, name) for name in runs],
        ),
        "stop_times.txt": (
            "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
            _stop_times(project, runs),
        ),
    }
    if weeks:
        tables["calendar.txt"] = (",".join(("service_id", *WEEKDAYS, "start_date", "end_date")), weeks)
    if dates:
        tables["calendar_dates.txt"] = ("service_id,date,exception_type", dates)
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, (header, rows) in tables.items():
            text = io.StringIO()
            csv.writer(text).writerows([header.split(","), *rows])
            archive.writestr(name, text.getvalue())
    write_atomically(path, data.getvalue())


def _service(project: Project, train: Train) -> str:
    if not project.settings.daily:
        return SERVICE
    if train.days or train.every_days == 1:
        return "-".join(WEEKDAYS[day][:3] for day in sorted(train.days)) or "daily"
    return f"every-{train.every_days}-from-{train.first_day}"


def _calendar(project: Project, services: Mapping[str, Journey]) -> tuple[list[Row], list[Row]]:
    """Rows for the services that go by the week, and for each date of the others."""
    settings, cycle = project.settings, project.railway.cycle
    assert settings.date is not None
    first = last = settings.date
    if settings.daily:
        last = max(first, settings.valid_until or first + datetime.timedelta(days=DAYS_WITHOUT_AN_END))
    weeks: list[Row] = []
    dates: list[Row] = []
    for service, journey in services.items():
        train = journey.train
        if settings.daily and (train.days or train.every_days == 1):
            runs = (int(day in train.days or not train.days) for day in range(WEEK))
            weeks.append((service, *runs, f"{first:%Y%m%d}", f"{last:%Y%m%d}"))
        else:
            days = (day for day in range((last - first).days + 1) if cycle.includes(journey.days, day))
            dates += (
                (service, f"{first + datetime.timedelta(days=day):%Y%m%d}", SERVICE_ADDED) for day in days
            )
    return weeks, dates


def _faults(project: Project, runs: Mapping[str, Run], used: set[str]) -> Iterator[Fault]:
    if not runs:
        yield Fault(tr("There is no timetable to export."), tr("Solve first."))
    if project.settings.date is None:
        yield Fault(tr("A GTFS feed needs a date."), tr("Set the project's date."), "Settings")
    for name, run in runs.items():
        times = [time for call in run for time in (call.arrival, call.departure)]
        if not project.journeys[name].is_route_of(run) or any(a > b for a, b in pairwise(times)):
            problem = tr("The times of train {train} do not follow its route from first to last.", train=name)
            yield Fault(problem, tr("Put its rows in order of travel, or solve again."), "Timetable")
        elif run[0].departure < 0:
            problem = tr("Train {train} leaves before the first day begins.", train=name)
            yield Fault(problem, tr("Move it to 00:00 or later."), "Timetable")
    for row, station in enumerate(project.stations, FIRST_DATA_ROW):
        if station.code in used and None in (station.latitude, station.longitude):
            problem = tr(
                "A GTFS feed needs the coordinates of {station}.", station=project.network.name(station.code)
            )
            yield Fault(problem, tr("Fill in its latitude and longitude."), "Stations", row, "latitude")


def _stop_times(project: Project, runs: Mapping[str, Run]) -> Iterator[Row]:
    """Every call is listed; nobody may board or alight where the train only passes, waits or prays."""
    limits = {purpose: closed for closed, purpose in PURPOSES.items()}
    purposes = {(stop.train, stop.station): limits.get(stop.purpose) for stop in project.stops}
    for name, run in runs.items():
        stops = project.journeys[name].stops | {0, len(run) - 1}
        for position, call in enumerate(run):
            closed = (
                (purposes.get((name, call.station)) or (False, False)) if position in stops else (True, True)
            )
            yield (
                name,
                _time(call.arrival),
                _time(call.departure),
                call.station,
                position + 1,
                *map(int, closed),
            )


def _time(seconds: int) -> str:
    return f"{seconds // HOUR:02d}:{seconds % HOUR // MINUTE:02d}:{seconds % MINUTE:02d}"
