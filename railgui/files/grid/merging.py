"""The blocks of one or more sheets as one service."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

from railgui.domain.clock import DAY, HOUR
from railgui.domain.infrastructure import Station
from railgui.domain.settings import Settings
from railgui.domain.text import join_names, tr
from railgui.domain.timetable import Pin
from railgui.files.grid.layout import Line, column_letters
from railgui.files.grid.sides import with_sides_joined
from railgui.files.grid.times import BlockTimes
from railgui.files.published.service import (
    Link,
    PublishedTrain,
    Service,
    leaving_at,
    link,
    named_station,
    some_of,
    united,
)
from railgui.files.spelling import fold, nearest

SAME_NAME = 0.8
LONGEST_CONTINUING_DWELL = HOUR


def merged(name: str, blocks: Sequence[BlockTimes], days: Mapping[str, tuple[int, ...]]) -> Service:
    """`days` are those of a sheet's trains that have none of their own."""
    register = _Register()
    lengths: dict[Link, float] = {}
    tables, notes = [], []
    for times in blocks:
        codes = register.codes([lines[0].name for lines in times.stations])
        usual = days.get(times.block.grid.sheet, ())
        tables.append([_coded(train._replace(days=train.days or usual), codes) for train in times.trains])
        posts = [(codes[lines[0].name], _km(lines)) for lines in times.stations]
        for (start, start_km), (end, end_km) in pairwise(posts):
            if start_km is not None and end_km is not None:
                lengths.setdefault(link(start, end), abs(end_km - start_km))
        notes += [*_layout_notes(times), *times.notes()]
    lengths = {ends: length for ends, length in lengths.items() if length}
    tables = with_sides_joined(blocks, tables, notes)
    return Service(
        Settings(name=name), register.stations(), _trains(tables, notes), lengths, notes + register.notes
    )


