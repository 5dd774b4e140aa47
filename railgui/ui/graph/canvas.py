"""The graph on the screen: pyqtgraph's view box holds the ranges, and cached layers keep dragging quick."""

from collections.abc import Callable
from dataclasses import replace

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPixmap, QWheelEvent

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.text import tr
from railgui.ui.document import Selection
from railgui.ui.graph import legend, sheet
from railgui.ui.graph.brushes import face
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame, Span
from railgui.ui.graph.sketch import Sketch, paint_readout, paint_sketch
from railgui.ui.graph.station_axis import paint_station_axis
from railgui.ui.graph.traces import Traces
from railgui.ui.theme import theme

ZOOM_STEP = 1.25
_SHORTEST_VIEW = 5 * MINUTE
_FEWEST_SECTIONS = 3
_ONE_LEGEND_ROW_FROM = 1500  # pixels; the height is fixed so that a new entry never moves the graph


class _Layer:
    """A part of the picture, painted again only when its key changes."""

    def __init__(self) -> None:
        self._key: object = None
        self._pixmap = QPixmap()

    def show(self, painter: QPainter, box: QRectF, key: object, paint: Callable[[QPainter], object]) -> None:
        ratio = painter.device().devicePixelRatioF()
        if (key, box, ratio) != self._key and not box.isEmpty():
            self._key, size = (key, box, ratio), (box.size() * ratio).toSize()
            if self._pixmap.size() != size:
                self._pixmap = QPixmap(size)
            self._pixmap.setDevicePixelRatio(ratio)
            self._pixmap.fill(theme.colours.paper)
            with QPainter(self._pixmap) as own:
                sheet.prepare(own)
                own.translate(-box.topLeft())
                paint(own)
        painter.drawPixmap(box.topLeft(), self._pixmap)


