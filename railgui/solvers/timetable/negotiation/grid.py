"""Setting a board's trains out for negotiation."""

from typing import Any

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.lanes import LANES
from railgui.solvers.timetable.negotiation import layout
from railgui.solvers.timetable.negotiation.layout import WIDEST_BAND, Grid
from railgui.solvers.timetable.negotiation.tolls import ramps
from railgui.solvers.timetable.search.board import Board, aligned

_PLAY, _PLAY_TO_PRAY = 32, 32  # minutes of a band beyond the departure window and the usual wait
_NARROWEST_BAND = 64
_MOST_RIVALS = 200  # of one train, as far as the size of the table of prices goes


def grid_for(board: Board, draw: np.random.Generator) -> Grid:
    """The bands allow for as much waiting as the board's timetable has."""
    calls, count = board.arrays.calls, len(board.courses)
    trains, heads = board.arrays.trains[:count], np.column_stack([calls["station_list"], calls["line"]])
    events = np.argsort(heads.ravel(), kind="stable")
    holds = np.zeros(len(events), layout.HOLD)
    holds["call"] = events // 2
    sizes = np.bincount(heads.ravel())
    first_hold = np.concatenate([[0], np.cumsum(sizes)])
    sizes[0] = 0  # those that hold nothing
    # A rival at a station can be four conflicts: by its arrival, by its track, and two by its order.
    conflicts = sizes[heads] @ (4, 1) + calls["links_end"] - calls["links"]
    longest = int(np.max(trains["last"] - trains["first"], initial=0)) + 1
    terms = np.zeros(1, layout.TERMS)
    pairs = 1 << (layout.DAYS_APART * count * min(count, _MOST_RIVALS) // 2).bit_length()
    terms["trains"], terms["events"], terms["pair_mask"] = count, 2 * longest, pairs - 1
    tracks = max(1, int(calls["pass_tracks"].max()).bit_length())
    parties = _parties(calls, trains)
    # Each width has rows of its own, so that their margins stay unreachable.
    bands, band_numbers = np.unique(parties["band"], return_inverse=True)
    rows = (longest + 1) * layout.MOST_LAYERS * len(layout.STATES)
    first_values = np.cumsum([layout.MARGIN, *(rows * (bands + layout.MARGIN))])
    parties["first_value"] = first_values[band_numbers]
    return Grid(
        holds=holds,
        first_hold=first_hold.astype(np.int32),
        hold_of=np.argsort(events).astype(np.int32),
        prices=_reals(pairs + len(calls), layout.USUAL_PRICE),
        parties=parties,
        ramps=ramps(),
        noises=draw.random(layout.NOISES + WIDEST_BAND, np.float32),
        lots=-draw.gumbel(size=layout.NOISES + WIDEST_BAND).astype(np.float32),
        terms=terms,
        zero=np.zeros(2 * longest, np.int32),
        tolls=_reals(tracks * 2 * longest * WIDEST_BAND, 0),
        values=_reals(first_values[-1], layout.UNREACHABLE),
        first_layer=np.zeros(longest, np.int32),
        conflicts=np.zeros(longest * conflicts.max() + 1, layout.CONFLICT),
        near=np.zeros(sizes.max() + 1, np.int32),
        stays=np.zeros(2 * sizes.max(), np.int32),
    )


def _parties(calls: Any, trains: Any) -> Any:
    """A band that leaves out a part of the window costs far more than its speed gains."""
    parties, origins = np.zeros(len(trains), layout.PARTY), calls[trains["first"]]
    running = (trains["free"] == 1) & (origins["weight"] > 0)
    waits = (calls["arr"][trains["last"]] - origins["dep"] - trains["alone"])[running]
    seconds = origins["dep_max"] - origins["dep_min"] + waits.sum() / max(len(waits), 1)
    minutes = seconds / MINUTE + _PLAY + _PLAY_TO_PRAY * (trains["prayers_end"] > trains["prayers"])
    parties["band"] = np.clip(np.round(minutes / LANES) * LANES, _NARROWEST_BAND, WIDEST_BAND)
    # A fixed train never gives way, and a closure has no weight of its own: the other train's counts.
    parties["weight"] = np.where(running, origins["weight"], origins["weight"].max(initial=1.0))
    return parties


def _reals(count: int, value: float) -> Any:
    return aligned(np.full(count, value, np.float32))
