"""Each section's own occupation: its trains one behind another at the least headways, hour by hour."""

from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from railgui.domain.clock import DAY, HOUR
from railgui.domain.corridors import Leg
from railgui.solvers.capacity.limits import PEAK_HOURS, period_of
from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.arcs import Floats, Integers
from railgui.solvers.rulebook.chosen import Chosen
from railgui.solvers.rulebook.model import Resource

_HOURS_A_DAY = DAY // HOUR


@dataclass(frozen=True)
class SectionUse:
    """Of a double line, the busier track; where days differ, the busiest day."""

    ends: Leg
    trains: int
    needed: int
    period: int
    hourly: tuple[float, ...]  # the share of each hour, from the first midnight
    peak: float  # the share of the busiest PEAK_HOURS in a row,
    peak_start: int  # which begin at this time

    @property
    def share(self) -> float:
        return self.needed / self.period


def section_uses(chosen: Chosen) -> dict[frozenset[str], SectionUse]:
    """By the two ends of each section that a train runs over."""
    period, tracks = period_of(chosen.book.project), dict[frozenset[str], list[SectionUse]]()
    for line in chosen.model.lines:
        if use := _track_use(chosen, line, period):
            tracks.setdefault(frozenset(line.place), []).append(use)
    return {ends: _busier(uses) for ends, uses in tracks.items()}


def headways(
    table: Integers, kinds: Integers, runs: Integers, next_kinds: Integers, next_runs: Integers
) -> Integers:
    """The least time from the entry of one hold to that of the next."""
    gap = table[kinds, next_kinds]
    least = (gap[..., gaps.ENTRY], gap[..., gaps.EXIT] + runs - next_runs, gap[..., gaps.CLEAR] + runs)
    return np.maximum(0, np.maximum.reduce(least))


def _track_use(chosen: Chosen, line: Resource, period: int) -> SectionUse | None:
    cycle, times = chosen.book.cycle, chosen.times
    hold, day = np.nonzero(chosen.model.days[line.holds // 2][:, None] >> np.arange(cycle.length) & 1)
    if not len(hold):
        return None
    entries = times[line.holds[hold]] + day * DAY
    entries = entries % cycle.seconds if cycle.repeats else np.maximum(entries, 0)
    runs = times[line.holds[hold] + 1] - times[line.holds[hold]]
    order = np.lexsort((runs, entries))
    entries, runs, kinds = entries[order], runs[order], line.kinds[hold[order]]
    taken = headways(line.table, kinds, runs, np.roll(kinds, -1), np.roll(runs, -1))
    own_day = entries // DAY * cycle.repeats
    busiest = own_day == np.bincount(own_day, taken).argmax()

    hourly = _hourly(entries, taken)
    if cycle.repeats:
        hours = cycle.length * _HOURS_A_DAY
        hourly = np.bincount(np.arange(len(hourly)) % hours, hourly, hours).astype(np.float64)
    beyond = hourly[: PEAK_HOURS - 1] if cycle.repeats else np.zeros(PEAK_HOURS - 1)
    peaks = np.convolve(np.append(hourly, beyond), np.ones(PEAK_HOURS), "valid").round(9) / PEAK_HOURS
    start = int(peaks.argmax()) * HOUR
    if cycle.repeats:
        hourly, start = hourly.reshape(-1, _HOURS_A_DAY).max(axis=0), start % DAY
    ends, needed = (line.place[0], line.place[1]), int(taken[busiest].sum())
    return SectionUse(
        ends, int(busiest.sum()), needed, period, tuple(hourly.tolist()), float(peaks.max()), start
    )


def _hourly(entries: Integers, taken: Integers) -> Floats:
    hours = np.arange(int((entries + taken).max()) // HOUR + 2) * HOUR
    return np.diff(np.clip(hours[:, None] - entries, 0, taken).sum(axis=1)) / HOUR


def _busier(tracks: list[SectionUse]) -> SectionUse:
    whole, peak = max(tracks, key=lambda use: use.needed), max(tracks, key=lambda use: use.peak)
    hourly = busiest_by_hour([use.hourly for use in tracks])
    return SectionUse(
        whole.ends, whole.trains, whole.needed, whole.period, hourly, peak.peak, peak.peak_start
    )


def busiest_by_hour(profiles: list[tuple[float, ...]]) -> tuple[float, ...]:
    return tuple(map(max, zip_longest(*profiles, fillvalue=0.0)))
