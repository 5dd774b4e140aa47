"""What a source says about the trains, before anything is inferred."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from railgui.domain.clock import MINUTE
from railgui.domain.days import SATURDAY, WEEK
from railgui.domain.faults import Fault, InputError
from railgui.domain.infrastructure import Closure, Station
from railgui.domain.recovery import Connection
from railgui.domain.settings import Settings
from railgui.domain.text import join_names, tr
from railgui.domain.timetable import Pin
from railgui.domain.trains import RunTime
from railgui.files.spelling import name_key, nearest

Link = tuple[str, str]  # two stations' codes in alphabetical order
Leg = tuple[str, str]  # the same in order of travel

FREEDOM = 5 * MINUTE
_PERSIAN = re.compile("[\u0621-\u06d3]")


class PublishedCall(NamedTuple):
    """Both times are filled or neither is. Where the source gives one, `given` says which it is."""

    station: str
    arrival: int | None = None
    departure: int | None = None
    stops: bool = False
    given: Pin = Pin.BOTH
    purpose: str = ""
    track: str | None = None
    starting: int | None = None  # the supplements on the way to the next call
    braking: int | None = None

    def shifted(self, seconds: int) -> "PublishedCall":
        if self.arrival is None or self.departure is None:
            return self
        return self._replace(arrival=self.arrival + seconds, departure=self.departure + seconds)


Calls = tuple[PublishedCall, ...]


class PublishedTrain(NamedTuple):
    """The first and last calls have times, times never go back, and no station follows itself."""

    name: str
    train_class: str
    calls: Calls
    days: tuple[int, ...] = ()  # weekdays; none is every day
    passengers: bool = True


@dataclass(frozen=True)
class Service:
    """What follows `notes` is known to few sources."""

    settings: Settings
    stations: Sequence[Station]
    trains: Sequence[PublishedTrain]
    lengths: dict[Link, float] = field(default_factory=dict)  # in km, where the source gives them
    notes: Sequence[str] = ()
    sections: Sequence[Leg] = ()  # the whole network, in running order
    tracks: Mapping[Link, int] = field(default_factory=dict)
    station_tracks: Mapping[str, Sequence[str]] = field(default_factory=dict)
    rulers: Sequence[RunTime] = ()  # standard run times, each set under a name that a class may have
    closures: Sequence[Closure] = ()
    connections: Sequence[Connection] = ()


@dataclass(frozen=True)
class Choices:
    """What the user may say about any import."""

    freedom: int = FREEDOM  # seconds after its published time that a train may leave its origin
    tracks: int | None = None  # of every section; None leaves it to the evidence
    week: bool = False  # the timetable repeats, even if the source gives no days


DEFAULTS = Choices()


def link(start: str, end: str) -> Link:
    return (start, end) if start < end else (end, start)


def timed_spans(calls: Sequence[PublishedCall]) -> Iterator[tuple[int, int, int, int]]:
    """The positions of each two timed calls with none between, and the times of leaving and arriving."""
    before, leaves = 0, calls[0].departure or 0
    for position, (_, arrival, departure, *_) in enumerate(calls[1:], 1):
        if arrival is not None and departure is not None:
            yield before, position, leaves, arrival
            before, leaves = position, departure


def leaving_at(calls: Calls, departure: int) -> Calls:
    shift = departure - (calls[0].departure or 0)
    return tuple(call.shifted(shift) for call in calls)


def merged_calls(calls: Iterable[PublishedCall]) -> Calls:
    """Calls at one station, one after the other, are one call. Untimed calls at either end are dropped."""
    merged: list[PublishedCall] = []
    for call in calls:
        if merged and merged[-1].station == call.station:
            first = merged.pop()
            if call.arrival is None:
                call = first
            elif first.arrival is not None:
                stops = first.stops or call.stops or first.arrival != call.departure
                call = call._replace(arrival=first.arrival, stops=stops, given=Pin.BOTH)
        merged.append(call)
    timed = [position for position, call in enumerate(merged) if call.arrival is not None]
    return tuple(merged[timed[0] : timed[-1] + 1]) if timed else ()


def days_of(weekdays: Iterable[int]) -> tuple[int, ...]:
    """As a train keeps them: from Saturday on, and none for all seven."""
    days = sorted(set(weekdays), key=lambda day: (day - SATURDAY) % WEEK)
    return () if len(days) == WEEK else tuple(days)


def united(trains: Iterable[PublishedTrain]) -> list[PublishedTrain]:
    """A train that is listed once for each kind of day, with the same times, is one train."""
    days: dict[PublishedTrain, set[int]] = {}
    for train in trains:
        days.setdefault(train._replace(days=()), set()).update(train.days or range(WEEK))
    return [train._replace(days=days_of(own)) for train, own in days.items()]


def named_station(name: str, code: str = "") -> Station:
    return Station(code or name, name, name if _PERSIAN.search(name) else "")


def unique_names(wanted: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """The second train 12 becomes 12 (2)."""
    wanted, used = list(wanted), set(taken)
    reserved, names = set(wanted), []
    counts: dict[str, int] = {}
    for base in wanted:
        name = base
        while name in used or (name != base and name in reserved):
            counts[base] = counts.get(base, 1) + 1
            name = f"{base} ({counts[base]})"
        used.add(name)
        names.append(name)
    return names


def with_unique_names(trains: Sequence[PublishedTrain], taken: Iterable[str] = ()) -> list[PublishedTrain]:
    """Run times are looked up by a train's name or class, so no name may be a class too."""
    names = unique_names((train.name for train in trains), (*taken, *(train.train_class for train in trains)))
    return [train._replace(name=name) for train, name in zip(trains, names, strict=True)]


def some_of(names: Sequence[str], most: int = 6) -> str:
    """A list short enough for a sentence."""
    if len(names) <= most:
        return join_names(names)
    return tr("{names} and {count} more", names=join_names(names[:most]), count=len(names) - most)


def unknown_name(problem: str, name: str, known: Sequence[str]) -> InputError:
    """The refusal of a name, with the one that was probably meant."""
    keys = {name_key(each): each for each in known}
    if meant := nearest(name_key(name), keys, 0.6):
        return InputError(Fault(problem, tr("Did you mean “{name}”?", name=keys[meant])))
    return InputError(
        Fault(problem, tr("Choose one of: {choices}.", choices=some_of(list(keys.values()), 40)))
    )
