"""Moving a train over midnight: it stops there or, in a timetable that repeats, becomes another day's."""

from collections.abc import Callable
from dataclasses import replace

from railgui.domain.clock import DAY
from railgui.domain.days import SATURDAY, WEEK
from railgui.domain.project import Project
from railgui.domain.timetable import Run, Timetable


def furthest_back(project: Project, name: str, departure: int) -> int:
    """The most that a departure from the origin can be moved back, as a shift of zero or less."""
    if project.settings.daily and _can_change_days(project, name, -1):
        return -DAY
    return -(departure % DAY) if departure < 0 else -departure  # a dated day has trains of the day before


def on_its_day(before: Project, after: Project, name: str) -> Project:
    """If an edit has taken the train over midnight, with its times counted from the day it now sets out on."""
    if not after.settings.daily:
        return after
    was, day = _first_day(before, name), _first_day(after, name)
    if day == 0 or 0 < was <= day or not _can_change_days(after, name, day):
        return after
    trains = (
        replace(
            train.shifted(-day * DAY),
            days=weekdays_later(train.days, day),
            first_day=(train.first_day - 1 + day) % train.every_days + 1,
        )
        if train.name == name
        else train
        for train in after.trains
    )
    connections = (
        replace(row, feeder_days_before=row.feeder_days_before + day * _role(row.train, row.feeder, name))
        for row in after.connections
    )

    def shifted(run: Run) -> Run:
        return tuple(call.shifted(-day * DAY) for call in run)

    return replace(
        after,
        trains=tuple(trains),
        connections=tuple(connections),
        timetable=_with_changed(after.timetable, name, shifted),
        forecast=_with_changed(after.forecast, name, shifted),
    )


def weekdays_later(weekdays: tuple[int, ...], days: int) -> tuple[int, ...]:
    """In order from Saturday, as they are read from a cell."""
    return tuple(sorted(((day + days) % WEEK for day in weekdays), key=lambda day: (day - SATURDAY) % WEEK))


def _first_day(project: Project, name: str) -> int:
    """The day of its departure or of the opening of its window, whichever is earlier."""
    times = [run[0].departure for own, run in project.timetable.movements() if own == name and run]
    times += [train.earliest_departure for train in project.trains if train.name == name]
    return min(times, default=0) // DAY


def _can_change_days(project: Project, name: str, days: int) -> bool:
    """No train can wait for a feeder that sets out on a later day."""
    return all(
        row.feeder_days_before + days * _role(row.train, row.feeder, name) >= 0 for row in project.connections
    )


def _role(train: str, feeder: str, name: str) -> int:
    return (train == name) - (feeder == name)


def _with_changed(timetable: Timetable, name: str, change: Callable[[Run], Run]) -> Timetable:
    if name in timetable.runs:
        return timetable.with_runs({name: change(timetable.runs[name])})
    moves = (replace(m, calls=change(m.calls)) if m.name == name else m for m in timetable.light_moves)
    return replace(timetable, light_moves=tuple(moves))
