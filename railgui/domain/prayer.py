"""The prayer windows of every station, from the sheet where it gives them, else from the sun."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from railgui.domain.clock import DAY
from railgui.domain.infrastructure import Station
from railgui.domain.settings import PRAYERS, PrayerWindow, Settings
from railgui.domain.sun import solar_windows

Interval = tuple[int, int]
Windows = dict[str, Interval]  # by station

_LONGEST_YEAR = 366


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

    def stop_seconds(self, station: Station, prayer: str = "noon") -> int:
        return (
            self._settings.for_prayer(prayer, "stop") if station.prayer_stop is None else station.prayer_stop
        )

    def exempt_if_leaving_from(self, window: Interval) -> int:
        return min(window[0] + self._settings.prayer_origin_grace, window[1])

    def exempt_if_arriving_by(self, window: Interval) -> int:
        return max(window[1] - self._settings.prayer_destination_grace, window[0])

    def on_day(self, day: int) -> list[tuple[str, Windows]]:
        """The windows of one date alone, in seconds from the first midnight."""
        if day not in self._dates:
            computed, given = self._computed(day), self.given_on(day)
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

    def _day(self, day: int) -> list[PrayerTime]:
        if day not in self._days:
            later: dict[str, list[Windows]] = {}
            for days in range(1, self._further_dates() + 1):
                for prayer, windows in self.on_day(day + days):
                    later.setdefault(prayer, []).append(_shifted(windows, -days * DAY))
            times = (self._time(prayer, [own, *later.get(prayer, ())]) for prayer, own in self.on_day(day))
            self._days[day] = sorted(times, key=lambda time: time.span)
        return self._days[day]

    def _further_dates(self) -> int:
        """Only computed windows drift, and a year brings every one of them."""
        settings = self._settings
        if not settings.daily or settings.date is None or settings.valid_until is None:
            return 0
        return min(max(0, (settings.valid_until - settings.date).days), _LONGEST_YEAR)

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


def _shifted(windows: Windows, seconds: int) -> Windows:
    return {code: (opens + seconds, closes + seconds) for code, (opens, closes) in windows.items()}
