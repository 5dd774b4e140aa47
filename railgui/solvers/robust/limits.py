"""What each train's own rules allow its planned times, once its prayers and openings are decided."""

from dataclasses import dataclass

from railgui.solvers.events import EventGraph
from railgui.solvers.rulebook.arcs import ArcKind, Arcs, Integers


@dataclass(frozen=True)
class Limits:
    """By event. They hold for any order of the trains."""

    low: Integers
    high: Integers
    caps: Arcs

    def with_arcs(self, graph: EventGraph) -> Arcs:
        return Arcs.of(graph.rows, self.caps.rows)


def limits_of(graph: EventGraph) -> Limits:
    """The graph's timetable must be valid."""
    limits = graph.limits
    alone = Arcs.of(graph.rows[graph.kind <= ArcKind.DWELL], limits.caps.rows)
    return Limits(alone.earliest(limits.low), alone.latest(limits.high), limits.caps)
