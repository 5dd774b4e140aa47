"""Closures and speed restrictions as boxes on the graph, and how each kind is painted."""

from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from railgui.domain.corridors import Corridor
from railgui.domain.edits.work_rows import WORK_TABLES, Edge, Row, WorkKey
from railgui.domain.text import tr_noop
from railgui.domain.works import ALWAYS, Effect, Works
from railgui.ui.graph.brushes import fill, pen, stroke, tint
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.graph.handles import REACH
from railgui.ui.graph.laps import Laps
from railgui.ui.theme import Colours

_SIDES = ((0, 1, 2, 1), (0, 3, 2, 3), (0, 1, 0, 3), (2, 1, 2, 3))
_BEYOND_THE_EDGE = 20  # pixels at which a long box is cut off


class Look(Enum):
    """In the order of painting. Each value is its entry in the legend."""

    SLOW = tr_noop("Speed restriction")
    WINDOW = tr_noop("Window of a floating closure")
    ONE_TRACK = tr_noop("One track closed")
    CLOSED = tr_noop("Closure")


class WorkBox(NamedTuple):
    key: WorkKey
    look: Look
    corners: tuple[float, float, float, float]  # time, offset, time, offset


def work_boxes(works: Works, corridor: Corridor, laps: Laps) -> list[WorkBox]:
    boxes = []
    tables = zip(WORK_TABLES, (works.closures, works.restrictions), strict=True)
    keys = {id(row): WorkKey(table, at) for table, rows in tables for at, row in enumerate(rows)}
    for row, look, begins, ends, days in _spells(works, corridor, laps):
        top, bottom = sorted(corridor.offsets_of((row.start, row.end)))
        shifts = [0] if ends - begins >= 2 * ALWAYS else laps.shifts(begins, ends, days)
        boxes += [WorkBox(keys[id(row)], look, (begins + by, top, ends + by, bottom)) for by in shifts]
    return boxes


def boxes_at(boxes: Sequence[WorkBox], frame: Frame, point: QPointF) -> list[WorkBox]:
    """The shortest first, since it lies on top."""
    x, y, under = point.x(), point.y(), []
    for box in boxes:
        begins, top, ends, bottom = box.corners
        within_times = frame.x(float(begins)) - REACH / 2 <= x <= frame.x(float(ends)) + REACH / 2
        if within_times and frame.y(top) - 1 <= y <= frame.y(bottom) + 1:
            under.append(box)
    return sorted(under, key=lambda box: (box.corners[2] - box.corners[0], box.look is Look.WINDOW))


def edge_at(box: WorkBox, frame: Frame, point: QPointF) -> Edge:
    """A narrow box keeps its middle third for moving."""
    left, right = frame.x(float(box.corners[0])), frame.x(float(box.corners[2]))
    reach = min(REACH, (right - left) / 3)
    return Edge.START if point.x() <= left + reach else Edge.END if point.x() >= right - reach else Edge.BOTH


def in_pixels(boxes: Sequence[WorkBox], frame: Frame) -> Floats:
    """Those in view."""
    corners = np.array([box.corners for box in boxes], float).reshape(-1, 4)
    pixels, plot = frame.pixels(corners[frame.shows(corners)]), frame.plot
    pixels[:, ::2] = pixels[:, ::2].clip(plot.left() - _BEYOND_THE_EDGE, plot.right() + _BEYOND_THE_EDGE)
    return pixels


def paint_works(painter: QPainter, boxes: Sequence[WorkBox], frame: Frame, colours: Colours) -> None:
    for look in Look:
        if alike := [box for box in boxes if box.look is look]:
            paint_look(painter, in_pixels(alike, frame), look, colours)


def paint_look(painter: QPainter, corners: Floats, look: Look, colours: Colours) -> None:
    """Corners in pixels. The kinds differ in pattern as well as in colour, for a print in black and white."""
    border = pen(colours.muted)
    if look is Look.SLOW:
        fill(painter, corners, tint(colours.warning, 0.16), 2)
        border = pen(colours.warning, style="dotted")
    elif look is Look.WINDOW:
        fill(painter, corners, tint(colours.muted, 0.07), 2)
        border = pen(colours.text, style="dashed")
    else:
        hatching = Qt.BrushStyle.DiagCrossPattern if look is Look.CLOSED else Qt.BrushStyle.BDiagPattern
        fill(painter, corners, tint(colours.muted, 0.24 if look is Look.CLOSED else 0.08), 2)
        fill(painter, corners, QBrush(QColor(colours.muted), hatching), 2)
    outline(painter, corners, border)


def outline(painter: QPainter, corners: Floats, with_pen: QPen) -> None:
    for side in _SIDES:
        stroke(painter, corners[:, side], with_pen)


def _spells(works: Works, corridor: Corridor, laps: Laps) -> Iterator[tuple[Row, Look, int, int, int]]:
    looks = {Effect.CLOSED: Look.CLOSED, Effect.ONE_TRACK: Look.ONE_TRACK, Effect.SLOW: Look.SLOW}
    for leg, (first, second) in corridor.rows.items():
        for work in works.on(leg) if first < second else ():
            yield work.row, looks[work.effect], work.begins, work.ends, work.days
    for row in works.closures:
        if row.floats and (row.start, row.end) in corridor.rows:
            yield row, Look.WINDOW, row.begins, row.ends, laps.cycle.days(row.days)
