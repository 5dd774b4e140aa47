"""The network as a graph: look-ups and routes."""

import heapq
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import pairwise

from railgui.domain.infrastructure import Section, Station, StationTrack
from railgui.domain.text import is_persian
from railgui.domain.timetable import Call

# A running line, named by its two ends: in the direction of travel on double track,
# in the section's own direction on single track.
Track = tuple[str, str]


class Network:
    def __init__(
        self, stations: Iterable[Station], sections: Iterable[Section], named: Iterable[StationTrack] = ()
    ) -> None:
        self.stations = {station.code: station for station in stations}
        self.station_tracks: dict[str, dict[str, StationTrack]] = {}  # by station that names them, and name
        for row in named:
            if row.station in self.stations:
                self.station_tracks.setdefault(row.station, {})[row.name] = row
        for code, rows in self.station_tracks.items():
            self.stations[code] = replace(self.stations[code], tracks=len(rows))
        self.neighbours: dict[str, dict[str, Section]] = {code: {} for code in self.stations}
        self.tracks: dict[tuple[str, str], Track] = {}  # by direction of travel
        for section in sections:
            start, end = section.start, section.end
            if start in self.stations and end in self.stations and start != end:
                self.neighbours[start][end] = self.neighbours[end][start] = section
                self.tracks[start, end] = (start, end)
                self.tracks[end, start] = (start, end) if section.tracks == 1 else (end, start)
        self._trees = _trees_for(
            tuple((start, end, self.section(start, end).length_km) for start, end in self.tracks)
        )

    def section(self, start: str, end: str) -> Section:
        """The section between two neighbours, in either direction."""
        return self.neighbours[start][end]

    def joins(self, start: str, end: str) -> bool:
        return (start, end) in self.tracks

    def has_platform(self, call: Call) -> bool:
        """Only a named track can lack one."""
        track = self.station_tracks.get(call.station, {}).get(call.track or "")
        return track is None or track.platform

    def name(self, code: str) -> str:
        """What to call a station in a sentence or a label, in the user's language."""
        station = self.stations.get(code)
        return code if station is None else station_name(station)

    def route(self, waypoints: Sequence[str]) -> tuple[str, ...] | None:
        """The shortest route through the waypoints; two that are neighbours are joined directly."""
        if any(code not in self.stations for code in waypoints):
            return None
        route = list(waypoints[:1])
        for start, end in pairwise(waypoints):
            if start == end:
                continue
            previous = {end: start} if self.joins(start, end) else self._tree(start)
            if end not in previous:
                return None
            leg = [end]
            while previous[leg[-1]] != start:
                leg.append(previous[leg[-1]])
            route += reversed(leg)
        return tuple(route)

    def nearest_first(
        self, root: str, length: Callable[[Section], float]
    ) -> Iterator[tuple[str, str, float]]:
        """Each reachable station, with the one before it on the shortest way there, and its distance."""
        reached: set[str] = set()
        queue = [(0.0, 0, root, root)]
        while queue:
            distance, hops, code, before = heapq.heappop(queue)
            if code in reached:
                continue
            reached.add(code)
            yield code, before, distance
            for neighbour, section in self.neighbours[code].items():
                if neighbour not in reached:
                    heapq.heappush(queue, (distance + length(section), hops + 1, neighbour, code))

    @cached_property
    def has_loops(self) -> bool:
        """Whether some two stations are joined by more than one route."""
        unseen, parts = set(self.stations), 0
        while unseen:
            unseen -= self._tree(next(iter(unseen))).keys()
            parts += 1
        return len(self.tracks) // 2 > len(self.stations) - parts

    def _tree(self, root: str) -> dict[str, str]:
        """Each reachable station's predecessor. A section of unknown length counts as 1 km."""
        if root not in self._trees:
            reached = self.nearest_first(root, lambda each: 1.0 if each.length_km is None else each.length_km)
            self._trees[root] = {code: before for code, before, _ in reached}
        return self._trees[root]


@lru_cache(maxsize=4)
def _trees_for(shape: tuple[tuple[str, str, float | None], ...]) -> dict[str, dict[str, str]]:
    """Networks of one shape share their shortest routes, since most edits change none of them."""
    return {}


def station_name(station: Station) -> str:
    return (is_persian() and station.name_fa) or station.name or station.code
