"""The compiled search over orders. A move lets a waiting train go first, then mends the worst waits it causes."""

import numpy as np

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.robust.legs import (
    AHEAD,
    ARRIVES,
    BEHIND,
    FIRST,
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
from railgui.solvers.rulebook.arcs import Integers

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
    """Put the leg before the one ahead, on this section and perhaps on more that the two trains share."""
    facts, links = legs.facts, order.links
    other = links[leg, AHEAD]
    if other == NONE:
        return False
    same_way = facts[leg, HEADING] == facts[other, HEADING]
    whole = same_way and (not legs.overtaking or np.random.random() < 0.15)
    while whole and not (facts[leg, FIRST] or facts[other, FIRST]):
        if facts[leg - 1, HEADING] != facts[other - 1, HEADING]:
            break
        if not _just_ahead(links, other - 1, leg - 1):
            if not legs.overtaking:
                return False
            break
        leg, other = leg - 1, other - 1
    onward, forward = whole or (same_way and np.random.random() < 0.3), np.random.random() < 0.5
    step = 1 if same_way else -1  # of the other train, to the same section as this train's next
    while True:
        moved = leg if forward else other
        _join(order, journal, links[moved, AHEAD], links[moved, BEHIND])
        ahead, behind = (links[other, AHEAD], other) if forward else (leg, links[leg, BEHIND])
        _join(order, journal, ahead, moved)
        _join(order, journal, moved, behind)
        if not (onward or np.random.random() < 0.15) or facts[leg, LAST]:
            return True
        if facts[other, LAST if same_way else FIRST]:
            return True
        leg, other = leg + 1, other + step
        if not _just_ahead(links, other, leg):
            return legs.overtaking or not same_way or facts[leg, HEADING] != facts[other, HEADING]


@inner
def _just_ahead(links: Integers, other: int, leg: int) -> bool:
    for _ in range(_NEAR):
        leg = links[leg, AHEAD]
        if leg == other:
            return True
        if leg == NONE:
            break
    return False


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
