import datetime
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from railgui.domain.dated_day import dated_day
from railgui.domain.desk import heading, issued
from railgui.domain.orders import PRECEDENCE, Order
from railgui.domain.recovery import Actual
from railgui.domain.settings import Settings
from railgui.domain.text import isolated, tr
from railgui.domain.timetable import Call, Timetable
from railgui.files.sheets import read_sheets
from railgui.files.storage import load, save
from railgui.ui.graph.labels import place_labels
from railgui.ui.language import apply_language
from railgui.ui.panels.recovery import order_list
from railgui.ui.panels.recovery.present import clock_time
from railgui.ui.user_folders import recovery_folder
from railgui.ui.window.samples import ALL_SAMPLES
from tests.solvers.recovery.test_desk import LONG_LINE, finished_day, left, with_settings
from tests.support import at, line, run, train
from tests.translations.test_text import from_the_left
from tests.ui.driving import PATIENCE, activate, answering, click, click_cell, pick_from_menu, press

PLAN = replace(LONG_LINE, settings=Settings(name="Hills", repeats="daily", date=datetime.date(2020, 3, 21)))
OVERNIGHT = replace(
    line(
        "ABC",
        [train("7 (-1)", "A", "C", "00:00"), train("8", "C", "A", "01:00"), train("9", "A", "C", "06:00")],
    ),
    timetable=Timetable(
        {
            "7 (-1)": (Call("A", -300, -300), *run("B 00:05, C 00:15")),
            "8": run("C 01:00, B 01:10, A 01:20"),
            "9": run("A 06:00, B 06:10, C 06:20"),
        }
    ),
)
SHIFT = """
import sys
from pathlib import Path
from railgui.ui.application import create_application
from railgui.ui.window import MainWindow
from tests.ui.panels.test_desk import work_a_shift

application = create_application()
window = MainWindow()
window.recovery_copies.timer.setInterval(0)
window.show()
work_a_shift(window, Path(sys.argv[1]))
application.exec()
"""


def settle(panel):
    for _ in range(PATIENCE // 10):
        QTest.qWait(10)
        if not any(task.running for task in panel.tasks):
            return
    raise TimeoutError


def type_keys(window, text):
    for letter in text:
        key = {"\r": Qt.Key.Key_Return, "\t": Qt.Key.Key_Tab, "^": Qt.Key.Key_Up, "v": Qt.Key.Key_Down}.get(
            letter, letter
        )
        QTest.keyClick(window.focusWidget(), key)


def work_a_shift(window, plan):
    window.opening.open(plan)
    pick_from_menu(window, "Plan", "Delay recovery")
    panel = window.workspace.panels.get("recovery")
    panel.time_limit.setValue(300)
    with answering("Take the day"):
        click(panel, "Take one day")
    settle(panel)
    press(window, "F4")
    type_keys(window, "y\rvv0820\r")  # it passes E before its start is reported
    type_keys(window, "x\r0822\r")
    type_keys(window, "y\r^^^^0810\r")
    settle(panel)
    click(panel.detail, "Issue all (1)")
    settle(panel)


def test_a_shift_survives_a_kill(qtbot, window, tmp_path):
    save(PLAN, tmp_path / "plan.railgui")
    process = subprocess.Popen(
        [sys.executable, "-c", SHIFT, tmp_path / "plan.railgui"], cwd=Path(__file__).parents[3]
    )
    try:
        qtbot.waitUntil(
            lambda: (
                process.poll() is not None
                or any(load(copy).orders for copy in recovery_folder().glob("*.railgui"))
            ),
            timeout=PATIENCE,
        )
        assert process.poll() is None
    finally:
        process.kill()
        process.wait()
    with answering("Restore"):
        assert window.recovery_copies.offer()
    day = window.document.project
    assert (day.settings.date, day.settings.repeats) == (PLAN.settings.date, "no")
    assert day.actuals == (
        Actual("y", "E", None, at("08:20")),
        Actual("x", "A", None, at("08:22")),
        Actual("y", "F", None, at("08:10")),
    )
    panel = window.show_panel("recovery")
    settle(panel)
    assert panel.orders.table.report.rows == [
        ("1", at("08:30"), "C: hold y until 08:42, to cross x here instead of at D.")
    ]
    assert panel.advice.orders == () and panel.present.clock.text() == "08:22"


@pytest.fixture
def desk(window, tmp_path):
    def open_day(project):
        save(project, tmp_path / "day.railgui")
        window.opening.open(tmp_path / "day.railgui")
        panel = window.show_panel("recovery")
        panel.time_limit.setValue(300)
        settle(panel)
        return panel

    return open_day


@pytest.fixture
def persian():
    """Name it before `window`."""
    apply_language("fa")
    yield
    apply_language("en")


def graph_point(window, station, time):
    canvas = window.workspace.views.get("graph").canvas
    return QPointF(
        canvas.frame.x(float(at(time))), canvas.frame.y(canvas.drawing.corridor.offsets_of((station,))[0])
    ).toPoint()


def test_a_wrong_report_is_refused_or_corrected(window, desk):
    panel = desk(left(LONG_LINE, "x", "B", "08:30"))
    press(window, "F4")
    type_keys(window, "z\r")
    assert "no train “z”" in panel.desk.notice.text()
    type_keys(window, "x\r0815\r")
    assert "cannot be at C at 08:15" in panel.desk.notice.text()
    type_keys(window, "^^0810\r")
    settle(panel)
    assert window.document.project.actuals == (Actual("x", "B", None, at("08:10")),)


def test_the_forecast_is_numbered_and_takes_a_report_from_its_menu(window, desk):
    panel = desk(left(LONG_LINE, "x", "A", "08:22"))
    graph = window.workspace.views.get("graph")
    labels = place_labels(graph.canvas.drawing, graph.canvas.frame)
    assert graph.canvas.drawing.faint_plan and {"x", "2"} <= {
        label.text for label in labels if label.train == "x"
    }
    menu = graph.menu_at(QPointF(graph_point(window, "B", "08:32")))
    menu.popup(window.pos())
    assert menu.actions()[-1].text() == "Report its departure from B"
    QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(menu.actions()[-1]).center())
    type_keys(window, "0833\r")
    settle(panel)
    assert panel.advice.forecast.runs["x"][1].departure == at("08:33")


