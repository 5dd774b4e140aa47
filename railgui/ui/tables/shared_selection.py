"""Which rows of a table stand for the document's selection, and the reverse."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from railgui.domain.edits.references import SECTIONS, STATIONS, TRAINS
from railgui.domain.edits.work_rows import WORK_TABLES, WorkKey
from railgui.domain.tables import Table
from railgui.ui.document import Selection


def selected_positions(table: Table, rows: Sequence[Any], selection: Selection) -> set[int] | None:
    """None for a table whose rows no other view shows."""
    if table is TRAINS:
        names = set(selection.trains)
        return {at for at, train in enumerate(rows) if train.name in names}
    if table is STATIONS:
        return {at for at, station in enumerate(rows) if station.code == selection.station}
    if table is SECTIONS:
        return {at for at, row in enumerate(rows) if {row.start, row.end} == {*(selection.section or ())}}
    if table in WORK_TABLES:
        return {selection.work.position} if selection.work and selection.work.table is table else set()
    return None


def names_a_row(table: Table, selection: Selection) -> bool:
    return bool(
        {TRAINS: selection.trains, STATIONS: selection.station, SECTIONS: selection.section}.get(table)
    )


def with_rows(selection: Selection, table: Table, chosen: Mapping[int, Any]) -> Selection:
    """The selection once these rows, by position, are chosen. A place leaves the train chosen, to show its route."""
    rows = list(chosen.values())
    if table in WORK_TABLES and rows:
        return Selection(work=WorkKey(table, next(iter(chosen))))
    if table is TRAINS:
        names = tuple(train.name for train in rows)
        return selection if names == selection.trains else replace(selection, trains=names, position=None)
    if table is STATIONS and rows:
        return Selection(selection.trains, station=rows[0].code)
    if table is SECTIONS and rows:
        return Selection(selection.trains, section=(rows[0].start, rows[0].end))
    return selection
