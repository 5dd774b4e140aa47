"""Building a large timetable anew, its weightiest trains first.

Among many light trains a heavy one cannot change its crossings: whatever it gains, they lose until they adapt.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.cooling import Cooling

_LEAST_TRAINS = 60  # fewer do as well by cooling many times
_LEAST_ROUNDS_A_TRAIN = 100
_FILLING = 0.6  # of a rebuild; all trains are on by then
_WAVES = 8
_HOT_ALONE, _HOT_TOGETHER, _COLD = 1.3, 0.7, 0.25


class Rebuild:
    """The trains that weigh more than the median one cool alone. The others then join them in waves."""

    def __init__(self, boards: Sequence[Board], free: Any) -> None:
        self._boards, trains = boards, boards[0].arrays.trains
        numbers = free[trains["works"][free] == 0]
        weights, legs = trains["weight"][numbers], (trains["last"] - trains["first"])[numbers]
        light = weights <= (np.median(weights) if len(numbers) else 0)
        self._count = len(numbers)
        self._light = numbers[light][np.lexsort((-legs[light], -weights[light]))]
        self._heavy_share = float(legs[~light].sum() / max(legs.sum(), 1))

    def pays(self, rounds: float) -> bool:
        """In a run of so many rounds."""
        enough = _LEAST_TRAINS <= self._count <= rounds / _LEAST_ROUNDS_A_TRAIN
        return enough and self._heavy_share > 0 and self._boards[0].mostly_single()

    def steps(self, begins: float, ends: float, *, team: bool) -> Iterator[tuple[Cooling, float]]:
        """Each cooling, and until when the boards are to follow it before the next step."""
        filled = begins + _FILLING * (ends - begins)
        joining = begins + self._heavy_share * (filled - begins)
        self._boards[0].lift(self._light)
        self._set_free(self._light, False)
        try:
            self._share(team)
            yield Cooling(begins, joining, _HOT_ALONE, _COLD), joining
            together = Cooling(joining, ends, _HOT_TOGETHER, _COLD)
            waves = np.array_split(self._light, _WAVES)
            for wave, until in zip(waves, np.linspace(joining, filled, _WAVES + 1)[1:], strict=True):
                self._set_free(wave, True)
                self._boards[0].fit(wave)  # the rounds go on trying a train that finds no path now
                self._share(team)
                yield together, until
            self._share(team)
            yield together, ends
        finally:
            self._set_free(self._light, True)

    def _share(self, team: bool) -> None:
        """A team tells its members of trains that move, but not of those that find their first path."""
        leader, arrays = self._boards[0], self._boards[0].arrays
        whole = arrays.calls["placed"][arrays.trains["first"][arrays.trains["free"] == 1]].all()
        leader.lead(self._boards[1:], team=team and bool(whole))

    def _set_free(self, numbers: Any, free: bool) -> None:
        for board in self._boards:
            board.arrays.trains["free"][numbers] = free
