"""The best times for a fixed order: one linear programme, whose scenario rows are added as they are broken.

In a scenario, a judged event is reached by a longest path from some planned departure. So its lateness is
at least that departure + the path - its own planned time: a row in three variables, and no scenario needs
times of its own. Every row is a difference of two times, so the optimum is in whole seconds.
"""

from dataclasses import dataclass

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.control import Control
from railgui.solvers.highs import add_arcs, add_rows, checked, silent_highs, solve_in_slices
from railgui.solvers.robust.playout import Playout
from railgui.solvers.robust.scenarios import Scenarios, Seconds
from railgui.solvers.rulebook.arcs import ArcKind, Arcs, Floats, Integers

_TIE_PRICE = 1e-5  # of a second; too little to cost any train anything
_LEAST_DUAL = 1e-3
_ROUNDINGS = 6  # thresholds tried, where times lie on coarser steps than seconds


@dataclass(frozen=True)
class Timing:
    times: Integers
    cost: float  # trip time + weight × expected lateness


class Retiming:
    """Keeps its rows and its basis, so another weight is quick."""

    def __init__(self, stage: Playout, scenarios: Scenarios) -> None:
        graph = stage.graph
        self._stage, self._scenarios, self._step = stage, scenarios, graph.chosen.book.step
        arcs = self._arcs = graph.with_caps
        self._low, self._high = arcs.earliest(graph.limits.low), graph.limits.high
        self._possible = (self._low <= self._high).all() and (
            self._low[arcs.head] - self._low[arcs.tail] >= arcs.lag
        ).all()
        leaves, arrives = stage.ends()
        # A locomotive that begins its duty light sets out no sooner than it has to.
        openings = (duty.legs[0] for duty in graph.chosen.duties if duty.legs)
        self._set_outs = np.array(
            [graph.departure(leg.name, 0) for leg in openings if not leg.hauls], np.int64
        )
        self._anchors = np.concatenate([leaves, stage.judged, self._set_outs])
        priority = stage.priority[np.searchsorted(stage.judged, arrives)]
        self._trip_cost = np.zeros(len(self._low))
        self._trip_cost[leaves], self._trip_cost[arrives] = -priority, priority
        self._late_cost = np.outer(stage.priority, scenarios.probability).ravel()
        if self._possible:
            highs, late = silent_highs(), np.zeros(len(self._late_cost))
            # Tight bounds are quicker. Carried through a pass, they would hide what it costs.
            loose = Arcs.of(arcs.rows[arcs.kind != ArcKind.PASS])
            low, high = loose.earliest(graph.limits.low), loose.latest(self._high)
            checked(highs.addVars(len(low), low.astype(float), high.astype(float)))
            checked(highs.addVars(len(late), late, late + np.inf))
            add_arcs(highs, arcs)
            self._highs = highs
            # The paths that make the given times late are a good guess at those that will matter.
            times, starts = stage.trace(scenarios, graph.planned)
            self._add_paths(np.flatnonzero(stage.lateness(times)), graph.planned, times, starts)

    def solve(self, weight: float, control: Control) -> Timing | None:
        """The best times found; None when the order allows none."""
        if not self._possible:
            return None
        costs, events = np.concatenate([self._trip_cost, weight * self._late_cost]), len(self._low)
        costs[self._set_outs] = -_TIE_PRICE
        checked(self._highs.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), costs))
        best: Timing | None = None
        while solve_in_slices(self._highs, control):
            values = np.array(self._highs.getSolution().col_value)
            # Of equally good plans the earliest holds no train back, so it breaks the fewest rows.
            low = self._low.copy()
            low[self._anchors] = np.rint(values[self._anchors])
            planned = self._arcs.earliest(low)
            times, starts = self._stage.trace(self._scenarios, planned)
            timing, late = self._priced(planned, times, weight)
            if best is None or timing.cost <= best.cost + 1e-9:
                best = timing
            broken = np.flatnonzero((late > values[events:] + 0.5) & (costs[events:] > 0))
            if not len(broken):
                break
            self._add_paths(broken, planned, times, starts)
        return best if best is None or self._step == 1 else self._on_steps(best.times, weight)

    def spread(self, planned: Integers) -> Integers:
        """Move buffers forward along the route, as far as holds back no train in any scenario."""
        soonest = self._stage.play(self._scenarios, planned).min(axis=1) // self._step * self._step
        high = np.where(self._stage.held, np.minimum(soonest, self._high), self._high)
        high[self._anchors] = planned[self._anchors]
        return self._arcs.latest(high)

    def binding_passes(self) -> Integers:
        """The calls at which the last solution would have gained from standing, were a stand free."""
        arcs, on_the_way = self._arcs, self._stage.graph.chosen.model.on_the_way
        rows = arcs.rows[arcs.head != arcs.tail]
        duals = np.array(self._highs.getSolution().row_dual)[: len(rows)]
        return np.intersect1d(rows[(rows[:, 3] == ArcKind.PASS) & (duals > _LEAST_DUAL), 1] // 2, on_the_way)

    def _priced(self, planned: Integers, times: Seconds, weight: float) -> tuple[Timing, Floats]:
        judged = self._stage.judged
        late = np.maximum(times[judged] - planned[judged, None], 0).ravel()
        return Timing(
            planned, float(self._trip_cost @ planned + weight * self._late_cost @ late) / MINUTE
        ), late

    def _on_steps(self, planned: Integers, weight: float) -> Timing:
        """Rounding all times at one threshold keeps every arc, since each lag is whole steps."""
        step = self._step
        roundings = ((planned + lift) // step * step for lift in range(0, step, step // _ROUNDINGS))
        timings = (
            self._priced(times, self._stage.play(self._scenarios, times), weight)[0] for times in roundings
        )
        return min(timings, key=lambda timing: timing.cost)

    def _add_paths(self, broken: Integers, planned: Integers, times: Seconds, starts: Seconds) -> None:
        judged, scenario = np.divmod(broken, len(self._scenarios))
        event = self._stage.judged[judged]
        start = starts[event, scenario]
        columns, least = (
            np.stack([len(planned) + broken, event, start], 1),
            times[event, scenario] - planned[start],
        )
        # A path round the day to its own start makes the event late whenever it is planned.
        ring = start == event
        add_rows(self._highs, columns[~ring], (1.0, 1.0, -1.0), least[~ring])
        add_rows(self._highs, columns[ring, :1], (1.0,), least[ring])
