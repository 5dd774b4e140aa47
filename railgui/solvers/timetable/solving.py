"""One solve from start to end: search, proof, progress and the result."""

import gc
import math
import threading
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace

from railgui.domain.faults import Fault, InputError
from railgui.domain.measures import call_count, free_objective, objective, pairs_on_tracks
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.solvers.control import Control, Method
from railgui.solvers.timetable.deadlines import within_deadlines
from railgui.solvers.timetable.finishing import finished
from railgui.solvers.timetable.group_bound import lost_minutes_bound
from railgui.solvers.timetable.obstacles import explain
from railgui.solvers.timetable.proving import TOLERANCE, prove
from railgui.solvers.timetable.result import Obstacle, TimetableResult
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.search.compiling import when_compiled
from railgui.solvers.timetable.start import alone, fill

_MOST_PAIRS_TO_PROVE = 600  # pairs of legs on one track, which is about the number of binaries
_QUICK_ROUNDS = 5000
_PARTIAL_ROUNDS = 20_000
_FIRST_ROUNDS = 600  # to fit the trains that the first timetable lacks, before deadlines are eased
_DEADLINE_SHARE = 0.8
_HOPE = 0.3  # of the rest of the run, for fitting all trains still
_PROVING_SHARE = 0.7
_LEAST_SECONDS_TO_BOUND = 4  # a shorter search needs both cores itself
_SECONDS_A_TRAIN_TO_BOUND = 0.15  # with less, the groups reach too few of the trains to matter
_BOUND_FROM, _BOUND_SHARE = 0.1, 0.2  # of the time limit
_SEARCH_PER_CHECK = 4, 25  # the least and the most, in time
_CHECK_SECONDS_PER_CALL = 3e-5  # until a check has been timed
_CHECKS_TO_FINISH, _CHECKS_TO_POLISH = 1.3, 2  # what these steps take, on any machine and railway
_MOST_POLISHING_SHARE = 0.15
_POLISHING_GRACE = 3  # times what is set aside for it


def solve(
    project: Project,
    control: Control,
    *,
    method: Method = "auto",
    seed: int = 0,
    rounds: int | None = None,
    start: Timetable | None = None,
    workers: int = 2,
    heat: float = 1.0,
    first_room: bool = False,
    explaining: bool = True,
) -> TimetableResult:
    """The timetable with the least weighted trip time that can be found within the limits.

    With `rounds`, the same seed gives the same timetable as long as the time limit is not reached.
    The result is no worse than `start`, if that keeps the rules; a `heat` below 1 stays closer to it.
    With `first_room`, each train prays at the first prayer room that it reaches inside the window.
    """
    require_valid(project)
    if not project.trains:
        raise InputError(Fault(tr("There are no trains to timetable."), tr("Add a train first."), "Trains"))
    state, effort = _Solve(project, control), _Effort(seed, rounds, workers, heat)
    if method == "exact":
        state.prove()
        if state.best is None and (state.settled or not control.over):
            state.find_partial(replace(effort, rounds=_QUICK_ROUNDS))
    elif method == "search" or first_room:
        state.search(effort, start, first_room=first_room)
    elif pairs_on_tracks(project) <= _MOST_PAIRS_TO_PROVE:
        state.search(replace(effort, rounds=rounds or _QUICK_ROUNDS), start)
        state.prove(_PROVING_SHARE)
        if not state.settled and rounds is None:
            state.search(replace(effort, seed=seed + 1), state.best)
    else:
        least = max(_LEAST_SECONDS_TO_BOUND, _SECONDS_A_TRAIN_TO_BOUND * len(project.trains))
        state.search(effort, start, bounding=control.time_limit >= least)
    return state.result(explaining)


@dataclass(frozen=True)
class _Effort:
    seed: int
    rounds: int | None
    workers: int
    heat: float


