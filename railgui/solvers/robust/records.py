"""Scenarios from recorded planned and actual times: one a day, holding primary delays only."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.journeys import Journey
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.scenarios import RecordedCall
from railgui.domain.text import tr
from railgui.domain.timetable import Call, Run, Timetable
from railgui.solvers.robust.scenarios import LONGEST_DELAY, Scenarios, without_delay
from railgui.solvers.rulebook.arcs import NEVER, Arcs
from railgui.solvers.rulebook.chosen import Chosen

Trip = dict[int, RecordedCall]  # by position on the route, in route order


def from_records(project: Project) -> Scenarios:
    days = _trips(project)
    scenarios = without_delay(project, list(days))
    # A day's trains did not meet themselves a day later.
    once = replace(project, settings=replace(project.settings, repeats="no"))
    for number, trips in enumerate(days.values()):
        day = _Day(once, trips)
        for name, trip in day.trips.items():
            for slot, seconds in (*day.late_leaving(name, trip), *day.slow_running(name, trip)):
                scenarios.extra[scenarios.first_slot[name] + slot, number] = min(
                    max(0, seconds), LONGEST_DELAY
                )
    return scenarios


def _trips(project: Project) -> dict[str, dict[str, Trip]]:
    """Rows may come in any order, except that two visits to one station come in theirs."""
    days: dict[str, dict[str, Trip]] = defaultdict(lambda: defaultdict(dict))
    faults = []
    for number, row in enumerate(project.recorded_times, FIRST_DATA_ROW):
        journey, trip = project.journeys.get(row.train), days[row.day][row.train]
        route = journey.stations if journey else ()
        position = next((at for at, code in enumerate(route) if code == row.station and at not in trip), None)
        if position is None:
            problem = tr(
                "Train {train} has no call at {station} left for this row of day {day}.",
                train=row.train,
                station=project.network.name(row.station),
                day=row.day,
            )
            remedy = tr("Record each call once a day, at a station on the train's route.")
            faults.append(Fault(problem, remedy, "RecordedTimes", number, "station"))
        else:
            trip[position] = row
    if faults:
        raise InputError(faults)
    return {
        day: {name: dict(sorted(trip.items())) for name, trip in trips.items()} for day, trips in days.items()
    }


class _Day:
    """The recorded times as a timetable. What its arcs between trains explain is knock-on delay, and is left out."""

    def __init__(self, project: Project, trips: dict[str, Trip]) -> None:
        actual = {name: known for name, trip in trips.items() if (known := _actual_times(trip))}
        self.trips = {name: trips[name] for name in actual}
        runs = {name: _completed(project.journeys[name], known) for name, known in actual.items()}
        hauled_by = {name: unit for name, unit in project.timetable.hauled_by.items() if name in runs}
        chosen = Chosen(project, mark_prayers(project, Timetable(runs, hauled_by)))
        self._first_event, times = chosen.model.first_event, chosen.times
        recorded = np.zeros(len(times), np.bool_)
        for name, own in actual.items():
            recorded[[self._first_event[name] + event for event in own]] = True
        arcs = Arcs.of(*(arcs for _, arcs in chosen.arcs_between_trains()))
        heeded = recorded[arcs.tail] & (times[arcs.tail] <= times[arcs.head])
        held_until = np.full(len(times), -NEVER)
        np.maximum.at(held_until, arcs.head[heeded], (times[arcs.tail] + arcs.lag)[heeded])
        self._held_until: list[int] = held_until.tolist()  # by event
        self._dwells: list[int] = chosen.dwells.tolist()
        self._runs: list[int] = (chosen.model.least_runs(chosen.stands) + chosen.extra).tolist()
        self._journeys = project.journeys

    def late_leaving(self, name: str, trip: Trip) -> Iterator[tuple[int, int]]:
        first = self._first_event[name]
        for position, call in trip.items():
            if call.actual_departure is None or position == len(self._journeys[name].run):
                continue
            ready = [] if call.planned_departure is None else [call.planned_departure]
            if position and call.actual_arrival is not None:
                ready.append(call.actual_arrival + self._dwells[first // 2 + position])
            if ready and not (position and call.actual_arrival is None):
                event = 2 * position + 1
                yield event, call.actual_departure - max(*ready, self._held_until[first + event])

    def slow_running(self, name: str, trip: Trip) -> Iterator[tuple[int, int]]:
        """Time lost between two records is shared over the sections between them, by run time."""
        first = self._first_event[name] // 2
        for (start, here), (end, there) in pairwise(trip.items()):
            if here.actual_departure is None or there.actual_arrival is None:
                continue
            runs = self._runs[first + start : first + end]
            allowed = sum(runs) + sum(self._dwells[first + start + 1 : first + end])
            if here.planned_departure is not None and there.planned_arrival is not None:
                allowed = max(allowed, there.planned_arrival - here.planned_departure)
            lost = there.actual_arrival - max(
                here.actual_departure + allowed, self._held_until[2 * (first + end)]
            )
            for position, run in enumerate(runs, start + 1):
                yield 2 * position, round(lost * (run / sum(runs) if any(runs) else 1 / len(runs)))


def _actual_times(trip: Trip) -> dict[int, int]:
    """By event of the train."""
    return {
        2 * position + side: time
        for position, call in trip.items()
        for side, time in enumerate((call.actual_arrival, call.actual_departure))
        if time is not None
    }


def _completed(journey: Journey, actual: dict[int, int]) -> Run:
    """Between recorded times the delay grows evenly."""
    free, known = np.array([call[1:3] for call in journey.free_run()]).ravel(), list(actual)
    times = free + np.interp(free, free[known], list(actual.values()) - free[known]).astype(np.int64)
    times[known] = list(actual.values())
    return tuple(map(Call, journey.stations, times[::2].tolist(), times[1::2].tolist()))
