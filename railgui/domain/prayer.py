"""The prayer windows of every station, from the sheet where it gives them, else from the sun."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from railgui.domain.clock import DAY
from railgui.domain.infrastructure import Station
from railgui.domain.settings import PRAYERS, PrayerWindow, Settings

if TYPE_CHECKING:
    from railgui.domain.solar_days import SolarDays

Interval = tuple[int, int]
Windows = dict[str, Interval]  # by station

YEAR = 366  # days after the first, which bring every computed window there is


@dataclass(frozen=True)
class PrayerTime:
    """One prayer of one day. In a timetable with `valid_until`, what holds on every date up to then."""

    prayer: str
    windows: dict[str, Interval]  # when a stop may begin, at each station that has a window
    exemptions: dict[str, Interval]  # leaving from the first time on, or arriving by the second
    span: Interval  # from the first opening anywhere to the last closing

    def exempt_leaving_from(self, origin: str) -> int:
        return self.exemptions[origin][0] if origin in self.exemptions else self.span[1] + 1

    def exempt_arriving_by(self, destination: str) -> int:
        return self.exemptions[destination][1] if destination in self.exemptions else self.span[0] - 1


class PrayerCalendar:
    def __init__(self, settings: Settings, stations: Sequence[Station], rows: Sequence[PrayerWindow]) -> None:
        self._settings = settings
        self._stations = stations
        self._given: dict[int, list[tuple[str, Windows]]] = {}
        for prayer, windows in self._group(rows):
            day = min(opens for opens, _ in windows.values()) // DAY
            self._given.setdefault(day, []).append((prayer, windows))
        self._dates: dict[int, list[tuple[str, Windows]]] = {}
        self._days: dict[int, list[PrayerTime]] = {}
        # The days on which a run may set out; the windows are those that all of them have in common.
        self.service_days = range(_further_dates(settings) + 1)
        self.over = lru_cache(maxsize=48)(self._over)

    def between(self, start: int, end: int) -> list[PrayerTime]:
        """The prayers whose window is open somewhere at some time in [start, end], earliest first."""
        days = set(self._given)
        if self._settings.date is not None or self._settings.daily:
            days.update(range(start // DAY - 1, end // DAY + 1))
        times = (time for day in sorted(days) for time in self._day(day))
        return [time for time in times if time.span[0] <= end and time.span[1] >= start]

    @property
    def has_given_windows(self) -> bool:
        return bool(self._given)

    def stop_seconds(self, station: Station, prayer: str) -> int:
        return (
            self._settings.for_prayer(prayer, "stop") if station.prayer_stop is None else station.prayer_stop
        )

    def on_day(self, day: int) -> list[tuple[str, Windows]]:
        """The windows of one date alone, in seconds from the first midnight."""
        if day not in self._dates:
            given = self.given_on(day)
            computed = self._sun.on(day) if self._sun else {prayer: {} for prayer in PRAYERS}
            found = [(prayer, computed[prayer] | windows) for prayer, windows in given]
            named = {prayer for prayer, _ in given}
            self._dates[day] = found + [each for each in computed.items() if each[1] and each[0] not in named]
        return self._dates[day]

    def _group(self, rows: Sequence[PrayerWindow]) -> Iterator[tuple[str, Windows]]:
        # Where the day labels do not tell the rows apart, the times do.
        labelled = len({(row.prayer, row.day, row.station) for row in rows}) == len(rows)
        groups: dict[tuple[str, int], Windows] = {}
        for row in sorted(rows, key=lambda row: row.station is not None):
            windows = groups.setdefault((row.prayer, row.day if labelled else row.opens // DAY), {})
            codes = [station.code for station in self._stations] if row.station is None else [row.station]
            windows.update(dict.fromkeys(codes, (row.opens, row.closes)))
        return ((prayer, windows) for (prayer, _), windows in groups.items() if windows)

    def given_on(self, day: int) -> list[tuple[str, Windows]]:
        """In a timetable that repeats, the first day's rows serve for each prayer that a day has none of."""
        own = self._given.get(day, [])
        if not self._settings.daily or not self._given:
            return own
        first, named = min(self._given), {prayer for prayer, _ in own}
        lent = (each for each in self._given[first] if each[0] not in named)
        return own + [(prayer, _shifted(windows, (day - first) * DAY)) for prayer, windows in lent]

    def _over(self, service_days: range) -> "PrayerCalendar":
        """The calendar of runs that set out on other days, still in the times of the first."""
        if service_days == self.service_days:
            return self
        other = copy.copy(self)
        other.service_days, other._days = service_days, {}
        return other

    @cached_property
    def _sun(self) -> "SolarDays | None":
        if self._settings.date is None:
            return None
        from railgui.domain.solar_days import SolarDays  # NumPy is slow to import

        return SolarDays(self._settings, self._settings.date, self._stations)

    def _day(self, day: int) -> list[PrayerTime]:
        if day not in self._days:
            first, *others = (day + offset for offset in self.service_days)
            later = self._windows_of(others, day)
            times = (
                self._time(prayer, [_shifted(own, (day - first) * DAY), *later.get(prayer, ())])
                for prayer, own in self.on_day(first)
            )
            self._days[day] = sorted(times, key=lambda time: time.span)
        return self._days[day]

    def _windows_of(self, days: list[int], day: int) -> dict[str, list[Windows]]:
        """By prayer, and moved to `day`. Of the days that have no rows of their own, the extremes are enough."""
        found: dict[str, list[Windows]] = {}
        if self._sun and (plain := [each for each in days if each not in self._given]):
            lent = {name: _shifted(own, (day - plain[0]) * DAY) for name, own in self.given_on(plain[0])}
            for prayer, extremes in self._sun.extremes(plain, day).items():
                found[prayer] = [windows | lent.get(prayer, {}) for windows in extremes]
        for each in days:
            for prayer, windows in self.on_day(each) if each in self._given or not self._sun else ():
                found.setdefault(prayer, []).append(_shifted(windows, (day - each) * DAY))
        return found

    def _time(self, prayer: str, dates: list[Windows]) -> PrayerTime:
        """What all the dates have in common. A window may be left with no time in it."""
        after, before = (
            self._settings.for_prayer(prayer, grace) for grace in ("origin_grace", "destination_grace")
        )
        windows, exemptions = {}, {}
        for code in dates[0]:
            own = [each[code] for each in dates if code in each]
            windows[code] = max(opens for opens, _ in own), min(closes for _, closes in own)
            exemptions[code] = (
                max(min(opens + after, closes) for opens, closes in own),
                min(max(closes - before, opens) for opens, closes in own),
            )
        opening, closing = zip(*(window for each in dates for window in each.values()), strict=True)
        return PrayerTime(prayer, windows, exemptions, (min(opening), max(closing)))


@lru_cache(maxsize=4)
def calendar_of(
    settings: Settings, stations: tuple[Station, ...], rows: tuple[PrayerWindow, ...]
) -> PrayerCalendar:
    """Most edits leave the windows as they were, and a year of them takes a while to work out."""
    return PrayerCalendar(settings, stations, rows)


def _further_dates(settings: Settings) -> int:
    if not settings.daily or settings.date is None or settings.valid_until is None:
        return 0
    return min(max(0, (settings.valid_until - settings.date).days), YEAR)


def _shifted(windows: Windows, seconds: int) -> Windows:
    return {code: (opens + seconds, closes + seconds) for code, (opens, closes) in windows.items()}
