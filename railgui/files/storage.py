"""Opening and saving projects. The file's extension says whether it is a workbook or a project file."""

import csv
import io
import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from railgui.domain.clock import written_clock
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.remarks import remarks
from railgui.domain.results import Cell, Clock, Report
from railgui.domain.text import join_names, tr
from railgui.domain.validation import validate
from railgui.files.backups import keep_backup, own_sheets
from railgui.files.project_file import decode_project, encode_project
from railgui.files.reading import read_bytes
from railgui.files.safe_write import SaveError, explained, fingerprint_of, require_writable, write_atomically
from railgui.files.sheets import CSV_SUFFIXES, SPREADSHEET_SUFFIXES, parse_sheets
from railgui.files.workbook.reader import read_tables

PROJECT_SUFFIX = ".railgui"
WORKBOOK_SUFFIX = ".xlsx"
OPENABLE_SUFFIXES = (PROJECT_SUFFIX, *SPREADSHEET_SUFFIXES, *CSV_SUFFIXES)


@dataclass(frozen=True)
class Opened:
    project: Project
    notes: tuple[Fault, ...]  # what was ignored or assumed
    faults: tuple[Fault, ...]  # what must be mended before solving, at its place in the file
    fingerprint: str  # of the bytes read; give it to `save` as `expected`


def open_file(path: str | Path) -> Opened:
    """Open a project, finished or not. Raises InputError only if some of the file cannot be read."""
    path = Path(path)
    if path.suffix.lower() not in OPENABLE_SUFFIXES:
        problem = tr("{file} is neither a workbook nor a project file.", file=path.name)
        remedy = tr("Choose a file that ends in one of: {suffixes}.", suffixes=" ".join(OPENABLE_SUFFIXES))
        raise InputError(Fault(problem, remedy))
    data = read_bytes(path)
    if is_project_file(path):
        project = decode_project(data, path.name)
        faults = tuple(validate(project))
        return Opened(project, () if faults else tuple(remarks(project)), faults, fingerprint_of(data))
    reading = read_tables(parse_sheets(data, path, fill_merged=True), path.name)
    return Opened(reading.project, reading.notes, reading.faults, fingerprint_of(data))


def load(path: str | Path) -> Project:
    """The project in a file. A workbook must be free of faults; a project file may be unfinished."""
    opened = open_file(path)
    if opened.faults and not is_project_file(path):
        raise InputError(opened.faults)
    return opened.project


def save(
    project: Project,
    path: str | Path,
    *,
    reports: Sequence[Report] = (),
    picture: bytes | None = None,
    expected: str | None = None,
) -> str:
    """Save safely and return the file's fingerprint. Only a workbook takes the reports and the PNG picture.

    With `expected`, raises ChangedOnDiskError if the file no longer has that fingerprint. Without it,
    a workbook that holds the user's own sheets is first copied to a backup.
    """
    require_savable(path)
    if is_project_file(path):
        return write_atomically(path, encode_project(project), expected=expected)
    from railgui.files.workbook.writer import workbook_bytes

    return _write_workbook(path, lambda: workbook_bytes(project, reports, picture), expected)


def save_reports(reports: Sequence[Report], path: str | Path) -> None:
    """Results alone: a workbook with a sheet for each, or a CSV file with one below another."""
    _require_suffix(path, WORKBOOK_SUFFIX, ".csv")
    if Path(path).suffix.lower() == ".csv":
        write_atomically(path, _csv_bytes(reports))
        return
    from railgui.files.workbook.writer import reports_bytes

    _write_workbook(path, lambda: reports_bytes(reports), rewritten=[report.sheet for report in reports])


def save_template(path: str | Path) -> None:
    """An empty workbook with every sheet, explanations and drop-down lists."""
    _require_suffix(path, WORKBOOK_SUFFIX)
    from railgui.files.workbook.template import template_bytes

    _write_workbook(path, template_bytes)


def is_project_file(path: str | Path) -> bool:
    return Path(path).suffix.lower() == PROJECT_SUFFIX


def require_savable(path: str | Path) -> None:
    _require_suffix(path, WORKBOOK_SUFFIX, PROJECT_SUFFIX)


def _require_suffix(path: str | Path, *suffixes: str) -> None:
    if Path(path).suffix.lower() not in suffixes:
        problem = tr("{file} is not a kind of file that can be written here.", file=Path(path).name)
        raise SaveError(
            Fault(problem, tr("End the name in one of: {suffixes}.", suffixes=" ".join(suffixes)))
        )
    require_writable(path)


def _write_workbook(
    path: str | Path, build: Callable[[], bytes], expected: str | None = None, rewritten: Sequence[str] = ()
) -> str:
    try:
        data = build()
    except OSError as error:  # sheets are built in temporary files
        raise SaveError(explained(Path(path), error)) from error
    if expected is None and (own := own_sheets(path, rewritten)):
        note = tr(
            "{file} held sheets of your own ({sheets}). A copy of it is kept as {copy}.",
            file=Path(path).name,
            sheets=join_names(own),
            copy=keep_backup(Path(path)).name,
        )
        logging.getLogger(__name__).warning(tr("Note: {note}", note=note))
    return write_atomically(path, data, expected=expected)


def _csv_bytes(reports: Sequence[Report]) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    for report in reports:
        rows = [report.headers, *report.rows]
        writer.writerows(
            map(_csv_cell, row) for row in (rows if len(reports) == 1 else [[report.title], *rows, []])
        )
    return stream.getvalue().encode("utf-8-sig", errors="replace")  # Excel needs the mark to see UTF-8


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, Clock):
        return written_clock(cell)
    if isinstance(cell, bool):
        return tr("yes") if cell else tr("no")
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell
