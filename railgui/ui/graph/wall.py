"""The train graph for the control room's wall, in lines that a black-and-white print keeps apart."""

from dataclasses import replace

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter

from railgui.domain.clock import MINUTE
from railgui.domain.corridors import route_names
from railgui.domain.text import tr
from railgui.files.paper.documents import draft_warning, stamp
from railgui.files.paper.model import Step, in_words, no_step
from railgui.files.paper.workings import Workings
from railgui.ui.graph import legend, sheet, time_axis
from railgui.ui.graph.brushes import face
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import LABEL_ROOM, Frame, Span
from railgui.ui.graph.station_axis import axis_width, paint_station_axis
from railgui.ui.graph.wall_labels import WallLabels
from railgui.ui.graph.wall_layout import Paper, spread
from railgui.ui.theme import PAPER

_MARGIN, _HEADING, _KM_WIDTH = 26, 40, 42  # pixels
_NARROWEST, _MOST_LEGEND_ROWS = 660, 6  # the legend is given the rows that it needs on upright A4


class WallPages:
    def __init__(
        self, drawing: Drawing, paper: Paper, span: Span | None = None, step: Step = no_step
    ) -> None:
        drawing = replace(drawing, colours=PAPER)
        project, stations, workings = drawing.project, drawing.corridor.stations, Workings(drawing.project)
        self.title, self._stamp = route_names(project.network, [stations])[0], stamp(project)
        self._warning, self._kilometres = (
            draft_warning(len(drawing.violations)),
            workings.kilometres(stations),
        )
        self._days = {
            name: tr("{text} ({days})", text=name, days=workings.days(journey.days))
            for name, journey in project.journeys.items()
            if journey.days != workings.cycle.every_day
        }
        self._legend = legend.entries(drawing, starred=False)
        if workings.cycle.repeats and workings.cycle.length == 1:
            self._stamp += "  ·  " + tr("Runs: {days}", days=tr("daily"))
        elif workings.cycle.repeats:
            self._legend.append(
                legend.Entry(tr("In brackets: the days on which a train sets out"), lambda _: None)
            )
        self._legend_height = min(
            legend.height(self._legend, _NARROWEST), _MOST_LEGEND_ROWS * legend.ROW_HEIGHT
        )
        left, top = _MARGIN + axis_width(drawing), _MARGIN + _HEADING + time_axis.HEIGHT
        right, bottom = _MARGIN + _KM_WIDTH, _MARGIN + self._legend_height + 8
        around = left + right, top + bottom + 2 * LABEL_ROOM
        size, self._scale, corridor, spans = spread(drawing, paper, span, around)
        self.size, self.count = QSizeF(*size), len(spans)
        self.drawing = replace(drawing, corridor=corridor)
        self._page = QRectF(0, 0, size[0] / self._scale, size[1] / self._scale)
        self.frames = [Frame(self._page.adjusted(left, top, -right, -bottom), each) for each in spans]
        self.labels: list[WallLabels] = []
        for frame in self.frames:
            step(tr("Laying out sheets"), len(self.labels), self.count)
            self.labels.append(WallLabels(self.drawing, frame, self._days))
        self.left_out = sum(labels.left_out for labels in self.labels)
        crowded = tr(
            "Minute digits without room: {count}. Take larger paper or fewer hours a page.",
            count=self.left_out,
        )
        self.remark = " ".join(filter(None, (self._warning, crowded if self.left_out else "")))

    def paint(self, painter: QPainter, index: int) -> None:
        drawing, frame = self.drawing, self.frames[index]
        painter.scale(self._scale, self._scale)
        sheet.prepare(painter)
        painter.setRenderHint(
            QPainter.RenderHint.NonCosmeticBrushPatterns
        )  # or hatching is as fine as the printer
        sheet.paint_plot(painter, drawing, frame, labelled=False)
        self.labels[index].paint(painter, drawing)
        paint_station_axis(painter, drawing, frame, clickable=False)
        self._paint_kilometres(painter, frame)
        box = self._page.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        below = box.adjusted(0, box.height() - self._legend_height, 0, 0)
        legend.paint_legend(painter, self._legend, below, PAPER.text)

        start, end = (in_words(round(time / MINUTE) * MINUTE) for time in frame.span[:2])
        hours, folio = (
            tr("From {start} to {end}", start=start, end=end),
            tr("Page {page} of {pages}", page=index + 1, pages=self.count),
        )
        sheet.paint_heading(painter, box, face(16, bold=True), self.title, f"{hours}  ·  {folio}", PAPER)
        sheet.paint_heading(painter, box.adjusted(0, 19, 0, 0), face(11), self._stamp, self._warning, PAPER)

    def _paint_kilometres(self, painter: QPainter, frame: Frame) -> None:
        x, plot = frame.plot.right() + _KM_WIDTH, frame.plot
        if self._kilometres[0] is not None:
            face(10, bold=True).write(painter, x, plot.top() + 4, tr("km"), PAPER.text, anchor=1)
        for offset, km in zip(self.drawing.corridor.offsets, self._kilometres, strict=True):
            if km is not None and frame.span.top <= offset <= frame.span.bottom:
                face(10).write(painter, x, frame.y(offset), f"{km:.1f}", PAPER.text, anchor=1)
