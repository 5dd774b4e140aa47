"""A dispatcher's whole round, by mouse and keyboard alone."""

import openpyxl
from PySide6.QtTest import QTest

from railgui.domain.project import Project
from railgui.domain.settings import Settings
from railgui.domain.tables import TABLES
from railgui.domain.variants import all_variants
from railgui.files.storage import load
from railgui.rules import Rule
from tests.ui.driving import answering, click, finish, press, typing
from tests.ui.graph.pointing import LEFT, drag_call
from tests.ui.tables.cells import choose_cell, type_cell, type_keys


def test_from_nothing_to_a_repaired_variant_and_back(qtbot, window, pick_file, tmp_path):
    document, views, panels = window.document, window.workspace.views, window.workspace.panels
    toolbar = window.menus.toolbar

    click(window.start_page, "New project")
    network = views.currentWidget()
    click(network, "Add station")
    type_keys(network, "Tehran\nRey\nVaramin\nGarmsar\nSemnan\n\n")
    QTest.mouseClick(network.canvas, LEFT, pos=network.canvas.badge_point("VAR"))
    assert [station.prayer_room for station in document.project.stations] == [
        False,
        False,
        True,
        False,
        False,
    ]

    click(toolbar, "Trains")
    table = views.currentWidget().trains.view
    for row in (
        "1\tTehran\tSemnan\t12:00\t12:00",
        "2\tSemnan\tTehran\t12:05\t12:05",
        "3\tTehran\tSemnan\t12:40\t12:40",
    ):
        choose_cell(table, -1, "train")
        type_keys(table, row + "\n")
    type_cell(table, 0, "prays", "yes")
    click(toolbar, "Data")
    sheets = views.currentWidget()
    windows = TABLES["PrayerWindows"]
    QTest.mouseClick(
        sheets.list.viewport(), LEFT, pos=sheets.list.visualItemRect(sheets.items[windows]).center()
    )
    choose_cell(sheets.editors[windows].view, -1, "opens")
    type_keys(sheets, "12:10\t13:00\n")
    type_cell(sheets.editors[windows].view, 0, "prayer", "noon")

    click(toolbar, "Graph")
    press(window, "F5")
    timetabling = panels.currentWidget()
    finish(qtbot, timetabling)
    solved = document.project.timetable
    assert set(solved.runs) == {"1", "2", "3"} and window.status.conflicts.text() == "No conflicts"
    assert [(call.station, call.prayer) for call in solved.runs["1"] if call.prayer] == [("VAR", "noon")]

    click(window.workspace, "Variants")
    variants = panels.currentWidget()
    with answering(typing("Longer stop")):
        click(variants, "New variant")
    click(window.workspace, "Conflicts")
    drag_call(views.currentWidget(), "1", 2, 20)
    dragged = document.project.timetable.runs["1"][2].departure
    assert dragged > solved.runs["1"][2].departure
    assert Rule.BLOCK in {violation.rule for violation in document.violations}
    assert window.status.conflicts.text().startswith("Conflicts")

    click(toolbar, "Repair")
    finish(qtbot, timetabling)
    assert not document.violations and document.project.timetable.runs["1"][2].departure == dragged

    click(window.workspace, "Variants")
    assert variants.other.currentText() == "Base"
    assert {"1", "3"} <= {row[0] for row in variants.differences.table.report.rows}
    assert document.overlays["VariantsPanel"].lines[0].runs["1"] == solved.runs["1"]

    workbook = pick_file(tmp_path / "line.xlsx")
    press(window, "Ctrl+E")
    assert {"Graph", "VariantTrains"} <= set(openpyxl.load_workbook(workbook).sheetnames)
    assert load(workbook) == document.project
    assert all_variants(load(workbook))["Base"].timetable == solved

    for _ in range(document.undo_stack.count()):
        press(window, "Ctrl+Z")
    assert document.project == Project(settings=Settings(repeats="daily")) and not window.isWindowModified()
