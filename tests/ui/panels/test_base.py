import threading
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from railgui.domain.faults import Fault, InputError
from railgui.domain.timetable import Timetable
from railgui.ui.document import Document
from railgui.ui.errors import FaultDialog, UnexpectedErrorDialog
from railgui.ui.overlays import Overlay
from railgui.ui.panels.base import SolverPanel
from railgui.ui.panels.tasks import PLAN
from tests.support import free_timetable, line, train
from tests.ui.driving import PATIENCE, click, finish, shown


class FreeRunPanel(SolverPanel):
    """Reports a timetable, then works until stopped."""

    def __init__(self, document):
        super().__init__(document, time_limit=600)
        self.solve = self.task("Solving", self.job, self.adopt, inputs=PLAN)
        self.count = self.task("Counting", lambda project, _: len(project.trains), automatic=True)
        self.body.addWidget(self.time_limit_row(self.task_button("Solve", self.solve.start)))

    def job(self, project, control):
        self.thread_used = threading.get_ident()
        control.report("Found one", timetable=free_timetable(project))
        control.stop.wait(control.remaining)
        return free_timetable(project)

    def adopt(self, timetable):
        self.solve.apply("Solve", lambda project: replace(project, timetable=timetable))


@pytest.fixture
def panel(qtbot):
    return shown(qtbot, FreeRunPanel(Document(line(trains=[train("1", "A", "C", "08:00")]))))


def start(qtbot, panel):
    click(panel, "Solve")
    qtbot.waitUntil(lambda: panel.document.preview is not None, timeout=PATIENCE)


def move_train(document):
    document.edit("Move", replace(document.project, trains=(train("1", "A", "C", "09:00"),)))


def test_stop_keeps_the_best_so_far_as_one_undo_step(qtbot, panel):
    start(qtbot, panel)
    assert panel.busy and panel.progress.message.text() == "Found one"
    click(panel, "Stop")
    finish(qtbot, panel)
    document = panel.document
    assert panel.thread_used != threading.get_ident()
    assert document.preview is None and document.project.timetable
    assert (document.undo_stack.count(), document.undo_stack.undoText()) == (1, "Solve")
    assert panel.solve.fresh is not None
    move_train(document)
    assert panel.solve.fresh is None
    document.undo_stack.undo()
    assert panel.solve.fresh is not None


def test_a_result_that_is_only_shown_says_when_it_is_out_of_date(qtbot, panel):
    first = panel.task("Looking", lambda project, _: project.trains[0].earliest_departure)
    first.start()
    finish(qtbot, panel)
    move_train(panel.document)
    assert first.fresh is None
    click(panel, "Run again")
    finish(qtbot, panel)
    assert first.fresh == 9 * 3600 and not panel.stale_notice.isVisible()


@pytest.mark.parametrize(("answer", "applied"), [("Apply anyway", True), ("Discard", False)])
def test_a_result_whose_inputs_changed_waits_for_the_user(qtbot, panel, answer, applied):
    start(qtbot, panel)
    move_train(panel.document)
    assert panel.document.preview is None
    click(panel, "Stop")
    finish(qtbot, panel)
    assert not panel.document.project.timetable
    click(panel, answer)
    assert bool(panel.document.project.timetable) == applied
    assert panel.document.project.trains[0].earliest_departure == 9 * 3600


def test_an_edit_of_something_else_does_not_hold_the_result_back(qtbot, panel):
    start(qtbot, panel)
    project = panel.document.project
    panel.document.edit("Rename", replace(project, settings=replace(project.settings, name="New")))
    click(panel, "Stop")
    finish(qtbot, panel)
    assert panel.document.project.timetable and panel.document.project.settings.name == "New"


def test_opening_another_project_drops_the_run(qtbot, panel):
    start(qtbot, panel)
    worker = panel.solve.worker
    panel.document.load(line())
    worker.wait()
    QApplication.processEvents()
    assert not panel.busy and panel.document.project.timetable == Timetable()


def test_automatic_tasks_and_overlays_need_the_panel_in_front(qtbot, panel):
    finish(qtbot, panel)
    panel.set_overlay(Overlay(now=0))
    assert panel.count.fresh == 1 and panel.document.overlays
    panel.hide()
    panel.document.edit("Clear", line())
    assert not panel.count.running and not panel.document.overlays
    panel.show()
    finish(qtbot, panel)
    assert panel.count.fresh == 0 and panel.document.overlays


def failing(error):
    def job(project, control):
        raise error

    return job


def test_bad_input_is_listed(qtbot, panel):
    faults = [Fault("First.", sheet="Trains", row=2), Fault("Second.")]
    panel.solve.start(failing(InputError(faults)))
    finish(qtbot, panel)
    assert panel.notice.text() == "Sheet Trains, row 2: First."
    click(panel, "Show all 2 faults")
    assert panel.findChild(FaultDialog).faults == tuple(faults)


def test_an_unexpected_error_in_a_worker_is_shown_and_logged(qtbot, panel, caplog):
    before = panel.document.project
    panel.solve.start(failing(ZeroDivisionError("oops")))
    finish(qtbot, panel)
    dialog = panel.findChild(UnexpectedErrorDialog)
    assert "oops" in dialog.text and "oops" in caplog.text
    assert panel.document.project is before and not panel.busy
    click(dialog, "Close")
