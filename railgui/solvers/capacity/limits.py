"""The figures that capacity is judged by."""

from railgui.domain.clock import DAY
from railgui.domain.project import Project

# What UIC 406 recommends for mixed traffic.
DAY_LIMIT, PEAK_LIMIT = 0.6, 0.75
PEAK_HOURS = 3
MOST_ADDED = 720  # a train every two minutes; only a line without headways takes more
ADVICE_TIME_LIMITS = 3


def period_of(project: Project) -> int:
    """A day or, in a plan that does not repeat, the days over which its trains set out."""
    leaving = [run[0].departure for run in project.timetable.runs.values() if run]
    if project.settings.daily or not leaving:
        return DAY
    return DAY * max(1, round((max(leaving) - min(leaving)) / DAY))
