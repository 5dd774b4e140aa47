"""A lower bound from small groups of trains, each solved exactly as if the others did not run."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from railgui.domain.measures import free_objective
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.timetable.proving import prove
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.start import alone, fill
from railgui.solvers.waits import all_waits

_LARGEST_GROUP = 6
_ROUNDS_PER_TRAIN = 100

Group = frozenset[str]


def lost_minutes_bound(
    project: Project, plan: Timetable, floors: Mapping[str, float], control: Control
) -> float:
    """The groups share no train, so their least lost minutes add up.

    Trains that wait for each other in `plan` are joined, pairs first, for as long as there is time.
    """
    waiting = Counter[Group]()
    for wait in all_waits(project, plan):
        if wait.other in plan.runs and wait.other != wait.train:
            waiting[frozenset((wait.train, wait.other))] += round(
                project.journeys[wait.train].train.priority * wait.seconds
            )
    group_of = {name: frozenset([name]) for name in plan.runs}
    least = {group: floors[name] for name, group in group_of.items()}
    tried: set[Group] = set()
    for size in range(2, _LARGEST_GROUP + 1):
        for pair, _ in waiting.most_common():
            if control.over:
                return sum(least.values())
            parts = {group_of[name] for name in pair}
            group = frozenset[str]().union(*parts)
            if len(parts) == 1 or len(group) > size or group in tried:
                continue
            tried.add(group)
            apart = sum(least[part] for part in parts)
            together = _least_lost(project, plan, group, floors, apart, control.part(control.time_limit / 4))
            if together > apart:
                least = {other: value for other, value in least.items() if other not in parts} | {
                    group: together
                }
                group_of |= dict.fromkeys(group, group)
    return sum(least.values())


def _least_lost(
    project: Project,
    plan: Timetable,
    group: Group,
    floors: Mapping[str, float],
    apart: float,
    control: Control,
) -> float:
    """A quick search first: often it shows that there is nothing to prove, and otherwise it keeps the model small."""
    few = replace(
        project,
        trains=tuple(train for train in project.trains if train.name in group),
        stops=tuple(stop for stop in project.stops if stop.train in group),
    )
    known = Timetable({name: plan.runs[name] for name in sorted(group)}, placed=plan.placed)
    start = alone(few, known)
    fill(start, known)
    search = Annealing(start.board, start.runnable)
    search.run(control, _ROUNDS_PER_TRAIN * len(group))
    if search.missing or search.minutes - free_objective(few) < apart + 1:
        return apart
    proof = prove(few, control, search.timetable(), {name: floors[name] for name in group})
    return proof.bound - free_objective(few)
