"""A field that keeps the focus after Enter has made its text an edit of the project."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit


class CommandField(QLineEdit):
    """With no typing to take back, it leaves Undo and Redo to the window. Qt's own field swallows them."""

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and not (self.isUndoAvailable() or self.isRedoAvailable())
            and (event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo))
        ):
            event.ignore()
            return False
        return super().event(event)
