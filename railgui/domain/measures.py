"""The figures a timetable is judged by, in weighted minutes, and the size of the task."""

import math
from collections import Counter
from itertools import pairwise

from railgui.domain.clock import MINUTE
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable


def objective(project: Project, timetable: Timetable) -> float:
    """Σ priority × trip time, over the trains that run."""
    runs = timetable.runs
    seconds = sum(
        train.priority * (runs[train.name][-1].arrival - runs[train.name][0].departure)
        for train in project.trains
        if runs.get(train.name)
    )
    return seconds / MINUTE


def free_objective(project: Project, timetable: Timetable | None = None) -> float:
    """The same sum with every train running free; given a timetable, over its trains only."""
    seconds = sum(
        journey.train.priority * journey.free_seconds
        for name, journey in project.journeys.items()
        if timetable is None or timetable.runs.get(name)
    )
    return seconds / MINUTE


def lost_minutes(project: Project, timetable: Timetable) -> float:
    return objective(project, timetable) - free_objective(project, timetable)


def call_count(project: Project) -> int:
    return sum(len(journey.stations) for journey in project.journeys.values())


def pairs_on_tracks(project: Project) -> int:
    """Of legs that share a track: each pair is a choice of order in an exact model."""
    tracks = project.network.tracks
    legs = (leg for journey in project.journeys.values() for leg in pairwise(journey.stations))
    return sum(math.comb(count, 2) for count in Counter(tracks[leg] for leg in legs).values())


def unbooked_stands(project: Project, timetable: Timetable) -> int:
    """How often trains stand where they have neither a booked stop nor a prayer stop."""
    return sum(
        call.dwell > 0 and not call.prayer and not journey.always_stands(position)
        for name, journey in project.journeys.items()
        if journey.is_route_of(run := timetable.runs.get(name, ()))
        for position, call in enumerate(run)
    )
