"""A small modal form that says what accepting it would do."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from railgui.domain.text import tr
from railgui.ui.widgets import plain_label


class FormDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, answer: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self.form = QFormLayout()
        self.outcome = plain_label(role="muted")
        buttons = QDialogButtonBox(self)  # a dialog forgets a default button that was set outside it
        self._accept = buttons.addButton(answer, QDialogButtonBox.ButtonRole.AcceptRole)
        self._accept.setDefault(True)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form, 1)
        layout.addWidget(self.outcome)
        layout.addWidget(buttons)

    def say(self, outcome: str, acceptable: bool = True) -> None:
        self.outcome.setText(outcome)
        self._accept.setEnabled(acceptable)

    def ask(self) -> bool:
        """The fields can be read until control returns to the event loop."""
        accepted = bool(self.exec())
        self.deleteLater()
        return accepted
