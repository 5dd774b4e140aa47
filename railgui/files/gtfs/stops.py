"""Platforms merged into stations."""

import re
from collections import defaultdict
from collections.abc import Sequence

import pandas as pd

from railgui.domain.infrastructure import Station
from railgui.domain.text import tr
from railgui.files.gtfs.feed import Feed, numbers, refuse
from railgui.files.published.distances import straight_km
from railgui.files.spelling import name_key, tidy

SAME_PLACE_KM = 0.5

_PLATFORM = re.compile(
    r"[\s,(\-]+(?:(?:platform|plat\.|track|gleis|gl\.|voie|quai|binario|and[eé]n|spoor|peron|linia|سکوی?)\s*\w{1,3}"
    r"|(?:north|south|east|west|in|out)bound(?: platform)?|[NSEW]B)\)?$",
    re.IGNORECASE,
)


def stations_by_stop(feed: Feed, called_at: pd.Series) -> dict[str, Station]:
    """Stops are one station when they share a parent, or a name and a place."""
    table = feed.table("stops.txt", ["stop_id"], ["stop_name", "stop_lat", "stop_lon", "parent_station"])
    table = table.drop_duplicates("stop_id")
    unknown = called_at[~called_at.isin(table["stop_id"])].drop_duplicates()
    refuse("stop_times.txt", unknown, tr("There is no stop {value}."), tr("Add it to stops.txt."))
    parents = dict(zip(table["stop_id"], table["parent_station"], strict=True))
    owners = {stop: parents[stop] if parents[stop] in parents else stop for stop in called_at.unique()}
    table = table[table["stop_id"].isin(set(owners.values()))]
    latitudes, longitudes = _degrees(table["stop_lat"], 90), _degrees(table["stop_lon"], 180)

    named: dict[str, list[Station]] = defaultdict(list)
    stations = {}
    for row, stop, full_name in zip(table.index, table["stop_id"], table["stop_name"], strict=True):
        name = tidy(_PLATFORM.sub("", full_name)) or stop
        latitude, longitude = latitudes.get(row), longitudes.get(row)
        if None in (latitude, longitude) or latitude == longitude == 0:  # feeds write 0, 0 for unknown
            latitude = longitude = None
        station = Station(stop, name, latitude=latitude, longitude=longitude)
        stations[stop] = _same_place(station, named[name_key(name)]) or station
        if stations[stop] is station:
            named[name_key(name)].append(station)
    return {stop: stations[owner] for stop, owner in owners.items()}


def _same_place(station: Station, namesakes: Sequence[Station]) -> Station | None:
    return next((other for other in namesakes if (straight_km(station, other) or 0) <= SAME_PLACE_KM), None)


def _degrees(cells: pd.Series, most: int) -> dict[int, float]:
    values = numbers("stops.txt", cells[cells != ""].str.replace(",", "."))
    bad = cells[values.index[values.abs() > most]]
    refuse("stops.txt", bad, tr("“{value}” is not a coordinate."), tr("Write it in degrees, as in 35.658."))
    return dict(zip(values.index, map(float, values), strict=True))
