"""Timetables that survive delay: scenarios, their simulation, and the two-stage optimiser."""

from railgui.solvers.robust.compiling import warm_up
from railgui.solvers.robust.planning import plan_robust
from railgui.solvers.robust.result import RobustResult
from railgui.solvers.robust.simulation import Simulation, simulate

__all__ = ["RobustResult", "Simulation", "plan_robust", "simulate", "warm_up"]
