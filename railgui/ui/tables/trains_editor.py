"""The train table, above the stop list of the selected train."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from railgui.domain.edits.references import TRAINS
from railgui.domain.edits.trains import add_return_trains, repeat_trains
from railgui.domain.text import tr
from railgui.domain.trains import Train
from railgui.ui.document import Document
from railgui.ui.tables.repeat_dialog import RepeatDialog
from railgui.ui.tables.stop_list import StopList
from railgui.ui.tables.table_editor import TableEditor


class TrainsEditor(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.trains = TableEditor(document, TRAINS)
        self.stop_list = StopList(document)
        self.trains.add_action(
            tr("Repeat…"),
            self._repeat,
            "repeat",
            "Ctrl+Shift+D",
            tr("Repeat the selected trains every N minutes"),
        )
        self.trains.add_action(
            tr("Reverse"), self._reverse, "reverse", "Ctrl+B", tr("Add the way back of each selected train")
        )
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.setObjectName("trains_splitter")
        splitter.addWidget(self.trains)
        splitter.addWidget(self.stop_list)
        splitter.setSizes([1000, 900])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addWidget(splitter)
        self.setFocusProxy(self.trains)

    def _selected(self) -> list[Train]:
        return [self.trains.model.rows[position] for position in self.trains.selected()]

    def _repeat(self) -> None:
        dialog = RepeatDialog(self, self._selected(), len(self.document.project.trains))
        if dialog.ask() and (names := [train.name for train in self._selected()]):
            label = tr("Repeat {train}", train=names[0]) if len(names) == 1 else tr("Repeat trains")
            self.trains.grow(
                label, repeat_trains(self.document.project, names, dialog.interval, dialog.count.value())
            )

    def _reverse(self) -> None:
        names = [train.name for train in self._selected()]
        label = (
            tr("Add the way back of {train}", train=names[0]) if len(names) == 1 else tr("Add return trains")
        )
        self.trains.grow(label, add_return_trains(self.document.project, names))
