"""The cheapest times for a plan whose duties, orders and prayer stops are settled: a linear programme."""

import numpy as np

from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.events import event_graph
from railgui.solvers.highs import cheapest_times

_TIE_BREAK = 1e-4  # the weight of trip time, as a share of the highest cost of a minute


def retimed(project: Project, plan: Timetable, control: Control) -> Timetable | None:
    graph = event_graph(project, plan)
    if not len(graph) or control.over:
        return None
    cost = np.zeros(len(graph.planned))
    rates = (max(unit.moving_cost_per_min, unit.standing_cost_per_min) for unit in project.locomotives)
    tie_break = _TIE_BREAK * (max(rates) or 1)
    for duty in (duty for duty in graph.chosen.duties if duty.legs):
        unit = duty.locomotive
        ends = [
            (graph.departure(leg.name, 0), graph.arrival(leg.name, len(leg.calls) - 1)) for leg in duty.legs
        ]
        for leg, (leaves, arrives) in zip(duty.legs, ends, strict=True):
            cost[leaves:arrives:2] -= unit.moving_cost_per_min - unit.standing_cost_per_min
            cost[leaves + 1 : arrives + 1 : 2] += unit.moving_cost_per_min - unit.standing_cost_per_min
            if leg.hauls:
                cost[[leaves, arrives]] += (
                    np.array([-1, 1]) * tie_break * project.journeys[leg.name].train.priority
                )
        cost[[ends[0][0], ends[-1][1]]] += np.array([-1, 1]) * unit.standing_cost_per_min
    times = cheapest_times(graph.with_caps, graph.limits.low, graph.limits.high, cost, control)
    return None if times is None else graph.timetable_at(times)
