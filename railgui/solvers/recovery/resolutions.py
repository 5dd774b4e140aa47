"""Compiled: the ways to resolve a conflict, one of which every valid forecast keeps.

Each function appends to `resolutions` from `count` on, and returns the new count. Unused arcs join an event to itself.
"""

from railgui.solvers.compiled import inlined, inner, kernel
from railgui.solvers.recovery.conflicts import gap_cell
from railgui.solvers.recovery.tables import (
    ALLOWED,
    BRAKING,
    CHOICE,
    DOUBTED,
    END_OPTION,
    END_SLOWING,
    ENTERS,
    FIRST_OPTION,
    FIRST_SLOWING,
    FROM,
    FULL,
    GAP,
    KIND,
    LEAVES,
    LENIENT,
    MANNER,
    ONE,
    ORDERED_BY,
    OTHER,
    PLACE,
    PRAYS,
    REACH,
    RESOLUTION_ARCS,
    RUN,
    STARTING,
    THOROUGH,
    UNTIL,
    Rules,
    stands,
)
from railgui.solvers.rulebook.arcs import NEVER, Integers
from railgui.solvers.rulebook.book import PASSING
from railgui.solvers.rulebook.gaps import CLEAR, ENTRY, EXIT, NO_GAP


@kernel
def list_resolutions(
    rules: Rules, times: Integers, conflicts: Integers, conflict: int, resolutions: Integers, count: int
) -> int:
    kind, place = conflicts[conflict, KIND], conflicts[conflict, PLACE]
    one, other = conflicts[conflict, ONE], conflicts[conflict, OTHER]
    if kind == CHOICE:
        return _options(rules, times, place, resolutions, count)
    if kind == RUN:
        return _longer_or_passing(rules, times, place, other, resolutions, count)
    if kind == GAP:
        by, holds = rules.places[place, ORDERED_BY], rules.holds
        decided = rules.past[holds[one, ENTERS] + by] and rules.past[holds[other, ENTERS] + by]
        count = _in_order(rules, place, one, other, decided, resolutions, count)
        return count if decided else _in_order(rules, place, other, one, False, resolutions, count)
    there_at = times[rules.holds[other, ENTERS]] if kind == FULL else -NEVER
    count = _in_turn(rules, times, place, one, other, there_at, resolutions, count)
    return count if kind == FULL else _on_any_track(rules, times, one, other, resolutions, count)


@inner
def _options(rules: Rules, times: Integers, choice: int, resolutions: Integers, count: int) -> int:
    options, zero, lenient = rules.options, len(times) - 1, rules.switches[MANNER] == LENIENT
    for option in range(rules.choices[choice, FIRST_OPTION], rules.choices[choice, END_OPTION]):
        for arc in range(RESOLUTION_ARCS):
            tail, head, lag = options[option, arc, 0], options[option, arc, 1], options[option, arc, 2]
            dropped = lenient and head == zero and times[tail] + lag <= 0
            resolutions[count, arc, 0], resolutions[count, arc, 1] = tail, tail if dropped else head
            resolutions[count, arc, 2] = 0 if dropped else lag
        count += 1
    return count


@inner
def _in_order(
    rules: Rules, place: int, first: int, second: int, decided: bool, resolutions: Integers, count: int
) -> int:
    """Where the order is decided, only what is still to come keeps its gap."""
    one, other = rules.holds[first, ENTERS], rules.holds[second, ENTERS]
    cell = gap_cell(rules.places, rules.holds, place, first, second)
    for field in (ENTRY, EXIT, CLEAR):
        tail, head, lag = one + (field != ENTRY), other + (field == EXIT), rules.gaps[cell, field]
        binds = lag != NO_GAP and not (decided and rules.past[head])
        resolutions[count, field, 0], resolutions[count, field, 1] = tail, head if binds else tail
        resolutions[count, field, 2] = lag if binds else 0
    return count + 1


@inner
def _in_turn(
    rules: Rules,
    times: Integers,
    place: int,
    ahead: int,
    behind: int,
    there_at: int,
    resolutions: Integers,
    count: int,
) -> int:
    """Of two stays that overlap, and that last until `there_at`, one ends before the other begins."""
    holds, reuse = rules.holds, rules.places[place, REACH]
    for first in range(ahead, behind + 1):
        for second in range(ahead, behind + 1):
            one, other = holds[first, ENTERS], holds[second, ENTERS]
            free = min(times[one + 1], times[other + 1]) + reuse
            if first != second and free > max(times[one], times[other], there_at):
                count = _one_arc(rules, resolutions, count, one + 1, other, reuse)
    return count


@inner
def _on_any_track(
    rules: Rules, times: Integers, ahead: int, behind: int, resolutions: Integers, count: int
) -> int:
    """A train passes, and so needs no long track. One that stays could also pray elsewhere, which is not tried."""
    for hold in range(ahead, behind + 1):
        arrival = rules.holds[hold, ENTERS]
        rules.switches[DOUBTED] |= rules.stays[arrival // 2, PRAYS]
        if (
            stands(times, arrival)
            and rules.stays[arrival // 2, ALLOWED] != rules.tracks[arrival // 2, PASSING]
        ):
            count = _one_arc(rules, resolutions, count, arrival + 1, arrival, 0)
    return count


@inner
def _longer_or_passing(
    rules: Rules, times: Integers, run: int, needed: int, resolutions: Integers, count: int
) -> int:
    """The run takes what it needs, or the train passes at one end, or it keeps out of a restriction."""
    runs, slowings, zero = rules.runs, rules.slowings, len(times) - 1
    leaves = runs[run, LEAVES]
    count = _one_arc(rules, resolutions, count, leaves, leaves + 1, needed)
    for arrival, supplement in ((leaves - 1, runs[run, STARTING]), (leaves + 1, runs[run, BRAKING])):
        if not (supplement and stands(times, arrival) and _can_pass(rules, times, arrival)):
            continue
        if rules.switches[MANNER] == LENIENT:
            count = _one_arc(
                rules, resolutions, count, arrival - 1, arrival, times[arrival + 1] - times[arrival - 1]
            )
        else:
            count = _one_arc(rules, resolutions, count, arrival + 1, arrival, 0)
    for slowing in range(runs[run, FIRST_SLOWING], runs[run, END_SLOWING]):
        if slowings[slowing, FROM] <= times[leaves] <= slowings[slowing, UNTIL]:
            count = _one_arc(rules, resolutions, count, zero, leaves, slowings[slowing, UNTIL] + 1)
            count = _one_arc(rules, resolutions, count, leaves, zero, 1 - slowings[slowing, FROM])
    return count


@inlined
def _can_pass(rules: Rules, times: Integers, arrival: int) -> bool:
    """By coming up slowly or, in a thorough search, by leaving the station before later."""
    slowly = times[arrival + 1] - times[arrival - 1] <= rules.slowest[arrival - 1]
    return slowly or (rules.switches[MANNER] == THOROUGH and not rules.past[arrival - 1])


@inner
def _one_arc(rules: Rules, resolutions: Integers, count: int, tail: int, head: int, lag: int) -> int:
    if count == len(resolutions):
        rules.switches[DOUBTED] = 1
        return count
    for arc in range(RESOLUTION_ARCS):
        resolutions[count, arc, 0], resolutions[count, arc, 1], resolutions[count, arc, 2] = tail, tail, 0
    resolutions[count, 0, 1], resolutions[count, 0, 2] = head, lag
    return count + 1
