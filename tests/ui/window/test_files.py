import datetime
import shutil
from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from railgui.files.bundled import SAMPLES
from railgui.files.storage import load, save
from railgui.ui.errors import FaultDialog
from railgui.ui.window.recent import recent_files
from tests.files.grid.sheets import OUT, write_sheets
from tests.files.gtfs.feeds import write_feed
from tests.support import case, free_timetable, line, train
from tests.ui.driving import PATIENCE, answering, click, pick_from_menu, press

RAILWAY = line(trains=[train("1", "A", "C", "08:00")])
PROJECT = replace(RAILWAY, timetable=free_timetable(RAILWAY))


def edit(window, name="Edited"):
    project = window.document.project
    window.document.edit("Rename", replace(project, settings=replace(project.settings, name=name)))


def open_by_keys(window, pick_file, path):
    pick_file(path)
    press(window, "Ctrl+O")


def fault_dialog(window):
    return next(dialog for dialog in window.findChildren(FaultDialog) if dialog.isVisible())


@pytest.fixture
def path(tmp_path, window, pick_file):
    """A project file, open in the window."""
    save(PROJECT, tmp_path / "line.railgui")
    open_by_keys(window, pick_file, tmp_path / "line.railgui")
    return tmp_path / "line.railgui"


@pytest.fixture
def own_workbook(tmp_path, window, pick_file):
    """A workbook with a sheet of the user's own, open in the window."""
    workbook = openpyxl.load_workbook(SAMPLES / "prayer-a.xlsx")
    workbook.create_sheet("Phone numbers").append(["Depot", "5512"])
    workbook.save(tmp_path / "mine.xlsx")
    open_by_keys(window, pick_file, tmp_path / "mine.xlsx")
    edit(window)
    return tmp_path / "mine.xlsx"


def test_open_edit_and_save(window, path):
    assert window.document.project == PROJECT and window.windowTitle().startswith("line.railgui")
    edit(window)
    assert window.isWindowModified()
    press(window, "Ctrl+S")
    assert load(path).settings.name == "Edited" and not window.isWindowModified()
    press(window, "Ctrl+Z")
    assert window.isWindowModified()


def test_a_name_without_a_suffix_gets_one_and_never_replaces_unasked(window, path, pick_file):
    press(window, "Ctrl+N")
    pick_file(path.with_suffix(""))
    with answering("Cancel"):
        press(window, "Ctrl+S")
    assert load(path) == PROJECT
    with answering("Replace"):
        press(window, "Ctrl+S")
    assert not load(path).stations


@pytest.mark.parametrize(
    ("answer", "closes", "saved_name"),
    [("Cancel", False, ""), ("Discard changes", True, ""), ("Save", True, "Edited")],
)
def test_closing_asks_about_unsaved_work(window, path, answer, closes, saved_name):
    edit(window)
    with answering(answer):
        press(window, "Ctrl+Q")
    assert window.isVisible() != closes
    assert load(path).settings.name == saved_name


def test_a_failed_save_keeps_the_window_and_the_old_file(window, path):
    edit(window)
    path.chmod(0o444)
    with answering("Save"):
        press(window, "Ctrl+Q")
    assert "read-only" in fault_dialog(window).text
    assert window.isVisible() and window.isWindowModified() and load(path) == PROJECT


def test_someone_elses_change_is_never_lost(window, path):
    save(RAILWAY, path)
    edit(window)
    with answering("Cancel"):
        press(window, "Ctrl+S")
    assert load(path) == RAILWAY
    with answering("Replace it, keeping a copy"):
        press(window, "Ctrl+S")
    assert load(path).settings.name == "Edited" and load(path.with_stem("line.backup-1")) == RAILWAY


def test_saving_offers_to_leave_the_users_workbook_alone(window, own_workbook, pick_file):
    before = own_workbook.read_bytes()
    other = pick_file(own_workbook.with_suffix(".railgui"))
    with answering("Save under another name"):
        press(window, "Ctrl+S")
    assert own_workbook.read_bytes() == before and load(other) == window.document.project


@pytest.mark.parametrize("keys", ["Ctrl+S", "Ctrl+Shift+S", "Ctrl+E"])
def test_replacing_the_users_workbook_keeps_a_copy(window, own_workbook, keys):
    with answering("Replace it, keeping a copy"):
        press(window, keys)
    assert "Phone numbers" in openpyxl.load_workbook(own_workbook.with_stem("mine.backup-1")).sheetnames
    edit(window, "Again")
    press(window, "Ctrl+S")
    assert load(own_workbook).settings.name == "Again"


def test_exporting_over_another_workbook_of_the_users_warns_and_keeps_a_copy(window, path, pick_file):
    book, other = openpyxl.Workbook(), pick_file(path.with_name("other.xlsx"))
    book.active["A1"] = "Azna 123"
    book.save(other)
    before = other.read_bytes()
    with answering("Replace it, keeping a copy"):
        press(window, "Ctrl+E")
    press(window, "Ctrl+E")
    assert load(other) == window.document.project
    assert [copy.read_bytes() for copy in other.parent.glob("other.backup*")] == [before]


def test_a_sample_is_never_overwritten(window, pick_file, tmp_path, monkeypatch):
    monkeypatch.setattr("railgui.ui.window.samples.SAMPLES", tmp_path)
    sample = tmp_path / "prayer-a.xlsx"
    shutil.copy(SAMPLES / sample.name, sample)
    open_by_keys(window, pick_file, sample)
    edit(window)
    press(window, "Ctrl+S")
    assert "samples" in fault_dialog(window).text and load(sample) == case("prayer-a")


