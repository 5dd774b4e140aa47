"""The figures a timetable is judged by, in weighted minutes."""

from railgui.domain.clock import MINUTE
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable


def objective(project: Project, timetable: Timetable) -> float:
    """Σ priority × trip time, over the trains that run."""
    runs = timetable.runs
    seconds = sum(
        train.priority * (runs[train.name][-1].arrival - runs[train.name][0].departure)
        for train in project.trains
        if runs.get(train.name)
    )
    return seconds / MINUTE


def free_objective(project: Project, timetable: Timetable | None = None) -> float:
    """The same sum with every train running free; given a timetable, over its trains only."""
    seconds = sum(
        journey.train.priority * journey.free_seconds
        for name, journey in project.journeys.items()
        if timetable is None or timetable.runs.get(name)
    )
    return seconds / MINUTE


def lost_minutes(project: Project, timetable: Timetable) -> float:
    return objective(project, timetable) - free_objective(project, timetable)
