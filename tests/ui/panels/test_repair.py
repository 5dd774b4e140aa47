"""What Repair shows, and what Solve asks."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from railgui.domain.locks import with_lock
from railgui.ui.document import Document
from railgui.ui.panels.timetable import TimetablePanel
from tests.fleets import planned_shuttle
from tests.solvers.timetable.test_repair_duties import pinned_crossing
from tests.support import case
from tests.ui.driving import click, finish, shown


@pytest.fixture
def opened(qtbot):
    def open_panel(project):
        panel = shown(qtbot, TimetablePanel(Document(project)))
        panel.time_limit.setValue(600)
        return panel

    return open_panel


def test_the_moved_trains_are_listed_over_their_old_lines_until_the_next_edit(qtbot, opened):
    project = pinned_crossing()
    panel = opened(project)
    box = panel.never_earlier
    QTest.mouseClick(box, Qt.MouseButton.LeftButton, pos=QPoint(8, box.height() // 2))
    click(panel, "Repair")
    finish(qtbot, panel)
    assert [offer.text for offer in panel.offers.offers] == ["Moved trains", "x: 15 min later at A–C"]
    (lines,) = panel.document.overlays["TimetablePanel"].lines
    assert lines.runs == {"x": project.timetable.runs["x"]}
    assert [report.sheet for report in panel.reports()] == ["MovedTrains", "MovedCalls"]
    click(panel, "Show")
    assert panel.document.selection.trains == ("x",)
    panel.document.undo_stack.undo()
    assert not panel.offers.offers and "TimetablePanel" not in panel.document.overlays


def test_repair_after_a_drag_in_the_duty_chart_keeps_the_plan(qtbot, opened):
    panel = opened(with_lock(planned_shuttle(), "Back", "L3"))
    click(panel, "Repair")
    finish(qtbot, panel)
    assert (panel.document.project.timetable.hauled_by["Back"], panel.document.violations) == ("L3", [])
    assert "Light moves added" in panel.notice.text()


@pytest.mark.parametrize(
    ("project", "asked", "told"),
    [
        (planned_shuttle, "the locomotive plan", "The locomotive plan is removed."),
        (lambda: case("duties-drop-buffers"), "10 min of buffers", "Buffers against delay given up: 10 min."),
    ],
)
def test_solve_asks_before_it_discards_a_decision(qtbot, opened, project, asked, told):
    panel = opened(project())
    click(panel, "Solve")
    assert asked in panel.notice.text() and not panel.busy
    click(panel, "Cancel")
    assert (panel.document.project, panel.notice.text()) == (project(), "")
    click(panel, "Solve")
    click(panel, "Solve anyway")
    finish(qtbot, panel)
    assert told in panel.notice.text()
