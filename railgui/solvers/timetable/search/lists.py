"""The order of trains on each track and at each station, as linked lists, and the journal that undoes a round."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import NEVER


@inlined
def edit(calls: Any, index: int) -> Any:
    """The call, entered in the journal. Row 0 takes writes meant for a missing neighbour."""
    call = calls[index]
    if not call.dirty and index:
        call.dirty = 1
        call.next_dirty = calls[0].next_dirty
        calls[0].next_dirty = index
    return call


@inner
def close_journal(calls: Any, saved: Any, keep: bool) -> None:
    index = calls[0].next_dirty
    while index:
        call = calls[index]
        following = call.next_dirty
        if keep:
            call.dirty = call.queued = 0
            saved[index] = call
        else:
            calls[index] = saved[index]
        index = following
    calls[0].next_dirty = 0


@inlined
def track_gap(calls: Any, track: int, time: int) -> tuple[int, int]:
    """The last leg to enter the track before this time, and the one after it."""
    ahead = behind = calls[track].behind
    if ahead and calls[ahead].dep < time:
        while behind and calls[behind].dep < time:
            ahead, behind = behind, calls[behind].behind
    else:
        while ahead and calls[ahead].dep >= time:
            ahead, behind = calls[ahead].ahead, ahead
    return ahead, behind


@inlined
def yard_gap(calls: Any, yard: int, time: int) -> tuple[int, int]:
    """The last call to arrive at the station before this time, and the one after it."""
    before = after = calls[yard].behind
    if before and calls[before].arr < time:
        while after and calls[after].arr < time:
            before, after = after, calls[after].after
    else:
        while before and calls[before].arr >= time:
            before, after = calls[before].before, before
    return before, after


@inner
def link_leg(calls: Any, index: int, ahead: int, behind: int) -> None:
    call = edit(calls, index)
    call.ahead, call.behind = ahead, behind
    edit(calls, ahead).behind = index
    edit(calls, behind).ahead = index
    edit(calls, call.track).behind = index


@inner
def unlink_leg(calls: Any, index: int) -> None:
    call = calls[index]
    edit(calls, call.ahead).behind = call.behind
    edit(calls, call.behind).ahead = call.ahead
    edit(calls, call.track).behind = call.ahead if call.ahead else call.behind


@inner
def link_stay(calls: Any, index: int) -> None:
    call = edit(calls, index)
    call.before, call.after = yard_gap(calls, call.yard, call.arr)
    edit(calls, call.before).after = index
    edit(calls, call.after).before = index
    edit(calls, call.yard).behind = index
    note_stay(calls, index)


@inner
def unlink_stay(calls: Any, index: int) -> None:
    call = calls[index]
    edit(calls, call.before).after = call.after
    edit(calls, call.after).before = call.before
    edit(calls, call.yard).behind = call.before if call.before else call.after


@inlined
def note_stay(calls: Any, index: int) -> None:
    """A station's head row keeps the longest stay seen there, which bounds every look back along its list."""
    call = calls[index]
    if call.dep - call.arr > calls[call.yard].stay:
        edit(calls, call.yard).stay = call.dep - call.arr


@inner
def set_leg(calls: Any, index: int, enters: int, leaves: int) -> None:
    here, there = edit(calls, index), edit(calls, index + 1)
    here.dep, there.arr = enters, leaves
    if here.yard:
        note_stay(calls, index)
    if there.yard:
        if (there.before and calls[there.before].arr > leaves) or (
            there.after and calls[there.after].arr < leaves
        ):
            unlink_stay(calls, index + 1)
            link_stay(calls, index + 1)
        note_stay(calls, index + 1)


@inlined
def longest_headway(leg: Any) -> int:
    """A long headway reaches past an opposing train to the next one that goes the same way."""
    return max(leg.dep_headway, leg.arr_headway)


@inlined
def earliest_behind(calls: Any, leg: Any, ahead: int) -> tuple[int, int]:
    """When the leg may enter and leave at the earliest. A train never waits for itself."""
    enters = leaves = -NEVER
    while ahead:
        other = calls[ahead]
        if other.train != leg.train:
            if not (leg.follows and other.heading == leg.heading):
                enters = max(enters, calls[ahead + 1].arr + leg.clearance)
                if not leg.follows or other.dep + longest_headway(leg) <= enters:
                    break
            else:
                enters = max(enters, other.dep + leg.dep_headway)
                leaves = max(leaves, calls[ahead + 1].arr + leg.arr_headway)
                if not other.ahead or calls[other.ahead].train != other.train:
                    break
        ahead = other.ahead
    return enters, leaves


@inlined
def latest_ahead(calls: Any, leg: Any, behind: int) -> tuple[int, int]:
    """The mirror image of `earliest_behind`."""
    enters = leaves = NEVER
    while behind:
        other = calls[behind]
        if other.train != leg.train:
            if not (leg.follows and other.heading == leg.heading):
                leaves = min(leaves, other.dep - leg.clearance)
                if not leg.follows or calls[behind + 1].arr - longest_headway(leg) >= leaves:
                    break
            else:
                enters = min(enters, other.dep - leg.dep_headway)
                leaves = min(leaves, calls[behind + 1].arr - leg.arr_headway)
                if not other.behind or calls[other.behind].train != other.train:
                    break
        behind = other.behind
    return enters, leaves
