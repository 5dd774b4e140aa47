"""The marks of a forecast: overdue reports, and crossings that can be dragged."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from railgui.ui.graph.brushes import pen
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.overlays import Spot
from railgui.ui.theme import Colours

_CROSSING_RADIUS, _OVERDUE_RADIUS = 3.5, 6.0
_REACH = 6.0


def paint_spots(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    for overlay in drawing.overlays:
        paint_crossings(painter, _placed(drawing, frame, overlay.crossings)[1], drawing.colours)
        paint_overdue(painter, _placed(drawing, frame, overlay.overdue)[1], drawing.colours)


def paint_crossings(painter: QPainter, points: Floats, colours: Colours) -> None:
    painter.setPen(pen(colours.text, 1.2))
    painter.setBrush(QColor(colours.paper))
    for x, y in points.tolist():
        painter.drawEllipse(QPointF(x, y), _CROSSING_RADIUS, _CROSSING_RADIUS)


def paint_overdue(painter: QPainter, points: Floats, colours: Colours) -> None:
    painter.setPen(pen(colours.conflict, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for x, y in points.tolist():
        painter.drawEllipse(QPointF(x, y), _OVERDUE_RADIUS, _OVERDUE_RADIUS)


def spot_at(drawing: Drawing, frame: Frame, point: QPointF) -> Spot | None:
    every = [spot for overlay in drawing.overlays for spot in (*overlay.crossings, *overlay.overdue)]
    spots, points = _placed(drawing, frame, every)
    away = np.hypot(*(points - (point.x(), point.y())).T)
    return spots[int(away.argmin())] if spots and away.min() <= _REACH else None


def _placed(drawing: Drawing, frame: Frame, spots: Sequence[Spot]) -> tuple[list[Spot], Floats]:
    shown = [(spot, offset) for spot in spots for offset in drawing.corridor.offsets_of((spot.station,))]
    points = [(frame.x(float(spot.time)), frame.y(offset)) for spot, offset in shown]
    return [spot for spot, _ in shown], np.array(points).reshape(-1, 2)
