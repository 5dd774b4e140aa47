"""What the panel's workers run. The solver is slow to import, so that happens here, off the window's thread."""

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from railgui.domain.edits.work_rows import WorkKey
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.solvers.control import Control

if TYPE_CHECKING:
    from railgui.solvers.timetable import WorkCost

_STARTS_LIMITS = 6  # a repair for each start takes this many time limits in all


class Costed(NamedTuple):
    key: WorkKey
    cost: "WorkCost | None"  # None if the work is gone, or the job was stopped


class Starts(NamedTuple):
    key: WorkKey
    costs: list[tuple[int, float | None]]  # by starting time; None where nothing fits
    cut_short: bool = False


def cost(key: WorkKey, project: Project, control: Control) -> Costed:
    from railgui.solvers.timetable import work_cost

    row = key.row(project)
    found = None if row is None else work_cost(project, row, control)
    return Costed(key, None if control.cancelled else found)


def starts(key: WorkKey, project: Project, control: Control) -> Starts:
    from railgui.solvers.timetable import cost_by_start

    row, control = key.row(project), replace(control, time_limit=_STARTS_LIMITS * control.time_limit)
    if not (isinstance(row, Closure) and row.floats):
        return Starts(key, [])
    costs = cost_by_start(project, row, control)
    return Starts(key, costs, control.over and (not costs or costs[-1][0] + (row.duration or 0) < row.ends))
