"""The project that carries a published timetable, with every assumption that it took."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, pairwise
from typing import NamedTuple

from railgui.domain import limits
from railgui.domain.faults import Fault, InputError
from railgui.domain.infrastructure import Section
from railgui.domain.network import Network, station_name
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.files.published import assumptions, timing
from railgui.files.published.distances import Distances
from railgui.files.published.events import Events
from railgui.files.published.fitting import Spacing, fit
from railgui.files.published.lines import Lines
from railgui.files.published.platforms import Platforms
from railgui.files.published.portions import twins_note
from railgui.files.published.service import DEFAULTS, Choices, Leg, Link, Service, link, with_unique_names
from railgui.files.published.single_track import Evidence, worked_by_block
from railgui.files.published.stations import HEADWAY, headways, main_stations
from railgui.files.published.timing import TimedTrain


class Imported(NamedTuple):
    project: Project
    assumptions: tuple[str, ...]


def assemble(service: Service, choices: Choices = DEFAULTS) -> Imported:
    require_few_enough(len(service.trains))
    distances = Distances(service)
    lines = Lines(service.trains, distances, service.sections)
    published = with_unique_names(service.trains, (row.train for row in service.rulers))
    steady = [timing.timed(train, lines) for train in published]
    legs = _legs(steady, service.sections)
    repeats = service.settings.daily or choices.week or any(train.days for train in published)

    events = Events(steady, repeats)
    spacing = Spacing(*headways(steady), set())
    track_notes = _fit_on_tracks(events, spacing, legs, service, choices.tracks)
    platforms = Platforms(events, service.station_tracks)
    trains = platforms.placed(events.timed_trains())

    block = worked_by_block(events, legs, spacing.single)
    sections = tuple(
        Section(
            *leg,
            1 if ends in spacing.single else 2,
            lines.sections[ends],
            "block" if ends in block else "headway",
        )
        for leg, ends in ((leg, link(*leg)) for leg in legs)
    )
    codes = dict.fromkeys(code for leg in legs for code in leg)
    network = Network((distances.stations[code] for code in codes), sections)
    main = main_stations(trains, network)
    project = Project(
        settings=replace(service.settings, repeats="daily" if repeats else "no"),
        stations=tuple(
            replace(
                station,
                main=station.main or code in main,
                arrival_headway=spacing.arrival.get(code, HEADWAY),
                departure_headway=spacing.departure.get(code, HEADWAY),
            )
            for code, station in network.stations.items()
        ),
        sections=sections,
        station_tracks=platforms.rows(),
        trains=tuple(_train(train, network, choices.freedom) for train in trains),
        run_times=timing.run_times(trains, service.rulers),
        stops=tuple(stop for train in trains for stop in timing.stops_of(train)),
        closures=tuple(service.closures),
        connections=tuple(service.connections),
        timetable=Timetable({train.name: train.run for train in trains}),
    )
    notes = (
        *service.notes,
        *track_notes,
        *twins_note(published),
        *assumptions.about_times(trains, skips=bool(lines.skips) and not service.sections),
        *distances.assumptions({link(*leg) for leg in legs}),
        *assumptions.about_operation(project, platforms, choices.freedom),
    )
    return Imported(project, notes)


def require_few_enough(trains: int) -> None:
    if trains > limits.MAX_TRAINS:
        problem = tr(
            "The timetable has {count} trains, and the limit is {limit}.",
            count=trains,
            limit=limits.MAX_TRAINS,
        )
        raise InputError(Fault(problem, tr("Split it, or remove what is not needed.")))


def _legs(trains: Sequence[TimedTrain], known: Sequence[Leg]) -> list[Leg]:
    """The sections in running order, the longest route first, so that the tables read along the line."""
    longest_first = sorted(trains, key=lambda train: -len(train.run))
    run_over = (
        (here.station, there.station) for train in longest_first for here, there in pairwise(train.run)
    )
    legs: dict[Link, Leg] = {}
    for leg in chain(known, run_over):
        legs.setdefault(link(*leg), leg)
    return list(legs.values())


def _fit_on_tracks(
    events: Events, spacing: Spacing, legs: Sequence[Leg], service: Service, tracks: int | None
) -> list[str]:
    """Decides which sections are single track, fits the trains to that, and says why."""
    links = [link(*leg) for leg in legs]
    known = service.tracks if tracks is None else dict.fromkeys(links, tracks)
    if all(ends in known for ends in links):
        spacing.single.update(ends for ends in links if known[ends] == 1)
        fit(events, spacing, single_is_known=True)
        single = len(spacing.single)
        return [
            tr(
                "Sections of single track, as given: {single}; of double track: {double}.",
                single=single,
                double=len(links) - single,
            )
        ]
    evidence = Evidence(events)
    spacing.single.update(evidence.single(legs))
    fit(events, spacing, single_is_known=False)
    names = {station.code: station_name(station) for station in service.stations}
    return list(evidence.notes(legs, spacing.single, names.__getitem__))


def _train(train: TimedTrain, network: Network, freedom: int) -> Train:
    route = tuple(call.station for call in train.run)
    leaves = train.run[0].departure
    return Train(
        train.name, route[0], route[-1], leaves, leaves + freedom, train.train_class, _via(route, network),
        days=train.days, passengers=train.passengers,
    )  # fmt: skip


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
