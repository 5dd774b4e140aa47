"""Closures and restrictions, as the openings through which one train can cross a section."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import on_or_after
from railgui.domain.journeys import Journey
from railgui.domain.works import Effect, Work, Works
from railgui.solvers.rulebook.arcs import NEVER


class Opening(NamedTuple):
    leave_from: int = -NEVER
    leave_by: int = NEVER
    arrive_by: int = NEVER
    extra: int = 0  # on both the least and the most run time
    shared_days: int = 0  # on which the train then shares one track with opposing trains

    def admits(self, departure: int, arrival: int) -> bool:
        return self.leave_from <= departure <= self.leave_by and arrival <= self.arrive_by


def openings(works: Works, step: int, journey: Journey, position: int, start: int, end: int) -> list[Opening]:
    """For a run between two times, earliest first. Of those that admit some times, the first is the truest."""
    leg = journey.stations[position], journey.stations[position + 1]
    met = sorted(works.during(leg, journey.days, start, end), key=lambda work: work.begins)
    if not met:
        return [Opening()]
    edges = {work.ends for work in met} | {work.begins + 1 for work in met if work.effect is Effect.SLOW}
    cuts = sorted({on_or_after(edge, step) for edge in edges if start < edge <= end})
    run, found = journey.run[position], []
    for first, following in pairwise([start, *cuts, end + step]):
        ahead = [work for work in met if work.ends > first]
        slowing = {id(work.row): work for work in ahead if work.begins < first}
        extra = sum(works.extra(work, run) for work in slowing.values())
        longest = journey.slowest[position] + journey.starting[position] + journey.braking[position] + extra
        for arrive_by, shared_days in _limits(ahead, following + longest):
            if first + run + extra <= (arrive_by := arrive_by // step * step):
                found.append(Opening(first, following - step, arrive_by, extra, shared_days))
    return found


def _limits(ahead: list[Work], latest: int) -> Iterator[tuple[int, int]]:
    """The train is off the section before each closure in turn; it may stay into one that leaves a track open."""
    shared_days = 0
    for work in ahead:
        if work.effect is Effect.SLOW or (work.effect is Effect.ONE_TRACK and not work.days & ~shared_days):
            continue
        yield work.begins, shared_days
        if work.effect is Effect.CLOSED or work.begins >= latest:
            return
        shared_days |= work.days
    yield NEVER, shared_days
