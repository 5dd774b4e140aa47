"""Giving one station, or many, a usual layout of named tracks."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from railgui.domain.edits.tracks import usual_track_count, with_usual_tracks
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.tables.form_dialog import FormDialog

_MOST_TRACKS, _LONGEST_TRACK = 60, 9999


def ask_usual_tracks(parent: QWidget, document: Document, chosen: Sequence[str]) -> None:
    dialog = TracksDialog(parent, document.project, chosen)
    if dialog.ask():
        document.edit(tr("Name the tracks of stations"), dialog.applied(document.project))


class TracksDialog(FormDialog):
    def __init__(self, parent: QWidget, project: Project, chosen: Sequence[str]) -> None:
        super().__init__(parent, tr("Name station tracks"), tr("Name tracks"))
        self._project, network = project, project.network
        own = [code for code in dict.fromkeys(chosen) if code in network.stations]
        unnamed = [code for code in network.stations if code not in network.station_tracks]
        self.stations = QComboBox()
        if own:
            many = tr("The selected stations ({count})", count=len(own))
            self.stations.addItem(many if own[1:] else network.name(own[0]), own)
        if 0 < len(unnamed) < len(network.stations):
            self.stations.addItem(tr("All without named tracks ({count})", count=len(unnamed)), unnamed)
        self.stations.addItem(
            tr("All stations ({count})", count=len(network.stations)), list(network.stations)
        )
        self.count = _spin_box(0, _MOST_TRACKS, tr("As many as each has"))
        self.platforms = _spin_box(-1, _MOST_TRACKS, tr("All"))
        self.length = _spin_box(0, _LONGEST_TRACK, tr("Any train fits"), step=50)
        self.form.addRow(tr("Stations"), self.stations)
        self.form.addRow(tr("Tracks"), self.count)
        self.form.addRow(tr("Tracks with a platform"), self.platforms)
        self.form.addRow(tr("Length (m)"), self.length)
        self.outcome.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.stations.currentIndexChanged.connect(self._describe)
        self.count.valueChanged.connect(self._describe)
        self._describe()

    def applied(self, project: Project) -> Project:
        return with_usual_tracks(
            project,
            self.stations.currentData(),
            count=self.count.value() or None,
            platforms=None if self.platforms.value() < 0 else self.platforms.value(),
            length_m=float(self.length.value()) or None,
        )

    def _describe(self) -> None:
        project, codes = self._project, self.stations.currentData() or []
        tracks = sum(self.count.value() or usual_track_count(project, code) for code in codes)
        lines = [
            tr(
                "Tracks in all: {count}, numbered from 1 at each station. Trains keep their times.",
                count=tracks,
            )
        ]
        if named := sum(code in project.network.station_tracks for code in codes):
            lines.append(tr("Stations whose named tracks this replaces: {count}.", count=named))
        self.say(" ".join(lines), acceptable=bool(codes))


def _spin_box(lowest: int, highest: int, usual: str, step: int = 1) -> QSpinBox:
    """It starts on its lowest value, which stands for the usual."""
    box = QSpinBox(minimum=lowest, maximum=highest, value=lowest, singleStep=step)
    box.setSpecialValueText(usual)
    return box
