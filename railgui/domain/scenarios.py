"""Inputs of the robust timetable."""

from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop

DELAY_KINDS = (tr_noop("departure"), tr_noop("run"), tr_noop("dwell"))


@dataclass(frozen=True)
class ScenarioDelay:
    scenario: Annotated[str, Column("scenario", Kind.TEXT, tr_noop("Scenario"))]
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
    probability: Annotated[
        float | None,
        Column(
            "probability",
            Kind.NUMBER,
            tr_noop("Probability"),
            tr_noop("Blank: all scenarios are equally likely."),
            minimum=0,
        ),
    ] = None


@dataclass(frozen=True)
class RobustSettings:
    delay_weight: Annotated[
        float,
        Column(
            "delay_weight",
            Kind.NUMBER,
            tr_noop("Delay weight"),
            tr_noop("Minutes of trip time that a minute of expected lateness is worth."),
            minimum=0,
        ),
    ] = 1.0
