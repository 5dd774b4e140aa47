"""Inputs of delay recovery."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated

from railgui.domain.columns import Column, Kind, columns_of
from railgui.domain.limits import MAX_DAYS
from railgui.domain.orders import VISIT
from railgui.domain.scenarios import DELAY_KINDS
from railgui.domain.text import tr, tr_noop


class Strategy(StrEnum):
    """Whether trains may run faster, and whether connections may be broken."""

    NONE = "none"
    CONNECTIONS = "connections"
    SPEED = "speed"
    BOTH = "both"

    @property
    def speeds(self) -> bool:
        return self in (Strategy.SPEED, Strategy.BOTH)

    @property
    def breaks_connections(self) -> bool:
        return self in (Strategy.CONNECTIONS, Strategy.BOTH)

    @property
    def label(self) -> str:
        return tr(_STRATEGY_LABELS[self])


_STRATEGY_LABELS = {
    Strategy.NONE: tr_noop("Wait"),
    Strategy.CONNECTIONS: tr_noop("Break connections"),
    Strategy.SPEED: tr_noop("Run faster"),
    Strategy.BOTH: tr_noop("Run faster and break connections"),
}

ADVICE_SECONDS = 2.0  # the default time limit: a dispatcher is waiting for the answer


@dataclass(frozen=True)
class Disturbance:
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    kind: Annotated[
        str,
        Column(
            "kind",
            Kind.CHOICE,
            tr_noop("Kind"),
            tr_noop(
                "Leaving the station late, longer on the section that leaves it, or a longer stand there."
            ),
            choices=DELAY_KINDS,
        ),
    ]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    extra: Annotated[int, Column("extra_min", Kind.MINUTES, tr_noop("Extra (min)"), minimum=0)]
    visit: Annotated[int | None, VISIT] = None


@dataclass(frozen=True)
class Actual:
    """What a train is reported to have done at a station."""

    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    arrival: Annotated[int | None, Column("arrival", Kind.CLOCK, tr_noop("Arrival"))] = None
    departure: Annotated[int | None, Column("departure", Kind.CLOCK, tr_noop("Departure"))] = None
    visit: Annotated[int | None, VISIT] = None


@dataclass(frozen=True)
class Connection:
    feeder: Annotated[str, Column("feeder", Kind.TRAIN, tr_noop("Feeder"))]
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    transfer: Annotated[int, Column("transfer_min", Kind.MINUTES, tr_noop("Transfer (min)"), minimum=0)]
    miss_cost: Annotated[float, Column("miss_cost", Kind.NUMBER, tr_noop("Cost if missed"), minimum=0)]
    feeder_days_before: Annotated[
        int,
        Column(
            "feeder_days_before",
            Kind.INTEGER,
            tr_noop("Feeder's days before"),
            tr_noop("In a timetable that repeats: 1 if the feeder set out the day before."),
            minimum=0,
            maximum=MAX_DAYS,
        ),
    ] = 0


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
    speed_cost_per: Annotated[
        str,
        Column(
            "recovery_speed_cost_per",
            Kind.CHOICE,
            tr_noop("Speed is priced per"),
            tr_noop("A stretch joins two main stations, and shares its minutes in proportion to run time."),
            choices=(tr_noop("section"), tr_noop("stretch")),
        ),
    ] = "section"
    horizon: Annotated[
        int,
        Column(
            "recovery_horizon",
            Kind.INTEGER,
            tr_noop("Horizon (main stations)"),
            tr_noop("How far ahead of each train Compare sets speeds at every step. 0: the whole day."),
            minimum=0,
        ),
    ] = 4
    now: Annotated[
        int | None,
        Column(
            "recovery_now",
            Kind.CLOCK,
            tr_noop("Present time"),
            tr_noop("Nothing before it can change. Blank: the day has not begun."),
        ),
    ] = None
    least_gain: Annotated[
        int,
        Column(
            "recovery_least_gain_min",
            Kind.MINUTES,
            tr_noop("Least gain to withdraw (min)"),
            tr_noop("Advice withdraws issued orders only if that saves the cost of this many minutes late."),
            minimum=0,
        ),
    ] = 600
    overdue_after: Annotated[
        int,
        Column(
            "recovery_overdue_min",
            Kind.MINUTES,
            tr_noop("A report is overdue after (min)"),
            tr_noop("Counted from the time at which the train was expected."),
            minimum=0,
        ),
    ] = 300


PRESENT_TIME = next(column for column in columns_of(RecoverySettings) if column.field == "now")