class _Register:
    """The stations met so far. A station's code is its name as first written."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self._codes: dict[str, str] = {}
        self._neighbours: dict[str, set[str]] = {}

    def codes(self, names: Sequence[str]) -> dict[str, str]:
        keys = [fold(name) or name for name in names]
        for position, (name, key) in enumerate(zip(names, keys, strict=True)):
            if key not in self._codes:
                beside = keys[max(0, position - 1) : position + 2]
                self._codes[key] = self._respelt(name, key, beside, keys) or name
        for first, second in pairwise(keys):
            self._neighbours.setdefault(first, set()).add(second)
            self._neighbours.setdefault(second, set()).add(first)
        return {name: self._codes[key] for name, key in zip(names, keys, strict=True)}

    def stations(self) -> list[Station]:
        names = dict.fromkeys(self._codes.values())
        return [named_station(name) for name in names]

    def _respelt(self, name: str, key: str, beside: Sequence[str], own: Sequence[str]) -> str | None:
        """A near spelling that another table has in the same place. Halt 11 is not Halt 12."""
        others = {other for near in beside for other in self._neighbours.get(near, ())} - set(own)
        digits = re.findall(r"\d+", key)
        match = nearest(key, (other for other in others if re.findall(r"\d+", other) == digits), SAME_NAME)
        if match is None:
            return None
        self.notes.append(
            tr("“{name}” is taken to be the station “{other}”.", name=name, other=self._codes[match])
        )
        return self._codes[match]


def other_direction(blocks: Sequence[BlockTimes], others: Mapping[str, Sequence[BlockTimes]]) -> str | None:
    """The sheet that runs the same line the other way; of several, the one most alike in name and size."""

    def legs(sheet: Sequence[BlockTimes]) -> set[tuple[str, str]]:
        routes = {
            tuple(fold(call.station) for call in train.calls) for times in sheet for train in times.trains
        }
        return {leg for route in routes for leg in pairwise(route)}

    def unlikeness(name: str) -> tuple[int, float]:
        counts = [sum(len(times.trains) for times in sheet) for sheet in (blocks, others[name])]
        return abs(counts[0] - counts[1]), -SequenceMatcher(None, blocks[0].block.grid.sheet, name).ratio()

    own = legs(blocks)
    missing = {leg[::-1] for leg in own} - own
    opposite = [name for name, sheet in others.items() if 2 * len(legs(sheet) & missing) > len(own)]
    return min(opposite, key=unlikeness, default=None)


def _km(lines: Sequence[Line]) -> float | None:
    return next((line.km for line in lines if line.km is not None), None)


def _coded(train: PublishedTrain, codes: dict[str, str]) -> PublishedTrain:
    calls = [call._replace(station=codes[call.station]) for call in train.calls]
    distinct = (calls[0], *(call for before, call in pairwise(calls) if call.station != before.station))
    usual = tr("Stopping") if all(call.stops for call in calls[1:-1]) else tr("Express")
    return train._replace(train_class=train.train_class or usual, calls=distinct)


def _trains(tables: Sequence[Sequence[PublishedTrain]], notes: list[str]) -> list[PublishedTrain]:
    """A train printed twice counts once. Tables that each number their trains alike get a letter each."""
    first_in = {train[:3]: table for table, trains in reversed(list(enumerate(tables))) for train in trains}
    kept: list[tuple[int, PublishedTrain]] = []
    places: dict[str, int] = {}
    for train in united(train for trains in tables for train in trains):
        table = first_in[train[:3]]
        place = places.get(train.name)
        if place is not None and (whole := _joined(kept[place][1], train) or _joined(train, kept[place][1])):
            kept[place] = (kept[place][0], whole)
        elif len(train.calls) > 1:
            places[train.name] = len(kept)
            kept.append((table, train))
    counts = Counter(train.name for _, train in kept)
    if 2 * sum(count for count in counts.values() if count > 1) <= len(kept):
        return [train for _, train in kept]
    notes.append(
        tr(
            "The tables number their trains alike, so each name begins with its table's letter: A, B and so on."
        )
    )
    return [train._replace(name=f"{column_letters(table)}{train.name}") for table, train in kept]


def _joined(first: PublishedTrain, second: PublishedTrain) -> PublishedTrain | None:
    """One train, if the second table takes it onward from the first. The two may overlap."""
    route, onward = ([call.station for call in train.calls] for train in (first, second))
    if onward[0] not in route or first.days != second.days:
        return None
    join = route.index(onward[0])
    shared, arrival = len(route) - join, first.calls[join].arrival
    if arrival is None or route[join:] != onward[:shared] or set(route) & set(onward[shared:]):
        return None
    dwell = ((second.calls[0].departure or 0) - arrival) % DAY
    same_departure = arrival + dwell == first.calls[join].departure
    if not (same_departure or (shared == 1 and dwell <= LONGEST_CONTINUING_DWELL)):
        return None
    start, *rest = leaving_at(second.calls, arrival + dwell)
    return first._replace(calls=(*first.calls[:join], start._replace(arrival=arrival, given=Pin.BOTH), *rest))


def _layout_notes(times: BlockTimes) -> Iterator[str]:
    block, grid = times.block, times.block.grid
    yield tr(
        "Sheet {sheet}, cells {first}:{last}: {trains} trains on {stations} stations.",
        sheet=grid.sheet,
        first=grid.address(min(times.read)[0], min(column for _, column in times.read)),
        last=grid.address(max(times.read)[0], max(column for _, column in times.read)),
        trains=len(times.trains),
        stations=len(times.stations),
    )
    nameless = [
        line.index
        for line in block.stations
        if not line.name and any(train.used and grid.marks[line.index][train.index] for train in block.trains)
    ]
    if nameless:
        text = (
            tr(
                "Sheet {sheet}: column {lines} has times but no station's name, and was left out. Type the name in."
            )
            if grid.across
            else tr(
                "Sheet {sheet}: row {lines} has times but no station's name, and was left out. Type the name in."
            )
        )
        places = [column_letters(line) if grid.across else str(line + 1) for line in nameless]
        yield text.format(sheet=grid.sheet, lines=join_names(places))
    left_out = [
        grid.address(station.index, train.index)
        for station in block.stations
        for train in block.trains
        if not (station.used and train.used) and grid.marks[station.index][train.index]
    ]
    if left_out:
        yield tr(
            "Sheet {sheet}: these cells look like times, but belong to no station or no train: {cells}.",
            sheet=grid.sheet,
            cells=some_of(left_out, 12),
        )
