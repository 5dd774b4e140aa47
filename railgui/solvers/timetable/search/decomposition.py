"""Cutting a timetable of many days in two, so that two threads can improve it at once."""

import random
from typing import Any

import numpy as np

from railgui.solvers.timetable.search.board import Board

PARTS = 2
_LEAST_TRAINS = 100
_CUT_QUANTILES = (0.38, 0.62)
_MOST_HELD_SHARE = 0.25


def split_in_time(board: Board, free: Any, draw: random.Random) -> list[tuple[Board, Any]]:
    """Two boards and their free trains, each kept to its side of a cut; none if too many trains cross it."""
    if len(free) < _LEAST_TRAINS or board.book.cycle.repeats:
        return []
    calls, trains = board.arrays.calls, board.arrays.trains
    leaves, arrives = calls["dep"][trains["first"][free]], calls["arr"][trains["last"][free]]
    step = board.book.step
    cut = int(np.quantile((leaves + arrives) // 2, draw.uniform(*_CUT_QUANTILES))) // step * step
    margin = max(board.book.places.longest_gap, int(board.arrays.links["lag"].max(initial=0)))
    early, late = free[arrives <= cut - margin], free[leaves >= cut]
    if not len(early) or not len(late) or len(early) + len(late) < (1 - _MOST_HELD_SHARE) * len(free):
        return []
    parts = []
    for own in (early, late):
        part = board.copy()
        part.arrays.seed[0] = draw.getrandbits(64)
        part.arrays.state["best_cost"] = -np.inf  # only where a part ends up counts
        part.hold(np.setdiff1d(np.arange(len(board.courses)), own))
        moving = np.isin(calls["train"], own)
        rows = part.arrays.calls
        for field in ("arr_max", "arr_hi") if own is early else ():
            rows[field][moving] = np.minimum(rows[field][moving], cut - margin)
        for field in ("dep_min", "dep_lo") if own is late else ():
            rows[field][moving] = np.maximum(rows[field][moving], cut)
        parts.append((part, own))
    return parts
