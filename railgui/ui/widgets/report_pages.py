"""Reports on paper and as PDF."""

from collections.abc import Sequence
from html import escape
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
from railgui.ui.widgets.report_table import cell_text, is_number

_MOST_UPRIGHT_COLUMNS = 7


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
    headers = "".join(f'<th bgcolor="#e6eaf0">{escape(header)}</th>' for header in report.headers)
    rows = "".join(f"<tr>{''.join(map(_html_cell, cells))}</tr>" for cells in report.rows)
    return (
        f"<h2>{escape(report.title)}</h2>"
        '<table width="100%" border="1" cellpadding="3" style="border-collapse:collapse; border-color:#b8c0cc">'
        f"<thead><tr>{headers}</tr></thead>{rows}</table>"
    )


def _html_cell(cell: Cell) -> str:
    alignment = ' align="right"' if is_number(cell) else ""
    return f"<td{alignment}>{escape(cell_text(cell))}</td>"
