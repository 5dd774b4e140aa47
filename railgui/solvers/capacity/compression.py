"""Compression after UIC 406: the shortest period in which a line's trains can run in their planned order.

Run times, booked stops and prayer stops stay as they are, and trains meet where they did. Other waiting may shrink.
"""

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.corridors import Route
from railgui.domain.days import Cycle
from railgui.domain.timetable import Call, Run
from railgui.solvers.rulebook.arcs import ArcKind, Arcs, Flags, Integers, block
from railgui.solvers.rulebook.chosen import Chosen
from railgui.solvers.rulebook.model import Model, Resource
from railgui.solvers.rulebook.sequences import order_arcs, station_arcs


@dataclass(frozen=True)
class Compression:
    route: Route
    needed: int  # from the first train to the same train of the next period
    period: int
    runs: Mapping[str, Run]  # pushed together from 00:00, each from its first call on the route to its last

    @property
    def share(self) -> float:
        return self.needed / self.period


def compress(chosen: Chosen, route: Route, period: int, at_least: int = 0) -> Compression:
    """Two trains that are in conflict keep the gap that they have."""
    model, lap = _repeating(chosen)
    places = chosen.book.places
    on_route = np.zeros(len(model.movement), np.bool_)  # by leg
    numbers = places.route(route).section
    on_route[model.legs] = np.isin(model.section[model.legs], numbers)
    if not on_route.any():
        return Compression(route, 0, period, {})
    graph = _Graph(chosen, model, lap, on_route)
    needed = max(graph.least_period(), min(at_least, lap))
    if not chosen.book.cycle.repeats:
        # On a long line one day's trains are under way for longer than a day.
        period = max(period, graph.period_as_planned())
    return Compression(route, needed, period, dict(_runs(chosen, graph.times(needed), on_route)))


def _repeating(chosen: Chosen) -> tuple[Model, int]:
    """The model and its period. A plan that does not repeat comes again once all of it is over."""
    if chosen.book.cycle.repeats:
        return chosen.model, DAY
    model = copy(chosen.model)
    model.book = copy(chosen.book)
    model.book.cycle = Cycle(True, int(np.ptp(np.append(chosen.times, 0))) // DAY + 2)
    return model, model.book.cycle.seconds


class _Graph:
    """A node is a part of a run that moves as a whole, and its value is how far it has moved."""

    def __init__(self, chosen: Chosen, model: Model, lap: int, on_route: Flags) -> None:
        self._planned, self._lap = chosen.times, lap
        times, through = chosen.times, on_route & np.roll(on_route, 1)  # by call
        waits = np.maximum(0, times[1::2] - times[::2] - chosen.dwells) * through
        begins = np.zeros(len(times), np.bool_)
        begins[1::2] = (waits > 0) | (on_route & ~through)
        self._node = np.maximum(np.cumsum(begins) - 1, 0)
        self._entries = 2 * np.flatnonzero(on_route & ~through) + 1

        between = np.concatenate([*_between_trains(chosen, model, on_route, through)])
        tail, head, lag = between[:, :3].T
        slack, laps = np.maximum(0, times[head] - times[tail] - lag), -(lag // lap)
        waiting = 2 * np.flatnonzero(waits)
        before, after = self._node[waiting], self._node[waiting + 1]
        # The last column is the number of periods that an arc reaches ahead.
        rows = np.concatenate(
            (
                block(self._node[tail], self._node[head], -slack, laps),
                block(before, after, -waits[waiting // 2], 0),
                block(after, before, 0, 0),
            )
        )
        rows = rows[np.lexsort((-rows[:, 2], rows[:, 3], rows[:, 1], rows[:, 0]))]
        rows = rows[np.append(True, np.diff(rows[:, [0, 1, 3]], axis=0).any(axis=1))] if len(rows) else rows
        self._tail, self._head, self._lag, self._laps = rows.T.copy()

    def least_period(self) -> int:
        too_short, enough, start = -1, self._lap, np.zeros(self._node[-1] + 1, np.int64)
        while enough - too_short > 1:
            period = (too_short + enough) // 2
            arcs = self._arcs(period)
            moved = arcs.earliest(start)
            if (moved[arcs.head] >= moved[arcs.tail] + arcs.lag).all():
                enough = period
            else:
                too_short = period
        return enough

    def period_as_planned(self) -> int:
        """The least with nothing moved."""
        ahead = self._laps > 0
        return self._lap - int((-self._lag[ahead] // self._laps[ahead]).min(initial=self._lap))

    def times(self, period: int) -> Integers:
        """Every train as early as it can be, in the period in which it enters the route."""
        entry = self._planned[self._entries]
        start = np.full(self._node[-1] + 1, -self._lap * (2 + int(entry.max()) // self._lap), np.int64)
        start[self._node[self._entries]] = entry // self._lap * period - entry
        moved = self._arcs(period).earliest(start)
        part = np.maximum(np.searchsorted(self._entries, np.arange(len(self._node)), "right") - 1, 0)
        return self._planned + moved[self._node] - (entry // self._lap * period)[part]

    def _arcs(self, period: int) -> Arcs:
        lag = self._lag + self._laps * (self._lap - period)
        return Arcs(self._tail, self._head, lag, np.full_like(lag, ArcKind.INTERVAL))


def _between_trains(chosen: Chosen, model: Model, on_route: Flags, through: Flags) -> Iterator[Integers]:
    """The plan's arcs, as if there were no railway beyond the route."""
    for resource in (*model.lines, *model.arrivals):
        if (own := on_route[resource.holds // 2]).any():
            cut: Resource = resource._replace(holds=resource.holds[own], kinds=resource.kinds[own])
            yield order_arcs(model, cut, chosen.times)
    for station in model.stations:
        if len(stays := station.stays[through[station.stays // 2]]):
            yield station_arcs(model, station._replace(stays=stays), chosen.times, chosen.tracks)


def _runs(chosen: Chosen, times: Integers, on_route: Flags) -> Iterator[tuple[str, Run]]:
    for name, run in chosen.runs.items():
        first = chosen.model.first_event[name] // 2
        if len(legs := np.flatnonzero(on_route[first : first + len(run)])):
            own = times[2 * (first + legs[0]) : 2 * (first + legs[-1] + 2)].tolist()
            own[0], own[-1] = own[1], own[-2]
            calls = zip(run[legs[0] :], own[::2], own[1::2], strict=False)
            yield (
                name,
                tuple(
                    Call(call.station, arrives, leaves, call.prayer if leaves > arrives else None)
                    for call, arrives, leaves in calls
                ),
            )
