"""The calls of each trip, mended where feeds are commonly careless."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

import pandas as pd

from railgui.domain.clock import DAY, HOUR
from railgui.domain.infrastructure import Station
from railgui.domain.text import tr
from railgui.files.gtfs.feed import Feed, numbers, refuse, seconds
from railgui.files.published.service import Calls, PublishedCall, some_of

NOT_FOR_PASSENGERS = "1"


def stop_times(feed: Feed, trips: Collection[str]) -> pd.DataFrame:
    """In order of travel. A call with one time has it as both."""
    file = "stop_times.txt"
    table = feed.table(
        file,
        ["trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time"],
        ["pickup_type", "drop_off_type"],
        where=("trip_id", trips),
    )
    arrival, departure = seconds(file, table["arrival_time"]), seconds(file, table["departure_time"])
    return table.assign(
        stop_sequence=numbers(file, table["stop_sequence"]),
        arrival=arrival.fillna(departure),
        departure=departure.fillna(arrival),
        stops=(table["pickup_type"] != NOT_FOR_PASSENGERS) | (table["drop_off_type"] != NOT_FOR_PASSENGERS),
    ).sort_values("stop_sequence", kind="stable")


class Trips:
    """`calls` leaves out the trips that do not have times at two stations."""

    def __init__(self, table: pd.DataFrame, stations: Mapping[str, Station]) -> None:
        self._wrapped: dict[str, None] = {}
        self._backward: dict[str, None] = {}
        listed: dict[str, list[PublishedCall]] = defaultdict(list)
        columns = (table[name].tolist() for name in ("trip_id", "stop_id", "arrival", "departure", "stops"))
        for trip, stop, arrival, departure, stops in zip(*columns, strict=True):
            arrival, departure = (None, None) if math.isnan(arrival) else (int(arrival), int(departure))
            listed[trip].append(PublishedCall(stations[stop].code, arrival, departure, stops))
        mended = {trip: _trimmed(_merged(self._forward(trip, calls))) for trip, calls in listed.items()}
        self.calls = {trip: calls for trip, calls in mended.items() if len(calls) > 1}

    def notes(self) -> Iterator[str]:
        if self._wrapped:
            yield tr(
                "Times that start again from 00:00 were moved to the next day in trips {trips}.",
                trips=some_of(list(self._wrapped)),
            )
        if self._backward:
            yield tr(
                "Times that go backwards were held at the time before in trips {trips}.",
                trips=some_of(list(self._backward)),
            )

    def _forward(self, trip: str, calls: Sequence[PublishedCall]) -> Iterator[PublishedCall]:
        latest = 0
        for call in calls:
            if call.arrival is not None and call.departure is not None:
                arrival = self._not_before(trip, call.arrival, latest)
                latest = self._not_before(trip, call.departure, arrival)
                call = PublishedCall(call.station, arrival, latest, call.stops)
            yield call

    def _not_before(self, trip: str, time: int, earliest: int) -> int:
        while earliest - time > 6 * HOUR:
            time += DAY
            self._wrapped[trip] = None
        if time < earliest:
            self._backward[trip] = None
        return max(time, earliest)


def _merged(calls: Iterator[PublishedCall]) -> list[PublishedCall]:
    """Calls at two platforms of a station, one after the other, are one call."""
    merged: list[PublishedCall] = []
    for call in calls:
        if merged and merged[-1].station == call.station:
            first = merged.pop()
            arrival = call.arrival if first.arrival is None else first.arrival
            departure = first.departure if call.departure is None else call.departure
            call = PublishedCall(call.station, arrival, departure, first.stops or call.stops)
        merged.append(call)
    return merged


def _trimmed(calls: Sequence[PublishedCall]) -> Calls:
    timed = [position for position, call in enumerate(calls) if call.arrival is not None]
    return tuple(calls[timed[0] : timed[-1] + 1]) if timed else ()


def repeats(feed: Feed, trips: Collection[str]) -> dict[str, list[range]]:
    """The departures of the trips that run at a frequency."""
    file, columns = "frequencies.txt", ["trip_id", "start_time", "end_time", "headway_secs"]
    table = feed.table(file, columns, needed=False, where=("trip_id", trips))
    for column in columns[1:]:
        refuse(file, table[column][table[column] == ""], tr("This cell is empty."), tr("Fill it in."))
    headways = numbers(file, table["headway_secs"])
    bad = table["headway_secs"][headways < 1]
    refuse(file, bad, tr("“{value}” is not a headway."), tr("Write the seconds between trains."))
    periods = defaultdict(list)
    starts, ends = seconds(file, table["start_time"]), seconds(file, table["end_time"])
    for trip, start, end, headway in zip(table["trip_id"], starts, ends, headways, strict=True):
        periods[trip].append(range(int(start), int(end if end >= start else end + DAY), int(headway)))
    return periods
