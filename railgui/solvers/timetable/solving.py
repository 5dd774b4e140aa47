"""One solve from start to end: search, proof, progress and the result."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Literal

from railgui.domain.faults import Fault, InputError
from railgui.domain.measures import free_objective, objective
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.solvers.control import Control
from railgui.solvers.timetable.finishing import finished
from railgui.solvers.timetable.obstacles import explain
from railgui.solvers.timetable.proving import TOLERANCE, prove
from railgui.solvers.timetable.result import TimetableResult
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.search.compiling import when_compiled
from railgui.solvers.timetable.start import alone, fill

Method = Literal["auto", "search", "exact"]

_MOST_PAIRS_TO_PROVE = 600  # pairs of legs on one track, which is about the number of binaries
_QUICK_ROUNDS = 5000
_WRAP_UP_SECONDS_PER_CALL = 2e-5


def solve(
    project: Project,
    control: Control,
    *,
    method: Method = "auto",
    seed: int = 0,
    rounds: int | None = None,
    start: Timetable | None = None,
    workers: int = 2,
    first_room: bool = False,
    explaining: bool = True,
) -> TimetableResult:
    """The timetable with the least weighted trip time that can be found within the limits.

    With `rounds`, the same seed gives the same timetable as long as the time limit is not reached.
    The result is no worse than `start`, if that keeps the rules. With `first_room`, each train
    prays at the first prayer room that it reaches inside the window.
    """
    require_valid(project)
    if not project.trains:
        raise InputError(Fault(tr("There are no trains to timetable."), tr("Add a train first."), "Trains"))
    state = _Solve(project, control)
    if method == "exact":
        state.prove()
        if state.best is None:  # only the search can say which trains are in the way
            state.search(seed, _QUICK_ROUNDS // 5, None, 1, keep=False)
    elif method == "search" or first_room:
        state.search(seed, rounds, start, workers, first_room)
    elif _leg_pairs(project) <= _MOST_PAIRS_TO_PROVE:
        state.search(seed, rounds or _QUICK_ROUNDS, start, workers)
        state.prove(share=0.7)
        if not state.settled and rounds is None:
            state.search(seed + 1, None, state.best, workers)
    else:
        state.search(seed, rounds, start, workers, bounding=True)
    return state.result(explaining)


class _Solve:
    def __init__(self, project: Project, control: Control) -> None:
        self._project, self._control = project, control
        self._free = self._bound = free_objective(project)
        self._floors: Mapping[str, float] = {}
        self._value = math.inf
        self._partial: Timetable | None = None
        self._next_report = 0.0
        self.best: Timetable | None = None

    @property
    def settled(self) -> bool:
        return self._value <= self._bound + TOLERANCE

    def search(
        self,
        seed: int,
        rounds: int | None,
        known: Timetable | None,
        workers: int,
        first_room: bool = False,
        bounding: bool = False,
        keep: bool = True,
    ) -> None:
        control = self._control = when_compiled(self._control)
        if control.cancelled:
            return
        project = self._project
        start = alone(project, first_room=first_room)
        self._floors = start.floors
        self._bound = max(
            self._bound, math.inf if start.hopeless else self._free + sum(start.floors.values())
        )
        fill(start, known)
        search = Annealing(start.board, start.runnable, seed, workers)
        complete, shown = len(start.runnable) == len(project.journeys), None

        def after_stage(last: bool = False) -> bool:
            nonlocal shown
            reached = not search.score[0] and search.score[1] / 60 <= self._bound + TOLERANCE
            if (
                complete
                and keep
                and not search.score[0]
                and shown != search.score
                and (last or reached or control.elapsed >= self._next_report)
            ):
                shown = search.score
                self._offer(search.timetable())
            # Once no whole timetable can exist, one of the other trains is all that is wanted.
            return (self.best is not None and self.settled) or (
                self._bound == math.inf and not search.score[0]
            )

        calls = sum(len(journey.stations) for journey in project.journeys.values())
        searching = replace(control, time_limit=control.time_limit - calls * _WRAP_UP_SECONDS_PER_CALL)
        if not after_stage():
            search.run(searching, rounds, after_stage=after_stage)
            after_stage(last=True)
        if self.best is None and (search.score[0] or not complete):
            self._partial = finished(project, search.timetable())

    def prove(self, share: float = 1.0) -> None:
        if self.settled or self._control.over:
            return
        self._control.report(tr("Solving the exact model"))
        part = self._control.part(share * self._control.remaining)
        self._bound = max(self._bound, prove(self._project, part, self.best, self._floors, self._offer).bound)

    def result(self, explaining: bool) -> TimetableResult:
        control, obstacles = self._control, ()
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
        proved = self._bound == math.inf
        return TimetableResult(
            status=Status.INFEASIBLE
            if proved
            else Status.CANCELLED
            if control.cancelled
            else Status.NO_SOLUTION,
            bound=None if proved else self._bound,
            free_objective=self._free,
            partial=self._partial,
            obstacles=explain(self._project, self._partial, control)
            if explaining and self._partial is not None
            else obstacles,
            seconds=control.elapsed,
        )

    def _offer(self, bare: Timetable) -> None:
        control, value = self._control, objective(self._project, bare)
        if value >= self._value - TOLERANCE:
            return
        began = control.elapsed
        self.best, self._value = finished(self._project, bare), value
        message = tr("{minutes} lost minutes so far", minutes=round(value - self._free))
        control.report(message, value, min(value, self._bound), self.best)
        # Checking holds the interpreter's lock, which the search threads need between their turns.
        self._next_report = control.elapsed + (
            25 * (control.elapsed - began) if control.on_progress else math.inf
        )


def _leg_pairs(project: Project) -> int:
    tracks = project.network.tracks
    counts = Counter(
        tracks[leg] for journey in project.journeys.values() for leg in pairwise(journey.stations)
    )
    return sum(count * (count - 1) // 2 for count in counts.values())
