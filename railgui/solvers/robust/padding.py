"""A railway with the expected delays built in, on which the timetable search finds orders that suit them."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from railgui.domain.edits.removal import delete_rows
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.timetable import Timetable
from railgui.domain.trains import RunTime, Stop
from railgui.solvers.robust.scenarios import Scenarios
from railgui.solvers.rulebook.book import Course, Rulebook
from railgui.solvers.rulebook.margins import with_wider_gaps
from railgui.solvers.timetable.start import alone

_LESSER_SHARES = (0.5, 0.0)


def running_part(project: Project, cancelled: frozenset[str]) -> Project:
    """For the timetable search, which knows neither locomotives nor cancellations."""
    project = replace(project, timetable=Timetable(project.timetable.runs))
    rows = [row for row, train in enumerate(project.trains) if train.name in cancelled]
    return delete_rows(project, TABLES["Trains"], rows) if rows else project


def padded(project: Project, scenarios: Scenarios, share: float, margin: float) -> Project:
    """Each train loses `share` of its mean delays, and keeps `margin` standard deviations of one section's further off.

    A train that this would leave without any path, by a deadline or a prayer window, loses less.
    """
    shares = dict.fromkeys(project.journeys, share)
    for lesser in _LESSER_SHARES:
        slower = _padded(project, scenarios, shares, margin)
        start = alone(slower)
        runnable = {start.board.courses[number].name for number in start.runnable}
        if runnable >= shares.keys():
            return slower
        shares |= dict.fromkeys(shares.keys() - runnable, lesser * share)
    return _padded(project, scenarios, shares, margin)


def _padded(project: Project, scenarios: Scenarios, shares: dict[str, float], margin: float) -> Project:
    """Where standing costs nothing a train stands for that time, and its section is held as much longer: to other trains,
    the same as running late.

    Elsewhere it runs slower, so the result's timetables need retiming for the project.
    """
    mean, book = scenarios.extra @ scenarios.probability, Rulebook(project)
    late_on: dict[frozenset[str], list[float]] = defaultdict(list)
    variances, stops, run_times = [], list[Stop](), list[RunTime]()
    for name, journey in project.journeys.items():
        course, first, share = book.course(journey), scenarios.first_slot[name], shares[name]
        runs = slice(first + 2, first + 2 * len(journey.stations), 2)
        variances += list((scenarios.extra[runs] - mean[runs, None]) ** 2 @ scenarios.probability)
        running = share * mean[runs]
        lost = running + share * mean[runs.start + 1 : runs.stop : 2]  # by leg, with the call at its end
        lost[0] += share * mean[first + 1]
        stands = np.array([_stands_freely(book, course, at) for at in range(1, len(journey.stations))])
        stops += _stops(course, np.rint(lost * stands).astype(int).tolist())
        if not stands.all():
            run_times += _run_times(course, np.rint(lost * ~stands).astype(int).tolist())
        for section, seconds in zip(journey.sections, running * stands, strict=True):
            late_on[frozenset((section.start, section.end))].append(seconds)
    slowed = {row.train for row in run_times}
    run_times += (row for row in project.run_times if row.train not in slowed)
    return with_wider_gaps(
        replace(project, stops=tuple(stops), run_times=tuple(run_times)),
        round(margin * float(np.sqrt(np.mean(variances)))),
        {ends: round(float(np.mean(seconds))) for ends, seconds in late_on.items()},
    )


def _stands_freely(book: Rulebook, course: Course, position: int) -> bool:
    """A new booked stop would add braking and starting or, on named tracks, ask for a platform."""
    named = book.places.named[course.route.station[position]]
    return course.journey.always_stands(position) or bool(course.stands[position] and not named)


def _stops(course: Course, longer: list[int]) -> list[Stop]:
    journey, codes = course.journey, course.journey.stations
    return [
        Stop(
            course.name, codes[at], journey.dwell[at] + longer[at - 1], visit=codes[: at + 1].count(codes[at])
        )
        for at in range(1, len(journey.run))
        if longer[at - 1] or at in journey.stops
    ]


def _run_times(course: Course, longer: list[int]) -> list[RunTime]:
    journey = course.journey
    rows = {
        journey.stations[at : at + 2]: RunTime(
            course.name,
            journey.stations[at],
            journey.stations[at + 1],
            journey.run[at] + seconds,
            slowest=max(journey.slowest[at], journey.run[at] + seconds),
            starting=journey.starting[at],
            braking=journey.braking[at],
        )
        for at, seconds in enumerate(longer)
    }
    return list(rows.values())
