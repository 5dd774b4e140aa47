"""The project that carries a published timetable, with every assumption that it took."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from railgui.domain import limits
from railgui.domain.clock import MINUTE, format_minutes
from railgui.domain.faults import Fault, InputError
from railgui.domain.infrastructure import Section
from railgui.domain.network import Network
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.files.published import timing
from railgui.files.published.distances import Distances
from railgui.files.published.lines import Lines
from railgui.files.published.service import Link, Service, link, unique_names
from railgui.files.published.stations import HEADWAY, SHORTEST_HEADWAY, headways, main_stations
from railgui.files.published.timing import TimedTrain

FREEDOM = 5 * MINUTE


class Imported(NamedTuple):
    project: Project
    assumptions: tuple[str, ...]


def assemble(service: Service, freedom: int = FREEDOM) -> Imported:
    """`freedom` is how many seconds after its published time a train may leave its origin."""
    require_few_enough(len(service.trains))
    distances = Distances(service)
    lines = Lines(service.trains, distances)
    # Run times are looked up by a train's name or class, so no name may be a class too.
    names = unique_names((t.name for t in service.trains), (t.train_class for t in service.trains))
    trains = [
        timing.timed(t._replace(name=name), lines) for t, name in zip(service.trains, names, strict=True)
    ]

    sections = _sections(trains, lines)
    codes = dict.fromkeys(code for section in sections.values() for code in (section.start, section.end))
    network = Network((distances.stations[code] for code in codes), sections.values())
    main = main_stations(trains, network)
    arrival, departure = headways(trains)
    project = Project(
        settings=service.settings,
        stations=tuple(
            replace(
                station,
                main=code in main,
                arrival_headway=arrival.get(code, HEADWAY),
                departure_headway=departure.get(code, HEADWAY),
            )
            for code, station in network.stations.items()
        ),
        sections=tuple(sections.values()),
        trains=tuple(_train(train, network, freedom) for train in trains),
        run_times=timing.run_times(trains),
        stops=tuple(stop for train in trains for stop in timing.stops_of(train)),
        timetable=Timetable({train.name: train.run for train in trains}),
    )
    inferred = (*_inferences(trains, lines), *distances.assumptions(set(sections)))
    return Imported(project, (*service.notes, *inferred, *_operating_assumptions(freedom)))


def require_few_enough(trains: int) -> None:
    if trains > limits.MAX_TRAINS:
        problem = tr(
            "The timetable has {count} trains, and the limit is {limit}.",
            count=trains,
            limit=limits.MAX_TRAINS,
        )
        raise InputError(Fault(problem, tr("Split it, or remove what is not needed.")))


def _sections(trains: Sequence[TimedTrain], lines: Lines) -> dict[Link, Section]:
    """In running order, the longest route first, so that the tables read along the line."""
    sections: dict[Link, Section] = {}
    for train in sorted(trains, key=lambda train: -len(train.run)):
        for here, there in pairwise(train.run):
            if (ends := link(here.station, there.station)) not in sections:
                sections[ends] = Section(here.station, there.station, 2, lines.sections[ends], "headway")
    return sections


def _train(train: TimedTrain, network: Network, freedom: int) -> Train:
    route = tuple(call.station for call in train.run)
    leaves = train.run[0].departure
    return Train(
        train.name, route[0], route[-1], leaves, leaves + freedom, train.train_class, _via(route, network)
    )


def _via(route: tuple[str, ...], network: Network) -> tuple[str, ...]:
    """Few stations that hold the shortest route to this one."""

    def strays(length: int) -> bool:
        return network.route((route[0], route[length - 1])) != route[:length]

    via = []
    while strays(len(route)):
        length = bisect_left(range(len(route)), True, lo=3, key=strays) - 1
        route = route[length - 1 :]
        via.append(route[0])
    return tuple(via)


def _inferences(trains: Sequence[TimedTrain], lines: Lines) -> Iterator[str]:
    if lines.skips:
        yield tr(
            "The network follows the order of the trains' calls. A train that skips stations runs through them."
        )
    if count := sum(call.arrival is None for train in trains for call in train.calls):
        yield tr(
            "Times worked out at a steady speed: {count}. They may show conflicts that the real trains do not have.",
            count=count,
        )


def _operating_assumptions(freedom: int) -> Iterator[str]:
    yield tr(
        "Every section is double track with headway signalling. Mark single track before you rely on a result."
    )
    yield tr("Stations have unlimited tracks.")
    yield tr(
        "Headways are {usual} min, or down to {least} min where published trains run closer.",
        usual=format_minutes(HEADWAY),
        least=format_minutes(SHORTEST_HEADWAY),
    )
    yield tr(
        "A train may run {slower}% (at least {least} min a section) slower than published, and {faster}% faster when late.",
        slower=round(100 * timing.SLOWER_SHARE),
        least=format_minutes(timing.LEAST_SLOWER),
        faster=round(100 * timing.FASTER_SHARE),
    )
    yield tr(
        "A train may leave its origin up to {minutes} min after its published time, and never before.",
        minutes=format_minutes(freedom),
    )
    yield tr("No train makes prayer stops, and no station has a prayer room.")
