"""What the panel's workers run. The solver is imported here, off the window's thread."""

from typing import TYPE_CHECKING

from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.solvers.control import Control

if TYPE_CHECKING:
    from railgui.solvers.locomotives import FleetStudy, LocomotiveResult


def plan(keep_times: bool, project: Project, control: Control) -> "LocomotiveResult":
    from railgui.solvers.locomotives import plan_locomotives

    return plan_locomotives(project, control, keep_times=keep_times)


def study(keep_times: bool, project: Project, control: Control) -> "FleetStudy":
    from railgui.solvers.locomotives import study_fleet

    return study_fleet(project, control, keep_times=keep_times)


def explain(project: Project, control: Control) -> list[Report]:
    if not project.timetable.cancelled:
        return []
    from railgui.solvers.locomotives import cancellation_report

    report = cancellation_report(project, control)
    return [report] if report else []
