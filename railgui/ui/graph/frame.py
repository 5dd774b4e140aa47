"""Which part of the graph is shown, and where on the screen or the page."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRectF

Floats = NDArray[np.float64]
Coordinate = TypeVar("Coordinate", float, Floats)

# Pixels kept free above and below the stations in view, for train numbers.
LABEL_ROOM = 23


class Span(NamedTuple):
    """Times in seconds, and offsets along the corridor."""

    start: float
    end: float
    top: float = 0.0
    bottom: float = 1.0


@dataclass(frozen=True)
class Frame:
    plot: QRectF
    span: Span

    @cached_property
    def pixels_per_second(self) -> float:
        return max(self.plot.width(), 1) / (self.span.end - self.span.start)

    @cached_property
    def corridor_pixels(self) -> float:
        return max(self.plot.height() - 2 * LABEL_ROOM, 1) / (self.span.bottom - self.span.top)

    def x(self, time: Coordinate) -> Coordinate:
        return (time - self.span.start) * self.pixels_per_second + self.plot.left()

    def y(self, offset: Coordinate) -> Coordinate:
        return (offset - self.span.top) * self.corridor_pixels + (self.plot.top() + LABEL_ROOM)

    def time(self, x: float) -> float:
        return self.span.start + (x - self.plot.left()) / self.pixels_per_second

    def offset(self, y: float) -> float:
        return self.span.top + (y - self.plot.top() - LABEL_ROOM) / self.corridor_pixels

    def pixels(self, lines: Floats) -> Floats:
        """Rows of (time, offset, time, offset) as rows of (x, y, x, y)."""
        return lines * ((self.pixels_per_second, self.corridor_pixels) * 2) + (self.x(0.0), self.y(0.0)) * 2

    def shows(self, lines: Floats) -> NDArray[np.bool_]:
        """Which rows of (time, offset, time, offset) reach into the plot."""
        t0, d0, t1, d1 = lines.T
        top, bottom = self.offset(self.plot.top()), self.offset(self.plot.bottom())
        in_time = (np.maximum(t0, t1) >= self.span.start) & (np.minimum(t0, t1) <= self.span.end)
        return in_time & (np.maximum(d0, d1) >= top) & (np.minimum(d0, d1) <= bottom)
