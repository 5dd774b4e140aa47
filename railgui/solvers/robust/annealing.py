"""The compiled search over orders. A move lets a waiting train go first, then mends the worst waits it causes."""

import numpy as np

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.events import Integers
from railgui.solvers.robust.legs import (
    AHEAD,
    ARRIVES,
    BEHIND,
    HEADING,
    HIGH,
    LAST,
    LEAVES,
    LINKS,
    LOW,
    NONE,
    RELEASE,
    STATION,
    TRACKS,
    WAIT,
    Journal,
    Legs,
    Order,
)  # fmt: skip
from railgui.solvers.robust.settling import close, note, settle

_LONGEST_CHAIN = 6
_NEAR = 4  # how many trains a train may jump on a track


@kernel
def anneal(
    legs: Legs, order: Order, journal: Journal, best: Order, moves: int, temperature: float, seed: int
) -> None:
    """Continue the walk in `order`; `best.links` and `best.cost` keep the cheapest order met."""
    np.random.seed(seed)
    facts, links, count = legs.facts, order.links, len(order.cost)
    cost = least = 0.0
    for leg in range(count):
        cost, least = cost + order.cost[leg], least + best.cost[leg]
    for _ in range(moves):
        allowed = -temperature * np.log(1 - np.random.random())
        if legs.planning and np.random.random() < 0.2:
            leg = legs.firsts[np.random.randint(len(legs.firsts))]
            room = facts[leg, HIGH] - facts[leg, LOW]
            if not room:
                continue
            step = int(np.random.standard_normal() * room * np.random.random() ** 2)
            note(order, journal, leg)
            links[leg, RELEASE] = min(max(links[leg, RELEASE] + step, facts[leg, LOW]), facts[leg, HIGH])
            leg = NONE
        else:
            leg = _waiting_leg(links, legs.run.shape[1])
            if leg == NONE:
                continue
        kept = False
        for _ in range(1 + np.random.randint(_LONGEST_CHAIN)):
            passed = NONE if leg == NONE else links[leg, AHEAD]
            if leg != NONE and not _go_first(legs, order, journal, leg):
                break
            if not settle(legs, order, journal):
                break
            if leg != NONE and (_crowded(legs, links, leg) or _crowded(legs, links, passed)):
                break
            change, leg = _review(order, journal, passed)
            if change < allowed:
                cost, kept = cost + change, True
                break
            if leg == NONE:
                break
        close(order, journal, kept)
        if kept and cost < least - 1e-6:
            least = cost
            for leg in range(count):
                best.cost[leg] = order.cost[leg]
                for column in range(LINKS):
                    best.links[leg, column] = links[leg, column]


@inner
def _waiting_leg(links: Integers, lanes: int) -> int:
    """A leg that waits for the train ahead, the likelier the longer."""
    for _ in range(200):
        leg = np.random.randint(len(links))
        if links[leg, WAIT] > np.random.random() * 600 * lanes:
            return leg
    return NONE


@inner
def _review(order: Order, journal: Journal, passed: int) -> tuple[float, int]:
    """What the move costs so far, and a leg that now waits much longer."""
    links, cost, before, touched = order.links, order.cost, journal.before, journal.touched
    change, worst, most = 0.0, NONE, 0.0
    for index in range(1, touched[0] + 1):
        leg = touched[index]
        change += cost[leg] - before.cost[leg]
        longer = links[leg, WAIT] - before.links[leg, WAIT]
        if longer > most and leg != passed:
            score = longer * np.random.random()
            if score > most:
                worst, most = leg, score
    return change, worst


@inner
def _go_first(legs: Legs, order: Order, journal: Journal, leg: int) -> bool:
    """Put the leg before the one ahead. A train that overtakes may stay in front for the rest of the way."""
    facts, links = legs.facts, order.links
    other = links[leg, AHEAD]
    if other == NONE:
        return False
    onward = False
    if facts[leg, HEADING] == facts[other, HEADING]:
        if not legs.overtaking:
            return False
        onward = np.random.random() < 0.3
    forward = np.random.random() < 0.5
    while True:
        if forward:
            _unlink(order, journal, leg)
            _link(order, journal, leg, links[other, AHEAD], other)
        else:
            _unlink(order, journal, other)
            _link(order, journal, other, leg, links[leg, BEHIND])
        if not onward or facts[leg, LAST] or facts[other, LAST]:
            return True
        leg, other = leg + 1, other + 1
        ahead = links[leg, AHEAD]
        for _ in range(_NEAR):
            if ahead != NONE and ahead != other:
                ahead = links[ahead, AHEAD]
        if ahead != other:
            return True


@inner
def _unlink(order: Order, journal: Journal, leg: int) -> None:
    _join(order, journal, order.links[leg, AHEAD], order.links[leg, BEHIND])


@inner
def _link(order: Order, journal: Journal, leg: int, ahead: int, behind: int) -> None:
    _join(order, journal, ahead, leg)
    _join(order, journal, leg, behind)


@inner
def _join(order: Order, journal: Journal, ahead: int, behind: int) -> None:
    if ahead != NONE:
        note(order, journal, ahead)
        order.links[ahead, BEHIND] = behind
    if behind != NONE:
        note(order, journal, behind)
        order.links[behind, AHEAD] = ahead


@inner
def _crowded(legs: Legs, links: Integers, leg: int) -> bool:
    """Whether, at mean times, the train meets a full station at either end of the leg."""
    facts = legs.facts
    for own in range(leg, leg + 2 - facts[leg, LAST]):
        station = facts[own, STATION]
        if station == NONE:
            continue
        for other in legs.station_legs[legs.station_start[station] : legs.station_start[station + 1]]:
            moment = links[other - 1, ARRIVES]
            if links[own - 1, ARRIVES] <= moment <= links[own, LEAVES]:
                present = 0
                for third in legs.station_legs[legs.station_start[station] : legs.station_start[station + 1]]:
                    present += links[third - 1, ARRIVES] <= moment <= links[third, LEAVES]
                if present > facts[own, TRACKS]:
                    return True
    return False
