"""The compiled branch and bound, set up for one situation and one setting of the controls."""

import numpy as np

from railgui.solvers.recovery import branching, propagation, tables
from railgui.solvers.recovery.finder import WIDEST, ConflictFinder
from railgui.solvers.recovery.layout import NO_ARCS
from railgui.solvers.recovery.situation import Controls, Schedule, Situation
from railgui.solvers.rulebook.arcs import NEVER, Flags, Integers

TOLERANCE = 1e-6  # a forecast is better only if it saves more than this
NODES_A_LOOK = 100
SLIGHT_BIAS = 1e-4  # the guide decides only between resolutions that cost the same


class Search:
    """Minimises the cost of lateness. `begin` starts a search, and `run` carries it on."""

    def __init__(self, situation: Situation, controls: Controls) -> None:
        layout, size = situation.layout, len(situation.earliest)
        base = np.vstack(
            (
                situation.own_arcs(controls.gain),
                situation.required,
                situation.order,
                situation.transfer_arcs(controls.cut),
            )
        )
        events = np.zeros((size, 5), np.int64)
        events[:, propagation.LATEST] = np.where(situation.past, situation.earliest, NEVER)
        events[:, propagation.OWNER], events[:, propagation.LAST_ARC] = layout.owner, -1
        events[layout.zero, propagation.LATEST] = 0
        self._state = propagation.Times(
            times=situation.earliest.copy(),
            weight=situation.weight,
            events=events,
            arcs=np.empty((len(base) + 24 * size + 1024, 4), np.int64),
            trail=np.empty((2 * WIDEST * size + 500_000, 2), np.int64),
            queue=np.empty(size + 1, np.int64),
            used=np.zeros(3, np.int64),
        )
        self.finder = finder = ConflictFinder(situation, controls.gain)
        self._rules, resolutions, trains = finder.rules, len(finder.resolutions), len(layout.starts)
        self._scratch = branching.Scratch(
            finder.conflicts, finder.resolutions, np.zeros(WIDEST + 1, np.int64), np.zeros(WIDEST, np.int64),
            np.zeros(WIDEST, np.int64),
            np.zeros(resolutions), np.zeros((resolutions + 1, trains)), np.zeros(trains),
        )  # fmt: skip
        room = 8 * size + 8 * resolutions
        self._tree = branching.Tree(
            np.zeros(2, np.int64), np.zeros(4), np.empty((room, tables.RESOLUTION_ARCS, 3), np.int64),
            np.empty((room, 3), np.int64), np.empty((room, 3)),
            situation.guide, np.zeros(size + len(situation.choices.choices), np.int64),
        )  # fmt: skip
        self._base_cost = float(situation.weight @ (situation.earliest - layout.planned))
        self._base_cost += self._add(base, np.inf)
        self._base = tuple(self._state.used[:2].tolist())
        self._breadth = 1
        self.exhausted = False
        self.best: Schedule | None = None

    @property
    def stuck(self) -> Integers:
        """By choice: how often it could not be met."""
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
        """The cost with these arcs and no conflict resolved; infinite unless it is `below`."""
        propagation.take_back(self._state, *self._base)
        if self._base_cost >= below:
            return np.inf
        added = self._add(arcs, budget := below - self._base_cost)
        return self._base_cost + added if added < budget else np.inf

    def keep_those_that_fit(self, arcs: Integers, group: int = 1) -> Flags:
        """Add them for good, in turn and a `group` at a time, but for those that lock trains or move the past."""
        if (cost := self.least_cost(arcs)) < np.inf:
            self._base_cost, self._base = cost, tuple(self._state.used[:2].tolist())
            return np.ones(len(arcs), np.bool_)
        if len(arcs) <= group:
            return np.zeros(len(arcs), np.bool_)
        halves = np.split(arcs, [len(arcs) // group // 2 * group])
        return np.concatenate([self.keep_those_that_fit(half, group) for half in halves])

    def begin(
        self,
        arcs: Integers = NO_ARCS,
        below: float = np.inf,
        breadth: int = 1,
        bias: float = SLIGHT_BIAS,
        *,
        manner: int = tables.THOROUGH,
        out_of_turn: float = 0.0,
    ) -> None:
        """Look for forecasts that keep these arcs and cost less than `below`."""
        tree, cost = self._tree, self.least_cost(arcs, below - TOLERANCE)
        tree.counts[:] = cost < np.inf, 0
        tree.costs[:] = below - TOLERANCE, 0, bias, out_of_turn
        self._rules.switches[tables.MANNER] = manner
        tree.open_resolutions[0], tree.open_marks[0], tree.open_costs[0] = 0, (*self._state.used[:2], 0), cost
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

    def dive(self, nodes: int, dead_ends: float = np.inf) -> Schedule | None:
        """To the first forecast. It gives up after so many nodes, or after backing out of so many."""
        before = self._tree.stuck.sum()
        for done in range(0, nodes, NODES_A_LOOK):
            going = self.run(min(NODES_A_LOOK, nodes - done), first_only=True)
            if self.best is not None or not going or self._tree.stuck.sum() - before > 2 * dead_ends:
                break
        return self.best

    def _add(self, arcs: Integers, budget: float) -> float:
        return propagation.add_arcs(self._state, np.ascontiguousarray(arcs), budget, self._scratch.claimed)