class _Solve:
    def __init__(self, project: Project, control: Control) -> None:
        self._project, self._control = project, control
        self._free = self._bound = free_objective(project)
        self._floors: Mapping[str, float] = {}
        self._value = math.inf
        self._partial: Timetable | None = None
        self._next_report, self._check_seconds = 0.0, call_count(project) * _CHECK_SECONDS_PER_CALL
        self._group_bound: Future[float] | None = None
        self.best: Timetable | None = None

    @property
    def settled(self) -> bool:
        """There is a timetable and none is better, or there is proved to be none."""
        return self._value <= self._bound + TOLERANCE

    def search(
        self, effort: _Effort, known: Timetable | None, *, first_room: bool = False, bounding: bool = False
    ) -> None:
        if (search := self._begin(effort, known, first_room)) is None:
            return
        if self._bound == math.inf:  # the dispatcher is waiting for the reason, not for the last minute
            effort = replace(effort, rounds=effort.rounds or _PARTIAL_ROUNDS)
        hope = 0 if self._bound == math.inf else _HOPE
        self._look_at(search, self.best is None)
        finishing, reserve = _CHECKS_TO_FINISH * self._check_seconds, _CHECKS_TO_POLISH * self._check_seconds
        if reserve > _MOST_POLISHING_SHARE * (self._control.remaining - finishing):
            reserve = 0  # the search makes better use of so short a time
        control = replace(self._control, time_limit=self._control.time_limit - finishing - reserve)
        # Polishing may run over, since all its work is lost if it is cut short.
        polishing = replace(control, time_limit=control.time_limit + _POLISHING_GRACE * reserve)
        search_ended, seconds = threading.Event(), control.remaining

        with ThreadPoolExecutor(1, "bound") as pool:

            def after_stage() -> bool:
                self._look_at(search, control.elapsed >= self._next_report)
                if bounding and self._group_bound is None and control.remaining < (1 - _BOUND_FROM) * seconds:
                    self._begin_bound(
                        pool,
                        search,
                        replace(control.part(_BOUND_SHARE * seconds), stop=search_ended),
                    )
                return self.settled and self.best is not None

            try:
                if not after_stage():
                    search.run(control, effort.rounds, heat=effort.heat, after_stage=after_stage, hope=hope)
            finally:
                search_ended.set()
        if not self.settled:
            search.polish(polishing)
        self._look_at(search, True)
        if self.best is None:
            self._partial = finished(self._project, search.timetable())

    def find_partial(self, effort: _Effort) -> None:
        """Only the search can say which trains are in the way."""
        if search := self._begin(effort, None, False):
            search.run(self._control, effort.rounds, after_stage=lambda: not search.missing)
            if len((found := search.timetable()).runs) < len(self._project.journeys):
                self._partial = finished(self._project, found)

    def _begin(self, effort: _Effort, known: Timetable | None, first_room: bool) -> Annealing | None:
        self._control = when_compiled(self._control)
        if self._control.cancelled:
            return None
        start = alone(self._project, known, first_room=first_room)
        self._floors = start.floors
        self._bound = max(
            self._bound, math.inf if start.hopeless else self._free + sum(start.floors.values())
        )
        if self._control.cancelled:
            return None
        fill(start, known)
        search = Annealing(start.board, start.runnable, effort.seed, effort.workers)
        if search.missing and not start.hopeless and not first_room:
            search.run(self._control, _FIRST_ROUNDS, hope=math.inf, after_stage=lambda: not search.missing)
        if search.missing and not start.hopeless and not first_room:
            part = self._control.part(_DEADLINE_SHARE * self._control.remaining)
            if found := within_deadlines(
                self._project, search.timetable(), part, effort.seed, effort.rounds, effort.workers
            ):
                return self._begin(effort, found, first_room)
        return search

    def _look_at(self, search: Annealing, due: bool) -> None:
        """Take the search's best if it is whole and better, and it is either time to or the last word."""
        if self._group_bound is not None and self._group_bound.done():
            self._bound = max(self._bound, self._free + self._group_bound.result())
        value = search.minutes
        if search.whole and value < self._value - TOLERANCE and (due or value <= self._bound + TOLERANCE):
            self._offer(search.timetable())

    def _begin_bound(self, pool: ThreadPoolExecutor, search: Annealing, control: Control) -> None:
        if search.whole:
            plan = search.timetable()
            self._group_bound = pool.submit(lost_minutes_bound, self._project, plan, self._floors, control)

    def prove(self, share: float = 1.0) -> None:
        if self.settled or self._control.over:
            return
        self._control.report(tr("Solving the exact model"))
        part = self._control.part(share * self._control.remaining)
        self._bound = max(self._bound, prove(self._project, part, self.best, self._floors, self._offer).bound)

    def result(self, explaining: bool) -> TimetableResult:
        control = self._control
        if self.best is not None:
            status = (
                Status.OPTIMAL if self.settled else Status.CANCELLED if control.cancelled else Status.FEASIBLE
            )
            return TimetableResult(
                status=status,
                timetable=self.best,
                objective=self._value,
                bound=self._value if self.settled else self._bound,
                free_objective=self._free,
                seconds=control.elapsed,
            )
        obstacles: tuple[Obstacle, ...] = ()
        if explaining and self._partial is not None:
            obstacles = explain(self._project, self._partial, control)
        unproved = Status.CANCELLED if control.cancelled else Status.NO_SOLUTION
        return TimetableResult(
            status=Status.INFEASIBLE if self.settled else unproved,
            bound=None if self.settled else self._bound,
            free_objective=self._free,
            partial=self._partial,
            obstacles=obstacles,
            seconds=control.elapsed,
        )

    def _offer(self, bare: Timetable) -> None:
        control, value = self._control, objective(self._project, bare)
        if value >= self._value - TOLERANCE:
            return
        began, collections = control.elapsed, _full_collections()
        self.best, self._value = finished(self._project, bare), value
        seconds, paused = control.elapsed - began, _full_collections() > collections
        self._check_seconds = min(seconds, self._check_seconds) if paused else seconds
        message = tr("Lost minutes so far: {minutes}", minutes=round(value - self._free))
        control.report(message, value, min(value, self._bound), self.best)
        # The search waits while a timetable is checked. That is worth more at first, when the gains are large.
        soon, seldom = (times * self._check_seconds for times in _SEARCH_PER_CHECK)
        pause = min(max(soon, control.elapsed - control.excused), seldom)
        self._next_report = control.elapsed + pause if control.on_progress else math.inf


def _full_collections() -> int:
    """One stops Python for as long as several checks of a corridor take."""
    return gc.get_stats()[-1]["collections"]
