"""The grid of times and their labels."""

import math

import numpy as np
from PySide6.QtGui import QPainter

from railgui.domain.clock import DAY, HOUR, MINUTE, format_clock
from railgui.domain.text import tr
from railgui.ui.graph.brushes import face, pen, stroke
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.theme import Colours

HEIGHT = 19

# Seconds between lines, how strong they are, and the fewest pixels apart at which they are drawn.
_GRID = (
    (MINUTE, 0.05, 14),
    (10 * MINUTE, 0.12, 8),
    (30 * MINUTE, 0.19, 14),
    (HOUR, 0.33, 10),
    (6 * HOUR, 0.42, 6),
    (DAY, 0.75, 4),
)
_LABEL_STEPS = (*(minutes * MINUTE for minutes in (1, 2, 5, 10, 30, 60, 120, 180, 360, 720)), DAY)


def paint_time_grid(painter: QPainter, frame: Frame, colours: Colours) -> None:
    """Each line is drawn once, as strongly as the longest step that falls on it."""
    levels = [level for level in _GRID if level[0] * frame.pixels_per_second >= level[2]]
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    for index, (step, opacity, _) in enumerate(levels):
        times = _multiples(frame, step)
        x = np.floor(frame.x(times[times % levels[index + 1][0] != 0] if index + 1 < len(levels) else times))
        top, bottom = np.full_like(x, frame.plot.top()), np.full_like(x, frame.plot.bottom() - 1)
        stroke(painter, np.column_stack((x, top, x, bottom)), pen(colours.muted, opacity=opacity))
    painter.restore()


def paint_time_labels(painter: QPainter, frame: Frame, colours: Colours) -> None:
    plain, bold, plot = face(11), face(11, bold=True), frame.plot
    room = bold.width(format_clock(int(frame.span.end) // HOUR * HOUR)) + 14
    least = room / frame.pixels_per_second
    step = next((step for step in _LABEL_STEPS if step >= least), math.ceil(least / DAY) * DAY)
    y = plot.top() - HEIGHT / 2
    for time in _multiples(frame, step).tolist():
        x, text = frame.x(time), format_clock(int(time))
        strong = time % (HOUR if step < HOUR else DAY) == 0
        if time >= 0 and x + room / 2 - 7 <= plot.right() + 4:
            (bold if strong else plain).write(painter, x, y, text, colours.text, anchor=0.5)
    if frame.span.end > DAY:
        day = tr("Day {day}", day=int(max(frame.span.start, 0) // DAY) + 1)
        plain.write(painter, plot.left() - room / 2 - 4, y, day, colours.muted, anchor=1)


def _multiples(frame: Frame, step: int) -> Floats:
    return np.arange(math.ceil(frame.span.start / step), math.floor(frame.span.end / step) + 1.0) * step
