"""Metro buffers: how much of the wanted margin a fleet and a headway can afford."""

from railgui.solvers.metro.study import MetroResult, plan_metro

__all__ = ["MetroResult", "plan_metro"]
