"""A widget that follows the document only while it can be seen."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from railgui.ui.document import Document
from railgui.ui.theme import theme


class DocumentView(QWidget):
    """A hidden view does no work: it catches up when it is next shown."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self._reopened = self._stale = self._selection_stale = True
        document.loaded.connect(self._note_reopened)
        document.changed.connect(self._note_changed)
        document.selection_changed.connect(self._note_selected)
        theme.changed.connect(self._note_changed)

    def start_afresh(self) -> None:
        """Forget what belonged to the last project, such as a filter or a zoom. `refresh` follows."""

    def refresh(self) -> None:
        """Show the present project."""

    def follow_selection(self) -> None:
        """Show the document's selection."""

    def catch_up(self) -> None:
        reopened, stale, selection_stale = self._reopened, self._stale, self._selection_stale
        self._reopened = self._stale = self._selection_stale = False
        if reopened:
            self.start_afresh()
        if stale:
            self.refresh()
        if selection_stale:
            self.follow_selection()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.catch_up()

    def _note_reopened(self) -> None:
        self._reopened = True

    def _note_changed(self) -> None:
        self._stale = True
        if self.isVisible():
            self.catch_up()

    def _note_selected(self) -> None:
        self._selection_stale = True
        if self.isVisible():
            self.catch_up()
