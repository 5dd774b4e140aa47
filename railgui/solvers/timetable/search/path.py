"""The best path of one train through the free intervals that the others leave, exact to the second.

Labels are extended call by call. With a `displacement`, a path may also cut into the train behind it, at a
price; `propagate_delays` then makes the room.
"""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.pointers import scratch
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.journal import as_it_was
from railgui.solvers.timetable.search.labels import PRICE_UNIT, arrive, run_through_room, window_at
from railgui.solvers.timetable.search.layout import LABELS_PER_CALL, Arrays
from railgui.solvers.timetable.search.lines import earliest_behind, fed_from, feeds_by, latest_ahead
from railgui.solvers.timetable.search.lists import Place, line_place
from railgui.solvers.timetable.search.rng import uniform
from railgui.solvers.timetable.search.slots import free_slots

_FIRST_LABEL = 1  # 0 means none
_DEAREST_RIVAL = 20.0  # times the train's own weight
_TIE_BREAK = 0.5  # less than a second, drawn for each arrival
_USUAL_WAIT, _WAIT_GROWTH = 5400, 4


@inlined
def find_path_widening(
    arrays: Arrays, number: int, free: int, waited: int, longest: int, leave_from: int, leave_by: int
) -> int:
    """`find_path` with a little more waiting than `waited` on top of the `free` trip, then with ever more.

    Long waits are rare and slow to search, so they are tried only when nothing shorter exists.
    """
    wait = waited + _USUAL_WAIT
    while True:
        final = find_path(arrays, number, min(longest, free + wait), leave_from, leave_by)
        if final or free + wait >= longest:
            return final
        wait *= _WAIT_GROWTH


@inner
def find_path(arrays: Arrays, number: int, longest: int, leave_from: int, leave_by: int) -> int:
    """The label of the best arrival whose trip and penalties stay within `longest`, or 0."""
    labels, setup, train = arrays.labels, arrays.setup[0], arrays.trains[number]
    longest -= longest % setup.step
    begin, end = _FIRST_LABEL, _origin_labels(arrays, train, leave_from, leave_by)
    for index in range(train.first, train.last):
        if begin < end:
            limit = longest - _waits_to_come(arrays, train, index + 1)
            begin, end = end, _extend_labels(arrays, train, index, limit, begin, end)
    best, least = 0, 2.0 * NEVER
    for final in range(begin, end):
        time = 0 if setup.repairing else labels[final].arr_lo if setup.hurrying else labels[final].trip
        cost = labels[final].penalty + time + _TIE_BREAK * uniform(arrays.seed)
        if cost < least:
            best, least = final, cost
    return best


@inlined
def _waits_to_come(arrays: Arrays, train: Any, index: int) -> int:
    """A guess from the train's old path, in whole steps. It spares the labels that already lose too much."""
    share = arrays.state[0].waits_again
    waits = as_it_was(arrays, train.last).arr - as_it_was(arrays, index).dep - arrays.calls[index].rest
    return int(share * waits / arrays.setup[0].step) * arrays.setup[0].step


@inner
def _origin_labels(arrays: Arrays, train: Any, leave_from: int, leave_by: int) -> int:
    """One label for each number of prayers that the departure can be late enough to be exempt from."""
    origin, step = arrays.calls[train.first], arrays.setup[0].step
    ready = max(origin.dep_min, leave_from + -leave_from % step, fed_from(arrays, origin))
    until, count = min(origin.dep_max, leave_by - leave_by % step), _FIRST_LABEL
    for prayer in range(train.prayers, train.prayers_end + 1):
        exempt = window_at(arrays, prayer, origin.station).leave_from if prayer < train.prayers_end else NEVER
        if ready < exempt and ready <= until and count < LABELS_PER_CALL:
            label = arrays.labels[count]
            label.ready, label.until, label.start, label.prayer = ready, until, until, prayer
            label.trip = label.least = label.penalty = label.parent = label.track = 0
            label.may_stop = label.stands = 1
            count += 1
        ready = max(ready, exempt)
    return count


