"""Where a forecast moves the crossings and overtakings of the plan."""

from collections import defaultdict
from collections.abc import Iterator
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from railgui.solvers.recovery.layout import Layout
from railgui.solvers.rulebook.arcs import Integers

Pair = tuple[int, int]  # two trains' departures onto the same section


class Change(Enum):
    CROSSING = auto()
    OVERTAKING = auto()
    GOES_FIRST = auto()  # the two no longer meet
    STAYS_AHEAD = auto()  # where it was to be overtaken


class Meeting(NamedTuple):
    change: Change
    held: int  # the departure of the train that goes second
    other: str
    planned: str | None  # the station where they were to meet
    ahead_from: int  # the first departure that is out of the plan's order


def moved_meetings(layout: Layout, times: Integers) -> Iterator[Meeting]:
    planned, forecast = _ranks(layout.planned), _ranks(times)
    swaps: dict[frozenset[int], list[Pair]] = defaultdict(list)
    for _, events, *_ in layout.model.lines:
        swapped = (planned[events, None] > planned[events]) & (forecast[events, None] < forecast[events])
        for first, second in events[np.argwhere(swapped)].tolist():
            swaps[frozenset(layout.owner[[first, second]].tolist())].append((first, second))
    for pairs in swaps.values():
        first, second = min(pairs, key=lambda pair: times[pair[0]])
        opposing = layout.station(first) != layout.station(second)
        shared = list(_shared_sections(layout, first, second, opposing))
        before, after = (list(_turning_points(ranks, shared)) for ranks in (planned, forecast))
        was = next((layout.station(pair[0]) for pair in before if pair not in after), None)
        new = [pair for pair in after if pair not in before]
        for one, other in new:
            if opposing:  # the one that comes in first is held
                held, going = sorted((one, other + 2), key=lambda departure: times[departure - 1])
            else:
                going, held = sorted((one, other), key=forecast.__getitem__)
            yield Meeting(
                Change.CROSSING if opposing else Change.OVERTAKING, held, layout.train(going), was, first
            )
        if not new:
            stays_ahead = not opposing and shared[0] != (first, second)
            second = min(later for earlier, later in pairs if layout.owner[earlier] == layout.owner[first])
            yield Meeting(
                Change.STAYS_AHEAD if stays_ahead else Change.GOES_FIRST,
                second,
                layout.train(first),
                was,
                first,
            )


def _ranks(times: Integers) -> Integers:
    """Departures in order of entry, and of leaving where they enter together."""
    return np.argsort(np.lexsort((np.roll(times, -1), times)))


def _shared_sections(layout: Layout, first: int, second: int, opposing: bool) -> Iterator[Pair]:
    """Along the first's route."""
    stride, others = -1 if opposing else 1, layout.events_of(layout.train(second))
    for event in layout.events_of(layout.train(first))[1::2]:
        other = second + stride * (event - first)
        if other in others and layout.line_of[event] == layout.line_of[other] >= 0:
            yield event, other


def _turning_points(ranks: Integers, shared: list[Pair]) -> Iterator[Pair]:
    for (one, other), following in pairwise(shared):
        if (ranks[one] < ranks[other]) != (ranks[following[0]] < ranks[following[1]]) and following[
            0
        ] == one + 2:
            yield following
