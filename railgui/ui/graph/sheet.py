"""The whole graph with its axes, painted the same way on the screen, in a file and on paper."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath

from railgui.domain.text import is_persian
from railgui.ui.graph import backdrop, station_axis, time_axis
from railgui.ui.graph.brushes import Face, face, pen
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Frame
from railgui.ui.graph.labels import paint_labels
from railgui.ui.graph.lines import paint_trains
from railgui.ui.graph.works import paint_works
from railgui.ui.theme import Colours


def plot_within(box: QRectF, drawing: Drawing) -> QRectF:
    """What the axes leave of a box."""
    return box.adjusted(station_axis.axis_width(drawing), time_axis.HEIGHT, -6, 0)


def prepare(painter: QPainter) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)


def paint_heading(
    painter: QPainter, box: QRectF, font: Face, title: str, note: str, colours: Colours
) -> None:
    """Along the top of the box, with the title where reading begins."""
    edges, first, y = (box.left(), box.right()), int(is_persian()), box.top() + 10
    face(12).write(painter, edges[1 - first], y, note, colours.muted, anchor=1 - first)
    room = box.width() - face(12).width(note) - 24
    font.write(painter, edges[first], y, font.elided(title, room), colours.text, anchor=first)


def paint_plot(
    painter: QPainter, drawing: Drawing, frame: Frame, page: QRectF | None = None, *, labelled: bool = True
) -> None:
    """With the time axis, but not the station axis, which a move in time leaves as it is."""
    colours = drawing.colours
    painter.save()
    painter.setClipRect(frame.plot)
    backdrop.paint_prayer_windows(painter, drawing, frame)
    time_axis.paint_time_grid(painter, frame, colours)
    station_axis.paint_station_lines(painter, drawing, frame)
    backdrop.paint_bands(painter, drawing, frame)
    paint_works(painter, drawing.works, frame, colours)
    conflicts = drawing.conflicts[1]
    backdrop.paint_conflicts(painter, frame.pixels(conflicts[frame.shows(conflicts)]), colours)
    paint_trains(painter, drawing, frame)
    if labelled:
        paint_labels(painter, drawing, frame)
    painter.restore()
    if page is not None:  # some SVG viewers ignore clipping, so cover what spills
        margins = QPainterPath()
        margins.addRect(page)
        margins.addRect(frame.plot)
        painter.fillPath(margins, QColor(colours.paper))
    painter.setPen(pen(colours.grid))
    painter.drawRect(frame.plot.adjusted(0.5, 0.5, -0.5, -0.5))
    time_axis.paint_time_labels(painter, frame, colours, drawing.laps)
