"""Taking needless waiting out of a timetable, with every order kept: left shifts and right shifts.

A train cannot wait where it passes, so the legs from one stand to the next, a stretch, move together.
"""

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.journal import as_it_was, edit
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.lines import (
    earliest_behind,
    fed_from,
    feeds_by,
    latest_ahead,
    least_run,
    most_run,
)
from railgui.solvers.timetable.search.lists import set_leg
from railgui.solvers.timetable.search.stations import earliest_arrival, latest_arrival, room_around
from railgui.solvers.timetable.search.worklist import (
    dequeue,
    enqueue,
    enqueue_waited_for,
    enqueue_waiting,
    serve,
)


@inner
def shift_left(arrays: Arrays, slide: int) -> None:
    """Move the queued legs, and those that waited for them, as early as they can go.

    No train leaves its origin more than `slide` earlier than when the round began.
    """
    calls = arrays.calls
    index = dequeue(arrays)
    while index:
        first, moved = _stretch_start(arrays, index), True
        while moved and calls[first].line:
            end = _earliest_times(arrays, first, slide)
            moved = _move_stretch(arrays, first, end, True)
            if _may_run_through(arrays, first) and _run_through(arrays, first):
                enqueue(arrays, end)
                end, moved = _stretch_start(arrays, first), True
            first = end
        index = dequeue(arrays)


@inner
def shift_right(arrays: Arrays) -> None:
    """The mirror image, up to each train's present arrival: leaving its origin later shortens its trip."""
    calls, repairing = arrays.calls, arrays.setup[0].repairing
    index = dequeue(arrays)
    while index:
        end, moved = index + 1, True
        while not calls[end].stands:
            end += 1
        while moved and not calls[end].origin:
            first = _latest_times(arrays, end, calls[end].dep - calls[end].stay, repairing)
            end, moved = first, _move_stretch(arrays, first, end, False)
        index = dequeue(arrays)


@inner
def can_arrive_at(arrays: Arrays, index: int, time: int) -> bool:
    """Whether the train can reach a call this late, by running slowly or leaving its last stand later, and delay nobody."""
    if _arrival_limit(arrays, index, time)[1] < time:
        return False
    first = _latest_times(arrays, index, time, False)
    return arrays.targets[index - 1 - first].leaves == time


@inlined
def _stretch_start(arrays: Arrays, index: int) -> int:
    while not arrays.calls[index].stands:
        index -= 1
    return index


@inlined
def _may_run_through(arrays: Arrays, index: int) -> bool:
    call = arrays.calls[index]
    return not (
        call.always_stands or call.prays or (arrays.setup[0].repairing and call.dep_wanted > call.arr_wanted)
    )


@inner
def _run_through(arrays: Arrays, index: int) -> bool:
    """Turn a stand into a pass, if the train can come up to the station just as it leaves."""
    call = arrays.calls[index]
    if call.dep > call.arr:
        if not can_arrive_at(arrays, index, call.dep):
            return False
        _move_stretch(arrays, _stretch_start(arrays, index - 1), index, False)
    edit(arrays, index).stands = 0
    return True


@inlined
def _earliest_times(arrays: Arrays, first: int, slide: int) -> int:
    """Fill `targets` for the stretch that begins with this call, and return the call that ends it."""
    calls, targets, repairing = arrays.calls, arrays.targets, arrays.setup[0].repairing
    index, ready = first, calls[first].arr + calls[first].stay
    if calls[first].origin:
        ready = as_it_was(arrays, first).dep - slide if slide or repairing else calls[first].dep
        ready = -NEVER if arrays.setup[0].hurrying else ready
    while index == first or not calls[index].stands:
        leg, call = calls[index], calls[index + 1]
        enters, leaves, _, _ = earliest_behind(arrays, leg, leg.shared_days, leg.ahead, leg.ahead_shift)
        enters = max(
            enters, ready, leg.dep_lo, fed_from(arrays, leg), leg.dep_wanted if repairing else -NEVER
        )
        enters = min(enters, leg.dep)
        leaves = max(
            leaves, enters + least_run(leg, call), call.arr_lo, call.arr_wanted if repairing else -NEVER
        )
        if call.station_list and leaves < call.arr:
            leaves = earliest_arrival(arrays, index + 1, leaves)
        if call.capacity < NEVER and leaves < call.arr:
            leaves = room_around(arrays, index + 1, call.track, leaves, call.arr)[0]
        ready = min(leaves, call.arr)
        targets[index - first].enters, targets[index - first].leaves = enters, ready
        index += 1
    for at in range(index - first - 1, -1, -1):
        ready = targets[at].leaves = min(ready, calls[first + at + 1].arr)
        ready = targets[at].enters = max(targets[at].enters, ready - most_run(calls[first + at]))
    return index


@inner
def _latest_times(arrays: Arrays, end: int, due: int, repairing: bool) -> int:
    """Fill `targets` for the stretch that ends with this call by `due`, and return the call that begins it."""
    calls, targets, first = arrays.calls, arrays.targets, _stretch_start(arrays, end - 1)
    for index in range(end - 1, first - 1, -1):
        leg, call = calls[index], calls[index + 1]
        enters, leaves = _arrival_limit(arrays, index + 1, min(due, call.arr_wanted) if repairing else due)
        leaves = max(leaves, call.arr)
        enters = min(
            enters, leaves - least_run(leg, call), leg.dep_hi, leg.dep_wanted if repairing else NEVER
        )
        if leg.capacity < NEVER and enters > leg.dep:
            enters = room_around(arrays, index, leg.track, leg.dep, enters)[1]
        due = max(enters, leg.dep)
        targets[index - first].enters, targets[index - first].leaves = due, leaves
    for at in range(end - first):
        targets[at].enters = due
        due = targets[at].leaves = min(targets[at].leaves, due + most_run(calls[first + at]))
    return first


@inlined
def _arrival_limit(arrays: Arrays, index: int, due: int) -> tuple[int, int]:
    """The latest entry of the leg that leads to a call, and its latest arrival up to `due`."""
    leg, call = arrays.calls[index - 1], arrays.calls[index]
    enters, leaves, _ = latest_ahead(arrays, leg, leg.shared_days, leg.behind, leg.behind_shift)
    return enters, latest_arrival(arrays, index, min(leaves, due, call.arr_hi, feeds_by(arrays, call)))


@inner
def _move_stretch(arrays: Arrays, first: int, end: int, earlier: bool) -> bool:
    """To its targets, queueing whom that frees. Says whether anything moved."""
    calls, moved = arrays.calls, False
    for index in range(first, end):
        enters, leaves = arrays.targets[index - first].enters, arrays.targets[index - first].leaves
        if earlier:
            serve(arrays, index)
        if enters != calls[index].dep or leaves != calls[index + 1].arr:
            if earlier:
                enqueue_waiting(arrays, index)
            else:
                enqueue_waited_for(arrays, index)
            set_leg(arrays, index, enters, leaves)
            moved = True
    return moved
