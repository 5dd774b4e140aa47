"""The records that the compiled search works on. Times are seconds; docs/search.md explains the fields."""

from typing import Any, NamedTuple

import numpy as np

UNPLACED_COST = 1e9
LABELS_PER_CALL = 64
MOST_SLOTS = 512
MOST_VISITS = MOST_SLOTS - 2
MOST_REMOVED = 4
NO_TRACK = -1
CACHE_LINE = 64  # bytes
# Neighbours on the leg's line and, by arrival, at the station. A shift turns their times into this call's.
PLACE_FIELDS = "ahead behind before after ahead_shift behind_shift before_shift after_shift"


def record(times: str = "", *, small: str = "", longs: str = "", reals: str = "") -> np.dtype:
    return _joined(("f8", reals), ("i8", longs), ("i4", times), ("i1", small))


def _joined(*groups: tuple[str, str]) -> np.dtype:
    return np.dtype([(name, kind) for kind, names in groups for name in names.split()], align=True)


# One row for each call, together with the leg that leaves it. Row 0 means "nobody".
# The next rows head the lists of the lines and the stations.
CALL = _joined(
    # what a walk along a list reads of others, in one line of the processor's cache
    ("i4", f"arr dep {PLACE_FIELDS} train gap_row"),
    ("i8", "days"),
    ("i1", "placed track kind orders_line orders_kind stands relinked queued"),
    ("i8", "shared_days"),
    ("i4", "line index entry"),
    # the bounds, least stay and extra run time that go with the train's present choices
    ("i4", "arr_lo arr_hi dep_lo dep_hi stay extra"),
    ("i1", "prays origin always_stands prayer_room"),
    # the leg's input; `line` is 0 at a destination
    ("i4", "reach run slowest starting braking arrival_reach"),
    # the call's input; `station_list` is 0 where the station need not be watched
    ("i4", "station_list capacity reuse links links_end station dwell arr_min arr_max dep_min dep_max"),
    ("i4", "openings openings_end rest heading arrival_row side"),
    # what a repair stays close to
    ("i4", "arr_wanted dep_wanted"),
    ("i1", "track_wanted"),
    ("i8", "pass_tracks stand_tracks pray_tracks"),
    ("f8", "weight padding"),  # to a whole number of lines
)
RELINK = record(f"{PLACE_FIELDS} index")
# Without a path a train costs UNPLACED_COST × `worth` + `absence`. Each second after `due` costs `late_price`.
TRAIN = record(
    "first last max_trip prayers prayers_end alone due",
    small="free may_pass works changed",
    reals="weight worth absence late_price heat",
)
GAP = record("entry exit clear")
OPENING = record("leave_from leave_by arrive_by extra", longs="shared_days")
# One end of a connection. `feeds` is set at the feeder's.
LINK = record("call lag", small="feeds")
# Another call at the same station, in the times and days of the one that is being looked at.
VISIT = record("call arr dep", small="track", longs="days")
# Times at which a station can take a call. An arrival after `arr_free` delays another train.
SLOT = record("arr_lo arr_free arr_hi dep_lo dep_hi", small="track")
TARGET = record("enters leaves")
# A way to reach a call. Leaving it at time t, the train left its origin at min(start, t - trip) at the latest.
LABEL = record(
    "ready until trip start penalty prayer parent behind behind_shift "
    "dep_lo dep_hi arr_lo arr_hi stay least run extra displaced price last_entry last_exit ample",
    small="may_stop stands track",
)
# What a label is judged by, less being better in each field. Eight fields fill a vector register.
RANK = record("ready minus_until stands minus_prayers cost cost_minus_start padding more_padding")
# Fixed for a board. `period` is a day if the timetable repeats, else 0; `cycle` is in days.
# When `hurrying`, trains arrive as early as they can, and not by the shortest trip.
SETUP = record(
    "period cycle step stations queue_mask", small="hurrying connections repairing keep_order first_room"
)
# The options of the next path, and counters.
STATE = record(
    "displacement prayer_noise tolerance queue_head queue_tail delayed_legs stuck edited relinked work",
    small="inexact in_team",
    longs="edition",
    reals="displacement_price blink_rate waits_again delay cost best_cost team_cost",
)
HABIT = record("chosen", reals="odds gain work")
# A team's timetable has a new edition after each change.
TEAM = record(longs="edition", reals="cost")
ARRIVAL, DEPARTURE, PLACED, TRACK = range(4)  # columns of a snapshot


class Arrays(NamedTuple):
    """A kernel turns these into pointers, so inside it they have no length and one dimension."""

    calls: Any
    trains: Any
    gaps: Any  # the rulebook's tables, row after row
    openings: Any
    links: Any
    prayers: Any  # by prayer and station
    setup: Any
    state: Any
    seed: Any
    best: Any  # a snapshot of the best timetable so far
    habits: Any
    # Shared by the boards of a team.
    lock: Any
    team: Any
    editions: Any  # by train: the last in which it moved
    common: Any  # a snapshot of the team's timetable
    # Scratch.
    journal: Any
    relinks: Any
    labels: Any
    ranks: Any  # of the labels of the call that is being reached
    visits: Any
    arrival_slots: Any
    track_slots: Any
    slots: Any  # what the two above have in common
    targets: Any  # by leg of a stretch
    queue: Any
    removed: Any  # numbers of trains
