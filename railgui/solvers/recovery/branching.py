"""Compiled: depth-first branch and bound over the resolutions of conflicts. It can pause after any node and go on."""

from typing import NamedTuple

import numpy as np

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.recovery.bounding import beyond, unavoidable
from railgui.solvers.recovery.conflicts import find_conflicts
from railgui.solvers.recovery.propagation import ARCS, TRAIL, Times, add_arcs, take_back
from railgui.solvers.recovery.resolutions import list_resolutions
from railgui.solvers.recovery.tables import (
    CHOICE,
    ENTERS,
    GAP,
    KEY,
    KIND,
    ONE,
    OTHER,
    PLACE,
    RESOLUTION_ARCS,
    RUN,
    TURN,
    WHEN,
    Rules,
)
from railgui.solvers.rulebook.arcs import NEVER, Floats, Integers

PAUSED, IMPROVED, EXHAUSTED, OVERFLOWED = range(4)
# Entries of `Tree.counts` and `Tree.costs`; columns of `Tree.open_costs`.
OPEN, NODES = range(2)
CUTOFF, FOUND, BIAS, OUT_OF_TURN = range(4)
BEFORE, BOUND, RANK = range(3)
MARGIN = 1e-3  # keeps a score above zero, and rounding from hiding a cutoff


class Tree(NamedTuple):
    counts: Integers
    costs: Floats  # letting the later of two trains go first is tried as if it cost OUT_OF_TURN more
    open_resolutions: Integers  # the stack of open nodes: each one's resolution,
    open_marks: Integers  # how many arcs and trail entries its parent had, the key of the conflict resolved,
    open_costs: Floats  # and its costs
    guide: Integers  # a resolution that these times do not keep is tried as if it cost BIAS more
    stuck: Integers  # by event and then by choice: how often a conflict there had no resolution


class Scratch(NamedTuple):
    conflicts: Integers
    resolutions: Integers
    firsts: Integers  # each examined conflict's first resolution
    keys: Integers  # its place in `Tree.stuck`,
    kinds: Integers  # and its kind
    added: Floats  # by resolution
    by_train: Floats  # by resolution and train
    claimed: Floats  # by train


