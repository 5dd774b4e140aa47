import subprocess
import sys
import threading
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QMessageBox, QUndoView

from railgui import __version__
from railgui.domain.faults import Fault, InputError
from railgui.files.bundled import RESOURCES, SAMPLES
from railgui.ui.application import ErrorCatcher
from railgui.ui.document import Selection
from railgui.ui.errors import UnexpectedErrorDialog
from railgui.ui.graph import export
from railgui.ui.theme import DARK, LIGHT, theme
from railgui.ui.waiting import wait_for
from railgui.ui.window.parts import PANELS, VIEWS
from railgui.ui.window.samples import ALL_SAMPLES
from railgui.ui.workers import running_workers
from tests.support import case, free_timetable, line, train
from tests.ui.driving import (
    PATIENCE,
    answering,
    click,
    click_cell,
    find_button,
    finish,
    pick_from_menu,
    press,
)
from tests.ui.graph.pointing import point_of, right_click


def click_sample(window, name):
    QTest.mouseClick(window.start_page.cards[name], Qt.MouseButton.LeftButton)
    return window.workspace.panels.currentWidget()


def test_the_start_page_offers_every_bundled_sample():
    assert {sample.path for sample in ALL_SAMPLES} == set(SAMPLES.glob("*.xlsx"))


def test_the_start_page_needs_none_of_the_slow_libraries():
    program = (
        "import sys; from railgui.ui import application; application.create_application(); application.MainWindow();"
        "print(*{'numba', 'numpy', 'openpyxl', 'pandas', 'pulp', 'pyqtgraph'} & set(sys.modules))"
    )
    assert not subprocess.check_output([sys.executable, "-c", program], cwd=Path(__file__).parents[3]).strip()


def test_one_click_from_a_solved_graph_and_no_question_on_leaving_it(qtbot, window):
    finish(qtbot, click_sample(window, "prayer-a"))
    assert window.document.project.timetable and window.status.conflicts.text() == "No conflicts"
    with answering():
        press(window, "Ctrl+W")
    assert window.start_page.isVisible()


def test_a_models_sample_opens_with_its_panel_and_detail(window):
    panel = click_sample(window, "metro-karaj")
    assert panel.objectName() == "metro" and panel.detail.isVisible()
    press(window, "F9")
    assert not panel.in_front and not panel.detail.isVisible()


def test_the_metro_sample_opens_with_its_trains_on_the_graph(qtbot, window):
    finish(qtbot, click_sample(window, "metro-karaj"))
    assert window.document.project.timetable and not window.isWindowModified()
    assert find_button(window.menus.toolbar, "Solve").isEnabled()


def test_the_toolbars_stop_ends_the_work_of_a_panel_that_is_not_in_front(qtbot, window):
    press(window, "Ctrl+N")
    panel = window.show_panel("locomotives")
    task = panel.task("Waiting", lambda _, control: control.stop.wait(60), validate=False)
    task.start()
    window.show_panel("variants")
    click(window.menus.toolbar, "Stop")
    finish(qtbot, panel)
    assert task.result is True and not window.workspace.stop_action.isEnabled()


def test_the_graph_is_painted_for_export_in_a_worker(window, pick_file, tmp_path, monkeypatch):
    threads, paint = [], export.png
    monkeypatch.setattr(
        export, "png", lambda *a, **k: threads.append(threading.get_ident()) or paint(*a, **k)
    )
    window.opening.open(SAMPLES / "prayer-a.xlsx")
    for name, entry in (("plan.xlsx", "Export a workbook"), ("plan.png", "Export the graph")):
        path = pick_file(tmp_path / name)
        pick_from_menu(window, "File", entry)
        assert path.exists()
    assert len(threads) == 2 and threading.get_ident() not in threads


