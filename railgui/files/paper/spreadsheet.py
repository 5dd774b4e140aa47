"""A document as a workbook that prints on A4 at full size, with its headings on every page."""

import re
from collections.abc import Sequence
from pathlib import Path

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break

from railgui.domain.clock import DAY
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import own_direction, tr
from railgui.files.paper.layout import MARGIN, SetRow, Typesetter, column_parts, page_size, row_parts
from railgui.files.paper.model import SMALL, TITLE, Document, Sheet, Step, Time, across, no_step
from railgui.files.paper.pagination import heading_rows
from railgui.files.safe_write import SaveError
from railgui.files.storage import open_file
from railgui.files.workbook.pages import POINTS_A_DIGIT, Book, Page, Styled
from railgui.files.workbook.report_sheets import result_page

_INCH = 72
_SLACK = 0.97  # spreadsheets round widths and heights, each in its own way
_HEADER_ROOM, _FOOTER_ROOM = 54.0, 46.0
_LONGEST_HEADER = 225  # Excel refuses a file with more than 255, codes included
_NOT_IN_HEADERS = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]+")
# Widths in Arial, as shares of the size. Other letters count as a little more than Arial's digits.
_LETTERS = {
    letter: share
    for letters, share in (
        ("\u200c\u200e\u200f", 0.0),
        (" .,:;'!|/ijltfI", 0.28),
        ("()-r*·", 0.35),
        ("0123456789–abcdeghknopqsuvxyz", 0.556),
        ("ABCDEFGHJKLNOPQRSTUVXYZw", 0.72),
        ("mMW½%@", 0.9),
    )
    for letter in letters
}


def workbook_of(document: Document, step: Step = no_step) -> bytes:
    book = Book()
    for done, sheet in enumerate(document.sheets):
        step(tr("Writing sheets"), done, len(document.sheets))
        add_sheet(book, document, sheet)
    return book.to_bytes()


def require_no_project(path: Path) -> None:
    """A document cannot be opened again, so it must not take the place of a workbook that can."""
    try:
        taken = path.is_file() and bool(open_file(path).project.stations)
    except InputError:
        return
    if taken:
        raise SaveError(Fault(tr("{file} holds a project.", file=path.name), tr("Save under another name.")))


def add_sheet(book: Book, document: Document, sheet: Sheet) -> Page:
    page, setter = result_page(book, sheet.tab), Typesetter(_arial_width)
    width, height = page_size(sheet)
    room = (width - 2 * MARGIN) * _SLACK
    widths = setter.widths(sheet, room)
    page.set_widths([each / POINTS_A_DIGIT for each in widths])
    if sheet.repeated:
        # Cells cannot head pages that lie side by side, so these two are for the screen alone.
        page.add([sheet.title], TITLE._replace(wrap=False), height=24)
        page.add(
            ["  ·  ".join(filter(None, (document.warning, document.stamp, sheet.key)))],
            SMALL._replace(wrap=False),
        )
        heading = []
    else:
        heading = [*heading_rows(document, sheet), across(sheet.key, SMALL)]
    first = len(page.rows) + 1
    head, body = (
        [setter.set_row(row, widths) for row in rows] for rows in ([*heading, *sheet.head], sheet.body)
    )
    for row in (*head, *body):
        _add_row(page, row, len(widths))

    top = _HEADER_ROOM if sheet.repeated else MARGIN
    rows_room = (height - top - _FOOTER_ROOM) * _SLACK - sum(row.height for row in head)
    last_head, target = first + len(head) - 1, page.sheet
    for part in row_parts(body, rows_room)[1:]:
        target.row_breaks.append(Break(last_head + part.start))
    for part in column_parts(sheet, widths, room)[1:]:
        target.col_breaks.append(Break(part.start))
    target.print_area = f"A{first}:{get_column_letter(len(widths))}{len(page.rows)}"
    target.print_title_rows = f"{first}:{last_head}"
    if sheet.repeated:
        target.print_title_cols = f"A:{get_column_letter(sheet.repeated)}"
    target.freeze_panes = f"{get_column_letter(sheet.repeated + 1)}{last_head + 1}"
    target.sheet_view.showGridLines = False
    _set_up_printing(page, document, sheet, top)
    return page


def _add_row(page: Page, set_row: SetRow, columns: int) -> None:
    cells = [_cell(cell) for cell in set_row.row.cells]
    if len(cells) == 1:
        page.add([*cells, *[Styled(None, cells[0].style)] * (columns - 1)], height=set_row.height)
        page.merge_last_row(columns)
    else:
        page.add(cells, height=set_row.height)


def _cell(cell: Styled) -> Styled:
    """A time stays a number that can be reckoned with, and its format shows it as on paper."""
    if not isinstance(time := cell.value, Time):
        return cell
    days = (time.seconds if time.seconds >= 0 else time.seconds % DAY) / DAY
    return Styled(days, cell.style._replace(number_format=f"_ {time.number_format}"))


def _set_up_printing(page: Page, document: Document, sheet: Sheet, top: float) -> None:
    target = page.sheet
    page.print_at(100)
    target.page_setup.orientation = "landscape" if sheet.landscape else "portrait"
    margins = target.page_margins
    margins.left = margins.right = MARGIN / _INCH
    margins.top, margins.bottom = top / _INCH, _FOOTER_ROOM / _INCH
    margins.header = margins.footer = 18 / _INCH
    if sheet.repeated:
        title = "  ·  ".join(filter(None, (sheet.title[:70], document.warning)))
        target.oddHeader.center.text = _header_text([title, document.stamp])
        target.oddHeader.center.size, target.oddHeader.center.font = 9, "Arial,Bold"
    target.oddFooter.left.text = target.oddFooter.right.text = None
    # Words around the page numbers would come out of order in Persian.
    target.oddFooter.center.text = (
        _header_text([sheet.key if sheet.repeated else document.title]) + "\n&P / &N"
    )
    target.oddFooter.center.size, target.oddFooter.center.font = 9, "Arial,Regular"


def _header_text(lines: Sequence[str]) -> str:
    """An ampersand begins a code there, and a line runs from the left unless it is told otherwise."""
    text = "\n".join(own_direction(_NOT_IN_HEADERS.sub(" ", line)) for line in lines)
    while len(text) + text.count("&") > _LONGEST_HEADER:
        text = text[:-2] + "…"
    return text.replace("&", "&&")


def _arial_width(text: str, size: float, bold: bool) -> float:
    """An estimate that errs on the wide side, since the reader's fonts are not known."""
    return sum(_LETTERS.get(letter, 0.6) for letter in text) * size * (1.08 if bold else 1.03)
