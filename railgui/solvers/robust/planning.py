"""One robust solve from start to end."""

from collections.abc import Iterable
from dataclasses import replace

from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.solvers.control import Control, Method
from railgui.solvers.linear import LinearResult
from railgui.solvers.losses import losses
from railgui.solvers.robust.bound import lone_train_bound
from railgui.solvers.robust.compiling import when_compiled
from railgui.solvers.robust.exact import is_small, solve_two_stage
from railgui.solvers.robust.exploring import Explorer
from railgui.solvers.robust.pool import Plan, Pool
from railgui.solvers.robust.reordering import reordered_lateness
from railgui.solvers.robust.result import RobustResult
from railgui.solvers.robust.shortest import shortest_plan
from railgui.solvers.robust.simulation import require_running_trains, simulate
from railgui.solvers.robust.sources import SEARCHING, fresh_scenarios, scenarios_of, source_of

_TOLERANCE = 1e-3  # minutes
# Shares of the time limit.
_FIRST_BUFFERS, _STEADYING, _REORDERING, _EACH_OTHER_WEIGHT = 0.1, 0.2, 0.12, 0.02
# Shares of the time that is left.
_PROVING = {"exact": 0.8, "auto": 0.4}
_TIMING, _REORDERING_THE_PLAN, _REORDERING_THE_SHORTEST = 0.6, 0.4, 0.75
_HEAVIEST_WEIGHT = 1e6
_MOST_DRAWS, _MOST_DRAWN_CELLS = 200, 120_000  # scenarios, and events × scenarios, for the last programme
_SIMULATING_SECONDS_PER_CELL = 4e-8
_PRICINGS_TO_REORDER = 4  # setting up and checking the first scenarios takes about this many


def plan_robust(
    project: Project,
    control: Control,
    *,
    weight: float | None = None,
    compare_weights: Iterable[float] = (),
    method: Method = "auto",
    seed: int = 0,
    rounds: int | None = None,
) -> RobustResult:
    """The timetable with the least trip time + weight × expected lateness that can be found in time.

    The order of trains is sought for `weight` (the project's by default); `compare_weights` get the best
    times for the orders found. Duties and cancellations are kept, or the result says what it discards.
    With `rounds`, the same seed gives the same plan unless the time runs out.
    """
    weight = project.robust_settings.delay_weight if weight is None else weight
    weights = sorted({weight, *compare_weights})
    if not all(0 <= each <= _HEAVIEST_WEIGHT for each in weights):
        problem, remedy = tr("A delay weight is out of range."), tr("Give a number from 0 to 1000000.")
        raise InputError(Fault(problem, remedy, "Settings", column="delay_weight"))
    require_valid(project)
    require_running_trains(project, project.timetable)
    solve = _Solve(project, control, weight, seed, rounds)
    status = solve.deterministic()
    if solve.shortest is None:
        return RobustResult(status, weight, solve.control.elapsed)
    if method == "exact" or (method == "auto" and solve.small):
        solve.prove(_PROVING[method])
    if method != "exact" and not solve.settled:
        solve.explore(len(weights))
    steadied = method != "exact" and solve.steady()
    solve.time_for([each for each in weights if steadied or each != weight], len(weights))
    result = solve.result(solve.shortest, weights)
    if solve.small and method != "search" and solve.settled:
        result = replace(result, reordering_optimum=solve.reordering_optimum())
    return replace(result, seconds=solve.control.elapsed)


