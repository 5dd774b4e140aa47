"""Clearing every conflict with the least change to the timetable."""

from collections.abc import Iterator
from dataclasses import replace

from railgui.domain.measures import free_objective, objective
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Pin, Run, Timetable
from railgui.domain.trains import Train
from railgui.domain.validation import require_valid
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable.finishing import finished
from railgui.solvers.timetable.obstacles import explain, pinned_reason
from railgui.solvers.timetable.result import Obstacle, TimetableResult
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.search.compiling import when_compiled
from railgui.solvers.timetable.start import alone, fill

_DRAGGED_WEIGHT = 4.0  # the rest of the dragged train is what the dispatcher last saw
_LEAST_WEIGHT = 0.1
_NEW_CLOSURE_WEIGHT = 1e-4  # nobody has been told its place yet
_ROUNDS = 3000
_ROUNDS_PER_TRAIN = 300  # that is in conflict
_MOST_ROUNDS = 30_000
_HEAT = 0.2


def repair(
    project: Project, control: Control, keep: tuple[str, int] | None = None, *, seed: int = 0
) -> TimetableResult:
    """Pins stay, and so does the call `keep` (a train and a position). Trains without times get them.

    Change is the mean shift of a train's times, weighted by its priority. A locomotive plan is kept
    if it still holds afterwards, and dropped otherwise.
    """
    require_valid(project)
    control = when_compiled(control)
    if control.cancelled:
        return TimetableResult(status=Status.CANCELLED, seconds=control.elapsed)
    plan = project.timetable
    trains = tuple(train for train in project.trains if train.name not in plan.cancelled)
    running = replace(project, trains=trains) if plan.cancelled else project
    for held in _with_kept_call(running, keep):
        start = alone(held, plan, repairing=True)
        if len(start.runnable) == len(start.board.courses):
            break
    board = start.board
    for number in start.runnable:
        course, run = board.courses[number], board.run(number)
        if course.journey.is_route_of(planned := plan.runs.get(course.name, ())):
            run = planned
        dragged = keep is not None and keep[0] == course.name
        weight = max(course.journey.train.priority, _LEAST_WEIGHT) * (_DRAGGED_WEIGHT if dragged else 1)
        board.aim_at(number, run, weight if course.closure is None else _NEW_CLOSURE_WEIGHT)
    displaced = fill(start, plan)
    search = Annealing(board, start.runnable, seed, workers=2)
    rounds = min(_MOST_ROUNDS, _ROUNDS + _ROUNDS_PER_TRAIN * displaced)
    while search.score != (0, 0):
        search.run(control, rounds, heat=_HEAT)
        if control.over or not search.missing:
            break
    found = finished(running, search.timetable())
    result = TimetableResult(status=Status.CANCELLED if control.cancelled else Status.FEASIBLE)
    if len(found.runs) < len(running.journeys):
        status = Status.INFEASIBLE if start.hopeless else Status.NO_SOLUTION
        obstacles = tuple(_without_kept_call(obstacle, project) for obstacle in explain(held, found, control))
        return replace(
            result,
            status=Status.CANCELLED if control.cancelled else status,
            partial=found,
            obstacles=obstacles,
            seconds=control.elapsed,
        )
    unchanged = {
        name: old for name, run in found.runs.items() if _times(old := plan.runs.get(name, ())) == _times(run)
    }
    timetable = replace(plan, runs={**found.runs, **unchanged}, placed=found.placed)
    if timetable != Timetable(timetable.runs, placed=found.placed) and check(project, timetable):
        if plan.cancelled:
            return repair(replace(project, timetable=Timetable(plan.runs)), control, keep, seed=seed)
        timetable = Timetable(timetable.runs, placed=found.placed)
    return replace(
        result,
        timetable=timetable,
        objective=objective(project, timetable),
        free_objective=free_objective(project, timetable),
        seconds=control.elapsed,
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


def _without_kept_call(obstacle: Obstacle, project: Project) -> Obstacle:
    """The obstacle in terms of the dispatcher's project, which has no pin on the kept call."""
    name = obstacle.train
    only_dragged = not any(call.pinned for call in project.timetable.runs.get(name, ()))
    remedies = []
    for remedy in obstacle.remedies:
        changed = replace(remedy.project, trains=_all_trains(project, remedy.project))
        if not remedy.frees_train:
            remedy = replace(remedy, project=replace(changed, timetable=project.timetable))
        elif only_dragged:
            remedy = replace(
                remedy,
                text=tr("Let train {train} move from where it was dragged", train=name),
                project=project,
            )
        else:
            freed = project.timetable.with_runs({name: changed.timetable.runs[name]})
            remedy = replace(remedy, project=replace(project, timetable=freed))
        remedies.append(remedy)
    if only_dragged and obstacle.reason == pinned_reason(name):
        reason = tr(
            "Train {train} cannot stay where it was dragged and still keep its windows, stops and prayers.",
            train=name,
        )
        obstacle = replace(obstacle, reason=reason)
    return replace(obstacle, remedies=tuple(remedies))


def _all_trains(project: Project, changed: Project) -> tuple[Train, ...]:
    rows = {train.name: train for train in changed.trains}
    return tuple(rows.get(train.name, train) for train in project.trains)
