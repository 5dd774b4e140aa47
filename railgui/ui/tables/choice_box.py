"""A drop-down list that can also be typed into."""

from collections.abc import Sequence
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QComboBox, QCompleter, QWidget

from railgui.files.spelling import search_key
from railgui.ui.widgets.searching import add_searchable, make_searching

_LIST_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def completed(text: str, choices: Sequence[str]) -> str:
    """The one choice that is or begins with what was typed; otherwise the text itself."""
    key = search_key(text)
    fitting = [c for c in choices if search_key(c) == key] or [
        c for c in choices if search_key(c).startswith(key)
    ]
    return fitting[0] if key and len(fitting) == 1 else text


class ChoiceBox(QComboBox):
    def __init__(self, parent: QWidget, choices: Sequence[str]) -> None:
        super().__init__(parent, maxVisibleItems=16)
        make_searching(self)
        for choice in choices:
            add_searchable(self, choice)
        self._suggestions = cast(QWidget, cast(QCompleter, self.completer()).popup())
        # A popup would grab the keyboard, and keys typed ahead for the next cell would be lost when it closes.
        self._suggestions.setParent(self, Qt.WindowType.ToolTip)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._suggestions.isVisible() and event.key() in _LIST_KEYS:
            QApplication.sendEvent(self._suggestions, event)
            event.accept()
        else:
            super().keyPressEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self._suggestions.hide()
        super().hideEvent(event)
