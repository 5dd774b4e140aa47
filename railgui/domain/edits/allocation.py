"""Which call takes which track of a station, when the times are given."""

import math
from collections.abc import Collection, Iterator
from typing import NamedTuple

from railgui.domain.clock import DAY, HOUR
from railgui.domain.railway import Railway
from railgui.domain.timetable import Call


class Stay(NamedTuple):
    train: str
    position: int
    call: Call


class Allocation:
    """The tracks of one station. Calls are taken in order of arrival, and one may displace another."""

    def __init__(self, railway: Railway, code: str, movable: Collection[str] | None) -> None:
        self._railway, self._movable = railway, movable
        self._named = railway.network.station_tracks[code]
        self._reuse = max(1, railway.network.stations[code].track_reuse)
        self._tracks: dict[Stay, str] = {}
        self._by_hour: dict[int, list[Stay]] = {}

    def of(self, stays: list[Stay]) -> dict[Stay, str]:
        stays.sort(key=lambda stay: (not self._is_fixed(stay), self._of_day(stay.call.arrival)))
        for stay in stays:
            for hour in self._hours(stay):
                self._by_hour.setdefault(hour, []).append(stay)
        for stay in stays:
            track = stay.call.track or ""
            if self._is_fixed(stay) or (track in self._suitable(stay) and not self._in_the_way(stay, track)):
                self._tracks[stay] = track
        for stay in stays:
            if stay not in self._tracks and self._may_move(stay) and not self._place(stay, displacing=True):
                options = self._suitable(stay) or list(self._named)
                self._tracks[stay] = stay.call.track if stay.call.track in options else options[0]
        return self._tracks

    def _place(self, stay: Stay, *, displacing: bool) -> bool:
        blocked = {track: self._in_the_way(stay, track) for track in self._suitable(stay)}
        for track, others in sorted(blocked.items(), key=lambda pair: len(pair[1])):
            if others and (not displacing or any(map(self._is_fixed, others))):
                continue
            self._tracks[stay] = track
            if all(self._place(other, displacing=False) for other in others):
                return True
            del self._tracks[stay]
        return False

    def _may_move(self, stay: Stay) -> bool:
        return self._movable is None or stay.train in self._movable

    def _is_fixed(self, stay: Stay) -> bool:
        return stay.call.track in self._named and (bool(stay.call.kept_track) or not self._may_move(stay))

    def _suitable(self, stay: Stay) -> list[str]:
        """The humblest first, which leaves platforms and long tracks for those that need them."""
        length, platform = 0.0, bool(stay.call.prayer)
        if journey := self._railway.journeys.get(stay.train):
            booked = stay.position in journey.stops
            length = journey.train.length_m or 0 if booked or stay.call.dwell else 0
            platform = platform or (booked and journey.train.passengers)
        rows = sorted(self._named.values(), key=lambda row: (row.platform, row.length_m or math.inf))
        return [row.name for row in rows if (row.length_m or math.inf) >= length and row.platform >= platform]

    def _in_the_way(self, stay: Stay, track: str) -> list[Stay]:
        near = dict.fromkeys(other for hour in self._hours(stay) for other in self._by_hour[hour])
        return [
            o for o in near if o.train != stay.train and self._tracks.get(o) == track and self._meet(stay, o)
        ]

    def _meet(self, first: Stay, second: Stay) -> bool:
        railway, cycle, one, other = self._railway, self._railway.cycle, first.call, second.call
        shifts = cycle.shifts(
            one.arrival - other.departure - self._reuse + 1, one.departure + self._reuse - other.arrival - 1
        )
        days, others = railway.days_of(first.train), railway.days_of(second.train)
        return any(days & cycle.before(others, shift // DAY) for shift in shifts)

    def _hours(self, stay: Stay) -> Iterator[int]:
        first, last = stay.call.arrival // HOUR, (stay.call.departure + self._reuse) // HOUR
        return (self._of_day(hour * HOUR) for hour in range(first, last + 1))

    def _of_day(self, time: int) -> int:
        return time % DAY if self._railway.cycle.repeats else time
