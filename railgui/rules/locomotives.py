"""The rules of a locomotive plan. They apply only to a timetable that holds one."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import format_clock, format_minutes
from railgui.domain.duties import Duty, Leg, duties, has_plan, light_seconds
from railgui.domain.project import Project
from railgui.domain.rotations import depots
from railgui.domain.text import filled, join_names, tr
from railgui.domain.timetable import Run, Timetable
from railgui.domain.trains import Train
from railgui.rules.violation import Rule, Violation
from railgui.rules.works import restricted_by


def plan_findings(project: Project, timetable: Timetable, recovering: bool = False) -> Iterator[Violation]:
    if recovering and timetable.runs and not has_plan(project, timetable):
        # A forecast that names no locomotives has those of the plan.
        plan = project.timetable
        timetable = replace(timetable, hauled_by=plan.hauled_by, light_moves=plan.light_moves)
    if not has_plan(project, timetable):
        return
    for train in project.trains:
        yield from assignment(project, timetable, train, timetable.runs.get(train.name, ()))
    fleet = {unit.name for unit in project.locomotives}
    for move in timetable.light_moves:
        if move.calls and move.locomotive not in fleet:
            message = tr(
                "Light move {move} belongs to {locomotive}, which is not in the fleet.",
                move=move.name,
                locomotive=move.locomotive,
            )
            yield _at(move.calls[0].station, move.calls[0].departure, (move.name,), message)
    work = duties(project, timetable)
    for duty in work:
        if recovering:
            yield from whereabouts(project, duty, duty.legs, ending=False)
            yield from turnarounds(project, duty)
        else:
            yield from duty_findings(project, duty)
    if not recovering and not any(any(whereabouts(project, duty, duty.legs)) for duty in work):
        yield from rotations_close(project, work)


def holds_together(project: Project, timetable: Timetable) -> bool:
    """Whether every train has its place in a duty, so that other times alone could make the plan sound."""
    runs, work = timetable.runs, duties(project, timetable)
    lights = [leg for duty in work for leg in duty.legs if not leg.hauls]
    steps = ((here.station, there.station) for leg in lights for here, there in pairwise(leg.calls))
    return (
        all(journey.is_route_of(runs.get(name, ())) for name, journey in project.journeys.items())
        and not any(any(assignment(project, timetable, each, runs[each.name])) for each in project.trains)
        and len(lights) == len(timetable.light_moves)
        and all(len(leg.calls) > 1 for leg in lights)
        and all(project.network.joins(*step) for step in steps)
        and not any(any(whereabouts(project, duty, duty.legs)) for duty in work)
        and not any(any(days_of_running(project, duty)) for duty in work)
        and not any(rotations_close(project, work))
    )


def assignment(project: Project, timetable: Timetable, train: Train, run: Run) -> Iterator[Violation]:
    """A train has one compatible locomotive, or it is cancelled and may be."""
    hauler = timetable.hauled_by.get(train.name)
    unit = next((unit for unit in project.locomotives if unit.name == hauler), None)
    if train.name in timetable.cancelled:
        if run:
            text = tr("Train {train} is cancelled but still has times.")
        elif train.cancel_penalty is None:
            text = tr("Train {train} is cancelled, but it has no cancellation penalty and must run.")
        else:
            return
    elif not run:
        return
    elif hauler is None:
        text = tr("Train {train} has no locomotive.")
    elif unit is None:
        text = tr("Train {train} is hauled by {locomotive}, which is not in the fleet.")
    elif not unit.suits(train):
        text = tr("Locomotive {locomotive} may not haul train {train}.")
    elif not unit.may_haul(train):
        text = tr("Train {train} is locked to {locked} but hauled by {locomotive}.")
    else:
        return
    message = filled(text, train=train.name, locomotive=hauler, locked=train.locked_locomotive)
    yield _at(train.origin, run[0].departure if run else train.earliest_departure, (train.name,), message)


def duty_findings(project: Project, duty: Duty) -> Iterator[Violation]:
    astray = list(whereabouts(project, duty, duty.legs))
    yield from astray or days_of_running(project, duty)
    yield from turnarounds(project, duty)
    yield from availability(duty)
    for leg in duty.legs:
        if not leg.hauls:
            yield from light_running(project, duty, leg)


def whereabouts(
    project: Project, duty: Duty, legs: Sequence[Leg], ending: bool = True
) -> Iterator[Violation]:
    """Each leg starts where the locomotive stands and, if `ending`, the last ends at its destination."""
    unit, name = duty.locomotive, project.network.name
    station, time = unit.origin, unit.available_until
    last: tuple[str, ...] = ()
    for leg in legs:
        if (needed := leg.calls[0].station) != station:
            message = tr(
                "Locomotive {locomotive} is needed for {train} at {needed} at {time}, but is at {station}.",
                locomotive=unit.name,
                train=leg.name,
                needed=name(needed),
                time=format_clock(duty.begins(leg)),
                station=name(station),
            )
            yield _at(needed, leg.departure, (*last, leg.name), message)
        station, time, last = leg.calls[-1].station, leg.arrival, (leg.name,)
    if ending and station != unit.destination:
        message = tr(
            "Locomotive {locomotive} ends its duty at {station} instead of {destination}.",
            locomotive=unit.name,
            station=name(station),
            destination=name(unit.destination),
        )
        yield _at(station, time, last or (unit.name,), message)


def days_of_running(project: Project, duty: Duty) -> Iterator[Violation]:
    """A duty also holds together on each of its days on which some of its trains do not run."""
    railway = project.railway
    for day in railway.cycle.each(duty.days):
        legs = [leg for leg in duty.legs if railway.cycle.includes(railway.days_of(leg.name), day)]
        for found in whereabouts(project, duty, legs) if len(legs) < len(duty.legs) else ():
            resting = [leg.name for leg in duty.legs if leg not in legs]
            why = tr("This is on days without {trains}.", trains=join_names(resting))
            yield replace(found, message=f"{found.message} {why}", days=1 << day)


def rotations_close(project: Project, work: Sequence[Duty]) -> Iterator[Violation]:
    """Over the cycle, as many duties begin at a station as end there."""
    for (_, station), (ending, beginning) in depots(project.railway.cycle, work).items():
        if len(ending) > len(beginning):
            duty = next(duty for duty, _ in ending if duty.locomotive.origin != station)
            message = tr(
                "Locomotive {locomotive} ends at {station}, where more duties end ({ending}) than begin ({beginning}).",
                locomotive=duty.locomotive.name,
                station=project.network.name(station),
                ending=len(ending),
                beginning=len(beginning),
            )
            yield _at(station, duty.legs[-1].arrival, (duty.legs[-1].name,), message)


def turnarounds(project: Project, duty: Duty) -> Iterator[Violation]:
    for before, after in pairwise(duty.legs):
        if (shortfall := duty.ends(before) - duty.begins(after)) > 0:
            station = after.calls[0].station
            message = tr(
                "Locomotive {locomotive} has {minutes} min too little to turn from {first} to {second} at {station} at {time}.",
                locomotive=duty.locomotive.name,
                minutes=format_minutes(shortfall),
                first=before.name,
                second=after.name,
                station=project.network.name(station),
                time=format_clock(after.departure),
            )
            start, end = sorted((before.arrival, after.departure))
            yield Violation(
                Rule.LOCOMOTIVE, (before.name, after.name), (station,), start, end, shortfall, message
            )


def availability(duty: Duty) -> Iterator[Violation]:
    unit = duty.locomotive
    for leg in duty.legs:
        first, last = leg.calls[0], leg.calls[-1]
        if (shortfall := unit.available_from - duty.begins(leg)) > 0:
            station, time, moment = first.station, first.departure, duty.begins(leg)
            text = tr(
                "{train} needs locomotive {locomotive} at {time}, {minutes} min before it is available."
            )
        elif (shortfall := duty.ends(leg) - unit.available_until) > 0:
            station, time, moment = last.station, last.arrival, duty.ends(leg)
            text = tr(
                "{train} keeps locomotive {locomotive} until {time}, {minutes} min longer than it is available."
            )
        else:
            continue
        message = filled(
            text,
            train=leg.name,
            locomotive=unit.name,
            time=format_clock(moment),
            minutes=format_minutes(shortfall),
        )
        yield _at(station, time, (leg.name,), message, shortfall)


def light_running(project: Project, duty: Duty, leg: Leg) -> Iterator[Violation]:
    """A light move follows the sections at the locomotive's speed, and waits only at stations."""
    network = project.network
    for here, there in pairwise(leg.calls):
        place, shortfall = (here.station, there.station), 0
        if not network.joins(*place):
            text = tr("Light move {move} goes from {start} to {end}, which no section joins.")
        elif (shortfall := -here.dwell) > 0:
            text = tr("Light move {move} leaves {start} {minutes} min before it arrives.")
        else:
            needed = light_seconds(project, duty.locomotive.light_speed_kmh, *place)
            works, days = project.railway.works, project.railway.days_of(leg.name)
            taken = there.arrival - here.departure - restricted_by(works, days, here, there, needed or 0)
            if needed is None or taken == needed:
                continue
            shortfall = abs(taken - needed)
            if taken < needed:
                text = tr("Light move {move} runs from {start} to {end} {minutes} min too fast.")
            else:
                text = tr("Light move {move} runs from {start} to {end} {minutes} min too slowly.")
        message = filled(
            text,
            move=leg.name,
            start=network.name(place[0]),
            end=network.name(place[1]),
            minutes=format_minutes(shortfall),
        )
        where = place if network.joins(*place) else place[:1]
        yield Violation(
            Rule.LOCOMOTIVE, (leg.name,), where, here.departure, there.arrival, shortfall, message
        )


def _at(station: str, time: int, trains: tuple[str, ...], message: str, shortfall: int = 0) -> Violation:
    return Violation(Rule.LOCOMOTIVE, trains, (station,), time, time, shortfall, message)
