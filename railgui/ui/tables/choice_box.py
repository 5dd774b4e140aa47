"""A drop-down list that can also be typed into."""

from collections.abc import Sequence
from typing import cast

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QCompleter, QWidget

from railgui.files.spelling import name_key


def is_enter(event: QEvent) -> bool:
    pressed = event.type() == QEvent.Type.KeyPress
    return pressed and isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def completed(text: str, choices: Sequence[str]) -> str:
    """The one choice that is or begins with what was typed; otherwise the text itself."""
    key = name_key(text)
    fitting = [c for c in choices if name_key(c) == key] or [
        c for c in choices if name_key(c).startswith(key)
    ]
    return fitting[0] if key and len(fitting) == 1 else text


class ChoiceBox(QComboBox):
    entered = Signal()  # Enter while suggestions show, which Qt would spend on closing them

    def __init__(self, parent: QWidget, choices: Sequence[str]) -> None:
        super().__init__(parent, editable=True, maxVisibleItems=16)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.addItems(choices)
        completer = cast(QCompleter, self.completer())
        completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        cast(QWidget, completer.popup()).installEventFilter(self)

    def eventFilter(self, suggestions: QObject, event: QEvent) -> bool:
        if not (is_enter(event) and isinstance(suggestions, QAbstractItemView)):
            return False
        if suggestions.currentIndex().isValid():
            self.setEditText(suggestions.currentIndex().data())
        suggestions.hide()
        self.entered.emit()
        return True
