"""The compiled search over orders. A move lets a waiting train go first, then resolves the worst waits it causes."""

from typing import Any

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inner, kernel
from railgui.solvers.robust.journal import close, note, note_followers
from railgui.solvers.robust.legs import NONE, Journal, Legs, State
from railgui.solvers.robust.propagation import propagate_stale

_LONGEST_CHAIN = 6
_LONGEST_JUMP = 4  # trains on a line
_DAYS_FOLLOWED = 2  # where the timetable repeats: the rest of the move's day, and the next
_DRAWS_FOR_A_WAIT = 200
_SURELY_DRAWN_WAIT = 10 * MINUTE
# The probabilities of a move that changes a departure; of one that swaps two trains all along their common way,
# or from here on; and of a swap going on for one more section.
_NEW_RELEASE, _WHOLE_WAY, _FROM_HERE_ON, _ONE_MORE_SECTION = 0.2, 0.15, 0.3, 0.15
_LEAST_GAIN = 1e-6


@kernel
def anneal(
    legs: Legs, state: State, journal: Journal, best: Any, moves: int, temperature: float, seed: int
) -> None:
    """Continue the walk in `state`; `best` keeps the links of the cheapest order met."""
    np.random.seed(seed)
    links = state.links
    cost = least = 0.0
    for leg in range(len(links)):
        cost, least = cost + links[leg]["cost"], least + best[leg]["cost"]
    for _ in range(moves):
        allowed = -temperature * np.log(1 - np.random.random())
        change = _move(legs, state, journal, allowed)
        close(state, journal, change < allowed)
        if change < allowed:
            cost += change
        if cost < least - _LEAST_GAIN:
            least = cost
            for leg in range(len(links)):
                best[leg] = links[leg]


@inner
def _move(legs: Legs, state: State, journal: Journal, allowed: float) -> float:
    """Its cost, as soon as that is allowed."""
    links, releasing = state.links, legs.rules[0]["planning"] and np.random.random() < _NEW_RELEASE
    leg = NONE if releasing else _waiting_leg(links, legs.run.shape[1])
    if leg == NONE and not (releasing and _change_release(legs, state, journal)):
        return np.inf
    for _ in range(1 + np.random.randint(_LONGEST_CHAIN)):
        passed = NONE if leg == NONE else links[leg]["ahead"]
        if leg != NONE and not _go_first(legs, state, journal, leg):
            break
        if not propagate_stale(legs, state, journal, _DAYS_FOLLOWED):
            break
        if leg != NONE and (_overfills(legs, links, leg) or _overfills(legs, links, passed)):
            break
        change, leg = _review(links, journal, passed)
        if change < allowed or leg == NONE:
            return change
    return np.inf


@inner
def _change_release(legs: Legs, state: State, journal: Journal) -> bool:
    leg = legs.firsts[np.random.randint(len(legs.firsts))]
    low, high = legs.facts[leg]["low"], legs.facts[leg]["high"]
    if low == high:
        return False
    step = int(np.random.standard_normal() * (high - low) * np.random.random() ** 2)
    note(state, journal, leg)
    state.links[leg]["release"] = min(max(state.links[leg]["release"] + step, low), high)
    return True


@inner
def _waiting_leg(links: Any, lanes: int) -> int:
    """A leg that waits for the line, the likelier the longer."""
    for _ in range(_DRAWS_FOR_A_WAIT):
        leg = np.random.randint(len(links))
        if links[leg]["waited"] > np.random.random() * _SURELY_DRAWN_WAIT * lanes:
            return leg
    return NONE


@inner
def _review(links: Any, journal: Journal, passed: int) -> tuple[float, int]:
    """What the move costs so far, and a leg that now waits much longer."""
    before, change, worst, most = journal.before.links, 0.0, NONE, 0.0
    for leg in journal.touched[1 : journal.touched[0] + 1]:
        change += links[leg]["cost"] - before[leg]["cost"]
        longer = links[leg]["waited"] - before[leg]["waited"]
        if longer > most and leg != passed:
            score = longer * np.random.random()
            if score > most:
                worst, most = leg, score
    return change, worst


