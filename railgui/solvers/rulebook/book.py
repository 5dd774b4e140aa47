"""A project's places, numbered, with their gap tables; and what the rules ask of one movement."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import on_or_after
from railgui.domain.infrastructure import StationTrack
from railgui.domain.journeys import Journey, plain_journey
from railgui.domain.project import Project
from railgui.domain.railway import Railway
from railgui.domain.timetable import Call, Run, Timetable
from railgui.domain.trains import Train
from railgui.domain.works import Effect, Works
from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.arcs import NEVER, Flags, Integers
from railgui.solvers.rulebook.openings import Opening, openings
from railgui.solvers.rulebook.prayers import PrayerTable, prayer_table

PASSING, STANDING, PRAYING = range(3)  # columns of `Course.tracks`
NOWHERE = -1


class Route(NamedTuple):
    """By call, then by leg. A run that has left the network is NOWHERE there."""

    station: Integers
    section: Integers
    direction: Integers  # the kind of hold on the section,
    side: Integers  # and among the arrivals at its far end


@dataclass(frozen=True, eq=False)
class Course:
    """A train, a light move or a floating closure, with its own rules as arrays."""

    journey: Journey
    route: Route
    pinned: Run
    least: Integers  # by leg: the run time between two passes
    most: Integers
    starting: Integers  # by leg: added to the least after a stand,
    braking: Integers  # and before one
    stands: Flags  # by call: the train must stand, or standing costs it nothing
    tracks: Integers  # by call and use: a bit for each track that will do; 1 where they have no names
    closure: int | None = None  # the row of a floating closure

    @property
    def name(self) -> str:
        return self.journey.train.name


class Places:
    """What follows from the network alone."""

    def __init__(self, railway: Railway) -> None:
        network, step = railway.network, railway.settings.step
        self._network = network
        self.codes = list(network.stations)
        self.station_number = {code: number for number, code in enumerate(self.codes)}
        self.sections = list(dict.fromkeys(network.section(*leg) for leg in network.tracks))
        self.section_gaps = [gaps.section_gaps(network, section, step) for section in self.sections]
        self.arrival_gaps = [gaps.arrival_gaps(network, code, step) for code in self.codes]
        self.reuse = np.array([gaps.track_reuse(at, step) for at in network.stations.values()], np.int64)
        # The plainest track comes first, so that the first one that will do leaves the better ones free.
        self.named: list[list[StationTrack]] = [
            sorted(
                network.station_tracks.get(code, {}).values(),
                key=lambda track: (track.platform, track.length_m or math.inf),
            )
            for code in self.codes
        ]
        # How many trains a station holds, or each of its tracks where they have names.
        self.capacity = np.array(
            [
                1 if named else at.tracks or NEVER
                for at, named in zip(network.stations.values(), self.named, strict=True)
            ],
            np.int64,
        )
        self._legs = {
            leg: (number, direction, list(network.neighbours[leg[1]]).index(leg[0]))
            for number, section in enumerate(self.sections)
            for direction, leg in enumerate(((section.start, section.end), (section.end, section.start)))
        }
        self._routes: dict[tuple[str, ...], Route] = {}

    @cached_property
    def longest_gap(self) -> int:
        tables = (*self.section_gaps, *(table for table in self.arrival_gaps if table is not None))
        return max(
            [int(self.reuse.max(initial=1)), *(int(table[..., : gaps.CAUSE].max()) for table in tables)]
        )

    def route(self, codes: tuple[str, ...]) -> Route:
        if codes not in self._routes:
            legs = np.array([self._legs.get(leg, (NOWHERE, 0, 0)) for leg in pairwise(codes)], np.int64)
            stations = np.array([self.station_number.get(code, NOWHERE) for code in codes], np.int64)
            self._routes[codes] = Route(stations, *legs.reshape(-1, 3).T)
        return self._routes[codes]

    def track_number(self, call: Call) -> int:
        """0 where tracks have no names; NOWHERE for a call that lacks its named track."""
        if call.station not in self._network.station_tracks:
            return 0
        names = [track.name for track in self.named[self.station_number[call.station]]]
        return names.index(call.track) if call.track in names else NOWHERE

    def track_name(self, station: int, number: int) -> str | None:
        return self.named[station][number].name if self.named[station] else None


places_of = lru_cache(maxsize=4)(Places)


class Rulebook:
    """The floating closures in the rows `placing` are movements for a solver to time; the others stay where they are."""

    def __init__(self, project: Project, works: Works | None = None, placing: Iterable[int] = ()) -> None:
        self.project, self.railway = project, project.railway
        self.places, self.cycle, self.step = (
            places_of(self.railway),
            self.railway.cycle,
            project.settings.step,
        )
        unplaced = dict.fromkeys(placing)
        self.works = (self.railway.works if works is None else works).with_placed(unplaced)
        self.floating = [self._closure_course(row) for row in unplaced]
        self._prayers = prayer_table(self.railway, 0, -NEVER)

    def course(self, journey: Journey, pinned: Run | None = None) -> Course:
        """Pins are those of the project's timetable unless given."""
        if pinned is None:
            pinned = self.project.timetable.runs.get(journey.train.name, ())
        route = self.places.route(journey.stations)
        least, slowest, starting, braking = np.array(
            (journey.run, journey.slowest, journey.starting, journey.braking), np.int64
        )
        tracks = self._tracks(journey, route, pinned)
        stands = np.ones(len(tracks), np.bool_)
        stands[1:-1] = (starting[1:] + braking[:-1] == 0) & (tracks[:, PASSING] == tracks[:, STANDING])[1:-1]
        stands[list(journey.stops)] = True
        return Course(
            journey, route, pinned, least, slowest + starting + braking, starting, braking, stands, tracks
        )

    def course_as_run(self, name: str, run: Run, *, fixed: bool = False) -> Course:
        """For a light move, or a run that has left its route: it keeps its run times and, if `fixed`, stays near its times."""
        codes, days = tuple(call.station for call in run), self.railway.days_of(name)
        times = tuple(there.arrival - here.departure for here, there in pairwise(run))
        train, none = Train(name, codes[0], codes[-1], -NEVER // 2, NEVER // 2), (0,) * len(times)
        if fixed:
            leaves, arrives = run[0].departure, run[-1].arrival
            train = Train(name, codes[0], codes[-1], leaves - self.step, arrives)
        return self.course(
            Journey(train, codes, (), times, times, times, (0, *none), frozenset(), none, none, days), ()
        )

    def openings(self, course: Course, position: int, start: int, end: int) -> list[Opening]:
        if course.closure is not None:
            return [Opening()]
        return openings(self.works, self.step, course.journey, position, start, end)

    def legs_with_works(self, course: Course) -> list[int]:
        legs = enumerate(pairwise(course.journey.stations)) if self.works and course.closure is None else ()
        return [position for position, leg in legs if self.works.on(leg)]

    def prayers(self, start: int, end: int) -> PrayerTable:
        """A table that holds at least the prayers between these times, and all that it held before."""
        first, last = self._prayers.span
        if start < first or end > last:
            span = (start, end) if first > last else (min(start, first), max(end, last))
            self._prayers = prayer_table(self.railway, *span)
        return self._prayers

    def prayer_rooms(self, course: Course) -> list[int]:
        """The positions at which the train could stop to pray."""
        stations, codes = self.railway.network.stations, course.journey.stations
        return [
            at
            for at in range(1, len(codes) - 1)
            if stations[codes[at]].prayer_room and course.tracks[at, PRAYING]
        ]

    def closes_one_track(self, course: Course) -> bool:
        row = course.closure
        return row is not None and self.works.effect_of(self.works.closures[row]) is Effect.ONE_TRACK

    def timetable(self, timed: Iterable[tuple[Course, Sequence[list[int]]]]) -> Timetable:
        """From each course's arrivals, departures and numbers of tracks."""
        runs, placed = {}, {}
        for course, (arrivals, departures, tracks) in timed:
            if course.closure is None:
                runs[course.name] = self.run(course.route.station.tolist(), arrivals, departures, tracks)
            else:
                placed[course.closure] = departures[0]
        settled = {row: time for row, time in self.works.placed.items() if time is not None}
        return Timetable(runs, placed=settled | placed)

    def run(self, stations: list[int], arrivals: list[int], departures: list[int], tracks: list[int]) -> Run:
        arrivals[0], departures[-1] = departures[0], arrivals[-1]
        calls = list(map(Call, map(self.places.codes.__getitem__, stations), arrivals, departures))
        for at in range(1, len(calls) - 1) if self.railway.network.station_tracks else ():
            calls[at] = calls[at]._replace(track=self.places.track_name(stations[at], tracks[at]))
        return tuple(calls)

    def _tracks(self, journey: Journey, route: Route, pinned: Run) -> Integers:
        train, tracks = journey.train, np.ones((len(route.station), 3), np.int64)
        for at in range(1, len(tracks) - 1) if self.railway.network.station_tracks else ():
            if route.station[at] == NOWHERE or not (named := self.places.named[route.station[at]]):
                continue
            kept = (
                pinned[at].kept_track
                if at < len(pinned) and pinned[at].station == journey.stations[at]
                else None
            )
            allowed = _bits(track.name == kept for track in named) or _bits(True for _ in named)
            long_enough = allowed & _bits(
                (train.length_m or 0) <= (track.length_m or math.inf) for track in named
            )
            platform = long_enough & _bits(track.platform for track in named)
            tracks[at] = (
                allowed,
                platform if train.passengers and at in journey.stops else long_enough,
                platform,
            )
        return tracks

    def _closure_course(self, row: int) -> Course:
        closure = self.works.closures[row]
        seconds, ends = closure.duration or 0, (closure.start, closure.end)
        # No train can have this name, which holds a character that a cell cannot.
        train = Train(f"\0{row}", *ends, closure.begins, closure.ends - seconds, priority=0)
        days, run = self.cycle.days(closure.days), (on_or_after(seconds, self.step),)
        course = self.course(plain_journey(self.railway.network, train, ends, run, days), ())
        route = course.route._replace(direction=np.array([gaps.WORKS]))
        return replace(course, route=route, closure=row)


def _bits(flags: Iterable[bool]) -> int:
    return sum(flag << number for number, flag in enumerate(flags))
