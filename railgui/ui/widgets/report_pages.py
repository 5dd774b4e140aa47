"""Reports on paper and as PDF."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import zip_longest
from pathlib import Path

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QGuiApplication, QPageSize, QPainter, QTextDocument, QTextTable
from PySide6.QtWidgets import QWidget

from railgui.domain.results import Cell, Report
from railgui.ui.widgets.report_table import columns_in_tenths, is_number, shown_text

_MOST_UPRIGHT_COLUMNS = 7
_HEADER_SHADE = "#d9dfe8"
_STRIPES = ("#ffffff", "#f1f3f6")
_SCALE = 0.75  # points to a unit of the layout, in which the next three are
_MARGIN, _FONT_SIZE, _PADDING = 72, 12, 4

Band = tuple[float, float]  # the top and the bottom of a part of a document


class ReportPages:
    """Cut between rows, which Qt's own paging does not do. Only the window's thread may paint them."""

    def __init__(self, reports: Sequence[Report]) -> None:
        self.title, self.remark = reports[0].title, ""
        self.size = QPageSize.size(QPageSize.PageSizeId.A4, QPageSize.Unit.Point)
        if any(len(report.headers) > _MOST_UPRIGHT_COLUMNS for report in reports):
            self.size.transpose()
        self._room = self.size / _SCALE - QSizeF(2 * _MARGIN, 2 * _MARGIN)
        documents = [_document(report, self._room.width()) for report in reports]
        self._pages = [(each, bands) for each in documents for bands in _cut(each, self._room.height())]
        self.count = len(self._pages)

    def paint(self, painter: QPainter, index: int) -> None:
        document, bands = self._pages[index]
        painter.scale(_SCALE, _SCALE)
        painter.translate(_MARGIN, _MARGIN)
        painter.setFont(document.defaultFont())
        foot = QRectF(0, self._room.height(), self._room.width(), _MARGIN / 2)
        painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, str(index + 1))
        for top, bottom in bands:
            painter.translate(0, -top)
            document.drawContents(painter, QRectF(0, top, self._room.width(), bottom - top))
            painter.translate(0, bottom)


def write_pdf(reports: Sequence[Report], path: Path) -> None:
    from railgui.files.safe_write import write_atomically
    from railgui.ui.paper.pages import pdf_of

    write_atomically(path, pdf_of(ReportPages(reports)))


def print_reports(parent: QWidget, reports: Sequence[Report]) -> None:
    from railgui.files.paper.model import no_step
    from railgui.ui.paper.delivery import ask_printer

    if job := ask_printer(parent, ReportPages(reports)):
        job(no_step)


def _document(report: Report, width: float) -> QTextDocument:
    document = QTextDocument()
    font = QGuiApplication.font()
    font.setPixelSize(_FONT_SIZE)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    document.setDefaultFont(font)
    document.setUseDesignMetrics(True)
    document.setDocumentMargin(0)
    direction = "rtl" if QGuiApplication.layoutDirection() == Qt.LayoutDirection.RightToLeft else "ltr"
    document.setHtml(f'<body dir="{direction}" style="color:black">{_html(report)}</body>')
    document.setTextWidth(width)
    return document


def _cut(document: QTextDocument, height: float) -> Iterator[list[Band]]:
    """What each page shows: the column headers, on the first page under the title, and then rows."""
    layout, (table,) = document.documentLayout(), document.rootFrame().childFrames()
    assert isinstance(table, QTextTable)
    end = layout.frameBoundingRect(table).bottom()
    cells = (table.cellAt(row, 0).firstCursorPosition().block() for row in range(table.rows()))
    header, *edges = *(layout.blockBoundingRect(cell).top() - _PADDING for cell in cells), end
    head, top = (0.0, edges[0]), edges[0]
    while True:
        limit = top + max(height - (head[1] - head[0]), height / 4)
        # Only a row that is taller than a page is cut.
        bottom = max((edge for edge in edges if top < edge <= limit), default=min(limit, end))
        yield [head, (top, bottom)] if bottom > top else [head]
        if bottom >= end:
            return
        head, top = (header, edges[0]), bottom


def _html(report: Report) -> str:
    numeric = {column for cells in report.rows for column, cell in enumerate(cells) if is_number(cell)}
    tenths = columns_in_tenths(report)
    mirrored = QGuiApplication.isRightToLeft()  # Qt lays out a table's columns from the left in any language

    def line(cells: Sequence[Cell], tag: str, shade: str) -> str:
        parts = [
            f'<{tag} align="{"right" if mirrored or column in numeric else "left"}">'
            f"{escape(shown_text(cell, column in tenths))}</{tag}>"
            for column, (cell, _) in enumerate(zip_longest(cells, report.headers))
        ]
        if mirrored:
            parts.reverse()
        return f'<tr bgcolor="{shade}">{"".join(parts)}</tr>'

    rows = "".join(line(cells, "td", _STRIPES[index % 2]) for index, cells in enumerate(report.rows))
    return (
        f'<h2>{escape(report.title)}</h2><table width="100%" cellpadding="{_PADDING}" cellspacing="0">'
        f"<thead>{line(report.headers, 'th', _HEADER_SHADE)}</thead>{rows}</table>"
    )
