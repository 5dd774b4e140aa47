"""One solve from start to end."""

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from railgui.domain.duties import has_plan
from railgui.domain.measures import call_count
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.rules import check
from railgui.solvers.control import Control, Method
from railgui.solvers.locomotives.buffers import time_change
from railgui.solvers.locomotives.fixing import released, require_times_to_keep, times_fixed
from railgui.solvers.locomotives.planning import Planning
from railgui.solvers.locomotives.problem import require_plannable
from railgui.solvers.locomotives.reasons import cancellations, obstacles, stranded
from railgui.solvers.locomotives.result import LocomotiveResult
from railgui.solvers.locomotives.search.compiling import when_compiled
from railgui.solvers.locomotives.timetable_first import plan_timetable_first
from railgui.solvers.losses import losses

_OPENING_SHARE = 0.4  # of the time at most, for the bound and for the timetable-first plan
_BOUND_SHARE = 0.6  # of that
_PROVING_SHARE = 0.6
_USUAL_WAITING = 0.07  # as a share of a trip
_QUICK_ROUNDS = 10_000
_WRAP_UP_SECONDS, _MOST_WRAP_UP_SHARE = 0.05, 0.2
_WRAP_UP_SECONDS_PER_CALL = 1e-4


def plan_locomotives(
    project: Project,
    control: Control,
    *,
    method: Method = "auto",
    seed: int = 0,
    rounds: int | None = None,
    workers: int = 2,
    comparing: bool = True,
    keep_times: bool = False,
) -> LocomotiveResult:
    """The cheapest train times, duties and light moves that can be found within the limits.

    Pins and locks are kept, and with `keep_times` every time that a train has. The result is no dearer
    than the project's own plan, if that keeps the rules, nor, with `comparing`, than the plan made timetable
    first. With `rounds`, the same seed gives the same plan as long as no stage runs out of time.
    """
    require_plannable(project)
    if keep_times:
        require_times_to_keep(project)
    control = when_compiled(control)
    if control.cancelled:
        return LocomotiveResult(project=project, status=Status.CANCELLED, seconds=control.elapsed)
    wrap_up = min(
        _WRAP_UP_SECONDS + call_count(project) * _WRAP_UP_SECONDS_PER_CALL,
        _MOST_WRAP_UP_SHARE * control.time_limit,
    )
    control = replace(control, time_limit=control.time_limit - wrap_up)
    if keep_times and (show := control.on_progress):
        # A preview is not to show the pins that hold the times.
        control = replace(
            control,
            on_progress=lambda step: show(
                replace(step, timetable=step.timetable and released(project, step.timetable))
            ),
        )
    planning = Planning(times_fixed(project) if keep_times else project, control)
    if not all(planning.problem.light_route(unit.origin, unit.destination) for unit in project.locomotives):
        reasons = tuple(stranded(planning.problem))
        return LocomotiveResult(
            project=project, status=Status.INFEASIBLE, reasons=reasons, seconds=control.elapsed
        )
    proving = method == "exact" or (method == "auto" and planning.small)
    quick = rounds or (_QUICK_ROUNDS if proving else None)

    known = [project.timetable] if has_plan(project, project.timetable) else []
    if known and not check(project):
        planning.offer(project.timetable)
    first = _open(planning, control, quick, seed, comparing and not keep_times)
    if first is not None:
        planning.offer(first)
        known.append(first)
    if planning.bound < math.inf and method != "exact":
        planning.search(control, quick, seed, known, workers)
    if planning.bound < math.inf and proving:
        planning.prove(control.part(control.remaining * (1 if method == "exact" else _PROVING_SHARE)))
        if planning.best is not None and project.timetable and not control.cancelled:
            planning.refine(planning.best, Control(max(control.remaining, wrap_up), stop=control.stop))
        if method == "auto" and not planning.settled and rounds is None:
            planning.search(control, None, seed + 1, [planning.best] if planning.best else known, workers)
    return _result(project, planning, control, first)


def _open(
    planning: Planning, control: Control, rounds: int | None, seed: int, comparing: bool
) -> Timetable | None:
    """Find the bound and, beside it, the timetable-first plan."""
    control.report(
        tr("Planning the timetable first, for comparison") if comparing else tr("Finding a lower bound")
    )
    opening = control.part(_OPENING_SHARE * control.remaining)

    def relax() -> None:
        planning.relax(opening.part(_BOUND_SHARE * opening.remaining))
        planning.sketch(opening, _USUAL_WAITING)

    with ThreadPoolExecutor(1, "bound") as pool:
        bounding = pool.submit(relax)
        first = (
            plan_timetable_first(planning.project, opening, rounds and -(-rounds // 4), seed)
            if comparing
            else None
        )
        bounding.result()
    return first


def _result(
    project: Project, planning: Planning, control: Control, first: Timetable | None
) -> LocomotiveResult:
    if planning.best is None and planning.nearest is None and not control.cancelled:
        planning.search(Control(1.0), _QUICK_ROUNDS, 0)  # only the search can say which trains are left over
    plan = planning.best and released(project, planning.best)
    change = None if plan is None else time_change(project, plan)
    if planning.proved:
        status = Status.INFEASIBLE if plan is None else Status.OPTIMAL
    elif control.cancelled:
        status = Status.CANCELLED
    else:
        status = Status.NO_SOLUTION if plan is None else Status.FEASIBLE
    nearest = planning.nearest.timetable() if plan is None and planning.nearest else None
    bound = planning.cost if planning.proved else planning.bound
    return LocomotiveResult(
        project=project,
        status=status,
        timetable=plan,
        bound=bound if math.isfinite(bound) else None,
        timetable_first=first,
        cancellations=() if plan is None else cancellations(planning.project, plan, planning.blank),
        time_change=change,
        discarded=tuple(filter(None, [change.note(), *losses(project, plan)])) if plan and change else (),
        reasons=tuple(obstacles(planning.blank, nearest)) if plan is None and not control.cancelled else (),
        seconds=control.elapsed,
    )
