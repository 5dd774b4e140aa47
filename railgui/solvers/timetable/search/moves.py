"""The changes that one round of the search tries."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.chance import below, uniform
from railgui.solvers.timetable.search.cost import change_in_cost
from railgui.solvers.timetable.search.layout import MOST_REMOVED, NEVER, UNPLACED_COST, Arrays
from railgui.solvers.timetable.search.lists import link_leg, unlink_leg
from railgui.solvers.timetable.search.neighbours import choose_neighbours, is_tight
from railgui.solvers.timetable.search.path import find_path
from railgui.solvers.timetable.search.placing import lay, lift, time_path
from railgui.solvers.timetable.search.retime import (
    delay_leg,
    enqueue,
    enqueue_if_blocked,
    enqueue_waiting_behind,
    pull_earlier,
    pull_later,
    push_later,
)

_MOST_DELAY = 7200
_USUAL_WAIT = 3600

# Fitted by random search on single- and double-track corridors; none is sensitive. First, how often:
_CLOSING_UP = 0.7  # the others move up before the removed trains return
_PUSHING = 0.85  # a path may cut into the train behind
_BLINKING = 0.12  # gaps are overlooked, each with chance _BLINK
_NARROWING = 0.3  # only part of the departure window is open
_WAITING_EARLY = 0.35
_LEAVING_LATER = 0.6
_BLINK = 0.02
_LONGEST_PUSH = 1700
_DEAREST_PUSH = 1.9  # seconds of trip time for a second of pushing
_PRAYER_NOISE = 450
_LATER_GAIN = 1800  # what tightening may still win back
_LONGEST_SLIDE_MINUTES = 38


@inner
def reinsert(arrays: Arrays, number: int, allowance: float) -> bool:
    """Take a train and some of its neighbours off, and put them back one by one."""
    calls, trains, knobs, seed = arrays.calls, arrays.trains, arrays.knobs[0], arrays.seed
    count = choose_neighbours(arrays, number, 1 + int(uniform(seed) ** 1.5 * MOST_REMOVED))
    removed = arrays.removed
    closing_up = uniform(seed) < _CLOSING_UP
    owed = 0.0
    for slot in range(count):
        train = trains[removed[slot]]
        owed += _least_change_by_placing(train, knobs.repairing)
        if calls[train.first].placed:
            for index in range(train.first, train.last if closing_up else 0):
                enqueue_waiting_behind(arrays, index)
            lift(arrays, removed[slot])
    pull_earlier(arrays, 0)
    knobs.push = int(uniform(seed) * _LONGEST_PUSH) if uniform(seed) < _PUSHING else 0
    knobs.push_price = uniform(seed) * _DEAREST_PUSH
    knobs.noise = int(_PRAYER_NOISE * uniform(seed))
    knobs.blink = _BLINK if uniform(seed) < _BLINKING else 0.0
    for left in range(count, 0, -1):
        slot = below(seed, left)
        if left == count and not arrays.saved[trains[number].first].placed and uniform(seed) < 0.8:
            slot = 0
        chosen, removed[slot] = removed[slot], removed[left - 1]
        train = trains[chosen]
        spare = allowance + _LATER_GAIN - change_in_cost(arrays) - owed
        if spare < 0:
            return False
        if not _insert(arrays, chosen, spare / train.weight):
            return False
        owed -= _least_change_by_placing(train, knobs.repairing)
    if not closing_up:
        index = calls[0].next_dirty
        while index:
            if calls[index].ahead != arrays.saved[index].ahead or calls[index].dep != arrays.saved[index].dep:
                enqueue(arrays, index)
                enqueue(arrays, arrays.saved[index].behind)
            index = calls[index].next_dirty
    return True


@inlined
def _least_change_by_placing(train: Any, repairing: int) -> float:
    return train.weight * (0 if repairing else train.alone) - UNPLACED_COST - train.absences


@inner
def _insert(arrays: Arrays, number: int, spare: float) -> bool:
    """Place a train if it has a path that loses no more than `spare`; false if the board is then broken."""
    calls, train, seed, knobs = arrays.calls, arrays.trains[number], arrays.seed, arrays.knobs[0]
    origin, old = calls[train.first], arrays.saved[train.first]
    leave_from, leave_by = -NEVER, NEVER
    if uniform(seed) < _NARROWING:
        cut = origin.dep_min + below(seed, (origin.dep_max - origin.dep_min) // 60 + 1) * 60
        leave_from, leave_by = (cut, NEVER) if uniform(seed) < 0.5 else (-NEVER, cut)
    most = calls[train.last].arr_max - origin.dep_min
    if not knobs.repairing:
        most = min(most, train.alone + int(min(spare, NEVER)))
    # Long waits are rare and slow to search, so they are tried only when nothing shorter exists.
    wait = max(0, arrays.saved[train.last].arr - old.dep - train.alone) + _USUAL_WAIT
    while True:
        final = find_path(arrays, number, min(most, train.alone + wait), leave_from, leave_by)
        if final or train.alone + wait >= most:
            break
        wait *= 4
    if not final:
        return True
    time_path(arrays, number, final, 2 * uniform(seed) - 0.5, uniform(seed) < _WAITING_EARLY)
    lay(arrays, number, True)
    if not knobs.push:
        return True
    for index in range(train.first, train.last):
        enqueue_if_blocked(arrays, index)
    return push_later(arrays, _MOST_DELAY)


@inner
def move_crossing(arrays: Arrays, number: int) -> bool:
    """Let a train that waits for an opposing one go first, which shifts their crossing by a station."""
    calls, train = arrays.calls, arrays.trains[number]
    chosen, seen = 0, 0
    for index in range(train.first, train.last):
        leg = calls[index]
        if leg.ahead and calls[leg.ahead].heading != leg.heading and is_tight(arrays, index):
            seen += 1
            if uniform(arrays.seed) * seen < 1:
                chosen = index
    if not chosen:
        return False
    other = calls[chosen].ahead
    enqueue_waiting_behind(arrays, chosen)
    unlink_leg(calls, chosen)
    link_leg(calls, chosen, calls[other].ahead, other)
    # The train runs on early before the other is held; the station lists are checked after both.
    enqueue(arrays, chosen)
    pull_earlier(arrays, 0)
    enqueue(arrays, chosen)
    enqueue(arrays, other)
    enqueue(arrays, calls[other].behind)
    return push_later(arrays, _MOST_DELAY)


@inner
def shift(arrays: Arrays, number: int) -> bool:
    """Slide a train in time, taking along the trains that are tight against it."""
    calls, train, seed = arrays.calls, arrays.trains[number], arrays.seed
    step = 60 * (1 + int(uniform(seed) ** 2 * _LONGEST_SLIDE_MINUTES))
    if uniform(seed) < 0.5:
        start = min(calls[train.first].dep + step, calls[train.first].dep_hi)
        return delay_leg(arrays, train.first, start, -NEVER, _MOST_DELAY) and push_later(arrays, _MOST_DELAY)
    for index in range(train.first, train.last):
        enqueue(arrays, index)
        if is_tight(arrays, index) and uniform(seed) < 0.7:
            blocker = arrays.trains[calls[calls[index].ahead].train]
            for other in range(blocker.first, blocker.last):
                enqueue(arrays, other)
    pull_earlier(arrays, step)
    return True


@inner
def tighten(arrays: Arrays) -> None:
    """Take needless waiting out of the trains that the round has moved, at their ends and at their starts."""
    _enqueue_waits(arrays, 0)
    pull_earlier(arrays, 0)
    if uniform(arrays.seed) < _LEAVING_LATER:
        _enqueue_waits(arrays, 1)
        pull_later(arrays, 0)
        # Every wait must end up where its cause is. Leaving them early costs a quarter more on single track.
        _enqueue_waits(arrays, 0)
        pull_earlier(arrays, 0)


@inner
def _enqueue_waits(arrays: Arrays, back: int) -> None:
    """Queue the leg after (or before) every wait of a moved call."""
    calls = arrays.calls
    index = calls[0].next_dirty
    while index:
        call, old = calls[index], arrays.saved[index]
        if call.placed and call.track and (call.dep != old.dep or call.arr != old.arr):
            if not call.origin and call.dep > call.arr + call.stay:
                enqueue(arrays, index - back)
            if calls[index + 1].arr > call.dep + call.run or arrays.knobs[0].repairing:
                enqueue(arrays, index)
        index = call.next_dirty
