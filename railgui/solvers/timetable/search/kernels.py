"""The entry points of the compiled search."""

import math
from typing import Any

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.pointers import as_pointers
from railgui.solvers.timetable.search.borrowing import borrow, make_room, runs_otherwise, take_off
from railgui.solvers.timetable.search.cost import call_cost, change_in_cost, timed_cost
from railgui.solvers.timetable.search.habits import credit
from railgui.solvers.timetable.search.journal import as_it_was, close_journal, has_moved
from railgui.solvers.timetable.search.layout import ARRIVAL, DEPARTURE, PLACED, TRACK, Arrays
from railgui.solvers.timetable.search.lines import sort_lines
from railgui.solvers.timetable.search.lists import renew_longest_stay
from railgui.solvers.timetable.search.moves import compact, enqueue_changed, move_crossing, slide
from railgui.solvers.timetable.search.path import find_path_widening
from railgui.solvers.timetable.search.placing import insert_path, lay, lift, time_path
from railgui.solvers.timetable.search.reinserting import reinsert
from railgui.solvers.timetable.search.rng import below, uniform
from railgui.solvers.timetable.search.stations import swaps_order
from railgui.solvers.timetable.search.teamwork import catch_up, has_news, is_behind, merge, publish, take_lock
from railgui.solvers.timetable.search.worklist import clear_queue

_SLIDES = 0.05  # shares of the rounds; the rest re-insert trains
_CROSSING_MOVES = 0.14
# Working along the day keeps the lists' cursors, and the processor's cache, close at hand.
_SWEEP_PACE, _SWEEP_WIDTH = 0.2, 60  # in entries of `free` a round, and in entries
# Seconds that compaction may win back. A move that is worse by more is given up.
_GAIN_AFTER_A_SLIDE = 5000
_GAIN_AFTER_OTHERS = 1000
_ROUNDING_ERROR = 1e-3


@kernel
def set_placed(board: Arrays, numbers: Any, placed: bool) -> None:
    """Put trains on the board at the times their calls hold, or take them off."""
    arrays = as_pointers(board)
    for number in numbers:
        if placed:
            lay(arrays, number, False)
        else:
            lift(arrays, number)
    close_journal(arrays, True)


@kernel
def time_best_path(board: Arrays, number: int, leave_from: int, leave_by: int) -> bool:
    """Give a train that is off the board the times of its best path, moving nobody.

    `inexact` is set afterwards if a better path, or any at all, may have been missed.
    """
    arrays = as_pointers(board)
    calls, state, train = arrays.calls, arrays.state[0], arrays.trains[number]
    state.displacement = state.prayer_noise = state.tolerance = state.inexact = 0
    state.blink_rate = state.waits_again = 0.0
    most = calls[train.last].arr_max - calls[train.first].dep_min
    final = find_path_widening(arrays, number, calls[train.first].rest, 0, most, leave_from, leave_by)
    if not final:
        return False
    time_path(arrays, number, final, 0.0, False)
    found = not arrays.setup[0].period or _keeps_clear_of_itself(arrays, number)
    close_journal(arrays, found)
    return found


@inner
def _keeps_clear_of_itself(arrays: Arrays, number: int) -> bool:
    """Lay the path and lift it again, so that the train waits where it would meet its own run of another day."""
    sound = insert_path(arrays, number, math.inf) and keeps_train_rules(arrays)
    clear_queue(arrays)
    for entry in range(arrays.state[0].edited):
        if arrays.journal[entry].train != number and has_moved(arrays, entry):
            sound = False
    if arrays.state[0].delayed_legs or not sound:
        arrays.state[0].inexact = 1
    lift(arrays, number)
    return sound


@kernel
def cost_of(arrays: Arrays, snapshot: Any) -> float:
    """Of the trains that a snapshot places."""
    cost, repairing = 0.0, arrays.setup[0].repairing
    for index in range(len(snapshot)):
        row = snapshot[index]
        if row[PLACED]:
            cost += timed_cost(
                arrays.calls[index], row[ARRIVAL], row[DEPARTURE], row[TRACK], arrays.trains, repairing
            )
    return cost


