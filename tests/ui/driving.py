"""Working the window as a user does."""

from contextlib import contextmanager

from PySide6.QtCore import QDeadlineTimer, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QMenu

PATIENCE = 180_000  # ms; the first solve may have to compile


def shown(qtbot, widget, width=400, height=600):
    qtbot.addWidget(widget)
    widget.resize(width, height)
    widget.show()
    qtbot.waitExposed(widget)
    return widget


def find_button(parent, text):
    """The visible button with this caption, shortcut marks and a final ellipsis aside."""
    buttons = [button for button in parent.findChildren(QAbstractButton) if button.isVisible()]
    captions = [button.text().replace("&", "").strip(" …") for button in buttons]
    assert text in captions, captions
    return buttons[captions.index(text)]


def click(parent, text):
    QApplication.processEvents()
    button = find_button(parent, text)
    assert button.isEnabled(), text
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def click_cell(view, row, column=0):
    index = view.model().index(row, column)
    view.scrollTo(index)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(index).center())


def finish(qtbot, panel):
    """Wait until none of a solver panel's tasks is running."""
    qtbot.waitUntil(lambda: not any(task.running for task in panel.tasks), timeout=PATIENCE)


@contextmanager
def answering(*answers):
    """Answer the modal dialogs that the block opens, in turn: a button's caption, or a function of the dialog."""
    waiting, failures = list(answers), []

    def answer():
        dialog = QApplication.activeModalWidget()
        if dialog is None or dialog.property("answered") or dialog.objectName() == "waiting":
            return
        dialog.setProperty("answered", True)
        try:
            assert waiting, f"an unexpected dialog: {dialog}"
            step = waiting.pop(0)
            step(dialog) if callable(step) else click(dialog, step)
        except Exception as error:
            failures.append(error)
            dialog.close()

    timer = QTimer(interval=5)
    timer.timeout.connect(answer)
    timer.start()
    try:
        yield
    finally:
        timer.stop()
    if failures:
        raise failures[0]
    assert not waiting, "a dialog never came"


def typing(text):
    """An answer for `answering`: type into the focused field and press Enter."""

    def answer(dialog):
        QTest.keyClicks(dialog.focusWidget(), text)
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)

    return answer


def activate(window):
    QApplication.processEvents()  # a dialog that has just gone may still be giving up the focus
    window.activateWindow()
    assert QTest.qWaitForWindowActive(window)


def press(window, keys):
    """A shortcut such as Ctrl+S, sent to whatever has the focus."""
    activate(window)
    combination = QKeySequence(keys)[0]
    QTest.keyClick(window.focusWidget() or window, combination.key(), combination.keyboardModifiers())


def pick_from_menu(window, *captions):
    """Click a menu of the menu bar, then each entry in turn."""
    activate(window)
    menu = window.menuBar()
    for caption in captions:
        deadline = QDeadlineTimer(PATIENCE)
        while not menu.isVisible() and not deadline.hasExpired():
            QTest.qWait(10)  # a submenu opens after a moment
        entry = {action.text().replace("&", "").rstrip("…"): action for action in menu.actions()}[caption]
        assert entry.isEnabled(), caption
        QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(entry).center())
        menu = next((each for each in window.findChildren(QMenu) if each.menuAction() is entry), None)
