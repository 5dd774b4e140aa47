"""Paint the network: track, the selected train's route, stations and their names."""

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from railgui.domain.network import station_name
from railgui.ui.icons import icon
from railgui.ui.network.scene import BADGE, Scene, bold
from railgui.ui.theme import theme

_ROUTE_OPACITY = 0.3
_ABSENT_OPACITY = 0.35
_CROWDED = 45  # pixels between stations, below which a name could be taken for a neighbour's


def point_f(point: complex) -> QPointF:
    return QPointF(point.real, point.imag)


def draw_lines(
    painter: QPainter, lines: Iterable[tuple[complex, complex]], colour: QColor | str, width: float
) -> None:
    painter.setPen(QPen(QColor(colour), width, c=Qt.PenCapStyle.FlatCap))
    painter.drawLines([QLineF(a.real, a.imag, b.real, b.imag) for a, b in lines])


def draw_track(
    painter: QPainter,
    single: Sequence[tuple[complex, complex]],
    double: Sequence[tuple[complex, complex]],
    thin: bool = False,
) -> None:
    """One line for each track. Qt draws lines of one pixel much faster, which a national network needs."""
    apart, width = (0.9, 1) if thin else (2.2, 1.7)
    sides = [((b - a) / abs(b - a) * 1j * apart if a != b else 0j) for a, b in double]
    rails = [
        (a + s * sign, b + s * sign) for (a, b), s in zip(double, sides, strict=True) for sign in (1, -1)
    ]
    draw_lines(painter, [*single, *rails], theme.colours.muted, width)


def route_colour() -> QColor:
    """Opaque, so that it is no darker where two strokes meet."""
    ink, paper = QColor(theme.colours.accent), QColor(theme.colours.paper)
    mixed = (
        a * _ROUTE_OPACITY + b * (1 - _ROUTE_OPACITY) for a, b in zip(_rgb(ink), _rgb(paper), strict=True)
    )
    return QColor(*map(round, mixed))


def draw_network(
    painter: QPainter,
    scene: Scene,
    view: QSize,
    route: Sequence[str],
    stops: Collection[str],
    selected: Sequence[str],
) -> None:
    """`selected` are the stations along the selected section or stretch."""
    colours, wide = theme.colours, 13 if scene.is_roomy else 8
    shown = list(scene.sections_in(view))
    for row, a, b in shown if scene.shades else ():
        if shade := scene.shades.get(frozenset((row.start, row.end))):
            draw_lines(painter, [(a, b)], shade.colour, wide + 4 * bool(route or selected))
    legs = [(scene.point(a), scene.point(b)) for a, b in pairwise(route)]
    band = route_colour()
    draw_lines(painter, legs, band, wide)
    for code in route:
        draw_dot(painter, scene.point(code), wide / 2, band.name(), None)
    chosen = list(pairwise(map(scene.point, selected)))
    draw_lines(painter, chosen, colours.warning, wide - 2)
    draw_lines(painter, chosen, colours.paper, wide - 5)
    single, double = (
        [(a, b) for row, a, b in shown if (row.tracks == 1) is is_single] for is_single in (True, False)
    )
    draw_track(painter, single, double, thin=not scene.is_roomy)
    for a, b in legs if scene.spacing > 30 else ():
        _draw_arrow(painter, a, b)

    specks = []
    for station, point in scene.stations_in(view):
        stopping = station.code in stops
        if scene.is_roomy or station.code in scene.labels or station.prayer_room or stopping:
            fill = colours.prayer if station.prayer_room else colours.paper
            draw_dot(
                painter,
                point,
                scene.radius(station) + (station.code in scene.labels and not scene.is_roomy),
                fill,
                colours.accent if stopping else colours.text,
                stopping,
            )
        elif scene.spacing > 6:
            specks.append(point_f(point))
    painter.setPen(QPen(QColor(colours.muted), 2.5))
    painter.drawPoints(specks)


def draw_dot(
    painter: QPainter, point: complex, radius: float, fill: str | None, rim: str | None, heavy: bool = False
) -> None:
    width = 1 if radius < 3 else 3 if heavy else 1.5
    painter.setPen(QPen(QColor(rim), width) if rim else QPen(Qt.PenStyle.NoPen))
    painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
    painter.drawEllipse(point_f(point), radius, radius)


def draw_labels(painter: QPainter, scene: Scene, selected: str | None, hovered: str | None) -> None:
    colours, font = theme.colours, painter.font()
    fonts, veil = {False: font, True: bold(font)}, QColor(colours.paper)
    veil.setAlpha(200)
    for code in scene.labels:
        station, box = scene.network.stations[code], scene.label_box(code)
        painter.fillRect(box, veil)
        if scene.is_roomy and scene.spacing < _CROWDED:
            _draw_leader(painter, scene.point(code), scene.radius(station), box)
        if scene.has_badge(station):
            draw_badge(painter, scene.badge_box(code), station.prayer_room, code == hovered)
            box.setLeft(box.left() + BADGE + 2)
        painter.setFont(fonts[station.main])
        painter.setPen(QColor(colours.warning if code == selected else colours.text))
        name = painter.fontMetrics().elidedText(
            station_name(station), Qt.TextElideMode.ElideRight, box.width()
        )
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextSingleLine, name)
    painter.setFont(font)


def draw_badge(painter: QPainter, box: QRect, present: bool, hovered: bool = False) -> None:
    painter.setOpacity(1 if present or hovered else _ABSENT_OPACITY)
    icon("prayer", "prayer" if present else "muted").paint(painter, box)
    painter.setOpacity(1)


def _draw_leader(painter: QPainter, point: complex, radius: float, box: QRect) -> None:
    nearest = complex(
        min(max(point.real, box.left()), box.right()), min(max(point.imag, box.top()), box.bottom())
    )
    if outward := nearest - point:
        outward /= abs(outward)
        draw_lines(painter, [(point + outward * radius, nearest + outward)], theme.colours.text, 1)


def _draw_arrow(painter: QPainter, start: complex, end: complex) -> None:
    if abs(end - start) > 24:
        ahead, middle = (end - start) / abs(end - start), (start + end) / 2
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.colours.accent))
        painter.drawPolygon([point_f(middle + ahead * corner) for corner in (5, -4 + 5j, -4 - 5j)])


def _rgb(colour: QColor) -> tuple[int, int, int]:
    return colour.red(), colour.green(), colour.blue()
