"""Paths for one train through a timetable in which nobody else moves."""

from collections.abc import Collection, Mapping

from railgui.domain.journeys import Journey
from railgui.domain.prayer_stops import mark_run
from railgui.domain.project import Project
from railgui.domain.timetable import Run
from railgui.rules import LiveChecker, Rule
from railgui.solvers.rulebook.arcs import NEVER
from railgui.solvers.rulebook.book import PASSING, Rulebook
from railgui.solvers.timetable.finishing import with_pins
from railgui.solvers.timetable.search.board import Board
from railgui.solvers.timetable.search.compiling import warm_up

_SLICES_PER_PATH = 4


class PathFinder:
    """Holds the runs that are in the way. They should be free of conflicts among themselves."""

    def __init__(self, project: Project, runs: Mapping[str, Run] | None = None) -> None:
        warm_up()
        self._board = Board(Rulebook(project))
        self._numbers = self._board.add_runs(runs or {})

    def occupy(self, name: str, run: Run) -> None:
        """Put a run in the way, in place of any earlier one of that name."""
        self.release(name)
        self._numbers |= self._board.add_runs({name: run})

    def release(self, name: str) -> None:
        if name in self._numbers:
            self._board.lift([self._numbers.pop(name)])

    def best(
        self,
        journey: Journey,
        pinned: Run = (),
        leave_from: int = -NEVER,
        leave_by: int = NEVER,
        extra_room: str | None = None,
        any_track: Collection[str] = (),
    ) -> Run | None:
        """The journey's shortest trip under all the rules, the earliest of equals; not yet checked.

        For trials: as if `extra_room` had a prayer room, and every track of the stations `any_track` suited it.
        """
        course = self._board.book.course(journey, pinned)
        for position, code in enumerate(journey.stations):
            if code in any_track:
                course.tracks[position] = course.tracks[position, PASSING]
        (number,) = self._board.add([course])
        if extra_room is not None:
            there = [code == extra_room for code in journey.stations[1:-1]]
            self._board.calls(number)[1:-1]["prayer_room"][there] = 1
        run = self._board.run(number) if self._board.find(number, leave_from, leave_by) else None
        self._board.forget_last()
        return run


def paths_for(project: Project, train: str, count: int = 3) -> list[Run]:
    """The best path of a train of the project, and the best others from other parts of its departure window."""
    journey, timetable = project.journeys[train], project.timetable
    finder = PathFinder(project, {name: run for name, run in timetable.movements() if name != train})
    pinned, checker = timetable.runs.get(train, ()), LiveChecker(project)
    first, last = journey.train.earliest_departure, journey.train.last_departure
    step = max(60, (last - first) // (count * _SLICES_PER_PATH) // 60 * 60)
    found = {finder.best(journey, pinned, start, start + step) for start in range(first, last + 1, step)}
    runs = sorted(filter(None, found), key=lambda run: (run[-1].arrival - run[0].departure, run[0].departure))
    chosen: list[Run] = []
    for run in runs:
        distinct = all(abs(run[0].departure - other[0].departure) >= 2 * step for other in chosen)
        if distinct and len(chosen) < count:
            run = mark_run(project.railway, train, with_pins(run, pinned))
            if all(finding.rule == Rule.LOCOMOTIVE for finding in checker.check(train, run)):
                chosen.append(run)
    return chosen
