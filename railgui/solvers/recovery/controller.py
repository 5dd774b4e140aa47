"""The entry points of delay recovery."""

import time
from collections.abc import Sequence
from dataclasses import replace

from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.recovery import ADVICE_SECONDS, Disturbance, Strategy
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.domain.validation import require_valid
from railgui.solvers.compiling import in_background, waited_for
from railgui.solvers.control import Control
from railgui.solvers.recovery.forecasting import Start, play_out
from railgui.solvers.recovery.horizon import recede, within
from railgui.solvers.recovery.optimiser import Optimiser, without_order
from railgui.solvers.recovery.outcome import Recovery, outcome
from railgui.solvers.recovery.search import FlawFinder
from railgui.solvers.recovery.situation import Schedule

FINISHING_SHARE = 2  # checking and wording a result takes about this many times as long as forecasting


def forecast(project: Project, control: Control | None = None) -> Recovery:
    """What happens if nothing is done: every connection is waited for and the order of trains is kept."""
    if (control := _ready(project, control or Control(ADVICE_SECONDS))) is None:
        return Recovery(Status.CANCELLED, Strategy.NONE)
    result = outcome(play_out(project, Strategy.NONE, control), Strategy.NONE, with_orders=False)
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
) -> Recovery:
    """The cheapest orders after the project's disturbances and closures, from its present time on.

    `horizon` is in main stations, and 0 is the whole day. `rounds` ends the search before the
    time limit, so that the same seed gives the same answer.
    """
    if (control := _ready(project, control or Control(ADVICE_SECONDS))) is None:
        return Recovery(Status.CANCELLED, Strategy(strategy))
    return _recover(project, control, Strategy(strategy), reorder, horizon, seed, rounds, fold)[0]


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
            project, share, strategy, reorder, horizon, seed, rounds, True, milder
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
    began = time.monotonic()
    waited_for(_compile, control)
    if not in_background(_compile).done():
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
    FlawFinder(situation).mends_of(situation.layout.planned)


def _recover(
    project: Project,
    control: Control,
    strategy: Strategy,
    reorder: bool,
    horizon: int,
    seed: int,
    rounds: int | None,
    fold: bool,
    milder: Sequence[Start] = (),
) -> tuple[Recovery, Start]:
    began = control.elapsed
    start = play_out(project, strategy, control, reorder)
    if start.schedule is None:
        status = Status.CANCELLED if control.cancelled else Status.NO_SOLUTION
        return replace(outcome(start, strategy), status=status, seconds=control.elapsed), start
    reserve = min(FINISHING_SHARE * (control.elapsed - began), control.time_limit / 10)
    working = replace(control, time_limit=control.time_limit - reserve)
    situation, schedule = (
        without_order(start.situation, start.schedule) if reorder else (start.situation, start.schedule)
    )
    ahead = within(situation, horizon) if horizon else situation
    first_step = working if ahead is situation else replace(working, time_limit=working.time_limit / 2)
    optimiser = Optimiser(ahead, schedule, first_step, fold)
    for other in milder:
        if not other.eased:
            optimiser.offer(other.schedule)
    # With the order kept, the later steps of a receding horizon need the time more than the first.
    optimiser.run(seed, rounds if ahead is situation or reorder else 1)
    best: Schedule = (
        optimiser.best if ahead is situation else recede(situation, optimiser.best, horizon, working, seed)
    )
    found = start._replace(situation=situation, schedule=best)
    result = outcome(found, strategy)
    if result.status is Status.FEASIBLE and result.objective is not None:
        if ahead is situation and not start.eased:
            bound = result.objective if optimiser.proved else min(round(optimiser.bound, 6), result.objective)
            result = replace(
                result, bound=bound, status=Status.OPTIMAL if optimiser.proved else Status.FEASIBLE
            )
        if control.cancelled and result.status is Status.FEASIBLE:
            result = replace(result, status=Status.CANCELLED)
    return replace(result, seconds=control.elapsed), found
