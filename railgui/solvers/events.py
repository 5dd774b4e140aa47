"""Events and their order: the graph that dragging, simulation, robust timing and recovery push times through.

Every arrival and departure is an event. An arc says that its head comes at least `lag` seconds
after its tail. The order of trains on each track is the timetable's.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from railgui.domain.journeys import Journey
from railgui.domain.network import Network, Track
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.solvers.compiled import compiled

Integers = NDArray[np.int64]


class ArcKind(IntEnum):
    RUN = 0
    DWELL = 1
    BLOCK = 2
    HEADWAY = 3
    STATION = 4


Arc = tuple[int, int, int, ArcKind]  # tail, head, lag, kind


@dataclass(frozen=True)
class EventGraph:
    """The arcs are sorted so that one pass over them settles every time."""

    timetable: Timetable
    first_event: Mapping[str, int]  # by train or light move
    planned: Integers
    tail: Integers
    head: Integers
    lag: Integers
    kind: Integers
    own_arc: Integers  # by event: the train's own run or dwell that ends in it, or -1

    def arrival(self, train: str, position: int) -> int:
        return self.first_event[train] + 2 * position

    def departure(self, train: str, position: int) -> int:
        return self.arrival(train, position) + 1

    def propagate(self, earliest: Integers, lag: Integers | None = None) -> Integers:
        """The earliest times, no sooner than `earliest`, that keep every arc."""
        times = earliest.astype(np.int64)
        push_times(times, self.tail, self.head, self.lag if lag is None else lag)
        return times

    def timetable_at(self, times: Integers) -> Timetable:
        def retimed(name: str, run: Run) -> Run:
            span = slice(self.first_event[name], self.first_event[name] + 2 * len(run))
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


@compiled
def push_times(times: Integers, tail: Integers, head: Integers, lag: Integers) -> None:
    for arc in range(len(tail)):
        times[head[arc]] = max(times[head[arc]], times[tail[arc]] + lag[arc])


def event_graph(project: Project, timetable: Timetable) -> EventGraph:
    """The timetable may hold conflicts: trains are then taken in the order in which they enter."""
    journeys, network = project.journeys_in(timetable), project.network
    first_event: dict[str, int] = {}
    planned: list[int] = []
    arcs: list[Arc] = []
    entries: dict[Track, list[tuple[int, str, str]]] = defaultdict(list)
    arrivals: dict[str, list[int]] = defaultdict(list)
    for name, run in timetable.movements():
        first = first_event[name] = len(planned)
        planned += [time for call in run for time in (call.arrival, call.departure)]
        arcs += _own_arcs(project, journeys.get(name), run, first)
        for position, (here, there) in enumerate(pairwise(run)):
            if track := network.tracks.get((here.station, there.station)):
                entries[track].append((first + 2 * position + 1, here.station, there.station))
            if position:
                arrivals[here.station].append(first + 2 * position)
    owner = [name for name, run in timetable.movements() for _ in range(2 * len(run))]
    for entering in entries.values():
        entering.sort(key=lambda entry: (planned[entry[0]], planned[entry[0] + 1], entry[0]))
        arcs += _track_arcs(network, entering, owner)
    for code, arriving in arrivals.items():
        if code in network.stations and (tracks := network.stations[code].tracks) is not None:
            arcs += _station_arcs(tracks, sorted(arriving, key=planned.__getitem__), planned, owner)
    tail, head, lag, kind = np.array(_in_settling_order(arcs, planned), np.int64).reshape(-1, 4).T.copy()
    own_arc = np.full(len(planned), -1, np.int64)
    own = np.flatnonzero(kind <= ArcKind.DWELL)
    own_arc[head[own]] = own
    return EventGraph(timetable, first_event, np.array(planned, np.int64), tail, head, lag, kind, own_arc)


def _own_arcs(project: Project, journey: Journey | None, run: Run, first: int) -> Iterator[Arc]:
    """A light move, or a run that has left its route, keeps its planned run times."""
    if journey is not None and journey.stations == tuple(call.station for call in run):
        runs, dwells = list(journey.run), list(journey.dwell)
    else:
        runs, dwells = [there.arrival - here.departure for here, there in pairwise(run)], [0] * len(run)
    for position, call in enumerate(run):
        arrival, dwell = first + 2 * position, dwells[position]
        if call.prayer and (station := project.network.stations.get(call.station)):
            dwell = max(dwell, project.railway.prayers.stop_seconds(station))
        if position:
            yield arrival - 1, arrival, runs[position - 1], ArcKind.RUN
        yield arrival, arrival + 1, dwell, ArcKind.DWELL


def _track_arcs(network: Network, entering: list[tuple[int, str, str]], owner: list[str]) -> Iterator[Arc]:
    last_towards: dict[str, int] = {}  # a long headway reaches past opposing trains
    previous, previous_end = None, ""
    for behind, start, end in entering:
        section = network.section(start, end)
        follows = section.signalling == "headway"
        ahead = last_towards.get(end)
        if follows and ahead is not None and owner[ahead] != owner[behind]:
            yield ahead, behind, network.stations[start].departure_headway, ArcKind.HEADWAY
            yield ahead + 1, behind + 1, network.stations[end].arrival_headway, ArcKind.HEADWAY
        if (
            previous is not None
            and owner[previous] != owner[behind]
            and not (follows and end == previous_end)
        ):
            yield previous + 1, behind, section.clearance, ArcKind.BLOCK
        previous, previous_end, last_towards[end] = behind, end, behind


def _station_arcs(tracks: int, arriving: list[int], planned: list[int], owner: list[str]) -> Iterator[Arc]:
    """Each train takes the track that has been free longest, which leaves the most slack."""
    held: list[tuple[int, int]] = []
    for arrival in arriving:
        if len(held) == tracks:
            _, departure = heapq.heappop(held)
            if owner[departure] != owner[arrival]:
                yield departure, arrival, 1, ArcKind.STATION  # a track is held to its last second
        heapq.heappush(held, (planned[arrival + 1], arrival + 1))


def _in_settling_order(arcs: list[Arc], planned: list[int]) -> list[Arc]:
    """A topological order. Conflicts in a plan can lock a station; its earliest arc then gives way."""
    leaving: list[list[Arc]] = [[] for _ in planned]
    waiting = [0] * len(planned)
    for arc in arcs:
        leaving[arc[0]].append(arc)
        waiting[arc[1]] += 1
    ready = [event for event, count in enumerate(waiting) if not count]
    ordered: list[Arc] = []
    yielding: list[Arc] | None = None
    while True:
        while ready:
            event = ready.pop()
            for arc in leaving[event]:
                ordered.append(arc)
                waiting[arc[1]] -= 1
                if not waiting[arc[1]]:
                    ready.append(arc[1])
            leaving[event] = []
        if yielding is None:
            stuck = (arc for own in leaving for arc in own if arc[3] > ArcKind.DWELL)
            yielding = sorted(stuck, key=lambda arc: (arc[3] == ArcKind.STATION, -planned[arc[0]]))
        while yielding and yielding[-1] not in leaving[yielding[-1][0]]:
            yielding.pop()
        if not yielding:
            return ordered
        arc = yielding.pop()
        leaving[arc[0]].remove(arc)
        waiting[arc[1]] -= 1
        if not waiting[arc[1]]:
            ready.append(arc[1])
