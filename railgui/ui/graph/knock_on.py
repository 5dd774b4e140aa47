"""The knock-on model of the present project, built in the background so that no drag waits for it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from railgui.domain.project import Project
from railgui.ui.workers import Worker

if TYPE_CHECKING:
    from railgui.solvers.knock_on import KnockOnModel


class KnockOnSource(QObject):
    ready = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._project: Project | None = None
        self._model: KnockOnModel | None = None
        self._building = False

    def model(self, project: Project) -> "KnockOnModel | None":
        """None until it is built; asking starts the work."""
        if project is not self._project and not self._building:
            self._project, self._model, self._building = project, None, True
            Worker(self, lambda _: _build(project), self._built).begin()
        return self._model if project is self._project else None

    def _built(self, model: "KnockOnModel") -> None:
        self._model, self._building = model, False
        self.ready.emit()


def _build(project: Project) -> "KnockOnModel":
    from railgui.solvers.knock_on import KnockOnModel

    return KnockOnModel(project)
