"""The changes that one round of the search tries."""

from typing import Any

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.compaction import shift_left, shift_right
from railgui.solvers.timetable.search.cost import change_in_cost, unplaced_cost
from railgui.solvers.timetable.search.delaying import delay_leg, propagate_delays
from railgui.solvers.timetable.search.habits import (
    CLOSING_UP_MANY,
    CLOSING_UP_ONE,
    DISPLACING,
    OPTIONS,
    choose,
)
from railgui.solvers.timetable.search.journal import as_it_was
from railgui.solvers.timetable.search.layout import MOST_REMOVED, Arrays
from railgui.solvers.timetable.search.lines import blocker_of, least_run
from railgui.solvers.timetable.search.lists import move_ahead_of
from railgui.solvers.timetable.search.neighbours import choose_neighbours
from railgui.solvers.timetable.search.path import find_path_widening
from railgui.solvers.timetable.search.placing import insert_path, lift, time_path
from railgui.solvers.timetable.search.rng import below, coin, lateness, uniform
from railgui.solvers.timetable.search.worklist import enqueue, enqueue_blocked, enqueue_waiting

BLINK_RATE = 0.02  # of overlooking each gap in the traffic

# Fitted by random search on single- and double-track corridors; none is sensitive. First, how often:
_DISPLACING = 0.9  # a path may cut into the train behind; after closing up it must
_BLINKING = 0.12
_NARROWING = 0.3  # only part of the departure window is open
_WAITING_EARLY = 0.35
_LEAVING_LATER = 0.6
_UNPLACED_FIRST = 0.8  # a train that had no path returns before its neighbours
_TAKING_ALONG = 0.7  # a train that slides earlier takes one that it waits for
_FEW_REMOVED = 1.5  # the power that skews the number of removed trains
_LONGEST_DISPLACEMENT = 2000
_DEAREST_DISPLACEMENT = 2.5  # seconds of trip time for a second of it
_DEAREST_IN_A_HURRY = 9.0  # where trains are close to their deadlines
_PRAYER_NOISE = 450
_WIDEST_TOLERANCE = 900  # by which a label may be worse and still beat another, where trains can pass
_LATER_GAIN = 2600  # what compaction may still win back
_LONGEST_SLIDE_MINUTES = 38


@inner
def reinsert(arrays: Arrays, number: int, allowance: float) -> bool:
    """Take a train and some of its neighbours off, and put them back one by one."""
    calls, trains, state, seed, removed = (
        arrays.calls,
        arrays.trains,
        arrays.state[0],
        arrays.seed,
        arrays.removed,
    )
    count = choose_neighbours(arrays, number, 1 + int(uniform(seed) ** _FEW_REMOVED * MOST_REMOVED))
    closing_up, owed = choose(arrays, CLOSING_UP_ONE if count == 1 else CLOSING_UP_MANY) > 0, 0.0
    for slot in range(count):
        train = trains[removed[slot]]
        owed += _least_change_by_placing(arrays, train)
        if calls[train.first].placed:
            for index in range(train.first, train.last if closing_up else 0):
                enqueue_waiting(arrays, index)
            lift(arrays, removed[slot])
    shift_left(arrays, 0)
    displacing = closing_up or uniform(seed) < _DISPLACING
    reach = (choose(arrays, DISPLACING) + uniform(seed)) / OPTIONS if displacing else 0.0
    state.displacement = int(reach * _LONGEST_DISPLACEMENT)
    dearest = _DEAREST_IN_A_HURRY if arrays.setup[0].hurrying else _DEAREST_DISPLACEMENT
    state.displacement_price = uniform(seed) * dearest
    state.tolerance = int(_WIDEST_TOLERANCE * uniform(seed))
    state.prayer_noise = int(_PRAYER_NOISE * uniform(seed))
    state.blink_rate = BLINK_RATE if uniform(seed) < _BLINKING else 0.0
    for left in range(count, 0, -1):
        slot = below(seed, left)
        if (
            left == count
            and not as_it_was(arrays, trains[number].first).placed
            and uniform(seed) < _UNPLACED_FIRST
        ):
            slot = 0
        chosen, removed[slot] = removed[slot], removed[left - 1]
        spare = allowance + _LATER_GAIN - change_in_cost(arrays) - owed
        if spare < 0 or not _insert(arrays, chosen, spare / trains[chosen].weight):
            return False
        owed -= _least_change_by_placing(arrays, trains[chosen])
    if not closing_up:
        enqueue_changed(arrays)
    return True


@inlined
def _least_change_by_placing(arrays: Arrays, train: Any) -> float:
    trip = 0 if arrays.setup[0].repairing else train.alone
    return arrays.calls[train.first].weight * trip - unplaced_cost(train)


