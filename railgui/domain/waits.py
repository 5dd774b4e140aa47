"""Why trains wait.

A wait is time beyond the stop's dwell at a station, or beyond the run time on a section. It is
explained by asking what the train would meet without it, here and then further along its route.
"""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple, TypeVar

from railgui.domain.clock import format_minutes
from railgui.domain.corridors import directions
from railgui.domain.network import Network, Track
from railgui.domain.prayer_stops import mark_run
from railgui.domain.project import Project
from railgui.domain.text import tr, tr_noop
from railgui.domain.timetable import Pin, Run, Timetable

Key = TypeVar("Key")


class Cause(StrEnum):
    CROSSING = "crossing"
    OVERTAKING = "overtaking"
    FOLLOWING = "following"
    PRAYER = "prayer"
    PRAYER_WINDOW = "prayer_window"
    CLOSURE = "closure"
    FULL_STATION = "full_station"
    CONNECTION = "connection"
    FIXED_TIME = "fixed_time"
    MARGIN = "margin"

    @property
    def label(self) -> str:
        return tr(_TEXTS[self][0])


_TEXTS = {
    Cause.CROSSING: (tr_noop("Crossing"), tr_noop("{minutes} min to cross train {other}, which holds {place}.")),
    Cause.OVERTAKING: (tr_noop("Overtaking"), tr_noop("{minutes} min for train {other} to overtake and clear {place}.")),
    Cause.FOLLOWING: (tr_noop("Train ahead"), tr_noop("{minutes} min behind train {other}, which is ahead on {place}.")),
    Cause.PRAYER: (tr_noop("Prayer"), tr_noop("{minutes} min for the {other} prayer.")),
    Cause.PRAYER_WINDOW: (tr_noop("Prayer window"), tr_noop("{minutes} min for the {other} prayer window at {place}.")),
    Cause.CLOSURE: (tr_noop("Closure"), tr_noop("{minutes} min until the closure of {place} ends.")),
    Cause.FULL_STATION: (tr_noop("Full station"), tr_noop("{minutes} min because {place} is full until train {other} leaves.")),
    Cause.CONNECTION: (tr_noop("Connection"), tr_noop("{minutes} min for passengers from train {other} at {place}.")),
    Cause.FIXED_TIME: (tr_noop("Fixed time"), tr_noop("{minutes} min to keep a pinned time or the arrival window at {place}.")),
    Cause.MARGIN: (tr_noop("Margin"), tr_noop("{minutes} min of margin: nothing holds it.")),
}  # fmt: skip


@dataclass(frozen=True)
class Wait:
    """A stretch of waiting with one cause. A long wait may be several of these in a row."""

    train: str
    position: int  # the call at which it waits, or after which it runs slowly
    station: str
    start: int
    end: int
    cause: Cause
    place: tuple[str, ...]  # where the cause lies: a station, or the two ends of a section
    other: str = ""  # the other train, or the prayer
    running: bool = False  # spent by running slowly and not by standing

    @property
    def seconds(self) -> int:
        return self.end - self.start

    def reason(self, network: Network) -> str:
        other = tr(self.other) if self.cause in (Cause.PRAYER, Cause.PRAYER_WINDOW) else self.other
        place = "–".join(map(network.name, self.place))
        return tr(_TEXTS[self.cause][1], minutes=format_minutes(self.seconds), other=other, place=place)


class _Obstacle(NamedTuple):
    slack: int  # how much earlier the train could be before meeting it
    cause: Cause
    place: tuple[str, ...]
    other: str = ""


class _Passage(NamedTuple):
    leaves: int
    enters: int
    train: str
    towards: str
    arrived: int  # at the station where it enters the section


