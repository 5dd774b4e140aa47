"""How the wall graph is spread over paper: its scale, its orientation, and what each page shows."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from railgui.domain.clock import HOUR
from railgui.domain.corridors import Corridor
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.frame import Span

ROLL = "roll"
_MILLIMETRES = {"A4": (210, 297), "A3": (297, 420), "A2": (420, 594), "A1": (594, 841), "A0": (841, 1189)}
PAPERS = (*_MILLIMETRES, ROLL)
ROLL_WIDTHS = range(210, 1601)
MOST_PAGES = 500

_POINTS = 72 / 25.4  # in a millimetre
_A4_SCALE = 0.81  # points a pixel: the smallest text has 10 pixels, and so 8.1 points
_ROOM_A_STATION, _LEAST_GAP = 15.5, 13.0  # pixels, on average and between any two
_LEAST_PIXELS_AN_HOUR = 80  # for the minute digits
_USUAL_HOURS = (24, 12, 8, 6, 4)
_ROLL_HOUR, _LONGEST_ROLL = 120 * _POINTS, 14400  # a PDF page can be no longer


@dataclass(frozen=True)
class Paper:
    name: str = "A4"
    roll_width: int = 610  # millimetres
    hours: float | None = None  # a page; None: as many as leave room for the minute digits


class Spread(NamedTuple):
    size: tuple[float, float]  # of a page, in points
    scale: float  # points a pixel
    corridor: Corridor  # spaced so that every station has room for its name
    spans: list[Span]


def spread(drawing: Drawing, paper: Paper, span: Span | None, around: tuple[float, float]) -> Spread:
    """`around` is the width and height, in pixels, that the plot cannot have. A given span stays on one page."""
    short, long = (side * _POINTS for side in _MILLIMETRES.get(paper.name, (paper.roll_width, 0)))
    scale = _A4_SCALE * (short / (210 * _POINTS)) ** 0.4  # a larger sheet is read from further off
    rows = _rows_in(drawing.corridor, span)
    lying, standing = (side / scale - around[1] for side in (short, long))
    upright = lying < (len(rows) - 1) * _ROOM_A_STATION <= standing
    size, height = ((short, long), standing) if upright else ((long, short), lying)
    if paper.name == ROLL:
        most = (_LONGEST_ROLL - around[0] * scale) // _ROLL_HOUR
        times = _times(drawing, span, paper.hours, most)
        length = around[0] * scale + (times[0][1] - times[0][0]) / HOUR * _ROLL_HOUR
        size = (min(max(length, short), _LONGEST_ROLL), short)
    else:
        fitting = (size[0] / scale - around[0]) / _LEAST_PIXELS_AN_HOUR
        times = _times(drawing, span, paper.hours, next((h for h in _USUAL_HOURS if h <= fitting), 3))
    strips = min(math.ceil((len(rows) - 1) * _ROOM_A_STATION / height), len(rows) - 1)
    if (count := len(times) * strips) > MOST_PAGES:
        raise _too_many(count)
    cuts = [rows[round(strip * (len(rows) - 1) / strips)] for strip in range(strips + 1)]
    corridor = _respaced(drawing.corridor, cuts, height)
    at = corridor.offsets
    spans = [Span(*time, at[top], at[bottom]) for top, bottom in pairwise(cuts) for time in times]
    return Spread(size, scale, corridor, spans)


def _times(
    drawing: Drawing, span: Span | None, hours: float | None, most: float
) -> list[tuple[float, float]]:
    """Equal spans, which without a given one begin on a whole hour."""
    if span is not None and hours is None:
        return [span[:2]]
    start, end = drawing.time_span or drawing.whole[:2] if span is None else span[:2]
    if span is None:
        start = start // HOUR * HOUR
    total = max(end - start, 1)
    if (count := math.ceil(total / ((hours or most) * HOUR))) > MOST_PAGES:
        raise _too_many(count)
    step = hours * HOUR if hours else math.ceil(total / count / HOUR) * HOUR
    return [(start + page * step, start + (page + 1) * step) for page in range(math.ceil(total / step))]


def _rows_in(corridor: Corridor, span: Span | None) -> range:
    """The stations of the span, and one beyond any section that it cuts."""
    top, bottom = (0.0, 1.0) if span is None else span[2:]
    last = len(corridor.offsets) - 1
    first = max((row for row, at in enumerate(corridor.offsets[:-1]) if at <= top), default=0)
    return range(
        first, next((row for row in range(first + 1, last) if corridor.offsets[row] >= bottom), last) + 1
    )


def _respaced(corridor: Corridor, cuts: list[int], height: float) -> Corridor:
    """By distance still, except that stations too close for their names are moved apart."""
    gaps = [after - before for before, after in pairwise(corridor.offsets)]
    pixels = [2 * _LEAST_GAP] * len(gaps)  # for those that no page shows
    for top, bottom in pairwise(cuts):
        own = sorted(gaps[top:bottom])
        # Each gap that is held at the least leaves the others less.
        factor = min((height - held * _LEAST_GAP) / sum(own[held:]) for held in range(len(own)))
        pixels[top:bottom] = [max(gap * factor, _LEAST_GAP) for gap in gaps[top:bottom]]
    distances = list(accumulate(pixels, initial=0.0))
    return Corridor(corridor.stations, tuple(distance / distances[-1] for distance in distances))


def _too_many(count: int) -> InputError:
    problem = tr("The graph would take {count} pages; the most is {most}.", count=count, most=MOST_PAGES)
    return InputError(Fault(problem, tr("Put more hours on a page, or export a shorter time.")))
