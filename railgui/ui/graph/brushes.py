"""Drawing in bulk: one call into Qt for any number of lines, boxes or marks."""

from functools import lru_cache
from threading import get_ident, local

import numpy as np
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QGuiApplication,
    QImage,
    QPainter,
    QPainterPath,
    QPen,
)

from railgui.domain.text import own_direction
from railgui.ui.graph.frame import Floats
from railgui.ui.overlays import LineStyle
from railgui.ui.theme import Colours

_DASHES = {"dashed": [3.0, 2.0], "dotted": [1.0, 1.6]}


class _Buffers(local):
    """Each thread has its own: Qt reads them while another thread may be painting."""

    def __init__(self) -> None:
        self.lines, self.boxes = PrimitiveArray(QLineF, 4), PrimitiveArray(QRectF, 4)


_buffers = _Buffers()


def tint(colour: str, opacity: float = 1.0) -> QColor:
    tinted = QColor(colour)
    tinted.setAlphaF(opacity)
    return tinted


def ink(colour: str, colours: Colours) -> QColor:
    """A line's colour, dark enough to be read as small text on white."""
    return QColor(colour).darker(100 if colours.dark else 128)


def pen(colour: str, width: float = 1.0, style: LineStyle = "solid", opacity: float = 1.0) -> QPen:
    made = QPen(tint(colour, opacity), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap)
    if style != "solid":
        made.setDashPattern(_DASHES[style])
    return made


def train_pen(
    colour: str, colours: Colours, width: float, style: LineStyle = "solid", opacity: float = 1.0
) -> QPen:
    """On paper each colour of trains has a width and a pattern of its own."""
    if style != "solid" or not colours.strokes or colour not in colours.series:
        return pen(colour, width, style, opacity)
    width, dashes = colours.strokes[colours.series.index(colour)]
    made = pen(colour, width, opacity=opacity)
    if dashes:
        made.setDashPattern(dashes)
    return made


def stroke(painter: QPainter, lines: Floats, with_pen: QPen) -> None:
    """Rows of (x, y, x, y)."""
    if len(lines):
        _buffers.lines.resize(len(lines))
        _buffers.lines.ndarray()[:] = lines
        painter.setPen(with_pen)
        painter.drawLines(*_buffers.lines.drawargs())


def fill(painter: QPainter, corners: Floats, brush: QBrush | QColor, least: float = 0.0) -> None:
    """Boxes between two corners, widened about their middle to `least` pixels."""
    if len(corners):
        size = np.maximum(np.abs(corners[:, 2:] - corners[:, :2]), least)
        _buffers.boxes.resize(len(corners))
        _buffers.boxes.ndarray()[:] = np.hstack((middles(corners) - size / 2, size))
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(brush)
        painter.drawRects(*_buffers.boxes.drawargs())
        painter.restore()


def middles(lines: Floats) -> Floats:
    return (lines[:, :2] + lines[:, 2:]) / 2


def diamonds(painter: QPainter, points: Floats, colour: str, side: float) -> None:
    """A diagonal line as wide as it is long is a diamond, and much quicker to draw than a polygon."""
    reach = side / 8**0.5
    stroke(painter, np.hstack((points - reach, points + reach)), pen(colour, side))


def squares(painter: QPainter, points: Floats, colour: str, side: float) -> None:
    fill(painter, np.tile(np.round(points), 2), QColor(colour), side)


def pins(painter: QPainter, points: Floats, colour: str) -> None:
    heads = points + np.array((4.0, -8.0))
    stroke(painter, np.hstack((points, heads)), pen(colour, 1.3))
    diamonds(painter, heads, colour, 5)


def crescent(painter: QPainter, centre: QPointF, colour: str) -> None:
    outline = QPainterPath()  # a path caches as it is painted, so threads must not share one
    outline.addPolygon([centre + QPointF(*point) for point in _crescent()])
    painter.fillPath(outline, QColor(colour))


def ring(painter: QPainter, centre: QPointF, colour: str) -> None:
    """Stamped from an image, so it is for the screen only."""
    painter.drawImage(
        round(centre.x()) - 4, round(centre.y()) - 4, _ring(colour, painter.device().devicePixelRatioF())
    )


@lru_cache(maxsize=8)
def _ring(colour: str, ratio: float) -> QImage:
    stamp = QImage(QSize(8, 8) * ratio, QImage.Format.Format_ARGB32_Premultiplied)
    stamp.setDevicePixelRatio(ratio)
    stamp.fill(Qt.GlobalColor.transparent)
    with QPainter(stamp) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(tint(colour, 0.5))
        painter.drawEllipse(QPointF(4, 4), 2.5, 2.5)
    return stamp


@lru_cache(maxsize=1)
def _crescent() -> list[tuple[float, float]]:
    moon, shadow = QPainterPath(), QPainterPath()
    moon.addEllipse(QPointF(0, 0), 45, 45)
    shadow.addEllipse(QPointF(24, -10), 34, 34)
    # Cut at ten times the size, where Qt's rounding of curves does not show.
    return [(point.x() / 10, point.y() / 10) for point in moon.subtracted(shadow).toFillPolygon().toList()]


class Face:
    """The application's font at a size in pixels, with the widths of texts remembered."""

    def __init__(self, pixels: int, bold: bool) -> None:
        self.font = QFont(QGuiApplication.font())
        self.font.setPixelSize(pixels)
        self.font.setBold(bold)
        self.metrics = QFontMetricsF(self.font)
        self.centre = self.metrics.capHeight() / 2  # from the middle of a line of text down to its baseline
        self.width = lru_cache(maxsize=8192)(self._width)

    def elided(self, text: str, width: float) -> str:
        if self.width(text) <= width:
            return text
        return self.metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)

    def write(
        self, painter: QPainter, x: float, y: float, text: str, colour: str | QColor, anchor: float = 0
    ) -> None:
        """Centred on `y`. The anchor is 0 for text that starts at `x`, 1 for text that ends there."""
        painter.setFont(self.font)
        painter.setPen(colour)
        painter.drawText(round(x - anchor * self.width(text)), round(y + self.centre), own_direction(text))

    def _width(self, text: str) -> float:
        return self.metrics.horizontalAdvance(text)


@lru_cache(maxsize=64)
def _face(description: str, thread: int, pixels: int, bold: bool) -> Face:
    """Exports are painted in workers, and threads must not share a font."""
    return Face(pixels, bold)


def face(pixels: int, bold: bool = False) -> Face:
    return _face(QGuiApplication.font().toString(), get_ident(), pixels, bold)
