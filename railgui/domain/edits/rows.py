"""Change and add rows of any table."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from railgui.domain.clock import HOUR
from railgui.domain.edits.network import next_station_name, station_code
from railgui.domain.edits.references import (
    CLOSURES,
    REFERRING_KINDS,
    SECTIONS,
    STATION_TRACKS,
    STATIONS,
    TRAINS,
    names_in,
    rename_references,
    unused_name,
)
from railgui.domain.edits.routes import follow_routes, keep_routes, routes_of
from railgui.domain.edits.suggestions import Focus, Values, suggest
from railgui.domain.edits.tracks import follow_tracks
from railgui.domain.edits.trains import NUMBER_STEP, repeat_trains, taken_names, with_run_times, with_speeds
from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.infrastructure import Closure
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.tables import Table
from railgui.domain.text import tr

_PRAYER_FIELDS = {"prayer_room", "prayer_stop", "prays"}
_ROUTE_FIELDS = {SECTIONS: {"start", "end", "length_km"}, TRAINS: {"name", "origin", "destination", "via"}}


def change_rows(project: Project, table: Table, changes: Mapping[int, Values]) -> Project:
    """Set fields of rows, by position. A new name is followed through the whole project."""
    rows = list(table.of(project))
    for position, values in changes.items():
        rows[position] = replace(rows[position], **_completed(table, rows[position], values))
        if table is CLOSURES and "placed_at" not in values:
            rows[position] = _placed_inside(rows[position])
    after = table.put(project, tuple(rows))
    if table is STATION_TRACKS:
        return _with_changed_tracks(project, after)
    if table in REFERRING_KINDS:
        _require_unique_names(project, after, table)
        old, new = names_in(project, table), names_in(after, table)
        staying = {a for a, b in zip(old, new, strict=True) if a == b}
        names = {a: b for a, b in zip(old, new, strict=True) if a not in staying}
        after = rename_references(after, table, names)
    if table in (STATIONS, TRAINS) and any(_PRAYER_FIELDS & values.keys() for values in changes.values()):
        after = replace(after, timetable=mark_prayers(after, after.timetable))
    if not any(_ROUTE_FIELDS.get(table, set()) & values.keys() for values in changes.values()):
        return after
    routes = routes_of(project)
    if table is TRAINS:
        routes = {names.get(name, name): route for name, route in routes.items()}
    return follow_routes(keep_routes(after, routes) if table is SECTIONS else after, routes)


def add_row(
    project: Project, table: Table, given: Values | None = None, focus: Focus | None = None
) -> Project:
    """Append a row with these values, and a suggestion in every other cell that needs or deserves one."""
    values = suggest(project, table, given or {}, focus or Focus())
    after = _appended(project, table, values, [given or {}])
    return with_run_times(after, after.trains[-1].name) if table is TRAINS else after


def add_rows(project: Project, table: Table, given: Sequence[Values], focus: Focus | None = None) -> Project:
    """Append rows from elsewhere. Only what they cannot do without is suggested."""
    if not given:
        return project
    needed = {column.field for column in table.columns if column.required}
    suggested = suggest(project, table, {}, focus or Focus())
    after = _appended(project, table, {field: suggested[field] for field in needed}, given)
    if table is TRAINS:
        return with_speeds(after, names_in(after, table)[len(project.trains) :])
    return after


def paste_rows(
    project: Project,
    table: Table,
    changes: Mapping[int, Values],
    added: Sequence[Values],
    focus: Focus | None = None,
) -> Project:
    """Change some rows and append others.

    Names pasted alone rename their rows. Whole rows that come back sorted, or with one inserted,
    go to the rows of their names, so that no train ends up with the stops of another.
    """
    key, block = table.key[:1], [*changes.values(), *added]
    if table in REFERRING_KINDS and all(len(values) > 1 and key[0] in values for values in block):
        names, pasted = names_in(project, table), {values[key[0]] for values in block}
        own = {names[position]: position for position in changes}
        free = {position for position in changes if names[position] not in pasted}
        lines = list(zip_longest(changes, block))
        changes, added = {}, []
        for position, values in lines:
            target = own.pop(values[key[0]], position if position in free else None)
            if target is None:
                added.append(values)
            else:
                changes[target] = values
    return add_rows(change_rows(project, table, changes) if changes else project, table, added, focus)


def duplicate_rows(project: Project, table: Table, positions: Sequence[int]) -> Project:
    """Append copies. A named row gets the next free name; a train goes an hour later, with its stops."""
    rows = [table.of(project)[position] for position in positions]
    if table is TRAINS:
        return repeat_trains(project, [train.name for train in rows], HOUR)
    if table in REFERRING_KINDS:
        taken, key = set(names_in(project, table)), table.key[0]
        for at, row in enumerate(rows):
            rows[at] = replace(row, **{key: unused_name(getattr(row, key), taken)})
            taken.add(getattr(rows[at], key))
    if table is STATION_TRACKS:
        return add_rows(project, table, [{k: v for k, v in vars(row).items() if k != "name"} for row in rows])
    return table.put(project, (*table.of(project), *rows))


def change_settings(project: Project, group: Table, values: Values) -> Project:
    return group.put(project, replace(group.of(project), **values))


def _completed(table: Table, row: Any, values: Values) -> Values:
    """A departure window moves along when its start is set beyond its end, or more than an hour earlier."""
    earliest = values.get("earliest_departure") if table is TRAINS else None
    if earliest is None or row.latest_departure is None:
        return values
    if row.earliest_departure - HOUR <= earliest <= row.latest_departure:
        return values
    return {"latest_departure": earliest + max(0, row.latest_departure - row.earliest_departure)} | values


def _placed_inside(closure: Closure) -> Closure:
    """A floating closure is pushed along by the ends of its window."""
    if closure.duration is None or closure.placed_at is None:
        return replace(closure, placed_at=None)
    return replace(
        closure, placed_at=max(closure.begins, min(closure.placed_at, closure.ends - closure.duration))
    )


def _with_changed_tracks(before: Project, after: Project) -> Project:
    """Calls are found by their track's name, so a second of one name is refused."""
    keys = [(row.station, row.name) for row in after.station_tracks]
    names, counts = {}, Counter(keys)
    for position, (old, key) in enumerate(zip(before.station_tracks, keys, strict=True)):
        if (old.station, old.name) != key and counts[key] > 1:
            problem = tr("“{name}” is already in use.", name=key[1])
            raise InputError(
                Fault(problem, tr("Choose another."), "StationTracks", position + FIRST_DATA_ROW, "track")
            )
        if old.station == key[0]:
            names[old.station, old.name] = key[1]
    return follow_tracks(before, after, names)


