"""The cheapest path of one train through the tolls of its band, by dynamic programming over whole rows of minutes."""

from typing import Any

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inner
from railgui.solvers.timetable.negotiation.layout import ARRIVED, MOST_LAYERS, STOOD, UNREACHABLE, Grid
from railgui.solvers.timetable.negotiation.legs import best_entry, run_to
from railgui.solvers.timetable.negotiation.rows import clear, row_of
from railgui.solvers.timetable.negotiation.stays import best_pass, best_stand, call_at
from railgui.solvers.timetable.negotiation.tolls import minutes_between, tolls_of
from railgui.solvers.timetable.search.labels import window_at
from railgui.solvers.timetable.search.layout import Arrays


@inner
def find_path(arrays: Arrays, grid: Grid, train: Any, weight: float) -> None:
    """Give the train the times and tracks of its cheapest path, if the band holds one. A minute of its trip costs `weight`."""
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
            run_to(arrays, grid, train.first + number, number, layer)
        if number < last:
            last_layer = call_at(arrays, grid, train, number, last_layer)
    least, best_layer, best_minute, destination = UNREACHABLE / 2, 0, -1, arrays.calls[train.last]
    for layer in range(first_layer, last_layer + 1):
        latest = destination.arr_max
        for prayer in range(layer, train.prayers_end):
            latest = min(latest, window_at(arrays, prayer, destination.station).arrive_by)
        for minute in range(minutes_between(grid, 2 * last, latest, latest)[1]):
            cost = grid.values[row_of(grid, last, layer, ARRIVED) + minute] + weight * minute
            cost += grid.tolls[tolls_of(grid, 2 * last, 0) + minute]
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
        clear(grid, row_of(grid, 0, other, STOOD))
    for minute in range(start, end):
        leaves = grid.zero[1] + minute * MINUTE
        while layer < train.prayers_end and window_at(arrays, layer, origin.station).leave_from <= leaves:
            layer += 1
        first_layer = layer if minute == start else first_layer
        layer = min(layer, first_layer + MOST_LAYERS - 1)
        grid.values[row_of(grid, 0, layer, STOOD) + minute] = (
            grid.tolls[tolls_of(grid, 1, 0) + minute] - weight * minute
        )
    return first_layer, layer


@inner
def _trace_back(arrays: Arrays, grid: Grid, train: Any, layer: int, minute: int) -> None:
    destination, stands = arrays.calls[train.last], True
    destination.arr = destination.dep = grid.zero[2 * (train.last - train.first)] + minute * MINUTE
    for number in range(train.last - train.first - 1, -1, -1):
        call = arrays.calls[train.first + number]
        minute, stands = best_entry(arrays, grid, call, number + 1, layer, minute, stands)
        call.dep = grid.zero[2 * number + 1] + minute * MINUTE
        if not stands:
            call.track = best_pass(grid, call, number, minute)
        elif number:
            layer, minute, call.track = best_stand(arrays, grid, train, number, layer, minute)
        call.arr = grid.zero[2 * number] + minute * MINUTE if number else call.dep
