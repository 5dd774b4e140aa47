"""The search for good orders: starts from padded timetables, then rounds of annealing, each finished by the programme."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np

from railgui.domain.clock import DAY
from railgui.domain.duties import has_plan
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.solvers import timetable
from railgui.solvers.control import Control
from railgui.solvers.robust.order_search import MOVES_PER_ROUND, OrderSearch
from railgui.solvers.robust.padding import padded, running_part
from railgui.solvers.robust.playout import playout
from railgui.solvers.robust.pool import Plan, Pool, cheapest
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.robust.sources import SEARCHING, fresh_scenarios
from railgui.solvers.robust.tracks import rearranged

_WORKERS = 2
# Paddings, as a share of the mean delay and a margin in standard deviations; and their share of the time.
_ONE_DAY = ((1.0, 2.5), (1.0, 1.0), (1.0, 0.0), (0.5, 0.5)), 0.25
# No retiming lengthens a chain of trains that closes round the clock, so the order itself must leave the room.
_REPEATING = ((3.0, 0.0), (1.0, 2.5), (2.25, 0.25), (1.0, 0.5)), 0.8
_PADDED_SEARCH_SHARE = 0.75  # of each start's; the rest is for its programme
_MOST_COUNTED_ROUNDS = 10_000  # a padded search that could use more goes by the clock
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
            pool.polish(start.stage, self.weight, control)
            self.improved()
            return
        with ThreadPoolExecutor(_WORKERS, "robust") as threads:
            plans = [start, *self._padded_starts(start, control, threads)]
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

    def _padded_starts(self, start: Plan, control: Control, threads: ThreadPoolExecutor) -> list[Plan]:
        project, cancelled = self.pool.project, start.timetable.cancelled
        paddings, share = _REPEATING if project.railway.cycle.repeats else _ONE_DAY
        searching = control.part(share * control.remaining)
        # The timetable search would not keep the locomotives' duties.
        if searching.remaining < _PRICINGS_PER_STEP * self.pool.pricing_seconds or has_plan(
            project, start.timetable
        ):
            return []
        seconds = _PADDED_SEARCH_SHARE * searching.remaining * _WORKERS / len(paddings)

        def padded_start(padding: tuple[float, float]) -> Plan | None:
            if searching.over:
                return None
            slower = padded(running_part(project, cancelled), self.pool.scenarios, *padding)
            found = self._search(slower, searching.part(seconds))
            return None if found is None else self._retimed(replace(found, cancelled=cancelled), control)

        return list(filter(None, threads.map(padded_start, paddings)))

    def _search(self, project: Project, control: Control) -> Timetable | None:
        ample = self._ample_moves() // MOVES_PER_ROUND
        rounds = self.rounds or (ample if ample < _MOST_COUNTED_ROUNDS else None)
        return timetable.solve(
            project, control, method="search", seed=self.seed, rounds=rounds, workers=1, explaining=False
        ).timetable

    def _retimed(self, slow: Timetable, control: Control) -> Plan | None:
        """A padded timetable may run too slowly to be a plan as it is."""
        pool, stage = self.pool, playout(self.pool.project, slow, self.pool.scenarios)
        stage = rearranged(stage, stage.graph.planned, stage.graph.chosen.stands)
        return cheapest(self.weight, pool.polish(stage, self.weight, control), pool.offer(slow))

    def _anneal(self, parent: Plan, heat: float, number: int, share: Control, control: Control) -> Plan:
        pool, weight, random = self.pool, self.weight, np.random.default_rng([self.seed, number])
        search = OrderSearch(parent.stage, self._lanes(random), weight, midnight=int(random.integers(DAY)))
        moves = self._ample_moves() if self.rounds is None else MOVES_PER_ROUND * self.rounds
        annealing = share.part(share.remaining - min(pool.retiming_seconds, share.remaining / 2))
        search.run(annealing, moves, heat, int(random.integers(2**31)), hurry=self.rounds is None)
        # Station tracks are best shared out by the scenarios' times, but only the bare plan's may keep every limit.
        for bare in (False, True):
            if control.over:
                return parent
            if child := pool.polish(search.arranged(bare), weight, control):
                break
        child = child or pool.polish(parent.stage, weight, control)
        stood = pool.add_stands(child, weight, share) if child else None
        return cheapest(weight, child, stood, parent) or parent

    def _ample_moves(self) -> int:
        journeys = self.pool.project.journeys.values()
        return _AMPLE_MOVES_PER_PAIR * len(journeys) * sum(len(journey.run) for journey in journeys)

    def _lanes(self, random: np.random.Generator) -> Scenarios:
        """An order fitted to a few scenarios learns their accidents, so resampled ones get up to half a say."""
        fitted = self.pool.scenarios
        if len(fitted) > _MOST_LANES:
            return fitted.only(random.choice(len(fitted), _MOST_LANES, replace=False).tolist())
        if len(fitted) >= _LANES or not self.steadied:
            return fitted
        more = fresh_scenarios(self.pool.project, fitted, _LANES - len(fitted), SEARCHING)
        return fitted.joined(more, min(0.5, len(more) / _LANES))
