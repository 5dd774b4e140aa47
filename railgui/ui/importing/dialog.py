"""What all imports share: choose, wait for the worker, read the assumptions, open."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QListWidget,
    QProgressBar,
    QSpinBox,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from railgui.domain.clock import MINUTE
from railgui.domain.faults import InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.files.published import DEFAULTS, Choices, Imported
from railgui.rules import check
from railgui.ui.errors import show_error
from railgui.ui.widgets import Figure, FigureTiles, Notice, button, plain_label, row
from railgui.ui.workers import Worker

FAULTS_SHOWN = 4
MOST_FREEDOM_MIN = 240


class Summary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.tiles = FigureTiles(columns=5)
        self.assumptions = QListWidget()
        self.assumptions.setWordWrap(True)
        self.assumptions.setSpacing(4)
        self.assumptions.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tiles)
        layout.addWidget(plain_label(tr("What was assumed"), "heading"))
        layout.addWidget(self.assumptions)
        layout.addWidget(plain_label(tr("You can change all of this in the project's tables."), "muted"))

    def describe(self, imported: Imported, conflicts: int) -> None:
        project = imported.project
        tip = tr("Where the published times break the assumed rules. Solving or repairing clears them.")
        self.tiles.set_figures(
            [
                Figure(tr("Trains"), str(len(project.trains))),
                Figure(tr("Stations"), str(len(project.stations))),
                Figure(tr("Sections"), str(len(project.sections))),
                Figure(tr("Single track"), str(sum(section.tracks == 1 for section in project.sections))),
                Figure(tr("Conflicts to solve"), str(conflicts), "warning" if conflicts else "good", tip),
            ]
        )
        self.assumptions.clear()
        self.assumptions.addItems(list(imported.assumptions))


class ImportDialog(QDialog):
    """Subclasses fill `choices` and say in `importer` what to read."""

    def __init__(self, parent: QWidget | None, path: Path, title: str) -> None:
        super().__init__(parent)
        self.path = path
        self.project: Project | None = None
        self._worker: Worker | None = None
        self._ready = False
        self.setWindowTitle(title)

        self.freedom = QSpinBox(maximum=MOST_FREEDOM_MIN, value=DEFAULTS.freedom // MINUTE)
        self.tracks = QComboBox()
        self.tracks.addItems([tr("By where trains meet"), tr("All single track"), tr("All double track")])
        self.week = QCheckBox(tr("Repeats every week"))
        first = QWidget()
        self.choices = QVBoxLayout()
        first_layout = QVBoxLayout(first)
        first_layout.setContentsMargins(0, 0, 0, 0)
        first_layout.addLayout(self.choices, 1)
        caption = plain_label(tr("Minutes a train may leave late when solving"), wrap=False)
        first_layout.addLayout(
            row(plain_label(tr("Tracks"), wrap=False), self.tracks, self.week, None, caption, self.freedom)
        )
        self.summary = Summary()
        self.pages = QStackedWidget()
        self.pages.addWidget(first)
        self.pages.addWidget(self.summary)

        self.trouble = Notice()
        self.progress = QProgressBar(maximum=0, textVisible=False)
        self.progress.setFixedWidth(120)
        self.activity = plain_label(role="muted", wrap=False)
        self.back = button(tr("Back"), self._go_back)
        self.forward = button("", self._go_forward, primary=True)
        cancel = button(tr("Cancel"), self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        layout.addWidget(plain_label(path.name, "title"))
        layout.addWidget(self.pages, 1)
        layout.addWidget(self.trouble)
        layout.addLayout(row(self.progress, self.activity, None, self.back, self.forward, cancel))
        self.forward.setDefault(True)
        self._show_state()

    def importer(self, choices: Choices) -> Callable[[], Imported]:
        """The work for the worker; it must not touch any widget."""
        raise NotImplementedError

    @property
    def busy(self) -> bool:
        return self._worker is not None

    def ask(self) -> Project | None:
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        return self.project if accepted else None

    def done(self, result: int) -> None:
        if self._worker is not None:
            self._worker.abandon()
        super().done(result)

    def set_ready(self, ready: bool) -> None:
        self._ready = ready
        self._show_state()

    def work(
        self, activity: str, job: Callable[[], Any], then: Callable[[Any], None], *, keep_focus: bool = False
    ) -> None:
        focus = (keep_focus and self.focusWidget()) or self.forward

        def finished(value: Any) -> None:
            self._worker = None
            then(value)
            self._show_state()
            (
                focus if focus.isVisible() else self.forward
            ).setFocus()  # it fell to Cancel while all else was disabled

        self.trouble.clear()
        self.activity.setText(activity)
        self._worker = Worker(self, lambda _: job(), finished, self._failed).begin()
        self._show_state()

    def _failed(self, error: Exception) -> None:
        self._worker = None
        self._show_state()
        if isinstance(error, InputError) and len(error.faults) <= FAULTS_SHOWN:
            self.trouble.say(str(error), "conflict")
        else:
            show_error(self, error)

    def _go_forward(self) -> None:
        if self.project is not None:
            self.accept()
            return
        read = self.importer(
            Choices(self.freedom.value() * MINUTE, self.tracks.currentIndex() or None, self.week.isChecked())
        )

        def job() -> tuple[Imported, int]:
            imported = read()
            return imported, len(check(imported.project))

        self.work(tr("Working out the network and the times…"), job, self._show_summary)

    def _show_summary(self, outcome: tuple[Imported, int]) -> None:
        self.summary.describe(*outcome)
        self.project = outcome[0].project

    def _go_back(self) -> None:
        self.project = None
        self._show_state()

    def _show_state(self) -> None:
        imported = self.project is not None
        self.pages.setCurrentIndex(int(imported))
        self.pages.setEnabled(not self.busy)
        self.progress.setVisible(self.busy)
        self.activity.setVisible(self.busy)
        self.back.setVisible(imported)
        self.forward.setText(tr("Open project") if imported else tr("Import"))
        self.forward.setEnabled(self._ready and not self.busy)
