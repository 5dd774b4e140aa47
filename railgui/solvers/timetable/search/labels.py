"""Extending a label over one leg and into the next station, and keeping only those that nothing beats."""

from typing import Any

from railgui.solvers.compiled import inlined
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.layout import LABELS_PER_CALL, Arrays
from railgui.solvers.timetable.search.lines import fed_from
from railgui.solvers.timetable.search.rng import uniform

# The first labels are scratch: the room on the line, a run through it, and the candidate being judged.
ROOM, RUN, _CANDIDATE, FIRST_LABEL = range(4)
# What a call does about the next prayer. The last is for the rule of the first prayer room alone.
_NO_STOP, _PRAYER_STOP, _BEFORE_THE_WINDOW = range(3)
_DEAREST_RIVAL = 20.0  # times the train's own weight
_TRACK_CHANGE_PENALTY = 1


@inlined
def window_at(arrays: Arrays, prayer: int, station: int) -> Any:
    return arrays.prayers[prayer * arrays.setup[0].stations + station]


@inlined
def run_through_room(arrays: Arrays, index: int, parent: Any, stands: int, displaced: int) -> bool:
    """Work out RUN from ROOM, for a train that will stand at the far end or not; false if it does not fit.

    The upper limits of ROOM are what the leg `displaced`, and those behind it, leave free.
    """
    leg, call, state = arrays.calls[index], arrays.calls[index + 1], arrays.state[0]
    room, run = arrays.labels[ROOM], arrays.labels[RUN]
    run.run, run.stands = leg.run + room.extra + leg.starting * parent.stands + leg.braking * stands, stands
    run.arr_lo = max(room.arr_lo, room.dep_lo + run.run, call.arr_min)
    run.dep_lo = max(room.dep_lo, run.arr_lo - leg.slowest - room.extra)
    if run.dep_lo > room.last_entry or run.arr_lo > room.last_exit:
        return False
    run.displaced, run.penalty = max(0, run.dep_lo - room.dep_hi, run.arr_lo - room.arr_hi), parent.penalty
    if run.displaced:
        rival = arrays.calls[displaced if displaced else index]
        if run.displaced > state.displacement or (displaced and rival.dep + run.displaced > rival.dep_hi):
            return False
        ratio = min(arrays.trains[rival.train].weight / arrays.trains[leg.train].weight, _DEAREST_RIVAL)
        run.penalty += int(run.displaced * state.displacement_price * ratio * (0.5 + uniform(arrays.seed)))
    run.dep_hi = min(room.last_entry, room.dep_hi + run.displaced)
    run.arr_hi = min(room.last_exit, room.arr_hi + run.displaced, run.dep_hi + leg.slowest + room.extra)
    return True


@inlined
def arrive(arrays: Arrays, train: Any, index: int, slots: int, longest: int, begin: int, count: int) -> int:
    """Add labels for RUN: in each slot of the station, without and with a prayer stop. Returns their new count."""
    call, run, parent = arrays.calls[index], arrays.labels[RUN], arrays.labels[arrays.labels[ROOM].parent]
    arrive_by = run.arr_hi
    for prayer in range(parent.prayer, train.prayers_end if index == train.last else 0):
        arrive_by = min(arrive_by, window_at(arrays, prayer, call.station).arrive_by)
    last_way = _NO_STOP
    if parent.prayer < train.prayers_end and call.prayer_room and parent.may_stop:
        last_way = _BEFORE_THE_WINDOW if arrays.setup[0].first_room else _PRAYER_STOP
    for number in range(slots):
        slot, new = arrays.slots[number], arrays.labels[_CANDIDATE]
        for way in range(last_way + 1 if slot.arr_lo <= arrive_by and slot.arr_hi >= run.arr_lo else 0):
            new.arr_lo, new.arr_hi = max(run.arr_lo, slot.arr_lo), min(arrive_by, slot.arr_hi)
            new.prayer, new.penalty, new.stay = parent.prayer, run.penalty, call.dwell
            new.may_stop = parent.may_stop and (last_way != _BEFORE_THE_WINDOW or way != _NO_STOP)
            if _meets_prayer(arrays, train, call, slot, way) and _fits(arrays, train, index, slot, longest):
                count = _keep_unless_beaten(arrays, begin, count, arrays.state[0].tolerance * train.may_pass)
    return count