class GraphCanvas(pg.GraphicsView):
    """Scene coordinates are the viewport's pixels."""

    span_changed = Signal()

    def __init__(self) -> None:
        self.drawing: Drawing | None = None
        self.selection = Selection()
        self.sketch = Sketch()
        self._kept_ghost: Floats | None = None
        self._selected: Traces | None = None
        self._plot: tuple[object, QRectF] = (None, QRectF())
        self._graph, self._axis, self._legend = _Layer(), _Layer(), _Layer()
        super().__init__(background=None)
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.setViewportUpdateMode(self.ViewportUpdateMode.NoViewportUpdate)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(320, 170)
        self.setAccessibleName(tr("Train graph"))
        self.box = pg.ViewBox(enableMenu=False, enableMouse=False, invertY=True, defaultPadding=0)
        self.setCentralItem(self.box)
        self.box.sigRangeChanged.connect(self._moved)
        self.set_span(Span(0, DAY))

    @property
    def span(self) -> Span:
        times, offsets = self.box.viewRange()
        return Span(*map(float, (*times, *offsets)))

    @property
    def frame(self) -> Frame:
        key = (self.drawing, self.viewport().size())
        if key != self._plot[0] and self.drawing is not None:
            above_legend = QRectF(0, 0, self.viewport().width(), self.legend_box.top() - 3)
            self._plot = (key, sheet.plot_within(above_legend, self.drawing))
        return Frame(self._plot[1], self.span)

    @property
    def legend_box(self) -> QRectF:
        size = self.viewport().size()
        height = legend.ROW_HEIGHT * (1 if size.width() >= _ONE_LEGEND_ROW_FROM else 2) + 2
        return QRectF(0, size.height() - height, size.width(), height)

    @property
    def selected(self) -> Traces:
        assert self.drawing is not None
        if self._selected is None:
            runs = ((name, self.drawing.run(name)) for name in self.selection.trains)
            self._selected = self.drawing.traces(runs)
        return self._selected

    def set_drawing(self, drawing: Drawing | None) -> None:
        self.drawing, self._selected, self._kept_ghost = drawing, None, None
        self._set_limits(self.span)
        self.viewport().update()

    def set_selection(self, selection: Selection) -> None:
        self.selection, self._selected, self._kept_ghost = selection, None, None
        self.viewport().update()

    def set_sketch(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self.viewport().update()

    def keep_ghost(self, ghost: Floats | None) -> None:
        """The knock-on of a drop stays to be read, until the picture or the selection changes."""
        self._kept_ghost = ghost
        self.viewport().update()

    @property
    def ghost(self) -> Floats | None:
        return self.sketch.ghost if self.sketch.dragged else self._kept_ghost

    def set_span(self, span: Span) -> None:
        self._set_limits(span)
        self.box.setRange(xRange=(span.start, span.end), yRange=(span.top, span.bottom), padding=0)

    def pan(self, right: float, down: float) -> None:
        """By pixels."""
        frame = self.frame
        self.box.translateBy(x=right / frame.pixels_per_second, y=down / frame.corridor_pixels)

    def zoom(
        self, steps: float, about: QPointF | None = None, time: bool = True, distance: bool = True
    ) -> None:
        """Together, distance zooms at half the rate: there are far fewer stations than minutes."""
        frame, (start, end, top, bottom) = self.frame, self.span
        about, factor = frame.plot.center() if about is None else about, ZOOM_STEP**-steps
        (shortest, longest), (fewest, _) = (self.box.state["limits"][axis] for axis in ("xRange", "yRange"))
        wide = min(max(factor, shortest / (end - start)), longest / (end - start)) if time else 1
        tall = max(factor ** (0.5 if time else 1), fewest / (bottom - top)) if distance else 1
        self.box.scaleBy((wide, tall), (frame.time(about.x()), frame.offset(about.y())))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.drawing is None:
            return
        turn, point, keys, plot = event.angleDelta(), event.position(), event.modifiers(), self.frame.plot
        only_distance = bool(keys & Qt.KeyboardModifier.ShiftModifier) or point.x() < plot.left()
        only_time = bool(keys & Qt.KeyboardModifier.ControlModifier) or point.y() < plot.top()
        if abs(turn.x()) > abs(turn.y()) and not only_distance:
            self.pan(-turn.x() / 2, 0)
        else:
            self.zoom((turn.y() or turn.x()) / 120, point, only_time or not only_distance, not only_time)
        event.accept()

    def drawBackground(self, painter: QPainter, _: QRectF) -> None:
        drawing, frame, legend_box = self.drawing, self.frame, self.legend_box
        if drawing is None:
            self._paint_advice(painter)
            return
        graph_box = QRectF(0, 0, legend_box.width(), legend_box.top())
        axis_box = QRectF(QPointF(0, frame.plot.top()), QPointF(frame.plot.left(), legend_box.top()))
        self._graph.show(
            painter, graph_box, (drawing, frame), lambda own: sheet.paint_plot(own, drawing, frame)
        )
        self._axis.show(
            painter,
            axis_box,
            (drawing, frame.span.top, frame.span.bottom),
            lambda own: paint_station_axis(own, drawing, frame, clickable=True),
        )
        key = (drawing, len(self.selected.names) == 1)
        self._legend.show(painter, legend_box, key, lambda own: self._paint_legend(own, legend_box))

    def drawForeground(self, painter: QPainter, _: QRectF) -> None:
        if self.drawing is None:
            return
        painter.save()
        sheet.prepare(painter)
        painter.setClipRect(self.frame.plot)
        sketch = replace(self.sketch, ghost=self.ghost)
        paint_sketch(painter, self.drawing, self.frame, sketch, self.selection, self.selected)
        painter.setClipping(False)
        box, pointer = self.legend_box, self.sketch.pointer
        if pointer is not None and box.contains(pointer) and not self.sketch.readout:
            box.setTop(min(box.top(), box.bottom() - 2 - legend.height(self._entries(), box.width() - 16)))
            painter.fillRect(box, theme.colours.paper)
            self._paint_legend(painter, box)
        paint_readout(painter, self.sketch, QRectF(self.viewport().rect()), theme.colours)
        painter.restore()

    def _entries(self) -> list[legend.Entry]:
        assert self.drawing is not None
        return legend.screen_entries(self.drawing, train_selected=len(self.selected.names) == 1)

    def _paint_legend(self, painter: QPainter, box: QRectF) -> None:
        legend.paint_legend(painter, self._entries(), box.adjusted(8, 0, -8, 0), theme.colours.muted)

    def _paint_advice(self, painter: QPainter) -> None:
        box = self.viewport().rect()
        painter.fillRect(box, theme.colours.paper)
        painter.setFont(face(14).font)
        painter.setPen(theme.colours.muted)
        advice = tr(
            "The train graph appears here once two stations are joined by a section. Start on the Network tab."
        )
        painter.drawText(
            box.adjusted(30, 0, -30, 0), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, advice
        )

    def _set_limits(self, span: Span) -> None:
        """Keep the trains within reach. Where time does not wrap the limits hold `span`, so as not to move the view."""
        whole = self.drawing.whole if self.drawing else span
        start, end = min(whole.start - 12 * HOUR, span.start), max(whole.end + DAY, span.end)
        if self.drawing and self.drawing.laps.cycle.repeats:
            start, end = self.drawing.reach
        sections = len(self.drawing.corridor.stations) - 1 if self.drawing else 1
        self.box.setLimits(
            xMin=start, xMax=end, minXRange=_SHORTEST_VIEW, maxXRange=end - start,
            yMin=0, yMax=1, minYRange=min(_FEWEST_SECTIONS / sections, span.bottom - span.top), maxYRange=1,
        )  # fmt: skip

    def _moved(self) -> None:
        self.viewport().update()
        self.span_changed.emit()
