"""Delay recovery: the forecast after a delay, and the orders that make it cheapest."""

from railgui.domain.orders import Order
from railgui.domain.recovery import Strategy
from railgui.solvers.recovery.adoption import as_plan
from railgui.solvers.recovery.controller import compare, forecast, recover, warm_up
from railgui.solvers.recovery.costs import Cost
from railgui.solvers.recovery.outcome import Recovery, Transfer
from railgui.solvers.recovery.reports import reports_of
from railgui.solvers.recovery.review import review_of

__all__ = [
    "Cost", "Order", "Recovery", "Strategy", "Transfer", "as_plan", "compare", "forecast", "recover", "reports_of",
    "review_of", "warm_up",
]  # fmt: skip
