"""Compiled: where a set of times breaks a gap, a capacity, a choice or a run time of the rulebook."""

from railgui.solvers.compiled import inlined, inner, kernel
from railgui.solvers.recovery.named_tracks import track_conflicts
from railgui.solvers.recovery.tables import (
    ALLOWED,
    BRAKING,
    CALL,
    CAPACITY,
    CHOICE,
    DUE,
    END_HOLD,
    END_OPTION,
    END_SLOWING,
    ENTERS,
    EVENT,
    EXCUSED,
    EXTRA,
    FIRST_GAP,
    FIRST_HOLD,
    FIRST_OPTION,
    FIRST_SLOWING,
    FROM,
    FULL,
    GAP,
    HOLD_KIND,
    KINDS,
    LEAVES,
    NAMED,
    ORDERED_BY,
    PRAYS,
    REACH,
    RESOLUTION_ARCS,
    RUN,
    STARTING,
    TRACKS,
    UNTIL,
    Rules,
    add_conflict,
    stands,
)
from railgui.solvers.rulebook.arcs import ANY_TRACK, Flags, Integers
from railgui.solvers.rulebook.book import PASSING, STANDING
from railgui.solvers.rulebook.gaps import CLEAR, ENTRY, EXIT


@kernel
def find_conflicts(rules: Rules, times: Integers, conflicts: Integers) -> int:
    """Fill `conflicts` and count them. Afterwards `rules.stays` holds a track for each call that can have one."""
    places, stays, tracks = rules.places, rules.stays, rules.tracks
    for call in range(len(stays)):
        stays[call, ALLOWED] = tracks[call, STANDING if stands(times, 2 * call) else PASSING]
        stays[call, PRAYS] = stays[call, EXCUSED] = 0
    count = _short_runs(rules, times, conflicts, _unmet_choices(rules, times, conflicts))
    for place in range(len(places)):
        _sort(
            rules.holds, times, places[place, FIRST_HOLD], places[place, END_HOLD], places[place, ORDERED_BY]
        )
        if places[place, NAMED]:
            count = track_conflicts(rules, times, place, conflicts, count)
        elif places[place, CAPACITY]:
            count = _full_station(rules, times, place, conflicts, count)
        else:
            count = _short_gaps(rules, times, place, conflicts, count)
    return count


@inlined
def gap_cell(places: Integers, holds: Integers, place: int, first: int, second: int) -> int:
    return (
        places[place, FIRST_GAP] + holds[first, HOLD_KIND] * places[place, KINDS] + holds[second, HOLD_KIND]
    )


@inlined
def _sort(holds: Integers, times: Integers, first: int, end: int, by: int) -> None:
    for hold in range(first + 1, end):
        while hold > first:
            one, other = holds[hold - 1, ENTERS], holds[hold, ENTERS]
            if (times[one + by], times[one + 1]) <= (times[other + by], times[other + 1]):
                break
            for column in range(holds.shape[1]):
                holds[hold - 1, column], holds[hold, column] = holds[hold, column], holds[hold - 1, column]
            hold -= 1


@inlined
def _short_gaps(rules: Rules, times: Integers, place: int, conflicts: Integers, count: int) -> int:
    places, holds, gaps, past, owner = rules.places, rules.holds, rules.gaps, rules.past, rules.owner
    end, reach, by = places[place, END_HOLD], places[place, REACH], places[place, ORDERED_BY]
    for ahead in range(places[place, FIRST_HOLD], end - 1):
        one = holds[ahead, ENTERS]
        for behind in range(ahead + 1, end):
            other = holds[behind, ENTERS]
            if times[other + by] >= times[one + 1] + reach:
                break
            decided = past[one + by] and past[other + by]
            cell, reverse = (
                gap_cell(places, holds, place, ahead, behind),
                gap_cell(places, holds, place, behind, ahead),
            )
            if not (
                owner[one] == owner[other]
                or _apart(gaps, cell, times, past, one, other, decided)
                or _apart(gaps, reverse, times, past, other, one, False)
            ):
                count = add_conflict(conflicts, count, times[other + by], GAP, place, ahead, behind)
    return count


