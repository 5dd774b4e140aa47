"""Reports on paper and as PDF."""

from collections.abc import Sequence
from html import escape
from itertools import zip_longest
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, Qt
from PySide6.QtGui import (
    QGuiApplication,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPdfWriter,
    QTextDocument,
)
from PySide6.QtWidgets import QWidget

from railgui.domain.results import Cell, Report
from railgui.ui.widgets.report_table import columns_in_tenths, is_number, shown_text

_MOST_UPRIGHT_COLUMNS = 7
_HEADER_SHADE = "#d9dfe8"
_STRIPES = ("#ffffff", "#f1f3f6")


def write_pdf(reports: Sequence[Report], path: Path) -> None:
    from railgui.files.safe_write import write_atomically

    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(reports[0].title)
    _set_up_page(writer, reports)
    _document(reports).print_(writer)
    write_atomically(path, bytes(buffer.data().data()))


def print_reports(parent: QWidget, reports: Sequence[Report]) -> None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    _set_up_page(printer, reports)
    dialog = QPrintDialog(printer, parent)
    if dialog.exec():
        _document(reports).print_(printer)
    dialog.deleteLater()


def _set_up_page(device: QPagedPaintDevice, reports: Sequence[Report]) -> None:
    wide = any(len(report.headers) > _MOST_UPRIGHT_COLUMNS for report in reports)
    device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    device.setPageOrientation(QPageLayout.Orientation.Landscape if wide else QPageLayout.Orientation.Portrait)
    device.setPageMargins(QMarginsF())  # the document brings its own


def _document(reports: Sequence[Report]) -> QTextDocument:
    document = QTextDocument()
    font = QGuiApplication.font()
    font.setPointSize(9)
    document.setDefaultFont(font)
    direction = "rtl" if QGuiApplication.layoutDirection() == Qt.LayoutDirection.RightToLeft else "ltr"
    document.setHtml(f'<body dir="{direction}" style="color:black">{"".join(map(_html, reports))}</body>')
    return document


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
        f'<h2>{escape(report.title)}</h2><table width="100%" cellpadding="4" cellspacing="0">'
        f"<thead>{line(report.headers, 'th', _HEADER_SHADE)}</thead>{rows}</table>"
    )
