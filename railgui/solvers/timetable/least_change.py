"""One search for the times nearest to the published ones, with or without the locomotives' duties."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np

from railgui.domain.duties import Duty, Leg, duties, light_seconds
from railgui.domain.journeys import Journey, plain_journey
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.timetable import Pin, Run, Timetable
from railgui.domain.trains import Train
from railgui.rules import Rule, Violation, check
from railgui.solvers.control import Control
from railgui.solvers.rulebook.arcs import NEVER, Integers
from railgui.solvers.rulebook.turnarounds import hours, turnarounds
from railgui.solvers.timetable.finishing import RejectedTimetableError, with_pins, without_conflicts
from railgui.solvers.timetable.floating import book_for_search, good_places
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.start import Start, fill, timed_alone

_DRAGGED_WEIGHT = 4.0  # the rest of the dragged train is what the dispatcher last saw
_LEAST_WEIGHT = 0.1
_LIGHT_WEIGHT = 0.02  # nobody holds a ticket for a light move
_NEW_CLOSURE_WEIGHT = 1e-4  # nobody has been told its place yet
_ROUNDS = 3000
_ROUNDS_PER_TRAIN = 300  # that is in conflict
_MOST_ROUNDS = 30_000
_HEAT = 0.2


@dataclass(frozen=True)
class Terms:
    keep: tuple[str, int] | None = None  # a train and the position of a call that stays
    never_earlier: bool = False
    seed: int = 0


class Attempt(NamedTuple):
    timetable: Timetable  # what has a path, checked
    whole: bool
    hopeless: bool  # proved: something has no path even alone
    held: Project  # with a pin on the kept call


def least_change(
    project: Project,
    plan: Timetable,
    control: Control,
    terms: Terms,
    *,
    hauled: bool,
    tries: int | None = None,
) -> Attempt:
    """Start from `plan` and aim at the project's own times.

    With `hauled` the plan's duties must hold together, and are kept. Otherwise only its locomotives' speeds count.
    """
    plan = plan if hauled else replace(plan, light_moves=())
    work = duties(project, plan) if hauled else []
    for held in _with_kept_call(project, terms.keep):
        start = _start(held, plan, work, terms)
        if len(start.runnable) == len(start.board.courses):
            break
    _aim(start, project.timetable, plan, terms)
    plan = replace(plan, placed=good_places(held, plan))
    displaced = fill(start, plan, _sound(held, plan, hauled, terms))
    search = Annealing(start.board, start.runnable, terms.seed, workers=2)
    for turn in count(1):
        if search.score != (0, 0):
            search.run(control, min(_MOST_ROUNDS, _ROUNDS + _ROUNDS_PER_TRAIN * displaced), heat=_HEAT)
        if control.over or not search.missing or turn == tries:
            break
    found = _assembled(project, plan, search.timetable())
    present = dict(found.movements()).keys()
    broken = [each for each in _findings(project, found, hauled and search.whole) if present & each.trains]
    if broken:
        raise RejectedTimetableError(f"The checker rejected a repaired timetable: {broken[0]}")
    return Attempt(found, search.whole, start.hopeless, held)


def _start(project: Project, plan: Timetable, work: Sequence[Duty], terms: Terms) -> Start:
    """Only those floating closures move that have no place yet."""
    book = book_for_search(project, plan, keeping=True)
    lights = [_light_journey(project, duty, leg) for duty in work for leg in duty.legs if not leg.hauls]
    board = Board(book)
    board.add([*map(book.course, (*project.journeys_in(plan).values(), *lights)), *book.floating])
    board.keep_turnarounds(turnarounds(project.railway, work))
    limits = {each.name: each for each in hours(project.railway, work)}
    for number, course in enumerate(board.courses):
        if course.name in limits or terms.never_earlier:
            low = _earliest(project, course.journey, terms)
            high = np.full(len(low), NEVER)
            if own := limits.get(course.name):
                low[1], high[-2] = max(low[1], own.leave_from), own.arrive_by
            board.narrow(number, low, high)
    start = timed_alone(board)
    board.arrays.setup["repairing"] = 1
    return start


def _earliest(project: Project, journey: Journey, terms: Terms) -> Integers:
    """By event: the published departures from the origin and the booked stops, if they bind."""
    low, step = np.full(2 * len(journey.stations), -NEVER), project.settings.step
    published = project.timetable.runs.get(journey.train.name, ())
    for position in (0, *journey.stops) if terms.never_earlier and journey.is_route_of(published) else ():
        low[2 * position + 1] = -(-published[position].departure // step) * step
    return low


def _light_journey(project: Project, duty: Duty, leg: Leg) -> Journey:
    unit, route = duty.locomotive, [call.station for call in leg.calls]
    train = Train(leg.name, route[0], route[-1], unit.available_from, unit.available_until)
    run = [light_seconds(project, unit.light_speed_kmh, *ends) or 0 for ends in pairwise(route)]
    return plain_journey(project.network, train, route, run, project.railway.days_of(leg.name))


def _aim(start: Start, published: Timetable, plan: Timetable, terms: Terms) -> None:
    board, lights = start.board, {move.name for move in plan.light_moves}
    known = [dict(published.movements()), dict(plan.movements())]
    for number in start.runnable:
        course = board.courses[number]
        runs = (run for each in known if course.journey.is_route_of(run := each.get(course.name, ())))
        weight = _LIGHT_WEIGHT if course.name in lights else max(course.journey.train.priority, _LEAST_WEIGHT)
        if terms.keep is not None and terms.keep[0] == course.name:
            weight = max(weight, course.journey.train.priority) * _DRAGGED_WEIGHT
        board.aim_at(
            number, next(runs, board.run(number)), weight if course.closure is None else _NEW_CLOSURE_WEIGHT
        )


def _sound(project: Project, plan: Timetable, hauled: bool, terms: Terms) -> dict[str, Run]:
    """The plan's movements that can go on the board as they are."""
    runs = {name: run for name, run in plan.movements() if run}
    runs = without_conflicts(runs, _findings(project, plan, hauled) if runs else ())
    for name, journey in project.journeys.items() if terms.never_earlier else ():
        earliest = _earliest(project, journey, terms)[1::2]
        if any(call.departure < time for call, time in zip(runs.get(name, ()), earliest, strict=False)):
            del runs[name]
    return runs


