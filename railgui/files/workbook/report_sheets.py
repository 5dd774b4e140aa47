"""Reports and pictures as sheets, under names that a spreadsheet allows."""

import io
import re
from collections.abc import Sequence
from itertools import count

from openpyxl.drawing.image import Image

from railgui.domain.results import Cell, Clock, Report
from railgui.domain.text import is_persian, tr, unmarked
from railgui.files.workbook.manifest import MANIFEST
from railgui.files.workbook.pages import ACCENT, BODY, HEADER, LONGEST_SHEET_NAME, Book, Page, Style, Styled
from railgui.files.workbook.recognition import SHEET_NAMES

_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\\s\x00-\x1f\ud800-\udfff\ufffe\uffff]+|_(?=x[0-9A-Fa-f]{4}_)")
_PICTURE_WIDTH = 1200
_LONGEST_LINE = 60


def result_page(book: Book, wanted: str, *, mirrored: bool = True) -> Page:
    """A new sheet that cannot take the name of an input sheet. In Persian it reads from right to left."""
    taken = {name.casefold() for name in (*book.titles, *SHEET_NAMES, MANIFEST, "History")}
    stem = _NOT_IN_NAMES.sub(" ", unmarked(wanted)).strip("' ") or "Report"
    endings = ("" if number == 1 else f" ({number})" for number in count(1))
    names = (stem[: LONGEST_SHEET_NAME - len(ending)].rstrip("' ") + ending for ending in endings)
    name = next(name for name in names if name.casefold() not in taken)
    return book.add_page(name, right_to_left=mirrored and is_persian(), tab=ACCENT)


def add_report(book: Book, report: Report) -> Page:
    page = result_page(book, report.sheet)
    corner = page.sheet.oddHeader.right if is_persian() else page.sheet.oddHeader.left
    corner.text = _NOT_IN_NAMES.sub(" ", report.title[:120]).replace("&", "&&")
    page.add_table(*styled_table(report))
    return page


def add_picture(book: Book, png: bytes) -> Page:
    page, image = result_page(book, "Graph", mirrored=False), Image(io.BytesIO(png))
    scale = min(1, _PICTURE_WIDTH / image.width)
    image.width, image.height = round(image.width * scale), round(image.height * scale)
    page.sheet.sheet_view.showGridLines = False
    page.sheet.page_setup.orientation, page.sheet.page_setup.fitToHeight = "landscape", 1
    page.sheet.oddFooter.left.text = page.sheet.oddFooter.right.text = (
        None  # it would shrink with the picture
    )
    page.sheet.add_image(image, "A1")
    return page


def styled_table(report: Report) -> tuple[list[Styled], list[list[Styled]]]:
    """Headers and rows, with each column of numbers aligned and to one count of decimals."""
    styles = [
        _column_styles([row[place] for row in report.rows if place < len(row)])
        for place in range(len(report.headers))
    ]
    headers = [
        Styled(header, HEADER._replace(align=style.align))
        for header, (style, _) in zip(report.headers, styles, strict=True)
    ]
    rows = [
        [
            Styled(_worded(cell), fractional if isinstance(cell, float) else style)
            for cell, (style, fractional) in zip(row, styles, strict=False)
        ]
        for row in report.rows
    ]
    return headers, rows


def _column_styles(cells: Sequence[Cell]) -> tuple[Style, Style]:
    """The column's style, and that of its fractions."""
    texts = [cell for cell in cells if isinstance(cell, str | bool) and cell != ""]
    if texts or all(cell in (None, "") for cell in cells):
        style = BODY._replace(wrap=any(len(str(text)) > _LONGEST_LINE for text in texts))
    else:
        style = BODY._replace(align="center" if any(isinstance(cell, Clock) for cell in cells) else "end")
    numbers = [cell for cell in cells if isinstance(cell, float)]
    most = 3 if max(map(abs, numbers), default=0) < 10 else 2
    decimals = next((n for n in range(most) if all(round(x, n) == round(x, most) for x in numbers)), most)
    return style, style._replace(number_format=("0." + "0" * decimals).rstrip("."))


def _worded(cell: Cell) -> Cell:
    return (tr("yes") if cell else tr("no")) if isinstance(cell, bool) else cell
