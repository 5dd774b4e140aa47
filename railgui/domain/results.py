"""What solvers report, in forms that views and files can show without knowing the solver."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from railgui.domain.clock import MINUTE, format_minutes
from railgui.domain.timetable import Timetable


class Status(StrEnum):
    OPTIMAL = "optimal"  # only when proved
    FEASIBLE = "feasible"
    INFEASIBLE = "infeasible"  # only when proved
    NO_SOLUTION = "no_solution"
    CANCELLED = "cancelled"  # stopped by the user; the best so far is kept


@dataclass(frozen=True)
class Progress:
    message: str
    seconds: float
    objective: float | None = None
    bound: float | None = None
    timetable: Timetable | None = None  # a better timetable, already checked


class Clock(int):
    """A cell of a report that is a time of day, in seconds."""


class ForecastClock(Clock):
    """The window shows it in whole minutes; files keep the seconds."""


class Minutes(float):
    """A cell of a report that is a duration: read as min:s, and a number of minutes in files."""

    @classmethod
    def of(cls, seconds: float) -> "Minutes":
        return cls(round(seconds / MINUTE, 2))

    @property
    def shown(self) -> str:
        return format_minutes(self * MINUTE)


class Reworded(str):
    """A name that workbooks keep, since other programs look for it, and that people read in plainer words."""

    shown: str

    @classmethod
    def of(cls, written: str, shown: str) -> "Reworded":
        name = cls(written)
        name.shown = shown
        return name


Cell = str | int | float | bool | None


@dataclass(frozen=True)
class Report:
    """A table of results, for a panel, a sheet or a printed page."""

    sheet: str  # untranslated, at most 31 characters, and not the name of an input sheet
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    optional: Sequence[int] = ()  # columns that a table on screen gives up, in turn, when short of width