class _Solve:
    def __init__(
        self, project: Project, control: Control, weight: float, seed: int, rounds: int | None
    ) -> None:
        self._project, self._weight, self._seed, self._rounds = project, weight, seed, rounds
        scenarios = self._scenarios = scenarios_of(project)
        self._fresh = fresh_scenarios(project, scenarios)
        self._pool = Pool(project, scenarios)
        self._bound = 0.0
        self._span = control.time_limit
        self._shown: Plan | None = None
        self.control = when_compiled(control)
        self.small = is_small(project, scenarios)
        self.shortest: Plan | None = None
        draws = min(_MOST_DRAWS, _MOST_DRAWN_CELLS // max(1, len(scenarios.extra)))
        worthwhile = source_of(project) == "distributions" and not self.small and draws >= 2 * len(scenarios)
        self._more_draws = draws - len(scenarios) if worthwhile else 0

    @property
    def settled(self) -> bool:
        return self._pool.scenarios is self._scenarios and self._total <= self._bound + _TOLERANCE

    @property
    def _total(self) -> float:
        return self._pool.best(self._weight).cost(self._weight)

    def deterministic(self) -> Status:
        """Find the plan that ignores delays, and its best buffers."""
        control, pool, weight = self.control, self._pool, self._weight
        control.report(tr("Finding the deterministic plan"))
        status, self.shortest, bound = shortest_plan(pool, control, self._seed, self._rounds)
        if self.shortest is not None:
            self._bound = max(bound, lone_train_bound(self.shortest.stage.trains, self._scenarios, weight))
            pool.estimate(pool.best(weight), weight)
            pool.polish(pool.best(weight).stage, weight, control.part(_FIRST_BUFFERS * self._span))
            self._show()
        return status

    def prove(self, share: float) -> None:
        control, pool = self.control, self._pool
        if self.settled:
            return
        control.report(tr("Solving the whole two-stage model"))
        result, found = self._two_stage(control.part(share * control.remaining), reorder=False)
        if found is not None and (plan := pool.offer(found)):
            pool.polish(plan.stage, self._weight, control)
        self._bound = max(self._bound, result.bound or 0)
        self._show()

    def explore(self, plans: int) -> None:
        later = self._span * (_REORDERING + _EACH_OTHER_WEIGHT * (plans - 1)) + self._simulating_seconds(
            plans
        )
        later += self._span * _STEADYING * bool(self._more_draws)
        later += self._pool.retiming_seconds / 2  # the last programme may run over
        control = self.control.part(max(self.control.remaining - later, self.control.remaining / 2))
        explorer = Explorer(self._pool, self._weight, self._seed, self._rounds, not self.small, self._show)
        explorer.run(control, self._pool.best(self._weight))

    def steady(self) -> bool:
        """Buffers fitted to a few draws learn their accidents. Where more are affordable, go on with those."""
        if not self._more_draws or self.control.over:
            return False
        fitted, best = self._scenarios, self._pool.best(self._weight)
        more = fresh_scenarios(self._project, fitted, self._more_draws, SEARCHING)
        self._pool = Pool(self._project, fitted.joined(more, len(more) / (len(fitted) + len(more))))
        self._pool.offer(best.timetable)
        return True

    def time_for(self, weights: list[float], plans: int) -> None:
        """The chosen weight comes first, since the time may not do for all."""
        pool, control = self._pool, self.control
        if not weights:
            return
        weights = sorted(weights, key=lambda weight: weight != self._weight)
        control.report(tr("Setting the buffers for each weight"))
        best = pool.best(self._weight)
        part = control.part(_TIMING * (control.remaining - self._simulating_seconds(plans)))
        pool.retime(best.stage, weights, part)

    def result(self, shortest: Plan, weights: list[float]) -> RobustResult:
        project, control, weight = self._project, self.control, self._weight
        control.report(tr("Trying the plan on test days"))
        # After a stop, or without time for them, other weights have no plan of their own to show.
        chosen = {
            each: self._pool.best(each) for each in weights if each == weight or each in self._pool.timed
        }
        deterministic, *simulated = (
            simulate(project, plan.timetable, scenarios=self._scenarios, fresh=self._fresh)
            for plan in (shortest, *chosen.values())
        )
        plans, reordered = dict(zip(chosen, simulated, strict=True)), dict[float | None, float]()
        control.report(tr("Re-ordering trains in each scenario"))
        for key, simulation, share in (
            (weight, plans[weight], _REORDERING_THE_PLAN),
            (None, deterministic, _REORDERING_THE_SHORTEST),
        ):
            if not control.over and control.remaining > _PRICINGS_TO_REORDER * self._pool.pricing_seconds:
                lateness = reordered_lateness(
                    project, simulation, control.part(share * control.remaining), self._seed, self._rounds
                )
                reordered[key] = float(lateness @ self._scenarios.probability)
        status = (
            Status.OPTIMAL if self.settled else Status.CANCELLED if control.cancelled else Status.FEASIBLE
        )
        bound = self._total if self.settled else self._bound
        discarded = tuple(losses(project, plans[weight].timetable, buffers=False))
        return RobustResult(
            status, weight, control.elapsed, bound, deterministic, plans, reordered, discarded=discarded
        )

    def reordering_optimum(self) -> float | None:
        result, _ = self._two_stage(self.control.part(self.control.remaining / 2), reorder=True)
        return result.objective if result.status == Status.OPTIMAL else None

    def _two_stage(self, control: Control, reorder: bool) -> tuple[LinearResult, Timetable | None]:
        known = self._pool.best(self._weight).timetable
        return solve_two_stage(
            self._project,
            self._scenarios,
            self._weight,
            control,
            known=known,
            known_total=self._total,
            reorder=reorder,
        )

    def _simulating_seconds(self, plans: int) -> float:
        playing = self._fresh.extra.size * _SIMULATING_SECONDS_PER_CELL
        return (plans + 1) * (playing + 2 * self._pool.pricing_seconds)

    def _show(self) -> None:
        best = self._pool.best(self._weight)
        if best is not self._shown:
            self._shown, figures = best, best.figures
            message = tr(
                "Trip time {trip} min, expected lateness {lateness} min",
                trip=round(figures.trip),
                lateness=round(figures.lateness),
            )
            self.control.report(message, self._total, min(self._total, self._bound), best.timetable)
