"""Bring the lanes up to date after a move, touching only the legs that follow from it; and take a move back."""

import numpy as np

from railgui.solvers.compiled import Function, inner, kernel
from railgui.solvers.robust.legs import (
    AHEAD,
    ARRIVE_GAP,
    ARRIVES,
    BARE,
    BEHIND,
    CLEARANCE,
    DEVIATIONS,
    DUE,
    FIRST,
    FIRST_SCENARIO,
    FOLLOWS,
    HEADING,
    HIGH,
    LAST,
    LATE_ARRIVING,
    LATE_LEAVING,
    LATEST_ARRIVAL,
    LEAVE_GAP,
    LEAVES,
    LINKS,
    LOW,
    NONE,
    PLAN,
    RELEASE,
    TRIP,
    WAIT,
    Journal,
    Legs,
    Order,
)  # fmt: skip
from railgui.solvers.robust.scenarios import Seconds

_BROKEN_LIMIT = 200.0  # price of a second
_UNSEEN, _OPEN, _DONE = range(3)


def _inlined(function: Function) -> Function:
    """For steps taken once a leg, where passing the arrays to a call would cost more than the arithmetic."""
    dispatcher = inner(function)
    getattr(dispatcher, "targetoptions", {})["forceinline"] = True
    return dispatcher


@_inlined
def note(order: Order, journal: Journal, leg: int) -> None:
    """Call before changing a leg's links."""
    journal.stale[leg] = True
    if not journal.noted[leg]:
        journal.noted[leg] = True
        journal.touched[0] += 1
        journal.touched[journal.touched[0]] = leg
        before = journal.before
        before.cost[leg] = order.cost[leg]
        for column in range(LINKS):
            before.links[leg, column] = order.links[leg, column]
        for lane in range(order.leaves.shape[1]):
            before.leaves[leg, lane] = order.leaves[leg, lane]
            before.arrives[leg, lane] = order.arrives[leg, lane]


@inner
def close(order: Order, journal: Journal, keep: bool) -> None:
    """End the move, keeping it or taking it back."""
    links, leaves, arrives, cost = order
    old_links, old_leaves, old_arrives, old_cost = journal.before
    for leg in journal.touched[1 : journal.touched[0] + 1]:
        journal.noted[leg] = journal.stale[leg] = False
        if not keep:
            cost[leg] = old_cost[leg]
            for column in range(LINKS):
                links[leg, column] = old_links[leg, column]
            for lane in range(leaves.shape[1]):
                leaves[leg, lane] = old_leaves[leg, lane]
            for lane in range(leaves.shape[1]):
                arrives[leg, lane] = old_arrives[leg, lane]
    journal.touched[0] = 0


@inner
def _following(legs: Legs, order: Order, journal: Journal) -> int:
    """Queue all that can follow from the stale legs, last first. Returns how many, or NONE for a deadlock."""
    facts, links, mark, stack, queue = legs.facts, order.links, journal.mark, journal.stack, journal.queue
    queued = 0
    for root in journal.touched[1 : journal.touched[0] + 1]:
        if not journal.stale[root] or mark[root] != _UNSEEN:
            continue
        stack[0], depth, mark[root] = root, 0, _OPEN
        while depth >= 0:
            leg = stack[depth]
            successor = links[leg, BEHIND]
            if successor == NONE or mark[successor] == _DONE:
                successor = NONE if facts[leg, LAST] or mark[leg + 1] == _DONE else leg + 1
            if successor == NONE:
                mark[leg], queue[queued] = _DONE, leg
                queued, depth = queued + 1, depth - 1
            elif mark[successor] == _OPEN:
                mark[:] = _UNSEEN
                return NONE
            else:
                depth += 1
                stack[depth], mark[successor] = successor, _OPEN
    for leg in queue[:queued]:
        mark[leg] = _UNSEEN
    return queued


@inner
def settle(legs: Legs, order: Order, journal: Journal) -> bool:
    """False for a deadlock."""
    queued = _following(legs, order, journal)
    facts, links, leaving, arriving = legs.facts, order.links, journal.leaving, journal.arriving
    for index in range(queued - 1, -1, -1):
        leg = journal.queue[index]
        if not journal.stale[leg]:
            continue
        note(order, journal, leg)
        journal.stale[leg] = False
        ahead = links[leg, AHEAD]
        follows = ahead != NONE and facts[leg, FOLLOWS] == 1 and facts[ahead, HEADING] == facts[leg, HEADING]
        links[leg, WAIT] = _ready(legs, order, leg, follows, leaving, arriving)
        _run(legs, leg, leaving, arriving)
        if follows:
            for lane in range(len(arriving)):
                held = max(0, order.arrives[ahead, lane] + facts[leg, ARRIVE_GAP] - arriving[lane])
                arriving[lane] += held
                links[leg, WAIT] += held
        order.cost[leg] = _price(legs, leg, leaving, arriving)
        if _store(order, leg, leaving, arriving):
            if not facts[leg, LAST]:
                journal.stale[leg + 1] = True
            if links[leg, BEHIND] != NONE:
                journal.stale[links[leg, BEHIND]] = True
    return queued != NONE


