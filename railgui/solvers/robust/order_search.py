"""From a timetable to the legs of the compiled search, and from the order it finds back to a timetable."""

from collections import defaultdict
from itertools import pairwise
from statistics import NormalDist

import numpy as np

from railgui.domain.clock import HOUR, MINUTE
from railgui.domain.network import Track
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.robust import legs as column
from railgui.solvers.robust.annealing import anneal
from railgui.solvers.robust.legs import NONE, Legs, empty_journal, empty_order
from railgui.solvers.robust.limits import Limits
from railgui.solvers.robust.playout import Playout
from railgui.solvers.robust.scenarios import Floats, Scenarios, Seconds
from railgui.solvers.robust.settling import settle_all
from railgui.solvers.rulebook.arcs import Integers

MOVES_PER_ROUND = 10  # about the work of a round of the timetable search
_LONGEST_EXTRA = 12 * HOUR  # keeps sums over the lanes inside 32 bits
_BATCH_CELLS = 10_000_000  # legs × lanes × moves between two looks at the clock


class OrderSearch:
    """With limits it plans: departures and supplements are free. Without, it dispatches under the given plan."""

    def __init__(
        self,
        project: Project,
        stage: Playout,
        scenarios: Scenarios,
        limits: Limits | None = None,
        weight: float = 1.0,
    ) -> None:
        self._stage, graph = stage, stage.graph
        calls = [
            (name, position) for name, run in graph.timetable.movements() for position in range(len(run) - 1)
        ]
        self._events = events = np.array([graph.departure(*call) for call in calls], np.int64)
        facts, tracks = _facts(project, graph.timetable)
        for place, own, bound in (
            (column.LOW, events, "low"),
            (column.HIGH, events, "high"),
            (column.DUE, events + 1, "low"),
            (column.LATEST_ARRIVAL, events + 1, "high"),
        ):
            facts[:, place] = (graph.planned if limits is None else getattr(limits, bound))[own]
        at_stations = np.argsort(facts[:, column.STATION], kind="stable")
        starts = np.searchsorted(facts[at_stations, column.STATION], np.arange(len(project.stations) + 1))
        dwell, run = (_durations(stage, scenarios, own) for own in (events, events + 1))
        probability = np.concatenate([np.zeros(column.FIRST_SCENARIO), scenarios.probability])
        prices = _prices(stage, events, facts, weight)
        self._legs = Legs(
            facts,
            prices,
            dwell,
            run,
            probability,
            np.flatnonzero(facts[:, column.FIRST]),
            starts,
            at_stations,
            project.settings.overtaking,
            limits is not None,
        )
        self._order, self._best, self._journal = (
            empty_order(*run.shape),
            empty_order(*run.shape),
            empty_journal(*run.shape),
        )
        links = self._order.links
        links[:, column.RELEASE] = graph.planned[events]
        for sharing in tracks:
            sharing.sort(key=lambda leg: (graph.planned[events[leg]], graph.planned[events[leg] + 1], leg))
            links[sharing[1:], column.AHEAD], links[sharing[:-1], column.BEHIND] = sharing[:-1], sharing[1:]
        self._usable = settle_all(self._legs, self._order, self._journal)
        self._best.links[:], self._best.cost[:] = links, self._order.cost

    @property
    def cost(self) -> float:
        """Of the best order so far, in weighted minutes, as the lanes estimate it."""
        return float(self._best.cost.sum()) / MINUTE

    def run(self, control: Control, moves: int, heat: float, seed: int, *, hurry: bool = False) -> None:
        """Cool to nothing over the moves; with `hurry`, over the time left if that runs out sooner.

        `heat` is the first temperature, in weighted run times of an average section.
        """
        random, span, done = np.random.default_rng(seed), max(control.remaining, 1e-9), 0
        usual = float(np.mean(self._legs.prices[:, column.TRIP] * self._legs.run[:, column.BARE]))
        batch = max(1, min(_BATCH_CELLS // self._legs.run.size, moves // 10))
        while self._usable and not control.over and done < moves:
            left = 1 - done / moves
            if hurry:
                left = min(left, control.remaining / span)
            temperature = heat * usual * left
            anneal(
                self._legs,
                self._order,
                self._journal,
                self._best,
                batch,
                temperature,
                int(random.integers(2**31)),
            )
            done += batch

    def reference(self, bare: bool = False) -> Timetable:
        """Times that put the trains in the best order so far: the mean of the scenarios, or the bare plan."""
        graph, order = self._stage.graph, empty_order(*self._legs.run.shape)
        order.links[:] = self._best.links
        if not settle_all(self._legs, order, self._journal):
            return graph.timetable
        times = graph.planned.copy()
        for own, lanes in ((self._events, order.leaves), (self._events + 1, order.arrives)):
            scenarios = lanes[:, : column.PLAN] if bare else lanes[:, column.FIRST_SCENARIO :]
            times[own] = scenarios.sum(axis=1, dtype=np.int64) // scenarios.shape[1]
        return graph.timetable_at(times)


def _facts(project: Project, timetable: Timetable) -> tuple[Integers, list[list[int]]]:
    """The columns that the railway decides, and the legs of each track."""
    network = project.network
    number = {code: index for index, code in enumerate(network.stations)}
    rows: list[list[int]] = []
    tracks: dict[Track, list[int]] = defaultdict(list)
    for _, run in timetable.movements():
        for position, (here, there) in enumerate(pairwise(run)):
            row = [0] * column.FACTS
            row[column.FIRST], row[column.LAST], row[column.STATION] = (
                position == 0,
                position == len(run) - 2,
                NONE,
            )
            if track := network.tracks.get((here.station, there.station)):
                start, end = network.stations[here.station], network.stations[there.station]
                section = network.section(*track)
                tracks[track].append(len(rows))
                row[column.HEADING] = number[start.code] * len(number) + number[end.code]
                row[column.FOLLOWS] = section.signalling == "headway"
                row[column.CLEARANCE] = section.clearance
                row[column.LEAVE_GAP], row[column.ARRIVE_GAP] = start.departure_headway, end.arrival_headway
                if position and start.tracks is not None:
                    row[column.STATION], row[column.TRACKS] = number[start.code], start.tracks
            rows.append(row)
    return np.array(rows, np.int64), list(tracks.values())


def _durations(stage: Playout, scenarios: Scenarios, events: Integers) -> Seconds:
    """By lane: the dwell or run that ends in each event."""
    arcs = stage.graph.own_arc[events]
    slots, lag = stage.slot[arcs], stage.graph.lag[arcs, None]
    extra = np.where(slots[:, None] < 0, 0, scenarios.extra[slots].clip(max=_LONGEST_EXTRA))
    return np.hstack([lag, lag, np.maximum(lag, stage.base[arcs, None] + extra)]).astype(np.int32)


def _prices(stage: Playout, events: Integers, facts: Integers, weight: float) -> Floats:
    judged = np.zeros(len(stage.held))
    judged[stage.judged] = stage.priority
    last = facts[:, column.LAST] == 1
    train = np.cumsum(facts[:, column.FIRST]) - 1
    # A supplement at the end pays while the train is late more often than once in `weight`.
    # One at a stop costs less, since later supplements take up part of it.
    at_end = NormalDist().inv_cdf(min(0.999, max(0.001, 1 - 1 / max(weight, 1e-9))))
    at_stop = NormalDist().inv_cdf(min(0.999, max(0.001, weight / (weight + 0.5))))
    prices = np.empty((len(events), 4))
    prices[:, column.TRIP] = judged[events[last] + 1][train]
    prices[:, column.LATE_LEAVING], prices[:, column.LATE_ARRIVING] = (
        weight * judged[events],
        weight * judged[events + 1],
    )
    prices[:, column.DEVIATIONS] = np.where(last, at_end, at_stop)
    return prices
