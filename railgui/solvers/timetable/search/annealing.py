"""Running the search: the temperature, the threads, and the best timetable so far."""

import math
import random
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from typing import Any

import numpy as np

from railgui.domain.clock import MINUTE
from railgui.domain.timetable import Timetable
from railgui.solvers.control import Control
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.decomposition import PARTS, split_in_time
from railgui.solvers.timetable.search.layout import PLACED, UNPLACED_COST
from railgui.solvers.timetable.search.overload import refill_by_worth, worths
from railgui.solvers.timetable.search.polishing import polished

_ROUNDS_PER_CALL = 200  # a few milliseconds, so that a stop is noticed at once
_STAGES = 50
# Temperatures are in units of the weighted time that a train spends on a section.
_HOT, _COLD = 0.75, 0.08
_QUENCHED_SHARE = 0.02
_HOPE = 0.5
_IMPATIENCE = 20  # temperature units by which each stage raises the cost of a train without a path
_MOST_ABSENCE = UNPLACED_COST / 10
_SHARE_EVERY = 5  # stages, after which the worst board goes on from the best
# One board settles in about this many rounds times the square of its lost time, in temperature units.
_ROUNDS_TO_SETTLE = 5
_MOST_BOARDS_A_THREAD = 16
_SIZING_STAGE = 2  # by then the speed is known, and the worst of the first timetable is gone


