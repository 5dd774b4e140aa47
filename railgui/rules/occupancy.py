"""Who holds each track and each station, and when. A timetable that repeats is written out for a whole cycle."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import DAY
from railgui.domain.days import Cycle
from railgui.domain.network import Network, Track
from railgui.domain.railway import Railway
from railgui.domain.timetable import Run


class Hold(NamedTuple):
    """One run of a train on a section, or at a station, between the stations it comes from and goes to."""

    enters: int
    leaves: int
    train: str
    comes_from: str
    goes_to: str
    track: str | None = None  # a station's named track
    offset: int = 0  # what has been added to the timetable's times to give this day's
    echo: bool = False  # from the cycle before; what it meets there is found elsewhere

    def moved(self, seconds: int, echo: bool = False) -> "Hold":
        enters, leaves, train, comes_from, goes_to, track, offset, _ = self
        return Hold(
            enters + seconds, leaves + seconds, train, comes_from, goes_to, track, offset + seconds, echo
        )

    def same_run(self, other: "Hold") -> bool:
        return self.train == other.train and self.offset == other.offset


@dataclass(frozen=True)
class Occupancy:
    """Each list is in order of entry."""

    tracks: dict[Track, list[Hold]]
    stations: dict[str, list[Hold]]
    arrivals: dict[str, list[Hold]]  # instants; only at stations that keep arrivals apart


def occupancy(railway: Railway, movements: Iterable[tuple[str, Run]]) -> Occupancy:
    network = railway.network
    held = Occupancy(defaultdict(list), defaultdict(list), defaultdict(list))
    for train, run in movements:
        for position, (here, there) in enumerate(pairwise(run)):
            if track := network.tracks.get((here.station, there.station)):
                held.tracks[track].append(
                    Hold(here.departure, there.arrival, train, here.station, there.station)
                )
                if network.stations[there.station].opposing_arrival:
                    arrival = Hold(there.arrival, there.arrival, train, here.station, there.station)
                    held.arrivals[there.station].append(arrival)
            if position and here.station in network.stations:
                stay = Hold(
                    here.arrival, here.departure, train, run[position - 1].station, there.station, here.track
                )
                held.stations[here.station].append(stay)
    return Occupancy(
        {
            track: _written_out(railway, holds, line_margin(network, track))
            for track, holds in held.tracks.items()
        },
        {
            code: _written_out(railway, holds, station_margin(network, code))
            for code, holds in held.stations.items()
        },
        {
            code: _written_out(railway, holds, station_margin(network, code))
            for code, holds in held.arrivals.items()
        },
    )


@lru_cache(maxsize=1024)  # a drag asks for every section at every step
def line_margin(network: Network, track: Track) -> int:
    """No rule asks for more than this between two trains on the section."""
    ends = (network.stations[code] for code in track)
    return max(
        network.section(*track).clearance,
        *(max(at.arrival_headway, at.departure_headway, at.crossing or 0) for at in ends),
    )


def station_margin(network: Network, code: str) -> int:
    station = network.stations[code]
    return max(1, station.track_reuse, station.opposing_arrival)


def _written_out(railway: Railway, holds: list[Hold], margin: int) -> list[Hold]:
    return sorted(_in_cycle(railway, holds, margin) if railway.cycle.repeats else holds, key=in_order)


def in_order(hold: Hold) -> tuple[int, int, str]:
    return hold[:3]


def _in_cycle(railway: Railway, holds: list[Hold], margin: int) -> Iterator[Hold]:
    """Each day's hold, entering within the cycle."""
    cycle = railway.cycle
    for hold in holds:
        for day in cycle.each(railway.days_of(hold.train)):
            offset = (hold.enters + day * DAY) % cycle.seconds - hold.enters
            yield from with_echoes(cycle, hold.moved(offset), margin)


def with_echoes(cycle: Cycle, hold: Hold, margin: int) -> Iterator[Hold]:
    """A hold that enters within the cycle, and its earlier selves that reach into the cycle from before."""
    yield hold
    while cycle.repeats and hold.leaves + margin > cycle.seconds:
        yield (hold := hold.moved(-cycle.seconds, echo=True))
