"""Corridors: the paths through the network that a train graph shows."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from statistics import median

from railgui.domain.network import Network
from railgui.domain.project import Project
from railgui.domain.railway import Railway
from railgui.domain.text import tr

Route = tuple[str, ...]
Leg = tuple[str, str]

# Of the median section, so that two stations never share one line of the graph.
_SHORTEST_SPACING = 0.15
# On a network of national size, through routes are cut into parts short enough to read.
_LARGE_NETWORK, _LONGEST_PART = 200, 60


@dataclass(frozen=True)
class Corridor:
    """A row is an index into `stations`. A loop has one station in two rows."""

    stations: Route
    offsets: tuple[float, ...]  # from 0 at the first station to 1 at the last

    @cached_property
    def rows(self) -> dict[Leg, tuple[int, int]]:
        """The rows at both ends of each section, by direction of travel."""
        rows: dict[Leg, tuple[int, int]] = {}
        for row, (start, end) in enumerate(pairwise(self.stations)):
            rows.setdefault((start, end), (row, row + 1))
            rows.setdefault((end, start), (row + 1, row))
        return rows

    def offsets_of(self, place: Sequence[str]) -> tuple[float, ...]:
        """Where a station or the two ends of a section lie; empty if not on the corridor."""
        if len(place) == 2:
            return tuple(self.offsets[row] for row in self.rows.get((place[0], place[1]), ()))
        return tuple(at for code, at in zip(self.stations, self.offsets, strict=True) if code in place)


def corridor_along(project: Project, route: Route) -> Corridor:
    """Spaced by distance; a section without a length is spaced by its run time."""
    legs = list(pairwise(route))
    lengths = [project.network.section(*leg).length_km for leg in legs]
    seconds = _run_seconds(project.railway) if None in lengths else {}
    times = [seconds.get(_undirected(leg)) for leg in legs]
    speeds = [length / time for length, time in zip(lengths, times, strict=True) if length and time]
    speed = median(speeds) if speeds else 1 / 60
    spans = [time and time * speed if km is None else km for km, time in zip(lengths, times, strict=True)]
    usual = median([span for span in spans if span] or [1.0])
    spacing = (usual if span is None else max(span, usual * _SHORTEST_SPACING) for span in spans)
    distances = list(accumulate(spacing, initial=0.0))
    return Corridor(route, tuple(distance / (distances[-1] or 1) for distance in distances))


def is_route(network: Network, route: Route) -> bool:
    return len(route) > 1 and all(network.joins(*leg) for leg in pairwise(route))


def route_names(network: Network, routes: Sequence[Route]) -> list[str]:
    """`A – B`, with a station on the way where the ends alone do not tell routes apart."""
    ends = [(network.name(route[0]), network.name(route[-1])) for route in routes]
    names = []
    for route, (start, end) in zip(routes, ends, strict=True):
        twins = [other for other, pair in zip(routes, ends, strict=True) if pair == (start, end)]
        if len(route) > 2 and (len(twins) > 1 or start == end):
            elsewhere = {code for other in twins if other != route for code in other}
            own = [code for code in route[1:-1] if code not in elsewhere] or route[1:-1]
            via = network.name(own[len(own) // 2])
            names.append(tr("{start} – {end} via {via}", start=start, end=end, via=via))
        else:
            names.append(tr("{start} – {end}", start=start, end=end))
    return names


def automatic_routes(project: Project) -> tuple[Route, ...]:
    """Routes that together cover every section, the busiest first."""
    return _automatic_routes(project.railway)


def offered_routes(project: Project, own: Sequence[Route] = ()) -> dict[Route, str]:
    """With their names: the saved corridors that the network still joins, the automatic ones, then `own`."""
    network = project.network
    found = ((network.route((row.start, *row.via, row.end)) or (), row.name) for row in project.corridors)
    saved = {route: name for route, name in found if len(route) > 1}
    others = [route for route in dict.fromkeys((*automatic_routes(project), *own)) if route not in saved]
    return saved | dict(zip(others, route_names(network, others), strict=True))


def best_route_for(routes: Sequence[Route], wanted: Sequence[str]) -> Route | None:
    """The first of the routes that shows most of a station, a section or a train's route."""
    legs = _legs(wanted)
    if legs:
        best = max(routes, key=lambda route: len(legs & _legs(route)), default=())
        return best if legs & _legs(best) else None
    return next((route for route in routes if wanted and wanted[0] in route), None)


