"""A document as finished pages: every cell with its place, for a painter that need decide nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from railgui.domain.text import is_persian, tr
from railgui.files.paper.layout import (
    MARGIN,
    Ruler,
    SetRow,
    Typesetter,
    column_parts,
    page_size,
    row_parts,
)
from railgui.files.paper.model import (
    FIGURE,
    NOTE,
    SMALL,
    TEXT,
    TITLE,
    Document,
    Row,
    Sheet,
    Step,
    across,
    heading_row,
    no_step,
)
from railgui.files.workbook.pages import Styled

_GAP = 4.0  # above and below the table
_FOLIO_WIDTH = 110.0
_MOST_SPARE = 24.0  # added to a column to fill the page
_FEW_SHEETS = 4  # a book of more has a list of contents


@dataclass(frozen=True)
class Block:
    """Rows from `top` down, beginning at the margin where reading begins."""

    top: float
    widths: Sequence[float]
    rows: Sequence[SetRow]


@dataclass(frozen=True)
class Page:
    title: str
    size: tuple[float, float]
    blocks: Sequence[Block]


def paginate(document: Document, ruler: Ruler, step: Step = no_step) -> list[Page]:
    setter, sheets = Typesetter(ruler), list[list[Page]]()
    for sheet in document.sheets:
        step(tr("Laying out sheets"), len(sheets), len(document.sheets))
        sheets.append(list(_pages(setter, document, sheet)))
    if document.bound and len(sheets) > _FEW_SHEETS:
        own_length = len(list(_pages(setter, document, _contents(document, sheets, 0))))
        sheets.insert(0, list(_pages(setter, document, _contents(document, sheets, own_length))))
    if document.bound:
        sheets = [[page for pages in sheets for page in pages]]
    return [
        _with_folio(setter, document, page, number, len(pages))
        for pages in sheets
        for number, page in enumerate(pages, 1)
    ]


def heading_rows(document: Document, sheet: Sheet) -> list[Row]:
    warning = [across(document.warning, NOTE._replace(bold=True))] if document.warning else []
    return [across(sheet.title, TITLE), *map(across, sheet.facts), across(document.stamp), *warning]


def _pages(setter: Typesetter, document: Document, whole: Sheet) -> Iterator[Page]:
    width, height = size = page_size(whole)
    room = [width - 2 * MARGIN]
    heading = Block(MARGIN, room, [setter.set_row(row, room) for row in heading_rows(document, whole)])
    key = setter.set_row(across(whole.key, SMALL), room)
    top, bottom = MARGIN + _height(heading.rows) + _GAP, height - MARGIN - key.height
    every = setter.widths(whole, room[0])
    for columns in column_parts(whole, every, room[0]):
        own = slice(columns.start - whole.repeated, columns.stop - whole.repeated)
        sheet = whole.part(own) if whole.part else whole
        widths = [*every[: whole.repeated], *every[whole.repeated :][own]]
        spare = min((room[0] - sum(widths)) / len(columns), _MOST_SPARE)
        widths[whole.repeated :] = [each + max(spare, 0) for each in widths[whole.repeated :]]
        head, body = ([setter.set_row(row, widths) for row in rows] for rows in (sheet.head, sheet.body))
        for part in row_parts(body, bottom - _GAP - top - _height(head)):
            table = Block(top, widths, [*head, *body[part.start : part.stop]])
            yield Page(sheet.title, size, [heading, table, Block(bottom, room, [key])])


def _with_folio(setter: Typesetter, document: Document, page: Page, number: int, count: int) -> Page:
    width, height = page.size
    widths = [width - 2 * MARGIN - _FOLIO_WIDTH, _FOLIO_WIDTH]
    folio = tr("Page {page} of {pages}", page=number, pages=count)
    far_side = SMALL._replace(align="left" if is_persian() else "end")
    row = setter.set_row(Row([Styled(document.title, SMALL), Styled(folio, far_side)]), widths)
    return replace(page, blocks=[*page.blocks, Block(height - MARGIN, widths, [row])])


def _contents(document: Document, sheets: Sequence[Sequence[Page]], before: int) -> Sheet:
    rows = []
    for pages in sheets:
        rows.append(Row([Styled(pages[0].title, TEXT), Styled(before + 1, FIGURE)]))
        before += len(pages)
    return Sheet("", document.title, [], [heading_row(tr("Corridor"), tr("Page"))], rows, growing=(0,))


def _height(rows: Sequence[SetRow]) -> float:
    return sum(row.height for row in rows)
