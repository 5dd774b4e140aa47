"""The checker. It judges every timetable and uses no solver's code."""

from railgui.rules.checker import check
from railgui.rules.live import LiveChecker
from railgui.rules.violation import SAFETY_RULES, Rule, Violation

__all__ = ["SAFETY_RULES", "LiveChecker", "Rule", "Violation", "check"]
