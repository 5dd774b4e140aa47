"""The trains, on the board or off it, as the arrays that the compiled search works on."""

import copy
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.timetable import Run, Timetable
from railgui.solvers.rulebook.arcs import NEVER, Integers
from railgui.solvers.rulebook.book import NOWHERE, Course, Rulebook
from railgui.solvers.rulebook.bounds import carried
from railgui.solvers.rulebook.gaps import BACKWARD, FORWARD
from railgui.solvers.rulebook.model import makes_transfers, transfer_lag
from railgui.solvers.rulebook.prayers import PRAYER
from railgui.solvers.rulebook.turnarounds import Turnaround
from railgui.solvers.timetable.search import kernels, layout
from railgui.solvers.timetable.search.encoding import Encoder
from railgui.solvers.timetable.search.habits import first_habits
from railgui.solvers.timetable.search.layout import ARRIVAL, DEPARTURE, PLACED, TRACK, Arrays

_JOURNALS = "journal", "relinks"  # large, and empty between rounds


class Board:
    """Courses are added once and known by their number."""

    def __init__(self, book: Rulebook, *, first_room: bool = False) -> None:
        self.book, self.project, self._encoder = book, book.project, Encoder(book)
        self.courses: list[Course] = []
        self._used = self._encoder.first_call
        self._prayer_table: object = None
        self._turnarounds: Sequence[Turnaround] = ()
        setup, state = np.zeros(1, layout.SETUP), np.zeros(1, layout.STATE)
        setup["period"], setup["cycle"], setup["step"] = (
            DAY * book.cycle.repeats,
            book.cycle.length,
            book.step,
        )
        setup["first_room"], setup["keep_order"] = first_room, not self.project.settings.overtaking
        setup["stations"] = len(book.places.codes)
        state["best_cost"] = np.inf
        calls = _blank_calls(self._used)
        self.arrays = Arrays(
            calls=calls,
            trains=np.zeros(0, layout.TRAIN),
            gaps=self._encoder.gaps,
            openings=np.zeros(0, layout.OPENING),
            links=np.zeros(0, layout.LINK),
            prayers=np.zeros(0, PRAYER),
            setup=setup,
            state=state,
            seed=np.zeros(1, np.uint64),
            best=np.zeros((len(calls), 4), np.int32),
            habits=first_habits(),
            **_shared(0, np.zeros((0, 4), np.int32)),
            journal=np.empty(len(calls), layout.CALL),
            relinks=np.empty(len(calls), layout.RELINK),
            labels=np.zeros(0, layout.LABEL),
            ranks=np.zeros(layout.LABELS_PER_CALL, layout.RANK),
            visits=np.zeros(layout.MOST_VISITS + 1, layout.VISIT),
            arrival_slots=np.zeros(layout.MOST_SLOTS, layout.SLOT),
            track_slots=np.zeros(layout.MOST_SLOTS, layout.SLOT),
            slots=np.zeros(layout.MOST_SLOTS, layout.SLOT),
            targets=np.zeros(0, layout.TARGET),
            queue=np.zeros(1, np.int32),
            removed=np.zeros(layout.MOST_REMOVED, np.int64),
        )

    def copy(self) -> "Board":
        twin = copy.copy(self)
        twin.courses, twin._encoder = list(self.courses), copy.copy(self._encoder)
        twin._encoder.openings = list(self._encoder.openings)
        twin.arrays = Arrays(
            *(aligned(array, filled=name not in _JOURNALS) for name, array in self.arrays._asdict().items())
        )
        return twin

    def lead(self, twins: Sequence["Board"], *, team: bool) -> None:
        """Give copies this timetable. In a `team` they go on sharing it, and otherwise each goes its own way."""
        shared = _shared(len(self.arrays.trains), self.snapshot()) if team else {}
        for board in (self, *twins):
            board.arrays = board.arrays._replace(**shared)
            board.arrays.state["in_team"], board.arrays.state["edition"] = team, 0
        for twin in twins:
            twin.arrays.calls[:] = self.arrays.calls

    def add(self, courses: Sequence[Course]) -> range:
        """They are off the board at first."""
        numbers = range(len(self.courses), len(self.courses) + len(courses))
        self._make_room([len(course.stands) for course in courses])
        arrays = self.arrays
        arrays.trains[numbers.start : numbers.stop] = 0
        for number, course in zip(numbers, courses, strict=True):
            span = slice(self._used, self._used + len(course.stands))
            self._encoder.encode(course, number, span.start, arrays.calls[span], arrays.trains[number])
            self._used = span.stop
        self.courses += courses
        if len(self._encoder.openings) > len(arrays.openings):
            rows = [(opening.shared_days, *opening[:-1]) for opening in self._encoder.openings]
            self.arrays = arrays._replace(openings=np.array(rows, layout.OPENING))
        self._number_prayers(numbers)
        self._link()
        return numbers

    def keep_turnarounds(self, turnarounds: Sequence[Turnaround]) -> None:
        self._turnarounds = [turn for turn in turnarounds if turn.before != turn.after]
        self._link()

    def narrow(self, number: int, low: Integers, high: Integers) -> None:
        """Bound a course's events beyond its own rules. It must be off the board."""
        calls = self.calls(number)
        low, high = carried(self.courses[number].journey, low, high)
        for side, time in enumerate(("arr", "dep")):
            calls[f"{time}_min"] = np.maximum(calls[f"{time}_min"], low[side::2])
            calls[f"{time}_max"] = np.minimum(calls[f"{time}_max"], high[side::2])

    def add_runs(self, runs: Mapping[str, Run]) -> dict[str, int]:
        """Put runs on the board that only take up room. Those that leave the network are left out."""
        courses = [
            self.book.course_as_run(name, run, fixed=True) for name, run in runs.items() if len(run) > 1
        ]
        courses = [course for course in courses if NOWHERE not in course.route.section]
        numbers = {course.name: number for course, number in zip(courses, self.add(courses), strict=True)}
        for name, number in numbers.items():
            self.set_run(number, runs[name])
        self.place(numbers.values())
        return numbers

    def forget_last(self) -> None:
        """Drop the course added last, which must be off the board."""
        self._used -= len(self.courses.pop().stands)

    def calls(self, number: int) -> Any:
        return self.arrays.calls[self._span(number)]

    def mostly_single(self) -> bool:
        """Whether most legs share their track with opposing ones, which ties each train to most of the others."""
        legs = self.arrays.calls[["line", "kind"]][self.arrays.calls["line"] > 0]
        both_ways = np.intersect1d(*(legs["line"][legs["kind"] == kind] for kind in (FORWARD, BACKWARD)))
        return 2 * int(np.isin(legs["line"], both_ways).sum()) > len(legs)

    def set_run(self, number: int, run: Run) -> None:
        calls = self.calls(number)
        calls["arr"], calls["dep"] = [call.arrival for call in run], [call.departure for call in run]
        if self.project.station_tracks:
            calls["track"][1:-1] = [max(0, self.book.places.track_number(call)) for call in run[1:-1]]

    def aim_at(self, number: int, run: Run, weight: float) -> None:
        """For a repair: the times and tracks to stay close to, and how much a change to them counts."""
        self.set_run(number, run)
        calls, step = self.calls(number), self.book.step
        for time in ("arr", "dep"):
            calls[f"{time}_wanted"] = (calls[time] + step // 2) // step * step
        calls["track_wanted"] = calls["track"]
        calls["weight"] = self.arrays.trains["weight"][number] = weight

    def place(self, numbers: Iterable[int]) -> None:
        kernels.set_placed(self.arrays, np.fromiter(numbers, np.int64), True)

    def lift(self, numbers: Iterable[int]) -> None:
        kernels.set_placed(self.arrays, np.fromiter(numbers, np.int64), False)

    def hold(self, numbers: Any) -> None:
        """Fix courses at their present times and on their present tracks."""
        self.arrays.trains["free"][numbers] = 0
        calls = self.arrays.calls
        held = np.isin(calls["train"], numbers)
        for time, limit in product(("arr", "dep"), ("min", "max", "lo", "hi")):
            calls[f"{time}_{limit}"][held] = calls[time][held]
        for use in ("pass", "stand", "pray"):
            calls[f"{use}_tracks"][held] &= 1 << calls["track"][held].astype(np.int64)

    def find(self, number: int, leave_from: int = -NEVER, leave_by: int = NEVER) -> bool:
        """Give a course that is off the board the times of its shortest trip, the earliest of equals."""
        return kernels.time_best_path(self.arrays, number, leave_from, leave_by)

    def fit(self, numbers: Iterable[int]) -> None:
        """Place each in turn on its best path. One that has none stays off the board."""
        for number in numbers:
            if self.find(number):
                self.place([number])

    def run(self, number: int) -> Run:
        """The course's present times."""
        return self.book.run(
            *(self.calls(number)[field].tolist() for field in ("station", "arr", "dep", "track"))
        )

    def timetable(self, snapshot: Any) -> Timetable:
        """Of the courses that a snapshot places."""
        rows = ((course, snapshot[self._span(number)]) for number, course in enumerate(self.courses))
        return self.book.timetable(
            (course, own[:, [ARRIVAL, DEPARTURE, TRACK]].T.tolist()) for course, own in rows if own[0, PLACED]
        )

    def snapshot(self) -> Any:
        return snapshot_of(self.arrays.calls)

    def restore(self, snapshot: Any) -> None:
        calls, firsts = self.arrays.calls, self.arrays.trains["first"][: len(self.courses)]
        for field in (*layout.PLACE_FIELDS.split(), "placed"):
            calls[field] = 0
        set_decisions(calls, snapshot)
        placed = np.flatnonzero(snapshot[firsts, PLACED])
        self.place(placed[np.argsort(snapshot[firsts[placed], DEPARTURE], kind="stable")])

    def _span(self, number: int) -> slice:
        train = self.arrays.trains[number]
        return slice(train["first"], train["last"] + 1)

    def _make_room(self, sizes: list[int]) -> None:
        def grown(array: Any, size: int) -> Any:
            if size <= len(array):
                return array
            shape = (max(size, 2 * len(array)), *array.shape[1:])
            larger = _blank_calls(*shape) if array is arrays.calls else np.zeros(shape, array.dtype)
            larger[: len(array)] = array
            return larger

        arrays, calls, longest = self.arrays, self._used + sum(sizes), max(sizes, default=0)
        self.arrays = arrays._replace(
            calls=grown(arrays.calls, calls),
            journal=grown(arrays.journal, calls),
            relinks=grown(arrays.relinks, calls),
            best=grown(arrays.best, calls),
            trains=grown(arrays.trains, len(self.courses) + len(sizes)),
            removed=grown(arrays.removed, len(self.courses) + len(sizes)),
            labels=grown(arrays.labels, (longest + 1) * layout.LABELS_PER_CALL),
            targets=grown(arrays.targets, longest),
            queue=grown(arrays.queue, 1 << calls.bit_length()),
        )
        arrays.setup["queue_mask"] = len(self.arrays.queue) - 1
        arrays.state["queue_head"] = arrays.state["queue_tail"] = 0

    def _number_prayers(self, added: range) -> None:
        """A table that has grown numbers its rows anew, for every train."""

        def spans(numbers: range) -> dict[int, tuple[int, int]]:
            praying = ((at, self.calls(at)) for at in numbers if self.courses[at].journey.train.prays)
            return {at: (int(calls["dep_min"][0]), int(calls["arr_max"][-1])) for at, calls in praying}

        if not (own := spans(added)):
            return
        table = self.book.prayers(
            min(start for start, _ in own.values()), max(end for _, end in own.values())
        )
        if table is not self._prayer_table:
            self._prayer_table, own = table, spans(range(len(self.courses)))
            self.arrays = self.arrays._replace(prayers=table.cells.ravel())
        for number, span in own.items():
            train, rows = self.arrays.trains[number], table.rows(*span)
            train["prayers"], train["prayers_end"] = rows.start, rows.stop

    def _linked_calls(self) -> Iterator[tuple[int, int, int]]:
        """An arrival, a departure and the lag between. A train may be here in several forms, of which one is placed."""
        firsts, spans = defaultdict(list), {}
        for number, course in enumerate(self.courses):
            spans[course.name] = self._span(number)
            if makes_transfers(self.book, course.journey):
                firsts[course.name].append(spans[course.name].start)
        for transfer in self.book.railway.transfers:
            lag = transfer_lag(self.book, transfer)
            for feeder, train in product(
                firsts[transfer.connection.feeder], firsts[transfer.connection.train]
            ):
                yield feeder + transfer.arrival, train + transfer.departure, lag
        for turn in self._turnarounds:
            yield spans[turn.before].stop - 1, spans[turn.after].start, turn.lag

    def _link(self) -> None:
        if not (self.book.railway.transfers or self._turnarounds):
            return
        self.arrays.setup["connections"] = 1
        rows = sorted(
            row
            for arrival, departure, lag in self._linked_calls()
            for row in ((arrival, departure, lag, 1), (departure, arrival, lag, 0))
        )
        owners, everyone = [row[0] for row in rows], np.arange(len(self.arrays.calls))
        self.arrays.calls["links"], self.arrays.calls["links_end"] = (
            np.searchsorted(owners, everyone, side) for side in ("left", "right")
        )
        self.arrays = self.arrays._replace(links=np.array([row[1:] for row in rows], layout.LINK))


def snapshot_of(calls: Any) -> Any:
    return np.stack([calls[field] for field in ("arr", "dep", "placed", "track")], axis=1)


def set_decisions(calls: Any, snapshot: Any) -> None:
    """The times and tracks only: it places no train."""
    calls["arr"], calls["dep"], calls["track"] = snapshot[:, [ARRIVAL, DEPARTURE, TRACK]].T


def _shared(trains: int, snapshot: Any) -> dict[str, Any]:
    return {
        "lock": aligned(np.zeros(1, np.int64)),
        "team": aligned(np.zeros(1, layout.TEAM)),
        "editions": np.zeros(trains, np.int64),
        "common": snapshot,
    }


def _blank_calls(count: int) -> Any:
    calls = aligned(np.zeros(count, layout.CALL))
    calls["train"], calls["index"] = -1, np.arange(count)
    return calls


def aligned(array: Any, *, filled: bool = True) -> Any:
    """A copy starting on a line of the processor's cache, which the order of a call's fields counts on."""
    room = np.empty(array.nbytes + layout.CACHE_LINE, np.uint8)
    placed = room[-room.ctypes.data % layout.CACHE_LINE :][: array.nbytes]
    if filled:
        placed[:] = array.view(np.uint8).ravel()
    return placed.view(array.dtype).reshape(array.shape)
