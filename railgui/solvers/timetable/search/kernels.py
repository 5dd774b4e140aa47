"""The entry points of the compiled search."""

import math
from typing import Any

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.timetable.search.chance import below, uniform
from railgui.solvers.timetable.search.cost import call_cost, change_in_cost, timed_cost
from railgui.solvers.timetable.search.layout import NEVER, Arrays
from railgui.solvers.timetable.search.lists import close_journal
from railgui.solvers.timetable.search.moves import move_crossing, reinsert, shift, tighten
from railgui.solvers.timetable.search.path import find_path
from railgui.solvers.timetable.search.placing import lay, lift, time_path
from railgui.solvers.timetable.search.retime import dequeue
from railgui.solvers.timetable.search.yards import swaps_order

_SHIFTS, _CROSSING_MOVES = 0.25, 0.1  # shares of the rounds; the rest re-insert trains


@kernel
def set_placed(arrays: Arrays, numbers: Any, placed: bool) -> None:
    """Put trains on the board at the times their calls hold, or take them off."""
    for number in numbers:
        if placed:
            lay(arrays, number, False)
        else:
            lift(arrays, number)
    close_journal(arrays.calls, arrays.saved, True)


@kernel
def time_best_path(arrays: Arrays, number: int, leave_from: int, leave_by: int) -> bool:
    """Give a train that is off the board the times of its best path, moving nobody."""
    knobs, train = arrays.knobs[0], arrays.trains[number]
    knobs.push = knobs.noise = knobs.crowded = 0
    knobs.blink = 0.0
    most = arrays.calls[train.last].arr_max - arrays.calls[train.first].dep_min
    longest = arrays.calls[train.first].rest + 3600
    while True:
        final = find_path(arrays, number, min(most, longest), leave_from, leave_by)
        if final or longest >= most:
            break
        longest += 4 * (longest - arrays.calls[train.first].rest)
    if final:
        time_path(arrays, number, final, 0.0, False)
        close_journal(arrays.calls, arrays.saved, True)
    return final != 0


@kernel
def cost_of(arrays: Arrays, times: Any) -> float:
    """Of the trains that a snapshot places."""
    cost = 0.0
    for index in range(len(times)):
        if times[index, 2]:
            call = arrays.calls[index]
            cost += timed_cost(
                call, times[index, 0], times[index, 1], arrays.trains, arrays.knobs[0].repairing
            )
    return cost


@kernel
def anneal(arrays: Arrays, free: Any, rounds: int, temperature: float) -> None:
    """Try `rounds` changes to the free trains, which are in order of time, keeping the best in `arrays.best`."""
    calls, trains, knobs, seed = arrays.calls, arrays.trains, arrays.knobs[0], arrays.seed
    knobs.cost = 0.0
    for index in range(len(calls)):
        knobs.cost += call_cost(calls[index], trains, knobs.repairing)
    at_best = knobs.cost < knobs.best
    knobs.best = min(knobs.best, knobs.cost)
    sweep = below(seed, len(free))
    for _ in range(rounds):
        # Working along the day keeps the lists' cursors, and the processor's cache, close at hand.
        sweep += uniform(seed) < 0.1
        number = free[(sweep + below(seed, 30)) % len(free)]
        allowance = -temperature * math.log(1.0 - uniform(seed))
        kind = uniform(seed) if calls[trains[number].first].placed else 1.0
        if kind < _SHIFTS:
            sound = shift(arrays, number)
        elif kind < _SHIFTS + _CROSSING_MOVES:
            sound = move_crossing(arrays, number)
            if not sound and not calls[0].next_dirty:
                sound = reinsert(arrays, number, allowance)
        else:
            sound = reinsert(arrays, number, allowance)
        if sound:
            tighten(arrays)
        while dequeue(arrays):
            pass
        change = change_in_cost(arrays) if sound else NEVER
        accepted = sound and change <= allowance and keeps_train_rules(arrays)
        if accepted and at_best and change > 0:
            _remember(arrays.saved, arrays.best)
            at_best = False
        close_journal(calls, arrays.saved, accepted)
        if accepted:
            knobs.cost += change
            if knobs.cost < knobs.best - 1e-3:
                knobs.best, at_best = knobs.cost, True
    if at_best:
        _remember(calls, arrays.best)


@inner
def keeps_train_rules(arrays: Arrays) -> bool:
    """The two rules that re-timing does not watch: the longest trip, and order where overtaking is forbidden."""
    calls = arrays.calls
    index = calls[0].next_dirty
    while index:
        call = calls[index]
        if call.placed:
            if call.origin or not call.track:
                train = arrays.trains[call.train]
                if calls[train.last].arr - calls[train.first].dep > train.max_trip:
                    return False
            elif arrays.knobs[0].keep_order and swaps_order(calls, index):
                return False
        index = call.next_dirty
    return True


@inner
def _remember(calls: Any, best: Any) -> None:
    for index in range(len(calls)):
        best[index, 0], best[index, 1], best[index, 2] = (
            calls[index].arr,
            calls[index].dep,
            calls[index].placed,
        )
