"""A train's route with the run time of each section and the dwell of each call worked out."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from railgui.domain.clock import on_or_after, travel_seconds
from railgui.domain.days import Cycle
from railgui.domain.faults import FIRST_DATA_ROW, Fault
from railgui.domain.infrastructure import Section
from railgui.domain.network import Network
from railgui.domain.settings import Settings
from railgui.domain.text import tr
from railgui.domain.timetable import Call, Run
from railgui.domain.trains import RunTime, Stop, Train


@dataclass(frozen=True)
class Journey:
    """Section i lies between calls i and i + 1."""

    train: Train
    stations: tuple[str, ...]
    sections: tuple[Section, ...]
    run: tuple[int, ...]
    fastest: tuple[int, ...]
    slowest: tuple[int, ...]
    dwell: tuple[int, ...]  # zero at both ends
    stops: frozenset[int]  # positions of the intermediate calls that have a row in Stops
    starting: tuple[int, ...]  # by section: added after a stand,
    braking: tuple[int, ...]  # and before one
    days: int  # of the railway's cycle

    def always_stands(self, position: int) -> bool:
        return position in self.stops or position in (0, len(self.run))

    @cached_property
    def free_runs(self) -> tuple[int, ...]:
        """The time on each section of a train that stands only where it must."""
        stands = [self.always_stands(position) for position in range(len(self.stations))]
        return tuple(
            run + self.starting[at] * stands[at] + self.braking[at] * stands[at + 1]
            for at, run in enumerate(self.run)
        )

    @cached_property
    def free_seconds(self) -> int:
        return sum(self.free_runs) + sum(self.dwell)

    def free_run(self, departure: int | None = None) -> Run:
        """The calls of the train alone on the line, without prayers."""
        time = self.train.earliest_departure if departure is None else departure
        calls = []
        for station, run, dwell in zip(self.stations, (0, *self.free_runs), self.dwell, strict=True):
            calls.append(Call(station, time + run, time + run + dwell))
            time += run + dwell
        return tuple(calls)

    def is_route_of(self, run: Run) -> bool:
        return len(run) == len(self.stations) and tuple(call.station for call in run) == self.stations

    def limited_to(self, speed_kmh: float, step: int = 1) -> "Journey":
        """The same journey behind a locomotive that goes no faster than this."""
        least = [on_or_after(travel_seconds(each.length_km or 0, speed_kmh), step) for each in self.sections]
        return replace(
            self,
            run=tuple(map(max, self.run, least)),
            fastest=tuple(map(max, self.fastest, least)),
            slowest=tuple(map(max, self.slowest, least)),
        )


def plain_journey(
    network: Network, train: Train, route: Sequence[str], run: Sequence[int], days: int
) -> Journey:
    """One with set run times, no stops and no supplements, as a light move has."""
    sections, times, none = (
        tuple(network.section(*leg) for leg in pairwise(route)),
        tuple(run),
        (0,) * len(run),
    )
    return Journey(
        train, tuple(route), sections, times, times, times, (0, *none), frozenset(), none, none, days
    )


def resolve_journeys(
    network: Network,
    settings: Settings,
    cycle: Cycle,
    trains: Sequence[Train],
    run_times: Iterable[RunTime],
    stops: Iterable[Stop],
) -> tuple[dict[str, Journey], list[Fault]]:
    """The journeys that can be worked out, and a fault for each train whose journey cannot."""
    rows = {(row.train, row.start, row.end): row for row in run_times}
    dwells: dict[str, dict[tuple[str, int | None], int]] = {}
    for stop in stops:
        dwells.setdefault(stop.train, {})[stop.station, stop.visit] = stop.dwell
    journeys, faults = {}, []
    for row_number, train in enumerate(trains, FIRST_DATA_ROW):
        route = network.route((train.origin, *train.via, train.destination))
        if route is None or len(route) < 2:
            problem = tr(
                "Train {train} has no route from {origin} to {destination}.",
                train=train.name,
                origin=train.origin,
                destination=train.destination,
            )
            remedy = tr("Join the stations by sections, or correct the origin, destination or via.")
            faults.append(Fault(problem, remedy, "Trains", row_number, "destination"))
            continue
        legs = list(pairwise(route))
        sections = tuple(network.section(*leg) for leg in legs)
        times = [
            _times(train, leg, section, rows, settings) for leg, section in zip(legs, sections, strict=True)
        ]
        if None in times:
            start, end = legs[times.index(None)]
            problem = tr(
                "Train {train} has no run time from {start} to {end}.", train=train.name, start=start, end=end
            )
            remedy = tr("Add a row of run times, or give the section a length and the train a speed.")
            faults.append(Fault(problem, remedy, "Trains", row_number, "speed_kmh"))
            continue
        run, fastest, slowest, starting, braking = zip(*filter(None, times), strict=True)
        stopping = _stops(route, dwells.get(train.name, {}))
        dwell = tuple(stopping.get(position, 0) for position in range(len(route)))
        days = cycle.days(train.days, train.every_days, train.first_day)
        journey = Journey(
            train, route, sections, run, fastest, slowest, dwell, frozenset(stopping), starting, braking, days
        )
        journeys[train.name] = journey if settings.step == 1 else _on_steps(journey, settings.step)
    return journeys, faults


def _times(
    train: Train,
    leg: tuple[str, str],
    section: Section,
    rows: dict[tuple[str, str, str], RunTime],
    settings: Settings,
) -> tuple[int, int, int, int, int] | None:
    """The run, fastest and slowest times, and the supplements for starting and braking."""
    start, end = leg
    for owner in (train.name, train.train_class):
        if row := rows.get((owner, start, end)) or rows.get((owner, end, start)):
            return (
                row.run,
                row.run if row.fastest is None else row.fastest,
                row.run if row.slowest is None else row.slowest,
                settings.starting if row.starting is None else row.starting,
                settings.braking if row.braking is None else row.braking,
            )
    speeds = [speed for speed in (train.speed_kmh, section.max_speed_kmh) if speed]
    if section.length_km is None or not speeds:
        return None
    run = travel_seconds(section.length_km, min(speeds))
    slowest = travel_seconds(section.length_km, train.min_speed_kmh) if train.min_speed_kmh else run
    return run, run, max(run, slowest), settings.starting, settings.braking


def _on_steps(journey: Journey, step: int) -> Journey:
    def up(times: Iterable[int]) -> tuple[int, ...]:
        return tuple(on_or_after(seconds, step) for seconds in times)

    return replace(
        journey,
        run=up(journey.run),
        slowest=up(map(max, journey.run, (seconds // step * step for seconds in journey.slowest))),
        dwell=up(journey.dwell),
        starting=up(journey.starting),
        braking=up(journey.braking),
    )


def _stops(route: Sequence[str], dwells: dict[tuple[str, int | None], int]) -> dict[int, int]:
    """Dwell by position. Visits are counted along the whole route, the origin included."""
    visits = Counter(route[:1])
    stopping = {}
    for position, station in enumerate(route[1:-1], 1):
        visits[station] += 1
        dwell = dwells.get((station, visits[station]), dwells.get((station, None)))
        if dwell is not None:
            stopping[position] = dwell
    return stopping
