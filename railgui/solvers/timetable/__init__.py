"""Timetabling with prayer stops."""

from railgui.solvers.timetable.advice import Advice, advise
from railgui.solvers.timetable.paths import PathFinder, paths_for
from railgui.solvers.timetable.repairing import RepairResult, repair
from railgui.solvers.timetable.result import Obstacle, Remedy, TimetableResult
from railgui.solvers.timetable.search.compiling import warm_up
from railgui.solvers.timetable.solving import solve
from railgui.solvers.timetable.work_costs import WorkCost, cost_by_start, work_cost

__all__ = [
    "Advice",
    "Obstacle",
    "PathFinder",
    "Remedy",
    "RepairResult",
    "TimetableResult",
    "WorkCost",
    "advise",
    "cost_by_start",
    "paths_for",
    "repair",
    "solve",
    "warm_up",
    "work_cost",
]
