import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTableView

from railgui.files.calls.roles import Role
from railgui.ui.importing import import_etrc, import_grid, import_gtfs
from railgui.ui.importing.grid_dialog import GridDialog
from railgui.ui.importing.gtfs_dialog import GtfsDialog
from tests.files.etrc.test_etrc import graph
from tests.files.grid.sheets import BACK, OUT, write_sheets
from tests.files.gtfs.feeds import write_feed
from tests.support import CASES, at, run
from tests.ui.driving import PATIENCE, answering, click, click_cell, shown


@pytest.fixture
def settle(qtbot):
    def settle(dialog):
        qtbot.waitUntil(lambda: not dialog.busy, timeout=PATIENCE)
        return dialog

    return settle


@pytest.fixture
def open_grid(qtbot, settle, tmp_path):
    def open_grid(**sheets):
        return settle(
            shown(qtbot, GridDialog(None, write_sheets(tmp_path / "grid.xlsx", **sheets)), 1200, 660)
        )

    return open_grid


@pytest.fixture
def imported(settle):
    def imported(dialog):
        click(dialog, "Import")
        return settle(dialog).project

    return imported


def type_into(view, row, column, text):
    click_cell(view, row, column)
    QTest.keyClick(view, Qt.Key.Key_F2)
    QTest.keyClicks(view.focusWidget(), text)
    QTest.keyClick(view.focusWidget(), Qt.Key.Key_Return)
    QApplication.processEvents()


def test_enter_imports_once_the_file_has_been_read(qtbot, settle, tmp_path):
    dialog = settle(shown(qtbot, GtfsDialog(None, write_feed(tmp_path)), 640, 560))
    for _ in range(2):
        QTest.keyClick(settle(dialog).focusWidget(), Qt.Key.Key_Return)
    assert dialog.result() == GtfsDialog.DialogCode.Accepted and dialog.project.trains


def test_only_a_date_with_service_can_be_imported(qtbot, settle, imported, tmp_path):
    dialog = settle(shown(qtbot, GtfsDialog(None, write_feed(tmp_path)), 640, 560))
    days = dialog.calendar.findChild(QTableView)
    QTest.keyClick(days, Qt.Key.Key_Home)
    assert dialog.service.text() == "Rail trips on 2026-03-02: 2"
    for _ in range(5):
        QTest.keyClick(days, Qt.Key.Key_Right)
    assert (dialog.service.text(), dialog.forward.isEnabled()) == ("No train runs on 2026-03-07.", False)
    QTest.keyClick(days, Qt.Key.Key_Left)
    QTest.keyClick(dialog.freedom, Qt.Key.Key_Up)
    project = imported(dialog)
    assert (project.settings.date.day, project.trains[0].latest_departure) == (6, at("08:06"))
    assert dialog.summary.tiles.value("Stations") == "5"
    assert "2026-03-06" in dialog.summary.assumptions.item(0).text()
    click(dialog, "Back")
    assert dialog.calendar.isVisible() and dialog.project is None


def test_the_project_is_returned_once_its_assumptions_are_accepted(settle, imported, tmp_path):
    def answer(button):
        return lambda dialog: imported(settle(dialog)) and click(dialog, button)

    with answering(answer("Open project"), answer("Cancel"), "Cancel"):
        assert len(import_gtfs(None, write_feed(tmp_path)).trains) == 2
        assert import_grid(None, write_sheets(tmp_path / "grid.xlsx", out=OUT)) is None
        assert import_gtfs(None, write_feed(tmp_path)) is None


@pytest.mark.parametrize("kind", [GtfsDialog, GridDialog])
def test_a_bad_file_is_explained_in_the_dialog(qtbot, settle, tmp_path, kind):
    (tmp_path / "bad.zip").write_text("not an archive")
    dialog = settle(shown(qtbot, kind(None, tmp_path / "bad.zip")))
    assert "bad.zip" in dialog.trouble.text()
    assert not dialog.forward.isEnabled()


def test_the_other_direction_is_offered(open_grid, imported):
    dialog = open_grid(cover="Timetable", out=OUT, back=BACK)
    assert dialog.sheets.currentItem().text() == "out\nTrains: 3"
    click(dialog, "Import it too")
    assert dialog.advice.text() == ""
    assert len(imported(dialog).trains) == 5


def test_stations_and_trains_are_corrected_in_the_lists(open_grid, imported):
    dialog = open_grid(out=OUT)
    preview = dialog.preview
    type_into(preview.stations, 0, 1, "Alder")
    for row, km in enumerate(("0", "7.5", "20")):
        type_into(preview.stations, row, 2, km)
    click_cell(preview.cells, 1, 2)
    QTest.mouseClick(
        preview.lists.tabBar(), Qt.MouseButton.LeftButton, pos=preview.lists.tabBar().tabRect(1).center()
    )
    QTest.keyClick(preview.trains, Qt.Key.Key_Left)
    QTest.keyClick(preview.trains, Qt.Key.Key_Space)
    type_into(preview.trains, 2, 2, "Night")
    assert preview.cells.model().index(1, 2).data(Qt.ItemDataRole.BackgroundRole) is None
    project = imported(dialog)
    assert [(t.name, t.origin, t.train_class) for t in project.trains] == [
        ("101", "Alder", "Stopping"),
        ("105", "Alder", "Night"),
    ]
    assert [section.length_km for section in project.sections] == [7.5, 12.5]


