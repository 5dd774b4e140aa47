"""Clearing every conflict with the least change to the timetable and to the locomotives' duties."""

from dataclasses import dataclass, replace
from functools import cached_property

from railgui.domain.changes import MovedTrain, change_reports, moved_trains
from railgui.domain.duties import has_plan
from railgui.domain.measures import free_objective, objective
from railgui.domain.project import Project
from railgui.domain.results import Report, Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.domain.validation import require_valid
from railgui.rules.locomotives import holds_together
from railgui.solvers.control import Control
from railgui.solvers.losses import losses
from railgui.solvers.timetable.least_change import Attempt, Terms, least_change
from railgui.solvers.timetable.obstacles import explain, pinned_reason
from railgui.solvers.timetable.result import Obstacle, Remedy, TimetableResult
from railgui.solvers.timetable.search.compiling import when_compiled

_TRIES = 3  # of a search that has another method to fall back on
_STAGE_SHARE = 0.4  # of the time that is left, for such a method
_NEVER_EARLIER_SHARE = 0.75


@dataclass(frozen=True, kw_only=True)
class RepairResult(TimetableResult):
    project: Project  # the input

    @cached_property
    def moved(self) -> list[MovedTrain]:
        return moved_trains(self.project.timetable, self.timetable) if self.timetable else []

    @cached_property
    def discarded(self) -> list[str]:
        """The other earlier decisions that had to give way."""
        return losses(self.project, self.timetable) if self.timetable else []

    def reports(self) -> list[Report]:
        return change_reports(self.project.network, self.moved) if self.moved else []


def repair(
    project: Project,
    control: Control,
    keep: tuple[str, int] | None = None,
    *,
    seed: int = 0,
    never_earlier: bool = False,
) -> RepairResult:
    """Pins, locks and cancellations stay, and so does the call `keep` (a train and a position).

    Change is the mean shift of a train's times, weighted by its priority. Trains without times get them.
    With `never_earlier`, no train leaves its origin or a booked stop before its present time.
    """
    require_valid(project)
    control = when_compiled(control)
    if control.cancelled:
        return RepairResult(project=project, status=Status.CANCELLED, seconds=control.elapsed)
    plan, terms = project.timetable, Terms(keep, never_earlier, seed)
    trains = tuple(train for train in project.trains if train.name not in plan.cancelled)
    running = (
        replace(project, trains=trains, timetable=plan.without(plan.cancelled)) if plan.cancelled else project
    )
    part = control.part(_NEVER_EARLIER_SHARE * control.remaining) if never_earlier else control
    attempt, obstacles = _repaired(running, has_plan(project, plan), part, terms)
    if attempt.whole and not obstacles:
        timetable = replace(attempt.timetable, cancelled=plan.cancelled)
        return RepairResult(
            project=project,
            status=Status.CANCELLED if control.cancelled else Status.FEASIBLE,
            timetable=timetable,
            objective=objective(project, timetable),
            free_objective=free_objective(project, timetable),
            seconds=control.elapsed,
        )
    # A proof that assumes a locomotive's speed says nothing of another locomotive.
    status = Status.INFEASIBLE if attempt.hopeless and not plan.hauled_by else Status.NO_SOLUTION
    if obstacles:
        remedy = Remedy(tr("Remove the locomotive plan"), replace(project, timetable=Timetable(plan.runs)))
        obstacles[-1] = replace(obstacles[-1], remedies=(remedy,))
    else:
        obstacles = _why_no_path(project, running, attempt, control, terms)
    return RepairResult(
        project=project,
        status=Status.CANCELLED if control.cancelled else status,
        partial=None if has_plan(project, plan) else attempt.timetable,
        obstacles=tuple(obstacles),
        seconds=control.elapsed,
    )


def _repaired(
    project: Project, hauled: bool, control: Control, terms: Terms
) -> tuple[Attempt, list[Obstacle]]:
    """First with the duties as they are. The obstacles are those of the locomotives."""
    plan = project.timetable
    if not hauled:
        return least_change(project, plan, control, terms, hauled=False), []
    if holds_together(project, plan):
        part = control.part(_STAGE_SHARE * control.remaining)
        if (attempt := least_change(project, plan, part, terms, hauled=True, tries=_TRIES)).whole:
            return attempt, []
    part = control.part(_STAGE_SHARE * control.remaining)
    bare = least_change(project, plan, part, terms, hauled=False, tries=_TRIES)
    if not bare.whole and project.journeys_in(plan) != project.journeys:
        part = control.part(_STAGE_SHARE * control.remaining)
        bare = least_change(project, Timetable(plan.runs), part, terms, hauled=False, tries=_TRIES)
    return _with_mended_duties(project, bare, control, terms) if bare.whole else (bare, [])


