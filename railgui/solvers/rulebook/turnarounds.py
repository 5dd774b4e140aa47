"""What a locomotive plan asks of the times: turnarounds, and each locomotive's hours."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import DAY, on_or_after
from railgui.domain.duties import Duty
from railgui.domain.fleet import Locomotive
from railgui.domain.railway import Railway
from railgui.domain.rotations import changeovers


class Turnaround(NamedTuple):
    """The train or light move `after` leaves its origin at least `lag` after `before` ends its run."""

    before: str
    after: str
    lag: int  # to a duty of another day, it holds the days between
    station: str


class Hours(NamedTuple):
    """The times between which a train or light move has its locomotive."""

    name: str
    leave_from: int
    arrive_by: int


def turnaround_lag(unit: Locomotive, step: int, *, hauled: bool = True, hauls: bool = True) -> int:
    """From an arrival to the next departure. A light move needs no coupling and no inspection."""
    return on_or_after(unit.release * hauled + unit.couple * hauls, step)


def turnarounds(railway: Railway, work: Sequence[Duty], *, overnight: bool = True) -> list[Turnaround]:
    """Within each duty and, if `overnight`, to the duty that follows it in its rotation."""
    step = railway.settings.step
    found = [
        Turnaround(
            before.name,
            after.name,
            turnaround_lag(duty.locomotive, step, hauled=before.hauls, hauls=after.hauls),
            after.calls[0].station,
        )
        for duty in work
        for before, after in pairwise(duty.legs)
    ]
    for (ending, _), (beginning, _), days in changeovers(railway.cycle, work) if overnight else ():
        before, after = ending.legs[-1], beginning.legs[0]
        lag = on_or_after(ending.ends(before) - before.arrival + after.departure - beginning.start, step)
        found.append(Turnaround(before.name, after.name, lag - days * DAY, after.calls[0].station))
    return list(dict.fromkeys(found))


def hours_of(unit: Locomotive, name: str, step: int, *, hauls: bool = True) -> Hours:
    return Hours(
        name,
        on_or_after(unit.available_from + unit.couple * hauls, step),
        (unit.available_until - unit.release * hauls) // step * step,
    )


def hours(railway: Railway, work: Sequence[Duty]) -> Iterator[Hours]:
    for duty in work:
        for leg in duty.legs:
            yield hours_of(duty.locomotive, leg.name, railway.settings.step, hauls=leg.hauls)
