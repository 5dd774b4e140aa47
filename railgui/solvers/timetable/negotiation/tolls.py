"""A train's band, and what each of its minutes costs at each event."""

from typing import Any

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.lanes import LANES, all_lanes, lanes_at, put_lanes
from railgui.solvers.timetable.negotiation.layout import (
    DEEPEST,
    FIRST_STEP,
    MARGIN,
    NOISES,
    RAMP,
    UNREACHABLE,
    Grid,
)
from railgui.solvers.timetable.search.layout import NO_TRACK, Arrays
from railgui.solvers.timetable.search.rng import below

_LEAST_PLAY = 24  # minutes of the band on either side of the present path


def ramps() -> Any:
    """The falling ones end as far below 0 as the rising ones end above it."""
    minutes, rows = np.arange(RAMP) - RAMP // 2, []
    for depth in range(DEEPEST + 1):
        rising, falling = (
            (deep > 0) * (FIRST_STEP + np.minimum(deep, depth)) for deep in (minutes, -minutes)
        )
        rows += [rising, falling - rising[-1]]
    return np.concatenate(rows, dtype=np.float32)


@inner
def lay_band(arrays: Arrays, grid: Grid, number: int) -> None:
    """Along a train's path, over as much of its window as fits, with no tolls yet but noise and its own bounds."""
    train, party, terms = arrays.trains[number], grid.parties[number], grid.terms[0]
    terms.band, terms.first_value = party.band, party.first_value
    origin, half = arrays.calls[train.first], party.band // 2 * MINUTE
    reach = min(half - _LEAST_PLAY * MINUTE, (origin.dep_max - origin.dep_min) // 2)
    lead = half + origin.dep - max(origin.dep_min + reach, min(origin.dep, origin.dep_max - reach))
    zero = origin.dep_min - origin.dwell
    for index in range(train.first, train.last + 1):
        call, arrival = arrays.calls[index], 2 * (index - train.first)
        behind = ((call.arr + call.dep - call.dwell) // 2 - lead - zero) // MINUTE
        zero += MINUTE * max(0, behind if call.origin else min(behind, MARGIN))
        grid.zero[arrival], grid.zero[arrival + 1] = zero, zero + call.dwell
        noise = below(arrays.seed, NOISES)
        for minute in range(0, band_of(grid), LANES):
            put_lanes(
                grid.tolls,
                tolls_of(grid, arrival, 0) + minute,
                lanes_at(grid.noises, noise + minute) * terms.noise,
            )
            put_lanes(grid.tolls, tolls_of(grid, arrival + 1, 0) + minute, all_lanes(0.0))
        _bound(grid, arrival, call.arr_min, call.arr_max)
        _bound(grid, arrival + 1, call.dep_min, call.dep_max)
        zero += call.dwell + call.run
    _add_tolls(grid, tolls_of(grid, 1, 0), grid.lots, below(arrays.seed, NOISES), terms.heat)


@inner
def charge_all(arrays: Arrays, grid: Grid, number: int, count: int) -> None:
    """So many of `conflicts`. What holds on any track is charged to the first, and then copied."""
    train, draw = arrays.trains[number], below(arrays.seed, NOISES)
    for at in range(count):
        if grid.conflicts[at].track == NO_TRACK:
            _charge(grid, number, grid.conflicts[at], draw)
    for event in range(2, 2 * (train.last - train.first)):
        tracks = arrays.calls[train.first + event // 2].pass_tracks
        track = track_from(tracks, 1)
        while track != NO_TRACK:
            for minute in range(0, band_of(grid), LANES):
                common = lanes_at(grid.tolls, tolls_of(grid, event, 0) + minute)
                put_lanes(grid.tolls, tolls_of(grid, event, track) + minute, common)
            track = track_from(tracks, track + 1)
    for at in range(count):
        if grid.conflicts[at].track != NO_TRACK:
            _charge(grid, number, grid.conflicts[at], draw)


@inner
def _charge(grid: Grid, number: int, conflict: Any, draw: int) -> None:
    """An overlap is the lesser of two times. As one ramp up and another down, it is a sum of tolls on single events.

    The sum is right if one of the ramps is always at its top, so they are no deeper than half of the narrowest pass.
    """
    whim = 2 * grid.noises[(draw + conflict.price) % NOISES] - 1
    weight = min(grid.parties[number].weight, grid.parties[conflict.rival].weight)
    price = weight * grid.prices[conflict.price] * (1 + grid.terms[0].whim * whim)
    last_ahead = (conflict.by - grid.zero[conflict.early]) // MINUTE
    first_behind = in_minutes(conflict.since - grid.zero[conflict.late])
    track = max(conflict.track, 0)
    early, late = tolls_of(grid, conflict.early, track), tolls_of(grid, conflict.late, track)
    if early == late:
        for minute in range(max(last_ahead + 1, 0), min(first_behind, band_of(grid))):
            depth = min(minute - last_ahead, first_behind - minute)
            grid.tolls[early + minute] += price * (FIRST_STEP + depth)
    else:
        depth = max(0, min(DEEPEST, (conflict.since - conflict.by + conflict.least) // (2 * MINUTE)))
        _add_ramp(grid, early, 2 * depth, last_ahead, price)
        _add_ramp(grid, late, 2 * depth + 1, first_behind, price)


@inlined
def band_of(grid: Grid) -> int:
    return grid.terms[0].band


@inlined
def band_end(grid: Grid, event: int) -> int:
    return grid.zero[event] + (band_of(grid) - 1) * MINUTE


@inlined
def tolls_of(grid: Grid, event: int, track: int) -> int:
    return (track * grid.terms[0].events + event) * band_of(grid)


@inlined
def track_from(tracks: int, track: int) -> int:
    """The first of a set of tracks that has at least this number, or NO_TRACK."""
    while tracks >> track:
        if tracks >> track & 1:
            return track
        track += 1
    return NO_TRACK


@inlined
def in_minutes(seconds: int) -> int:
    """Rounded up."""
    return -(-seconds // MINUTE)


@inlined
def minutes_between(grid: Grid, event: int, earliest: int, latest: int) -> tuple[int, int]:
    """Of an event's band: the first, and the one after the last."""
    start, end = in_minutes(earliest - grid.zero[event]), (latest - grid.zero[event]) // MINUTE + 1
    return max(0, min(band_of(grid), start)), max(0, min(band_of(grid), end))


@inlined
def _bound(grid: Grid, event: int, earliest: int, latest: int) -> None:
    start, end = minutes_between(grid, event, earliest, latest)
    for minute in range(start):
        grid.tolls[tolls_of(grid, event, 0) + minute] = UNREACHABLE
    for minute in range(end, band_of(grid)):
        grid.tolls[tolls_of(grid, event, 0) + minute] = UNREACHABLE


@inlined
def _add_ramp(grid: Grid, tolls: int, ramp: int, foot: int, price: float) -> None:
    start = ramp * RAMP + RAMP // 2 - max(-DEEPEST, min(foot, band_of(grid) + DEEPEST))
    _add_tolls(grid, tolls, grid.ramps, start, price)


@inlined
def _add_tolls(grid: Grid, tolls: int, values: Any, start: int, factor: float) -> None:
    """To a whole row of tolls: the values from `start` on, times `factor`."""
    for minute in range(0, band_of(grid), LANES):
        at = tolls + minute
        put_lanes(grid.tolls, at, lanes_at(grid.tolls, at) + lanes_at(values, start + minute) * factor)
