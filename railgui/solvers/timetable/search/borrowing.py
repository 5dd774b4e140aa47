"""Taking trains over from a snapshot of another timetable of the same board. Both place the same trains."""

import math
from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.delaying import propagate_delays
from railgui.solvers.timetable.search.layout import ARRIVAL, DEPARTURE, TRACK, Arrays
from railgui.solvers.timetable.search.lines import earliest_behind, latest_ahead
from railgui.solvers.timetable.search.placing import lay, lift
from railgui.solvers.timetable.search.rng import uniform
from railgui.solvers.timetable.search.worklist import enqueue, enqueue_blocked

_MOST_BORROWED = 12  # on a busy single track the rivals' rivals are the whole timetable
_WIDEST_OVERLAP = 1500  # seconds of conflict that are left to a delay


@inner
def borrow(arrays: Arrays, other: Any, number: int) -> bool:
    """A train, with the rivals that are in its way and theirs; false if the board is then broken."""
    overlap = int(_WIDEST_OVERLAP * uniform(arrays.seed) ** 2)
    count, laid = take_off(arrays, other, number, 0), 0
    while laid < count <= _MOST_BORROWED:
        train = arrays.trains[arrays.removed[laid]]
        lay(arrays, arrays.removed[laid], False)
        laid += 1
        for index in range(train.first, train.last):
            rival = _in_the_way(arrays, index, overlap)
            while rival and runs_otherwise(arrays, other, arrays.calls[rival].train):
                count = take_off(arrays, other, arrays.calls[rival].train, count)
                rival = _in_the_way(arrays, index, overlap)
    return laid == count and make_room(arrays, count)


@inner
def take_off(arrays: Arrays, other: Any, number: int, count: int) -> int:
    """Lift a train, give it the snapshot's times, and add it to the `count` in `removed`."""
    train = arrays.trains[number]
    lift(arrays, number)
    for index in range(train.first, train.last + 1):
        call, row = arrays.calls[index], other[index]
        call.arr, call.dep, call.track = row[ARRIVAL], row[DEPARTURE], row[TRACK]
    arrays.removed[count] = number
    return count + 1


@inner
def make_room(arrays: Arrays, count: int) -> bool:
    """Delay whoever must wait, once the `removed` have been laid by time among trains that they have not met."""
    for slot in range(count):
        train = arrays.trains[arrays.removed[slot]]
        for index in range(train.first, train.last):
            enqueue(arrays, index)
            enqueue_blocked(arrays, index)
    return propagate_delays(arrays, math.inf)


@inner
def runs_otherwise(arrays: Arrays, other: Any, number: int) -> bool:
    index, last = arrays.trains[number].first, arrays.trains[number].last
    while index <= last and not differs(arrays.calls[index], other[index]):
        index += 1
    return index <= last


@inlined
def differs(call: Any, row: Any) -> bool:
    return call.arr != row[ARRIVAL] or call.dep != row[DEPARTURE] or call.track != row[TRACK]


@inner
def _in_the_way(arrays: Arrays, index: int, overlap: int) -> int:
    """A leg that is too close to this one by more than `overlap`, or 0."""
    leg, arrival = arrays.calls[index], arrays.calls[index + 1].arr
    enters, leaves, ahead, _ = earliest_behind(arrays, leg, leg.shared_days, leg.ahead, leg.ahead_shift)
    if max(enters - leg.dep, leaves - arrival) > overlap:
        return ahead
    enters, leaves, behind = latest_ahead(arrays, leg, leg.shared_days, leg.behind, leg.behind_shift)
    return behind if max(leg.dep - enters, arrival - leaves) > overlap else 0
