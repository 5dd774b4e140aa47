"""Runs as line segments on a corridor, in arrays, so that drawing and pointing need no loop over calls."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import QPointF

from railgui.domain.corridors import Corridor, Route
from railgui.domain.drags import event_times
from railgui.domain.timetable import Call, Run
from railgui.ui.graph.frame import Floats, Frame

Indices = NDArray[np.intp]


class Hit(NamedTuple):
    train: str
    position: int  # the call that the segment stands at or leaves
    running: bool
    nearest: int  # the call nearest to the pointer
    distance: float
    shift: int = 0  # from the train's own times to those of the line that was hit


class Traces:
    """A train has a line for each of its `shifts`. Segment e leads from event e of the lines to the next."""

    def __init__(
        self,
        corridor: Corridor,
        movements: Iterable[tuple[str, Run]],
        shifts: Callable[[str, Run], Sequence[int]] = lambda name, run: (0,),
    ) -> None:
        self.runs = {name: run for name, run in movements if run}
        self.names = list(self.runs)
        runs = self.runs.values()
        times = np.array([time for run in runs for time in event_times(run)], float)
        placed = [_placement(corridor, tuple([call.station for call in run])) for run in runs]
        offsets = np.concatenate([np.empty((0, 2)), *placed])
        once = np.column_stack((times, offsets[:, 0], np.roll(times, -1), offsets[:, 1]))
        lines = [(owner, by) for owner, pair in enumerate(self.runs.items()) for by in shifts(*pair)]
        owners, self.shifts = np.array(lines, int).reshape(-1, 2).T
        sizes = np.array([2 * len(run) for run in runs], int)
        self.first_event = np.cumsum([0, *sizes[owners]])  # by line
        self.line = np.repeat(np.arange(len(lines)), sizes[owners])
        self.owner = owners[self.line]
        # Each event's number in the event graph, where a train has one run.
        ahead = self.first_event[:-1] - (np.cumsum(sizes) - sizes)[owners]
        self._source = np.arange(len(self.line)) - ahead[self.line]
        # Rows of (time, offset, time, offset); the offsets are NaN off the corridor.
        self.segments: Floats = once[self._source]
        self.segments[:, ::2] += self.shifts[self.line, None]
        self.on_corridor = ~np.isnan(self.segments[:, 1])

    def events_of(self, line: int) -> slice:
        return slice(self.first_event[line], self.first_event[line + 1])

    @cached_property
    def drawn(self) -> Indices:
        t0, d0, t1, d1 = self.segments.T
        return np.flatnonzero(self.on_corridor & ((t0 != t1) | (d0 != d1)))

    @cached_property
    def shown_names(self) -> list[str]:
        return [self.names[index] for index in np.unique(self.owner[self.drawn])]

    @cached_property
    def prayer_stops(self) -> Floats:
        return self.segments[self._stands_with([bool(call.prayer) for call in self._calls])]

    @cached_property
    def pins(self) -> Floats:
        """Each pinned time, as a segment without length."""
        pinned = np.array([int(call.pinned) for call in self._calls], int)
        arrivals, departures = (self.segments[self._stands_with(pinned & side > 0)] for side in (1, 2))
        return np.tile(np.vstack((arrivals[:, :2], departures[:, 2:])), 2)

    def visible(self, frame: Frame) -> Indices:
        return self.drawn[frame.shows(self._drawn_segments)]

    def hit(self, frame: Frame, point: QPointF, reach: float) -> Hit | None:
        """The segment nearest to the pointer. A stand wins over the runs that end in it."""
        times = self._drawn_segments[:, ::2]
        early, late = frame.time(point.x() - reach), frame.time(point.x() + reach)
        events = self.drawn[
            (np.maximum(times[:, 0], times[:, 1]) >= early) & (np.minimum(times[:, 0], times[:, 1]) <= late)
        ]
        if not events.size:
            return None
        x0, y0, x1, y1 = frame.pixels(self.segments[events]).T
        dx, dy, px, py = x1 - x0, y1 - y0, point.x() - x0, point.y() - y0
        along = np.clip((px * dx + py * dy) / (dx * dx + dy * dy), 0, 1)
        distance = np.hypot(px - along * dx, py - along * dy)
        best = int(np.argmin(distance + events % 2))
        if distance[best] > reach:
            return None
        line, name = self.line[events[best]], self.names[self.owner[events[best]]]
        position, running = divmod(int(events[best] - self.first_event[line]), 2)
        nearest = position + int(running and along[best] > 0.5)
        return Hit(name, position, bool(running), nearest, float(distance[best]), int(self.shifts[line]))

    def delayed(self, delays: NDArray[np.int64]) -> Floats:
        """The segments that these delays, one for each event of the event graph, would move."""
        delays = delays[self._source]
        after = np.roll(delays, -1)
        moved = np.flatnonzero(self.on_corridor & ((delays > 0) | (after > 0)))
        segments = self.segments[moved]
        segments[:, 0] += delays[moved]
        segments[:, 2] += after[moved]
        return segments[(segments[:, 0] != segments[:, 2]) | (segments[:, 1] != segments[:, 3])]

    def _stands_with(self, marked: ArrayLike) -> Indices:
        """The segments at the calls that are marked."""
        stands = 2 * np.flatnonzero(np.asarray(marked, bool)[self._source[::2] // 2])
        return stands[self.on_corridor[stands]]

    @cached_property
    def _calls(self) -> list[Call]:
        return [call for run in self.runs.values() for call in run]

    @cached_property
    def _drawn_segments(self) -> Floats:
        return np.asfortranarray(self.segments[self.drawn])


@lru_cache(maxsize=2048)
def _placement(corridor: Corridor, stations: Route) -> Floats:
    """The offsets at both ends of each segment. A stand is drawn where a drawn section touches it."""
    offsets = np.full((2 * len(stations), 2), np.nan)
    for position, leg in enumerate(pairwise(stations)):
        if rows := corridor.rows.get(leg):
            start, end = corridor.offsets[rows[0]], corridor.offsets[rows[1]]
            offsets[2 * position : 2 * position + 3] = (start, start), (start, end), (end, end)
    return offsets
