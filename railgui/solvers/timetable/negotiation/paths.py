"""The cheapest path of one train through the tolls of its band, by dynamic programming over whole rows of minutes.

Calls are numbered from the train's origin. A layer is known by the next prayer that its paths have to meet.
"""

from typing import Any

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.lanes import LANES, all_lanes, lanes_at, least_so_far, lesser, put_lanes
from railgui.solvers.timetable.negotiation.layout import (
    ARRIVED,
    MARGIN,
    MOST_LAYERS,
    PASSED,
    STATES,
    STOOD,
    UNREACHABLE,
    Grid,
)
from railgui.solvers.timetable.negotiation.tolls import band_of, in_minutes, minutes_between, tolls_of
from railgui.solvers.timetable.search.labels import window_at
from railgui.solvers.timetable.search.layout import Arrays

MOST_SLOWING = 6  # minutes on one leg, with the supplements
_STATES = len(STATES)


@inner
def find_path(arrays: Arrays, grid: Grid, train: Any, weight: float) -> None:
    """Give the train the times of its cheapest path, if the band holds one. A minute of its trip costs `weight`."""
    last = train.last - train.first
    first_layer, last_layer = _leave_origin(arrays, grid, train, weight)
    for number in range(1, last + 1):
        station = arrays.calls[train.first + number].station
        while (
            first_layer < last_layer and window_at(arrays, first_layer, station).ends < grid.zero[2 * number]
        ):
            first_layer += 1
        grid.first_layer[number] = first_layer
        for layer in range(first_layer, last_layer + 1):
            _run(arrays, grid, train.first + number, number, layer)
        if number < last:
            last_layer = _stand(arrays, grid, train, number, last_layer)
    least, best_layer, best_minute, destination = UNREACHABLE / 2, 0, -1, arrays.calls[train.last]
    for layer in range(first_layer, last_layer + 1):
        latest = destination.arr_max
        for prayer in range(layer, train.prayers_end):
            latest = min(latest, window_at(arrays, prayer, destination.station).arrive_by)
        for minute in range(minutes_between(grid, 2 * last, latest, latest)[1]):
            cost = grid.values[_row(grid, last, layer, ARRIVED) + minute] + weight * minute
            if cost < least:
                least, best_layer, best_minute = cost, layer, minute
    if best_minute >= 0:
        _trace_back(arrays, grid, train, best_layer, best_minute)


@inner
def _leave_origin(arrays: Arrays, grid: Grid, train: Any, weight: float) -> tuple[int, int]:
    """Returns the first layer and the last. A train has met the prayers that its departure is late enough for."""
    origin, layer = arrays.calls[train.first], train.prayers
    first_layer, (start, end) = layer, minutes_between(grid, 1, origin.dep_min, origin.dep_max)
    for other in range(MOST_LAYERS):
        _clear(grid, _row(grid, 0, other, STOOD))
    for minute in range(start, end):
        leaves = grid.zero[1] + minute * MINUTE
        while layer < train.prayers_end and window_at(arrays, layer, origin.station).leave_from <= leaves:
            layer += 1
        first_layer = layer if minute == start else first_layer
        layer = min(layer, first_layer + MOST_LAYERS - 1)
        grid.values[_row(grid, 0, layer, STOOD) + minute] = (
            grid.tolls[tolls_of(grid, 1) + minute] - weight * minute
        )
    return first_layer, layer


@inlined
def _run(arrays: Arrays, grid: Grid, index: int, number: int, layer: int) -> None:
    """Over the leg to a call: fill its rows `ARRIVED`, for a stand, and `PASSED`."""
    leg, passes = arrays.calls[index - 1], not arrays.calls[index].always_stands
    starting, braking, too_slow = _supplements(leg)
    too_slow_rolling = 0 if leg.always_stands else too_slow
    rolling = _row(grid, number - 1, layer, PASSED) + _band_moves(grid, leg, number)
    resting = _row(grid, number - 1, layer, STOOD) + _band_moves(grid, leg, number)
    for minute in range(0, band_of(grid), LANES):
        toll = lanes_at(grid.tolls, tolls_of(grid, 2 * number) + minute)
        least = _least_before(grid, all_lanes(UNREACHABLE), rolling + minute, braking, too_slow_rolling)
        least = _least_before(grid, least, resting + minute, starting + braking, too_slow)
        put_lanes(grid.values, _row(grid, number, layer, ARRIVED) + minute, least + toll)
        if passes:
            least = _least_before(grid, least, rolling + minute, 0, min(braking, too_slow_rolling))
            least = _least_before(grid, least, resting + minute, starting, starting + braking)
            toll = toll + lanes_at(grid.tolls, tolls_of(grid, 2 * number + 1) + minute)
            put_lanes(grid.values, _row(grid, number, layer, PASSED) + minute, least + toll)