def test_a_dragged_crossing_shows_its_cost_and_can_be_ordered(window, desk):
    panel = desk(left(LONG_LINE, "x", "A", "08:22"))
    viewport = window.workspace.views.get("graph").canvas.viewport()
    start, end = graph_point(window, "C", "08:42"), graph_point(window, "D", "08:42")
    QTest.mousePress(viewport, Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(viewport, end + QPoint(0, 2))
    QTest.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=end)
    settle(panel)
    assert panel.adviser.overruled.text() == "Crossing x and y at D costs 20 more: 66 instead of 46."
    click(panel, "Order it")
    settle(panel)
    assert [order.text for order in window.document.project.orders] == ["D: hold y until 08:52, to cross x."]
    assert panel.advice.orders == (), "advice does not ask to withdraw the dispatcher's own choice"


def test_an_order_is_issued_printed_and_withdrawn(window, desk, monkeypatch):
    panel = desk(left(replace(LONG_LINE, settings=replace(PLAN.settings, repeats="no")), "x", "A", "08:22"))
    printed = []
    monkeypatch.setattr(order_list, "print_reports", lambda _, reports: printed.extend(reports))
    click_cell(panel.orders.table, 0)
    click(panel.detail, "Issue")
    settle(panel)
    click(panel.detail, "Print orders")
    assert printed[0].title == "Orders · Hills · 2020-03-21 · 08:22"
    assert printed[0].rows[0][:4] == (1, at("08:22"), at("08:30"), "C")
    click_cell(panel.orders.table, 0)
    click(panel.detail, "Withdraw")
    settle(panel)
    assert window.document.project.orders[1].text == "C: order 1, about y, is withdrawn."


def test_overdue_reports_stand_out(window, desk):
    panel = desk(with_settings(left(LONG_LINE, "x", "B", "08:10"), now=at("08:22")))
    assert panel.desk.table.report.rows == [("y", "F", at("08:10"), 12), ("x", "C", at("08:20"), None)]
    assert [spot.station for spot in window.document.overlays["RecoveryPanel"].overdue] == ["F"]


def test_reports_are_pasted_and_read_from_a_growing_file(qtbot, window, desk, pick_file, tmp_path):
    panel = desk(LONG_LINE)
    QApplication.clipboard().setText("x\tA\t\t08:03\nq\tA\t\t08:03\n")
    click(panel.detail, "Paste reports")
    assert "Reports entered: 1. Left out: 1." in panel.desk.notice.text()
    log = pick_file(tmp_path / "log.csv")
    log.write_text("train,station,arrival,departure\nx,A,,08:01\ny,F,,08:11\nx,B,08:1")
    panel.desk.feed.timer.setInterval(10)
    click(panel.detail, "Follow a file")
    qtbot.waitUntil(lambda: len(window.document.project.actuals) == 2, timeout=PATIENCE)
    with log.open("a") as file:
        file.write("4,08:15\n")
    qtbot.waitUntil(lambda: len(window.document.project.actuals) == 3, timeout=PATIENCE)
    click(panel.detail, "Follow a file")
    settle(panel)
    assert [(row.arrival, row.departure) for row in window.document.project.actuals] == [
        (None, at("08:03")),
        (None, at("08:11")),
        (at("08:14"), at("08:15")),
    ]


