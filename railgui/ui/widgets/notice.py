"""A coloured message in place, with buttons for what can be done about it."""

from collections.abc import Mapping

from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from railgui.ui.widgets.buttons import Slot, button, row
from railgui.ui.widgets.labels import plain_label, set_role


class Notice(QFrame):
    """Hidden until it has something to say. When `wide`, the buttons stand beside the text."""

    def __init__(self, parent: QWidget | None = None, *, wide: bool = False) -> None:
        super().__init__(parent)
        self.setObjectName("notice")
        self.setProperty("wide", wide)
        self.label = plain_label()
        self.buttons: list[QPushButton] = []
        self._row = row(None)
        layout = QHBoxLayout(self) if wide else QVBoxLayout(self)
        layout.setContentsMargins(10, 7, 10, 7)
        layout.addWidget(self.label, 1)
        layout.addLayout(self._row)
        self.hide()

    def say(self, text: str, role: str = "info", choices: Mapping[str, Slot] | None = None) -> None:
        """Roles: info, good, warning, conflict. Empty text hides the notice."""
        for old in self.buttons:
            old.hide()
            old.deleteLater()
        self.buttons = [button(caption, slot) for caption, slot in (choices or {}).items()]
        for new in self.buttons:
            self._row.addWidget(new)
            new.show()  # the layout would do so only on the next turn of the event loop
        self.label.setText(text)
        set_role(self, role)
        self.setVisible(bool(text))

    def clear(self) -> None:
        self.say("")

    def text(self) -> str:
        return self.label.text()
