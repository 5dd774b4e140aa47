"""The entry point of the compiled negotiation."""

from typing import Any

from railgui.solvers.compiled import inlined, inner, kernel
from railgui.solvers.pointers import as_pointers
from railgui.solvers.timetable.negotiation.conflicts import find_conflicts, note_holds, overlap, price_of_row
from railgui.solvers.timetable.negotiation.layout import USUAL_PRICE, Grid
from railgui.solvers.timetable.negotiation.paths import find_path
from railgui.solvers.timetable.negotiation.tolls import charge_all, lay_band
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.rng import below, uniform

_HIGHEST_PRICE = 200.0  # tolls must stay exact in 32 bits


@kernel
def negotiate(board: Arrays, whole_grid: Grid, free: Any, sweeps: int) -> bool:
    """Re-path the free trains, which it shuffles, up to `sweeps` times. True as soon as no dispute is left."""
    arrays, grid = as_pointers(board), as_pointers(whole_grid)
    terms, disputed = grid.terms[0], True
    for number in range(terms.trains):
        note_holds(arrays, grid, arrays.trains[number])
    terms.paths = 0
    while disputed and sweeps:
        disputed, sweeps, terms.loss = False, sweeps - 1, 0.0
        for done in range(len(free)):
            drawn = done + below(arrays.seed, len(free) - done)
            free[done], free[drawn] = free[drawn], free[done]
            train = arrays.trains[free[done]]
            if grid.parties[free[done]].disputed or uniform(arrays.seed) < terms.tries:
                disputed |= _repath(arrays, grid, free[done])
                terms.paths += 1
            terms.loss += arrays.calls[train.first].weight * (_trip(arrays, train) - train.alone)
    return not disputed


@inner
def _repath(arrays: Arrays, grid: Grid, number: int) -> bool:
    """True if the train's cheapest path is still in dispute. Each price that it pays then rises."""
    train, party = arrays.trains[number], grid.parties[number]
    lay_band(arrays, grid, number)
    count = find_conflicts(arrays, grid, train)
    charge_all(arrays, grid, number, count)
    haste = price_of_row(grid, train.first)
    hurry = party.weight * max(0.0, grid.prices[haste] - USUAL_PRICE)
    find_path(arrays, grid, train, arrays.calls[train.first].weight + hurry)
    note_holds(arrays, grid, train)
    party.disputed = _trip(arrays, train) > train.max_trip
    if party.disputed:
        _raise(grid, haste)
    for at in range(count):
        conflict = grid.conflicts[at]
        if overlap(arrays, train, conflict) > 0:
            party.disputed = grid.parties[conflict.rival].disputed = True
            _raise(grid, conflict.price)
    return bool(party.disputed)


@inlined
def _raise(grid: Grid, price: int) -> None:
    grid.prices[price] = min(grid.prices[price] * (1 + grid.terms[0].rise), _HIGHEST_PRICE)


@inlined
def _trip(arrays: Arrays, train: Any) -> int:
    return arrays.calls[train.last].arr - arrays.calls[train.first].dep
