"""Where each station is drawn: on the map, or in the diagram. Points are complex numbers, and y runs down."""

import cmath
import math
from collections import deque
from collections.abc import Mapping
from statistics import median

from railgui.domain.network import Network
from railgui.ui.network.schematic import Graph, Places, bounds, lay_out

_TURNS = [cmath.rect(1, math.radians(degrees)) for degrees in (0, 45, -45, 90, -90, 135, -135, 180)]
_HIGHEST_LATITUDE = 85


def diagram_places(network: Network) -> Places:
    """Stations without a position of their own are fitted in among those that have one."""
    fixed = {
        code: complex(station.x, station.y)
        for code, station in network.stations.items()
        if station.x is not None and station.y is not None
    }
    return _completed(graph_of(network), fixed, coordinates(network))


def map_places(network: Network) -> Places:
    return _completed(graph_of(network), coordinates(network), {})


def graph_of(network: Network) -> Graph:
    return {code: list(beside) for code, beside in network.neighbours.items()}


def coordinates(network: Network) -> Places:
    """Mercator's projection, in degrees of longitude."""
    return {
        code: complex(station.longitude, -math.degrees(math.asinh(math.tan(math.radians(latitude)))))
        for code, station in network.stations.items()
        if station.latitude is not None and station.longitude is not None
        for latitude in [max(-_HIGHEST_LATITUDE, min(station.latitude, _HIGHEST_LATITUDE))]
    }


def degrees_at(point: complex) -> dict[str, float]:
    latitude = math.degrees(math.atan(math.sinh(math.radians(max(-180, min(-point.imag, 180))))))
    return {"latitude": round(latitude, 5), "longitude": round(max(-180, min(point.real, 180)), 5)}


def usual_step(graph: Graph, places: Mapping[str, complex]) -> float:
    """The drawn length of a typical section."""
    lengths = [abs(places[a] - places[b]) for a in places for b in graph[a] if b in places]
    return median(filter(None, lengths)) if any(lengths) else 1.0


def free_place_beside(graph: Graph, places: Mapping[str, complex], code: str, step: float) -> complex:
    """Straight on from a station if there is room, or else at the least turn."""
    here = places[code]
    away = sum(here - places[other] for other in graph[code] if other in places)
    ahead = away / abs(away) if abs(away) > step / 100 else 1
    near = [point for point in places.values() if abs(point - here) < 2 * step]
    choices = [here + ahead * turn * step for turn in _TURNS]
    return max(choices, key=lambda choice: min(0.7 * step, *(abs(choice - point) for point in near)))


def _completed(graph: Graph, known: Places, compass: Places) -> Places:
    if not known:
        return lay_out(graph, compass)
    places, step = dict(known), usual_step(graph, known)
    _bridge_gaps(graph, places)
    waiting = deque(places)
    while waiting:
        code = waiting.popleft()
        for other in graph[code]:
            if other not in places:
                places[other] = free_place_beside(graph, places, code, step)
                waiting.append(other)
    corner, size = bounds(places)
    below = corner + (size.imag + step) * 1j
    apart = lay_out({code: beside for code, beside in graph.items() if code not in places}, compass)
    return places | {code: below + point * step for code, point in apart.items()}


def _bridge_gaps(graph: Graph, places: Places) -> None:
    """Spread unplaced stations evenly along the way between two placed ones."""
    for start in (order := list(places)):
        for first in graph[start]:
            if first not in places and (path := _way_on(graph, places, start, first)):
                for at, code in enumerate(path[1:-1], 1):
                    places[code] = places[start] + (places[path[-1]] - places[start]) * at / (len(path) - 1)
                order += path[1:-1]


def _way_on(graph: Graph, places: Places, start: str, first: str) -> list[str]:
    """The shortest way through unplaced stations to another placed one; empty at a dead end."""
    previous, waiting = {start: start, first: start}, deque([first])
    while waiting:
        code = waiting.popleft()
        if code in places:
            path = [code]
            while path[-1] != start:
                path.append(previous[path[-1]])
            return path[::-1]
        fresh = [other for other in graph[code] if other not in previous]
        previous.update(dict.fromkeys(fresh, code))
        waiting += fresh
    return []
