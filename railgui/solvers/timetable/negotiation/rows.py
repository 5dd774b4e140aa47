"""The rows of `values`: for each minute of the band, the least cost of a call in one state and layer.

Calls are numbered from the train's origin. A layer is known by the next prayer that its paths have to meet.
"""

from railgui.solvers.compiled import inlined
from railgui.solvers.lanes import LANES, all_lanes, put_lanes
from railgui.solvers.timetable.negotiation.layout import MARGIN, MOST_LAYERS, STATES, UNREACHABLE, Grid
from railgui.solvers.timetable.negotiation.tolls import band_of

_STATES = len(STATES)


@inlined
def row_of(grid: Grid, number: int, layer: int, state: int) -> int:
    row = (number * MOST_LAYERS + layer % MOST_LAYERS) * _STATES + state
    return grid.terms[0].first_value + row * (band_of(grid) + MARGIN)


@inlined
def spare_row(grid: Grid, layer: int, state: int) -> int:
    """Of a call beyond the last of any train."""
    return row_of(grid, grid.terms[0].events // 2, layer, state)


@inlined
def clear(grid: Grid, row: int) -> None:
    for minute in range(0, band_of(grid), LANES):
        put_lanes(grid.values, row + minute, all_lanes(UNREACHABLE))
