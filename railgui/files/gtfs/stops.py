"""Platforms merged into stations."""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise

import pandas as pd

from railgui.domain.infrastructure import Station
from railgui.domain.text import tr
from railgui.files.gtfs.feed import Feed, numbers, refuse
from railgui.files.published.distances import straight_km
from railgui.files.spelling import name_key, tidy

SAME_PLACE_KM = 0.5

_PLATFORM = re.compile(
    r"[\s,(\-]+(?:(?:platform|plat\.|track|gleis|gl\.|voie|quai|binario|and[eé]n|spoor|peron|linia|سکوی?)"
    r"(?:\s*\d{1,3}[a-z]?|\s+[a-z]\d{0,2}|\s+[ivx]{1,4})"
    r"|(?:north|south|east|west|in|out)bound(?: platform)?|[NSEW]B)\)?$",
    re.IGNORECASE,
)


def stations_by_stop(feed: Feed, calls: pd.DataFrame) -> dict[str, Station]:
    """Stops are one station when they share a parent, or a name and a place. Unknown stops are left out."""
    table = feed.table("stops.txt", ["stop_id"], ["stop_name", "stop_lat", "stop_lon", "parent_station"])
    table = table.drop_duplicates("stop_id")
    parents = dict(zip(table["stop_id"], table["parent_station"], strict=True))
    called_at = (stop for stop in calls["stop_id"].unique() if stop in parents)
    owners = {stop: parents[stop] if parents[stop] in parents else stop for stop in called_at}
    table = table[table["stop_id"].isin(set(owners.values()))]
    latitudes, longitudes = _degrees(table["stop_lat"], 90), _degrees(table["stop_lon"], 180)

    full_names = dict(zip(table["stop_id"], table["stop_name"], strict=True))
    namesakes = _Namesakes(calls, owners, full_names)
    named: dict[str, list[Station]] = defaultdict(list)
    stations = {}
    for row, stop, full_name in zip(table.index, table["stop_id"], table["stop_name"], strict=True):
        name = tidy(_PLATFORM.sub("", full_name)) or stop
        latitude, longitude = latitudes.get(row), longitudes.get(row)
        if None in (latitude, longitude) or latitude == longitude == 0:  # feeds write 0, 0 for unknown
            latitude = longitude = None
        station = Station(stop, name, latitude=latitude, longitude=longitude)
        stations[stop] = next(
            (other for other in named[name_key(name)] if namesakes.are_one(station, other)), station
        )
        if stations[stop] is station:
            named[name_key(name)].append(station)
    return {stop: stations[owner] for stop, owner in owners.items()}


class _Namesakes:
    def __init__(self, calls: pd.DataFrame, owners: Mapping[str, str], names: Mapping[str, str]) -> None:
        self._calls, self._owners, self._names = calls, owners, names

    def are_one(self, station: Station, other: Station) -> bool:
        """With no place to go by, they must be called platforms, or have a neighbour in common and no trip."""
        if (km := straight_km(station, other)) is not None:
            return km <= SAME_PLACE_KM
        if any(_PLATFORM.search(self._names[each.code]) for each in (station, other)):
            return True
        (trips, beside), (other_trips, other_beside) = self._traffic[station.code], self._traffic[other.code]
        return name_key(station.name) in beside or (bool(beside & other_beside) and not trips & other_trips)

    @cached_property
    def _traffic(self) -> dict[str, tuple[set[str], set[str]]]:
        """Each stop's trips, and the names of its neighbours."""
        listed: dict[str, list[str]] = defaultdict(list)
        for trip, stop in zip(self._calls["trip_id"], self._calls["stop_id"], strict=True):
            if stop in self._owners:
                listed[trip].append(self._owners[stop])
        traffic: dict[str, tuple[set[str], set[str]]] = defaultdict(lambda: (set(), set()))
        for trip, stops in listed.items():
            for stop, neighbour in (*pairwise(stops), *pairwise(reversed(stops))):
                traffic[stop][0].add(trip)
                traffic[stop][1].add(name_key(_PLATFORM.sub("", self._names[neighbour])))
        return traffic


def _degrees(cells: pd.Series, most: int) -> dict[int, float]:
    values = numbers("stops.txt", cells[cells != ""].str.replace(",", "."))
    bad = cells[values.index[values.abs() > most]]
    refuse("stops.txt", bad, tr("“{value}” is not a coordinate."), tr("Write it in degrees, as in 35.658."))
    return dict(zip(values.index, map(float, values), strict=True))
