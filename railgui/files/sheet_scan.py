"""What the fast spreadsheet reader cannot tell: a sheet's size before it is loaded, what is hidden, and broken formulas.

That reader gives an error value and an uncalculated formula as an empty cell, which would take the default.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree

from railgui.domain import limits
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.cells import Unreadable

_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_HIDDEN = re.compile(rb'<(?:\w+:)?(row|col) (?=[^>]*hidden="(?:1|true)")([^>]*)')
_ATTRIBUTE = re.compile(rb'(\w+)="(\d+)"')
FILLED_CELL = re.compile(rb'[<:]c [^>]*?r="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
_FORMULA_OR_ERROR = (b"f>", b"<f ", b":f ", b' t="e"')
_WIDE_CELL = re.compile(rb' r="[A-Z][A-Z]')
_ROW_NUMBER = re.compile(rb'<row r="(\d+)"')
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


@dataclass
class Scan:
    """Of one sheet. Rows and columns count from 0."""

    unreadable: dict[tuple[int, int], Unreadable] = field(default_factory=dict)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    counts_from_1904: bool = False  # as workbooks from old Macs do


def require_within_limits(sheet: str, rows: int, columns: int) -> None:
    if rows > limits.MAX_ROWS:
        problem = tr("The sheet has more than the limit of {limit} rows.", limit=f"{limits.MAX_ROWS:,}")
    elif rows * columns > limits.MAX_CELLS:
        problem = tr("The sheet spans more than the limit of {limit} cells.", limit=f"{limits.MAX_CELLS:,}")
    else:
        return
    raise InputError(Fault(problem, tr("Delete stray cells far from the table, or split the data."), sheet))


def scan_archive(archive: zipfile.ZipFile) -> dict[str, Scan]:
    """By sheet, for .xlsx and .ods. Refuses a sheet too large to load."""
    if "content.xml" in archive.namelist():
        return dict(_open_document_sheets(archive))
    found, from_1904 = {}, bool(re.search(rb'date1904="(1|true)"', archive.read("xl/workbook.xml")))
    for sheet, part in sheet_parts(archive):
        xml, scan = archive.read(part), Scan(counts_from_1904=from_1904)
        if widest_span(xml) > limits.MAX_CELLS and (places := FILLED_CELL.findall(xml)):
            columns = max(map(column_number, {letters for letters, _ in places}))
            require_within_limits(sheet, max(int(row) for _, row in places), columns)
        if any(mark in xml for mark in _FORMULA_OR_ERROR):
            scan.unreadable = dict(_broken_cells(archive, part))
        for kind, text in _HIDDEN.findall(xml) if b"hidden=" in xml else ():
            numbers = {name: int(value) for name, value in _ATTRIBUTE.findall(text)}
            if kind == b"col":
                scan.hidden_columns.append(range(numbers.get(b"min", 1) - 1, numbers.get(b"max", 0)))
            elif b"r" in numbers:
                scan.hidden_rows.append(range(numbers[b"r"] - 1, numbers[b"r"]))
        found[sheet] = scan
    return found


def scan_xls(data: bytes) -> dict[str, Scan]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), ragged_rows=True, formatting_info=True
        )
    except Exception as error:  # xlrd meets damage with errors of every kind
        raise ValueError(error) from error
    return {
        sheet.name: Scan(
            {
                (row, column): Unreadable(
                    xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A")
                )
                for row in range(sheet.nrows)
                for column, kind in enumerate(sheet.row_types(row))
                if kind == xlrd.XL_CELL_ERROR
            },
            [range(at, at + 1) for at, info in sheet.rowinfo_map.items() if info.hidden],
            [range(at, at + 1) for at, info in sheet.colinfo_map.items() if info.hidden],
            bool(book.datemode),
        )
        for sheet in book.sheets()
    }


def widest_span(xml: bytes) -> int:
    """At most how many cells a sheet spans: a quick answer for the usual one, which ends by column Z."""
    last_row = _ROW_NUMBER.match(xml, max(xml.rfind(b"<row "), 0))
    return (int(last_row[1]) if last_row else _LAST_ROW) * (_LAST_COLUMN if _WIDE_CELL.search(xml) else 26)


def column_letter(place: int) -> str:
    return (column_letter(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)


def sheet_parts(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next((targets[value] for key, value in sheet.items() if key.endswith("}id")), "")
        part = target[1:] if target.startswith("/") else f"xl/{target}"
        if part in archive.namelist():
            yield sheet.get("name", ""), part


def _broken_cells(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[tuple[int, int], Unreadable]]:
    row = 0
    for _, element in ElementTree.iterparse(archive.open(part)):
        if not element.tag.endswith("}row"):
            continue
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            column = column_number(cell.get("r", "").rstrip("0123456789").encode()) or column + 1
            value = cell.findtext("{*}v")
            if cell.get("t") == "e":
                yield (row - 1, column - 1), Unreadable(value or "#N/A")
            elif cell.find("{*}f") is not None and not value and cell.get("t") not in ("str", "inlineStr"):
                yield (row - 1, column - 1), Unreadable()
        element.clear()


def column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _open_document_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, Scan]]:
    scan = Scan()
    row = height = width = columns = 0
    for _, element in ElementTree.iterparse(archive.open("content.xml")):
        hidden, found = element.get(f"{_TABLE}visibility") in ("collapse", "filter"), scan.unreadable
        if element.tag == f"{_TABLE}table-column":
            first, columns = columns, columns + int(element.get(f"{_TABLE}number-columns-repeated", 1))
            scan.hidden_columns += [range(first, columns)] * hidden
        elif element.tag == f"{_TABLE}table-row":
            repeats, column = int(element.get(f"{_TABLE}number-rows-repeated", 1)), 0
            scan.hidden_rows += [range(row, row + repeats)] * hidden
            for cell in element:
                first, column = column, column + int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                types = [value for key, value in cell.items() if key.endswith("}value-type")]
                if "error" in types:
                    found[row, first] = Unreadable("".join(cell.itertext()) or "#N/A")
                elif cell.get(f"{_TABLE}formula") and not types and not len(cell):
                    found[row, first] = Unreadable()
                if types or (row, first) in found:
                    height, width = row + repeats, max(width, column)
            row += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            sheet = element.get(f"{_TABLE}name", "")
            require_within_limits(sheet, height, width)
            yield sheet, scan
            scan, row, height, width, columns = Scan(), 0, 0, 0, 0
