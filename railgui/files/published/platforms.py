"""Named station tracks: those that the source gives, and one for each call that it leaves without."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import count

from railgui.domain.infrastructure import StationTrack
from railgui.files.published.events import Events
from railgui.files.published.timing import TimedTrain


class Platforms:
    def __init__(self, events: Events, listed: Mapping[str, Sequence[str]]) -> None:
        self._events = events
        self._names = {station: list(dict.fromkeys(names)) for station, names in listed.items() if names}
        self._track: dict[int, str] = {}  # by arrival
        self.chosen = self.added = 0
        arrivals: dict[str, list[int]] = defaultdict(list)
        for own in events.of_train:
            for event in own[2:-2:2]:
                arrivals[events.station(event)].append(event)
                if track := events.calls[event].track:
                    self._track[event] = track
                    names = self._names.setdefault(events.station(event), [])
                    if track not in names:
                        names.append(track)
        for station, names in self._names.items():
            if station not in listed:
                names.sort(key=lambda name: (len(name), name))
            self._choose(arrivals[station], names)

    def rows(self) -> tuple[StationTrack, ...]:
        return tuple(StationTrack(station, name) for station, names in self._names.items() for name in names)

    def placed(self, trains: Sequence[TimedTrain]) -> list[TimedTrain]:
        if not self._track:
            return list(trains)
        return [
            train._replace(
                run=tuple(
                    call._replace(track=self._track.get(at))
                    for call, at in zip(train.run, own[::2], strict=True)
                )
            )
            for train, own in zip(trains, self._events.of_train, strict=True)
        ]

    def _choose(self, arrivals: Sequence[int], names: list[str]) -> None:
        time = self._events.time
        beside: dict[int, list[int]] = defaultdict(list)
        for one, other, _ in self._events.meetings((at, time[at], time[at + 1]) for at in arrivals):
            beside[one].append(other)
            beside[other].append(one)
        for event in sorted(set(arrivals) - self._track.keys(), key=lambda at: (time[at], at)):
            taken = {self._track.get(other) for other in beside[event]}
            if taken.issuperset(names):
                names.append(next(name for number in count(1) if (name := f"X{number}") not in names))
                self.added += 1
            self._track[event] = next(name for name in names if name not in taken)
            self.chosen += 1
