"""The records of a negotiation. A train's path is sought among the minutes of a band around its present one.

Events count from the train's first: its call k arrives at 2k and leaves at 2k + 1.
"""

from typing import Any, NamedTuple

from railgui.solvers.timetable.search.layout import record

WIDEST_BAND = 320  # minutes; a band is a whole number of lanes
MARGIN = 64  # unreachable minutes between two rows of values, so that a row can be read at an offset
MOST_LAYERS = 4  # a layer holds the paths that have met the same number of prayers
STATES = ARRIVED, PASSED, STOOD = range(3)
UNREACHABLE = 1e30
DAYS_APART = 4  # two trains have a price for each, since their runs may meet on several days
NOISES = 4096
# An overlap costs its price for each minute up to `DEEPEST`, and for `FIRST_STEP` more.
# Prices count in minutes of the lighter train, so below 1 nobody waits.
FIRST_STEP, DEEPEST = 1.3, 8
RAMP = 2 * (WIDEST_BAND + DEEPEST)  # minutes, with the foot in the middle
USUAL_PRICE = 1.5

# A call's use of its station or its line. If the timetable repeats, it `ends` at this time of day.
HOLD = record("call ends lasts")
# A rival leaves a train two ways: event `early` by the time `by`, or event `late` from `since`.
# `early` comes at least `least` after `late`. `price` is a number in `prices`.
# With a `track`, it holds only while the train is on that one.
CONFLICT = record("early by late since least rival price track")
# A train's rows of values start at `first_value`, and hold `band` minutes. It pays prices times its `weight` at most.
PARTY = record("band first_value", small="disputed", reals="weight")
# `rise` is the share by which a price grows when it is paid, and `whim` that by which a path may misjudge it.
# Up to `noise` is added to the toll of each minute of each arrival. A train in no dispute gets `tries` a sweep.
# A departure from the origin is drawn at the temperature `heat`, in weighted minutes.
# No train has more than `events`. `band` and `first_value` are those of the train in hand.
# The last step found `paths`, and left this `loss`.
TERMS = record("trains events pair_mask band first_value paths", reals="rise whim noise heat tries loss")


class Grid(NamedTuple):
    """A kernel turns these into pointers, like the board's."""

    holds: Any  # of each line and station, list after list
    first_hold: Any  # by the row that heads the list
    hold_of: Any  # by event of the board: an arrival's at its station, a departure's on its line
    # By a hash of two trains and the days apart; then by row, for a full station and a longest trip.
    prices: Any
    parties: Any  # by train
    ramps: Any  # the tolls of an overlap: for each depth, one that rises and one that falls
    noises: Any
    lots: Any  # Gumbel noise: with it, the least of several costs is a draw by Boltzmann's law
    terms: Any
    # Scratch, for the train whose path is being sought.
    zero: Any  # by event: the time of its band's first minute
    tolls: Any  # by track, event and minute
    values: Any  # by call, layer, state and minute: the least cost of getting there
    first_layer: Any  # by call
    conflicts: Any
    near: Any  # calls
    stays: Any  # the start and the end of each
