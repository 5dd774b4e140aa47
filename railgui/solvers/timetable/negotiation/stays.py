"""A path's way through one station, forwards and back: on which track it passes, stands or prays."""

from typing import Any

from railgui.solvers.compiled import inlined
from railgui.solvers.lanes import LANES, all_lanes, lanes_at, least_so_far, lesser, put_lanes
from railgui.solvers.timetable.negotiation.layout import (
    ARRIVED,
    MOST_LAYERS,
    PASSED,
    STOOD,
    UNREACHABLE,
    Grid,
)
from railgui.solvers.timetable.negotiation.praying import PrayerStop, first_room_from, on_track, prayer_stop
from railgui.solvers.timetable.negotiation.rows import clear, row_of, spare_row
from railgui.solvers.timetable.negotiation.tolls import band_of, tolls_of, track_from
from railgui.solvers.timetable.search.layout import NO_TRACK, Arrays


@inlined
def call_at(arrays: Arrays, grid: Grid, train: Any, number: int, last_layer: int) -> int:
    """Fill a call's rows `STOOD`, and toll those `PASSED`. The last layer is a new one if a prayer can first be met."""
    call, first_layer = arrays.calls[train.first + number], grid.first_layer[number]
    start, end, _ = prayer_stop(arrays, grid, train, number, last_layer)
    if start < end and last_layer + 1 - first_layer < MOST_LAYERS:
        last_layer += 1
        clear(grid, row_of(grid, number, last_layer, ARRIVED))
        clear(grid, row_of(grid, number, last_layer, PASSED))
    for layer in range(first_layer, last_layer + 1):
        passed_over = first_room_from(arrays, grid, train, number, layer)
        if not call.always_stands:
            _pass(grid, call, number, layer, passed_over)
        _stand(grid, call, number, layer, prayer_stop(arrays, grid, train, number, layer - 1), passed_over)
    return last_layer


@inlined
def best_pass(grid: Grid, call: Any, number: int, minute: int) -> int:
    """The cheapest track."""
    least, best, track = UNREACHABLE, 0, track_from(call.pass_tracks, 0)
    while track != NO_TRACK:
        toll = _toll(grid, 2 * number, track, minute) + _toll(grid, 2 * number + 1, track, minute)
        if toll < least:
            least, best = toll, track
        track = track_from(call.pass_tracks, track + 1)
    return best


@inlined
def best_stand(
    arrays: Arrays, grid: Grid, train: Any, number: int, layer: int, leaves: int
) -> tuple[int, int, int]:
    """The layer, the minute and the track in which the best path to this departure began its stand."""
    call, stop = arrays.calls[train.first + number], prayer_stop(arrays, grid, train, number, layer - 1)
    least, best, track = UNREACHABLE, (layer, leaves, 0), track_from(call.stand_tracks, 0)
    waits_before = min(leaves + 1, first_room_from(arrays, grid, train, number, layer))
    while track != NO_TRACK:
        start, end, added = on_track(call, track, stop)
        for source, first, after in (
            (layer, 0, waits_before),
            (layer - 1, start, min(end, leaves - added + 1)),
        ):
            for minute in range(first, after):
                value = grid.values[row_of(grid, number, source, ARRIVED) + minute]
                value += _toll(grid, 2 * number, track, minute)
                value += _toll(grid, 2 * number + 1, track, leaves)
                if value < least:
                    least, best = value, (source, minute, track)
        track = track_from(call.stand_tracks, track + 1)
    return best


@inlined
def _pass(grid: Grid, call: Any, number: int, layer: int, passed_over: int) -> None:
    passed, first = row_of(grid, number, layer, PASSED), track_from(call.pass_tracks, 0)
    for minute in range(0, band_of(grid), LANES):
        least, track = _tolls_of_pass(grid, number, first, minute), track_from(call.pass_tracks, first + 1)
        while track != NO_TRACK:
            least = lesser(least, _tolls_of_pass(grid, number, track, minute))
            track = track_from(call.pass_tracks, track + 1)
        put_lanes(grid.values, passed + minute, lanes_at(grid.values, passed + minute) + least)
    _close_from(grid, passed, passed_over)


@inlined
def _tolls_of_pass(grid: Grid, number: int, track: int, minute: int) -> Any:
    arrival, departure = tolls_of(grid, 2 * number, track), tolls_of(grid, 2 * number + 1, track)
    return lanes_at(grid.tolls, arrival + minute) + lanes_at(grid.tolls, departure + minute)


@inlined
def _stand(grid: Grid, call: Any, number: int, layer: int, stop: PrayerStop, passed_over: int) -> None:
    values, tolls, stood = grid.values, grid.tolls, row_of(grid, number, layer, STOOD)
    track = first = track_from(call.stand_tracks, 0)
    if first == NO_TRACK:
        clear(grid, stood)
    while track != NO_TRACK:
        arrival, departure = tolls_of(grid, 2 * number, track), tolls_of(grid, 2 * number + 1, track)
        ready, least = row_of(grid, number, layer, ARRIVED), all_lanes(UNREACHABLE)
        prays = stop[0] < stop[1] or passed_over < band_of(grid)
        if prays:
            ready = _after_praying(grid, number, layer, arrival, on_track(call, track, stop), passed_over)
        for minute in range(0, band_of(grid), LANES):
            cost = lanes_at(values, ready + minute)
            least = least_so_far(cost if prays else cost + lanes_at(tolls, arrival + minute), least)
            cost = least + lanes_at(tolls, departure + minute)
            if track != first:
                cost = lesser(cost, lanes_at(values, stood + minute))
            put_lanes(values, stood + minute, cost)
        track = track_from(call.stand_tracks, track + 1)


@inlined
def _after_praying(
    grid: Grid, number: int, layer: int, arrival: int, stop: PrayerStop, passed_over: int
) -> int:
    """A row of the costs of being ready to leave, with the tolls of `arrival`, by paths that pray here or do not."""
    values, tolls, ready, (start, end, added) = grid.values, grid.tolls, spare_row(grid, 0, ARRIVED), stop
    arrived, unprayed = row_of(grid, number, layer, ARRIVED), row_of(grid, number, layer - 1, ARRIVED)
    for minute in range(0, band_of(grid), LANES):
        put_lanes(
            values, ready + minute, lanes_at(values, arrived + minute) + lanes_at(tolls, arrival + minute)
        )
    _close_from(grid, ready, passed_over)
    for minute in range(start, end):
        prayed = values[unprayed + minute] + tolls[arrival + minute]
        values[ready + minute + added] = min(values[ready + minute + added], prayed)
    return ready


@inlined
def _close_from(grid: Grid, row: int, start: int) -> None:
    for minute in range(start, band_of(grid)):
        grid.values[row + minute] = UNREACHABLE


@inlined
def _toll(grid: Grid, event: int, track: int, minute: int) -> float:
    return grid.tolls[tolls_of(grid, event, track) + minute]