@inlined
def _apart(
    gaps: Integers, cell: int, times: Integers, past: Flags, first: int, second: int, decided: bool
) -> bool:
    entry = max(times[first] + gaps[cell, ENTRY], times[first + 1] + gaps[cell, CLEAR])
    return (times[second] >= entry or (decided and past[second])) and (
        times[second + 1] >= times[first + 1] + gaps[cell, EXIT] or (decided and past[second + 1])
    )


@inlined
def _full_station(rules: Rules, times: Integers, place: int, conflicts: Integers, count: int) -> int:
    places, holds, past = rules.places, rules.holds, rules.past
    first, end = places[place, FIRST_HOLD], places[place, END_HOLD]
    capacity, reuse = places[place, CAPACITY], places[place, REACH]
    for ahead in range(first, end - capacity):
        one = holds[ahead, ENTERS]
        for behind in range(ahead + capacity, end):
            other = holds[behind, ENTERS]
            if times[other] >= times[one + 1] + reuse:
                break
            present, decided = 0, past[other]
            for earlier in range(ahead, behind):
                if times[holds[earlier, ENTERS] + 1] + reuse > times[other]:
                    present, decided = present + 1, decided and past[holds[earlier, ENTERS]]
            if present == capacity and not decided and rules.owner[one] != rules.owner[other]:
                count = add_conflict(conflicts, count, times[other], FULL, place, ahead, behind)
    return count


@inner
def _unmet_choices(rules: Rules, times: Integers, conflicts: Integers) -> int:
    """The first option that holds is taken, with the tracks that it needs."""
    choices, options, needs, stays, count = rules.choices, rules.options, rules.needs, rules.stays, 0
    for choice in range(len(choices)):
        option, end = choices[choice, FIRST_OPTION], choices[choice, END_OPTION]
        while option < end and not _holds(options, option, times):
            option += 1
        if option == end:
            when = max(choices[choice, DUE], times[choices[choice, EVENT]])
            count = add_conflict(conflicts, count, when, CHOICE, choice, 0, 0)
        elif needs[option, TRACKS] != ANY_TRACK:
            call = needs[option, CALL]
            allowed = stays[call, ALLOWED] & needs[option, TRACKS]
            if allowed and allowed != stays[call, ALLOWED]:
                stays[call, ALLOWED], stays[call, PRAYS] = allowed, 1
    return count


@inlined
def _holds(options: Integers, option: int, times: Integers) -> bool:
    arc = 0
    while (
        arc < RESOLUTION_ARCS
        and times[options[option, arc, 0]] + options[option, arc, 2] <= times[options[option, arc, 1]]
    ):
        arc += 1
    return arc == RESOLUTION_ARCS


@inner
def _short_runs(rules: Rules, times: Integers, conflicts: Integers, count: int) -> int:
    """Such a conflict's ONE is the departure, and its OTHER the time that the run needs."""
    runs, slowings, least, past = rules.runs, rules.slowings, rules.least, rules.past
    for run in range(len(runs)):
        leaves = runs[run, LEAVES]
        needed = (
            least[leaves]
            + runs[run, STARTING] * stands(times, leaves)
            + runs[run, BRAKING] * stands(times, leaves + 1)
        )
        for slowing in range(runs[run, FIRST_SLOWING], runs[run, END_SLOWING]):
            if slowings[slowing, FROM] <= times[leaves] <= slowings[slowing, UNTIL]:
                needed += slowings[slowing, EXTRA]
        if times[leaves + 1] - times[leaves] < needed and not past[leaves + 1]:
            count = add_conflict(conflicts, count, times[leaves], RUN, run, leaves, needed)
    return count
