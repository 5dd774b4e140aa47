"""Writing the sheets that are read back: the settings, the tables and the timetables."""

from typing import Any

from railgui.domain.clock import MINUTE, written_clock
from railgui.domain.columns import Column, Kind
from railgui.domain.project import Project
from railgui.domain.results import Clock
from railgui.files.cells import LIST_KINDS, format_cell
from railgui.files.notation import Dated, mistyped_times
from railgui.files.workbook.manifest import MANIFEST, manifest_rows
from railgui.files.workbook.midnight import wrapped_times
from railgui.files.workbook.pages import Book
from railgui.files.workbook.records import (
    ROW_TABLES,
    SETTING_COLUMNS,
    SETTINGS,
    Records,
    records_of,
    settings_of,
)


def add_input_sheets(book: Book, project: Project) -> None:
    """Settings, and every table that has rows."""
    values = settings_of(project)
    rows = [(column.name, cell_value(column, values[column.name])) for column in SETTING_COLUMNS]
    book.add_page(SETTINGS).add_table(("setting", "value"), rows)

    records = {sheet: records_of(project, table) for sheet, table in ROW_TABLES.items()}
    for sheet, position, field, _ in wrapped_times(records, lambda: project):
        records[sheet][position][field] = Dated(records[sheet][position][field])
    _spell_out_doubtful_times(records)
    for sheet, table in ROW_TABLES.items():
        if records[sheet]:
            columns = table.columns
            cells = [[cell_value(column, row[column.field]) for column in columns] for row in records[sheet]]
            book.add_page(sheet).add_table([column.name for column in columns], cells)


def _spell_out_doubtful_times(records: Records) -> None:
    """As text, since the reader would take such a lone time for a slip of typing."""
    cells = [
        (row, column.field)
        for sheet, table in ROW_TABLES.items()
        for column in table.columns
        if column.kind is Kind.CLOCK
        for row in records[sheet]
        if row[column.field] is not None
    ]
    doubtful = mistyped_times({row[field] for row, field in cells}, ())
    for row, field in cells if doubtful else ():
        if row[field] in doubtful:
            row[field] = Dated(row[field])


def add_manifest(book: Book, results: list[str], project: Project) -> None:
    page = book.add_page(MANIFEST)
    page.sheet.sheet_state = "hidden"
    for row in manifest_rows(results, project.variants):
        page.add(row)


def cell_value(column: Column, value: Any) -> object:
    if value is None or (isinstance(value, str | tuple) and not value):
        return None
    if isinstance(value, Dated):  # as a number, it would be read otherwise
        return f"{written_clock(value)} +0"
    if column.kind is Kind.CLOCK:
        return Clock(value)
    if column.kind is Kind.MINUTES:
        return round(value / MINUTE, 4)
    if column.kind in (Kind.FLAG, Kind.WEEKDAYS, *LIST_KINDS):
        return format_cell(column, value)
    return value
