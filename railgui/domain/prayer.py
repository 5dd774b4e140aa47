"""The prayer windows of every station, from the sheet where it gives them, else from the sun."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from railgui.domain.clock import DAY
from railgui.domain.infrastructure import Station
from railgui.domain.settings import PRAYERS, PrayerWindow, Settings
from railgui.domain.sun import solar_windows

Interval = tuple[int, int]


@dataclass(frozen=True)
class PrayerTime:
    """One prayer of one day, with its (opens, closes) at each station that has one."""

    prayer: str
    windows: dict[str, Interval]

    @cached_property
    def span(self) -> Interval:
        return min(opens for opens, _ in self.windows.values()), max(end for _, end in self.windows.values())


class PrayerCalendar:
    def __init__(self, settings: Settings, stations: Sequence[Station], rows: Sequence[PrayerWindow]) -> None:
        self._settings = settings
        self._stations = stations
        self._given: dict[int, list[PrayerTime]] = {}
        for time in self._group(rows):
            self._given.setdefault(time.span[0] // DAY, []).append(time)
        self._days: dict[int, list[PrayerTime]] = {}

    def between(self, start: int, end: int) -> list[PrayerTime]:
        """The prayers whose window is open somewhere at some time in [start, end], earliest first."""
        days = set(self._given)
        if self._settings.date is not None:
            days.update(range(start // DAY - 1, end // DAY + 1))
        times = (time for day in sorted(days) for time in self._day(day))
        return [time for time in times if time.span[0] <= end and time.span[1] >= start]

    @property
    def has_given_windows(self) -> bool:
        return bool(self._given)

    def stop_seconds(self, station: Station) -> int:
        return self._settings.prayer_stop if station.prayer_stop is None else station.prayer_stop

    def exempt_if_leaving_from(self, window: Interval) -> int:
        return min(window[0] + self._settings.prayer_origin_grace, window[1])

    def exempt_if_arriving_by(self, window: Interval) -> int:
        return max(window[1] - self._settings.prayer_destination_grace, window[0])

    def _group(self, rows: Sequence[PrayerWindow]) -> Iterator[PrayerTime]:
        # Where the day labels do not tell the rows apart, the times do.
        labelled = len({(row.prayer, row.day, row.station) for row in rows}) == len(rows)
        groups: dict[tuple[str, int], dict[str, Interval]] = {}
        for row in sorted(rows, key=lambda row: row.station is not None):
            windows = groups.setdefault((row.prayer, row.day if labelled else row.opens // DAY), {})
            codes = [station.code for station in self._stations] if row.station is None else [row.station]
            windows.update(dict.fromkeys(codes, (row.opens, row.closes)))
        return (PrayerTime(prayer, windows) for (prayer, _), windows in groups.items() if windows)

    def _day(self, day: int) -> list[PrayerTime]:
        if day not in self._days:
            computed, given = self._computed(day), self._given.get(day, [])
            times = [PrayerTime(time.prayer, computed[time.prayer] | time.windows) for time in given]
            for prayer, windows in computed.items():
                if windows and all(time.prayer != prayer for time in given):
                    times.append(PrayerTime(prayer, windows))
            self._days[day] = sorted(times, key=lambda time: time.span)
        return self._days[day]

    def _computed(self, day: int) -> dict[str, dict[str, Interval]]:
        settings = self._settings
        computed: dict[str, dict[str, Interval]] = {prayer: {} for prayer in PRAYERS}
        if settings.date is None:
            return computed
        date = settings.date + datetime.timedelta(days=day)
        angles = settings.prayer_dawn_angle, settings.prayer_evening_angle
        for station in self._stations:
            if station.latitude is None or station.longitude is None:
                continue
            try:
                windows = solar_windows(
                    station.latitude, station.longitude, date, settings.time_zone, *angles
                )
            except (ValueError, KeyError, OSError):
                continue  # validation reports it, if a praying train needs this station
            for prayer, (opens, ends) in windows.items():
                closes = max(opens, ends - settings.prayer_end_margin)
                computed[prayer][station.code] = (opens + day * DAY, closes + day * DAY)
        return computed
