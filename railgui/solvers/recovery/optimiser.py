"""One optimisation: the order by search, speeds and connections by linear programme, in turn."""

from contextlib import suppress
from dataclasses import replace
from itertools import count

import numpy as np

from railgui.domain.text import tr
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.recovery import proving
from railgui.solvers.recovery.controls import retimed
from railgui.solvers.recovery.costs import cost_of, miss_costs
from railgui.solvers.recovery.layout import NO_ARCS
from railgui.solvers.recovery.reordering import reorder
from railgui.solvers.recovery.retiming import Retimer
from railgui.solvers.recovery.search import TOLERANCE
from railgui.solvers.recovery.situation import Controls, Schedule, Situation

PATIENCE = 4  # turns of search without a gain, times the number of the round


class Optimiser:
    """`best` is always a forecast without conflicts, so the work can end at any moment."""

    def __init__(self, situation: Situation, start: Schedule, control: Control, fold: bool = True) -> None:
        self.situation, self._control, self._retimer = situation, control, Retimer(situation, control, fold)
        self.best, self.cost = start, cost_of(situation, start.times).total
        self.bound, self.proved = 0.0, False

    def run(self, seed: int, rounds: int | None = None) -> None:
        """`rounds` limits the turns of search in place of the clock, for answers that repeat."""
        if self.situation.has_controls:
            with suppress(OutOfTimeError):
                self._in_turn(seed, rounds)
        else:
            found = reorder(self.situation, self.situation.idle, self.best, self._control, seed, rounds)
            self.offer(found.schedule)
            self.bound, self.proved = (
                found.bound + self._fixed_cost(),
                found.proved and found.schedule is not None,
            )
        self.proved = self.proved or self.bound >= self.cost - 2 * TOLERANCE

    def offer(self, schedule: Schedule | None) -> float:
        if (
            schedule is not None
            and (cost := cost_of(self.situation, schedule.times).total) < self.cost - TOLERANCE
        ):
            self.best, self.cost = schedule, cost
            self._control.report(tr("Looking for better orders"), cost)
        return self.cost

    def retime(self, schedule: Schedule) -> None:
        with suppress(OutOfTimeError):
            for better in (
                retimed(self.situation, schedule, self._retimer) if self.situation.has_controls else ()
            ):
                self.offer(better)

    def _in_turn(self, seed: int, rounds: int | None) -> None:
        situation, control, start = self.situation, self._control, self.best
        for turn in count() if rounds is None else range(rounds):
            # On a slow machine the first forecast can take all the time, and alone it is no advice.
            if self.proved or control.cancelled or (control.over and (turn or not len(situation.order))):
                return
            before = self.cost
            controls = (situation.boldest, self._present_controls(), situation.idle)[min(turn, 1 + turn % 2)]
            share = control.part(control.remaining / 2)
            found = reorder(
                situation, controls, self.best, share, seed + turn, PATIENCE * (turn + 1), not turn
            )
            if not turn:
                self.bound = found.bound + self._fixed_cost()
            if found.schedule is not None:
                self.offer(found.schedule)
                self.retime(found.schedule)
            if not turn and self.best is start:
                self.retime(start)
            for bound in (
                proving.bounds(situation, self._retimer, self.best.times, self.offer) if turn == 1 else ()
            ):
                self.bound, self.proved = max(self.bound, min(bound, self.cost)), bound == np.inf
            # With the order kept there is little left to choose once a turn has brought nothing.
            if turn > 1 and len(situation.order) and self.cost == before:
                return

    def _present_controls(self) -> Controls:
        gain, cut = self.situation.controls_in(self.best.times)
        return Controls(
            np.minimum(gain, self.situation.boldest.gain), np.maximum(cut, self.situation.idle.cut)
        )

    def _fixed_cost(self) -> float:
        """What the controls of the past have cost."""
        situation = self.situation
        gain, cut = situation.controls_in(self.best.times)
        speed = situation.speed_cost @ (gain * np.roll(situation.past, -1)) ** 2
        return float(speed + miss_costs(situation, cut * situation.past[situation.transfers[:, 1]]).sum())


def without_order(situation: Situation, schedule: Schedule) -> tuple[Situation, Schedule]:
    """The same forecast as a start for re-ordering: the order that was a rule becomes a choice."""
    return replace(situation, order=NO_ARCS), Schedule(
        schedule.times, np.vstack((situation.order, schedule.arcs))
    )