@_inlined
def _ready(legs: Legs, order: Order, leg: int, follows: bool, leaving: Seconds, free: Seconds) -> int:
    """When the train could leave in each lane, plan aside. Returns its summed wait for the track."""
    facts, ahead, lanes = legs.facts, order.links[leg, AHEAD], len(leaving)
    if ahead == NONE:
        free[:] = 0
    else:
        released = order.leaves if follows else order.arrives
        gap = facts[leg, LEAVE_GAP if follows else CLEARANCE]
        for lane in range(lanes):
            free[lane] = released[ahead, lane] + gap
    if facts[leg, FIRST]:
        release = order.links[leg, RELEASE]
        start = min(max(release, free[PLAN]), facts[leg, HIGH])
        for lane in range(lanes):
            leaving[lane] = start + legs.dwell[leg, lane]
        leaving[BARE] = release
    else:
        for lane in range(lanes):
            leaving[lane] = order.arrives[leg - 1, lane] + legs.dwell[leg, lane]
    wait = np.int32(0)
    for lane in range(lanes):
        held = max(np.int32(free[lane] - leaving[lane]), np.int32(0))
        wait = np.int32(wait + held)
        leaving[lane] += held
    return int(wait)


@_inlined
def _run(legs: Legs, leg: int, leaving: Seconds, arriving: Seconds) -> None:
    """Settle the planned departure, which no scenario leaves before, and cross the section."""
    facts, prices, run = legs.facts, legs.prices, legs.run
    planned = max(leaving[PLAN], facts[leg, LOW])
    if legs.planning and not facts[leg, FIRST] and (facts[leg, LAST] or prices[leg, LATE_LEAVING] > 0):
        mean = square = 0.0
        for lane in range(FIRST_SCENARIO, len(leaving)):
            late = float(leaving[lane] - planned)
            mean += legs.probability[lane] * late
            square += legs.probability[lane] * late * late
        planned += max(0, int(mean + prices[leg, DEVIATIONS] * np.sqrt(max(0.0, square - mean * mean))))
    bare, due = max(leaving[BARE], facts[leg, LOW]), np.int32(min(planned, facts[leg, HIGH]))
    for lane in range(len(leaving)):
        leaving[lane] = max(leaving[lane], due)
        arriving[lane] = leaving[lane] + run[leg, lane]
    leaving[BARE], arriving[BARE] = bare, bare + run[leg, BARE]
    leaving[PLAN], arriving[PLAN] = due, due + run[leg, PLAN]


@_inlined
def _price(legs: Legs, leg: int, leaving: Seconds, arriving: Seconds) -> float:
    facts, prices, price = legs.facts, legs.prices, 0.0
    if legs.planning:
        broken = max(0, leaving[BARE] - facts[leg, HIGH], arriving[BARE] - facts[leg, LATEST_ARRIVAL])
        trip = facts[leg, LAST] * arriving[PLAN] - facts[leg, FIRST] * leaving[PLAN]
        price = _BROKEN_LIMIT * broken + prices[leg, TRIP] * trip
    if prices[leg, LATE_LEAVING] > 0:
        for lane in range(FIRST_SCENARIO, len(leaving)):
            price += prices[leg, LATE_LEAVING] * legs.probability[lane] * (leaving[lane] - leaving[PLAN])
    if facts[leg, LAST]:
        due = max(arriving[PLAN], facts[leg, DUE]) if legs.planning else facts[leg, DUE]
        for lane in range(FIRST_SCENARIO, len(leaving)):
            price += prices[leg, LATE_ARRIVING] * legs.probability[lane] * max(0, arriving[lane] - due)
    return price


@_inlined
def _store(order: Order, leg: int, leaving: Seconds, arriving: Seconds) -> bool:
    """Whether any time changed."""
    changed = left = arrived = np.int32(0)
    for lane in range(len(leaving)):
        changed = np.int32(changed | (order.leaves[leg, lane] ^ leaving[lane]))
        left, order.leaves[leg, lane] = np.int32(left + leaving[lane]), leaving[lane]
    for lane in range(len(leaving)):
        changed = np.int32(changed | (order.arrives[leg, lane] ^ arriving[lane]))
        arrived, order.arrives[leg, lane] = np.int32(arrived + arriving[lane]), arriving[lane]
    order.links[leg, LEAVES], order.links[leg, ARRIVES] = left, arrived
    return bool(changed)


@kernel
def settle_all(legs: Legs, order: Order, journal: Journal) -> bool:
    for leg in range(len(order.cost)):
        note(order, journal, leg)
    settled = settle(legs, order, journal)
    close(order, journal, True)
    return settled
