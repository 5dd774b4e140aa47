"""The compiled branch and bound, set up for one situation and one setting of the controls."""

import numpy as np

from railgui.solvers.recovery import branching, flaws, pushing
from railgui.solvers.recovery.situation import NO_ARCS, Controls, Schedule, Situation
from railgui.solvers.rulebook.arcs import Integers

WIDEST = 48  # flaws examined at a node, at most
TOLERANCE = 1e-6  # a forecast is better only if it saves more than this


class FlawFinder:
    def __init__(self, situation: Situation) -> None:
        layout, duties = situation.layout, situation.duties
        self.rules = flaws.Rules(layout.owner, layout.places, layout.holds.copy(), duties, situation.ways)
        self.flaws = np.zeros((4 * len(layout.holds) + len(duties), 7), np.int64)
        sizes = layout.places[:, flaws.END_HOLD] - layout.places[:, flaws.FIRST_HOLD]
        tracks = layout.places[:, flaws.CAPACITY]
        most = max(
            (tracks[tracks < sizes].max(initial=1) + 1) ** 2,
            (duties[:, flaws.END_WAY] - duties[:, flaws.FIRST_WAY]).max(initial=0),
        )
        # Listing stops at half full, so the last flaw's mends always fit.
        self.mends = np.zeros((2 * max(most, 2 * WIDEST) + 2, flaws.MEND_ARCS, 3), np.int64)

    def mends_of(self, times: Integers) -> list[Integers]:
        """For each flaw of the times, earliest first, its mends."""
        count = flaws.find_flaws(self.rules, times, self.flaws)
        return [
            self.mends[: flaws.list_mends(self.rules, times, self.flaws, flaw, self.mends, 0)].copy()
            for flaw in np.argsort(self.flaws[:count, flaws.WHEN], kind="stable").tolist()
        ]


class Search:
    """Minimises the cost of lateness. `begin` starts a search, and `run` carries it on."""

    def __init__(self, situation: Situation, controls: Controls) -> None:
        layout, size = situation.layout, len(situation.earliest)
        base = np.vstack(
            (situation.own_arcs(controls.gain), situation.order, situation.transfer_arcs(controls.cut))
        )
        events = np.zeros((size, 5), np.int64)
        events[:, pushing.LATEST] = np.where(situation.past, situation.earliest, flaws.NEVER)
        events[:, pushing.OWNER], events[:, pushing.LAST_ARC] = layout.owner, -1
        events[layout.zero, pushing.LATEST] = 0
        self._state = pushing.Times(
            times=situation.earliest.copy(),
            weight=situation.weight,
            events=events,
            arcs=np.empty((len(base) + 16 * size + 1024, 4), np.int64),
            trail=np.empty((2 * WIDEST * size + 500_000, 2), np.int64),
            queue=np.empty(size + 1, np.int64),
            used=np.zeros(3, np.int64),
        )
        finder = FlawFinder(situation)
        self._rules, mends, trains = finder.rules, len(finder.mends), len(layout.starts)
        self._scratch = branching.Scratch(
            finder.flaws, finder.mends, np.zeros(WIDEST + 1, np.int64), np.zeros(WIDEST, np.int64),
            np.zeros(mends), np.zeros((mends + 1, trains)), np.zeros(trains),
        )  # fmt: skip
        room = 8 * size + 8 * mends
        self._tree = branching.Tree(
            np.zeros(2, np.int64), np.zeros(3), np.empty((room, flaws.MEND_ARCS, 3), np.int64),
            np.empty((room, 3), np.int64), np.empty((room, 3)),
            situation.guide, np.zeros(size + len(situation.duties), np.int64),
        )  # fmt: skip
        self._base_cost = float(situation.weight @ (situation.earliest - layout.planned))
        self._base_cost += self._add(base, np.inf)
        self._base = tuple(self._state.used[:2].tolist())
        self._breadth = 1
        self.exhausted = False
        self.best: Schedule | None = None

    @property
    def stuck(self) -> Integers:
        """By duty: how often it could not be met."""
        return self._tree.stuck[len(self.times) :]

    @property
    def times(self) -> Integers:
        return self._state.times

    @property
    def bound(self) -> float:
        """No forecast that keeps the arcs given to `begin` costs less."""
        tree = self._tree
        still_open = tree.open_costs[: tree.counts[branching.OPEN], branching.BOUND]
        return float(still_open.min(initial=tree.costs[branching.CUTOFF]))

    def least_cost(self, arcs: Integers = NO_ARCS, below: float = np.inf) -> float:
        """The cost with these arcs and no flaw mended; infinite unless it is `below`."""
        pushing.take_back(self._state, *self._base)
        if self._base_cost >= below:
            return np.inf
        added = self._add(arcs, budget := below - self._base_cost)
        return self._base_cost + added if added < budget else np.inf

    def begin(
        self, arcs: Integers = NO_ARCS, below: float = np.inf, breadth: int = 1, bias: float = 1e-4
    ) -> None:
        """Look for forecasts that keep these arcs and cost less than `below`."""
        tree, cost = self._tree, self.least_cost(arcs, below - TOLERANCE)
        tree.counts[:] = cost < np.inf, 0
        tree.costs[:] = below - TOLERANCE, 0, bias
        tree.open_mends[0], tree.open_marks[0], tree.open_costs[0] = 0, (*self._state.used[:2], 0), cost
        self._breadth, self.exhausted, self.best = breadth, False, None

    def forget_dead_ends(self) -> None:
        self._tree.stuck[:] = 0

    def lower_cutoff(self, below: float) -> None:
        self._tree.costs[branching.CUTOFF] = min(self._tree.costs[branching.CUTOFF], below - TOLERANCE)

    def run(self, nodes: int, first_only: bool = False) -> bool:
        """Visit this many more nodes, and say whether the search can go on."""
        tree, state = self._tree, self._state
        until = int(tree.counts[branching.NODES]) + nodes
        while True:
            outcome = branching.branch(self._rules, state, tree, self._scratch, self._breadth, until)
            if outcome != branching.IMPROVED:
                self.exhausted = outcome == branching.EXHAUSTED
                return outcome == branching.PAUSED
            self.best = Schedule(state.times.copy(), state.arcs[self._base[0] : state.used[0], :3].copy())
            self.lower_cutoff(tree.costs[branching.FOUND])
            if first_only:
                return True

    def _add(self, arcs: Integers, budget: float) -> float:
        return pushing.add_arcs(self._state, np.ascontiguousarray(arcs), budget, self._scratch.claimed)
