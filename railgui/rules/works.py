"""Closures and speed restrictions, as one train meets them."""

from collections.abc import Iterator
from itertools import pairwise

from railgui.domain.clock import format_clock
from railgui.domain.railway import Railway
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Call, Run
from railgui.domain.works import Effect, Works
from railgui.rules.violation import Rule, Violation, on_section


def closures(railway: Railway, works: Works, name: str, run: Run) -> Iterator[Violation]:
    if not works:
        return
    for here, there in pairwise(run):
        leg = here.station, there.station
        for work in works.during(leg, railway.days_of(name), here.departure, there.arrival):
            if work.effect is Effect.CLOSED and here.departure < work.ends and there.arrival > work.begins:
                shortfall = min(work.ends - here.departure, there.arrival - work.begins)
                text = tr(
                    "Train {train} enters {start}–{end} at {time} and is {minutes} min into its closure."
                )
                yield on_section(railway.network, Rule.CLOSURE, name, here, there, shortfall, text, work.days)


def restricted_by(works: Works, days: int, here: Call, there: Call, run: int) -> int:
    """What restrictions add to a run."""
    if not works:
        return 0
    met = works.restricting((here.station, there.station), days, here.departure)
    return sum(works.extra(work, run) for work in met)


def floating_closures(railway: Railway, works: Works) -> Iterator[Violation]:
    """Each has a place, inside its window. These findings name no train."""
    for row, placed_at in works.placed.items():
        closure = works.closures[row]
        if placed_at is None:
            shortfall, text = (
                0,
                tr("The closure of {start}–{end} between {begins} and {ends} has no place yet."),
            )
        else:
            shortfall = max(closure.begins - placed_at, placed_at + (closure.duration or 0) - closure.ends)
            text = tr("The closure of {start}–{end} is not placed between {begins} and {ends}.")
            if shortfall <= 0:
                continue
        message = filled(
            text,
            start=railway.network.name(closure.start),
            end=railway.network.name(closure.end),
            begins=format_clock(closure.begins),
            ends=format_clock(closure.ends),
        )
        time = closure.begins if placed_at is None else placed_at
        yield Violation(Rule.CLOSURE, (), (closure.start, closure.end), time, time, shortfall, message)
