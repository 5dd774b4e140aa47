"""Inputs of delay recovery."""

from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.scenarios import DELAY_KINDS
from railgui.domain.text import tr_noop


@dataclass(frozen=True)
class Disturbance:
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    kind: Annotated[
        str,
        Column(
            "kind",
            Kind.CHOICE,
            tr_noop("Kind"),
            tr_noop("Late from the origin, on the section that leaves the station, or at the station."),
            choices=DELAY_KINDS,
        ),
    ]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    extra: Annotated[int, Column("extra_min", Kind.MINUTES, tr_noop("Extra (min)"), minimum=0)]


@dataclass(frozen=True)
class Connection:
    feeder: Annotated[str, Column("feeder", Kind.TRAIN, tr_noop("Feeder"))]
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    transfer: Annotated[int, Column("transfer_min", Kind.MINUTES, tr_noop("Transfer (min)"), minimum=0)]
    miss_cost: Annotated[float, Column("miss_cost", Kind.NUMBER, tr_noop("Cost if missed"), minimum=0)]


@dataclass(frozen=True)
class RecoverySettings:
    delay_cost_per_min: Annotated[
        float, Column("recovery_delay_cost_per_min", Kind.NUMBER, tr_noop("Cost of a minute late"), minimum=0)
    ] = 1.0
    speed_cost: Annotated[
        float,
        Column(
            "recovery_speed_cost",
            Kind.NUMBER,
            tr_noop("Speed cost"),
            tr_noop("Multiplies the square of the minutes made up on a section."),
            minimum=0,
        ),
    ] = 1.0
