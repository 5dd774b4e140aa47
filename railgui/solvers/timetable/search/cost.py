"""What the search minimises, in weighted seconds: trip time or, in a repair, change."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import UNPLACED_COST, Arrays

# A repair counts any change of a call as this much more, so that it would rather touch few trains.
_CHANGE_SECONDS = 240


@inlined
def call_cost(call: Any, trains: Any, repairing: int) -> float:
    if call.placed:
        return timed_cost(call, call.arr, call.dep, call.track, trains, repairing)
    return unplaced_cost(trains[call.train]) if call.origin else 0.0


@inlined
def unplaced_cost(train: Any) -> float:
    return UNPLACED_COST * train.worth + train.absence


@inlined
def timed_cost(call: Any, arrival: int, departure: int, track: int, trains: Any, repairing: int) -> float:
    train = trains[call.train]
    if not repairing:
        if call.line:
            return -call.weight * departure if call.origin else 0.0
        return call.weight * arrival + train.late_price * max(0, arrival - train.due)
    moved = 0 if call.origin else abs(arrival - call.arr_wanted)
    moved += abs(departure - call.dep_wanted) + (track != call.track_wanted) if call.line else 0
    return call.weight * (moved + _CHANGE_SECONDS) / (2 * (train.last - train.first)) if moved else 0.0


@inner
def change_in_cost(arrays: Arrays) -> float:
    """Since the round began."""
    calls, trains, repairing = arrays.calls, arrays.trains, arrays.setup[0].repairing
    change = 0.0
    for entry in range(arrays.state[0].edited):
        old = arrays.journal[entry]
        call = calls[old.index]
        if repairing or call.origin or not call.line:
            change += call_cost(call, trains, repairing) - call_cost(old, trains, repairing)
    return change
