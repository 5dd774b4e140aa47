"""Compiled: a lower bound on what resolving several conflicts adds to the cost.

One delay of a train may resolve several conflicts, so their costs cannot simply be added. Each conflict
claims the slices of the trains' delays that it counts, and the next counts only what lies beyond.
"""

import numpy as np

from railgui.solvers.compiled import inner
from railgui.solvers.rulebook.arcs import Floats, Integers


@inner
def unavoidable(
    firsts: Integers, added: Floats, by_train: Floats, claimed: Floats, conflicts: int, dearest: int
) -> float:
    """Fills `claimed`. The last row of `by_train` is scratch."""
    trains, total, claims = len(claimed), 0.0, len(by_train) - 1
    for train in range(trains):
        claimed[train] = 0.0
    for turn in range(conflicts):
        conflict, least = (dearest + turn) % conflicts, np.inf
        for resolution in range(firsts[conflict], firsts[conflict + 1]):
            if added[resolution] < np.inf:
                least = min(least, beyond(by_train, claimed, resolution))
        if least <= 0:
            continue
        total += least
        for train in range(trains):
            by_train[claims, train] = 0.0
        for resolution in range(firsts[conflict], firsts[conflict + 1]):
            if added[resolution] < np.inf:
                share = least / beyond(by_train, claimed, resolution)
                for train in range(trains):
                    needed = share * (by_train[resolution, train] - claimed[train])
                    by_train[claims, train] = max(by_train[claims, train], needed)
        for train in range(trains):
            claimed[train] += by_train[claims, train]
    return total


@inner
def beyond(by_train: Floats, claimed: Floats, resolution: int) -> float:
    """What the resolution costs over and above every claim."""
    total = 0.0
    for train in range(len(claimed)):
        total += max(0.0, by_train[resolution, train] - claimed[train])
    return total
