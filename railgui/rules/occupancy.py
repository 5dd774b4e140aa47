"""Who holds each track and each station, and when."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.network import Network, Track
from railgui.domain.timetable import Run


class Hold(NamedTuple):
    """A train on a section, or at a station, between the stations it comes from and goes to."""

    enters: int
    leaves: int
    train: str
    comes_from: str
    goes_to: str


@dataclass(frozen=True)
class Occupancy:
    """Each list is in order of entry."""

    tracks: dict[Track, list[Hold]]
    stations: dict[str, list[Hold]]


def occupancy(network: Network, movements: Iterable[tuple[str, Run]]) -> Occupancy:
    tracks: dict[Track, list[Hold]] = defaultdict(list)
    stations: dict[str, list[Hold]] = defaultdict(list)
    for train, run in movements:
        for here, there in pairwise(run):
            if track := network.tracks.get((here.station, there.station)):
                tracks[track].append(Hold(here.departure, there.arrival, train, here.station, there.station))
        for before, call, after in zip(run, run[1:], run[2:], strict=False):
            if call.station in network.stations:
                stations[call.station].append(
                    Hold(call.arrival, call.departure, train, before.station, after.station)
                )
    for holds in (*tracks.values(), *stations.values()):
        holds.sort()
    return Occupancy(dict(tracks), dict(stations))
