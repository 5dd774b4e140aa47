"""Better choices of order, station tracks and prayer stops, for one setting of the controls.

A complete branch and bound takes turns with a neighbourhood search, which frees a few choices
of the best forecast and solves them again. The one proves; the other feeds it good forecasts.
"""

import random
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.control import Control
from railgui.solvers.recovery.layout import Flags
from railgui.solvers.recovery.search import WIDEST, Search
from railgui.solvers.recovery.situation import Controls, Schedule, Situation
from railgui.solvers.rulebook.arcs import Integers

ROUNDS_A_TURN = 10
NODES_A_ROUND = 60
PATIENT_ROUNDS = 40
KICK = 3.0  # a fresh start may cost this many times the best
LOYALTIES = (0.001, 0.001, 5, 20, 60)  # minutes of delay that keeping the plan's order is worth, in a trial


class Reordered(NamedTuple):
    schedule: Schedule | None
    bound: float  # on the cost of lateness
    proved: bool


def reorder(
    situation: Situation,
    controls: Controls,
    start: Schedule,
    control: Control,
    seed: int,
    patience: int | None = None,
) -> Reordered:
    """Ends at a proof, at the time limit, or after `patience` turns without a better forecast."""
    walk, complete = _Walk(situation, controls, start, seed), Search(situation, controls)
    complete.begin(below=walk.best_cost, breadth=WIDEST)
    going, idle_turns, nodes = True, 0, max(2, 40_000 // len(situation.earliest))
    while idle_turns != patience:
        before = walk.best_cost
        # The proof gets more of the time the longer the neighbourhoods yield nothing, if it is in sight.
        in_sight = complete.bound > before / 3
        for _ in range(1 + min(idle_turns, 20) * in_sight):
            going = going and not control.over and complete.run(nodes)
        if complete.best is not None and walk.cost_of(complete.best) < before:
            walk.move_to(complete.best)
        if complete.exhausted or control.over:
            break
        for _ in range(ROUNDS_A_TURN):
            if not control.over:
                walk.step()
        complete.lower_cutoff(walk.best_cost)
        idle_turns = 0 if walk.best_cost < before else idle_turns + 1
    return Reordered(walk.best, min(walk.best_cost, complete.bound), complete.exhausted)


class _Walk:
    """Only better neighbours are taken. When there are none, the rest of the day is planned afresh."""

    def __init__(self, situation: Situation, controls: Controls, start: Schedule, seed: int) -> None:
        self._situation, self._search, self._chance = (
            situation,
            Search(situation, controls),
            random.Random(seed),
        )
        self._dive_nodes = 300 + len(situation.layout.holds) // 2
        self._minute = MINUTE * situation.weight.max()
        self.best: Schedule | None = None
        self._present, self._cost, self.best_cost, self._failures = start, np.inf, np.inf, 0
        self._dive(start.arcs, np.inf, 0)

    def cost_of(self, schedule: Schedule) -> float:
        return float(self._situation.weight @ (schedule.times - self._situation.layout.planned))

    def move_to(self, schedule: Schedule) -> None:
        self._present = Schedule(schedule.times, _pushing(self._situation, schedule))
        self._cost, self._failures = self.cost_of(schedule), 0
        if self._cost < self.best_cost:
            self.best, self.best_cost = self._present, self._cost

    def step(self) -> None:
        chance, search, (times, arcs) = self._chance, self._search, self._present
        if not len(arcs):
            return
        self._failures += 1
        search.forget_dead_ends()
        if self._failures > PATIENT_ROUNDS and self.best is not None:
            times, arcs = self.best
            when = times[arcs[:, 1]]
            kept = arcs[when < np.quantile(when, chance.random() ** 3)] if len(arcs) else arcs
            self._failures = 0
            self._dive(kept, KICK * self.best_cost, chance.choice(LOYALTIES), chance.choice((1, 2, 4, 8)))
            return
        free = _neighbourhood(self._situation, self._present, chance, self._failures // 8)
        search.begin(
            arcs[~free], self._cost, chance.choice((2, 4, 8)), self._minute * chance.choice(LOYALTIES)
        )
        search.run(NODES_A_ROUND)
        if search.best is not None:
            self.move_to(search.best)

    def _dive(self, arcs: Integers, below: float, loyalty: float, breadth: int = 2) -> None:
        self._search.begin(arcs, below, breadth, self._minute * loyalty + 1e-4)
        self._search.run(self._dive_nodes if below == np.inf else 4 * NODES_A_ROUND, first_only=True)
        if self._search.best is not None:
            self.move_to(self._search.best)


def _pushing(situation: Situation, schedule: Schedule) -> Integers:
    """The arcs that hold a train up. The others are found again if they come to matter."""
    times, (tail, head, lag) = schedule.times, schedule.arcs.T
    return schedule.arcs[(times[tail] + lag == times[head]) & (times[head] > situation.earliest[head])]


def _neighbourhood(situation: Situation, schedule: Schedule, chance: random.Random, reach: int) -> Flags:
    """The arcs to free: those of a span of time, or those of a few trains that hold each other up."""
    owners, when = situation.layout.owner[schedule.arcs[:, :2]], schedule.times[schedule.arcs[:, 1]]
    # Early choices are drawn more often, because their delays spread furthest.
    centre = np.argsort(when, kind="stable")[int(len(when) * chance.random() ** 1.5)]
    distance = np.abs(when - when[centre])
    if chance.random() < 0.35:
        return distance <= np.sort(distance)[min(len(when) - 1, chance.randint(3, 14 + 3 * reach))]
    # An arc from the clock's zero belongs to its train alone.
    owners = np.where(owners == len(situation.layout.names), owners[:, ::-1], owners)
    chosen = np.zeros(len(situation.layout.names), np.bool_)
    chosen[owners[centre, chance.randint(0, 1)]] = True
    near = distance <= chance.choice((30, 90, 240, 1000)) * MINUTE
    for _ in range(chance.randint(0, 3 + reach)):
        chosen[owners[chance.choice(np.flatnonzero(chosen[owners].any(axis=1) & near))]] = True
    return chosen[owners].any(axis=1) & near