@inlined
def _extend_labels(arrays: Arrays, train: Any, index: int, longest: int, begin: int, end: int) -> int:
    """Labels for the next call follow those from `begin` to `end`. Returns where they end."""
    calls, labels, setup, displacement = (
        arrays.calls,
        arrays.labels,
        arrays.setup[0],
        arrays.state[0].displacement,
    )
    leg, call, soonest, latest, last_slot, count = calls[index], calls[index + 1], NEVER, -NEVER, -NEVER, end
    for parent in range(begin, end):
        soonest, latest = min(soonest, labels[parent].ready), max(latest, labels[parent].start)
    slots = free_slots(arrays, index + 1, soonest + leg.run, latest + longest - call.rest)
    for number in range(slots):
        last_slot = max(last_slot, arrays.slots[number].arr_lo)
    arrays.state[0].work += _work_of_extending(end - begin)
    last_entry = -NEVER
    for parent in range(begin, end):
        label = labels[parent]
        spent = 0 if setup.repairing else label.penalty
        label.last_entry = min(label.until, leg.dep_max, label.start + longest - spent - leg.rest)
        label.last_entry -= label.last_entry % setup.step if setup.step > 1 else 0
        label.ample = _worth_waiting_until(
            arrays, train, index, label, last_slot, label.last_entry + leg.slowest
        )
        last_entry = max(last_entry, label.last_entry)
    ahead, ahead_shift, behind, behind_shift = line_place(
        calls, leg.line, soonest - displacement, setup.period
    )
    while not ahead or calls[ahead].dep + ahead_shift <= last_entry:
        overlooked = arrays.state[0].blink_rate and uniform(arrays.seed) < arrays.state[0].blink_rate
        for opening in range(leg.openings, 0 if overlooked else leg.openings_end):
            place = ahead, ahead_shift, behind, behind_shift
            count, last_entry = _try_place(
                arrays, train, index, place, opening, slots, longest, begin, end, count
            )
        if not behind:
            break
        ahead, ahead_shift = behind, behind_shift
        behind, behind_shift = calls[ahead].behind, ahead_shift + calls[ahead].behind_shift
    return count


@inlined
def _work_of_extending(labels: int) -> int:
    return 3 + labels + labels * labels // 8


@inlined
def _try_place(
    arrays: Arrays, train: Any, index: int, place: Place, number: int,
    slots: int, longest: int, begin: int, end: int, count: int,
) -> tuple[int, int]:  # fmt: skip
    """Extend each label between two trains and through one opening, to a pass and to a stand.

    Returns the count of labels, and the latest entry that is still of use to any of them.
    """
    leg, call, opening = arrays.calls[index], arrays.calls[index + 1], arrays.openings[number]
    room, run, last_entry = scratch(arrays.labels), scratch(arrays.labels), -NEVER
    ahead, ahead_shift, room.behind, room.behind_shift = place
    shared = leg.days if leg.orders_line else opening.shared_days
    enters, room.arr_lo, _, _ = earliest_behind(arrays, leg, shared, ahead, ahead_shift)
    room.dep_hi, leaves, displaced = latest_ahead(arrays, leg, shared, room.behind, room.behind_shift)
    room.arr_hi, room.extra = min(leaves, feeds_by(arrays, call)), opening.extra
    room.last_exit = min(call.arr_max, opening.arrive_by)
    room.displaced, room.price = _terms_of_displacing(
        arrays, train, displaced if leaves == room.arr_hi else 0
    )
    enters, too_late = max(enters, leg.dep_min, opening.leave_from), room.arr_hi + room.displaced - leg.run
    for parent in range(begin, end):
        label = arrays.labels[parent]
        room.parent, room.dep_lo = parent, max(enters, label.ready)
        room.last_entry = min(label.last_entry, opening.leave_by)
        for stands in range(call.always_stands, 2 if room.dep_lo <= min(room.last_entry, too_late) else 0):
            run.stands = stands
            if run_through_room(arrays, index, room, run):
                count = arrive(arrays, train, index + 1, room, run, slots, longest, end, count)
                if (
                    run.penalty == label.penalty
                    and run.dep_hi - label.trip >= label.start
                    and run.arr_hi >= label.ample
                ):
                    label.last_entry = -NEVER
        last_entry = max(last_entry, label.last_entry)
    return count, last_entry


@inlined
def _terms_of_displacing(arrays: Arrays, train: Any, index: int) -> tuple[int, int]:
    """How far a path may cut into this leg or, with 0, into a connection; and at what price."""
    state, rival = arrays.state[0], arrays.calls[index]
    most, price = state.displacement, PRICE_UNIT * state.displacement_price * (0.5 + uniform(arrays.seed))
    if index:
        most = max(0, min(most, rival.dep_hi - rival.dep))
        price *= min(arrays.trains[rival.train].weight / train.weight, _DEAREST_RIVAL)
    return most, int(price)


@inlined
def _worth_waiting_until(
    arrays: Arrays, train: Any, index: int, label: Any, last_slot: int, latest: int
) -> int:
    """Once a path can arrive this late at no price, later gaps in the traffic offer nothing better.

    They always may if waiting here can save a stand further on, or lead to another opening.
    """
    leg, call = arrays.calls[index], arrays.calls[index + 1]
    if train.may_pass or leg.openings_end - leg.openings > 1:
        return 2 * NEVER
    if arrays.setup[0].repairing:
        return max(last_slot, call.arr_wanted, latest if call.prayer_room else 0)
    if call.prayer_room and label.prayer < train.prayers_end:
        opens = window_at(arrays, label.prayer, call.station).opens
        if opens <= latest:
            return max(last_slot, opens)
    return last_slot
