"""The best plan and the best bound of one project, and the methods that improve them."""

import math
from collections.abc import Sequence

from railgui.domain.clock import DAY
from railgui.domain.duty_costs import plan_costs
from railgui.domain.measures import call_count, objective, pairs_on_tracks
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.rules import check
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.linear import solve_linear
from railgui.solvers.locomotives.buffers import distance, restored
from railgui.solvers.locomotives.exact import LocomotiveModel
from railgui.solvers.locomotives.fixing import closures_fixed
from railgui.solvers.locomotives.flow import likely_duties, lower_bound
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.locomotives.retiming import retimed
from railgui.solvers.locomotives.search.annealing import Annealing
from railgui.solvers.locomotives.search.draft import Draft
from railgui.solvers.timetable.finishing import RejectedTimetableError
from railgui.solvers.timetable.floating import good_places, possible_starts

_TOLERANCE = 1e-4
_RETIMING_SECONDS_PER_CALL = 4e-4
_LEAST_COOLING_SHARE = 0.7
_UNCLOSED_SHARE = 0.25
_MOST_RESTORATIONS = 3
_MOST_PAIRS_TO_PROVE = 250  # pairs of legs on one track, light moves aside
_MOST_LINKS_TO_PROVE = 400


class Planning:
    """Every plan that it keeps has passed the checker. Progress goes to `control`.

    Of plans that cost the same it keeps the nearest to the project's own times, and then the shortest trips.
    """

    def __init__(self, project: Project, control: Control) -> None:
        self.project = closures_fixed(project)
        self.problem = Problem(self.project)
        self.best: Timetable | None = None
        self.nearest: Draft | None = None  # the search's best, which may lack a train that must run
        self.hurried = False  # whether time ran out for both the flow's duties and the last search
        self.cost, self.bound = math.inf, 0.0
        self._ties = math.inf, math.inf
        self._direct_bound = 0.0  # on plans whose light moves take the shortest route
        self._control, self.blank = control, Draft(self.problem)
        self._flow_duties: Sequence[Sequence[str]] | None = None

    @property
    def proved(self) -> bool:
        """Whether the best plan is proved the cheapest, or it is proved that none exists."""
        return self.cost <= self.bound + _TOLERANCE

    @property
    def settled(self) -> bool:
        """Whether no method here can do better. A detour, which none of them tries, still might."""
        return self.proved or self.cost <= self._direct_bound + _TOLERANCE

    @property
    def small(self) -> bool:
        """Whether the exact model has a fair chance."""
        project = self.project
        links = len(project.locomotives) * (len(project.trains) + 1) ** 2
        return pairs_on_tracks(project) <= _MOST_PAIRS_TO_PROVE and links <= _MOST_LINKS_TO_PROVE

    def offer(self, plan: Timetable) -> None:
        if (cost := plan_costs(self.project, plan).total) > self.cost:
            return
        score = cost, (distance(self.project, plan), objective(self.project, plan))
        if score >= (self.cost, self._ties):
            return
        if broken := check(self.project, plan):
            raise RejectedTimetableError(f"The checker rejected a locomotive plan: {broken[0]}")
        self.best, (self.cost, self._ties) = plan, score
        message = tr("Cost so far: {cost}", cost=f"{self.cost:,.0f}")
        self._control.report(message, self.cost, min(self.bound, self.cost), plan)

    def relax(self, control: Control) -> None:
        self.bound = max(self.bound, lower_bound(self.problem, control))

    def sketch(self, control: Control, allowance: float) -> None:
        """Find duties for the search to start from."""
        self._flow_duties = likely_duties(self.problem, control, allowance)

    def search(
        self,
        control: Control,
        rounds: int | None,
        seed: int,
        known: Sequence[Timetable] = (),
        workers: int = 1,
    ) -> None:
        """Start from the cheapest of the known plans, which may break rules, and from the flow's duties.

        Floating closures that have no place are first left out, and then tried in a few places.
        """
        if not self.problem.unplaced:
            self._search(self.blank, control, rounds, seed, known, workers)
            return
        part = control.part(_UNCLOSED_SHARE * control.remaining)
        unclosed = self._search(self.blank, part, rounds, seed, known, workers)
        plan = unclosed.timetable()
        trials = _placements(self.project, plan, known)
        for turn, places in enumerate(trials):
            if turn and (control.over or self.cost <= unclosed.score[0] + _TOLERANCE):
                break
            part = control.part(control.remaining / min(2, len(trials) - turn))
            self._search(Draft(Problem(self.project, places)), part, rounds, seed, [*known, plan], workers)

    def _search(
        self,
        blank: Draft,
        control: Control,
        rounds: int | None,
        seed: int,
        known: Sequence[Timetable],
        workers: int,
    ) -> Draft:
        starts = []
        for plan in known or [Timetable()]:
            starts.append(blank.copy(seed))
            starts[-1].start_from(plan)
        starts = [min(starts, key=lambda draft: draft.score)]
        if self._flow_duties is not None:
            starts.append(blank.copy(seed))
            starts[-1].assign(self._flow_duties)
            starts[-1].fill()
        starts.sort(key=lambda draft: draft.score)
        retiming = call_count(self.project) * _RETIMING_SECONDS_PER_CALL * (1 + bool(self.project.timetable))
        cooling = control.part(max(control.remaining - retiming, _LEAST_COOLING_SHARE * control.remaining))
        annealing = Annealing((starts * workers)[:workers], seed, self._improved)
        annealing.run(cooling, rounds)
        self.nearest, self.hurried = annealing.best, cooling.over and self._flow_duties is None
        if _is_plan(self.nearest):
            self.refine(self.nearest.timetable(), control)
        return self.nearest

    def refine(self, plan: Timetable, control: Control) -> None:
        """Offer the plan at its cheapest times, and as near to the project's own as that cost allows."""
        for _ in range(_MOST_RESTORATIONS):
            plan = retimed(self.project, plan, control) or plan
            self.offer(plan)
            if control.over or (nearer := restored(self.project, plan)) is None:
                return
            self.offer(plan := nearer)

    def prove(self, control: Control) -> None:
        """Solve the exact model for the cost, and then for the trip time at that cost."""
        self._control.report(tr("Solving the exact model"))
        try:
            exact = LocomotiveModel(self.problem, control)
        except OutOfTimeError:
            return
        if not self.settled:
            if self.best is not None:
                exact.cap_cost(self.cost + _TOLERANCE)
            result = solve_linear(exact.model, control)
            if result.objective is not None:
                self.offer(exact.timetable())
            floor = math.inf if result.status is Status.INFEASIBLE else result.bound
            self._direct_bound = min(floor or 0.0, self.cost)
            if not self.project.network.has_loops:
                self.bound = max(self.bound, self._direct_bound)
        if self.settled and self.best is not None and not control.over:
            exact.cap_cost(self.cost + _TOLERANCE)
            exact.minimise_trips()
            if solve_linear(exact.model, control).objective is not None:
                self.offer(exact.timetable())

    def _improved(self, draft: Draft) -> None:
        if _is_plan(draft):
            self.offer(draft.timetable())


def _is_plan(draft: Draft) -> bool:
    return draft.complete and len(draft.problem.places) == len(draft.problem.unplaced)


def _placements(project: Project, plan: Timetable, known: Sequence[Timetable]) -> list[dict[int, int]]:
    """Where the closures least hinder the plan, where known plans have them, and at each end of their windows."""
    found = [good_places(project, plan), *(dict(each.placed) for each in known)]
    starts = {row: possible_starts(project, project.closures[row], DAY) for row in found[0]}
    found += [{row: own[end] for row, own in starts.items()} for end in (0, -1)]
    return [each for turn, each in enumerate(found) if len(each) == len(starts) and each not in found[:turn]]
