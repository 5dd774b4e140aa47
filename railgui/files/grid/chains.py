"""Which of a train's times make a journey, and which way it runs."""

import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from railgui.domain.clock import DAY, HOUR

# A time out of order would cost the journey a whole turn of the clock, which is more than a call is worth.
LONGEST_STEP = 2 / 3
WORTH_OF_A_CALL = 0.7
MOST_SKIPPED = 4
LONGEST_REVERSED = 1 / 3
SLOWEST = 4
LONGEST_WAIT = 2 * HOUR


class Visit(NamedTuple):
    station: int  # its position in the block
    arrival: int
    departure: int


def visit_of(station: int, times: Sequence[int], period: int) -> Visit:
    """Of a station's times the earlier is the arrival, whichever is printed first, also round midnight."""
    first = min(times, key=lambda start: max((time - start) % period for time in times))
    return Visit(station, first, first + max((time - first) % period for time in times))


def journey(visits: Sequence[Visit], period: int) -> list[Visit]:
    """The most visits whose times follow on, in order of travel, with the clock running on past `period`."""
    visits = _without_blank_formulas(visits)
    down, up = longest_chain(visits, period), longest_chain(visits[::-1], period)
    if len(up) == len(down) > 1:
        # Two times can be read either way; the table's own order holds unless the other is far quicker.
        return up if _elapsed(up) < LONGEST_REVERSED * _elapsed(down) else down
    return max(down, up, key=len)


def without_far_ends(visits: Sequence[Visit], usual: Sequence[float]) -> Sequence[Visit]:
    """Any time follows on from some other, so an end is judged by `usual`: the seconds to each next station."""

    def far(here: Visit, there: Visit) -> bool:
        first, last = sorted((here.station, there.station))
        return there.arrival - here.departure > SLOWEST * sum(usual[first:last]) + LONGEST_WAIT

    if len(visits) > 2 and far(*visits[:2]):
        visits = visits[1:]
    return visits[:-1] if len(visits) > 2 and far(*visits[-2:]) else visits


def usual_steps(journeys: Sequence[Sequence[Visit]], stations: int) -> list[float]:
    """Infinite where too few trains tell."""
    steps: list[list[float]] = [[] for _ in range(stations)]
    for visits in journeys:
        for here, there in pairwise(visits):
            first, last = sorted((here.station, there.station))
            for station in range(first, last):
                steps[station].append((there.arrival - here.departure) / (last - first))
    return [median(seconds) if len(seconds) > 2 else math.inf for seconds in steps]


def _without_blank_formulas(visits: Sequence[Visit]) -> Sequence[Visit]:
    """A formula over empty cells shows 00:00. Several of those are no times, unless the train is about then."""
    others = [visit for visit in visits if visit.arrival or visit.departure]
    at_midnight = any(min(visit.arrival % DAY, -visit.departure % DAY) < HOUR / 4 for visit in others)
    return others if len(visits) - len(others) > 1 and not at_midnight else visits


def _elapsed(visits: Sequence[Visit]) -> int:
    return visits[-1].arrival - visits[0].departure


def longest_chain(visits: Sequence[Visit], period: int) -> list[Visit]:
    best: list[tuple[float, int]] = []  # for the chain ending at each visit, its worth and the visit before
    for position, visit in enumerate(visits):
        worth = WORTH_OF_A_CALL - (visit.departure - visit.arrival) / period
        options = [(worth, -1)]
        for before in range(max(0, position - MOST_SKIPPED), position):
            step = (visit.arrival - visits[before].departure) % period / period
            if step <= LONGEST_STEP:
                options.append((best[before][0] + worth - step, before))
        best.append(max(options))
    backwards = []
    position = max(range(len(best)), key=lambda end: best[end][0], default=-1)
    while position >= 0:
        backwards.append(visits[position])
        position = best[position][1]
    chain: list[Visit] = []
    for station, arrival, departure in reversed(backwards):
        later = chain[-1].departure + (arrival - chain[-1].departure) % period - arrival if chain else 0
        chain.append(Visit(station, arrival + later, departure + later))
    return chain
