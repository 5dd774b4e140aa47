"""Compiled: depth-first branch and bound over the mends of flaws. It can pause after any node and go on."""

from typing import NamedTuple

import numpy as np

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.recovery.bounding import beyond, unavoidable
from railgui.solvers.recovery.flaws import (
    DUTY,
    ENTERS,
    FULL,
    KEY,
    KIND,
    MEND_ARCS,
    NEVER,
    ONE,
    OTHER,
    PLACE,
    TURN,
    WHEN,
    Rules,
    find_flaws,
    list_mends,
)
from railgui.solvers.recovery.pushing import ARCS, TRAIL, Floats, Times, add_arcs, take_back
from railgui.solvers.rulebook.arcs import Integers

PAUSED, IMPROVED, EXHAUSTED, OVERFLOWED = range(4)
# Entries of `Tree.counts` and `Tree.costs`; columns of `Tree.open_costs`.
OPEN, NODES = range(2)
CUTOFF, FOUND, BIAS = range(3)
BEFORE, BOUND, RANK = range(3)
MARGIN = 1e-3  # keeps a score above zero, and rounding from hiding a cutoff


class Tree(NamedTuple):
    counts: Integers
    costs: Floats
    open_mends: Integers  # the stack of open nodes: each one's mend,
    open_marks: Integers  # how many arcs and trail entries its parent had, the key of the flaw mended,
    open_costs: Floats  # and its costs
    guide: Integers  # a mend that these times do not keep is tried as if it cost BIAS more
    stuck: Integers  # by event and then by duty: how often a flaw there had no mend


class Scratch(NamedTuple):
    flaws: Integers
    mends: Integers
    firsts: Integers  # each examined flaw's first mend
    keys: Integers  # and its place in `Tree.stuck`
    added: Floats  # by mend
    by_train: Floats  # by mend and train
    claimed: Floats  # by train


@kernel
def branch(rules: Rules, state: Times, tree: Tree, scratch: Scratch, breadth: int, until_node: int) -> int:
    """Try every mend of the `breadth` earliest flaws at each node, and branch on the dearest flaw.

    After IMPROVED, `state` holds a forecast without flaws that costs FOUND.
    """
    counts, costs, open_mends, open_marks, open_costs, guide, stuck = tree
    _, mends, firsts, keys, added, by_train, claimed = scratch
    used = state.used
    while counts[OPEN]:
        if counts[NODES] >= until_node:
            return PAUSED
        if (
            counts[OPEN] + len(mends) > len(open_mends)
            or used[ARCS] + MEND_ARCS * (breadth + 2) > len(state.arcs)
            or used[TRAIL] + len(guide) * (breadth + 2) > len(state.trail)
        ):
            return OVERFLOWED
        counts[OPEN] -= 1
        top = counts[OPEN]
        cost, bound, key = open_costs[top, BEFORE], open_costs[top, BOUND], open_marks[top, 2]
        if bound >= costs[CUTOFF]:
            continue
        counts[NODES] += 1
        take_back(state, open_marks[top, 0], open_marks[top, 1])
        cost += add_arcs(state, open_mends[top], costs[CUTOFF] - cost + MARGIN, claimed)
        if cost >= costs[CUTOFF]:
            continue
        examined = _earliest_flaws(rules, state.times, stuck, scratch, breadth)
        if not examined:
            costs[FOUND] = cost
            return IMPROVED

        dearest, best_score = 0, -1.0
        for flaw in range(examined):
            score = _price_mends(state, scratch, flaw, costs[CUTOFF] - cost)
            if score > best_score:
                dearest, best_score = flaw, score
            if score == np.inf:
                stuck[keys[flaw]] += 1
                stuck[key] += 1
                break
        if best_score == np.inf:
            continue
        floor = cost + unavoidable(firsts, added, by_train, claimed, examined, dearest)
        bound = max(bound, floor)

        # A flaw with one affordable mend left takes it, and the node is then looked at again.
        forced, spare = False, by_train[len(by_train) - 1]
        for flaw in range(examined):
            affordable, only = 0, 0
            for mend in range(firsts[flaw], firsts[flaw + 1]):
                if added[mend] < np.inf and floor + beyond(by_train, claimed, mend) < costs[CUTOFF]:
                    affordable, only = affordable + 1, mend
            if affordable == 1:
                cost += add_arcs(state, mends[only], costs[CUTOFF] - cost + MARGIN, spare)
                forced = True
            if affordable == 0 or cost >= costs[CUTOFF]:
                bound = np.inf
                break
        if bound >= costs[CUTOFF]:
            continue
        if forced:
            _open(tree, top, mends[0], True, bound, 0.0)
        else:
            key = keys[dearest]
            for mend in range(firsts[dearest], firsts[dearest + 1]):
                if added[mend] < np.inf:
                    extra = beyond(by_train, claimed, mend)
                    rank = added[mend] + (0.0 if _keeps(guide, mends[mend]) else costs[BIAS])
                    _open(tree, top, mends[mend], False, max(bound, floor + extra), rank)
        for slot in range(top, counts[OPEN]):
            open_marks[slot, 0], open_marks[slot, 1], open_marks[slot, 2] = used[ARCS], used[TRAIL], key
            open_costs[slot, BEFORE] = cost
    return EXHAUSTED


