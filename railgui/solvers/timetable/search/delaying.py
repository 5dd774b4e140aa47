"""Propagating a delay with the order on each line kept. Only the legs that it reaches are visited."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.compaction import can_arrive_at
from railgui.solvers.timetable.search.journal import edit
from railgui.solvers.timetable.search.layout import NO_TRACK, Arrays
from railgui.solvers.timetable.search.lines import earliest_behind, fed_from, least_run, most_run
from railgui.solvers.timetable.search.lists import set_leg
from railgui.solvers.timetable.search.stations import (
    earliest_arrival,
    free_track,
    full_until,
    gather,
    has_room,
    suitable_tracks,
)
from railgui.solvers.timetable.search.worklist import dequeue, enqueue, enqueue_blocked

_LONGEST_DELAY = 7200  # more than this, or the next, is how a deadlock shows
_MOST_DELAYED_LEGS = 3000
_MOST_STATION_HOLDS = 8
_ABSORBED_DELAY_PRICE = 0.25  # of a delayed arrival that the stand takes up, against one that it does not


@inner
def delay_leg(arrays: Arrays, index: int, enters: int, leaves: int) -> bool:
    """Hold a train at least until these times, and queue whoever that gets in the way of. Fails at a bound."""
    calls, state = arrays.calls, arrays.state[0]
    while calls[index].line:
        leg, call = calls[index], calls[index + 1]
        leaves = max(leaves, call.arr if call.stands else max(call.arr, call.dep))
        enters = max(enters, leg.dep, leaves - most_run(leg))
        if not leg.stands and enters > max(leg.arr, leg.dep):
            if leg.stand_tracks and not can_arrive_at(arrays, index, enters):
                edit(arrays, index).stands = 1
            enqueue(arrays, index - 1)
        leaves = max(leaves, enters + least_run(leg, call))
        if enters == leg.dep and leaves == call.arr:
            break
        if enters > leg.dep_hi or leaves > call.arr_hi:
            state.stuck = index
            return False
        if not leg.entry and enters - leg.dep > _LONGEST_DELAY:
            return False
        state.delayed_legs += 1
        if leg.origin or not call.line:
            state.delay += leg.weight * (
                (not call.line) * (leaves - call.arr) - leg.origin * (enters - leg.dep)
            )
        set_leg(arrays, index, enters, leaves)
        enqueue_blocked(arrays, index)
        index, enters, leaves = index + 1, leaves + call.stay, -NEVER
    return True


@inner
def propagate_delays(arrays: Arrays, most_delay: float) -> bool:
    """Delay the queued legs, and all they reach, until every rule between trains holds again.

    Fails too once the trips have grown by `most_delay`, in weighted seconds. If one train is the cause of a failure,
    `stuck` is a leg of it.
    """
    calls, state = arrays.calls, arrays.state[0]
    state.delayed_legs, state.stuck, state.delay = 0, 0, 0.0
    for _ in range(_MOST_STATION_HOLDS):
        index = dequeue(arrays)
        while index:
            leg = calls[index]
            enters, leaves, _, _ = earliest_behind(arrays, leg, leg.shared_days, leg.ahead, leg.ahead_shift)
            enters = max(enters, fed_from(arrays, leg))
            leaves = earliest_arrival(arrays, index + 1, max(leaves, calls[index + 1].arr))
            if state.delayed_legs > _MOST_DELAYED_LEGS or not delay_leg(arrays, index, enters, leaves):
                return False
            if state.delay > max(most_delay, 0.0):
                state.stuck = index
                return False
            index = dequeue(arrays)
        index = _without_room(arrays)
        if not index:
            return True
        held, until = _whom_to_hold(arrays, index)
        if not held or not delay_leg(arrays, held - 1, -NEVER, until):
            return False
    return False


@inner
def _without_room(arrays: Arrays) -> int:
    """A changed call that is left without a track, after trying the other named ones; or 0."""
    for entry in range(arrays.state[0].edited - 1, -1, -1):
        old = arrays.journal[entry]
        call, index = arrays.calls[old.index], old.index
        if call.capacity < NEVER and call.placed and _asks_more(call, old):
            housed = suitable_tracks(call) >> call.track & 1 and has_room(arrays, index, call.track)
            if not (housed or (call.pass_tracks > 1 and _change_tracks(arrays, index))):
                return index
    return 0


@inlined
def _asks_more(call: Any, old: Any) -> bool:
    if not old.placed or call.station != old.station or call.track != old.track:
        return True
    return call.dep > old.dep or call.arr < old.arr or call.stands > old.stands


@inner
def _change_tracks(arrays: Arrays, index: int) -> bool:
    """Move the call to a free track or else, if its own suits it, whoever is in its way."""
    calls, call = arrays.calls, arrays.calls[index]
    moving = index
    while True:
        track = (
            free_track(arrays, moving)
            if arrays.trains[calls[moving].train].free or moving == index
            else NO_TRACK
        )
        if track != NO_TRACK and track != calls[moving].track:
            edit(arrays, moving).track = track
        elif moving != index:
            return False
        if not suitable_tracks(call) >> call.track & 1:
            return False
        _, first = _first_in_the_way(arrays, index)
        if first < 0:
            return True
        moving = arrays.visits[first].call
        if moving == index:
            return False


@inner
def _first_in_the_way(arrays: Arrays, index: int) -> tuple[int, int]:
    """The number of visits around the call, and the one with whose arrival it has no room, or -1."""
    call = arrays.calls[index]
    count = gather(arrays, index, call.arr, call.dep)
    for number in range(count):
        if (
            arrays.visits[number].arr < call.dep + call.reuse
            and full_until(arrays, call, call.track, number) > call.arr
        ):
            return count, number
    return count, -1


@inner
def _whom_to_hold(arrays: Arrays, index: int) -> tuple[int, int]:
    """The train at a full station that can most cheaply arrive after another has left, and that time."""
    calls, visits, call = arrays.calls, arrays.visits, arrays.calls[index]
    count, first = _first_in_the_way(arrays, index)
    if first < 0:
        return 0, 0
    time, own = max(call.arr, visits[first].arr), visits[count]
    own.call, own.arr, own.dep, own.track = index, call.arr, call.dep, call.track
    present = 0
    for number in range(count + 1):
        if (
            visits[number].track == call.track
            and visits[number].arr <= time < visits[number].dep + call.reuse
        ):
            visits[present], present = visits[number], present + 1
    best, best_until, least = 0, 0, 1e18
    for pair in range(present * present):
        visit, leaving = visits[pair // present], visits[pair % present]
        held = calls[visit.call]
        until = leaving.dep + call.reuse - (visit.arr - held.arr)
        if (
            visit.call == leaving.call
            or until > held.arr_hi
            or calls[leaving.call].line == calls[visit.call - 1].line
        ):
            continue
        harm = held.weight * (
            max(0, until + held.stay - held.dep) + _ABSORBED_DELAY_PRICE * (until - held.arr)
        )
        if harm < least:
            best, best_until, least = visit.call, until, harm
    return best, best_until
