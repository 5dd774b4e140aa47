"""Arcs between events, and choices between sets of them. Times are seconds."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum, auto
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]

NEVER = 1_000_000_000
ANY_TRACK = -1


class ArcKind(IntEnum):
    """The cause of an arc, a bound or a choice. The first two lead from one event of a train to its next."""

    RUN = 0
    DWELL = auto()
    CROSSING = auto()
    FOLLOWING = auto()
    INTERVAL = auto()
    KEPT_ORDER = auto()
    STATION = auto()  # a station's tracks
    CONNECTION = auto()
    SLOWEST = auto()
    PASS = auto()
    TRIP = auto()
    WINDOW = auto()  # or a pin
    WORKS = auto()
    PRAYER = auto()
    TURNAROUND = auto()  # of a locomotive
    AVAILABILITY = auto()  # its hours


class Arc(NamedTuple):
    """The head comes at least `lag` after the tail. With the clock's zero at one end, it bounds a time."""

    tail: int
    head: int
    lag: int


class Longer(NamedTuple):
    """What an option adds to the least and the most time of the run that begins with an event."""

    departure: int
    least: int
    most: int = 0


class Option(NamedTuple):
    arcs: tuple[Arc, ...] = ()
    longer: tuple[Longer, ...] = ()
    call: int = 0  # the arrival of a call that must then be on one of `tracks`
    tracks: int = ANY_TRACK  # a bit for each named track


class Choice(NamedTuple):
    """At least one option holds, if all the movements run."""

    kind: ArcKind
    movements: tuple[str, ...]
    options: tuple[Option, ...]
    pair: tuple[int, int, int] | None = None  # of an order on a line: both entries, and the second's shift


@dataclass(frozen=True)
class Arcs:
    tail: Integers
    head: Integers
    lag: Integers
    kind: Integers

    @classmethod
    def of(cls, *blocks: Integers) -> "Arcs":
        """From blocks whose rows are tail, head, lag and kind."""
        return cls(*np.concatenate([np.zeros((0, 4), np.int64), *blocks]).T.copy())

    @property
    def rows(self) -> Integers:
        return np.column_stack((self.tail, self.head, self.lag, self.kind))

    def __len__(self) -> int:
        return len(self.tail)

    def earliest(self, low: Integers, most_passes: int | None = None) -> Integers:
        """The least times from `low` on that keep every arc, if there are any."""
        from railgui.solvers.longest_paths import propagate  # Numba is slow to import

        times = low.astype(np.int64)
        propagate(times, self.tail, self.head, self.lag, most_passes or len(times) + 1)
        return times

    def latest(self, high: Integers) -> Integers:
        reverse = (column[::-1].copy() for column in (self.head, self.tail, self.lag, self.kind))
        return -Arcs(*reverse).earliest(-high)


def block(tail: Integers, head: Integers, lag: Integers | int, kind: Integers | int) -> Integers:
    return np.column_stack(np.broadcast_arrays(tail, head, lag, kind)).astype(np.int64, copy=False)


def listed(arcs: Iterable[Arc], kind: ArcKind) -> Integers:
    return np.array([(*arc, kind) for arc in arcs], np.int64).reshape(-1, 4)
