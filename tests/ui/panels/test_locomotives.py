from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from railgui.domain.drags import shift_train, with_run
from railgui.domain.duties import has_plan
from railgui.ui.document import Document, Selection
from railgui.ui.graph import GraphView
from railgui.ui.graph.legend import entries
from railgui.ui.panels.locomotives import LocomotivesPanel
from tests.fleets import locomotive, planned_shuttle
from tests.solvers.locomotives.test_earlier_decisions import paying_to_stand
from tests.solvers.locomotives.test_rotations import daily
from tests.support import at, case, train
from tests.ui.driving import click, click_cell, finish, shown

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def open_panel(qtbot):
    def opened(project):
        panel = LocomotivesPanel(Document(project))
        panel.time_limit.setValue(600)  # every case here is proved long before
        shown(qtbot, panel.detail, 900, 260)
        finish(qtbot, shown(qtbot, panel))
        return panel

    return opened


def point_of(chart, train):
    return chart.bar_box(*chart.find_train(train)).center().toPoint()


def drag(chart, train, row, escape=False):
    start = point_of(chart, train)
    end = QPoint(start.x(), round(chart.row_box(row).center().y()))
    QTest.mousePress(chart.viewport(), LEFT, pos=start)
    QTest.mouseMove(chart.viewport(), end)
    chart.viewport().repaint()
    if escape:
        QTest.keyClick(chart, Qt.Key.Key_Escape)
    QTest.mouseRelease(chart.viewport(), LEFT, pos=end)


def rows_of(panel, sheet):
    panel.tables.show_sheet(sheet)
    assert panel.tables.table.report.sheet == sheet
    return panel.tables.table.report.rows


def test_planning_is_one_undo_step_with_costs_sheets_and_overlay(qtbot, open_panel):
    panel = open_panel(case("locomotives-3"))
    document = panel.document
    click(panel, "Plan locomotives")
    finish(qtbot, panel)
    assert (panel.figures.value("Cost"), panel.figures.value("Light moves")) == ("3,170", "1")
    assert "proved" in panel.summary.text()
    assert document.violations == []
    assert [row[1] for row in rows_of(panel, "DutySheets")].count("Light move") == 1
    overlay = document.overlays["LocomotivesPanel"]
    assert overlay.train_colours["T2"] == overlay.train_colours["T3"] != overlay.train_colours["T1"]
    assert [link.station for link in overlay.links] == ["C", "B"]
    QTest.mouseClick(panel.coloured, LEFT, pos=QPoint(8, panel.coloured.height() // 2))
    assert document.overlays["LocomotivesPanel"].train_colours == {}
    document.undo_stack.undo()
    assert not document.project.timetable and not document.overlays and panel.reports() == []


def test_a_cancellation_is_explained(qtbot, open_panel):
    project = case("locomotives-3")
    panel = open_panel(replace(project, locomotives=project.locomotives[1:]))
    click(panel, "Plan locomotives")
    finish(qtbot, panel)
    click(panel, "Show why")
    assert "takes only L1" in panel.tables.table.report.rows[0][2]
    assert panel.chart.find_train("T1")[1].cancelled


def test_dragging_a_train_locks_it_and_planning_keeps_it_there(qtbot, open_panel):
    panel = open_panel(planned_shuttle())
    document = panel.document
    drag(panel.chart, "Back", 2)
    assert (
        document.project.trains[1].locked_locomotive == document.project.timetable.hauled_by["Back"] == "L3"
    )
    assert document.undo_stack.count() == 1
    assert panel.summary.text().startswith("Broken locomotive rules")
    click(panel, "Plan around it")
    finish(qtbot, panel)
    assert document.project.timetable.hauled_by["Back"] == "L3"
    assert document.violations == []


def test_a_drop_on_an_incompatible_locomotive_or_after_escape_changes_nothing(open_panel):
    panel = open_panel(planned_shuttle())
    drag(panel.chart, "Back", 2, escape=True)
    drag(panel.chart, "Late", 0)
    assert panel.document.undo_stack.count() == 0
    assert panel.notice.text() == "Locomotive L1 may not haul train Late, which takes only heavy."


def test_the_menu_lifts_a_lock(open_panel):
    panel = open_panel(planned_shuttle())
    chart = panel.chart
    drag(chart, "Back", 2)
    point = point_of(chart, "Back")
    QApplication.sendEvent(chart.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, point))
    menu = chart.findChild(QMenu)
    unlock = next(action for action in menu.actions() if action.text() == "Unlock from L3")
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(unlock).center())
    assert panel.document.project.trains[1].locked_locomotive is None