@inner
def _price_mends(state: Times, scratch: Scratch, flaw: int, room: float) -> float:
    """Fill in what each mend adds, and score the flaw for branching: infinite if no mend fits the room."""
    _, mends, firsts, _, added, by_train, claimed = scratch
    arc_mark, trail_mark, cheapest, second = state.used[ARCS], state.used[TRAIL], room, room
    many = firsts[flaw + 1] - firsts[flaw] > 2
    for mend in range(firsts[flaw + 1] - 1, firsts[flaw] - 1, -1):
        for train in range(len(claimed)):
            by_train[mend, train] = 0.0
        # Of many mends, most are far too dear to be worth pricing in full.
        price = add_arcs(
            state, mends[mend], min(room, 2 * cheapest + MARGIN) if many else room, by_train[mend]
        )
        take_back(state, arc_mark, trail_mark)
        added[mend] = price if price < room else np.inf
        cheapest, second = min(cheapest, price), min(second, max(cheapest, price))
    return (cheapest + MARGIN) * (min(second, 1e100) + MARGIN) ** 2 if cheapest < room else np.inf


@inner
def _keeps(guide: Integers, mend: Integers) -> bool:
    """Whether the guide keeps the mend's order of trains, or its prayer stop."""
    kept, zero = False, len(guide) - 1
    for arc in range(MEND_ARCS):
        tail, head, lag = mend[arc, 0], mend[arc, 1], mend[arc, 2]
        if tail != head and tail != zero and head != zero:
            kept = guide[tail] + lag <= guide[head]
    return kept


@inner
def _open(tree: Tree, first: int, mend: Integers, blank: bool, bound: float, rank: float) -> None:
    """Put a node on the stack among its siblings from `first` on, the lowest rank on top."""
    mends, costs, slot = tree.open_mends, tree.open_costs, tree.counts[OPEN]
    tree.counts[OPEN] += 1
    while slot > first and costs[slot - 1, RANK] < rank:
        _copy(mends[slot - 1], mends[slot], False)
        costs[slot, BOUND], costs[slot, RANK] = costs[slot - 1, BOUND], costs[slot - 1, RANK]
        slot -= 1
    _copy(mend, mends[slot], blank)
    costs[slot, BOUND], costs[slot, RANK] = bound, rank


@inner
def _copy(source: Integers, target: Integers, blank: bool) -> None:
    for arc in range(MEND_ARCS):
        for column in range(3):
            target[arc, column] = 0 if blank else source[arc, column]


@inner
def _earliest_flaws(rules: Rules, times: Integers, stuck: Integers, scratch: Scratch, breadth: int) -> int:
    """List the mends of the earliest flaws, one flaw for each pair of trains, and count those flaws.

    Flaws that have been dead ends come first, so the search backs out of a trap without
    trying every unrelated choice made since it walked in.
    """
    flaws, mends, firsts, keys, _, _, _ = scratch
    owner, holds = rules.owner, rules.holds
    count, examined, last_pair = find_flaws(rules, times, flaws), 0, -1
    for flaw in range(count):
        is_duty = flaws[flaw, KIND] == DUTY
        flaws[flaw, KEY] = len(times) + flaws[flaw, PLACE] if is_duty else holds[flaws[flaw, OTHER], ENTERS]
        flaws[flaw, TURN] = -stuck[flaws[flaw, KEY]] if stuck[flaws[flaw, KEY]] else flaws[flaw, WHEN]
    while examined < breadth and 2 * firsts[examined] < len(mends):
        earliest, when, earliest_pair = -1, NEVER, -1
        for flaw in range(count):
            if flaws[flaw, TURN] == NEVER:
                continue
            pair = -2
            if flaws[flaw, KIND] != DUTY and flaws[flaw, KIND] != FULL:
                one, other = owner[holds[flaws[flaw, ONE], ENTERS]], owner[holds[flaws[flaw, OTHER], ENTERS]]
                pair = min(one, other) * len(owner) + max(one, other)
            if pair == last_pair:
                flaws[flaw, TURN] = NEVER
            elif flaws[flaw, TURN] < when:
                earliest, when, earliest_pair = flaw, flaws[flaw, TURN], pair
        if earliest < 0:
            break
        firsts[examined + 1] = list_mends(rules, times, flaws, earliest, mends, firsts[examined])
        keys[examined] = flaws[earliest, KEY]
        flaws[earliest, TURN], last_pair = NEVER, max(earliest_pair, -1)
        examined += 1
    return examined
