"""Train numbers and minute digits. A label that finds no free place is left out."""

import math
from collections.abc import Iterable, Iterator
from itertools import chain, groupby
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from railgui.domain.clock import MINUTE
from railgui.ui.graph.brushes import face, fill, ink, tint
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.graph.traces import Indices, Traces

LINE = 10  # pixels, as is the font
_LONGEST_NUMBER = 90
_DIGITS_FROM = 3.0 / MINUTE  # pixels a second
_MOST_DIGITS = 400
_MANY_ENDS = 250
_SHORT_LINE = 90
_TWO_NUMBERS_FROM = 50  # pixels of line
_EDGE_GAP = 6  # above and below a number at the edge, or it could be its neighbour's
_INSETS = np.array((36.0, 58.0, 80.0))


class Label(NamedTuple):
    text: str
    train: str
    left: float
    middle: float
    width: float = 0  # of the paper cleared behind it


class Space:
    """The free part of the plot: for each strip of pixels, a bit mask of the columns taken."""

    _STRIP = 3

    def __init__(self, plot: QRectF) -> None:
        self._left, self._top, self._width, self._height = plot.x(), plot.y(), plot.width(), plot.height()
        self._taken = [0] * (int(self._height) // self._STRIP + 2)

    def take(self, left: float, middle: float, width: float, gap: int = 0) -> bool:
        """Only if `gap` pixels above and below are free as well."""
        x, y = left - self._left, middle - LINE / 2 - self._top
        if x < 0 or y < 0 or x + width > self._width or y + LINE > self._height:
            return False
        columns = ((8 << int(width)) - 1) << int(x)
        strips = range(int(y + 1) // self._STRIP, int(y + LINE - 2) // self._STRIP + 1)
        more = gap // self._STRIP
        for taken in self._taken[max(0, strips.start - more) : strips.stop + more]:
            if taken & columns:
                return False
        for strip in strips:
            self._taken[strip] |= columns
        return True

    def take_all(self, boxes: list[tuple[float, float, float]]) -> bool:
        """The parts of one slanting label, which may overlap each other: all or none."""
        before, after = self._taken, self._taken
        for box in boxes:
            self._taken = before.copy()
            if not self.take(*box):
                self._taken = before
                return False
            after = [old | new for old, new in zip(after, self._taken, strict=True)]
        self._taken = after
        return True


def place_labels(drawing: Drawing, frame: Frame) -> list[Label]:
    space = Space(frame.plot)
    timed = [*drawing.numbered_lines, *[drawing.planned] * (not drawing.faint_plan)]
    visible = [(traces, traces.visible(frame)) for traces in (*timed, drawing.untimed)]
    labels = [label for pair in visible for label in _numbers(drawing, *pair, frame, space)]
    if len(timed) > 1:
        labels = _once_each(labels)
    if frame.pixels_per_second >= _DIGITS_FROM:
        labels += (label for pair in visible[:-1] for label in _digits(*pair, frame, space))
    return labels


def paint_labels(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    font = face(LINE)
    painter.setFont(font.font)
    labels = sorted(place_labels(drawing, frame), key=lambda label: drawing.colour(label.train))
    behind = [
        (left - 1, middle - 5, left + width + 1, middle + 5) for *_, left, middle, width in labels if width
    ]
    fill(painter, np.array(behind), tint(drawing.colours.paper, 0.75))
    for colour, alike in groupby(labels, key=lambda label: drawing.colour(label.train)):
        painter.setPen(ink(colour, drawing.colours))
        for text, _, left, middle, _ in alike:
            painter.drawText(round(left), round(middle + font.centre), text)


def _numbers(
    drawing: Drawing, traces: Traces, events: Indices, frame: Frame, space: Space
) -> Iterator[Label]:
    """At both ends of each line, or where it leaves the plot. Every train's start is served first."""
    if not events.size:
        return
    changes = np.flatnonzero(np.diff(traces.line[events]))
    firsts, lasts = events[np.r_[0, changes + 1]], events[np.r_[changes, -1]]
    owners = traces.owner[np.r_[firsts, lasts]]
    lines = frame.pixels(np.vstack((traces.segments[firsts], np.roll(traces.segments[lasts], 2, axis=1))))
    points = _entry_points(lines, frame.plot)
    cut, outwards = (points != lines[:, :2]).any(axis=1), np.where(lines[:, 3] >= lines[:, 1], -1, 1)
    crowded = len(points) > _MANY_ENDS
    tried = _worth_trying(points, frame) if crowded else np.arange(len(points))
    short = np.tile(_lengths(points) < _TWO_NUMBERS_FROM, 2)
    font, numbered = face(LINE), set()
    for line, owner, (x, y), is_cut, side, is_short in zip(
        *(
            a[tried].tolist()
            for a in (traces.line[np.r_[firsts, lasts]], owners, points, cut, outwards, short)
        ),
        strict=True,
    ):
        if is_short and line in numbered:
            continue
        text = font.elided(traces.names[owner], _LONGEST_NUMBER) + "*" * (
            traces.names[owner] in drawing.starred
        )
        width = font.width(text)
        places: Iterable[tuple[float, float]]
        if is_cut:
            y = min(max(y, frame.plot.top() + 6), frame.plot.bottom() - 6)
            places = ((x + 3, y + 6 * side), (x - width - 3, y + 6 * side), (x + 7, y), (x - width - 7, y))
            if not crowded:
                places = chain(places, _further_in(traces, line, frame, x, width))
        else:
            near, far, left = y + 7 * side, y + 17 * side, x - width / 2
            places = ((left, near), (left, far), (x - 1, near), (x - width + 1, far))
        for left, middle in places:
            if space.take(left - 1, middle, width + 3, _EDGE_GAP * is_cut):
                numbered.add(line)
                yield Label(text, traces.names[owner], left, middle, width)
                break


def _further_in(
    traces: Traces, line: int, frame: Frame, edge: float, width: float
) -> Iterator[tuple[float, float]]:
    """Places on the line itself, for a number that has none where the line leaves the plot."""
    pieces = frame.pixels(traces.segments[traces.events_of(line)])
    for x in (edge + _INSETS * (1 if edge < frame.plot.center().x() else -1)).tolist():
        for x0, y0, x1, y1 in pieces[(pieces[:, 0] <= x) & (x < pieces[:, 2])][:1].tolist():
            if not math.isnan(y := y0 + (y1 - y0) * (x - x0) / (x1 - x0)):
                yield x - width / 2, y


def _once_each(labels: list[Label]) -> list[Label]:
    """Where a forecast ends beside its plan, one number serves both."""
    kept: dict[str, list[Label]] = {}
    for label in labels:
        own = kept.setdefault(label.train, [])
        if all(max(abs(label.left - each.left), abs(label.middle - each.middle)) > 3 * LINE for each in own):
            own.append(label)
    return [label for own in kept.values() for label in own]


def _worth_trying(points: Floats, frame: Frame) -> Indices:
    """In a crowd: no short line's ends, and one of any that all but coincide. Starts come before finishes."""
    long = np.flatnonzero(np.tile(_lengths(points) >= _SHORT_LINE, 2))
    cells = (points[long] - (frame.x(0.0), frame.y(0.0))) // LINE
    return long[np.sort(np.unique(cells @ (1, 1e7), return_index=True)[1])]


def _lengths(points: Floats) -> Floats:
    starts, finishes = np.split(points, 2)
    return np.hypot(*(finishes - starts).T)


def _entry_points(lines: Floats, plot: QRectF) -> Floats:
    """Where each line, followed from its first point, is first inside the plot."""
    first, step = lines[:, :2], lines[:, 2:] - lines[:, :2]
    outside = np.clip(first, (plot.left(), plot.top()), (plot.right(), plot.bottom())) - first
    along = np.divide(outside, step, out=np.zeros_like(step), where=step != 0).max(axis=1, keepdims=True)
    return first + np.clip(along, 0, 1) * step


def _digits(traces: Traces, events: Indices, frame: Frame, space: Space) -> Iterator[Label]:
    """The minute's last digit, in the sharp angle between the train's line and the station's."""
    runs = events[events % 2 == 1]
    lines = frame.pixels(traces.segments[runs])
    roomy = np.abs(lines[:, 3] - lines[:, 1]) >= 1.4 * LINE
    runs, lines = runs[roomy], lines[roomy]
    if len(runs) > _MOST_DIGITS:
        return
    width = face(LINE).width("0")
    # A train that passes has one time, which its departure shows.
    stands = traces.segments[runs + 1]
    arrives = (stands[:, 0] != stands[:, 2]) | ~np.isin(runs + 2, runs)
    times = traces.segments[runs][:, ::2].astype(int).tolist()
    rows = zip(traces.owner[runs].tolist(), lines.tolist(), times, arrives.tolist(), strict=True)
    for owner, (x0, y0, x1, y1), (departure, arrival), stops in rows:
        down = 6 if y1 > y0 else -6
        lean = min((x1 - x0) * 9 / abs(y1 - y0), 14) + 2
        places = [(departure, x0 + lean, y0 + down), (arrival, x1 - lean - width, y1 - down)]
        for time, left, middle in places[: 1 + stops]:
            if space.take(left, middle, width):
                yield Label(str(time // MINUTE % 10), traces.names[owner], left, middle)
