"""The plan as arrays by event: everything that stays the same while delays come and go."""

from collections import defaultdict, deque
from dataclasses import dataclass
from itertools import pairwise
from operator import is_

import numpy as np
from numpy.typing import NDArray

from railgui.domain.faults import Fault, InputError
from railgui.domain.network import Track
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.solvers.events import EventGraph, event_graph
from railgui.solvers.recovery.flaws import NEVER
from railgui.solvers.recovery.pushing import Floats
from railgui.solvers.rulebook.arcs import ArcKind, Integers

Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Layout:
    """Even events are arrivals and odd ones departures; one more, the last, is the clock's zero.

    A step leads from an event to the train's next: a dwell, or a run over a section.
    """

    graph: EventGraph
    names: tuple[str, ...]
    starts: Integers  # each train's first event, and then the zero
    owner: Integers
    stations: tuple[str, ...]  # by call, which is event // 2
    main: Flags  # by call; both ends of a route count
    planned: Integers
    priority: Floats  # by event, and zero where lateness does not count
    normal: Integers  # by step, with -NEVER after a train's last event
    fastest: Integers
    slowest: Integers
    speed_cost: Floats  # by step: the section's own, else NaN
    places: Integers
    holds: Integers

    @property
    def zero(self) -> int:
        return len(self.planned) - 1

    def train(self, event: int) -> str:
        return self.names[self.owner[event]]

    def station(self, event: int) -> str:
        return self.stations[event // 2]

    def events_of(self, train: str) -> range:
        first = self.graph.first_event[train]
        return range(first, int(self.starts[self.owner[first] + 1]))

    def times_of(self, timetable: Timetable) -> Integers | None:
        """The times of another timetable, if it has the same trains on the same routes."""
        runs = dict(timetable.movements())
        calls = [call for name in self.names for call in runs.get(name, ())]
        if len(runs) != len(self.names) or tuple(call.station for call in calls) != self.stations:
            return None
        return np.array([time for call in calls for time in (call.arrival, call.departure)] + [0], np.int64)


_recent: deque[tuple[tuple[object, ...], Layout]] = deque(maxlen=2)
_recent_orders: deque[tuple[Layout, Timetable, Integers]] = deque(maxlen=2)


def layout_of(project: Project) -> Layout:
    sources = (
        project.settings, project.stations, project.sections, project.trains,
        project.run_times, project.stops, project.locomotives, project.timetable,
    )  # fmt: skip
    for known, layout in tuple(_recent):
        if all(map(is_, known, sources)):
            return layout
    layout = _build(project)
    _recent.appendleft((sources, layout))
    return layout


def track_order(project: Project, layout: Layout, timetable: Timetable) -> Integers:
    """The arcs that keep the timetable's order of trains on every running line.

    The event graph's station arcs are left out: they tie each train to one station track, and
    would hold it while another stands empty.
    """
    for known_layout, known, arcs in tuple(_recent_orders):
        if known_layout is layout and known is timetable:
            return arcs
    graph = layout.graph if timetable is project.timetable else event_graph(project, timetable)
    renumbered = np.zeros(layout.zero, np.int64)
    for name, first in graph.first_event.items():
        events = layout.events_of(name)
        renumbered[first : first + len(events)] = events
    arcs = np.column_stack((renumbered[graph.tail], renumbered[graph.head], graph.lag))
    arcs = arcs[np.isin(graph.kind, (ArcKind.CROSSING, ArcKind.FOLLOWING))]
    _recent_orders.appendleft((layout, timetable, arcs))
    return arcs


def _build(project: Project) -> Layout:
    plan, network = project.timetable, project.network
    journeys = project.journeys_in(plan)
    _require_plan(project)
    graph = event_graph(project, plan)
    planned = np.append(graph.planned, 0)
    normal = np.full(len(planned), -NEVER)
    fastest, slowest = normal.copy(), np.full(len(planned), NEVER)
    priority, speed_cost = np.zeros(len(planned)), np.full(len(planned), np.nan)
    # Where no station is marked as main, none is minor.
    mains = {station.code for station in project.stations if station.main} or set(network.stations)
    stations: list[str] = []
    for name, run in plan.movements():
        first, last = graph.first_event[name], graph.first_event[name] + 2 * len(run) - 1
        stations += (call.station for call in run)
        dwells, legs = slice(first, last, 2), slice(first + 1, last, 2)
        as_planned = np.maximum(0, np.diff(planned[first : last + 1])[1::2])
        normal[dwells], normal[legs], fastest[legs], slowest[legs] = 0, as_planned, as_planned, as_planned
        if journey := journeys.get(name):
            normal[dwells], normal[legs], fastest[legs] = journey.dwell, journey.run, journey.fastest
            slowest[legs] = np.maximum(as_planned, journey.slowest)
            speed_cost[legs] = np.array([section.recovery_speed_cost for section in journey.sections], float)
            counted = [last - 1]
            if project.settings.lateness_at == "stops":
                counted += [first + 2 * position + 1 for position in (0, *journey.stops)]
            priority[counted] = journey.train.priority
        fastest[dwells] = normal[dwells]
    starts = np.array([*graph.first_event.values(), len(planned) - 1])
    owner = np.append(np.repeat(np.arange(len(starts) - 1), np.diff(starts)), len(starts) - 1)
    main = np.array([code in mains for code in stations])
    main[starts[:-1] // 2] = main[starts[1:] // 2 - 1] = True
    return Layout(
        graph, tuple(graph.first_event), starts, owner, tuple(stations), main, planned, priority,
        normal, fastest, slowest, speed_cost, *_places(project, graph),
    )  # fmt: skip


def _require_plan(project: Project) -> None:
    plan, remedy = project.timetable, tr("Solve the timetable first.")
    if not plan.runs:
        raise InputError(Fault(tr("There is no timetable to recover."), remedy, "Timetable"))
    faults = [
        Fault(tr("Train {train} has no times along its route.", train=name), remedy, "Timetable")
        for name, journey in project.journeys.items()
        if name not in plan.cancelled
        and tuple(call.station for call in plan.runs.get(name, ())) != journey.stations
    ]
    if faults := project.railway.faults or faults:
        raise InputError(faults)


def _places(project: Project, graph: EventGraph) -> tuple[Integers, Integers]:
    network, keeps_order = project.network, not project.settings.overtaking
    on_tracks: dict[Track, list[tuple[int, ...]]] = defaultdict(list)
    at_stations: dict[str, list[tuple[int, ...]]] = defaultdict(list)
    ways: dict[tuple[str, ...], int] = {}
    for name, run in graph.timetable.movements():
        first, codes = graph.first_event[name], [call.station for call in run]
        for position, leg in enumerate(pairwise(codes)):
            if not network.joins(*leg):
                continue
            here, there = network.stations[leg[0]], network.stations[leg[1]]
            follows = network.section(*leg).signalling == "headway"
            headways = (here.departure_headway, there.arrival_headway) if follows else (-1, -1)
            way = ways.setdefault(leg, len(ways))
            on_tracks[network.tracks[leg]].append((first + 2 * position + 1, way, *headways))
            if position and (keeps_order or here.tracks is not None):
                way = ways.setdefault((codes[position - 1], *leg), len(ways))
                at_stations[here.code].append((first + 2 * position, way, 0, 0))
    holds: list[tuple[int, ...]] = []
    places, planned = [], graph.planned.tolist()
    for track, held in on_tracks.items():
        clearance = network.section(*track).clearance
        reach = max(clearance, *(max(hold[2:]) for hold in held))
        places.append((len(holds), len(holds) + len(held), 0, clearance, reach, 0))
        holds += sorted(held, key=lambda hold: planned[hold[0]])
    for code, held in at_stations.items():
        tracks = min(network.stations[code].tracks or NEVER, len(held))
        places.append((len(holds), len(holds) + len(held), tracks, 0, 1, keeps_order))
        holds += sorted(held, key=lambda hold: planned[hold[0]])
    return np.array(places, np.int64).reshape(-1, 6), np.array(holds, np.int64).reshape(-1, 4)
