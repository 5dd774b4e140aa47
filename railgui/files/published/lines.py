"""The network that the trains' sequences of calls imply.

Every link between two successive calls is a candidate section. Short links are laid first; a link that
the sections laid so far already explain is an express passing stations, and makes no section.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise

from railgui.files.published.distances import Distances
from railgui.files.published.service import Leg, Link, PublishedTrain, link

# How much longer than a link the way round may be: always, and when the running times support it.
SLIGHT_DETOUR = 1.3
WINDING_DETOUR = 3.0
STRAIGHT = 1.1
# How much longer a winding way may take: at all, and when some train is seen to stop along it.
SLOWER = 1.25
SLOWER_WHEN_STOPPING = 2.0


class Lines:
    def __init__(
        self, trains: Iterable[PublishedTrain], distances: Distances, known: Sequence[Leg] = ()
    ) -> None:
        """Where the source gives its sections as `known`, a train takes the shortest way between its calls."""
        self.distances = distances
        self.sections: dict[Link, float] = {}  # with their lengths
        self.skips: dict[Link, tuple[str, ...]] = {}  # with the stations along each
        self._neighbours: dict[str, dict[str, float]] = defaultdict(dict)
        if not known:
            self._infer(trains)
            return
        for leg in known:
            self._join(link(*leg))
        for ends in sorted(distances.seconds.keys() - self.sections.keys()):
            self._take(ends, self._way(*ends, math.inf, set()))

    def _infer(self, trains: Iterable[PublishedTrain]) -> None:
        distances = self.distances
        links = set(distances.seconds)
        patterns = {tuple(call.station for call in train.calls) for train in trains}
        skipped, outside = _skipped_counts(patterns, links), _calls_outside(patterns)
        candidates = links | set(self._alternate_stops(links))
        for ends in sorted(candidates, key=lambda ends: (skipped.get(ends, 0), distances.km(ends), ends)):
            if ends in skipped:
                self._lay(ends, SLOWER_WHEN_STOPPING, set())
            else:
                self._lay(ends, SLOWER, outside[ends])

    def between(self, start: str, end: str) -> tuple[str, ...]:
        """The stations passed from one call to the next."""
        passed = self.skips.get(link(start, end), ())[1:-1]
        return passed if start < end else passed[::-1]

    def _lay(self, ends: Link, tolerance: float, avoided: set[str]) -> None:
        length = self.distances.km(ends)
        way = self._way(*ends, length * SLIGHT_DETOUR, avoided)
        if way is None and (way := self._way(*ends, length * WINDING_DETOUR, avoided)):
            way = way if self._takes_as_long(ends, way, tolerance) else None
        self._take(ends, way)

    def _take(self, ends: Link, way: tuple[str, ...] | None) -> None:
        if way:
            self.skips[ends] = way
        else:
            self._join(ends)

    def _join(self, ends: Link) -> None:
        (start, end), length = ends, self.distances.km(ends)
        self.sections[ends] = self._neighbours[start][end] = self._neighbours[end][start] = length

    def _takes_as_long(self, ends: Link, way: tuple[str, ...], tolerance: float) -> bool:
        seconds = self.distances.seconds
        return sum(seconds.get(link(*leg), 0) for leg in pairwise(way)) <= tolerance * seconds.get(ends, 0)

    def _way(self, start: str, end: str, longest: float, avoided: set[str]) -> tuple[str, ...] | None:
        queue: list[tuple[float, tuple[str, ...]]] = [(0.0, (start,))]
        reached = avoided - {start, end}
        while queue:
            distance, way = heapq.heappop(queue)
            if way[-1] == end:
                return way
            if way[-1] not in reached:
                reached.add(way[-1])
                for station, length in self._neighbours[way[-1]].items():
                    if station not in reached and distance + length <= longest:
                        heapq.heappush(queue, (distance + length, (*way, station)))
        return None

    def _alternate_stops(self, links: set[Link]) -> Iterator[Link]:
        """Where some trains run A-B-D and the others A-C-D along one straight line, B and C are neighbours."""
        linked: dict[str, set[str]] = defaultdict(set)
        for start, end in links:
            linked[start].add(end)
            linked[end].add(start)
        middles: dict[Link, list[str]] = defaultdict(list)
        for middle, others in linked.items():
            for first, second in combinations(sorted(others), 2):
                middles[first, second].append(middle)
        for (start, end), stations in middles.items():
            for first, second in combinations(stations, 2):
                if link(first, second) not in links and (
                    self._in_line(start, first, second, end) or self._in_line(start, second, first, end)
                ):
                    yield link(first, second)

    def _in_line(self, *stations: str) -> bool:
        whole = self.distances.straight(stations[0], stations[-1])
        parts = [self.distances.straight(*leg) for leg in pairwise(stations)]
        return whole is not None and all(parts) and sum(filter(None, parts)) <= STRAIGHT * whole


def _skipped_counts(patterns: set[tuple[str, ...]], links: set[Link]) -> dict[Link, int]:
    """For each link, the most calls that some train makes between its two ends."""
    ends_of: dict[str, list[str]] = defaultdict(list)
    for start, end in links:
        ends_of[start].append(end)
    counts: dict[Link, int] = {}
    for pattern in patterns:
        positions = {station: position for position, station in enumerate(pattern)}
        if len(positions) < len(pattern):  # round a ring, every station lies between any two
            continue
        for start, position in positions.items():
            for end in ends_of[start]:
                between = abs(positions.get(end, position) - position) - 1
                if between > counts.get((start, end), 0):
                    counts[start, end] = between
    return counts


def _calls_outside(patterns: set[tuple[str, ...]]) -> dict[Link, set[str]]:
    """The calls just before and after each link. Trains are not taken to double back through them."""
    outside: dict[Link, set[str]] = defaultdict(set)
    for pattern in patterns:
        for before, here, after in zip(pattern, pattern[1:], pattern[2:], strict=False):
            outside[link(before, here)].add(after)
            outside[link(here, after)].add(before)
    return outside