def test_the_present_follows_the_clock_on_the_projects_own_day(window, desk):
    panel = desk(LONG_LINE)
    before = clock_time(LONG_LINE)
    QTest.keyClick(panel.present.live, Qt.Key.Key_Space)
    assert window.document.project.recovery_settings.now in (before, clock_time(LONG_LINE))
    settle(panel)
    window.document.undo_stack.setClean()
    panel = desk(replace(LONG_LINE, settings=replace(PLAN.settings, repeats="no")))
    QTest.keyClick(panel.present.live, Qt.Key.Key_Space)
    assert not panel.present.live.isChecked() and "is for 2020-03-21" in panel.notice.text()


def test_the_day_goes_to_excel_and_to_the_plans_recorded_times(window, desk, pick_file, tmp_path):
    panel = desk(finished_day())
    tabs = panel.detail.tabBar()
    QTest.mouseClick(tabs, Qt.MouseButton.LeftButton, pos=tabs.tabRect(2).center())
    pick_file(tmp_path / "review.xlsx")
    click(panel.detail, "Export to Excel")
    assert {"Punctuality", "Delay by train", "Delay by place", "Delay by cause", "Log of orders"} <= set(
        read_sheets(tmp_path / "review.xlsx")
    )
    save(replace(finished_day(), actuals=()), pick_file(tmp_path / "plan.railgui"))
    with answering("A saved plan"):
        click(panel.detail, "Add to the recorded times")
    assert len(load(tmp_path / "plan.railgui").recorded_times) == 6


def test_a_train_of_another_day_keeps_its_name_in_one_piece_in_persian(persian, window, desk):
    text = tr(
        "{station}: {instruction}",
        station="C",
        instruction=tr("send {other} ahead of {train}.", other="7 (-1)", train="8"),
    )
    panel = desk(issued(OVERNIGHT, [Order(at("01:00"), PRECEDENCE, "8", "C", text, other="7 (-1)")]))
    press(window, "F4")
    type_keys(window, "7\r0020\r")
    settle(panel)
    assert isolated("7 (-1)") in panel.desk.notice.text()
    assert isolated("7 (-1)") in panel.orders.table.report.rows[0][2]


def test_before_there_is_a_present_the_expected_reports_begin_at_midnight(window, desk):
    panel = desk(OVERNIGHT)
    assert panel.desk.table.report.rows[0] == ("7 (-1)", "B", at("00:05"), None)
    click_cell(panel.desk.table, 0)
    assert panel.desk.entry.call.currentText() == "B: passes 00:05"


def test_late_trains_fit_the_side_panel_and_are_copied_whole(qtbot, persian, window, desk):
    panel = desk(left(OVERNIGHT, "7 (-1)", "B", "23:58:20"))
    table = panel.results.table
    qtbot.waitUntil(lambda: table.horizontalHeader().length() <= table.viewport().width())
    assert table.isColumnHidden(3) and not table.isColumnHidden(6)
    click(panel, tr("Copy the table"))
    assert QApplication.clipboard().text().splitlines()[1].count("\t") == 6
    QTest.keyClick(panel.results.chooser, Qt.Key.Key_Down)
    assert table.report.sheet == "Expected times" and not table.horizontalHeader().hiddenSectionCount()


def test_the_desk_stays_in_front_when_the_day_is_taken_and_when_it_is_reopened(
    window, desk, pick_file, tmp_path
):
    panel = desk(PLAN)
    with answering("Take the day"):
        click(panel, "Take one day")
    settle(panel)
    assert panel.isVisible()
    press(window, "F4")
    type_keys(window, "x\r0800\r")
    settle(panel)
    pick_file(tmp_path / "shift.railgui")
    press(window, "Ctrl+S")
    press(window, "Ctrl+O")
    settle(panel)
    assert panel.isVisible() and not window.document.undo_stack.count()


