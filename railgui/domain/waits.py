"""A train's waits by cause, and their sums. `solvers.waits` finds them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from railgui.domain.clock import format_minutes
from railgui.domain.corridors import directions
from railgui.domain.network import Network
from railgui.domain.project import Project
from railgui.domain.text import tr, tr_noop

Key = TypeVar("Key")


class Cause(StrEnum):
    CROSSING = "crossing"
    OVERTAKING = "overtaking"
    FOLLOWING = "following"
    PRAYER = "prayer"
    PRAYER_WINDOW = "prayer_window"
    CLOSURE = "closure"
    FULL_STATION = "full_station"
    CONNECTION = "connection"
    FIXED_TIME = "fixed_time"
    MARGIN = "margin"
    INTERVAL = "interval"
    STANDING = "standing"
    RESTRICTION = "restriction"
    TURNAROUND = "turnaround"
    AVAILABILITY = "availability"

    @property
    def label(self) -> str:
        return tr(_TEXTS[self][0])


_TEXTS = {
    Cause.CROSSING: (tr_noop("Crossing"), tr_noop("{minutes} min to cross train {other}, which holds {place}.")),
    Cause.OVERTAKING: (tr_noop("Overtaking"), tr_noop("{minutes} min for train {other} to overtake and clear {place}.")),
    Cause.FOLLOWING: (tr_noop("Train ahead"), tr_noop("{minutes} min behind train {other}, which is ahead on {place}.")),
    Cause.PRAYER: (tr_noop("Prayer"), tr_noop("{minutes} min for the {other} prayer.")),
    Cause.PRAYER_WINDOW: (tr_noop("Prayer window"), tr_noop("{minutes} min for the {other} prayer window at {place}.")),
    Cause.CLOSURE: (tr_noop("Closure"), tr_noop("{minutes} min until the closure of {place} ends.")),
    Cause.FULL_STATION: (tr_noop("Full station"), tr_noop("{minutes} min because {place} is full until train {other} leaves.")),
    Cause.CONNECTION: (tr_noop("Connection"), tr_noop("{minutes} min for passengers from train {other} at {place}.")),
    Cause.FIXED_TIME: (tr_noop("Fixed time"), tr_noop("{minutes} min to keep a pinned time or the arrival window at {place}.")),
    Cause.MARGIN: (tr_noop("Margin"), tr_noop("{minutes} min of margin: nothing holds it.")),
    Cause.INTERVAL: (tr_noop("Station interval"), tr_noop("{minutes} min to keep the interval after train {other} at {place}.")),
    Cause.STANDING: (tr_noop("Starting and braking"), tr_noop("{minutes} min to brake or start for an unbooked stand.")),
    Cause.RESTRICTION: (tr_noop("Speed restriction"), tr_noop("{minutes} min for the speed restriction on {place}.")),
    Cause.TURNAROUND: (tr_noop("Turnaround"), tr_noop("{minutes} min for its locomotive from {other} at {place}.")),
    Cause.AVAILABILITY: (tr_noop("Locomotive hours"), tr_noop("{minutes} min until its locomotive is available at {place}.")),
}  # fmt: skip


@dataclass(frozen=True)
class Wait:
    """A stretch of waiting with one cause. A long wait may be several of these in a row."""

    train: str
    position: int  # the call at which it waits, or after which it runs slowly
    station: str
    start: int
    end: int
    cause: Cause
    place: tuple[str, ...]  # where the cause lies: a station, or the two ends of a section
    other: str = ""  # the other train, or the prayer
    running: bool = False  # spent by running slowly and not by standing

    @property
    def seconds(self) -> int:
        return self.end - self.start

    def reason(self, network: Network) -> str:
        other = tr(self.other) if self.cause in (Cause.PRAYER, Cause.PRAYER_WINDOW) else self.other
        place = "–".join(map(network.name, self.place))
        return tr(_TEXTS[self.cause][1], minutes=format_minutes(self.seconds), other=other, place=place)


def waiting_by_train(waits: Iterable[Wait]) -> dict[str, Counter[Cause]]:
    """Seconds by cause, as in the next two; `.total()` adds the causes up."""
    return _summed((wait.train, wait) for wait in waits)


def waiting_by_direction(project: Project, waits: Iterable[Wait]) -> dict[str, Counter[Cause]]:
    direction = directions(project)
    return _summed((direction[wait.train], wait) for wait in waits)


def waiting_by_section(project: Project, waits: Iterable[Wait]) -> dict[tuple[str, str], Counter[Cause]]:
    """By the (from, to) of the section that causes the wait. Waits caused at a station are left out."""
    on_sections = ((project.network.section(*wait.place), wait) for wait in waits if len(wait.place) == 2)
    return _summed(((section.start, section.end), wait) for section, wait in on_sections)


def _summed(waits: Iterable[tuple[Key, Wait]]) -> dict[Key, Counter[Cause]]:
    sums: dict[Key, Counter[Cause]] = {}
    for key, wait in waits:
        sums.setdefault(key, Counter())[wait.cause] += wait.seconds
    return sums
