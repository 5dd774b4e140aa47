"""Some movements as numbered events, with the arcs that always hold and the resources that they share."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import on_or_after
from railgui.domain.journeys import Journey
from railgui.domain.railway import Transfer
from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.arcs import NEVER, Arc, Flags, Integers
from railgui.solvers.rulebook.book import NOWHERE, Course, Rulebook


class Resource(NamedTuple):
    """Holds that keep the gaps of a table, whichever of two comes first."""

    place: tuple[str, ...]
    holds: Integers  # the event with which each begins
    kinds: Integers
    table: Integers
    ordered_by: int = gaps.ENTRY  # or EXIT


class StationTracks(NamedTuple):
    """No more stays at once than the capacity; where tracks have names, that is one on each."""

    station: int
    stays: Integers  # their arrivals
    capacity: int
    reuse: int
    named: int  # how many tracks have names


class Model:
    """Call k arrives at event 2k and leaves at event 2k + 1. One more event, the last, is the clock's zero.

    A leg has the number of the call that it leaves. In a timetable that repeats, an arc to another day's run
    has the days between them in its lag.
    """

    def __init__(self, book: Rulebook, courses: Sequence[Course]) -> None:
        self.book, self.courses = book, list(courses)
        sizes = [len(course.stands) for course in courses]
        starts = np.cumsum([0, *sizes])
        self.first_event = {course.name: 2 * int(at) for course, at in zip(courses, starts, strict=False)}
        self.zero = 2 * int(starts[-1])
        # By call.
        self.movement: Integers = np.repeat(np.arange(len(sizes)), sizes)
        self.days = np.array([course.journey.days for course in courses], np.int64)[self.movement]
        self.station = _joined([course.route.station for course in courses])
        self.dwell = _joined([course.journey.dwell for course in courses])
        self.stands: Flags = _joined([course.stands for course in courses]).astype(np.bool_)
        is_leg = np.ones(len(self.movement), np.bool_)
        is_leg[starts[1:] - 1] = False
        self.legs = np.flatnonzero(is_leg)
        self.on_the_way = np.flatnonzero(is_leg & np.roll(is_leg, 1))  # the calls between the two ends
        # By leg, and 0 at each destination.
        self.section, self.direction, self.side = (
            self._by_leg([getattr(course.route, field) for course in courses])
            for field in ("section", "direction", "side")
        )
        self.least, self.most, self.starting, self.braking = (
            self._by_leg([getattr(course, field) for course in courses])
            for field in ("least", "most", "starting", "braking")
        )

    def course_at(self, event: int) -> Course:
        return self.courses[self.movement[event // 2]]

    def events_of(self, course: Course) -> range:
        first = self.first_event[course.name]
        return range(first, first + 2 * len(course.stands))

    def least_runs(self, stands: Flags) -> Integers:
        """By leg, for trains that stand at these calls; restrictions come on top."""
        return self.least + self.starting * stands + self.braking * np.roll(stands, -1)

    def longest_trips(self) -> Iterator[Arc]:
        for course in self.courses:
            if (longest := course.journey.train.max_trip) is not None:
                events = self.events_of(course)
                yield Arc(events[-2], events[1], -(longest // self.book.step * self.book.step))

    def connections(self) -> Iterator[tuple[Transfer, Arc]]:
        courses = {course.name: course.journey for course in self.courses}
        for transfer in self.book.railway.transfers:
            feeder, train = transfer.connection.feeder, transfer.connection.train
            if all(name in courses and makes_transfers(self.book, courses[name]) for name in (feeder, train)):
                arrival = self.first_event[feeder] + 2 * transfer.arrival
                departure = self.first_event[train] + 2 * transfer.departure + 1
                yield transfer, Arc(arrival, departure, transfer_lag(self.book, transfer))

    @cached_property
    def lines(self) -> list[Resource]:
        """Each single track, and each track of a double line. A floating closure holds them all."""
        places, found = self.book.places, []
        for number, legs in _groups(self.section, self._legs_on_network):
            section, kinds = places.sections[number], self.direction[legs]
            shares = (
                [kinds != other for other in (gaps.BACKWARD, gaps.FORWARD)]
                if section.tracks > 1
                else [kinds >= 0]
            )
            found += [
                Resource(
                    (section.start, section.end), 2 * legs[own] + 1, kinds[own], places.section_gaps[number]
                )
                for own in shares
                if own.any()
            ]
        return found

    @cached_property
    def arrivals(self) -> list[Resource]:
        places, legs = self.book.places, self._legs_of_trains
        return [
            Resource((places.codes[station],), 2 * own + 1, self.side[own], table, gaps.EXIT)
            for station, own in _groups(np.roll(self.station, -1), legs)
            if (table := places.arrival_gaps[station]) is not None
        ]

    @cached_property
    def kept_orders(self) -> list[Resource]:
        """One for each way through each station, where overtaking is forbidden."""
        if self.book.project.settings.overtaking:
            return []
        count, codes = len(self.book.places.codes) + 1, self.book.places.codes
        way = (np.roll(self.station, 1) * count + self.station) * count + np.roll(self.station, -1)
        return [
            Resource(
                (codes[self.station[calls[0]]],), 2 * calls, np.zeros_like(calls), gaps.kept_order_gaps()
            )
            for _, calls in _groups(way, self.on_the_way)
        ]

    @property
    def resources(self) -> list[Resource]:
        return [*self.lines, *self.arrivals, *self.kept_orders]

    @cached_property
    def stations(self) -> list[StationTracks]:
        places, calls = self.book.places, self.on_the_way
        return [
            StationTracks(
                number,
                2 * own,
                int(places.capacity[number]),
                int(places.reuse[number]),
                len(places.named[number]),
            )
            for number, own in _groups(self.station, calls[self.station[calls] != NOWHERE])
            if places.capacity[number] < NEVER
        ]

    def opposing(self, section: int) -> Resource:
        """The trains of both tracks of a double line, with the gaps that they keep while one is closed."""
        legs = self._legs_of_trains[self.section[self._legs_of_trains] == section]
        row, table = self.book.places.sections[section], self.book.places.section_gaps[section].copy()
        table[np.diag_indices(len(table))] = gaps.Gap()
        return Resource((row.start, row.end), 2 * legs + 1, self.direction[legs], table)

    @cached_property
    def _legs_on_network(self) -> Integers:
        one_track = np.array([self.book.closes_one_track(course) for course in self.courses], np.bool_)
        return self.legs[(self.section[self.legs] != NOWHERE) & ~one_track[self.movement[self.legs]]]

    @cached_property
    def _legs_of_trains(self) -> Integers:
        return self._legs_on_network[self.direction[self._legs_on_network] != gaps.WORKS]

    def _by_leg(self, parts: list[Integers]) -> Integers:
        values = np.zeros(len(self.movement), np.int64)
        values[self.legs] = _joined(parts)
        return values


def makes_transfers(book: Rulebook, journey: Journey) -> bool:
    """A connection lapses for a run that has left its train's route."""
    planned = book.railway.journeys.get(journey.train.name)
    return planned is not None and planned.stations == journey.stations


def transfer_lag(book: Rulebook, transfer: Transfer) -> int:
    return on_or_after(transfer.connection.transfer, book.step) + transfer.feeder_shift


def _joined(parts: Sequence[Sequence[int] | Integers | Flags]) -> Integers:
    return np.concatenate([np.zeros(0, np.int64), *parts], dtype=np.int64)


def _groups(keys: Integers, members: Integers) -> Iterator[tuple[int, Integers]]:
    ordered = members[np.argsort(keys[members], kind="stable")]
    if len(ordered):
        for group in np.split(ordered, np.flatnonzero(np.diff(keys[ordered])) + 1):
            yield int(keys[group[0]]), group