def directions(project: Project) -> dict[str, str]:
    """Each train's direction, named by the ends of the corridor that holds most of its route."""
    routes, name = automatic_routes(project), project.network.name
    labels: dict[Route, str] = {}
    for stations in {journey.stations for journey in project.journeys.values()}:
        route = best_route_for(routes, stations) or stations
        forward, backward = set(pairwise(route)), set(pairwise(reversed(route)))
        if next(leg for leg in pairwise(stations) if leg in forward or leg in backward) not in forward:
            route = route[::-1]
        start, end = route[:2] if route[0] == route[-1] else (route[0], route[-1])
        labels[stations] = tr("{start} to {end}", start=name(start), end=name(end))
    return {train: labels[journey.stations] for train, journey in project.journeys.items()}


@lru_cache(maxsize=2)
def _automatic_routes(railway: Railway) -> tuple[Route, ...]:
    network = railway.network
    order = {code: index for index, code in enumerate(network.stations)}
    trains = Counter(journey.stations for journey in railway.journeys.values())
    traffic: Counter[Leg] = Counter()
    for stations, count in trains.items():
        traffic.update(dict.fromkeys(_legs(stations), count))
    uncovered = {_undirected(leg) for leg in network.tracks}
    pieces = (piece for stations in trains for piece in _without_reversals(stations))
    if len(network.stations) > _LARGE_NETWORK:
        termini = Counter(j.stations[end] for j in railway.journeys.values() for end in (0, -1))
        candidates = {part: _legs(part) for piece in pieces for part in _in_parts(piece, termini)}
    else:
        candidates = {route: _legs(route) for route in (_extended(network, piece) for piece in pieces)}
    chosen = []
    while candidates:
        best = max(candidates, key=lambda route: sum(traffic[leg] for leg in candidates[route]))
        chosen.append(best)
        uncovered -= candidates[best]
        candidates = {route: left for route, legs in candidates.items() if (left := legs & uncovered)}
    for leg in sorted(uncovered, key=lambda leg: sorted((order[leg[0]], order[leg[1]]))):
        if leg in uncovered:
            chosen.append(_extended(network, leg, uncovered))
            uncovered -= _legs(chosen[-1])
    return tuple(route if order[route[0]] <= order[route[-1]] else route[::-1] for route in chosen)


def _extended(network: Network, route: Route, unused: set[Leg] | None = None) -> Route:
    """Continued at both ends to a junction or a terminus; past junctions too along `unused` sections."""
    stations = list(route)
    for _ in range(2):
        while stations[0] != stations[-1]:
            last = stations[-1]
            onward = [code for code in network.neighbours[last] if code != stations[-2]]
            if len(onward) > 1:
                onward = [code for code in onward if _undirected((last, code)) in (unused or ())]
            onward = [code for code in onward if code not in stations[1:]]
            if not onward:
                break
            stations.append(onward[0])
        stations.reverse()
    return tuple(stations)


def _in_parts(route: Route, termini: Counter[str]) -> list[Route]:
    """Cut where most trains start or end."""
    if len(route) <= _LONGEST_PART:
        return [route]
    margin = _LONGEST_PART // 5
    cut = max(range(margin, len(route) - margin), key=lambda index: termini[route[index]])
    if not termini[route[cut]]:
        return [route]
    return _in_parts(route[: cut + 1], termini) + _in_parts(route[cut:], termini)


def _without_reversals(stations: Route) -> Iterator[Route]:
    """The route, cut wherever it would use a section a second time."""
    start, used = 0, set[Leg]()
    for index, leg in enumerate(map(_undirected, pairwise(stations))):
        if leg in used:
            yield stations[start : index + 1]
            start, used = index, set()
        used.add(leg)
    yield stations[start:]


@lru_cache(maxsize=2)
def _run_seconds(railway: Railway) -> dict[Leg, float]:
    times: dict[Leg, list[int]] = {}
    for journey in railway.journeys.values():
        for leg, seconds in zip(pairwise(journey.stations), journey.run, strict=True):
            times.setdefault(_undirected(leg), []).append(seconds)
    return {leg: median(seconds) for leg, seconds in times.items()}


def _undirected(leg: Leg) -> Leg:
    return leg if leg[0] < leg[1] else (leg[1], leg[0])


def _legs(route: Sequence[str]) -> frozenset[Leg]:
    return _cached_legs(tuple(route))


@lru_cache(maxsize=4096)
def _cached_legs(route: Route) -> frozenset[Leg]:
    return frozenset(map(_undirected, pairwise(route)))
