"""Keys that a widget answers itself, even where the window has a shortcut for the same keys."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QWidget

from railgui.ui.widgets.buttons import Slot, make_action


def own_action(widget: QWidget, text: str, slot: Slot, icon: str, keys: str, tip: str = "") -> QAction:
    """An action whose keys work only in this widget, since several editors may be in sight."""
    action = make_action(widget, text, slot, icon, keys, tip)
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    widget.addAction(action)
    return action


def take_key(widget: QWidget, event: QEvent, run: bool = True) -> bool:
    """Accept the event if it is the shortcut of one of the widget's actions, and with `run` trigger that."""
    if not isinstance(event, QKeyEvent):
        return False
    modifiers = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
    keys = QKeySequence(event.key() | modifiers.value)
    action = next((action for action in widget.actions() if keys in action.shortcuts()), None)
    if action is None:
        return False
    event.accept()
    if run and action.isEnabled():
        action.trigger()
    return True
