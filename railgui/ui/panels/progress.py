"""What a running job is doing, how long it has left, and its Stop button."""

from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from railgui.domain.results import Progress
from railgui.domain.text import tr
from railgui.ui.panels.tasks import Task
from railgui.ui.widgets import button, plain_label, row

_STEPS = 1000


class ProgressStrip(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.task: Task[Any] | None = None
        self.message = plain_label()
        self.stop_button = button(
            tr("Stop"), self.stop, "stop", tip=tr("Stop, and keep the best found so far")
        )
        self._seconds = plain_label(role="muted", wrap=False)
        self._bar = QProgressBar(textVisible=False)
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._tick)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.message)
        layout.addLayout(row(self._bar, self._seconds, self.stop_button))
        self.hide()

    def follow(self, task: Task[Any] | None) -> None:
        self.task = task
        self.setVisible(task is not None)
        if task is None:
            self._timer.stop()
            return
        self.message.setText(task.title)
        self.stop_button.setEnabled(True)
        self._timer.start()
        self._tick()

    def report(self, progress: Progress) -> None:
        if progress.message and self.stop_button.isEnabled():
            self.message.setText(progress.message)

    def stop(self) -> None:
        if self.task is not None:
            self.task.stop()
            self.stop_button.setEnabled(False)
            self.message.setText(tr("Stopping…"))

    def _tick(self) -> None:
        if self.task is None or self.task.worker is None:
            return
        control = self.task.worker.control
        self._bar.setRange(0, _STEPS if control.remaining else 0)
        self._bar.setValue(round(_STEPS * min(1, control.elapsed / max(control.time_limit, 0.001))))
        self._seconds.setText(tr("{seconds} s", seconds=int(control.elapsed)))