@inlined
def _stand(arrays: Arrays, grid: Grid, train: Any, number: int, last_layer: int) -> int:
    """Fill a call's rows `STOOD`. Returns the last layer, which is a new one if a prayer can first be met here."""
    values, first_layer = grid.values, grid.first_layer[number]
    start, end, _ = _prayer_stop(arrays, grid, train, number, last_layer)
    if start < end and last_layer + 1 - first_layer < MOST_LAYERS:
        last_layer += 1
        _clear(grid, _row(grid, number, last_layer, ARRIVED))
        _clear(grid, _row(grid, number, last_layer, PASSED))
    for layer in range(first_layer, last_layer + 1):
        stood, ready = _row(grid, number, layer, STOOD), _row(grid, number, layer, ARRIVED)
        start, end, added = _prayer_stop(arrays, grid, train, number, layer - 1)
        if start < end:
            for minute in range(0, band_of(grid), LANES):
                put_lanes(values, stood + minute, lanes_at(values, ready + minute))
            unprayed, ready = _row(grid, number, layer - 1, ARRIVED), stood
            for minute in range(start, end):
                if values[unprayed + minute] < values[ready + minute + added]:
                    values[ready + minute + added] = values[unprayed + minute]
        least = all_lanes(UNREACHABLE)
        for minute in range(0, band_of(grid), LANES):
            least = least_so_far(lanes_at(values, ready + minute), least)
            put_lanes(
                values, stood + minute, least + lanes_at(grid.tolls, tolls_of(grid, 2 * number + 1) + minute)
            )
    return last_layer


@inner
def _trace_back(arrays: Arrays, grid: Grid, train: Any, layer: int, minute: int) -> None:
    destination, stands = arrays.calls[train.last], True
    destination.arr = destination.dep = grid.zero[2 * (train.last - train.first)] + minute * MINUTE
    for number in range(train.last - train.first - 1, -1, -1):
        call = arrays.calls[train.first + number]
        minute, stands = _departure(grid, call, number, layer, minute, stands)
        call.dep = grid.zero[2 * number + 1] + minute * MINUTE
        if stands and number:
            layer, minute = _arrival(arrays, grid, train, number, layer, minute)
        call.arr = grid.zero[2 * number] + minute * MINUTE if number else call.dep


@inlined
def _departure(grid: Grid, leg: Any, number: int, layer: int, arrives: int, brakes: bool) -> tuple[int, bool]:
    """The minute at which the best path to this arrival entered the leg, and whether it had stood."""
    starting, braking, too_slow = _supplements(leg)
    latest, least = arrives + _band_moves(grid, leg, number + 1), UNREACHABLE
    best_minute, stood = latest, True
    for extra in range(braking * brakes, too_slow):
        rolling = grid.values[_row(grid, number, layer, PASSED) + latest - extra]
        resting = grid.values[_row(grid, number, layer, STOOD) + latest - extra]
        if not leg.always_stands and rolling < least:
            least, best_minute, stood = rolling, latest - extra, False
        if extra >= braking * brakes + starting and resting < least:
            least, best_minute, stood = resting, latest - extra, True
    return best_minute, stood


@inlined
def _arrival(arrays: Arrays, grid: Grid, train: Any, number: int, layer: int, leaves: int) -> tuple[int, int]:
    """The layer and the minute in which the best path to this departure began its stand."""
    least, best_layer, best_minute = UNREACHABLE, layer, leaves
    start, end, added = _prayer_stop(arrays, grid, train, number, layer - 1)
    for source, first, after in ((layer, 0, leaves + 1), (layer - 1, start, min(end, leaves - added + 1))):
        for minute in range(first, after):
            value = grid.values[_row(grid, number, source, ARRIVED) + minute]
            if value < least:
                least, best_layer, best_minute = value, source, minute
    return best_layer, best_minute


@inlined
def _prayer_stop(arrays: Arrays, grid: Grid, train: Any, number: int, layer: int) -> tuple[int, int, int]:
    """The minutes of arrival from which, and before which, a layer's paths can pray here; and those that it adds."""
    call = arrays.calls[train.first + number]
    if not (call.prayer_room and grid.first_layer[number] <= layer < train.prayers_end):
        return 0, 0, 0
    window = window_at(arrays, layer, call.station)
    start, end = minutes_between(grid, 2 * number, window.opens, window.closes)
    added = max(0, in_minutes(window.stop - call.dwell))
    return start, min(end, band_of(grid) - added), added


@inlined
def _supplements(leg: Any) -> tuple[int, int, int]:
    """Minutes beyond the least run: for starting, for braking, and the first number that is too many."""
    return (
        leg.starting // MINUTE,
        leg.braking // MINUTE,
        min((leg.slowest - leg.run) // MINUTE, MOST_SLOWING) + 1,
    )


@inlined
def _band_moves(grid: Grid, leg: Any, number: int) -> int:
    """By how many minutes the band of a call lies later than that of the leg to it."""
    return (grid.zero[2 * number] - grid.zero[2 * number - 1] - leg.run) // MINUTE


@inlined
def _least_before(grid: Grid, least: Any, start: int, nearest: int, too_far: int) -> Any:
    """Of `least`, and of the values that lie so many minutes before those from `start`."""
    for minutes in range(nearest, too_far):
        least = lesser(least, lanes_at(grid.values, start - minutes))
    return least


@inlined
def _row(grid: Grid, number: int, layer: int, state: int) -> int:
    row = (number * MOST_LAYERS + layer % MOST_LAYERS) * _STATES + state
    return grid.terms[0].first_value + row * (band_of(grid) + MARGIN)


@inlined
def _clear(grid: Grid, row: int) -> None:
    for minute in range(0, band_of(grid), LANES):
        put_lanes(grid.values, row + minute, all_lanes(UNREACHABLE))
