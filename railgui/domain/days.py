"""On which days things happen in a timetable that repeats.

Days are numbered from the project's date, round a cycle. A set of days is an integer with a bit for each.
"""

import datetime
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from railgui.domain import limits
from railgui.domain.clock import DAY

WEEK = 7
SATURDAY = 5  # as `date.weekday` counts; the first day of a project that has no date


@dataclass(frozen=True)
class Cycle:
    """A timetable that does not repeat has one day, which never comes again."""

    repeats: bool = False
    length: int = 1
    first_weekday: int = SATURDAY

    @property
    def seconds(self) -> int:
        return self.length * DAY

    @property
    def every_day(self) -> int:
        return (1 << self.length) - 1

    def weekday(self, day: int) -> int:
        return (self.first_weekday + day) % WEEK

    def days(self, weekdays: Iterable[int] = (), every: int = 1, first: int = 1) -> int:
        """The set of days on these weekdays; without any, every so many days from the `first`, counted from 1."""
        if not self.repeats:
            return self.every_day
        if chosen := set(weekdays):
            return sum(1 << day for day in range(self.length) if self.weekday(day) in chosen)
        return sum(1 << day for day in range(self.length) if (day - first + 1) % max(every, 1) == 0)

    def each(self, days: int) -> list[int]:
        return [day for day in range(self.length) if days >> day & 1]

    def includes(self, days: int, day: int) -> bool:
        """`day` may lie outside the cycle, on either side."""
        return bool(days >> day % self.length & 1)

    def before(self, days: int, count: int) -> int:
        """The days that come `count` days before these."""
        count %= self.length
        return (days >> count | days << self.length - count) & self.every_day

    def shifts(self, low: int, high: int) -> Iterator[int]:
        """Each whole number of days, in seconds, from `low` to `high`: how far apart two runs can be."""
        if self.repeats:
            yield from range(-(-low // DAY) * DAY, high + 1, DAY)
        elif low <= 0 <= high:
            yield 0


def is_weekly(weekdays: Iterable[tuple[int, ...]]) -> bool:
    """Whether any of these lists tells one weekday from another."""
    return any(0 < len(set(days)) < WEEK for days in weekdays)


def cycle_length(weekly: bool, intervals: Iterable[int]) -> int:
    return math.lcm(WEEK if weekly else 1, *(max(every, 1) for every in intervals))


def cycle_of(repeats: bool, date: datetime.date | None, weekly: bool, intervals: Iterable[int]) -> Cycle:
    """A cycle beyond the limit is cut short, so that an editor can still draw it; validation refuses it."""
    first_weekday = SATURDAY if date is None else date.weekday()
    length = min(cycle_length(weekly, intervals), limits.MAX_CYCLE_DAYS) if repeats else 1
    return Cycle(repeats, length, first_weekday)
