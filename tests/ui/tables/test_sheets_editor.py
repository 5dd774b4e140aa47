import datetime

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.edits.references import SECTIONS, STATIONS, TRAINS
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.ui.document import Document
from railgui.ui.tables import SettingsForm, SheetsEditor
from tests.domain.edits.railways import busy
from tests.ui.driving import shown
from tests.ui.tables.cells import CTRL, shown_column, type_cell


@pytest.fixture
def editor(qtbot):
    return shown(qtbot, SheetsEditor(Document(busy())), 960, 640)


def open_page(editor, table):
    point = editor.list.visualItemRect(editor.items[table]).center()
    QTest.mouseClick(editor.list.viewport(), Qt.MouseButton.LeftButton, pos=point)
    return editor.editors[table]


def retype(field, text):
    QTest.keyClick(field, Qt.Key.Key_A, CTRL)
    QTest.keyClick(field, Qt.Key.Key_Delete)
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)


def test_every_sheet_without_a_view_of_its_own_has_a_page(editor):
    assert {*editor.items, STATIONS, SECTIONS, TRAINS} == {*TABLES.values(), *SETTING_GROUPS}
    assert all(open_page(editor, table).isVisible() for table in editor.items)


def test_the_list_counts_rows_and_marks_faults(editor):
    table = TABLES["Closures"]
    view, item = open_page(editor, table).view, editor.items[table]
    type_cell(view, -1, "start", "03:00")
    assert (shown_column(view, "end"), item.text(1), item.icon(0).isNull()) == (["02:00", "04:00"], "2", True)
    type_cell(view, 1, "end", "02:00")
    assert not item.icon(0).isNull()


def test_settings_are_typed_ticked_chosen_and_undone(editor):
    document, fields = editor.document, editor.findChild(SettingsForm).editors
    retype(fields["date"], "1405/01/01")
    retype(fields["prayer_stop"], "12.5")
    QTest.keyClick(fields["overtaking"], Qt.Key.Key_Space)
    QTest.keyClick(fields["lateness_at"], Qt.Key.Key_Down)
    settings = document.project.settings
    assert (settings.date, settings.prayer_stop) == (datetime.date(2026, 3, 21), 750)
    assert (settings.overtaking, settings.lateness_at, document.undo_stack.count()) == (
        False,
        "destination",
        4,
    )
    document.undo_stack.setIndex(0)
    assert (fields["date"].text(), fields["prayer_stop"].text(), fields["overtaking"].isChecked()) == (
        "",
        "20",
        True,
    )


def test_a_bad_setting_is_explained_in_place(editor):
    form = editor.findChild(SettingsForm)
    retype(form.editors["prayer_stop"], "long")
    assert "long" in form.fault_line.text()
    assert (form.editors["prayer_stop"].text(), editor.document.undo_stack.count()) == ("20", 0)
    retype(form.editors["time_zone"], "Asia/Teheran")
    assert "no time zone" in form.fault_line.text()
    retype(form.editors["time_zone"], "")
    assert not form.fault_line.isVisible()
