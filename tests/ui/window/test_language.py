"""The Persian window, and changing language in the middle of work."""

import datetime
import re
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QLocale, Qt
from PySide6.QtGui import QAction, QFontInfo, QKeyEvent, QKeySequence, QTextLayout
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialogButtonBox, QLabel, QSpinBox

from railgui.domain.tables import SETTING_GROUPS
from railgui.domain.text import language, tr
from railgui.files.bundled import SAMPLES
from railgui.files.storage import load
from railgui.ui.digit_keys import DigitKeys
from railgui.ui.document import Document, Selection
from railgui.ui.graph.brushes import face
from railgui.ui.language import apply_language, chosen_language, remember_choice, wants_persian_digits
from railgui.ui.tables import SettingsForm
from railgui.ui.widgets.chart import Chart, Series
from railgui.ui.window.parts import PANELS, VIEWS
from tests.ui.driving import PATIENCE, activate, click, finish, pick_from_menu, press, shown

TIMED = SAMPLES / "three-routes.xlsx"


@pytest.fixture(autouse=True)
def back_to_english(tidy_window_test):
    yield
    apply_language("en")


@pytest.fixture
def first_window(qtbot):
    """Not given to qtbot, since the window deletes itself when the language changes."""
    from railgui.ui.window import MainWindow

    window = MainWindow()
    window.show()
    yield window
    while window.successor is not None:
        window = window.successor
    window.document.undo_stack.setClean()
    window.close()
    window.deleteLater()


def reopened(qtbot, window):
    qtbot.waitUntil(lambda: window.successor is not None, timeout=PATIENCE)
    return window.successor


def rename(document, name):
    document.edit(name, replace(document.project, settings=replace(document.project.settings, name=name)))


@pytest.mark.parametrize(("locale", "expected"), [("fa_IR", "fa"), ("en_GB", "en"), ("de_DE", "en")])
def test_the_locale_chooses_until_the_user_does(monkeypatch, locale, expected):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(locale))
    assert chosen_language() == expected
    for choice in ("fa", "en"):
        remember_choice(choice, False)
        assert chosen_language() == choice


def test_the_start_page_offers_the_other_language(qtbot, first_window):
    click(first_window.start_page, "فارسی")
    window = reopened(qtbot, first_window)
    assert window.isRightToLeft() and chosen_language() == "fa"
    assert QFontInfo(window.font()).family() == "Vazirmatn"
    standard = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert standard.buttons()[0].text() == "انصراف"
    assert QKeySequence("Alt+1").toString(QKeySequence.SequenceFormat.NativeText) == "Alt+1"

    click(window.start_page, "English")
    assert not reopened(qtbot, window).isRightToLeft()
    assert tr("Solve") == "Solve"


def test_changing_language_keeps_the_project_its_file_and_its_history(qtbot, first_window, tmp_path):
    path = tmp_path / "mine.xlsx"
    path.write_bytes(TIMED.read_bytes())
    first_window.opening.open(path)
    document, origin = first_window.document, first_window.session.origin
    opened = document.project
    for name in ("one", "two", "three"):
        rename(document, name)
    document.undo_stack.undo()
    document.select(selection := Selection(trains=(opened.trains[1].name,)))
    first_window.show_view("trains")

    pick_from_menu(first_window, "View", "Language", "فارسی")
    window = reopened(qtbot, first_window)

    assert window.document.project.settings.name == "two"
    assert window.session.origin == origin and window.isWindowModified()
    assert window.workspace.views.current == "trains" and window.document.selection == selection
    press(window, "Ctrl+Y")
    assert window.document.project.settings.name == "three"
    for _ in range(3):
        press(window, "Ctrl+Z")
    assert window.document.project == opened and not window.isWindowModified()


def test_an_import_that_was_never_saved_stays_unsaved(qtbot, first_window):
    first_window.opening.new()
    first_window.session.begin(load(TIMED), first_window.session.origin, unsaved=True)
    pick_from_menu(first_window, "View", "Language", "فارسی")
    assert reopened(qtbot, first_window).session.modified


