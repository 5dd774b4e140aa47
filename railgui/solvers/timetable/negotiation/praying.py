"""At which minutes of its band a path can pray at a call, and at which it must."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.negotiation.layout import Grid
from railgui.solvers.timetable.negotiation.tolls import band_of, in_minutes, minutes_between
from railgui.solvers.timetable.search.labels import window_at
from railgui.solvers.timetable.search.layout import Arrays

# The minutes of arrival from which, and before which, a layer's paths can pray at a call; and those that it adds.
PrayerStop = tuple[int, int, int]


@inlined
def prayer_stop(arrays: Arrays, grid: Grid, train: Any, number: int, layer: int) -> PrayerStop:
    call = arrays.calls[train.first + number]
    if not (call.prayer_room and grid.first_layer[number] <= layer < train.prayers_end):
        return 0, 0, 0
    if arrays.setup[0].first_room and _follows_an_optional_room(arrays, train, number, layer):
        return 0, 0, 0
    window = window_at(arrays, layer, call.station)
    start, end = minutes_between(grid, 2 * number, window.opens, window.closes)
    added = max(0, in_minutes(window.stop - call.dwell))
    return start, min(end, band_of(grid) - added), added


@inlined
def on_track(call: Any, track: int, stop: PrayerStop) -> PrayerStop:
    return stop if call.pray_tracks >> track & 1 else (0, 0, 0)


@inlined
def first_room_from(arrays: Arrays, grid: Grid, train: Any, number: int, layer: int) -> int:
    """The minute of arrival from which a layer's paths must pray here, if they pray at the first room."""
    call = arrays.calls[train.first + number]
    if not (arrays.setup[0].first_room and call.prayer_room and layer < train.prayers_end):
        return band_of(grid)
    opens = (
        NEVER if _is_optional(arrays, train, call, layer) else window_at(arrays, layer, call.station).opens
    )
    return minutes_between(grid, 2 * number, opens, NEVER)[0]


@inner
def _follows_an_optional_room(arrays: Arrays, train: Any, number: int, layer: int) -> bool:
    """A path does not remember whether it has passed one over, so it prays at no later room."""
    index = train.first + number - 1
    while index > train.first and not arrays.calls[index].prayer_room:
        index -= 1
    return index > train.first and _is_optional(arrays, train, arrays.calls[index], layer)


@inlined
def _is_optional(arrays: Arrays, train: Any, room: Any, prayer: int) -> bool:
    """Whether a train can come here within the window, and still be at its destination in time to pray there."""
    arrive_by = window_at(arrays, prayer, arrays.calls[train.last].station).arrive_by
    return window_at(arrays, prayer, room.station).opens + room.rest <= arrive_by
