"""What a timetabling solve gives back."""

from dataclasses import dataclass

from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.timetable import Timetable


@dataclass(frozen=True)
class Remedy:
    text: str
    project: Project  # the input with this change made
    frees_train: bool = False  # it lets go of the train's pins, and of a call that a repair was keeping


@dataclass(frozen=True)
class Obstacle:
    """Why a train has no path, and the smallest changes that give it one."""

    train: str
    reason: str
    remedies: tuple[Remedy, ...] = ()


@dataclass(frozen=True, kw_only=True)
class TimetableResult:
    """Figures are in weighted minutes."""

    status: Status
    timetable: Timetable | None = None  # every train, and no broken rule
    objective: float | None = None
    bound: float | None = None  # no timetable has a smaller objective
    free_objective: float = 0.0
    seconds: float = 0.0
    partial: Timetable | None = None  # without a timetable: the most trains that fit together
    obstacles: tuple[Obstacle, ...] = ()

    @property
    def lost_minutes(self) -> float | None:
        return None if self.objective is None else self.objective - self.free_objective

    @property
    def lost_minutes_bound(self) -> float | None:
        return None if self.bound is None else self.bound - self.free_objective

    @property
    def gap(self) -> float | None:
        """The share of the lost minutes that a better timetable might still save."""
        if self.lost_minutes is None or self.lost_minutes_bound is None:
            return None
        return max(0.0, 1 - self.lost_minutes_bound / self.lost_minutes) if self.lost_minutes > 1e-9 else 0.0
