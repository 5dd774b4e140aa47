"""Styled sheets, written row by row. Every text goes through here, and stays text."""

import datetime
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from railgui.domain.clock import DAY, MINUTE, format_clock
from railgui.domain.results import Clock

LONGEST_SHEET_NAME = 31
INK, MUTED, ACCENT, PALE, RULE = "1F2933", "66727F", "1F4E79", "E8EFF7", "C9D1DA"

# XML cannot hold these, and text that looks like their escape must itself be escaped.
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f]|_(?=x[0-9A-Fa-f]{4}_)")
_NOT_TEXT = re.compile("[\ud800-\udfff\ufffe\uffff]")
_FORMULA_STARTS = ("=", "+", "-", "@")
_WIDEST = 60
_ROWS_MEASURED = 2000


@dataclass(frozen=True)
class Style:
    bold: bool = False
    italic: bool = False
    size: int = 10
    colour: str = INK
    fill: str | None = None
    align: str | None = None  # "start" is left or right, as the sheet reads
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


class Page:
    """Widths, panes and print settings must be set before the first row."""

    def __init__(
        self, workbook: Workbook, title: str, *, right_to_left: bool = False, tab: str | None = None
    ) -> None:
        self.sheet: Any = workbook.create_sheet(title)
        self.rows = 0
        self._cells: dict[tuple[int, Style, str, bool], Cell] = {}
        self.sheet.sheet_view.rightToLeft = right_to_left
        self.sheet.sheet_properties.tabColor = tab
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True
        setup, margins = self.sheet.page_setup, self.sheet.page_margins
        setup.paperSize, setup.fitToHeight = 9, 0  # A4, as many pages long as needed
        margins.left = margins.right = 0.5
        margins.top = margins.bottom = 0.7
        margins.header = margins.footer = 0.3
        self.sheet.oddFooter.left.text, self.sheet.oddFooter.right.text = "&A", "&P / &N"
        self.sheet.oddFooter.left.size = self.sheet.oddFooter.right.size = 8

    def set_widths(self, widths: Sequence[float]) -> None:
        for number, width in enumerate(widths, 1):
            self.sheet.column_dimensions[get_column_letter(number)].width = width
        self.sheet.page_setup.orientation = "landscape" if sum(widths) > 105 else "portrait"

    def add(self, values: Iterable[object] = (), style: Style = PLAIN, height: float | None = None) -> None:
        self.rows += 1
        if height is not None:
            self.sheet.row_dimensions[self.rows].height = height
        self.sheet.append(
            [
                self._cell(place, *value) if isinstance(value, Styled) else self._cell(place, value, style)
                for place, value in enumerate(values)
            ]
        )

    def add_table(
        self, headers: Sequence[object], rows: Sequence[Sequence[object]], body: Style = PLAIN
    ) -> None:
        """A sheet that is one table: its header is frozen, filters, and repeats on every printed page."""
        self.set_widths(fitting_widths(headers, rows))
        self.sheet.freeze_panes = "A2"
        self.sheet.print_title_rows = "1:1"
        if headers and rows:
            self.sheet.auto_filter.ref = f"A1:{get_column_letter(len(headers))}{len(rows) + 1}"
        self.add(headers, HEADER, height=20)
        for row in rows:
            self.add(row, body)

    def _cell(self, place: int, value: object, style: Style) -> Cell | None:
        if value is None and not (style.fill or style.ruled or style.boxed):
            return None
        content, data_type, number_format = _content(value)
        guarded = data_type == "s" and content.startswith(_FORMULA_STARTS)
        # Styling a cell is slow, and a row is written out as it is added, so cells serve again.
        key = (place, style, number_format, guarded)
        if (cell := self._cells.get(key)) is None:
            cell = self._cells[key] = self._new_cell(style, number_format, guarded)
        cell.value = content
        cell.data_type = data_type
        return cell

    def _new_cell(self, style: Style, number_format: str, guarded: bool) -> Cell:
        cell, line = WriteOnlyCell(self.sheet), Side("thin", color=RULE)
        cell.font = Font("Arial", style.size, style.bold, style.italic, color=style.colour)
        start = "right" if self.sheet.sheet_view.rightToLeft else "left"
        cell.alignment = Alignment(
            start if style.align == "start" else style.align, "center", wrap_text=style.wrap
        )
        cell.number_format = style.number_format or number_format
        cell.quotePrefix = guarded  # or Excel would make a formula of it at the first edit
        if style.fill:
            cell.fill = PatternFill("solid", fgColor=style.fill)
        if style.ruled or style.boxed:
            side = line if style.boxed else None
            cell.border = Border(left=side, right=side, bottom=line if style.ruled else None)
        return cell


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


def _content(value: object) -> tuple[Any, Any, str]:
    """What a cell stores, its type and its number format."""
    if value is None:
        return None, "n", "General"
    if isinstance(value, str):
        text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", _NOT_TEXT.sub("\ufffd", value))
        return text, "s", "@"
    if isinstance(value, Clock):
        if value < 0:  # Excel cannot show a negative time
            return _content(format_clock(value))
        return value / DAY, "n", "[hh]:mm:ss" if value % MINUTE else "[hh]:mm"
    if isinstance(value, datetime.date):
        return value, "d", "yyyy-mm-dd"
    if isinstance(value, Integral):
        return int(value), "n", "General"
    if isinstance(value, Real) and math.isfinite(value):
        return repr(float(value)), "n", "General"  # openpyxl itself would keep only 16 digits
    return _content(str(value))
