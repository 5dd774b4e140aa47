"""What every side panel is made from."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Self

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QAction, QHideEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QPushButton, QScrollArea, QSpinBox, QVBoxLayout, QWidget

from railgui.domain.faults import InputError
from railgui.domain.results import Progress, Report
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.ui.document import Document
from railgui.ui.errors import show_error, show_faults, table_of
from railgui.ui.overlays import Overlay
from railgui.ui.panels.progress import ProgressStrip
from railgui.ui.panels.tasks import EVERYTHING, Change, Job, Result, Task
from railgui.ui.widgets import Notice, button, make_action, plain_label, plain_tooltip, row
from railgui.ui.widgets.buttons import Slot

_PREVIEW_MS = 100


class _Body(QWidget):
    def heightForWidth(self, width: int) -> int:
        """Tables and charts shrink before the panel starts to scroll."""
        layout = self.layout()
        return -1 if layout is None else layout.minimumHeightForWidth(width)


class Panel(QWidget):
    """Fill `body` in `__init__`, and show the project in `refresh`, which runs only while in front."""

    detail_wanted_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.detail: QWidget | None = None  # shown under the graph while the panel is in front
        self.detail_wanted = True
        self.in_front = False
        self.toolbar_actions: list[QAction] = []
        self.notice = Notice()
        self._overlay: Overlay | None = None

        content = _Body()
        self.body = QVBoxLayout(content)
        self.body.setContentsMargins(10, 6, 10, 0)
        self.body.setSpacing(8)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(content)
        self.footer = QVBoxLayout()  # stays in sight when the body scrolls
        self.footer.setContentsMargins(10, 4, 10, 4)
        self.footer.addWidget(self.notice)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(scroll, 1)
        layout.addLayout(self.footer)
        document.changed.connect(self._project_changed)
        document.loaded.connect(self._project_loaded)

    def refresh(self) -> None:
        """The project or a result changed, or the panel came to the front."""

    def reset(self) -> None:
        """Another project was opened: forget whatever belonged to the last."""

    def reports(self) -> list[Report]:
        """Results that hold for the present project, for the exported workbook."""
        return []

    def set_overlay(self, overlay: Overlay | None) -> None:
        """Drawn on the graph while this panel is in front."""
        self._overlay = overlay
        self.document.set_overlay(type(self).__name__, overlay if self.in_front else None)

    def want_detail(self, wanted: bool) -> None:
        """Give the detail area's room to the graph while there is nothing to put in it."""
        if wanted != self.detail_wanted:
            self.detail_wanted = wanted
            self.detail_wanted_changed.emit()

    def add_action(
        self,
        text: str,
        slot: Slot,
        icon: str = "",
        shortcut: str = "",
        tip: str = "",
        *,
        toolbar: bool = False,
    ) -> QAction:
        """An entry of the window's Plan menu, and of its toolbar if asked."""
        action = make_action(self, text, slot, icon, shortcut, tip)
        self.addAction(action)
        if toolbar:
            self.toolbar_actions.append(action)
        return action

    def come_forward(self) -> None:
        self.document.panel_requested.emit(self.objectName())

    def show_failure(self, error: Exception) -> None:
        if isinstance(error, InputError) and error.faults:
            first, *others = error.faults
            choices: dict[str, Slot] = {}
            if first.column == "repeats" and self.document.project.settings.daily:
                choices[tr("Take one day…")] = self.document.one_day_requested.emit
            elif table_of(first) is not None:
                choices[tr("Go there")] = partial(self.document.fault_requested.emit, first)
            if others:
                everything = partial(show_faults, self, error.faults)
                choices[tr("Show all {count} faults", count=len(error.faults))] = everything
            self.notice.say(str(first), "conflict", choices)
        else:
            self.notice.say(tr("This could not be finished. The project is unchanged."), "conflict")
            show_error(self, error)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self.in_front:
            self.in_front = True
            self._update()
            self.set_overlay(self._overlay)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self.in_front = False
            self.set_overlay(self._overlay)

    def _update(self) -> None:
        if self.in_front:
            self.refresh()

    def _project_changed(self) -> None:
        if self.notice.property("role") == "good":  # it was said of the project as it was
            self.notice.clear()
        self._update()

    def _project_loaded(self) -> None:
        self._overlay = None
        self.notice.clear()
        self.reset()


