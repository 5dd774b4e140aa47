"""The cheapest times for a plan whose duties, orders and prayer stops are settled: a linear programme."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import numpy as np
import pulp

from railgui.domain.duties import Duty, Leg, duties
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.events import ArcKind, event_graph
from railgui.solvers.linear import solve_linear

_TIE_BREAK = 1e-4  # the weight of trip time, as a share of the highest cost of a minute


def retimed(
    project: Project, plan: Timetable, calls: Mapping[str, Any], control: Control
) -> Timetable | None:
    """`calls` holds each leg's rows on the board, whose bounds keep its windows, pins, closures and prayers."""
    model = _Retiming(project, plan)
    for duty in duties(project, plan):
        for leg in duty.legs:
            model.add_leg(duty, leg, calls[leg.name])
        model.add_duty(duty)
    return model.solve(control)


class _Retiming:
    def __init__(self, project: Project, plan: Timetable) -> None:
        self._project, self._graph = project, event_graph(project, plan)
        self._model = pulp.LpProblem("retiming", pulp.LpMinimize)
        self._times: dict[int, Any] = {}
        self._costs: list[Any] = []
        rates = (max(unit.moving_cost_per_min, unit.standing_cost_per_min) for unit in project.locomotives)
        self._tie_break = _TIE_BREAK * (max(rates) or 1)

    def add_leg(self, duty: Duty, leg: Leg, rows: Any) -> None:
        unit, first = duty.locomotive, self._graph.departure(leg.name, 0)
        for position, (here, there) in enumerate(pairwise(rows)):
            event = first + 2 * position
            leaves = self._time(event, here["dep_lo"], here["dep_hi"])
            arrives = self._time(event + 1, there["arr_lo"], there["arr_hi"])
            if here["run"] == here["slowest"]:
                self._model += arrives - leaves == int(here["run"])
            else:
                self._model += arrives - leaves >= int(here["run"])
                self._model += arrives - leaves <= int(here["slowest"])
                self._costs.append(
                    (unit.moving_cost_per_min - unit.standing_cost_per_min) * (arrives - leaves)
                )
            if position:
                self._model += leaves - self._times[event - 1] >= int(here["stay"])
        if leg.hauls:
            train, trip = self._project.journeys[leg.name].train, self._arrival(leg) - self._departure(leg)
            self._costs.append(self._tie_break * train.priority * trip)
            if train.max_trip is not None:
                self._model += trip <= train.max_trip

    def add_duty(self, duty: Duty) -> None:
        if not duty.legs:
            return
        begins = [self._departure(leg) - (leg.departure - duty.begins(leg)) for leg in duty.legs]
        ends = [self._arrival(leg) + (duty.ends(leg) - leg.arrival) for leg in duty.legs]
        unit = duty.locomotive
        for free, needed in zip([unit.available_from, *ends], [*begins, unit.available_until], strict=True):
            self._model += needed - free >= 0
        self._costs.append(unit.standing_cost_per_min * (ends[-1] - begins[0]))

    def solve(self, control: Control) -> Timetable | None:
        graph, times = self._graph, self._times
        if not times or control.over:
            return None
        between = graph.kind > ArcKind.DWELL
        for tail, head, lag in zip(
            *(side[between].tolist() for side in (graph.tail, graph.head, graph.lag)), strict=True
        ):
            self._model += times[head] - times[tail] >= lag
        self._model += pulp.lpSum(self._costs)
        if solve_linear(self._model, control).objective is None:
            return None
        solved = graph.planned.copy()
        solved[list(times)] = np.floor([variable.varValue + 0.37 for variable in times.values()])
        return graph.timetable_at(solved)

    def _time(self, event: int, low: int, high: int) -> Any:
        self._times[event] = self._model.add_variable(f"event_{event}", int(low), int(high))
        return self._times[event]

    def _departure(self, leg: Leg) -> Any:
        return self._times[self._graph.departure(leg.name, 0)]

    def _arrival(self, leg: Leg) -> Any:
        return self._times[self._graph.arrival(leg.name, len(leg.calls) - 1)]
