"""What follows from a project's input tables: the graph, the journeys, the days, prayers and works."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from railgui.domain.clock import DAY
from railgui.domain.days import cycle_of, is_weekly
from railgui.domain.faults import Fault
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.journeys import Journey, resolve_journeys
from railgui.domain.network import Network
from railgui.domain.prayer import calendar_of
from railgui.domain.recovery import Connection
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.trains import RunTime, Stop, Train
from railgui.domain.works import Restriction, Works


class Transfer(NamedTuple):
    """A connection as two calls. Where a route comes to the station twice, any pair of visits will do."""

    connection: Connection
    arrival: int  # the position of the feeder's first arrival at the station
    departure: int  # and of the train's last departure from it
    feeder_shift: int  # turns the feeder's times into the train's


class Railway:
    """Tolerates unfinished input, as an editor must: a train without a journey is in `faults`."""

    def __init__(
        self,
        settings: Settings,
        stations: Sequence[Station],
        sections: Sequence[Section],
        trains: Sequence[Train],
        run_times: Sequence[RunTime],
        stops: Sequence[Stop],
        prayer_windows: Sequence[PrayerWindow],
        closures: Sequence[Closure],
        station_tracks: Sequence[StationTrack],
        restrictions: Sequence[Restriction],
        connections: Sequence[Connection],
    ) -> None:
        self.sources = (
            settings, stations, sections, trains, run_times, stops,
            prayer_windows, closures, station_tracks, restrictions, connections,
        )  # fmt: skip
        self.settings = settings
        self.network = Network(
            stations if settings.overtaking else _in_strict_order(stations, sections),
            sections,
            station_tracks,
        )
        self.prayers = calendar_of(settings, tuple(stations), tuple(prayer_windows))
        weekly = is_weekly(row.days for rows in (trains, closures, restrictions) for row in rows)
        self.cycle = cycle_of(settings.daily, settings.date, weekly, (train.every_days for train in trains))
        self.works = Works(self.network, self.cycle, settings.step, closures, restrictions)
        self._traffic, self._connections = (trains, run_times, stops), connections

    @cached_property
    def _resolved(self) -> tuple[dict[str, Journey], list[Fault]]:
        return resolve_journeys(self.network, self.settings, self.cycle, *self._traffic)

    @cached_property
    def transfers(self) -> list[Transfer]:
        """The connections whose trains both call at the station, on days that bring them together."""
        found = (self._transfer(connection) for connection in self._connections)
        return [transfer for transfer in found if transfer is not None]

    def days_of(self, name: str) -> int:
        """Of a train; whatever else moves, such as a light move, does so every day."""
        return self.journeys[name].days if name in self.journeys else self.cycle.every_day

    def _transfer(self, connection: Connection) -> Transfer | None:
        feeder, train = self.journeys.get(connection.feeder), self.journeys.get(connection.train)
        if feeder is None or train is None:
            return None
        arrivals = [at for at, code in enumerate(feeder.stations) if code == connection.station and at]
        departures = [at for at, code in enumerate(train.stations[:-1]) if code == connection.station]
        before = connection.feeder_days_before if self.cycle.repeats else 0
        if not arrivals or not departures or not feeder.days & self.cycle.before(train.days, before):
            return None
        return Transfer(connection, arrivals[0], departures[-1], -before * DAY)

    @property
    def journeys(self) -> dict[str, Journey]:
        return self._resolved[0]

    @property
    def faults(self) -> list[Fault]:
        return self._resolved[1]


def _in_strict_order(stations: Sequence[Station], sections: Sequence[Section]) -> Iterator[Station]:
    """Two trains that arrive or leave in the same second have no order, so one could slip past the other."""
    ends = Counter(code for section in sections for code in (section.start, section.end))
    for station in stations:
        least = int(ends[station.code] > 1)
        yield replace(
            station,
            arrival_headway=max(station.arrival_headway, least),
            departure_headway=max(station.departure_headway, least),
        )
