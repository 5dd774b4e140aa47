"""Trains that run coupled. They are published as two, and the track carries one."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from railgui.domain.days import WEEK
from railgui.domain.recovery import Connection
from railgui.domain.text import tr
from railgui.files.published.service import PublishedTrain, some_of, timed_spans, unique_names

PARTING_COST = 1000.0  # so that recovery does not send one portion on without the other

Shared = tuple[int, int]  # the positions of the first and the last call


def coupled(trains: Sequence[PublishedTrain]) -> dict[tuple[int, int], tuple[Shared, Shared]]:
    """The pairs that leave one station together and reach the next together, on a day when both run."""
    runs: dict[object, list[tuple[int, int, int]]] = defaultdict(list)
    for number, train in enumerate(trains):
        for first, last, leaves, arrives in timed_spans(train.calls):
            key = train.calls[first].station, train.calls[last].station, leaves, arrives
            runs[key].append((number, first, last))
    pairs: dict[tuple[int, int], tuple[Shared, Shared]] = {}
    for together in runs.values():
        for (one, first, last), (other, start, end) in combinations(together, 2):
            if one != other and _days(trains[one]) & _days(trains[other]):
                own, others = pairs.get((one, other), ((first, last), (start, end)))
                pairs[one, other] = (
                    (min(own[0], first), max(own[1], last)),
                    (min(others[0], start), max(others[1], end)),
                )
    return pairs


def twins_note(trains: Sequence[PublishedTrain]) -> Iterator[str]:
    if pairs := coupled(trains):
        yield tr(
            "These trains share a path, so they run coupled or on different dates, and show as conflicts: {trains}.",
            trains=some_of([f"{trains[one].name} + {trains[other].name}" for one, other in pairs]),
        )


class Portions:
    """A portion is kept only where it runs alone, and connects with the train that carries it."""

    def __init__(self, trains: Sequence[PublishedTrain], station_name: Callable[[str], str]) -> None:
        self.trains = list(trains)  # whose names must differ
        self.connections: list[Connection] = []
        self._name = station_name
        self._said: list[str] = []

    def separate(self) -> None:
        while self._cut_some():
            pass
        stations = {train.name: [call.station for call in train.calls] for train in self.trains}
        self.connections = [
            row
            for row in self.connections
            if row.station in stations.get(row.feeder, [])[1:]
            and row.station in stations.get(row.train, [])[:-1]
        ]

    def notes(self) -> Iterator[str]:
        if self._said:
            yield tr(
                "Portions that run coupled to another train are kept only where they run alone: {portions}.",
                portions=some_of(self._said, 12),
            )

    def _cut_some(self) -> bool:
        """No train is cut twice in one round, since a cut moves its positions."""
        trains, pieces = self.trains, dict[int, list[PublishedTrain]]()
        for (one, other), (own, others) in coupled(trains).items():
            options = [
                (cut, carrier, shared)
                for cut, carrier, shared in ((other, one, others), (one, other, own))
                if _days(trains[cut]) <= _days(trains[carrier])
            ]
            if options and not pieces.keys() & {one, other}:
                cut, carrier, shared = min(options, key=lambda option: _loss(trains[option[0]], option[2]))
                names = [train.name for group in (trains, *pieces.values()) for train in group]
                pieces[cut] = self._cut(trains[cut], trains[carrier].name, shared, names)
        self.trains = [piece for number, train in enumerate(trains) for piece in pieces.get(number, [train])]
        return bool(pieces)

    def _cut(
        self, train: PublishedTrain, carrier: str, shared: Shared, names: Sequence[str]
    ) -> list[PublishedTrain]:
        before, after = train.calls[: shared[0] + 1], train.calls[shared[1] :]
        joins, leaves = before[-1].station, after[0].station
        self._said.append(
            tr(
                "{train} with {carrier} from {start} to {end}",
                train=train.name,
                carrier=carrier,
                start=self._name(joins),
                end=self._name(leaves),
            )
        )
        pieces = []
        if len(before) > 1:
            pieces.append(train._replace(calls=before))
            self.connections.append(Connection(train.name, carrier, joins, 0, PARTING_COST))
        if len(after) > 1:
            name = unique_names([train.name], names)[0] if pieces else train.name
            pieces.append(train._replace(name=name, calls=after))
            self.connections.append(Connection(carrier, name, leaves, 0, PARTING_COST))
        return pieces


def _days(train: PublishedTrain) -> set[int]:
    return set(train.days or range(WEEK))


def _loss(train: PublishedTrain, shared: Shared) -> tuple[int, int]:
    """It is best to cut the train that has the fewest pieces left, and then the shorter."""
    return (shared[0] > 0) + (shared[1] < len(train.calls) - 1), len(train.calls)
