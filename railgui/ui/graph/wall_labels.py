"""What paper must say that the screen tells on pointing: every minute, and the number along every line."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from railgui.domain.clock import MINUTE
from railgui.ui.graph.brushes import face, tint
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.graph.labels import LINE, Space
from railgui.ui.graph.traces import Indices, Traces
from railgui.ui.graph.works import Look, in_pixels

_LONGEST_NUMBER = 170
_BETWEEN_NUMBERS = 330  # pixels along a line
_BESIDE = 6.5  # from a line to the middle of its label
_PLACES_TRIED = 14
_HATCHED = (Look.CLOSED, Look.ONE_TRACK)


class Mark(NamedTuple):
    text: str
    train: str
    x: float  # of its middle
    y: float
    degrees: float = 0.0


class WallLabels:
    """Plain data, which any thread may paint."""

    def __init__(self, drawing: Drawing, frame: Frame, texts: Mapping[str, str]) -> None:
        """`texts` has what to write for a train, where that is more than its name."""
        self._frame, self._space, self._texts = frame, Space(frame.plot), texts
        self._obstacles = frame.pixels(drawing.planned.segments[drawing.planned.visible(frame)])
        digits = list(self._digits(drawing.planned))
        self.digits = [mark for mark in digits if mark is not None]
        self.left_out = len(digits) - len(self.digits)
        self.numbers = [
            mark for traces in (drawing.planned, drawing.untimed) for mark in self._numbers(traces)
        ]

    def paint(self, painter: QPainter, drawing: Drawing) -> None:
        plain, bold = face(LINE), face(LINE, bold=True)
        for text, train, x, y, degrees in self.numbers:
            width = bold.width(text)
            painter.save()
            painter.translate(x, y)
            painter.rotate(degrees)
            painter.fillRect(QRectF(-width / 2 - 1, -4.5, width + 2, 9), tint(drawing.colours.paper, 0.85))
            bold.write(painter, 0, 0, text, drawing.colour(train), anchor=0.5)
            painter.restore()
        painter.setFont(plain.font)
        hatched = in_pixels([box for box in drawing.works if box.look in _HATCHED], self._frame).tolist()
        for text, train, x, y, _ in self.digits:
            if any(left < x < right and top < y < bottom for left, top, right, bottom in hatched):
                painter.fillRect(
                    QRectF(x - plain.width(text) / 2, y - 4.5, plain.width(text), 9), drawing.colours.paper
                )
            painter.setPen(drawing.colour(train))
            painter.drawText(QPointF(x - plain.width(text) / 2, y + plain.centre), text)

    def _digits(self, traces: Traces) -> Iterator[Mark | None]:
        """The minute's last digit, in the sharp angle between the train's line and the station's, or close by."""
        events, plot, font = traces.visible(self._frame), self._frame.plot, face(LINE)
        runs = events[events % 2 == 1]
        stands = traces.segments[runs + 1]
        # A train that passes has one time, which its departure shows.
        arrives = (stands[:, 0] != stands[:, 2]) | ~np.isin(runs + 2, traces.drawn)
        lines, times = self._frame.pixels(traces.segments[runs]), traces.segments[runs][:, ::2].astype(int)
        rows = zip(traces.owner[runs].tolist(), lines.tolist(), times.tolist(), arrives.tolist(), strict=True)
        span = self._frame.span
        top, bottom = self._frame.y(span.top) - 1, self._frame.y(span.bottom) + 1
        for owner, (x0, y0, x1, y1), (departure, arrival), stops in rows:
            down = math.copysign(5.5, y1 - y0)
            lean = min(abs(x1 - x0) * 9.5 / max(abs(y1 - y0), 1), 20) + 1.5
            for time, x, y, side in [(departure, x0, y0, 1), (arrival, x1, y1, -1)][: 1 + stops]:
                if not (plot.left() <= x <= plot.right() and top <= y <= bottom):
                    continue
                text = str(time // MINUTE % 10) + "½" * (time % MINUTE == MINUTE // 2)
                half = font.width(text) / 2
                places = [(lean + half, down), (-2 - half, down), (2 + half, -down), (-lean - half, -down)]
                marks = (Mark(text, traces.names[owner], x + side * dx, y + side * dy) for dx, dy in places)
                yield next(
                    (each for each in marks if self._space.take(each.x - half, each.y, 2 * half - 2)), None
                )

    def _numbers(self, traces: Traces) -> Iterator[Mark]:
        """At intervals along each line. A line with no free place is numbered all the same."""
        events = traces.visible(self._frame)
        runs = events[events % 2 == 1]
        for line in np.unique(traces.line[events]).tolist():
            name = traces.names[traces.owner[traces.first_event[line]]]
            own = self._inside(traces, runs[traces.line[runs] == line])
            if not len(own):  # it only stands here
                own = self._inside(traces, events[traces.line[events] == line])
            text = face(LINE, bold=True).elided(self._texts.get(name, name), _LONGEST_NUMBER)
            lengths = np.hypot(*(own[:, 2:] - own[:, :2]).T)
            stretches = np.cumsum(lengths) // _BETWEEN_NUMBERS
            marks = [self._free_mark(text, name, own[stretches == each]) for each in np.unique(stretches)]
            if len(own) and not any(marks):
                marks = [self._within_plot(next(_beside(text, name, own[np.argsort(-lengths)])))]
            yield from filter(None, marks)

    def _inside(self, traces: Traces, events: Indices) -> Floats:
        """The parts of these segments that lie in the plot, in pixels."""
        lines, plot = self._frame.pixels(traces.segments[events]), self._frame.plot
        first, step = lines[:, :2], lines[:, 2:] - lines[:, :2]
        step = np.where(step == 0, 1e-9, step)
        low, high = ((corner.toTuple() - first) / step for corner in (plot.topLeft(), plot.bottomRight()))
        enters = np.minimum(low, high).max(axis=1, keepdims=True, initial=0)
        leaves = np.maximum(low, high).min(axis=1, keepdims=True, initial=1)
        parts: Floats = np.hstack((first + enters * step, first + leaves * step))
        return parts[(leaves - enters)[:, 0] > 1e-6]

    def _free_mark(self, text: str, name: str, lines: Floats) -> Mark | None:
        """Clear of other labels and, if it can be, of other lines."""
        marks = list(_beside(text, name, lines[:_PLACES_TRIED]))
        width = face(LINE, bold=True).width(text)
        for mark in sorted(marks, key=lambda mark: self._lines_through(mark, width)):
            along = np.array((math.cos(math.radians(mark.degrees)), math.sin(math.radians(mark.degrees))))
            reach = np.linspace(-1, 1, max(2, round(width / 6))) * (width / 2 - 3)
            boxes = [(x - 3, y, 4.0) for x, y in (np.outer(reach, along) + mark[2:4]).tolist()]
            if self._space.take_all(boxes):
                return mark
        return None

    def _lines_through(self, mark: Mark, width: float) -> int:
        angle = math.radians(mark.degrees)
        turn = np.array(((math.cos(angle), -math.sin(angle)), (math.sin(angle), math.cos(angle))))
        (x0, y0), (x1, y1) = (
            ((self._obstacles[:, at : at + 2] - (mark.x, mark.y)) @ turn).T for at in (0, 2)
        )
        across, high = width / 2 + 1, LINE / 2 - 1
        near = (np.minimum(x0, x1) < across) & (np.maximum(x0, x1) > -across)
        near &= (np.minimum(y0, y1) < high) & (np.maximum(y0, y1) > -high)
        return int(
            (near & (np.abs(x0 * y1 - x1 * y0) < across * np.abs(y1 - y0) + high * np.abs(x1 - x0))).sum()
        )

    def _within_plot(self, mark: Mark) -> Mark:
        plot, half = self._frame.plot, face(LINE, bold=True).width(mark.text) / 2 + 2
        x, y = np.clip(
            (mark.x, mark.y),
            (plot.left() + half, plot.top() + half),
            (plot.right() - half, plot.bottom() - half),
        )
        return mark._replace(x=float(x), y=float(y))


def _beside(text: str, name: str, lines: Floats) -> Iterator[Mark]:
    """Above the middle of each line, then below."""
    for side in (_BESIDE, -_BESIDE):
        for x0, y0, x1, y1 in lines.tolist():
            angle = math.atan2(y1 - y0, abs(x1 - x0))
            x, y = (x0 + x1) / 2 + side * math.sin(angle), (y0 + y1) / 2 - side * math.cos(angle)
            yield Mark(text, name, x, y, math.degrees(angle))
