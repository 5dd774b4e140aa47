"""The search for good orders: starts from padded timetables, then rounds of annealing, each finished by the programme."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np

from railgui.solvers import timetable
from railgui.solvers.control import Control
from railgui.solvers.robust.order_search import MOVES_PER_ROUND, OrderSearch
from railgui.solvers.robust.padding import padded
from railgui.solvers.robust.playout import playout
from railgui.solvers.robust.pool import Plan, Pool
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.robust.sources import SEARCHING, fresh_scenarios

_WORKERS = 2
# (share of the mean delay, margin in standard deviations)
_PADDINGS = ((1.0, 2.5), (1.0, 1.0), (1.0, 0.0), (0.5, 0.5))
_PADDING_SHARE = 0.25  # of the time
_GENERATIONS = 4
_PRICINGS_PER_STEP = 6  # setting up and judging a start or a generation takes about this many `offer`s
_HEATS = (0.35, 0.15)  # taken in turn
_LANES = 62  # with the two plans, a whole number of vector registers
_MOST_LANES = 126
_AMPLE_MOVES_PER_PAIR = 75  # of leg and train; a small railway needs no more, however long the time limit


@dataclass(frozen=True)
class Explorer:
    pool: Pool
    weight: float
    seed: int
    rounds: int | None  # None: the time limit sets the pace
    steadied: bool  # whether orders are judged on resampled scenarios too
    improved: Callable[[], None]

    def run(self, control: Control, start: Plan) -> None:
        """A very large timetable gets fewer generations, or only better times for the order it has."""
        pool, step = self.pool, _PRICINGS_PER_STEP * self.pool.pricing_seconds
        if control.remaining < 2 * step:
            pool.polish(start.stage, pool.limits(start), self.weight, control)
            self.improved()
            return
        with ThreadPoolExecutor(_WORKERS, "robust") as threads:
            plans = [start]
            if (padding := _PADDING_SHARE * control.remaining) > step:
                plans += self._padded_starts(control.part(padding), threads)
            generations = _GENERATIONS if control.remaining > _GENERATIONS * step else 1
            for generation in range(generations):
                self.improved()
                if control.over or control.remaining < step / 2:
                    return
                plans.sort(key=lambda plan: plan.cost(self.weight))
                # The first rounds keep two lines of descent apart; the last ones both work on the best.
                parents = [
                    plans[min(worker, len(plans) - 1) * (2 * generation < generations)]
                    for worker in range(_WORKERS)
                ]
                share = control.part(control.remaining / (generations - generation))
                jobs = [
                    threads.submit(
                        self._anneal,
                        parent,
                        _HEATS[(worker + generation) % 2],
                        _WORKERS * generation + worker,
                        share,
                        control,
                    )
                    for worker, parent in enumerate(parents)
                ]
                children = [job.result() for job in jobs]
                plans = children if generation else [*children, *plans[_WORKERS:]]
            self.improved()

    def _padded_starts(self, control: Control, threads: ThreadPoolExecutor) -> list[Plan]:
        seconds = control.remaining * _WORKERS / len(_PADDINGS)
        jobs = [threads.submit(self._padded_start, *padding, control, seconds) for padding in _PADDINGS]
        return [plan for job in jobs if (plan := job.result())]

    def _padded_start(self, share: float, margin: float, control: Control, seconds: float) -> Plan | None:
        pool, part = self.pool, control.part(seconds)
        if part.over:
            return None
        ample = self._ample_moves() // MOVES_PER_ROUND
        found = timetable.solve(
            padded(pool.project, pool.scenarios, share, margin),
            control.part(0.75 * seconds),
            method="search",
            seed=self.seed,
            rounds=self.rounds or (ample if ample < 10_000 else None),
            workers=1,
            explaining=False,
        )
        if found.timetable is None or (plan := pool.offer(found.timetable)) is None:
            return None
        return self._better(plan, pool.polish(plan.stage, pool.limits(plan), self.weight, part))

    def _anneal(self, parent: Plan, heat: float, number: int, share: Control, control: Control) -> Plan:
        pool, project = self.pool, self.pool.project
        limits = pool.limits(parent)
        search = OrderSearch(project, parent.stage, self._lanes(number), limits, self.weight)
        moves = self._ample_moves() if self.rounds is None else MOVES_PER_ROUND * self.rounds
        annealing = share.part(share.remaining - min(pool.retiming_seconds, share.remaining / 2))
        search.run(
            annealing,
            moves,
            heat,
            self.seed * 100 + number,
            hurry=self.rounds is None,
        )
        # Station tracks are best shared out by the scenarios' times, but only the bare plan's may keep every limit.
        for bare in (False, True):
            if control.over:
                return parent
            stage = playout(project, search.reference(bare), pool.scenarios, labelled=True)
            if child := pool.polish(stage, limits, self.weight, control):
                return self._better(parent, child)
        return self._better(parent, pool.polish(parent.stage, limits, self.weight, control))

    def _better(self, plan: Plan, other: Plan | None) -> Plan:
        return plan if other is None or other.cost(self.weight) > plan.cost(self.weight) else other

    def _ample_moves(self) -> int:
        journeys = self.pool.project.journeys.values()
        return _AMPLE_MOVES_PER_PAIR * len(journeys) * sum(len(journey.run) for journey in journeys)

    def _lanes(self, number: int) -> Scenarios:
        """An order fitted to a few scenarios learns their accidents, so resampled ones get up to half a say."""
        fitted = self.pool.scenarios
        if len(fitted) > _MOST_LANES:
            random = np.random.default_rng([self.seed, number])
            return fitted.only(random.choice(len(fitted), _MOST_LANES, replace=False).tolist())
        if len(fitted) >= _LANES or not self.steadied:
            return fitted
        more = fresh_scenarios(self.pool.project, fitted, _LANES - len(fitted), SEARCHING)
        say = min(0.5, len(more) / _LANES)
        return replace(
            fitted,
            names=fitted.names + more.names,
            probability=np.concatenate([(1 - say) * fitted.probability, say * more.probability]),
            extra=np.hstack([fitted.extra, more.extra]),
        )
