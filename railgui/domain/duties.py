"""A locomotive plan read as duties: what each locomotive does, in order of time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import reduce
from itertools import pairwise
from operator import or_
from typing import NamedTuple

from railgui.domain.clock import on_or_after, travel_seconds
from railgui.domain.fleet import Locomotive, closing
from railgui.domain.project import Project
from railgui.domain.text import tr, tr_noop
from railgui.domain.timetable import Run, Timetable


class Leg(NamedTuple):
    """A train hauled or a light move."""

    name: str
    calls: Run
    hauls: bool

    @property
    def departure(self) -> int:
        return self.calls[0].departure

    @property
    def arrival(self) -> int:
        return self.calls[-1].arrival

    @property
    def moving_seconds(self) -> int:
        return sum(there.arrival - here.departure for here, there in pairwise(self.calls))


class Work(StrEnum):
    COUPLE = tr_noop("Coupling")
    HAUL = tr_noop("Hauling")
    UNCOUPLE = tr_noop("Uncoupling")
    INSPECT = tr_noop("Inspection")
    LIGHT = tr_noop("Light move")
    WAIT = tr_noop("Waiting")

    @property
    def label(self) -> str:
        return tr(self.value)


class Activity(NamedTuple):
    work: Work
    name: str  # of the train or light move; empty while waiting
    origin: str
    destination: str
    start: int
    end: int


@dataclass(frozen=True)
class Duty:
    locomotive: Locomotive
    legs: tuple[Leg, ...]
    days: int = -1  # of the cycle: those of its trains, or every day if it has none

    def begins(self, leg: Leg) -> int:
        """When the locomotive is needed for the leg."""
        return leg.departure - (self.locomotive.couple if leg.hauls else 0)

    def ends(self, leg: Leg) -> int:
        """When it is free again."""
        return leg.arrival + (self.locomotive.release if leg.hauls else 0)

    @property
    def start(self) -> int:
        return self.begins(self.legs[0])

    @property
    def end(self) -> int:
        return self.ends(self.legs[-1])

    @property
    def seconds(self) -> int:
        """From the first activity to the last."""
        return max(map(self.ends, self.legs)) - min(map(self.begins, self.legs)) if self.legs else 0

    @property
    def trains(self) -> list[str]:
        return [leg.name for leg in self.legs if leg.hauls]

    def activities(self) -> Iterator[Activity]:
        """Every activity that takes time."""
        free = None
        for leg in self.legs:
            origin, destination = leg.calls[0].station, leg.calls[-1].station
            begins, ends = self.begins(leg), self.ends(leg)
            uncoupled = min(ends, leg.arrival + self.locomotive.uncouple)
            running = Work.HAUL if leg.hauls else Work.LIGHT
            steps = (
                Activity(Work.WAIT, "", origin, origin, begins if free is None else free, begins),
                Activity(Work.COUPLE, leg.name, origin, origin, begins, leg.departure),
                Activity(running, leg.name, origin, destination, leg.departure, leg.arrival),
                Activity(Work.UNCOUPLE, leg.name, destination, destination, leg.arrival, uncoupled),
                Activity(Work.INSPECT, leg.name, destination, destination, uncoupled, ends),
            )
            yield from (step for step in steps if step.end > step.start or step.work is running)
            free = ends

    def retimed(self, name: str, calls: Run) -> "Duty":
        legs = (leg._replace(calls=calls) if leg.name == name else leg for leg in self.legs)
        return replace(self, legs=_in_order(legs))


def has_plan(project: Project, timetable: Timetable) -> bool:
    """Whether locomotives have been planned for the timetable, so that their rules apply."""
    return bool(timetable.hauled_by or timetable.light_moves or (timetable.cancelled and project.locomotives))


def fleet_of(project: Project) -> tuple[Locomotive, ...]:
    """With times on the timetable's steps. Where it repeats, each ends where a duty of the next day begins."""
    fleet = closing(project.locomotives) if project.settings.daily else project.locomotives
    step = project.settings.step
    return fleet if step == 1 else tuple(unit.on_steps(step) for unit in fleet)


def duties(project: Project, timetable: Timetable) -> list[Duty]:
    """One duty for each locomotive of the fleet; an idle one has no legs."""
    legs: dict[str, list[Leg]] = {}
    for train, locomotive in timetable.hauled_by.items():
        if (calls := timetable.runs.get(train)) and train not in timetable.cancelled:
            legs.setdefault(locomotive, []).append(Leg(train, calls, True))
    for move in timetable.light_moves:
        if move.calls:
            legs.setdefault(move.locomotive, []).append(Leg(move.name, move.calls, False))
    return [duty_of(project, unit, legs.get(unit.name, ())) for unit in fleet_of(project)]


def duty_of(project: Project, unit: Locomotive, legs: Iterable[Leg]) -> Duty:
    railway, ordered = project.railway, _in_order(legs)
    days = reduce(or_, (railway.days_of(leg.name) for leg in ordered if leg.hauls), 0)
    return Duty(unit, ordered, days or railway.cycle.every_day)


def light_seconds(project: Project, speed_kmh: float, start: str, end: str) -> int | None:
    """The time to run light between neighbours. With no length given, that of the quickest train."""
    section = project.network.section(start, end)
    if section.length_km is not None:
        times = [travel_seconds(section.length_km, min(speed_kmh, section.max_speed_kmh or speed_kmh))]
    else:
        times = [row.run for row in project.run_times if {row.start, row.end} == {start, end}]
    return on_or_after(min(times), project.settings.step) if times else None


def _in_order(legs: Iterable[Leg]) -> tuple[Leg, ...]:
    return tuple(sorted(legs, key=lambda leg: (leg.departure, leg.arrival)))
