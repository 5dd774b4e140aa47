"""Follow the names of stations, trains and locomotives through every table and timetable."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from railgui.domain.columns import Column, Kind
from railgui.domain.project import Project
from railgui.domain.tables import TABLES, Table
from railgui.domain.timetable import Run, Timetable

STATIONS, SECTIONS, TRAINS, LOCOMOTIVES = (
    TABLES[sheet] for sheet in ("Stations", "Sections", "Trains", "Locomotives")
)
STATION_TRACKS, CLOSURES = TABLES["StationTracks"], TABLES["Closures"]

# The tables whose rows have a name, and the kinds of column that hold such a name.
REFERRING_KINDS = {
    STATIONS: (Kind.STATION, Kind.STATIONS),
    TRAINS: (Kind.TRAIN, Kind.TRAIN_OR_CLASS),
    LOCOMOTIVES: (Kind.LOCOMOTIVE, Kind.NAMES),
}


def names_in(project: Project, table: Table) -> list[str]:
    return [getattr(row, table.key[0]) for row in table.of(project)]


def fields_of(table: Table, *kinds: Kind) -> list[str]:
    return [column.field for column in table.columns if column.kind in kinds]


def map_rows(project: Project, table: Table, change: Callable[[Any], Any]) -> Project:
    """Replace each row by `change(row)`, dropping it for None. An unchanged table stays the same object."""
    rows = table.of(project)
    changed = tuple(row for row in map(change, rows) if row is not None)
    return project if changed == rows else table.put(project, changed)


def map_timetables(project: Project, change: Callable[[Timetable], Timetable]) -> Project:
    return replace(project, timetable=change(project.timetable), forecast=change(project.forecast))


def rename_references(project: Project, named: Table, names: Mapping[str, str]) -> Project:
    """Make everything that refers to an old name refer to the new one."""
    if not names:
        return project

    def new(name: Any) -> Any:
        return tuple(map(new, name)) if isinstance(name, tuple) else names.get(name, name)

    project = _map_references(project, named, names, lambda _, value: new(value))
    return map_timetables(project, lambda timetable: _renamed(timetable, named, new))


def rename_classes(project: Project, names: Mapping[str, str]) -> Project:
    """In the trains, and wherever a row is for a class."""
    used = {train.train_class for train in project.trains}
    names = {old: new for old, new in names.items() if old in used and old != new}
    for table in TABLES.values():
        for field in ["train_class"] if table is TRAINS else fields_of(table, Kind.TRAIN_OR_CLASS):

            def renamed(row: Any, field: str = field) -> Any:
                return replace(row, **{field: names[old]}) if (old := getattr(row, field)) in names else row

            project = map_rows(project, table, renamed)
    return project


def rename_locomotive_classes(project: Project, names: Mapping[str, str]) -> Project:
    """In the fleet, and in the trains that ask for a class."""
    fleet = tuple(
        replace(unit, locomotive_class=names.get(unit.locomotive_class, unit.locomotive_class))
        for unit in project.locomotives
    )
    trains = tuple(
        replace(train, locomotives=tuple(names.get(name, name) for name in train.locomotives))
        for train in project.trains
    )
    return project if fleet == project.locomotives else replace(project, locomotives=fleet, trains=trains)


def drop_references(project: Project, named: Table, names: Collection[str]) -> Project:
    """Delete the rows that cannot stand without these names, and take the names out of the others."""

    def without(column: Column, value: Any) -> Any:
        # A blank means every station, every train or any locomotive, which the user never said.
        if column.kind is Kind.NAMES:
            return tuple(name for name in value if name not in names) or value
        if column.kind is Kind.STATIONS:
            return tuple(name for name in value if name not in names)
        return None if column.kind is Kind.LOCOMOTIVE and not column.required else _DROP

    project = _map_references(project, named, names, without)
    if named is TRAINS:
        return map_timetables(project, lambda timetable: timetable.without(names))
    if named is LOCOMOTIVES:
        return map_timetables(project, lambda timetable: _without_locomotives(timetable, names))
    return project


def unused_name(wanted: str, taken: Collection[str], step: int = 1) -> str:
    """`wanted`, or the next in its series: 101 leads to 102, IC-09 to IC-10, Express to Express 2."""
    stem = wanted.rstrip("0123456789")
    digits = wanted[len(stem) :]
    stem, number = (stem, int(digits)) if digits else (f"{stem} ", 1)
    while wanted in taken:
        number += step if digits else 1
        wanted = f"{stem}{number:0{len(digits)}d}"
    return wanted


_DROP = object()


def _map_references(
    project: Project, named: Table, names: Iterable[str], change: Callable[[Column, Any], Any]
) -> Project:
    wanted = set(names)
    # Where a column takes a name or a class, a word that is both goes on meaning the class.
    classes = {
        Kind.TRAIN_OR_CLASS: {train.train_class for train in project.trains},
        Kind.NAMES: {locomotive.locomotive_class for locomotive in project.locomotives},
    }
    for table in TABLES.values():
        columns = [
            (column, wanted - classes.get(column.kind, set()))
            for column in table.columns
            if column.kind in REFERRING_KINDS[named]
        ]

        def changed(row: Any, columns: list[tuple[Column, set[str]]] = columns) -> Any:
            values = {
                column.field: change(column, value)
                for column, meant in columns
                if (value := getattr(row, column.field))
                and not meant.isdisjoint(value if isinstance(value, tuple) else (value,))
            }
            if not values:
                return row
            return None if _DROP in values.values() else replace(row, **values)

        if columns:
            project = map_rows(project, table, changed)
    return project


def _renamed(timetable: Timetable, named: Table, new: Callable[[str], str]) -> Timetable:
    if named is TRAINS:
        return replace(
            timetable,
            runs={new(name): run for name, run in timetable.runs.items()},
            hauled_by={new(name): unit for name, unit in timetable.hauled_by.items()},
            cancelled=frozenset(map(new, timetable.cancelled)),
        )
    if named is LOCOMOTIVES:
        return replace(
            timetable,
            hauled_by={name: new(unit) for name, unit in timetable.hauled_by.items()},
            light_moves=tuple(replace(m, locomotive=new(m.locomotive)) for m in timetable.light_moves),
        )

    def calls(run: Run) -> Run:
        return tuple(c if new(c.station) == c.station else c._replace(station=new(c.station)) for c in run)

    return replace(
        timetable,
        runs={name: calls(run) for name, run in timetable.runs.items()},
        light_moves=tuple(replace(move, calls=calls(move.calls)) for move in timetable.light_moves),
    )


def _without_locomotives(timetable: Timetable, names: Collection[str]) -> Timetable:
    return replace(
        timetable,
        hauled_by={train: unit for train, unit in timetable.hauled_by.items() if unit not in names},
        light_moves=tuple(move for move in timetable.light_moves if move.locomotive not in names),
    )
