"""Tables of what differs between two variants. Every change is the present variant's less the other's."""

from collections.abc import Iterator, Sequence
from typing import Any

from railgui.domain.clock import format_clock, format_date
from railgui.domain.columns import Column, Kind
from railgui.domain.day_names import weekdays_text
from railgui.domain.measures import lost_minutes, objective, unbooked_stands
from railgui.domain.project import Project
from railgui.domain.results import Cell, Clock, Minutes, Report
from railgui.domain.tables import SETTING_GROUPS, TABLES, Table
from railgui.domain.text import tr
from railgui.domain.timetable import Run
from railgui.domain.variants import variant_name
from railgui.files.cells import format_cell

Figures = dict[str, float]
Row = tuple[Cell, ...]


def key_figures(project: Project, conflicts: int) -> Figures:
    timetable = project.timetable
    calls = [call for run in timetable.runs.values() for call in run]
    return {
        tr("Trains with times"): len(timetable.runs),
        tr("Cancelled trains"): len(timetable.cancelled),
        tr("Lost minutes"): round(lost_minutes(project, timetable)),
        tr("Unbooked stands"): unbooked_stands(project, timetable),
        tr("Weighted trip minutes"): round(objective(project, timetable)),
        tr("Prayer stops"): sum(call.prayer is not None for call in calls),
        tr("Conflicts"): conflicts,
    }


def figures_report(present: Project, other: Project, ours: Figures, theirs: Figures) -> Report:
    headers = (tr("Figure"), variant_name(present), variant_name(other), tr("Change"))
    rows = [(label, ours[label], theirs[label], ours[label] - theirs[label]) for label in ours]
    return Report("VariantFigures", tr("Key figures"), headers, rows)


def trains_report(present: Project, other: Project) -> Report:
    names = variant_name(present), variant_name(other)
    headers = (
        tr("Train"),
        *(tr("Leaves: {variant}", variant=name) for name in names),
        *(tr("Arrives: {variant}", variant=name) for name in names),
        tr("Trip change (min)"),
        tr("First difference at"),
    )
    rows: list[Row] = []
    for train in dict.fromkeys([*present.timetable.runs, *other.timetable.runs]):
        ours, theirs = present.timetable.runs.get(train, ()), other.timetable.runs.get(train, ())
        if runs_differ(ours, theirs):
            leaves = (Clock(run[0].departure) if run else None for run in (ours, theirs))
            arrives = (Clock(run[-1].arrival) if run else None for run in (ours, theirs))
            longer = Minutes.of(_trip(ours) - _trip(theirs)) if ours and theirs else None
            parting = next((a.station for a, b in zip(ours, theirs, strict=False) if a[:3] != b[:3]), None)
            rows.append((train, *leaves, *arrives, longer, parting and present.network.name(parting)))
    return Report("VariantTrains", tr("Trains that differ: {count}", count=len(rows)), headers, rows)


def inputs_report(present: Project, other: Project) -> Report:
    rows: list[Row] = []
    for group in SETTING_GROUPS:
        columns = [column for column in group.columns if column.field != "variant"]
        changes = _changed_cells(columns, group.of(present), group.of(other))
        rows += [(tr(group.label), None, *change) for change in changes]
    for table in TABLES.values():
        if table.of(present) != table.of(other):
            rows += [(tr(table.label), *change) for change in _changed_rows(table, present, other)]
    headers = (tr("Table"), tr("Row"), tr("Column"), variant_name(present), variant_name(other))
    return Report("VariantInputs", tr("Inputs that differ: {count}", count=len(rows)), headers, rows)


def runs_differ(ours: Run, theirs: Run) -> bool:
    """In stations or times; pins and labels do not count."""
    return ours is not theirs and [call[:3] for call in ours] != [call[:3] for call in theirs]


def _trip(run: Run) -> int:
    return run[-1].arrival - run[0].departure


def _changed_rows(table: Table, present: Project, other: Project) -> Iterator[Row]:
    """Rows are matched by the table's key or, where it has none, by all their cells."""
    key = [column for column in table.columns if not table.key or column.field in table.key]
    ours, theirs = (
        {tuple(getattr(row, column.field) for column in key): row for row in table.of(project)}
        for project in (present, other)
    )
    for values in ours | theirs:
        if ours.get(values) == theirs.get(values):
            continue
        name = " · ".join(filter(None, map(format_cell, key, values)))
        if values in ours and values in theirs:
            yield from (
                (name, *cells) for cells in _changed_cells(table.columns, ours[values], theirs[values])
            )
        else:
            yield (
                name,
                None,
                *(tr("present") if values in rows else tr("absent") for rows in (ours, theirs)),
            )


def _worded(column: Column, value: Any) -> str:
    if value is not None and column.kind is Kind.DATE:
        return format_date(value)
    if value is not None and column.kind in (Kind.CLOCK, Kind.WEEKDAYS):
        return format_clock(value) if column.kind is Kind.CLOCK else weekdays_text(value)
    text = format_cell(column, value)
    return tr(text) if column.kind in (Kind.CHOICE, Kind.FLAG) else text


def _changed_cells(columns: Sequence[Column], ours: Any, theirs: Any) -> Iterator[Row]:
    for column in columns:
        values = getattr(ours, column.field), getattr(theirs, column.field)
        if values[0] != values[1]:
            yield (tr(column.label), *(_worded(column, value) for value in values))
