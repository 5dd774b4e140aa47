"""The rules between two trains, as tables of least gaps. A new fixed gap is a line in this file.

A hold is a movement's use of a place from one of its events to the next. A table has a row for the kind
of the hold that comes first, a column for the kind of the second, and in each cell the fields below.
"""

from typing import NamedTuple

import numpy as np

from railgui.domain.clock import on_or_after
from railgui.domain.infrastructure import Section, Station
from railgui.domain.network import Network
from railgui.solvers.rulebook.arcs import NEVER, ArcKind, Integers

# From the first's entry to the second's, from exit to exit, and from the first's exit to the second's entry.
ENTRY, EXIT, CLEAR, CAUSE = range(4)
NO_GAP = -NEVER
# The kinds of hold on a section. The first two are opposite directions.
FORWARD, BACKWARD, WORKS = range(3)


class Gap(NamedTuple):
    entry: int = NO_GAP
    exit: int = NO_GAP
    clear: int = NO_GAP
    cause: ArcKind = ArcKind.INTERVAL


def section_gaps(network: Network, section: Section, step: int) -> Integers:
    """Opposing trains keep their gap only where they share a track."""
    ends = network.stations[section.start], network.stations[section.end]
    closed = Gap(clear=0, cause=ArcKind.WORKS)
    table = [
        [_following(section, *ends), _crossing(section, ends[1]), closed],
        [_crossing(section, ends[0]), _following(section, *ends[::-1]), closed],
        [closed, closed, Gap()],
    ]
    return _on_steps(table, step)


def arrival_gaps(network: Network, code: str, step: int) -> Integers | None:
    """Between the runs that end at a station; their kind is the number of the neighbour that they come from."""
    station, sides = network.stations[code], range(len(network.neighbours[code]))
    table = [[_arrivals(station, first == second) for second in sides] for first in sides]
    return _on_steps(table, step) if any(gap != Gap() for row in table for gap in row) else None


def kept_order_gaps() -> Integers:
    """Between two stays at a station that come from and go the same way, where overtaking is forbidden."""
    return np.array([[Gap(entry=0, exit=0, cause=ArcKind.KEPT_ORDER)]], np.int64)


def track_reuse(station: Station, step: int) -> int:
    """From a departure to the next arrival on one station track, which is held to its last second."""
    return on_or_after(max(1, station.track_reuse), step)


def _following(section: Section, start: Station, end: Station) -> Gap:
    if section.signalling == "headway":
        return Gap(entry=start.departure_headway, exit=end.arrival_headway, cause=ArcKind.FOLLOWING)
    return Gap(clear=section.clearance, cause=ArcKind.FOLLOWING)


def _crossing(section: Section, at: Station) -> Gap:
    return Gap(clear=section.clearance if at.crossing is None else at.crossing, cause=ArcKind.CROSSING)


def _arrivals(station: Station, same_side: bool) -> Gap:
    return Gap() if same_side or not station.opposing_arrival else Gap(exit=station.opposing_arrival)


def _on_steps(table: list[list[Gap]], step: int) -> Integers:
    gaps = np.array(table, np.int64)
    lags = gaps[..., :CAUSE]
    lags[lags > 0] += -lags[lags > 0] % step
    return gaps
