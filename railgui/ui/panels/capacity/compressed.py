"""The compressed train graph, in a window of its own."""

from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QVBoxLayout, QWidget

from railgui.domain.clock import format_minutes
from railgui.domain.corridors import corridor_along
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.capacity.reports import ends_name, percent
from railgui.ui.document import Document
from railgui.ui.graph import output
from railgui.ui.graph.canvas import GraphCanvas
from railgui.ui.graph.drawing import Drawing
from railgui.ui.overlays import Lines, Overlay
from railgui.ui.theme import theme
from railgui.ui.widgets import button, plain_label, row

if TYPE_CHECKING:
    from railgui.solvers.capacity.compression import Compression
    from railgui.solvers.capacity.occupation import Occupation


class CompressedGraph(QDialog):
    def __init__(self, parent: QWidget, document: Document, found: "Occupation") -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compressed graph"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self._project = document, document.project
        self._parts = [part for part in (found.corridor, *found.stretches) if part.runs]
        self.chooser, self.summary, self.canvas = QComboBox(), plain_label(), GraphCanvas()
        self.chooser.addItems(
            [
                f"{ends_name(self._project.network, part.route)}  ·  {percent(part.share)}"
                for part in self._parts
            ]
        )
        self.chooser.currentIndexChanged.connect(self._show)
        top = row(
            self.chooser,
            self.summary,
            button(tr("Export the graph…"), self._export, "picture"),
            button(tr("Close"), self.close),
        )
        top.setStretch(1, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.canvas, 1)
        self.resize(parent.window().size() * 0.9)
        self._show()

    def _show(self) -> None:
        part = self._parts[self.chooser.currentIndex()]
        self.summary.setText(
            tr(
                "Pushed together, the trains need {needed} of {period} min. Then the first can come again.",
                needed=format_minutes(part.needed),
                period=format_minutes(part.period),
            )
        )
        drawing = _drawing(self._project, part)
        self.canvas.set_drawing(drawing)
        self.canvas.set_span(drawing.whole)

    def _export(self) -> None:
        output.export_graph(self, self._document, self.canvas.drawing, None)


def _drawing(project: Project, part: "Compression") -> Drawing:
    """Compressed times are not times of day, so prayer windows and works are left out."""
    bare = replace(
        project,
        settings=replace(project.settings, repeats="no", valid_until=None),
        trains=tuple(replace(train, prays=False) for train in project.trains),
        prayer_windows=(),
        closures=(),
        restrictions=(),
    )
    timetable = Timetable(part.runs, cancelled=frozenset(project.journeys.keys() - part.runs.keys()))
    again = {name: tuple(call.shifted(part.needed) for call in run) for name, run in part.runs.items()}
    first = min(run[0].departure for run in again.values())
    last = max(first, *(run[-1].arrival for run in part.runs.values()))
    touching = {name: run for name, run in again.items() if run[0].departure <= last}
    overlay = Overlay([Lines(tr("The same trains again"), touching, "dashed", theme.colours.disabled)])
    return Drawing(bare, timetable, corridor_along(bare, part.route), theme.colours, overlays=[overlay])
