"""Further trains on the search's board, between the existing ones."""

import random
from collections import Counter
from collections.abc import Iterable

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.project import Project
from railgui.domain.timetable import Run
from railgui.solvers.capacity.further import Demand, Path, further_journey
from railgui.solvers.capacity.limits import MOST_ADDED
from railgui.solvers.control import Control
from railgui.solvers.rulebook.book import Rulebook
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.search.board import Board

_LOOKING_AHEAD = 60 * MINUTE
_TAKEN_OFF = (2, 6)


class Packing:
    """The project's timetable must be whole and free of conflicts."""

    def __init__(self, project: Project, demand: Demand) -> None:
        models = demand.like
        self._board = board = Board(Rulebook(project))
        self._courses = {
            like: board.book.course(further_journey(project, like, demand.longest_wait)) for like in models
        }
        train = self._courses[models[0]].journey.train
        self._first, self._last = train.earliest_departure, train.last_departure
        self._further: dict[int, str] = {}  # the model of each that is on the board
        self._idle: dict[str, list[int]] = {like: [] for like in models}  # off the board, to be used again
        self._moving: list[int] = []
        if demand.moving:
            runs = project.timetable.runs
            self._moving = list(board.add([board.book.course(project.journeys[name]) for name in runs]))
            for number, run in zip(self._moving, runs.values(), strict=True):
                board.set_run(number, run)
            board.place(self._moving)
        else:
            board.hold(list(board.add_runs(dict(project.timetable.movements())).values()))

    @property
    def count(self) -> int:
        return len(self._further)

    @property
    def score(self) -> tuple[int, int]:
        """More trains are better, and then a more even mix."""
        return self.count, -sum(count**2 for count in Counter(self._further.values()).values())

    def paths(self) -> list[Path]:
        return [Path(like, self._board.run(number)) for number, like in self._further.items()]

    def moved_runs(self) -> dict[str, Run]:
        return {self._board.courses[number].name: self._board.run(number) for number in self._moving}

    def lay(self, paths: Iterable[Path]) -> None:
        """In place of the further trains that are there."""
        self._board.lift(self._further)
        for number, like in self._further.items():
            self._idle[like].append(number)
        self._further = {}
        for like, run in paths:
            self._board.set_run(self._spare(like), run)
            self._place(like)

    def sweep(self, start: int, control: Control) -> None:
        """Once round the period from `start`, each model in turn pressed up behind what is already there."""
        start = self._first + (start - self._first) % (self._last + 1 - self._first)
        for first, last in ((start, self._last), (self._first, start)):
            cursors = dict.fromkeys(self._courses, first)
            while cursors and self.count < MOST_ADDED and not control.over:
                for like in self.rarest_first(cursors):
                    if (leaves := self._soonest(self._spare(like), cursors[like], last)) is None:
                        del cursors[like]
                    else:
                        cursors[like] = leaves
                        self._place(like)
                        break

    def fill(self, control: Control) -> None:
        """Each model in turn takes its shortest trip, until none has a path."""
        fitting = list(self._courses)
        while fitting and self.count < MOST_ADDED and not control.over:
            like = self.rarest_first(fitting)[0]
            if self._board.find(self._spare(like)):
                self._place(like)
            else:
                fitting.remove(like)

    def rebuild(self, control: Control, draw: random.Random) -> None:
        """Take a few off, near one time or anywhere, and fill the room again; undone if that is worse."""
        before, score, time = self.paths(), self.score, self.any_time(draw)
        order = draw.sample(before, len(before))
        if draw.getrandbits(1):
            order.sort(key=lambda path: (path.run[len(path.run) // 2].departure - time) % DAY)
        self.lay(order[draw.randint(*_TAKEN_OFF) :])
        if draw.getrandbits(1):
            self.sweep(self.any_time(draw), control)
        self.fill(control)
        if self.score < score:
            self.lay(before)

    def any_time(self, draw: random.Random) -> int:
        return draw.randrange(self._first, self._last + 1, MINUTE)

    def squeeze(self, like: str, control: Control, rounds: int, draw: random.Random) -> bool:
        """Search for room for one more, moving all that may move. Without it, nothing changes."""
        number = self._spare(like)
        before, search = self._board.snapshot(), self._search([number], draw)
        search.run(control, rounds, after_stage=lambda: not search.missing)
        self._board.restore(before if search.missing else search.best)
        if not search.missing:
            self._further[self._idle[like].pop()] = like
        return not search.missing

    def shorten(self, control: Control, rounds: int, draw: random.Random) -> None:
        """Search for shorter trips for the same trains."""
        search = self._search([], draw)
        search.run(control, rounds)
        self._board.restore(search.best)

    def rarest_first(self, models: Iterable[str]) -> list[str]:
        return sorted(models, key=Counter(self._further.values()).__getitem__)

    def _soonest(self, number: int, first: int, last: int) -> int | None:
        """Time the path that arrives first, and give its departure."""
        board = self._board
        while not board.find(number, first, min(last, first + _LOOKING_AHEAD)):
            if (first := first + _LOOKING_AHEAD) > last:
                return None
        run = board.run(number)
        while run[0].departure > first and board.find(number, first, run[0].departure - 1):
            if (earlier := board.run(number))[-1].arrival >= run[-1].arrival:
                break
            run = earlier
        board.set_run(number, run)
        return run[0].departure

    def _search(self, more: list[int], draw: random.Random) -> Annealing:
        self._board.arrays.trains["absence"] = 0
        self._board.arrays.state["best_cost"] = float("inf")
        return Annealing(self._board, [*self._moving, *self._further, *more], draw.getrandbits(32))

    def _spare(self, like: str) -> int:
        if not self._idle[like]:
            self._idle[like] += self._board.add([self._courses[like]])
        return self._idle[like][-1]

    def _place(self, like: str) -> None:
        number = self._idle[like].pop()
        self._board.place([number])
        self._further[number] = like
