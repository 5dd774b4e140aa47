"""Importing a train graph of qETRC or pyETRC, which leaves little to choose."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from railgui.domain.text import tr
from railgui.files.etrc.reader import read_etrc
from railgui.files.published import Choices, Imported
from railgui.ui.importing.dialog import ImportDialog
from railgui.ui.widgets import plain_label


class EtrcDialog(ImportDialog):
    """It opens on the result; Back leads to the choices."""

    def __init__(self, parent: QWidget | None, path: Path) -> None:
        super().__init__(parent, path, tr("Import a qETRC graph"))
        about = tr(
            "The file's lines, rulers, tracks, maintenance windows and trains become a timetable that repeats daily."
        )
        self.choices.addWidget(plain_label(about))
        self.choices.addStretch()
        self.week.hide()
        self.resize(820, 560)
        self.set_ready(True)
        self.forward.click()

    def importer(self, choices: Choices) -> Callable[[], Imported]:
        path = self.path
        return lambda: read_etrc(path, choices)
