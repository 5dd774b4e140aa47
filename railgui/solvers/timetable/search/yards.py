"""When a station has a free track."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import MOST_SLOTS, NEVER
from railgui.solvers.timetable.search.lists import yard_gap


@inlined
def full_until(calls: Any, arriving: int, tracks: int, ignored: int) -> int:
    """The last second for which `tracks` trains are there, of this one and earlier ones; else -NEVER."""
    time = calls[arriving].arr
    horizon = time - calls[calls[arriving].yard].stay
    until = -NEVER
    while True:
        present, first_out, index = 0, NEVER, arriving
        while index and calls[index].arr >= horizon:
            if calls[index].dep >= time and index != ignored:
                present += 1
                first_out = min(first_out, calls[index].dep)
            index = calls[index].before
        if present < tracks:
            return until
        if present == tracks:
            return first_out
        until, time = first_out, first_out + 1


@inner
def room_from(calls: Any, index: int, wanted: int) -> int:
    """How early, down to `wanted`, the call can arrive and find a track all the while."""
    call = calls[index]
    other = call.before
    while other and calls[other].arr >= wanted - calls[call.yard].stay:
        wanted = max(wanted, full_until(calls, other, call.capacity, index) + 1)
        other = calls[other].before
    return min(wanted, call.arr)


@inner
def room_until(calls: Any, index: int, wanted: int) -> int:
    """How late, up to `wanted`, the call can keep its track."""
    call = calls[index]
    other = call.after
    while other and calls[other].arr <= wanted:
        if calls[other].arr > call.dep and full_until(calls, other, call.capacity, index) > -NEVER:
            return calls[other].arr - 1
        other = calls[other].after
    return wanted


@inlined
def free_slots(calls: Any, call: Any, start: int, end: int, keep_order: bool, slots: Any) -> int:
    """Fill `slots` with the stays the station allows from `start` to `end`, and count them.

    Where order must be kept, each arrival of a train going the same way also begins a new slot.
    """
    count, opens, may_leave = 0, -NEVER, -NEVER
    arrives_from = opens
    index = yard_gap(calls, call.yard, start - calls[call.yard].stay)[1] if call.yard else 0
    unclosed = 0
    while index and calls[index].arr <= end and count < MOST_SLOTS - 3:
        other = calls[index]
        if keep_order and other.way == call.way:
            _fill(slots[count], arrives_from, other.arr, may_leave, other.dep)
            count += 1
            arrives_from, may_leave = max(opens, other.arr), max(may_leave, other.dep)
        until = full_until(calls, index, call.capacity, -1)
        if until > -NEVER:
            _fill(slots[count], arrives_from, other.arr - 1, may_leave, NEVER)
            count += arrives_from < other.arr
            for earlier in range(unclosed, count):
                slots[earlier].dep_hi = min(slots[earlier].dep_hi, other.arr - 1)
            unclosed = count
            arrives_from = opens = max(opens, until + 1)
        index = other.after
    known_until = calls[index].arr - 1 if index else NEVER
    _fill(slots[count], arrives_from, known_until, may_leave, NEVER)
    for earlier in range(unclosed, count + 1):
        slots[earlier].dep_hi = min(slots[earlier].dep_hi, known_until)
    return count + 1


@inlined
def _fill(slot: Any, arr_lo: int, arr_hi: int, dep_lo: int, dep_hi: int) -> None:
    slot.arr_lo, slot.arr_hi, slot.dep_lo, slot.dep_hi = arr_lo, arr_hi, dep_lo, dep_hi


@inner
def swaps_order(calls: Any, index: int) -> bool:
    """Whether the call overtakes, or is overtaken by, a train going the same way."""
    call = calls[index]
    other = yard_gap(calls, call.yard, call.arr - calls[call.yard].stay)[1]
    while other and calls[other].arr <= call.dep:
        rival = calls[other]
        if rival.way == call.way and (rival.arr - call.arr) * (rival.dep - call.dep) < 0:
            return True
        other = rival.after
    return False
