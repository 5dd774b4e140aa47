"""Bringing one table, from a CSV file or a spreadsheet, into a project that is already open."""

from pathlib import Path

from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.files.published.service import unknown_name
from railgui.files.sheets import read_sheets
from railgui.files.workbook.reader import Reading, read_tables
from railgui.files.workbook.recognition import SHEET_NAMES, table_named


def import_table(
    project: Project, path: str | Path, sheet: str | None = None, keep_rows: bool = False
) -> Reading:
    """The project with the file's table in place of its own; a workbook brings all its tables.

    Without `sheet`, the table is known by the file's name, or else by its headers. With `keep_rows`,
    the project's rows stay, except those that the file has a new version of.
    """
    name, sheets = Path(path).name, read_sheets(path, fill_merged=True)
    if sheet is not None:
        if (table := table_named(sheet)) is None:
            raise unknown_name(tr("There is no table “{title}”.", title=sheet), sheet, SHEET_NAMES)
        if len(sheets) == 1:
            sheets = {table: next(iter(sheets.values()))}
        else:
            sheets = {title: rows for title, rows in sheets.items() if table_named(title) == table}
    return read_tables(sheets, name, project, keep_rows=keep_rows)