@inner
def _insert(arrays: Arrays, number: int, spare: float) -> bool:
    """Place a train if it has a path that loses no more than `spare`; false if the board is then broken."""
    calls, train, seed, state = arrays.calls, arrays.trains[number], arrays.seed, arrays.state[0]
    origin, old = calls[train.first], as_it_was(arrays, train.first)
    leave_from, leave_by = -NEVER, NEVER
    if uniform(seed) < _NARROWING:
        cut = origin.dep_min + below(seed, (origin.dep_max - origin.dep_min) // MINUTE + 1) * MINUTE
        leave_from, leave_by = (cut, NEVER) if coin(seed) else (-NEVER, cut)
    most = calls[train.last].arr_max - origin.dep_min
    if train.works:
        state.displacement = max(state.displacement, int(uniform(seed) * train.alone))
    elif not (arrays.setup[0].repairing or arrays.setup[0].hurrying):
        most = min(most, train.alone + int(min(spare, NEVER)))
    waited = max(0, as_it_was(arrays, train.last).arr - old.dep - train.alone)
    final = find_path_widening(arrays, number, train.alone, waited, most, leave_from, leave_by)
    if not final:
        return not train.works  # trains give way to a closure, so that they are the ones to explain
    time_path(arrays, number, final, lateness(seed), uniform(seed) < _WAITING_EARLY)
    return insert_path(arrays, number)


@inner
def move_crossing(arrays: Arrays, number: int) -> bool:
    """Let a train that waits for an opposing one go first, which shifts their crossing by a station."""
    calls, train = arrays.calls, arrays.trains[number]
    chosen, seen = 0, 0
    for index in range(train.first, train.last):
        other, _ = blocker_of(arrays, index)
        if other and calls[other].kind != calls[index].kind and calls[other].train != number:
            seen += 1
            chosen = index if uniform(arrays.seed) * seen < 1 else chosen
    if not chosen:
        return False
    other, shift = blocker_of(arrays, chosen)
    enqueue_waiting(arrays, chosen)
    move_ahead_of(arrays, chosen, other, shift)
    # The train runs on early before the other is held; the stations are checked after both.
    enqueue(arrays, chosen)
    shift_left(arrays, 0)
    enqueue(arrays, chosen)
    enqueue_blocked(arrays, chosen)
    enqueue_blocked(arrays, other)
    return propagate_delays(arrays)


@inner
def slide(arrays: Arrays, number: int) -> bool:
    """Move a train in time, taking along the trains that are tight against it."""
    calls, train, seed = arrays.calls, arrays.trains[number], arrays.seed
    step = MINUTE * (1 + int(uniform(seed) ** 2 * _LONGEST_SLIDE_MINUTES))
    if coin(seed):
        start = min(calls[train.first].dep + step, calls[train.first].dep_hi)
        return delay_leg(arrays, train.first, start, -NEVER) and propagate_delays(arrays)
    for index in range(train.first, train.last):
        enqueue(arrays, index)
        blocker, _ = blocker_of(arrays, index)
        if blocker and uniform(seed) < _TAKING_ALONG:
            ahead = arrays.trains[calls[blocker].train]
            for other in range(ahead.first, ahead.last):
                enqueue(arrays, other)
    shift_left(arrays, step)
    return True


@inner
def compact(arrays: Arrays) -> None:
    """Take needless waiting out of the trains that the round has moved, at their ends and at their starts."""
    _enqueue_waits(arrays, 0)
    shift_left(arrays, 0)
    if uniform(arrays.seed) < _LEAVING_LATER and not arrays.setup[0].hurrying:
        _enqueue_waits(arrays, 1)
        shift_right(arrays)
        # Every wait must end up where its cause is. Leaving them early costs a quarter more on single track.
        _enqueue_waits(arrays, 0)
        shift_left(arrays, 0)


@inner
def _enqueue_waits(arrays: Arrays, back: int) -> None:
    """Queue the leg after (or, one `back`, before) every wait of a moved call."""
    calls = arrays.calls
    for entry in range(arrays.state[0].edited - 1, -1, -1):
        old = arrays.journal[entry]
        call, index = calls[old.index], old.index
        if call.placed and call.line and (call.dep != old.dep or call.arr != old.arr):
            if call.origin and arrays.setup[0].hurrying:
                enqueue(arrays, index)
            if not call.origin and (call.dep > call.arr + call.stay or call.stands > call.always_stands):
                enqueue(arrays, index - back)
            if (
                calls[index + 1].arr > call.dep + least_run(call, calls[index + 1])
                or arrays.setup[0].repairing
            ):
                enqueue(arrays, index)


@inner
def enqueue_changed(arrays: Arrays) -> None:
    """Queue the legs that have moved or follow another than before, and those behind them."""
    for entry in range(arrays.state[0].relinked):
        old = arrays.relinks[entry]
        if arrays.calls[old.index].ahead != old.ahead:
            enqueue(arrays, old.index)
    for entry in range(arrays.state[0].edited - 1, -1, -1):
        old = arrays.journal[entry]
        call = arrays.calls[old.index]
        if call.dep != old.dep:
            enqueue(arrays, old.index)
            enqueue(arrays, call.behind)
