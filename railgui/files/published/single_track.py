"""Single track, inferred where opposing trains meet at stations and nowhere else."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from railgui.domain.clock import MINUTE
from railgui.domain.text import tr
from railgui.files.published.events import Events, stretches
from railgui.files.published.service import Leg, Link, link

LEAST_CROSSINGS = 2
# How likely double track may be to show the same by luck: on a whole line, and on a part picked from one.
CHANCE, CHANCE_OF_A_PART = 0.05, 0.002
# A worked-out time is taken to be right if the train is never quicker than this share of a steady run.
STEADY = 0.85
STRETCHES_NAMED = 8

Stretch = Sequence[str]


class Evidence:
    """`between` counts the meetings of opposing trains on each section, and `at` those in each station."""

    def __init__(self, events: Events) -> None:
        self._events = events
        self._early, self._late = events.windows(self._least(), events.given)
        self.between: Counter[Link] = Counter()
        self.at: Counter[str] = Counter()
        self._slips: set[Link] = (
            set()
        )  # one meeting, by a minute or less: more likely a misprint than a track
        self._through: dict[str, list[int]] = defaultdict(list)  # arrivals of the trains that go on
        for own in events.of_train:
            for arrival in own[2:-2:2]:
                self._through[events.station(arrival)].append(arrival)
        for ends, departures in events.on_section.items():
            overlaps = list(self._overlaps(departures))
            self.between[ends] = len(overlaps)
            if len(overlaps) == 1 and overlaps[0] <= MINUTE:
                self._slips.add(ends)
        for station, arrivals in self._through.items():
            self.at[station] = self._crossings(arrivals)

    def single(self, sections: Iterable[Leg]) -> set[Link]:
        found: set[Link] = set()
        for line in stretches(sections):
            for part in parts(line, lambda ends: not self.between[ends] or ends in self._slips):
                if len(part) < len(line):
                    part = self._trimmed(part, part[0] != line[0], part[-1] != line[-1])
                crossings = sum(self.at[station] for station in part[1:-1])
                chance = CHANCE if len(part) == len(line) else CHANCE_OF_A_PART
                if crossings >= LEAST_CROSSINGS and self._standing(part) ** crossings <= chance:
                    found.update(link(*leg) for leg in pairwise(part))
        return found - self._slips

    def notes(
        self, sections: Sequence[Leg], single: Collection[Link], name: Callable[[str], str]
    ) -> Iterator[str]:
        lines = stretches(sections)
        found = sorted(
            (part for line in lines for part in parts(line, single.__contains__)), key=len, reverse=True
        )
        for part in found[:STRETCHES_NAMED]:
            yield tr(
                "{start} to {end} is single track: opposing trains meet only at its stations. Crossings there: {count}.",
                start=name(part[0]),
                end=name(part[-1]),
                count=sum(self.at[station] for station in part),
            )
        if rest := found[STRETCHES_NAMED:]:
            yield tr(
                "Shorter stretches taken as single track on the same evidence: {count}.", count=len(rest)
            )
        double = [ends for leg in sections if (ends := link(*leg)) not in single]
        proved = [ends for ends in double if self.between[ends]]
        if len(proved) == 1:
            start, end = map(name, proved[0])
            yield tr(
                "{start} to {end} is double track. Meetings of opposing trains between the two: {count}.",
                start=start,
                end=end,
                count=self.between[proved[0]],
            )
        elif proved:
            yield tr(
                "Sections that are double track because opposing trains meet on them: {count}.",
                count=len(proved),
            )
        if len(double) > len(proved):
            yield tr(
                "Sections taken as double track for lack of evidence: {count}. Mark single track before you rely on a result.",
                count=len(double) - len(proved),
            )

    def _least(self) -> list[int]:
        """A stop with one published time may have begun as soon as the quickest train could be there."""
        events, quickest = self._events, self._events.quickest()
        least = [0] * len(events.time)
        for ends, departures in events.on_section.items():
            for event in departures:
                steady = events.time[event + 1] - events.time[event]
                timed = all(events.calls[at].arrival is not None for at in (event, event + 1))
                least[event] = min(steady, quickest[ends]) if timed else round(STEADY * steady)
        return least

    def _overlaps(self, departures: Sequence[int]) -> Iterator[int]:
        """The seconds for which two opposing trains are on the section together, whatever their unknown times."""
        events, early, late = self._events, self._early, self._late
        spans = ((event, early[event], late[event + 1]) for event in departures)
        for first, second, shift in events.meetings(spans):
            overlap = min(early[first + 1] - late[second] - shift, early[second + 1] + shift - late[first])
            if overlap > 0 and events.station(first) != events.station(second):
                yield overlap

    def _crossings(self, arrivals: Sequence[int]) -> int:
        events = self._events
        spans = ((event, self._early[event], self._late[event + 1]) for event in arrivals)
        return sum(
            events.station(first - 1) == events.station(second + 2)
            and (self._stand(first) or self._stand(second)) > 0
            for first, second, _ in events.meetings(spans)
        )

    def _stand(self, arrival: int) -> int:
        timed = self._events.calls[arrival].arrival is not None
        return self._late[arrival + 1] - self._early[arrival] if timed else 0

    def _standing(self, part: Stretch) -> float:
        """The share of their time for which trains count as being at stations: the chance of meeting in one."""
        time, arrivals = (
            self._events.time,
            [event for station in part[1:-1] for event in self._through[station]],
        )
        standing = sum(self._late[event + 1] - self._early[event] + MINUTE / 2 for event in arrivals)
        departures = (
            event for leg in pairwise(part) for event in self._events.on_section.get(link(*leg), ())
        )
        whole = sum(time[event + 1] - time[event - 1] for event in departures)
        return min(1.0, standing / max(whole, 1))

    def _trimmed(self, part: Stretch, at_start: bool, at_end: bool) -> Stretch:
        """Beside double track, single track is known only as far as a section beyond the last crossing."""
        crossings = [position for position, station in enumerate(part[1:-1], 1) if self.at[station]]
        if not crossings:
            return part
        return part[crossings[0] - 1 if at_start else 0 : crossings[-1] + 2 if at_end else None]


def parts(line: Stretch, wanted: Callable[[Link], bool]) -> Iterator[Stretch]:
    """The longest runs of wanted sections."""
    for is_wanted, group in groupby(pairwise(line), key=lambda leg: wanted(link(*leg))):
        if is_wanted:
            legs = list(group)
            yield [legs[0][0], *(end for _, end in legs)]


def worked_by_block(events: Events, sections: Iterable[Leg], single: Collection[Link]) -> set[Link]:
    """The stretches of single track on which no section ever holds two trains."""
    time = events.time

    def shared(ends: Link) -> bool:
        spans = ((event, time[event], time[event + 1] - 1) for event in events.on_section.get(ends, ()))
        return any(events.station(one) == events.station(other) for one, other, _ in events.meetings(spans))

    runs = (part for line in stretches(sections) for part in parts(line, single.__contains__))
    links = ([link(*leg) for leg in pairwise(part)] for part in runs)
    return {ends for run in links if not any(map(shared, run)) for ends in run}
