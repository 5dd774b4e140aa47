"""Styled sheets, written row by row.

openpyxl writes the workbook, its styles and each sheet's set-up. The rows are put in afterwards as
ready XML: through openpyxl's cells they take several times as long, and numbers lose their last digit.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.worksheet.cell_range import CellRange

from railgui.domain.results import Clock
from railgui.domain.text import reads_from_right
from railgui.files.workbook.cell_xml import content_of

LONGEST_SHEET_NAME = 31
INK, MUTED, ACCENT, PALE, RULE = "1F2933", "66727F", "1F4E79", "E8EFF7", "C9D1DA"

POINTS_A_DIGIT = 5.56  # the unit of a column's width, in the workbook's font

_WIDEST = 60
_UPRIGHT_DIGITS, _SIDEWAYS_DIGITS = 94, 138  # across A4 at full size
_LEAST_SCALE = 90  # per cent, at which the smallest text is still 8 points
_FROM_LEFT, _FROM_RIGHT = 1, 2
_ROWS_MEASURED = 2000


class Style(NamedTuple):
    bold: bool = False
    italic: bool = False
    size: float = 10
    colour: str = INK
    fill: str | None = None
    align: str = "start"  # as the sheet reads; or "center"; "left"; or "end", the right, where numbers end
    wrap: bool = False
    ruled: bool = False  # a line beneath
    boxed: bool = False  # a line on each side
    number_format: str | None = None


PLAIN = Style()
BODY = Style(ruled=True)
HEADER = Style(bold=True, colour="FFFFFF", fill=ACCENT, wrap=True)
TITLE = Style(bold=True, size=14, colour=ACCENT)
HEADING = Style(bold=True, size=11, colour=ACCENT)
REMARK = Style(colour=MUTED, size=9)


class Styled(NamedTuple):
    value: object
    style: Style


class Book:
    def __init__(self) -> None:
        self.pages: list[Page] = []
        self._workbook = Workbook()
        self._workbook.remove(self._workbook.worksheets[0])
        self._workbook.properties.creator = "RailGUI"
        # Widths are counted in the default font, and a system without Calibri would print them wider.
        usual = Font("Arial", 10)
        self._workbook._fonts = IndexedList([usual])  # type: ignore[attr-defined]
        self._workbook._named_styles["Normal"].font = usual  # type: ignore[attr-defined]

    @property
    def titles(self) -> list[str]:
        return list(self._workbook.sheetnames)

    def add_page(self, title: str, *, right_to_left: bool = False, tab: str | None = None) -> "Page":
        self.pages.append(Page(self._workbook.create_sheet(title), right_to_left, tab))
        return self.pages[-1]

    def to_bytes(self) -> bytes:
        frame, stream = io.BytesIO(), io.BytesIO()
        self._workbook.save(frame)
        pages = {page.sheet.path.lstrip("/"): page for page in self.pages}
        with zipfile.ZipFile(frame) as empty, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as full:
            for name in empty.namelist():
                part = empty.read(name)
                full.writestr(name, pages[name].filled(part.decode()) if name in pages else part)
        return stream.getvalue()


class Page:
    def __init__(self, sheet: Any, right_to_left: bool, tab: str | None) -> None:
        self.sheet = sheet
        self.rows: list[str] = []
        self._letters = ["A"]
        self._styles: dict[tuple[Style, str, bool, bool], int] = {}
        self.sheet.sheet_view.rightToLeft = right_to_left
        self.sheet.sheet_properties.tabColor = tab
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True
        setup, margins = self.sheet.page_setup, self.sheet.page_margins
        setup.paperSize, setup.fitToHeight = 9, 0  # A4, as many pages long as needed
        margins.left = margins.right = 0.5
        margins.top = margins.bottom = 0.7
        margins.header = margins.footer = 0.3
        self.sheet.oddFooter.left.text, self.sheet.oddFooter.right.text = "&A", "&P / &N"
        self.sheet.oddFooter.left.size = self.sheet.oddFooter.right.size = 9

    def set_widths(self, widths: Sequence[float]) -> None:
        """A sheet that would be too small to read on one page's width goes on to further pages."""
        for number, width in enumerate(widths, 1):
            self.sheet.column_dimensions[get_column_letter(number)].width = width
        least = sum(widths) * _LEAST_SCALE / 100
        self.sheet.page_setup.orientation = "landscape" if least > _UPRIGHT_DIGITS - 2 else "portrait"
        if least > _SIDEWAYS_DIGITS - 3:
            self.print_at(_LEAST_SCALE)
            self.sheet.print_title_cols = "A:A"

    def print_at(self, per_cent: int) -> None:
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = False
        self.sheet.page_setup.scale, self.sheet.page_setup.fitToHeight = per_cent, None

    def merge_last_row(self, columns: int) -> None:
        self.sheet.merged_cells.ranges.add(CellRange(None, 1, len(self.rows), columns, len(self.rows)))

    def add(self, values: Iterable[object] = (), style: Style = PLAIN, height: float | None = None) -> None:
        number, cells = len(self.rows) + 1, []
        for place, entry in enumerate(values):
            value, own = entry if isinstance(entry, Styled) else (entry, style)
            if place == len(self._letters):
                self._letters.append(get_column_letter(place + 1))
            if value is None and not (own.fill or own.ruled or own.boxed):
                continue
            ending, number_format, guarded = content_of(value)
            persian = isinstance(value, str) and reads_from_right(value)
            if (key := (own, number_format, guarded, persian)) not in self._styles:
                self._styles[key] = self._register(*key)
            cells.append(f'<c r="{self._letters[place]}{number}" s="{self._styles[key]}"{ending}')
        size = "" if height is None else f' ht="{height}" customHeight="1"'
        self.rows.append(f'<row r="{number}"{size}>{"".join(cells)}</row>')

    def add_table(self, headers: Sequence[object], rows: Sequence[Sequence[object]]) -> None:
        """A sheet that is one table: its header is frozen, filters, and repeats on every printed page."""
        self.set_widths(fitting_widths(headers, rows))
        self.sheet.freeze_panes = "A2"
        self.sheet.print_title_rows = "1:1"
        if headers and rows:
            self.sheet.auto_filter.ref = f"A1:{get_column_letter(len(headers))}{len(rows) + 1}"
        self.add(headers, HEADER, height=20)
        for row in rows:
            self.add(row)

    def filled(self, xml: str) -> str:
        """The sheet's XML with its rows in."""
        extent = f'<dimension ref="A1:{self._letters[-1]}{max(len(self.rows), 1)}"/>'
        before, after = re.split(
            r"<sheetData ?/>|<sheetData></sheetData>", re.sub(r"<dimension [^>]*>", extent, xml)
        )
        after = after.replace("_x000a_", "\n")  # in a header, where LibreOffice would print the escape
        return f"{before}<sheetData>{''.join(self.rows)}</sheetData>{after}"

    def _register(self, style: Style, number_format: str, guarded: bool, persian: bool) -> int:
        """Add the style to the workbook, and give its number."""
        cell, line = Cell(self.sheet, 1, 1), Side("thin", color=RULE)
        cell.font = Font("Arial", style.size, style.bold, style.italic, color=style.colour)
        start = "right" if self.sheet.sheet_view.rightToLeft else "left"
        side_of = {"start": start, "left": "left", "end": "right", "center": "center"}
        # LibreOffice does not work the order out from the text.
        order = _FROM_RIGHT if persian else _FROM_LEFT if style.align == "left" else 0
        cell.alignment = Alignment(side_of[style.align], "center", wrap_text=style.wrap, readingOrder=order)
        cell.number_format = style.number_format or number_format
        cell.quotePrefix = guarded
        if style.fill:
            cell.fill = PatternFill("solid", fgColor=style.fill)
        if style.ruled or style.boxed:
            side = line if style.boxed else None
            cell.border = Border(left=side, right=side, bottom=line if style.ruled else None)
        return cell.style_id


def fitting_widths(headers: Sequence[object], rows: Sequence[Sequence[object]]) -> list[float]:
    widths = [_length(header) * 1.1 + 4 for header in headers]  # bold, and a filter button
    for row in rows[:: len(rows) // _ROWS_MEASURED + 1]:
        for place, value in enumerate(row[: len(widths)]):
            widths[place] = max(widths[place], _length(value) + 2)
    return [min(width, _WIDEST) for width in widths]


def _length(value: object) -> int:
    if isinstance(value, Styled):
        return _length(value.value)
    if isinstance(value, float):
        return len(f"{value:.2f}")
    return 8 if isinstance(value, Clock) else 0 if value is None else len(str(value))
