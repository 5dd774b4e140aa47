"""Qt's number boxes refuse the digits that a Persian keyboard types."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QWidget

from railgui.files.spelling import plain


class DigitKeys(QObject):
    """Hands such digits to the focused number box as 0-9."""

    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        application.focusChanged.connect(self._watch)

    def eventFilter(self, box: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        text = plain(event.text())
        if event.text().isascii() or not (text.isascii() and text.isdigit()):
            return False
        QApplication.sendEvent(box, QKeyEvent(event.type(), event.key(), event.modifiers(), text))
        return True

    def _watch(self, _old: QWidget | None, new: QWidget | None) -> None:
        if isinstance(new, QAbstractSpinBox):
            new.installEventFilter(self)
