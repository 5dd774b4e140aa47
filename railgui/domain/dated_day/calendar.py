"""The works and the given prayer windows of the chosen days, as rows that do not recur."""

from collections.abc import Iterator
from dataclasses import replace

from railgui.domain.clock import DAY
from railgui.domain.dated_day.runs import Days
from railgui.domain.infrastructure import Closure
from railgui.domain.settings import PrayerWindow
from railgui.domain.works import ALWAYS, Restriction


def closures(days: Days) -> Iterator[Closure]:
    cycle = days.plan.railway.cycle
    for row in days.plan.closures:
        for shift in _shifts(days, row.begins, row.ends, cycle.days(row.days)):
            placed_at = None if row.placed_at is None else row.placed_at + shift
            yield replace(row, begins=row.begins + shift, ends=row.ends + shift, placed_at=placed_at, days=())


def restrictions(days: Days) -> Iterator[Restriction]:
    works = days.plan.railway.works
    for row in days.plan.restrictions:
        work = next(each for each in works.on((row.start, row.end)) if each.row is row)
        if work.ends == ALWAYS:
            yield row
            continue
        spells: list[Restriction] = []
        for shift in _shifts(days, work.begins, work.ends, work.days):
            begins = work.begins + shift
            if spells and begins < (spells[-1].ends or 0):  # two rows would slow a train twice
                begins = spells.pop().begins or 0
            spells.append(replace(row, begins=begins, ends=work.ends + shift, days=()))
        yield from spells


def prayer_windows(days: Days) -> Iterator[PrayerWindow]:
    """Computed windows need no rows: they follow the new project's date."""
    plan, (start, end) = days.plan, days.span
    first = days.first if plan.settings.date else 0  # without a date, the sheet's first day is any day
    for day in range(start // DAY - 1, end // DAY + 1):
        for prayer, windows in plan.railway.prayers.given_on(first + day):
            everywhere = len(windows) == len(plan.stations) and len(set(windows.values())) == 1
            for code, (opens, closes) in list(windows.items())[: 1 if everywhere else None]:
                opens, closes = opens - first * DAY, closes - first * DAY
                if day >= start // DAY or max(ends for _, ends in windows.values()) - first * DAY >= start:
                    yield PrayerWindow(prayer, opens, closes, day + 1, None if everywhere else code)


def _shifts(days: Days, begins: int, ends: int, in_force: int) -> Iterator[int]:
    start, end = days.span
    shifts = days.plan.railway.cycle.shifts(start - ends + 1, end - begins - 1)
    return (shift for shift in shifts if days.includes(in_force, shift // DAY))
