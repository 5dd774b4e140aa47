"""Telling a change from the search's luck: independent runs, and two railways after equal effort."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from railgui.domain.measures import lost_minutes, objective
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Pin, Run, Timetable
from railgui.domain.validation import require_valid
from railgui.rules import check
from railgui.solvers.agreement import Runs
from railgui.solvers.control import Control
from railgui.solvers.timetable.finishing import finished
from railgui.solvers.timetable.result import TimetableResult
from railgui.solvers.timetable.search.compiling import when_compiled
from railgui.solvers.timetable.solving import solve

RUNS = 3
GENTLE_HEAT = 0.25  # at which a search stays near the timetable that it starts from
_INDEPENDENT_SHARE = 0.75


@dataclass(frozen=True)
class Side:
    project: Project  # with the best timetable known for it; an empty one if none has every train
    runs: Runs

    @property
    def lost(self) -> float | None:
        return lost_minutes(self.project, self.project.timetable) if self.project.timetable else None


@dataclass(frozen=True)
class Comparison:
    ours: Side
    theirs: Side

    @property
    def change(self) -> float | None:
        """In lost minutes: ours less theirs."""
        return (
            None if self.ours.lost is None or self.theirs.lost is None else self.ours.lost - self.theirs.lost
        )

    @property
    def spread(self) -> float:
        """Without two runs to set side by side, it is not known."""
        sides = (self.ours.runs, self.theirs.runs)
        return max(runs.spread if len(runs.found) > 1 else math.inf for runs in sides)


def best_of(results: Iterable[TimetableResult]) -> TimetableResult:
    """The best timetable, under the best of the bounds; without any, the most trains that fit."""
    results = list(results)
    best = min(
        results,
        key=lambda each: (
            math.inf if each.objective is None else each.objective,
            each.status not in (Status.OPTIMAL, Status.INFEASIBLE),
            -len(each.partial.runs) if each.partial else 0,
        ),
    )
    bounds = [each.bound for each in results if each.bound is not None]
    return (
        best
        if best.objective is None
        else replace(best, bound=min(best.objective, max(bounds, default=best.free_objective)))
    )


def runs_of(results: Iterable[TimetableResult]) -> Runs:
    return Runs(tuple(result.lost_minutes for result in results))


def independent_run(
    project: Project, control: Control, seconds: float, seed: int, rounds: int | None = None
) -> TimetableResult:
    """From nothing, and with all of its time even if earlier runs overran theirs."""
    part = replace(control.part(seconds), time_limit=seconds)
    return solve(project, part, method="search", seed=seed, rounds=rounds, explaining=False)


def compare(
    ours: Project, theirs: Project, control: Control, *, seed: int = 0, rounds: int | None = None
) -> Comparison | None:
    """Each gets the same runs from nothing, and then a turn from the best of either. None if stopped.

    Last, each takes the other's timetable if that suits it better, so a change that only forbids never saves.
    """
    cases = (ours, theirs)
    for case in cases:
        require_valid(case)
    control = when_compiled(control)
    seconds = _INDEPENDENT_SHARE * control.remaining / (RUNS * len(cases))
    results: tuple[list[TimetableResult], ...] = ([], [])
    for number in range(RUNS):
        control.report(tr("Independent run {number} of {count}", number=number + 1, count=RUNS))
        for case, own in zip(cases, results, strict=True):
            own.append(independent_run(case, control, seconds, seed + number, rounds))
    starts = [
        best_for(case, [case.timetable, *(result.timetable for result in own)])
        for case, own in zip(cases, results, strict=True)
    ]
    control.report(tr("Solving each variant from the other's timetable"))
    plans, seconds = list(starts), seconds * RUNS * (1 / _INDEPENDENT_SHARE - 1) / len(starts)
    for case in cases:
        for start in filter(None, starts):
            part = replace(control.part(seconds), time_limit=seconds)
            known = _as_timetable_of(case, start)
            result = solve(
                case,
                part,
                method="search",
                seed=seed,
                rounds=rounds,
                start=known,
                heat=GENTLE_HEAT,
                explaining=False,
            )
            plans.append(result.timetable)
    if control.cancelled:
        return None
    return Comparison(
        *(
            Side(replace(case, timetable=best_for(case, plans) or Timetable()), runs_of(own))
            for case, own in zip(cases, results, strict=True)
        )
    )


def best_for(project: Project, plans: Sequence[Timetable | None]) -> Timetable | None:
    """Of timetables made for this railway or a similar one, the best that keeps its rules."""
    whole = (
        _as_timetable_of(project, plan)
        for plan in plans
        if plan and project.journeys.keys() <= plan.runs.keys()
    )
    for plan in sorted(whole, key=lambda plan: objective(project, plan)):
        if not check(project, plan):
            return finished(project, plan)
    return None


def _as_timetable_of(project: Project, plan: Timetable) -> Timetable:
    return Timetable(
        {name: _unpinned(run) for name, run in plan.runs.items() if name in project.journeys},
        placed={row: time for row, time in plan.placed.items() if row in project.railway.works.placed},
    )


def _unpinned(run: Run) -> Run:
    return tuple(call._replace(pinned=Pin.NONE, track_pinned=False) for call in run)