@inner
def _go_first(legs: Legs, state: State, journal: Journal, leg: int) -> bool:
    """Put the leg before the one ahead, on this section and perhaps on more that the two trains share."""
    facts, links, overtaking = legs.facts, state.links, legs.rules[0]["overtaking"]
    other = int(links[leg]["ahead"])
    if not _just_ahead(links, other, leg):
        return False
    same_way = _same_way(facts, leg, other)
    whole = same_way and (not overtaking or np.random.random() < _WHOLE_WAY)
    while (
        whole and not (facts[leg]["first"] or facts[other]["first"]) and _same_way(facts, leg - 1, other - 1)
    ):
        if not _just_ahead(links, other - 1, leg - 1):
            if not overtaking:
                return False
            break
        leg, other = leg - 1, other - 1
    onward, forward = whole or (same_way and np.random.random() < _FROM_HERE_ON), np.random.random() < 0.5
    while True:
        _swap(legs, state, journal, other, leg, forward)
        ends = facts[leg]["last"] or (facts[other]["last"] if same_way else facts[other]["first"])
        if ends or not (onward or np.random.random() < _ONE_MORE_SECTION):
            return True
        leg, other = leg + 1, other + (1 if same_way else -1)
        if not _just_ahead(links, other, leg):
            return overtaking or not same_way or not _same_way(facts, leg, other)


@inner
def _same_way(facts: Any, leg: int, other: int) -> bool:
    return bool(facts[leg]["line"] == facts[other]["line"] and facts[leg]["kind"] == facts[other]["kind"])


@inner
def _just_ahead(links: Any, other: int, leg: int) -> bool:
    """On the same day."""
    for _ in range(_LONGEST_JUMP):
        if links[leg]["wraps"] or links[leg]["ahead"] == NONE:
            break
        leg = links[leg]["ahead"]
        if leg == other:
            return True
    return False


@inner
def _swap(legs: Legs, state: State, journal: Journal, first: int, second: int, forward: bool) -> None:
    """Move the second `forward` to just before the first, or else the first to just after the second."""
    links, moved = state.links, second if forward else first
    note_followers(legs, state, journal, moved)
    leader, wraps = second if forward else links[first]["behind"], links[first]["wraps"]
    _join(state, journal, links[moved]["ahead"], links[moved]["behind"])
    ahead, behind = (links[first]["ahead"], first) if forward else (second, links[second]["behind"])
    _join(state, journal, ahead, moved)
    _join(state, journal, moved, behind)
    links[first]["wraps"], links[leader]["wraps"] = False, wraps
    note_followers(legs, state, journal, moved)


@inner
def _join(state: State, journal: Journal, ahead: int, behind: int) -> None:
    if ahead != NONE:
        note(state, journal, ahead)
        state.links[ahead]["behind"] = behind
    if behind != NONE:
        note(state, journal, behind)
        state.links[behind]["ahead"] = ahead


@inner
def _overfills(legs: Legs, links: Any, leg: int) -> bool:
    """Whether, at mean times, a station at either end of the leg is too full, or a train waits where it cannot."""
    for own in range(leg, leg + 2 - legs.facts[leg]["last"]):
        facts = legs.facts[own]
        if facts["station"] == NONE:
            continue
        stays = legs.station_legs[
            legs.station_start[facts["station"]] : legs.station_start[facts["station"] + 1]
        ]
        for other in stays:
            if not _finds(legs, links, other, own):
                continue
            present = 0
            for third in stays:
                present += _finds(legs, links, other, third)
            if present > facts["capacity"] or (other != own and not facts["may_stand"]):
                return True
    return False


@inner
def _finds(legs: Legs, links: Any, coming: int, staying: int) -> bool:
    """Whether the one train finds the other at the station that both legs leave."""
    one, other = legs.facts[coming], legs.facts[staying]
    moment = links[coming - 1]["arrived"] + (other["offset"] - one["offset"]) * legs.run.shape[1]
    return bool(
        one["days"] & other["days"] and links[staying - 1]["arrived"] <= moment <= links[staying]["left"]
    )
