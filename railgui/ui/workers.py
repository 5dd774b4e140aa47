"""Slow work in a QThread, with its outcome handed back on the GUI thread."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, Qt, QThread, Signal
from shiboken6 import isValid

from railgui.domain.results import Progress
from railgui.solvers.control import Control
from railgui.ui.errors import show_error
from railgui.ui.garbage import collector

NO_TIME_LIMIT = 86400.0

_running: set["Worker"] = set()


class Worker(QThread):
    """Runs `job(control)` once started. The job must not touch any widget.

    Exactly one of `done` and `failed` follows, unless the worker is abandoned or `owner` is gone.
    By default a failure is shown in a dialog.
    """

    delivered = Signal()
    _progressed = Signal(object)

    def __init__(
        self,
        owner: QObject,
        job: Callable[[Control], Any],
        done: Callable[[Any], object],
        failed: Callable[[Exception], object] | None = None,
        progressed: Callable[[Progress], object] | None = None,
        time_limit: float = NO_TIME_LIMIT,
    ) -> None:
        super().__init__()
        self.control = Control(time_limit, self._progressed.emit)
        self._owner: QObject | None = owner
        self._job, self._done, self._failed, self._on_progress = job, done, failed, progressed
        self._value: Any = None
        self._error: Exception | None = None
        self._progressed.connect(self._pass_progress, Qt.ConnectionType.QueuedConnection)
        self.finished.connect(self.deliver, Qt.ConnectionType.QueuedConnection)

    def begin(self) -> "Worker":
        _running.add(self)
        collector.hold()
        self.start()
        return self

    def run(self) -> None:
        try:
            self._value = self._job(self.control)
        except Exception as error:
            self._error = error

    def stop(self) -> None:
        """Ask the job to end early; `done` still gets what it has found."""
        self.control.stop.set()

    def abandon(self) -> None:
        """Stop, and drop whatever comes of it."""
        self._owner = None
        self.stop()

    @property
    def _wanted(self) -> bool:
        return self._owner is not None and isValid(self._owner)

    def _pass_progress(self, progress: Progress) -> None:
        if not self._wanted:
            self.stop()
        elif self._on_progress is not None:
            self._on_progress(progress)

    def deliver(self) -> None:
        """Wait for the job and hand its outcome over, unless that is done. Happens by itself."""
        if self not in _running:
            return
        self.wait()
        _running.remove(self)
        collector.release()
        self.delivered.emit()
        if not self._wanted:
            return
        if self._error is None:
            self._done(self._value)
        elif self._failed is not None:
            self._failed(self._error)
        else:
            show_error(self._owner, self._error)


def running_workers() -> list[Worker]:
    return list(_running)


def end_workers(patience_ms: int = 60_000) -> bool:
    """Abandon every worker and wait for it. False if one would not end in time."""
    for worker in running_workers():
        worker.abandon()
    for worker in running_workers():
        if worker.wait(patience_ms):
            worker.deliver()
    return not _running
