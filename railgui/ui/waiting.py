"""A job that the user must wait for, such as opening a file, done without freezing the window."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QDialog, QProgressBar, QVBoxLayout, QWidget

from railgui.ui.widgets import plain_label
from railgui.ui.workers import Worker

Result = TypeVar("Result")

_QUIET_MS = 300


class _Waiting(QDialog):
    def __init__(self, parent: QWidget, text: str) -> None:
        super().__init__(
            parent, Qt.WindowType.Dialog | Qt.WindowType.CustomizeWindowHint | Qt.WindowType.WindowTitleHint
        )
        self.setObjectName("waiting")
        self.setWindowTitle("RailGUI")
        self.setModal(True)
        self.setMinimumWidth(340)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(18, 16, 18, 18)
        layout.addWidget(plain_label(text))
        layout.addWidget(QProgressBar(maximum=0, textVisible=False))

    def reject(self) -> None:
        """Esc does nothing: a save cannot be left half done."""

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()


def wait_for(parent: QWidget, text: str, job: Callable[[], Result]) -> Result:
    """Return or raise what `job` does, run in a worker. No input reaches the window meanwhile."""
    results: list[Result] = []
    errors: list[Exception] = []
    loop = QEventLoop()
    worker = Worker(loop, lambda _: job(), results.append, errors.append)
    worker.delivered.connect(loop.quit)
    patience = QTimer(singleShot=True)
    patience.timeout.connect(loop.quit)
    patience.start(_QUIET_MS)
    worker.begin()
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    patience.stop()
    if not results and not errors:
        dialog = _Waiting(parent, text)
        dialog.show()
        loop.exec()
        if dialog.isActiveWindow():
            parent.activateWindow()  # not every desktop hands the keyboard back
        dialog.hide()
        dialog.deleteLater()
    worker.deliver()  # if the application is quitting, loops end early
    if errors:
        raise errors[0]
    return results[0]
