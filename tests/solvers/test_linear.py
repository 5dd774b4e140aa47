from random import Random

import pulp
import pytest

from railgui.domain.results import Status
from railgui.solvers.control import Control
from railgui.solvers.highs import BrokenModelError
from railgui.solvers.linear import solve_linear


def knapsack(least=0):
    problem = pulp.LpProblem("knapsack", pulp.LpMaximize)
    small, large = (problem.add_variable(name, 0, 9, pulp.LpInteger) for name in ("small", "large"))
    problem += 3 * small + 5 * large + 100
    problem += 2 * small + 3 * large <= 7
    problem += small >= least
    return problem, small, large


def test_a_maximum_keeps_its_sign_and_constant():
    problem, small, large = knapsack()
    result = solve_linear(problem, Control(600), start={small: 0, large: 2})
    assert (result.status, result.objective, result.bound) == (
        Status.OPTIMAL,
        pytest.approx(111),
        pytest.approx(111),
    )
    assert (round(small.varValue), round(large.varValue)) == (2, 1)


def test_an_impossible_model_is_called_infeasible():
    assert solve_linear(knapsack(least=4)[0], Control(600)).status == Status.INFEASIBLE


def test_an_unbounded_programme_is_a_fault_and_not_a_solution():
    problem = pulp.LpProblem("endless", pulp.LpMaximize)
    one, other = (problem.add_variable(name, 0, None) for name in ("one", "other"))
    problem += one + other
    problem += one - other <= 1
    with pytest.raises(BrokenModelError):
        solve_linear(problem, Control(600))


def test_an_option_that_highs_does_not_know_is_a_fault():
    with pytest.raises(BrokenModelError):
        solve_linear(knapsack()[0], Control(600), options={"no_such_option": 1})


def test_a_stopped_linear_programme_ends_unsolved():
    draw, problem, control = Random(0), pulp.LpProblem("dense", pulp.LpMaximize), Control(600)
    variables = [problem.add_variable(f"x{number}", 0, None) for number in range(60)]
    problem += pulp.lpSum(variables)
    for _ in range(60):
        problem += pulp.lpSum(draw.random() * variable for variable in variables) <= 1
    control.stop.set()
    assert solve_linear(problem, control).status != Status.OPTIMAL
