"""A timetable's chosen arcs in the order in which a delay travels along them.

Dragging, simulation, re-timing and recovery all propagate times through this graph.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.solvers.rulebook.arcs import ArcKind, Arcs, Integers
from railgui.solvers.rulebook.chosen import Chosen, Limits

_DAYS_FOLLOWED = 8  # in a timetable that repeats, the number of midnights that a delay is followed across


@dataclass(frozen=True)
class EventGraph(Arcs):
    """One pass over the arcs reaches every time. Where they wrap round the day, a pass covers one day."""

    chosen: Chosen
    passes: int
    own_arc: Integers  # by event: the train's own run or dwell that ends in it, or -1

    @property
    def timetable(self) -> Timetable:
        return self.chosen.timetable

    @property
    def planned(self) -> Integers:
        return self.chosen.times

    @property
    def first_event(self) -> Mapping[str, int]:
        """By train or light move."""
        return self.chosen.model.first_event

    @property
    def limits(self) -> Limits:
        return self.chosen.limits

    @cached_property
    def with_caps(self) -> Arcs:
        """Any times that keep these arcs and the limits keep every rule, if the timetable does."""
        return Arcs.of(self.rows, self.limits.caps.rows)

    def arrival(self, train: str, position: int) -> int:
        return self.first_event[train] + 2 * position

    def departure(self, train: str, position: int) -> int:
        return self.arrival(train, position) + 1

    def propagate(self, earliest: Integers, lag: Integers | None = None) -> Integers:
        """The earliest times, no sooner than `earliest`, that keep every arc."""
        return Arcs(self.tail, self.head, self.lag if lag is None else lag, self.kind).earliest(
            earliest, self.passes
        )

    def timetable_at(self, times: Integers) -> Timetable:
        def retimed(name: str, run: Run) -> Run:
            first = self.first_event.get(name, 0)
            span = slice(first, first + 2 * len(run))
            if np.array_equal(times[span], self.planned[span]):
                return run
            own = times[span].tolist()
            own[0], own[-1] = own[1], own[-2]
            pairs = zip(run, own[::2], own[1::2], strict=True)
            return tuple(
                call._replace(arrival=arrival, departure=departure) for call, arrival, departure in pairs
            )

        plan = self.timetable
        return replace(
            plan,
            runs={name: retimed(name, run) for name, run in plan.runs.items()},
            light_moves=tuple(
                replace(move, calls=retimed(move.name, move.calls)) for move in plan.light_moves
            ),
        )


def event_graph(project: Project, timetable: Timetable) -> EventGraph:
    return graph_of(Chosen(project, timetable))


def graph_of(chosen: Chosen) -> EventGraph:
    rows = np.concatenate([chosen.own_arcs(), *(arcs for _, arcs in chosen.arcs_between_trains())])
    times, repeats = chosen.times, chosen.book.cycle.repeats
    clock, wraps = times, np.zeros(len(rows), np.bool_)
    if repeats:
        # An arc wraps if a midnight lies between its tail and its head. A lag holds whole days and a gap of less.
        clock, shift = times % DAY, np.where(rows[:, 3] > ArcKind.DWELL, rows[:, 2] // DAY, 0)
        wraps = times[rows[:, 1]] // DAY != times[rows[:, 0]] // DAY + shift
    arcs = Arcs.of(_topological(rows[~wraps], clock), rows[wraps])
    own_arc, own = np.full(len(times), -1, np.int64), np.flatnonzero(arcs.kind <= ArcKind.DWELL)
    own_arc[arcs.head[own]] = own
    passes = _DAYS_FOLLOWED + int(np.ptp(times)) // DAY if wraps.any() else 1
    return EventGraph(arcs.tail, arcs.head, arcs.lag, arcs.kind, chosen, passes, own_arc)


def _topological(rows: Integers, times: Integers) -> Integers:
    """In a timetable without conflicts or ties, the order of time will do."""
    rank = np.empty(len(times), np.int64)
    rank[np.lexsort((np.arange(len(times)) % 2, times))] = np.arange(len(times))
    if (rank[rows[:, 0]] < rank[rows[:, 1]]).all():
        return rows[np.argsort(rank[rows[:, 0]], kind="stable")]
    return rows[_without_deadlock(rows, times)]


def _without_deadlock(rows: Integers, times: Integers) -> list[int]:
    """Conflicts in a plan can lock a station or a connection; its earliest arc then gives way."""
    tails, heads, _, kinds = rows.T.tolist()
    leaving: list[list[int]] = [[] for _ in times]
    for arc, tail in enumerate(tails):
        leaving[tail].append(arc)
    waiting = np.bincount(rows[:, 1], minlength=len(times)).tolist()
    ready = [event for event, count in enumerate(waiting) if not count]
    ordered: list[int] = []
    yielding: list[int] | None = None

    def release(arc: int) -> None:
        waiting[heads[arc]] -= 1
        if not waiting[heads[arc]]:
            ready.append(heads[arc])

    while True:
        while ready:
            event = ready.pop()
            ordered += leaving[event]
            for arc in leaving[event]:
                release(arc)
            leaving[event] = []
        if yielding is None:
            stuck = (arc for own in leaving for arc in own if kinds[arc] > ArcKind.DWELL)
            yielding = sorted(stuck, key=lambda arc: (kinds[arc] >= ArcKind.INTERVAL, -times[tails[arc]]))
        while yielding and yielding[-1] not in leaving[tails[yielding[-1]]]:
            yielding.pop()
        if not yielding:
            return ordered
        arc = yielding.pop()
        leaving[tails[arc]].remove(arc)
        release(arc)
