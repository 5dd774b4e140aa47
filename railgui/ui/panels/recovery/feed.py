"""Following a file of reports that another system keeps appending to."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from railgui.domain.actuals import unreported
from railgui.domain.faults import Fault, InputError
from railgui.domain.recovery import Actual
from railgui.files.actuals import read_reports
from railgui.ui.document import Document
from railgui.ui.workers import Worker

POLL_MS = 2000  # polled, since a file on a network drive sends no notice of a change


class Feed(QObject):
    arrived = Signal(object, object)  # new reports, and new faults

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.path: Path | None = None
        self.timer = QTimer(self, interval=POLL_MS)
        self.timer.timeout.connect(self._poll)
        self._worker: Worker | None = None
        self._stamp: object = None
        self._read: list[Actual] | None = None
        self._faults: list[Fault] = []

    def follow(self, path: Path | None) -> None:
        if self._worker is not None:
            self._worker.abandon()
        self.path, self._worker, self._stamp, self._read, self._faults = path, None, None, None, []
        self.timer.stop()
        if path is not None:
            self.timer.start()
            self._poll()

    def _poll(self) -> None:
        path, project = self.path, self._document.project
        if path is None or self._worker is not None:
            return
        try:
            stamp: object = (path.stat().st_mtime_ns, path.stat().st_size)
        except OSError as error:  # reading it will say why
            stamp = error.errno
        if stamp != self._stamp:
            self._stamp = stamp
            self._worker = Worker(
                self, lambda _: read_reports(project, path, growing=True), self._take, self._failed
            ).begin()

    def _take(self, result: tuple[list[Actual], list[Fault]]) -> None:
        """Rows that were there before are not entered again, so that they undo no correction."""
        (reports, faults), known, self._worker = result, self._read, None
        appended = known is not None and reports[: len(known)] == known
        new = reports[len(known or ()) :] if appended else unreported(self._document.project, reports)
        new_faults = [fault for fault in faults if fault not in self._faults]
        self._read, self._faults = reports, faults
        self.arrived.emit(new, new_faults)

    def _failed(self, error: Exception) -> None:
        """The file may be locked just now, so it is tried again."""
        self._worker = self._stamp = None
        faults = list(error.faults) if isinstance(error, InputError) else [Fault(str(error))]
        if faults != self._faults:
            self._faults = faults
            self.arrived.emit([], faults)
