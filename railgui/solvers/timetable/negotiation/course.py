"""When the boards negotiate, and what they tell each other. Shares are of the whole run."""

import math
import random
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from railgui.solvers.timetable.negotiation.bouts import Negotiator
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.focus import losses

_MANY_TRAINS = 60
_LEAST_LOSS = 2.8  # temperature units a train; with few trains that lose less, cooling does as well or better
_MOST_TRAINS_IN_BOUTS = 150
_LEAST_ROUNDS_A_TRAIN, _LEAST_ROUNDS_AMONG_MANY = 400, 100
_SHORT_OPENING = 0.05  # to have a good timetable soon, and to see whether the trains agree at all
_PATIENCE = 0.3  # by then there must be an agreement
_OPENED_FOR_BOUTS, _OPENED = 0.3, 0.6
_ENDS = 0.9


class Negotiation:
    """Short bouts follow the openings only on a crowded line. On a network one loses here what it gains there."""

    def __init__(self, boards: Sequence[Board], free: Any, unit: float, draw: random.Random) -> None:
        self._boards, self._free, self._unit, self._draw = boards, free, unit, draw
        self._many = len(free) >= _MANY_TRAINS
        self._bouts_follow = len(free) <= _MOST_TRAINS_IN_BOUTS and self._is_crowded(
            losses(boards[0].arrays, free).sum()
        )
        self._negotiators: dict[Board, Negotiator] = {}
        self.completed = False

    def pays(self, rounds: float) -> bool:
        """In a run of so many rounds, from the first board's timetable: a whole one, mostly on single track."""
        least = len(self._free) * (_LEAST_ROUNDS_AMONG_MANY if self._many else _LEAST_ROUNDS_A_TRAIN)
        return (self._many or self._bouts_follow) and rounds >= least

    def stages(self, share: Callable[[], float]) -> Iterator[None]:
        """After each, all boards go on from the best of their agreements, with prices of their own."""
        self._boards[0].lead(self._boards[1:], team=False)
        openings = share() + _SHORT_OPENING, _OPENED_FOR_BOUTS if self._bouts_follow else _OPENED
        for board in self._boards:
            seed = self._draw.getrandbits(64)
            self._negotiators[board] = Negotiator(board, self._free, self._unit, seed, openings, _ENDS)
        negotiators, opened = self._negotiators.values(), 0
        while share() < _ENDS and (self._bouts_follow or opened < len(openings)):
            yield
            best = min((each.agreement for each in negotiators), key=lambda each: each.loss)
            opened = min(each.opened for each in negotiators)
            stuck = best.loss == math.inf and (opened or share() > _PATIENCE)
            if stuck or not (self._many or self._is_crowded(best.loss)):
                return
            for each in negotiators:
                each.agreement = best
        self.completed = True

    def advance(self, board: Board, share: float) -> int:
        """Returns how many rounds it counts for."""
        return self._negotiators[board].step(share)

    def _is_crowded(self, loss: float) -> bool:
        return loss >= _LEAST_LOSS * self._unit * len(self._free)
