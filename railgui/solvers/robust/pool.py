"""The plans found so far, each checked and priced by the full simulation."""

import math
import threading
import time
from dataclasses import dataclass, replace

import numpy as np

from railgui.domain.duties import duties
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.project import Project
from railgui.domain.rotations import fleet_needed
from railgui.domain.timetable import Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.robust.playout import Playout, playout
from railgui.solvers.robust.retiming import Retiming
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.robust.simulation import Figures, outcome
from railgui.solvers.robust.tracks import rearranged
from railgui.solvers.rulebook.arcs import ArcKind, Flags, Integers
from railgui.solvers.rulebook.book import STANDING

_MOST_PASSES = 2
_CHEAP = 0.02  # of the time left
_TOLERANCE = 1e-6  # minutes


@dataclass(frozen=True)
class Plan:
    timetable: Timetable
    stage: Playout
    figures: Figures

    @property
    def spread(self) -> int:
        """Greater where buffers come earlier on the routes. Also breaks ties alike in every run."""
        return int(self.stage.graph.planned.sum())

    def cost(self, weight: float) -> float:
        return self.figures.trip + weight * self.figures.lateness


def cheapest(weight: float, *plans: Plan | None) -> Plan | None:
    """The first of equals."""
    return min(filter(None, plans), key=lambda plan: plan.cost(weight), default=None)


class Pool:
    """Safe to share between threads."""

    def __init__(self, project: Project, scenarios: Scenarios) -> None:
        self.project, self.scenarios = project, scenarios
        self.timed: set[float] = set()  # the weights that some order has been timed for
        self.retiming_seconds = 0.0  # what the latest `polish` took
        # What the quickest `offer` took: the unit of work that cannot be cut short.
        self.pricing_seconds = math.inf
        self._plans: list[Plan] = []
        self._fleet: int | None = None  # that the first plan needs
        self._lock = threading.Lock()

    def offer(self, timetable: Timetable) -> Plan | None:
        """None if the timetable breaks a rule, or its rotations need more locomotives than the first one's."""
        project, began = self.project, time.monotonic()
        # Each plan names every floating closure's place, since adopting another plan may have moved it.
        placed = {row: at for row, at in project.works_in(timetable).placed.items() if at is not None}
        timetable = mark_prayers(project, replace(timetable, placed=placed))
        if check(project, timetable):
            return None
        fleet = fleet_needed(project.railway.cycle, duties(project, timetable)) or 0
        if self._fleet is not None and fleet > self._fleet:
            return None
        stage = playout(project, timetable, self.scenarios, labelled=True)
        plan = Plan(timetable, stage, outcome(project, stage, self.scenarios).total)
        with self._lock:
            self._fleet = self._fleet if self._plans else fleet
            self._plans.append(plan)
            self.pricing_seconds = min(self.pricing_seconds, time.monotonic() - began)
        return plan

    def best(self, weight: float) -> Plan:
        with self._lock:
            return min(
                self._plans,
                key=lambda plan: (round(plan.cost(weight), 6), plan.figures.lateness, -plan.spread),
            )

    def estimate(self, plan: Plan, weight: float) -> None:
        """Offer buffers read off one simulation: all that a very large timetable may have time for."""
        stage, graph = plan.stage, plan.stage.graph
        arcs, wanted, step = graph.with_caps, graph.planned.copy(), graph.chosen.book.step
        events = np.setdiff1d(stage.judged, stage.ends()[0])
        usual = np.quantile(
            stage.play(self.scenarios)[events], 1 - 1 / max(weight, 1), axis=1, method="lower"
        )
        wanted[events] = np.maximum(wanted[events], usual // step * step)
        self.offer(graph.timetable_at(arcs.earliest(np.minimum(wanted, arcs.latest(graph.limits.high)))))

    def polish(self, stage: Playout, weight: float, control: Control) -> Plan | None:
        """Retime; and again while the new times free a stand or make for a better use of station tracks."""
        began, best = control.elapsed, None
        for _ in range(_MOST_PASSES):
            plans = self.retime(stage, [weight], control)
            if not plans or cheapest(weight, best, plans[0]) is best:
                break
            best, graph = plans[0], plans[0].stage.graph
            before, stage = stage.graph.chosen, rearranged(best.stage, graph.planned, graph.chosen.stands)
            same = np.array_equal(before.stands, graph.chosen.stands)
            same &= np.array_equal(before.tracks, stage.graph.chosen.tracks)
            # Sharing out unnamed tracks afresh seldom gains anything.
            cheap = control.elapsed - began < _CHEAP * control.remaining
            if same and not (cheap and ArcKind.STATION in graph.kind):
                break
        if best is not None:
            self.retiming_seconds = control.elapsed - began
        return best

    def add_stands(self, plan: Plan, weight: float, control: Control) -> Plan | None:
        """Try stands where running slowly gives a train too little buffer. Each costs braking and starting."""
        stage, graph = plan.stage, plan.stage.graph
        if graph.chosen.stands.all() or control.over:
            return None
        programme = Retiming(stage, self.scenarios)
        if programme.solve(weight, control) is None:
            return None
        stands = _with_stands(stage, programme.binding_passes())
        if np.array_equal(stands, graph.chosen.stands):
            return None
        return self.polish(rearranged(stage, graph.planned, stands), weight, control)

    def retime(self, stage: Playout, weights: list[float], control: Control) -> list[Plan]:
        """The best times for the stage's order, at each weight that the time allows."""
        if control.over:
            return []
        programme, plans = Retiming(stage, self.scenarios), []
        for done, weight in enumerate(weights):
            share = 2 / (len(weights) - done + 1) if done else 1  # the first has no basis to start from
            timing = programme.solve(weight, control.part(share * control.remaining))
            if timing is None:
                continue
            spread = programme.spread(timing.times)
            plan = self.offer(stage.graph.timetable_at(spread))
            # Other times can put trains on other station tracks, which changes who waits for whom.
            worse = plan is None or plan.cost(weight) > timing.cost + _TOLERANCE
            if worse and not np.array_equal(spread, timing.times):
                plan = cheapest(weight, plan, self.offer(stage.graph.timetable_at(timing.times)))
            if plan is not None:
                plans.append(plan)
                self.timed.add(weight)
        return plans


def _with_stands(stage: Playout, passes: Integers) -> Flags:
    """One more in each row of these passes: the last at which the train can stand."""
    chosen = stage.graph.chosen
    tracks = np.concatenate([course.tracks[:, STANDING] for course in chosen.model.courses])
    rows = np.split(passes, np.flatnonzero(np.diff(passes) > 1) + 1)
    stands = chosen.stands.copy()
    for row in rows:
        stands[row[tracks[row] > 0][-1:]] = True
    return stands