@kernel
def branch(rules: Rules, state: Times, tree: Tree, scratch: Scratch, breadth: int, until_node: int) -> int:
    """Try every resolution of the `breadth` earliest conflicts at each node, and branch on the dearest conflict.

    After IMPROVED, `state` holds a forecast without conflicts that costs FOUND.
    """
    counts, costs, open_resolutions, open_marks, open_costs, guide, stuck = tree
    _, resolutions, firsts, keys, kinds, added, by_train, claimed = scratch
    used = state.used
    while counts[OPEN]:
        if counts[NODES] >= until_node:
            return PAUSED
        if (
            counts[OPEN] + len(resolutions) > len(open_resolutions)
            or used[ARCS] + RESOLUTION_ARCS * (breadth + 2) > len(state.arcs)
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
        cost += add_arcs(state, open_resolutions[top], costs[CUTOFF] - cost + MARGIN, claimed)
        if cost >= costs[CUTOFF]:
            continue
        examined = _earliest_conflicts(rules, state.times, stuck, scratch, breadth)
        if not examined:
            costs[FOUND] = cost
            return IMPROVED

        dearest, best_score = 0, -1.0
        for conflict in range(examined):
            score = _price_resolutions(state, scratch, conflict, costs[CUTOFF] - cost)
            if score > best_score:
                dearest, best_score = conflict, score
            if score == np.inf:
                stuck[keys[conflict]] += 1
                stuck[key] += 1
                break
        if best_score == np.inf:
            continue
        floor = cost + unavoidable(firsts, added, by_train, claimed, examined, dearest)
        bound = max(bound, floor)

        # A conflict with one affordable resolution left takes it, and the node is then looked at again.
        forced, spare = False, by_train[len(by_train) - 1]
        for conflict in range(examined):
            affordable, only = 0, 0
            for resolution in range(firsts[conflict], firsts[conflict + 1]):
                if (
                    added[resolution] < np.inf
                    and floor + beyond(by_train, claimed, resolution) < costs[CUTOFF]
                ):
                    affordable, only = affordable + 1, resolution
            if affordable == 1:
                cost += add_arcs(state, resolutions[only], costs[CUTOFF] - cost + MARGIN, spare)
                forced = True
            if affordable == 0 or cost >= costs[CUTOFF]:
                bound = np.inf
                break
        if bound >= costs[CUTOFF]:
            continue
        if forced:
            _open(tree, top, resolutions[0], True, bound, 0.0)
        else:
            key = keys[dearest]
            for resolution in range(firsts[dearest], firsts[dearest + 1]):
                if added[resolution] < np.inf:
                    extra = beyond(by_train, claimed, resolution)
                    rank = added[resolution] + (
                        0.0 if _keeps(guide, resolutions[resolution]) else costs[BIAS]
                    )
                    rank += costs[OUT_OF_TURN] * (kinds[dearest] == GAP and resolution > firsts[dearest])
                    _open(tree, top, resolutions[resolution], False, max(bound, floor + extra), rank)
        for slot in range(top, counts[OPEN]):
            open_marks[slot, 0], open_marks[slot, 1], open_marks[slot, 2] = used[ARCS], used[TRAIL], key
            open_costs[slot, BEFORE] = cost
    return EXHAUSTED


@inner
def _price_resolutions(state: Times, scratch: Scratch, conflict: int, room: float) -> float:
    """Fill in what each resolution adds, and score the conflict for branching: infinite if no resolution fits the room."""
    _, resolutions, firsts, _, _, added, by_train, claimed = scratch
    arc_mark, trail_mark, cheapest, second = state.used[ARCS], state.used[TRAIL], room, room
    many = firsts[conflict + 1] - firsts[conflict] > 2
    for resolution in range(firsts[conflict + 1] - 1, firsts[conflict] - 1, -1):
        for train in range(len(claimed)):
            by_train[resolution, train] = 0.0
        # Of many resolutions, most are far too dear to be worth pricing in full.
        price = add_arcs(
            state,
            resolutions[resolution],
            min(room, 2 * cheapest + MARGIN) if many else room,
            by_train[resolution],
        )
        take_back(state, arc_mark, trail_mark)
        added[resolution] = price if price < room else np.inf
        cheapest, second = min(cheapest, price), min(second, max(cheapest, price))
    return (cheapest + MARGIN) * (min(second, 1e100) + MARGIN) ** 2 if cheapest < room else np.inf


@inner
def _keeps(guide: Integers, resolution: Integers) -> bool:
    """Whether the guide keeps the resolution's order of trains, or its prayer stop."""
    kept, zero = False, len(guide) - 1
    for arc in range(RESOLUTION_ARCS):
        tail, head, lag = resolution[arc, 0], resolution[arc, 1], resolution[arc, 2]
        if tail != head and tail != zero and head != zero:
            kept = guide[tail] + lag <= guide[head]
    return kept


@inner
def _open(tree: Tree, first: int, resolution: Integers, blank: bool, bound: float, rank: float) -> None:
    """Put a node on the stack among its siblings from `first` on, the lowest rank on top."""
    resolutions, costs, slot = tree.open_resolutions, tree.open_costs, tree.counts[OPEN]
    tree.counts[OPEN] += 1
    while slot > first and costs[slot - 1, RANK] < rank:
        _copy(resolutions[slot - 1], resolutions[slot], False)
        costs[slot, BOUND], costs[slot, RANK] = costs[slot - 1, BOUND], costs[slot - 1, RANK]
        slot -= 1
    _copy(resolution, resolutions[slot], blank)
    costs[slot, BOUND], costs[slot, RANK] = bound, rank


@inner
def _copy(source: Integers, target: Integers, blank: bool) -> None:
    for arc in range(RESOLUTION_ARCS):
        for column in range(3):
            target[arc, column] = 0 if blank else source[arc, column]


@inner
def _earliest_conflicts(
    rules: Rules, times: Integers, stuck: Integers, scratch: Scratch, breadth: int
) -> int:
    """List the resolutions of the earliest conflicts, one conflict for each pair of trains, and count those conflicts.

    Conflicts that have been dead ends come first, so the search backs out of a trap without
    trying every unrelated choice made since it walked in.
    """
    conflicts, resolutions, firsts, keys, kinds, _, _, _ = scratch
    owner, holds = rules.owner, rules.holds
    count, examined, last_pair = find_conflicts(rules, times, conflicts), 0, -1
    for conflict in range(count):
        kind, place = conflicts[conflict, KIND], conflicts[conflict, PLACE]
        if kind == CHOICE:
            conflicts[conflict, KEY] = len(times) + place
        else:
            conflicts[conflict, KEY] = (
                conflicts[conflict, ONE] if kind == RUN else holds[conflicts[conflict, OTHER], ENTERS]
            )
        conflicts[conflict, TURN] = (
            -stuck[conflicts[conflict, KEY]] if stuck[conflicts[conflict, KEY]] else conflicts[conflict, WHEN]
        )
    while examined < breadth and 2 * firsts[examined] < len(resolutions):
        earliest, when, earliest_pair = -1, NEVER, -1
        for conflict in range(count):
            if conflicts[conflict, TURN] == NEVER:
                continue
            pair = -2
            if conflicts[conflict, KIND] == GAP:
                one, other = (
                    owner[holds[conflicts[conflict, ONE], ENTERS]],
                    owner[holds[conflicts[conflict, OTHER], ENTERS]],
                )
                pair = min(one, other) * len(owner) + max(one, other)
            if pair == last_pair:
                conflicts[conflict, TURN] = NEVER
            elif conflicts[conflict, TURN] < when:
                earliest, when, earliest_pair = conflict, conflicts[conflict, TURN], pair
        if earliest < 0:
            break
        firsts[examined + 1] = list_resolutions(
            rules, times, conflicts, earliest, resolutions, firsts[examined]
        )
        keys[examined], kinds[examined] = conflicts[earliest, KEY], conflicts[earliest, KIND]
        conflicts[earliest, TURN], last_pair = NEVER, max(earliest_pair, -1)
        examined += 1
    return examined
