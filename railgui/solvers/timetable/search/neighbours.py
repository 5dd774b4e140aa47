"""Choosing the trains that are taken off the board together."""

from typing import Any

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.lines import blocker_of
from railgui.solvers.timetable.search.lists import line_place
from railgui.solvers.timetable.search.rng import below, coin, uniform

_AROUND_ONE_WAIT = 0.7
_TRIES_PER_TRAIN = 12
_DRIFT = 2  # legs that the focus may move along its train at each try
_ORIGIN_WEIGHT = 60  # the origin is drawn as if the train waited this long there
_ALONG_A_CONNECTION = 0.3


@inner
def choose_neighbours(arrays: Arrays, number: int, wanted: int) -> int:
    """Fill `removed` with the train and others that run next to it, around one of its waits or anywhere."""
    calls, trains, seed, removed = arrays.calls, arrays.trains, arrays.seed, arrays.removed
    removed[0], count = number, 1
    focus = _long_wait(arrays, number) if uniform(seed) < _AROUND_ONE_WAIT else 0
    for _ in range(_TRIES_PER_TRAIN * wanted):
        if count == wanted:
            break
        other = _next_to(arrays, focus if focus else _any_leg(arrays, removed[below(seed, count)]))
        if focus:
            focus = other if other and coin(seed) else focus
            train = trains[calls[focus].train]
            focus = min(max(focus + below(seed, 2 * _DRIFT + 1) - _DRIFT, train.first), train.last - 1)
        if arrays.setup[0].connections and uniform(seed) < _ALONG_A_CONNECTION:
            other = _connected(arrays, removed[below(seed, count)])
        if other and trains[calls[other].train].free:
            count = add_once(removed, count, calls[other].train)
    return count


@inlined
def add_once(numbers: Any, count: int, number: int) -> int:
    """To the first `count` of the numbers. Returns how many they then are."""
    for slot in range(count):
        if numbers[slot] == number:
            return count
    numbers[count] = number
    return count + 1


@inlined
def _next_to(arrays: Arrays, index: int) -> int:
    """The leg ahead or behind; with days of running, one a little further off, since the nearest may never meet it."""
    calls, setup, leg = arrays.calls, arrays.setup[0], arrays.calls[index]
    ahead, behind = leg.ahead, leg.behind
    if not leg.placed:
        ahead, _, behind, _ = line_place(calls, leg.line, leg.dep, setup.period)
    while ahead and behind and (setup.cycle > 1 or not leg.orders_line) and coin(arrays.seed):
        ahead, behind = calls[ahead].ahead, calls[behind].behind
    return ahead if coin(arrays.seed) else behind


@inlined
def _connected(arrays: Arrays, number: int) -> int:
    """A call of a train that feeds this one or is fed by it, or 0."""
    train = arrays.trains[number]
    first, end = arrays.calls[train.first].links, arrays.calls[train.last].links_end
    return arrays.links[first + below(arrays.seed, end - first)].call if end > first else 0


@inlined
def _long_wait(arrays: Arrays, number: int) -> int:
    """A leg of the train, the likelier the longer the train waits before it."""
    calls, train = arrays.calls, arrays.trains[number]
    chosen, total = train.first, _ORIGIN_WEIGHT
    for index in range(train.first + 1, train.last):
        wait = calls[index].dep - calls[index].arr - calls[index].dwell
        if wait > 0:
            total += wait
            if uniform(arrays.seed) * total < wait:
                chosen = index
    return chosen


@inlined
def _any_leg(arrays: Arrays, number: int) -> int:
    """Half of the time, one on which the train is held up."""
    train = arrays.trains[number]
    index = train.first + below(arrays.seed, train.last - train.first)
    if coin(arrays.seed):
        while index < train.last - 1 and not blocker_of(arrays, index)[0]:
            index += 1
    return index
