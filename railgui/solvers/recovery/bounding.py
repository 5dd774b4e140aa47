"""Compiled: a lower bound on what mending several flaws adds to the cost.

One delay of a train may mend several flaws, so their costs cannot simply be added. Each flaw
claims the slices of the trains' delays that it counts, and the next counts only what lies beyond.
"""

import numpy as np

from railgui.solvers.compiled import inner
from railgui.solvers.recovery.pushing import Floats
from railgui.solvers.rulebook.arcs import Integers


@inner
def unavoidable(
    firsts: Integers, added: Floats, by_train: Floats, claimed: Floats, flaws: int, dearest: int
) -> float:
    """Fills `claimed`. The last row of `by_train` is scratch."""
    trains, total, claims = len(claimed), 0.0, len(by_train) - 1
    for train in range(trains):
        claimed[train] = 0.0
    for turn in range(flaws):
        flaw, least = (dearest + turn) % flaws, np.inf
        for mend in range(firsts[flaw], firsts[flaw + 1]):
            if added[mend] < np.inf:
                least = min(least, beyond(by_train, claimed, mend))
        if least <= 0:
            continue
        total += least
        for train in range(trains):
            by_train[claims, train] = 0.0
        for mend in range(firsts[flaw], firsts[flaw + 1]):
            if added[mend] < np.inf:
                share = least / beyond(by_train, claimed, mend)
                for train in range(trains):
                    needed = share * (by_train[mend, train] - claimed[train])
                    by_train[claims, train] = max(by_train[claims, train], needed)
        for train in range(trains):
            claimed[train] += by_train[claims, train]
    return total


@inner
def beyond(by_train: Floats, claimed: Floats, mend: int) -> float:
    """What the mend costs over and above every claim."""
    total = 0.0
    for train in range(len(claimed)):
        total += max(0.0, by_train[mend, train] - claimed[train])
    return total
