"""Compiling the simulator and the order search ahead of their use."""

import numpy as np

from railgui.solvers.compiled import compile_for
from railgui.solvers.compiling import in_background, waited_for
from railgui.solvers.control import Control
from railgui.solvers.robust.annealing import anneal
from railgui.solvers.robust.legs import FIXED_ARC, LEG, RULES, Legs, empty_journal, empty_state
from railgui.solvers.robust.playout import propagate_scenarios, trace_scenarios
from railgui.solvers.robust.propagation import propagate_all


def warm_up() -> None:
    """Compile the search, or load it from the cache."""
    in_background(_compile_all).result()


def when_compiled(control: Control) -> Control:
    return waited_for(_compile_all, control)


def _compile_all() -> None:
    state, journal, numbers = empty_state(2, 3), empty_journal(2, 3), np.zeros(2, np.int64)
    times, facts, rules, arcs = state.leaves, np.zeros(2, LEG), np.zeros(1, RULES), np.zeros(2, FIXED_ARC)
    legs = Legs(facts, rules, times, arcs, arcs, times, times, np.zeros(3), numbers, numbers, numbers)
    compile_for(propagate_scenarios, (times, *(numbers,) * 5, times, 0))
    compile_for(trace_scenarios, (times, times, *(numbers,) * 5, times, 0))
    compile_for(propagate_all, (legs, state, journal, 0))
    compile_for(anneal, (legs, state, journal, state.links, 0, 0.0, 0))
