"""The best path of one train through the free intervals that the others leave, exact to the second.

Labels are extended call by call. With `knobs.push` a path may also cut into the train behind it, at a
price; `retime.push_later` then makes the room.
"""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.chance import uniform
from railgui.solvers.timetable.search.layout import LABELS_PER_CALL, NEVER, Arrays
from railgui.solvers.timetable.search.lists import earliest_behind, latest_ahead, track_gap
from railgui.solvers.timetable.search.yards import free_slots

# Labels 0 and 1 are scratch: a leg before its station is chosen, and the candidate being judged.
_LEG, _CANDIDATE, _FIRST = 0, 1, 2


@inner
def find_path(arrays: Arrays, number: int, longest: int, leave_from: int, leave_by: int) -> int:
    """The label of the best arrival whose trip and penalties stay within `longest`, or 0."""
    calls, labels, knobs, train = arrays.calls, arrays.labels, arrays.knobs[0], arrays.trains[number]
    begin, end = _FIRST, _origin_labels(arrays, train, leave_from, leave_by)
    for index in range(train.first, train.last):
        leg, call = calls[index], calls[index + 1]
        soonest, latest = NEVER, -NEVER
        for parent in range(begin, end):
            soonest, latest = min(soonest, labels[parent].ready), max(latest, labels[parent].start)
        slots = free_slots(
            calls, call, soonest + leg.run, latest + longest - call.rest, knobs.keep_order, arrays.slots
        )
        first_ahead, first_behind = track_gap(calls, leg.track, soonest - knobs.push)
        last_slot = arrays.slots[slots - 1].arr_lo
        count = end
        for parent in range(begin, end):
            label = labels[parent]
            spent = 0 if knobs.repairing else label.penalty
            last_entry = min(label.until, leg.dep_max, label.start + longest - spent - leg.rest)
            ahead, behind = first_ahead, first_behind
            worth_waiting = _worth_waiting_until(
                arrays, train, call, label, last_slot, last_entry + leg.slowest
            )
            while not ahead or calls[ahead].dep <= last_entry:
                if not behind or calls[behind].dep + knobs.push >= label.ready:
                    for closure in range(leg.closures, leg.closures_end + 1):
                        if _cross(arrays, index, parent, ahead, behind, closure, last_entry):
                            count = _arrive(arrays, train, index + 1, slots, longest, end, count)
                            crossing = labels[_LEG]
                            if (
                                crossing.penalty == label.penalty
                                and crossing.arr_hi >= worth_waiting
                                and crossing.dep_hi - label.trip >= label.start
                                and (
                                    closure == leg.closures_end
                                    or crossing.arr_hi - leg.run - label.trip >= label.start
                                )
                            ):
                                behind = 0
                                break
                if not behind:
                    break
                ahead, behind = behind, calls[behind].behind
        if count == end:
            return 0
        begin, end = end, count
    best, least = 0, 2.0 * NEVER
    for final in range(begin, end):
        cost = (
            labels[final].penalty + (0 if knobs.repairing else labels[final].trip) + uniform(arrays.seed) / 2
        )
        if cost < least:
            best, least = final, cost
    return best


