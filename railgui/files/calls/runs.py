"""The rows of one train, and how those under one name are told apart into runs."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from railgui.domain.clock import DAY
from railgui.files.calls.roles import Role
from railgui.files.calls.values import DATED, date_of
from railgui.files.cells import text_of


@dataclass
class Entry:
    row: int
    cells: dict[Role, object]
    station: str  # a key that all its spellings share
    arrival: int | None
    departure: int | None
    passes: bool
    day: int | None  # a number, or a date's ordinal
    sequence: float | None

    @property
    def times(self) -> list[int]:
        return [time for time in (self.arrival, self.departure) if time is not None]

    def text(self, role: Role) -> str:
        return text_of(self.cells.get(role))


@dataclass
class Listed:
    """The rows of one train, in the file's order."""

    name: str
    id: str
    entries: list[Entry] = field(default_factory=list)

    def text(self, role: Role) -> str:
        return next(filter(None, (entry.text(role) for entry in self.entries)), "")

    def valid_on(self, date: datetime.date) -> bool:
        """A train whose rows carry dates runs on the first of them alone."""
        times = (time for entry in self.entries for time in ((entry.day or 0) * DAY, *entry.times))
        if starts := min((time for time in times if time > DATED), default=0):
            return starts // DAY == date.toordinal()
        first, last = (
            date_of(self.entries[0].cells.get(role)) for role in (Role.VALID_FROM, Role.VALID_UNTIL)
        )
        return (first or date) <= date <= (last or date)


def runs_of(entries: list[Entry]) -> list[list[Entry]]:
    """One name may stand for several runs: on other days, or one after another."""
    if len({entry.station for entry in entries}) >= len(entries) - 1:
        return [entries]
    by_days = _grouped(entries, lambda entry: entry.text(Role.DAYS))
    if len(by_days) > 1 and all(entry.text(Role.DAYS) for entry in entries):
        return [run for group in by_days for run in runs_of(group)]
    by_date = _grouped(entries, lambda entry: entry.day)
    if len(by_date) > 1 and len({frozenset(entry.station for entry in group) for group in by_date}) == 1:
        return [run for group in by_date for run in runs_of(group)]
    runs = [[entries[0]]]
    for entry, following in pairwise([*entries[1:], None]):
        if entry is not None:
            if _begins_again(runs[-1], entry, following):
                runs.append([])
            runs[-1].append(entry)
    return runs


def _grouped(entries: Sequence[Entry], key: Callable[[Entry], object]) -> list[list[Entry]]:
    groups: dict[object, list[Entry]] = defaultdict(list)
    for entry in entries:
        groups[key(entry)].append(entry)
    return list(groups.values())


def _begins_again(run: Sequence[Entry], entry: Entry, following: Entry | None) -> bool:
    """The calls are counted afresh, or the train is suddenly back on a section that it has run over."""
    last = run[-1]
    if entry.sequence is not None:
        again = entry.sequence != last.sequence or entry.station != last.station
        if again and any(entry.sequence == earlier.sequence for earlier in run):
            return True
    if (
        entry.station == last.station
        or following is None
        or (following.station == last.station and len(run) > 2)
    ):
        return False
    same_leg = any(
        (one.station, two.station) == (entry.station, following.station) for one, two in pairwise(run)
    )
    return same_leg and not _goes_round(run, entry)


def _goes_round(run: Sequence[Entry], entry: Entry) -> bool:
    """Whether the train comes back to a station as it would to any next one."""
    times = [each.times[0] for each in (*run, entry) if each.times]
    *steps, last = [(later - earlier) % DAY for earlier, later in pairwise(times)] or [0]
    return entry.day == run[-1].day and bool(entry.arrival) and last <= 1.5 * max(steps, default=0)
