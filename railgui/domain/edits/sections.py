"""Split a section at a new station, and join two sections by taking the station between them away."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, TypeVar

from railgui.domain.clock import travel_seconds
from railgui.domain.edits.network import with_closable_tracks
from railgui.domain.edits.references import STATIONS, TRAINS, drop_references, map_rows, map_timetables
from railgui.domain.edits.routes import Route, follow_routes, keep_routes, routes_of
from railgui.domain.infrastructure import Closure, Section, Station
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Run, Timetable
from railgui.domain.trains import RunTime, Train
from railgui.domain.works import Restriction

Timed = TypeVar("Timed", RunTime, Restriction)
Work = TypeVar("Work", Closure, Restriction)

_NUDGE_METRES = 50
_DIVIDED = {RunTime: ("run", "fastest", "slowest"), Restriction: ("extra",)}


def split_section(project: Project, start: str, end: str, station: Station, share: float = 0.5) -> Project:
    """Put `station` at `share` of the way from `start` to `end`. Every train keeps its times."""
    section = project.network.section(start, end)
    if section.start != start:
        start, end, share = end, start, 1 - share
    code, ends = station.code, {start, end}
    near_km, far_km = _lengths(project, section, share)
    halves = (replace(section, end=code, length_km=near_km), replace(section, start=code, length_km=far_km))

    def run_times(row: RunTime) -> tuple[RunTime, ...]:
        if {row.start, row.end} != ends:
            return (row,)
        return _divided(row, code, share if row.start == start else 1 - share, project.settings.step)

    def restrictions(row: Restriction) -> tuple[Restriction, ...]:
        if {row.start, row.end} != ends:
            return (row,)
        part = share if row.start == start else 1 - share
        near, far = _divided(row, code, part, project.settings.step)
        if row.length_km is None:
            return near, far
        near_km = math.floor(row.length_km * part * 1000) / 1000
        lengths = near_km, round(row.length_km - near_km, 6)
        limits = (each.length_km or math.inf for each in (halves if row.start == start else halves[::-1]))
        return tuple(
            replace(half, length_km=min(km, limit))
            for half, km, limit in zip((near, far), lengths, limits, strict=True)
        )

    def closures(row: Closure) -> tuple[Closure, ...]:
        return (replace(row, end=code), replace(row, start=code)) if {row.start, row.end} == ends else (row,)

    def passing(run: Run) -> Run:
        calls = list(run[:1])
        for here, there in pairwise(run):
            if {here.station, there.station} == ends:
                part = share if here.station == start else 1 - share
                time = here.departure + round((there.arrival - here.departure) * part)
                calls.append(Call(code, time, time))
            calls.append(there)
        return tuple(calls)

    def light_moves(timetable: Timetable) -> Timetable:
        moves = tuple(replace(move, calls=passing(move.calls)) for move in timetable.light_moves)
        return replace(timetable, light_moves=moves)

    def through(route: Route) -> Iterator[str]:
        yield from route[:1]
        for leg in pairwise(route):
            yield from (code, leg[1]) if {*leg} == ends else leg[1:]

    stations = list(project.stations)
    place = min(at for at, other in enumerate(stations) if other.code in ends) + 1
    stations.insert(place, _between(project, start, end, station, share))
    after = replace(
        map_timetables(project, light_moves),
        stations=tuple(stations),
        sections=tuple(part for row in project.sections for part in (halves if row == section else (row,))),
        run_times=tuple(part for row in project.run_times for part in run_times(row)),
        closures=tuple(part for row in project.closures for part in closures(row)),
        restrictions=tuple(part for row in project.restrictions for part in restrictions(row)),
    )
    forecast = after.forecast.with_runs({name: passing(run) for name, run in after.forecast.runs.items()})
    routes = routes_of(project)
    after = keep_routes(replace(after, forecast=forecast), {n: tuple(through(r)) for n, r in routes.items()})
    return follow_routes(after, routes)


def can_join_at(project: Project, code: str) -> bool:
    beside = list(project.network.neighbours.get(code, ()))
    return len(beside) == 2 and not project.network.joins(*beside)


def join_sections(project: Project, code: str) -> Project:
    """Take away a station at which no train starts or ends, and make one section of its two."""
    (start, first), (end, second) = project.network.neighbours[code].items()
    if first.end != code:
        (start, first), (end, second) = (end, second), (start, first)
    legs = ({start, code}, {code, end})

    def without(run: Run) -> Run:
        return tuple(call for call in run if call.station != code)

    def light_moves(timetable: Timetable) -> Timetable:
        moves = tuple(replace(move, calls=without(move.calls)) for move in timetable.light_moves)
        return replace(timetable, light_moves=moves)

    def off_via(train: Train) -> Train:
        return replace(train, via=tuple(stop for stop in train.via if stop != code))

    def widened(row: Work) -> Work:
        if {row.start, row.end} not in legs:
            return row
        forward = row.start == start or row.end == end
        return replace(row, start=start if forward else end, end=end if forward else start)

    def same_stretch(row: Restriction) -> Restriction:
        if {row.start, row.end} not in legs or row.extra is not None or row.length_km is not None:
            return row
        return replace(row, length_km=project.network.section(row.start, row.end).length_km)

    joined = _joined(first, second, start, end)
    after = replace(
        map_rows(map_timetables(project, light_moves), TRAINS, off_via),
        stations=tuple(station for station in project.stations if station.code != code),
        sections=tuple(joined if row == first else row for row in project.sections if row != second),
        run_times=tuple(_added_up(project, start, code, end)),
        closures=tuple(dict.fromkeys(map(widened, project.closures))),
        restrictions=tuple(widened(same_stretch(row)) for row in project.restrictions),
    )
    forecast = after.forecast.with_runs({name: without(run) for name, run in after.forecast.runs.items()})
    after = with_closable_tracks(drop_references(replace(after, forecast=forecast), STATIONS, {code}))
    routes = routes_of(project)
    after = keep_routes(after, {name: tuple(c for c in route if c != code) for name, route in routes.items()})
    return follow_routes(_with_the_same_run_times(project, after, code), routes)


def _lengths(project: Project, section: Section, share: float) -> tuple[float | None, float | None]:
    """The two lengths, moved by a few metres if that makes run times in whole seconds add up as before."""
    if (whole := section.length_km) is None:
        return None, None
    speeds = {speed for train in project.trains for speed in (train.speed_kmh, train.min_speed_kmh) if speed}
    speeds.update(filter(None, [section.max_speed_kmh]))

    def error(near: float) -> int:
        parts = (near, round(whole - near, 6))
        return sum(sum(travel_seconds(km, v) for km in parts) != travel_seconds(whole, v) for v in speeds)

    nudges = sorted(range(-_NUDGE_METRES, _NUDGE_METRES + 1), key=abs)
    choices = (min(max(round(whole * share + metres / 1000, 3), 0.0), whole) for metres in nudges)
    near = min(choices, key=error)
    return near, round(whole - near, 6)


def _divided(row: Timed, code: str, share: float, step: int) -> tuple[Timed, Timed]:
    times = {field: time for field in _DIVIDED[type(row)] if (time := getattr(row, field)) is not None}
    # The first part is whole steps of `times_on`, so that the two are rounded up no more than the one was.
    rounded = round if step == 1 else math.floor
    near: dict[str, Any] = {field: rounded(time * share / step) * step for field, time in times.items()}
    far = {field: times[field] - time for field, time in near.items()}
    for field, kept in (("fastest", min), ("slowest", max)):
        if field in far:
            far[field] = kept(far[field], far["run"])
    return replace(row, end=code, **near), replace(row, start=code, **far)


def _between(project: Project, start: str, end: str, station: Station, share: float) -> Station:
    here, there = project.network.stations[start], project.network.stations[end]
    places = {
        field: round(near + (far - near) * share, 5)
        for field in ("latitude", "longitude", "x", "y")
        if getattr(station, field) is None
        and (near := getattr(here, field)) is not None
        and (far := getattr(there, field)) is not None
    }
    return replace(station, **places)


def _joined(first: Section, second: Section, start: str, end: str) -> Section:
    """The more restrictive of the two in every respect."""
    unknown = first.length_km is None or second.length_km is None
    return replace(
        first,
        start=start,
        end=end,
        tracks=min(first.tracks, second.tracks),
        length_km=None if unknown else round((first.length_km or 0) + (second.length_km or 0), 6),
        signalling=first.signalling if first.signalling == second.signalling else "block",
        clearance=max(first.clearance, second.clearance),
        max_speed_kmh=min(filter(None, (first.max_speed_kmh, second.max_speed_kmh)), default=None),
    )


def _added_up(project: Project, start: str, code: str, end: str) -> Iterator[RunTime]:
    """The run times, with one row in place of two for each train and class that has both parts."""
    parts = {
        (row.train, row.start, row.end): row for row in project.run_times if code in (row.start, row.end)
    }
    done = set()
    for row in project.run_times:
        if code not in (row.start, row.end):
            yield row
            continue
        here, there = (start, end) if row.start == start or row.end == end else (end, start)
        keys = ((row.train, here, code), (row.train, code, there))
        near, far = (parts.get(key) or parts.get((row.train, key[2], key[1])) for key in keys)
        if near and far and keys not in done:
            done.add(keys)
            times = [(part.run, part.fastest or part.run, part.slowest or part.run) for part in (near, far)]
            whole = _run_time(row.train, here, there, *map(sum, zip(*times, strict=True)))
            yield replace(whole, starting=near.starting, braking=far.braking)


def _with_the_same_run_times(before: Project, after: Project, code: str) -> Project:
    """Give a train its own row where the joined section would otherwise change its run time."""
    rows = {}
    for name, old in before.journeys.items():
        new = after.journeys.get(name)
        for position in (p for p in range(1, len(old.stations) - 1) if old.stations[p] == code):
            start, end = old.stations[position - 1], old.stations[position + 1]
            times = [sum(each[position - 1 : position + 1]) for each in (old.run, old.fastest, old.slowest)]
            legs = list(pairwise(new.stations)) if new else []
            leg = legs.index((start, end)) if (start, end) in legs else None
            times += old.starting[position - 1], old.braking[position]
            kept = new and leg is not None and [each[leg] for each in _times_of(new)] == times
            if start != end and not kept:
                row = _run_time(name, start, end, *times[:3])
                rows[name, start, end] = row.with_supplements(before.settings, *times[3:])
    others = (row for row in after.run_times if (row.train, row.start, row.end) not in rows)
    return replace(after, run_times=(*others, *rows.values())) if rows else after


def _times_of(journey: Journey) -> tuple[tuple[int, ...], ...]:
    return journey.run, journey.fastest, journey.slowest, journey.starting, journey.braking


def _run_time(owner: str, start: str, end: str, run: int, fastest: int, slowest: int) -> RunTime:
    return RunTime(
        owner, start, end, run, None if fastest == run else fastest, None if slowest == run else slowest
    )