def test_a_running_task_ends_first_and_its_result_is_kept(qtbot, first_window):
    first_window.opening.open(TIMED)
    release, result = threading.Event(), {}
    first_window.workspace.panels.get("recovery").adviser.task.start(lambda *_: release.wait(60) and result)
    first_window.workspace.panels.get("recovery").adviser.task.succeeded.disconnect()

    pick_from_menu(first_window, "View", "Language", "فارسی")
    qtbot.waitUntil(lambda: "language changes" in first_window.status.currentMessage(), timeout=PATIENCE)
    assert language() == "en"
    release.set()

    assert reopened(qtbot, first_window).workspace.panels.get("recovery").adviser.task.fresh is result


def test_persian_digits_change_only_how_numbers_are_drawn(qtbot, first_window):
    def glyphs(text):
        layout = QTextLayout(text, face(12).font)
        layout.beginLayout()
        layout.createLine()
        layout.endLayout()
        return layout.glyphRuns()[0].glyphIndexes()

    click(first_window.start_page, "فارسی")
    window = reopened(qtbot, first_window)
    window.opening.open(TIMED)
    latin, figures = glyphs("0123456789"), window.status.figures.text()

    pick_from_menu(window, "نما", "زبان (Language)", "ارقام فارسی")
    window = reopened(qtbot, window)

    assert wants_persian_digits()
    assert set(glyphs("0123456789")).isdisjoint(latin)
    assert window.status.figures.text() == figures
    assert window.document.project.timetable == load(TIMED).timetable


def test_no_caption_of_any_view_or_panel_is_english(qtbot, open_window):
    apply_language("fa")
    window = open_window()
    window.opening.new()
    for part in VIEWS:
        window.show_view(part.name)
    for part in PANELS:
        if hasattr(panel := window.show_panel(part.name), "tasks"):
            finish(qtbot, panel)
    texts = {
        each.text().strip()
        for kind in (QLabel, QAbstractButton, QAction)
        for each in window.findChildren(kind)
    }
    english = {text for text in texts if re.search("[a-z]{3}", text) and not re.search("[آ-ی]", text)}
    assert english == {"RailGUI", "English", "Export..."}  # the last is in a menu of pyqtgraph's that is off


def test_charts_run_from_the_left(qtbot):
    apply_language("fa")
    chart = shown(qtbot, Chart())
    chart.set_series([Series("", [0, 1], [0, 1])])
    QApplication.processEvents()
    assert chart.plot.getAxis("left").x() < chart.plot.getViewBox().x()


def test_the_date_is_shown_and_typed_as_solar_hijri(qtbot):
    apply_language("fa")
    document = Document()
    field = shown(qtbot, form := SettingsForm(document, SETTING_GROUPS[0], ["date"])).editors["date"]
    field.insert("2026-03-21")
    qtbot.keyClick(field, Qt.Key.Key_Return)
    assert document.project.settings.date == datetime.date(2026, 3, 21)
    assert form.editors["date"].text() == "1405/01/01"


def test_number_boxes_take_the_digits_of_a_persian_keyboard(qtbot, qapp):
    keys = DigitKeys(qapp)
    box = shown(qtbot, QSpinBox())
    activate(box)
    box.selectAll()
    for digit in "۴۵":
        qapp.sendEvent(
            box, QKeyEvent(QEvent.Type.KeyPress, ord(digit), Qt.KeyboardModifier.NoModifier, digit)
        )
    keys.deleteLater()
    assert box.value() == 45


def test_a_sample_opened_in_persian_has_persian_classes_and_the_same_run_times(open_window):
    apply_language("fa")
    window, path = open_window(), SAMPLES / "south-30.xlsx"
    window.opening.open(path)
    project = window.document.project
    assert {train.train_class for train in project.trains} == {"مسافری", "سریع‌السیر"}
    assert project.settings.name == "محور جنوب"
    assert [each.run for each in project.journeys.values()] == [
        each.run for each in load(path).journeys.values()
    ]


def test_a_sample_opened_in_persian_has_persian_classes_of_locomotive(open_window):
    apply_language("fa")
    window = open_window()
    window.opening.open(SAMPLES / "qom-locomotives.xlsx")
    project = window.document.project
    assert {unit.locomotive_class for unit in project.locomotives} == {"سنگین", "سبک"}
    assert {train.locomotives for train in project.trains} == {(), ("سنگین",)}


def test_the_samples_need_no_scrolling_on_a_small_screen(open_window):
    apply_language("fa")  # whose lines are the taller
    assert not open_window().start_page.verticalScrollBar().isVisible()
