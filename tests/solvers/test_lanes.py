"""Compiled lanes give what NumPy gives."""

import numba
import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from railgui.solvers.lanes import LANES, all_lanes, lanes_at, least_so_far, lesser, put_lanes


def running_least(values, results):
    least = all_lanes(50.0)
    for start in range(0, 3 * LANES, LANES):
        least = least_so_far(lesser(lanes_at(values, start), lanes_at(values, start + 1)), least)
        put_lanes(results, start, least * 2 + lanes_at(values, start))


COMPILED = numba.njit(running_least)


@settings(deadline=None)
@given(st.integers(0, 10_000))
def test_lanes_work_alike_compiled_and_as_arrays(seed):
    falling = 100 - np.arange(3 * LANES + 1)
    values = (falling + np.random.default_rng(seed).integers(-20, 20, len(falling))).astype(np.float32)
    expected = 2 * np.minimum(np.minimum.accumulate(values)[1:], 50) + values[:-1]
    for function in (running_least, COMPILED):
        results = np.zeros(3 * LANES, np.float32)
        function(values, results)
        assert results.tolist() == expected.tolist()
