"""On which dates a feed's services run."""

import datetime
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr
from railgui.files.gtfs.feed import Feed, refuse
from railgui.files.gtfs.routes import routes_in, trips_of, with_routes

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
# Open-ended feeds run to the year 9999; the dates on offer lie within these days of today, or of their start.
DAYS_BACK, DAYS_AHEAD = 11000, 3653


class Calendar:
    """Dates are kept as ordinals."""

    def __init__(self, feed: Feed) -> None:
        weeks = feed.table("calendar.txt", ["service_id", *WEEKDAYS, "start_date", "end_date"], needed=False)
        changes = feed.table("calendar_dates.txt", ["service_id", "date", "exception_type"], needed=False)
        for table, file, columns, allowed in (
            (weeks, "calendar.txt", WEEKDAYS, ("0", "1", "")),
            (changes, "calendar_dates.txt", ("exception_type",), ("1", "2")),
        ):
            remedy = tr("Write {first} or {second}.", first=allowed[0], second=allowed[1])
            for column in columns:
                bad = table[column][~table[column].isin(allowed)]
                refuse(file, bad, tr("“{value}” has no meaning here."), remedy)
        self._services = weeks["service_id"].to_numpy()
        self._weekdays = (weeks[list(WEEKDAYS)] == "1").to_numpy(dtype=bool)
        self._first = _ordinals("calendar.txt", weeks["start_date"])
        self._last = _ordinals("calendar.txt", weeks["end_date"])
        self._changes: dict[int, dict[str, bool]] = {}
        days = _ordinals("calendar_dates.txt", changes["date"]).tolist()
        for day, service, kind in zip(days, changes["service_id"], changes["exception_type"], strict=True):
            self._changes.setdefault(day, {})[service] = kind == "1"

    def services_on(self, date: datetime.date) -> set[str]:
        day = date.toordinal()
        usual = self._services[self._weekdays[:, date.weekday()] & (self._first <= day) & (day <= self._last)]
        return {
            service
            for service, runs in (dict.fromkeys(usual, True) | self._changes.get(day, {})).items()
            if runs
        }

    def trips_by_date(self, trips_by_service: Mapping[str, int]) -> dict[datetime.date, int]:
        days, today = set(self._changes), datetime.date.today().toordinal()
        for first, last in set(zip(self._first.tolist(), self._last.tolist(), strict=True)):
            days.update(
                range(max(first, min(last, today) - DAYS_BACK), min(last, max(first, today) + DAYS_AHEAD) + 1)
            )
        counts = {
            date: sum(trips_by_service.get(service, 0) for service in self.services_on(date))
            for date in map(datetime.date.fromordinal, sorted(days))
        }
        return {date: count for date, count in counts.items() if count}


class Contents:
    """What a feed has to choose from."""

    def __init__(self, path: str | Path) -> None:
        feed = Feed(path)
        self._calendar, self._trips = Calendar(feed), trips_of(feed)
        self.routes = routes_in(self._trips)

    def dates(self, routes: Sequence[str] = ()) -> dict[datetime.date, int]:
        """The dates on which trains run, in order, each with its number of trips. Never empty."""
        return rail_dates(self._calendar, with_routes(self._trips, routes))


def rail_dates(calendar: Calendar, trips: pd.DataFrame) -> dict[datetime.date, int]:
    if dates := calendar.trips_by_date(Counter(trips["service_id"][trips["rail"]])):
        return dates
    problem = tr("The feed gives no date on which a train runs.")
    raise InputError(Fault(problem, tr("Check calendar.txt and calendar_dates.txt.")))


def _ordinals(file: str, cells: pd.Series) -> np.ndarray:
    days = cells.map({text: _ordinal(text) for text in cells.unique()}).astype(int)
    refuse(file, cells[days == 0], tr("“{value}” is not a date."), tr("Write it as 20260321."))
    return days.to_numpy()


def _ordinal(text: str) -> int:
    try:
        return datetime.date.fromisoformat(text).toordinal()
    except ValueError:
        return 0
