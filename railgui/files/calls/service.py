"""The call lists of one or more sheets as one service: its stations, distances and dates."""

import datetime
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median

from railgui.domain import limits
from railgui.domain.clock import DAY, HOUR, format_date
from railgui.domain.faults import Fault, InputError
from railgui.domain.infrastructure import Station
from railgui.domain.settings import Settings
from railgui.domain.text import tr
from railgui.files.calls.reader import CallList
from railgui.files.calls.roles import Role
from railgui.files.calls.runs import Entry
from railgui.files.calls.values import DATED
from railgui.files.grid.headings import KM_A_MILE
from railgui.files.grid.marks import number_of
from railgui.files.published import DEFAULTS, Choices, Imported, PublishedTrain, Service, assemble
from railgui.files.published.service import Link, link, named_station, some_of, united
from railgui.files.spelling import nearest

SAME_NAME = 0.8
FASTEST_KMH = 2000  # distances that ask for more are in metres


def import_calls(
    name: str,
    lists: Sequence[CallList],
    choices: Choices = DEFAULTS,
    days: Mapping[str, tuple[int, ...]] | None = None,
) -> Imported:
    """`days` are by sheet, for the trains that have none of their own."""
    if doubts := [doubt for each in lists for doubt in each.doubts()]:
        raise InputError(doubts)
    stations: dict[str, Station] = {}
    for entry in sorted(
        (e for each in lists for journey in each.journeys for e, _ in journey), key=lambda e: e.row
    ):
        if entry.station not in stations:
            stations[entry.station] = _station(entry)
    trains = [
        train._replace(
            calls=tuple(call._replace(station=stations[call.station].code) for call in train.calls),
            days=train.days or (days or {}).get(each.layout.table.sheet, ()),
        )
        for each in lists
        for train in _trains(each)
    ]
    notes = [note for each in lists for note in each.notes()]
    notes += _near_names(trains, {station.code: station.name for station in stations.values()})
    date, trains = _from_first_date(trains, notes)
    lengths = {
        link(stations[a].code, stations[b].code): km
        for each in lists
        for (a, b), km in _lengths(each).items()
    }
    return assemble(
        Service(Settings(name=name, date=date), list(stations.values()), trains, lengths, notes), choices
    )


def _trains(calls: CallList) -> list[PublishedTrain]:
    """A train listed again for another day of the week is one train, unless an id or a period tells them apart."""
    roles = calls.layout.columns.keys()
    apart = roles & {Role.ID, Role.VALID_FROM, Role.VALID_UNTIL}
    return united(calls.trains) if Role.DAYS in roles and not apart else calls.trains


def _station(entry: Entry) -> Station:
    code = entry.text(Role.STATION)
    station = named_station(entry.text(Role.NAME) or code, code)
    latitude, longitude = (number_of(entry.cells.get(role)) for role in (Role.LATITUDE, Role.LONGITUDE))
    if latitude and longitude and abs(latitude) <= 90 and abs(longitude) <= 180:
        return replace(station, latitude=latitude, longitude=longitude)
    return station


def _lengths(calls: CallList) -> dict[Link, float]:
    """Numbers that do not climb or fall along most trains are the distances from the call before, or to the next."""
    if Role.KM not in calls.layout.columns:
        return {}
    rows = [[(e.station, number_of(e.cells[Role.KM])) for e, _ in journey] for journey in calls.journeys]
    posts = [[km for _, km in train if km is not None] for train in rows]
    steady = [
        own in (sorted(own), sorted(own, reverse=True)) and len(set(own)) > len(own) / 2
        for own in posts
        if len(own) > 2
    ]
    cumulative = 2 * sum(steady) >= len(steady)
    ahead = sum(bool(train[0][1]) - bool(train[-1][1]) for train in rows) > 0
    found: dict[Link, list[float]] = defaultdict(list)
    for train in rows:
        for (start, here), (end, there) in pairwise(train):
            km = here if ahead else there
            if cumulative:
                km = None if here is None or there is None else there - here
            if km and start != end:
                found[link(start, end)].append(abs(km))
    header = calls.layout.table.headers[calls.layout.columns[Role.KM]].lower()
    seconds = median(
        [(b.arrival or 0) - (a.departure or 0) for t in calls.trains for a, b in pairwise(t.calls)] or [0]
    )
    usual = median([km for lengths in found.values() for km in lengths] or [0])
    unit = (
        0.001
        if usual * HOUR > FASTEST_KMH * seconds > 0
        else KM_A_MILE
        if re.search(r"miles?\b|\bmi\b", header)
        else 1
    )
    return {ends: median(lengths) * unit for ends, lengths in found.items()}


def _from_first_date(
    trains: list[PublishedTrain], notes: list[str]
) -> tuple[datetime.date | None, list[PublishedTrain]]:
    """Times that carry dates count from the first of them."""
    dated = [leaves // DAY for train in trains if (leaves := train.calls[0].departure or 0) > DATED]
    first = min(dated, default=0)
    trains = [
        train._replace(calls=tuple(call.shifted(-first * DAY) for call in train.calls))
        if (train.calls[0].departure or 0) > DATED
        else train
        for train in trains
    ]
    if late := [train.name for train in trains if (train.calls[-1].arrival or 0) > limits.MAX_SECONDS]:
        problem = tr(
            "These trains run more than {days} days after the first: {trains}.",
            days=limits.MAX_DAYS,
            trains=some_of(late),
        )
        raise InputError(Fault(problem, tr("Split it, or remove what is not needed.")))
    if not dated:
        return None, trains
    date = datetime.date.fromordinal(first)
    notes.append(tr("Times count from the first date in the list, {date}.", date=format_date(date)))
    if len(set(dated)) > 1:
        notes.append(
            tr(
                "Trains set out on {count} dates. Give a date to take only those of one.",
                count=len(set(dated)),
            )
        )
    return date, trains


def _near_names(trains: Sequence[PublishedTrain], names: Mapping[str, str]) -> Iterator[str]:
    """Two stations with a neighbour in common, nearly one name and no train in common may be one, misspelt."""
    served: dict[str, set[int]] = defaultdict(set)
    beside: dict[str, set[str]] = defaultdict(set)
    for number, train in enumerate(trains):
        for here, there in (*pairwise(train.calls), *pairwise(reversed(train.calls))):
            served[here.station].add(number)
            beside[here.station].add(there.station)
    pairs = []
    for code, own in served.items():
        others = sorted({other for near in beside[code] for other in beside[near]})
        apart = [names[o] for o in others if not own & served[o] and (len(served[o]), o) > (len(own), code)]
        if meant := nearest(names[code], apart, SAME_NAME):
            pairs.append(f"{names[code]} / {meant}")
    if pairs:
        yield tr(
            "These are read as two stations each, but may be one that is misspelt: {names}.",
            names=some_of(pairs, 12),
        )
