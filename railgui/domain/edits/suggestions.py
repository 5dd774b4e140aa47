"""What a new row holds before the dispatcher has typed it all: values that make sense together."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.columns import Column, Kind
from railgui.domain.edits.network import new_section
from railgui.domain.edits.routes import Route, route_of
from railgui.domain.edits.trains import DEFAULT_RUN, DEFAULT_SPEED_KMH
from railgui.domain.project import Project
from railgui.domain.tables import Table
from railgui.domain.trains import Train

FIRST_DEPARTURE = 8 * HOUR
DEPARTURE_WINDOW = HOUR
DEFAULT_DWELL = 2 * MINUTE

Values = dict[str, Any]


@dataclass(frozen=True)
class Focus:
    """What the dispatcher has selected, and so most likely means."""

    train: str | None = None
    station: str | None = None
    section: tuple[str, str] | None = None


def suggest(project: Project, table: Table, given: Mapping[str, Any], focus: Focus) -> Values:
    """Values for a new row. One that is None cannot be suggested, as a station where there is none."""
    trains = {train.name: train for train in project.trains}
    train = trains.get(given.get("train") or focus.train or "") or next(reversed(trains.values()), None)
    route = route_of(project.network, train) if train else ()
    context = _Context(project, given, focus, train, route)
    values = {column.field: _by_kind(column, context) for column in table.columns if column.required}
    return values | _SPECIAL.get(table.sheet, lambda _: {})(context)


@dataclass(frozen=True)
class _Context:
    project: Project
    given: Mapping[str, Any]
    focus: Focus
    train: Train | None
    route: Route

    @property
    def legs(self) -> list[tuple[str, str]]:
        """Sections, the likeliest first."""
        chosen = [self.focus.section] if self.focus.section else []
        legs = [*chosen, *pairwise(self.route), *self.project.network.tracks]
        return [leg for leg in legs if self.project.network.joins(*leg) and self.fits(leg)]

    def fits(self, leg: tuple[str, str]) -> bool:
        return (self.given.get("start", leg[0]), self.given.get("end", leg[1])) == leg


def _by_kind(column: Column, context: _Context) -> Any:
    project, focus = context.project, context.focus
    match column.kind:
        case Kind.STATION:
            codes = context.route[:-1] or tuple(project.network.stations)
            return focus.station if focus.station in codes else next(iter(codes), None)
        case Kind.TRAIN | Kind.TRAIN_OR_CLASS:
            return context.train and context.train.name
        case Kind.LOCOMOTIVE:
            return project.locomotives[0].name if project.locomotives else None
        case Kind.CHOICE:
            return column.choices[0]
        case Kind.CLOCK:
            return FIRST_DEPARTURE
        case Kind.MINUTES:
            return 5 * MINUTE
        case Kind.INTEGER:
            return int(column.minimum or 1)
        case Kind.NUMBER:
            return float(column.minimum or 1)
        case Kind.STATIONS | Kind.NAMES:
            return ()
        case Kind.FLAG:
            return False
        case _:
            return "1" if column.kind is Kind.TEXT else project.settings.date


def _section(context: _Context) -> Values:
    """The first two stations, in the table's order, between which there is no way yet."""
    network = context.project.network
    pairs = [pair for pair in pairwise(network.stations) if context.fits(pair)]
    apart = (pair for pair in pairs if network.route(pair) is None)
    ends = list(network.stations)
    last_resort = (ends[-1], ends[0]) if len(ends) > 1 else None
    if (pair := next(apart, last_resort)) is None:
        return {"end": None}
    start, end = context.given.get("start", pair[0]), context.given.get("end", pair[1])
    return dict(vars(new_section(context.project, start, end)))


def _train(context: _Context) -> Values:
    """Like the selected or the last train and an hour later; the first runs the length of the line."""
    network, like = context.project.network, context.train
    if like is not None:
        fields: tuple[str, ...] = (
            "origin",
            "destination",
            "train_class",
            "priority",
            "prays",
            "speed_kmh",
            "min_speed_kmh",
        )
        fields += ("days", "every_days", "first_day", "length_m", "passengers")
        values = {field: getattr(like, field) for field in fields} | {"name": like.name}
        if not {"origin", "destination"} & context.given.keys():
            values["via"] = like.via
        if context.given.get("origin") == like.destination:
            values["destination"] = like.origin
    else:
        joined = [code for code, beside in network.neighbours.items() if beside] or list(network.stations)
        origin = context.given.get("origin", next(iter(joined), None))
        others = [code for code in joined if code != origin]
        farthest = max(others, key=lambda code: len(network.route((origin, code)) or ()), default=None)
        values = {"name": "101", "origin": origin, "destination": farthest, "speed_kmh": DEFAULT_SPEED_KMH}
    leaves = context.given.get(
        "earliest_departure", like.earliest_departure + HOUR if like else FIRST_DEPARTURE
    )
    return values | {"earliest_departure": leaves, "latest_departure": leaves + DEPARTURE_WINDOW}


