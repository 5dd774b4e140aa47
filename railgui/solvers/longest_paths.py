"""Compiled: the earliest times under a list of arcs."""

from railgui.solvers.compiled import compiled
from railgui.solvers.rulebook.arcs import Integers


@compiled
def propagate(times: Integers, tail: Integers, head: Integers, lag: Integers, most_passes: int) -> None:
    """Raise the times, pass after pass, until none moves."""
    for _ in range(most_passes):
        moved = False
        for arc in range(len(tail)):
            time = times[tail[arc]] + lag[arc]
            if time > times[head[arc]]:
                times[head[arc]], moved = time, True
        if not moved:
            return
