"""Putting a train on the board and taking it off."""

from typing import Any

from railgui.solvers.compiled import inner
from railgui.solvers.timetable.search.layout import NEVER, Arrays
from railgui.solvers.timetable.search.lists import (
    edit,
    link_leg,
    link_stay,
    track_gap,
    unlink_leg,
    unlink_stay,
)


@inner
def lift(arrays: Arrays, number: int) -> None:
    calls, train = arrays.calls, arrays.trains[number]
    for index in range(train.first, train.last + 1):
        call = edit(calls, index)
        call.placed = 0
        if call.track:
            unlink_leg(calls, index)
        if call.yard:
            unlink_stay(calls, index)


@inner
def time_path(arrays: Arrays, number: int, final: int, lateness: float, wait_early: bool) -> None:
    """Give the train times along the labels that end in `final`.

    Of the equally short trips, `lateness` picks one between the first (0) and the last (1).
    """
    calls, labels, train, repairing = (
        arrays.calls,
        arrays.labels,
        arrays.trains[number],
        arrays.knobs[0].repairing,
    )
    label = labels[final]
    spare = max(0, min(label.arr_hi, label.start + label.trip) - label.arr_lo)
    arrival = label.arr_lo + (spare if lateness >= 1 else int(spare * max(lateness, 0.0)) // 60 * 60)
    if repairing:
        arrival = max(label.arr_lo, min(label.arr_hi, calls[train.last].arr_wanted))
    start = min(label.start, arrival - label.trip)
    edit(calls, train.last).arr = calls[train.last].dep = arrival
    for index in range(train.last - 1, train.first - 1, -1):
        call, parent = edit(calls, index), labels[label.parent]
        call.ahead, call.behind = label.ahead, label.behind
        wanted = call.dep_wanted if repairing else NEVER if wait_early else start + parent.least
        call.dep = max(label.dep_lo, arrival - call.slowest, min(label.dep_hi, arrival - call.run, wanted))
        if index > train.first:
            wanted = call.arr_wanted if repairing else wanted - parent.stay
            call.arr = arrival = max(parent.arr_lo, min(parent.arr_hi, call.dep - parent.stay, wanted))
        label = parent


@inner
def lay(arrays: Arrays, number: int, along_path: bool) -> None:
    """Link a train that has its times: into the gaps its path chose, else by time."""
    calls, train = arrays.calls, arrays.trains[number]
    for index in range(train.first, train.last + 1):
        call = edit(calls, index)
        call.placed = 1
        if call.track:
            ahead, behind = call.ahead, call.behind
            if not along_path:
                ahead, behind = track_gap(calls, call.track, call.dep)
                while (
                    behind and calls[behind].dep == call.dep and calls[behind + 1].arr <= calls[index + 1].arr
                ):
                    ahead, behind = behind, calls[behind].behind
            # The train's own earlier leg may have taken this gap.
            elif behind:
                ahead = calls[behind].ahead
            else:
                ahead = track_gap(calls, call.track, NEVER)[0]
            link_leg(calls, index, ahead, behind)
        if call.yard:
            link_stay(calls, index)
    _bind(arrays, train)


@inner
def _bind(arrays: Arrays, train: Any) -> None:
    """Turn the train's present side of each closure, and its way of meeting each prayer, into bounds."""
    calls = arrays.calls
    for index in range(train.first, train.last + 1):
        call = calls[index]
        call.arr_lo, call.arr_hi, call.dep_lo, call.dep_hi = (
            call.arr_min,
            call.arr_max,
            call.dep_min,
            call.dep_max,
        )
        call.stay = call.dwell
    for index in range(train.first, train.last):
        leg, call = calls[index], calls[index + 1]
        for closure in range(leg.closures, leg.closures_end):
            if leg.dep >= arrays.closures[closure].ends:
                leg.dep_lo = max(leg.dep_lo, arrays.closures[closure].ends)
            else:
                call.arr_hi = min(call.arr_hi, arrays.closures[closure].begins)
    origin, destination = calls[train.first], calls[train.last]
    for prayer in range(train.prayers, train.prayers_end):
        windows = arrays.windows[prayer]
        if origin.dep >= windows[origin.station].leave_from:
            origin.dep_lo = max(origin.dep_lo, windows[origin.station].leave_from)
        elif destination.arr <= windows[destination.station].arrive_by:
            destination.arr_hi = min(destination.arr_hi, windows[destination.station].arrive_by)
        else:
            _bind_stop(calls, train, windows, arrays.knobs[0].first_room)


@inner
def _bind_stop(calls: Any, train: Any, windows: Any, first_room: int) -> None:
    """Of the stops that would do for the prayer, take the one that it lengthens least."""
    chosen, least = 0, NEVER
    for index in range(train.first + 1, train.last):
        call = calls[index]
        window = windows[call.station]
        if call.prayer_stop < 0:
            continue
        if call.arr < window.opens:
            if first_room and not chosen:
                call.arr_hi = min(call.arr_hi, window.opens - 1)
        elif call.arr <= window.closes and call.dep - call.arr >= call.prayer_stop:
            added = index if first_room else max(0, call.prayer_stop - call.dwell)
            if added < least:
                chosen, least = index, added
    if chosen:
        call = calls[chosen]
        window = windows[call.station]
        call.arr_lo, call.arr_hi = max(call.arr_lo, window.opens), min(call.arr_hi, window.closes)
        call.stay = max(call.stay, call.prayer_stop)
