"""The entry points of delay recovery."""

import time
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from railgui.domain.actuals import require_forwards
from railgui.domain.infrastructure import Section, Station
from railgui.domain.orders import Crossing
from railgui.domain.project import Project
from railgui.domain.recovery import ADVICE_SECONDS, Disturbance, Strategy
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.domain.validation import require_valid
from railgui.solvers.compiling import in_background, waited_for
from railgui.solvers.control import Control
from railgui.solvers.recovery.costs import cost_of
from railgui.solvers.recovery.finder import ConflictFinder
from railgui.solvers.recovery.forecasting import Start
from railgui.solvers.recovery.horizon import recede, within
from railgui.solvers.recovery.outcome import Recovery, outcome
from railgui.solvers.recovery.present import play_out, with_crossing
from railgui.solvers.recovery.stages import Freedom, optimised
from railgui.solvers.recovery.swaps import Swap, with_earlier_swaps, with_swaps

SWAPPING_SHARE = 0.25  # of the time limit
FINISHING_SHARE = 2  # checking and wording a result takes about this many times as long as forecasting


def forecast(project: Project, control: Control | None = None) -> Recovery:
    """What happens if nothing is done: every connection is waited for and the order of trains is kept."""
    if (control := _ready(project, control or Control(ADVICE_SECONDS))) is None:
        return Recovery(Status.CANCELLED, Strategy.NONE)
    result = outcome(
        play_out(with_earlier_swaps(project), Strategy.NONE, control), Strategy.NONE, with_orders=False
    )
    return replace(result, seconds=control.elapsed)


def recover(
    project: Project,
    control: Control | None = None,
    *,
    strategy: Strategy | str = Strategy.BOTH,
    reorder: bool = False,
    horizon: int = 0,
    seed: int = 0,
    rounds: int | None = None,
    fold: bool = True,
    previous: Timetable | None = None,
    crossing: Crossing | None = None,
) -> Recovery:
    """The cheapest orders after the project's reports, disturbances and closures, from its present time on.

    `horizon` is in main stations, and 0 is the whole day. `rounds` ends the search before the
    time limit, so that the same seed gives the same answer. Re-ordering begins from the `previous` forecast
    if that is cheaper. A `crossing` overrules the advice and any issued order.
    """
    if (control := _ready(project, control or Control(ADVICE_SECONDS))) is None:
        return Recovery(Status.CANCELLED, Strategy(strategy))
    freedom = Freedom(reorder, horizon, seed, rounds, fold, previous, crossing)
    return _recover(project, control, Strategy(strategy), freedom)[0]


def compare(
    project: Project,
    control: Control | None = None,
    *,
    reorder: bool = False,
    horizon: int = 0,
    seed: int = 0,
    rounds: int | None = None,
) -> dict[Strategy, Recovery]:
    """All four strategies. Each starts from those with fewer controls, and so is never dearer."""
    if (control := _ready(project, control or Control(4 * ADVICE_SECONDS))) is None:
        return {}
    results: dict[Strategy, Recovery] = {}
    found: dict[Strategy, Start] = {}
    # Without connections, two of the four are the other two again.
    distinct = list(Strategy) if project.connections else [Strategy.NONE, Strategy.SPEED]
    for done, strategy in enumerate(distinct):
        control.report(tr("Trying: {strategy}", strategy=strategy.label))
        milder = [
            start for other, start in found.items() if strategy is Strategy.BOTH or other is Strategy.NONE
        ]
        share = control.part(control.remaining / (len(distinct) - done))
        results[strategy], found[strategy] = _recover(
            project, share, strategy, Freedom(reorder, horizon, seed, rounds), milder
        )
    twins = {Strategy.CONNECTIONS: Strategy.NONE, Strategy.BOTH: Strategy.SPEED}
    return {
        strategy: results.get(strategy) or replace(results[twins[strategy]], strategy=strategy)
        for strategy in Strategy
    }


