"""Stage two: a timetable's events propagated through every scenario at once, in the planned order.

Where the timetable repeats, so do a scenario's delays. They are followed from day to day until the times
settle, or for a few days; each train then runs to its end.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.journeys import Journey
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.compiled import compiled
from railgui.solvers.events import EventGraph, event_graph, graph_of
from railgui.solvers.robust.scenarios import Scenarios, Seconds
from railgui.solvers.rulebook.arcs import Flags, Floats, Integers

_LONG_AGO = -(2**30)
_DAYS_BEFORE = 2  # followed before those that the longest trip takes


class _Arcs(NamedTuple):
    tail: Integers
    head: Integers
    lag: Integers
    base: Integers
    slot: Integers


@dataclass(frozen=True)
class Playout:
    """An event graph, with where delays enter it and where lateness is judged."""

    graph: EventGraph
    trains: dict[str, Journey]  # those whose times follow their route, at their locomotives' speed
    held: Flags  # by event: never earlier than planned
    slot: Integers  # by arc: the scenarios' slot that lengthens it, or -1
    base: Integers  # by arc: what the extra adds to; less than the lag at a prayer stop, which overlaps it
    judged: Integers  # events, train by train, each train's arrival last
    judged_train: Integers  # index into `trains`
    priority: Floats  # by judged event
    first_slot: dict[str, int]
    days: int  # for which delays are followed

    def play(self, scenarios: Scenarios, planned: Integers | None = None) -> Seconds:
        """Actual times by event and scenario."""
        times = self._earliest(scenarios, planned)
        for arcs, passes in self._sweeps:
            propagate_scenarios(times, *arcs, scenarios.extra, passes)
        return times

    def still_growing(self, scenarios: Scenarios, times: Seconds) -> Flags:
        """By scenario: whether one more day would be later than the played `times`."""
        if self.days == 1:
            return np.zeros(len(scenarios), np.bool_)
        later = times.copy()
        propagate_scenarios(later, *self._sweeps[0][0], scenarios.extra, 1)
        return np.asarray((later != times).any(axis=0))

    def trace(self, scenarios: Scenarios, planned: Integers) -> tuple[Seconds, Seconds]:
        """The same, and for each the last event on its longest path that happened as planned."""
        times = self._earliest(scenarios, planned)
        starts = np.repeat(np.arange(len(times), dtype=np.int32)[:, None], len(scenarios), axis=1)
        for arcs, passes in self._sweeps:
            trace_scenarios(times, starts, *arcs, scenarios.extra, passes)
        return times, starts

    def lateness(self, times: Seconds, planned: Integers | None = None) -> Floats:
        """Weighted minutes by judged event and scenario."""
        due = (self.graph.planned if planned is None else planned)[self.judged]
        return np.maximum(times[self.judged] - due[:, None], 0) * (self.priority[:, None] / MINUTE)

    def ends(self) -> tuple[Integers, Integers]:
        """Each train's departure from its origin and arrival at its destination."""
        leaves = [self.graph.departure(name, 0) for name in self.trains]
        arrives = [self.graph.arrival(name, len(journey.run)) for name, journey in self.trains.items()]
        return np.array(leaves, np.int64), np.array(arrives, np.int64)

    def rearranged(self, timetable: Timetable, stands: Flags) -> "Playout":
        """See `Chosen.rearranged`."""
        return _of_graph(graph_of(self.graph.chosen.rearranged(timetable, stands)), self.first_slot)

    @cached_property
    def _sweeps(self) -> list[tuple[_Arcs, int]]:
        """Arcs, with how often to pass over them."""
        graph = self.graph
        arcs, own = (
            _Arcs(graph.tail, graph.head, graph.lag, self.base, self.slot),
            graph.own_arc[graph.own_arc >= 0],
        )
        return (
            [(arcs, 1)] if self.days == 1 else [(arcs, self.days), (_Arcs(*(each[own] for each in arcs)), 1)]
        )

    def _earliest(self, scenarios: Scenarios, planned: Integers | None) -> Seconds:
        earliest = np.where(self.held, self.graph.planned if planned is None else planned, _LONG_AGO)
        return np.repeat(earliest.astype(np.int32)[:, None], len(scenarios), axis=1)


def playout(
    project: Project, timetable: Timetable, scenarios: Scenarios, *, labelled: bool = False
) -> Playout:
    """With `labelled`, the timetable's prayer labels are trusted instead of being worked out from its times."""
    graph = event_graph(project, timetable if labelled else mark_prayers(project, timetable))
    return _of_graph(graph, scenarios.first_slot)


def _of_graph(graph: EventGraph, first_slot: dict[str, int]) -> Playout:
    chosen, held = graph.chosen, np.zeros(len(graph.planned), np.bool_)
    held[list(graph.first_event.values())] = held[2 * chosen.model.legs + 1] = True
    slot, base = np.full(len(graph.tail), -1, np.int64), graph.lag.copy()
    trains = {
        course.name: course.journey for course in chosen.model.courses if course.name in chosen.on_route
    }
    at_stops = chosen.book.project.settings.lateness_at == "stops"
    judged: list[int] = []
    counts = []
    for name, journey in trains.items():
        last = graph.arrival(name, len(journey.run))
        arcs = graph.own_arc[graph.departure(name, 0) : last + 1]
        slot[arcs] = first_slot[name] + 1 + np.arange(len(arcs))
        base[arcs[::2]] = journey.dwell[:-1]
        stops = (0, *sorted(journey.stops)) if at_stops else ()
        judged += [*(graph.departure(name, position) for position in stops), last]
        counts.append(len(stops) + 1)
    owner = np.repeat(np.arange(len(trains)), counts)
    priority = np.array([journey.train.priority for journey in trains.values()], np.float64)[owner]
    longest = max((journey.free_seconds for journey in trains.values()), default=0)
    days = 1 if graph.passes == 1 else _DAYS_BEFORE + math.ceil(longest / DAY)
    return Playout(
        graph, trains, held, slot, base, np.array(judged, np.int64), owner, priority, first_slot, days
    )


@compiled
def propagate_scenarios(
    times: Seconds,
    tail: Integers,
    head: Integers,
    lag: Integers,
    base: Integers,
    slot: Integers,
    extra: Seconds,
    most_passes: int,
) -> None:
    for _ in range(most_passes):
        moved = np.int32(0)
        for arc in range(len(tail)):
            before, after, delays = times[tail[arc]], times[head[arc]], extra[max(slot[arc], 0)]
            least, start, delayed = np.int32(lag[arc]), np.int32(base[arc]), np.int32(slot[arc] >= 0)
            for scenario in range(len(after)):
                needed = max(least, np.int32(start + delayed * delays[scenario]))
                time = max(after[scenario], np.int32(before[scenario] + needed))
                moved, after[scenario] = np.int32(moved | (time ^ after[scenario])), time
        if not moved:
            return


@compiled
def trace_scenarios(
    times: Seconds,
    starts: Seconds,
    tail: Integers,
    head: Integers,
    lag: Integers,
    base: Integers,
    slot: Integers,
    extra: Seconds,
    most_passes: int,
) -> None:
    for _ in range(most_passes):
        moved = False
        for arc in range(len(tail)):
            before, after = tail[arc], head[arc]
            for scenario in range(times.shape[1]):
                needed = lag[arc] if slot[arc] < 0 else max(lag[arc], base[arc] + extra[slot[arc], scenario])
                if times[before, scenario] + needed > times[after, scenario]:
                    times[after, scenario] = times[before, scenario] + needed
                    starts[after, scenario], moved = starts[before, scenario], True
        if not moved:
            return
