"""The cheapest times for a plan whose duties, orders and prayer stops are settled: a linear programme."""

from itertools import pairwise

import numpy as np

from railgui.domain.clock import on_or_after
from railgui.domain.duties import duties
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.events import event_graph
from railgui.solvers.highs import cheapest_times
from railgui.solvers.rulebook.arcs import Arc, ArcKind, Arcs, listed

_TIE_BREAK = 1e-4  # the weight of trip time, as a share of the highest cost of a minute


def retimed(project: Project, plan: Timetable, control: Control) -> Timetable | None:
    graph, step = event_graph(project, plan), project.settings.step
    if not len(graph) or control.over:
        return None
    low, high, cost = graph.limits.low.copy(), graph.limits.high.copy(), np.zeros(len(graph.planned))
    rates = (max(unit.moving_cost_per_min, unit.standing_cost_per_min) for unit in project.locomotives)
    tie_break, turnarounds = _TIE_BREAK * (max(rates) or 1), []
    for duty in (duty for duty in duties(project, plan) if duty.legs):
        unit = duty.locomotive
        ends = [
            (graph.departure(leg.name, 0), graph.arrival(leg.name, len(leg.calls) - 1)) for leg in duty.legs
        ]
        for leg, (leaves, arrives) in zip(duty.legs, ends, strict=True):
            low[leaves] = max(
                low[leaves], on_or_after(unit.available_from + leg.departure - duty.begins(leg), step)
            )
            high[arrives] = min(
                high[arrives], (unit.available_until - duty.ends(leg) + leg.arrival) // step * step
            )
            cost[leaves:arrives:2] -= unit.moving_cost_per_min - unit.standing_cost_per_min
            cost[leaves + 1 : arrives + 1 : 2] += unit.moving_cost_per_min - unit.standing_cost_per_min
            if leg.hauls:
                cost[[leaves, arrives]] += (
                    np.array([-1, 1]) * tie_break * project.journeys[leg.name].train.priority
                )
        for (before, (_, arrives)), (after, (leaves, _)) in pairwise(zip(duty.legs, ends, strict=True)):
            lag = duty.ends(before) - before.arrival + after.departure - duty.begins(after)
            turnarounds.append(Arc(arrives, leaves, on_or_after(lag, step)))
        cost[[ends[0][0], ends[-1][1]]] += np.array([-1, 1]) * unit.standing_cost_per_min
    arcs = Arcs.of(graph.with_caps.rows, listed(turnarounds, ArcKind.CONNECTION))
    times = cheapest_times(arcs, low, high, cost, control)
    return None if times is None else graph.timetable_at(times)