class WaitExplainer:
    """Indexes a timetable once, to answer for any of its calls."""

    def __init__(self, project: Project, timetable: Timetable | None = None) -> None:
        self._project, self._network = project, project.network
        self._timetable = project.timetable if timetable is None else timetable
        self._journeys = project.journeys_in(self._timetable)
        self._passages: dict[Track, list[_Passage]] = defaultdict(list)
        self._stays: dict[str, list[tuple[int, int, str]]] = defaultdict(list)  # departure, arrival, train
        for name, run in self._timetable.movements():
            for here, there in pairwise(run):
                if track := self._network.tracks.get((here.station, there.station)):
                    passage = _Passage(there.arrival, here.departure, name, there.station, here.arrival)
                    self._passages[track].append(passage)
            for call in run[1:-1]:
                self._stays[call.station].append((call.departure, call.arrival, name))
        for passages in self._passages.values():
            passages.sort()
        for stays in self._stays.values():
            stays.sort()
        self._longest_stay = {
            code: max(leaves - arrives for leaves, arrives, _ in stays) for code, stays in self._stays.items()
        }

    def of_train(self, train: str) -> list[Wait]:
        """Every wait on the way. A late start is none: it does not lengthen the trip."""
        run = self._run(train)
        found: list[Wait] = []
        for position in range(len(run) - 1):
            if position:
                found += self._standing(train, run, position)
            found += self._running(train, run, position)
        return found

    def at(self, train: str, position: int, running: bool = False) -> list[Wait]:
        """The wait at a call, or on the section after it. At the origin it counts from the earliest departure."""
        run = self._run(train)
        if not 0 <= position < len(run) - 1:
            return []
        return list((self._running if running else self._standing)(train, run, position))

    def answer(self, train: str, position: int, running: bool = False) -> list[str]:
        """In sentences: why is this train waiting here?"""
        waits = self.at(train, position, running)
        reasons = [wait.reason(self._network) for wait in waits]
        if not running and self._run(train) and (dwell := self._journeys[train].dwell[position]):
            taken = min(dwell, self._timetable.runs[train][position].dwell)
            text = tr("{minutes} min for its booked stop.")
            if self._run(train)[position].prayer:
                text = tr("{minutes} min for its booked stop, which counts towards the prayer.")
            reasons.insert(0, text.format(minutes=format_minutes(taken)))
        return reasons

    def _run(self, train: str) -> Run:
        run, journey = self._timetable.runs.get(train, ()), self._journeys.get(train)
        if journey is None or journey.stations != tuple(call.station for call in run):
            return ()
        return mark_run(self._project.railway, train, run)

    def _standing(self, train: str, run: Run, position: int) -> Iterator[Wait]:
        call, journey = run[position], self._journeys[train]
        ready = call.arrival + journey.dwell[position] if position else journey.train.earliest_departure
        if call.prayer:
            station = self._network.stations[call.station]
            prayed = call.arrival + self._project.railway.prayers.stop_seconds(station)
            if prayed > ready:
                yield Wait(
                    train, position, call.station, ready, prayed, Cause.PRAYER, (call.station,), call.prayer
                )
                ready = prayed
        yield from self._shared_out(train, run, position, ready, call.departure, running=False)

    def _running(self, train: str, run: Run, position: int) -> Iterator[Wait]:
        ready = run[position].departure + self._journeys[train].run[position]
        return self._shared_out(train, run, position, ready, run[position + 1].arrival, running=True)

    def _shared_out(
        self, train: str, run: Run, position: int, start: int, end: int, running: bool
    ) -> Iterator[Wait]:
        """Give each obstacle, nearest first, the part of the wait that those before it do not explain."""
        station = run[position].station
        for event in range(2 * position + 1 + running, 2 * len(run) - 1):
            if start >= end:
                return
            find = self._on_leaving if event % 2 else self._on_arriving
            for slack, cause, place, other in sorted(find(train, run, event // 2, end - start), reverse=True):
                if (until := end - max(slack, 0)) > start:
                    yield Wait(train, position, station, start, until, cause, place, other, running)
                    start = until
        if start < end:
            place = (station, run[position + 1].station) if running else (station,)
            yield Wait(train, position, station, start, end, Cause.MARGIN, place, "", running)

    def _on_leaving(self, train: str, run: Run, position: int, within: int) -> Iterator[_Obstacle]:
        call, after = run[position], run[position + 1]
        leg, time = (call.station, after.station), call.departure
        section, stations = self._network.section(*leg), self._network.stations
        headway = stations[call.station].departure_headway
        for other in self._ahead(train, run, position, time - within - max(section.clearance, headway)):
            same_way = other.towards == after.station
            follows = same_way and section.signalling == "headway"
            free = other.enters + headway if follows else other.leaves + section.clearance
            overtakes = position > 0 and other.arrived > call.arrival
            cause = Cause.CROSSING if not same_way else Cause.OVERTAKING if overtakes else Cause.FOLLOWING
            yield _Obstacle(time - free, cause, leg, other.train)
        for _, ends in self._project.railway.closed.get(leg, ()):
            if ends <= time:
                yield _Obstacle(time - ends, Cause.CLOSURE, leg)
        for link in self._project.connections:
            if (link.train, link.station) == (train, call.station):
                for feeder in self._timetable.runs.get(link.feeder, ())[1:]:
                    if feeder.station == call.station and feeder.arrival <= time:
                        slack = time - feeder.arrival - link.transfer
                        yield _Obstacle(slack, Cause.CONNECTION, leg[:1], link.feeder)
        if position == 0 and self._journeys[train].train.prays:
            calendar = self._project.railway.prayers
            for prayer in calendar.between(time - within, time):
                window = prayer.windows.get(call.station)
                if window and calendar.exempt_if_leaving_from(window) == time:
                    yield _Obstacle(0, Cause.PRAYER_WINDOW, leg[:1], prayer.prayer)
        if Pin.DEPARTURE in call.pinned:
            yield _Obstacle(0, Cause.FIXED_TIME, leg[:1])

    def _on_arriving(self, train: str, run: Run, position: int, within: int) -> Iterator[_Obstacle]:
        before, call = run[position - 1], run[position]
        leg, time, here = (before.station, call.station), call.arrival, (call.station,)
        station = self._network.stations[call.station]
        if self._network.section(*leg).signalling == "headway":
            for other in self._ahead(train, run, position - 1, time - within - station.arrival_headway):
                if other.towards == call.station:
                    slack = time - other.leaves - station.arrival_headway
                    yield _Obstacle(slack, Cause.FOLLOWING, leg, other.train)
        if position == len(run) - 1:
            if (earliest := self._journeys[train].train.earliest_arrival) is not None:
                yield _Obstacle(time - earliest, Cause.FIXED_TIME, here)
        elif station.tracks is not None:
            stays = self._stays[call.station]
            last = bisect_left(stays, (time + self._longest_stay[call.station],))
            near = [stay for stay in stays[bisect_left(stays, (time - within,)) : last] if stay[2] != train]
            for moment, _, name in near:
                if moment < time and sum(came <= moment <= left for left, came, _ in near) >= station.tracks:
                    yield _Obstacle(time - moment - 1, Cause.FULL_STATION, here, name)
        if call.prayer:
            for prayer in self._project.railway.prayers.between(time, time):
                if prayer.prayer == call.prayer and call.station in prayer.windows:
                    slack = time - prayer.windows[call.station][0]
                    yield _Obstacle(slack, Cause.PRAYER_WINDOW, here, call.prayer)
        if Pin.ARRIVAL in call.pinned:
            yield _Obstacle(0, Cause.FIXED_TIME, here)

    def _ahead(self, train: str, run: Run, position: int, since: int) -> list[_Passage]:
        """Those that use the track after a call before this train, and leave it after `since`."""
        call, after = run[position], run[position + 1]
        passages = self._passages[self._network.tracks[call.station, after.station]]
        near = passages[bisect_left(passages, (since,)) : bisect_left(passages, (after.arrival + 1,))]
        return [other for other in near if other.train != train and other.enters <= call.departure]


def all_waits(project: Project, timetable: Timetable | None = None) -> list[Wait]:
    """In a valid timetable these add up to the lost time, before weighting by priority."""
    explainer = WaitExplainer(project, timetable)
    return [wait for train in project.journeys for wait in explainer.of_train(train)]


def waiting_by_train(waits: Iterable[Wait]) -> dict[str, Counter[Cause]]:
    """Seconds by cause, as in the next two; `.total()` adds the causes up."""
    return _summed((wait.train, wait) for wait in waits)


def waiting_by_direction(project: Project, waits: Iterable[Wait]) -> dict[str, Counter[Cause]]:
    direction = directions(project)
    return _summed((direction[wait.train], wait) for wait in waits)


def waiting_by_section(project: Project, waits: Iterable[Wait]) -> dict[tuple[str, str], Counter[Cause]]:
    """By the (from, to) of the section that causes the wait. Waits caused at a station are left out."""
    on_sections = ((project.network.section(*wait.place), wait) for wait in waits if len(wait.place) == 2)
    return _summed(((section.start, section.end), wait) for section, wait in on_sections)


def _summed(waits: Iterable[tuple[Key, Wait]]) -> dict[Key, Counter[Cause]]:
    sums: dict[Key, Counter[Cause]] = {}
    for key, wait in waits:
        sums.setdefault(key, Counter())[wait.cause] += wait.seconds
    return sums
