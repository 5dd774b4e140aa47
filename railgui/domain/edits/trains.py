"""Make trains from other trains: copies, a regular service, the way back."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import MINUTE
from railgui.domain.edits.references import TRAINS, map_rows, unused_name
from railgui.domain.edits.routes import along, route_of, stations_of
from railgui.domain.edits.tracks import with_free_tracks
from railgui.domain.prayer_stops import mark_run
from railgui.domain.project import Project
from railgui.domain.timetable import Pin, Run
from railgui.domain.trains import RunTime, Stop, Train

DEFAULT_SPEED_KMH = 100.0
DEFAULT_RUN = 10 * MINUTE
TURNAROUND = 30 * MINUTE
NUMBER_STEP = 2  # railways keep odd numbers for one direction and even for the other


def taken_names(project: Project) -> set[str]:
    """Names that a new train may not have. Run times could not tell a train from a class of its name."""
    names = {name for train in project.trains for name in (train.name, train.train_class)}
    return names | {move.name for move in project.timetable.light_moves}


def repeat_trains(project: Project, names: Iterable[str], interval: int, count: int = 1) -> Project:
    """Add `count` copies of each train, `interval` seconds apart, with its stops, run times and times."""
    taken, originals = taken_names(project), _named(project, names)
    stops, run_times = _own_rows(project, originals)
    trains, new_stops, new_run_times = list(project.trains), list(project.stops), list(project.run_times)
    runs: dict[str, Run] = {}
    latest = {train.name: train.name for train in originals}
    for step in range(1, count + 1):
        for train in originals:
            name = latest[train.name] = unused_name(latest[train.name], taken, NUMBER_STEP)
            taken.add(name)
            trains.append(replace(train.shifted(step * interval), name=name, locked_locomotive=None))
            new_stops += (replace(row, train=name) for row in stops[train.name])
            new_run_times += (replace(row, train=name) for row in run_times[train.name])
            if run := project.timetable.runs.get(train.name):
                runs[name] = tuple(
                    call.shifted(step * interval)._replace(pinned=Pin.NONE, track_pinned=False)
                    for call in run
                )
    after = replace(project, trains=tuple(trains), stops=tuple(new_stops), run_times=tuple(new_run_times))
    return _with_runs(after, runs)


def add_return_trains(project: Project, names: Iterable[str]) -> Project:
    """Add for each train one that leaves its destination after a turnaround, with the same stops."""
    taken, originals, network = taken_names(project), _named(project, names), project.network
    stops, run_times = _own_rows(project, originals)
    trains, new_stops, new_run_times = list(project.trains), list(project.stops), list(project.run_times)
    timed = []
    for train in originals:
        name = unused_name(train.name, taken)
        taken.add(name)
        route, journey = route_of(network, train), project.journeys.get(train.name)
        run = project.timetable.runs.get(train.name) or (journey.free_run() if journey else ())
        leaves = (run[-1].arrival if run else train.earliest_departure) + TURNAROUND
        back = replace(
            train.shifted(leaves + -leaves % MINUTE - train.earliest_departure),
            name=name,
            origin=train.destination,
            destination=train.origin,
            via=train.via[::-1],
        )
        trains.append(along(network, back, route[::-1]) if route else back)
        new_stops += (
            replace(row, train=name, visit=row.visit and max(1, route.count(row.station) + 1 - row.visit))
            for row in reversed(stops[train.name])
        )
        # A row serves the way back only where that has none of its own.
        timed_legs = {(row.start, row.end) for row in run_times[train.name]}
        for row in reversed(run_times[train.name]):
            turned = row if (row.end, row.start) in timed_legs else replace(row, start=row.end, end=row.start)
            new_run_times.append(replace(turned, train=name))
        if project.timetable.runs.get(train.name):
            timed.append(name)
    after = replace(project, trains=tuple(trains), stops=tuple(new_stops), run_times=tuple(new_run_times))
    return _with_runs(after, {n: after.journeys[n].free_run() for n in timed if n in after.journeys})


def with_speeds(project: Project, names: Iterable[str]) -> Project:
    """Give a usual speed to those of the trains that have neither a speed nor run times."""
    idle = {name for name in names if name not in project.journeys}

    def sped(train: Train) -> Train:
        return replace(train, speed_kmh=train.speed_kmh or DEFAULT_SPEED_KMH) if train.name in idle else train

    return map_rows(project, TRAINS, sped)


def with_run_times(project: Project, name: str) -> Project:
    """Where a section has no length to time the train by, lend it another train's run time."""
    if name in project.journeys:
        return project
    project = with_speeds(project, [name])
    (train,) = _named(project, [name])
    known = {frozenset((row.start, row.end)): row for row in project.run_times}
    own = {frozenset((r.start, r.end)) for r in project.run_times if r.train in (name, train.train_class)}
    rows = {
        ends: replace(known.get(ends) or RunTime(name, *leg, DEFAULT_RUN), train=name)
        for leg in pairwise(route_of(project.network, train))
        if (ends := frozenset(leg)) not in own and project.network.section(*leg).length_km is None
    }
    return replace(project, run_times=(*project.run_times, *rows.values())) if rows else project


def planned_run(project: Project, train: Train) -> Run:
    """The train's times in the timetable, if they follow its route."""
    run = project.timetable.runs.get(train.name, ())
    return run if stations_of(run) == route_of(project.network, train) else ()


def _named(project: Project, names: Iterable[str]) -> list[Train]:
    trains = {train.name: train for train in project.trains}
    return [trains[name] for name in names]


def _own_rows(
    project: Project, trains: Sequence[Train]
) -> tuple[dict[str, list[Stop]], dict[str, list[RunTime]]]:
    stops: dict[str, list[Stop]] = {train.name: [] for train in trains}
    run_times: dict[str, list[RunTime]] = {train.name: [] for train in trains}
    for stop in project.stops:
        stops.get(stop.train, []).append(stop)
    for row in project.run_times:
        run_times.get(row.train, []).append(row)
    return stops, run_times


def _with_runs(project: Project, runs: dict[str, Run]) -> Project:
    marked = {name: mark_run(project.railway, name, run) for name, run in runs.items()}
    after = replace(project, timetable=project.timetable.with_runs(marked))
    return with_free_tracks(after, trains=runs) if runs else project
