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


@dataclass(frozen=True)
class MetroSettings:
    headway_s: Annotated[
        float | None, Column("metro_headway_s", Kind.NUMBER, tr_noop("Headway (s)"), positive=True)
    ] = None
    fleet: Annotated[int | None, Column("metro_fleet", Kind.INTEGER, tr_noop("Fleet"), minimum=1)] = None
    turnback_s: Annotated[
        float, Column("metro_turnback_s", Kind.NUMBER, tr_noop("Turnback (s)"), minimum=0)
    ] = 0.0
    buffer_s_per_passenger: Annotated[
        float | None,
        Column("metro_buffer_s_per_passenger", Kind.NUMBER, tr_noop("Buffer per passenger (s)"), minimum=0),
    ] = None
