"""The stretches of time in which a station can take a call of a train that is looking for a path."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.layout import (
    MOST_SLOTS,
    MOST_VISITS,
    Arrays,
)
from railgui.solvers.timetable.search.stations import arrival_gap, full_until, gather, same_way


@inner
def free_slots(arrays: Arrays, index: int, start: int, end: int) -> int:
    """Fill `slots` for stays between two times, and count them."""
    call, slots, count = arrays.calls[index], arrays.slots, 0
    if not call.station_list:
        _fill(slots[0], -NEVER, NEVER, NEVER, -NEVER, NEVER, 0)
        return 1
    visits = gather(arrays, index, start, end)
    if visits == MOST_VISITS:
        end = arrays.visits[visits - 1].arr - max(call.reuse, arrays.calls[index - 1].arrival_reach)
        arrays.state[0].inexact = 1
    arrivals, track = _arrival_slots(arrays, index, visits, end), 0
    while call.pass_tracks >> track:
        for number in range(
            _track_slots(arrays, call, track, visits) if call.pass_tracks >> track & 1 else 0
        ):
            count = _intersect(arrays, arrays.track_slots[number], arrivals, start, count)
        track += 1
    return count


@inlined
def _intersect(arrays: Arrays, free: Any, arrivals: int, start: int, count: int) -> int:
    for number in range(arrivals):
        slot = arrays.arrival_slots[number]
        arr_lo, dep_hi = max(slot.arr_lo, free.arr_lo), min(slot.dep_hi, free.dep_hi)
        arr_hi = min(slot.arr_hi, dep_hi)
        if max(arr_lo, start) > arr_hi:
            continue
        if count == MOST_SLOTS:
            arrays.state[0].inexact = 1
            break
        _fill(arrays.slots[count], arr_lo, slot.arr_free, arr_hi, slot.dep_lo, dep_hi, free.track)
        count += 1
    return count


@inlined
def _track_slots(arrays: Arrays, call: Any, track: int, visits: int) -> int:
    """The times between those at which the track is full."""
    slots, opens, count = arrays.track_slots, -NEVER, 0
    for number in range(call.capacity - 1, visits):
        until, closes = full_until(arrays, call, track, number), arrays.visits[number].arr - call.reuse
        if until > -NEVER:
            _fill(slots[count], opens, closes, closes, opens, closes, track)
            count, opens = count + (opens <= closes), max(opens, until)
    _fill(slots[count], opens, NEVER, NEVER, opens, NEVER, track)
    return count + 1


@inlined
def _arrival_slots(arrays: Arrays, index: int, visits: int, end: int) -> int:
    """One between each two arrivals that the call must keep a gap to or, without overtaking, its order with."""
    calls, slots, setup = arrays.calls, arrays.arrival_slots, arrays.setup[0]
    arr_lo, dep_lo, count = -NEVER, -NEVER, 0
    for number in range(visits if setup.keep_order or calls[index - 1].arrival_reach else 0):
        visit = arrays.visits[number]
        shift, ordered = (
            visit.arr - calls[visit.call].arr,
            setup.keep_order and same_way(calls, index, visit.call),
        )
        before, after = (
            arrival_gap(arrays, index, visit.call, shift),
            arrival_gap(arrays, visit.call, index, -shift),
        )
        if ordered or before > 0 or after > 0:
            latest = visit.arr - setup.step * (before > 0)
            _fill(
                slots[count],
                arr_lo,
                visit.arr - max(before, 0),
                latest,
                dep_lo,
                visit.dep if ordered else end,
                0,
            )
            arr_lo, count = max(arr_lo, visit.arr + max(after, 0)), count + 1
            dep_lo = max(dep_lo, visit.dep) if ordered else dep_lo
    _fill(slots[count], arr_lo, end, end, dep_lo, end, 0)
    for number in range(count - 1, -1, -1):
        slot, later = slots[number], slots[number + 1]
        slot.arr_free, slot.dep_hi = min(slot.arr_free, later.arr_free), min(slot.dep_hi, later.dep_hi)
    return count + 1


@inlined
def _fill(slot: Any, arr_lo: int, arr_free: int, arr_hi: int, dep_lo: int, dep_hi: int, track: int) -> None:
    slot.arr_lo, slot.arr_free, slot.arr_hi = arr_lo, arr_free, arr_hi
    slot.dep_lo, slot.dep_hi, slot.track = dep_lo, dep_hi, track
