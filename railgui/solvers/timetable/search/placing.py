"""Putting a train on the board and taking it off."""

from typing import Any

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.delaying import propagate_delays
from railgui.solvers.timetable.search.journal import edit, relink
from railgui.solvers.timetable.search.labels import window_at
from railgui.solvers.timetable.search.layout import NO_TRACK, Arrays
from railgui.solvers.timetable.search.lists import (
    LINE,
    STATION,
    Place,
    line_place,
    link,
    link_stay,
    unlink,
)
from railgui.solvers.timetable.search.stations import free_track
from railgui.solvers.timetable.search.worklist import enqueue_blocked


@inner
def lift(arrays: Arrays, number: int) -> None:
    train = arrays.trains[number]
    for index in range(train.first, train.last + 1):
        call = edit(arrays, index)
        call.placed = 0
        if call.line:
            unlink(arrays, LINE, index)
        if call.station_list:
            unlink(arrays, STATION, index)


@inner
def time_path(arrays: Arrays, number: int, final: int, lateness: float, wait_early: bool) -> None:
    """Give the train times, stands and tracks along the labels that end in `final`.

    Of the equally short trips, `lateness` picks one between the first (0) and the last (1).
    """
    calls, labels, train, repairing = (
        arrays.calls,
        arrays.labels,
        arrays.trains[number],
        arrays.setup[0].repairing,
    )
    label = labels[final]
    spare = max(0, min(label.arr_hi, label.start + label.trip) - label.arr_lo)
    arrival = label.arr_lo + (spare if lateness >= 1 else int(spare * max(lateness, 0.0)) // MINUTE * MINUTE)
    if arrays.setup[0].hurrying:
        arrival = label.arr_lo
    if repairing:
        arrival = max(label.arr_lo, min(label.arr_hi, calls[train.last].arr_wanted))
    start = min(label.start, arrival - label.trip)
    edit(arrays, train.last).arr = calls[train.last].dep = arrival
    for index in range(train.last - 1, train.first - 1, -1):
        call, parent = edit(arrays, index), labels[label.parent]
        relink(arrays, index).behind, call.behind_shift = label.behind, label.behind_shift
        wanted = call.dep_wanted if repairing else NEVER if wait_early else start + parent.least
        earliest = max(label.dep_lo, arrival - call.slowest - label.extra)
        call.dep = max(earliest, min(label.dep_hi, arrival - label.run, wanted))
        call.stands, call.track = parent.stands, parent.track
        wanted = call.arr_wanted if repairing else wanted - parent.stay
        if index == train.first or not call.stands:
            call.arr = arrival = call.dep
        else:
            call.arr = arrival = max(parent.arr_lo, min(parent.arr_hi, call.dep - parent.stay, wanted))
        label = parent


@inner
def insert_path(arrays: Arrays, number: int, most_delay: float) -> bool:
    """Lay a train along the path just timed, and make room for it; false if the board is then broken."""
    train, setup = arrays.trains[number], arrays.setup[0]
    lay(arrays, number, True)
    # A path knows nothing of the train's own runs on other days.
    if not arrays.state[0].displacement and not setup.period:
        return True
    for index in range(train.first, train.last):
        enqueue_blocked(arrays, index)
    return propagate_delays(arrays, most_delay)


@inner
def lay(arrays: Arrays, number: int, along_path: bool) -> None:
    """Link a train that has its times: into the places that its path chose, else by time."""
    calls, train, setup = arrays.calls, arrays.trains[number], arrays.setup[0]
    for index in range(train.first, train.last + 1):
        call = edit(arrays, index)
        call.stands = call.always_stands or call.dep > call.arr
        if call.line:
            link(arrays, LINE, index, _place(calls, index, along_path, setup.period))
        if call.station_list:
            link_stay(arrays, index)
        call.placed = 1
    _bind(arrays, train)
    for index in range(train.first, train.last if along_path and not setup.repairing else 0):
        track = free_track(arrays, index) if calls[index].track else NO_TRACK
        if track != NO_TRACK:
            calls[index].track = track


@inlined
def _place(calls: Any, index: int, along_path: bool, period: int) -> Place:
    """On a path, the leg gives way to the train's own earlier ones of other days, unless it is clear before they enter."""
    leg = calls[index]
    clear = calls[index + 1].arr + leg.reach if period else NEVER
    if along_path and leg.behind:
        behind, shift = leg.behind, leg.behind_shift
        ahead, ahead_shift = calls[behind].ahead, shift + calls[behind].ahead_shift
        while ahead and calls[ahead].train == leg.train and calls[ahead].dep + ahead_shift >= clear:
            behind, shift = ahead, ahead_shift
            ahead, ahead_shift = calls[behind].ahead, shift + calls[behind].ahead_shift
        return ahead, ahead_shift, behind, shift
    ahead, ahead_shift, behind, shift = line_place(calls, leg.line, clear if along_path else leg.dep, period)
    while (
        behind
        and calls[behind].dep + shift == leg.dep
        and calls[behind + 1].arr + shift <= calls[index + 1].arr
    ):
        ahead, ahead_shift = behind, shift
        behind, shift = calls[ahead].behind, shift + calls[ahead].behind_shift
    return ahead, ahead_shift, behind, shift


@inner
def _bind(arrays: Arrays, train: Any) -> None:
    """Turn the train's present opening on each leg, and its way of meeting each prayer, into bounds."""
    calls = arrays.calls
    for index in range(train.first, train.last + 1):
        call = calls[index]
        call.arr_lo, call.arr_hi, call.dep_lo, call.dep_hi = (
            call.arr_min,
            call.arr_max,
            call.dep_min,
            call.dep_max,
        )
        call.stay, call.prays, call.extra, call.shared_days = call.dwell, 0, 0, call.days * call.orders_line
    for index in range(train.first, train.last):
        _bind_opening(arrays, calls[index], calls[index + 1])
    origin, destination = calls[train.first], calls[train.last]
    for prayer in range(train.prayers, train.prayers_end):
        leave_from = window_at(arrays, prayer, origin.station).leave_from
        arrive_by = window_at(arrays, prayer, destination.station).arrive_by
        if origin.dep >= leave_from:
            origin.dep_lo = max(origin.dep_lo, leave_from)
        elif destination.arr <= arrive_by:
            destination.arr_hi = min(destination.arr_hi, arrive_by)
        else:
            _bind_stop(arrays, train, prayer)
    # Carried back, a bound shows another train's path how far it can displace this one.
    for index in range(train.last - 1, train.first - 1, -1):
        leg, call = calls[index], calls[index + 1]
        leg.dep_hi = min(leg.dep_hi, min(call.arr_hi, call.dep_hi - call.stay) - leg.run)


@inlined
def opening_for(arrays: Arrays, leg: Any, arrival: int) -> int:
    """The number of the truest one that admits the leg's times; else 0, which asks nothing."""
    for number in range(leg.openings, leg.openings_end):
        opening = arrays.openings[number]
        if opening.leave_from <= leg.dep <= opening.leave_by and arrival <= opening.arrive_by:
            return number
    return 0


@inlined
def _bind_opening(arrays: Arrays, leg: Any, call: Any) -> None:
    opening = arrays.openings[opening_for(arrays, leg, call.arr)]
    leg.dep_lo, leg.dep_hi = max(leg.dep_lo, opening.leave_from), min(leg.dep_hi, opening.leave_by)
    call.arr_hi, leg.extra = min(call.arr_hi, opening.arrive_by), opening.extra
    leg.shared_days |= opening.shared_days


@inner
def _bind_stop(arrays: Arrays, train: Any, prayer: int) -> None:
    """Of the stops that would do for the prayer, take the one that it lengthens least."""
    calls, setup, chosen, least = arrays.calls, arrays.setup[0], 0, NEVER
    for index in range(train.first + 1, train.last):
        call = calls[index]
        window = window_at(arrays, prayer, call.station)
        if not call.prayer_room:
            continue
        if call.arr < window.opens:
            if setup.first_room and not chosen:
                call.arr_hi = min(call.arr_hi, window.opens - setup.step)
        elif (
            call.arr <= window.closes
            and call.dep - call.arr >= window.stop
            and call.pray_tracks >> call.track & 1
        ):
            added = index if setup.first_room else max(0, window.stop - call.dwell)
            if added < least:
                chosen, least = index, added
    if chosen:
        call = calls[chosen]
        window = window_at(arrays, prayer, call.station)
        call.arr_lo, call.arr_hi = max(call.arr_lo, window.opens), min(call.arr_hi, window.closes)
        call.stay, call.prays = max(call.stay, window.stop), 1
