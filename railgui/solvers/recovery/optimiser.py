"""One optimisation: the order by search, speeds and connections by linear programme, in turn."""

import heapq
from contextlib import suppress
from dataclasses import replace
from itertools import count

import numpy as np

from railgui.domain.text import tr
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.recovery.costs import cost_of, miss_costs
from railgui.solvers.recovery.flaws import NEVER
from railgui.solvers.recovery.layout import Flags
from railgui.solvers.recovery.reordering import reorder
from railgui.solvers.recovery.retiming import Retimer
from railgui.solvers.recovery.search import TOLERANCE, FlawFinder, Search
from railgui.solvers.recovery.situation import NO_ARCS, Controls, Schedule, Situation
from railgui.solvers.rulebook.arcs import Integers

PROVABLE_FLAWS = 14  # with more at the root, a programme at every node will not end in time


class Optimiser:
    """`best` is always a forecast without flaws, so the work can end at any moment."""

    def __init__(self, situation: Situation, start: Schedule, control: Control, fold: bool = True) -> None:
        self.situation, self._control = situation, control
        self._finder, self._retimer = FlawFinder(situation), Retimer(situation, control, fold)
        self.best, self.cost = start, cost_of(situation, start.times).total
        self.bound, self.proved = 0.0, False

    def run(self, seed: int, rounds: int | None = None) -> None:
        """`rounds` limits the turns of search in place of the clock, for answers that repeat."""
        situation, control = self.situation, self._control
        if not situation.has_controls:
            found = reorder(situation, situation.idle, self.best, control, seed, rounds)
            self.offer(found.schedule)
            fixed = self._fixed_cost()
            self.bound, self.proved = found.bound + fixed, found.proved and found.schedule is not None
            return
        with suppress(OutOfTimeError):
            self.retime(self.best)
            for turn in count() if rounds is None else range(rounds):
                before = self.cost
                controls = (situation.boldest, self._present_controls(), situation.idle)[
                    min(turn, 1 + turn % 2)
                ]
                share = control.remaining / 2
                found = reorder(
                    situation, controls, self.best, control.part(share), seed + turn, 4 + 4 * turn
                )
                if not turn:
                    self.bound = found.bound + self._fixed_cost()
                if found.schedule is not None:
                    self.offer(found.schedule)
                    self.retime(found.schedule)
                if turn == 1:
                    self._prove()
                # With the order kept there is little left to choose once a turn has brought nothing.
                if self.proved or control.over or (turn > 1 and len(situation.order) and self.cost == before):
                    break
        self.proved = self.proved or self.bound >= self.cost - 2 * TOLERANCE

    def touch_up(self, seed: int) -> None:
        """A quick pass for a horizon that has moved on a little."""
        self.retime(self.best)
        found = reorder(self.situation, self._present_controls(), self.best, self._control, seed, patience=1)
        before = self.cost
        self.offer(found.schedule)
        if self.cost < before:
            self.retime(self.best)

    def offer(self, schedule: Schedule | None) -> None:
        if (
            schedule is not None
            and (cost := cost_of(self.situation, schedule.times).total) < self.cost - TOLERANCE
        ):
            self.best, self.cost = schedule, cost
            self._control.report(tr("Looking for better orders"), cost)

    def retime(self, schedule: Schedule) -> None:
        """The best controls for this schedule's order. Connections are given up one at a time while it pays."""
        situation, known = self.situation, schedule.times
        order = situation.order if len(situation.order) else situation.order_in(known)

        def mend_as_known(times: Integers) -> Integers:
            chosen = [
                mends[(known[mends[..., 0]] + mends[..., 2] <= known[mends[..., 1]]).all(axis=1).argmax()]
                for mends in self._finder.mends_of(times)
            ]
            return _real(np.vstack([NO_ARCS, *chosen]))

        def attempt(dropped: Flags, arcs: Integers, near: Integers) -> tuple[float, Integers, Integers]:
            if (solved := self._retimer.solve(arcs, dropped, near, mend_as_known)) is None:
                return np.inf, near, arcs
            self.offer(Schedule(solved[0], solved[1][len(situation.order) :]))
            return cost_of(situation, solved[0]).total, *solved

        optional = situation.boldest.cut > situation.idle.cut
        dropped = optional & (situation.controls_in(known).cut > situation.transfers[:, 2])
        cost, times, arcs = attempt(dropped, np.vstack((order, _real(schedule.arcs))), known)
        for _ in range(2):
            before = cost
            for connection in np.flatnonzero(optional):
                tail, head, lag = situation.transfers[connection]
                if dropped[connection] or (
                    times[head] > situation.earliest[head] and times[tail] + lag >= times[head]
                ):
                    trial = dropped.copy()
                    trial[connection] ^= True
                    if (tried := attempt(trial, arcs, times))[0] < cost - TOLERANCE:
                        dropped, (cost, times, arcs) = trial, tried
            if cost == before:
                break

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

    def _prove(self) -> None:
        """Best-first branch and bound with a programme at each node, over flaws and connections.

        A connection is first ignored. If the times then break it, one branch pays in proportion
        to the cut and the other pays the whole cost, which is how the cost's corner is passed.
        """
        situation = self.situation
        relaxed = Search(situation, situation.boldest)
        optional = situation.boldest.cut > situation.idle.cut
        whole = miss_costs(situation, situation.transfers[:, 2] + 1)
        serial = count()
        # bound, serial number, arcs, connections still ignored, connections given up, a guess at the times
        nodes = [(self.bound, 0, NO_ARCS, optional, np.zeros_like(optional), self.best.times)]
        while nodes and nodes[0][0] < self.cost - TOLERANCE:
            self.bound = max(self.bound, nodes[0][0])
            _, number, arcs, ignored, dropped, near = heapq.heappop(nodes)
            if relaxed.least_cost(arcs, self.cost) == np.inf:
                continue
            if (
                solved := self._retimer.solve(np.vstack((situation.order, arcs)), ignored | dropped, near)
            ) is None:
                continue
            times = solved[0]
            cut, cost = situation.controls_in(times).cut, cost_of(situation, times)
            paid = np.where(
                optional, whole * cut / np.maximum(situation.transfers[:, 2], 1), miss_costs(situation, cut)
            )
            bound = cost.delay + cost.speed + paid[~ignored & ~dropped].sum() + whole[dropped].sum()
            broken, flaws = ignored * miss_costs(situation, cut), self._finder.mends_of(times)
            if not flaws:
                self.offer(Schedule(times, arcs))
            if not number and len(flaws) + np.count_nonzero(broken) > PROVABLE_FLAWS:
                self.bound = max(self.bound, min(bound, self.cost))
                return
            if broken.any():
                this = np.arange(len(broken)) == broken.argmax()
                children = [(arcs, ignored & ~this, dropped), (arcs, ignored & ~this, dropped | this)]
            else:
                children = [
                    (np.vstack((arcs, _real(mend))), ignored, dropped) for mend in (flaws[0] if flaws else ())
                ]
            for child in children:
                heapq.heappush(nodes, (bound, -1 - next(serial), *child, times))
        self.bound, self.proved = self.cost, True


def without_order(situation: Situation, schedule: Schedule) -> tuple[Situation, Schedule]:
    """The same forecast as a start for re-ordering: the order that was a rule becomes a choice."""
    return replace(situation, order=NO_ARCS), Schedule(
        schedule.times, np.vstack((situation.order, schedule.arcs))
    )


def _real(arcs: Integers) -> Integers:
    return arcs[(arcs[:, 0] != arcs[:, 1]) & (arcs[:, 2] > -NEVER)]
