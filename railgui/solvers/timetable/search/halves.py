"""Cutting a timetable of many days in two, so that two threads can improve it at once."""

import random
from typing import Any

import numpy as np

from railgui.solvers.timetable.search.board import Board

_LEAST_TRAINS = 100
_MOST_HELD_SHARE = 0.25


def split_in_time(board: Board, free: Any, chance: random.Random) -> list[tuple[Board, Any]]:
    """Two boards and their free trains, each kept to its side of a cut; none if too many trains cross it."""
    if len(free) < _LEAST_TRAINS:
        return []
    calls, trains = board.arrays.calls, board.arrays.trains
    leaves, arrives = calls["dep"][trains["first"][free]], calls["arr"][trains["last"][free]]
    cut = int(np.quantile((leaves + arrives) // 2, chance.uniform(0.38, 0.62)))
    margin = 1 + max(int(calls[field].max()) for field in ("clearance", "dep_headway", "arr_headway"))
    early, late = free[arrives <= cut - margin], free[leaves >= cut]
    if not len(early) or not len(late) or len(early) + len(late) < (1 - _MOST_HELD_SHARE) * len(free):
        return []
    halves = []
    for own in (early, late):
        half = board.copy()
        half.arrays.seed[0] = chance.getrandbits(64)
        half.arrays.knobs["best"] = -np.inf  # only where a half ends up counts
        half.hold(np.setdiff1d(np.arange(len(board.journeys)), own))
        moving = np.isin(calls["train"], own)
        for rows in (half.arrays.calls, half.arrays.saved):
            if own is early:
                for field in ("arr_max", "arr_hi"):
                    rows[field][moving] = np.minimum(rows[field][moving], cut - margin)
            else:
                for field in ("dep_min", "dep_lo"):
                    rows[field][moving] = np.maximum(rows[field][moving], cut)
        halves.append((half, own))
    return halves
