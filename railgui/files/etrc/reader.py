"""A pyETRC or qETRC file, as a project that repeats daily."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import mean

from railgui.domain.clock import DAY
from railgui.domain.faults import Fault, InputError
from railgui.domain.settings import Settings
from railgui.domain.text import tr
from railgui.domain.trains import RunTime
from railgui.files.etrc.line import Railways
from railgui.files.etrc.node import Node
from railgui.files.grid.chains import Visit, longest_chain
from railgui.files.published import (
    DEFAULTS,
    Choices,
    Imported,
    PublishedCall,
    PublishedTrain,
    Service,
    assemble,
)
from railgui.files.published.service import Calls, merged_calls, some_of, timed_spans

# A train that calls elsewhere while it skips more of the line's stations than this has left the line.
MOST_SKIPPED = 3
FREIGHT = 0  # of a train's `passenger`, where 1 leaves it to the type


def read_etrc(path: str | Path, choices: Choices = DEFAULTS) -> Imported:
    path = Path(path)
    root = Node.read(path)
    lines = [line for line in (root["line"], *root["lines"].items()) if line["stations"].items()]
    railways = Railways(lines)
    if not railways.sections:
        problem = tr(
            "{file} is not a train graph of qETRC or pyETRC: it has no line with two stations.",
            file=path.name,
        )
        raise InputError(Fault(problem, tr("Choose another file.")))
    trains = _Trains(railways, root["trains"].items())
    notes = [*railways.notes(), *trains.notes()]
    classes = _classes_for(railways.rulers, trains.trains)
    if classes:
        notes.append(
            tr(
                "Rulers became classes of run times, and give the trains their starting and braking times: {names}.",
                names=some_of(
                    [ruler if ruler == own else f"{ruler} = {own}" for ruler, own in classes.items()]
                ),
            )
        )
    if root["circuits"].value:
        notes.append(tr("The file's rolling stock circuits were not read."))
    service = Service(
        Settings(name=lines[0]["name"].text() or path.stem, repeats="daily"),
        list(railways.stations.values()),
        trains.trains,
        railways.lengths,
        notes,
        sections=list(railways.sections.values()),
        tracks=railways.tracks,
        station_tracks=railways.station_tracks,
        rulers=[replace(row, train=classes[row.train]) for row in railways.rulers],
        closures=railways.closures,
    )
    return assemble(service, choices)


def _classes_for(rulers: Sequence[RunTime], trains: Sequence[PublishedTrain]) -> dict[str, str]:
    """Each ruler serves the class of its name, or else the free one that keeps nearest to it, or else a new one."""
    runs = {(row.train, row.start, row.end): row.run for row in rulers}
    classes = {row.train: row.train for row in rulers}
    misfits: dict[tuple[str, str], list[int]] = defaultdict(list)
    for ruler in classes.keys() - {train.train_class for train in trains}:
        for train in trains:
            for first, last, leaves, arrives in timed_spans(train.calls):
                if run := runs.get((ruler, train.calls[first].station, train.calls[last].station)):
                    misfits[ruler, train.train_class].append(abs(arrives - leaves - run))
    for ruler, train_class in sorted(misfits, key=lambda pair: (mean(misfits[pair]), pair)):
        if classes[ruler] == ruler and train_class not in classes.values():
            classes[ruler] = train_class
    return classes


class _Trains:
    def __init__(self, railways: Railways, listed: Sequence[Node]) -> None:
        self._railways = railways
        # Some versions mark every call as open for business, which then says nothing.
        self._business = any(
            not call["business"].value for train in listed for call in train["timetable"].items()
        )
        self.trains: list[PublishedTrain] = []
        self._beyond: list[str] = []
        self._elsewhere: list[str] = []
        self._wrong: list[str] = []
        for number, train in enumerate(listed, 1):
            name = next(filter(None, (each.text() for each in train["checi"].items())), str(number))
            runs = [calls for part in self._parts(train) if len(calls := self._calls(name, part)) > 1]
            passengers = train["passenger"].value != FREIGHT
            self.trains += (
                PublishedTrain(name, train["type"].text() or tr("Rail"), calls, (), passengers)
                for calls in runs
            )
            ends = (train[key].text() for key in ("sfz", "zdz"))
            names = (*ends, *(call["zhanming"].text() for call in train["timetable"].items()))
            if not runs:
                self._elsewhere.append(name)
            elif any(each and railways.station(each) is None for each in names):
                self._beyond.append(name)

    def notes(self) -> Iterator[str]:
        for names, text in (
            (self._elsewhere, tr("Trains left out for lack of times at two stations of the line: {names}.")),
            (
                self._beyond,
                tr("These trains run on beyond the line, and only their part on it is kept: {names}."),
            ),
            (self._wrong, tr("These times are out of order, and were passed over: {names}.")),
        ):
            if names:
                yield text.format(names=some_of(names, 12))

    def _parts(self, train: Node) -> Iterator[list[tuple[str, Node]]]:
        part: list[tuple[str, Node]] = []
        away = False
        for call in train["timetable"].items():
            if (station := self._railways.station(call["zhanming"].text())) is None:
                away = True
                continue
            route = self._railways.network.route((part[-1][0], station)) if part else ()
            if route is None or (away and len(route) > MOST_SKIPPED + 2):
                yield part
                part = []
            part.append((station, call))
            away = False
        yield part

    def _calls(self, train: str, part: Sequence[tuple[str, Node]]) -> Calls:
        """Times wrap at midnight, and count here from the day on which the train leaves its first station."""
        times = [(call["ddsj"].time(), call["cfsj"].time()) for _, call in part]
        visits = [
            Visit(at, arrives, arrives + (leaves - arrives) % DAY)
            for at, (arrives, leaves) in enumerate(times)
        ]
        if visits:  # only one time counts at either end
            visits[0] = visits[0]._replace(arrival=visits[0].departure)
            visits[-1] = visits[-1]._replace(departure=visits[-1].arrival)
        chain = {visit.station: visit for visit in longest_chain(visits, DAY)}
        midnight = min((visit.departure for visit in chain.values()), default=0) // DAY * DAY
        calls = []
        for at, (station, node) in enumerate(part):
            call = PublishedCall(station, track=node["track"].text() or None)
            if visit := chain.get(at):
                stops = visit.departure > visit.arrival or (self._business and bool(node["business"].value))
                call = call._replace(arrival=visit.arrival, departure=visit.departure, stops=stops).shifted(
                    -midnight
                )
            else:
                self._wrong.append(tr("{train} at {station}", train=train, station=station))
            calls.append(call)
        return merged_calls(calls)
