"""A field that opens on the canvas to take a station's name."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from railgui.domain.limits import MAX_TEXT
from railgui.domain.text import tr

_WIDTH = 170


class NameField(QLineEdit):
    """Enter, or leaving the field, gives the name if there is one. Esc gives none."""

    closed = Signal()

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas, placeholderText=tr("Station name"), maxLength=MAX_TEXT)
        self._canvas = canvas
        self._take: Callable[[str], None] | None = None
        self._then: Callable[[], None] | None = None
        self.hide()

    def open(
        self,
        below: QPoint,
        take: Callable[[str], None],
        text: str = "",
        then: Callable[[], None] | None = None,
    ) -> None:
        """`then` follows a name given by Enter."""
        self._finish(accept=True)
        self._take, self._then = take, then
        height, room = self.sizeHint().height(), self._canvas.size()
        left = max(0, min(below.x() - _WIDTH // 2, room.width() - _WIDTH))
        self.setGeometry(left, max(0, min(below.y() + 12, room.height() - height)), _WIDTH, height)
        self.setText(text)
        self.selectAll()
        self.show()
        self.setFocus()
        self._canvas.update()

    def cancel(self) -> None:
        self._finish(accept=False)

    def event(self, event: QEvent) -> bool:
        escape = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape
        if escape and event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            then = self._then
            if self._finish(accept=event.key() != Qt.Key.Key_Escape) and then:
                then()
        else:
            super().keyPressEvent(event)
        event.accept()  # or the canvas would take a key that the field has no use for

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (Qt.FocusReason.ActiveWindowFocusReason, Qt.FocusReason.PopupFocusReason):
            self._finish(accept=True)

    def _finish(self, accept: bool) -> bool:
        take, name, self._take = self._take, self.text().strip(), None
        if take is None:
            return False
        if self.window().focusWidget() is self:
            self._canvas.setFocus()
        self.hide()
        self._canvas.update()
        self.closed.emit()
        if accept and name:
            take(name)
        return accept and bool(name)