class SolverPanel(Panel):
    """A panel whose tasks run in workers. It shows their progress, their failures and when they go stale."""

    busy_changed = Signal(bool)

    def __init__(self, document: Document, time_limit: int = 10) -> None:
        super().__init__(document)
        self.tasks: list[Task[Any]] = []
        self.progress = ProgressStrip()
        self.stale_notice = Notice()
        self.footer.addWidget(self.stale_notice)
        self.footer.addWidget(self.progress)
        self.time_limit = QSpinBox(self, minimum=1, maximum=3600, value=time_limit)
        self.time_limit.setToolTip(
            plain_tooltip(tr("The search ends after this many seconds at the latest."))
        )
        self.time_limit.hide()  # until `time_limit_row` places it
        self._automatic: list[Task[Any]] = []
        self._buttons: list[QPushButton] = []
        self._latest: Task[Any] | None = None
        self._held: tuple[Task[Any], str, Change] | None = None
        self._best: Timetable | None = None
        # Better timetables can arrive faster than a large graph is drawn.
        self._redraw = QTimer(self, singleShot=True, interval=_PREVIEW_MS)
        self._redraw.timeout.connect(self._preview)
        self._previewing = False
        self._failure_shown = False
        self._demonstrating = False

    @property
    def busy(self) -> bool:
        return self.progress.task is not None

    def task(
        self,
        title: str,
        job: Job[Result] | None = None,
        done: Callable[[Result], object] | None = None,
        *,
        inputs: Sequence[str] = EVERYTHING,
        time_limit: float | None = None,
        preview: bool = True,
        validate: bool = True,
        automatic: bool = False,
    ) -> Task[Result]:
        """Declare a job. `done(result)` and then `refresh` follow each run.

        `inputs` are the fields of the project that the result depends on. With `preview`, reported
        timetables are drawn on the graph. An `automatic` task runs unseen, beside any other, whenever
        the panel is in front and its inputs have changed; of the others one runs at a time.
        """
        limit = self.time_limit.value if time_limit is None else lambda: time_limit
        task = Task(self, self.document, title, job, inputs, limit, validate)
        self.tasks.append(task)
        task.succeeded.connect(partial(self._succeeded, task, done))
        task.held_back.connect(partial(self._hold, task))
        task.failed.connect(self._failed)
        if automatic:
            self._automatic.append(task)
            task.started.connect(self._clear_failure)
        else:
            task.started.connect(partial(self._started, task))
            task.progressed.connect(partial(self._progressed, preview))
            task.ended.connect(self._ended)
        return task

    def task_button(
        self, text: str, start: Slot, icon: str = "", *, primary: bool = False, tip: str = ""
    ) -> QPushButton:
        """A button that is disabled while a task runs."""
        self._buttons.append(button(text, start, icon, primary=primary, tip=tip))
        return self._buttons[-1]

    def time_limit_row(self, *buttons: QWidget) -> QWidget:
        """The buttons, with the time limit at the far end."""
        widget = QWidget()
        widget.setLayout(row(*buttons, None, plain_label(tr("Time limit (s)"), wrap=False), self.time_limit))
        self.time_limit.show()
        return widget

    def show_sample(self) -> None:
        self.demonstrate()
        self._demonstrating = self.busy

    def demonstrate(self) -> None:
        """A sample has opened with this panel in front: do its main job, by default the primary button's."""
        for each in self._buttons:
            if each.property("role") == "primary":
                each.click()
                return

    def stop(self) -> None:
        self.progress.stop()

    def take_over(self, other: Self) -> None:
        """Keep the results of the same panel in a window that is closing. Automatic tasks just run again."""
        mine = dict(zip(other.tasks, self.tasks, strict=True))
        for theirs, task in mine.items():
            if task not in self._automatic:
                task.take_over(theirs)
        self._latest = other._latest and mine[other._latest]
        self._held = other._held and (mine[other._held[0]], *other._held[1:])
        self.time_limit.setValue(other.time_limit.value())
        self._update()

    def _started(self, task: Task[Any]) -> None:
        if self.progress.task is not None:
            self.progress.task.abandon()
        self._latest, self._held, self._failure_shown = None, None, False
        self.notice.clear()
        self.stale_notice.clear()
        self._demonstrating = False
        self._follow(task)

    def _progressed(self, preview: bool, progress: Progress) -> None:
        self.progress.report(progress)
        if preview and progress.timetable is not None and self.progress.task and not self.progress.task.due:
            self._best = progress.timetable
            if not self._redraw.isActive():
                self._redraw.start()

    def _preview(self) -> None:
        self._previewing = True
        self.document.set_preview(self._best)

    def _ended(self) -> None:
        self._end_preview()
        self._follow(None)

    def _end_preview(self) -> None:
        self._redraw.stop()
        if self._previewing:
            self._previewing = False
            self.document.set_preview(None)

    def _follow(self, task: Task[Any] | None) -> None:
        self.progress.follow(task)
        for widget in (*self._buttons, self.time_limit):
            widget.setEnabled(task is None)
        self.busy_changed.emit(task is not None)

    def _succeeded(self, task: Task[Any], done: Callable[[Any], object] | None) -> None:
        if task not in self._automatic:
            self._latest = task
        stack = self.document.undo_stack
        untouched_sample = self._demonstrating and task not in self._automatic and not stack.count()
        if done is not None:
            done(task.result)
        if untouched_sample:
            stack.setClean()  # none of this is the user's work, so leaving the sample asks nothing
        self._update()

    def _failed(self, error: Exception) -> None:
        self._update()
        self.show_failure(error)
        self._failure_shown = True

    def _clear_failure(self) -> None:
        if self._failure_shown:
            self._failure_shown = False
            self.notice.clear()

    def _hold(self, task: Task[Any], label: str, change: Change) -> None:
        self._held = (task, label, change)
        self.come_forward()
        self._show_staleness()

    def _release(self, apply: bool) -> None:
        held, self._held, self._latest = self._held, None, None
        if held is not None and apply:
            self.document.edit(held[1], held[2](self.document.project))
        self._update()

    def _show_staleness(self) -> None:
        if self._held is not None:
            choices: dict[str, Slot] = {
                tr("Run again"): self._held[0].start,
                tr("Apply anyway"): partial(self._release, True),
                tr("Discard"): partial(self._release, False),
            }
            text = tr("The project changed after this was started, so the result has not been applied.")
            self.stale_notice.say(text, "warning", choices)
        elif self._latest is not None and self._latest.stale and not self._latest.applied:
            text = tr("The project has changed since the last result.")
            self.stale_notice.say(text, "info", {tr("Run again"): self._latest.start})
        else:
            self.stale_notice.clear()

    def _update(self) -> None:
        if self.in_front:
            for task in self._automatic:
                if task.due:
                    task.start()
            self._show_staleness()
        super()._update()

    def _project_changed(self) -> None:
        if self.progress.task is not None and self.progress.task.due:
            self._end_preview()
        if not self._automatic:  # or they would fail again unseen
            self._clear_failure()
        super()._project_changed()

    def _project_loaded(self) -> None:
        for task in self.tasks:
            task.clear()
        self._latest, self._held = None, None
        super()._project_loaded()
