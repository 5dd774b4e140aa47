"""Taking a few trains off the board and putting them back on new paths: the move that most rounds try."""

import math
from typing import Any

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import inlined, inner
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.timetable.search.compaction import shift_left
from railgui.solvers.timetable.search.cost import change_in_cost, unplaced_cost
from railgui.solvers.timetable.search.delaying import propagate_delays
from railgui.solvers.timetable.search.habits import (
    CLOSING_UP_ONE,
    CLOSING_UP_TWO,
    DISPLACING,
    OPTIONS,
    choose,
)
from railgui.solvers.timetable.search.journal import as_it_was
from railgui.solvers.timetable.search.layout import MOST_REMOVED, Arrays
from railgui.solvers.timetable.search.moves import enqueue_changed
from railgui.solvers.timetable.search.neighbours import choose_neighbours
from railgui.solvers.timetable.search.path import find_path_widening
from railgui.solvers.timetable.search.placing import insert_path, lift, time_path
from railgui.solvers.timetable.search.rng import below, coin, lateness, uniform
from railgui.solvers.timetable.search.worklist import enqueue_blocked, enqueue_waiting

BLINK_RATE = 0.02  # of overlooking each gap in the traffic

# Fitted on single- and double-track corridors; none is sensitive. First, how often:
_DISPLACING = 0.9  # a path may cut into the train behind; after closing up it must
_BLINKING = 0.05
_NARROWING = 0.5  # only part of the departure window is open
_WAITING_EARLY = 0.15
_UNPLACED_FIRST = 0.8  # a train that had no path returns before its neighbours
_FEW_REMOVED = 2.8  # the power that skews the number of removed trains
_MOST_EJECTED = 3
_LONGEST_DISPLACEMENT = 2000
_CHEAPEST_DISPLACEMENT = 0.25  # seconds of trip time for a second of it
_DEAREST_DISPLACEMENT = 1.6
_DEAREST_IN_A_HURRY = 9.0  # where trains are close to their deadlines
_PRAYER_NOISE = 250
_WIDEST_TOLERANCE = 900  # by which a label may be worse and still beat another, where trains can pass
# A hopeless round is given up early, on these expectations:
_LATER_GAIN = 1700  # seconds that compaction may still win back
_WAITS_AGAIN = 0.5  # the share of its old waits that a train will have on the rest of a new path


@inner
def reinsert(arrays: Arrays, number: int, allowance: float) -> bool:
    """Take a train and some of its neighbours off, and put them back; false if the board is then broken."""
    count = choose_neighbours(arrays, number, 1 + int(uniform(arrays.seed) ** _FEW_REMOVED * MOST_REMOVED))
    closing_up = count <= 2 and choose(arrays, CLOSING_UP_ONE if count == 1 else CLOSING_UP_TWO) > 0
    for slot in range(count):
        train = arrays.trains[arrays.removed[slot]]
        if arrays.calls[train.first].placed:
            for index in range(train.first, train.last if closing_up else 0):
                enqueue_waiting(arrays, index)
            lift(arrays, arrays.removed[slot])
    shift_left(arrays, 0)
    _draw_options(arrays, closing_up)
    return _put_back(arrays, count, allowance + _LATER_GAIN * arrays.trains[number].weight, closing_up)


@inlined
def _draw_options(arrays: Arrays, closing_up: bool) -> None:
    state, seed = arrays.state[0], arrays.seed
    displacing = closing_up or uniform(seed) < _DISPLACING
    reach = (choose(arrays, DISPLACING) + uniform(seed)) / OPTIONS if displacing else 0.0
    state.displacement = int(reach * _LONGEST_DISPLACEMENT)
    dearest = _DEAREST_IN_A_HURRY if arrays.setup[0].hurrying else _DEAREST_DISPLACEMENT
    state.displacement_price = _CHEAPEST_DISPLACEMENT + uniform(seed) * (dearest - _CHEAPEST_DISPLACEMENT)
    state.tolerance = int(_WIDEST_TOLERANCE * uniform(seed))
    state.prayer_noise = int(_PRAYER_NOISE * uniform(seed))
    state.blink_rate = BLINK_RATE if uniform(seed) < _BLINKING else 0.0


