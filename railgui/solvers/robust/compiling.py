"""Compiling the simulator and the order search ahead of their use."""

import numpy as np

from railgui.solvers import timetable
from railgui.solvers.compiled import compile_for
from railgui.solvers.compiling import in_background, waited_for
from railgui.solvers.control import Control
from railgui.solvers.longest_paths import propagate
from railgui.solvers.robust.annealing import anneal
from railgui.solvers.robust.legs import Legs, empty_journal, empty_order
from railgui.solvers.robust.playout import push_scenarios
from railgui.solvers.robust.retiming import path_starts
from railgui.solvers.robust.settling import settle_all


def warm_up() -> None:
    """Compile the search, or load it from the cache."""
    in_background(_compile_all).result()


def when_compiled(control: Control) -> Control:
    return waited_for(_compile_all, control)


def _compile_all() -> None:
    timetable.warm_up()
    order, journal, numbers = empty_order(2, 3), empty_journal(2, 3), np.zeros(2, np.int64)
    times = order.leaves
    legs = Legs(
        order.links, np.zeros((2, 2)), times, times, order.cost, numbers, numbers, numbers, True, True
    )
    compile_for(propagate, (*(numbers,) * 4, 0))
    compile_for(push_scenarios, (times, *(numbers,) * 5, times))
    compile_for(path_starts, (times, *(numbers,) * 6, times))
    compile_for(settle_all, (legs, order, journal))
    compile_for(anneal, (legs, order, journal, order, 0, 0.0, 0))
