"""Every window test runs in a user folder of its own, and fails on Qt warnings, stray errors and leaked threads."""

import gc
import threading

import pytest
from PySide6.QtCore import QEvent, QtMsgType
from PySide6.QtWidgets import QApplication, QFileDialog

from railgui.domain.clock import use_day_marks
from railgui.ui.errors import UnexpectedErrorDialog
from railgui.ui.theme import LIGHT, theme
from railgui.ui.user_folders import HOME_VARIABLE
from railgui.ui.workers import end_workers
from tests.ui.driving import PATIENCE, activate

# What the offscreen platform says about itself.
PLATFORM_NOISE = (
    "This plugin does not support",
    "XDG_RUNTIME_DIR",
    "QFontDatabase",
    "Populating font family",
)


@pytest.fixture(autouse=True)
def tidy_window_test(qtbot, qtlog, tmp_path_factory, monkeypatch):
    monkeypatch.setenv(HOME_VARIABLE, str(tmp_path_factory.mktemp("user")))
    threads = set(threading.enumerate())
    gc.disable()  # see railgui.ui.garbage
    yield
    ended = end_workers(PATIENCE)
    widgets = QApplication.topLevelWidgets()
    errors = [
        widget.text for widget in widgets if isinstance(widget, UnexpectedErrorDialog) and widget.isVisible()
    ]
    for widget in widgets:
        widget.hide()
    del widgets
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if theme.colours is not LIGHT:
        theme.use(LIGHT)
    use_day_marks(True)
    gc.collect(0)  # with the collector off, all that the test made is in the youngest generation
    gc.enable()

    leaked = [thread for thread in set(threading.enumerate()) - threads if not thread.daemon]
    warnings = [
        record.message
        for record in qtlog.records
        if record.type not in (QtMsgType.QtDebugMsg, QtMsgType.QtInfoMsg)
        and not any(noise in record.message for noise in PLATFORM_NOISE)
    ]
    assert ended, "a worker ignored the request to stop"
    assert not leaked
    assert not errors
    assert not warnings


@pytest.fixture
def pick_file(monkeypatch):
    """`pick_file(path)` answers the file dialogs that follow; None cancels them."""

    def pick(path):
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_, **__: (str(path or ""), ""))
        return path

    return pick


@pytest.fixture
def open_window(qtbot):
    """Opens main windows, which go at the end of the test without asking about unsaved work."""
    from railgui.ui.window import MainWindow

    def open_one():
        window = MainWindow()
        qtbot.addWidget(window, before_close_func=lambda window: window.document.undo_stack.setClean())
        window.resize(1366, 740)
        window.show()
        activate(window)
        return window

    return open_one


@pytest.fixture
def window(open_window):
    return open_window()
