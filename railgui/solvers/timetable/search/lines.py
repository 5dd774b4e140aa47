"""What a leg's neighbours on its line, and its connections, allow it."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.rulebook.gaps import BACKWARD, FORWARD
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.lists import common_days, move_ahead_of


@inlined
def least_run(leg: Any, call: Any) -> int:
    return leg.run + leg.extra + leg.starting * leg.stands + leg.braking * call.stands


@inlined
def most_run(leg: Any) -> int:
    return leg.slowest + leg.extra


@inlined
def meets(leg: Any, shared_days: int, other: Any, shift: int, cycle: int) -> bool:
    """Whether the two must keep their gap on some day. A run never waits for itself."""
    if other.train == leg.train and not shift:
        return False
    if leg.kind + other.kind == FORWARD + BACKWARD:
        return common_days(shared_days, other.shared_days, shift, cycle) != 0
    return common_days(leg.days, other.days, shift, cycle) != 0


@inlined
def still_open(
    leg: Any, days: int, shared_days: int, other: Any, shift: int, far: bool, cycle: int
) -> tuple[int, int]:
    """The days on which a walk along the line must look beyond a leg that it has met.

    Those beyond keep their gaps to that one. That settles them if it is of the same kind, or `far`: out of reach.
    """
    if (far and other.orders_line) or (other.kind == leg.kind and other.orders_kind):
        days ^= common_days(days, other.days, shift, cycle)
        shared_days ^= common_days(shared_days, other.shared_days, shift, cycle)
    return days, shared_days


@inlined
def once_round(setup: Any) -> int:
    """A walk along a ring has met every run that matters once it has covered this much time.

    Shifts are no measure of that, since a neighbour may be days into its trip. The two spare days are for legs out of order.
    """
    return setup.period * (setup.cycle + 2) if setup.period else NEVER


@inlined
def earliest_behind(
    arrays: Arrays, leg: Any, shared: int, ahead: int, shift: int
) -> tuple[int, int, int, int]:
    """When the leg may enter and leave at the earliest; and the leg that holds it longest, with its shift."""
    calls, cycle = arrays.calls, arrays.setup[0].cycle
    furthest = calls[ahead].dep + shift - once_round(arrays.setup[0])
    enters = leaves = -NEVER
    days, shared_days, blocker, blocker_shift = leg.days, shared, 0, 0
    while ahead and calls[ahead].dep + shift >= furthest:
        other = calls[ahead]
        if meets(leg, shared, other, shift, cycle):
            gap, left = arrays.gaps[other.gap_row + leg.kind], calls[ahead + 1].arr + shift
            free = max(other.dep + shift + gap.entry, left + gap.clear)
            if free > enters:
                enters, blocker, blocker_shift = free, ahead, shift
            leaves = max(leaves, left + gap.exit)
            days, shared_days = still_open(
                leg, days, shared_days, other, shift, left + leg.reach <= enters, cycle
            )
            if not days | shared_days:
                break
        ahead, shift = other.ahead, shift + other.ahead_shift
    return enters, leaves, blocker, blocker_shift


@inlined
def latest_ahead(arrays: Arrays, leg: Any, shared: int, behind: int, shift: int) -> tuple[int, int, int]:
    """The mirror image of `earliest_behind`, with the first leg that it meets."""
    calls, cycle = arrays.calls, arrays.setup[0].cycle
    furthest = calls[behind].dep + shift + once_round(arrays.setup[0])
    enters = leaves = NEVER
    days, shared_days, first = leg.days, shared, 0
    while behind and calls[behind].dep + shift <= furthest:
        other = calls[behind]
        if meets(leg, shared, other, shift, cycle):
            gap, entered = arrays.gaps[leg.gap_row + other.kind], other.dep + shift
            enters = min(enters, entered - gap.entry)
            leaves = min(leaves, entered - gap.clear, calls[behind + 1].arr + shift - gap.exit)
            first = first if first else behind
            days, shared_days = still_open(
                leg, days, shared_days, other, shift, entered - leg.reach >= leaves, cycle
            )
            if not days | shared_days:
                break
        behind, shift = other.behind, shift + other.behind_shift
    return enters, leaves, first


@inlined
def blocker_of(arrays: Arrays, index: int) -> tuple[int, int]:
    """The leg that this one follows as closely as it may, with its shift; else 0."""
    return blocker_within(arrays, index, 0)


@inner
def blocker_within(arrays: Arrays, index: int, slack: int) -> tuple[int, int]:
    """Or with up to `slack` seconds to spare."""
    leg = arrays.calls[index]
    if not leg.placed:
        return 0, 0
    enters, leaves, blocker, shift = earliest_behind(arrays, leg, leg.shared_days, leg.ahead, leg.ahead_shift)
    return (
        (blocker, shift) if min(leg.dep - enters, arrays.calls[index + 1].arr - leaves) <= slack else (0, 0)
    )


@inlined
def fed_from(arrays: Arrays, call: Any) -> int:
    """The earliest departure that the call's feeders allow."""
    time = -NEVER
    for number in range(call.links, call.links_end):
        link = arrays.links[number]
        if not link.feeds and arrays.calls[link.call].placed:
            time = max(time, arrays.calls[link.call].arr + link.lag)
    return time


@inlined
def feeds_by(arrays: Arrays, call: Any) -> int:
    """The latest arrival that holds up none of the trains that the call feeds."""
    time = NEVER
    for number in range(call.links, call.links_end):
        link = arrays.links[number]
        if link.feeds and arrays.calls[link.call].placed:
            time = min(time, arrays.calls[link.call].dep - link.lag)
    return time


@inner
def sort_lines(arrays: Arrays) -> None:
    """Legs that never meet pass each other freely. Putting them back in order of time changes no order that binds."""
    calls, setup = arrays.calls, arrays.setup[0]
    moved = True
    while moved:
        moved = False
        for entry in range(arrays.state[0].edited):
            leg = calls[arrays.journal[entry].index]
            if (setup.cycle > 1 or not leg.orders_line) and leg.placed and leg.line:
                while leg.ahead and calls[leg.ahead].dep + leg.ahead_shift > leg.dep:
                    move_ahead_of(arrays, leg.index, leg.ahead, leg.ahead_shift)
                    moved = True
                while leg.behind and calls[leg.behind].dep + leg.behind_shift < leg.dep:
                    move_ahead_of(arrays, leg.behind, leg.index, -leg.behind_shift)
                    moved = True
