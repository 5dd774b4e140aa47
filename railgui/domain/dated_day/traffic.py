"""The trains of the chosen days, with their own rows and times."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from railgui.domain.clock import DAY
from railgui.domain.dated_day.runs import Days
from railgui.domain.edits.references import TRAINS, drop_references
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.recovery import Connection
from railgui.domain.timetable import Timetable
from railgui.domain.trains import RunTime


def with_trains(days: Days) -> Project:
    """What tells of one day's events, such as a scenario or a disturbance, stays with the first day's run."""
    plan, names = days.plan, days.trains
    resting = {train.name for train in plan.trains if (train.name, 0) not in names}
    own = drop_references(replace(plan, timetable=Timetable(), forecast=Timetable()), TRAINS, resting)
    rows = {train.name: replace(train, days=(), every_days=1, first_day=1) for train in plan.trains}
    run_times = (*own.run_times, *_for_other_days(days, plan.run_times))
    return replace(
        own,
        trains=tuple(replace(rows[name].shifted(day * DAY), name=new) for (name, day), new in names.items()),
        stops=(*own.stops, *_for_other_days(days, plan.stops)),
        run_times=tuple({(r.train, r.start, r.end): r for r in (*run_times, *_spare_time(days))}.values()),
        delay_distributions=(*own.delay_distributions, *_for_other_days(days, plan.delay_distributions)),
        connections=tuple(_connections(days)),
        timetable=Timetable(
            {
                new: tuple(call.shifted(day * DAY) for call in run)
                for (name, day), new in names.items()
                if (run := plan.timetable.runs.get(name))
            },
            cancelled=frozenset(new for (name, _), new in names.items() if name in plan.timetable.cancelled),
        ),
    )


def _for_other_days(days: Days, rows: tuple[Any, ...]) -> Iterator[Any]:
    own: dict[str, list[Any]] = {}
    for row in rows:
        own.setdefault(row.train, []).append(row)
    for (name, day), new in days.trains.items():
        yield from (replace(row, train=new) for row in own.get(name, ()) if day)


def _connections(days: Days) -> Iterator[Connection]:
    for day in sorted({day for _, day in days.trains}):
        for row in days.plan.connections:
            feeder = days.trains.get((row.feeder, day - row.feeder_days_before))
            if feeder and (train := days.trains.get((row.train, day))):
                yield replace(row, feeder=feeder, train=train, feeder_days_before=0)


def _spare_time(days: Days) -> Iterator[RunTime]:
    """A train timed for a restriction of other weekdays may still take that long today."""
    if not any(row.days for row in days.plan.restrictions):
        return
    journeys = days.plan.journeys_in(days.plan.timetable)
    for (name, day), new in days.trains.items():
        journey, legs = journeys[name], list(pairwise(journeys[name].stations))
        spare: dict[tuple[str, str], int] = {}
        for at, extra in _restricted_on_other_days(days, journey, day):
            spare[legs[at]] = max(spare.get(legs[at], 0), extra)
        base = days.plan.journeys[name]
        for at, leg in enumerate(legs):
            if leg in spare or leg[::-1] in spare:  # a row would otherwise serve the way back too
                times = base.run[at], base.fastest[at], journey.slowest[at] + spare.get(leg, 0)
                yield RunTime(new, *leg, *times, base.starting[at], base.braking[at])


def _restricted_on_other_days(days: Days, journey: Journey, day: int) -> Iterator[tuple[int, int]]:
    works, run = days.plan.railway.works, days.plan.timetable.runs.get(journey.train.name, ())
    for at, (here, there) in enumerate(pairwise(run) if journey.is_route_of(run) else ()):
        met = works.restricting((here.station, there.station), journey.days, here.departure)
        if extra := sum(works.extra(w, journey.run[at]) for w in met if not days.includes(w.days, day)):
            yield at, extra
