"""Delete rows with whatever depends on them, and say beforehand what that is."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from railgui.domain.edits.references import (
    REFERRING_KINDS,
    SECTIONS,
    STATION_TRACKS,
    STATIONS,
    TRAINS,
    drop_references,
    map_rows,
    names_in,
)
from railgui.domain.edits.routes import (
    Route,
    along,
    follow_routes,
    routes_of,
    stations_of,
    without_doubling_back,
)
from railgui.domain.edits.sections import can_join_at, join_sections
from railgui.domain.edits.tracks import follow_tracks
from railgui.domain.project import Project
from railgui.domain.row_checks import ON_SECTIONS
from railgui.domain.tables import TABLES, Table
from railgui.domain.text import join_names, tr

_NAMES_LISTED = 8


def delete_rows(project: Project, table: Table, positions: Collection[int]) -> Project:
    rows, doomed = table.of(project), set(positions)
    after = table.put(project, tuple(row for position, row in enumerate(rows) if position not in doomed))
    if table is SECTIONS:
        return _rerouted(_without_section_rows(project, after), routes_of(project))
    if table is STATION_TRACKS:
        return follow_tracks(project, after)
    if table not in REFERRING_KINDS:
        return after
    gone = set(names_in(project, table)) - set(names_in(after, table))
    if table is STATIONS and len(gone) == len(doomed):
        return delete_stations(project, gone)
    return _without_dependants(project, after, table, gone)


def delete_stations(project: Project, codes: Collection[str]) -> Project:
    """The line closes up over a station with two neighbours, and trains that end at one are cut short."""
    project = _cut_short(project, codes)
    # The times are fitted once, to the finished network, and not after each station.
    routes, runs = routes_of(project), project.timetable.runs
    project = replace(project, timetable=replace(project.timetable, runs={}))
    kept = {code for code in names_in(project, STATIONS) if code not in codes}
    for code in [code for code in names_in(project, STATIONS) if code in codes]:
        if can_join_at(project, code) and _lies_between(project, code, kept):
            project = join_sections(project, code)
    after = map_rows(project, STATIONS, lambda station: None if station.code in codes else station)
    after = replace(after, timetable=after.timetable.with_runs(runs))
    return _rerouted(_without_dependants(project, after, STATIONS, codes), routes)


def consequences(before: Project, after: Project, table: Table) -> list[str]:
    """What a deletion from `table` does beyond the rows that were chosen, as sentences."""
    old, new = routes_of(before), routes_of(after)
    changed = [name for name, route in new.items() if old.get(name) and route != old[name]]
    shortened = [n for n in changed if new[n] and (new[n][0], new[n][-1]) != (old[n][0], old[n][-1])]
    diverted = [name for name in changed if not _is_part_of(new[name], old[name])]
    stranded = [name for name in changed if not new[name]]
    deleted = [name for name in old if name not in new and table is not TRAINS]
    passing = [name for name in changed if name not in {*shortened, *diverted, *stranded}]
    unhauled = [n for n in before.timetable.hauled_by if n in new and n not in after.timetable.hauled_by]
    lines = [
        sentence.format(trains=_listed(names))
        for names, sentence in (
            (deleted, tr("Trains deleted: {trains}")),
            (stranded, tr("Trains left without a route: {trains}")),
            (shortened, tr("Trains that start or end at another station: {trains}")),
            (diverted, tr("Trains that take another route: {trains}")),
            (passing, tr("Trains that no longer call there: {trains}")),
            (unhauled, tr("Trains left without a locomotive: {trains}")),
        )
        if names
    ]
    for other in TABLES.values():
        if other not in (table, TRAINS) and (fewer := len(other.of(before)) - len(other.of(after))) > 0:
            lines.append(tr("Rows deleted from {table}: {count}", table=tr(other.label), count=fewer))
    if timed := [name for name in before.timetable.runs if name not in after.timetable.runs]:
        lines.append(tr("Times taken out of the timetable: {trains}", trains=_listed(timed)))
    if table is STATION_TRACKS and (
        moved := [n for n, run in before.timetable.runs.items() if after.timetable.runs[n] != run]
    ):
        lines.append(tr("Trains that lose or change their track: {trains}", trains=_listed(moved)))
    if (fewer := len(before.timetable.light_moves) - len(after.timetable.light_moves)) > 0:
        lines.append(tr("Light moves deleted: {count}", count=fewer))
    return lines


def _rerouted(project: Project, routes: Mapping[str, Route]) -> Project:
    return follow_routes(without_doubling_back(project, routes), routes)


def _is_part_of(route: Route, whole: Route) -> bool:
    """Whether it is the same way, with some stations left out."""
    remaining = iter(whole)
    return all(code in remaining for code in route)


def _listed(names: Sequence[str]) -> str:
    listed = join_names(names[:_NAMES_LISTED])
    more = len(names) - _NAMES_LISTED
    return tr("{names} and {count} more", names=listed, count=more) if more > 0 else listed


def _without_dependants(before: Project, after: Project, table: Table, gone: Collection[str]) -> Project:
    after = drop_references(after, table, gone)
    for other in REFERRING_KINDS:
        if other is not table and (lost := set(names_in(before, other)) - set(names_in(after, other))):
            after = drop_references(after, other, lost)
    return after


def _without_section_rows(before: Project, after: Project) -> Project:
    gone = before.network.tracks.keys() - after.network.tracks.keys()
    for sheet in ON_SECTIONS:
        after = map_rows(after, TABLES[sheet], lambda row: None if (row.start, row.end) in gone else row)
    return after


def _lies_between(project: Project, code: str, kept: Collection[str]) -> bool:
    """Whether the plain line through a station leads to one that stays, both ways."""
    neighbours = project.network.neighbours
    for here in neighbours[code]:
        previous = code
        while here not in kept:
            if len(neighbours[here]) != 2 or here == code:
                return False
            previous, here = here, next(other for other in neighbours[here] if other != previous)
    return True


def _cut_short(project: Project, codes: Collection[str]) -> Project:
    """Make trains start and end at the outermost stations of their routes that stay."""
    routes, trains, runs = routes_of(project), [], {}
    for train in project.trains:
        route = routes[train.name]
        kept = [position for position, code in enumerate(route) if code not in codes]
        if len(kept) > 1 and (kept[0], kept[-1]) != (0, len(route) - 1):
            first, last = kept[0], kept[-1]
            run = project.timetable.runs.get(train.name, ())
            if stations_of(run) == route:
                start, *middle, end = run[first : last + 1]
                runs[train.name] = (
                    start._replace(arrival=start.departure, prayer=None, track=None, track_pinned=False),
                    *middle,
                    end._replace(departure=end.arrival, prayer=None, track=None, track_pinned=False),
                )
            else:
                run = journey.free_run() if (journey := project.journeys.get(train.name)) else ()
            later = run[first].departure - run[0].departure if run else 0
            train = replace(
                along(project.network, train, route[first : last + 1]),
                earliest_departure=train.earliest_departure + later,
                latest_departure=None if train.latest_departure is None else train.latest_departure + later,
                earliest_arrival=train.earliest_arrival if last == len(route) - 1 else None,
            )
        trains.append(train)
    if tuple(trains) == project.trains:
        return project
    after = replace(project, trains=tuple(trains), timetable=project.timetable.with_runs(runs))
    return follow_routes(after, routes)
