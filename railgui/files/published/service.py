"""What a feed or a grid says about the trains, before anything is inferred."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from railgui.domain.infrastructure import Station
from railgui.domain.settings import Settings
from railgui.domain.text import join_names, tr

Link = tuple[str, str]  # two stations' codes in alphabetical order


class PublishedCall(NamedTuple):
    """Both times are given or neither is."""

    station: str
    arrival: int | None = None
    departure: int | None = None
    stops: bool = False


Calls = tuple[PublishedCall, ...]


class PublishedTrain(NamedTuple):
    """The first and last calls have times, times never go back, and no station follows itself."""

    name: str
    train_class: str
    calls: Calls


@dataclass(frozen=True)
class Service:
    settings: Settings
    stations: Sequence[Station]
    trains: Sequence[PublishedTrain]
    lengths: dict[Link, float] = field(default_factory=dict)  # in km, where the source gives them
    notes: Sequence[str] = ()


def link(start: str, end: str) -> Link:
    return (start, end) if start < end else (end, start)


def timed_spans(calls: Sequence[PublishedCall]) -> Iterator[tuple[int, int, int, int]]:
    """The positions of each two timed calls with none between, and the times of leaving and arriving."""
    before, leaves = 0, calls[0].departure or 0
    for position, (_, arrival, departure, _) in enumerate(calls[1:], 1):
        if arrival is not None and departure is not None:
            yield before, position, leaves, arrival
            before, leaves = position, departure


def leaving_at(calls: Calls, departure: int) -> Calls:
    shift = departure - (calls[0].departure or 0)
    return tuple(
        call
        if call.arrival is None or call.departure is None
        else call._replace(arrival=call.arrival + shift, departure=call.departure + shift)
        for call in calls
    )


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


def some_of(names: Sequence[str], most: int = 6) -> str:
    """A list short enough for a sentence."""
    if len(names) <= most:
        return join_names(names)
    return tr("{names} and {count} more", names=join_names(names[:most]), count=len(names) - most)