def warm_up() -> None:
    """Compile the search, or load it from the cache."""
    in_background(_compile).result()


def _ready(project: Project, control: Control) -> Control | None:
    """The control with its clock held while the search is loaded; None if stopped meanwhile."""
    require_valid(project)
    require_forwards(project)
    began = time.monotonic()
    waited_for(_compile, control)
    if control.cancelled and not in_background(_compile).done():
        return None
    return replace(control, started=control.started + time.monotonic() - began)


def _compile() -> None:
    project = Project(
        stations=(Station("A", "A"), Station("B", "B")),
        sections=(Section("A", "B", 1, length_km=1, max_speed_kmh=60),),
        trains=(Train("1", "A", "B", 0), Train("2", "B", "A", 0)),
        disturbances=(Disturbance("1", "departure", "A", 1),),
    )
    plan = Timetable({name: journey.free_run() for name, journey in project.journeys.items()})
    situation = play_out(replace(project, timetable=plan), Strategy.NONE, Control()).situation
    ConflictFinder(situation).resolutions_of(situation.layout.planned)


def _recover(
    project: Project, control: Control, strategy: Strategy, freedom: Freedom, milder: Sequence[Start] = ()
) -> tuple[Recovery, Start]:
    began = control.elapsed
    start = play_out(with_earlier_swaps(project), strategy, control, freedom.reorder)
    reserve = min(FINISHING_SHARE * (control.elapsed - began), control.time_limit / 10)
    if freedom.crossing is not None and start.schedule is not None:
        start = with_crossing(start, freedom.crossing, strategy, control)
    swaps: list[Swap] = []
    if freedom.reorder or strategy is not Strategy.NONE:
        start, swaps = with_swaps(start, strategy, control.part(control.remaining * SWAPPING_SHARE))
    if start.schedule is None:
        status = Status.CANCELLED if control.cancelled else Status.NO_SOLUTION
        return replace(outcome(start, strategy), status=status, seconds=control.elapsed), start
    working = replace(control, time_limit=control.time_limit - reserve)
    others = [other.schedule for other in milder if other.schedule and _same_problem(other, start)]
    stage = optimised(start.situation, start.schedule, others, freedom, working)
    situation, best = stage.situation, stage.best
    if limited := bool(freedom.horizon) and within(situation, freedom.horizon) is not situation:
        receded = recede(situation, best, freedom.horizon, working)
        cost = cost_of(situation, receded.times).total
        # A horizon must not make this strategy dearer than one with less freedom.
        best = receded if all(cost <= cost_of(situation, other.times).total for other in others) else best
    found = start._replace(situation=situation, schedule=best)
    result = outcome(found, strategy, swaps)
    if result.status is Status.FEASIBLE and result.objective is not None:
        # Swaps are not searched in full, and a least gain is no optimum.
        late_engine = (best.times > situation.layout.planned)[situation.turnarounds[:, 0]].any()
        if not (
            limited
            or start.eased
            or situation.project.orders
            or (late_engine and len(project.locomotives) > 1)
        ):
            bound = result.objective if stage.proved else min(round(stage.bound, 6), result.objective)
            result = replace(result, bound=bound, status=Status.OPTIMAL if stage.proved else Status.FEASIBLE)
        if control.cancelled and result.status is Status.FEASIBLE:
            result = replace(result, status=Status.CANCELLED)
    return replace(result, seconds=control.elapsed), found


def _same_problem(one: Start, other: Start) -> bool:
    """The one's schedule can stand in the other: it has the same locomotives, and has given up nothing more."""
    first, second = one.situation, other.situation
    return (
        first.layout.plan == second.layout.plan
        and one.notes == other.notes
        and np.array_equal(first.choices.choices, second.choices.choices)
        and np.array_equal(first.longest, second.longest)
        and not (first.project.orders and len(first.issued) < len(second.issued))
    )
