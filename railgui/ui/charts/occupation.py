"""The track-occupation chart of a station: time across, a row for each track."""

import numpy as np
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.text import tr
from railgui.rules import Violation
from railgui.ui.charts.stays import Row, Stay, stays_at
from railgui.ui.charts.track_drag import TrackDrag
from railgui.ui.graph import sheet, time_axis
from railgui.ui.graph.backdrop import paint_conflicts
from railgui.ui.graph.brushes import face, fill, ink, pen, pins, tint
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
    """The wheel zooms, and a double click shows the whole day again. Dragging pans, or moves a train to another track."""

    call_chosen = Signal(str, int)
    track_chosen = Signal(str, int, str)
    menu_wanted = Signal(str, int, QPoint)

    def __init__(self) -> None:
        super().__init__()
        self.stays: list[Stay] = []
        self.rows: list[Row] = []
        self.selected: tuple[str, ...] = ()
        self._drawing: Drawing | None = None
        self._conflicts: list[Violation] = []
        self._zoomed: Span | None = None
        self._grabbed: tuple[QPointF, float] | None = None
        self._drag: TrackDrag | None = None
        self._sketch = Sketch()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMinimumHeight(120)
        self.setAccessibleName(tr("Track occupation"))

    def show_station(self, drawing: Drawing | None, code: str | None) -> None:
        self._drawing, self.stays, self.rows = drawing, [], []
        self._let_go()
        if drawing is not None and code is not None:
            self.rows, self.stays = stays_at(drawing, code)
            self._conflicts = [found for found in drawing.violations if found.place == (code,)]

    @property
    def most_at_once(self) -> int:
        """Where tracks have no names."""
        return max((stay.row + 1 for stay in self.stays if self.rows[stay.row].is_track), default=0)

    @property
    def frame(self) -> Frame:
        left = max((face(12).width(row.label) for row in self.rows), default=0) + 34
        plot = QRectF(self.rect()).adjusted(round(left), time_axis.HEIGHT + 2, -10, -6)
        return Frame(plot, self._zoomed or self._whole)

    def fit(self) -> None:
        self._zoomed = None
        self.update()

    def bar(self, stay: Stay, frame: Frame) -> QRectF:
        height = frame.plot.height() / len(self.rows)
        bottom = frame.plot.top() + height * (stay.row + 1)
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
            if not self.stays or self._drawing is None:
                painter.setPen(colours.muted)
                painter.drawText(
                    self.rect(), Qt.AlignmentFlag.AlignCenter, tr("No train with times calls here.")
                )
                return
            time_axis.paint_time_grid(painter, frame, colours)
            time_axis.paint_time_labels(painter, frame, colours, self._drawing.laps)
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
        self._pan(0)
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._let_go()
        if event.button() != Qt.MouseButton.RightButton:
            self._grabbed = (event.position(), self.frame.time(event.position().x()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, frame, self._sketch = event.position(), self.frame, Sketch()
        if self._grabbed is not None:
            self._drag = self._drag or self._begin_drag(self._grabbed[0], point)
        if self._drag is not None:
            share = (point.y() - frame.plot.top()) / frame.plot.height()
            number = min(max(int(share * len(self.rows)), 0), len(self.rows) - 1)
            self._drag.to(number, self.rows[number])
            self._sketch = Sketch(readout=self._drag.readout, pointer=point)
        elif self._grabbed is not None and self._movable_at(self._grabbed[0]) is None:
            self._pan(self._grabbed[1] - frame.time(point.x()))
        elif self._drawing is not None and (stay := self._stay_at(point)):
            lines = about_train(self._drawing, Hit(stay.train, stay.position, False, stay.position, 0))
            self._sketch = Sketch(
                readout=[*lines, *(found.message for found in self._findings(stay))], pointer=point
            )
        movable = self._drag or self._movable_at(point)
        self.setCursor(Qt.CursorShape.SizeVerCursor if movable else Qt.CursorShape.ArrowCursor)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        grabbed, drag, point = self._grabbed, self._drag, event.position()
        self._let_go()
        if drag is not None and drag.carried != drag.stay:
            self.track_chosen.emit(drag.stay.train, drag.stay.position, self.rows[drag.carried.row].track)
        elif grabbed and (point - grabbed[0]).manhattanLength() < REACH and (stay := self._stay_at(point)):
            self.call_chosen.emit(stay.train, stay.position)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._let_go()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if stay := self._movable_at(QPointF(event.pos())):
            self.menu_wanted.emit(stay.train, stay.position, event.globalPos())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def leaveEvent(self, event: object) -> None:
        self._sketch = Sketch()
        self.update()

    @property
    def _whole(self) -> Span:
        if self._drawing is not None and self._drawing.laps.cycle.repeats:
            return Span(0, DAY)
        start = min((stay.arrival for stay in self.stays), default=0)
        end = max((stay.departure for stay in self.stays), default=0)
        margin = max((end - start) * 0.03, 15 * MINUTE)
        return Span(start - margin, end + margin)

    def _let_go(self) -> None:
        self._grabbed, self._drag, self._sketch = None, None, Sketch()
        self.update()

    def _pan(self, seconds: float) -> None:
        if self._zoomed is None or self._drawing is None:
            return
        (start, end, *_), (first, last) = self._zoomed, self._drawing.reach
        if self._drawing.laps.cycle.repeats:
            seconds = min(max(seconds, first - start), last - end)
        self._zoomed = Span(start + seconds, end + seconds)

    def _begin_drag(self, start: QPointF, point: QPointF) -> TrackDrag | None:
        if (
            self._drawing is None
            or abs(point.y() - start.y()) < REACH
            or not (stay := self._movable_at(start))
        ):
            return None
        return TrackDrag(self._drawing.project, stay)

    def _movable_at(self, point: QPointF) -> Stay | None:
        stay = self._stay_at(point) if self.rows and self.rows[0].track is not None else None
        return stay if stay and self.rows[stay.row].is_track else None

    def _findings(self, stay: Stay) -> list[Violation]:
        """The checker's, of this train at this station."""
        return [found for found in self._conflicts if stay.train in found.trains]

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
        for index, row in enumerate(self.rows):
            box = QRectF(plot.left(), round(plot.top() + index * height), plot.width(), round(height))
            if row.lacking:
                painter.fillRect(box, tint(colours.conflict, 0.16))
            painter.setPen(pen(colours.grid))
            painter.drawRect(box.translated(0.5, 0.5))
            if height >= 11 or index % 5 == 0:
                face(12).write(
                    painter,
                    plot.left() - 8,
                    box.center().y(),
                    row.label,
                    colours.conflict if row.lacking else colours.text,
                    anchor=1,
                )

    def _paint_stays(self, painter: QPainter, frame: Frame) -> None:
        assert self._drawing is not None
        font, colours, named_until = face(10), theme.colours, dict[int, float]()
        drag, roomy = self._drag, frame.plot.height() > 17 * len(self.rows)
        for stay in self.stays:
            if stay.departure < frame.span.start or stay.arrival > frame.span.end:
                continue
            carried = drag is not None and stay == drag.stay
            stay = drag.carried if drag and carried else stay
            bar, colour = self.bar(stay, frame), self._drawing.colour(stay.train)
            corners = np.array([bar.getCoords()])
            if self._findings(stay) and not carried:
                paint_conflicts(painter, corners + np.array((-4, -4, 4, 4)), colours)
            if stay.train in self.selected or carried:
                fill(painter, corners + np.array((-2, -2, 2, 2)), QColor(colours.text))
            fill(painter, corners, QColor(colour))
            name = font.elided(stay.train, 90) + "*" * (stay.train in self._drawing.starred)
            left = bar.center().x() - font.width(name) / 2
            if left > named_until.get(stay.row, frame.plot.left()) and roomy:
                font.write(painter, left, bar.top() - 8, name, ink(colour, colours))
                named_until[stay.row] = left + font.width(name) + 4
            if stay.pinned:
                pins(painter, np.array([(bar.right(), bar.center().y() + 4)]), colours.text)
