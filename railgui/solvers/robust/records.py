"""Scenarios from recorded planned and actual times: one a day, holding primary delays only."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from railgui.domain.faults import FIRST_DATA_ROW, Fault, InputError
from railgui.domain.journeys import Journey
from railgui.domain.network import Network, Track
from railgui.domain.project import Project
from railgui.domain.scenarios import RecordedCall
from railgui.domain.text import tr
from railgui.solvers.robust.scenarios import LONGEST_DELAY, Scenarios, without_delay

Trip = dict[int, RecordedCall]  # by position on the route, in route order
Releases = dict[Track, list[int]]  # when trains left each track, in order


def from_records(project: Project) -> Scenarios:
    days = _trips(project)
    scenarios = without_delay(project, list(days))
    for day, trips in enumerate(days.values()):
        releases = _releases(project, trips)
        for name, trip in trips.items():
            journey, first = project.journeys[name], scenarios.first_slot[name]
            found = (*_late_leaving(project.network, journey, trip, releases), *_slow_running(journey, trip))
            for slot, seconds in found:
                scenarios.extra[first + slot, day] = min(max(0, seconds), LONGEST_DELAY)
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


def _releases(project: Project, trips: dict[str, Trip]) -> Releases:
    releases: Releases = defaultdict(list)
    for name, trip in trips.items():
        route = project.journeys[name].stations
        for position, call in trip.items():
            if position and call.actual_arrival is not None:
                releases[project.network.tracks[route[position - 1], route[position]]].append(
                    call.actual_arrival
                )
    return {track: sorted(times) for track, times in releases.items()}


def _late_leaving(
    network: Network, journey: Journey, trip: Trip, releases: Releases
) -> Iterator[tuple[int, int]]:
    """Waiting for a late arrival, or for another train to clear the line, is knock-on delay and is left out."""
    for position, call in trip.items():
        if call.actual_departure is None or position == len(journey.sections):
            continue
        ready = [] if call.planned_departure is None else [call.planned_departure]
        if position and call.actual_arrival is not None:
            ready.append(call.actual_arrival + journey.dwell[position])
        if not ready or (position and call.actual_arrival is None):
            continue
        left = releases.get(network.tracks[journey.stations[position], journey.stations[position + 1]], [])
        if before := bisect_right(left, call.actual_departure):
            ready.append(left[before - 1] + journey.sections[position].clearance)
        yield 2 * position + 1, call.actual_departure - max(ready)


def _slow_running(journey: Journey, trip: Trip) -> Iterator[tuple[int, int]]:
    """Time lost between two records is shared over the sections between them, by run time."""
    for (start, here), (end, there) in pairwise(trip.items()):
        if here.actual_departure is None or there.actual_arrival is None:
            continue
        runs = journey.run[start:end]
        allowed = sum(runs) + sum(journey.dwell[start + 1 : end])
        if here.planned_departure is not None and there.planned_arrival is not None:
            allowed = max(allowed, there.planned_arrival - here.planned_departure)
        lost = there.actual_arrival - here.actual_departure - allowed
        for position, run in enumerate(runs, start + 1):
            yield 2 * position, round(lost * (run / sum(runs) if any(runs) else 1 / len(runs)))
