"""The stations down the side: names, prayer rooms, and single or double track."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple
from unicodedata import east_asian_width

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from railgui.domain.text import is_persian
from railgui.ui.graph.brushes import crescent, face, fill, pen, ring, stroke, tint
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Frame

# Leftwards from the plot: the track, the leader lines, the prayer room mark, the name.
_TRACK, _LEADER_END, ROOM_MARK, NAME_END = 5, 20, 26, 35
_LONGEST_NAME, _SHADE = 180, 7
# Lines of text between a name and its station; fewer where gaps in the list make it harder to follow.
_FURTHEST_SHIFT, _FURTHEST_WHEN_THINNED = 3, 0.8


class Name(NamedTuple):
    row: int
    y: float


def axis_width(drawing: Drawing) -> float:
    network = drawing.project.network
    stations = (network.stations[code] for code in drawing.corridor.stations)
    widest = max(face(12, station.main).width(network.name(station.code)) for station in stations)
    return round(min(max(widest, 36), _LONGEST_NAME)) + NAME_END + 6


def place_names(drawing: Drawing, frame: Frame) -> tuple[int, list[Name]]:
    """The font size, and where each name goes. Crowded names step aside; only then are minor ones left out."""
    top, bottom = frame.plot.top() + 5, frame.plot.bottom() - 5
    ys = frame.y(np.array(drawing.corridor.offsets)).tolist()
    rows = [row for row, y in enumerate(ys) if top - 5 <= y <= bottom + 5]
    room = (bottom - top) / max(len(rows), 1)
    pixels = 12 if room >= 17 else 11 if room >= 12.5 else 10
    if dense := _has_dense_letters(drawing, rows):
        pixels = max(pixels, 11)
    line = max(pixels + dense, min(pixels + 2, int(room) - 1))
    ranked = sorted(rows, key=lambda row: _rank(drawing, row))
    for least in (0.0, 0.3, 0.5, 0.7, 0.85, 1.0):
        if least and is_persian():
            line = pixels + 3  # its letters reach further up and down, and names are being left out anyway
        kept = _thinned(ranked, ys, least * line)
        spread = _spread([ys[row] for row in kept], line, top, bottom)
        shifts = (abs(y - ys[row]) for row, y in zip(kept, spread, strict=True))
        furthest = line * (_FURTHEST_WHEN_THINNED if least else _FURTHEST_SHIFT)
        if (len(kept) - 1) * line <= bottom - top and max(shifts, default=0) <= furthest:
            break
    return pixels, [Name(*pair) for pair in zip(kept, spread, strict=True)]


def paint_station_lines(painter: QPainter, drawing: Drawing, frame: Frame) -> None:
    stations, plot = drawing.project.network.stations, frame.plot
    y = np.floor(frame.y(np.array(drawing.corridor.offsets)))
    lines = np.column_stack((np.full_like(y, plot.left()), y, np.full_like(y, plot.right()), y + 1))
    main = np.array([stations[code].main for code in drawing.corridor.stations])
    main[[0, -1]] = True
    if frame.corridor_pixels / len(y) >= 5:
        fill(painter, lines[~main], tint(drawing.colours.muted, 0.17))
    fill(painter, lines[main], tint(drawing.colours.muted, 0.55))


def paint_station_axis(painter: QPainter, drawing: Drawing, frame: Frame, clickable: bool) -> None:
    network, corridor, colours = drawing.project.network, drawing.corridor, drawing.colours
    edge, ys = frame.plot.left(), frame.y(np.array(corridor.offsets))
    pixels, names = place_names(drawing, frame)
    faces = face(pixels), face(pixels, bold=True)
    for row, y in names:
        station = network.stations[corridor.stations[row]]
        font = faces[station.main]
        text = font.elided(network.name(station.code), _LONGEST_NAME)
        font.write(painter, edge - NAME_END, y, text, colours.text, anchor=1)
        if station.prayer_room:
            crescent(painter, QPointF(edge - ROOM_MARK, y), colours.prayer)
        elif clickable:
            ring(painter, QPointF(edge - ROOM_MARK, y), colours.muted)
    leaders = [(edge - _LEADER_END, y, edge - _TRACK - 3, ys[row] // 1 + 0.5) for row, y in names]
    stroke(painter, np.array(leaders), pen(colours.muted, opacity=0.55))

    ends = np.floor(np.clip(ys, frame.plot.top(), frame.plot.bottom()))
    _paint_shades(painter, drawing, edge - _TRACK, ends.tolist())
    rails = [
        (edge - _TRACK + side - 1, ends[row], edge - _TRACK + side + 1, ends[row + 1])
        for row, leg in enumerate(pairwise(corridor.stations))
        if ends[row] < ends[row + 1]
        for side in ((0,) if network.section(*leg).tracks == 1 else (-2, 2))
    ]
    fill(painter, np.array(rails), QColor(colours.muted))


def _paint_shades(painter: QPainter, drawing: Drawing, x: float, ys: Sequence[float]) -> None:
    for overlay in drawing.overlays:
        for row, leg in enumerate(pairwise(drawing.corridor.stations)):
            if (shade := overlay.shades.get(frozenset(leg))) and ys[row] < ys[row + 1]:
                fill(
                    painter, np.array([(x - _SHADE, ys[row], x + _TRACK, ys[row + 1])]), QColor(shade.colour)
                )


def _has_dense_letters(drawing: Drawing, rows: Sequence[int]) -> bool:
    """Chinese names fill their whole line, and cannot be read as small as Latin ones."""
    names = (drawing.project.network.name(drawing.corridor.stations[row]) for row in rows)
    return any(east_asian_width(letter) == "W" for name in names for letter in name[:1])


def _rank(drawing: Drawing, row: int) -> tuple[int, ...]:
    """Ends, main stations, junctions and prayer rooms keep their names longest."""
    network, stations = drawing.project.network, drawing.corridor.stations
    station = network.stations[stations[row]]
    minor = not station.main, -len(network.neighbours[station.code]), not station.prayer_room
    return 0 < row < len(stations) - 1, *minor


def _thinned(ranked: Sequence[int], ys: Sequence[float], least: float) -> list[int]:
    if not least:
        return sorted(ranked)
    kept: list[int] = []
    for row in ranked:
        if all(abs(ys[row] - ys[other]) >= least for other in kept):
            kept.append(row)
    return sorted(kept)


def _spread(ys: Sequence[float], line: float, top: float, bottom: float) -> list[float]:
    """The nearest positions that are a line apart: names that touch move as one block about their mean."""
    blocks: list[tuple[float, int]] = []
    for index, y in enumerate(ys):
        total, count = y - index * line, 1
        while blocks and blocks[-1][0] / blocks[-1][1] > total / count:
            before, more = blocks.pop()
            total, count = total + before, count + more
        blocks.append((total, count))
    lowest = bottom - (len(ys) - 1) * line
    starts = [max(min(total / count, lowest), top) for total, count in blocks for _ in range(count)]
    return [start + index * line for index, start in enumerate(starts)]