def test_the_exported_workbook_has_the_graph_and_the_panels_reports(window, path, pick_file):
    window.document.edit("Add a variant", replace(PROJECT, variants=(renamed(RAILWAY, "Unsolved"),)))
    press(window, "Alt+3")
    exported = pick_file(path.with_suffix(".xlsx"))
    press(window, "Ctrl+E")
    workbook = openpyxl.load_workbook(exported)
    assert workbook["Graph"]._images and "VariantTrains" in workbook.sheetnames
    assert load(exported) == window.document.project
    assert window.isWindowModified() and window.session.origin.path == path


def renamed(project, variant):
    return replace(project, settings=replace(project.settings, variant=variant))


def test_a_bad_file_lists_its_faults_and_leaves_the_project_open(window, path, pick_file):
    workbook = openpyxl.load_workbook(SAMPLES / "prayer-a.xlsx")
    column = [cell.value for cell in workbook["Sections"][1]].index("tracks") + 1
    for row in (2, 3):
        workbook["Sections"].cell(row, column, "many")
    workbook.save(path.with_name("bad.xlsx"))
    open_by_keys(window, pick_file, path.with_name("bad.xlsx"))
    places = [(fault.sheet, fault.row, fault.column) for fault in fault_dialog(window).faults]
    assert places == [("Sections", 2, "tracks"), ("Sections", 3, "tracks")]
    assert window.document.project == PROJECT


def test_an_unfinished_project_opens_with_its_faults_on_a_banner(window, tmp_path, pick_file):
    save(line(trains=[train("1", "A", "Z", "08:00")]), tmp_path / "unfinished.railgui")
    open_by_keys(window, pick_file, tmp_path / "unfinished.railgui")
    click(window.opening.banner, "Show")
    assert fault_dialog(window).faults[0].sheet == "Trains" and window.document.project.trains


def test_recent_files_reopen_and_a_lost_one_is_dropped(window, path):
    press(window, "Ctrl+W")
    click(window.start_page, "line.railgui")
    assert window.document.project == PROJECT
    press(window, "Ctrl+W")
    path.unlink()
    pick_from_menu(window, "File", "Open recent", "line.railgui")
    assert "line.railgui" in fault_dialog(window).text and not recent_files()


@pytest.mark.parametrize(
    ("answer", "trains"), [("Add to the table", ["1", "7"]), ("Replace the table", ["7"])]
)
def test_a_dropped_csv_is_one_undo_step(qtbot, window, path, answer, trains):
    table = path.with_name("trains.csv")
    table.write_text("train;origin;destination;earliest_departure;speed_kmh\n7;C;A;09:00;80\n")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(table)])
    how = (
        QPointF(9, 9),
        Qt.DropAction.CopyAction,
        data,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    with answering(answer):
        for kind in (QDragEnterEvent, QDropEvent):
            QApplication.sendEvent(window, kind(*how))
        qtbot.waitUntil(window.isWindowModified, timeout=60_000)
    assert [each.name for each in window.document.project.trains] == trains
    press(window, "Ctrl+Z")
    assert window.document.project == PROJECT


@pytest.fixture
def accept_import(qtbot):
    def accept(dialog):
        for caption in ("Import", "Open project"):
            qtbot.waitUntil(lambda: not dialog.busy, timeout=PATIENCE)
            click(dialog, caption)

    return accept


def test_an_imported_feed_is_unsaved_work(window, pick_file, tmp_path, accept_import):
    pick_file(write_feed(tmp_path))
    with answering(accept_import):
        click(window.start_page, "Import a GTFS feed")
    assert len(window.document.project.trains) == 2 and window.isWindowModified()


def test_a_workbook_without_tables_is_offered_as_a_grid(qtbot, window, pick_file, tmp_path, accept_import):
    open_by_keys(window, pick_file, write_sheets(tmp_path / "grid.xlsx", out=OUT))
    with answering("Read it as a timetable grid", accept_import):
        qtbot.waitUntil(lambda: window.session.is_open, timeout=PATIENCE)
    assert len(window.document.project.trains) == 3 and window.session.origin.path is None


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_opened_call_list_is_imported_and_goes_out_as_a_graph(
    window, pick_file, tmp_path, accept_import, suffix
):
    text = "Train No;Station Code;Station Name;Arr;Dep\n1;A;Ash;;08:00\n1;B;Birch;08:10;\n2;B;Birch;;09:00\n2;A;Ash;09:10;"
    path = tmp_path / f"calls{suffix}"
    path.write_text(text) if suffix == ".csv" else write_sheets(path, calls=text)
    with answering(accept_import):
        open_by_keys(window, pick_file, path)
    assert [train.name for train in window.document.project.trains] == ["1", "2"]
    graph = pick_file(tmp_path / "graph.pyetgr")
    pick_from_menu(window, "File", "Export a qETRC graph")
    assert '"zhanming": "Birch"' in graph.read_text()


def test_the_graph_is_exported_from_any_view(window, path, pick_file):
    press(window, "Ctrl+3")
    picture = pick_file(path.with_suffix(".svg"))
    pick_from_menu(window, "File", "Export the graph")
    assert "<svg" in picture.read_text()


def test_the_template_and_a_feed_are_written(window, path, pick_file):
    template = pick_file(path.with_name("empty.xlsx"))
    pick_from_menu(window, "File", "Save an empty workbook")
    assert "Stations" in openpyxl.load_workbook(template).sheetnames
    stations = tuple(replace(station, latitude=35.0, longitude=51.0) for station in PROJECT.stations)
    settings = replace(PROJECT.settings, date=datetime.date(2026, 3, 10))
    window.document.edit("Place", replace(PROJECT, stations=stations, settings=settings))
    feed = pick_file(path.with_name("feed.zip"))
    pick_from_menu(window, "File", "Export a GTFS feed")
    assert feed.read_bytes().startswith(b"PK")
