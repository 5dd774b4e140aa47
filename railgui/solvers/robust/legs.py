"""The arrays on which orders are judged: a leg is one movement on one section, a lane one scenario.

Two lanes come before the scenarios. BARE is the plan without buffers, which must keep every limit.
PLAN adds a buffer before each judged event, a number of standard deviations beyond the mean delay:
a quick stand-in for the linear programme. The gaps inside stations are left to the programme too.

The legs of a line form a list, in the order of the clock. Where the timetable repeats the list is a ring,
and one link of it wraps round the day. Links that do not wrap form a cycle only in a deadlock.
"""

from typing import Any, NamedTuple

import numpy as np

from railgui.domain.clock import DAY
from railgui.solvers.robust.scenarios import Seconds
from railgui.solvers.rulebook.arcs import Flags, Floats, Integers

BARE, PLAN, FIRST_SCENARIO = range(3)
NONE = -1
BEFORE_ALL = -10 * DAY  # a sum of it over the lanes stays inside 32 bits

LEG = np.dtype(
    [
        ("movement", "i4"),
        ("first", "?"),
        ("last", "?"),
        ("overnight", "?"),  # the movement's next leg is on the next day
        ("offset", "i4"),  # whole days; taking them off a time gives the clock
        ("days", "i8"),  # by that clock
        ("line", "i4"),
        ("kind", "i4"),  # of its hold on the line
        ("gap_row", "i4"),  # plus the kind of a hold ahead, the row of `Legs.gaps`
        ("reaches_past", "?"),  # the gap between two of its kind may outlast a hold of another in between
        ("low", "i4"),  # the planned departure lies from here
        ("high", "i4"),  # to here
        ("due", "i4"),  # and the planned arrival from here
        ("latest_arrival", "i4"),  # to here
        ("station", "i4"),  # that it leaves, if its tracks are limited
        ("capacity", "i4"),
        ("may_stand", "?"),
        ("starting", "i4"),  # what a stand there adds, unless it is in the run times already
        ("braking", "i4"),
        ("feeders", "i4"),  # its rows of `Legs.feeders`
        ("feeders_end", "i4"),
        ("fed", "i4"),  # and of `Legs.fed`
        ("fed_end", "i4"),
        ("trip_price", "f8"),  # each per second
        ("leaving_price", "f8"),
        ("arriving_price", "f8"),
        ("deviations", "f8"),  # the buffer before its departure
    ],
    align=True,
)
# From one leg's arrival to another's departure in any order: a connection or a turnaround, for instance.
FIXED_ARC = np.dtype([("leg", "i4"), ("lag", "i4"), ("wraps", "?")], align=True)
LINK = np.dtype(
    [
        ("ahead", "i4"),
        ("behind", "i4"),
        ("wraps", "?"),  # the leg ahead is the day before's
        ("stands", "?"),  # before this leg
        ("release", "i4"),  # of a first leg: when the train would like to leave
        ("waited", "i4"),  # for the line; this and the next two are sums over the lanes
        ("left", "i4"),
        ("arrived", "i4"),
        ("cost", "f8"),
    ],
    align=True,
)
RULES = np.dtype(
    [
        ("overtaking", "?"),
        ("planning", "?"),  # or the plan is given, in `low` and `due`, and only the order may change
        ("cycle_days", "i8"),
    ],
    align=True,
)


class Legs(NamedTuple):
    facts: Any  # LEG
    rules: Any  # one row of RULES
    gaps: Seconds  # cells of the rulebook's tables
    feeders: Any  # FIXED_ARC, by the leg that waits
    fed: Any  # and by the leg that it waits for
    dwell: Seconds  # by leg and lane: before the departure
    run: Seconds
    probability: Floats  # by lane
    firsts: Integers  # each movement's first leg
    station_start: Integers  # by station: its first row of `station_legs`
    station_legs: Integers  # those that leave it


class State(NamedTuple):
    links: Any  # LINK
    leaves: Seconds  # by leg and lane
    arrives: Seconds


class Journal(NamedTuple):
    """The legs that a move has changed, with what they held before; and room to work in."""

    before: State
    touched: Integers  # touched[0] counts those that follow
    noted: Flags
    stale: Flags
    mark: Integers  # these three serve the search of the graph
    stack: Integers
    queue: Integers
    neighbour: Integers  # the legs that one keeps a gap to,
    neighbour_shift: Integers  # and what turns their times into its own
    leaving: Seconds  # by lane
    arriving: Seconds
    may_enter: Seconds
    may_exit: Seconds


def empty_state(legs: int, lanes: int) -> State:
    links = np.zeros(legs, LINK)
    links["ahead"] = links["behind"] = NONE
    leaves, arrives = np.full((2, legs, lanes), BEFORE_ALL, np.int32)
    return State(links, leaves, arrives)


def empty_journal(legs: int, lanes: int) -> Journal:
    flags, by_lane = np.zeros((2, legs), np.bool_), np.zeros((4, lanes), np.int32)
    touched, *numbers = np.zeros((6, 2 * legs + 1), np.int64)
    return Journal(empty_state(legs, lanes), touched, *flags, *numbers, *by_lane)
