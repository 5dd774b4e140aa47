"""Better choices of order, station tracks and prayer stops, for one setting of the controls.

A complete branch and bound takes turns with a neighbourhood search, which frees a few choices
of the best forecast and solves them again. The one proves; the other feeds it good forecasts.
"""

import random
from typing import NamedTuple

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.control import Control
from railgui.solvers.events import Integers
from railgui.solvers.recovery.search import WIDEST, Search
from railgui.solvers.recovery.situation import Controls, Schedule, Situation

ROUNDS_A_TURN = 10
NODES_A_ROUND = 60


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
    local, complete, chance = Search(situation, controls), Search(situation, controls), random.Random(seed)
    local.begin(start.arcs, breadth=2)
    local.run(300 + len(situation.layout.holds) // 2, first_only=True)
    best, cost = None, np.inf

    def keep(found: Schedule | None) -> bool:
        nonlocal best, cost
        if (
            found is None
            or (its := float(situation.weight @ (found.times - situation.layout.planned))) >= cost
        ):
            return False
        best, cost = Schedule(found.times, _pushing(situation, found)), its
        return True

    keep(local.best)
    complete.begin(below=cost, breadth=WIDEST)
    going, idle_turns = True, 0
    while idle_turns != patience:
        # The proof gets more of the time the longer the neighbourhoods yield nothing, up to a point.
        for _ in range(1 + min(idle_turns, 20)):
            going = going and complete.run(max(2, 60_000 // len(situation.earliest)))
            if control.over:
                break
        improved = keep(complete.best)
        if complete.exhausted or control.over:
            break
        for _ in range(ROUNDS_A_TURN):
            if best is None or not len(best.arcs) or control.over:
                break
            local.forget_dead_ends()
            local.begin(best.arcs[~_neighbourhood(situation, best, chance)], cost, chance.choice((2, 4, 8)))
            local.run(NODES_A_ROUND)
            improved |= keep(local.best)
        complete.lower_cutoff(cost)
        idle_turns = 0 if improved else idle_turns + 1
    return Reordered(best, min(cost, complete.bound), complete.exhausted)


def _pushing(situation: Situation, schedule: Schedule) -> Integers:
    """The arcs that hold a train up. The others are found again if they come to matter."""
    times, (tail, head, lag) = schedule.times, schedule.arcs.T
    return schedule.arcs[(times[tail] + lag == times[head]) & (times[head] > situation.earliest[head])]


def _neighbourhood(situation: Situation, schedule: Schedule, chance: random.Random) -> np.ndarray:
    """The arcs to free: those of a span of time, or those of a few trains that hold each other up."""
    owners, when = situation.layout.owner[schedule.arcs[:, :2]], schedule.times[schedule.arcs[:, 1]]
    # Early choices are drawn more often, because their delays spread furthest.
    centre = np.argsort(when, kind="stable")[int(len(when) * chance.random() ** 1.5)]
    distance = np.abs(when - when[centre])
    if chance.random() < 0.25:
        return distance <= np.sort(distance)[min(len(when) - 1, chance.randint(2, 14))]
    chosen = np.zeros(len(situation.layout.starts), np.bool_)
    chosen[owners[centre, chance.randint(0, 1)]] = True
    near = distance <= chance.choice((30, 90, 240, 1000)) * MINUTE
    for _ in range(chance.randint(0, 3)):
        chosen[-1] = False
        linked = np.flatnonzero(chosen[owners].any(axis=1) & near)
        chosen[owners[chance.choice(linked) if len(linked) else centre]] = True
    chosen[owners[centre, 1]] |= chosen[-1]
    chosen[-1] = False
    return chosen[owners].any(axis=1) & near
