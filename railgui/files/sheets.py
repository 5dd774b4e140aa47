"""The raw cells of any spreadsheet or CSV file."""

import csv
import datetime
import io
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from xml.etree.ElementTree import ParseError

from railgui.domain import limits
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.reading import decode, open_archive, read_bytes
from railgui.files.sheet_gaps import Gaps, without_gaps
from railgui.files.sheet_scan import Scan, column_letter, require_within_limits, scan_archive, scan_xls

Rows = list[list[object]]

SPREADSHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
CSV_SUFFIXES = (".csv", ".tsv", ".txt")

_SPREADSHEET_SIGNATURES = (b"PK\3\4", b"\xd0\xcf\x11\xe0")
_ISO_DURATION = re.compile(r"(-?)PT(\d{1,6})H(\d\d?)M(\d\d?(?:\.\d+)?)S")
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, KeyError, ValueError, RuntimeError, OSError)


class Caption(str):
    """Text merged across a row that holds nothing else: a heading, not data."""


class Sheet(Rows):
    """A spreadsheet's rows, and what else the file says of them."""

    def __init__(self, rows: Iterable[list[object]] = ()) -> None:
        super().__init__(rows)
        self.hidden, self.scan, self.gaps = False, Scan(), (Gaps(), Gaps())

    @classmethod
    def of(cls, rows: Rows) -> "Sheet":
        return rows if isinstance(rows, Sheet) else cls(rows)

    def row_number(self, index: int) -> int:
        """As the file has it, where long gaps have been closed."""
        return self.gaps[0].in_file(index + 1)

    def column_letter(self, place: int) -> str:
        return column_letter(self.gaps[1].in_file(place + 1) - 1)


def read_sheets(path: str | Path, *, fill_merged: bool = False) -> dict[str, Rows]:
    """Each sheet as a rectangle that starts at A1. A CSV file is one sheet, named as the file is.

    A cell is None, text, a number, a bool, a date, time, datetime or timedelta, or `cells.Unreadable`.
    With `fill_merged`, every cell of a merged range holds the range's value.
    """
    return parse_sheets(read_bytes(path), Path(path), fill_merged=fill_merged)


def parse_sheets(data: bytes, path: Path, *, fill_merged: bool = False) -> dict[str, Rows]:
    if path.suffix.lower() in CSV_SUFFIXES and not data.startswith(_SPREADSHEET_SIGNATURES):
        return {path.stem: _csv_rows(decode(data, path.name), path)}
    from python_calamine import CalamineError, PasswordError

    try:
        return _spreadsheet(data, path.name, fill_merged)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError:
        problem = tr("{file} is protected by a password.", file=path.name)
        raise InputError(Fault(problem, tr("Save a copy without the password."))) from None
    except BaseException as error:
        # The reader is written in Rust, whose panics arrive as a BaseException that cannot be imported.
        if not isinstance(error, (CalamineError, *_DAMAGE)) and type(error).__name__ != "PanicException":
            raise
        problem = tr("{file} is damaged, or is not a spreadsheet.", file=path.name)
        raise InputError(
            Fault(problem, tr("Open it in Excel or LibreOffice and save it as .xlsx."))
        ) from error


def _spreadsheet(data: bytes, name: str, fill_merged: bool) -> dict[str, Rows]:
    from python_calamine import CalamineWorkbook, MergedCellsNotSupported, SheetTypeEnum, SheetVisibleEnum

    closed, gaps = without_gaps(open_archive(data, name)) if data.startswith(b"PK") else (None, {})
    data = closed or data
    scans = scan_archive(open_archive(data, name)) if data.startswith(b"PK") else scan_xls(data)
    is_open_document = b"opendocument.spreadsheet" in data[:100] or name.lower().endswith(".ods")
    sheets: dict[str, Rows] = {}
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
        for entry in workbook.sheets_metadata:
            if entry.typ != SheetTypeEnum.WorkSheet:
                continue
            try:
                sheet = workbook.get_sheet_by_name(entry.name, load_merged_cells=fill_merged)
                merged = sheet.merged_cell_ranges if fill_merged else []
            except MergedCellsNotSupported:  # in an OpenDocument file
                sheet, merged = workbook.get_sheet_by_name(entry.name, load_merged_cells=False), []
            last_row, last_column = sheet.end or (0, 0)
            require_within_limits(entry.name, last_row + 1, last_column + 1)
            cells = sheet.to_python(skip_empty_area=False) if sheet.end else []
            rows: Rows = [[None if cell == "" else cell for cell in row] for row in cells]
            if is_open_document:
                rows = [[_long_duration(cell) for cell in row] for row in rows]
            scan = scans.get(entry.name, Scan())
            for (row, column), cell in scan.unreadable.items():
                rows += ([] for _ in range(row + 1 - len(rows)))
                rows[row] += [None] * (column + 1 - len(rows[row]))
                rows[row][column] = cell
            sheets[entry.name] = whole = Sheet(_rectangle(rows))
            whole.hidden, whole.scan = entry.visible != SheetVisibleEnum.Visible, scan
            whole.gaps = gaps.get(entry.name, whole.gaps)
            _fill_merged(rows, merged)
    return sheets


def _long_duration(cell: object) -> object:
    """The reader leaves an OpenDocument time of 24:00 or more as the text in which it is stored."""
    if isinstance(cell, str) and (match := _ISO_DURATION.fullmatch(cell)):
        hours, minutes, seconds = map(float, match.groups()[1:])
        return datetime.timedelta(hours=hours, minutes=minutes, seconds=seconds) * (-1 if match[1] else 1)
    return cell


def _fill_merged(rows: Rows, ranges: Iterable[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    for (top, left), (bottom, right) in ranges:
        if top >= len(rows) or left >= len(rows[top]):
            continue
        value = rows[top][left]
        if isinstance(value, str) and right - left >= 2 and rows[top].count(None) == len(rows[top]) - 1:
            rows[top][left] = Caption(value)
            continue
        for row in rows[top : bottom + 1]:
            row[left : right + 1] = [value] * len(row[left : right + 1])


def _csv_rows(text: str, path: Path) -> Rows:
    require_within_limits(path.stem, text.count("\n"), 1)
    text = text.rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?[\r\n]', text)
    delimiter = declared[1] if declared else max("\t;,|،؛", key=lambda mark: _regularity(text, mark))
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    rows: Rows = []
    try:
        for row in reader:
            rows.append([cell or None for cell in row])
            if len(rows) > limits.MAX_ROWS:
                break
    except csv.Error:
        problem = tr("A quotation mark in this row is not closed where its cell ends.")
        raise InputError(Fault(problem, tr("Close it or remove it."), path.stem, len(rows) + 1)) from None
    if declared:
        rows[0] = []
    require_within_limits(path.stem, len(rows), max(map(len, rows), default=0))
    return _rectangle(rows)


def _regularity(text: str, delimiter: str) -> int:
    """How many of the first lines hold the delimiter, plus how many hold it equally often."""
    lines = re.sub(r'"[^"]*"', "", text[:20000]).splitlines()[:50]
    counts = Counter(line.count(delimiter) for line in lines if delimiter in line)
    # Decimal commas can be regular too, but only the true delimiter is also in the header.
    return counts.total() + max(counts.values(), default=0)


def _rectangle(rows: Rows) -> Rows:
    width = max(map(len, rows), default=0)
    for row in rows:
        row += [None] * (width - len(row))
    return rows
