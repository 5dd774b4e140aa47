"""Inputs of the metro buffer model."""

from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop


@dataclass(frozen=True)
class MetroBlock:
    start: Annotated[str, Column("from", Kind.TEXT, tr_noop("From"))]
    end: Annotated[str, Column("to", Kind.TEXT, tr_noop("To"))]
    run_s: Annotated[float, Column("run_s", Kind.NUMBER, tr_noop("Run (s)"), positive=True)]
    dwell_s: Annotated[
        float,
        Column(
            "dwell_s",
            Kind.NUMBER,
            tr_noop("Dwell (s)"),
            tr_noop("At the first of the two stations."),
            minimum=0,
        ),
    ]
    passengers_per_hour: Annotated[
        float | None, Column("passengers_per_hour", Kind.NUMBER, tr_noop("Passengers per hour"), minimum=0)
    ] = None
    max_buffer_s: Annotated[
        float | None, Column("max_buffer_s", Kind.NUMBER, tr_noop("Largest buffer (s)"), minimum=0)
    ] = None
    length_km: Annotated[
        float | None,
        Column(
            "length_km",
            Kind.NUMBER,
            tr_noop("Length (km)"),
            tr_noop("For the rule of 5 s per km. Blank: estimated from the run time."),
            positive=True,
        ),
    ] = None


@dataclass(frozen=True)
class MetroDelay:
    """One recorded passage of a block, in either direction. Passages without delay count too."""

    start: Annotated[str, Column("from", Kind.TEXT, tr_noop("From"))]
    end: Annotated[str, Column("to", Kind.TEXT, tr_noop("To"))]
    delay_s: Annotated[
        float,
        Column(
            "delay_s",
            Kind.NUMBER,
            tr_noop("Primary delay (s)"),
            tr_noop("One row a passage; enter 0 for those without delay."),
            minimum=0,
        ),
    ]


@dataclass(frozen=True)
class MetroSettings:
    headway_s: Annotated[
        float | None,
        Column(
            "metro_headway_s",
            Kind.NUMBER,
            tr_noop("Headway (s)"),
            tr_noop("Blank: from peak demand and train capacity."),
            positive=True,
        ),
    ] = None
    fleet: Annotated[
        int | None,
        Column(
            "metro_fleet",
            Kind.INTEGER,
            tr_noop("Fleet"),
            tr_noop("Blank: enough trains for the cycle with every buffer at its limit."),
            minimum=1,
        ),
    ] = None
    turnback_s: Annotated[
        float, Column("metro_turnback_s", Kind.NUMBER, tr_noop("Turnback (s)"), minimum=0)
    ] = 0.0
    buffer_s_per_passenger: Annotated[
        float | None,
        Column("metro_buffer_s_per_passenger", Kind.NUMBER, tr_noop("Buffer per passenger (s)"), minimum=0),
    ] = None
    limits: Annotated[
        str,
        Column(
            "metro_limits",
            Kind.CHOICE,
            tr_noop("Buffer limits from"),
            tr_noop("Unless one is chosen, the first of the three that is complete."),
            choices=(tr_noop("auto"), tr_noop("given"), tr_noop("delays"), tr_noop("load")),
            captions=(
                tr_noop("Whichever is complete"),
                tr_noop("The line's table"),
                tr_noop("Recorded delays"),
                tr_noop("Passenger load"),
            ),
        ),
    ] = "auto"
    confidence: Annotated[
        float,
        Column(
            "metro_confidence",
            Kind.NUMBER,
            tr_noop("Confidence"),
            tr_noop("The share of recorded delays that a block's limit covers."),
            positive=True,
            maximum=1,
        ),
    ] = 0.95
    peak_demand: Annotated[
        float | None,
        Column(
            "metro_peak_demand",
            Kind.NUMBER,
            tr_noop("Peak demand (per hour)"),
            tr_noop("Passengers in one direction. Blank: the busiest block's."),
            positive=True,
        ),
    ] = None
    train_capacity: Annotated[
        float | None,
        Column(
            "metro_train_capacity",
            Kind.NUMBER,
            tr_noop("Train capacity"),
            tr_noop("Passengers that one train carries."),
            positive=True,
        ),
    ] = None
    speed_kmh: Annotated[
        float,
        Column(
            "metro_speed_kmh",
            Kind.NUMBER,
            tr_noop("Mean speed (km/h)"),
            tr_noop("Gives the length of a block that has none, from its run time."),
            positive=True,
        ),
    ] = 45.0
