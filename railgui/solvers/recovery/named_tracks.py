"""Compiled: a named track for each stay at a station, or the fewest successive stays that cannot all have one."""

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.recovery.tables import (
    ALLOWED,
    DOUBTED,
    END_HOLD,
    ENTERS,
    EXCUSED,
    FIRST_HOLD,
    NO_TRACK,
    PREFERRED,
    REACH,
    TAKEN,
    TRIED,
    Rules,
    add_conflict,
)
from railgui.solvers.rulebook.arcs import Integers

MOST_BACKTRACKS = 3000
ASSIGNED = -1


@inlined
def track_conflicts(rules: Rules, times: Integers, place: int, conflicts: Integers, count: int) -> int:
    """Stays are taken in groups between which the station is empty."""
    holds, stays, end, reuse = (
        rules.holds,
        rules.stays,
        rules.places[place, END_HOLD],
        rules.places[place, REACH],
    )
    first = rules.places[place, FIRST_HOLD]
    while first < end:
        last, free = first, times[holds[first, ENTERS] + 1] + reuse
        while last + 1 < end and times[holds[last + 1, ENTERS]] < free:
            last += 1
            free = max(free, times[holds[last, ENTERS] + 1] + reuse)
        call = holds[first, ENTERS] // 2
        if last == first and stays[call, PREFERRED] & stays[call, ALLOWED]:
            stays[call, TAKEN] = stays[call, PREFERRED]
        else:
            count = _group_conflict(rules, times, place, first, last, conflicts, count)
        first = last + 1
    return count


@inner
def _group_conflict(
    rules: Rules, times: Integers, place: int, first: int, last: int, conflicts: Integers, count: int
) -> int:
    """A train that has come in although there was no track for it is excused, and has the one it prefers."""
    holds, reuse = rules.holds, rules.places[place, REACH]
    while True:
        stuck = _assign(rules, times, first, last, reuse)
        if stuck == ASSIGNED:
            return count
        since, decided = stuck, rules.past[holds[stuck, ENTERS]]
        while since > first and _assign(rules, times, since, stuck, reuse) == ASSIGNED:
            since -= 1
            decided = decided and rules.past[holds[since, ENTERS]]
        if not decided or rules.stays[holds[stuck, ENTERS] // 2, EXCUSED]:
            return add_conflict(conflicts, count, times[holds[stuck, ENTERS]], NO_TRACK, place, since, stuck)
        rules.stays[holds[stuck, ENTERS] // 2, EXCUSED] = 1


@inner
def _assign(rules: Rules, times: Integers, first: int, last: int, reuse: int) -> int:
    """By backtracking, the preferred track first and then the plainest. Otherwise, the hold that it cannot get past."""
    holds, stays, owner = rules.holds, rules.stays, rules.owner
    hold, deepest, backtracks = first, first, 0
    stays[holds[first, ENTERS] // 2, TRIED] = 0
    while hold <= last:
        arrival = holds[hold, ENTERS]
        call, free = arrival // 2, stays[arrival // 2, ALLOWED]
        for earlier in range(first, hold):
            other = holds[earlier, ENTERS]
            if times[other + 1] + reuse > times[arrival] and owner[other] != owner[arrival]:
                free &= ~stays[other // 2, TAKEN]
        free = (stays[call, PREFERRED] if stays[call, EXCUSED] else free) & ~stays[call, TRIED]
        if free:
            stays[call, TAKEN] = (free & stays[call, PREFERRED]) or (free & -free)
            stays[call, TRIED] |= stays[call, TAKEN]
            hold += 1
            if hold <= last:
                deepest, stays[holds[hold, ENTERS] // 2, TRIED] = max(deepest, hold), 0
            continue
        hold, backtracks = hold - 1, backtracks + 1
        rules.switches[DOUBTED] |= backtracks > MOST_BACKTRACKS
        if hold < first or backtracks > MOST_BACKTRACKS:
            return deepest
    return ASSIGNED
