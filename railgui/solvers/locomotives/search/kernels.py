"""The entry points of the compiled search."""

import math
from typing import Any

from railgui.solvers.compiled import inner, kernel
from railgui.solvers.locomotives.search.costs import appraise, change_in_cost, ideal_cost
from railgui.solvers.locomotives.search.days import goes_astray, open_rotations_cost
from railgui.solvers.locomotives.search.duties import end_round, is_placed, refit, touch
from railgui.solvers.locomotives.search.layout import IMPOSSIBLE, NOBODY, Roster
from railgui.solvers.locomotives.search.paths import keep_turnarounds, touch_moved
from railgui.solvers.locomotives.search.reassign import exchange, regroup
from railgui.solvers.locomotives.search.rebuild import lift_around, lift_misfits, lift_neighbours, put_back
from railgui.solvers.pointers import as_pointers
from railgui.solvers.timetable.search.kernels import keeps_train_rules
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.moves import compact, move_crossing, slide
from railgui.solvers.timetable.search.rng import below, uniform

_TIGHTENING = 0.7  # the share of the rounds that end by closing up waits
_REGROUPING = 0.15  # the shares of the rounds that change duties, in two ways
_EXCHANGING = 0.25
_NUDGING = 0.25  # of the others, the share that moves a leg without lifting it
_SHIFTING = 0.6  # of those, the share that slides it rather than moves a crossing
_MOST_NEIGHBOURS = 4
_FEWER_NEIGHBOURS = 1.5  # the power that skews their number towards none
_ANY_LOCOMOTIVE = (
    0.03  # the share of the rounds that start from a locomotive, which may be idle, and not a train
)
_REDRAWS = 3  # in search of a cancelled train


@kernel
def list_legs(board: Arrays, roster: Roster) -> None:
    """After the trains of the duties have been written from outside."""
    for number in range(len(roster.units)):
        touch(roster, number)
        roster.units[number].changed = 1
    arrays = as_pointers(board)
    refit(arrays, roster, False)
    end_round(arrays, roster, True)


@kernel
def least_cost(roster: Roster, number: int, trains: Any) -> float:
    if goes_astray(roster, number, trains, len(trains)):
        return IMPOSSIBLE
    return ideal_cost(roster, number, trains, len(trains))


@kernel
def cost_of_open_rotations(roster: Roster) -> float:
    return open_rotations_cost(roster, False)


@kernel
def anneal(board: Arrays, roster: Roster, rounds: int, temperature: float, building: bool) -> None:
    """Try `rounds` changes. While `building`, round n only completes the duty of train n, or finds it one."""
    arrays = as_pointers(board)
    seed, jobs = arrays.seed, roster.jobs
    for number in range(len(roster.units)):
        appraise(arrays, roster, number)
    for turn in range(rounds):
        allowance = -temperature * math.log(1.0 - uniform(seed))
        train = turn % len(jobs) if building else _choose_train(arrays, roster)
        # A change that closes the rotations is worth their price, which no single duty's cost shows.
        hoped = allowance + open_rotations_cost(roster, False)
        sound = _change(arrays, roster, train, hoped, building) and keep_turnarounds(arrays, roster)
        if sound and uniform(seed) < _TIGHTENING:
            compact(arrays)
            touch_moved(arrays, roster)
        end_round(
            arrays,
            roster,
            sound and change_in_cost(arrays, roster) <= allowance and keeps_train_rules(arrays),
        )


@inner
def _choose_train(arrays: Arrays, roster: Roster) -> int:
    """Cancelled trains get more than their share of rounds."""
    train = below(arrays.seed, len(roster.jobs))
    for _ in range(_REDRAWS):
        if roster.jobs[train].hauler != NOBODY:
            train = below(arrays.seed, len(roster.jobs))
    return train


@inner
def _change(arrays: Arrays, roster: Roster, train: int, allowance: float, building: bool) -> bool:
    seed, number = arrays.seed, roster.jobs[train].hauler
    kind = uniform(seed)
    if not building and uniform(seed) < _ANY_LOCOMOTIVE:
        number, kind = below(seed, len(roster.units)), 1.0
        if not roster.units[number].size:
            return False
    if building and number != NOBODY:
        touch(roster, number)
    elif number == NOBODY or kind < _REGROUPING + _EXCHANGING:
        if number == NOBODY or kind < _REGROUPING:
            proposed = regroup(arrays, roster, train, allowance, building)
        else:
            proposed = exchange(arrays, roster, train, allowance)
        if not proposed:
            return False
        refit(arrays, roster, False)
        lift_misfits(arrays, roster)
    else:
        leg = roster.legs[number, below(seed, roster.units[number].size)]
        if is_placed(arrays, leg) and uniform(seed) < _NUDGING:
            return slide(arrays, leg) if uniform(seed) < _SHIFTING else move_crossing(arrays, leg, math.inf)
        lift_around(arrays, roster, leg)
    lift_neighbours(
        arrays, roster, 0 if building else int(uniform(seed) ** _FEWER_NEIGHBOURS * _MOST_NEIGHBOURS)
    )
    return put_back(arrays, roster, allowance)
