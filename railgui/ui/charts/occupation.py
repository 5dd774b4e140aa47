"""The track-occupation chart of a station: time across, a row for each track."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from railgui.domain.clock import MINUTE
from railgui.domain.text import tr
from railgui.ui.charts.stays import Stay, stays_at
from railgui.ui.graph import sheet, time_axis
from railgui.ui.graph.brushes import face, fill, ink, pen, tint
from railgui.ui.graph.canvas import ZOOM_STEP
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Frame, Span
from railgui.ui.graph.handles import REACH
from railgui.ui.graph.readouts import about_train
from railgui.ui.graph.sketch import Sketch, paint_readout
from railgui.ui.graph.traces import Hit
from railgui.ui.theme import theme

_NARROWEST_BAR = 3


class OccupationChart(QWidget):
    """The wheel zooms, dragging pans, and a double click shows the whole day again."""

    call_chosen = Signal(str, int)

    def __init__(self) -> None:
        super().__init__()
        self.stays: list[Stay] = []
        self.rows: list[str] = []
        self.selected: tuple[str, ...] = ()
        self._drawing: Drawing | None = None
        self._tracks: int | None = None
        self._zoomed: Span | None = None
        self._grabbed: tuple[QPointF, float] | None = None
        self._sketch = Sketch()
        self.setMouseTracking(True)
        self.setMinimumHeight(120)
        self.setAccessibleName(tr("Track occupation"))

    def show_station(self, drawing: Drawing | None, code: str | None) -> None:
        self._drawing, self.stays, self.rows, self._sketch = drawing, [], [], Sketch()
        if drawing is not None and code is not None:
            self.stays, self._tracks = (
                stays_at(drawing.timetable, code),
                drawing.project.network.stations[code].tracks,
            )
            for track in range(max(self.most_at_once, min(self._tracks or 0, 12))):
                exists = self._tracks is None or track < self._tracks
                self.rows.append(tr("Track {number}", number=track + 1) if exists else tr("No track free"))
            if any(stay.track is None for stay in self.stays):
                self.rows.append(tr("Starts or ends"))
        self.update()

    @property
    def most_at_once(self) -> int:
        return max((stay.track + 1 for stay in self.stays if stay.track is not None), default=0)

    @property
    def frame(self) -> Frame:
        left = max((face(12).width(name) for name in self.rows), default=0) + 34
        plot = QRectF(self.rect()).adjusted(round(left), time_axis.HEIGHT + 2, -10, -6)
        return Frame(plot, self._zoomed or self._whole)

    def fit(self) -> None:
        self._zoomed = None
        self.update()

    def bar(self, stay: Stay, frame: Frame) -> QRectF:
        height = frame.plot.height() / len(self.rows)
        bottom = frame.plot.top() + height * (len(self.rows) if stay.track is None else stay.track + 1)
        width = max((stay.departure - stay.arrival) * frame.pixels_per_second, _NARROWEST_BAR)
        thickness = max(min(height - 18, 22), height / 3)
        middle = frame.x((stay.arrival + stay.departure) / 2)
        return QRectF(
            middle - width / 2, bottom - max((height - thickness - 12) / 2, 1) - thickness, width, thickness
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, frame = theme.colours, self.frame
        with QPainter(self) as painter:
            sheet.prepare(painter)
            painter.fillRect(self.rect(), colours.paper)
            if not self.stays:
                painter.setPen(colours.muted)
                painter.drawText(
                    self.rect(), Qt.AlignmentFlag.AlignCenter, tr("No train with times calls here.")
                )
                return
            time_axis.paint_time_grid(painter, frame, colours)
            time_axis.paint_time_labels(painter, frame, colours)
            self._paint_rows(painter, frame)
            painter.setClipRect(frame.plot)
            self._paint_stays(painter, frame)
            painter.setClipping(False)
            paint_readout(painter, self._sketch, QRectF(self.rect()), colours)

    def wheelEvent(self, event: QWheelEvent) -> None:
        frame, whole = self.frame, self._whole
        about, (start, end, *_) = frame.time(event.position().x()), frame.span
        factor = max(ZOOM_STEP ** (-event.angleDelta().y() / 120), 10 * MINUTE / (end - start))
        span = Span(about + (start - about) * factor, about + (end - about) * factor)
        self._zoomed = span if span.end - span.start < whole.end - whole.start else None
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grabbed = (event.position(), self.frame.time(event.position().x()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, self._sketch = event.position(), Sketch()
        if self._grabbed is not None and self._zoomed is not None:
            shift = self._grabbed[1] - self.frame.time(point.x())
            self._zoomed = Span(self._zoomed.start + shift, self._zoomed.end + shift)
        elif self._drawing is not None and (stay := self._stay_at(point)):
            hit = Hit(stay.train, stay.position, False, stay.position, 0)
            self._sketch = Sketch(readout=about_train(self._drawing, hit), pointer=point)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        grabbed, self._grabbed, point = self._grabbed, None, event.position()
        if grabbed and (point - grabbed[0]).manhattanLength() < REACH and (stay := self._stay_at(point)):
            self.call_chosen.emit(stay.train, stay.position)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def leaveEvent(self, event: object) -> None:
        self._sketch = Sketch()
        self.update()

    @property
    def _whole(self) -> Span:
        start = min((stay.arrival for stay in self.stays), default=0)
        end = max((stay.departure for stay in self.stays), default=0)
        margin = max((end - start) * 0.03, 15 * MINUTE)
        return Span(start - margin, end + margin)

    def _stay_at(self, point: QPointF) -> Stay | None:
        frame = self.frame
        bars = ((self.bar(stay, frame), stay) for stay in self.stays)
        near = [
            (abs(bar.center().x() - point.x()), stay)
            for bar, stay in bars
            if bar.adjusted(-3, -12, 3, 2).contains(point)
        ]
        return min(near)[1] if near else None

    def _paint_rows(self, painter: QPainter, frame: Frame) -> None:
        colours, plot = theme.colours, frame.plot
        height = plot.height() / len(self.rows)
        for index, name in enumerate(self.rows):
            box = QRectF(plot.left(), round(plot.top() + index * height), plot.width(), round(height))
            too_many = self._tracks is not None and self._tracks <= index < self.most_at_once
            if too_many:
                painter.fillRect(box, tint(colours.conflict, 0.16))
            painter.setPen(pen(colours.grid))
            painter.drawRect(box.translated(0.5, 0.5))
            if height >= 11 or index % 5 == 0:
                face(12).write(
                    painter,
                    plot.left() - 8,
                    box.center().y(),
                    name,
                    colours.conflict if too_many else colours.text,
                    anchor=1,
                )

    def _paint_stays(self, painter: QPainter, frame: Frame) -> None:
        assert self._drawing is not None
        font, named_until = face(10), dict[int | None, float]()
        for stay in self.stays:
            if stay.departure < frame.span.start or stay.arrival > frame.span.end:
                continue
            bar, colour = self.bar(stay, frame), self._drawing.colour(stay.train)
            corners = np.array([bar.getCoords()])
            if stay.train in self.selected:
                fill(painter, corners + np.array((-2, -2, 2, 2)), QColor(theme.colours.text))
            fill(painter, corners, QColor(colour))
            name = font.elided(stay.train, 90)
            left = bar.center().x() - font.width(name) / 2
            if left > named_until.get(stay.track, frame.plot.left()) and frame.plot.height() > 17 * len(
                self.rows
            ):
                font.write(painter, left, bar.top() - 8, name, ink(colour, theme.colours))
                named_until[stay.track] = left + font.width(name) + 4
