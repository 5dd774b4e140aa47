"""Days of the week: typed, or ticked in a list that drops down."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QLineEdit, QVBoxLayout, QWidget

from railgui.domain.day_names import weekdays_text
from railgui.domain.days import SATURDAY, WEEK
from railgui.domain.text import tr
from railgui.files.cells import CellError
from railgui.files.weekdays import parse_weekdays
from railgui.ui.icons import icon
from railgui.ui.widgets import button, plain_label

_WEEK = tuple((SATURDAY + step) % WEEK for step in range(WEEK))


class WeekdayField(QLineEdit):
    picked = Signal()  # the list was closed with its button, or with Enter

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, placeholderText=tr("daily"))
        self._list = _List(self)
        self.boxes = {day: QCheckBox(weekdays_text([day])) for day in _WEEK}
        layout = QVBoxLayout(self._list)
        layout.setSpacing(3)
        for box in self.boxes.values():
            box.clicked.connect(self._ticked)
            layout.addWidget(box)
        layout.addWidget(plain_label(tr("None ticked: every day"), "muted", wrap=False))
        layout.addWidget(button(tr("Done"), self._list.finish))
        self._list.finished.connect(self.picked)
        arrow = self.addAction(icon("down"), QLineEdit.ActionPosition.TrailingPosition)
        arrow.setToolTip(tr("Choose the days"))
        arrow.triggered.connect(self.drop_down)

    def drop_down(self) -> None:
        try:
            days = parse_weekdays(self.text())
        except CellError:
            days = ()
        for day, box in self.boxes.items():
            box.setChecked(day in days)
        self._list.adjustSize()
        self._list.resize(max(self._list.width(), self.width()), self._list.height())
        below, screen = self.mapToGlobal(self.rect().bottomLeft()), self.screen().availableGeometry()
        self._list.move(below.x(), min(below.y(), screen.bottom() - self._list.height()))
        self._list.show()
        self.boxes[SATURDAY].setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.drop_down()
        else:
            super().keyPressEvent(event)

    def _ticked(self) -> None:
        """No tick, like all seven, is every day."""
        days = [day for day, box in self.boxes.items() if box.isChecked()]
        self.setText(weekdays_text(days) if len(days) < WEEK else "")


class _List(QFrame):
    finished = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setFrameShape(QFrame.Shape.StyledPanel)

    def finish(self) -> None:
        self.hide()
        self.finished.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.finish()
        else:
            super().keyPressEvent(event)