@inlined
def _put_back(arrays: Arrays, left: int, allowance: float, closed_up: bool) -> bool:
    """One by one. A train that cannot take the delay which another's path gives it is ejected, to be put back too."""
    trains, state, removed, ejected = arrays.trains, arrays.state[0], arrays.removed, 0
    unplaced = not as_it_was(arrays, trains[removed[0]].first).placed
    slot = 0 if unplaced and uniform(arrays.seed) < _UNPLACED_FIRST else below(arrays.seed, left)
    while left:
        left -= 1
        number, removed[slot] = removed[slot], removed[left]
        state.stuck = 0
        sound = _insert(arrays, number, _spare(arrays, left, allowance))
        while not sound:
            stuck = arrays.calls[state.stuck].train
            if not state.stuck or stuck == number or not trains[stuck].free or ejected == _MOST_EJECTED:
                return False
            removed[left], left, ejected = stuck, left + 1, ejected + 1
            _eject(arrays, stuck)
            spare = _spare(arrays, left, allowance)
            if spare < 0:
                return False
            sound = propagate_delays(arrays, _as_delay(arrays, spare))
        slot = below(arrays.seed, left)
    if ejected or not closed_up:
        enqueue_changed(arrays)
    return True


@inner
def _eject(arrays: Arrays, number: int) -> None:
    """In the middle of a propagation, whose delays the train may have screened from those behind it."""
    lift(arrays, number)
    for entry in range(arrays.state[0].edited):
        call = arrays.calls[arrays.journal[entry].index]
        if call.placed and call.line:
            enqueue_blocked(arrays, call.index)


@inner
def _spare(arrays: Arrays, left: int, allowance: float) -> float:
    """What the round may still add to the cost, if the `left` trains in `removed` lose as much as they did."""
    spare = allowance - change_in_cost(arrays)
    for slot in range(left):
        train = arrays.trains[arrays.removed[slot]]
        spare -= _change_by_placing(arrays, train, _old_loss(arrays, train))
    return spare


@inlined
def _old_loss(arrays: Arrays, train: Any) -> int:
    origin = as_it_was(arrays, train.first)
    return origin.placed * max(0, as_it_was(arrays, train.last).arr - origin.dep - train.alone)


@inlined
def _change_by_placing(arrays: Arrays, train: Any, loss: float) -> float:
    """At the least, on a path that loses so many seconds."""
    trip = 0.0 if arrays.setup[0].repairing else train.alone + loss
    return arrays.calls[train.first].weight * trip - unplaced_cost(train)


@inlined
def _as_delay(arrays: Arrays, spare: float) -> float:
    """A longer trip says little about what a repair costs."""
    return math.inf if arrays.setup[0].repairing else spare


@inner
def _insert(arrays: Arrays, number: int, spare: float) -> bool:
    """Place a train if it has a path that adds no more than `spare`; false if the board is then broken."""
    calls, train, seed, state = arrays.calls, arrays.trains[number], arrays.seed, arrays.state[0]
    origin, old = calls[train.first], as_it_was(arrays, train.first)
    loss = (spare - _change_by_placing(arrays, train, 0.0)) / train.weight
    if loss < 0:
        return False
    leave_from, leave_by = -NEVER, NEVER
    if uniform(seed) < _NARROWING:
        cut = origin.dep_min + below(seed, (origin.dep_max - origin.dep_min) // MINUTE + 1) * MINUTE
        leave_from, leave_by = (cut, NEVER) if coin(seed) else (-NEVER, cut)
    most, state.waits_again = calls[train.last].arr_max - origin.dep_min, 0.0
    if train.works:
        state.displacement = max(state.displacement, int(uniform(seed) * train.alone))
    elif not (arrays.setup[0].repairing or arrays.setup[0].hurrying) and train.alone + loss < most:
        most, state.waits_again = train.alone + int(loss), _WAITS_AGAIN * old.placed
    waited = max(0, as_it_was(arrays, train.last).arr - old.dep - train.alone)
    final = find_path_widening(arrays, number, train.alone, waited, most, leave_from, leave_by)
    if not final:
        return not train.works  # trains give way to a closure, so that they are the ones to explain
    time_path(arrays, number, final, lateness(seed), uniform(seed) < _WAITING_EARLY)
    spare -= _change_by_placing(arrays, train, calls[train.last].arr - origin.dep - train.alone)
    return insert_path(arrays, number, _as_delay(arrays, spare))
