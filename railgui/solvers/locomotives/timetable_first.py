"""The usual practice, for comparison: fix the timetable, then find locomotives for it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from railgui.domain.duties import has_plan
from railgui.domain.project import Project
from railgui.domain.timetable import Pin, Run, Timetable
from railgui.domain.trains import RunTime
from railgui.solvers import timetable
from railgui.solvers.control import Control
from railgui.solvers.locomotives.planning import Planning
from railgui.solvers.timetable.finishing import with_pins

_TIMETABLE_ROUNDS_PER_TRAIN = 600
_DUTY_ROUNDS_PER_TRAIN = 300


def plan_timetable_first(
    project: Project, control: Control, rounds: int | None, seed: int
) -> Timetable | None:
    """Trains that get no path, or no locomotive at their times, are cancelled.

    None if one of them must run, or if they may be cancelled only because the time ran out:
    a saving measured against such a plan would be false.
    """
    trains = len(project.trains)
    first_half = control.part(0.5 * control.remaining)
    runs = _timetable(project, first_half, rounds or _TIMETABLE_ROUNDS_PER_TRAIN * trains, seed)
    left_out = [train for train in project.trains if train.name not in runs]
    if not runs or any(first_half.over or train.cancel_penalty is None for train in left_out) or control.over:
        return None
    fixed = replace(
        project,
        trains=tuple(train for train in project.trains if train.name in runs),
        timetable=Timetable({name: _pinned(run, Pin.BOTH) for name, run in runs.items()}),
    )
    planning = Planning(fixed, control.part(control.remaining))
    planning.sketch(control.part(0.5 * control.remaining), 0.0)
    planning.search(control, rounds or _DUTY_ROUNDS_PER_TRAIN * trains, seed)
    if (plan := planning.best) is None or (plan.cancelled and planning.hurried):
        return None
    given = project.timetable.runs
    return replace(
        plan,
        runs={
            name: with_pins(_pinned(run, Pin.NONE), given.get(name, ())) for name, run in plan.runs.items()
        },
        cancelled=plan.cancelled.union(train.name for train in left_out),
    )


def _timetable(project: Project, control: Control, rounds: int, seed: int) -> dict[str, Run]:
    slowed = {
        (row.train, row.start, row.end): row for row in (*project.run_times, *_hauled_run_times(project))
    }
    result = timetable.solve(
        replace(project, run_times=tuple(slowed.values()), timetable=Timetable(project.timetable.runs)),
        control,
        method="search",
        seed=seed,
        rounds=rounds,
        start=None if has_plan(project, project.timetable) else project.timetable,
        workers=1,
        explaining=False,
    )
    return dict((result.timetable or result.partial or Timetable()).runs)


def _hauled_run_times(project: Project) -> Iterator[RunTime]:
    """A timetable planner would allow for the fastest locomotive that a train can have."""
    for name, journey in project.journeys.items():
        speeds = [unit.light_speed_kmh for unit in project.locomotives if unit.may_haul(journey.train)]
        if speeds and (hauled := journey.limited_to(max(speeds))).run != journey.run:
            for leg, run, slowest in zip(pairwise(journey.stations), hauled.run, hauled.slowest, strict=True):
                yield RunTime(name, *leg, run, run, slowest)


def _pinned(run: Run, pin: Pin) -> Run:
    return tuple(call._replace(pinned=pin) for call in run)