def _appended(project: Project, table: Table, suggested: Values, given: Sequence[Values]) -> Project:
    key = table.key[0] if table in REFERRING_KINDS else None
    taken = set(names_in(project, table)) if key else set()
    taken |= taken_names(project) if table is TRAINS else set()
    taken.update(values[key] for values in given if key and key in values)
    rows: list[Any] = []
    for values in given:
        if table is STATIONS:
            name = values.get("name") or values.get("code") or next_station_name(project)
            values = {"code": station_code(name, taken), "name": name} | values
        elif key and key not in values:
            suggested[key] = unused_name(suggested[key], taken, NUMBER_STEP if table is TRAINS else 1)
        if table is STATION_TRACKS and "name" not in values:
            station = values.get("station", suggested["station"])
            used = {row.name for row in (*project.station_tracks, *rows) if row.station == station}
            values = {"name": unused_name("1", used)} | values
        values = suggested | values
        _require_filled(table, values)
        taken.update([values[key]] if key else [])
        rows.append(table.row_type(**values))
    after = table.put(project, (*table.of(project), *rows))
    if key:
        _require_unique_names(project, after, table)
    if table is SECTIONS:
        routes = routes_of(project)
        return follow_routes(keep_routes(after, routes), routes)
    return follow_tracks(project, after) if table is STATION_TRACKS else after


def _require_filled(table: Table, values: Values) -> None:
    for column in table.columns:
        if column.required and values[column.field] is None:
            problem = tr("There is nothing to choose for “{column}” yet.", column=tr(column.label))
            remedy = tr("First add the stations, sections, trains or locomotives that the row is about.")
            raise InputError(Fault(problem, remedy, table.sheet, column=column.name))


def _require_unique_names(before: Project, after: Project, table: Table) -> None:
    """Rows are found by name, so a second of one name is refused and not merely marked."""
    old, new = names_in(before, table), names_in(after, table)
    old_counts, counts = Counter(old), Counter(new)
    faults = [
        Fault(
            tr("“{name}” is already in use.", name=name),
            tr("Choose another."),
            table.sheet,
            position + FIRST_DATA_ROW,
            table.columns[0].name,
        )
        for position, name in enumerate(new)
        if counts[name] > max(1, old_counts[name]) and old[position : position + 1] != [name]
    ]
    if faults:
        raise InputError(faults)
