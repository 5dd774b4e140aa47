"""A plan in the making: the board and the roster, with the way in from a timetable and the way out."""

import copy
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.duties import Leg, duties, has_plan
from railgui.domain.timetable import Timetable
from railgui.rules import check
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.locomotives.search import kernels
from railgui.solvers.locomotives.search.days import OPEN_ROTATION
from railgui.solvers.locomotives.search.encoding import encode
from railgui.solvers.locomotives.search.layout import IMPOSSIBLE, NOBODY, Roster


class Draft:
    """At first every train is cancelled."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.board = problem.board.copy()
        self.trains = sorted(problem.trains, key=lambda train: train.earliest_departure)
        self.roster = encode(problem, self.trains, self.board)
        self._job = {train.name: number for number, train in enumerate(self.trains)}

    def copy(self, seed: int | None = None) -> "Draft":
        twin = copy.copy(self)
        twin.board, twin.roster = self.board.copy(), Roster(*(array.copy() for array in self.roster))
        if seed is not None:
            twin.board.arrays.seed[0] = seed
        return twin

    @property
    def score(self) -> tuple[float, float]:
        """The cost, then the timetable's objective."""
        units, jobs = self.roster.units, self.roster.jobs
        cost = units["cost"].sum() + jobs["penalty"][jobs["hauler"] == NOBODY].sum()
        cost += kernels.cost_of_open_rotations(self.roster)
        return round(float(cost), 6), float(units["trips"].sum()) / MINUTE

    @property
    def complete(self) -> bool:
        """Whether every train that must run does, every leg has a path, and the rotations close."""
        return bool(self.score[0] < OPEN_ROTATION * self.roster.state["failure"][0])

    def least_cost(self, unit: int, trains: list[str]) -> float | None:
        """What this duty costs at best, less the penalties it avoids; None if it cannot be worked."""
        cost = kernels.least_cost(self.roster, unit, np.array([self._job[name] for name in trains], np.int32))
        return None if cost == IMPOSSIBLE else cost

    def anneal(self, rounds: int, temperature: float, guide: float) -> None:
        """`guide` is the cost that a weighted minute of trip time counts as."""
        self.roster.state["guide"] = guide / MINUTE
        kernels.anneal(self.board.arrays, self.roster, rounds, float(temperature), False)

    def start_from(self, plan: Timetable) -> None:
        """Keep what is sound of the plan's duties and times, then offer the other trains a locomotive."""
        project = self.problem.project
        plan = replace(plan, placed=self.problem.places)
        work = duties(project, plan)
        self.assign([duty.trains for duty in work])
        broken = (
            {name for found in check(project, plan) for name in found.trains}
            if has_plan(project, plan)
            else set()
        )
        for number, duty in enumerate(work):
            if self._trains_of(number) == duty.trains:
                self._keep_times(number, [leg for leg in duty.legs if leg.name not in broken])
        self.fill()

    def assign(self, wishes: Sequence[Sequence[str]]) -> None:
        """Give each locomotive as many of its wished trains as it can work. Nothing has a path yet."""
        for number, trains in enumerate(wishes):
            kept = [name for name in trains if name in self._job]
            if self.least_cost(number, kept) is None:
                wished, kept = kept, []
                for name in wished:
                    kept += [name] * (self.least_cost(number, [*kept, name]) is not None)
            self.roster.units["count"][number] = len(kept)
            self.roster.order[number, : len(kept)] = [self._job[name] for name in kept]
        kernels.list_legs(self.board.arrays, self.roster)

    def fill(self) -> None:
        """Give paths to the legs that lack one, and locomotives to the cancelled trains, greedily."""
        kernels.anneal(self.board.arrays, self.roster, 2 * len(self.trains), 0.0, True)

    def _trains_of(self, unit: int) -> list[str]:
        return [name for name in map(self._train, self._legs(unit)) if name is not None]

    def _keep_times(self, unit: int, given: list[Leg]) -> None:
        """Light moves are matched by their route, if they still come after the leg before them."""
        free = -math.inf
        for leg in self._legs(unit):
            train, stations = self._train(leg), self._stations(leg)
            for old in given:
                same = old.name == train if train else not old.hauls
                if same and old.departure >= free and [call.station for call in old.calls] == stations:
                    self.board.set_run(leg, old.calls)
                    self.board.place([leg])
                    free = old.arrival
                    break

    def timetable(self) -> Timetable:
        work = {
            unit.name: [(self._train(leg), self.board.run(leg)) for leg in self._legs(number)]
            for number, unit in enumerate(self.problem.fleet)
        }
        return self.problem.plan(work)

    def _legs(self, unit: int) -> list[int]:
        return self.roster.legs[unit, : self.roster.units["size"][unit]].tolist()

    def _train(self, leg: int) -> str | None:
        job = self.roster.moves["job"][leg]
        return None if job == NOBODY else self.trains[job].name

    def _stations(self, leg: int) -> list[str]:
        codes = list(self.problem.project.network.stations)
        return [codes[station] for station in self.board.calls(leg)["station"].tolist()]
