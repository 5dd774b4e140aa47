"""The cheapest times for a plan whose duties, orders and prayer stops are settled: a linear programme."""

import numpy as np

from railgui.domain.drags import event_times
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.cheapest_times import cheapest_times
from railgui.solvers.control import Control
from railgui.solvers.events import EventGraph, event_graph
from railgui.solvers.locomotives.buffers import BUFFER_WEIGHT, given_runs
from railgui.solvers.rulebook.arcs import NEVER, ArcKind, Arcs, Floats, block

_TIE_BREAK = 1e-4  # what a second of trip time or of change weighs, as a share of the dearest second


def retimed(project: Project, plan: Timetable, control: Control) -> Timetable | None:
    """Of equally cheap times, those nearest to the project's own; for other trains, the shortest trips."""
    graph, step = event_graph(project, plan), project.settings.step
    if not len(graph) or control.over:
        return None
    cost, given = _duty_costs(graph), dict(given_runs(project, plan))
    for name, run in plan.runs.items():
        if name not in given:
            ends = [graph.departure(name, 0), graph.arrival(name, len(run) - 1)]
            cost[ends] += np.array([-1, 1]) * project.journeys[name].train.priority
    arcs, lows, costs = [graph.with_caps.rows], [graph.limits.low], [cost]
    for name, run in given.items():
        wanted = (np.array(event_times(run), np.int64)[1:-1] + step // 2) // step * step
        events, weight = graph.departure(name, 0) + np.arange(len(wanted)), 1 / len(wanted)
        # Each event gets two more: the later of it and its old time, and of it and where it would keep its buffer.
        later = sum(map(len, lows)) + np.arange(len(events))
        buffered = later[1:] + len(events) - 1
        arcs += [
            block(events, later, 0, ArcKind.WINDOW),
            block(events[1:], buffered, 0, ArcKind.WINDOW),
            block(events[:-1], buffered, np.diff(wanted), ArcKind.WINDOW),
        ]
        lows += [wanted, np.full(len(buffered), -NEVER)]
        costs += [np.full(len(later), 2 * weight), np.full(len(buffered), BUFFER_WEIGHT)]
        cost[events] -= weight
        cost[events[1:]] -= BUFFER_WEIGHT
    low = np.concatenate(lows)
    high = np.concatenate((graph.limits.high, np.full(len(low) - len(cost), NEVER)))
    near = np.concatenate((graph.planned, low[len(cost) :]))
    times = cheapest_times(Arcs.of(*arcs), low, high, np.concatenate(costs), near, control)
    return None if times is None else mark_prayers(project, graph.timetable_at(times[: len(cost)]))


def _duty_costs(graph: EventGraph) -> Floats:
    """By event, in units of the tie-break."""
    cost, dearest = np.zeros(len(graph.planned)), 0.0
    for duty in (duty for duty in graph.chosen.duties if duty.legs):
        moving, standing = duty.locomotive.moving_cost_per_min, duty.locomotive.standing_cost_per_min
        ends = [
            (graph.departure(leg.name, 0), graph.arrival(leg.name, len(leg.calls) - 1)) for leg in duty.legs
        ]
        for leaves, arrives in ends:
            cost[leaves:arrives:2] -= moving - standing
            cost[leaves + 1 : arrives + 1 : 2] += moving - standing
        cost[[ends[0][0], ends[-1][1]]] += np.array([-1, 1]) * standing
        dearest = max(dearest, moving, standing)
    return cost / (_TIE_BREAK * (dearest or 1))
