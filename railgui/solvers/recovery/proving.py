"""Best-first branch and bound with a programme at each node, over conflicts and connections.

A connection is first ignored. If the times then break it, one branch pays in proportion to the cut
and the other pays the whole cost, which is how the cost's corner is passed.
"""

import heapq
from collections.abc import Callable, Iterator
from itertools import count
from typing import NamedTuple

import numpy as np

from railgui.solvers.recovery.controls import real
from railgui.solvers.recovery.costs import miss_costs
from railgui.solvers.recovery.folding import Running
from railgui.solvers.recovery.layout import NO_ARCS
from railgui.solvers.recovery.retiming import Retimer
from railgui.solvers.recovery.search import TOLERANCE, Search
from railgui.solvers.recovery.situation import Schedule, Situation, lengthen_runs
from railgui.solvers.rulebook.arcs import Flags, Floats, Integers

PROVABLE_CONFLICTS = 14  # with more at the root, a programme at every node will not end in time


class _Node(NamedTuple):
    arcs: Integers
    supplements: Integers
    ignored: Flags  # connections
    dropped: Flags


def bounds(
    situation: Situation, retimer: Retimer, near: Integers, offer: Callable[[Schedule | None], float]
) -> Iterator[float]:
    """Rising lower bounds, the last infinite if nothing cheaper is left. `offer` answers with the best cost so far."""
    relaxed, optional = Search(situation, situation.boldest), situation.boldest.cut > situation.idle.cut
    serial, none = count(), np.zeros(len(near), np.bool_)
    nodes = [(0.0, 0, _Node(NO_ARCS, np.zeros_like(near), optional, np.zeros_like(optional)), near)]
    while nodes and nodes[0][0] < offer(None) - TOLERANCE:
        yield nodes[0][0]
        _, number, node, near = heapq.heappop(nodes)
        if relaxed.least_cost(node.arcs, offer(None)) == np.inf:
            continue
        arcs = np.vstack((situation.order, node.arcs))
        if (
            solved := retimer.solve(arcs, node.ignored | node.dropped, near, Running(node.supplements, none))
        ) is None:
            continue
        times = solved[0]
        gain, cut = situation.controls_in(times, node.supplements)
        bound = float(situation.weight @ (times - situation.layout.planned) + situation.speed_cost @ gain**2)
        bound += _paid(situation, node, cut)
        broken, conflicts = (
            node.ignored * miss_costs(situation, cut),
            relaxed.finder.resolutions_of(times, gain),
        )
        if not conflicts:
            offer(Schedule(times, node.arcs))
        if relaxed.finder.doubted or (
            not number and len(conflicts) + np.count_nonzero(broken) > PROVABLE_CONFLICTS
        ):
            yield from [bound] * (not number)
            return
        for child in _children(situation, node, times, broken, conflicts):
            heapq.heappush(nodes, (bound, -1 - next(serial), child, times))
    yield np.inf


def _paid(situation: Situation, node: _Node, cut: Integers) -> float:
    whole, transfer = (
        miss_costs(situation, situation.transfers[:, 2] + 1),
        np.maximum(situation.transfers[:, 2], 1),
    )
    paid = np.where(
        situation.boldest.cut > situation.idle.cut, whole * cut / transfer, miss_costs(situation, cut)
    )
    return float(paid[~node.ignored & ~node.dropped].sum() + whole[node.dropped].sum())


def _children(
    situation: Situation, node: _Node, times: Integers, broken: Floats, conflicts: list[Integers]
) -> Iterator[_Node]:
    if broken.any():
        this = np.arange(len(broken)) == broken.argmax()
        yield node._replace(ignored=node.ignored & ~this)
        yield node._replace(ignored=node.ignored & ~this, dropped=node.dropped | this)
        return
    for arcs in map(real, conflicts[0] if conflicts else ()):
        if lengthen_runs(arcs, situation.layout.zero).any():
            supplements = node.supplements.copy()
            supplements[arcs[0, 0]] = situation.layout.supplements(times)[arcs[0, 0]]
            yield node._replace(supplements=supplements)
        else:
            yield node._replace(arcs=np.vstack((node.arcs, arcs)))
