"""What lies beneath the train lines: prayer windows, closures, conflicts and bands of delay."""

import numpy as np
from pyqtgraph.functions import create_qpolygonf, ndarray_from_qpolygonf
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from railgui.ui.graph.brushes import fill, pen, stroke, tint
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.theme import Colours

CONFLICT_SIZE = 9  # the least, in pixels


def prayer_tint(colours: Colours) -> QColor:
    """Opaque, which is several times quicker to fill; nothing lies beneath it."""
    paper, prayer = (np.array(QColor(colour).getRgb()) for colour in (colours.paper, colours.prayer))
    return QColor(*np.round(paper + 0.1 * (prayer - paper)).astype(int).tolist())


def paint_prayer_windows(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    colour = prayer_tint(drawing.colours)
    for time in drawing.prayer_times(frame.span.start, frame.span.end):
        rows = frame.pixels(drawing.prayer_band(time))
        if len(rows) == 1:
            fill(painter, rows, colour, 8)
        elif len(rows):
            _fill_between(painter, rows[:, :2], rows[:, 2:], colour)


def paint_closures(painter: QPainter, corners: Floats, colours: Colours) -> None:
    """Corners in pixels."""
    fill(painter, corners, tint(colours.muted, 0.16), 2)
    fill(painter, corners, QBrush(QColor(colours.text), Qt.BrushStyle.BDiagPattern), 2)
    for side in ((0, 1, 2, 1), (0, 3, 2, 3), (0, 1, 0, 3), (2, 1, 2, 3)):
        stroke(painter, corners[:, side], pen(colours.muted))


def paint_conflicts(painter: QPainter, corners: Floats, colours: Colours) -> None:
    """Corners in pixels."""
    fill(painter, corners, tint(colours.conflict, 0.55), CONFLICT_SIZE)


def paint_bands(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    for bands, early, late in drawing.overlay_bands:
        both = np.column_stack((early.segments[:, :2], late.segments[:, 2:]))
        events = np.flatnonzero(early.on_corridor & frame.shows(both))
        for stretch in np.split(events, np.flatnonzero(np.diff(events) > 1) + 1) if events.size else ():
            edges = (frame.pixels(traces.segments[stretch]).reshape(-1, 2) for traces in (early, late))
            colour = drawing.colour(early.names[early.owner[stretch[0]]])
            _fill_between(painter, next(edges), next(edges), tint(colour, bands.opacity))


def _fill_between(painter: QPainter, left: Floats, right: Floats, colour: QColor) -> None:
    outline = create_qpolygonf(len(left) + len(right))
    ndarray_from_qpolygonf(outline)[:] = np.vstack((left, right[::-1]))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon(outline, Qt.FillRule.WindingFill)
    painter.restore()
