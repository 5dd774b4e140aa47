"""The arcs between trains that some times have chosen: the order on each resource, and at each station.

A timetable that repeats is written out for one cycle, whose last holds come before its first.
"""

from typing import NamedTuple

import numpy as np

from railgui.domain.clock import DAY
from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.arcs import ArcKind, Integers, block
from railgui.solvers.rulebook.model import Model, Resource, StationTracks

_NO_ARCS = np.zeros((0, 4), np.int64)


class _Sequence(NamedTuple):
    """Holds in order, each on one of its days."""

    members: Integers  # indices into the holds that were given
    offset: Integers  # what turns the timetable's times into that day's


def order_arcs(
    model: Model, resource: Resource, times: Integers, look_back: int = 0, days: Integers | None = None
) -> Integers:
    """Each hold after the last of each kind, which implies the rest. With `look_back`, after that many instead."""
    first = resource.holds + (resource.ordered_by == gaps.EXIT)
    days = model.days[resource.holds // 2] if days is None else days
    index, offset = _in_order(model, times[first], times[resource.holds + 1], days)
    count = len(index)
    if model.book.cycle.repeats:
        index, offset = np.tile(index, 2), np.concatenate((offset - model.book.cycle.seconds, offset))
    holds, kinds, table = resource.holds[index], resource.kinds[index], resource.table
    movement, everyone = model.movement[holds // 2], np.arange(len(index))
    second = everyone[len(index) - count :]

    def same_run(one: Integers, other: Integers) -> Integers:
        return (one >= 0) & (movement[one] == movement[other]) & (offset[one] == offset[other])

    earlier = [np.maximum(second - back, -1) for back in range(1, look_back + 1)]
    earlier = [np.where(same_run(before, second), -1, before) for before in earlier]
    for kind in () if look_back else np.unique(kinds):
        last = np.append(-1, np.maximum.accumulate(np.where(kinds == kind, everyone, -1)))
        before = last[second]
        while (own := same_run(before, second)).any():
            before = np.where(own, last[before], before)
        earlier.append(
            np.where(_implied(table, kinds, before, second) & ~same_run(second - 1, second), -1, before)
        )
    one, other = np.concatenate(earlier or [second[:0]]), np.tile(second, len(earlier))
    one, other = one[one >= 0], other[one >= 0]
    gap, shift = table[kinds[one], kinds[other]], offset[one] - offset[other]
    arcs = [
        block(holds[one] + tail, holds[other] + head, gap[:, field] + shift, gap[:, gaps.CAUSE])[
            gap[:, field] >= 0
        ]
        for field, tail, head in ((gaps.ENTRY, 0, 0), (gaps.EXIT, 1, 1), (gaps.CLEAR, 1, 0))
    ]
    return _distinct(model, np.concatenate(arcs))


def station_arcs(model: Model, station: StationTracks, times: Integers, tracks: Integers) -> Integers:
    """Named tracks are kept; otherwise each train takes the track that has been free longest."""
    if not station.named:
        return _in_turn(model, station, station.stays, times)
    on = tracks[station.stays // 2]
    groups = (station.stays[on == number] for number in range(station.named))
    return np.concatenate(
        [_NO_ARCS, *(_in_turn(model, station, stays, times) for stays in groups if len(stays))]
    )


def _in_turn(model: Model, station: StationTracks, stays: Integers, times: Integers) -> Integers:
    """With n tracks, the k-th train to arrive needs the (k − n)-th to leave to have gone."""
    cycle, days = model.book.cycle, model.days[stays // 2]
    arriving = _in_order(model, times[stays], times[stays + 1], days)
    leaving = _in_order(model, times[stays + 1], times[stays], days)
    count = len(arriving.members)
    if not count:
        return _NO_ARCS
    # Trains that are still there from the cycle before leave first.
    present = int((arriving.offset.sum() - leaving.offset.sum()) // cycle.seconds)
    laps, turn = np.divmod(np.arange(count) - station.capacity + present, count)
    tail, head = stays[leaving.members[turn]] + 1, stays[arriving.members]
    shift = leaving.offset[turn] + laps * cycle.seconds - arriving.offset
    kept = (model.movement[tail // 2] != model.movement[head // 2]) | (shift != 0)
    kept &= cycle.repeats | (laps == 0)
    return _distinct(model, block(tail, head, station.reuse + shift, ArcKind.STATION)[kept])


def _in_order(model: Model, time: Integers, then: Integers, days: Integers) -> _Sequence:
    cycle = model.book.cycle
    if not cycle.repeats:
        index = np.flatnonzero(days)
        return _Sequence(index[np.lexsort((then[index], time[index]))], np.zeros(len(index), np.int64))
    index, day = np.nonzero(days[:, None] >> np.arange(cycle.length) & 1)
    offset = (time[index] + day * DAY) % cycle.seconds - time[index]
    order = np.lexsort((then[index] + offset, time[index] + offset))
    return _Sequence(index[order], offset[order])


def _implied(table: Integers, kinds: Integers, before: Integers, second: Integers) -> Integers:
    """Where the hold in between is clear of the one, and then asks at least as much of the other."""
    between = second - 1
    wanted = table[kinds[before], kinds[second], : gaps.CAUSE].max(axis=1, initial=gaps.NO_GAP)
    cleared = table[kinds[before], kinds[between], gaps.CLEAR] >= 0
    return (before < between) & cleared & (table[kinds[between], kinds[second], gaps.CLEAR] >= wanted)


def _distinct(model: Model, arcs: Integers) -> Integers:
    return np.unique(arcs, axis=0) if model.book.cycle.length > 1 else arcs
