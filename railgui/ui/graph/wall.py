"""The train graph for the control room's wall, in lines that a black-and-white print keeps apart."""

from dataclasses import replace

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter

from railgui.domain.clock import DAY, MINUTE, written_clock
from railgui.domain.corridors import route_names
from railgui.domain.day_names import day_name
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
from railgui.ui.graph.works import in_pixels
from railgui.ui.theme import PAPER

_MARGIN, _HEADING, _KM_WIDTH = 26, 48, 42  # pixels
_NARROWEST, _MOST_LEGEND_ROWS = 660, 6  # the legend is given the rows that it needs on upright A4


class WallPages:
    def __init__(
        self, drawing: Drawing, paper: Paper, span: Span | None = None, step: Step = no_step
    ) -> None:
        drawing = replace(drawing, colours=PAPER)
        project, stations = drawing.project, drawing.corridor.stations
        self._workings = workings = Workings(project)
        self.title, self._kilometres = (
            route_names(project.network, [stations])[0],
            workings.kilometres(stations),
        )
        self._stamp, self._warning = _stamp(drawing), draft_warning(len(drawing.violations))
        self._legend = legend.entries(drawing, starred=False)
        if drawing.starred:
            self._legend.append(
                legend.Entry(tr("In brackets: the days on which a train sets out"), lambda _: None)
            )
        self._legend_height = min(
            legend.height(self._legend, _NARROWEST), _MOST_LEGEND_ROWS * legend.ROW_HEIGHT
        )
        self._spread_out(drawing, paper, span)
        self._label(step)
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
        # Otherwise hatching is as fine as the printer's dots.
        painter.setRenderHint(QPainter.RenderHint.NonCosmeticBrushPatterns)
        sheet.paint_plot(painter, drawing, frame, labelled=False)
        self._paint_days_of_works(painter, frame)
        self.labels[index].paint(painter, drawing)
        paint_station_axis(painter, drawing, frame, clickable=False)
        self._paint_kilometres(painter, frame)
        box = self._page.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        below = box.adjusted(0, box.height() - self._legend_height, 0, 0)
        legend.paint_legend(painter, self._legend, below, PAPER.text)

        times = (round(time / MINUTE) * MINUTE for time in frame.span[:2])
        start, end = (written_clock(time) if time == DAY else in_words(time) for time in times)
        hours = tr("From {start} to {end}", start=start, end=end)
        folio = tr("Page {page} of {pages}", page=index + 1, pages=self.count)
        sheet.paint_heading(painter, box, face(16, bold=True), self.title, f"{hours}  ·  {folio}", PAPER)
        sheet.paint_heading(painter, box.adjusted(0, 19, 0, 0), face(10), self._stamp, "", PAPER)
        sheet.paint_heading(painter, box.adjusted(0, 32, 0, 0), face(11, bold=True), self._warning, "", PAPER)

    def _spread_out(self, drawing: Drawing, paper: Paper, span: Span | None) -> None:
        left, top = _MARGIN + axis_width(drawing), _MARGIN + _HEADING + time_axis.HEIGHT
        right, bottom = _MARGIN + _KM_WIDTH, _MARGIN + self._legend_height + 8
        around = left + right, top + bottom + 2 * LABEL_ROOM
        size, self._scale, corridor, spans = spread(drawing, paper, span, around)
        self.size, self.count = QSizeF(*size), len(spans)
        self.drawing = replace(drawing, corridor=corridor, reach=(spans[0].start, spans[-1].end))
        self._page = QRectF(0, 0, size[0] / self._scale, size[1] / self._scale)
        self.frames = [Frame(self._page.adjusted(left, top, -right, -bottom), each) for each in spans]

    def _label(self, step: Step) -> None:
        texts = {
            name: tr("{text} ({days})", text=name, days=self._workings.running_days(name))
            for name in self.drawing.starred
        }
        self.labels: list[WallLabels] = []
        for frame in self.frames:
            step(tr("Laying out sheets"), len(self.labels), self.count)
            self.labels.append(WallLabels(self.drawing, frame, texts))

    def _paint_days_of_works(self, painter: QPainter, frame: Frame) -> None:
        """Where all days are drawn together, on the works that only some days have."""
        cycle, font, plot = self._workings.cycle, face(10, bold=True), frame.plot
        for box in self.drawing.works if self.drawing.day is None else ():
            row = box.key.row(self.drawing.project)
            if row is not None and (days := cycle.days(row.days)) != cycle.every_day:
                text = self._workings.days(days)
                for left, top, _, bottom in in_pixels([box], frame).tolist():
                    x, y = (
                        min(max(left, plot.left()) + 3, plot.right() - font.width(text) - 2),
                        (top + bottom) / 2,
                    )
                    if plot.top() < y < plot.bottom():
                        painter.fillRect(QRectF(x - 1, y - 5, font.width(text) + 2, 10), PAPER.paper)
                        font.write(painter, x, y, text, PAPER.text)

    def _paint_kilometres(self, painter: QPainter, frame: Frame) -> None:
        x, plot = frame.plot.right() + _KM_WIDTH, frame.plot
        if self._kilometres[0] is not None:
            face(10, bold=True).write(painter, x, plot.top() + 4, tr("km"), PAPER.text, anchor=1)
        for offset, km in zip(self.drawing.corridor.offsets, self._kilometres, strict=True):
            if km is not None and frame.span.top <= offset <= frame.span.bottom:
                face(10).write(painter, x, frame.y(offset), f"{km:.1f}", PAPER.text, anchor=1)


def _stamp(drawing: Drawing) -> str:
    cycle, text = drawing.laps.cycle, stamp(drawing.project)
    if not cycle.repeats or drawing.starred:
        return text
    days = tr("daily") if drawing.day is None or cycle.length == 1 else day_name(cycle, drawing.day)
    return f"{text}  ·  {tr('Runs: {days}', days=days)}"
