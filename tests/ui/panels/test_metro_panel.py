from dataclasses import replace

import openpyxl
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.variants import all_variants
from railgui.ui.document import Document
from railgui.ui.panels.metro import MetroPanel
from tests.support import case, line
from tests.ui.driving import click, find_button, finish, shown


def open_panel(qtbot, project):
    panel = shown(qtbot, MetroPanel(Document(project)))
    shown(qtbot, panel.detail, 900, 260)
    finish(qtbot, panel)
    return panel


def enter(qtbot, panel, field, text):
    editor = panel.form.editors[field]
    editor.selectAll()
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    finish(qtbot, panel)


def test_the_figures_follow_the_settings(qtbot):
    panel = open_panel(qtbot, case("metro-karaj"))
    assert panel.tiles.value("Share of wanted buffer") == "0.453"
    assert len(panel.buffers.series[0].y) == 13
    enter(qtbot, panel, "fleet", "20")
    assert "21 trains are needed" in panel.warnings.text()
    assert not find_button(panel, "Show as trains").isEnabled()
    enter(qtbot, panel, "fleet", "32")
    enter(qtbot, panel, "headway_s", "110")
    assert panel.tiles.value("Critical blocks") == "1"
    assert "Block B–C" in panel.warnings.text()


def test_the_service_becomes_trains_in_one_undo_step(qtbot):
    panel = open_panel(qtbot, case("metro-karaj"))
    click(panel, "Show as trains")
    assert len(panel.document.project.timetable.runs) == 23
    assert not panel.document.violations
    panel.document.undo_stack.undo()
    assert panel.document.project == case("metro-karaj")


def test_the_service_never_overwrites_a_railway(qtbot):
    railway = line()
    panel = open_panel(
        qtbot, replace(case("metro-karaj"), stations=railway.stations, sections=railway.sections)
    )
    click(panel, "Show as trains")
    assert sorted(len(variant.stations) for variant in all_variants(panel.document.project).values()) == [
        3,
        14,
    ]


def test_the_sample_shows_its_trains_unasked(qtbot):
    panel = open_panel(qtbot, case("metro-karaj"))
    panel.demonstrate()
    assert panel.document.project.timetable
    assert panel.document.undo_stack.isClean()


def test_the_window_has_a_planners_words_and_the_workbook_its_lasting_names(qtbot, pick_file, tmp_path):
    panel = open_panel(qtbot, case("metro-karaj"))
    results = panel.results
    panel.tabs.setCurrentWidget(results)
    results.show_sheet("MetroByFleet")
    assert results.table.model().headerData(1, Qt.Orientation.Horizontal) == "Share of wanted buffer"
    path = pick_file(tmp_path / "metro.xlsx")
    click(results, "Export to Excel")
    book = openpyxl.load_workbook(path)
    names = book["MetroByFleet"]["B1"], book["MetroByConfidence"]["B1"], book["MetroSummary"]["A2"]
    assert {cell.value for cell in names} == {"Satisfaction λ"}
