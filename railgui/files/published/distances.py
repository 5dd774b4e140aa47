"""How far apart stations are: by kilometre posts, else by coordinates, else by running time."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from railgui.domain.clock import HOUR
from railgui.domain.infrastructure import Station
from railgui.domain.text import tr
from railgui.files.published.service import Link, Service, link, timed_spans

ASSUMED_SPEED_KMH = 60
EARTH_RADIUS_KM = 6371
SHORTEST_KM = 0.1


def straight_km(first: Station, second: Station) -> float | None:
    if first.latitude is None or first.longitude is None:
        return None
    if second.latitude is None or second.longitude is None:
        return None
    north, east = (
        math.radians(second.latitude - first.latitude),
        math.radians(second.longitude - first.longitude),
    )
    cosines = math.cos(math.radians(first.latitude)) * math.cos(math.radians(second.latitude))
    haversine = math.sin(north / 2) ** 2 + cosines * math.sin(east / 2) ** 2
    return 2 * EARTH_RADIUS_KM * math.asin(min(1.0, math.sqrt(haversine)))


class Distances:
    """`seconds` holds the usual running time of every link between two successive calls."""

    def __init__(self, service: Service) -> None:
        self.stations = {station.code: station for station in service.stations}
        self.given = service.lengths
        timed: dict[Link, list[float]] = defaultdict(list)
        shared: dict[Link, list[float]] = defaultdict(list)
        for train in service.trains:
            for first, last, leaves, arrives in timed_spans(train.calls):
                times = timed if last == first + 1 else shared
                for here, there in pairwise(train.calls[first : last + 1]):
                    times[link(here.station, there.station)].append((arrives - leaves) / (last - first))
        self.seconds = {ends: median(times) for ends, times in (shared | timed).items()}

    def km(self, ends: Link) -> float:
        length = self.given.get(ends) or self.straight(*ends)
        if length is None:
            length = self.seconds.get(ends, 0) / HOUR * ASSUMED_SPEED_KMH
        return max(SHORTEST_KM, round(length, 2))

    def straight(self, start: str, end: str) -> float | None:
        return straight_km(self.stations[start], self.stations[end])

    def assumptions(self, sections: set[Link]) -> Iterator[str]:
        guessed = sections - self.given.keys()
        by_time = sum(self.straight(*ends) is None for ends in guessed)
        if len(guessed) > by_time:
            yield tr("Section lengths are straight lines between the stations' coordinates.")
        if by_time:
            yield tr(
                "Sections of unknown length: {count}. Each is as long as its usual running time at {speed} km/h.",
                count=by_time,
                speed=ASSUMED_SPEED_KMH,
            )
