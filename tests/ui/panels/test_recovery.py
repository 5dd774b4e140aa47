from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMenu

from railgui.domain.fleet import Locomotive
from railgui.domain.recovery import Actual, Disturbance
from railgui.domain.timetable import Timetable
from railgui.domain.variants import all_variants
from railgui.files.sheets import read_sheets
from railgui.ui.document import Document
from railgui.ui.panels.recovery import RecoveryPanel
from tests.solvers.recovery.test_forecast import CROSSING
from tests.support import at, case, line, run, train
from tests.ui.driving import answering, click, click_cell, find_button, finish, shown


@pytest.fixture
def opened(qtbot):
    def open_panel(project):
        panel = shown(qtbot, RecoveryPanel(Document(project)))
        shown(qtbot, panel.detail, 900, 260)
        panel.time_limit.setValue(300)
        finish(qtbot, panel)
        return panel

    return open_panel


def overwrite(field, text):
    field.selectAll()
    QTest.keyClicks(field, text)


def overlay(panel):
    return panel.document.overlays["RecoveryPanel"]


def test_a_delay_reported_from_the_train_menu_is_forecast_at_once(qtbot, opened):
    panel = opened(replace(case("recovery-junction"), disturbances=()))
    assert not overlay(panel).lines
    assert not overlay(panel).links[0].at_risk

    def report(dialog):
        QTest.keyClick(dialog.kind, Qt.Key.Key_End)
        overwrite(dialog.minutes, "20")
        assert dialog.outcome.text() == "Train Feeder needs 20 min more from F to J."
        click(dialog, "Report")

    menu = QMenu(panel)
    panel.extend_train_menu(menu, "Feeder", 1)
    menu.popup(panel.pos())
    with answering(report):
        QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(menu.actions()[0]).center())
    finish(qtbot, panel)
    assert panel.document.project.disturbances == (Disturbance("Feeder", "run", "F", 1200),)
    assert set(overlay(panel).lines[0].runs) == {"Feeder", "Main"}
    assert overlay(panel).links[0].at_risk
    assert panel.tiles.value("Total delay (min)") == "80"
    assert sum(cells[1] for cells in panel.results.table.report.rows) == 80
    panel.document.undo_stack.undo()
    finish(qtbot, panel)
    assert panel.tiles.value("Total delay (min)") == "0"


def test_one_click_compares_the_strategies_and_the_orders_export(qtbot, opened, pick_file, tmp_path):
    panel = opened(case("recovery-junction"))
    click(panel, "Compare")
    finish(qtbot, panel)
    assert panel.comparison.table.report.rows[-1] == ("Total cost", 8000, 5600, 1275, 1125)
    assert len(panel.comparison.chart.series) == 4
    assert len(panel.results.table.report.rows) == 3
    with qtbot.waitSignal(panel.document.reveal_requested):
        click_cell(panel.results.table, 0)
    assert panel.document.selection.trains == ("Feeder",)
    QTest.keyClick(panel.adviser.strategy, Qt.Key.Key_Home)
    QTest.keyClick(panel.adviser.strategy, Qt.Key.Key_Down)
    assert "send Main at 09:35" in panel.results.table.report.rows[0][1]
    pick_file(tmp_path / "orders.xlsx")
    click(panel, "Export to Excel")
    assert "send Main at 09:35" in str(read_sheets(tmp_path / "orders.xlsx")["Orders"])


def test_stepping_fixes_the_past_and_takes_a_new_delay(qtbot, opened):
    panel = opened(case("recovery-junction"))
    click(panel, "Advise")
    finish(qtbot, panel)
    overwrite(panel.present.minutes, "140")
    click(panel, "Step")
    finish(qtbot, panel)
    assert panel.present.clock.text() == "09:30"
    assert overlay(panel).now == at("09:30")
    assert (panel.advice.objective, panel.advice.orders) == (1125, ())

    def report(dialog):
        assert [dialog.train.count(), dialog.station.count(), dialog.station.currentText()] == [
            1,
            1,
            "B, 11:10",
        ]
        click(dialog, "Report")

    with answering(report):
        click(panel, "Report a delay")
    finish(qtbot, panel)
    assert panel.advice is not None, "advice keeps itself up to date"
    assert [call.departure for call in panel.shown.forecast.runs["Main"]][1:3] == [at("09:25"), at("11:20")]


def test_the_present_time_is_typed_and_a_section_closed(qtbot, opened):
    panel = opened(replace(case("recovery-junction"), disturbances=()))
    QTest.keyClicks(panel.present.clock, "soon\r")
    assert panel.notice.text()
    QTest.keyClicks(panel.present.clock, "09:15\r")
    finish(qtbot, panel)
    assert not panel.notice.text()

    def close(dialog):
        QTest.keyClick(dialog.section, Qt.Key.Key_Down)
        overwrite(dialog.ends, "09:00")
        assert not find_button(dialog, "Close the section").isEnabled()
        overwrite(dialog.ends, "10:00")
        click(dialog, "Close the section")

    with answering(close):
        click(panel, "Close a section")
    finish(qtbot, panel)
    assert panel.tiles.value("Worst delay (min)") == "35"


def test_orders_are_adopted_as_a_valid_variant_in_one_step(qtbot, opened):
    project = case("recovery-junction")
    panel = opened(project)
    click(panel, "Advise")
    finish(qtbot, panel)
    advised = panel.advice.forecast
    click(panel, "Adopt as a variant")
    finish(qtbot, panel)
    assert list(all_variants(panel.document.project)) == ["Recovery", "Base"]
    assert panel.document.project.timetable == advised
    assert not panel.document.violations
    panel.document.undo_stack.undo()
    finish(qtbot, panel)
    assert panel.document.project == project


def test_without_a_timetable_the_panel_says_what_to_do(opened):
    panel = opened(case("prayer-a"))
    assert "Solve one first" in panel.results.placeholder.text()
    assert not find_button(panel, "Report a delay").isEnabled()


def test_a_train_waits_for_its_late_locomotive(qtbot, opened):
    runs = {"1": run("A 08:00, B 08:10"), "2": run("B 08:30, C 08:40")}
    project = line(
        trains=[train("1", "A", "B", "08:00"), train("2", "B", "C", "08:30")],
        locomotives=(Locomotive("L1", "A", "C", 0, 86400, 60, 0, 0, 0, 0, 0, 0),),
        timetable=Timetable(runs, hauled_by={"1": "L1", "2": "L1"}),
        disturbances=(Disturbance("1", "departure", "A", 3600),),
    )
    panel = opened(project)
    click(panel, "Adopt as a variant")
    finish(qtbot, panel)
    assert panel.document.project.timetable.runs["2"][0].departure == at("09:10")
    assert not panel.document.violations


def test_a_delay_is_never_booked_at_another_station_than_the_one_chosen(qtbot, opened):
    panel = opened(replace(CROSSING, actuals=(Actual("x", "C", None, at("08:20")),)))

    def look(dialog):
        assert dialog.station.currentText().startswith("B") and "already past" in dialog.outcome.text()
        assert not find_button(dialog, "Report").isEnabled()
        click(dialog, "Cancel")

    with answering(look):
        panel.report_delay("x", 1)
    finish(qtbot, panel)
