"""The field that finds a train by its name."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QStandardItemModel
from PySide6.QtWidgets import QLineEdit

from railgui.domain.text import tr
from railgui.files.spelling import search_key
from railgui.ui.widgets.searching import Searcher, searchable


class TrainFinder(QLineEdit):
    found = Signal(str)
    missed = Signal(str)  # a message
    left = Signal()

    def __init__(self) -> None:
        super().__init__(placeholderText=tr("Find a train (Ctrl+F)"), clearButtonEnabled=True)
        self.setAccessibleName(tr("Find a train"))
        self.setFixedWidth(max(150, self.fontMetrics().horizontalAdvance(self.placeholderText()) + 44))
        self._trains: list[str] = []
        self._model = QStandardItemModel(self)
        completer = Searcher(self._model, self)
        completer.activated.connect(self._find)
        self.setCompleter(completer)
        self.returnPressed.connect(lambda: self._find(self.text()))

    def set_trains(self, names: list[str]) -> None:
        if names != self._trains:
            self._trains = names
            self._model.clear()
            self._model.appendColumn([searchable(name) for name in names])

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.clear()
            self.left.emit()
        else:
            super().keyPressEvent(event)

    def _find(self, text: str) -> None:
        """The train of that name, or else the one with the shortest name that holds it."""
        if wanted := search_key(text):
            matches = [name for name in self._trains if wanted in search_key(name)]
            if matches:
                self.found.emit(text if text in matches else min(matches, key=len))
            else:
                self.missed.emit(tr("No train is called {name}.", name=text))
