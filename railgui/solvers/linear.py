"""Solving a PuLP model on HiGHS with a start, a deadline and a stop request, alike on PuLP 3 and 4."""

import math
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
import pulp

from railgui.domain.results import Status
from railgui.solvers.control import HIGHS_THREAD, Control
from railgui.solvers.highs import checked, silent_highs, stop_with, verdict

_POLL_SECONDS = 0.05
_GRACE_POLLS = 3


@dataclass(frozen=True)
class LinearResult:
    status: Status  # OPTIMAL, FEASIBLE, INFEASIBLE or NO_SOLUTION; a stopped solve is one of these too
    objective: float | None
    bound: float | None


def solve_linear(
    problem: pulp.LpProblem,
    control: Control,
    *,
    start: Mapping[Any, float] | None = None,
    options: Mapping[str, Any] | None = None,
    on_solution: Callable[[], None] | None = None,
) -> LinearResult:
    """Values are left in each variable's `varValue`, also whenever `on_solution` is called.

    The model goes to HiGHS in one piece: PuLP 3's own back end adds rows one at a time,
    takes no start, and calls an interrupted solve optimal.
    """
    variables = problem.variables()
    column = {variable.name: index for index, variable in enumerate(variables)}
    sign = -1.0 if problem.sense == pulp.LpMaximize else 1.0
    highs = _load(problem, variables, column, sign)
    settings = {"mip_rel_gap": 0.0, "mip_feasibility_tolerance": 1e-7, "time_limit": control.remaining}
    for name, value in {**settings, **(options or {})}.items():
        checked(highs.setOptionValue(name, value))
    if known := {column[key.name]: value for key, value in (start or {}).items() if key.name in column}:
        checked(
            highs.setSolution(
                len(known), np.array(list(known), np.int32), np.array(list(known.values()), float)
            )
        )

    def assign(values: Any) -> None:
        for variable, value in zip(variables, values, strict=True):
            variable.varValue = float(value)

    def publish(values: Any) -> None:
        if on_solution is not None:
            assign(values)
            on_solution()

    run = _Run(highs, control)
    run.wait(publish)
    status, values, objective, bound = run.outcome(any(each.cat == pulp.LpInteger for each in variables))
    if values is not None:
        assign(values)
    return LinearResult(
        status, None if values is None else sign * objective, sign * bound if math.isfinite(bound) else None
    )


class _Run:
    """HiGHS looks at a stop request only now and then, so it gets a thread that can be left to end alone."""

    def __init__(self, highs: Any, control: Control) -> None:
        self._highs, self._control = highs, control
        self._best: tuple[Any, float] = (None, math.inf)
        self._bound = -math.inf
        highs.cbMipImprovingSolution.subscribe(self._keep)
        highs.cbMipInterrupt.subscribe(self._poll)
        stop_with(highs, control)
        self._thread = threading.Thread(target=highs.run, name=HIGHS_THREAD)

    def wait(self, publish: Callable[[Any], None]) -> None:
        self._thread.start()
        published, grace = self._best, _GRACE_POLLS
        while self._thread.is_alive() and grace:
            self._thread.join(_POLL_SECONDS)
            grace -= self._control.over
            if published is not self._best:
                published = self._best
                publish(published[0])

    def outcome(self, integer: bool) -> tuple[Status, Any, float, float]:
        values, objective = self._best
        if not self._thread.is_alive():
            status, info = verdict(self._highs), self._highs.getInfo()
            if status == highspy.HighsModelStatus.kInfeasible:
                return Status.INFEASIBLE, None, math.inf, math.inf
            if status == highspy.HighsModelStatus.kModelEmpty:
                offset = self._highs.getObjectiveOffset()[1]
                return Status.OPTIMAL, [], offset, offset
            if info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible:
                values, objective = self._highs.getSolution().col_value, info.objective_function_value
            if status == highspy.HighsModelStatus.kOptimal:
                return Status.OPTIMAL, values, objective, info.mip_dual_bound if integer else objective
            if integer and info.valid:
                self._bound = max(self._bound, info.mip_dual_bound)
        return Status.NO_SOLUTION if values is None else Status.FEASIBLE, values, objective, self._bound

    def _keep(self, event: Any) -> None:
        self._best = (np.array(event.data_out.mip_solution), event.data_out.objective_function_value)

    def _poll(self, event: Any) -> None:
        self._bound = event.data_out.mip_dual_bound
        if self._control.over:
            event.interrupt()


def _load(problem: pulp.LpProblem, variables: list[Any], column: dict[str, int], sign: float) -> Any:
    def limits(values: list[float | None], missing: float) -> Any:
        return np.array([missing if value is None else value for value in values], float)

    rows = problem.constraints() if callable(problem.constraints) else list(problem.constraints.values())
    starts, indices, coefficients = [0], [], []
    for row in rows:
        for variable, coefficient in row.items():
            indices.append(column[variable.name])
            coefficients.append(coefficient)
        starts.append(len(indices))
    model = highspy.HighsLp()
    model.num_col_, model.num_row_ = len(variables), len(rows)
    cost = np.zeros(len(variables))
    if problem.objective is not None:
        for variable, coefficient in problem.objective.items():
            cost[column[variable.name]] = sign * coefficient
        model.offset_ = sign * problem.objective.constant
    model.col_cost_ = cost
    model.col_lower_ = limits([variable.lowBound for variable in variables], -math.inf)
    model.col_upper_ = limits([variable.upBound for variable in variables], math.inf)
    model.row_lower_ = limits([row.getLb() for row in rows], -math.inf)
    model.row_upper_ = limits([row.getUb() for row in rows], math.inf)
    model.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
    model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_ = starts, indices, coefficients
    if any(integer := [variable.cat == pulp.LpInteger for variable in variables]):
        model.integrality_ = [highspy.HighsVarType(int(flag)) for flag in integer]
    highs = silent_highs()
    checked(highs.passModel(model))
    return highs