@kernel
def anneal(board: Arrays, free: Any, rounds: int, temperature: float) -> None:
    """Try `rounds` changes to the free trains, which are in order of time, keeping the best in `board.best`."""
    arrays = as_pointers(board)
    calls, state, seed = arrays.calls, arrays.state[0], arrays.seed
    state.cost = 0.0
    for index in range(len(board.calls)):
        state.cost += call_cost(calls[index], arrays.trains, arrays.setup[0].repairing)
        renew_longest_stay(calls, calls[index])
    for number in range(len(board.trains)):
        arrays.trains[number].changed = 1
    at_best = state.cost < state.best_cost
    state.best_cost = min(state.best_cost, state.cost)
    sweep = below(seed, len(free))
    for _ in range(rounds):
        if state.in_team and is_behind(arrays) and take_lock(arrays):
            catch_up(arrays, board.common, len(board.trains))
            accepted = True
        else:
            sweep += uniform(seed) < _SWEEP_PACE
            number = free[(sweep + below(seed, _SWEEP_WIDTH)) % len(free)]
            allowance = -temperature * arrays.trains[number].heat * math.log(1.0 - uniform(seed))
            accepted = _change(arrays, number, allowance) and _is_acceptable(arrays, allowance)
            credit(arrays, abs(change_in_cost(arrays)) / (temperature + 1.0) if accepted else 0.0)
            if accepted and state.in_team and has_news(arrays):
                accepted = _tell_team(arrays, board.common, len(board.trains), allowance)
        change = change_in_cost(arrays) if accepted else 0.0
        if accepted and at_best and change > 0:
            _remember(arrays, board.best, len(board.trains))
            at_best = False
        for entry in range(state.edited if accepted else 0):
            arrays.trains[arrays.journal[entry].train].changed = 1
        end_round(arrays, accepted)
        if accepted:
            state.cost += change
            if state.cost < state.best_cost - _ROUNDING_ERROR:
                state.best_cost, at_best = state.cost, True
    if at_best:
        _remember(arrays, board.best, len(board.trains))


@kernel
def borrow_better(board: Arrays, other: Any, numbers: Any) -> None:
    """Try each train as a snapshot of another timetable has it, and keep what is better so."""
    arrays = as_pointers(board)
    for number in numbers:
        if runs_otherwise(arrays, other, number):
            sound = borrow(arrays, other, number)
            if sound:
                enqueue_changed(arrays)
                compact(arrays)
            end_round(arrays, sound and _is_acceptable(arrays, 0.0))


@kernel
def borrow_all(board: Arrays, other: Any, numbers: Any) -> bool:
    """Run these trains as a snapshot has them, if they can be made to keep the rules between trains."""
    arrays = as_pointers(board)
    for count in range(len(numbers)):
        take_off(arrays, other, numbers[count], count)
    for number in numbers:
        lay(arrays, number, False)
    sound = make_room(arrays, len(numbers)) and keeps_train_rules(arrays)
    end_round(arrays, sound)
    return sound


@inner
def _is_acceptable(arrays: Arrays, allowance: float) -> bool:
    return change_in_cost(arrays) <= allowance and keeps_train_rules(arrays)


@inner
def _tell_team(arrays: Arrays, common: Any, trains: int, allowance: float) -> bool:
    """Publish the round's change, if it is still acceptable on top of those that others have made meanwhile."""
    state = arrays.state[0]
    edition, cost = state.edition, state.cost + change_in_cost(arrays)
    while take_lock(arrays):
        if not is_behind(arrays):
            publish(arrays, common, cost)
            return True
        sound = merge(arrays, common, trains)
        if not (sound and _is_acceptable(arrays, allowance + state.team_cost - state.cost + _ROUNDING_ERROR)):
            break
        cost = state.cost + change_in_cost(arrays)
    state.edition = edition
    return False


@inner
def _change(arrays: Arrays, number: int, allowance: float) -> bool:
    """One move, compacted; false if it has left the board broken."""
    train = arrays.trains[number]
    draw = uniform(arrays.seed) if arrays.calls[train.first].placed else 1.0
    most = allowance + train.weight * (_GAIN_AFTER_A_SLIDE if draw < _SLIDES else _GAIN_AFTER_OTHERS)
    if draw < _SLIDES:
        sound = slide(arrays, number)
    else:
        sound = draw < _SLIDES + _CROSSING_MOVES and move_crossing(arrays, number, most)
        if not arrays.state[0].relinked:
            sound = reinsert(arrays, number, allowance)
    sound = sound and change_in_cost(arrays) <= most
    if sound:
        compact(arrays)
    return sound


@inner
def end_round(arrays: Arrays, keep: bool) -> None:
    clear_queue(arrays)
    if keep:
        sort_lines(arrays)
    close_journal(arrays, keep)


@inner
def keeps_train_rules(arrays: Arrays) -> bool:
    """The two rules that re-timing does not watch: the longest trip, and order where overtaking is forbidden."""
    calls = arrays.calls
    for entry in range(arrays.state[0].edited):
        call = calls[arrays.journal[entry].index]
        if call.placed and (call.origin or not call.line):
            train = arrays.trains[call.train]
            if calls[train.last].arr - calls[train.first].dep > train.max_trip:
                return False
        elif call.placed and arrays.setup[0].keep_order and swaps_order(arrays, call.index):
            return False
    return True


@inner
def _remember(arrays: Arrays, best: Any, trains: int) -> None:
    """The timetable as it was when the round began."""
    for number in range(trains):
        train = arrays.trains[number]
        for index in range(train.first, train.last + 1 if train.changed else 0):
            call, row = as_it_was(arrays, index), best[index]
            row[ARRIVAL], row[DEPARTURE], row[PLACED], row[TRACK] = (
                call.arr,
                call.dep,
                call.placed,
                call.track,
            )
        train.changed = 0
