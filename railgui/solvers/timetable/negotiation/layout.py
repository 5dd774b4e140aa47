"""The records of a negotiation. A train's path is sought among the minutes of a band around its present one.

Events count from the train's first: its call k arrives at 2k and leaves at 2k + 1.
"""

from typing import Any, NamedTuple

from railgui.solvers.timetable.search.layout import record

BAND = 192  # minutes; a whole number of lanes
MARGIN = 64  # unreachable minutes between two rows of values, so that a row can be read at an offset
ROW = BAND + MARGIN
MOST_LAYERS = 4  # a layer holds the paths that have met the same number of prayers
STATES = ARRIVED, PASSED, STOOD = range(3)
UNREACHABLE = 1e30
DAYS_APART = 4  # two trains have a price for each, since their runs may meet on several days
NOISES = 4096
# An overlap costs its price for each minute up to `DEEPEST`, and for `FIRST_STEP` more.
FIRST_STEP, DEEPEST = 1.4, 8
RAMP = 2 * (BAND + DEEPEST)  # minutes, with the foot in the middle
USUAL_PRICE = 2.4
PRICES_TO_A_UNIT = 25  # of temperature, so that a deep overlap costs about one unit at the usual price

# A call's use of its station or its line. If the timetable repeats, it `ends` at this time of day.
HOLD = record("call ends lasts")
# A rival leaves a train two ways: event `early` by the time `by`, or event `late` from `since`.
# `early` comes at least `least` after `late`. `mirror` is the number of the rival's copy of the price.
CONFLICT = record("early by late since least rival price mirror")
# `rise` is the share by which a price grows when it is paid. The last step found `paths`, and left this `cost`.
TERMS = record("trains paths", reals="rise weight_unit cost")


class Grid(NamedTuple):
    """A kernel turns these into pointers, like the board's."""

    holds: Any  # of each line and station, list after list
    first_hold: Any  # by the row that heads the list
    hold_of: Any  # by event of the board: an arrival's at its station, a departure's on its line
    prices: Any  # by pair of trains and days apart; then by row, for a full station and for a longest trip
    disputed: Any  # by train
    ramps: Any  # the tolls of an overlap: for each depth, one that rises and one that falls
    noises: Any
    terms: Any
    # Scratch, for the train whose path is being sought.
    zero: Any  # by event: the time of its band's first minute
    tolls: Any  # by event and minute
    values: Any  # by call, layer, state and minute: the least cost of getting there
    first_layer: Any  # by call
    conflicts: Any
    near: Any  # calls
    stays: Any  # the start and the end of each