def test_the_present_and_a_closure_take_times_without_a_colon(window, desk):
    panel = desk(LONG_LINE)
    QTest.keyClicks(panel.present.clock, "0805")
    QTest.keyClick(panel.present.clock, Qt.Key.Key_Return)
    settle(panel)

    def close(dialog):
        activate(dialog)
        type_keys(dialog, "\t" * 6 + "0900\t1030\r")  # once round, past the buttons
        assert not dialog.isVisible()

    with answering(close):
        click(panel, "Close a section")
    settle(panel)
    project = window.document.project
    assert project.recovery_settings.now == at("08:05")
    assert (project.closures[0].begins, project.closures[0].ends) == (at("09:00"), at("10:30"))


def test_a_report_and_the_present_are_undone_from_the_field_that_took_them(window, desk):
    panel = desk(LONG_LINE)
    press(window, "F4")
    type_keys(window, "x\r0822\r")
    press(window, "Ctrl+Z")
    assert not window.document.project.actuals and not panel.desk.notice.text()
    press(window, "Ctrl+Shift+Z")
    type_keys(window, "y")
    press(window, "Ctrl+Z")
    assert window.document.project.actuals and not panel.desk.entry.train.text()
    QTest.mouseClick(panel.present.clock, Qt.MouseButton.LeftButton)
    press(window, "Ctrl+A")
    type_keys(window, "0830\r")
    assert window.document.project.recovery_settings.now == at("08:30")
    press(window, "Ctrl+Z")
    assert window.document.project.recovery_settings.now is None
    settle(panel)


def test_a_delay_is_offered_for_a_train_under_way_and_where_it_is(persian, window, desk):
    panel = desk(with_settings(OVERNIGHT, now=at("01:05")))

    def report(dialog):
        assert (dialog.train.currentText(), dialog.station.currentData()) == ("8", 1)
        QTest.keyClick(dialog.train, Qt.Key.Key_Down)
        assert (dialog.train.currentText(), dialog.station.currentData()) == (isolated("7 (-1)"), 1)
        click(dialog, tr("Report"))

    with answering(report):
        click(panel, tr("Report a delay…").strip("…"))
    settle(panel)
    assert window.document.project.disturbances[0].train == "7 (-1)"
    assert panel.detail.train.currentText() == isolated("7 (-1)")


def test_the_desks_persian_captions_differ_from_those_for_a_time_and_for_waiting(persian, window, desk):
    panel = desk(LONG_LINE)
    assert panel.present.live.text() != panel.desk.entry.time.placeholderText()
    assert panel.desk.table.report.headers[2] == tr("Forecast")


def test_a_persian_order_runs_from_the_right_in_the_english_window(window, desk):
    order = Order(at("01:00"), PRECEDENCE, "8", "C", "قم: 7 (-1) را نگه دارید.", other="7 (-1)")
    text = desk(issued(OVERNIGHT, [order])).orders.table.model().index(0, 2).data()
    pieces = [".", "نگه", "7", "1", "قم"]
    assert from_the_left(f"\u200e{text}", *pieces) == pieces  # a cell takes the window's direction


def test_issue_all_counts_its_orders_and_the_cost_then_says_that_more_may_follow(window, desk):
    panel = desk(left(LONG_LINE, "x", "A", "08:22"))
    assert "Doing nothing" in panel.verdict.text() and not panel.orders.table.horizontalHeader().isVisible()
    click(panel.detail, "Issue all (1)")
    settle(panel)
    assert panel.orders.issue_all_button.text() == "Issue all"
    assert panel.verdict.text() == "Cost 46 with all orders to come. If no more follow: 46."


def test_forecast_times_are_shown_in_whole_minutes_and_copied_with_seconds(window, desk):
    panel = desk(left(LONG_LINE, "x", "A", "08:00:55"))
    assert panel.desk.table.model().index(1, 2).data() == "08:10"
    assert panel.results.table.model().index(0, 6).data() == "08:50"
    click_cell(panel.desk.table, 1)
    assert panel.desk.entry.call.currentText() == "B: passes 08:10"
    assert panel.desk.entry.call.itemText(0) == "A: reported out 08:00:55"
    click(panel, "Copy the table")
    assert "08:50:55" in QApplication.clipboard().text()


def test_a_day_taken_from_the_daily_sample_is_not_headed_every_day(window):
    window.opening.open(ALL_SAMPLES[0].path)
    day = dated_day(window.document.project, datetime.date(2026, 3, 21))
    assert heading(day, "Orders") == "Orders · The southern line 2026-03-21"


def test_a_persian_name_leaves_the_date_of_an_english_heading_in_order(window):
    day = replace(LONG_LINE, settings=replace(PLAN.settings, name="محور جنوب"))
    pieces = ["Orders", "جنوب", "محور", "2020", "03", "21"]
    assert from_the_left(heading(day, "Orders"), *pieces) == pieces
