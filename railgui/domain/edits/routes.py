"""Keep routes, stops and times in agreement when the network or a train changes."""

from collections.abc import Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Any

from railgui.domain.columns import Kind
from railgui.domain.edits.references import TRAINS, fields_of, map_rows
from railgui.domain.edits.tracks import with_free_tracks
from railgui.domain.journeys import Journey
from railgui.domain.network import Network
from railgui.domain.prayer_stops import mark_run
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.timetable import Call, Pin, Run, Timetable
from railgui.domain.trains import Train
from railgui.domain.works import Works

Route = tuple[str, ...]


def route_of(network: Network, train: Train) -> Route:
    """The train's stations, known even where its run times are not. Empty if there is no route."""
    route = network.route((train.origin, *train.via, train.destination))
    return route if route and len(route) > 1 else ()


def routes_of(project: Project) -> dict[str, Route]:
    network = project.network
    return {train.name: route_of(network, train) for train in project.trains}


def is_passable(network: Network, route: Route) -> bool:
    return len(route) > 1 and all(network.joins(*leg) for leg in pairwise(route))


def along(network: Network, train: Train, route: Route) -> Train:
    """The train with as few `via` stations as hold it to a passable route."""
    if route_of(network, train) == route:
        return train
    via, start = [], 0
    while network.route((route[start], route[-1])) != route[start:]:
        start = next(
            end
            for end in range(len(route) - 2, start, -1)
            if network.route((route[start], route[end])) == route[start : end + 1]
        )
        via.append(route[start])
    return replace(train, origin=route[0], destination=route[-1], via=tuple(via))


def keep_routes(project: Project, routes: Mapping[str, Route]) -> Project:
    """Hold each train to its route where that is passable, so that a new short cut diverts nobody."""
    network = project.network

    def kept(train: Train) -> Train:
        route = routes.get(train.name, ())
        return along(network, train, route) if is_passable(network, route) else train

    return map_rows(project, TRAINS, kept)


def follow_routes(project: Project, before: Mapping[str, Route]) -> Project:
    """Bring times and stops into line with the routes, which were `before` until this edit."""
    routes = routes_of(project)
    changed = {name for name, route in routes.items() if route != before.get(name, route)}
    # A train between two routes, as when its ends are being swapped, keeps its stops.
    left = {(name, code) for name in changed if routes[name] for code in {*before[name]} - {*routes[name]}}
    if left:
        project = _without_rows_at(project, left)
    plan, forecast, works = project.timetable, project.forecast, project.railway.works
    refitted = {
        name: mark_run(project.railway, name, _refit(plan.runs[name], project.journeys[name], works))
        for name in changed
        if plan.runs.get(name) and name in project.journeys and stations_of(plan.runs[name]) != routes[name]
    }
    project = replace(
        project,
        timetable=_on_routes(
            plan.with_runs(refitted) if refitted else plan, project.network, routes, changed
        ),
        forecast=_on_routes(forecast, project.network, routes, changed),
    )
    return with_free_tracks(project, trains=refitted) if refitted else project


def without_doubling_back(project: Project, before: Mapping[str, Route]) -> Project:
    """After a line is cut, a train gives up the `via` stations that it could reach only by turning round."""
    network = project.network

    def straightened(train: Train) -> Train:
        route, old = route_of(network, train), _turns(before.get(train.name, ()))
        if not (new := _turns(route) - old):
            return train
        direct = _without_spurs(route, old)
        if len(direct) < 2:  # a ring's train must turn somewhere
            direct = max((_without_spurs(route, {*old, code}) for code in sorted(new)), key=len)
        return along(network, train, direct)

    return map_rows(project, TRAINS, straightened)


def _turns(route: Route) -> set[str]:
    return {route[at] for at in range(1, len(route) - 1) if route[at - 1] == route[at + 1]}


def _without_spurs(route: Route, turns: set[str]) -> Route:
    kept: list[str] = []
    for code in route:
        if kept[-2:-1] == [code] and kept[-1] not in turns:
            kept.pop()
        else:
            kept.append(code)
    return tuple(kept)


def stations_of(run: Run) -> Route:
    return tuple(call.station for call in run)


