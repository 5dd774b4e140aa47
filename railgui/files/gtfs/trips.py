"""The calls of each trip, mended where feeds are commonly careless."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np
import pandas as pd

from railgui.domain.clock import DAY, HOUR
from railgui.domain.infrastructure import Station
from railgui.domain.text import tr
from railgui.domain.timetable import Pin
from railgui.files.gtfs.feed import Feed, numbers, refuse, seconds
from railgui.files.published.service import Calls, PublishedCall, merged_calls, some_of

NOT_FOR_PASSENGERS = "1"
# A stop's purpose, by whether nobody may board and whether nobody may alight. Keywords, so not translated.
PURPOSES = {(True, False): "set-down", (False, True): "pick-up"}
# A feed that gives fewer of its stops a dwell than this gives one time for each, and calls it both.
FEW_DWELLS = 0.05


def stop_times(feed: Feed, trips: Collection[str]) -> pd.DataFrame:
    """In order of travel. A call with one time has it as both."""
    file = "stop_times.txt"
    table = feed.table(
        file,
        ["trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time"],
        ["pickup_type", "drop_off_type"],
        where=("trip_id", trips),
    )
    table = table.drop_duplicates()
    arrival, departure = seconds(file, table["arrival_time"]), seconds(file, table["departure_time"])
    table = table.assign(
        stop_sequence=numbers(file, table["stop_sequence"]),
        arrival=arrival.fillna(departure),
        departure=departure.fillna(arrival),
        given=np.where(arrival.notna(), Pin.ARRIVAL, 0) + np.where(departure.notna(), Pin.DEPARTURE, 0),
    )
    return table.assign(run=_runs(table)).sort_values("stop_sequence", kind="stable")


def _runs(table: pd.DataFrame) -> pd.Series:
    """Tells apart the trips that share an id, by where the sequence starts again."""
    runs = pd.Series(0, table.index)
    repeats = table.groupby(["trip_id", "stop_sequence"]).cumcount()
    doubtful = table[table["trip_id"].isin(table["trip_id"][repeats > 0])]
    for _, rows in doubtful.groupby("trip_id"):
        sequence, again = rows["stop_sequence"], repeats[rows.index]
        if not sequence.is_monotonic_increasing and (again > 0).sum() > 1:
            runs[rows.index] = (sequence.diff() < 0).astype(int).cumsum()
        if (again > 0).sum() > 1 and runs[rows.index].max() != again.max():  # their rows are mixed
            runs[rows.index] = again
    return runs


class Trips:
    """`calls` has the runs of each trip id, which should be one. It leaves out those without times at two stations."""

    def __init__(self, table: pd.DataFrame, stations: Mapping[str, Station]) -> None:
        self._wrapped: dict[str, None] = {}
        self._backward: dict[str, None] = {}
        known = table["stop_id"].isin(stations)
        self._unknown, table = table[~known].sort_index(), table[known]
        served = (table["pickup_type"] != NOT_FOR_PASSENGERS) | (table["drop_off_type"] != NOT_FOR_PASSENGERS)
        if (table["departure"] > table["arrival"]).sum() < FEW_DWELLS * served.sum():
            one_time = (table["departure"] == table["arrival"]) & (table["given"] == int(Pin.BOTH))
            table = table.assign(given=table["given"].mask(one_time, int(Pin.DEPARTURE)))
        listed: dict[tuple[str, int], list[PublishedCall]] = defaultdict(list)
        names = ("trip_id", "run", "stop_id", "arrival", "departure", "given", "pickup_type", "drop_off_type")
        sides = [Pin(number) for number in range(Pin.BOTH + 1)]
        for trip, run, stop, arrival, departure, given, on, off in zip(
            *(table[n].tolist() for n in names), strict=True
        ):
            arrival, departure = (None, None) if math.isnan(arrival) else (int(arrival), int(departure))
            closed = on == NOT_FOR_PASSENGERS, off == NOT_FOR_PASSENGERS
            side = Pin.BOTH if all(closed) else sides[given]
            listed[trip, run].append(
                PublishedCall(
                    stations[stop].code, arrival, departure, not all(closed), side, PURPOSES.get(closed, "")
                )
            )
        self.calls: dict[str, list[Calls]] = {}
        for (trip, _), calls in listed.items():
            if len(mended := merged_calls(self._forward(trip, calls))) > 1:
                self.calls.setdefault(trip, []).append(mended)

    def notes(self) -> Iterator[str]:
        if len(self._unknown):
            rows = self._unknown[["stop_id", "trip_id"]].itertuples()
            calls = [
                tr("stop {stop} of trip {trip} in row {row}", stop=s, trip=t, row=row) for row, s, t in rows
            ]
            yield tr(
                "These calls of stop_times.txt are at no stop of stops.txt, and were passed over: {calls}.",
                calls=some_of(calls),
            )
        if repeated := [trip for trip, runs in self.calls.items() if len(runs) > 1]:
            yield tr(
                "These trip ids are repeated, and each run of them became a train on all of their days: {trips}.",
                trips=some_of(repeated),
            )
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
                call = call._replace(arrival=arrival, departure=latest)
            yield call

    def _not_before(self, trip: str, time: int, earliest: int) -> int:
        while earliest - time > 6 * HOUR:
            time += DAY
            self._wrapped[trip] = None
        if time < earliest:
            self._backward[trip] = None
        return max(time, earliest)


def repeats(feed: Feed, trips: Collection[str]) -> dict[str, list[range]]:
    """The departures of the trips that run at a frequency. A period of no length gives an empty range."""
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
