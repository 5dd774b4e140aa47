"""The jobs that the panel runs in its workers."""

from dataclasses import replace
from typing import TYPE_CHECKING

from railgui.domain.orders import Crossing
from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control

if TYPE_CHECKING:
    from railgui.solvers.recovery import Recovery

REFRESH_SHARE = 0.75  # of the time limit, so that advice is on the screen before that has passed


def can_recover(project: Project) -> bool:
    return bool(project.timetable.runs) and not project.settings.daily


def forecast(project: Project, control: Control) -> "Recovery | None":
    if not can_recover(project):
        return None
    from railgui.solvers import recovery

    return recovery.forecast(project, control)


def advise(
    project: Project,
    control: Control,
    strategy: Strategy,
    reorder: bool,
    previous: Timetable | None,
    crossing: Crossing | None = None,
) -> "dict[Strategy, Recovery]":
    from railgui.solvers import recovery

    control = replace(control, time_limit=control.time_limit * REFRESH_SHARE)
    return {
        strategy: recovery.recover(
            project, control, strategy=strategy, reorder=reorder, previous=previous, crossing=crossing
        )
    }


def compare(project: Project, control: Control, reorder: bool) -> "dict[Strategy, Recovery]":
    from railgui.solvers import recovery

    return recovery.compare(project, control, reorder=reorder, horizon=project.recovery_settings.horizon)
