"""The trains' arrivals and departures in one numbered row, and which of them come near each other.

A call's arrival is an even event and its departure the next, so a departure is followed by an arrival
at the next station, and stands for the train's time on that section.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import DAY
from railgui.domain.days import WEEK, Cycle
from railgui.domain.timetable import Call, Pin
from railgui.files.published.service import Leg, Link, PublishedCall, link
from railgui.files.published.timing import TimedTrain

_WEEK = Cycle(repeats=True, length=WEEK)


class Meeting(NamedTuple):
    first: int
    second: int
    shift: int  # turns the second event's times into the first's; whole days


class Events:
    def __init__(self, trains: Sequence[TimedTrain], repeats: bool) -> None:
        self.trains, self.repeats = trains, repeats
        self.time: list[int] = []
        self.train: list[int] = []
        self.calls: list[PublishedCall] = []  # by event
        self.given: list[bool] = []
        self.of_train: list[range] = []
        self.on_section: dict[Link, list[int]] = defaultdict(list)  # departures onto it
        self._days = [_WEEK.days(train.days) for train in trains]
        for number, train in enumerate(trains):
            start = len(self.time)
            for call, timed in zip(train.calls, train.run, strict=True):
                self.time += (timed.arrival, timed.departure)
                self.calls += (call, call)
                given = Pin.NONE if call.arrival is None else call.given
                self.given += (given in (Pin.ARRIVAL, Pin.BOTH), given in (Pin.DEPARTURE, Pin.BOTH))
            own = range(start, len(self.time))
            self.given[start : start + 2] = self.given[-2:] = True, True
            self.train += [number] * len(own)
            self.of_train.append(own)
            for event in own[1:-1:2]:
                self.on_section[link(*self.leg(event))].append(event)

    def station(self, event: int) -> str:
        return self.calls[event].station

    def leg(self, departure: int) -> Leg:
        return self.calls[departure].station, self.calls[departure + 1].station

    def quickest(self) -> dict[Link, int]:
        """The least time that any train takes over each section, times of nought aside."""
        time = self.time
        return {
            ends: min(filter(None, (time[event + 1] - time[event] for event in events)), default=0)
            for ends, events in self.on_section.items()
        }

    def windows(self, least: Sequence[int], fixed: Sequence[bool]) -> tuple[list[int], list[int]]:
        """The earliest and latest time of each event, if `least` lies between it and the next."""
        earliest, latest = list(self.time), list(self.time)
        free = [event for event, stays in enumerate(fixed) if not stays]
        for event in free:
            earliest[event] = earliest[event - 1] + least[event - 1]
        for event in reversed(free):
            latest[event] = latest[event + 1] - least[event]
        return earliest, latest

    def meetings(self, spans: Iterable[tuple[int, int, int]]) -> Iterator[Meeting]:
        """Each span is an event with two times. These are the pairs that touch, on a day when both trains run."""
        laid = sorted(self._laid_out(spans))
        for index, (_, end, first, offset, days, _) in enumerate(laid):
            for later in range(index + 1, len(laid)):
                begin, _, second, other_offset, other_days, echo = laid[later]
                if begin > end:
                    break
                same_run = self.train[first] == self.train[second] and offset == other_offset
                if days & other_days and not echo and not same_run:
                    yield Meeting(first, second, other_offset - offset)

    def timed_trains(self) -> list[TimedTrain]:
        time = self.time
        return [
            train._replace(run=tuple(Call(self.station(at), time[at], time[at + 1]) for at in own[::2]))
            for train, own in zip(self.trains, self.of_train, strict=True)
        ]

    def _laid_out(
        self, spans: Iterable[tuple[int, int, int]]
    ) -> Iterator[tuple[int, int, int, int, int, bool]]:
        """In a timetable that repeats, each on the clock of one day, and as an echo where it reaches the next."""
        for event, begin, end in spans:
            if not self.repeats:
                yield begin, end, event, 0, 1, False
                continue
            for day in range(begin // DAY, end // DAY + 1):
                days, offset = _WEEK.before(self._days[self.train[event]], -day), -day * DAY
                yield begin + offset, end + offset, event, offset, days, day > begin // DAY


def stretches(sections: Iterable[Leg]) -> list[list[str]]:
    """The stations along each line from a junction or an end to the next, or round a ring."""
    neighbours: dict[str, list[str]] = defaultdict(list)
    for start, end in sections:
        neighbours[start].append(end)
        neighbours[end].append(start)
    found: list[list[str]] = []
    seen: set[Link] = set()
    for start in sorted(neighbours, key=lambda station: len(neighbours[station]) == 2):
        for second in neighbours[start]:
            if link(start, second) in seen:
                continue
            stretch = [start, second]
            while len(neighbours[stretch[-1]]) == 2 and stretch[-1] != start:
                stretch += [other for other in neighbours[stretch[-1]] if other != stretch[-2]]
            seen.update(link(*leg) for leg in pairwise(stretch))
            found.append(stretch)
    return found
