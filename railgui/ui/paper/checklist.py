"""A list of ticked names that can be searched."""

from collections.abc import Mapping

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from railgui.domain.text import tr
from railgui.files.spelling import search_key
from railgui.ui.widgets import button, row

_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class Checklist(QWidget):
    """What is chosen is what is ticked among the lines that the search leaves."""

    changed = Signal()

    def __init__(self, labels: Mapping[str, str], prompt: str) -> None:
        super().__init__()
        self.search = QLineEdit(placeholderText=prompt, clearButtonEnabled=True)
        self.list = QListWidget()
        self.list.setSpacing(1)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._items = {key: QListWidgetItem(label, self.list) for key, label in labels.items()}
        self._tick(_TICKED)
        self.search.textChanged.connect(self._narrow)
        self.list.itemChanged.connect(self.changed)
        buttons = (
            button(tr("Tick all"), lambda: self._tick(_TICKED)),
            button(tr("Tick none"), lambda: self._tick(_CLEAR)),
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.search)
        layout.addWidget(self.list, 1)
        layout.addLayout(row(*buttons, None))

    @property
    def chosen(self) -> list[str]:
        return [
            key for key, item in self._items.items() if item.checkState() == _TICKED and not item.isHidden()
        ]

    def _tick(self, state: Qt.CheckState) -> None:
        with QSignalBlocker(self):
            for item in self._items.values():
                if not item.isHidden():
                    item.setCheckState(state)
        self.changed.emit()

    def _narrow(self, text: str) -> None:
        wanted = search_key(text)
        for item in self._items.values():
            item.setHidden(wanted not in search_key(item.text()))
        self.changed.emit()