class Annealing:
    """Improves the free trains of a board, from wherever they stand; the others never move."""

    def __init__(self, board: Board, free: Sequence[int], seed: int = 0, workers: int = 1) -> None:
        self._board, self._random = board, random.Random(seed)
        trains, calls = board.arrays.trains, board.arrays.calls
        self._repairing = bool(board.arrays.setup["repairing"][0])
        self._trains = trains[: len(board.courses)]
        self._free = np.array(
            sorted(free, key=lambda number: calls["dep_min"][trains["first"][number]]), np.int64
        )
        trains["free"] = 0
        trains["free"][self._free] = 1
        legs = calls[calls["line"] > 0]
        self._unit = (
            max(1.0, float(np.mean(legs["weight"] * (legs["run"] + legs["reach"])))) if len(legs) else 1.0
        )
        board.arrays.seed[0] = self._random.getrandbits(64)
        self._threads, self._workers = workers, [board, *(self._twin(board) for _ in range(workers - 1))]
        self._worth, self._giving_up = worths(board.courses), False
        self.best = board.snapshot()
        self.score = self._score(self.best)

    @property
    def missing(self) -> int:
        """How many of the free trains the best timetable has no path for."""
        return len(self._missing(self.best))

    @property
    def minutes(self) -> float:
        """The best timetable's cost, in weighted minutes."""
        return self.score[1] / MINUTE

    @property
    def whole(self) -> bool:
        """Whether the best timetable has every train of the board."""
        return bool(self.best[self._trains["first"], PLACED].all())

    def timetable(self) -> Timetable:
        """The trains that the best timetable has a path for."""
        return self._board.timetable(self.best)

    def run(
        self,
        control: Control,
        rounds: int | None = None,
        *,
        heat: float = 1.0,
        hope: float = _HOPE,
        after_stage: Callable[[], bool] = lambda: False,
    ) -> None:
        """Cool over the time that is left or, repeatably, over `rounds` rounds a worker.

        `after_stage` may look at the best so far, and ends the run by returning true. If trains still lack a path
        after the share `hope` of the run, the search turns from fitting them all to keeping the worthiest.
        """
        if not len(self._free):
            return
        began, seconds = control.elapsed, max(control.remaining, 1e-9)
        done = 0

        def progress(more_rounds: int) -> float:
            return (
                (control.elapsed - began) / seconds
                if rounds is None
                else (done + more_rounds) / max(rounds, 1)
            )

        def work(tasks: list[tuple[Board, Any]], until: float, most: float) -> int:
            count = 0
            while (share := progress(count)) < until and count < most and not control.over:
                turn = _ROUNDS_PER_CALL if rounds is None else min(_ROUNDS_PER_CALL, rounds - done - count)
                for worker, free in tasks:
                    step = -(-turn // len(tasks))
                    kernels.anneal(worker.arrays, free, step, heat * self._temperature(share))
                    count += step
            return count

        with ThreadPoolExecutor(self._threads, "search") as pool:
            stage, boards = 0, 1
            while progress(0) < 1 and not control.over:
                # Until every train has a path the stages are short, so that the first timetable shows at once.
                most = _ROUNDS_PER_CALL if self.missing else math.inf
                stage += not self.missing
                if self.missing and progress(0) >= hope:
                    self._give_up()
                parts = self._split()
                tasks = parts or [(worker, self._focus(worker)) for worker in self._workers]
                start = progress(0)
                jobs = [
                    pool.submit(work, tasks[thread :: self._threads], min(1.0, start + 1 / _STAGES), most)
                    for thread in range(self._threads)
                ]
                counts = [job.result() for job in jobs]
                done += counts[0]
                self._gather(parts, share=stage % _SHARE_EVERY == 0 and not self.missing)
                if stage == _SIZING_STAGE and not parts and heat >= 1:
                    boards = self._boards_a_thread(sum(counts) / max(progress(0) - start, 1e-9))
                self._keep_best_boards(self._threads * round(boards ** max(0.0, 1 - progress(0))))
                if after_stage():
                    break
        self._keep_best_boards(self._threads)

    def polish(self, control: Control) -> None:
        """Give the best timetable, if it has every train, the best times for its order."""
        if self.whole and not control.over:
            self._consider(polished(self._board, self.best, control))

    def _twin(self, board: Board) -> Board:
        twin = board.copy()
        twin.arrays.seed[0] = self._random.getrandbits(64)
        return twin

    def _boards_a_thread(self, rounds: float) -> int:
        """More rounds than one board needs go further on several, since each keeps to its early pattern of crossings."""
        origins = self._board.arrays.calls[self._trains["first"]]
        lost = (self.score[1] - origins["weight"] @ origins["rest"]) / self._unit
        boards = rounds / (_ROUNDS_TO_SETTLE * max(lost, len(self._free)) ** 2) / self._threads
        return 1 if self._repairing else min(max(round(boards), 1), _MOST_BOARDS_A_THREAD)

    def _keep_best_boards(self, count: int) -> None:
        """Drop the worst, or add twins. The board that was given is always among them."""
        if count < len(self._workers):
            kept = self._ranked()[:count]
            if self._board not in kept:
                self._board.follow(kept.pop())
            self._workers = [self._board, *(worker for worker in kept if worker is not self._board)]
        self._workers += map(self._twin, islice(cycle(self._workers[:]), count - len(self._workers)))

    def _ranked(self) -> list[Board]:
        return sorted(self._workers, key=lambda worker: worker.arrays.state["cost"][0])

    def _give_up(self) -> None:
        if not self._giving_up:
            self._giving_up = True
            for worker in self._workers:
                worker.arrays.trains["worth"][: len(self._worth)] = self._worth
            if not self._repairing and np.ptp(self._worth):
                refill_by_worth(self._workers[-1], self._free, self._worth)

    def _temperature(self, share: float) -> float:
        return self._unit * _HOT * (_COLD / _HOT) ** share if share < 1 - _QUENCHED_SHARE else 0.0

    def _split(self) -> list[tuple[Board, Any]]:
        if (
            len(self._workers) != PARTS
            or self._threads != PARTS
            or self._repairing
            or len(self._missing(self._board.snapshot()))
        ):
            return []
        return split_in_time(self._board, self._free, self._random)

    def _focus(self, worker: Board) -> Any:
        """Trains without a path get half of the tries, and count for more the longer they have had none."""
        arrays = worker.arrays
        missing = self._free[arrays.calls["placed"][self._trains["first"][self._free]] == 0]
        free = self._moved(worker) if self._repairing else self._free
        if not len(missing):
            return free
        absence = arrays.trains["absence"]
        absence[missing] = np.minimum(absence[missing] + _IMPATIENCE * self._unit, _MOST_ABSENCE)
        arrays.state["best_cost"] = np.inf
        return np.column_stack([free, np.resize(missing, len(free))]).ravel()

    def _moved(self, worker: Board) -> Any:
        """A repair has nothing to gain from a train that stands where it was."""
        calls = worker.arrays.calls
        changed = (calls["line"] > 0) & ((calls["dep"] != calls["dep_wanted"]) | (calls["placed"] == 0))
        changed |= (calls["weight"] > 0) & (calls["origin"] == 0) & (calls["arr"] != calls["arr_wanted"])
        changed |= (calls["line"] > 0) & (calls["track"] != calls["track_wanted"])
        moved = self._free[np.isin(self._free, calls["train"][changed])]
        return moved if len(moved) else self._free

    def _gather(self, parts: list[tuple[Board, Any]], share: bool) -> None:
        if parts:
            times = self._board.snapshot()
            for part, free in parts:
                own = np.isin(part.arrays.calls["train"], free)
                times[own] = part.snapshot()[own]
            self._board.restore(times)
            self._consider(times)
            return
        for worker in self._workers:
            if np.isfinite(worker.arrays.state["best_cost"][0]):
                self._consider(worker.arrays.best)
        if share:
            ranked = self._ranked()
            ranked[-1].follow(ranked[0])

    def _consider(self, times: Any) -> None:
        if (score := self._score(times)) < self.score:
            self.best, self.score = times.copy(), score

    def _missing(self, times: Any) -> Any:
        return self._free[times[self._trains["first"][self._free], PLACED] == 0]

    def _score(self, times: Any) -> tuple[float, float]:
        lost = float(self._worth[self._missing(times)].sum())
        return round(lost, 6), round(kernels.cost_of(self._board.arrays, times), 3)
