"""A set of days in words."""

import datetime
from collections.abc import Collection
from itertools import groupby

from railgui.domain.clock import format_date
from railgui.domain.days import SATURDAY, WEEK, Cycle
from railgui.domain.text import join_names, tr, tr_noop

_NAMES = (
    tr_noop("Mon"), tr_noop("Tue"), tr_noop("Wed"), tr_noop("Thu"), tr_noop("Fri"), tr_noop("Sat"), tr_noop("Sun"),
)  # fmt: skip
_SHORTEST_RANGE = 3


def days_text(cycle: Cycle, days: int, first_date: datetime.date | None = None) -> str:
    """`daily`, `Sat–Wed`, `every 2 days from 2026-03-21`, or the days' numbers in the cycle."""
    if days == cycle.every_day:
        return tr("daily")
    period = next(each for each in range(1, cycle.length + 1) if cycle.before(days, each) == days)
    chosen = [day for day in cycle.each(days) if day < period]
    if period == WEEK:
        return weekdays_text({cycle.weekday(day) for day in chosen})
    if len(chosen) != 1:
        return tr("days {days} of {count}", days=join_names(str(day + 1) for day in chosen), count=period)
    if first_date is None:
        return tr("every {count} days from day {day}", count=period, day=chosen[0] + 1)
    date = format_date(first_date + datetime.timedelta(chosen[0]))
    return tr("every {count} days from {date}", count=period, date=date)


def day_name(cycle: Cycle, day: int) -> str:
    """`Sat`, or where the cycle is not a week, `Day 9` with its weekday if that is always the same."""
    number, weekday = day % cycle.length + 1, weekdays_text([cycle.weekday(day)])
    if cycle.length == WEEK:
        return weekday
    if cycle.length % WEEK:
        return tr("Day {day}", day=number)
    return tr("Day {day}, {weekday}", day=number, weekday=weekday)


def weekdays_text(chosen: Collection[int]) -> str:
    week = ((SATURDAY + step) % WEEK for step in range(WEEK))
    parts = []
    for wanted, spell in groupby(week, chosen.__contains__):
        names = [tr(_NAMES[day]) for day in spell if wanted]
        long = len(names) >= _SHORTEST_RANGE
        parts += [tr("{first}–{last}", first=names[0], last=names[-1])] if long else names
    return join_names(parts)
