"""The locomotive plan of the chosen days. Each day's duty becomes a locomotive of its own."""

from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import DAY
from railgui.domain.dated_day.runs import Dated, Days
from railgui.domain.duties import Leg, duties, has_plan
from railgui.domain.edits.references import TRAINS, drop_references
from railgui.domain.fleet import Locomotive
from railgui.domain.project import Project
from railgui.domain.timetable import LightMove


def with_locomotives(days: Days, project: Project) -> Project:
    """Without the plan, if a duty would have a gap where one of its trains does not run that day."""
    plan, worked = days.plan, _worked(days)
    if not has_plan(plan, plan.timetable):
        return _unlocked(days, project)
    legs = (pair for _, own in worked.values() for pair in pairwise(own))
    if any(before.calls[-1].station != after.calls[0].station for before, after in legs):
        return _unlocked(days, _without_cancelled(project))
    taken = {name for unit in plan.locomotives for name in (unit.name, unit.locomotive_class)}
    units, runs = days.named(worked, taken), days.trains | days.moves
    hauled_by, moves = {}, []
    for (name, day), (_, own) in worked.items():
        for leg in own:
            if leg.hauls:
                hauled_by[runs[leg.name, day]] = units[name, day]
            else:
                calls = tuple(call.shifted(day * DAY) for call in leg.calls)
                moves.append(LightMove(runs[leg.name, day], units[name, day], calls))
    trains = tuple(
        replace(
            train,
            locomotives=tuple(units.get((name, day), name) for name in train.locomotives),
            locked_locomotive=units.get((train.locked_locomotive or "", day), train.locked_locomotive),
        )
        for train, (_, day) in zip(project.trains, days.trains, strict=True)
    )
    costs = (
        replace(row, locomotive=units[row.locomotive, day], train=days.trains[row.train, day])
        for day in sorted({day for _, day in worked})
        for row in plan.haul_costs
        if (row.locomotive, day) in units and (row.train, day) in days.trains
    )
    return replace(
        project,
        trains=trains,
        locomotives=tuple(_for_duty(*worked[key], name, key[1]) for key, name in units.items()),
        haul_costs=tuple(costs),
        timetable=replace(project.timetable, hauled_by=hauled_by, light_moves=tuple(moves)),
    )


def _worked(days: Days) -> dict[Dated, tuple[Locomotive, list[Leg]]]:
    """By locomotive and day, the legs that are written out. The first day has the whole fleet."""
    runs, planned = days.trains | days.moves, duties(days.plan, days.plan.timetable)
    return {
        (duty.locomotive.name, day): (duty.locomotive, legs)
        for day in sorted({0, *(day for _, day in runs)})
        for duty in planned
        if (legs := [leg for leg in duty.legs if (leg.name, day) in runs and days.includes(duty.days, day)])
        or not day
    }


def _for_duty(unit: Locomotive, legs: list[Leg], name: str, day: int) -> Locomotive:
    return replace(
        unit,
        name=name,
        origin=legs[0].calls[0].station if legs else unit.origin,
        destination=legs[-1].calls[-1].station if legs else unit.origin,
        available_from=unit.available_from + day * DAY,
        available_until=unit.available_until + day * DAY,
    )


def _unlocked(days: Days, project: Project) -> Project:
    """A lock names a locomotive of the first day."""
    others = {name for (_, day), name in days.trains.items() if day}
    trains = (replace(t, locked_locomotive=None) if t.name in others else t for t in project.trains)
    return replace(project, trains=tuple(trains))


def _without_cancelled(project: Project) -> Project:
    """Only a locomotive plan can hold a cancelled train."""
    cancelled = project.timetable.cancelled
    trains = tuple(train for train in project.trains if train.name not in cancelled)
    return drop_references(replace(project, trains=trains), TRAINS, cancelled)
