"""The exact model's constraints for days of running: each duty holds together on its days, and rotations close."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import pulp

from railgui.domain.fleet import Locomotive, Model
from railgui.domain.trains import Train
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.timetable.big_m import After, BigM, Moment, fixed


class Link(NamedTuple):
    """A locomotive goes from one train, or its origin, to another, or its destination."""

    unit: Locomotive
    before: Train | None
    after: Train | None
    light: str | None  # the light move between them
    seconds: int  # that it runs light
    used: Any


def add_days_of_running(problem: Problem, big_m: BigM, links: Sequence[Link]) -> None:
    railway = problem.project.railway
    alike = Counter(
        frozenset(
            name for name, journey in railway.journeys.items() if railway.cycle.includes(journey.days, day)
        )
        for day in range(railway.cycle.length)
    )
    surplus: dict[tuple[Model, str], Any] = defaultdict(int)
    for unit in problem.fleet:
        own = [link for link in links if link.unit is unit]
        for running, days in alike.items():
            works = _works(big_m, own, running)
            _add_whereabouts(problem, big_m, own, running, works)
            surplus[unit.model, unit.destination] += days * works
            surplus[unit.model, unit.origin] -= days * works
    for shifts in surplus.values():
        big_m.problem += shifts == 0


def _works(big_m: BigM, links: Sequence[Link], running: frozenset[str]) -> Any:
    """1 if the duty is worked on a day with these trains: it has one of them, or no train at all."""
    reasons = [
        link.used for link in links if (link.after.name in running if link.after else link.before is None)
    ]
    works = big_m.share("works")
    big_m.problem += works <= pulp.lpSum(reasons)
    for used in reasons:
        big_m.problem += works >= used
    return works


def _add_whereabouts(
    problem: Problem, big_m: BigM, links: Sequence[Link], running: frozenset[str], works: Any
) -> None:
    """Stations are numbered. A train that does not run leaves the locomotive where it was."""
    number = problem.board.book.places.station_number
    left_at = {
        train.name: Moment((len(number) - 1) * big_m.share("left_at"), 0, len(number) - 1)
        for train in problem.trains
        if train.name not in running
    }

    def same(one: Moment, other: Moment, link: Link) -> None:
        big_m.require([After(one, other), After(other, one)], 2 - link.used - works)

    for link in links:
        planned = fixed(number[link.before.destination if link.before else link.unit.origin])
        actual = left_at.get(link.before.name, planned) if link.before else planned
        rests = link.after is not None and link.after.name in left_at
        if link.light or not rests:
            same(actual, planned, link)
        if rests and link.after:
            same(left_at[link.after.name], fixed(number[link.after.origin]) if link.light else actual, link)
