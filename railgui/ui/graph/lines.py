"""The train lines, their marks, and what panels lay over them."""

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter

from railgui.ui.graph.brushes import diamonds, middles, pen, pins, stroke, train_pen
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats, Frame
from railgui.ui.graph.spots import paint_spots
from railgui.ui.graph.traces import Traces
from railgui.ui.overlays import Lines, LineStyle, Link
from railgui.ui.theme import Colours

WIDTH = 1.5
UNTIMED_OPACITY = 0.4
FAINT_OPACITY = 0.22
# Beyond this many segments hairlines read better, and Qt draws them three times as fast.
_CROWDED = 2500


def paint_trains(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    _paint_traces(painter, drawing, frame, drawing.untimed, opacity=UNTIMED_OPACITY)
    _paint_traces(
        painter, drawing, frame, drawing.planned, opacity=FAINT_OPACITY if drawing.faint_plan else 1
    )
    for lines, traces in sorted(drawing.overlay_lines, key=lambda pair: pair[0].on_top):
        for style, part in styled_parts(drawing, frame, lines):
            painter.save()
            painter.setClipRect(part, Qt.ClipOperation.IntersectClip)
            _paint_traces(painter, drawing, frame, traces, style, lines.colour)
            painter.restore()
        paint_marks(painter, traces, frame, drawing.colours, hollow=True)
    if not drawing.faint_plan:
        paint_marks(painter, drawing.planned, frame, drawing.colours)
    paint_spots(painter, drawing, frame)
    for link, box in placed_links(drawing, frame):
        paint_link(painter, box, link.at_risk, link.colour, drawing.colours)
    for now in (overlay.now for overlay in drawing.overlays if overlay.now is not None):
        painter.setPen(pen(drawing.colours.accent, 2))
        for x in (frame.x(float(now + shift)) for shift in drawing.laps.shifts(now, now)):
            painter.drawLine(QLineF(x, frame.plot.top(), x, frame.plot.bottom()))


def paint_marks(
    painter: QPainter, traces: Traces, frame: Frame, colours: Colours, hollow: bool = False
) -> None:
    stops = middles(frame.pixels(traces.prayer_stops[frame.shows(traces.prayer_stops)]))
    paint_prayer_stops(painter, stops, colours, hollow)
    if not hollow:
        pins(painter, frame.pixels(traces.pins[frame.shows(traces.pins)])[:, :2], colours.text)


def paint_prayer_stops(painter: QPainter, points: Floats, colours: Colours, hollow: bool = False) -> None:
    """Those of an overlay are hollow."""
    side = 7 if len(points) < 300 else 4.5
    diamonds(painter, points, colours.prayer if hollow else colours.text, side)
    diamonds(painter, points, colours.paper if hollow else colours.prayer, side - (2.6 if hollow else 1.6))


def placed_links(drawing: Drawing, frame: Frame) -> list[tuple[Link, QRectF]]:
    """The links in view, each with the box that its arc fills."""
    placed = []
    for link in (link for overlay in drawing.overlays for link in overlay.links):
        start, end = sorted((link.start, link.end))
        for shift in drawing.laps.shifts(start, end):
            if end + shift >= frame.span.start and start + shift <= frame.span.end:
                left, width = frame.x(float(start + shift)), max((end - start) * frame.pixels_per_second, 4)
                rise = min(max(width / 3, 5), 12)
                offsets = drawing.corridor.offsets_of((link.station,))
                placed += [(link, QRectF(left, frame.y(at) - rise, width, rise)) for at in offsets]
    return placed


def paint_link(painter: QPainter, box: QRectF, at_risk: bool, colour: str | None, colours: Colours) -> None:
    painter.setPen(pen(colours.conflict, 2.4, "dotted") if at_risk else pen(colour or colours.text, 1.2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawArc(box.adjusted(0, 0, 0, box.height()), 0, 180 * 16)


def styled_parts(drawing: Drawing, frame: Frame, lines: Lines) -> list[tuple[LineStyle, QRectF]]:
    """The past is solid."""
    now = next((overlay.now for overlay in drawing.overlays if overlay.now is not None), None)
    if now is None or not lines.past:
        return [(lines.style, frame.plot)]
    gone = min(max(frame.x(float(now)) - frame.plot.left(), 0), frame.plot.width())
    past, ahead = frame.plot.adjusted(0, 0, gone - frame.plot.width(), 0), frame.plot.adjusted(gone, 0, 0, 0)
    return [("solid", past), (lines.style, ahead)]


def _paint_traces(
    painter: QPainter,
    drawing: Drawing,
    frame: Frame,
    traces: Traces,
    style: LineStyle = "solid",
    colour: str | None = None,
    opacity: float = 1.0,
) -> None:
    visible = traces.visible(frame)
    width = WIDTH if len(visible) < _CROWDED else 1.0
    for own, light, events in drawing.by_colour(traces, visible):
        lines = frame.pixels(np.take(traces.segments, events, axis=0))
        with_pen = train_pen(colour or own, drawing.colours, width, "dashed" if light else style, opacity)
        stroke(painter, lines, with_pen)
