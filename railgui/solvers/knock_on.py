"""The delay that other trains would take on if one train ran differently and all kept their order."""

from dataclasses import dataclass

import numpy as np

from railgui.domain.drags import event_times
from railgui.domain.project import Project
from railgui.domain.timetable import Run
from railgui.solvers.events import event_graph
from railgui.solvers.rulebook.arcs import Integers

_NO_LAG = -(2**40)
_MOST_ROUNDS = 8  # of new stands causing further ones


@dataclass(frozen=True)
class KnockOn:
    delays: Integers  # by event, in the order of `Timetable.movements`; zero for the moved train
    trains: int  # how many others arrive late
    seconds: int  # their lateness at their destinations, added up


class KnockOnModel:
    """Builds the event graph once; each question is then a few passes over its arcs."""

    def __init__(self, project: Project) -> None:
        graph = self._graph = event_graph(project, project.timetable)
        # A conflict that the plan already holds is not this move's doing.
        self._lag = np.minimum(graph.lag, graph.planned[graph.head] - graph.planned[graph.tail])
        runs = project.timetable.runs.items()
        self._last_events = np.array([graph.arrival(name, len(run) - 1) for name, run in runs if run], int)
        model, calls = graph.chosen.model, np.flatnonzero(~graph.chosen.stands)
        self._passes = 2 * calls  # by pass: its arrival, what a stand would add, and the longest run to it
        self._braking, self._starting = model.braking[calls - 1], model.starting[calls]
        self._slowest = (model.most + graph.chosen.extra)[calls - 1]
        graph.propagate(graph.planned, self._lag)  # compiles now, and not in the middle of a drag

    def of(self, train: str, run: Run) -> KnockOn:
        graph = self._graph
        first = graph.first_event[train]
        own = slice(first, first + 2 * len(run))
        earliest = graph.planned.copy()
        earliest[own] = event_times(run)
        lag = np.where((graph.head >= own.start) & (graph.head < own.stop), _NO_LAG, self._lag)
        delays = self._with_stands(earliest, lag) - earliest
        late = delays[self._last_events]
        return KnockOn(delays, int(np.count_nonzero(late)), int(late.sum()))

    def _with_stands(self, earliest: Integers, lag: Integers) -> Integers:
        """A train held at a pass for longer than it can lose on the way there has to brake and start again."""
        graph, passes, passing = self._graph, self._passes, np.ones(len(self._passes), np.bool_)
        times = graph.propagate(earliest, lag)
        for _ in range(_MOST_ROUNDS):
            held = passing & (
                times[passes + 1] > np.maximum(times[passes - 1] + self._slowest, earliest[passes + 1])
            )
            if not held.any():
                break
            lag[graph.own_arc[passes[held]]] += self._braking[held]
            lag[graph.own_arc[passes[held] + 2]] += self._starting[held]
            times, passing = graph.propagate(earliest, lag), passing & ~held
        return times