def test_the_orientation_can_be_turned(open_grid, settle, imported):
    dialog = open_grid(out="; Ash; Birch\nEarly; 08:00; 08:10\nLate; 09:00; 09:10")
    QTest.keyClick(dialog.preview.orientation, Qt.Key.Key_Down)
    assert imported(settle(dialog)).timetable.runs["Late"] == run("Ash 09:00, Birch 09:10")


def test_a_missed_table_is_marked_by_hand(open_grid, settle, imported):
    dialog = open_grid(out="; T1; T2\n11; 08:00; 09:00\n12; 08:10; 09:10\n13; 08:20; 09:20\n14; 08:30; 09:30")
    QTest.keyClick(dialog.preview.orientation, Qt.Key.Key_Up)
    assert "No train was found" in settle(dialog).advice.text()
    cells = dialog.preview.cells
    click_cell(cells, 1, 1)
    corner = cells.visualRect(cells.model().index(4, 2)).center()
    QTest.mouseClick(cells.viewport(), Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier, corner)
    click(dialog, "Read selected cells")
    assert imported(dialog).timetable.runs["T2"] == run("11 09:00, 12 09:10, 13 09:20, 14 09:30")


def test_routes_and_a_week_are_chosen(qtbot, settle, imported):
    dialog = settle(shown(qtbot, GtfsDialog(None, CASES / "imports" / "gtfs-suburban-as-tram"), 900, 560))
    click_cell(dialog.routes, 1, 0)
    QTest.keyClick(dialog.routes, Qt.Key.Key_Space)
    QTest.keyClick(dialog.week, Qt.Key.Key_Space)
    QTest.keyClick(dialog.tracks, Qt.Key.Key_Down)
    project = imported(dialog)
    assert (len(project.trains), project.settings.daily, project.sections[0].tracks) == (3, True, 1)


def test_a_call_list_asks_for_the_column_it_cannot_tell(open_grid, settle, imported):
    dialog = open_grid(
        calls="Station; Arr; Dep; Set\n"
        + "Ash; ; 08:00; 1\nBirch; 08:10; ; 1\n"
        + "Ash; ; 09:00; 2\nBirch; 09:10; ; 2"
    )
    train = dialog.calls.columns[Role.TRAIN]
    QTest.keyClick(train, Qt.Key.Key_Home)
    assert "which column is “Train”" in settle(dialog).advice.text() and not dialog.forward.isEnabled()
    QTest.keyClick(train, Qt.Key.Key_End)
    assert settle(dialog).sheets.currentItem().text() == "calls\nTrains: 2"
    QTest.keyClicks(dialog.days, "Frx")
    assert not dialog.forward.isEnabled()
    QTest.keyClick(dialog.days, Qt.Key.Key_Backspace)
    project = imported(dialog)
    assert (project.timetable.runs["2"], project.trains[1].days) == (run("Ash 09:00, Birch 09:10"), (4,))


def test_a_sheet_can_be_read_as_the_other_kind(open_grid, settle):
    dialog = open_grid(out=OUT)
    QTest.keyClick(dialog.kinds[0], Qt.Key.Key_Down)
    assert settle(dialog).calls.isVisible() and not dialog.forward.isEnabled()
    QTest.keyClick(dialog.kinds[1], Qt.Key.Key_Up)
    assert settle(dialog).preview.isVisible() and dialog.forward.isEnabled()


def test_an_encoding_is_chosen_when_nothing_gives_it_away(qtbot, settle, imported, tmp_path):
    (tmp_path / "a.csv").write_bytes(",1,3\nÖlmühle,06:00,07:00\nBrücke,06:10,07:10".encode("cp1252"))
    dialog = settle(shown(qtbot, GridDialog(None, tmp_path / "a.csv"), 1200, 660))
    assert "encoding" in dialog.trouble.text()
    for _ in range(2):
        QTest.keyClick(settle(dialog).encoding, Qt.Key.Key_Down)
    assert [station.name for station in imported(settle(dialog)).stations] == ["Ölmühle", "Brücke"]


def test_a_train_graph_opens_on_its_summary(qtbot, settle, tmp_path):
    (tmp_path / "a.pyetgr").write_text(json.dumps(graph()))
    with answering(lambda dialog: click(settle(dialog), "Open project")):
        assert len(import_etrc(None, tmp_path / "a.pyetgr").trains) == 2
