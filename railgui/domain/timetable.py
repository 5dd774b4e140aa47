"""A timetable: the calls of every train and, once planned, the work of the locomotives."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import IntFlag
from typing import NamedTuple


class Pin(IntFlag):
    NONE = 0
    ARRIVAL = 1
    DEPARTURE = 2
    BOTH = 3


class Call(NamedTuple):
    """At the origin and the destination both fields hold the one time there is."""

    station: str
    arrival: int
    departure: int
    prayer: str | None = None  # a label for the reader; the checker goes by the times
    pinned: Pin = Pin.NONE
    track: str | None = None  # at a station with named tracks, and neither end of the route
    track_pinned: bool = False

    @property
    def kept_track(self) -> str | None:
        """The track that a pin keeps: its own, or one on both of the times."""
        return self.track if self.track_pinned or self.pinned == Pin.BOTH else None

    @property
    def dwell(self) -> int:
        return self.departure - self.arrival

    def shifted(self, seconds: int) -> "Call":
        return self._replace(arrival=self.arrival + seconds, departure=self.departure + seconds)


Run = tuple[Call, ...]


@dataclass(frozen=True)
class LightMove:
    """A locomotive running without a train. Its name differs from every train's."""

    name: str
    locomotive: str
    calls: Run


@dataclass(frozen=True)
class Timetable:
    """The mappings are never changed in place, so timetables share the runs they have in common."""

    runs: Mapping[str, Run] = field(default_factory=dict)  # by train
    hauled_by: Mapping[str, str] = field(default_factory=dict)  # train to locomotive
    light_moves: tuple[LightMove, ...] = ()
    cancelled: frozenset[str] = frozenset()
    # Where a solver has put floating closures, by row from 0. A project that takes the timetable
    # moves these into the closures' own rows.
    placed: Mapping[int, int] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.runs or self.light_moves or self.cancelled)

    def movements(self) -> Iterator[tuple[str, Run]]:
        """Everything that occupies track: trains, then light moves."""
        yield from self.runs.items()
        for move in self.light_moves:
            yield move.name, move.calls

    def with_runs(self, runs: Mapping[str, Run]) -> "Timetable":
        return replace(self, runs={**self.runs, **runs})

    def without(self, trains: Collection[str]) -> "Timetable":
        return replace(
            self,
            runs={name: run for name, run in self.runs.items() if name not in trains},
            hauled_by={name: unit for name, unit in self.hauled_by.items() if name not in trains},
            cancelled=self.cancelled.difference(trains),
        )
