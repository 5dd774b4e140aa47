"""What the traffic says about each station: its headways, and whether it is a main one."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from railgui.domain.clock import MINUTE
from railgui.domain.network import Network
from railgui.files.published.service import Leg
from railgui.files.published.timing import TimedTrain

HEADWAY = 2 * MINUTE
SHORTEST_HEADWAY = MINUTE
NEARLY_ALL = 0.9
MANY_PASS = 0.75


def headways(trains: Sequence[TimedTrain]) -> tuple[dict[str, int], dict[str, int]]:
    """Arrival and departure headways of the stations where published trains run closer than usual."""
    arrivals: dict[Leg, list[int]] = defaultdict(list)
    departures: dict[Leg, list[int]] = defaultdict(list)
    for train in trains:
        for here, there in pairwise(train.calls):
            if there.arrival is not None:
                arrivals[there.station, here.station].append(there.arrival)
            if here.departure is not None:
                departures[here.station, there.station].append(here.departure)
    return _closest(arrivals), _closest(departures)


def _closest(times_by_track: Mapping[Leg, list[int]]) -> dict[str, int]:
    closest: dict[str, int] = {}
    for (station, _), times in times_by_track.items():
        for earlier, later in pairwise(sorted(set(times))):
            if later - earlier < closest.get(station, HEADWAY):
                closest[station] = max(SHORTEST_HEADWAY, later - earlier)
    return closest


def main_stations(trains: Sequence[TimedTrain], network: Network) -> set[str]:
    """Junctions, ends of lines, where trains start or end, and where even the expresses stop."""
    termini = Counter(call.station for train in trains for call in (train.run[0], train.run[-1]))
    calls = Counter(call.station for train in trains for call in train.calls)
    stops = Counter(call.station for train in trains for call in train.calls if call.stops)
    share = {station: stops[station] / count for station, count in calls.items()}
    return {
        station
        for station, neighbours in network.neighbours.items()
        if len(neighbours) != 2
        or termini[station] > 1
        or (
            share.get(station, 0) >= NEARLY_ALL
            and any(share.get(other, 1) < MANY_PASS for other in neighbours)
        )
    }
