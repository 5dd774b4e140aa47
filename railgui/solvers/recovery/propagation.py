"""Compiled: the earliest times under a set of arcs that grows, and can be taken back, an arc at a time."""

from typing import NamedTuple

import numpy as np

from railgui.solvers.compiled import kernel
from railgui.solvers.rulebook.arcs import Floats, Integers

# Columns of `events`, of `arcs` (linked lists by tail) and entries of `used`.
LATEST, OWNER, LAST_ARC, QUEUED, SAVED = range(5)
TAIL, HEAD, LAG, PREVIOUS = range(4)
ARCS, TRAIL, STAMP = range(3)


class Times(NamedTuple):
    times: Integers
    weight: Floats  # the cost of a second, by event
    events: Integers
    arcs: Integers
    trail: Integers  # (event, its time before), for taking back
    queue: Integers
    used: Integers


@kernel
def add_arcs(state: Times, new: Integers, budget: float, by_train: Floats) -> float:
    """What the arcs add to the cost, which is also added up `by_train`.

    Infinite if they cannot be kept. The work ends early once it reaches `budget`. In both cases
    the times are left half propagated, and the caller must take the arcs back.
    """
    times, weight, events, arcs, trail, queue, used = state
    added, saved, size = 0.0, used[TRAIL], len(queue)
    used[STAMP] += 1
    stamp = used[STAMP]
    for row in range(len(new)):
        source, arc = new[row, TAIL], used[ARCS]
        if source == new[row, HEAD]:
            continue
        arcs[arc, TAIL], arcs[arc, HEAD], arcs[arc, LAG] = source, new[row, HEAD], new[row, LAG]
        arcs[arc, PREVIOUS], events[source, LAST_ARC] = events[source, LAST_ARC], arc
        used[ARCS] += 1
        event, front, back = source, 0, 0
        while True:
            while arc >= 0:
                head, time = arcs[arc, HEAD], times[event] + arcs[arc, LAG]
                arc = -1 if event == source else arcs[arc, PREVIOUS]
                if time <= times[head]:
                    continue
                # A delay that comes back to the new arc's tail has found a deadlock.
                if head == source or time > events[head, LATEST]:
                    used[TRAIL] = saved
                    return np.inf
                cost = weight[head] * (time - times[head])
                by_train[events[head, OWNER]] += cost
                added += cost
                if added >= budget:
                    used[TRAIL] = saved
                    return added
                if events[head, SAVED] != stamp:
                    events[head, SAVED], trail[saved, 0], trail[saved, 1] = stamp, head, times[head]
                    saved += 1
                times[head] = time
                if events[head, QUEUED] != stamp:
                    events[head, QUEUED], queue[back] = stamp, head
                    back = back + 1 if back + 1 < size else 0
            if front == back:
                break
            event = queue[front]
            front = front + 1 if front + 1 < size else 0
            events[event, QUEUED], arc = 0, events[event, LAST_ARC]
    used[TRAIL] = saved
    return added


@kernel
def take_back(state: Times, arc_count: int, trail_count: int) -> None:
    times, _, events, arcs, trail, _, used = state
    for entry in range(used[TRAIL] - 1, trail_count - 1, -1):
        times[trail[entry, 0]] = trail[entry, 1]
    for arc in range(used[ARCS] - 1, arc_count - 1, -1):
        events[arcs[arc, TAIL], LAST_ARC] = arcs[arc, PREVIOUS]
    used[ARCS], used[TRAIL] = arc_count, trail_count
