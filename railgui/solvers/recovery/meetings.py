"""Where a forecast moves the crossings and overtakings of the plan."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from railgui.solvers.recovery.flaws import CAPACITY, END_HOLD, ENTERS, FIRST_HOLD
from railgui.solvers.recovery.layout import Layout
from railgui.solvers.rulebook.arcs import Integers


class Meeting(NamedTuple):
    """Two trains whose order differs from the plan's on some section that they share."""

    time: int  # of the first departure that the change concerns
    first: int  # that departure's event; its train now goes first
    second: int  # the other train's departure onto the same section
    opposing: bool
    planned: str | None  # the station where they were to cross or overtake
    forecast: str | None  # and where they now do
    overtaker: int  # an event of the train that comes out ahead there


def moved_meetings(layout: Layout, times: Integers) -> list[Meeting]:
    tracks = [
        layout.holds[place[FIRST_HOLD] : place[END_HOLD], ENTERS]
        for place in layout.places
        if not place[CAPACITY]
    ]
    planned, forecast = _ranks(layout.planned), _ranks(times)
    swaps: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
    for events in tracks:
        swapped = (planned[events, None] > planned[events]) & (forecast[events, None] < forecast[events])
        for first, second in events[np.argwhere(swapped)].tolist():
            one, other = sorted(layout.owner[[first, second]].tolist())
            swaps[one, other].append((first, second))
    track_of = np.full(len(times), -1)
    for track, events in enumerate(tracks):
        track_of[events] = track
    meetings = []
    for pairs in swaps.values():
        first, second = min(pairs, key=lambda pair: times[pair[0]])
        opposing = layout.station(first) != layout.station(second)
        shared = list(_shared_sections(layout, track_of, first, second, opposing))
        before, after = (list(_turning_points(ranks, shared)) for ranks in (planned, forecast))
        old = next((pair for pair in before if pair not in after), None)
        new = next((pair for pair in after if pair not in before), None)
        overtaker = first if new is None else min(new, key=forecast.__getitem__)
        was, now = (None if pair is None else layout.station(pair[0]) for pair in (old, new))
        meetings.append(Meeting(int(times[first]), first, second, opposing, was, now, overtaker))
    return meetings


def _ranks(times: Integers) -> Integers:
    """Departures in order of entry, and of leaving where they enter together."""
    return np.argsort(np.lexsort((np.roll(times, -1), times)))


def _shared_sections(
    layout: Layout, track_of: Integers, first: int, second: int, opposing: bool
) -> Iterator[tuple[int, int]]:
    """The two trains' departures onto each section of the stretch they share, along the first's route."""
    stride, others = -1 if opposing else 1, layout.events_of(layout.train(second))
    for event in layout.events_of(layout.train(first))[1::2]:
        other = second + stride * (event - first)
        if other in others and track_of[event] == track_of[other] >= 0:
            yield event, other


def _turning_points(ranks: Integers, shared: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    for (one, other), following in pairwise(shared):
        if (ranks[one] < ranks[other]) != (ranks[following[0]] < ranks[following[1]]):
            yield following
