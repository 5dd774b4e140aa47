"""The deterministic plan, which ignores delays. It keeps the project's duties and cancellations if it can."""

from dataclasses import replace
from typing import NamedTuple

from railgui.domain.duties import has_plan
from railgui.domain.results import Status
from railgui.solvers import timetable
from railgui.solvers.control import Control
from railgui.solvers.robust.padding import running_part
from railgui.solvers.robust.playout import playout
from railgui.solvers.robust.pool import Plan, Pool, cheapest

_SEARCHING, _REPAIRING = 0.1, 0.3  # shares of the time


class Shortest(NamedTuple):
    status: Status
    plan: Plan | None
    bound: float = 0.0  # on the trip time


def shortest_plan(pool: Pool, control: Control, seed: int, rounds: int | None) -> Shortest:
    """It joins the pool, and so does the project's own timetable if that keeps the rules."""
    if has_plan(pool.project, pool.project.timetable) and (present := _present(pool, control, seed)):
        bare = cheapest(
            0.0, present, *pool.retime(present.stage, [0.0], control.part(_SEARCHING * control.remaining))
        )
        had_buffers = bare is not None and bare.figures.lateness > present.figures.lateness
        return Shortest(Status.FEASIBLE, bare if had_buffers else present)
    return _searched(pool, control, seed, rounds)


def _present(pool: Pool, control: Control, seed: int) -> Plan | None:
    """A locomotive plan that breaks rules is retimed, or else repaired."""
    project = pool.project
    if plan := pool.offer(project.timetable):
        return plan
    stage = playout(project, project.timetable, pool.scenarios)
    if stage.trains and (retimed := pool.retime(stage, [0.0], control)):
        return retimed[0]
    repaired = timetable.repair(project, control.part(_REPAIRING * control.remaining), seed=seed).timetable
    return pool.offer(repaired) if repaired and has_plan(project, repaired) else None


def _searched(pool: Pool, control: Control, seed: int, rounds: int | None) -> Shortest:
    project, present = pool.project, pool.project.timetable
    # Trains that were cancelled for want of a locomotive come back if the locomotive plan goes.
    cancelled = frozenset() if has_plan(project, present) else present.cancelled
    running = running_part(project, cancelled)
    for share in (_SEARCHING, 1.0):  # the rest of the time, if need be
        part = control.part(share * control.remaining)
        found = timetable.solve(
            running, part, seed=seed, rounds=rounds, start=running.timetable, explaining=False
        )
        if found.status != Status.NO_SOLUTION or control.over:
            break
    if found.timetable is None:
        return Shortest(found.status, None)
    plan = pool.offer(replace(found.timetable, cancelled=cancelled))
    if running.timetable.runs.keys() == running.journeys.keys():
        pool.offer(replace(running.timetable, cancelled=cancelled))
    return Shortest(found.status, plan, found.bound or 0.0)
