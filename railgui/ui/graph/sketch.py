"""What changes with every move of the pointer, and is painted over the cached graph."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QPainter, QPen

from railgui.ui.document import Selection
from railgui.ui.graph import backdrop, lines
from railgui.ui.graph.brushes import face, fill, pen, squares, stroke, tint
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.graph.handles import handles_of
from railgui.ui.graph.spots import paint_spots
from railgui.ui.graph.traces import Traces
from railgui.ui.graph.works import WorkBox, in_pixels, outline, paint_works
from railgui.ui.overlays import LineStyle
from railgui.ui.theme import Colours

_READOUT_WIDTH = 400
_MOST_WIDE_LINES = 2500
_MOST_WIDE_DOTTED = 150  # Qt outlines each dot of a wide line, and draws a hairline many times as fast


@dataclass(frozen=True)
class Sketch:
    """Arrays are rows of (time, offset, time, offset)."""

    dragged: Traces | None = None
    conflicts: Floats | None = None
    ghost: Floats | None = None
    works: Sequence[WorkBox] = ()
    readout: Sequence[str] = ()
    pointer: QPointF | None = None


def ghost_pen(colours: Colours, width: float = 1.5) -> QPen:
    return pen(colours.text, width, "dotted", 0.85)


def window_tint(colours: Colours) -> QColor:
    return tint(colours.accent, 0.35)


def paint_handles(painter: QPainter, points: Floats, colours: Colours) -> None:
    squares(painter, points, colours.text, 6)
    squares(painter, points, colours.paper, 4)


def paint_sketch(
    painter: QPainter, drawing: Drawing, frame: Frame, sketch: Sketch, selection: Selection, selected: Traces
) -> None:
    colours = drawing.colours
    _paint_place(painter, drawing, frame, selection)
    paint_works(painter, sketch.works, frame, colours)
    if chosen := sketch.works or [box for box in drawing.works if box.key == selection.work]:
        _paint_work_grips(painter, in_pixels(chosen, frame), colours)
    if sketch.conflicts is not None:
        backdrop.paint_conflicts(painter, frame.pixels(sketch.conflicts), colours)
    if sketch.ghost is not None:
        ghost = frame.pixels(sketch.ghost[frame.shows(sketch.ghost)])
        stroke(painter, ghost, ghost_pen(colours, 1.5 if len(ghost) < _MOST_WIDE_DOTTED else 1))
    traces = sketch.dragged or selected
    if drawing.faint_plan and drawing.numbered_lines and not sketch.dragged:
        _paint_bold_forecast(painter, drawing, frame, traces.names)
    else:
        _paint_bold(painter, drawing, frame, traces)
    if traces.names and not sketch.dragged and not drawing.faint_plan:
        lines.paint_marks(
            painter, drawing.planned, frame, colours
        )  # of others, where the bold line covers them
    if len(traces.names) == 1:
        _paint_grips(painter, drawing, frame, traces, selection.position)
    lines.paint_marks(painter, traces, frame, colours)


def paint_readout(painter: QPainter, sketch: Sketch, within: QRectF, colours: Colours) -> None:
    """A box of plain text beside the pointer; its first line is the heading."""
    if not sketch.readout or sketch.pointer is None:
        return
    painter.setLayoutDirection(QGuiApplication.layoutDirection())
    flags = int(Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignLeading)
    parts = [(face(12, bold=True), sketch.readout[0]), (face(12), "\n".join(sketch.readout[1:]))]
    room = QRectF(0, 0, min(_READOUT_WIDTH, within.width() - 20), within.height())
    sized = [(font, text, font.metrics.boundingRect(room, flags, text)) for font, text in parts if text]
    width = max(size.width() for *_, size in sized) + 15
    height = sum(size.height() for *_, size in sized) + 8
    x, y = sketch.pointer.x() + 16, sketch.pointer.y() + 18
    if x + width > within.right() or sketch.dragged:  # a drag's effects lie to the right
        x = max(sketch.pointer.x() - 14 - width, within.left())
    if y + height > within.bottom():
        y = max(sketch.pointer.y() - 14 - height, within.top())
    box = QRectF(round(x) + 0.5, round(y) + 0.5, round(width), round(height))
    painter.setPen(pen(colours.muted))
    painter.setBrush(tint(colours.window, 0.96))
    painter.drawRoundedRect(box, 4, 4)
    painter.setPen(colours.text)
    box.adjust(7, 4, -6, 0)
    for font, text, size in sized:
        painter.setFont(font.font)
        painter.drawText(box, flags, text)
        box.setTop(box.top() + size.height())


def _paint_place(painter: QPainter, drawing: Drawing, frame: Frame, selection: Selection) -> None:
    corridor, span = drawing.corridor, frame.span
    places = [(at, at) for at in corridor.offsets_of((selection.station,))] if selection.station else []
    if selection.section and (ends := corridor.offsets_of(selection.section)):
        places.append((ends[0], ends[1]))
    bands = np.array([(span.start, top, span.end, bottom) for top, bottom in places]).reshape(-1, 4)
    fill(painter, frame.pixels(bands), tint(drawing.colours.accent, 0.16), 5)


def _paint_work_grips(painter: QPainter, corners: Floats, colours: Colours) -> None:
    outline(painter, corners, pen(colours.accent, 2))
    middle = corners[:, 1::2].mean(axis=1)
    for side in (0, 2):
        paint_handles(painter, np.column_stack((corners[:, side], middle)), colours)


def _paint_bold_forecast(painter: QPainter, drawing: Drawing, frame: Frame, names: Sequence[str]) -> None:
    """Once the day has begun, a bold plan would pass for where the train has really run."""
    for forecast in (each for each, _ in drawing.overlay_lines if each.numbered and names):
        traces = drawing.traces((name, forecast.runs[name]) for name in names if name in forecast.runs)
        for style, part in lines.styled_parts(drawing, frame, forecast):
            painter.save()
            painter.setClipRect(part, Qt.ClipOperation.IntersectClip)
            _paint_bold(painter, drawing, frame, traces, style)
            painter.restore()
        paint_spots(painter, drawing, frame)


def _paint_bold(
    painter: QPainter, drawing: Drawing, frame: Frame, traces: Traces, style: LineStyle = "solid"
) -> None:
    visible = traces.visible(frame)[:_MOST_WIDE_LINES]
    if len(traces.names) == 1:
        stroke(painter, frame.pixels(traces.segments[visible]), pen(drawing.colours.paper, 5.5, opacity=0.7))
    for colour, light, events in drawing.by_colour(traces, visible):
        bold = pen(colour, 3, "dashed" if light else style)
        if not light and style == "solid":
            bold.setCapStyle(Qt.PenCapStyle.SquareCap)
        stroke(painter, frame.pixels(traces.segments[events]), bold)


def _paint_grips(
    painter: QPainter, drawing: Drawing, frame: Frame, traces: Traces, chosen: int | None
) -> None:
    name, colours = traces.names[0], drawing.colours
    if journey := drawing.project.journeys.get(name):
        train, origins = journey.train, traces.segments[traces.first_event[:-1], 1]
        windows = np.column_stack(
            (train.earliest_departure + traces.shifts, origins, train.last_departure + traces.shifts, origins)
        )
        fill(painter, frame.pixels(windows[~np.isnan(origins)]), window_tint(colours), 7)
    if name in drawing.planned.runs:
        handles = [handle for handle in handles_of(traces, frame, chosen) if not handle.is_prayer]
        points = np.array([(handle.x, handle.y) for handle in handles]).reshape(-1, 2)
        paint_handles(painter, points, colours)
        is_chosen = np.array([handle.position == chosen for handle in handles], bool)
        squares(painter, points[is_chosen], colours.text, 8)
