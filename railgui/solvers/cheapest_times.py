"""The cheapest times under a list of arcs: a linear programme of differences, whose dual is a flow.

An event with a cost presses earlier, and one with a negative cost later. Its pressure is passed along tight arcs,
by successive shortest paths, to an event that presses the other way or to a bound. Each path is found near its
event, so the work grows with the timetable and not with its square, as a simplex method's does.
"""

from typing import Any, NamedTuple

import numpy as np

from railgui.solvers.compiled import inlined, inner, kernel
from railgui.solvers.control import Control
from railgui.solvers.rulebook.arcs import Arcs, Floats, Integers

_EVENTS_PER_CALL = 200  # between two looks at the clock
_NONE = 1e-7  # less pressure than this is a rounding error
_UNSEEN = 1 << 60
_EARLIER, _LATER = 1, -1


class _Network(NamedTuple):
    """End `a` of an arc is at its head, and end `a + len(lag)` at its tail."""

    times: Any
    low: Any
    high: Any
    pressure: Any
    lag: Any
    flow: Any
    event: Any  # by end
    ends: Any  # by event, from `first_end`
    first_end: Any
    # Scratch.
    distance: Any
    through: Any
    seen: Any
    heap: Any


def cheapest_times(
    arcs: Arcs, low: Integers, high: Integers, cost: Floats, near: Integers, control: Control
) -> Integers | None:
    """None if there are none, or no time to find them. It is quickest if `near` keeps the arcs and bounds."""
    times = arcs.earliest(np.maximum(low, near))
    if (times > high).any():
        times = arcs.earliest(low)
    if (times > high).any() or (times[arcs.head] - times[arcs.tail] < arcs.lag).any():
        return None
    event, count = np.concatenate((arcs.head, arcs.tail)), len(times)
    ends = np.argsort(event, kind="stable")
    network = _Network(
        times, low.astype(np.int64), high.astype(np.int64), cost.astype(np.float64),
        arcs.lag.astype(np.int64), np.zeros(len(arcs)), event, ends, np.searchsorted(event[ends], np.arange(count + 1)),
        np.full(count, _UNSEEN), np.zeros(count, np.int64), np.zeros(count, np.int64), np.zeros(len(event) + 2, np.int64),
    )  # fmt: skip
    for way in (_EARLIER, _LATER):
        pressing = np.flatnonzero(way * network.pressure > _NONE)
        for begin in range(0, max(len(pressing), 1), _EVENTS_PER_CALL):
            if control.over:
                return None
            _relieve(network, pressing[begin : begin + _EVENTS_PER_CALL], way)
    return times


@kernel
def _relieve(network: _Network, events: Any, way: int) -> None:
    """Until each event has passed its pressure on, or rests on its own bound."""
    for source in events:
        while way * network.pressure[source] > _NONE and _room(network, source, way):
            _pass_on(network, source, _move_to_nearest_stop(network, source, way), way)


@inlined
def _room(network: _Network, event: int, way: int) -> int:
    return way * (network.times[event] - (network.low[event] if way == _EARLIER else network.high[event]))


@inlined
def _pushes(network: _Network, end: int, way: int) -> bool:
    """Whether the event at this end runs into the arc. Otherwise it can only draw the other along, by the flow."""
    return (end < len(network.lag)) == (way == _EARLIER)


@inner
def _move_to_nearest_stop(network: _Network, source: int, way: int) -> int:
    """Move the source, and all that it takes along, until some event stops it. Returns that event."""
    distance, times, arcs, events = network.distance, network.times, len(network.lag), len(network.times)
    distance[source], network.seen[0], network.heap[1] = 0, source, source
    stop, reach, seen, size = source, _UNSEEN, 1, 1
    while size and network.heap[1] // events < reach:
        gone, here = divmod(network.heap[1], events)
        size = _pop(network.heap, size)
        if gone > distance[here]:
            continue
        room = 0 if way * network.pressure[here] < -_NONE else _room(network, here, way)
        if gone + room < reach:
            stop, reach = here, gone + room
        for at in range(network.first_end[here], network.first_end[here + 1]):
            end = network.ends[at]
            arc, there = (
                (end, network.event[end + arcs]) if end < arcs else (end - arcs, network.event[end - arcs])
            )
            if _pushes(network, end, way):
                further = gone + way * (times[here] - times[there]) - network.lag[arc]
            else:
                further = gone if network.flow[arc] > _NONE else _UNSEEN
            if further < min(reach, distance[there]):
                if distance[there] == _UNSEEN:
                    network.seen[seen], seen = there, seen + 1
                distance[there], network.through[there] = further, end
                size = _push(network.heap, size, further * events + there)
    for at in range(seen):
        event = network.seen[at]
        times[event] -= way * max(0, reach - distance[event])
        distance[event] = _UNSEEN
    return stop


@inner
def _pass_on(network: _Network, source: int, stop: int, way: int) -> None:
    """As much pressure as the way between the two can take."""
    amount, event, arcs = way * network.pressure[source], stop, len(network.lag)
    if way * network.pressure[stop] < -_NONE:
        amount = min(amount, -way * network.pressure[stop])
    while event != source:
        end = network.through[event]
        if not _pushes(network, end, way):
            amount = min(amount, network.flow[end % arcs])
        event = network.event[end]
    event = stop
    while event != source:
        end = network.through[event]
        network.flow[end % arcs] += amount if _pushes(network, end, way) else -amount
        event = network.event[end]
    network.pressure[source] -= way * amount
    network.pressure[stop] += way * amount


@inlined
def _push(heap: Any, size: int, key: int) -> int:
    at = size + 1
    while at > 1 and heap[at // 2] > key:
        heap[at], at = heap[at // 2], at // 2
    heap[at] = key
    return size + 1


@inlined
def _pop(heap: Any, size: int) -> int:
    key, at = heap[size], 1
    while 2 * at < size:
        child = 2 * at + (2 * at + 1 < size and heap[2 * at + 1] < heap[2 * at])
        if heap[child] >= key:
            break
        heap[at], at = heap[child], child
    heap[at] = key
    return size - 1