@inlined
def _worth_waiting_until(
    arrays: Arrays, train: Any, call: Any, label: Any, last_slot: int, latest: int
) -> int:
    """Once a path can arrive this late at no price, later gaps in the traffic offer nothing better."""
    if arrays.knobs[0].repairing:
        return max(last_slot, call.arr_wanted, latest if call.prayer_stop >= 0 else 0)
    if call.prayer_stop >= 0 and label.state // 2 < train.prayers_end:
        opens = arrays.windows[label.state // 2, call.station].opens
        if opens <= latest:
            return max(last_slot, opens)
    return last_slot


@inner
def _origin_labels(arrays: Arrays, train: Any, leave_from: int, leave_by: int) -> int:
    """One label for each number of prayers that the departure can be late enough to be exempt from."""
    origin = arrays.calls[train.first]
    ready, until = max(origin.dep_min, leave_from), min(origin.dep_max, leave_by)
    count = _FIRST
    for prayer in range(train.prayers, train.prayers_end + 1):
        exempt = arrays.windows[prayer, origin.station].leave_from if prayer < train.prayers_end else NEVER
        if ready < exempt and ready <= until and count < LABELS_PER_CALL:
            label = arrays.labels[count]
            label.ready, label.until, label.start, label.state = ready, until, until, 2 * prayer + 1
            label.trip = label.least = label.penalty = label.parent = 0
            count += 1
        ready = max(ready, exempt)
    return count


@inlined
def _cross(
    arrays: Arrays, index: int, parent: int, ahead: int, behind: int, closure: int, last_entry: int
) -> bool:
    """Work out the leg between two trains and before this closure; false if it does not fit."""
    calls, knobs, label = arrays.calls, arrays.knobs[0], arrays.labels[parent]
    leg, call = calls[index], calls[index + 1]
    dep_lo, arr_lo = earliest_behind(calls, leg, ahead)
    dep_lo, arr_hi = max(dep_lo, label.ready, leg.dep_min), call.arr_max
    if closure > leg.closures:
        dep_lo = max(dep_lo, arrays.closures[closure - 1].ends)
    if closure < leg.closures_end:
        arr_hi = min(arr_hi, arrays.closures[closure].begins)
    arr_lo = max(arr_lo, dep_lo + leg.run, call.arr_min)
    dep_lo = max(dep_lo, arr_lo - leg.slowest)
    if dep_lo > last_entry or arr_lo > arr_hi:
        return False
    dep_limit, arr_limit = latest_ahead(calls, leg, behind)
    pushed = max(0, dep_lo - dep_limit, arr_lo - arr_limit)
    penalty = label.penalty
    if pushed:
        other = calls[behind]
        if pushed > knobs.push or other.dep + pushed > other.dep_hi:
            return False
        price = knobs.push_price * min(other.weight / leg.weight, 20.0)
        penalty += int(pushed * price * (0.5 + uniform(arrays.seed)))
    if knobs.blink and uniform(arrays.seed) < knobs.blink:
        return False
    crossing = arrays.labels[_LEG]
    crossing.parent, crossing.ahead, crossing.behind, crossing.penalty = parent, ahead, behind, penalty
    crossing.dep_lo, crossing.dep_hi = dep_lo, min(last_entry, dep_limit + pushed)
    crossing.arr_lo, crossing.arr_hi = arr_lo, min(arr_hi, arr_limit + pushed, crossing.dep_hi + leg.slowest)
    return True


@inlined
def _arrive(arrays: Arrays, train: Any, index: int, slots: int, longest: int, begin: int, count: int) -> int:
    """Add labels for the crossing just worked out: in each slot, without and with a prayer stop."""
    labels, knobs, call = arrays.labels, arrays.knobs[0], arrays.calls[index]
    crossing, new = labels[_LEG], labels[_CANDIDATE]
    parent, leg = labels[crossing.parent], arrays.calls[index - 1]
    prayer = parent.state // 2
    pending = prayer < train.prayers_end
    window = arrays.windows[prayer if pending else 0, call.station]
    may_pray = pending and call.prayer_stop >= 0 and parent.state % 2 == 1
    arrive_by = crossing.arr_hi
    if index == train.last:
        for later in range(prayer, train.prayers_end):
            arrive_by = min(arrive_by, arrays.windows[later, call.station].arrive_by)
    for number in range(slots):
        slot = arrays.slots[number]
        if slot.arr_lo > arrive_by:
            break
        for option in range(1 + may_pray * (1 + knobs.first_room)):
            arr_lo, arr_hi = max(crossing.arr_lo, slot.arr_lo), min(arrive_by, slot.arr_hi)
            stay, state, penalty = call.dwell, parent.state, crossing.penalty
            if option == 1:
                arr_lo, arr_hi = max(arr_lo, window.opens), min(arr_hi, window.closes)
                stay, state = max(stay, call.prayer_stop), state + 2
                penalty += int(uniform(arrays.seed) * knobs.noise)
            elif option == 2:
                arr_hi = min(arr_hi, window.opens - 1)
            elif may_pray and knobs.first_room:
                state -= 1
            until = min(slot.dep_hi, call.dep_max)
            arr_hi, ready = min(arr_hi, until - stay), max(arr_lo + stay, slot.dep_lo)
            if arr_lo > arr_hi or ready > until or (pending and option != 1 and arr_lo > window.ends):
                continue
            dep_hi = min(crossing.dep_hi, arr_hi - leg.run)
            start = min(parent.start, dep_hi - parent.trip)
            trip = max(parent.trip + leg.run + stay, ready - start)
            if trip + call.rest > min(train.max_trip, longest - (0 if knobs.repairing else penalty)):
                continue
            if knobs.repairing:
                penalty += (
                    2
                    * max(0, arr_lo - call.arr_wanted, call.arr_wanted - arr_hi)
                    // (train.last - train.first)
                )
            new.ready, new.until, new.trip, new.start, new.penalty, new.state = (
                ready,
                until,
                trip,
                start,
                penalty,
                state,
            )
            new.slot, new.parent, new.ahead, new.behind = (
                number,
                crossing.parent,
                crossing.ahead,
                crossing.behind,
            )
            new.dep_lo, new.dep_hi, new.arr_lo, new.arr_hi = crossing.dep_lo, dep_hi, arr_lo, arr_hi
            new.stay, new.least = stay, parent.least + leg.run + stay
            count = _keep_unless_beaten(labels, knobs, begin, count)
    return count


@inlined
def _keep_unless_beaten(labels: Any, knobs: Any, begin: int, count: int) -> int:
    new = labels[_CANDIDATE]
    index = begin
    while index < count:
        if labels[index].slot == new.slot:
            if _beats(labels[index], new, knobs.repairing):
                return count
            if _beats(new, labels[index], knobs.repairing):
                count -= 1
                labels[index] = labels[count]
                continue
        index += 1
    if count - begin == LABELS_PER_CALL:
        knobs.crowded = 1
        return count
    labels[count] = new
    return count + 1


@inlined
def _beats(one: Any, other: Any, repairing: int) -> bool:
    if one.ready > other.ready or one.state < other.state:
        return False
    if repairing:
        return one.penalty <= other.penalty
    extra = one.penalty - other.penalty
    return max(one.trip, other.ready - one.start) + extra <= other.trip and one.start - extra >= other.start
