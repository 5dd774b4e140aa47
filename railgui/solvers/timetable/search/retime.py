"""Re-timing with the order on each track kept. Only the legs that a change reaches are visited."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import NEVER, Arrays
from railgui.solvers.timetable.search.lists import earliest_behind, latest_ahead, longest_headway, set_leg
from railgui.solvers.timetable.search.yards import full_until, room_from, room_until

_MOST_PUSHED_LEGS = 3000
_MOST_STATION_HOLDS = 8


@inlined
def enqueue(arrays: Arrays, index: int) -> None:
    call, knobs = arrays.calls[index], arrays.knobs[0]
    if call.track and not call.queued:
        call.queued = 1
        arrays.queue[knobs.tail] = index
        knobs.tail = (knobs.tail + 1) & (len(arrays.queue) - 1)


@inlined
def dequeue(arrays: Arrays) -> int:
    knobs = arrays.knobs[0]
    if knobs.head == knobs.tail:
        return 0
    index = arrays.queue[knobs.head]
    knobs.head = (knobs.head + 1) & (len(arrays.queue) - 1)
    arrays.calls[index].queued = 0
    return index


@inner
def delay_leg(arrays: Arrays, index: int, enters: int, leaves: int, most: int) -> bool:
    """Hold a train at least until these times, and queue whoever that gets in the way of.

    Fails at a bound, or at a delay beyond `most`, which is how a deadlock shows.
    """
    calls = arrays.calls
    while calls[index].track:
        leg, call = calls[index], calls[index + 1]
        leaves = max(leaves, call.arr, max(enters, leg.dep) + leg.run)
        enters = max(enters, leg.dep, leaves - leg.slowest)
        if enters == leg.dep and leaves == call.arr:
            break
        if enters > leg.dep_hi or leaves > call.arr_hi:
            return False
        if arrays.saved[index].placed and not leg.dirty and enters - leg.dep > most:
            return False
        arrays.knobs[0].crowded += 1
        set_leg(calls, index, enters, leaves)
        enqueue_if_blocked(arrays, index)
        index, enters, leaves = index + 1, leaves + call.stay, -NEVER
    return True


@inlined
def enqueue_if_blocked(arrays: Arrays, index: int) -> None:
    calls = arrays.calls
    leg = calls[index]
    enters, leaves = latest_ahead(calls, leg, leg.behind)
    if leg.dep > enters or calls[index + 1].arr > leaves:
        behind, reach = leg.behind, calls[index + 1].arr + max(leg.clearance, longest_headway(leg))
        while behind and calls[behind].dep < reach:
            enqueue(arrays, behind)
            behind = calls[behind].behind


@inner
def push_later(arrays: Arrays, most: int) -> bool:
    """Delay the queued legs, and all they reach, until every track and station rule holds again."""
    calls, knobs = arrays.calls, arrays.knobs[0]
    knobs.crowded = 0
    for _ in range(_MOST_STATION_HOLDS):
        index = dequeue(arrays)
        while index:
            enters, leaves = earliest_behind(calls, calls[index], calls[index].ahead)
            if knobs.crowded > _MOST_PUSHED_LEGS or not delay_leg(arrays, index, enters, leaves, most):
                return False
            index = dequeue(arrays)
        index = _overfull(calls, arrays.saved)
        if not index:
            return True
        held, until = _whom_to_hold(calls, index)
        if not held or not delay_leg(arrays, held - 1, -NEVER, until, most):
            return False
    return False


@inner
def _overfull(calls: Any, saved: Any) -> int:
    """A call that arrives at a full station while a changed call is there, or 0."""
    index = calls[0].next_dirty
    while index:
        call, old = calls[index], saved[index]
        if call.yard and call.placed and (call.dep > old.dep or call.arr < old.arr or not old.placed):
            other = index
            while other and calls[other].arr <= call.dep:
                if full_until(calls, other, call.capacity + 1, -1) > -NEVER:
                    return other
                other = calls[other].after
        index = call.next_dirty
    return 0


@inner
def _whom_to_hold(calls: Any, arriving: int) -> tuple[int, int]:
    """The train at a full station that can most cheaply arrive after another has left, and that time."""
    time = calls[arriving].arr
    horizon = time - calls[calls[arriving].yard].stay
    best, until, least = 0, 0, 1e18
    held = arriving
    while held and calls[held].arr >= horizon:
        call, leaving = calls[held], arriving
        while call.dep >= time and leaving and calls[leaving].arr >= horizon:
            other = calls[leaving]
            if leaving != held and time <= other.dep < call.arr_hi and other.track != calls[held - 1].track:
                harm = call.weight * (
                    max(0, other.dep + 1 + call.stay - call.dep) + (other.dep - call.arr) / 4
                )
                if harm < least:
                    best, until, least = held, other.dep + 1, harm
            leaving = other.before
        held = call.before
    return best, until


@inner
def pull_earlier(arrays: Arrays, slide: int) -> None:
    """Move the queued legs, and those that waited for them, as early as they can go.

    No train leaves its origin more than `slide` earlier than when the round began.
    """
    calls, repairing = arrays.calls, arrays.knobs[0].repairing
    index = dequeue(arrays)
    while index:
        while calls[index].track and calls[index].placed:
            leg, call = calls[index], calls[index + 1]
            enters, leaves = earliest_behind(calls, leg, leg.ahead)
            ready = leg.arr + leg.stay
            if leg.origin:
                ready = arrays.saved[index].dep - slide if slide or repairing else leg.dep
            enters = max(enters, ready, leg.dep_lo, min(leg.dep, leg.dep_wanted) if repairing else -NEVER)
            enters = min(enters, leg.dep)
            leaves = max(leaves, enters + leg.run, call.arr_lo, call.arr_wanted if repairing else -NEVER)
            if call.yard and leaves < call.arr:
                leaves = room_from(calls, index + 1, leaves)
            leaves = min(leaves, call.arr)
            enters = max(enters, leaves - leg.slowest)
            if enters == leg.dep and leaves == call.arr:
                break
            enqueue_waiting_behind(arrays, index)
            set_leg(calls, index, enters, leaves)
            index += 1
        index = dequeue(arrays)


@inlined
def enqueue_waiting_behind(arrays: Arrays, index: int) -> None:
    calls = arrays.calls
    leg = calls[index]
    enters, leaves = latest_ahead(calls, leg, leg.behind)
    if leg.dep >= enters or calls[index + 1].arr >= leaves:
        enqueue(arrays, leg.behind)
    other = leg.after if leg.yard else 0
    while other and calls[other].arr <= leg.dep + 1:
        if calls[other].arr > leg.dep:
            enqueue(arrays, other - 1)
        other = calls[other].after


@inner
def pull_later(arrays: Arrays, slide: int) -> None:
    """The mirror image of `pull_earlier`: a train that leaves its origin later has a shorter trip."""
    calls, repairing = arrays.calls, arrays.knobs[0].repairing
    index = dequeue(arrays)
    while index:
        while calls[index].placed:
            leg, call = calls[index], calls[index + 1]
            enters, leaves = latest_ahead(calls, leg, leg.behind)
            due = call.dep - call.stay
            if not call.track:
                due = arrays.saved[index + 1].arr + slide if slide else call.arr
            leaves = max(call.arr, min(leaves, due, call.arr_hi, call.arr_wanted if repairing else NEVER))
            enters = min(enters, leaves - leg.run, leg.dep_hi, leg.dep_wanted if repairing else NEVER)
            if leg.yard and enters > leg.dep:
                enters = room_until(calls, index, enters)
            enters = max(enters, leg.dep)
            leaves = min(leaves, enters + leg.slowest)
            if enters == leg.dep and leaves == call.arr:
                break
            enqueue_waiting_ahead(arrays, index)
            set_leg(calls, index, enters, leaves)
            if leg.origin:
                break
            index -= 1
        index = dequeue(arrays)


@inlined
def enqueue_waiting_ahead(arrays: Arrays, index: int) -> None:
    calls = arrays.calls
    leg = calls[index]
    enters, leaves = earliest_behind(calls, leg, leg.ahead)
    if leg.dep <= enters or calls[index + 1].arr <= leaves:
        enqueue(arrays, leg.ahead)
