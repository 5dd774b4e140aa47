"""Extending a label over one leg and into the next station, and keeping only those that nothing beats."""

from typing import Any

from railgui.solvers.compiled import inlined
from railgui.solvers.pointers import nowhere_greater, scratch
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.layout import LABELS_PER_CALL, Arrays
from railgui.solvers.timetable.search.lines import fed_from
from railgui.solvers.timetable.search.rng import uniform

# What a call does about the next prayer. The last is for the rule of the first prayer room alone.
_NO_STOP, _PRAYER_STOP, _BEFORE_THE_WINDOW = range(3)
PRICE_UNIT = 256  # a price of one second of trip for a second of displacement
_TRACK_CHANGE_PENALTY = 1


@inlined
def window_at(arrays: Arrays, prayer: int, station: int) -> Any:
    return arrays.prayers[prayer * arrays.setup[0].stations + station]


@inlined
def run_through_room(arrays: Arrays, index: int, room: Any, run: Any) -> bool:
    """Work out a run that `stands` at the far end or not; false if it does not fit.

    The upper limits of the room on the line are what the trains behind leave free. They can be `displaced` by so much.
    """
    leg, call, parent = arrays.calls[index], arrays.calls[index + 1], arrays.labels[room.parent]
    run.run = leg.run + room.extra + leg.starting * parent.stands + leg.braking * run.stands
    run.arr_lo = max(room.arr_lo, room.dep_lo + run.run, call.arr_min)
    run.dep_lo = max(room.dep_lo, run.arr_lo - leg.slowest - room.extra)
    run.displaced = max(0, run.dep_lo - room.dep_hi, run.arr_lo - room.arr_hi)
    if run.dep_lo > room.last_entry or run.arr_lo > room.last_exit or run.displaced > room.displaced:
        return False
    run.penalty = parent.penalty + run.displaced * room.price // PRICE_UNIT
    run.dep_hi = min(room.last_entry, room.dep_hi + run.displaced)
    run.arr_hi = min(room.last_exit, room.arr_hi + run.displaced, run.dep_hi + leg.slowest + room.extra)
    return True


@inlined
def arrive(
    arrays: Arrays, train: Any, index: int, room: Any, run: Any,
    slots: int, longest: int, begin: int, count: int,
) -> int:  # fmt: skip
    """Add labels for a run: in each slot of the station, without and with a prayer stop. Returns their new count."""
    call, parent, new = arrays.calls[index], arrays.labels[room.parent], scratch(arrays.labels)
    arrive_by, tolerance = run.arr_hi, arrays.state[0].tolerance * train.may_pass
    for prayer in range(parent.prayer, train.prayers_end if index == train.last else 0):
        arrive_by = min(arrive_by, window_at(arrays, prayer, call.station).arrive_by)
    last_way = _NO_STOP
    if parent.prayer < train.prayers_end and call.prayer_room and parent.may_stop:
        last_way = _BEFORE_THE_WINDOW if arrays.setup[0].first_room else _PRAYER_STOP
    for number in range(slots):
        slot = arrays.slots[number]
        for way in range(last_way + 1 if slot.arr_lo <= arrive_by and slot.arr_hi >= run.arr_lo else 0):
            new.arr_lo, new.arr_hi = max(run.arr_lo, slot.arr_lo), min(arrive_by, slot.arr_hi)
            new.prayer, new.penalty, new.stay, new.stands = parent.prayer, run.penalty, call.dwell, run.stands
            new.may_stop = parent.may_stop and (last_way != _BEFORE_THE_WINDOW or way != _NO_STOP)
            suits = _meets_prayer(arrays, train, call, slot, way, new)
            if suits and _fits(arrays, train, call, slot, longest, room, run, new):
                count = _keep_unless_beaten(arrays, new, begin, count, tolerance)
    return count


@inlined
def _meets_prayer(arrays: Arrays, train: Any, call: Any, slot: Any, way: int, new: Any) -> bool:
    """Narrow the candidate to this way; false if it then misses the prayer, or is on a track that does not suit."""
    tracks = call.stand_tracks if new.stands else call.pass_tracks
    if new.prayer < train.prayers_end:
        window = window_at(arrays, new.prayer, call.station)
        if way == _PRAYER_STOP:
            tracks = call.pray_tracks if new.stands or not window.stop else 0
            new.arr_lo, new.arr_hi = max(new.arr_lo, window.opens), min(new.arr_hi, window.closes)
            new.stay, new.prayer = max(new.stay, window.stop), new.prayer + 1
            new.penalty += int(uniform(arrays.seed) * arrays.state[0].prayer_noise)
        elif new.arr_lo > window.ends:
            return False
        elif way == _BEFORE_THE_WINDOW:
            new.arr_hi = min(new.arr_hi, window.opens - arrays.setup[0].step)
    return tracks >> slot.track & 1 != 0


@inlined
def _fits(
    arrays: Arrays, train: Any, call: Any, slot: Any, longest: int, room: Any, run: Any, new: Any
) -> bool:
    """Complete the candidate; false if the slot cannot take it, or its trip would be too long."""
    state, repairing = arrays.state[0], arrays.setup[0].repairing
    parent, stands = arrays.labels[room.parent], run.stands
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
    new.run, new.least, new.track = run.run, parent.least + run.run + new.stay, slot.track
    return True


@inlined
def _keep_unless_beaten(arrays: Arrays, new: Any, begin: int, count: int, tolerance: int) -> int:
    """All are compared before any is dropped: the processor would mostly guess wrong where to stop."""
    labels, ranks, beaten, beats = arrays.labels, arrays.ranks, False, False
    own, worse, better = scratch(ranks), scratch(ranks), scratch(ranks)
    _rank(arrays, new, 0, own)
    _rank(arrays, new, tolerance, worse)
    _rank(arrays, new, -tolerance, better)
    for at in range(count - begin):
        beaten |= nowhere_greater(ranks[at], worse)
        beats |= nowhere_greater(better, ranks[at])
    if beaten:
        return count
    for at in range(count - begin - 1 if beats else -1, -1, -1):
        if nowhere_greater(better, ranks[at]):
            count -= 1
            labels[begin + at], ranks[at] = labels[count], ranks[count - begin]
    if count - begin == LABELS_PER_CALL:
        arrays.state[0].inexact = 1
        return count
    labels[count], ranks[count - begin] = new, own
    return count + 1


@inlined
def _rank(arrays: Arrays, label: Any, handicap: int, rank: Any) -> None:
    by_trip = not (arrays.setup[0].repairing or arrays.setup[0].hurrying)
    rank.ready, rank.minus_until, rank.stands = label.ready, handicap - label.until, label.stands
    rank.minus_prayers, rank.padding, rank.more_padding = -2 * label.prayer - label.may_stop, 0, 0
    rank.cost = label.penalty + by_trip * (handicap + label.trip)
    rank.cost_minus_start = label.penalty + by_trip * (handicap - label.start)
