"""Runs as line segments on a corridor, in arrays, so that drawing and pointing need no loop over calls."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF

from railgui.domain.corridors import Corridor, Route
from railgui.domain.drags import event_times
from railgui.domain.timetable import Run
from railgui.ui.graph.frame import Floats, Frame

Indices = NDArray[np.intp]


class Hit(NamedTuple):
    train: str
    position: int  # the call that the segment stands at or leaves
    running: bool
    nearest: int  # the call nearest to the pointer
    distance: float


class Traces:
    """Events are numbered as in the event graph. Segment e leads from event e to the next."""

    def __init__(self, corridor: Corridor, movements: Iterable[tuple[str, Run]]) -> None:
        self.runs = {name: run for name, run in movements if run}
        self.names = list(self.runs)
        runs = self.runs.values()
        sizes = [2 * len(run) for run in runs]
        self.first_event = np.cumsum([0, *sizes])
        self.owner = np.repeat(np.arange(len(sizes)), sizes)
        times = np.array([time for run in runs for time in event_times(run)], float)
        placed = [_placement(corridor, tuple([call.station for call in run])) for run in runs]
        offsets = np.concatenate([np.empty((0, 2)), *placed])
        # Rows of (time, offset, time, offset); the offsets are NaN off the corridor.
        self.segments: Floats = np.column_stack((times, offsets[:, 0], np.roll(times, -1), offsets[:, 1]))
        self.on_corridor = ~np.isnan(offsets[:, 0])

    @cached_property
    def drawn(self) -> Indices:
        t0, d0, t1, d1 = self.segments.T
        return np.flatnonzero(self.on_corridor & ((t0 != t1) | (d0 != d1)))

    @cached_property
    def shown_names(self) -> list[str]:
        return [self.names[index] for index in np.unique(self.owner[self.drawn])]

    @cached_property
    def time_span(self) -> tuple[float, float] | None:
        times = self.segments[self.drawn][:, ::2]
        return (float(times.min()), float(times.max())) if times.size else None

    @cached_property
    def prayer_stops(self) -> Floats:
        calls = (call for run in self.runs.values() for call in run)
        events = np.array([2 * index for index, call in enumerate(calls) if call.prayer], int)
        return self.segments[events[self.on_corridor[events]]]

    @cached_property
    def pins(self) -> Floats:
        """Each pinned time, as a segment without length."""
        calls = enumerate(call for run in self.runs.values() for call in run)
        pinned = [(2 * index, call.pinned) for index, call in calls if call.pinned]
        points = [
            np.tile(self.segments[event, 2 * side : 2 * side + 2], 2)
            for event, pin in pinned
            for side in (0, 1)
            if pin & (1 << side) and self.on_corridor[event]
        ]
        return np.array(points).reshape(-1, 4)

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
        owner = self.owner[events[best]]
        position, running = divmod(int(events[best] - self.first_event[owner]), 2)
        nearest = position + int(running and along[best] > 0.5)
        return Hit(self.names[owner], position, bool(running), nearest, float(distance[best]))

    def delayed(self, delays: NDArray[np.int64]) -> Floats:
        """The segments that these delays, one for each event, would move."""
        after = np.roll(delays, -1)
        moved = np.flatnonzero(self.on_corridor & ((delays > 0) | (after > 0)))
        segments = self.segments[moved]
        segments[:, 0] += delays[moved]
        segments[:, 2] += after[moved]
        return segments[(segments[:, 0] != segments[:, 2]) | (segments[:, 1] != segments[:, 3])]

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
