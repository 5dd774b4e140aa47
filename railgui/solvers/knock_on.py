"""The delay that other trains would take on if one train ran differently and all kept their order."""

from dataclasses import dataclass

import numpy as np

from railgui.domain.drags import event_times
from railgui.domain.project import Project
from railgui.domain.timetable import Run
from railgui.solvers.events import event_graph
from railgui.solvers.rulebook.arcs import Integers

_NO_LAG = -(2**40)


@dataclass(frozen=True)
class KnockOn:
    delays: Integers  # by event, in the order of `Timetable.movements`; zero for the moved train
    trains: int  # how many others arrive late
    seconds: int  # their lateness at their destinations, added up


class KnockOnModel:
    """Builds the event graph once; each question is then one pass over its arcs."""

    def __init__(self, project: Project) -> None:
        graph = self._graph = event_graph(project, project.timetable)
        # A conflict that the plan already holds is not this move's doing.
        self._lag = np.minimum(graph.lag, graph.planned[graph.head] - graph.planned[graph.tail])
        movements = project.timetable.movements()
        self._last_events = np.array(
            [graph.arrival(name, len(run) - 1) for name, run in movements if run], int
        )
        graph.propagate(graph.planned, self._lag)  # compiles now, and not in the middle of a drag

    def of(self, train: str, run: Run) -> KnockOn:
        graph = self._graph
        first = graph.first_event[train]
        own = slice(first, first + 2 * len(run))
        earliest = graph.planned.copy()
        earliest[own] = event_times(run)
        lag = np.where((graph.head >= own.start) & (graph.head < own.stop), _NO_LAG, self._lag)
        delays = graph.propagate(earliest, lag) - earliest
        late = delays[self._last_events]
        return KnockOn(delays, int(np.count_nonzero(late)), int(late.sum()))
