"""Build, test and repair railway timetables."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "1.0.0"
__all__ = [
    "Call",
    "InputError",
    "Project",
    "Status",
    "Timetable",
    "Violation",
    "check",
    "dated_day",
    "load",
    "plan_locomotives",
    "plan_metro",
    "plan_robust",
    "recover",
    "repair",
    "save",
    "simulate",
    "solve",
]

if TYPE_CHECKING:
    from railgui.api import (
        Call,
        InputError,
        Project,
        Status,
        Timetable,
        Violation,
        check,
        dated_day,
        load,
        plan_locomotives,
        plan_metro,
        plan_robust,
        recover,
        repair,
        save,
        simulate,
        solve,
    )


def __getattr__(name: str) -> Any:
    """The interface is loaded on first use, so that the window and the commands start without it."""
    if name not in __all__:
        raise AttributeError(f"module 'railgui' has no attribute {name!r}")
    return getattr(import_module("railgui.api"), name)
