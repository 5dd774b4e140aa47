"""Rows and columns that look like times of day but hold headways or running times."""

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from statistics import median

from railgui.domain.clock import DAY, HOUR
from railgui.files.grid.layout import Block, Line

SHORT = 3 * HOUR
FAR_APART = 2 * HOUR
ENOUGH_TRAINS = 4

Times = dict[int, int]


def duration_rows(block: Block) -> set[int]:
    rows = {
        line.index: _times(block, [line], block.trains, by_train=True) for line in block.stations if line.used
    }
    of_day = [row for row, times in rows.items() if times and not _short(times.values())]
    found = set()
    for row, times in rows.items():
        others = [other for other in of_day if other != row]
        if others and (
            _stays_put(times, rows[min(others, key=lambda other: abs(other - row))])
            or (not others[0] < row < others[-1] and _is_total(times, [rows[other] for other in others]))
        ):
            found.add(row)
    return found


def _stays_put(times: Times, neighbour: Times) -> bool:
    """A station's times move with its neighbour's from train to train; a duration stays where it is."""
    shared = [(time, neighbour[train]) for train, time in times.items() if train in neighbour]
    if len(shared) < 2 or median(map(_spread, shared)) <= FAR_APART:
        return False
    own, others = zip(*shared, strict=True)
    if len(shared) >= ENOUGH_TRAINS:
        return _short(own) or _spread(own) < 0.1 * _spread(others)
    return _short(own) and _spread(own) < 0.25 * _spread(others)


def _is_total(times: Times, stations: Sequence[Times]) -> bool:
    """Whether each train's figure is the time from its first station to its last."""
    matches = 0
    for train, time in times.items():
        along = [station[train] for station in stations if train in station]
        matches += len(along) > 1 and time in ((along[-1] - along[0]) % DAY, (along[0] - along[-1]) % DAY)
    return matches > 1 and 2 * matches > len(times)


def _short(times: Collection[int]) -> bool:
    """A stray cell or two aside."""
    return 5 * sum(time >= SHORT for time in times) < len(times)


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
