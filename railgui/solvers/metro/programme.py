"""The fuzzy linear programme."""

from collections.abc import Sequence

import pulp

from railgui.domain.results import Status
from railgui.solvers.control import Control
from railgui.solvers.linear import solve_linear
from railgui.solvers.metro.line import Line


def satisfaction(line: Line, fleet: int, limits: Sequence[float]) -> float | None:
    """The greatest λ, or None when the fleet cannot run even the bare cycle."""
    if fleet < line.fleet_for():
        return None
    affordable = max(fleet * line.headway, line.bare_cycle)
    problem = pulp.LpProblem("metro_buffers", pulp.LpMinimize)
    level = problem.add_variable("satisfaction", 0, 1)
    problem += -level
    own_buffers = []
    for index, limit in enumerate(limits):
        own = problem.add_variable(f"own_{index}", 0, limit)
        ahead = problem.add_variable(f"ahead_{index}", 0, limit)
        problem += own >= limit * level
        problem += ahead >= limit * level
        own_buffers.append(own)
    cycle = line.bare_cycle + 2 * pulp.lpSum(own_buffers)
    problem += cycle <= affordable - (affordable - line.bare_cycle) * level
    # A few milliseconds' work that is never worth cutting short.
    result = solve_linear(problem, Control(time_limit=60))
    if result.status != Status.OPTIMAL:
        raise RuntimeError(f"The buffer programme ended as {result.status}.")
    return max(0.0, float(level.varValue))
