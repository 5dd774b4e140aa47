"""Starting and ending the program."""

import logging
import os
import signal
import sys
import threading
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from railgui import __version__
from railgui.solvers import compiling
from railgui.ui.digit_keys import DigitKeys
from railgui.ui.errors import log, show_error
from railgui.ui.garbage import collector
from railgui.ui.icons import ICONS
from railgui.ui.language import apply_language, chosen_language, wants_persian_digits
from railgui.ui.user_folders import log_path
from railgui.ui.window import MainWindow
from railgui.ui.window.appearance import apply_chosen_clock, apply_chosen_theme
from railgui.ui.workers import end_workers

_EXIT_PATIENCE_MS = 2000
# Qt calls Python thousands of times a repaint, and each call waits this long for a busy worker.
_THREAD_SWITCH_SECONDS = 0.0003


def main(path: str | Path | None = None, language: str | None = None) -> int:
    application = create_application(language)
    window = MainWindow()
    ErrorCatcher(application).install()
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, application.closeAllWindows))
    window.present()

    def begin() -> None:
        if not window.recovery_copies.offer() and path is not None:
            window.opening.open(Path(path))
        compiling.begin_all(_log_compiler_error)

    QTimer.singleShot(0, begin)
    code = application.exec()
    if not all((end_workers(_EXIT_PATIENCE_MS), compiling.end_all())):
        # Python must not shut down beneath a running thread. Nothing is left to save.
        logging.shutdown()
        os._exit(code)
    return code


def create_application(language: str | None = None) -> QApplication:
    """A `language` holds for this run only."""
    existing = QApplication.instance()
    application = existing if isinstance(existing, QApplication) else QApplication(sys.argv[:1])
    application.setApplicationName("RailGUI")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("railgui")
    application.setWindowIcon(QIcon(str(ICONS / "railgui.svg")))
    application.styleHints().colorSchemeChanged.connect(apply_chosen_theme)
    apply_language(language or chosen_language(), wants_persian_digits())
    DigitKeys(application)
    apply_chosen_theme()
    apply_chosen_clock()
    collector.hold()
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
    _start_log()
    return application


class ErrorCatcher(QObject):
    """Shows and logs what no code caught, from any thread, and lets the program go on."""

    _caught = Signal(object)

    def install(self) -> None:
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)
        sys.excepthook = self._catch
        threading.excepthook = lambda failure: self._caught.emit(failure.exc_value)

    def _catch(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        self._caught.emit(error.with_traceback(trace))

    def _show(self, error: BaseException) -> None:
        show_error(self, error)


def _start_log() -> None:
    with suppress(OSError):  # then errors are still shown
        log_path().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_path(), maxBytes=1_000_000, backupCount=1, encoding="utf-8")
        handler.setFormatter(
            logging.Formatter(f"%(asctime)s RailGUI {__version__} %(levelname)s %(message)s")
        )
        log.addHandler(handler)


def _log_compiler_error(error: Exception) -> None:
    log.error(
        "The search could not be prepared", exc_info=error
    )  # a solve meets the same error, and shows it