@inlined
def _meets_prayer(arrays: Arrays, train: Any, call: Any, slot: Any, way: int) -> bool:
    """Narrow the candidate to this way; false if it then misses the prayer, or is on a track that does not suit."""
    new, stands = arrays.labels[_CANDIDATE], arrays.labels[RUN].stands
    tracks = call.stand_tracks if stands else call.pass_tracks
    if new.prayer < train.prayers_end:
        window = window_at(arrays, new.prayer, call.station)
        if way == _PRAYER_STOP:
            tracks = call.pray_tracks if stands or not window.stop else 0
            new.arr_lo, new.arr_hi = max(new.arr_lo, window.opens), min(new.arr_hi, window.closes)
            new.stay, new.prayer = max(new.stay, window.stop), new.prayer + 1
            new.penalty += int(uniform(arrays.seed) * arrays.state[0].prayer_noise)
        elif new.arr_lo > window.ends:
            return False
        elif way == _BEFORE_THE_WINDOW:
            new.arr_hi = min(new.arr_hi, window.opens - arrays.setup[0].step)
    return tracks >> slot.track & 1 != 0


@inlined
def _fits(arrays: Arrays, train: Any, index: int, slot: Any, longest: int) -> bool:
    """Complete the candidate; false if the slot cannot take it, or its trip would be too long."""
    labels, call, state, repairing = (
        arrays.labels,
        arrays.calls[index],
        arrays.state[0],
        arrays.setup[0].repairing,
    )
    room, run, new = labels[ROOM], labels[RUN], labels[_CANDIDATE]
    parent, stands = labels[room.parent], run.stands
    leave_from, until = max(slot.dep_lo, fed_from(arrays, call)), min(slot.dep_hi, call.dep_max)
    arr_lo = new.arr_lo if stands else max(new.arr_lo, leave_from)
    displaced = max(0, arr_lo - slot.arr_free)
    arr_hi = min(new.arr_hi, until - new.stay, slot.arr_free + displaced)
    ready = max(arr_lo + new.stay, leave_from)
    if arr_lo > arr_hi or ready > until or displaced > state.displacement:
        return False
    new.penalty += int(max(0, displaced - run.displaced) * state.displacement_price)
    dep_hi = min(run.dep_hi, arr_hi - run.run)
    new.start = min(parent.start, dep_hi - parent.trip)
    new.trip = max(parent.trip + run.run + new.stay, ready - new.start)
    if new.trip + call.rest > min(train.max_trip, longest - (0 if repairing else new.penalty)):
        return False
    if repairing:
        new.penalty += (
            2 * max(0, arr_lo - call.arr_wanted, call.arr_wanted - arr_hi) // (train.last - train.first)
        )
        new.penalty += _TRACK_CHANGE_PENALTY * (slot.track != call.track_wanted)
    new.ready, new.until = ready, (until if stands else arr_hi) if call.line else NEVER
    new.parent, new.behind, new.behind_shift, new.extra = (
        room.parent,
        room.behind,
        room.behind_shift,
        room.extra,
    )
    new.dep_lo, new.dep_hi, new.arr_lo, new.arr_hi = run.dep_lo, dep_hi, arr_lo, arr_hi
    new.run, new.least, new.stands, new.track = run.run, parent.least + run.run + new.stay, stands, slot.track
    return True


@inlined
def _keep_unless_beaten(arrays: Arrays, begin: int, count: int, tolerance: int) -> int:
    labels, by_trip, index = arrays.labels, not (arrays.setup[0].repairing or arrays.setup[0].hurrying), begin
    new = labels[_CANDIDATE]
    while index < count:
        if _beats(labels[index], new, by_trip, tolerance):
            return count
        if _beats(new, labels[index], by_trip, tolerance):
            count -= 1
            labels[index] = labels[count]
        else:
            index += 1
    if count - begin == LABELS_PER_CALL:
        arrays.state[0].inexact = 1
        return count
    labels[count] = new
    return count + 1


@inlined
def _beats(one: Any, other: Any, by_trip: bool, tolerance: int) -> bool:
    """Without branches, which the processor would mostly guess wrong here."""
    freer = (one.ready <= other.ready) & (one.until + tolerance >= other.until) & (one.stands <= other.stands)
    freer &= 2 * one.prayer + one.may_stop >= 2 * other.prayer + other.may_stop
    if not by_trip:
        return freer & (one.penalty <= other.penalty)
    extra = one.penalty - other.penalty - tolerance
    trip = max(one.trip, other.ready - one.start)
    return freer & (trip + extra <= other.trip) & (one.start - extra >= other.start)
