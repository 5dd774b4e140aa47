from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.drags import shift_train, with_run
from railgui.domain.infrastructure import Closure
from railgui.rules import Rule
from railgui.ui.document import Document
from railgui.ui.panels.conflicts import ConflictsPanel
from tests.support import at
from tests.ui.driving import click_cell, shown
from tests.ui.graph import pointing as do
from tests.ui.graph.railways import UP, crossing


def rules(panel):
    return [finding.rule for finding in panel.list.findings.shown]


def faulty():
    """Train 1 runs into a closure, and train 2 leaves ten hours late."""
    return with_run(
        crossing(closures=(Closure("A", "B", at("08:00"), at("08:05")),)), "2", shift_train(UP, 36000)
    )


def test_the_list_follows_a_drag_and_its_cancelling(qtbot):
    view = do.graph_of(qtbot, crossing())
    panel = shown(qtbot, ConflictsPanel(view.document))
    assert panel.summary.text() == "No conflicts"
    do.select_train(view, "1")
    start = do.point_of(view, "1", 1)
    do.hold(view, start, do.later(view, start, 9))
    assert (panel.summary.text(), rules(panel)) == ("Conflicts: 1", [Rule.BLOCK])
    do.press(view, Qt.Key.Key_Escape)
    assert rules(panel) == []


def test_an_entry_selects_its_trains_and_zooms_to_the_place(qtbot):
    view = do.graph_of(qtbot, faulty())
    panel = shown(qtbot, ConflictsPanel(view.document))
    click_cell(panel.list, 0)
    assert view.canvas.span.start < at("08:00") < view.canvas.span.end < at("10:00")
    QTest.keyClick(panel.list, Qt.Key.Key_Down)
    assert at("16:00") < view.canvas.span.start < at("18:20") < view.canvas.span.end
    assert view.document.selection.trains == ("2",)


def test_a_filter_survives_edits_and_undo_and_never_hides_the_last_conflict(qtbot):
    document = Document(faulty())
    panel = shown(qtbot, ConflictsPanel(document))
    QTest.keyClick(panel.rule_filter, Qt.Key.Key_End)
    assert rules(panel) == [Rule.CLOSURE]
    document.edit("Move", with_run(document.project, "2", UP))
    document.undo_stack.undo()
    assert rules(panel) == [Rule.CLOSURE]
    document.edit("Reopen", replace(document.project, closures=()))
    assert rules(panel) == [Rule.WINDOW]
