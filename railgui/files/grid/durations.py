"""Rows and columns that look like times of day but hold headways or running times."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median

from railgui.domain.clock import DAY, HOUR
from railgui.files.grid.layout import Block, Line

SHORT = 3 * HOUR

Times = dict[int, int]


def duration_rows(block: Block) -> set[int]:
    """A station's times move with those of its neighbour from train to train; a duration stays where it is."""
    rows = {
        line.index: _times(block, [line], block.trains, by_train=True) for line in block.stations if line.used
    }
    of_day = [row for row, times in rows.items() if times and max(times.values()) >= SHORT]
    found = set()
    for row, times in rows.items():
        neighbour = min((other for other in of_day if other != row), key=lambda o: abs(o - row), default=None)
        shared = (
            []
            if neighbour is None
            else [(t, rows[neighbour][k]) for k, t in times.items() if k in rows[neighbour]]
        )
        if len(shared) < 2:
            continue
        own, others = zip(*shared, strict=True)
        apart = median(_spread(pair) for pair in shared) > 2 * HOUR
        most = 0.25 if row not in of_day else 0.05 if len(shared) > 3 else 0
        if apart and _spread(own) < most * _spread(others):
            found.add(row)
    return found


def duration_columns(block: Block) -> set[int]:
    """Times that all lie in the first hour and go to and fro, or cover the line far too quickly."""
    columns = {
        line.index: _times(block, block.stations, [line], by_train=False)
        for line in block.trains
        if line.used
    }
    of_day = [times for times in columns.values() if times and max(times.values()) >= HOUR]
    found = set()
    for column, times in columns.items():
        values = list(times.values())
        if len(values) < 2 or max(values) >= HOUR:
            continue
        first, *_, last = times
        spans = [_spread((other[first], other[last])) for other in of_day if first in other and last in other]
        to_and_fro = values not in (sorted(values), sorted(values, reverse=True))
        if to_and_fro or (spans and _spread(values) < 0.35 * min(spans)):
            found.add(column)
    return found


def _times(block: Block, stations: Sequence[Line], trains: Sequence[Line], *, by_train: bool) -> Times:
    return {
        train.index if by_train else station.index: mark.times[0]
        for station in stations
        for train in trains
        if station.used and train.used and (mark := block.grid.marks[station.index][train.index])
    }


def _spread(times: Iterable[int]) -> int:
    """The shortest stretch of the clock that holds them all."""
    ordered = sorted(time % DAY for time in times)
    return DAY - max(later - earlier for earlier, later in pairwise([*ordered, ordered[0] + DAY]))
