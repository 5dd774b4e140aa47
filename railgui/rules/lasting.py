"""How long a repeating timetable can last while the prayer windows drift."""

import datetime
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace

from railgui.domain.clock import format_date
from railgui.domain.prayer import YEAR
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.rules.prayer import first_miss
from railgui.rules.violation import Violation


@dataclass(frozen=True)
class Lasting:
    """Without a failure, the prayer stops hold all year round."""

    first_date: datetime.date
    fails_on: datetime.date | None = None  # the date on which the failing run sets out
    finding: Violation | None = None

    @property
    def last_date(self) -> datetime.date | None:
        """The latest `valid_until` that the timetable keeps; None if it keeps all, or fails at once."""
        if self.fails_on is None or self.fails_on == self.first_date:
            return None
        return self.fails_on - datetime.timedelta(days=1)

    @property
    def train(self) -> str | None:
        return self.finding.trains[0] if self.finding else None

    def __str__(self) -> str:
        if self.finding is None:
            return tr("The prayer stops hold all year round.")
        if self.last_date is None:
            return tr(
                "The prayer stops do not hold on the first date. {finding}", finding=self.finding.message
            )
        return tr(
            "The prayer stops hold up to {date}. The first to fail after that: {finding}",
            date=format_date(self.last_date),
            finding=self.finding.message,
        )


def lasting(project: Project) -> Lasting | None:
    """None where the question does not arise: no repetition, no date, or no praying train with times."""
    date, runs = project.settings.date, project.timetable.runs
    praying = [
        journey
        for name, journey in project.journeys.items()
        if journey.train.prays and journey.is_route_of(runs.get(name, ()))
    ]
    if not project.settings.daily or date is None or not praying:
        return None
    railway = _valid_until(project, date + datetime.timedelta(days=YEAR)).railway
    # Spans that double: most timetables fail within days, and all trains share each span's windows.
    start = 0
    while start <= YEAR:
        days = range(start, min(2 * start + 1, YEAR + 1))
        misses = (first_miss(railway, journey, runs[journey.train.name], days) for journey in praying)
        if first := min(filter(None, misses), key=lambda miss: miss[0], default=None):
            return Lasting(date, date + datetime.timedelta(days=first[0]), first[1][0])
        start = days.stop
    return Lasting(date)


def last_workable_date(project: Project, works: Callable[[Project], bool]) -> datetime.date | None:
    """The latest date before `valid_until` with which `works`, such as a search for one train's path, succeeds.

    None if it fails even for the first date alone, so that drifting windows are not the cause.
    """
    first, days = project.settings.date, project.railway.prayers.service_days[:-1]
    if first is None or not days:
        return None

    def fails(day: int) -> bool:
        return not works(_valid_until(project, first + datetime.timedelta(days=day)))

    return None if fails(0) else first + datetime.timedelta(days=bisect_left(days, True, 1, key=fails) - 1)


def _valid_until(project: Project, date: datetime.date) -> Project:
    return replace(project, settings=replace(project.settings, valid_until=date))
