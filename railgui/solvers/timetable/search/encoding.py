"""Copying the rulebook's tables, and each course, into the search's records."""

from typing import Any

import numpy as np

from railgui.domain.works import Effect
from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.rulebook.book import PASSING, PRAYING, STANDING, Course, Rulebook
from railgui.solvers.rulebook.bounds import horizon, implied_bounds
from railgui.solvers.rulebook.openings import Opening
from railgui.solvers.timetable.search import layout

_LEAST_WEIGHT = 1e-4


class Encoder:
    """The rows that head lists are two for each section and then one for each station, after row 0."""

    def __init__(self, book: Rulebook) -> None:
        self._book, places = book, book.places
        self._first_station = 1 + 2 * len(places.sections)
        self.first_call = self._first_station + len(places.codes)
        self.openings = [Opening()]
        degrees = [len(book.railway.network.neighbours[code]) for code in places.codes]
        tables = [
            *places.section_gaps,
            *(
                np.full((count, count, 4), gaps.NO_GAP) if table is None else table
                for table, count in zip(places.arrival_gaps, degrees, strict=True)
            ),
        ]
        cells = [table[..., : gaps.CAUSE].reshape(-1, gaps.CAUSE) for table in tables]
        self.gaps = (
            np.concatenate([np.zeros((0, gaps.CAUSE)), *cells]).astype(np.int32).view(layout.GAP).ravel()
        )
        self._first_row = np.cumsum([0, *map(len, cells)])
        self._width = np.array([len(table) for table in tables], np.int64)
        self._reach = np.array([table.max(initial=0) for table in cells], np.int64)
        self._double = np.array([section.tracks > 1 for section in places.sections], np.bool_)
        # The two tracks of a double line share a list where a closure can concern both.
        self._mixed = self._double & np.array(
            [
                any(work.effect is Effect.ONE_TRACK for work in book.works.on((at.start, at.end)))
                for at in places.sections
            ],
            np.bool_,
        )
        for course in book.floating:
            self._mixed[course.route.section] = self._double[course.route.section]

    def encode(self, course: Course, number: int, first: int, calls: Any, train: Any) -> None:
        journey, works = course.journey, course.closure is not None
        arrive_by = horizon(self._book.railway, journey, course.pinned)
        low, high = implied_bounds(journey, course.pinned, self._book.step, arrive_by)
        calls[:] = 0
        calls["index"] = np.arange(first, first + len(calls))
        calls["arr_min"], calls["dep_min"], calls["arr_max"], calls["dep_max"] = (
            low[::2],
            low[1::2],
            high[::2],
            high[1::2],
        )
        calls["train"], calls["days"], calls["origin"][0] = number, journey.days, 1
        weight = 1.0 if works else max(journey.train.priority, _LEAST_WEIGHT)
        calls["weight"] = 0 if works else weight
        self._encode_legs(course, calls)
        self._encode_stations(course, calls)
        train["first"], train["last"], train["weight"] = first, first + len(calls) - 1, weight
        train["alone"], train["works"], train["may_pass"] = (
            journey.free_seconds,
            works,
            not course.stands.all(),
        )
        train["worth"] = train["heat"] = 1
        train["max_trip"] = NEVER if journey.train.max_trip is None else journey.train.max_trip

    def _encode_legs(self, course: Course, calls: Any) -> None:
        journey, (station, section, direction, side), legs = course.journey, course.route, calls[:-1]
        apart, ordered = (self._double & ~self._mixed)[section], course.closure is None
        legs["line"], legs["kind"], legs["heading"] = (
            1 + 2 * section + apart * direction,
            direction,
            station[1:],
        )
        legs["gap_row"], legs["reach"] = (
            self._first_row[section] + self._width[section] * direction,
            self._reach[section],
        )
        legs["orders_line"] = ~self._mixed[section] & ordered
        legs["orders_kind"] = ordered and len(set(section.tolist())) == len(section)
        legs["run"], legs["slowest"] = course.least, course.most
        legs["starting"], legs["braking"] = course.starting, course.braking
        legs["rest"] = np.cumsum(np.add(journey.free_runs, journey.dwell[1:])[::-1])[::-1]
        table = len(self._double) + station[1:]
        legs["arrival_row"], legs["side"] = self._first_row[table] + self._width[table] * side, side
        legs["arrival_reach"] = self._reach[table] * ordered
        legs["openings_end"] = 1
        for at in self._book.legs_with_works(course):
            legs["openings"][at] = len(self.openings)
            self.openings += self._book.openings(
                course, at, int(calls["dep_min"][at]), int(calls["arr_max"][at + 1])
            )
            legs["openings_end"][at] = len(self.openings)

    def _encode_stations(self, course: Course, calls: Any) -> None:
        book, station = self._book, course.route.station
        calls["station"], calls["dwell"], calls["reuse"] = (
            station,
            course.journey.dwell,
            book.places.reuse[station],
        )
        calls["always_stands"] = calls["stands"] = course.stands
        for field, use in (("pass_tracks", PASSING), ("stand_tracks", STANDING), ("pray_tracks", PRAYING)):
            calls[field] = course.tracks[:, use]
        calls["prayer_room"][book.prayer_rooms(course)] = 1
        calls["capacity"] = NEVER
        calls["capacity"][1:-1] = book.places.capacity[station[1:-1]]
        watched = calls["capacity"] < NEVER
        watched[1:] |= calls["arrival_reach"][:-1] > 0
        watched[1:-1] |= not book.project.settings.overtaking
        calls["station_list"] = watched * (self._first_station + station)
