import re
import threading
from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtTest import QTest

from railgui.domain.timetable import Timetable
from railgui.files.storage import save
from railgui.ui.document import Document
from railgui.ui.errors import FaultDialog
from railgui.ui.paper.dialog import PaperDialog
from railgui.ui.paper.tables import TablePages
from tests.files.paper.plans import night
from tests.ui.driving import PATIENCE, click, find_button, pick_from_menu


@pytest.fixture
def settled(qtbot):
    def wait(dialog):
        qtbot.waitUntil(lambda: not dialog.busy, timeout=PATIENCE)
        return dialog

    return wait


@pytest.fixture
def open_dialog(qtbot, settled):
    def opened(project):
        dialog = PaperDialog(None, Document(project))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        qtbot.addWidget(dialog)
        dialog.show()
        return settled(dialog)

    return opened


def click_line(view, text, at_tick=False):
    box = view.visualItemRect(view.findItems(text, Qt.MatchFlag.MatchStartsWith)[0])
    point = QPoint(box.left() + 10, box.center().y()) if at_tick else box.center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)


def titles(dialog):
    return [page.title for page in dialog.preview.pages.pages]


def page_count(path):
    return len(re.findall(rb"/Type\s*/Page\b", path.read_bytes()))


def test_from_the_menu_to_a_pdf(window, settled, pick_file, tmp_path):
    save(night(), tmp_path / "plan.railgui")
    window.opening.open(tmp_path / "plan.railgui")
    pick_from_menu(window, "File", "Issue the timetable")
    dialog = settled(window.findChild(PaperDialog))
    assert titles(dialog) == ["Train 1: A to D", "Train 2: D to A"]
    path = pick_file(tmp_path / "drivers.pdf")
    click(dialog, "Save as PDF")
    assert settled(dialog).status.text().startswith("Saved") and page_count(path) == 2
    click(dialog, "Close")


def test_the_preview_turns_pages_and_zooms(open_dialog):
    dialog = open_dialog(night())
    first = dialog.preview.sheet.pixmap().toImage()
    click(dialog, "Next page")
    assert (
        dialog.preview.sheet.pixmap().toImage() != first and not find_button(dialog, "Next page").isEnabled()
    )
    click(dialog, "Zoom in")
    assert dialog.preview.sheet.pixmap().width() > 1.4 * first.width()


def test_ticks_and_the_search_choose_the_sheets(open_dialog, settled, pick_file, tmp_path):
    dialog = open_dialog(night())
    click_line(dialog.kinds, "Station sheets")
    checklist = dialog.options[1].checklist
    click_line(checklist.list, "B", at_tick=True)
    assert titles(settled(dialog)) == ["A", "C", "D"]
    QTest.keyClicks(checklist.search, "c")
    path = pick_file(tmp_path / "stations.xlsx")
    click(settled(dialog), "Save as Excel")
    settled(dialog)
    assert openpyxl.load_workbook(path).sheetnames == ["C"]
    click(dialog, "Tick none")
    assert (
        "Tick at least one" in settled(dialog).status.text() and not find_button(dialog, "Print").isEnabled()
    )


def test_a_notice_against_a_file_which_saving_cannot_then_replace(open_dialog, settled, pick_file, tmp_path):
    project, path = night(), pick_file(tmp_path / "before.xlsx")
    save(replace(project, timetable=project.timetable.without({"2"})), path)
    dialog, before = open_dialog(project), path.read_bytes()
    click_line(dialog.kinds, "Notice")
    assert "needs another timetable" in settled(dialog).status.text()
    click(dialog, "Choose a file")
    assert "New trains: 1." in settled(dialog).preview.pages.document.sheets[0].facts[0]
    click(dialog, "Save as Excel")
    assert "holds a project" in settled(dialog).findChild(FaultDialog).text and path.read_bytes() == before


def test_without_times_there_is_only_the_graph(open_dialog, settled):
    dialog = open_dialog(replace(night(), timetable=Timetable()))
    assert "No train has times" in dialog.status.text()
    click_line(dialog.kinds, "Wall graph")
    assert settled(dialog).preview.pages.count and not find_button(dialog, "Save as Excel").isEnabled()


def test_stop_leaves_no_file(open_dialog, settled, pick_file, tmp_path, monkeypatch):
    dialog, path, stopped = open_dialog(night()), pick_file(tmp_path / "drivers.pdf"), threading.Event()
    monkeypatch.setattr(TablePages, "paint", lambda *_: stopped.wait(60))
    click(dialog, "Save as PDF")
    click(dialog, "Stop")
    stopped.set()
    assert settled(dialog).status.text().startswith("Stopped") and not path.exists()
    assert find_button(dialog, "Save as PDF").isEnabled()


def test_printing_the_graph_gives_the_chosen_paper_and_pages(window, settled, tmp_path, monkeypatch):
    def accept(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "paper.pdf"))
        dialog.printer().setFromTo(2, 3)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", accept)
    save(night(), tmp_path / "plan.railgui")
    window.opening.open(tmp_path / "plan.railgui")
    pick_from_menu(window, "File", "Print the graph")
    dialog = window.findChild(PaperDialog)
    options = dialog.options[dialog.kinds.currentRow()]
    QTest.keyClick(options.paper, Qt.Key.Key_Down)
    for _ in range(6):
        QTest.keyClick(options.hours, Qt.Key.Key_Up)
    pages = settled(dialog).preview.pages
    assert round(pages.size.width() / 72 * 25.4) == 420
    assert {frame.span.end - frame.span.start for frame in pages.frames} == {6 * 3600}
    click(dialog, "Print")
    settled(dialog)
    assert page_count(tmp_path / "paper.pdf") == 2
    click(dialog, "Close")
