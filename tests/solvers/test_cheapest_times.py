import highspy
import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from railgui.solvers.cheapest_times import cheapest_times
from railgui.solvers.control import Control
from railgui.solvers.highs import add_arcs, silent_highs
from railgui.solvers.rulebook.arcs import ArcKind, Arcs, block


def least_cost_by_simplex(arcs, low, high, cost):
    highs = silent_highs()
    highs.addVars(len(low), low.astype(float), high.astype(float))
    highs.changeColsCost(len(cost), np.arange(len(cost), dtype=np.int32), cost)
    add_arcs(highs, arcs)
    highs.run()
    return highs.getObjectiveValue() if highs.getModelStatus() == highspy.HighsModelStatus.kOptimal else None


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_the_times_cost_what_the_simplex_method_finds(seed):
    draw = np.random.default_rng(seed)
    count = draw.integers(2, 30)
    hidden, tail = draw.integers(0, 100, count), draw.integers(0, count, 3 * count)
    head = (tail + draw.integers(1, count, len(tail))) % count
    # A fifth of the cases may have no times at all.
    slack = draw.integers(-1 if seed % 5 == 0 else 0, 30, len(tail)) * draw.integers(0, 2, len(tail))
    arcs = Arcs.of(block(tail, head, hidden[head] - hidden[tail] - slack, ArcKind.RUN))
    low, high = hidden - draw.integers(0, 60, count), hidden + draw.integers(0, 60, count)
    cost = draw.choice([0, 0, 1, -1, 0.3, -2.5], count)

    times = cheapest_times(arcs, low, high, cost, hidden + draw.integers(-5, 5, count), Control())

    if (least := least_cost_by_simplex(arcs, low, high, cost)) is None:
        assert times is None
    else:
        assert (
            (times[head] - times[tail] >= arcs.lag).all() and (low <= times).all() and (times <= high).all()
        )
        assert abs(cost @ times - least) < 1e-6
