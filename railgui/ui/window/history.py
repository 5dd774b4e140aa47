"""Undo, redo, and the list of all steps."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QUndoView, QVBoxLayout, QWidget

from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.widgets import make_action, plain_label, plain_tooltip
from railgui.ui.widgets.labels import menu_text


class History(QObject):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        stack = document.undo_stack
        self._window, self._stack = window, stack
        self.dialog: QDialog | None = None
        self.undo = make_action(window, tr("Undo"), stack.undo, "undo", QKeySequence.StandardKey.Undo)
        self.redo = make_action(window, tr("Redo"), stack.redo, "redo")
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self.list = make_action(window, tr("Undo history"), self._show_list, "history", "Ctrl+H")
        document.history_changed.connect(self._describe)
        self._describe()

    def _describe(self) -> None:
        stack = self._stack
        undo = tr("Undo: {step}", step=stack.undoText()) if stack.canUndo() else tr("Undo")
        redo = tr("Redo: {step}", step=stack.redoText()) if stack.canRedo() else tr("Redo")
        for action, text, possible in (
            (self.undo, undo, stack.canUndo()),
            (self.redo, redo, stack.canRedo()),
        ):
            action.setText(menu_text(text))
            action.setToolTip(plain_tooltip(text))
            action.setEnabled(possible)

    def _show_list(self) -> None:
        if self.dialog is None:
            self.dialog = QDialog(self._window, Qt.WindowType.Tool)
            self.dialog.setWindowTitle(tr("Undo history"))
            self.dialog.resize(340, 420)
            view = QUndoView(self._stack)
            view.setEmptyLabel(tr("As opened"))
            layout = QVBoxLayout(self.dialog)
            layout.addWidget(plain_label(tr("Click a step to go back or forward to it."), "muted"))
            layout.addWidget(view)
        self.dialog.show()
        self.dialog.raise_()
