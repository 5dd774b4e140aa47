"""What a call's neighbours at its station allow it: a free track, the gaps between arrivals, a kept order."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.layout import MOST_VISITS, NO_TRACK, Arrays
from railgui.solvers.timetable.search.lists import STATION, common_days, cursor, longest_stay, place_at


@inner
def gather(arrays: Arrays, index: int, start: int, end: int) -> int:
    """Fill `visits` with the other runs that can affect a stay between two times, by arrival, and count them."""
    calls, setup, visits = arrays.calls, arrays.setup[0], arrays.visits
    call, count = calls[index], 0
    head, reach = calls[call.station_list], max(call.reuse, calls[index - 1].arrival_reach)
    member = index if call.placed else cursor(head)
    _, _, other, shift = place_at(calls, STATION, member, start - reach - longest_stay(head), setup.period)
    while other and calls[other].arr + shift < end + reach and count < MOST_VISITS:
        rival = calls[other]
        days = common_days(call.days, rival.days, shift, setup.cycle)
        if days and rival.dep + shift + reach > start and (rival.train != call.train or shift):
            visit = visits[count]
            visit.call, visit.arr, visit.dep, visit.days = other, rival.arr + shift, rival.dep + shift, days
            visit.track = rival.track if rival.line else NO_TRACK
            count += 1
        other, shift = rival.after, shift + rival.after_shift
    return count


@inner
def full_until(arrays: Arrays, call: Any, track: int, last: int) -> int:
    """From the arrival of visit `last`, until when it and earlier ones leave the call no room; else -NEVER."""
    visits, until = arrays.visits, -NEVER
    time = visits[last].arr
    if (
        visits[last].track != track
        or _staying(visits, last, track, time - call.reuse + 1, -1) < call.capacity
    ):
        return until
    for earlier in range(last + 1):
        leaves = visits[earlier].dep
        if leaves + call.reuse <= max(time, until) or visits[earlier].track != track:
            continue
        for day in range(arrays.setup[0].cycle):
            if _staying(visits, last, track, leaves, 1 << day) >= call.capacity:
                until = leaves + call.reuse
                break
    return until


@inlined
def _staying(visits: Any, last: int, track: int, time: int, days: int) -> int:
    """How many of the visits up to `last` are on the track until this time, on any of the days."""
    count = 0
    for number in range(last + 1):
        count += (
            visits[number].dep >= time and visits[number].track == track and visits[number].days & days != 0
        )
    return count


@inner
def room_around(arrays: Arrays, index: int, track: int, start: int, end: int) -> tuple[int, int]:
    """How early, down to `start`, the call can come to the track, and how late, up to `end`, it can leave.

    The first is after its present arrival if it has no room even now.
    """
    call = arrays.calls[index]
    for number in range(call.capacity - 1, gather(arrays, index, start, end)):
        until, closes = full_until(arrays, call, track, number), arrays.visits[number].arr - call.reuse
        if until > -NEVER and closes >= call.dep:
            return start, min(end, closes)
        start = max(start, until)
    return start, end


@inlined
def has_room(arrays: Arrays, index: int, track: int) -> bool:
    call = arrays.calls[index]
    return room_around(arrays, index, track, call.arr, call.dep)[0] == call.arr


@inlined
def suitable_tracks(call: Any) -> int:
    return call.pray_tracks if call.prays else call.stand_tracks if call.stands else call.pass_tracks


@inner
def free_track(arrays: Arrays, index: int) -> int:
    """The plainest track that suits the call and has room for it, or NO_TRACK."""
    tracks, track = suitable_tracks(arrays.calls[index]), 0
    while tracks >> track:
        if tracks >> track & 1 and has_room(arrays, index, track):
            return track
        track += 1
    return NO_TRACK


@inlined
def arrival_gap(arrays: Arrays, first: int, second: int, shift: int) -> int:
    """Between the arrivals of two calls; `shift` turns the second's times into the first's."""
    one, other = arrays.calls[first - 1], arrays.calls[second - 1]
    if (one.train == other.train and not shift) or not common_days(
        one.days, other.days, shift, arrays.setup[0].cycle
    ):
        return -NEVER
    return arrays.gaps[one.arrival_row + other.side].exit


@inlined
def earliest_arrival(arrays: Arrays, index: int, wanted: int) -> int:
    """No earlier than `wanted`, and far enough after those who arrive before the call."""
    calls, reach = arrays.calls, arrays.calls[index - 1].arrival_reach
    other, shift = calls[index].before if reach else 0, calls[index].before_shift
    while other and calls[other].arr + shift + reach > wanted:
        wanted = max(wanted, calls[other].arr + shift + arrival_gap(arrays, other, index, -shift))
        other, shift = calls[other].before, shift + calls[other].before_shift
    return wanted


@inlined
def latest_arrival(arrays: Arrays, index: int, wanted: int) -> int:
    """The mirror image of `earliest_arrival`."""
    calls, reach = arrays.calls, arrays.calls[index - 1].arrival_reach
    other, shift = calls[index].after if reach else 0, calls[index].after_shift
    while other and calls[other].arr + shift - reach < wanted:
        wanted = min(wanted, calls[other].arr + shift - arrival_gap(arrays, index, other, shift))
        other, shift = calls[other].after, shift + calls[other].after_shift
    return wanted


@inlined
def same_way(calls: Any, one: int, other: int) -> bool:
    if not calls[one].line or not calls[other].line:
        return False
    return calls[one].heading == calls[other].heading and calls[one - 1].station == calls[other - 1].station


@inner
def swaps_order(arrays: Arrays, index: int) -> bool:
    """Whether the call overtakes, or is overtaken by, a train going the same way."""
    call = arrays.calls[index]
    for number in range(gather(arrays, index, call.arr, call.dep)):
        visit = arrays.visits[number]
        if same_way(arrays.calls, index, visit.call) and (visit.arr - call.arr) * (visit.dep - call.dep) < 0:
            return True
    return False
