"""When the boards negotiate, and what they tell each other. Shares are of the whole run."""

import math
import random
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from railgui.solvers.timetable.negotiation.bouts import Negotiator
from railgui.solvers.timetable.negotiation.grid import fits_on_grid
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.focus import losses

_LEAST_LOSS = 2.8  # temperature units a train; on a quieter line cooling does as well or better
_LEAST_ROUNDS_A_TRAIN = 400
_MOST_TRAINS = 150  # each pair has a price
_PATIENCE = 0.3  # by then there must be an agreement
_ENDS = 0.9


class Negotiation:
    def __init__(self, boards: Sequence[Board], free: Any, unit: float, draw: random.Random) -> None:
        self._boards, self._free, self._unit, self._draw = boards, free, unit, draw
        self._negotiators: dict[Board, Negotiator] = {}
        self.completed = False

    def pays(self, rounds: float) -> bool:
        """In a run of so many rounds, from the first board's timetable: a whole one, mostly on single track."""
        board, count = self._boards[0], len(self._boards[0].courses)
        return (
            count <= _MOST_TRAINS
            and rounds >= _LEAST_ROUNDS_A_TRAIN * len(self._free)
            and self._is_crowded(losses(board.arrays, self._free).sum())
            and fits_on_grid(board)
        )

    def stages(self, share: Callable[[], float]) -> Iterator[None]:
        """After each, all boards go on from the best of their agreements, with prices of their own."""
        self._boards[0].lead(self._boards[1:], team=False)
        for board in self._boards:
            self._negotiators[board] = Negotiator(board, self._free, self._unit, self._draw.getrandbits(64))
        while share() < _ENDS:
            yield
            best = min((each.agreement for each in self._negotiators.values()), key=lambda each: each.loss)
            if not self._is_crowded(best.loss) or (best.loss == math.inf and share() > _PATIENCE):
                return
            for each in self._negotiators.values():
                each.agreement = best
        self.completed = True

    def advance(self, board: Board, share: float) -> int:
        """Returns how many rounds it counts for."""
        return self._negotiators[board].step(max(0.0, 1 - share / _ENDS))

    def _is_crowded(self, loss: float) -> bool:
        return loss >= _LEAST_LOSS * self._unit * len(self._free)
