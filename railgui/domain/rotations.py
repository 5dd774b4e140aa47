"""In a timetable that repeats, the duty that each locomotive takes up next, and the fleet that this needs."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from railgui.domain.clock import DAY
from railgui.domain.days import Cycle
from railgui.domain.duties import Duty
from railgui.domain.fleet import Model


class Shift(NamedTuple):
    """A duty on one day of the cycle."""

    duty: Duty
    day: int


class Changeover(NamedTuple):
    """The locomotive of one shift works another, whose times count from a midnight `days` later."""

    before: Shift
    after: Shift
    days: int


class Depot(NamedTuple):
    """The shifts of one model of locomotive that end at a station, and those that begin there."""

    ending: list[Shift]
    beginning: list[Shift]


@dataclass(frozen=True)
class Rotation:
    """A ring of shifts. Its locomotives follow each other round it, a cycle apart."""

    changeovers: tuple[Changeover, ...]
    cycle: Cycle

    @property
    def locomotives(self) -> int:
        return sum(each.days for each in self.changeovers) // self.cycle.length

    def shifts(self) -> Iterator[Shift]:
        """In the order worked, with days counted on past the end of the cycle."""
        days = accumulate((each.days for each in self.changeovers), initial=self.changeovers[0].before.day)
        return (Shift(each.before.duty, day) for each, day in zip(self.changeovers, days, strict=False))


def rotations(cycle: Cycle, work: Sequence[Duty]) -> list[Rotation]:
    """Those that close. There are none if the timetable does not repeat."""
    cycle = _shortest(cycle, work)
    following = {_key(each.before): each for each in changeovers(cycle, work)}
    found = []
    for first in [(duty.locomotive.name, day) for duty in work for day in cycle.each(duty.days)]:
        ring, key = [], first
        while key in following:
            ring.append(following.pop(key))
            key = _key(ring[-1].after)
        if ring and key == first:
            found.append(Rotation(tuple(ring), cycle))
    return found


def fleet_needed(cycle: Cycle, work: Sequence[Duty]) -> int | None:
    """None while some rotation does not close."""
    if not cycle.repeats:
        return sum(bool(duty.legs) for duty in work)
    if any(len(ending) != len(beginning) for ending, beginning in depots(cycle, work).values()):
        return None
    return sum(rotation.locomotives for rotation in rotations(cycle, work))


def depots(cycle: Cycle, work: Sequence[Duty]) -> dict[tuple[Model, str], Depot]:
    found: dict[tuple[Model, str], Depot] = defaultdict(lambda: Depot([], []))
    for duty in (duty for duty in work if duty.legs and cycle.repeats):
        shifts = [Shift(duty, day) for day in cycle.each(duty.days)]
        found[duty.locomotive.model, duty.legs[-1].calls[-1].station].ending.extend(shifts)
        found[duty.locomotive.model, duty.legs[0].calls[0].station].beginning.extend(shifts)
    return found


def changeovers(cycle: Cycle, work: Sequence[Duty]) -> Iterator[Changeover]:
    """First in, first out, from a moment when no locomotive stands there: no other order needs fewer."""
    cycle = _shortest(cycle, work)
    for ending, beginning in depots(cycle, work).values():
        if len(ending) != len(beginning):
            continue
        moments = [(shift.duty.end, False, shift) for shift in ending]
        moments += [(shift.duty.start, True, shift) for shift in beginning]
        moments.sort(key=lambda each: ((each[0] + each[2].day * DAY) % cycle.seconds, each[1]))
        standing = list(accumulate(-1 if begins else 1 for _, begins, _ in moments))
        empty = standing.index(min(standing)) + 1
        waiting: deque[Shift] = deque()
        for time, begins, shift in moments[empty:] + moments[:empty]:
            if not begins:
                waiting.append(shift)
                continue
            before = waiting.popleft()
            rest = (time - before.duty.end + (shift.day - before.day) * DAY) % cycle.seconds
            yield Changeover(before, shift, (before.duty.end + rest - time) // DAY)


def _shortest(cycle: Cycle, work: Sequence[Duty]) -> Cycle:
    """One day, where every duty is worked on every day."""
    daily = all(duty.days & cycle.every_day == cycle.every_day for duty in work if duty.legs)
    return Cycle(cycle.repeats, 1, cycle.first_weekday) if daily else cycle


def _key(shift: Shift) -> tuple[str, int]:
    return shift.duty.locomotive.name, shift.day
