"""The duty chart's picture: rows against time, which scroll and zoom."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from railgui.domain.clock import HOUR, MINUTE
from railgui.domain.duties import Work
from railgui.domain.text import tr
from railgui.rules import Rule
from railgui.ui.document import Document
from railgui.ui.graph import time_axis
from railgui.ui.graph.brushes import tint
from railgui.ui.graph.frame import Frame, Span
from railgui.ui.panels.locomotives.overlay import locomotive_colours
from railgui.ui.panels.locomotives.painting import paint_bar, paint_legend, paint_unavailable
from railgui.ui.panels.locomotives.rows import Bar, Row, chart_rows
from railgui.ui.theme import theme

_LEGEND_HEIGHT = 20
_ROW_HEIGHTS = (19, 30)
_MARGIN = 20 * MINUTE
_FIRST_VIEW = 30 * HOUR  # more than this leaves no room for train numbers
ZOOM_STEP = 1.25


class DutyCanvas(QAbstractScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.rows: list[Row] = []
        self.colours: dict[str, str] = {}
        self._broken: set[str] = set()
        self._extent = (0, HOUR)
        self._shown_seconds: float = _FIRST_VIEW
        self._label_width = 0
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setMinimumHeight(110)
        font = self.font()
        font.setPixelSize(11)
        self._font = font
        document.selection_changed.connect(self._selection_changed)

    def refresh(self) -> None:
        project = self.document.project
        self.rows, self.colours = chart_rows(project), locomotive_colours(project)
        findings = self.document.violations
        self._broken = {name for found in findings if found.rule is Rule.LOCOMOTIVE for name in found.trains}
        steps = [bar.activity for row in self.rows for bar in row.bars]
        self._extent = (
            min((step.start for step in steps), default=0) - _MARGIN,
            max((step.end for step in steps), default=HOUR) + _MARGIN,
        )
        widest = max((self.fontMetrics().horizontalAdvance(row.label) for row in self.rows), default=0)
        self._label_width = min(max(widest + 18, 72), 170)
        self._set_ranges()

    def reset_view(self) -> None:
        self._shown_seconds = _FIRST_VIEW
        self._set_ranges()
        for bar in (self.horizontalScrollBar(), self.verticalScrollBar()):
            bar.setValue(bar.minimum())

    def zoom(self, factor: float, x: float | None = None) -> None:
        """The time under `x` stays in place."""
        frame = self.frame
        x = frame.plot.center().x() if x is None else x
        time = frame.time(x)
        self._shown_seconds = max(self._seconds / factor, HOUR / 2)
        self._set_ranges()
        self.horizontalScrollBar().setValue(
            round(time - (x - frame.plot.left()) / self.frame.pixels_per_second)
        )

    @property
    def frame(self) -> Frame:
        plot = QRectF(self.viewport().rect()).adjusted(
            self._label_width, time_axis.HEIGHT, -6, -_LEGEND_HEIGHT
        )
        start = self.horizontalScrollBar().value()
        return Frame(plot, Span(start, start + self._seconds))

    def row_box(self, index: int) -> QRectF:
        plot, height = self.frame.plot, self._row_height
        top = plot.top() + index * height - self.verticalScrollBar().value()
        return QRectF(plot.left(), top, plot.width(), height)

    def bar_box(self, index: int, bar: Bar) -> QRectF:
        frame, row = self.frame, self.row_box(index)
        left, right = frame.x(float(bar.activity.start)), frame.x(float(bar.activity.end))
        return QRectF(left, row.top() + 2.5, max(right - left, 1), row.height() - 5)

    def row_at(self, point: QPointF) -> int | None:
        plot = self.frame.plot
        index = math.floor((point.y() - self.row_box(0).top()) / self._row_height)
        return index if plot.top() <= point.y() < plot.bottom() and 0 <= index < len(self.rows) else None

    def bar_at(self, point: QPointF) -> tuple[int, Bar] | None:
        index = self.row_at(point)
        if index is None or point.x() < self._label_width:
            return None
        boxes = ((bar, self.bar_box(index, bar)) for bar in reversed(self.rows[index].bars))
        return next(((index, bar) for bar, box in boxes if box.left() <= point.x() <= box.right()), None)

    def find_train(self, train: str) -> tuple[int, Bar] | None:
        bars = ((index, bar) for index, row in enumerate(self.rows) for bar in row.bars)
        return next((place for place in bars if place[1].train == train), None)

    def reveal(self, index: int, bar: Bar) -> None:
        frame, row, step = self.frame, self.row_box(index), bar.activity
        beyond = min(row.top() - frame.plot.top(), 0) or max(row.bottom() - frame.plot.bottom(), 0)
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + round(beyond))
        if step.end < frame.span.start or step.start > frame.span.end:
            self.horizontalScrollBar().setValue(round((step.start + step.end - self._seconds) / 2))

    def paint_over(self, painter: QPainter) -> None:
        """For what a drag adds to the picture."""

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, frame, whole = theme.colours, self.frame, QRectF(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            painter.fillRect(whole, QColor(colours.paper))
            if not self.rows:
                painter.setPen(QColor(colours.muted))
                painter.drawText(whole, Qt.AlignmentFlag.AlignCenter, tr("There are no locomotives yet."))
                return
            time_axis.paint_time_grid(painter, frame, colours)
            time_axis.paint_time_labels(painter, frame, colours)
            painter.setFont(self._font)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_legend(painter, QRectF(8, frame.plot.bottom(), whole.width() - 8, _LEGEND_HEIGHT))
            for index in range(len(self.rows)):
                if self.row_box(index).intersects(frame.plot):
                    self._paint_row(painter, index)
            painter.setClipRect(frame.plot)
            self.paint_over(painter)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position().x())
        else:
            super().wheelEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._set_ranges()

    @property
    def _seconds(self) -> float:
        return min(self._shown_seconds, self._extent[1] - self._extent[0])

    @property
    def _row_height(self) -> int:
        least, most = _ROW_HEIGHTS
        return min(max(int(self.frame.plot.height()) // max(len(self.rows), 1), least), most)

    def _set_ranges(self) -> None:
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        seconds, height = round(self._seconds), int(self.frame.plot.height())
        across.setRange(self._extent[0], self._extent[1] - seconds)
        across.setPageStep(seconds)
        across.setSingleStep(seconds // 20)
        down.setRange(0, max(len(self.rows) * self._row_height - height, 0))
        down.setPageStep(height)
        down.setSingleStep(self._row_height)
        self.viewport().update()

    def _selection_changed(self) -> None:
        trains = self.document.selection.trains
        if trains and (place := self.find_train(trains[0])):
            self.reveal(*place)
        self.viewport().update()

    def _paint_row(self, painter: QPainter, index: int) -> None:
        colours, frame, row, box = theme.colours, self.frame, self.rows[index], self.row_box(index)
        unit = row.locomotive
        painter.setClipRect(frame.plot.adjusted(-self._label_width, 0, 0, 0))
        painter.fillRect(QRectF(0, box.bottom() - 1, box.right(), 1), tint(colours.grid, 0.7))
        painter.setPen(QColor(colours.conflict if unit and unit.name in self._broken else colours.text))
        label = painter.fontMetrics().elidedText(
            row.label, Qt.TextElideMode.ElideRight, self._label_width - 12
        )
        painter.drawText(
            QRectF(8, box.top(), box.left() - 8, box.height()), Qt.AlignmentFlag.AlignVCenter, label
        )
        painter.setClipRect(frame.plot)
        if unit is not None:
            paint_unavailable(
                painter, box.adjusted(0, 0, frame.x(float(unit.available_from)) - box.right(), 0)
            )
            paint_unavailable(
                painter, box.adjusted(frame.x(float(unit.available_until)) - box.left(), 0, 0, 0)
            )
        colour = self.colours[unit.name] if unit else colours.muted
        for bar in row.bars:
            step, outline = bar.activity, None
            if step.work in (Work.HAUL, Work.LIGHT):
                chosen = colours.text if step.name in self.document.selection.trains else None
                outline = colours.conflict if step.name in self._broken else chosen
            if step.end >= frame.span.start and step.start <= frame.span.end:
                ends = "–".join(map(self.document.project.network.name, (step.origin, step.destination)))
                paint_bar(painter, self.bar_box(index, bar), bar, colour, outline, ends)
