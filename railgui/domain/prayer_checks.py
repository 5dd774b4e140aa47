"""A praying train needs windows where it starts, ends and may pray; without them it would be silently exempt."""

from collections.abc import Iterator
from functools import cache

from railgui.domain.clock import DAY
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.project import Project
from railgui.domain.text import tr


def prayer_source_faults(project: Project) -> Iterator[Fault]:
    """One fault for each station that lacks windows, or one in all if every station does."""
    praying = [
        (number, project.journeys[train.name])
        for number, train in enumerate(project.trains, FIRST_DATA_ROW)
        if train.prays and train.name in project.journeys
    ]
    if not praying:
        return
    calendar, stations = project.railway.prayers, project.network.stations
    if project.settings.date is None and not calendar.has_given_windows:
        number, journey = praying[0]
        problem = tr("Train {train} prays, but there are no prayer windows.", train=journey.train.name)
        remedy = tr("Set the date and the stations' coordinates, or fill in PrayerWindows.")
        yield Fault(problem, remedy, "Trains", number, "prays")
        return

    given = {row.station for row in project.prayer_windows}

    @cache
    def covered(day: int) -> set[str]:
        return {code for time in calendar.between(day * DAY, (day + 1) * DAY) for code in time.windows}

    rows = {station.code: number for number, station in enumerate(project.stations, FIRST_DATA_ROW)}
    reported = set()
    for _, journey in praying:
        rooms = (code for code in journey.stations[1:-1] if stations[code].prayer_room)
        for code in (journey.stations[0], *rooms, journey.stations[-1]):
            if None in given or code in given or code in reported:
                continue
            if code not in covered(journey.train.earliest_departure // DAY):
                reported.add(code)
                yield _no_windows(project, code, journey.train.name, rows[code])


def _no_windows(project: Project, code: str, train: str, row: int) -> Fault:
    station = project.network.stations[code]
    problem = tr(
        "Train {train} prays, but {station} has no prayer windows.",
        train=train,
        station=project.network.name(code),
    )
    if project.settings.date is None:
        remedy = tr("Add its rows to PrayerWindows, or set the date and its coordinates.")
    elif station.latitude is None or station.longitude is None:
        remedy = tr("Give it a latitude and a longitude, or add its rows to PrayerWindows.")
    else:
        remedy = tr("The sun does not rise or set there on that date; add its rows to PrayerWindows.")
    return Fault(problem, remedy, "Stations", row, "latitude")
