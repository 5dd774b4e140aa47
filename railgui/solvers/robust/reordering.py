"""Stage two with a dispatcher, who may change the order of trains in each scenario."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.rules import SAFETY_RULES, Rule, check
from railgui.solvers.control import Control
from railgui.solvers.robust.order_search import MOVES_PER_ROUND, OrderSearch
from railgui.solvers.robust.playout import Playout
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.robust.simulation import Simulation
from railgui.solvers.rulebook.arcs import Floats

_WORKERS = 2
_MOVES_PER_LEG = 4
_FEWEST_MOVES = 500
_HEATS = (0.15, 0.6)  # by attempt; the second only if time is left
_LEAST_SECONDS_PER_LEG = 2e-5  # less time than this for a scenario would all go on setting up
_SEARCHING_SHARE = 0.7  # of a scenario's time; the rest goes on playing and checking its order
_KEPT_RULES = SAFETY_RULES - {Rule.CLOSURE, Rule.TRACK_LENGTH}  # a scenario heeds neither of these


def reordered_lateness(
    project: Project, simulation: Simulation, control: Control, seed: int = 0, rounds: int | None = None
) -> Floats:
    """Lateness by scenario: what a search achieves, so never more than with the planned order.

    The costliest scenarios come first; those that the time does not reach keep the planned order.
    """
    scenarios, lateness = simulation.scenarios, simulation.fitted.by_scenario.copy()
    waiting = [
        index for index in np.argsort(-lateness * scenarios.probability).tolist() if lateness[index] > 0
    ]
    legs = len(simulation.playout.held) // 2
    least = _LEAST_SECONDS_PER_LEG * legs
    moves = max(_FEWEST_MOVES, _MOVES_PER_LEG * legs) if rounds is None else MOVES_PER_ROUND * rounds

    def dispatch(done: int) -> None:
        if not control.over:
            index, share = (
                waiting[done],
                max(least, _SEARCHING_SHARE * _WORKERS * control.remaining / (len(waiting) - done + 1)),
            )
            found = _dispatch(
                project, simulation.playout, scenarios.only([index]), control, share, moves, seed + index
            )
            lateness[index] = min(lateness[index], found)

    with ThreadPoolExecutor(_WORKERS, "dispatcher") as threads:
        list(threads.map(dispatch, range(len(waiting))))
    return lateness


def _dispatch(
    project: Project,
    stage: Playout,
    scenario: Scenarios,
    control: Control,
    seconds: float,
    moves: int,
    seed: int,
) -> float:
    search = OrderSearch(stage, scenario)
    kept, control = search.cost, control.part(seconds)
    for heat in _HEATS:
        search.run(control, moves, heat, seed, hurry=True)
    if search.cost >= kept:
        return np.inf
    # The search knows no gaps inside stations, so the order is played again in full, and checked.
    changed, planned = search.arranged(), stage.graph.planned
    times = changed.play(scenario, planned)
    if not _safe(project, changed.graph.timetable_at(times[:, 0].astype(np.int64))):
        return np.inf
    return float(changed.lateness(times, planned).sum())


def _safe(project: Project, played: Timetable) -> bool:
    return not any(found.rule in _KEPT_RULES for found in check(project, played, recovering=True))
