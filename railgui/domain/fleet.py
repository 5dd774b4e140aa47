"""Inputs of locomotive planning."""

from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop


@dataclass(frozen=True)
class Locomotive:
    name: Annotated[str, Column("locomotive", Kind.TEXT, tr_noop("Locomotive"))]
    origin: Annotated[str, Column("origin", Kind.STATION, tr_noop("Starts at"))]
    destination: Annotated[str, Column("destination", Kind.STATION, tr_noop("Ends at"))]
    available_from: Annotated[int, Column("available_from", Kind.CLOCK, tr_noop("Available from"))]
    available_until: Annotated[int, Column("available_until", Kind.CLOCK, tr_noop("Available until"))]
    light_speed_kmh: Annotated[
        float, Column("light_speed_kmh", Kind.NUMBER, tr_noop("Light speed (km/h)"), positive=True)
    ]
    couple: Annotated[int, Column("couple_min", Kind.MINUTES, tr_noop("Coupling (min)"), minimum=0)]
    uncouple: Annotated[int, Column("uncouple_min", Kind.MINUTES, tr_noop("Uncoupling (min)"), minimum=0)]
    inspection: Annotated[int, Column("inspection_min", Kind.MINUTES, tr_noop("Inspection (min)"), minimum=0)]
    assignment_cost: Annotated[
        float, Column("assignment_cost", Kind.NUMBER, tr_noop("Assignment cost"), minimum=0)
    ]
    moving_cost_per_min: Annotated[
        float, Column("moving_cost_per_min", Kind.NUMBER, tr_noop("Moving cost per min"), minimum=0)
    ]
    standing_cost_per_min: Annotated[
        float, Column("standing_cost_per_min", Kind.NUMBER, tr_noop("Standing cost per min"), minimum=0)
    ]
    locomotive_class: Annotated[str, Column("class", Kind.TEXT, tr_noop("Class"))] = ""


@dataclass(frozen=True)
class HaulCost:
    """Replaces the assignment cost for one locomotive and train."""

    locomotive: Annotated[str, Column("locomotive", Kind.LOCOMOTIVE, tr_noop("Locomotive"))]
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    cost: Annotated[float, Column("cost", Kind.NUMBER, tr_noop("Cost"), minimum=0)]
