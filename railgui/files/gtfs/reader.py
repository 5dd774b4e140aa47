"""The trains of one date or one week of a feed, as a project."""

import datetime
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from zoneinfo import ZoneInfo

import pandas as pd

from railgui.domain.clock import format_date, written_clock
from railgui.domain.days import WEEK
from railgui.domain.faults import Fault, InputError
from railgui.domain.settings import Settings
from railgui.domain.text import tr
from railgui.files.gtfs.calendar import Calendar, rail_dates
from railgui.files.gtfs.feed import Feed
from railgui.files.gtfs.routes import routes_in, trips_of, with_routes
from railgui.files.gtfs.stops import stations_by_stop
from railgui.files.gtfs.trips import Trips, repeats, stop_times
from railgui.files.published import DEFAULTS, Choices, Imported, PublishedTrain, Service, assemble
from railgui.files.published.assembly import require_few_enough
from railgui.files.published.portions import Portions
from railgui.files.published.service import Calls, days_of, leaving_at, some_of, united, with_unique_names

LONGEST_READABLE_ID = 12
MOST_NAMED_ROUTES = 12
MOSTLY_STOPS = 0.5


def read_gtfs(
    path: str | Path, date: datetime.date | None, choices: Choices = DEFAULTS, routes: Sequence[str] = ()
) -> Imported:
    """A week begins on `date`, which may be None for a feed that has only one. Without `routes`, those by rail."""
    feed = Feed(path)
    calendar, trips = Calendar(feed), with_routes(trips_of(feed), routes)
    if date is None:
        dates = list(rail_dates(calendar, trips))
        if len(dates) > 1:
            raise _other_date(
                tr("A GTFS feed is imported for one date, or for the week that begins on it."), dates
            )
        date = dates[0]
    days: dict[str, set[int]] = defaultdict(set)
    for day in (date + datetime.timedelta(days=later) for later in range(WEEK if choices.week else 1)):
        for trip in trips["trip_id"][trips["service_id"].isin(calendar.services_on(day))].tolist():
            days[trip].update([day.weekday()] if choices.week else ())
    running = trips[trips["trip_id"].isin(days)].drop_duplicates("trip_id")
    rail = running[running["rail"]]
    if rail.empty:
        problem = tr("No train runs on {date}.", date=format_date(date))
        raise _other_date(problem, list(rail_dates(calendar, trips)))
    require_few_enough(len(rail) // (WEEK if choices.week else 1))

    table = stop_times(feed, set(rail["trip_id"]))
    by_stop = stations_by_stop(feed, table)
    stations = {station.code: station for station in by_stop.values()}
    timed = Trips(table, by_stop)
    if not timed.calls:
        problem = tr("No train of {date} has times at two stations.", date=format_date(date))
        remedy = " ".join((*timed.notes(), tr("Ask the publisher for the whole feed.")))
        raise InputError(Fault(problem, remedy, "stop_times.txt"))

    notes = [_period_note(date, choices.week), *_left_out(running[~running["rail"]], bool(routes))]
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
    listed = _trains(rail, timed.calls, _departures(feed, timed.calls, notes), days)
    trains = sorted(_named(listed, choices.week), key=lambda train: train.calls[0].departure or 0)
    require_few_enough(len(trains))
    portions = Portions(with_unique_names(trains), lambda code: stations[code].name)
    # A feed that lists passing times is a working timetable, in which each train is a movement of its own.
    calls = [call for train in trains for call in train.calls]
    if sum(call.stops for call in calls) > MOSTLY_STOPS * len(calls):
        portions.separate()
    notes += (*timed.notes(), *portions.notes())
    settings = _settings(feed, date, notes)
    service = Service(
        settings, list(stations.values()), portions.trains, notes=notes, connections=portions.connections
    )
    return assemble(service, choices)


def _period_note(date: datetime.date, week: bool) -> str:
    if week:
        return tr("These are the trains of the week from {date}, each with its days.", date=format_date(date))
    return tr(
        "These are the trains of the service day {date}. Trains still on their way from the day before are left out.",
        date=format_date(date),
    )


def _left_out(trips: pd.DataFrame, by_choice: bool) -> Iterator[str]:
    if len(trips):
        if not by_choice:
            yield tr("Trips left out because they are not by rail: {count}.", count=len(trips))
        names = list(dict.fromkeys(route.name for route in routes_in(trips)))
        yield tr(
            "Routes left out, which can be chosen in the dialog or with --route: {routes}.",
            routes=some_of(names),
        )


def _departures(feed: Feed, trips: Collection[str], notes: list[str]) -> dict[str, list[int]]:
    """Of the trips that run at a frequency."""
    periods = repeats(feed, set(trips))
    require_few_enough(sum(len(period) for ranges in periods.values() for period in ranges))
    if periods:
        notes.append(tr("A trip that runs at a frequency became a train for each departure."))
    if instant := [trip for trip, ranges in periods.items() if not all(ranges)]:
        notes.append(
            tr(
                "A frequency that ends as it starts was taken as one departure, in trips {trips}.",
                trips=some_of(instant),
            )
        )
    return {
        trip: sorted({time for period in ranges for time in period or [period.start]})
        for trip, ranges in periods.items()
    }


def _other_date(problem: str, dates: list[datetime.date]) -> InputError:
    remedy = tr(
        "Choose a date from {first} to {last}.", first=format_date(dates[0]), last=format_date(dates[-1])
    )
    return InputError(Fault(problem, remedy))


def _trains(
    trips: pd.DataFrame,
    calls: Mapping[str, list[Calls]],
    departures: Mapping[str, list[int]],
    days: Mapping[str, set[int]],
) -> Iterator[tuple[PublishedTrain, str]]:
    """Each under the name that passengers know, if it has one, and with another for want of that."""
    short = trips["trip_short_name"]
    # Some feeds put the kind of train, such as IC, where its number belongs.
    is_kind = short.duplicated(keep=False) & ~short.str.contains(r"\d")
    long_names = [trips["route_long_name"]] if trips["route_long_name"].nunique() <= MOST_NAMED_ROUTES else []
    classes = _first_filled(trips["route_short_name"], short.where(is_kind, ""), *long_names)
    for trip, name, train_class in zip(trips["trip_id"], short.where(~is_kind, ""), classes, strict=True):
        train = PublishedTrain(name, train_class or tr("Rail"), (), days_of(days[trip]))
        readable = trip if len(trip) <= LONGEST_READABLE_ID else ""
        for run in calls.get(trip, ()):
            for departure in departures.get(trip, ()):
                label = f"{name or readable or train.train_class} {written_clock(departure)}"
                yield train._replace(name=label, calls=leaving_at(run, departure)), label
            if trip not in departures:
                yield (
                    train._replace(calls=run),
                    readable or f"{train.train_class} {written_clock(run[0].departure or 0)}",
                )


def _named(listed: Iterable[tuple[PublishedTrain, str]], week: bool) -> list[PublishedTrain]:
    if not week:
        return [train._replace(name=train.name or other) for train, other in listed]
    listed = list(listed)
    others = {train.calls: other for train, other in reversed(listed)}
    return [train._replace(name=train.name or others[train.calls]) for train in united(t for t, _ in listed)]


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
