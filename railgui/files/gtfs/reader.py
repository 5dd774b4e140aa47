"""The trains of one date of a feed, as a project."""

import datetime
from collections.abc import Iterator, Mapping
from pathlib import Path
from zoneinfo import ZoneInfo

import pandas as pd

from railgui.domain.clock import format_date, written_clock
from railgui.domain.faults import Fault, InputError
from railgui.domain.settings import Settings
from railgui.domain.text import tr
from railgui.files.gtfs.calendar import Calendar, rail_dates
from railgui.files.gtfs.feed import Feed
from railgui.files.gtfs.routes import trips_of
from railgui.files.gtfs.stops import stations_by_stop
from railgui.files.gtfs.trips import Trips, repeats, stop_times
from railgui.files.published import FREEDOM, Imported, PublishedTrain, Service, assemble
from railgui.files.published.assembly import require_few_enough
from railgui.files.published.service import Calls, leaving_at, some_of

LONGEST_READABLE_ID = 12
MOST_NAMED_ROUTES = 12


def read_gtfs(path: str | Path, date: datetime.date | None, *, freedom: int = FREEDOM) -> Imported:
    """`date` may be None for a feed that has only one. `freedom` is in seconds, as in `assemble`."""
    feed = Feed(path)
    calendar, trips = Calendar(feed), trips_of(feed)
    if date is None:
        dates = list(rail_dates(calendar, trips))
        if len(dates) > 1:
            raise _other_date(tr("A GTFS feed is imported for one date."), dates)
        date = dates[0]
    running = trips[trips["service_id"].isin(calendar.services_on(date))]
    rail = running[running["rail"]]
    if rail.empty:
        problem = tr("No train runs on {date}.", date=format_date(date))
        raise _other_date(problem, list(rail_dates(calendar, trips)))
    require_few_enough(len(rail))

    table = stop_times(feed, set(rail["trip_id"]))
    by_stop = stations_by_stop(feed, table["stop_id"])
    stations = list(dict.fromkeys(by_stop.values()))
    timed = Trips(table, by_stop)
    if not timed.calls:
        problem = tr("No train of {date} has times at two stations.", date=format_date(date))
        raise InputError(Fault(problem, tr("Ask the publisher for the whole feed."), "stop_times.txt"))
    periods = repeats(feed, set(timed.calls))
    require_few_enough(sum(len(period) for ranges in periods.values() for period in ranges))
    trains = sorted(_trains(rail, timed.calls, periods), key=lambda train: train.calls[0].departure or 0)

    notes = [
        tr(
            "These are the trains of the service day {date}. Trains still on their way from the day before are left out.",
            date=format_date(date),
        )
    ]
    if others := len(running) - len(rail):
        notes.append(tr("Trips left out because they are not by rail: {count}.", count=others))
    if untimed := [trip for trip in rail["trip_id"] if trip not in timed.calls]:
        notes.append(tr("Trips left out for lack of times at two stations: {trips}.", trips=some_of(untimed)))
    if len(stations) < len(by_stop):
        notes.append(
            tr(
                "{stops} platforms were merged into {stations} stations, by parent station or by name and place.",
                stops=len(by_stop),
                stations=len(stations),
            )
        )
    if periods:
        notes.append(tr("A trip that runs at a frequency became a train for each departure."))
    notes += timed.notes()
    return assemble(Service(_settings(feed, date, notes), stations, trains, notes=notes), freedom)


def _other_date(problem: str, dates: list[datetime.date]) -> InputError:
    remedy = tr(
        "Choose a date from {first} to {last}.", first=format_date(dates[0]), last=format_date(dates[-1])
    )
    return InputError(Fault(problem, remedy))


def _trains(
    trips: pd.DataFrame, calls: Mapping[str, Calls], periods: Mapping[str, list[range]]
) -> Iterator[PublishedTrain]:
    short = trips["trip_short_name"]
    # Some feeds put the kind of train, such as IC, where its number belongs.
    is_kind = short.duplicated(keep=False) & ~short.str.contains(r"\d")
    long_names = [trips["route_long_name"]] if trips["route_long_name"].nunique() <= MOST_NAMED_ROUTES else []
    classes = _first_filled(trips["route_short_name"], short.where(is_kind, ""), *long_names)
    names = _first_filled(
        short.where(~is_kind, ""),
        trips["trip_id"].where(trips["trip_id"].str.len() <= LONGEST_READABLE_ID, ""),
    )
    for trip, name, train_class in zip(trips["trip_id"], names, classes, strict=True):
        if trip not in calls:
            continue
        train_class = train_class or tr("Rail")
        if trip in periods:
            for departure in sorted({time for period in periods[trip] for time in period}):
                label = f"{name or train_class} {written_clock(departure)}"
                yield PublishedTrain(label, train_class, leaving_at(calls[trip], departure))
        else:
            label = name or f"{train_class} {written_clock(calls[trip][0].departure or 0)}"
            yield PublishedTrain(label, train_class, calls[trip])


def _first_filled(*columns: pd.Series) -> list[str]:
    return [next(filter(None, texts), "") for texts in zip(*columns, strict=True)]


def _settings(feed: Feed, date: datetime.date, notes: list[str]) -> Settings:
    agencies = feed.table("agency.txt", [], ["agency_name", "agency_timezone"], needed=False)
    name = agencies["agency_name"].iloc[0] if len(agencies) == 1 else ""
    zone = next(iter(agencies["agency_timezone"]), "")
    try:
        ZoneInfo(zone)
    except (KeyError, ValueError, OSError):
        zone = Settings.time_zone
        notes.append(tr("The feed names no known time zone, so {zone} is used.", zone=zone))
    return Settings(name=f"{name or feed.path.stem} {date.isoformat()}", date=date, time_zone=zone)
