"""The duty chart's picture: rows against time, which scroll and zoom."""

import math

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from railgui.domain.clock import HOUR, MINUTE
from railgui.domain.duties import Work
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.rules import Rule
from railgui.ui.document import Document, Selection
from railgui.ui.graph import time_axis
from railgui.ui.graph.brushes import tint
from railgui.ui.graph.frame import Frame, Span
from railgui.ui.panels.locomotives.overlay import locomotive_colours
from railgui.ui.panels.locomotives.painting import paint_bar, paint_legend, paint_unavailable
from railgui.ui.panels.locomotives.rows import Bar, Row, chart_rows, describe
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_tooltip

_LEGEND_HEIGHT = 20
_ROW_HEIGHTS = (19, 30)
_MARGIN = 20 * MINUTE
_FIRST_VIEW = 30 * HOUR  # more than this leaves no room for train numbers
_ZOOM_STEP = 1.25


class DutyCanvas(QAbstractScrollArea):
    whole_legend = True

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.empty_text = tr("There are no locomotives yet.")
        self.rows: list[Row] = []
        self.colours: dict[str, str] = {}
        self._broken: set[str] = set()
        self._extent = (0, HOUR)
        self._shown_seconds: float = _FIRST_VIEW
        self._label_width = 0
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setMinimumHeight(110)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        font = self.font()
        font.setPixelSize(11)
        self._font = font
        document.selection_changed.connect(self._selection_changed)

    def refresh(self) -> None:
        project = self.document.project
        (self.rows, self._extent), self.colours = self.lay_out(project), locomotive_colours(project)
        findings = self.document.violations
        self._broken = {name for found in findings if found.rule is Rule.LOCOMOTIVE for name in found.trains}
        widest = max((self.fontMetrics().horizontalAdvance(row.label) for row in self.rows), default=0)
        self._label_width = min(max(widest + 18, 72), 200)
        self._set_ranges()

    def lay_out(self, project: Project) -> tuple[list[Row], tuple[int, int]]:
        """The rows, and the times between which they are shown."""
        rows = chart_rows(project)
        times = [time for row in rows for bar in row.bars for time in bar.span]
        return rows, (min(times, default=0) - _MARGIN, max(times, default=HOUR) + _MARGIN)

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
        left, right = (frame.x(float(time)) for time in bar.span)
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
        frame, row, (start, end) = self.frame, self.row_box(index), bar.span
        beyond = min(row.top() - frame.plot.top(), 0) or max(row.bottom() - frame.plot.bottom(), 0)
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + round(beyond))
        if end < frame.span.start or start > frame.span.end:
            self.horizontalScrollBar().setValue(round((start + end - self._seconds) / 2))

    def paint_over(self, painter: QPainter) -> None:
        """For what a drag adds to the picture."""

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, frame, whole = theme.colours, self.frame, QRectF(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            painter.fillRect(whole, QColor(colours.paper))
            if not self.rows:
                painter.setPen(QColor(colours.muted))
                painter.drawText(whole, Qt.AlignmentFlag.AlignCenter, self.empty_text)
                return
            time_axis.paint_time_grid(painter, frame, colours)
            time_axis.paint_time_labels(painter, frame, colours)
            painter.setFont(self._font)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_legend(
                painter, QRectF(8, frame.plot.bottom(), whole.width() - 8, _LEGEND_HEIGHT), self.whole_legend
            )
            for index in range(len(self.rows)):
                if self.row_box(index).intersects(frame.plot):
                    self._paint_row(painter, index)
            painter.setClipRect(frame.plot)
            self.paint_over(painter)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            place = self.bar_at(event.position())
            named = place[1].activity.name if place else ""
            self.document.select(Selection((named,) if named else ()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if (place := self.bar_at(event.position())) and not place[1].cancelled:
            step = place[1].activity
            moving = step.work in (Work.HAUL, Work.LIGHT)
            run = dict(self.document.project.timetable.movements()).get(step.name, ()) if moving else ()
            stations = tuple(call.station for call in run) or (step.origin,)
            self.document.reveal_requested.emit(stations, step.start, step.end)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self.zoom(1 / _ZOOM_STEP if event.key() == Qt.Key.Key_Minus else _ZOOM_STEP)
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            place = self.bar_at(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), plain_tooltip(self.tip(place[1]) if place else ""), self)
            return True
        return super().viewportEvent(event)

    def tip(self, bar: Bar) -> str:
        findings = (found.message for found in self.document.violations if bar.activity.name in found.trains)
        return "\n".join((describe(self.document.project, bar), *findings))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(_ZOOM_STEP ** (event.angleDelta().y() / 120), event.position().x())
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
        for bar in row.bars:
            step, outline = bar.activity, None
            if step.work in (Work.HAUL, Work.LIGHT):
                chosen = colours.text if step.name in self.document.selection.trains else None
                outline = colours.conflict if step.name in self._broken else chosen
            if bar.span[1] >= frame.span.start and bar.span[0] <= frame.span.end:
                colour = self.colours[bar.duty] if bar.duty else colours.muted
                ends = "–".join(map(self.document.project.network.name, (step.origin, step.destination)))
                paint_bar(painter, self.bar_box(index, bar), bar, colour, outline, ends)
