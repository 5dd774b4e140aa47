"""The time limit, the stop request and the progress reports of one solve."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal

from railgui.domain.results import Progress
from railgui.domain.timetable import Timetable

Method = Literal["auto", "search", "exact"]
HIGHS_THREAD = "HiGHS"  # the name of a thread that may outlast its solve


class OutOfTimeError(Exception):
    """The time limit or a stop came in the middle of work that has no partial result."""


@dataclass(frozen=True)
class Control:
    """The clock starts when this is made, so the limit covers building the model too."""

    time_limit: float = 10.0
    on_progress: Callable[[Progress], None] | None = None
    stop: threading.Event = field(default_factory=threading.Event)
    started: float = field(default_factory=time.monotonic)
    excused: float = 0.0  # seconds that were added to the limit

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.started

    @property
    def remaining(self) -> float:
        return max(0.0, self.time_limit - self.elapsed)

    @property
    def cancelled(self) -> bool:
        return self.stop.is_set()

    @property
    def over(self) -> bool:
        return self.cancelled or self.remaining <= 0

    def part(self, seconds: float) -> "Control":
        """A silent control for an inner solve, which ends with this one at the latest."""
        return replace(
            self,
            time_limit=min(seconds, self.remaining),
            on_progress=None,
            started=time.monotonic(),
            excused=0.0,
        )

    def afresh(self) -> "Control":
        """The whole limit again from now, after a wait that was not the solve's doing."""
        elapsed = self.elapsed
        return replace(self, time_limit=self.time_limit - self.excused + elapsed, excused=elapsed)

    def report(
        self,
        message: str,
        objective: float | None = None,
        bound: float | None = None,
        timetable: Timetable | None = None,
    ) -> None:
        if self.on_progress is not None:
            self.on_progress(Progress(message, self.elapsed, objective, bound, timetable))