def _run_time(context: _Context) -> Values:
    name = context.given.get("train", context.train and context.train.name)
    timed = {frozenset((row.start, row.end)) for row in context.project.run_times if row.train == name}
    legs = context.legs
    start, end = next((leg for leg in legs if frozenset(leg) not in timed), legs[0] if legs else (None, None))
    journey = context.project.journeys.get(name)
    runs = dict(zip(pairwise(journey.stations), journey.run, strict=True)) if journey else {}
    return {"start": start, "end": end, "run": runs.get((start or "", end or ""), DEFAULT_RUN)}


def _stop(context: _Context) -> Values:
    name = context.train and context.train.name
    stopping = {stop.station for stop in context.project.stops if stop.train == name}
    passed = [code for code in context.route[1:-1] if code not in stopping]
    station = context.focus.station if context.focus.station in passed else next(iter(passed), None)
    return {"dwell": DEFAULT_DWELL} | ({"station": station} if station else {})


def _closure(context: _Context) -> Values:
    start, end = next(iter(context.legs), (None, None))
    begins = context.given.get("begins", max(0, context.given.get("ends", 2 * HOUR) - HOUR))
    return {"start": start, "end": end, "begins": begins, "ends": begins + HOUR}


def _restriction(context: _Context) -> Values:
    start, end = next(iter(context.legs), (None, None))
    return {"start": start, "end": end} | ({} if context.given.get("speed_kmh") else {"extra": 5 * MINUTE})


def _station_track(context: _Context) -> Values:
    """Like the last track of the selected station, or else of the table's last."""
    rows, stations = context.project.station_tracks, context.project.network.stations
    likely = (
        context.given.get("station"),
        context.focus.station,
        rows and rows[-1].station,
        *context.route[1:],
        *stations,
    )
    station = next((code for code in likely if code in stations), None)
    like = next((row for row in reversed(rows) if row.station == station), None)
    return (dict(vars(like)) if like else {}) | {"station": station}


def _prayer_window(context: _Context) -> Values:
    usual = {"dawn": 5 * HOUR, "noon": 12 * HOUR, "evening": 18 * HOUR}
    day, turn = divmod(len(context.project.prayer_windows), len(usual))
    prayer = context.given.get("prayer", list(usual)[turn])
    opens = context.given.get("opens", usual[prayer] + day * DAY)
    return {"prayer": prayer, "opens": opens, "closes": opens + HOUR, "day": opens // DAY + 1}


def _connection(context: _Context) -> Values:
    values: Values = {"miss_cost": 100.0}
    for feeder, journey in context.project.journeys.items():
        shared = [code for code in context.route[:-1] if code in journey.stations[1:]]
        if shared and context.train and feeder != context.train.name:
            return values | {"feeder": feeder, "station": shared[0]}
    return values


def _locomotive(context: _Context) -> Values:
    if context.project.locomotives:
        return dict(vars(context.project.locomotives[-1]))
    home = context.train.origin if context.train else next(iter(context.project.network.stations), None)
    last = max((journey.free_run()[-1].arrival for journey in context.project.journeys.values()), default=0)
    return {
        "name": "L1",
        "origin": home,
        "destination": home,
        "available_from": 0,
        "available_until": (last // DAY + 2) * DAY,
        "light_speed_kmh": 100.0,
        "assignment_cost": 100.0,
    }


def _metro_block(context: _Context) -> Values:
    blocks = context.project.metro
    start = blocks[-1].end if blocks else "1"
    return {"start": start, "end": str(len(blocks) + 2), "run_s": 120.0, "dwell_s": 30.0}


def _corridor(context: _Context) -> Values:
    route = context.route or next(iter(context.legs), ())
    return {"start": route[0], "end": route[-1]} if route else {"end": None}


_SPECIAL: dict[str, Callable[[_Context], Values]] = {
    "Sections": _section,
    "Trains": _train,
    "RunTimes": _run_time,
    "Stops": _stop,
    "StationTracks": _station_track,
    "Closures": _closure,
    "Restrictions": _restriction,
    "PrayerWindows": _prayer_window,
    "Connections": _connection,
    "Locomotives": _locomotive,
    "Metro": _metro_block,
    "SavedCorridors": _corridor,
}
