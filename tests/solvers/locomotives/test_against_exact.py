import math
from itertools import product

import pytest

from railgui.domain.results import Status
from railgui.solvers.control import Control
from railgui.solvers.locomotives import flow, plan_locomotives
from railgui.solvers.locomotives.planning import Planning
from railgui.solvers.locomotives.pools import poolings
from railgui.solvers.locomotives.problem import Problem
from tests.solvers.locomotives.random_fleets import operating_fleet, small_fleet


def optimum(project):
    """By the exact model alone, with no bound and no plan to help it."""
    control = Control(600)
    planning = Planning(project, control)
    planning.prove(control)
    assert planning.settled
    return planning.cost


@pytest.mark.parametrize(
    ("make", "seed"), [*product([small_fleet], range(16)), *product([operating_fleet], range(24))]
)
def test_the_search_finds_the_optimum_and_no_bound_exceeds_it(make, seed, monkeypatch):
    project = make(seed)
    result = plan_locomotives(project, Control(600), method="search", rounds=10_000, comparing=False)
    least = optimum(project)
    if least == math.inf:
        assert result.status in (Status.INFEASIBLE, Status.NO_SOLUTION)
        return
    # The search tries a floating closure in only a few places.
    slack = 0.02 * least if project.railway.works.placed else 0
    assert least - 1e-3 <= result.objective <= least + slack + 1e-3
    assert result.bound <= least + 1e-4
    # A large mixed fleet is pooled more coarsely, which must only weaken the bound.
    monkeypatch.setattr(flow, "poolings", lambda problem: list(poolings(problem))[-1:])
    assert flow.lower_bound(Problem(project), Control(600)) <= least + 1e-4
