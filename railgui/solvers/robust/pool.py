"""The plans found so far, each checked and priced by the full simulation."""

import math
import threading
import time
from dataclasses import dataclass

import numpy as np

from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.robust.limits import Limits, limits_of
from railgui.solvers.robust.playout import Playout, playout
from railgui.solvers.robust.retiming import Retiming
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.robust.simulation import Figures, outcome
from railgui.solvers.rulebook.arcs import ArcKind

_MOST_PASSES = 2


@dataclass(frozen=True)
class Plan:
    timetable: Timetable
    stage: Playout
    figures: Figures

    @property
    def spread(self) -> int:
        """Greater where supplements come earlier on the routes. Also settles ties alike in every run."""
        return int(self.stage.graph.planned.sum())

    def cost(self, weight: float) -> float:
        return self.figures.trip + weight * self.figures.lateness


class Pool:
    """Safe to share between threads."""

    def __init__(self, project: Project, scenarios: Scenarios) -> None:
        self.project, self.scenarios = project, scenarios
        self.timed: set[float] = set()  # the weights that some order has been timed for
        self.retiming_seconds = 0.0  # what the latest `polish` took
        self.pricing_seconds = (
            math.inf
        )  # what the quickest `offer` took: the unit of work that cannot be cut short
        self._plans: list[Plan] = []
        self._lock = threading.Lock()

    def offer(self, timetable: Timetable) -> Plan | None:
        """None if the timetable breaks a rule."""
        project, began = self.project, time.monotonic()
        timetable = mark_prayers(project, timetable)
        if check(project, timetable):
            return None
        stage = playout(project, timetable, self.scenarios, labelled=True)
        plan = Plan(timetable, stage, outcome(project, stage, self.scenarios).total)
        with self._lock:
            self._plans.append(plan)
            self.pricing_seconds = min(self.pricing_seconds, time.monotonic() - began)
        return plan

    def best(self, weight: float) -> Plan:
        with self._lock:
            return min(
                self._plans,
                key=lambda plan: (round(plan.cost(weight), 6), plan.figures.lateness, -plan.spread),
            )

    def limits(self, plan: Plan) -> Limits:
        return limits_of(plan.stage.graph)

    def estimate(self, plan: Plan, weight: float) -> None:
        """Offer supplements read off one simulation: all that a very large timetable may have time for."""
        stage, limits = plan.stage, self.limits(plan)
        arcs, wanted = limits.with_arcs(stage.graph), stage.graph.planned.copy()
        events = np.setdiff1d(stage.judged, stage.ends()[0])
        usual = np.quantile(
            stage.play(self.scenarios)[events], 1 - 1 / max(weight, 1), axis=1, method="lower"
        )
        wanted[events] = np.maximum(wanted[events], usual)
        self.offer(stage.graph.timetable_at(arcs.earliest(np.minimum(wanted, arcs.latest(limits.high)))))

    def polish(self, stage: Playout, limits: Limits, weight: float, control: Control) -> Plan | None:
        """Retime; and again while the new times make for a better sharing of station tracks."""
        began, best = control.elapsed, None
        for _ in range(_MOST_PASSES):
            plans = self.retime(stage, limits, [weight], control)
            if not plans or (best is not None and plans[0].cost(weight) >= best.cost(weight)):
                break
            best, stage = plans[0], plans[0].stage
            self.retiming_seconds = control.elapsed - began
            if ArcKind.STATION not in stage.graph.kind:
                break
        return best

    def retime(self, stage: Playout, limits: Limits, weights: list[float], control: Control) -> list[Plan]:
        """The best times for the stage's order, at each weight that the time allows."""
        if control.over:
            return []
        programme, plans = Retiming(stage, limits, self.scenarios), []
        for done, weight in enumerate(weights):
            timing = programme.solve(weight, control.part(2 * control.remaining / (len(weights) - done + 1)))
            if timing is None:
                continue
            spread = programme.spread(timing.times)
            plan = self.offer(stage.graph.timetable_at(spread))
            # Other times can put trains on other station tracks, which changes who waits for whom.
            if (plan is None or plan.cost(weight) > timing.cost + 1e-6) and not np.array_equal(
                spread, timing.times
            ):
                early = self.offer(stage.graph.timetable_at(timing.times))
                plan = min(filter(None, (plan, early)), key=lambda each: each.cost(weight), default=None)
            if plan is not None:
                plans.append(plan)
                self.timed.add(weight)
        return plans
