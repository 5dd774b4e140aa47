"""The two uses of the flow model: a lower bound, and duties for the search to start from."""

import math

from railgui.domain.results import Status
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.linear import solve_linear
from railgui.solvers.locomotives.flow_model import FlowModel
from railgui.solvers.locomotives.pools import poolings, time_cost
from railgui.solvers.locomotives.problem import Problem

_WANTED_ARCS, _MOST_ARCS = 8_000, 20_000
_MOST_ARCS_FOR_A_WHOLE_BOUND = 1000  # beyond this, whole numbers take long and raise the bound little
_SLOTS_FOR_A_BOUND, _SLOTS_FOR_DUTIES = 10, 4


def lower_bound(problem: Problem, control: Control) -> float:
    """No plan costs less. Infinite if there is no plan."""
    floor = _train_by_train(problem)
    if floor == math.inf or (flow := _model(problem, None, control)) is None:
        return floor
    result = solve_linear(flow.model, control, options={"mip_rel_gap": 1e-4})
    return math.inf if result.status is Status.INFEASIBLE else max(floor, result.bound or 0.0)


def likely_duties(problem: Problem, control: Control, allowance: float) -> list[list[str]] | None:
    """Each locomotive's trains, if every trip takes longer than its shortest by this share."""
    if (flow := _model(problem, allowance, control)) is None:
        return None
    result = solve_linear(flow.model, control, options={"mip_rel_gap": 1e-3})
    return None if result.objective is None else flow.duties()


def _model(problem: Problem, allowance: float | None, control: Control) -> FlowModel | None:
    """The finest model of a size that solves in seconds, if there is one and time to build it."""
    origins = len({train.origin for train in problem.trains})
    for pools in poolings(problem):
        arcs = sum(
            len(pool.trains) * (origins + len({unit.destination for unit in pool.units})) for pool in pools
        )
        if arcs > _MOST_ARCS:
            continue
        most = _SLOTS_FOR_A_BOUND if allowance is None else _SLOTS_FOR_DUTIES
        cuts = min(max(_WANTED_ARCS // max(arcs, 1), 1), most)
        whole = allowance is not None or arcs * cuts <= _MOST_ARCS_FOR_A_WHOLE_BOUND
        flow = FlowModel(problem, control, whole=whole, any_route=allowance is None)
        try:
            for number, pool in enumerate(pools):
                flow.add_pool(number, pool, list(pool.slots(cuts, allowance)))
        except OutOfTimeError:
            return None
        flow.finish()
        return flow
    return None


def _train_by_train(problem: Problem) -> float:
    """Each train at its cheapest, as if its locomotive were always at hand."""
    total = 0.0
    for train in problem.trains:
        costs = [
            problem.fee(unit, train) + time_cost(problem, unit, haul.trip, haul.journey)
            for unit in problem.fleet
            if (haul := problem.haul(unit, train))
        ]
        total += min([*costs, math.inf if train.cancel_penalty is None else train.cancel_penalty])
    return total