def test_every_view_and_panel_comes_forward_and_fits_a_small_screen(qtbot, window):
    press(window, "Ctrl+N")
    for project in (
        line(""),
        replace(case("locomotives-3"), timetable=free_timetable(case("locomotives-3"))),
    ):
        window.document.edit("Fill", project)
        for modifier, parts, stack in (
            ("Ctrl", VIEWS, window.workspace.views),
            ("Alt", PANELS, window.workspace.panels),
        ):
            for number, part in enumerate(parts, 1):
                press(window, f"{modifier}+{number}")
                assert stack.get(part.name).isVisible()
    assert window.minimumSizeHint().width() <= 1024 and window.minimumSizeHint().height() <= 700
    everywhere = [
        keys.toString()
        for action in window.findChildren(QAction)
        if action.shortcutContext() == Qt.ShortcutContext.WindowShortcut
        for keys in action.shortcuts()
    ]
    assert len(everywhere) == len(set(everywhere))


def test_the_status_bar_counts_conflicts_and_leads_to_them(window):
    press(window, "Ctrl+N")
    project = line(trains=[train("1", "A", "B", "08:00"), train("2", "B", "A", "08:05")])
    window.document.edit("Clash", replace(project, timetable=free_timetable(project)))
    click(window.status, "Conflicts: 1")
    assert window.workspace.panels.current == "conflicts"
    press(window, "Ctrl+Z")
    assert window.status.conflicts.text() == "No timetable yet"


@pytest.mark.parametrize(
    ("fault", "view", "editor"),
    [
        (Fault("Wrong.", "", "Trains", 2, "prays"), "trains", "Trains"),
        (Fault("Wrong.", "", "Sections", 3, "tracks"), "network", "Sections"),
        (Fault("Wrong.", "", "Closures"), "data", "Closures"),
        (Fault("Wrong.", "", "Settings", None, "date"), "data", "Date"),
    ],
)
def test_a_solvers_complaint_leads_to_its_cell(window, fault, view, editor):
    press(window, "Ctrl+N")
    window.document.edit("Build", line(trains=[train("1", "A", "C", "08:00")]))
    panel = window.show_panel("timetable")
    panel.show_failure(InputError(fault))
    click(panel, "Go there")
    focused = window.focusWidget()
    assert (window.workspace.views.current, focused.accessibleName()) == (view, editor)
    if fault.row:
        cell = focused.currentIndex()
        assert (cell.row() + 2, focused.grid.columns[cell.column()].name) == (fault.row, fault.column)


def test_the_status_bar_drops_a_hint_that_no_longer_holds(window):
    press(window, "Ctrl+N")
    click(window.workspace, "Add station")
    assert "name" in window.status.currentMessage()
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_Escape)
    assert not window.status.currentMessage()


def test_the_trains_view_opens_ready_for_typing(window):
    press(window, "Ctrl+N")
    press(window, "Ctrl+3")
    assert window.workspace.views.currentWidget().trains.view.hasFocus()


def test_finding_a_train_from_another_view_brings_the_graph(window):
    window.opening.open(SAMPLES / "prayer-a.xlsx")
    press(window, "Ctrl+5")
    press(window, "Ctrl+F")
    assert window.workspace.views.get("graph").finder.hasFocus()


def test_panels_not_yet_opened_add_to_a_trains_menu(window):
    press(window, "Ctrl+N")
    project = line(trains=[train("1", "A", "C", "08:00")])
    window.document.edit("Build", replace(project, timetable=free_timetable(project)))
    press(window, "Ctrl+1")
    graph = window.workspace.views.currentWidget()
    menu = right_click(graph, point_of(graph, "1", 0, "run"))
    assert "Report a delay…" in [action.text() for action in menu.actions()]
    menu.close()


def test_the_history_names_its_steps_and_jumps_to_one(window):
    press(window, "Ctrl+N")
    for codes in ("AB", "ABC", "ABCD"):
        window.document.edit(f"Build {codes}", line(codes))
    assert window.menus.history.undo.text() == "Undo: Build ABCD"
    press(window, "Ctrl+H")
    click_cell(window.findChild(QUndoView), 1)
    assert window.document.project == line("AB")
    press(window, "Ctrl+Y")
    assert window.document.project == line("ABC")


