"""Buttons, actions and rows of them, each in one call."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolButton, QWidget

from railgui.ui.icons import set_icon
from railgui.ui.widgets.labels import plain_tooltip

Slot = Callable[[], object]


def button(text: str, slot: Slot, icon: str = "", *, primary: bool = False, tip: str = "") -> QPushButton:
    result = QPushButton(text)
    result.setProperty("role", "primary" if primary else "")
    result.setToolTip(plain_tooltip(tip))
    if icon:
        set_icon(result, icon, "paper" if primary else "text")
    result.clicked.connect(lambda: slot())
    return result


def make_action(
    owner: QObject,
    text: str,
    slot: Slot,
    icon: str = "",
    shortcut: str | QKeySequence.StandardKey = "",
    tip: str = "",
) -> QAction:
    action = QAction(text, owner)
    if isinstance(shortcut, str):
        action.setShortcut(QKeySequence(shortcut))
    else:
        action.setShortcuts(shortcut)
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    about = tip or action.toolTip()
    action.setToolTip(plain_tooltip(f"{about} ({keys})" if keys else about))
    action.setStatusTip(tip)
    if icon:
        set_icon(action, icon)
    action.triggered.connect(lambda: slot())
    return action


def tool_button(action: QAction, *, text: bool = False) -> QToolButton:
    """A flat button for an action: its icon alone, or with its text."""
    result = QToolButton()
    result.setDefaultAction(action)
    result.setAutoRaise(True)
    if text:
        result.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return result


def row(*widgets: QWidget | None) -> QHBoxLayout:
    """Widgets side by side; None is stretching space."""
    layout = QHBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(6)
    for widget in widgets:
        if widget is None:
            layout.addStretch()
        else:
            layout.addWidget(widget)
    return layout
