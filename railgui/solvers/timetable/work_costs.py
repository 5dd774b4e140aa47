"""What a closure or a speed restriction costs the timetable."""

from dataclasses import dataclass, replace
from itertools import pairwise

from railgui.domain.clock import MINUTE
from railgui.domain.edits.work_rows import Row
from railgui.domain.infrastructure import Closure
from railgui.domain.measures import objective
from railgui.domain.project import Project
from railgui.domain.results import Minutes, Report
from railgui.domain.text import tr
from railgui.domain.timetable import Run, Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable.finishing import with_pins
from railgui.solvers.timetable.floating import possible_starts
from railgui.solvers.timetable.improvements import changed_work, work_name
from railgui.solvers.timetable.paths import PathFinder
from railgui.solvers.timetable.repairing import repair
from railgui.solvers.timetable.search.compiling import when_compiled

_MOST_STARTS = 25
_USUAL_SPACINGS = tuple(minutes * MINUTE for minutes in (5, 10, 15, 20, 30, 60, 120))


@dataclass(frozen=True)
class WorkCost:
    minutes: float | None  # weighted; None where no room was found
    trains: tuple[
        tuple[str, int], ...
    ]  # each train that runs otherwise for it, with the seconds that its trip is longer
    project: Project  # with the plan that makes room

    def report(self) -> Report:
        rows = [(name, Minutes.of(seconds)) for name, seconds in self.trains]
        return Report("WorkCost", tr("Trains that the work affects"), (tr("Train"), tr("Lost (min)")), rows)


def work_cost(project: Project, work: Row, control: Control) -> WorkCost:
    """Against the plan without it, by least change.

    A plan that has not made room for the work yet is the plan without it, and is repaired. One that has is
    compared with what becomes of it once the work is gone and the trains that it held back take shorter paths.
    """
    control = when_compiled(control)
    control.report(tr("Working out the cost of {work}", work=work_name(project, work)))
    before = _plan_without(project, work, control)
    after = repair(project, control).timetable if before else None
    if before is None or after is None:
        return WorkCost(None, (), project)
    moved = [
        (name, _trip(run) - _trip(old))
        for name, run in after.runs.items()
        if (old := before.runs.get(name)) and [call[:3] for call in run] != [call[:3] for call in old]
    ]
    minutes = objective(project, after) - objective(project, before)
    return WorkCost(minutes, tuple(sorted(moved, key=lambda row: -row[1])), replace(project, timetable=after))


def cost_by_start(project: Project, closure: Closure, control: Control) -> list[tuple[int, float | None]]:
    """For a floating closure: what repairing the plan without it costs, at each of some starting times."""
    control = when_compiled(control)
    if (before := _plan_without(project, closure, control)) is None:
        return []
    spacing = next(
        (each for each in _USUAL_SPACINGS if closure.ends - closure.begins <= each * _MOST_STARTS), None
    )
    starts = possible_starts(
        project, closure, spacing or (closure.ends - closure.begins) // _MOST_STARTS // MINUTE * MINUTE
    )
    costs: list[tuple[int, float | None]] = []
    for done, start in enumerate(starts):
        if control.over:
            break
        control.report(tr("Trying start {number} of {count}", number=done + 1, count=len(starts)))
        placed = replace(changed_work(project, closure, replace(closure, placed_at=start)), timetable=before)
        result = repair(placed, control.part(control.remaining / (len(starts) - done)))
        if not control.cancelled:
            costs.append(
                (start, None if result.objective is None else result.objective - objective(project, before))
            )
    return costs


def _plan_without(project: Project, work: Row, control: Control) -> Timetable | None:
    without = changed_work(project, work, None)
    if not check(project):
        without = replace(without, timetable=_freed(project, without, work))
    plan = repair(without, control).timetable
    return plan and replace(plan, placed={})  # its rows are numbered without the work


def _freed(project: Project, without: Project, work: Row) -> Timetable:
    """Each train over the work's section takes, in turn, a shorter path that only the work's removal opens."""
    plan = project.timetable
    runs, passing = dict(plan.runs), [name for name, run in plan.runs.items() if _passes(run, work)]
    finders = [PathFinder(case, dict(plan.movements())) for case in (project, without)]
    journeys = project.journeys_in(plan)
    for name in sorted(passing, key=lambda name: runs[name][0].departure):
        for finder in finders:
            finder.release(name)
        held, freed = (finder.best(journeys[name], plan.runs[name]) for finder in finders)
        finders[0].occupy(name, plan.runs[name])
        if freed and _trip(freed) < _trip(held or runs[name]):
            runs[name] = freed
        finders[1].occupy(name, runs[name])
    return plan.with_runs(
        {name: with_pins(run, plan.runs[name]) for name, run in runs.items() if run is not plan.runs[name]}
    )


def _passes(run: Run, work: Row) -> bool:
    return any({here.station, there.station} == {work.start, work.end} for here, there in pairwise(run))


def _trip(run: Run) -> int:
    return run[-1].arrival - run[0].departure
