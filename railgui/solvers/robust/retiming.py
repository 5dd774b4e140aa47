"""The best times for a fixed order: one linear programme, whose scenario rows are added as they are broken.

In a scenario, a judged event is reached by a longest path from some planned departure. So its lateness is
at least that departure + the path - its own planned time: a row in three variables, and no scenario needs
times of its own. Every row is a difference of two times, so the optimum is in whole seconds.
"""

from dataclasses import dataclass

import highspy
import numpy as np
from numpy.typing import NDArray

from railgui.domain.clock import MINUTE
from railgui.solvers.compiled import compiled
from railgui.solvers.control import Control
from railgui.solvers.robust.limits import Limits
from railgui.solvers.robust.playout import Playout
from railgui.solvers.robust.scenarios import Floats, Scenarios, Seconds
from railgui.solvers.rulebook.arcs import Integers

_SLICE_SECONDS = 0.4  # between two looks at the stop request


@dataclass(frozen=True)
class Timing:
    times: Integers
    cost: float  # trip time + weight × expected lateness


class Retiming:
    """Keeps its rows and its basis, so another weight is quick."""

    def __init__(self, stage: Playout, limits: Limits, scenarios: Scenarios) -> None:
        self._stage, self._limits, self._scenarios = stage, limits, scenarios
        self._arcs = arcs = limits.with_arcs(stage.graph)
        self._events = events = len(limits.low)
        leaves, arrives = stage.ends()
        self._anchors = np.concatenate([leaves, stage.judged])
        priority = stage.priority[np.searchsorted(stage.judged, arrives)]
        self._trip_cost = np.zeros(events)
        self._trip_cost[leaves], self._trip_cost[arrives] = -priority, priority
        self._late_cost = np.outer(stage.priority, scenarios.probability).ravel()
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("solver", "simplex")
        late = len(self._late_cost)
        self._highs.addVars(events, limits.low.astype(float), limits.high.astype(float))
        self._highs.addVars(late, np.zeros(late), np.full(late, highspy.kHighsInf))
        self._add_rows(np.stack([arcs.head, arcs.tail], 1), (1.0, -1.0), arcs.lag)

    def solve(self, weight: float, control: Control) -> Timing | None:
        """The best times found; None when the order allows none."""
        costs = np.concatenate([self._trip_cost, weight * self._late_cost])
        self._highs.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), costs)
        best: Timing | None = None
        while self._run(control):
            values = np.array(self._highs.getSolution().col_value)
            # Of equally good plans the earliest holds no train back, so it breaks the fewest rows.
            low = self._limits.low.copy()
            low[self._anchors] = np.rint(values[self._anchors])
            planned = self._arcs.earliest(low)
            times = self._stage.play(self._scenarios, planned)
            late = np.maximum(times[self._stage.judged] - planned[self._stage.judged, None], 0).ravel()
            cost = float(self._trip_cost @ planned + weight * self._late_cost @ late) / MINUTE
            broken = np.flatnonzero((late > values[self._events :] + 0.5) & (weight * self._late_cost > 0))
            if best is None or cost <= best.cost + 1e-9:
                best = Timing(planned, cost)
            if not len(broken):
                break
            self._add_paths(broken, planned, times)
        return best

    def spread(self, planned: Integers) -> Integers:
        """Move supplements forward along the route, as far as holds back no train in any scenario."""
        soonest = self._stage.play(self._scenarios, planned).min(axis=1)
        high = np.where(self._stage.held, np.minimum(soonest, self._limits.high), self._limits.high)
        high[self._anchors] = planned[self._anchors]
        return self._arcs.latest(high)

    def _run(self, control: Control) -> bool:
        highs, status = self._highs, highspy.HighsModelStatus.kTimeLimit
        seconds = _SLICE_SECONDS
        while status == highspy.HighsModelStatus.kTimeLimit and not control.over:
            # Presolve cannot resume, so only a programme that has a basis is solved in slices.
            limit = min(seconds, control.remaining) if highs.getBasis().valid else control.remaining
            highs.setOptionValue("time_limit", highs.getRunTime() + limit)
            highs.run()
            status = highs.getModelStatus()
            seconds *= 1.2
        return bool(status == highspy.HighsModelStatus.kOptimal)

    def _add_paths(self, broken: Integers, planned: Integers, times: Seconds) -> None:
        stage, graph = self._stage, self._stage.graph
        judged, scenario = np.divmod(broken, len(self._scenarios))
        event = stage.judged[judged]
        arcs = graph.tail, graph.head, graph.lag, stage.base, stage.slot
        starts = path_starts(times, np.where(stage.held, planned, -1), *arcs, self._scenarios.extra)
        start = starts[event, scenario]
        columns = np.stack([self._events + broken, event, start], 1)
        self._add_rows(columns, (1.0, 1.0, -1.0), times[event, scenario] - planned[start])

    def _add_rows(
        self, columns: NDArray[np.integer], factors: tuple[float, ...], least: Integers | Floats
    ) -> None:
        count, width = columns.shape
        self._highs.addRows(
            count,
            least.astype(float),
            np.full(count, highspy.kHighsInf),
            count * width,
            np.arange(count, dtype=np.int32) * width,
            columns.ravel().astype(np.int32),
            np.tile(factors, count),
        )


@compiled
def path_starts(
    times: Seconds,
    held_until: Integers,
    tail: Integers,
    head: Integers,
    lag: Integers,
    base: Integers,
    slot: Integers,
    extra: Seconds,
) -> Seconds:
    """By event and scenario: the last event on its longest path that happened as planned."""
    starts = np.empty_like(times)
    for event in range(len(times)):
        for scenario in range(times.shape[1]):
            starts[event, scenario] = event
    for arc in range(len(tail)):
        before, after = tail[arc], head[arc]
        for scenario in range(times.shape[1]):
            needed = lag[arc] if slot[arc] < 0 else max(lag[arc], base[arc] + extra[slot[arc], scenario])
            time = times[after, scenario]
            if time == times[before, scenario] + needed and time != held_until[after]:
                starts[after, scenario] = starts[before, scenario]
    return starts
