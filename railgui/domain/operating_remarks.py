"""Days, works, connections and tracks that have no effect. Each kind is named once, at its first row."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.text import tr


def operating_remarks(project: Project) -> Iterator[Fault]:
    yield from _first_days(project) if project.settings.daily else _days_that_do_not_repeat(project)
    yield from _idle_connections(project)
    yield from _zero_headways(project)
    yield from _tracks(project)
    yield from _at_first(
        (row.placed_at is not None and not row.floats for row in project.closures),
        tr("Only a closure with a duration is placed; this one lasts from start to end."),
        "Closures",
        "placed_at",
    )
    yield from _at_first(
        (row.extra is not None and row.speed_kmh is not None for row in project.restrictions),
        tr("The extra minutes are used, and the speed is not."),
        "Restrictions",
        "speed_kmh",
    )


def _at_first(rows: Iterable[bool], problem: str, sheet: str, column: str, remedy: str = "") -> list[Fault]:
    number = next((number for number, meant in enumerate(rows, FIRST_DATA_ROW) if meant), None)
    return [] if number is None else [Fault(problem, remedy, sheet, number, column)]


def _days_that_do_not_repeat(project: Project) -> Iterator[Fault]:
    problem = tr("This has no effect, since the timetable does not repeat.")
    remedy = tr("Set repeats to daily.")
    if project.settings.valid_until is not None:
        yield Fault(problem, remedy, "Settings", column="valid_until")
    for table in TABLES.values():
        for column in table.columns:
            if column.name in ("days", "every_days", "first_day", "feeder_days_before"):
                filled = (getattr(row, column.field) != column.default for row in table.of(project))
                yield from _at_first(filled, problem, table.sheet, column.name, remedy)


def _first_days(project: Project) -> list[Fault]:
    return _at_first(
        (train.first_day > train.every_days for train in project.trains),
        tr("The first day is beyond every_days. The days come round again, so the train runs before it too."),
        "Trains",
        "first_day",
    )


def _idle_connections(project: Project) -> Iterator[Fault]:
    binding = {transfer.connection for transfer in project.railway.transfers}
    for number, row in enumerate(project.connections, FIRST_DATA_ROW):
        feeder, train = project.journeys.get(row.feeder), project.journeys.get(row.train)
        if row in binding or feeder is None or train is None:
            continue
        if row.station not in feeder.stations[1:] or row.station not in train.stations[:-1]:
            problem = tr("This connection never binds: the feeder starts there, or the train ends there.")
            yield Fault(
                problem,
                tr("Check the station, and which train is the feeder."),
                "Connections",
                number,
                "station",
            )
        else:
            problem = tr(
                "This connection never binds: the days of the two trains do not bring them together."
            )
            yield Fault(problem, tr("Check their days."), "Connections", number, "feeder_days_before")


def _zero_headways(project: Project) -> list[Fault]:
    stations = {station.code: station for station in project.stations}
    unspaced = {
        (start, end)
        for section in project.sections
        for start, end in ((section.start, section.end), (section.end, section.start))
        if section.signalling == "headway" and {start, end} <= stations.keys()
        if not stations[start].departure_headway and not stations[end].arrival_headway
    }
    used: dict[tuple[str, str], set[str]] = {}
    for name, journey in project.journeys.items() if unspaced else ():
        for leg in unspaced.intersection(pairwise(journey.stations)):
            used.setdefault(leg, set()).add(name)
    shared = {frozenset(leg) for leg, trains in used.items() if len(trains) > 1}
    return _at_first(
        (frozenset((section.start, section.end)) in shared for section in project.sections),
        tr("The headways are 0 on this section, so trains may run through it at the very same time."),
        "Sections",
        "signalling",
        tr("Give the stations departure and arrival headways, or use block signalling."),
    )


def _tracks(project: Project) -> Iterator[Fault]:
    named = project.network.station_tracks
    yield from _at_first(
        (row.code in named and row.tracks not in (None, len(named[row.code])) for row in project.stations),
        tr("This count is not used: the station's rows in StationTracks give another."),
        "Stations",
        "tracks",
    )
    yield from _at_first(
        (
            bool(call.track) and call.station not in named
            for run in project.timetable.runs.values()
            for call in run
        ),
        tr("This track is a label only, since the station has no rows in StationTracks."),
        "Timetable",
        "track",
    )
