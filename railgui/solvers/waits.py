"""Why trains wait: the causes of the arcs and bounds that their times are held against.

A wait is time beyond the stop's dwell at a station, or beyond free running on a section. It is
explained by asking what the train would meet without it, here and then further along its route.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import DAY, format_minutes
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.waits import Cause, Wait
from railgui.solvers.rulebook.arcs import ArcKind, Arcs
from railgui.solvers.rulebook.chosen import Chosen

_LOOK_BACK = 6  # trains; one long wait may be for several in a row
_CAUSES = {
    ArcKind.CROSSING: Cause.CROSSING,
    ArcKind.FOLLOWING: Cause.FOLLOWING,
    ArcKind.INTERVAL: Cause.INTERVAL,
    ArcKind.STATION: Cause.FULL_STATION,
    ArcKind.CONNECTION: Cause.CONNECTION,
    ArcKind.WINDOW: Cause.FIXED_TIME,
    ArcKind.WORKS: Cause.CLOSURE,
    ArcKind.PRAYER: Cause.PRAYER_WINDOW,
    ArcKind.TURNAROUND: Cause.TURNAROUND,
    ArcKind.AVAILABILITY: Cause.AVAILABILITY,
}


class _Obstacle(NamedTuple):
    slack: int  # how much earlier the train could be before meeting it
    cause: Cause
    place: tuple[str, ...]
    other: str = ""


class WaitExplainer:
    """Indexes a timetable once, to answer for any of its calls."""

    def __init__(self, project: Project, timetable: Timetable | None = None) -> None:
        self._network, self._prayers = project.network, project.railway.prayers
        chosen = self._chosen = Chosen(
            project, mark_prayers(project, project.timetable if timetable is None else timetable)
        )
        blocks = list(chosen.arcs_between_trains(_LOOK_BACK))
        self._places = [place for place, _ in blocks]
        self._arcs = Arcs.of(*(arcs for _, arcs in blocks))
        self._place = np.repeat(np.arange(len(blocks)), [len(arcs) for _, arcs in blocks])
        self._slack = chosen.times[self._arcs.head] - chosen.times[self._arcs.tail] - self._arcs.lag
        self._by_head = np.argsort(self._arcs.head, kind="stable")
        self._first_into = np.searchsorted(self._arcs.head[self._by_head], np.arange(len(chosen.times) + 1))
        self._least_runs = chosen.model.least_runs(chosen.stands)

    def of_train(self, train: str) -> list[Wait]:
        """Every wait on the way. A late start is none: it does not lengthen the trip."""
        found: list[Wait] = []
        for position in range(self._legs(train)):
            if position:
                found += self._standing(train, position)
            found += self._running(train, position)
        return found

    def at(self, train: str, position: int, running: bool = False) -> list[Wait]:
        """The wait at a call, or on the section after it. At the origin it counts from the earliest departure."""
        if not 0 <= position < self._legs(train):
            return []
        return list((self._running if running else self._standing)(train, position))

    def answer(self, train: str, position: int, running: bool = False) -> list[str]:
        """In sentences: why is this train waiting here?"""
        reasons = [wait.reason(self._network) for wait in self.at(train, position, running)]
        if running or position >= self._legs(train):
            return reasons
        call = self._chosen.runs[train][position]
        if dwell := int(self._chosen.model.dwell[self._number(train, position)]):
            text = tr("{minutes} min for its booked stop.")
            if call.prayer:
                text = tr("{minutes} min for its booked stop, which counts towards the prayer.")
            reasons.insert(0, text.format(minutes=format_minutes(min(dwell, call.dwell))))
        return reasons

    def _legs(self, train: str) -> int:
        return len(self._chosen.runs[train]) - 1 if train in self._chosen.on_route else 0

    def _number(self, train: str, position: int) -> int:
        return self._chosen.model.first_event[train] // 2 + position

    def _standing(self, train: str, position: int) -> Iterator[Wait]:
        chosen, number = self._chosen, self._number(train, position)
        call, journey = chosen.calls[number], chosen.model.course_at(2 * number).journey
        booked, ready = call.arrival + journey.dwell[position], call.arrival + int(chosen.dwells[number])
        if ready > booked:
            yield Wait(
                train, position, call.station, booked, ready, Cause.PRAYER, (call.station,), call.prayer or ""
            )
        start = ready if position else journey.train.earliest_departure
        yield from self._shared_out(train, position, start, call.departure, running=False)

    def _running(self, train: str, position: int) -> Iterator[Wait]:
        chosen, number = self._chosen, self._number(train, position)
        here, there = chosen.calls[number : number + 2]
        ready = here.departure + chosen.model.course_at(2 * number).journey.free_runs[position]
        stood = here.departure + int(self._least_runs[number])
        for cause, until in ((Cause.STANDING, stood), (Cause.RESTRICTION, stood + int(chosen.extra[number]))):
            if (until := min(until, there.arrival)) > ready:
                yield Wait(
                    train,
                    position,
                    here.station,
                    ready,
                    until,
                    cause,
                    (here.station, there.station),
                    "",
                    True,
                )
                ready = until
        yield from self._shared_out(train, position, ready, there.arrival, running=True)

    def _shared_out(self, train: str, position: int, start: int, end: int, running: bool) -> Iterator[Wait]:
        """Give each obstacle, nearest first, the part of the wait that those before it do not explain."""
        run, first = self._chosen.runs[train], self._chosen.model.first_event[train]
        station = run[position].station
        for event in range(first + 2 * position + 1 + running, first + 2 * len(run) - 1):
            if start >= end:
                return
            for slack, cause, place, other in sorted(
                self._obstacles(event, event == first + 1), reverse=True
            ):
                if (until := end - max(slack, 0)) > start:
                    yield Wait(train, position, station, start, until, cause, place, other, running)
                    start = until
        if start < end:
            place = (station, run[position + 1].station) if running else (station,)
            yield Wait(train, position, station, start, end, Cause.MARGIN, place, "", running)

    def _obstacles(self, event: int, at_origin: bool) -> Iterator[_Obstacle]:
        chosen, arcs = self._chosen, self._arcs
        call, time = chosen.calls[event // 2], int(chosen.times[event])
        leg = tuple(each.station for each in chosen.calls[(event - 1) // 2 : (event + 3) // 2])
        for arc in self._by_head[self._first_into[event] : self._first_into[event + 1]].tolist():
            cause, tail, place = _CAUSES[arcs.kind[arc]], int(arcs.tail[arc]), self._places[self._place[arc]]
            if cause is Cause.FOLLOWING and event % 2 and not at_origin:
                arrived = chosen.times[tail - 1 if tail % 2 else tail - 2] + arcs.lag[arc] // DAY * DAY
                cause = Cause.OVERTAKING if arrived > call.arrival else cause
            other = chosen.model.course_at(tail).name
            yield _Obstacle(int(self._slack[arc]), cause, leg if len(place) == 2 else place, other)
        cause, bound = _CAUSES[chosen.limits.cause[event]], int(chosen.limits.low[event])
        prayer = call.prayer or ""
        if cause is Cause.PRAYER_WINDOW and at_origin:
            times = self._prayers.between(bound - DAY, bound)
            prayer = min(times, key=lambda each: abs(each.exempt_leaving_from(call.station) - bound)).prayer
        place = leg if cause is Cause.CLOSURE else (call.station,)
        yield _Obstacle(time - bound, cause, place, prayer if cause is Cause.PRAYER_WINDOW else "")


def all_waits(project: Project, timetable: Timetable | None = None) -> list[Wait]:
    """In a valid timetable these add up to the lost time, before weighting by priority."""
    explainer = WaitExplainer(project, timetable)
    return [wait for train in project.journeys for wait in explainer.of_train(train)]
