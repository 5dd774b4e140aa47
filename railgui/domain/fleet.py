"""Inputs of locomotive planning."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from railgui.domain.clock import on_or_after
from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop
from railgui.domain.trains import Train

Model = tuple[str, float]  # a class and a top speed: locomotives of one model can take up each other's duties


@dataclass(frozen=True)
class Locomotive:
    name: Annotated[str, Column("locomotive", Kind.TEXT, tr_noop("Locomotive"))]
    origin: Annotated[str, Column("origin", Kind.STATION, tr_noop("Starts at"))]
    destination: Annotated[str, Column("destination", Kind.STATION, tr_noop("Ends at"))]
    available_from: Annotated[int, Column("available_from", Kind.CLOCK, tr_noop("Available from"))]
    available_until: Annotated[int, Column("available_until", Kind.CLOCK, tr_noop("Available until"))]
    light_speed_kmh: Annotated[
        float,
        Column(
            "light_speed_kmh",
            Kind.NUMBER,
            tr_noop("Light speed (km/h)"),
            tr_noop("Its top speed, alone or with a train."),
            positive=True,
        ),
    ]
    couple: Annotated[int, Column("couple_min", Kind.MINUTES, tr_noop("Coupling (min)"), minimum=0)]
    uncouple: Annotated[int, Column("uncouple_min", Kind.MINUTES, tr_noop("Uncoupling (min)"), minimum=0)]
    inspection: Annotated[int, Column("inspection_min", Kind.MINUTES, tr_noop("Inspection (min)"), minimum=0)]
    assignment_cost: Annotated[
        float,
        Column(
            "assignment_cost",
            Kind.NUMBER,
            tr_noop("Assignment cost"),
            tr_noop("Paid for each train it hauls."),
            minimum=0,
        ),
    ]
    moving_cost_per_min: Annotated[
        float, Column("moving_cost_per_min", Kind.NUMBER, tr_noop("Moving cost per min"), minimum=0)
    ]
    standing_cost_per_min: Annotated[
        float, Column("standing_cost_per_min", Kind.NUMBER, tr_noop("Standing cost per min"), minimum=0)
    ]
    locomotive_class: Annotated[str, Column("class", Kind.TEXT, tr_noop("Class"))] = ""

    @property
    def model(self) -> Model:
        return self.locomotive_class, self.light_speed_kmh

    @property
    def release(self) -> int:
        """From a train's arrival until the locomotive is free again."""
        return self.uncouple + self.inspection

    def on_steps(self, step: int) -> "Locomotive":
        return replace(
            self,
            available_from=on_or_after(self.available_from, step),
            available_until=self.available_until // step * step,
            couple=on_or_after(self.couple, step),
            inspection=on_or_after(self.release, step) - self.uncouple,
        )

    def suits(self, train: Train) -> bool:
        """Whether the train's list of locomotives admits this one, whatever the train is locked to."""
        allowed = train.locomotives
        return not allowed or self.name in allowed or self.locomotive_class in allowed

    def may_haul(self, train: Train) -> bool:
        return self.suits(train) and train.locked_locomotive in (None, self.name)


def closing(fleet: Sequence[Locomotive]) -> tuple[Locomotive, ...]:
    """The fleet with as many of a model ending at each station as start there.

    Where too many would end, the last of them go instead to a station that is short: their own origin, if it is.
    """
    surplus = Counter((unit.model, unit.destination) for unit in fleet)
    surplus.subtract((unit.model, unit.origin) for unit in fleet)
    closed = list(fleet)
    for number, unit in reversed(list(enumerate(fleet))):
        if surplus[unit.model, unit.destination] > 0 and unit.origin != unit.destination:
            short = next(each.origin for each in (unit, *fleet) if surplus[unit.model, each.origin] < 0)
            surplus[unit.model, unit.destination] -= 1
            surplus[unit.model, short] += 1
            closed[number] = replace(unit, destination=short)
    return tuple(closed)


@dataclass(frozen=True)
class HaulCost:
    """Replaces the assignment cost for one locomotive and train."""

    locomotive: Annotated[str, Column("locomotive", Kind.LOCOMOTIVE, tr_noop("Locomotive"))]
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    cost: Annotated[float, Column("cost", Kind.NUMBER, tr_noop("Cost"), minimum=0)]
