"""Which project is open, where it came from, and whether it has unsaved changes."""

from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.ui.document import Document


@dataclass(frozen=True)
class Origin:
    name: str = ""  # for the title, and the suggestion when saving
    path: Path | None = None  # None: never saved, as a sample or an import
    fingerprint: str | None = None  # of the file as last read or written
    users_own: bool = (
        False  # a workbook that may hold sheets, formulas and formatting we would not write back
    )


class Session(QObject):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.origin: Origin | None = None  # None: no project is open

    @property
    def is_open(self) -> bool:
        return self.origin is not None

    @property
    def modified(self) -> bool:
        return self.is_open and not self.document.undo_stack.isClean()

    @property
    def name(self) -> str:
        return (self.origin and self.origin.name) or self.document.project.settings.name or tr("Untitled")

    @property
    def title(self) -> str:
        return self.origin.path.name if self.origin and self.origin.path else self.name

    def begin(self, project: Project, origin: Origin | None, *, unsaved: bool = False) -> None:
        self.origin = origin
        self.document.load(project)
        if unsaved:
            self.document.undo_stack.resetClean()
        self.changed.emit()

    def saved(self, project: Project, origin: Origin) -> None:
        self.origin = origin
        # A solver's result may have arrived while the file was being written.
        if self.document.project is project:
            self.document.undo_stack.setClean()
        else:
            self.document.undo_stack.resetClean()
        self.changed.emit()
