"""Choosing the trains that are taken off the board together."""

from railgui.solvers.compiled import inlined, inner
from railgui.solvers.timetable.search.chance import below, uniform
from railgui.solvers.timetable.search.layout import Arrays
from railgui.solvers.timetable.search.lists import earliest_behind, track_gap

_AROUND_ONE_WAIT = 0.7
_TRIES_PER_TRAIN = 12


@inner
def choose_neighbours(arrays: Arrays, number: int, wanted: int) -> int:
    """Fill `removed` with the train and others that run next to it, around one of its waits or anywhere."""
    calls, trains, seed, removed = arrays.calls, arrays.trains, arrays.seed, arrays.removed
    removed[0], count = number, 1
    focus = _long_wait(arrays, number) if uniform(seed) < _AROUND_ONE_WAIT else 0
    for _ in range(_TRIES_PER_TRAIN * wanted):
        if count == wanted:
            break
        leg = calls[focus if focus else _any_leg(arrays, removed[below(seed, count)])]
        ahead, behind = (leg.ahead, leg.behind) if leg.placed else track_gap(calls, leg.track, leg.dep)
        other = ahead if uniform(seed) < 0.5 else behind
        if focus:
            if other and uniform(seed) < 0.5:
                focus = other
            train = trains[calls[focus].train]
            focus = min(max(focus + below(seed, 5) - 2, train.first), train.last - 1)
        known = not other or not trains[calls[other].train].free
        for slot in range(count):
            known = known or removed[slot] == calls[other].train
        if not known:
            removed[count] = calls[other].train
            count += 1
    return count


@inlined
def is_tight(arrays: Arrays, index: int) -> bool:
    """Whether the leg follows the one ahead of it as closely as it may."""
    leg = arrays.calls[index]
    enters, leaves = earliest_behind(arrays.calls, leg, leg.ahead)
    return leg.placed and (leg.dep <= enters or arrays.calls[index + 1].arr <= leaves)


@inlined
def _long_wait(arrays: Arrays, number: int) -> int:
    """A leg of the train, the likelier the longer the train waits before it."""
    calls, train = arrays.calls, arrays.trains[number]
    chosen, total = train.first, 60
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
    if uniform(arrays.seed) < 0.5:
        while index < train.last - 1 and not is_tight(arrays, index):
            index += 1
    return index
