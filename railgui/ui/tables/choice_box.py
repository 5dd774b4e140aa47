"""A drop-down list that can also be typed into."""

from collections.abc import Sequence
from typing import cast

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QCompleter, QWidget

from railgui.files.spelling import search_key
from railgui.ui.widgets.searching import add_searchable, make_searching


def is_enter(event: QEvent) -> bool:
    pressed = event.type() == QEvent.Type.KeyPress
    return pressed and isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def completed(text: str, choices: Sequence[str]) -> str:
    """The one choice that is or begins with what was typed; otherwise the text itself."""
    key = search_key(text)
    fitting = [c for c in choices if search_key(c) == key] or [
        c for c in choices if search_key(c).startswith(key)
    ]
    return fitting[0] if key and len(fitting) == 1 else text


class ChoiceBox(QComboBox):
    entered = Signal()  # Enter while suggestions show, which Qt would spend on closing them

    def __init__(self, parent: QWidget, choices: Sequence[str]) -> None:
        super().__init__(parent, maxVisibleItems=16)
        make_searching(self)
        for choice in choices:
            add_searchable(self, choice)
        completer = cast(QCompleter, self.completer())
        cast(QWidget, completer.popup()).installEventFilter(self)

    def eventFilter(self, suggestions: QObject, event: QEvent) -> bool:
        if not (is_enter(event) and isinstance(suggestions, QAbstractItemView)):
            return False
        if suggestions.currentIndex().isValid():
            self.setEditText(suggestions.currentIndex().data())
        suggestions.hide()
        self.entered.emit()
        return True
