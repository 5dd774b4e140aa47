import io
from dataclasses import replace

import openpyxl
import pytest

from railgui.domain.infrastructure import Station
from railgui.files.paper.documents import Kind, Request, compose
from railgui.files.paper.layout import MARGIN, PADDING
from railgui.files.paper.model import Time
from railgui.files.paper.pagination import paginate
from railgui.files.paper.spreadsheet import workbook_of
from tests.files.paper.plans import busy, night

LONG_LINE = tuple(f"S{number}" for number in range(70))


def ruler(text, size, bold):
    return 0.55 * size * len(text)


def wordy():
    project = night()
    settings = replace(project.settings, name="A & B\x07 " * 60)
    stations = tuple(Station(s.code, f"={s.code}" + "Llanfair" * 40) for s in project.stations)
    return replace(project, settings=settings, stations=stations)


def document_of(project, kind):
    return compose(project, Request(kind, against=night() if kind is Kind.CHANGES else None))


def rows_of(page):
    return [row for block in page.blocks for row in block.rows]


@pytest.mark.parametrize("kind", Kind)
@pytest.mark.parametrize("project", [lambda: busy(codes=LONG_LINE), wordy], ids=["long", "wordy"])
def test_every_page_is_headed_and_holds_its_text_at_full_size(project, kind):
    document = document_of(project(), kind)
    for page in paginate(document, ruler):
        assert sorted(page.size) == [595, 842]
        assert document.stamp in [row.row.cells[0].value for row in page.blocks[0].rows]
        assert rows_of(page)[-1].lines[1][0].startswith("Page ")
        ends = [*(block.top for block in page.blocks[1:]), page.size[1] - 15]
        for block, end in zip(page.blocks, ends, strict=True):
            assert block.top + sum(row.height for row in block.rows) <= end + 0.01
            assert sum(block.widths) <= page.size[0] - 2 * MARGIN + 0.01
            for row in block.rows:
                widths = block.widths if len(row.lines) > 1 else [sum(block.widths)]
                for (_, style), lines, width in zip(row.row.cells, row.lines, widths, strict=True):
                    assert style.size >= 8
                    assert (
                        max(ruler(line, style.size, style.bold) for line in lines)
                        <= width - 2 * PADDING + 0.1
                    )


def test_the_book_splits_both_ways_and_loses_no_time():
    document = document_of(busy(codes=LONG_LINE), Kind.BOOK)
    pages = paginate(document, ruler)
    tables = [page.blocks[1].rows for page in pages]
    assert all(
        table[0].row.cells[0].value == "Train" and table[2].lines[0][0] in LONG_LINE for table in tables
    )
    assert len({table[0].lines[3][0] for table in tables}) in range(3, len(pages))
    assert rows_of(pages[-1])[-1].lines[1] == [f"Page {len(pages)} of {len(pages)}"]

    def times(rows):
        return sorted(cell.value for row in rows for cell in row.cells if isinstance(cell.value, Time))

    printed = times(row.row for table in tables for row in table)
    assert printed == times(row for sheet in document.sheets for row in sheet.body)


def test_a_thick_book_begins_with_its_contents():
    document = document_of(night(), Kind.BOOK)
    pages = paginate(replace(document, sheets=document.sheets * 3), ruler)
    listed = [(row.row.cells[0].value, row.row.cells[1].value) for row in pages[0].blocks[1].rows[1:]]
    assert listed == [(page.title, number) for number, page in enumerate(pages[1:], 2)] and len(listed) == 6


def test_a_workbook_prints_at_full_size_with_its_headings_repeated():
    data = workbook_of(document_of(busy(codes=LONG_LINE), Kind.BOOK))
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert (sheet.page_setup.scale, sheet.sheet_properties.pageSetUpPr.fitToPage) == (100, False)
    assert (sheet.print_title_rows, sheet.print_title_cols) == ("$3:$4", "$A:$C")
    assert sheet.col_breaks.brk and all(sheet.cell(each.id + 1, 1).value for each in sheet.row_breaks.brk)


@pytest.mark.parametrize("kind", [Kind.DRIVER, Kind.BOOK])
def test_users_text_spoils_neither_cells_nor_headers(kind):
    sheet = openpyxl.load_workbook(io.BytesIO(workbook_of(document_of(wordy(), kind)))).active
    names = [cell for row in sheet.iter_rows() for cell in row if str(cell.value).startswith("=")]
    assert names and all(cell.data_type == "s" for cell in names)
    assert all(len(str(part)) <= 255 for part in (sheet.oddHeader, sheet.oddFooter))
