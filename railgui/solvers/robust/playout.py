"""Stage two: a timetable's events pushed through every scenario at once, in the planned order."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from railgui.domain.clock import MINUTE
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.compiled import compiled
from railgui.solvers.events import EventGraph, event_graph
from railgui.solvers.robust.scenarios import Floats, Scenarios, Seconds
from railgui.solvers.rulebook.arcs import Integers

LONG_AGO = -(2**30)


@dataclass(frozen=True)
class Playout:
    """An event graph, with where delays enter it and where lateness is judged."""

    graph: EventGraph
    trains: tuple[str, ...]  # those whose times follow their route
    held: NDArray[np.bool_]  # by event: never earlier than planned
    slot: Integers  # by arc: the scenarios' slot that lengthens it, or -1
    base: Integers  # by arc: what the extra adds to; less than the lag at a prayer stop, which overlaps it
    judged: Integers  # events, train by train, each train's arrival last
    judged_train: Integers  # index into `trains`
    priority: Floats  # by judged event

    def play(self, scenarios: Scenarios, planned: Integers | None = None) -> Seconds:
        """Actual times by event and scenario."""
        graph = self.graph
        earliest = np.where(self.held, graph.planned if planned is None else planned, LONG_AGO)
        times = np.repeat(earliest.astype(np.int32)[:, None], len(scenarios), axis=1)
        push_scenarios(times, graph.tail, graph.head, graph.lag, self.base, self.slot, scenarios.extra)
        return times

    def lateness(self, times: Seconds, planned: Integers | None = None) -> Floats:
        """Weighted minutes by judged event and scenario."""
        due = (self.graph.planned if planned is None else planned)[self.judged]
        return np.maximum(times[self.judged] - due[:, None], 0) * (self.priority[:, None] / MINUTE)

    def ends(self) -> tuple[Integers, Integers]:
        """Each train's departure from its origin and arrival at its destination."""
        graph = self.graph
        leaves = [graph.departure(name, 0) for name in self.trains]
        arrives = [graph.arrival(name, len(graph.timetable.runs[name]) - 1) for name in self.trains]
        return np.array(leaves, np.int64), np.array(arrives, np.int64)


def playout(
    project: Project, timetable: Timetable, scenarios: Scenarios, *, labelled: bool = False
) -> Playout:
    """With `labelled`, the timetable's prayer labels are trusted instead of being worked out from its times."""
    graph = event_graph(project, timetable if labelled else mark_prayers(project, timetable))
    held = np.zeros(len(graph.planned), np.bool_)
    slot, base = np.full(len(graph.tail), -1, np.int64), graph.lag.copy()
    trains: list[str] = []
    judged: list[int] = []
    owner: list[int] = []
    for name, run in timetable.movements():
        first, last = graph.arrival(name, 0), graph.arrival(name, len(run) - 1)
        if not run:
            continue
        held[first] = True
        held[first + 1 : last : 2] = True
        journey = project.journeys.get(name)
        if journey is None or journey.stations != tuple(call.station for call in run):
            continue
        arcs = graph.own_arc[first + 1 : last + 1]
        slot[arcs] = scenarios.first_slot[name] + 1 + np.arange(len(arcs))
        base[arcs[::2]] = journey.dwell[:-1]
        stops = (0, *sorted(journey.stops)) if project.settings.lateness_at == "stops" else ()
        judged += [*(graph.departure(name, position) for position in stops), last]
        owner += [len(trains)] * (len(stops) + 1)
        trains.append(name)
    priority = np.array([project.journeys[trains[index]].train.priority for index in owner], np.float64)
    return Playout(
        graph,
        tuple(trains),
        held,
        slot,
        base,
        np.array(judged, np.int64),
        np.array(owner, np.int64),
        priority,
    )


@compiled
def push_scenarios(
    times: Seconds,
    tail: Integers,
    head: Integers,
    lag: Integers,
    base: Integers,
    slot: Integers,
    extra: Seconds,
) -> None:
    for arc in range(len(tail)):
        before, after = times[tail[arc]], times[head[arc]]
        if slot[arc] < 0:
            for scenario in range(len(after)):
                after[scenario] = max(after[scenario], before[scenario] + lag[arc])
        else:
            delays = extra[slot[arc]]
            for scenario in range(len(after)):
                needed = max(lag[arc], base[arc] + delays[scenario])
                after[scenario] = max(after[scenario], before[scenario] + needed)
