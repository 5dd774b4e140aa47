"""Where things come round again in a timetable that repeats, which is drawn as one day that wraps."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.days import Cycle
from railgui.ui.graph.frame import Floats

Thing = TypeVar("Thing")

EVERY_DAY = -1  # as a set of days, in any cycle
# The day and half of each of its neighbours, so that any hour can be brought to the middle of the view.
USUAL_REACH = (-DAY // 2, DAY + DAY // 2)


@dataclass(frozen=True)
class Laps:
    cycle: Cycle
    day: int | None = None  # of the cycle, between the two midnights; None lays all days over each other
    reach: tuple[float, float] = USUAL_REACH  # the times for which there is anything to draw

    def shifts(self, start: float, end: float, days: int = EVERY_DAY) -> list[int]:
        """What to add to the times of something that happens on `days`, for each place where it is drawn."""
        if not self.cycle.repeats:
            return [0]
        shifts = self.cycle.shifts(int(self.reach[0] - end), int(self.reach[1] - start))
        return [s for s in shifts if self.day is None or self.cycle.includes(days, self.day + s // DAY)]

    def boxes(self, placed: Sequence[tuple[Thing, Sequence[float], int]]) -> tuple[list[Thing], Floats]:
        """Things with their corners as (time, offset, time, offset) and their days, wherever each is drawn."""
        things, corners = [], []
        for thing, (start, first, end, second), days in placed:
            for shift in self.shifts(min(start, end), max(start, end), days):
                things.append(thing)
                corners.append((start + shift, first, end + shift, second))
        return things, np.array(corners, float).reshape(-1, 4)
