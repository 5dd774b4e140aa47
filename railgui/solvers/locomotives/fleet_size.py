"""What one locomotive more, or one fewer, would do."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import count

from railgui.domain.duties import duties
from railgui.domain.duty_costs import plan_costs
from railgui.domain.fleet import Locomotive
from railgui.domain.project import Project
from railgui.domain.results import Cell, Report
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.locomotives.problem import Problem, require_plannable
from railgui.solvers.locomotives.search.compiling import when_compiled
from railgui.solvers.locomotives.solving import plan_locomotives

_MOST_KINDS = 6
_WORKERS = 2
_PRESENT_SHARE = 0.3


@dataclass(frozen=True)
class FleetOption:
    label: str
    change: int  # in the number of locomotives
    project: Project | None  # with that fleet and its plan; None where no plan was found

    @property
    def cost(self) -> float | None:
        return None if self.project is None else plan_costs(self.project, self.project.timetable).total


@dataclass(frozen=True)
class FleetStudy:
    options: tuple[FleetOption, ...]  # the present fleet first

    def report(self) -> Report:
        present = self.options[0].cost
        rows: list[tuple[Cell, ...]] = []
        for option in self.options:
            if option.project is None or option.cost is None:
                rows.append((option.label, tr("No plan found"), None, None))
                continue
            change = None if present is None else round(option.cost - present)
            rows.append((option.label, round(option.cost), change, len(option.project.timetable.cancelled)))
        headers = (tr("Fleet"), tr("Cost"), tr("Change"), tr("Cancelled"))
        return Report("FleetSize", tr("One locomotive more or fewer"), headers, rows)


def study_fleet(
    project: Project, control: Control, *, seed: int = 0, rounds: int | None = None, keep_times: bool = False
) -> FleetStudy:
    """Plan the present fleet and, from that plan, each with one of a kind more or fewer. All share the time."""
    require_plannable(project)
    control = when_compiled(control)
    if control.cancelled:
        return FleetStudy((FleetOption(tr("Present fleet"), 0, None),))

    def planned(changed: Project, seconds: float, workers: int) -> Project | None:
        part = control.part(seconds)
        plan = plan_locomotives(
            changed, part, seed=seed, rounds=rounds, workers=workers, comparing=False, keep_times=keep_times
        ).timetable
        return None if plan is None else replace(changed, timetable=plan)

    control.report(tr("Present fleet"))
    present = planned(project, _PRESENT_SHARE * control.remaining, _WORKERS)
    changes = list(_changes(project, present.timetable if present else project.timetable, keep_times))
    seconds = control.remaining / math.ceil(len(changes) / _WORKERS)

    def option(label: str, change: int, changed: Project) -> FleetOption:
        control.report(label)
        if changed.locomotives:
            return FleetOption(label, change, planned(changed, seconds, 1))
        nothing = replace(changed, timetable=Timetable(cancelled=frozenset(changed.journeys)))
        must_run = any(train.cancel_penalty is None for train in changed.trains)
        return FleetOption(label, change, None if must_run else nothing)

    with ThreadPoolExecutor(_WORKERS, "fleet") as pool:
        options = list(pool.map(lambda change: option(*change), changes))
    # Another fleet's plan may suit the present one too; a lucky search must not pass for a saving.
    suited = [replace(project, timetable=each.project.timetable) for each in options if each.project]
    candidates = [each for each in (present, *suited) if each and each.timetable.runs and not check(each)]
    best = min(candidates, key=lambda each: plan_costs(each, each.timetable).total, default=present)
    return FleetStudy((FleetOption(tr("Present fleet"), 0, best), *options))


def _changes(project: Project, plan: Timetable, keep_times: bool) -> Iterator[tuple[str, int, Project]]:
    """For the commonest kinds: a twin added, and the least busy one removed."""
    problem, kinds = Problem(project), defaultdict[Hashable, list[Locomotive]](list)
    for duty in sorted(duties(project, plan), key=lambda duty: duty.seconds):
        kinds[problem.kind(duty.locomotive)].append(duty.locomotive)
    commonest = sorted(kinds.values(), key=len, reverse=True)[:_MOST_KINDS]
    least_busy = {units[0].name for units in commonest}
    units = [unit for unit in project.locomotives if unit.name in least_busy]
    # Cancelled trains have no times in the plan, but keep their pins, and the times that are to be kept.
    pinned = {
        name: run
        for name, run in project.timetable.runs.items()
        if keep_times or any(call.pinned for call in run)
    }
    start = replace(project, timetable=replace(plan, runs={**pinned, **plan.runs}))
    for unit in units:
        yield tr("One more like {locomotive}", locomotive=unit.name), 1, _with_twin(start, unit)
    for unit in units:
        yield tr("Without {locomotive}", locomotive=unit.name), -1, _without(start, unit.name)


def _with_twin(project: Project, unit: Locomotive) -> Project:
    taken = {each.name for each in project.locomotives}
    twin = next(name for number in count(2) if (name := f"{unit.name}-{number}") not in taken)
    return replace(
        project,
        locomotives=(*project.locomotives, replace(unit, name=twin)),
        trains=tuple(
            replace(train, locomotives=(*train.locomotives, twin))
            if unit.name in train.locomotives
            else train
            for train in project.trains
        ),
        haul_costs=project.haul_costs
        + tuple(replace(row, locomotive=twin) for row in project.haul_costs if row.locomotive == unit.name),
    )


def _without(project: Project, name: str) -> Project:
    plan = project.timetable
    return replace(
        project,
        locomotives=tuple(unit for unit in project.locomotives if unit.name != name),
        trains=tuple(
            replace(train, locked_locomotive=None) if train.locked_locomotive == name else train
            for train in project.trains
        ),
        haul_costs=tuple(row for row in project.haul_costs if row.locomotive != name),
        timetable=replace(
            plan,
            hauled_by={train: unit for train, unit in plan.hauled_by.items() if unit != name},
            light_moves=tuple(move for move in plan.light_moves if move.locomotive != name),
        ),
    )
