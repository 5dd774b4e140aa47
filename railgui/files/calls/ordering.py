"""The order in which a train makes its calls, and its times on a clock that runs on past midnight."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from railgui.domain import limits
from railgui.domain.clock import DAY, HOUR
from railgui.files.calls.runs import Entry, Listed
from railgui.files.calls.values import DATED
from railgui.files.grid.chains import Visit, longest_chain

LONGEST_DWELL = 12 * HOUR
ORDERLY = 0.8  # of the calls must follow on, for the rows' own order to be trusted

Timed = list[
    tuple[Entry, Visit | None]
]  # in order of travel; a call with no visit has no time, or a wrong one


class Ordering:
    """The rows' own order is kept, read from either end, so that one wrong time cannot rearrange a line."""

    def __init__(self, trains: Sequence[Listed]) -> None:
        days = [entry.day for train in trains for entry in train.entries if entry.day is not None]
        self._first_day = 0 if 0 in days else 1
        # A date that stays the same past midnight is the day on which the train starts.
        self._day_moves = any(len({entry.day for entry in train.entries} - {None}) > 1 for train in trains)
        self.by_time = False
        self.journeys = [self._journey(train, _as_listed) for train in trains]
        if _following(self.journeys) < ORDERLY * sum(
            bool(e.times) for t in trains for e in t.entries
        ) or _scattered(trains):
            self.by_time = True
            self.journeys = [self._journey(train, self._by_time) for train in trains]

    def _journey(self, train: Listed, order: Callable[[Listed], list[Entry]]) -> Timed:
        entries = order(train)
        visits, period = self._visits(entries)
        down, up = longest_chain(visits, period), longest_chain(visits[::-1], period)
        backwards = _is_backwards(entries, down, up)
        chain = {visit.station: visit for visit in (up if backwards else down)}
        later = 0
        if period == DAY and chain and (day := entries[next(iter(chain))].day) is not None:
            later = self._midnight(day)
        timed = [
            (entry, visit and Visit(at, visit.arrival + later, visit.departure + later))
            for at, entry in enumerate(entries)
            for visit in [chain.get(at)]
        ]
        return timed[::-1] if backwards else timed

    def _visits(self, entries: Sequence[Entry]) -> tuple[list[Visit], int]:
        """With the period of their clock: a day, or as good as none if they say which day they are on."""
        timed = [(at, entry) for at, entry in enumerate(entries) if entry.times]
        counts_on = any(time >= DAY + HOUR for _, entry in timed for time in entry.times)
        by_day = self._day_moves and not counts_on and all(entry.day is not None for _, entry in timed)
        visits = []
        for at, entry in timed:
            arrival, departure = entry.times[0], entry.times[-1]
            departure += DAY * (departure < arrival)
            if 0 <= departure - arrival <= LONGEST_DWELL or (counts_on and entry.times[0] <= entry.times[-1]):
                later = self._midnight(entry.day or 0) if by_day else 0
                visits.append(Visit(at, arrival + later, departure + later))
        if by_day:
            visits = [_on_its_day(visit, visits) for visit in visits]
        return visits, _NO_PERIOD if counts_on or by_day else DAY

    def _midnight(self, day: int) -> int:
        return (day if day * DAY > DATED else day - self._first_day) * DAY

    def _by_time(self, train: Listed) -> list[Entry]:
        visits, period = self._visits(train.entries)
        visits.sort(key=lambda visit: visit[1:])
        if period == DAY and visits:  # the journey begins after the longest gap on the clock
            gaps = [(one.arrival - before.departure) % DAY for before, one in pairwise([visits[-1], *visits])]
            start = gaps.index(max(gaps))
            visits = visits[start:] + visits[:start]
        placed = [visit.station for visit in visits]
        return [train.entries[at] for at in (*placed, *sorted(set(range(len(train.entries))) - set(placed)))]


_NO_PERIOD = 10 * limits.MAX_SECONDS


def _as_listed(train: Listed) -> list[Entry]:
    if all(entry.sequence is not None for entry in train.entries):
        return sorted(train.entries, key=lambda entry: entry.sequence or 0)
    return train.entries


def _scattered(trains: Sequence[Listed]) -> bool:
    """Whether the list is sorted by something other than train, with nothing to number the calls."""
    entries = [entry for train in trains for entry in train.entries]
    steps = [later.row - earlier.row for train in trains for earlier, later in pairwise(train.entries)]
    return all(entry.sequence is None for entry in entries) and 2 * sum(step > 1 for step in steps) > len(
        steps
    )


def _following(journeys: Sequence[Timed]) -> int:
    return sum(visit is not None for journey in journeys for _, visit in journey)


def _is_backwards(entries: Sequence[Entry], down: Sequence[Visit], up: Sequence[Visit]) -> bool:
    if len(down) != len(up) or len(down) < 2:
        return len(up) > len(down)
    first, last = entries[down[0].station], entries[down[-1].station]
    # An origin has no arrival, and a destination no departure.
    signs = (
        (first.arrival is None)
        + (last.departure is None)
        - (first.departure is None)
        - (last.arrival is None)
    )
    return (
        signs < 0 if signs else 3 * (up[-1].arrival - up[0].departure) < down[-1].arrival - down[0].departure
    )


def _on_its_day(visit: Visit, visits: Sequence[Visit]) -> Visit:
    """The day of a stop over midnight may be its arrival's or its departure's; the other calls tell."""
    if visit.arrival // DAY == visit.departure // DAY or len(visits) < 2:
        return visit
    options = visit, Visit(visit.station, visit.arrival - DAY, visit.departure - DAY)
    others = [other.arrival for other in visits if other is not visit]
    return min(options, key=lambda option: min(abs(option.arrival - time) for time in others))
