"""The records that the compiled search works on. Times are seconds."""

from typing import Any, NamedTuple

import numpy as np

NEVER = 1_000_000_000
UNPLACED_COST = 1e9
LABELS_PER_CALL = 48
MOST_SLOTS = 256
MOST_REMOVED = 4


def _record(integers: str, floats: str = "") -> np.dtype:
    fields = [(name, "f8") for name in floats.split()] + [(name, "i4") for name in integers.split()]
    return np.dtype(fields, align=True)


# One row for each call, together with the leg that leaves it. Row 0 means "nobody" and heads the journal;
# the next rows head the tracks' and the stations' lists, and hold a cursor into them in `behind`.
CALL = _record(
    # the present times, and the bounds that the train's present prayer stops and closures add to its input
    "arr dep arr_lo arr_hi dep_lo dep_hi stay placed "
    # neighbours on the leg's track, neighbours by arrival at the station, and bookkeeping
    "ahead behind before after dirty next_dirty queued "
    # input: `track` is 0 at a destination, `yard` is 0 where the station need not be watched
    "train track heading run slowest follows clearance dep_headway arr_headway origin "
    "station yard capacity way dwell prayer_stop rest arr_min arr_max dep_min dep_max closures closures_end "
    # the times that a repair stays close to
    "arr_wanted dep_wanted",
    "weight",
)
TRAIN = _record("first last max_trip prayers prayers_end free alone absences", "weight")
WINDOW = _record("opens closes leave_from arrive_by ends")
CLOSURE = _record("begins ends")
# A stretch of time for which a station has room.
SLOT = _record("arr_lo arr_hi dep_lo dep_hi")
# A way to reach a call. Leaving it at time t, the train left its origin at min(start, t - trip) at the latest.
# `state` is twice the index of the next prayer, plus one while the train may still stop for it.
LABEL = _record(
    "ready until trip start penalty state slot parent ahead behind dep_lo dep_hi arr_lo arr_hi stay least"
)
KNOBS = _record(
    "repairing keep_order first_room push noise crowded head tail", "random push_price blink cost best"
)


class Arrays(NamedTuple):
    calls: Any
    saved: Any  # the calls as they were when the round began
    trains: Any
    windows: Any  # by prayer and station
    closures: Any
    labels: Any
    slots: Any
    queue: Any
    knobs: Any
    seed: Any
    removed: Any
    best: Any  # arrival, departure and placed of every call in the best timetable so far
