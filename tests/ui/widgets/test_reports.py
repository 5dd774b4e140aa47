import re
import shutil
import subprocess

import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QApplication

from railgui.domain.results import Clock, Minutes, Report
from railgui.ui.errors import FaultDialog
from railgui.ui.theme import DARK, theme
from railgui.ui.widgets import ReportView, plain_tooltip
from railgui.ui.widgets.chart import Chart, Series
from railgui.ui.widgets.report_table import cell_text
from tests.ui.driving import click, click_cell, shown

ORDERS = Report(
    "Orders", "Orders", ("Train", "At", "Minutes"), [("=1+1", Clock(94500), 10.0), ("<b>7</b>", None, 9.5)]
)
COSTS = Report("Costs", "Costs", ("Part", "Cost"), [("Delay", 3)])


@pytest.fixture
def view(qtbot):
    view = shown(qtbot, ReportView())
    view.set_reports([ORDERS, COSTS])
    return view


def test_durations_read_as_minutes_and_seconds_and_stay_numbers():
    cells = [Minutes.of(seconds) for seconds in (218, 180, -5, 0)]
    assert list(map(cell_text, cells)) == ["3:38", "3", "-0:05", "0"]
    assert cells[0] == 3.63


def test_copied_text_stays_text(view):
    click(view, "Copy the table")
    assert QApplication.clipboard().text() == "Train\tAt\tMinutes\n =1+1\t26:15\t10\n<b>7</b>\t\t9.5\n"


def test_numbers_sort_as_numbers_and_a_click_names_the_reports_row(qtbot, view):
    header = view.table.horizontalHeader()
    qtbot.mouseClick(
        header.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(header.sectionPosition(2) + 20, 5)
    )
    with qtbot.waitSignal(view.row_chosen) as chosen:
        click_cell(view.table, 0)
    assert chosen.args == [ORDERS, 1]


def test_tenths_line_up(view):
    model = view.table.model()
    assert [model.index(row, 2).data() for row in range(2)] == ["10.0", "9.5"]


def test_the_chosen_sheet_survives_new_results(view):
    view.show_sheet("Costs")
    view.set_reports([Report("Other", "Other", ("A",), []), ORDERS, COSTS])
    assert view.table.report == COSTS


def test_sentences_wrap_and_the_next_report_has_plain_rows(view):
    plain = view.table.rowHeight(0)
    view.set_reports([Report("Why", "Why", ("Reason",), [("No locomotive is free in time. " * 5,)]), COSTS])
    assert view.table.rowHeight(0) > plain and view.table.columnWidth(0) <= view.table.viewport().width()
    view.show_sheet("Costs")
    assert view.table.rowHeight(0) == plain


def test_export_to_excel_pdf_and_printer(view, pick_file, tmp_path, monkeypatch):
    workbook = pick_file(tmp_path / "orders.xlsx")
    click(view, "Export to Excel")
    assert openpyxl.load_workbook(workbook).sheetnames == ["Orders", "Costs"]
    pdf = pick_file(tmp_path / "orders.pdf")
    click(view, "Save as PDF")
    printed = tmp_path / "printed.pdf"
    monkeypatch.setattr(
        QPrintDialog, "exec", lambda dialog: dialog.printer().setOutputFileName(str(printed)) or 1
    )
    click(view, "Print")
    assert pdf.read_bytes().startswith(b"%PDF") and printed.read_bytes().startswith(b"%PDF")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler is missing")
@pytest.mark.parametrize("longest", [60, 3000])
def test_a_page_ends_between_rows_unless_a_row_is_taller_than_it(view, pick_file, tmp_path, longest):
    rows = [
        (row, f"begins{row} {'words ' * (longest if row == 30 else 20 + row % 7 * 9)} ends{row}")
        for row in range(60)
    ]
    view.set_reports([Report("Log", "Log", ("Number", "Order"), rows)])
    pdf = pick_file(tmp_path / "log.pdf")
    click(view, "Save as PDF")
    text = subprocess.run(["pdftotext", pdf, "-"], check=True, capture_output=True, text=True).stdout
    pages = text.split("\f")[:-1]
    assert len(pages) > 2 and all("Order" in page for page in pages)
    assert re.findall(r"begins(\d+)", text) == re.findall(r"ends(\d+)", text) == list(map(str, range(60)))
    for page in pages:
        split = set(re.findall(r"begins(\d+)", page)) ^ set(re.findall(r"ends(\d+)", page))
        assert split <= ({"30"} if longest > 1000 else set())


def test_a_failed_export_is_explained(view, pick_file, tmp_path):
    pick_file(tmp_path / "absent" / "orders.pdf")
    click(view, "Save as PDF")
    assert "does not exist" in view.findChild(FaultDialog).text


def test_markup_in_a_tooltip_stays_text():
    assert QTextDocumentFragment.fromHtml(plain_tooltip("<b>A</b> & B")).toPlainText() == "<b>A</b> & B"


def test_a_chart_follows_the_theme_and_reports_a_clicked_point(qtbot):
    chart = shown(qtbot, Chart(), 400, 300)
    chart.set_series(
        [Series("Bars", [0, 1], [1, 2], "bars"), Series("Line", [0, 1], [4, 3], "line+points")], "AB"
    )
    theme.use(DARK)
    assert chart.view.grab().toImage().pixelColor(3, 3).name() == DARK.paper
    QApplication.processEvents()
    place = chart.view.mapFromScene(chart.plot.vb.mapViewToScene(QPoint(1, 3).toPointF()))
    with qtbot.waitSignal(chart.point_clicked) as clicked:
        qtbot.mouseClick(chart.view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert clicked.args == [1, 1]


def test_a_chart_of_fractions_keeps_its_scale_when_drawn_again(qtbot):
    chart = shown(qtbot, Chart("", "Share", "Satisfaction"), 400, 300)
    for _ in range(2):
        chart.set_series([Series("", [0.1, 0.5], [0.2, 0.7])])
        chart.grab()
    assert [chart.plot.getAxis(side).autoSIPrefixScale for side in ("left", "bottom")] == [1, 1]
