"""What lies beneath the train lines: prayer windows, conflicts and bands of delay."""

import numpy as np
from numpy.typing import NDArray
from pyqtgraph.functions import create_qpolygonf, ndarray_from_qpolygonf
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from railgui.ui.graph.brushes import fill, tint
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.theme import Colours

CONFLICT_SIZE = 9  # the least, in pixels


def blend(colour: str, paper: str, strength: float) -> QColor:
    """Opaque, which is several times quicker to fill than a tint."""
    own, beneath = (np.array(QColor(each).getRgb()) for each in (colour, paper))
    return QColor(*np.round(beneath + strength * (own - beneath)).astype(int).tolist())


def paint_prayer_windows(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    colour = blend(drawing.colours.prayer, drawing.colours.paper, 0.1)
    for time in drawing.prayer_times(frame.span.start, frame.span.end):
        rows = frame.pixels(drawing.prayer_band(time))
        if len(rows) == 1:
            fill(painter, rows, colour, 8)
        elif len(rows):
            _fill_between(painter, rows[:, :2], rows[:, 2:], colour)


def paint_conflicts(painter: QPainter, corners: Floats, colours: Colours) -> None:
    """Corners in pixels."""
    fill(painter, corners, tint(colours.conflict, 0.55), CONFLICT_SIZE)


def paint_bands(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    for bands, early, late in drawing.overlay_bands:
        both = np.column_stack((early.segments[:, :2], late.segments[:, 2:]))
        events = np.flatnonzero(early.on_corridor & frame.shows(both))
        if not events.size:
            continue
        starts = np.diff(events, prepend=-2) > 1
        edges = (_outlines(frame.pixels(traces.segments[events]), starts) for traces in (early, late))
        for owner, left, right in zip(early.owner[events[starts]], *edges, strict=True):
            _fill_between(painter, left, right, tint(drawing.colour(early.names[owner]), bands.opacity))


def _outlines(lines: Floats, starts: NDArray[np.bool_]) -> list[Floats]:
    """The corners of each stretch of joined lines, less those too slight to see: filling is slow by the corner."""
    points = lines.reshape(-1, 2)
    stretch = np.cumsum(starts).repeat(2)
    distinct = np.r_[True, np.diff(points, axis=0).any(axis=1) | (np.diff(stretch) > 0)]
    points, stretch = points[distinct], stretch[distinct]
    (ax, ay), (bx, by) = (points[1:-1] - points[:-2]).T, (points[2:] - points[:-2]).T
    bends = np.abs(ax * by - ay * bx) > 0.5 * np.hypot(bx, by)
    kept = np.ones(len(points), bool)
    kept[1:-1] = bends | (stretch[2:] != stretch[:-2]) | (np.arange(len(bends)) % 5 == 0)
    return np.split(points[kept], np.flatnonzero(np.diff(stretch[kept])) + 1)


def _fill_between(painter: QPainter, left: Floats, right: Floats, colour: QColor) -> None:
    outline = create_qpolygonf(len(left) + len(right))
    ndarray_from_qpolygonf(outline)[:] = np.vstack((left, right[::-1]))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon(outline, Qt.FillRule.WindingFill)
    painter.restore()