def _findings(project: Project, plan: Timetable, hauled: bool) -> list[Violation]:
    return [found for found in check(project, plan) if hauled or found.rule is not Rule.LOCOMOTIVE]


def _assembled(project: Project, plan: Timetable, bare: Timetable) -> Timetable:
    """A run whose times have not changed is the project's own."""
    given = project.timetable.runs
    runs = {
        name: with_pins(run, given.get(name, ()))
        for name, run in bare.runs.items()
        if name in project.journeys
    }
    moves = tuple(
        replace(move, calls=bare.runs[move.name]) for move in plan.light_moves if move.name in bare.runs
    )
    found = mark_prayers(project, replace(plan, runs=runs, light_moves=moves, placed=bare.placed))
    return found.with_runs(
        {name: given[name] for name, run in runs.items() if _times(given.get(name, ())) == _times(run)}
    )


def _times(run: Run) -> list[tuple[object, ...]]:
    return [(*call[:3], call.track) for call in run]


def _with_kept_call(project: Project, keep: tuple[str, int] | None) -> Iterator[Project]:
    """The project with both times of the call pinned; then, in case they cannot both hold, one or the other."""
    run = project.timetable.runs.get(keep[0], ()) if keep else ()
    if keep is None or keep[1] >= len(run):
        yield project
        return
    name, position = keep
    for pin in (Pin.BOTH, Pin.ARRIVAL, Pin.DEPARTURE):
        # The dispatcher has set the times, and not the track.
        call = run[position]._replace(pinned=run[position].pinned | pin, track=run[position].kept_track)
        yield replace(
            project,
            timetable=project.timetable.with_runs({name: (*run[:position], call, *run[position + 1 :])}),
        )
