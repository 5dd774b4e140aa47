"""Setting a board's trains out for negotiation."""

from typing import Any

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.timetable.negotiation import layout
from railgui.solvers.timetable.negotiation.layout import BAND, Grid
from railgui.solvers.timetable.negotiation.paths import MOST_SLOWING
from railgui.solvers.timetable.negotiation.tolls import ramps
from railgui.solvers.timetable.search.board import Board, aligned


def fits_on_grid(board: Board) -> bool:
    """Whether the board has only rules that a negotiation knows."""
    calls, setup = board.arrays.calls, board.arrays.setup[0]
    legs = calls[calls["line"] > 0]
    return not (
        setup["keep_order"]
        or setup["first_room"]
        or MINUTE % setup["step"]
        or board.project.station_tracks
        or legs["openings"].any()
        or (legs["starting"] % MINUTE).any()
        or (legs["braking"] % MINUTE).any()
        or (legs["starting"] + legs["braking"] > MOST_SLOWING * MINUTE).any()
    )


def grid_for(board: Board, unit: float, draw: np.random.Generator) -> Grid:
    """`unit` is that of the search's temperature."""
    calls, count = board.arrays.calls, len(board.courses)
    trains, heads = board.arrays.trains[:count], np.column_stack([calls["station_list"], calls["line"]])
    events = np.argsort(heads.ravel(), kind="stable")
    holds = np.zeros(len(events), layout.HOLD)
    holds["call"] = events // 2
    sizes = np.bincount(heads.ravel())
    first_hold = np.concatenate([[0], np.cumsum(sizes)])
    sizes[0] = 0  # those that hold nothing
    # A rival at a station can be two conflicts: by its arrival, and by filling the station.
    conflicts = sizes[heads] @ (2, 1) + calls["links_end"] - calls["links"]
    longest = int(np.max(trains["last"] - trains["first"], initial=0)) + 1
    terms = np.zeros(1, layout.TERMS)
    terms["trains"], terms["weight_unit"] = count, unit / (layout.PRICES_TO_A_UNIT * MINUTE)
    rows = longest * layout.MOST_LAYERS * len(layout.STATES)
    return Grid(
        holds=holds,
        first_hold=first_hold.astype(np.int32),
        hold_of=np.argsort(events).astype(np.int32),
        prices=_reals(count**2 * layout.DAYS_APART + len(calls), layout.USUAL_PRICE),
        disputed=np.zeros(count, np.bool_),
        ramps=ramps(),
        noises=draw.random(layout.NOISES + BAND, np.float32),
        terms=terms,
        zero=np.zeros(2 * longest, np.int32),
        tolls=_reals(2 * longest * BAND, 0),
        values=_reals(layout.MARGIN + rows * layout.ROW, layout.UNREACHABLE),
        first_layer=np.zeros(longest, np.int32),
        conflicts=np.zeros(longest * conflicts.max() + 1, layout.CONFLICT),
        near=np.zeros(sizes.max() + 1, np.int32),
        stays=np.zeros(2 * sizes.max(), np.int32),
    )


def _reals(count: int, value: float) -> Any:
    return aligned(np.full(count, value, np.float32))
