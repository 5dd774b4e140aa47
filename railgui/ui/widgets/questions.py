"""Modal questions, in plain text and with buttons that say what they do."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QMessageBox, QVBoxLayout, QWidget

from railgui.domain.text import tr
from railgui.ui.widgets.labels import plain_label


def choose(parent: QWidget, question: str, answers: Sequence[str], cancel: str = "") -> int | None:
    """The index of the answer, or None for Cancel. Enter gives the first, so put the safest there."""
    box = QMessageBox(QMessageBox.Icon.NoIcon, "RailGUI", question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    chosen = next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)
    box.deleteLater()
    return chosen


def confirm(parent: QWidget, question: str, answer: str) -> bool:
    return choose(parent, question, [answer]) == 0


def ask_text(parent: QWidget, question: str, suggestion: str = "") -> str | None:
    """What the user typed; None if that is nothing, or on Cancel."""
    dialog = QDialog(parent)
    dialog.setWindowTitle("RailGUI")
    dialog.setMinimumWidth(360)
    field = QLineEdit(suggestion)
    field.selectAll()
    buttons = QDialogButtonBox()
    buttons.addButton(tr("OK"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
    buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    for widget in (plain_label(question), field, buttons):
        layout.addWidget(widget)
    field.setFocus()
    text = field.text().strip() if dialog.exec() else ""
    dialog.deleteLater()
    return text or None
