"""The usual practice, for comparison: fix the timetable, then find locomotives for it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from railgui.domain.duties import has_plan
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.domain.trains import RunTime
from railgui.rules import check
from railgui.solvers import timetable
from railgui.solvers.control import Control
from railgui.solvers.locomotives.fixing import released, times_fixed
from railgui.solvers.locomotives.planning import Planning

_TIMETABLE_ROUNDS_PER_TRAIN = 600
_DUTY_ROUNDS_PER_TRAIN = 300
_TIMETABLE_SHARE, _FLOW_SHARE = 0.5, 0.5  # of the time that is left


def plan_timetable_first(
    project: Project, control: Control, rounds: int | None, seed: int
) -> Timetable | None:
    """Trains that get no path, or no locomotive at their times, are cancelled.

    None if one of them must run, or if they may be cancelled only because the time ran out:
    a saving measured against such a plan would be false.
    """
    trains = len(project.trains)
    timing = control.part(_TIMETABLE_SHARE * control.remaining)
    times = _timetable(project, timing, rounds or _TIMETABLE_ROUNDS_PER_TRAIN * trains, seed)
    left_out = [train for train in project.trains if train.name not in times.runs]
    if not times or any(timing.over or train.cancel_penalty is None for train in left_out) or control.over:
        return None
    running = tuple(train for train in project.trains if train.name in times.runs)
    fixed = times_fixed(replace(project, trains=running, timetable=times))
    planning = Planning(fixed, control.part(control.remaining))
    planning.sketch(control.part(_FLOW_SHARE * control.remaining), 0.0)
    planning.search(control, rounds or _DUTY_ROUNDS_PER_TRAIN * trains, seed)
    if (plan := planning.best) is None or (plan.cancelled and planning.hurried):
        return None
    cancelled = plan.cancelled.union(train.name for train in left_out)
    return replace(released(project, plan), cancelled=cancelled, placed={**times.placed, **plan.placed})


def _timetable(project: Project, control: Control, rounds: int, seed: int) -> Timetable:
    """The project's own, if it is whole and sound and was made without locomotives."""
    slowed = {
        (row.train, row.start, row.end): row for row in (*project.run_times, *_hauled_run_times(project))
    }
    bare = replace(project, run_times=tuple(slowed.values()), timetable=Timetable(project.timetable.runs))
    start = None if has_plan(project, project.timetable) else project.timetable
    if start and not check(bare):
        return start
    result = timetable.solve(
        bare, control, method="search", seed=seed, rounds=rounds, start=start, workers=1, explaining=False
    )
    return result.timetable or result.partial or Timetable()


def _hauled_run_times(project: Project) -> Iterator[RunTime]:
    """A timetable planner would allow for the fastest locomotive that a train can have."""
    for name, journey in project.journeys.items():
        speeds = [unit.light_speed_kmh for unit in project.locomotives if unit.may_haul(journey.train)]
        if speeds and (hauled := journey.limited_to(max(speeds), project.settings.step)).run != journey.run:
            for at, leg in enumerate(pairwise(journey.stations)):
                row = RunTime(name, *leg, hauled.run[at], hauled.run[at], hauled.slowest[at])
                yield replace(row, starting=hauled.starting[at], braking=hauled.braking[at])
