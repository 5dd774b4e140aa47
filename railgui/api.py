"""The public Python interface, reached as `railgui.solve` and so on. Everything else may change."""

import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Literal, get_args

from railgui import rules
from railgui.domain.faults import InputError as InputError
from railgui.domain.project import Project
from railgui.domain.results import Status as Status
from railgui.domain.timetable import Call as Call
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.files import storage
from railgui.rules import Violation
from railgui.solvers.control import Control, Method

if TYPE_CHECKING:
    from railgui.solvers.locomotives import LocomotiveResult
    from railgui.solvers.metro import MetroResult
    from railgui.solvers.recovery import Recovery
    from railgui.solvers.robust import RobustResult, Simulation
    from railgui.solvers.timetable import RepairResult, TimetableResult


def load(path: str | Path) -> Project:
    """Read a workbook or a project file."""
    return storage.load(path)


def save(project: Project, path: str | Path) -> None:
    """Write a workbook (.xlsx) or a project file (.railgui)."""
    storage.save(project, path)


def check(project: Project, timetable: Timetable | None = None) -> list[Violation]:
    """The rules that a timetable, by default the project's own, breaks."""
    require_valid(project)
    return rules.check(project, timetable)


def dated_day(project: Project, date: datetime.date) -> Project:
    """One date of a timetable that repeats, as an ordinary project."""
    from railgui.domain import dated_day

    return dated_day.dated_day(project, date)


def solve(
    project: Project,
    *,
    time_limit: float = 10,
    method: Method = "auto",
    seed: int = 0,
    rounds: int | None = None,
) -> "TimetableResult":
    """A timetable with prayer stops."""
    from railgui.solvers import timetable

    if method not in get_args(Method):
        raise ValueError(f"method must be one of {get_args(Method)}")
    return timetable.solve(project, Control(time_limit), method=method, seed=seed, rounds=rounds)


def repair(
    project: Project, *, never_earlier: bool = False, time_limit: float = 10, seed: int = 0
) -> "RepairResult":
    """The project's timetable without conflicts, and changed as little as can be."""
    from railgui.solvers import timetable

    return timetable.repair(project, Control(time_limit), seed=seed, never_earlier=never_earlier)


def plan_robust(
    project: Project, *, delay_weight: float | None = None, time_limit: float = 30, seed: int = 0
) -> "RobustResult":
    """A timetable that withstands the project's delay scenarios."""
    from railgui.solvers import robust

    return robust.plan_robust(project, Control(time_limit), weight=delay_weight, seed=seed)


def simulate(project: Project) -> "Simulation":
    """The project's timetable under its delay scenarios."""
    from railgui.solvers import robust

    return robust.simulate(project)


def plan_locomotives(
    project: Project, *, time_limit: float = 10, seed: int = 0, keep_times: bool = False
) -> "LocomotiveResult":
    """Train times, locomotive duties and light moves together."""
    from railgui.solvers import locomotives

    return locomotives.plan_locomotives(project, Control(time_limit), seed=seed, keep_times=keep_times)


def recover(
    project: Project,
    *,
    strategy: Literal["none", "connections", "speed", "both"] = "both",
    reorder: bool = False,
    time_limit: float = 10,
) -> "Recovery":
    """The forecast and the cheapest orders after the project's disturbances."""
    from railgui.solvers import recovery

    return recovery.recover(project, Control(time_limit), strategy=strategy, reorder=reorder)


def plan_metro(project: Project) -> "MetroResult":
    """The buffers of the project's metro line."""
    from railgui.solvers import metro

    return metro.plan_metro(project)
