"""docs/tutorial.md, step by step, with the input and the figures taken from the page."""

import re

import openpyxl
from PySide6.QtGui import QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPlainTextEdit

from railgui.domain.tables import TABLES
from railgui.files.bundled import MANUAL
from railgui.files.storage import load
from railgui.ui.paper.dialog import PaperDialog
from tests.support import at
from tests.ui.driving import PATIENCE, answering, click, finish, pick_from_menu, press, typing
from tests.ui.graph.pointing import LEFT, drag_call, pick, point_of, right_click
from tests.ui.tables.cells import choose_cell, type_keys

PAGE = (MANUAL / "tutorial.md").read_text(encoding="utf-8")


def paste_stations(dialog):
    QApplication.clipboard().setText(PAGE.split("```")[1].strip())
    dialog.findChild(QPlainTextEdit).paste()
    click(dialog, "Add")


def build_railway(window):
    views, toolbar = window.workspace.views, window.menus.toolbar
    click(window.start_page, "New project")
    network = views.currentWidget()
    with answering(paste_stations):
        click(network, "Add line")
    QApplication.processEvents()
    QTest.mouseClick(network.canvas, LEFT, pos=network.canvas.badge_point("GAR"))

    press(window, "Ctrl+4")
    sheets, windows = views.currentWidget(), TABLES["PrayerWindows"]
    place = sheets.list.visualItemRect(sheets.items[windows]).center()
    QTest.mouseClick(sheets.list.viewport(), LEFT, pos=place)
    choose_cell(sheets.editors[windows].view, -1, "prayer")
    type_keys(sheets, "noon\t12:00\t14:00\n")

    click(toolbar, "Trains")
    table = views.currentWidget().trains.view
    for number, cells in enumerate(re.findall(r"^\| (10\d .*) \|$", PAGE, re.MULTILINE)):
        if number < 2:  # after the second, Enter has led to the new row
            choose_cell(table, -1, "train")
        type_keys(table, cells.replace(" | ", "\t") + "\n")
        if number == 0:
            choose_cell(table, 0, "prays")


def test_every_step_gives_what_the_page_says(qtbot, window, pick_file, tmp_path):
    document, panels, toolbar = window.document, window.workspace.panels, window.menus.toolbar
    build_railway(window)

    click(toolbar, "Graph")
    click(toolbar, "Solve")
    graph, timetabling = window.workspace.views.currentWidget(), panels.currentWidget()
    finish(qtbot, timetabling)
    assert f"{timetabling.tiles.value('Lost minutes')} lost minutes, proved optimal" in PAGE
    assert "proved optimal" in timetabling.notice.text()
    prayer, crossing = graph.canvas.drawing.waits.answer("101", 2)
    assert prayer.startswith("20 min for the noon") and crossing.startswith("10 min to cross train 102")

    click(window.workspace, "Variants")
    with answering(typing("Longer stop")):
        click(panels.currentWidget(), "New variant")
    click(window.workspace, "Conflicts")
    drag_call(graph, "101", 2, 30)
    assert (
        document.project.timetable.runs["101"][2].departure == at("13:09") and len(document.violations) == 2
    )
    click(toolbar, "Repair")
    finish(qtbot, timetabling)
    click(window.workspace, "Variants")
    changes = {row[0]: row[-1] for row in panels.currentWidget().figures.report.rows}
    assert f"{changes['Lost minutes']:g} more lost minutes" in PAGE

    project = pick_file(tmp_path / "line.railgui")
    press(window, "Ctrl+S")
    assert load(project) == document.project
    workbook = pick_file(tmp_path / "line.xlsx")
    press(window, "Ctrl+E")
    sheets = {"Graph", "Tehran to Semnan", "Semnan to Tehran", "PrayerStops"}
    assert sheets <= set(openpyxl.load_workbook(workbook).sheetnames)
    pdf = pick_file(tmp_path / "line.pdf")
    pick_from_menu(window, "File", "Export the graph")
    assert pdf.read_bytes().startswith(b"%PDF")
    drivers = pick_file(tmp_path / "drivers.pdf")
    pick_from_menu(window, "File", "Issue the timetable")
    paper = window.findChild(PaperDialog)
    for caption in ("Save as PDF", "Close"):
        qtbot.waitUntil(lambda: not paper.busy, timeout=PATIENCE)
        click(paper, caption)
    assert drivers.read_bytes().startswith(b"%PDF")

    with answering("Take the day"):
        pick_from_menu(window, "Plan", "Take one day")
    QApplication.processEvents()
    with answering(typing("90")):
        pick(right_click(graph, point_of(graph, "102", 0)), "Report a delay…")
    recovery = panels.currentWidget()
    click(recovery, "Advise")
    finish(qtbot, recovery)
    assert f'"{recovery.results.table.report.rows[0][1]}"' in PAGE
    click(window.workspace, "Issue all (1)")
    finish(qtbot, recovery)
    press(window, "F4")
    type_keys(window, "101\n1100\n")
    assert len(document.project.orders) == len(document.project.actuals) == 1


def test_the_start_page_opens_it_with_its_pictures(window):
    click(window.start_page, "Tutorial")
    browser, pictures = window.help.browser, re.findall(r"!\[.*?\]\((.*?)\)", PAGE)
    assert browser.source().fileName() == "tutorial.md" and pictures
    for picture in pictures:
        assert not browser.loadResource(QTextDocument.ResourceType.ImageResource.value, picture).isNull()
