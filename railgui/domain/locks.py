"""Locking a train to a locomotive."""

from dataclasses import replace

from railgui.domain.duties import has_plan
from railgui.domain.project import Project


def with_lock(project: Project, train: str, locomotive: str | None) -> Project:
    """Lock the train to the locomotive and hand it over in the plan; None only lifts the lock."""
    trains = tuple(
        replace(row, locked_locomotive=locomotive) if row.name == train else row for row in project.trains
    )
    plan = project.timetable
    if locomotive is not None and train in plan.runs and has_plan(project, plan):
        plan = replace(plan, hauled_by={**plan.hauled_by, train: locomotive})
    return replace(project, trains=trains, timetable=plan)
