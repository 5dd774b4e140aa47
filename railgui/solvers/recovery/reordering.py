"""Better choices of order, station tracks and prayer stops, for one setting of the controls.

A complete branch and bound takes turns with a neighbourhood search, which frees a few choices
of the best forecast and solves them again. The one proves; the other feeds it good forecasts.
"""

import random
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.control import Control
from railgui.solvers.recovery.finder import WIDEST
from railgui.solvers.recovery.search import SLIGHT_BIAS, Search
from railgui.solvers.recovery.situation import Controls, Schedule, Situation, lengthen_runs
from railgui.solvers.recovery.tables import LENIENT, PLAIN, THOROUGH
from railgui.solvers.rulebook.arcs import Flags, Integers

ROUNDS_A_TURN = 10
NODES_A_ROUND = 60
NODES_WITH_SUPPLEMENTS = 120  # each stand brings two more conflicts
EVENTS_A_PROOF_TURN = 40_000  # nodes times the size of the problem
THOROUGH_SHARE = 0.2  # of the rounds, in which a train may be held further back to save a stand
TIME_SPAN_SHARE = 0.35  # of the neighbourhoods; the others are groups of trains
REACHES = (30, 90, 240, 1000)  # minutes within which a group's arcs are freed
DEAD_ENDS = 60  # in planning afresh
PATIENT_ROUNDS = 40
KICK = 3.0  # a fresh start may cost this many times the best
LOYALTIES = (0.001, 0.001, 5, 20, 60)  # minutes of delay that keeping the plan's order is worth, in a trial
FRESH_LOYALTIES = (20, 5, 60)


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
    afresh: bool = True,
) -> Reordered:
    """Ends at a proof, at the time limit, or after `patience` turns without a better forecast.

    With `afresh` it first plans the whole day anew, which escapes a long chain of knock-on delays at once.
    """
    walk, complete = _Walk(situation, controls, start, seed), Search(situation, controls)
    for loyalty in FRESH_LOYALTIES if afresh else ():
        if not (control.cancelled if loyalty == FRESH_LOYALTIES[0] else control.over):
            walk.plan_afresh(loyalty)
    complete.begin(below=walk.best_cost, breadth=WIDEST)
    going, idle_turns, nodes = True, 0, max(2, EVENTS_A_PROOF_TURN // len(situation.earliest))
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
    if complete.finder.doubted:
        return Reordered(walk.best, 0.0, False)
    return Reordered(walk.best, min(walk.best_cost, complete.bound), complete.exhausted)


class _Walk:
    """Only better neighbours are taken. When there are none, the rest of the day is planned afresh."""

    def __init__(self, situation: Situation, controls: Controls, start: Schedule, seed: int) -> None:
        self._situation, self._search, self._draw = (
            situation,
            Search(situation, controls),
            random.Random(seed),
        )
        self._dive_nodes = 300 + (len(situation.layout.places.holds) + len(situation.layout.runs.runs)) // 2
        self._nodes = NODES_WITH_SUPPLEMENTS if len(situation.layout.runs.runs) else NODES_A_ROUND
        self._minute = MINUTE * situation.weight.max()
        self.best: Schedule | None = None
        self._present, self._cost, self.best_cost, self._failures = start, np.inf, np.inf, 0
        self._dive(start.decisions, np.inf, 0)
        if self.best is None and len(situation.layout.runs.runs):
            self._dive(start.decisions, np.inf, 0, manner=THOROUGH)

    def cost_of(self, schedule: Schedule) -> float:
        return float(self._situation.weight @ (schedule.times - self._situation.layout.planned))

    def move_to(self, schedule: Schedule) -> None:
        self._present = Schedule(schedule.times, _binding(self._situation, schedule))
        self._cost, self._failures = self.cost_of(schedule), 0
        if self._cost < self.best_cost:
            self.best, self.best_cost = self._present, self._cost

    def plan_afresh(self, loyalty: float) -> None:
        search = self._search
        for manner in (PLAIN, LENIENT):
            search.forget_dead_ends()
            search.begin(
                below=self.best_cost, breadth=2, bias=self._minute * loyalty + SLIGHT_BIAS, manner=manner
            )
            if found := search.dive(self._dive_nodes // 2, DEAD_ENDS):
                self.move_to(found)
                return

    def step(self) -> None:
        draw, search, (times, arcs) = self._draw, self._search, self._present
        if not len(arcs):
            return
        self._failures += 1
        search.forget_dead_ends()
        if self._failures > PATIENT_ROUNDS and self.best is not None:
            times, arcs = self.best
            when = times[arcs[:, 1]]
            kept = arcs[when < np.quantile(when, draw.random() ** 3)] if len(arcs) else arcs
            self._failures = 0
            self._dive(kept, KICK * self.best_cost, draw.choice(LOYALTIES), draw.choice((1, 2, 4, 8)))
            return
        free = _neighbourhood(self._situation, self._present, draw, self._failures // 8)
        free |= _stands_beside(self._situation, arcs, arcs[free, 1])
        breadth, bias = draw.choice((2, 4, 8)), self._minute * draw.choice(LOYALTIES)
        search.begin(
            arcs[~free],
            self._cost,
            breadth,
            bias,
            manner=THOROUGH if draw.random() < THOROUGH_SHARE else PLAIN,
        )
        search.run(self._nodes)
        if search.best is not None:
            self.move_to(search.best)

    def _dive(
        self, arcs: Integers, below: float, loyalty: float, breadth: int = 2, manner: int = PLAIN
    ) -> None:
        self._search.begin(arcs, below, breadth, self._minute * loyalty + SLIGHT_BIAS, manner=manner)
        self._search.run(self._dive_nodes if below == np.inf else 4 * self._nodes, first_only=True)
        if self._search.best is not None:
            self.move_to(self._search.best)


def _binding(situation: Situation, schedule: Schedule) -> Integers:
    """The arcs that hold a train up. The others are found again if they come to matter."""
    times, (tail, head, lag) = schedule.times, schedule.arcs.T
    return schedule.arcs[(times[tail] + lag == times[head]) & (times[head] > situation.earliest[head])]


def _neighbourhood(situation: Situation, schedule: Schedule, draw: random.Random, reach: int) -> Flags:
    """The arcs to free: those of a span of time, or those of a few trains that hold each other up."""
    owners, when = situation.layout.owner[schedule.arcs[:, :2]], schedule.times[schedule.arcs[:, 1]]
    # Early choices are drawn more often, because their delays spread furthest.
    centre = np.argsort(when, kind="stable")[int(len(when) * draw.random() ** 1.5)]
    distance = np.abs(when - when[centre])
    if draw.random() < TIME_SPAN_SHARE:
        return distance <= np.sort(distance)[min(len(when) - 1, draw.randint(3, 14 + 3 * reach))]
    # An arc from the clock's zero belongs to its train alone.
    owners = np.where(owners == len(situation.layout.names), owners[:, ::-1], owners)
    chosen = np.zeros(len(situation.layout.names), np.bool_)
    chosen[owners[centre, draw.randint(0, 1)]] = True
    near = distance <= draw.choice(REACHES) * MINUTE
    for _ in range(draw.randint(0, 3 + reach)):
        chosen[owners[draw.choice(np.flatnonzero(chosen[owners].any(axis=1) & near))]] = True
    return chosen[owners].any(axis=1) & near


def _stands_beside(situation: Situation, arcs: Integers, held: Integers) -> Flags:
    """The arcs for braking and starting at the calls where trains were held."""
    calls = np.zeros(len(situation.earliest), np.bool_)
    calls[held // 2] = True
    return lengthen_runs(arcs, situation.layout.zero) & calls[arcs[:, :2] // 2].any(axis=1)
