"""What the panel's workers run. The solver is slow to import, so that happens here, off the window's thread."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from railgui.domain.faults import Fault
from railgui.domain.project import Project
from railgui.domain.results import Progress
from railgui.domain.timetable import Run
from railgui.domain.validation import require_valid
from railgui.files.safe_write import write_atomically
from railgui.rules.days import next_day_note
from railgui.rules.lasting import Lasting, lasting
from railgui.solvers.control import Control
from railgui.solvers.losses import losses

if TYPE_CHECKING:
    from railgui.solvers.timetable import Advice, Obstacle, RepairResult, TimetableResult

ALTERNATIVES = 3
_TRAINS_PER_EXTRA_SECOND = 150
_STAGES_WITH_DUTIES = 3


@dataclass(frozen=True)
class Solved:
    result: "TimetableResult"
    history: list[tuple[float, float]]  # seconds, and the objective then
    discarded: list[str]


@dataclass(frozen=True)
class Paths:
    project: Project  # with the train in it
    train: str
    runs: list[Run]
    obstacles: tuple["Obstacle", ...]


@dataclass(frozen=True)
class Notes:
    next_day: Fault | None
    lasting: Lasting | None


def notes(project: Project, control: Control) -> Notes:
    return Notes(next_day_note(project), lasting(project))


def solve(method: Any, project: Project, control: Control) -> Solved:
    from railgui.solvers import timetable

    history = []

    def note(progress: Progress) -> None:
        if progress.objective is not None:
            history.append((progress.seconds, progress.objective))
        if control.on_progress is not None:
            control.on_progress(progress)

    result = timetable.solve(
        project, replace(control, on_progress=note), method=method, start=project.timetable
    )
    return Solved(result, history, losses(project, result.timetable) if result.timetable else [])


def repair(
    keep: tuple[str, int] | None, never_earlier: bool, project: Project, control: Control
) -> "RepairResult":
    from railgui.solvers import timetable

    more = len(project.trains) / _TRAINS_PER_EXTRA_SECOND
    limit = (control.time_limit + more) * (_STAGES_WITH_DUTIES if project.timetable.hauled_by else 1)
    result = timetable.repair(project, replace(control, time_limit=limit), keep, never_earlier=never_earlier)
    _ = result.moved, result.discarded  # worked out here, off the window's thread
    return result


def advise(project: Project, control: Control) -> "Advice":
    from railgui.solvers import timetable

    return timetable.advise(project, control)


def find_paths(
    train: str, prepare: Callable[[Project], Project], project: Project, control: Control
) -> Paths:
    from railgui.solvers.timetable import paths_for
    from railgui.solvers.timetable.obstacles import obstacle_for
    from railgui.solvers.timetable.search.compiling import when_compiled

    project = prepare(project)
    require_valid(project)
    if train not in project.journeys or when_compiled(control).cancelled:
        return Paths(project, train, [], ())
    runs = paths_for(project, train, ALTERNATIVES)
    return Paths(project, train, runs, () if runs else (obstacle_for(project, train, project.timetable),))


def export_model(path: Path, project: Project, control: Control) -> Path:
    from railgui.solvers.timetable.proving import model_text

    write_atomically(path, model_text(project, path.suffix, replace(control, time_limit=float("inf"))))
    return path
