"""Saturation: the most further trains like given ones that fit under all the rules."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, islice

from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.rules import Rule, check
from railgui.solvers.capacity.ceiling import ceiling
from railgui.solvers.capacity.further import Demand, Path, further_journey, with_paths
from railgui.solvers.capacity.limits import MOST_ADDED
from railgui.solvers.capacity.packing import Packing
from railgui.solvers.control import Control
from railgui.solvers.rulebook.book import Rulebook
from railgui.solvers.timetable import repair, solve
from railgui.solvers.timetable.finishing import RejectedTimetableError, finished
from railgui.solvers.timetable.search.compiling import when_compiled

# Shares of the time limit.
_PLANNING_SHARE, _SWEEPING_SHARE, _SHORTENING_SHARE, _CHECKING_SHARE = 0.25, 0.15, 0.12, 0.05
_MOST_SWEEPS, _REBUILDS = 40, 8
_SHORTENING_ROUNDS, _SQUEEZING_ROUNDS, _LAST_ROUNDS_PER_TRAIN = 200, 600, 100
_PATIENCE = 60  # passes without a gain, after which a quick case need not use its time


@dataclass(frozen=True, kw_only=True)
class Saturation:
    status: Status
    demand: Demand
    before: Project  # with the timetable that the trains were added to
    existing: Project | None = None  # the same trains after making room; None if they do not fit themselves
    project: Project | None = None  # and with the further ones
    models: Mapping[str, str] = field(default_factory=dict)  # the model of each further train, by its name
    bound: int | None = None  # proved: no more can be added
    seconds: float = 0.0

    @property
    def added(self) -> int | None:
        return None if self.project is None else len(self.models)

    @property
    def paths(self) -> list[Path]:
        runs = self.project.timetable.runs if self.project else {}
        return [Path(like, runs[name]) for name, like in self.models.items()]


def saturate(
    project: Project,
    demand: Demand,
    control: Control,
    *,
    seed: int = 0,
    passes: int | None = None,
    known: Sequence[Path] = (),
) -> Saturation:
    """The models take turns for as long as each fits. A timetable that lacks trains or has conflicts is mended first.

    The result has at least as many trains as the paths `known`, which must fit the timetable.
    With `passes`, the same seed gives the same result as long as the time limit is not reached.
    """
    require_valid(project)
    like, moving = demand.like, demand.moving
    _require_models(project, like)
    control = when_compiled(control)
    result = Saturation(status=Status.NO_SOLUTION, demand=demand, before=project)
    if (before := _planned(project, control, seed)) is None:
        status = Status.CANCELLED if control.cancelled else Status.NO_SOLUTION
        return replace(result, status=status, seconds=control.elapsed)
    existing = _movable(before, control) if moving else before
    bound = _ceiling(existing, like)
    packing = Packing(existing, demand)
    packing.lay(known)
    _Search(packing, like, control, random.Random(seed), bound).run(existing, passes)
    if moving:
        plan = finished(existing, Timetable(packing.moved_runs()))
        existing = replace(existing, timetable=replace(plan, cancelled=before.timetable.cancelled))
    saturated, models = with_paths(existing, packing.paths())
    if broken := [finding for finding in check(saturated) if finding.rule != Rule.LOCOMOTIVE]:
        raise RejectedTimetableError(f"The checker rejected a saturated timetable: {broken[0]}")
    unproved = Status.CANCELLED if control.cancelled else Status.FEASIBLE
    return replace(
        result,
        status=Status.OPTIMAL if len(models) == bound else unproved,
        before=before,
        existing=existing,
        project=saturated,
        models=models,
        bound=bound,
        seconds=control.elapsed,
    )


@dataclass
class _Search:
    packing: Packing
    like: Sequence[str]
    control: Control
    draw: random.Random
    bound: int | None

    def run(self, project: Project, passes: int | None) -> None:
        packing, seconds = self.packing, self.control.remaining
        whole = self.control.part((1 - _CHECKING_SHARE) * seconds)
        self._sweep(project, whole.part(_SWEEPING_SHARE * seconds))
        control, idle = whole.part(whole.remaining - _SHORTENING_SHARE * seconds), 0
        for number in islice(count(), passes):
            if self._full or control.over or idle >= _PATIENCE:
                break
            before = packing.count
            self._pass(control, number)
            idle = 0 if packing.count > before else idle + 1
            self._report()
        packing.shorten(whole, _LAST_ROUNDS_PER_TRAIN * packing.count, self.draw)
        packing.fill(whole)

    @property
    def _full(self) -> bool:
        return self.packing.count in (self.bound, MOST_ADDED)

    def _sweep(self, project: Project, control: Control) -> None:
        """A sweep that sets out behind an existing train wastes no room before it."""
        packing, runs = self.packing, project.timetable.runs
        starts = [runs[name][0].departure for name in dict.fromkeys((*self.like, *runs)) if name in runs]
        packing.fill(self.control)
        score, best = packing.score, packing.paths()
        for start in starts[:_MOST_SWEEPS]:
            if control.over or (self._full and start != starts[0]):
                break
            packing.lay(())
            packing.sweep(start, self.control)
            packing.fill(self.control)
            if packing.score > score:
                score, best = packing.score, packing.paths()
            packing.lay(best)
            self._report()

    def _pass(self, control: Control, number: int) -> None:
        packing = self.packing
        for _ in range(_REBUILDS):
            if not control.over:
                packing.rebuild(control, self.draw)
        packing.shorten(control, _SHORTENING_ROUNDS, self.draw)
        packing.fill(control)
        like = packing.rarest_first(self.like)[0 if number % 2 else self.draw.randrange(len(self.like))]
        while not self._full and packing.squeeze(like, control, _SQUEEZING_ROUNDS, self.draw):
            packing.fill(control)
            like = packing.rarest_first(self.like)[0]

    def _report(self) -> None:
        self.control.report(tr("Further trains so far: {count}", count=self.packing.count))


def _require_models(project: Project, like: Sequence[str]) -> None:
    if not like:
        raise InputError(
            Fault(tr("There is no train to model the further ones on."), tr("Add a train first."), "Trains")
        )
    if unknown := [name for name in like if name not in project.journeys]:
        problem = tr("No train is called {name}.", name=unknown[0])
        raise InputError(Fault(problem, tr("Give a name from the Trains sheet.")))


def _planned(project: Project, control: Control, seed: int) -> Project | None:
    """With a timetable that has every train and no conflict."""
    if project.timetable and all(finding.rule == Rule.LOCOMOTIVE for finding in check(project)):
        return project
    control.report(tr("Timetabling the existing trains"))
    part = control.part(_PLANNING_SHARE * control.remaining)
    if project.timetable:
        plan = repair(project, part, seed=seed).timetable
    else:
        plan = solve(project, part, seed=seed, explaining=False).timetable
    return None if plan is None else replace(project, timetable=plan)


def _movable(project: Project, control: Control) -> Project:
    """Trains that move leave their locomotive plan behind, and run at their own speed again."""
    plan = project.timetable
    if not (plan.hauled_by or plan.light_moves):
        return project
    bare = replace(project, timetable=Timetable(plan.runs, cancelled=plan.cancelled))
    return _planned(bare, control, 0) or project


def _ceiling(project: Project, like: Sequence[str]) -> int | None:
    book = Rulebook(project)
    existing = [book.course(project.journeys[name]) for name in project.timetable.runs]
    return ceiling(book, existing, [book.course(further_journey(project, name)) for name in like])
