"""Moves that keep each train on the board, and the compaction that ends every round."""

import math

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.compaction import shift_left, shift_right
from railgui.solvers.timetable.search.delaying import delay_leg, propagate_delays
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.lines import blocker_of, blocker_within, least_run
from railgui.solvers.timetable.search.lists import move_ahead_of
from railgui.solvers.timetable.search.neighbours import add_once
from railgui.solvers.timetable.search.rng import uniform
from railgui.solvers.timetable.search.worklist import enqueue, enqueue_blocked, enqueue_waiting

_SLIDING_LATER = 0.35  # of the slides
_LEAVING_LATER = 0.6  # of the compactions
_LONGEST_SLIDE_MINUTES = 34
_LARGEST_GROUP = 30  # of trains that slide together


@inner
def move_crossing(arrays: Arrays, number: int, most_delay: float) -> bool:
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
    return propagate_delays(arrays, most_delay)


@inner
def slide(arrays: Arrays, number: int) -> bool:
    """Move a train in time, together with trains that are close against it."""
    origin, seed = arrays.calls[arrays.trains[number].first], arrays.seed
    step = MINUTE * (1 + int(uniform(seed) ** 2 * _LONGEST_SLIDE_MINUTES))
    if uniform(seed) < _SLIDING_LATER:
        start = min(origin.dep + step, origin.dep_hi)
        return delay_leg(arrays, origin.index, start, -NEVER) and propagate_delays(arrays, math.inf)
    _enqueue_group(arrays, number, step, uniform(seed))
    shift_left(arrays, step)
    return True


@inlined
def _enqueue_group(arrays: Arrays, number: int, step: int, share: float) -> None:
    """A train, a share of those that would stop it from running `step` earlier, and of those that would stop them.

    Every other move makes room by delaying. Without this one, the trains gather at the ends of their windows.
    """
    group, count, done = arrays.removed, 1, 0
    group[0] = number
    while done < count:
        train, done, last = arrays.trains[group[done]], done + 1, 0
        for index in range(train.first, train.last):
            enqueue(arrays, index)
            blocker = blocker_within(arrays, index, step)[0] if count < _LARGEST_GROUP else 0
            # A train that is followed over several legs has one chance.
            if blocker and blocker != last + 1 and uniform(arrays.seed) < share:
                count = add_once(group, count, arrays.calls[blocker].train)
            last = blocker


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
