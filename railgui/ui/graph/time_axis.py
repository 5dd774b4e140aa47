"""The grid of times and their labels."""

import math

import numpy as np
from PySide6.QtGui import QPainter

from railgui.domain.clock import DAY, HOUR, MINUTE, format_clock, uses_day_marks, written_clock
from railgui.domain.day_names import day_name
from railgui.domain.text import tr
from railgui.ui.graph.brushes import face, pen, stroke
from railgui.ui.graph.frame import Floats, Frame, Span
from railgui.ui.graph.laps import Laps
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


def paint_time_labels(painter: QPainter, frame: Frame, colours: Colours, laps: Laps | None = None) -> None:
    """With the day of the left edge in the corner, where it matters."""
    plain, bold, plot = face(11), face(11, bold=True), frame.plot
    last = int(frame.span.end)
    room = max(bold.width(_label(last // unit * unit, laps)) for unit in (HOUR, DAY)) / 2
    room += bold.width(_label(last // DAY * DAY + HOUR, laps)) / 2 + 14
    least = room / frame.pixels_per_second
    step = next((step for step in _LABEL_STEPS if step >= least), math.ceil(least / DAY) * DAY)
    y = plot.top() - HEIGHT / 2
    for time in _multiples(frame, step).tolist():
        text = _label(int(time), laps)
        font = bold if time % (HOUR if step < HOUR else DAY) == 0 else plain
        if (over := frame.x(time) + font.width(text) / 2 - plot.right() - 4) <= 0:
            font.write(painter, frame.x(time), y, text, colours.text, anchor=0.5)
        elif over + 4 <= step * frame.pixels_per_second - font.width(text):
            font.write(painter, plot.right() + 4, y, text, colours.text, anchor=1)
    plain.write(painter, plot.left() - room / 2 - 4, y, _corner(frame.span, laps), colours.muted, anchor=1)


def _label(time: int, laps: Laps | None) -> str:
    """Only midnight has a day mark, and where time wraps not even that."""
    if laps is not None and laps.cycle.repeats:
        return written_clock(DAY if time == DAY else time % DAY)
    return written_clock(time % DAY) if uses_day_marks() and time % DAY else format_clock(time)


def _corner(span: Span, laps: Laps | None) -> str:
    if laps is not None and laps.cycle.repeats:
        return "" if laps.day is None else day_name(laps.cycle, laps.day + int((span.start + 1) // DAY))
    if span.end <= DAY:
        return ""
    return tr("Day {day}", day=int(max(span.start, 0) // DAY) + 1)


def _multiples(frame: Frame, step: int) -> Floats:
    return np.arange(math.ceil(frame.span.start / step), math.floor(frame.span.end / step) + 1.0) * step
