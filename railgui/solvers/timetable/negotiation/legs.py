"""A path's way over one leg, forwards and back. Supplements and restrictions are rounded up to minutes."""

from typing import Any

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.lanes import LANES, all_lanes, lanes_at, lesser, put_lanes
from railgui.solvers.timetable.negotiation.layout import ARRIVED, MARGIN, PASSED, STOOD, UNREACHABLE, Grid
from railgui.solvers.timetable.negotiation.rows import clear, row_of, spare_row
from railgui.solvers.timetable.negotiation.tolls import band_end, band_of, in_minutes, minutes_between
from railgui.solvers.timetable.search.layout import Arrays

_MOST_SLOWING = 6  # minutes on one leg, unless the supplements alone come to more


@inlined
def run_to(arrays: Arrays, grid: Grid, index: int, number: int, layer: int) -> None:
    """Fill a call's rows `ARRIVED`, for a stand, and `PASSED`, as yet without its tolls."""
    leg, passes = arrays.calls[index - 1], not arrays.calls[index].always_stands
    arrived, passed = row_of(grid, number, layer, ARRIVED), row_of(grid, number, layer, PASSED)
    if leg.openings:
        clear(grid, arrived)
        clear(grid, passed)
        for at in range(leg.openings, leg.openings_end):
            _run_through(grid, leg, arrays.openings[at], number, layer, passes)
    else:
        rolling = row_of(grid, number - 1, layer, PASSED) + _band_moves(grid, leg, number)
        resting = row_of(grid, number - 1, layer, STOOD) + _band_moves(grid, leg, number)
        _run(grid, leg, rolling, resting, arrived, passed * passes)


@inlined
def best_entry(
    arrays: Arrays, grid: Grid, leg: Any, number: int, layer: int, arrives: int, brakes: bool
) -> tuple[int, bool]:
    """The minute at which the best path to an arrival entered the leg, and whether it had stood."""
    starting, braking, too_slow = _supplements(leg)
    least, best_minute, stood = UNREACHABLE, 0, True
    for at in range(leg.openings, leg.openings_end):
        opening = arrays.openings[at]
        if grid.zero[2 * number] + arrives * MINUTE > opening.arrive_by:
            continue
        start, end = minutes_between(grid, 2 * number - 1, opening.leave_from, opening.leave_by)
        fastest = arrives + _band_moves(grid, leg, number) - in_minutes(opening.extra)
        latest = fastest - braking * brakes
        for minute in range(min(latest, end - 1), max(fastest - too_slow, start - 1), -1):
            rolling = grid.values[row_of(grid, number - 1, layer, PASSED) + minute]
            resting = grid.values[row_of(grid, number - 1, layer, STOOD) + minute]
            if not leg.always_stands and rolling < least:
                least, best_minute, stood = rolling, minute, False
            if minute <= latest - starting and resting < least:
                least, best_minute, stood = resting, minute, True
    return best_minute, stood


@inlined
def _run(grid: Grid, leg: Any, rolling: int, resting: int, arrived: int, passed: int) -> None:
    """From two rows to two others. `passed` is 0 where the train must stand."""
    starting, braking, too_slow = _supplements(leg)
    too_slow_rolling = 0 if leg.always_stands else too_slow
    for minute in range(0, band_of(grid), LANES):
        least = _least_before(grid, all_lanes(UNREACHABLE), rolling + minute, braking, too_slow_rolling)
        least = _least_before(grid, least, resting + minute, starting + braking, too_slow)
        put_lanes(grid.values, arrived + minute, least)
        if passed:
            least = _least_before(grid, least, rolling + minute, 0, min(braking, too_slow_rolling))
            least = _least_before(grid, least, resting + minute, starting, min(starting + braking, too_slow))
            put_lanes(grid.values, passed + minute, least)


@inner
def _run_through(grid: Grid, leg: Any, opening: Any, number: int, layer: int, passes: bool) -> None:
    """The paths that one opening admits run in the spare rows, and then join the call's."""
    if opening.leave_by < grid.zero[2 * number - 1] or opening.leave_from > band_end(grid, 2 * number - 1):
        return
    start, end = minutes_between(grid, 2 * number - 1, opening.leave_from, opening.leave_by)
    later = in_minutes(opening.extra) - _band_moves(grid, leg, number)
    start, end = max(start, -later), min(end, band_of(grid) - later)
    for state in PASSED, STOOD:
        clear(grid, spare_row(grid, 0, state))
        _join(grid, spare_row(grid, 0, state) + later, row_of(grid, number - 1, layer, state), start, end)
    arrived, passed = spare_row(grid, 1, ARRIVED), spare_row(grid, 1, PASSED)
    _run(grid, leg, spare_row(grid, 0, PASSED), spare_row(grid, 0, STOOD), arrived, passed * passes)
    _, end = minutes_between(grid, 2 * number, opening.leave_from, opening.arrive_by)
    _join(grid, row_of(grid, number, layer, ARRIVED), arrived, 0, end)
    _join(grid, row_of(grid, number, layer, PASSED), passed, 0, end * passes)


@inlined
def _join(grid: Grid, row: int, other: int, start: int, end: int) -> None:
    """Give some minutes of a row the values of another, where they are less."""
    values, whole = grid.values, start + max(0, end - start) // LANES * LANES
    for minute in range(start, whole, LANES):
        put_lanes(
            values, row + minute, lesser(lanes_at(values, row + minute), lanes_at(values, other + minute))
        )
    for minute in range(whole, end):
        values[row + minute] = min(values[row + minute], values[other + minute])


@inlined
def _supplements(leg: Any) -> tuple[int, int, int]:
    """Minutes beyond the least run: for starting, for braking, and the first number that is too many."""
    starting, braking = in_minutes(leg.starting), in_minutes(leg.braking)
    spare = min((leg.slowest - leg.run) // MINUTE, _MOST_SLOWING)
    return starting, braking, min(max(spare, starting + braking), MARGIN) + 1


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