def _with_mended_duties(
    project: Project, bare: Attempt, control: Control, terms: Terms
) -> tuple[Attempt, list[Obstacle]]:
    """New duties for the repaired trains; failing that, duties and times together."""
    # Locomotive planning builds on this package, and is compiled only when it is needed.
    from railgui.solvers.locomotives.fixing import times_fixed
    from railgui.solvers.locomotives.mending import Mending
    from railgui.solvers.locomotives.search.compiling import when_compiled

    obstacles = [Obstacle("", tr("No duties were found for the locomotives in the time allowed."))]
    if not project.locomotives:
        return bare, [Obstacle("", tr("There are no locomotives."))]
    control = when_compiled(control)
    repaired = replace(project.timetable, runs=bare.timetable.runs, placed=bare.timetable.placed)
    for given in (times_fixed(replace(project, timetable=repaired)), _free_to_move(bare, terms)):
        if control.over:
            break
        mending = Mending(given, control.part(_STAGE_SHARE * control.remaining), terms.seed)
        if (plan := mending.plan) is None:
            obstacles = [Obstacle(*each) for each in mending.obstacles()] or obstacles
            continue
        plan = replace(plan, placed={**bare.timetable.placed, **plan.placed})
        if (attempt := least_change(project, plan, control, terms, hauled=True, tries=_TRIES)).whole:
            return attempt, []
    return bare, obstacles


def _free_to_move(bare: Attempt, terms: Terms) -> Project:
    project = bare.held
    runs = project.timetable.runs if terms.never_earlier else {}
    trains = tuple(
        replace(train, earliest_departure=max(train.earliest_departure, run[0].departure))
        if (run := runs.get(train.name))
        else train
        for train in project.trains
    )
    return replace(project, trains=trains)


def _why_no_path(
    project: Project, running: Project, attempt: Attempt, control: Control, terms: Terms
) -> list[Obstacle]:
    if terms.never_earlier:
        freely = replace(terms, never_earlier=False)
        without = least_change(running, running.timetable, control, freely, hauled=False, tries=_TRIES)
        if without.whole:
            text = tr(
                "No path was found for train {train} unless some train leaves a stop earlier than published."
            )
            left_out = (name for name in running.journeys if name not in attempt.timetable.runs)
            return [Obstacle(name, text.format(train=name)) for name in left_out]
        attempt = without
    found = Timetable(attempt.timetable.runs, placed=attempt.timetable.placed)
    return [_without_kept_call(obstacle, project) for obstacle in explain(attempt.held, found, control)]


def _without_kept_call(obstacle: Obstacle, project: Project) -> Obstacle:
    """The obstacle in terms of the dispatcher's project, which has no pin on the kept call."""
    name = obstacle.train
    only_dragged = not any(call.pinned for call in project.timetable.runs.get(name, ()))
    remedies = []
    for remedy in obstacle.remedies:
        changed = replace(remedy.project, trains=_all_trains(project, remedy.project))
        if not remedy.frees_train:
            remedy = replace(remedy, project=replace(changed, timetable=project.timetable))
        elif only_dragged:
            remedy = replace(
                remedy,
                text=tr("Let train {train} move from where it was dragged", train=name),
                project=project,
            )
        else:
            freed = project.timetable.with_runs({name: changed.timetable.runs[name]})
            remedy = replace(remedy, project=replace(project, timetable=freed))
        remedies.append(remedy)
    if only_dragged and obstacle.reason == pinned_reason(name):
        reason = tr(
            "Train {train} cannot stay where it was dragged and still keep its windows, stops and prayers.",
            train=name,
        )
        obstacle = replace(obstacle, reason=reason)
    return replace(obstacle, remedies=tuple(remedies))


def _all_trains(project: Project, changed: Project) -> tuple[Train, ...]:
    rows = {train.name: train for train in changed.trains}
    return tuple(rows.get(train.name, train) for train in project.trains)
