"""Running the compiled search over orders, and reading what it finds as a timetable's events."""

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.control import Control
from railgui.solvers.robust.annealing import anneal
from railgui.solvers.robust.encoding import Encoding
from railgui.solvers.robust.legs import BARE, FIRST_SCENARIO, empty_journal, empty_state
from railgui.solvers.robust.playout import Playout
from railgui.solvers.robust.propagation import propagate_all
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.robust.tracks import rearranged

MOVES_PER_ROUND = 10  # about the work of a round of the timetable search
_BATCH_CELLS = 10_000_000  # legs × lanes × moves between two looks at the clock
_FEWEST_BATCHES = 10


class OrderSearch:
    """With a `weight` it plans; without, it dispatches under the given plan. See `Encoding`."""

    def __init__(
        self, stage: Playout, scenarios: Scenarios, weight: float | None = None, midnight: int = 0
    ) -> None:
        self._stage, self._planning = stage, weight is not None
        self._encoding = Encoding(stage, scenarios, weight, midnight)
        legs = self._legs = self._encoding.legs
        self._state, self._journal = empty_state(*legs.run.shape), empty_journal(*legs.run.shape)
        self._state.links[:] = self._encoding.links
        self._usable = propagate_all(legs, self._state, self._journal, stage.graph.passes)
        self._best = self._state.links.copy()

    @property
    def cost(self) -> float:
        """Of the best order so far, in weighted minutes, as the lanes estimate it."""
        return float(self._best["cost"].sum()) / MINUTE

    def run(self, control: Control, moves: int, heat: float, seed: int, *, hurry: bool = False) -> None:
        """Cool to nothing over the moves; with `hurry`, over the time left if that runs out sooner.

        `heat` is the first temperature, in weighted run times of an average section.
        """
        legs, random = self._legs, np.random.default_rng(seed)
        span, done = max(control.remaining, 1e-9), 0
        usual = float(np.mean(legs.facts["trip_price"] * legs.run[:, BARE]))
        batch = max(1, min(_BATCH_CELLS // legs.run.size, moves // _FEWEST_BATCHES))
        while self._usable and not control.over and done < moves:
            left = min(1 - done / moves, control.remaining / span if hurry else 1)
            temperature, batch_seed = heat * usual * left, int(random.integers(2**31))
            anneal(legs, self._state, self._journal, self._best, batch, temperature, batch_seed)
            done += batch

    def arranged(self, bare: bool = False) -> Playout:
        """The best order so far, at the mean times of the scenarios or at those of the bare plan."""
        stage, encoding, state = self._stage, self._encoding, empty_state(*self._legs.run.shape)
        state.links[:] = self._best
        if not propagate_all(self._legs, state, self._journal, stage.graph.passes):
            return stage
        times, lanes = (
            stage.graph.planned.copy(),
            slice(BARE, BARE + 1) if bare else slice(FIRST_SCENARIO, None),
        )
        for events, by_lane in (
            (encoding.departures, state.leaves),
            (encoding.departures + 1, state.arrives),
        ):
            times[events] = by_lane[:, lanes].mean(axis=1)
        if not self._planning:
            return stage.rearranged(stage.graph.timetable_at(times), encoding.must_stand)
        stands = encoding.must_stand.copy()
        stands[encoding.departures // 2] |= state.links["stands"]
        return rearranged(stage, times, stands)