def test_a_broken_turnaround_shows_at_once(open_panel):
    panel = open_panel(planned_shuttle())
    project = panel.document.project
    panel.document.edit("Drag", with_run(project, "Out", shift_train(project.timetable.runs["Out"], 120)))
    assert "2 min too little to turn from Out to Back" in panel.chart.tip(panel.chart.find_train("Back")[1])
    assert [link.at_risk for link in panel.document.overlays["LocomotivesPanel"].links] == [True, False]
    drawing = GraphView(panel.document, panel).canvas.drawing
    assert "Broken duty" in [entry.text for entry in entries(drawing)]


def test_the_chart_shares_the_selection_and_zooms(open_panel):
    project = planned_shuttle()
    spares = tuple(locomotive(f"S{number}", "A") for number in range(40))
    panel = open_panel(replace(project, locomotives=spares + project.locomotives))
    chart = panel.chart
    panel.document.select(Selection(("Late",)))
    QTest.mouseClick(chart.viewport(), LEFT, pos=point_of(chart, "Out"))
    assert panel.document.selection.trains == ("Out",)
    width = chart.bar_box(*chart.find_train("Out")).width()
    QTest.keyClick(chart, Qt.Key.Key_Plus)
    assert chart.bar_box(*chart.find_train("Out")).width() > 1.2 * width


def test_another_fleet_opens_as_a_variant(qtbot, open_panel):
    panel = open_panel(case("locomotives-3"))
    click(panel, "One more or fewer")
    finish(qtbot, panel)
    rows = panel.tables.table.report.rows
    assert (rows[0], rows[3]) == (("Present fleet", 3170, 0, 0), ("Without L1", 12110, 8940, 1))
    click_cell(panel.tables.table, 3)
    click(panel, "Open as a variant")
    finish(qtbot, panel)
    assert [unit.name for unit in panel.document.project.locomotives] == ["L2"]
    assert len(panel.document.project.variants) == 1


def test_removing_the_plan_keeps_the_times(open_panel):
    panel = open_panel(planned_shuttle())
    click(panel, "Remove plan")
    project = panel.document.project
    assert not has_plan(project, project.timetable)
    assert project.timetable.runs == planned_shuttle().timetable.runs


def test_without_a_fleet_the_editor_is_shown_and_planning_says_why(qtbot, open_panel):
    panel = open_panel(replace(case("locomotives-3"), locomotives=()))
    assert panel.tabs.currentWidget() is panel.fleet
    click(panel, "Plan locomotives")
    finish(qtbot, panel)
    assert "There are no locomotives" in panel.notice.text()


def test_a_plan_that_moves_trains_waits_for_an_answer(qtbot, open_panel):
    project = paying_to_stand()
    panel = open_panel(project)
    click(panel, "Plan locomotives")
    finish(qtbot, panel)
    assert "Expected lateness rises from 0 to 10 min" in panel.notice.text()
    assert panel.document.project == project
    click(panel, "Keep the times")
    finish(qtbot, panel)
    assert (panel.document.project.timetable.runs, panel.figures.value("Cost")) == (
        project.timetable.runs,
        "150",
    )
    QTest.mouseClick(panel.keep_times, LEFT, pos=QPoint(8, panel.keep_times.height() // 2))
    for answer, cost in (("Discard", "150"), ("Apply", "140")):
        click(panel, "Plan locomotives")
        finish(qtbot, panel)
        click(panel, answer)
        assert (panel.figures.value("Cost"), panel.notice.text()) == (cost, "")


def test_a_repeating_plan_shows_its_rotation_and_its_fleet(qtbot, open_panel):
    trains = [train("Down", "A", "C", "23:50"), train("Up", "C", "A", "08:00")]
    panel = open_panel(daily(trains, locomotive("1", "A", "C", "20:00", "26:00"), locomotive("2", "C", "A")))
    click(panel, "Plan locomotives")
    finish(qtbot, panel)
    assert panel.figures.value("Fleet needed") == "1 of 2"
    tabs, chart = panel.tabs.tabBar(), panel.rotations
    QTest.mouseClick(tabs, LEFT, pos=tabs.tabRect(panel.tabs.indexOf(chart)).center())
    (row,) = chart.rows
    # The train that crosses midnight is drawn at both ends of the row.
    assert sorted((bar.span[0], bar.train) for bar in row.bars if bar.train) == [
        (-600, "Down"),
        (at("08:00"), "Up"),
        (at("23:50"), "Down"),
    ]
    QTest.mouseClick(chart.viewport(), LEFT, pos=point_of(chart, "Up"))
    assert panel.document.selection.trains == ("Up",)
    assert not open_panel(planned_shuttle()).tabs.isTabVisible(panel.tabs.indexOf(chart))
