"""Where a search first puts floating closures."""

from collections.abc import Iterator
from itertools import pairwise, product

import numpy as np

from railgui.domain.clock import DAY, MINUTE, on_or_after
from railgui.domain.infrastructure import Closure
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Run, Timetable
from railgui.domain.works import Effect
from railgui.solvers.rulebook.book import Course, Rulebook

_TRIED_EVERY = 5 * MINUTE


def book_for_search(project: Project, known: Timetable | None, *, keeping: bool) -> Rulebook:
    """The search moves a closure of all tracks as it does a train. One of a single track stays at its first place."""
    works, known = project.railway.works, known or Timetable()
    placing = [
        row
        for row in works.placed
        if works.effect_of(project.closures[row]) is Effect.CLOSED
        and not (keeping and _has_place(project, known, row))
    ]
    return Rulebook(project, works.with_placed(good_places(project, known)), placing)


def good_places(project: Project, known: Timetable) -> dict[int, int]:
    """By row: where a known timetable has each floating closure, else where it is least in the way."""
    placed = project.works_in(known).placed
    return {
        row: time
        if time is not None and _has_place(project, known, row)
        else _quietest(project, known, project.closures[row])
        for row, time in placed.items()
    }


def without_a_place(project: Project) -> list[int]:
    """The rows of the floating closures that the project's timetable has not placed."""
    return [row for row in project.railway.works.placed if not _has_place(project, project.timetable, row)]


def possible_starts(project: Project, closure: Closure, every: int) -> list[int]:
    step = project.settings.step
    first = on_or_after(closure.begins, step)
    last = max(first, (closure.ends - (closure.duration or 0)) // step * step)
    return sorted({*range(first, last, every), last})


def closure_run(course: Course, begins: int) -> Run:
    start, end = course.journey.stations
    return Call(start, begins, begins), Call(end, *(begins + int(course.least[0]),) * 2)


def _has_place(project: Project, known: Timetable, row: int) -> bool:
    closure, time = project.closures[row], project.works_in(known).placed[row]
    if not known or time is None or time % project.settings.step:
        return False
    return closure.begins <= time <= closure.ends - (closure.duration or 0)


def _quietest(project: Project, known: Timetable, closure: Closure) -> int:
    """By the weighted seconds for which trains would have to wait for it or, on one track, for each other."""
    starts = np.array(possible_starts(project, closure, _TRIED_EVERY))
    ends, passages = starts + (closure.duration or 0), list(_passages(project, known, closure))
    harm = np.zeros(len(starts))
    if project.railway.works.effect_of(closure) is Effect.CLOSED:
        for _, enters, leaves, weight in passages:
            harm += weight * np.maximum(0, np.minimum(ends - enters, leaves - starts))
    else:
        for (way, enters, leaves, weight), (other_way, its_enters, its_leaves, _) in product(
            passages, repeat=2
        ):
            if way != other_way and enters < its_leaves and its_enters < leaves:
                harm += weight * ((max(enters, its_enters) < ends) & (min(leaves, its_leaves) > starts))
    return int(starts[harm.argmin()])


def _passages(project: Project, known: Timetable, closure: Closure) -> Iterator[tuple[str, int, int, float]]:
    """Over the closure's section, on each day that matters. A train without times runs free from the middle of its window."""
    for name, journey in project.journeys.items():
        train = journey.train
        run = known.runs.get(name) or journey.free_run((train.earliest_departure + train.last_departure) // 2)
        for here, there in pairwise(run):
            if {here.station, there.station} == {closure.start, closure.end}:
                reach = closure.begins - there.arrival - DAY // 2, closure.ends - here.departure + DAY // 2
                for shift in project.railway.cycle.shifts(*reach):
                    yield here.station, here.departure + shift, there.arrival + shift, train.priority
