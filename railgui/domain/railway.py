"""What follows from a project's input tables: the graph, the journeys and the prayer calendar."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from railgui.domain.faults import Fault
from railgui.domain.infrastructure import Closure, Section, Station
from railgui.domain.journeys import Journey, resolve_journeys
from railgui.domain.network import Network
from railgui.domain.prayer import Interval, PrayerCalendar
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.trains import RunTime, Stop, Train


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
    ) -> None:
        self.sources = (settings, stations, sections, trains, run_times, stops, prayer_windows, closures)
        self.network = Network(
            stations if settings.overtaking else _in_strict_order(stations, sections), sections
        )
        self.prayers = PrayerCalendar(settings, stations, prayer_windows)
        self._traffic = (trains, run_times, stops)
        self.closed: dict[tuple[str, str], list[Interval]] = {}  # by direction of travel, in time order
        for closure in sorted(closures, key=lambda closure: closure.begins):
            for leg in ((closure.start, closure.end), (closure.end, closure.start)):
                self.closed.setdefault(leg, []).append((closure.begins, closure.ends))

    @cached_property
    def _resolved(self) -> tuple[dict[str, Journey], list[Fault]]:
        return resolve_journeys(self.network, *self._traffic)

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
