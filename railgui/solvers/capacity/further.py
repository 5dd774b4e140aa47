"""The further trains: which existing ones they are modelled on, and their rows in the project."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.corridors import Route
from railgui.domain.edits.trains import repeat_trains
from railgui.domain.journeys import Journey
from railgui.domain.prayer_stops import mark_run
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable
from railgui.domain.trains import Train
from railgui.solvers.capacity.limits import period_of


@dataclass(frozen=True)
class Demand:
    like: tuple[str, ...]  # the existing trains that the further ones are modelled on
    moving: bool = False  # whether the existing trains may move within their windows
    longest_wait: int | None = None  # of a further train over its whole trip, prayer stops included


class Path(NamedTuple):
    like: str  # the train that it is modelled on
    run: Run


def usual_models(project: Project, route: Route) -> list[str]:
    """For each direction, a train of the commonest class among those that run furthest along the route."""
    models = []
    for legs in (set(pairwise(route)), set(pairwise(route[::-1]))):
        reach = {
            name: len(legs.intersection(pairwise(each.stations))) for name, each in project.journeys.items()
        }
        if furthest := max(reach.values(), default=0):
            trains = [project.journeys[name].train for name in reach if reach[name] == furthest]
            classes = Counter(train.train_class for train in trains)
            models.append(max(trains, key=lambda train: classes[train.train_class]).name)
    return list(dict.fromkeys(models))


def further_journey(project: Project, like: str, longest_wait: int | None = None) -> Journey:
    """It runs every day, and may leave at any time of the plan's period."""
    journey, start = project.journeys[like], 0
    if not project.settings.daily:
        start = (
            min((run[0].departure for run in project.timetable.runs.values() if run), default=0) // DAY * DAY
        )
    # No train can have this name, so it has no pins and no connections.
    train = _unbound(replace(journey.train, name=f"\0{like}"), start, start + period_of(project) - 1)
    if longest_wait is not None:
        longest = journey.free_seconds + longest_wait
        train = replace(train, max_trip=min(longest, train.max_trip or longest))
    return replace(journey, train=train, days=project.railway.cycle.every_day)


def with_paths(project: Project, paths: Sequence[Path]) -> tuple[Project, dict[str, str]]:
    """The project with a train for each path, and the model of each by its name.

    Its departure window is as wide as its model's, and lies around the path.
    """
    grown, runs, models = replace(project, timetable=Timetable()), {}, {}
    for like in dict.fromkeys(path.like for path in paths):
        own = sorted((path.run for path in paths if path.like == like), key=lambda run: run[0].departure)
        trains, grown = list(grown.trains), repeat_trains(grown, [like], 0, len(own))
        for train, run in zip(grown.trains[len(trains) :], own, strict=True):
            width = train.last_departure - train.earliest_departure
            opens = max(0, run[0].departure - width // 2 // MINUTE * MINUTE)
            trains.append(_unbound(train, opens, opens + width))
            runs[train.name], models[train.name] = run, like
        grown = replace(grown, trains=tuple(trains))
    marked = {name: mark_run(grown.railway, name, run) for name, run in runs.items()}
    return replace(grown, timetable=project.timetable.with_runs(marked)), models


def _unbound(train: Train, earliest: int, latest: int) -> Train:
    return replace(
        train,
        earliest_departure=earliest,
        latest_departure=latest,
        earliest_arrival=None,
        latest_arrival=None,
        days=(),
        every_days=1,
        first_day=1,
    )
