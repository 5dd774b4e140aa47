"""Add and move stations, and join them by sections."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from railgui.domain.edits.references import CLOSURES, SECTIONS, STATIONS, map_rows, names_in, unused_name
from railgui.domain.edits.routes import follow_routes, keep_routes, routes_of
from railgui.domain.faults import Fault, InputError
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.works import Effect

DEFAULT_LENGTH_KM = 10.0
CODE_LETTERS = 3


def station_code(name: str, taken: Collection[str]) -> str:
    """TEH for Tehran, then TEH2; S4 for Station 4."""
    letters = "".join(filter(str.isalpha, name)).upper() or "S"
    digits = "".join(filter(str.isdecimal, name))
    code = letters[0] + digits if digits else letters[:CODE_LETTERS]
    return unused_name(code if digits or code not in taken else f"{code}2", taken)


def next_station_name(project: Project) -> str:
    name = tr("Station {number}", number=len(project.stations) + 1)
    return unused_name(name, {station.name for station in project.stations})


def new_station(project: Project, name: str = "", **fields: Any) -> Station:
    name = name.strip() or next_station_name(project)
    return Station(station_code(name, set(names_in(project, STATIONS))), name, **fields)


def new_section(project: Project, start: str, end: str) -> Section:
    """A section equipped like one that it continues."""
    neighbours = project.network.neighbours
    beside = [*neighbours.get(start, {}).values(), *neighbours.get(end, {}).values()]
    if not beside:
        return Section(start, end, 1, DEFAULT_LENGTH_KM)
    return replace(beside[0], start=start, end=end, length_km=DEFAULT_LENGTH_KM)


def add_station(project: Project, station: Station, joined_to: str | None = None) -> Project:
    project = replace(project, stations=(*project.stations, station))
    return project if joined_to is None else join_stations(project, joined_to, station.code)


def add_line(
    project: Project, stops: Sequence[tuple[str, float | None]], tracks: int, start: str | None = None
) -> Project:
    """Join stations in a row. Each is a name and its distance from the one before; known names are reused."""
    stations, sections = list(project.stations), list(project.sections)
    codes = {station.code for station in stations}
    known = {station.name: station.code for station in stations} | {code: code for code in codes}
    joined = {frozenset((section.start, section.end)) for section in sections}
    for name, length_km in stops:
        if name not in known:
            known[name] = station_code(name, codes)
            codes.add(known[name])
            stations.append(Station(known[name], name))
        end = known[name]
        if start is not None and start != end and frozenset((start, end)) not in joined:
            joined.add(frozenset((start, end)))
            sections.append(
                Section(start, end, tracks, DEFAULT_LENGTH_KM if length_km is None else length_km)
            )
        start = end
    return _rebuilt(project, replace(project, stations=tuple(stations), sections=tuple(sections)))


def join_stations(project: Project, start: str, end: str) -> Project:
    network = project.network
    if start == end:
        raise InputError(Fault(tr("A section joins two different stations.")))
    if network.joins(start, end):
        problem = tr(
            "{start} and {end} are already joined.", start=network.name(start), end=network.name(end)
        )
        raise InputError(Fault(problem))
    return _rebuilt(project, replace(project, sections=(*project.sections, new_section(project, start, end))))


def set_tracks(project: Project, route: Sequence[str], tracks: int) -> Project:
    sections = {project.network.section(*leg) for leg in pairwise(route)}
    changed = map_rows(project, SECTIONS, lambda row: replace(row, tracks=tracks) if row in sections else row)
    return with_closable_tracks(changed)


def with_closable_tracks(project: Project) -> Project:
    """Where a section has become single track, closing one track closes it."""
    effect_of = project.railway.works.effect_of
    return map_rows(
        project, CLOSURES, lambda row: replace(row, tracks="all") if effect_of(row) is Effect.CLOSED else row
    )


def place_stations(project: Project, places: Mapping[str, tuple[float, float] | None]) -> Project:
    """Fix stations in the diagram, or with None leave their place to the automatic layout."""

    def placed(station: Station) -> Station:
        x, y = places.get(station.code, (station.x, station.y)) or (None, None)
        return station if (x, y) == (station.x, station.y) else replace(station, x=x, y=y)

    return map_rows(project, STATIONS, placed)


def _rebuilt(before: Project, after: Project) -> Project:
    routes = routes_of(before)
    return follow_routes(keep_routes(after, routes), routes)
