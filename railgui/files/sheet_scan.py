"""What the fast spreadsheet reader cannot tell: a sheet's size before it is loaded, and broken formulas.

That reader gives an error value and an uncalculated formula as an empty cell, which would take the default.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from railgui.domain import limits
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.cells import Unreadable

Found = dict[tuple[int, int], Unreadable]  # by row and column, counted from 0

_FILLED_CELL = re.compile(rb'[<:]c [^>]*?r="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
_FORMULA_OR_ERROR = (b"f>", b"<f ", b":f ", b' t="e"')
_WIDE_CELL = re.compile(rb' r="[A-Z][A-Z]')
_ROW_NUMBER = re.compile(rb'<row r="(\d+)"')
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def require_within_limits(sheet: str, rows: int, columns: int) -> None:
    if rows > limits.MAX_ROWS:
        problem = tr("The sheet has more than the limit of {limit} rows.", limit=f"{limits.MAX_ROWS:,}")
    elif rows * columns > limits.MAX_CELLS:
        problem = tr("The sheet spans more than the limit of {limit} cells.", limit=f"{limits.MAX_CELLS:,}")
    else:
        return
    raise InputError(Fault(problem, tr("Delete stray cells far from the table, or split the data."), sheet))


def unreadable_cells(archive: zipfile.ZipFile) -> dict[str, Found]:
    """By sheet, for .xlsx and .ods. Refuses a sheet too large to load."""
    if "content.xml" in archive.namelist():
        return dict(_open_document_sheets(archive))
    found = {}
    for sheet, part in _sheet_parts(archive):
        xml = archive.read(part)
        if not _is_surely_small(xml) and (places := _FILLED_CELL.findall(xml)):
            columns = max(map(_column_number, {letters for letters, _ in places}))
            require_within_limits(sheet, max(int(row) for _, row in places), columns)
        if any(mark in xml for mark in _FORMULA_OR_ERROR):
            found[sheet] = dict(_broken_cells(archive, part))
    return found


def unreadable_cells_in_xls(data: bytes) -> dict[str, Found]:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)
    except Exception as error:  # xlrd meets damage with errors of every kind
        raise ValueError(error) from error
    return {
        sheet.name: {
            (row, column): Unreadable(xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A"))
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        }
        for sheet in book.sheets()
    }


def _is_surely_small(xml: bytes) -> bool:
    """A quick answer for the usual sheet, which ends at column Z or before."""
    last_row = _ROW_NUMBER.match(xml, max(xml.rfind(b"<row "), 0))
    return last_row is not None and int(last_row[1]) * 26 <= limits.MAX_CELLS and not _WIDE_CELL.search(xml)


def _sheet_parts(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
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
            column = _column_number(cell.get("r", "").rstrip("0123456789").encode()) or column + 1
            value = cell.findtext("{*}v")
            if cell.get("t") == "e":
                yield (row - 1, column - 1), Unreadable(value or "#N/A")
            elif cell.find("{*}f") is not None and not value and cell.get("t") not in ("str", "inlineStr"):
                yield (row - 1, column - 1), Unreadable()
        element.clear()


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _open_document_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, Found]]:
    found: Found = {}
    row = height = width = 0
    for _, element in ElementTree.iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            repeats, column = int(element.get(f"{_TABLE}number-rows-repeated", 1)), 0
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
            yield sheet, found
            found, row, height, width = {}, 0, 0, 0