def _without_rows_at(project: Project, left: set[tuple[str, str]]) -> Project:
    """Drop the stops, delays and connections at stations that their train no longer reaches."""
    for table in TABLES.values():
        trains, stations = fields_of(table, Kind.TRAIN), fields_of(table, Kind.STATION)
        pairs = [(train, station) for train in trains for station in stations]

        def kept(row: Any, pairs: list[tuple[str, str]] = pairs) -> Any:
            return None if any((getattr(row, a), getattr(row, b)) in left for a, b in pairs) else row

        if pairs:
            project = map_rows(project, table, kept)
    return project


def _on_routes(
    timetable: Timetable, network: Network, routes: Mapping[str, Route], changed: set[str]
) -> Timetable:
    stray = {
        name
        for name, run in timetable.runs.items()
        if name not in routes or (name in changed and stations_of(run) != routes[name])
    }
    moves = tuple(move for move in timetable.light_moves if is_passable(network, stations_of(move.calls)))
    if not stray and moves == timetable.light_moves:
        return timetable
    return replace(timetable.without(stray), light_moves=moves)


def _refit(run: Run, journey: Journey, works: Works) -> Run:
    """Times for a new route that stay as they were at the stations it shares with the old one."""
    blocks = SequenceMatcher(None, stations_of(run), journey.stations, autojunk=False).get_matching_blocks()
    old = {block.b + step: run[block.a + step] for block in blocks for step in range(block.size)}
    free = journey.free_run(0)
    if len(old) < 2:
        return journey.free_run()
    time = old[min(old)].departure - free[min(old)].departure
    train = journey.train
    if journey.stations[0] != run[0].station and not train.earliest_departure <= time <= train.last_departure:
        return journey.free_run()

    calls = [_carried(Call(journey.stations[0], time, time), old.get(0))]
    for position in range(1, len(free)):
        leg = position - 1
        stood = journey.always_stands(leg) or calls[-1].dwell > 0
        stands = journey.always_stands(position) or (position in old and old[position].dwell > 0)
        least = journey.run[leg] + journey.starting[leg] * stood + journey.braking[leg] * stands
        longest = journey.slowest[leg] + journey.starting[leg] + journey.braking[leg]
        slow = works.restricting((journey.stations[leg], journey.stations[position]), journey.days, time)
        arrival = time + least + sum(works.extra(work, journey.run[leg]) for work in slow)
        if (ahead := next((at for at in range(position, len(free)) if at in old), None)) is not None:
            slack = old[ahead].arrival - arrival - _least_seconds(journey, works, position, ahead, old[ahead])
            arrival += max(0, min(slack, longest - least))
        time = arrival + journey.dwell[position]
        if position in old and position < len(free) - 1:
            time = max(time, old[position].departure)
        calls.append(_carried(Call(journey.stations[position], arrival, time), old.get(position)))
    for end in (0, -1):
        calls[end] = calls[end]._replace(track=None, track_pinned=False)
    return tuple(calls)


def _least_seconds(journey: Journey, works: Works, start: int, end: int, arrives: Call) -> int:
    """From the arrival at one call to that at another, worked back from `arrives`."""
    time = arrives.arrival
    for leg in reversed(range(start, end)):
        unbooked = leg == end - 1 and arrives.dwell > 0 and not journey.always_stands(end)
        time -= journey.free_runs[leg] + journey.braking[leg] * unbooked
        slow = works.restricting((journey.stations[leg], journey.stations[leg + 1]), journey.days, time)
        time -= sum(works.extra(work, journey.run[leg]) for work in slow) + journey.dwell[leg]
    return arrives.arrival - time


def _carried(call: Call, old: Call | None) -> Call:
    """The call with the old one's prayer label and track, and its pins on the times that have not moved."""
    if old is None:
        return call
    if (call.arrival, call.departure) == (old.arrival, old.departure):
        return old
    unmoved = Pin(
        Pin.ARRIVAL * (call.arrival == old.arrival) + Pin.DEPARTURE * (call.departure == old.departure)
    )
    return old._replace(arrival=call.arrival, departure=call.departure, pinned=old.pinned & unmoved)
