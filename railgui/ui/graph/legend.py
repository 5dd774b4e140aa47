"""The legend: one entry for each kind of mark that the graph holds."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from railgui.domain.text import tr
from railgui.ui.graph import backdrop, lines
from railgui.ui.graph.brushes import crescent, face, fill, pen, pins, ring, stroke, tint, train_pen
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Floats
from railgui.ui.graph.sketch import ghost_pen, paint_handles, window_tint
from railgui.ui.graph.spots import paint_crossings, paint_overdue
from railgui.ui.graph.works import Look, paint_look
from railgui.ui.overlays import LineStyle

ROW_HEIGHT = 15
_SWATCH, _GAP, _LONGEST = 18, 12, 260

Swatch = Callable[[QPainter], None]  # paints about the origin


class Entry(NamedTuple):
    text: str
    swatch: Swatch


_BOX = np.array([(-8.0, -5.0, 8.0, 5.0)])
_LINE = np.array([(-8.0, 0, 8, 0)])
_MIDDLE = np.zeros((1, 2))


def entries(drawing: Drawing, starred: bool = True) -> list[Entry]:
    """`starred` is whether train numbers are written as the graph itself writes them."""
    pens = {name: train_pen(colour, drawing.colours, 2.5) for name, colour in drawing.colour_legend.items()}
    colours = (Entry(name, partial(stroke, lines=_LINE, with_pen=each)) for name, each in pens.items())
    stars = (
        [Entry(tr("Not every day"), partial(_star, drawing.colours.text))]
        if starred and drawing.starred
        else []
    )
    return [*_overlays(drawing), *colours, *stars, *_plan(drawing), *_railway(drawing)]


def screen_entries(drawing: Drawing, train_selected: bool) -> list[Entry]:
    """With the marks that only the screen shows, last so that they never push the others about."""
    no_room = Entry(tr("No prayer room"), partial(ring, centre=QPointF(), colour=drawing.colours.muted))
    return [*entries(drawing), no_room, *(_editing(drawing) if train_selected else ())]


def arrange(legend: list[Entry], width: float) -> list[tuple[Entry, float, int]]:
    """Each entry with its x and its row."""
    placed, x, row = [], 0.0, 0
    for entry in legend:
        needed = _SWATCH + 4 + min(face(11).width(entry.text), _LONGEST)
        if x and x + needed > width:
            x, row = 0.0, row + 1
        placed.append((entry, x, row))
        x += needed + _GAP
    return placed


def height(legend: list[Entry], width: float) -> int:
    return ROW_HEIGHT * (arrange(legend, width)[-1][2] + 1)


def paint_legend(painter: QPainter, legend: list[Entry], box: QRectF, colour: str) -> None:
    """What does not fit the box is counted in its corner."""
    font, rows = face(11), int(box.height() // ROW_HEIGHT)
    placed = arrange(legend, box.width())
    if placed[-1][2] >= rows:
        room = font.width(tr("{count} more…", count=len(legend))) + _GAP
        placed = [place for place in arrange(legend, box.width() - room) if place[2] < rows]
        more = tr("{count} more…", count=len(legend) - len(placed))
        font.write(painter, box.right(), box.top() + (rows - 0.5) * ROW_HEIGHT, more, colour, anchor=1)
    for entry, x, row in placed:
        left, y = round(box.left() + x), round(box.top() + (row + 0.5) * ROW_HEIGHT)
        painter.save()
        painter.translate(left + _SWATCH // 2, y)
        entry.swatch(painter)
        painter.restore()
        font.write(painter, left + _SWATCH + 4, y, font.elided(entry.text, _LONGEST), colour)


def _railway(drawing: Drawing) -> Iterator[Entry]:
    colours, network, stations = drawing.colours, drawing.project.network, drawing.corridor.stations
    tracks = {network.section(*leg).tracks for leg in pairwise(stations)}
    if 1 in tracks:
        yield Entry(tr("Single track"), _boxes(np.array([(-1.0, -6, 1, 6)]), QColor(colours.muted)))
    if 2 in tracks:
        rails = np.array([(-3.0, -6, -1, 6), (1, -6, 3, 6)])
        yield Entry(tr("Double track"), _boxes(rails, QColor(colours.muted)))
    if any(network.stations[code].prayer_room for code in stations):
        yield Entry(tr("Prayer room"), partial(crescent, centre=QPointF(), colour=colours.prayer))
    if drawing.shows_prayers:
        yield Entry(tr("Prayer window"), _boxes(_BOX, tint(colours.prayer, 0.18)))
    for look in reversed(Look):
        if any(box.look is look for box in drawing.works):
            yield Entry(tr(look.value), partial(paint_look, corners=_BOX, look=look, colours=colours))


def _plan(drawing: Drawing) -> Iterator[Entry]:
    colours = drawing.colours
    if len(drawing.planned.prayer_stops):
        yield Entry(tr("Prayer stop"), partial(lines.paint_prayer_stops, points=_MIDDLE, colours=colours))
    if len(drawing.planned.pins):
        yield Entry(tr("Pinned time"), partial(pins, points=np.array([(-2.0, 5.0)]), colour=colours.text))
    if drawing.conflicts[0]:
        yield _conflict(drawing)
    if drawing.untimed.shown_names:
        yield Entry(tr("No times yet (free run)"), _line(colours.nth(0), opacity=lines.UNTIMED_OPACITY))
    if drawing.light_moves.intersection(drawing.planned.shown_names):
        yield Entry(tr("Light move"), _line(colours.muted, "dashed"))


def _editing(drawing: Drawing) -> Iterator[Entry]:
    colours = drawing.colours
    yield Entry(tr("Departure window"), _boxes(_BOX * (1, 0.6, 1, 0.6), window_tint(colours)))
    if drawing.planned.names:
        yield Entry(tr("Handle"), partial(paint_handles, points=_MIDDLE, colours=colours))
        yield Entry(tr("Knock-on delay"), partial(stroke, lines=_LINE, with_pen=ghost_pen(colours)))
        if not drawing.conflicts[0]:
            yield _conflict(drawing)


def _conflict(drawing: Drawing) -> Entry:
    return Entry(tr("Conflict"), partial(backdrop.paint_conflicts, corners=_BOX, colours=drawing.colours))


def _overlays(drawing: Drawing) -> Iterator[Entry]:
    colours = drawing.colours
    if drawing.faint_plan:
        yield Entry(tr("Plan"), _line(colours.text, opacity=lines.FAINT_OPACITY))
    for other, _ in drawing.overlay_lines:
        if other.past:
            yield Entry(other.past, _line(colours.text))
        yield Entry(other.legend, _line(other.colour or colours.text, other.style))
    if any(len(traces.prayer_stops) for _, traces in drawing.overlay_lines):
        hollow = partial(lines.paint_prayer_stops, points=_MIDDLE, colours=colours, hollow=True)
        yield Entry(
            tr("Prayer stop as forecast") if drawing.faint_plan else tr("Prayer stop, not in the plan"),
            hollow,
        )
    for overlay in drawing.overlays:
        for bands in overlay.bands:
            yield Entry(bands.legend, _boxes(_BOX, tint(colours.nth(0), bands.opacity)))
        for text, colour in overlay.shade_legend.items():
            yield Entry(text, _boxes(_BOX * (0.6, 1.2, 0.6, 1.2), QColor(colour)))
        arc = partial(lines.paint_link, box=QRectF(-8, -4, 16, 8), colour=None, colours=colours)
        name = overlay.links_legend or tr("Connection")
        if not all(link.at_risk for link in overlay.links):
            yield Entry(name, partial(arc, at_risk=False))
        if any(link.at_risk for link in overlay.links):
            yield Entry(overlay.at_risk_legend or tr("{link} at risk", link=name), partial(arc, at_risk=True))
        if overlay.overdue:
            yield Entry(tr("Report overdue"), partial(paint_overdue, points=_MIDDLE, colours=colours))
        if overlay.crossings:
            yield Entry(
                tr("Crossing (drag to move)"), partial(paint_crossings, points=_MIDDLE, colours=colours)
            )
        if overlay.now is not None:
            yield Entry(tr("Now"), _boxes(np.array([(-1.0, -6, 1, 6)]), QColor(colours.accent)))


def _star(colour: str, painter: QPainter) -> None:
    face(14).write(painter, 3, 2, "*", colour, anchor=0.5)


def _line(colour: str, style: LineStyle = "solid", opacity: float = 1.0) -> Swatch:
    return partial(stroke, lines=_LINE, with_pen=pen(colour, lines.WIDTH, style, opacity))


def _boxes(corners: Floats, colour: QColor) -> Swatch:
    return partial(fill, corners=corners, brush=colour)