def test_closing_ends_a_running_solve(qtbot, window):
    panel = click_sample(window, "south-30")
    assert panel.busy
    press(window, "Ctrl+Q")
    assert all(worker.control.cancelled for worker in running_workers())
    qtbot.waitUntil(lambda: not running_workers(), timeout=PATIENCE)
    assert not window.isVisible() and not window.document.project.timetable


@pytest.fixture
def plain_style_afterwards(qapp):
    palette = qapp.palette()
    yield
    qapp.setStyleSheet("")
    qapp.setPalette(palette)


def test_theme_and_layout_are_remembered(open_window, plain_style_afterwards):
    first = open_window()
    pick_from_menu(first, "View", "Theme", "Dark")
    assert theme.colours is DARK and first.palette().window().color().name() == DARK.window
    first.resize(780, 640)
    press(first, "Ctrl+Q")
    theme.use(LIGHT)
    second = type(first)()
    assert second.height() == 640
    assert next(action for action in second.findChildren(QAction) if action.text() == "Dark").isChecked()


def test_every_icon_is_a_picture():
    assert all(QSvgRenderer(str(path)).isValid() for path in RESOURCES.glob("*/*.svg"))


def test_a_slow_job_leaves_the_window_alive_behind_a_dialog(qtbot, window):
    seen = threading.Event()
    QApplication.instance().focusWindowChanged.connect(seen.set, Qt.ConnectionType.SingleShotConnection)
    assert wait_for(window, "Opening", lambda: seen.wait(60) and threading.get_ident()) not in (
        False,
        threading.get_ident(),
    )
    assert QApplication.activeModalWidget() is None


def test_an_uncaught_error_is_shown_once_and_the_project_stays(qtbot, window, monkeypatch, caplog):
    press(window, "Ctrl+N")
    window.document.edit("Build", line())
    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    ErrorCatcher(window).install()
    window.addAction("Fail", "F12", lambda: 1 / 0)
    press(window, "F12")
    thread = threading.Thread(target=lambda: {}["key"])
    thread.start()
    thread.join()
    qtbot.waitUntil(lambda: "ZeroDivisionError" in caplog.text and "KeyError" in caplog.text)
    (dialog,) = window.findChildren(UnexpectedErrorDialog)
    click(dialog, "Close")
    assert window.isVisible() and window.document.project == line()


def test_no_label_can_read_a_name_as_markup(window):
    press(window, "Ctrl+N")
    project = line(trains=[train("<b>1</b>", "A", "C", "08:00")])
    window.document.edit(
        "<b>Build</b>", replace(project, settings=replace(project.settings, name="<b>Line</b>"))
    )
    window.document.select(Selection(("<b>1</b>",)))
    for stack in (window.workspace.views, window.workspace.panels):
        for name in stack.parts:
            stack.choose(name)
    marked = [
        label for label in window.findChildren(QLabel) if "<b>1" in label.text() or "<b>Line" in label.text()
    ]
    assert marked and all(label.textFormat() == Qt.TextFormat.PlainText for label in marked)
    assert "&lt;b&gt;Build" in window.menus.history.undo.toolTip()


def test_help_opens_offline_follows_links_and_searches(window):
    pick_from_menu(window, "Help", "Shortcuts")
    manual = window.help
    assert (
        manual.contents.currentItem().text() == "The window"
        and manual.browser.verticalScrollBar().value() > 0
    )
    click_cell(manual.contents, 0)
    assert manual.browser.source().fileName() == "index.md"
    QTest.keyClicks(manual.search, "recovery copies")
    QTest.keyClick(manual.search, Qt.Key.Key_Return)
    assert manual.browser.textCursor().selectedText().lower() == "recovery copies"


def test_about_names_the_version(window):
    pick_from_menu(window, "Help", "About RailGUI")
    assert __version__ in window.findChild(QMessageBox).text()
