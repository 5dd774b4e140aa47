"""The queue of legs whose times are to be looked at again, and whom a change of one leg puts on it."""

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.lines import blocker_of, meets, once_round, still_open
from railgui.solvers.timetable.search.stations import arrival_gap, earliest_arrival

_ABSENT, _WAITING, _SERVED = range(3)  # values of `queued`; a leg that is served is passed over
_BROKEN, _TIGHT = -1, 0  # the most slack of an arc that is followed


@inlined
def enqueue(arrays: Arrays, index: int) -> None:
    call, state = arrays.calls[index], arrays.state[0]
    if call.line:
        if call.queued == _ABSENT:
            arrays.queue[state.queue_tail] = index
            state.queue_tail = (state.queue_tail + 1) & arrays.setup[0].queue_mask
        call.queued = _WAITING


@inlined
def serve(arrays: Arrays, index: int) -> None:
    """The leg has been looked at out of turn."""
    if arrays.calls[index].queued:
        arrays.calls[index].queued = _SERVED


@inlined
def dequeue(arrays: Arrays) -> int:
    """0 when the queue is empty."""
    state = arrays.state[0]
    while state.queue_head != state.queue_tail:
        index = arrays.queue[state.queue_head]
        state.queue_head = (state.queue_head + 1) & arrays.setup[0].queue_mask
        call = arrays.calls[index]
        waiting, call.queued = call.queued == _WAITING, _ABSENT
        if waiting and call.placed:
            return index
    return 0


@inner
def clear_queue(arrays: Arrays) -> None:
    while dequeue(arrays):
        pass


@inlined
def enqueue_blocked(arrays: Arrays, index: int) -> None:
    """After the leg has been placed or delayed: those that are now too close after it, and it after them."""
    _enqueue_successors(arrays, index, _BROKEN)
    if earliest_arrival(arrays, index + 1, arrays.calls[index + 1].arr) > arrays.calls[index + 1].arr:
        enqueue(arrays, index)


@inlined
def enqueue_waiting(arrays: Arrays, index: int) -> None:
    """Before the leg is removed or advanced: those that wait for it, or for its track at the station."""
    calls, leg = arrays.calls, arrays.calls[index]
    _enqueue_successors(arrays, index, _TIGHT)
    other, shift = leg.after if leg.station_list else 0, leg.after_shift
    while other and calls[other].arr + shift <= leg.dep + leg.reuse:
        if calls[other].arr + shift == leg.dep + leg.reuse:
            enqueue(arrays, other - 1)
        other, shift = calls[other].after, shift + calls[other].after_shift


@inner
def enqueue_waited_for(arrays: Arrays, index: int) -> None:
    """Before the leg is postponed: those that it waits for, which may then follow it."""
    calls, leg, call = arrays.calls, arrays.calls[index], arrays.calls[index + 1]
    enqueue(arrays, blocker_of(arrays, index)[0])
    if (
        leg.arrival_reach
        and call.before
        and calls[call.before].arr + call.before_shift + leg.arrival_reach >= call.arr
    ):
        enqueue(arrays, call.before - 1)
    for number in range(leg.links, leg.links_end):
        if not arrays.links[number].feeds:
            enqueue(arrays, arrays.links[number].call - 1)


@inner
def _enqueue_successors(arrays: Arrays, index: int, slack: int) -> None:
    calls, setup = arrays.calls, arrays.setup[0]
    leg, call = calls[index], calls[index + 1]
    behind, shift, days, shared_days = leg.behind, leg.behind_shift, leg.days, leg.shared_days
    while behind and days | shared_days and calls[behind].dep + shift <= leg.dep + once_round(setup):
        other = calls[behind]
        if meets(leg, leg.shared_days, other, shift, setup.cycle):
            gap, enters = arrays.gaps[leg.gap_row + other.kind], other.dep + shift
            free = max(leg.dep + gap.entry, call.arr + gap.clear)
            if min(enters - free, calls[behind + 1].arr + shift - call.arr - gap.exit) <= slack:
                enqueue(arrays, behind)
            far = enters >= call.arr + leg.reach
            days, shared_days = still_open(leg, days, shared_days, other, shift, far, setup.cycle)
        behind, shift = other.behind, shift + other.behind_shift
    after, shift = call.after if leg.arrival_reach else 0, call.after_shift
    while after and calls[after].arr + shift <= call.arr + leg.arrival_reach:
        if calls[after].arr + shift - call.arr - arrival_gap(arrays, index + 1, after, shift) <= slack:
            enqueue(arrays, after - 1)
        after, shift = calls[after].after, shift + calls[after].after_shift
    for number in range(call.links, call.links_end):
        link = arrays.links[number]
        if link.feeds and calls[link.call].placed and calls[link.call].dep - call.arr - link.lag <= slack:
            enqueue(arrays, link.call)
