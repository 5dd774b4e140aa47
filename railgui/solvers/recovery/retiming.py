"""The cheapest speeds and connections for a given order of trains, exact to the second.

The square in the speed cost is replaced by chords, short beside the last answer and longer away
from it, until the answer has one-second chords on both sides. Each programme is a network
problem, so HiGHS returns whole seconds. Arcs and minor stations join it only when they matter.
"""

from collections.abc import Callable

import highspy
import numpy as np

from railgui.domain.clock import MINUTE
from railgui.solvers.control import Control, OutOfTimeError
from railgui.solvers.highs import add_sparse_rows, checked, silent_highs, stop_with, verdict
from railgui.solvers.recovery.folding import Folding, Prices, Running
from railgui.solvers.recovery.layout import NO_ARCS
from railgui.solvers.recovery.situation import Situation
from railgui.solvers.rulebook.arcs import NEVER, Flags, Floats, Integers

CHORD_ENDS = np.array([-NEVER, -150, -50, -16, -5, -1, 0, 1, 5, 16, 50, 150, NEVER])
NEARLY_TIGHT = 2 * MINUTE
TIE_BREAK = 1e-5  # of the smallest cost: prefer early times, and no control that saves nothing


class Retimer:
    def __init__(self, situation: Situation, control: Control, fold: bool = True) -> None:
        self._situation, self._control = situation, control
        self._prices: dict[tuple[int, int], Prices] = {}
        layout, past = situation.layout, situation.past
        counted = (situation.weight[:-1] > 0).reshape(-1, 2).any(axis=1)
        under_way = (past[:-1] & ~past[1:]).reshape(-1, 2).any(axis=1)
        self._kept = layout.main | counted | under_way | self._waits(layout.planned) | (not fold)
        transfer = situation.transfers[:, 2]
        per_second = np.array([row.miss_cost for row in situation.connections]) / np.maximum(transfer, 1)
        self._cut_price = np.where((situation.boldest.cut > 0) & (transfer > 0), per_second, np.inf)
        prices = np.concatenate((situation.weight, situation.speed_cost, per_second))
        self._unit = max(prices[prices > 0].min(initial=1), prices.max() * 1e-7)
        self._highs = silent_highs()
        checked(self._highs.setOptionValue("solver", "simplex"))
        checked(self._highs.setOptionValue("presolve", "off"))
        stop_with(self._highs, control)
        self.calls_in_model = 0

    def solve(
        self,
        arcs: Integers,
        dropped: Flags,
        near: Integers,
        running: Running,
        resolve: Callable[[Integers], Integers] | None = None,
    ) -> tuple[Integers, Integers] | None:
        """The best times that keep the arcs, and all arcs with those that `resolve` added for their conflicts.

        Connections that are not `dropped` cost in proportion to the cut. `near` is a first guess.
        """
        situation = self._situation
        waited = ~dropped & (situation.idle.cut == 0)
        fixed = np.vstack((situation.transfers[waited], situation.required))
        pool, troubled = np.vstack((fixed, arcs)), self._troubled(running)
        cut_price = self._cut_price[waited]
        times, kept, active = near, self._kept | self._waits(near), np.zeros(len(pool), np.bool_)
        last_value, grown, basis = np.inf, True, None
        while True:
            if grown:
                tail, head, lag = pool.T
                slack = times[head] - times[tail] - lag
                active |= (slack < 0) | (slack <= NEARLY_TIGHT) & (
                    times[tail] > situation.layout.planned[tail]
                )
                active |= (slack == 0) & (times[head] > situation.earliest[head])
                folding, last_value, basis = self._fold(running, kept, troubled, pool[active]), np.inf, None
            centre = folding.fold(situation.controls_in(times, running.supplements).gain)
            ends = np.clip(centre[:, None] + CHORD_ENDS, 0, folding.most_gain[:, None])
            solved = self._programme(
                folding, running, ends, pool[active], cut_price[active[: len(cut_price)]], basis
            )
            if solved is None:
                return None
            kept_times, gains, value = solved
            times, basis = folding.unfold(kept_times, gains), self._highs.getBasis()
            too_early = (times < situation.earliest)[:-1].reshape(-1, 2).any(axis=1)
            kept = kept | too_early
            grown = bool(
                too_early.any() or (times[pool[:, 0]] + pool[:, 2] > times[pool[:, 1]])[~active].any()
            )
            if not grown and len(more := NO_ARCS if resolve is None else resolve(times)):
                pool, active, grown = (
                    np.vstack((pool, more)),
                    np.append(active, np.ones(len(more), np.bool_)),
                    True,
                )
            if not grown and (np.array_equal(gains, centre) or value > last_value - TIE_BREAK / 2):
                return times, pool[len(fixed) :]
            last_value = value

    def _waits(self, times: Integers) -> Flags:
        return np.diff(times)[::2] > self._situation.normal[:-1:2]

    def _troubled(self, running: Running) -> Flags:
        """By train: it cannot keep to its earliest times even when it is alone."""
        situation, taken = self._situation, np.diff(self._situation.earliest, append=0)
        wrong = (taken < situation.normal + running.supplements) | (
            taken > situation.longest
        ) & ~situation.past
        wrong = (
            (wrong | running.passes & (taken > 0)) & (situation.normal >= 0) & ~np.roll(situation.past, -1)
        )
        return np.bincount(situation.layout.owner, wrong) > 0

    def _fold(self, running: Running, kept: Flags, troubled: Flags, arcs: Integers) -> Folding:
        """Trains that are on time, and that no active arc touches, are left out altogether."""
        owner, touched = self._situation.layout.owner, arcs[:, :2].ravel()
        involved, kept = troubled.copy(), np.append(kept, False)
        involved[owner[touched]] = kept[touched // 2] = True
        kept = kept[:-1] & involved[owner[:-1:2]]
        self.calls_in_model = int(kept.sum())
        return Folding(self._situation, running, kept, self._prices)

    def _programme(
        self,
        folding: Folding,
        running: Running,
        ends: Integers,
        arcs: Integers,
        cut_price: Floats,
        basis: object,
    ) -> tuple[Integers, Integers, float] | None:
        """Columns: each kept event's delay, each chord, each cut. Rows: stretches, arcs, dwells."""
        situation, planned = self._situation, self._situation.layout.planned
        events = np.append(folding.events, situation.layout.zero)
        arrivals = folding.events[::2][~situation.past[folding.events[1::2]]]
        tail = np.concatenate((folding.start, arcs[:, 0], arrivals))
        head = np.concatenate((folding.end, arcs[:, 1], arrivals + 1))
        planned_gap = planned[head] - planned[tail]
        least = np.concatenate((folding.normal, arcs[:, 2], situation.normal[arrivals])) - planned_gap
        stretches, passes = len(folding.start), np.where(running.passes[arrivals], 0, NEVER)
        longest = np.concatenate((folding.longest, np.full(len(arcs), NEVER), passes))
        most = np.where(longest < NEVER, longest - planned_gap, np.inf)

        lengths, chords = np.diff(ends), ends.shape[1] - 1
        slopes = np.diff(folding.price(ends)) / np.maximum(lengths, 1)
        cuttable = np.flatnonzero(np.isfinite(cut_price))
        slack_rows = np.concatenate((np.repeat(np.arange(stretches), chords), stretches + cuttable))
        delay = (situation.earliest - planned)[events]
        fixed = np.append(situation.past[folding.events], True)
        control_costs = np.concatenate((slopes.ravel(), cut_price[cuttable])) / self._unit
        control_costs += TIE_BREAK * np.where(control_costs > 0, 0, len(events))
        rows = np.concatenate((np.arange(len(tail)), np.arange(len(tail)), slack_rows))
        columns = np.concatenate(
            (
                np.searchsorted(events, tail),
                np.searchsorted(events, head),
                len(events) + np.arange(len(slack_rows)),
            )
        )
        values = np.concatenate((np.full(len(tail), -1.0), np.ones(len(tail) + len(slack_rows))))
        highs, count = self._highs, len(events) + len(slack_rows)
        low = np.concatenate((delay, np.zeros(len(slack_rows))))
        high = np.concatenate(
            (np.where(fixed, delay, np.inf), lengths.ravel(), np.full(len(cuttable), np.inf))
        )
        costs = np.concatenate((situation.weight[events] / self._unit + TIE_BREAK, control_costs))
        checked(highs.clearModel())
        checked(highs.addVars(count, low, high))
        checked(highs.changeColsCost(count, np.arange(count, dtype=np.int32), costs))
        add_sparse_rows(highs, rows, columns, values, least, most)
        if basis is not None:
            checked(highs.setBasis(basis))
        if (solution := self._run()) is None:
            return None
        found = np.rint(solution).astype(np.int64)
        gains = found[len(events) :][: stretches * chords].reshape(stretches, chords).sum(axis=1)
        return planned[folding.events] + found[: len(events) - 1], gains, float(costs @ found)

    def _run(self) -> Floats | None:
        highs, verdicts = self._highs, highspy.HighsModelStatus
        for _ in range(2):  # from a basis given to it, HiGHS now and then ends without a verdict
            if self._control.over:
                break
            highs.run()
            if (status := verdict(highs)) == verdicts.kOptimal:
                return np.array(highs.getSolution().col_value)
            if status in (verdicts.kInfeasible, verdicts.kUnboundedOrInfeasible):
                return None
            checked(highs.clearSolver())
        raise OutOfTimeError
