"""What one timetable has chosen: its orders, stands, tracks, openings and prayer stops, as arcs and bounds."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from railgui.domain.duties import duties
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.solvers.rulebook.arcs import Arc, ArcKind, Arcs, Flags, Integers, block, listed
from railgui.solvers.rulebook.book import Course, Rulebook
from railgui.solvers.rulebook.bounds import LONGEST_WAIT, stated_bounds
from railgui.solvers.rulebook.model import Model
from railgui.solvers.rulebook.openings import Opening
from railgui.solvers.rulebook.prayers import prayer_stop
from railgui.solvers.rulebook.sequences import order_arcs, station_arcs
from railgui.solvers.rulebook.turnarounds import hours, turnarounds


@dataclass(frozen=True)
class Limits:
    """By event, and true for any order of the trains."""

    low: Integers
    high: Integers
    cause: Integers  # of the lower bound
    caps: Arcs  # arcs that lead back: slowest runs, passes, longest trips


class Chosen:
    """The timetable may hold conflicts: trains are then taken in the order in which they enter.

    Prayer stops are those that it labels.
    """

    def __init__(self, project: Project, timetable: Timetable) -> None:
        self.timetable, self.book = timetable, Rulebook(project, project.works_in(timetable))
        journeys, book = project.journeys_in(timetable), self.book
        self.runs = {name: run for name, run in timetable.movements() if run}
        self.on_route = {
            name for name, run in self.runs.items() if name in journeys and journeys[name].is_route_of(run)
        }
        self.model = Model(
            book,
            [
                book.course(journeys[name]) if name in self.on_route else book.course_as_run(name, run)
                for name, run in self.runs.items()
            ],
        )
        self.duties = duties(project, timetable) if timetable.hauled_by or timetable.light_moves else []
        self.calls = [call for run in self.runs.values() for call in run]
        self.times = np.array([time for call in self.calls for time in call[1:3]], np.int64)

    @cached_property
    def dwells(self) -> Integers:
        """By call: the booked stop or the prayer stop, whichever is longer."""
        dwells, railway = self.model.dwell.copy(), self.book.railway
        for number, call in enumerate(self.calls):
            if call.prayer and call.station in railway.network.stations:
                dwells[number] = max(dwells[number], prayer_stop(railway, call.station, call.prayer))
        return dwells

    @cached_property
    def stands(self) -> Flags:
        """By call."""
        return self.model.stands | (self.times[1::2] > self.times[::2]) | (self.dwells > 0)

    @cached_property
    def tracks(self) -> Integers:
        """By call, as `Places.track_number` counts."""
        if not self.book.railway.network.station_tracks:
            return np.zeros(len(self.calls), np.int64)
        return np.array([self.book.places.track_number(call) for call in self.calls], np.int64)

    @cached_property
    def openings(self) -> dict[int, Opening]:
        """By leg on a section with works. A run into a closure has none."""
        found = {}
        for course in self.model.courses:
            for position in self.book.legs_with_works(course):
                leg = self.model.first_event[course.name] // 2 + position
                times = self.times[2 * leg + 1 : 2 * leg + 3].tolist()
                near = self.book.openings(course, position, times[0] - LONGEST_WAIT, times[1] + LONGEST_WAIT)
                if opening := next((each for each in near if each.admits(*times)), None):
                    found[leg] = opening if course.name in self.on_route else opening._replace(extra=0)
        return found

    @cached_property
    def extra(self) -> Integers:
        """By leg: what restrictions add."""
        extra = np.zeros(len(self.calls), np.int64)
        extra[list(self.openings)] = [opening.extra for opening in self.openings.values()]
        return extra

    def rearranged(self, timetable: Timetable, stands: Flags) -> "Chosen":
        """With the orders and tracks of other times for the same calls, which need not keep any rule.

        Prayer stops, openings, duties and bounds stay as they are here.
        """
        other = copy(self)
        other.dwells, other.openings, other.extra, other.stands = (
            self.dwells,
            self.openings,
            self.extra,
            stands,
        )
        other.timetable, other.runs = timetable, {name: run for name, run in timetable.movements() if run}
        other.calls = [call for run in other.runs.values() for call in run]
        other.times = np.array([time for call in other.calls for time in call[1:3]], np.int64)
        other.limits = replace(self.limits, caps=other._caps())
        vars(other).pop("tracks", None)
        return other

    def own_arcs(self) -> Integers:
        """From each event of a train to its next."""
        legs, arrivals = self.model.legs, 2 * np.arange(len(self.calls))
        runs = (self.model.least_runs(self.stands) + self.extra)[legs]
        return np.concatenate(
            (
                block(arrivals, arrivals + 1, self.dwells, ArcKind.DWELL),
                block(2 * legs + 1, 2 * legs + 2, runs, ArcKind.RUN),
            )
        )

    def arcs_between_trains(self, look_back: int = 0) -> Iterator[tuple[tuple[str, ...], Integers]]:
        """Blocks of arcs, each with its place. The orders on lines imply any order that stations must keep."""
        model, times = self.model, self.times
        for resource in (*model.lines, *model.arrivals):
            yield resource.place, order_arcs(model, resource, times, look_back)
        shared_days = np.zeros(len(self.calls), np.int64)
        shared_days[list(self.openings)] = [opening.shared_days for opening in self.openings.values()]
        for section in np.unique(model.section[shared_days > 0]).tolist():
            resource = model.opposing(section)
            yield (
                resource.place,
                order_arcs(model, resource, times, look_back, shared_days[resource.holds // 2]),
            )
        for station in model.stations:
            yield (self.book.places.codes[station.station],), station_arcs(model, station, times, self.tracks)
        for transfer, arc in model.connections():
            yield (transfer.connection.station,), listed([arc], ArcKind.CONNECTION)
        for turn in turnarounds(self.book.railway, self.duties):
            arc = Arc(self._last_arrival(turn.before), model.first_event[turn.after] + 1, turn.lag)
            yield (turn.station,), listed([arc], ArcKind.TURNAROUND)

    @cached_property
    def limits(self) -> Limits:
        """Each bound stands on the event that its rule names. No time may move further than LONGEST_WAIT."""
        times = self.times
        cause = np.full(len(times), ArcKind.WINDOW, np.int64)
        limits = Limits(times - LONGEST_WAIT, times + LONGEST_WAIT, cause, self._caps())
        for course in self.model.courses:
            events = self.model.events_of(course)
            own = slice(events.start, events.stop)
            low, high = stated_bounds(course.journey, course.pinned, self.book.step)
            limits.low[own], limits.high[own] = (
                np.maximum(limits.low[own], low),
                np.minimum(limits.high[own], high),
            )
        praying = [course for course in self.model.courses if course.journey.train.prays]
        if spans := [self._span(course, limits) for course in praying]:
            self.book.prayers(
                min(start for start, _ in spans), max(end for _, end in spans)
            )  # one table for all
        for course in praying:
            for event, earliest, latest in self._prayer_bounds(course, self.runs[course.name], limits):
                _narrow(limits, event, earliest, latest, ArcKind.PRAYER)
        for leg, opening in self.openings.items():
            _narrow(limits, 2 * leg + 1, opening.leave_from, opening.leave_by, ArcKind.WORKS)
            _narrow(limits, 2 * leg + 2, None, opening.arrive_by, ArcKind.WORKS)
        for name, leave_from, arrive_by in hours(self.book.railway, self.duties):
            _narrow(limits, self.model.first_event[name] + 1, leave_from, None, ArcKind.AVAILABILITY)
            _narrow(limits, self._last_arrival(name), None, arrive_by, ArcKind.AVAILABILITY)
        return limits

    def _last_arrival(self, name: str) -> int:
        return self.model.first_event[name] + 2 * len(self.runs[name]) - 2

    def _caps(self) -> Arcs:
        """From the end of each route backwards. Each end of a route has one time, as a pass has."""
        model = self.model
        legs, instant = model.legs, np.ones(len(self.calls), np.bool_)
        instant[model.on_the_way] = ~self.stands[model.on_the_way]
        passes = 2 * np.flatnonzero(instant)
        rows = np.concatenate(
            (
                block(2 * legs + 2, 2 * legs + 1, -(model.most + self.extra)[legs], ArcKind.SLOWEST),
                block(passes + 1, passes, 0, ArcKind.PASS),
                listed(model.longest_trips(), ArcKind.TRIP),
            )
        )
        return Arcs.of(rows[np.argsort(-rows[:, 0], kind="stable")])

    def _span(self, course: Course, limits: Limits) -> tuple[int, int]:
        events = self.model.events_of(course)
        return int(limits.low[events[1]]), int(limits.high[events[-2]])

    def _prayer_bounds(
        self, course: Course, run: Run, limits: Limits
    ) -> Iterator[tuple[int, int | None, int | None]]:
        events, (start, end) = self.model.events_of(course), self._span(course, limits)
        table, stations = self.book.prayers(start, end), course.route.station
        stops = [position for position, call in enumerate(run) if call.prayer]
        for row in table.rows(start, end):
            cells = table.cells[row]
            leave_from, arrive_by = (
                int(cells[stations[0]]["leave_from"]),
                int(cells[stations[-1]]["arrive_by"]),
            )
            windows = ((at, *cells[stations[at]].item()[:2]) for at in stops)
            made = [stop for stop in windows if stop[1] <= run[stop[0]].arrival <= stop[2]]
            if run[0].departure >= leave_from:
                yield events[1], leave_from, None
            elif made and run[-1].arrival > arrive_by:
                position, opens, closes = max(
                    made, key=lambda stop: run[stop[0]].prayer == table.times[row].prayer
                )
                yield events[2 * position], opens, closes
            else:
                yield events[-2], None, arrive_by


def _narrow(limits: Limits, event: int, earliest: int | None, latest: int | None, cause: ArcKind) -> None:
    if earliest is not None and earliest > limits.low[event]:
        limits.low[event], limits.cause[event] = earliest, cause
    if latest is not None:
        limits.high[event] = min(limits.high[event], latest)
