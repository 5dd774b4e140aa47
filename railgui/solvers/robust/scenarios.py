"""Scenarios as one array: the extra seconds at every place where a train can be delayed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from railgui.domain.faults import Fault, InputError
from railgui.domain.journeys import Journey
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.solvers.rulebook.arcs import Floats

Seconds = NDArray[np.int32]

MOST_CELLS = 100_000_000  # slots × scenarios; a simulation takes 8 bytes for each
LONGEST_DELAY = 10 * 86400  # keeps sums of delays far inside 32 bits


class Place(NamedTuple):
    """Where a delay can happen, in the terms of the Scenarios sheet."""

    slot: int
    journey: Journey
    position: int
    kind: str
    station: str
    visit: int


@dataclass(frozen=True)
class Scenarios:
    """A train has two slots a call, as it has events: the run that ends there, then the dwell.

    The dwell at the origin holds a late departure.
    """

    names: tuple[str, ...]
    probability: Floats
    extra: Seconds  # by slot and scenario
    first_slot: dict[str, int]

    def __len__(self) -> int:
        return len(self.names)

    def only(self, chosen: Sequence[int]) -> "Scenarios":
        probability = self.probability[list(chosen)]
        total = probability.sum()
        return replace(
            self,
            names=tuple(self.names[index] for index in chosen),
            probability=probability / total if total else np.full(len(chosen), 1 / len(chosen)),
            extra=np.ascontiguousarray(self.extra[:, list(chosen)]),
        )

    def joined(self, more: "Scenarios", share: float) -> "Scenarios":
        """The others get this share of the probability."""
        return replace(
            self,
            names=self.names + more.names,
            probability=np.concatenate([(1 - share) * self.probability, share * more.probability]),
            extra=np.hstack([self.extra, more.extra]),
        )


def without_delay(project: Project, names: Sequence[str] | int) -> Scenarios:
    """Equally likely scenarios, named or numbered, for a source to fill in."""
    if isinstance(names, int):
        names = [str(number) for number in range(1, names + 1)]
    first_slot, slots = {}, 0
    for name, journey in project.journeys.items():
        first_slot[name] = slots
        slots += 2 * len(journey.stations)
    if slots * len(names) > MOST_CELLS:
        problem = tr("{count} scenarios are too many for a timetable of this size.", count=len(names))
        raise InputError(Fault(problem, tr("Use at most {count}.", count=MOST_CELLS // slots)))
    probability = np.full(len(names), 1 / len(names))
    return Scenarios(tuple(names), probability, np.zeros((slots, len(names)), np.int32), first_slot)


def places(project: Project) -> Iterator[Place]:
    first = 0
    for journey in project.journeys.values():
        visits: Counter[str] = Counter()
        for position, station in enumerate(journey.stations[:-1]):
            visits[station] += 1
            slot, kind = first + 2 * position + 1, "dwell" if position else "departure"
            yield Place(slot, journey, position, kind, station, visits[station])
            yield Place(slot + 1, journey, position, "run", station, visits[station])
        first += 2 * len(journey.stations)
