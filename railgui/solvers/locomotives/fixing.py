"""Projects in which earlier decisions are fixed, for a planner that would otherwise take them afresh."""

from dataclasses import replace

from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Pin, Run, Timetable
from railgui.rules import Rule, Violation, check
from railgui.solvers.timetable.finishing import with_pins
from railgui.solvers.timetable.floating import without_a_place


def closures_fixed(project: Project) -> Project:
    """Each floating closure that has a place is an ordinary one there."""
    kept = set(project.railway.works.placed).difference(without_a_place(project))
    closures = tuple(
        replace(closure, begins=time, ends=time + (closure.duration or 0), duration=None, placed_at=None)
        if row in kept and (time := closure.placed_at) is not None
        else closure
        for row, closure in enumerate(project.closures)
    )
    return replace(project, closures=closures) if kept else project


def times_fixed(project: Project) -> Project:
    """Each train that has times is pinned to them."""
    runs = {name: _pinned(run, Pin.BOTH) for name, run in project.timetable.runs.items()}
    trains = tuple(
        replace(train, earliest_departure=run[0].departure, latest_departure=run[0].departure)
        if (run := runs.get(train.name))
        else train
        for train in project.trains
    )
    return replace(project, trains=trains, timetable=project.timetable.with_runs(runs))


def released(project: Project, plan: Timetable) -> Timetable:
    """A plan made under `times_fixed`, with only the project's own pins."""
    given = project.timetable.runs
    return plan.with_runs(
        {name: with_pins(_pinned(run, Pin.NONE), given.get(name, ())) for name, run in plan.runs.items()}
    )


def train_conflicts(project: Project) -> list[Violation]:
    """What is wrong with the times that the trains have, whatever their locomotives do."""
    runs = project.timetable.runs
    return [
        found
        for found in check(project, replace(project.timetable, light_moves=()))
        if found.rule is not Rule.LOCOMOTIVE and runs.keys() & found.trains
    ]


def require_times_to_keep(project: Project) -> None:
    if not project.timetable.runs:
        raise InputError(Fault(tr("There are no train times to keep."), tr("Solve first."), "Timetable"))
    if broken := train_conflicts(project):
        problem = tr("The times cannot be kept, as they break a rule: {finding}", finding=broken[0].message)
        raise InputError(Fault(problem, tr("Repair the timetable first."), "Timetable"))


def _pinned(run: Run, pin: Pin) -> Run:
    return tuple(call._replace(pinned=pin) for call in run)
