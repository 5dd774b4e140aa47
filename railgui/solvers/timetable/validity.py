"""A train that could run if the timetable did not have to last so long."""

from dataclasses import replace

from railgui.domain.clock import format_date
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.rules.lasting import last_workable_date
from railgui.solvers.timetable.paths import PathFinder
from railgui.solvers.timetable.result import Obstacle, Remedy


def with_last_date(project: Project, obstacle: Obstacle) -> Obstacle:
    """Where drifting prayer windows are the cause, the obstacle says up to which date the train can run alone."""
    name, until = obstacle.train, project.settings.valid_until
    journey, pinned = project.journeys[name], project.timetable.runs.get(name, ())

    def runs_alone(shorter: Project) -> bool:
        return PathFinder(shorter).best(journey, pinned) is not None

    if until is None or not journey.train.prays or runs_alone(project):
        return obstacle
    if (last := last_workable_date(project, runs_alone)) is None:
        return obstacle
    reason = tr(
        "Train {train} has no prayer stops that suit every date up to {until}. Alone on the line, it can run up to {last}.",
        train=name,
        until=format_date(until),
        last=format_date(last),
    )
    shorter = replace(project, settings=replace(project.settings, valid_until=last))
    remedy = Remedy(tr("End the timetable on {date}", date=format_date(last)), shorter)
    return replace(obstacle, reason=reason, remedies=(remedy, *obstacle.remedies))
