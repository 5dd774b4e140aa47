"""The computed prayer windows of a project's stations, date by date."""

import datetime
from collections.abc import Sequence
from zoneinfo import ZoneInfo

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.infrastructure import Station
from railgui.domain.settings import PRAYERS, Settings
from railgui.domain.sun import Array, Sky, solar_windows

Windows = dict[str, tuple[int, int]]  # by station


class SolarDays:
    """Days count from `date`, and times from its midnight."""

    def __init__(self, settings: Settings, date: datetime.date, stations: Sequence[Station]) -> None:
        places = {
            station.code: (station.latitude, station.longitude)
            for station in stations
            if station.latitude is not None and station.longitude is not None
        }
        angles = settings.prayer_dawn_angle, settings.prayer_evening_angle
        self._settings, self._date, self._codes = settings, date, list(places)
        self._sky = Sky(tuple(places.values()), settings.time_zone, *angles)

    def on(self, day: int) -> dict[str, Windows]:
        """By prayer."""
        table = self._table([day])
        return {prayer: self._windows(table[0, at], day) for at, prayer in enumerate(PRAYERS)}

    def extremes(self, days: Sequence[int], day: int) -> dict[str, list[Windows]]:
        """By prayer, a few sets of windows, moved to `day`, that ask as much of a train as all `days` together."""
        table, found = self._table(days), {}
        for at, prayer in enumerate(PRAYERS):
            opens, closes = table[:, at, :, 0], table[:, at, :, 1]
            leaving = np.minimum(opens + self._settings.for_prayer(prayer, "origin_grace"), closes)
            arriving = np.maximum(closes - self._settings.for_prayer(prayer, "destination_grace"), opens)
            measures = np.nan_to_num([opens, -opens, closes, -closes, leaving, -arriving], nan=-np.inf)
            places = np.arange(len(self._codes))
            found[prayer] = [
                self._windows(table[dates, at, places], day) for dates in measures.argmax(axis=1)
            ]
        return found

    def _table(self, days: Sequence[int]) -> Array:
        """As `solar_windows`, but closing at the margin before the end. `days` ascend."""
        table = np.full((len(days), len(PRAYERS), len(self._codes), 2), np.nan)
        try:
            if self._codes:
                first = self._date + datetime.timedelta(days=days[0])
                table = solar_windows(self._sky, first, days[-1] - days[0] + 1)[np.subtract(days, days[0])]
                table = table - np.reshape([self._clock_change(day) for day in days], (-1, 1, 1, 1))
        except (ValueError, KeyError, OSError, OverflowError):
            return table  # validation reports a wrong time zone or date
        table[..., 1] = np.maximum(table[..., 0], table[..., 1] - self._settings.prayer_end_margin)
        return table

    def _clock_change(self, day: int) -> float:
        """The first day's clock runs on through a change to or from summer time, as GTFS has it.

        A timetable that must hold over a period has each date's own clock, on which that date's trains set out.
        """
        if self._settings.daily and self._settings.valid_until is not None:
            return 0
        noon = datetime.datetime.combine(self._date, datetime.time(12), ZoneInfo(self._settings.time_zone))
        return day * DAY - ((noon + datetime.timedelta(days=day)).timestamp() - noon.timestamp())

    def _windows(self, times: Array, day: int) -> Windows:
        known = ~np.isnan(times[:, 0])
        pairs = (times[known].astype(np.int64) + day * DAY).tolist()
        codes = (code for code, kept in zip(self._codes, known.tolist(), strict=True) if kept)
        return {code: (opens, closes) for code, (opens, closes) in zip(codes, pairs, strict=True)}
