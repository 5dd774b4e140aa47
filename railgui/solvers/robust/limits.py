"""What each train's own rules allow its planned times, once its prayers and closures are decided."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Pin, Run
from railgui.solvers.events import ArcKind, EventGraph, Integers, push_times


@dataclass(frozen=True)
class Precedences:
    """Each head comes at least `lag` after its tail; a negative lag caps a duration."""

    tail: Integers
    head: Integers
    lag: Integers

    def earliest(self, low: Integers) -> Integers:
        """The least times from `low` on. Some solution must exist."""
        times = low.copy()
        for _ in range(len(times) + 1):
            before = times.copy()
            push_times(times, self.tail, self.head, self.lag)
            if np.array_equal(times, before):
                break
        return times

    def latest(self, high: Integers) -> Integers:
        backwards = Precedences(self.head[::-1].copy(), self.tail[::-1].copy(), self.lag[::-1].copy())
        return -backwards.earliest(-high)


@dataclass(frozen=True)
class Limits:
    """By event. They hold for any order of the trains."""

    low: Integers
    high: Integers
    caps: Precedences  # slowest run times and longest trips

    def with_arcs(self, graph: EventGraph, own_only: bool = False) -> Precedences:
        kept = graph.kind <= (ArcKind.DWELL if own_only else max(ArcKind))
        return Precedences(
            np.concatenate([graph.tail[kept], self.caps.tail]),
            np.concatenate([graph.head[kept], self.caps.head]),
            np.concatenate([graph.lag[kept], self.caps.lag]),
        )


def limits_of(project: Project, graph: EventGraph) -> Limits:
    """The graph's timetable must be valid: each train keeps its way of meeting each prayer and closure."""
    low, high = graph.planned - DAY, graph.planned + DAY
    caps: list[tuple[int, int, int]] = []
    for name, run in graph.timetable.runs.items():
        journey, first = project.journeys[name], graph.first_event[name]
        span = slice(first, first + 2 * len(run))
        own = _TrainLimits(project, journey, run, low[span], high[span])
        own.windows()
        own.pins()
        own.closures()
        if journey.train.prays:
            own.prayers()
        arrives = span.stop - 2
        caps.append((arrives + 1, arrives, 0))
        caps += [
            (first + 2 * at + 2, first + 2 * at + 1, -slowest) for at, slowest in enumerate(journey.slowest)
        ][::-1]
        if journey.train.max_trip is not None:
            caps.append((arrives, first + 1, -journey.train.max_trip))
        caps.append((first + 1, first, 0))
    limits = Limits(low, high, Precedences(*np.array(caps, np.int64).reshape(-1, 3).T.copy()))
    alone = limits.with_arcs(graph, own_only=True)
    return Limits(alone.earliest(low), alone.latest(high), limits.caps)


@dataclass(frozen=True)
class _TrainLimits:
    """Narrows one train's share of the bounds: event 1 is its first departure, event -2 its last arrival."""

    project: Project
    journey: Journey
    run: Run
    low: Integers
    high: Integers

    def within(self, event: int, earliest: int | None = None, latest: int | None = None) -> None:
        if earliest is not None:
            self.low[event] = max(self.low[event], earliest)
        if latest is not None:
            self.high[event] = min(self.high[event], latest)

    def windows(self) -> None:
        train = self.journey.train
        self.within(1, train.earliest_departure, train.last_departure)
        self.within(-2, train.earliest_arrival, train.latest_arrival)

    def pins(self) -> None:
        pinned = self.project.timetable.runs.get(self.journey.train.name, ())
        for position, (call, fixed) in enumerate(zip(self.run, pinned, strict=False)):
            if call.station == fixed.station and Pin.ARRIVAL in fixed.pinned:
                self.within(2 * position, fixed.arrival, fixed.arrival)
            if call.station == fixed.station and Pin.DEPARTURE in fixed.pinned:
                self.within(2 * position + 1, fixed.departure, fixed.departure)

    def closures(self) -> None:
        for position, (here, there) in enumerate(pairwise(self.run)):
            for begins, ends in self.project.railway.closed.get((here.station, there.station), ()):
                if here.departure >= ends:
                    self.within(2 * position + 1, earliest=ends)
                else:
                    self.within(2 * position + 2, latest=begins)

    def prayers(self) -> None:
        calendar, stations = self.project.railway.prayers, self.project.network.stations
        first, last = self.run[0], self.run[-1]
        for time in calendar.between(int(self.low[1]), int(self.high[-2])):
            start, end = time.windows.get(first.station), time.windows.get(last.station)
            leaving = calendar.exempt_if_leaving_from(start) if start else time.span[1] + 1
            arriving = calendar.exempt_if_arriving_by(end) if end else time.span[0] - 1
            stops = [
                (position, window)
                for position, call in enumerate(self.run[1:-1], 1)
                if call.prayer
                and (window := time.windows.get(call.station))
                and window[0] <= call.arrival <= window[1]
                and stations[call.station].prayer_room
            ]
            if first.departure >= leaving:
                self.within(1, earliest=leaving)
            elif stops:
                self.within(2 * stops[0][0], *stops[0][1])
            else:
                self.within(-2, latest=arriving)
