"""The arrays on which orders are judged: a leg is one train on one section, a lane one scenario.

Two lanes come before the scenarios. BARE is the plan without supplements, which must keep every limit.
PLAN adds a supplement before each judged event, a number of standard deviations beyond the mean delay:
a quick stand-in for the linear programme. Station tracks are left to the programme too.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from railgui.solvers.robust.scenarios import Floats, Seconds
from railgui.solvers.rulebook.arcs import Integers

BARE, PLAN, FIRST_SCENARIO = range(3)
NONE = -1

# Columns of `Legs.facts`. The planned departure lies in [LOW, HIGH].
(
    FIRST,
    LAST,
    HEADING,
    FOLLOWS,
    CLEARANCE,
    LEAVE_GAP,
    ARRIVE_GAP,
    LOW,
    HIGH,
    LATEST_ARRIVAL,
    DUE,
    STATION,
    TRACKS,
) = range(13)
FACTS = 13
# Columns of `Legs.prices`, per second.
TRIP, LATE_LEAVING, LATE_ARRIVING, DEVIATIONS = range(4)
# Columns of `Order.links`. WAIT, for the train ahead, and the two times are sums over the lanes.
AHEAD, BEHIND, RELEASE, WAIT, LEAVES, ARRIVES = range(6)
LINKS = 6


class Legs(NamedTuple):
    facts: Integers
    prices: Floats
    dwell: Seconds  # by leg and lane: before the departure
    run: Seconds
    probability: Floats  # by lane
    firsts: Integers  # each train's first leg
    station_start: (
        Integers  # the legs that leave station s are station_legs[station_start[s]:station_start[s + 1]]
    )
    station_legs: Integers
    overtaking: bool
    planning: bool  # False: the plan is given, in LOW and DUE, and only the order may change


class Order(NamedTuple):
    links: Integers
    leaves: Seconds  # by leg and lane
    arrives: Seconds
    cost: Floats  # by leg


class Journal(NamedTuple):
    """The legs that a move has changed, with what they held before; and room for the search of the graph."""

    before: Order
    touched: Integers  # touched[0] counts those that follow
    noted: NDArray[np.bool_]
    stale: NDArray[np.bool_]
    mark: Integers
    stack: Integers
    queue: Integers
    leaving: Seconds  # by lane
    arriving: Seconds


def empty_order(legs: int, lanes: int) -> Order:
    times = [np.zeros((legs, lanes), np.int32) for _ in range(2)]
    return Order(np.full((legs, LINKS), NONE, np.int64), times[0], times[1], np.zeros(legs))


def empty_journal(legs: int, lanes: int) -> Journal:
    noted, stale = np.zeros((2, legs), np.bool_)
    mark, stack, queue = np.zeros((3, legs), np.int64)
    leaving, arriving = np.zeros((2, lanes), np.int32)
    touched = np.zeros(legs + 1, np.int64)
    return Journal(empty_order(legs, lanes), touched, noted, stale, mark, stack, queue, leaving, arriving)
