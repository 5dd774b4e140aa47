"""The railway and its trains as the arrays that the compiled search works on."""

import copy
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Run
from railgui.solvers.timetable.limits import horizon, time_limits
from railgui.solvers.timetable.search import kernels, layout
from railgui.solvers.timetable.search.layout import NEVER, Arrays

_LEAST_WEIGHT = 1e-4


class Board:
    """Journeys are added once and known by their number; each is then on the board or off it."""

    def __init__(self, project: Project, *, first_room: bool = False) -> None:
        self.project = project
        self.journeys: list[Journey] = []
        network = project.network
        self._station = {code: index for index, code in enumerate(network.stations)}
        self._track = {track: index for index, track in enumerate(dict.fromkeys(network.tracks.values()), 1)}
        self._first_yard = 1 + len(self._track)
        self._used = self._first_yard + len(self._station)
        self._prayers: list[Any] = []
        self._prayer_span = (0, 0)
        self._closure_rows: dict[tuple[str, str], tuple[int, int]] = {}
        knobs = np.zeros(1, layout.KNOBS)
        knobs["first_room"] = first_room
        knobs["keep_order"], knobs["best"] = not project.settings.overtaking, np.inf
        calls = np.zeros(self._used, layout.CALL)
        calls["train"] = -1
        self.arrays = Arrays(
            calls=calls,
            saved=calls.copy(),
            trains=np.zeros(0, layout.TRAIN),
            windows=np.zeros((1, len(self._station)), layout.WINDOW),
            closures=self._closures(),
            labels=np.zeros(0, layout.LABEL),
            slots=np.zeros(layout.MOST_SLOTS, layout.SLOT),
            queue=np.zeros(1, np.int32),
            knobs=knobs,
            seed=np.zeros(1, np.uint64),
            removed=np.zeros(layout.MOST_REMOVED, np.int64),
            best=np.zeros((len(calls), 3), np.int32),
        )

    def copy(self) -> "Board":
        twin = copy.copy(self)
        twin.journeys = list(self.journeys)
        twin.arrays = Arrays(*(array.copy() for array in self.arrays))
        return twin

    def add(self, journeys: Sequence[Journey], pinned: Iterable[Run] = ()) -> range:
        """Add journeys, off the board, each keeping the pins of its run in `pinned`."""
        pins, first = iter(pinned), len(self.journeys)
        self._make_room(journeys)
        for number, journey in enumerate(journeys, first):
            self._encode(number, journey, next(pins, ()))
        self.journeys += journeys
        self._encode_prayers(first)
        return range(first, len(self.journeys))

    def forget_last(self) -> None:
        """Drop the journey added last, which must be off the board."""
        self._used -= len(self.journeys.pop().stations)

    def calls(self, number: int) -> Any:
        train = self.arrays.trains[number]
        return self.arrays.calls[train["first"] : train["last"] + 1]

    def set_times(self, number: int, run: Run) -> None:
        calls = self.calls(number)
        calls["arr"], calls["dep"] = [call.arrival for call in run], [call.departure for call in run]
        self._save(number)

    def aim_at(self, number: int, run: Run, weight: float) -> None:
        """For a repair: the times to stay close to, and how much a change to them counts."""
        calls = self.calls(number)
        calls["arr_wanted"], calls["dep_wanted"] = (
            [call.arrival for call in run],
            [call.departure for call in run],
        )
        calls["weight"] = self.arrays.trains["weight"][number] = weight
        self.set_times(number, run)

    def _save(self, number: int) -> None:
        train = self.arrays.trains[number]
        self.arrays.saved[train["first"] : train["last"] + 1] = self.calls(number)

    def place(self, numbers: Iterable[int]) -> None:
        kernels.set_placed(self.arrays, np.fromiter(numbers, np.int64), True)

    def lift(self, numbers: Iterable[int]) -> None:
        kernels.set_placed(self.arrays, np.fromiter(numbers, np.int64), False)

    def hold(self, numbers: Any) -> None:
        """Fix journeys at their present times."""
        self.arrays.trains["free"][numbers] = 0
        calls = self.arrays.calls
        held = np.isin(calls["train"], numbers)
        for time in ("arr", "dep"):
            times = calls[time][held]
            for limit in ("min", "max", "lo", "hi"):
                calls[f"{time}_{limit}"][held] = times
        self.arrays.saved[:] = calls

    def find(self, number: int, leave_from: int = -NEVER, leave_by: int = NEVER) -> bool:
        """Give a journey that is off the board the times of its shortest trip, the earliest of equals."""
        return kernels.time_best_path(self.arrays, number, leave_from, leave_by)

    def run(self, number: int, times: Any = None) -> Run:
        """The journey's present times, or those in a snapshot."""
        calls, first = self.calls(number), self.arrays.trains[number]["first"]
        if times is None:
            arrivals, departures = calls["arr"].tolist(), calls["dep"].tolist()
        else:
            arrivals, departures, _ = times[first : first + len(calls)].T.tolist()
        arrivals[0], departures[-1] = departures[0], arrivals[-1]
        return tuple(map(Call, self.journeys[number].stations, arrivals, departures))

    def snapshot(self) -> Any:
        calls = self.arrays.calls
        return np.stack([calls["arr"], calls["dep"], calls["placed"]], axis=1)

    def restore(self, times: Any) -> None:
        calls, firsts = self.arrays.calls, self.arrays.trains["first"][: len(self.journeys)]
        for link in ("ahead", "behind", "before", "after", "stay", "placed"):
            calls[link] = 0
        calls["arr"], calls["dep"] = times[:, 0], times[:, 1]
        self.arrays.saved[:] = calls
        placed = np.flatnonzero(times[firsts, 2])
        self.place(placed[np.argsort(times[firsts[placed], 1], kind="stable")])

    def _closures(self) -> Any:
        rows: list[tuple[int, int]] = []
        for leg, closed in self.project.railway.closed.items():
            first = len(rows)
            for begins, ends in closed:
                if len(rows) > first and begins < rows[-1][1]:
                    rows[-1] = (rows[-1][0], max(ends, rows[-1][1]))
                else:
                    rows.append((begins, ends))
            self._closure_rows[leg] = (first, len(rows))
        return np.array(rows, layout.CLOSURE)

    def _make_room(self, journeys: Sequence[Journey]) -> None:
        def grown(array: Any, size: int) -> Any:
            if size <= len(array):
                return array
            larger = np.zeros((max(size, 2 * len(array)), *array.shape[1:]), array.dtype)
            larger[: len(array)] = array
            if array.dtype == layout.CALL:
                larger["train"][len(array) :] = -1
            return larger

        arrays, sizes = self.arrays, [len(journey.stations) for journey in journeys]
        calls = self._used + sum(sizes)
        self.arrays = arrays._replace(
            calls=grown(arrays.calls, calls),
            saved=grown(arrays.saved, calls),
            best=grown(arrays.best, calls),
            trains=grown(arrays.trains, len(self.journeys) + len(journeys)),
            labels=grown(arrays.labels, (max(sizes, default=0) + 1) * layout.LABELS_PER_CALL),
            queue=grown(arrays.queue, 1 << calls.bit_length()),
        )

    def _encode(self, number: int, journey: Journey, pinned: Run) -> None:
        railway, train, codes = self.project.railway, journey.train, journey.stations
        stations, legs = [railway.network.stations[code] for code in codes], list(pairwise(codes))
        indices = [self._station[code] for code in codes]
        span = slice(self._used, self._used + len(codes))
        self._used = span.stop
        self.arrays.calls[span] = 0
        calls = self.arrays.calls[span]
        leaving, between = calls[:-1], calls[1:-1]
        calls["train"], calls["station"], calls["dwell"] = number, indices, journey.dwell
        calls["weight"] = weight = max(train.priority, _LEAST_WEIGHT)
        calls["origin"][0] = 1
        calls["arr_min"], calls["arr_max"], calls["dep_min"], calls["dep_max"] = time_limits(
            journey, pinned, horizon(railway, journey, pinned)
        )
        leaving["track"] = [self._track[railway.network.tracks[leg]] for leg in legs]
        leaving["heading"], leaving["run"], leaving["slowest"] = indices[1:], journey.run, journey.slowest
        leaving["follows"] = [section.signalling == "headway" for section in journey.sections]
        leaving["clearance"] = [section.clearance for section in journey.sections]
        leaving["dep_headway"] = [station.departure_headway for station in stations[:-1]]
        leaving["arr_headway"] = [station.arrival_headway for station in stations[1:]]
        leaving["rest"] = np.cumsum(np.add(journey.run, journey.dwell[1:])[::-1])[::-1]
        if self._closure_rows:
            leaving[["closures", "closures_end"]] = [self._closure_rows.get(leg, (0, 0)) for leg in legs]
        between["capacity"] = [station.tracks or NEVER for station in stations[1:-1]]
        watched = (between["capacity"] < NEVER) | (not self.project.settings.overtaking)
        between["yard"] = watched * (self._first_yard + between["station"])
        between["way"] = calls["station"][:-2] * len(self._station) + calls["station"][2:]
        calls["prayer_stop"] = -1
        between["prayer_stop"] = [
            railway.prayers.stop_seconds(at) if at.prayer_room else -1 for at in stations[1:-1]
        ]
        self.arrays.saved[span] = calls
        row = self.arrays.trains[number]
        row["first"], row["last"], row["weight"], row["alone"] = (
            span.start,
            span.stop - 1,
            weight,
            journey.free_seconds,
        )
        row["max_trip"] = NEVER if train.max_trip is None else train.max_trip
        row["prayers"] = row["prayers_end"] = 0

    def _encode_prayers(self, first: int) -> None:
        praying = [number for number, journey in enumerate(self.journeys) if journey.train.prays]
        if not praying or praying[-1] < first:
            return
        calls, trains, calendar = self.arrays.calls, self.arrays.trains, self.project.railway.prayers
        starts, ends = calls["dep_min"][trains["first"][praying]], calls["arr_max"][trains["last"][praying]]
        if starts.min() < self._prayer_span[0] or ends.max() > self._prayer_span[1]:
            self._prayer_span = (int(starts.min()), int(ends.max()))
            self._prayers = sorted(calendar.between(*self._prayer_span), key=lambda time: time.span)
            windows = np.zeros((len(self._prayers) + 1, len(self._station)), layout.WINDOW)
            for row, time in zip(windows, self._prayers, strict=False):
                opens, closes = time.span
                row[:] = [
                    (
                        *window,
                        calendar.exempt_if_leaving_from(window),
                        calendar.exempt_if_arriving_by(window),
                        closes,
                    )
                    if (window := time.windows.get(code))
                    else (NEVER, -NEVER, closes + 1, opens - 1, closes)
                    for code in self._station
                ]
            self.arrays = self.arrays._replace(windows=windows)
        opening = [time.span[0] for time in self._prayers]
        closing = np.maximum.accumulate([time.span[1] for time in self._prayers] or [0])
        trains["prayers_end"][praying] = np.searchsorted(opening, ends, side="right")
        trains["prayers"][praying] = np.minimum(
            np.searchsorted(closing, starts), trains["prayers_end"][praying]
        )
