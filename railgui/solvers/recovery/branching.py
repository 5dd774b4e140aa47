"""Compiled: depth-first branch and bound over the mends of flaws. It can pause after any node and go on."""

from typing import NamedTuple

import numpy as np

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.events import Integers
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
    used, zero = state.used, len(guide) - 1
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
        cost, bound = open_costs[top, BEFORE], open_costs[top, BOUND]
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

        chosen, best_score, forced = -1, -1.0, False
        for flaw in range(examined):
            possible, cheapest, second, only = 0, np.inf, np.inf, -1
            arc_mark, trail_mark = used[ARCS], used[TRAIL]
            many = firsts[flaw + 1] - firsts[flaw] > 2
            for mend in range(firsts[flaw + 1] - 1, firsts[flaw] - 1, -1):
                for train in range(len(claimed)):
                    by_train[mend, train] = 0.0
                # Of many mends, most are far too dear to be worth pricing in full.
                room = costs[CUTOFF] - cost
                budget = min(room, 2 * cheapest + MARGIN) if many else room
                added[mend] = add_arcs(state, mends[mend], budget, by_train[mend])
                take_back(state, arc_mark, trail_mark)
                if added[mend] >= room:
                    added[mend] = np.inf
                else:
                    possible += 1
                    only = mend
                    cheapest, second = min(cheapest, added[mend]), min(second, max(cheapest, added[mend]))
            if possible == 0:
                stuck[keys[flaw]] += 1
                stuck[open_marks[top, 2]] += 1
                bound = np.inf
                break
            if possible == 1:
                cost += add_arcs(state, mends[only], np.inf, claimed)
                forced = True
            score = (cheapest + MARGIN) * (second + MARGIN)
            if score > best_score:
                chosen, best_score = flaw, score
        extra = 0.0
        if not forced and bound < np.inf:
            extra = _unavoidable(scratch, examined, chosen)
        bound = max(bound, cost + extra)
        if bound >= costs[CUTOFF]:
            continue

        # After a forced mend the other flaws may have changed, so the node is looked at again.
        for mend in range(0 if forced else firsts[chosen], 1 if forced else firsts[chosen + 1]):
            rank = 0.0 if forced else added[mend]
            if rank == np.inf:
                continue
            own_bound, guided = max(bound, cost + rank), False
            for arc in range(MEND_ARCS):
                tail, head, lag = mends[mend, arc, 0], mends[mend, arc, 1], mends[mend, arc, 2]
                if tail != head and tail != zero and head != zero:
                    guided = guide[tail] + lag <= guide[head]
            rank += 0.0 if guided else costs[BIAS]
            slot = counts[OPEN]
            counts[OPEN] += 1
            while slot > top and open_costs[slot - 1, RANK] < rank:
                _copy(open_mends[slot - 1], open_mends[slot], False)
                open_costs[slot, BOUND], open_costs[slot, RANK] = (
                    open_costs[slot - 1, BOUND],
                    open_costs[slot - 1, RANK],
                )
                slot -= 1
            _copy(mends[mend], open_mends[slot], forced)
            open_costs[slot, BOUND], open_costs[slot, RANK] = own_bound, rank
        for slot in range(top, counts[OPEN]):
            open_marks[slot, 2] = open_marks[top, 2] if forced else keys[chosen]
            open_marks[slot, 0], open_marks[slot, 1], open_costs[slot, BEFORE] = used[ARCS], used[TRAIL], cost
    return EXHAUSTED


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


@inner
def _unavoidable(scratch: Scratch, examined: int, dearest: int) -> float:
    """A bound on what all the examined flaws add together.

    One delay of a train may mend several flaws, so each flaw claims the slices of the trains'
    delays that it counts, and the next flaw counts only what lies beyond them.
    """
    _, _, firsts, _, added, by_train, claimed = scratch
    trains, total, claims = len(claimed), 0.0, by_train[len(by_train) - 1]
    for train in range(trains):
        claimed[train] = 0.0
    for turn in range(examined):
        flaw, least = (dearest + turn) % examined, np.inf
        for mend in range(firsts[flaw], firsts[flaw + 1]):
            if added[mend] < np.inf:
                beyond = 0.0
                for train in range(trains):
                    beyond += max(0.0, by_train[mend, train] - claimed[train])
                least = min(least, beyond)
        if least <= 0:
            continue
        total += least
        for train in range(trains):
            claims[train] = 0.0
        for mend in range(firsts[flaw], firsts[flaw + 1]):
            if added[mend] < np.inf:
                beyond = 0.0
                for train in range(trains):
                    beyond += max(0.0, by_train[mend, train] - claimed[train])
                for train in range(trains):
                    claims[train] = max(
                        claims[train], (by_train[mend, train] - claimed[train]) * least / beyond
                    )
        for train in range(trains):
            claimed[train] += claims[train]
    return total
