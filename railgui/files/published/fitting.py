"""Choosing the unpublished passing times and dwells so that the trains fit. No published time moves.

Two trains on a section must take one of two orders. For each pair that takes neither, a small search
tries the orders, moves the times that each asks for, and goes on to the pairs that this disturbs.
It either ends with no new conflict or changes nothing.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from railgui.files.published.events import Events, Meeting
from railgui.files.published.moving import Gap, Mover
from railgui.files.published.service import Link, link
from railgui.files.published.stations import HEADWAY, SHORTEST_HEADWAY
from railgui.files.published.timing import stepped

# The least time on a section: at first a share of a steady run, then of the quickest run of any train.
NEAR_STEADY, NEAR_QUICKEST = 0.8, 0.7
MOST_TRIES = 150
# Where many conflicts cannot be mended, each so many tries spent in vain halve those allowed.
HALVING_TRIES = 2000
_ORDERS = 2  # trying just these costs next to nothing
SMOOTHING_ROUNDS = 8


class Spacing(NamedTuple):
    """The assumptions that keep trains apart. Fitting eases those that the published times cannot meet."""

    arrival: dict[str, int]  # headways, where they are not the usual one
    departure: dict[str, int]
    single: set[Link]


def fit(events: Events, spacing: Spacing, single_is_known: bool) -> None:
    """Changes as little as it can: passing times, then dwells, then headways, and last of all single track."""
    fitter = _Fitter(events, spacing)
    timed = [call.arrival is not None for call in events.calls]
    fitter.settle(fitter.near_steady, timed)
    fitter.settle(fitter.least, events.given)
    fitter.settle_closer()
    if not single_is_known:
        spacing.single.difference_update(fitter.sections_met_on())
    fitter.smooth()


class _Fitter:
    def __init__(self, events: Events, spacing: Spacing) -> None:
        self.events, self.spacing, self.time = events, spacing, events.time
        self.steady = list(events.time)
        self.near_steady, self.least = [0] * len(self.time), [0] * len(self.time)
        for ends, quickest in events.quickest().items():
            for event in events.on_section[ends]:
                steady = self.time[event + 1] - self.time[event]
                self.near_steady[event] = min(steady, stepped(NEAR_STEADY * steady))
                self.least[event] = min(self.near_steady[event], stepped(NEAR_QUICKEST * quickest))
        self.of_event: dict[int, list[Meeting]] = defaultdict(list)
        self.broken: dict[Meeting, None] = {}
        self._tries = self._in_vain = 0
        for meeting in self._meetings():
            for event in (meeting.first, meeting.first + 1, meeting.second, meeting.second + 1):
                self.of_event[event].append(meeting)
            if self._kept_order(meeting) is None:
                self.broken[meeting] = None

    def settle(self, least: Sequence[int], fixed: Sequence[bool]) -> None:
        if self.broken:
            mover = Mover(self.events, least, fixed)
            for meeting in list(self.broken):
                self._settle(mover, meeting)

    def settle_closer(self) -> None:
        """With the shortest headway at the ends of a section, wherever that helps."""
        mover = Mover(self.events, self.least, self.events.given)
        arrival, departure, _ = self.spacing
        for meeting in list(self.broken):
            if self._opposed(meeting) or meeting not in self.broken:
                continue
            start, end = self.events.leg(meeting.first)
            ends = [(departure, start), (arrival, end)]
            for eased in (ends[:1], ends[1:], ends, [*ends, (arrival, start), (departure, end)]):
                before = [headways.get(station, HEADWAY) for headways, station in eased]
                for headways, station in eased:
                    headways[station] = SHORTEST_HEADWAY
                if self._settle(mover, meeting):
                    break
                for (headways, station), seconds in zip(eased, before, strict=True):
                    headways[station] = seconds

    def sections_met_on(self) -> set[Link]:
        return {link(*self.events.leg(meeting.first)) for meeting in self.broken if self._opposed(meeting)}

    def smooth(self) -> None:
        """Back towards a steady run with no waits, as far as the other trains allow."""
        moved = {event - event % 2 for event, time in enumerate(self.time) if time != self.steady[event]}
        for round_ in range(SMOOTHING_ROUNDS):
            near = {at + step for at in moved for step in (-2, 0, 2)}
            free = (at for at in near if not all(self.events.given[at : at + 2]))
            moved |= {at for at in sorted(free, reverse=round_ % 2 == 1) if self._smooth(at)}

    def _smooth(self, at: int) -> bool:
        """Whether the call moved."""
        time, steady, before = self.time, self.steady, self.time[at : at + 2]
        (first, last), (soonest, latest) = self._room(at), self._room(at + 1)
        if last < soonest:
            time[at], time[at + 1] = last, soonest
        else:
            share = (steady[at] - steady[at - 1]) / max(1, steady[at + 2] - steady[at - 1])
            wanted = time[at - 1] + stepped(share * (time[at + 2] - time[at - 1]))
            first, latest = (
                max(first, time[at - 1] + self.least[at - 1]),
                min(latest, time[at + 2] - self.least[at + 1]),
            )
            time[at] = time[at + 1] = min(max(wanted, first, soonest), last, latest)
        return time[at : at + 2] != before

    def _room(self, event: int) -> tuple[int, int]:
        time = self.time
        if self.events.given[event]:
            return time[event], time[event]
        own = self.events.of_train[self.events.train[event]]
        earliest, latest = time[own.start], time[own[-1]]
        for meeting in self.of_event.get(event, ()):
            for before, after, seconds in self._kept_order(meeting) or ():
                if after == event:
                    earliest = max(earliest, time[before] + seconds)
                elif before == event:
                    latest = min(latest, time[after] - seconds)
        return earliest, latest

    def _meetings(self) -> Iterator[Meeting]:
        """Every pair that could come into conflict."""
        earliest, latest = self.events.windows(self.least, self.events.given)
        for ends, departures in self.events.on_section.items():
            spans = ((event, earliest[event], latest[event + 1] + HEADWAY) for event in departures)
            for meeting in self.events.meetings(spans):
                if ends in self.spacing.single or not self._opposed(meeting):
                    yield meeting

    def _opposed(self, meeting: Meeting) -> bool:
        return self.events.station(meeting.first) != self.events.station(meeting.second)

    def _orders(self, meeting: Meeting) -> tuple[list[Gap], list[Gap]]:
        one, other, shift = meeting
        if self._opposed(meeting):
            return [(one + 1, other, -shift)], [(other + 1, one, shift)]
        start, end = self.events.leg(one)
        leaving, arriving = self.spacing.departure.get(start, HEADWAY), self.spacing.arrival.get(end, HEADWAY)
        return (
            [(one, other, leaving - shift), (one + 1, other + 1, arriving - shift)],
            [(other, one, leaving + shift), (other + 1, one + 1, arriving + shift)],
        )

    def _shortfall(self, order: Sequence[Gap]) -> int:
        return sum(max(0, self.time[before] + seconds - self.time[after]) for before, after, seconds in order)

    def _kept_order(self, meeting: Meeting) -> list[Gap] | None:
        return next((order for order in self._orders(meeting) if not self._shortfall(order)), None)

    def _settle(self, mover: Mover, meeting: Meeting) -> bool:
        allowed = self._tries = MOST_TRIES >> self._in_vain // HALVING_TRIES
        if meeting not in self.broken:
            return True
        if not self._search(mover, [meeting], self._trains(meeting)):
            self._in_vain += max(0, allowed - self._tries - _ORDERS)
            return False
        touched = [other for event in mover.moved_since(0) for other in self.of_event.get(event, ())]
        mover.keep()
        for other in (meeting, *touched):
            if other in self.broken and self._kept_order(other) is not None:
                del self.broken[other]
        return True

    def _trains(self, meeting: Meeting) -> set[int]:
        return {self.events.train[meeting.first], self.events.train[meeting.second]}

    def _search(self, mover: Mover, doubtful: Sequence[Meeting], trains: set[int]) -> bool:
        """Conflicts that were there before are left for later, but for those of the same two trains."""
        open_ = [
            meeting
            for meeting in dict.fromkeys(doubtful)
            if self._kept_order(meeting) is None
            and (meeting not in self.broken or self._trains(meeting) == trains)
        ]
        if not open_:
            return True
        for order in sorted(self._orders(open_[0]), key=self._shortfall):
            if self._tries <= 0:
                break
            self._tries -= 1
            mark = mover.mark()
            if all(mover.require(*gap) for gap in order):
                touched = (
                    other for event in mover.moved_since(mark) for other in self.of_event.get(event, ())
                )
                if self._search(mover, [*open_[1:], *touched], trains):
                    return True
            mover.undo(mark)
        return False
