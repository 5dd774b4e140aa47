"""Planning locomotives together with the timetable."""

from railgui.solvers.locomotives.fleet_size import FleetOption, FleetStudy, study_fleet
from railgui.solvers.locomotives.reasons import Cancellation, cancellation_report, cancellations
from railgui.solvers.locomotives.result import LocomotiveResult
from railgui.solvers.locomotives.search.compiling import warm_up
from railgui.solvers.locomotives.solving import plan_locomotives

__all__ = [
    "Cancellation",
    "FleetOption",
    "FleetStudy",
    "LocomotiveResult",
    "cancellation_report",
    "cancellations",
    "plan_locomotives",
    "study_fleet",
    "warm_up",
]
