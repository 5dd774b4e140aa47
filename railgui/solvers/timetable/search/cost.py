"""What the search minimises, in weighted seconds: trip time or, in a repair, change."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import UNPLACED_COST, Arrays

# A repair counts any change of a time as this much more, so that it would rather touch few trains.
_CHANGE_SECONDS = 120


@inlined
def call_cost(call: Any, trains: Any, repairing: int) -> float:
    if call.placed:
        return timed_cost(call, call.arr, call.dep, trains, repairing)
    return UNPLACED_COST + trains[call.train].absences if call.origin else 0.0


@inlined
def timed_cost(call: Any, arrival: int, departure: int, trains: Any, repairing: int) -> float:
    if not repairing:
        return -call.weight * departure if call.origin else 0.0 if call.track else call.weight * arrival
    moved = 0 if call.origin else abs(arrival - call.arr_wanted)
    moved += abs(departure - call.dep_wanted) if call.track else 0
    train = trains[call.train]
    return call.weight * (moved + 2 * _CHANGE_SECONDS) / (2 * (train.last - train.first)) if moved else 0.0


@inner
def change_in_cost(arrays: Arrays) -> float:
    """Since the round began."""
    calls, repairing = arrays.calls, arrays.knobs[0].repairing
    change = 0.0
    index = calls[0].next_dirty
    while index:
        call = calls[index]
        if repairing or call.origin or not call.track:
            change += call_cost(call, arrays.trains, repairing) - call_cost(
                arrays.saved[index], arrays.trains, repairing
            )
        index = call.next_dirty
    return change
