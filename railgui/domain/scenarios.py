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
            tr_noop("Scenarios with a blank share equally what the others leave."),
            minimum=0,
        ),
    ] = None
    visit: Annotated[
        int | None,
        Column(
            "visit",
            Kind.INTEGER,
            tr_noop("Visit"),
            tr_noop("Which visit, if the route comes here twice. Blank: the first."),
            minimum=1,
        ),
    ] = None


@dataclass(frozen=True)
class DelayDistribution:
    """Every row that fits a place adds its own draw there."""

    kind: Annotated[
        str,
        Column(
            "kind",
            Kind.CHOICE,
            tr_noop("Kind"),
            tr_noop("Late from the origin, on a section, or at a stop."),
            choices=DELAY_KINDS,
        ),
    ]
    probability: Annotated[
        float,
        Column(
            "probability",
            Kind.NUMBER,
            tr_noop("Probability"),
            tr_noop("The chance of a delay at each place, from 0 to 1."),
            minimum=0,
            maximum=1,
        ),
    ]
    mean: Annotated[
        int,
        Column(
            "mean_min",
            Kind.MINUTES,
            tr_noop("Mean (min)"),
            tr_noop("The mean of the delays that do occur."),
            minimum=0,
        ),
    ]
    shape: Annotated[
        str,
        Column(
            "shape",
            Kind.CHOICE,
            tr_noop("Shape"),
            tr_noop("Uniform delays lie between zero and twice the mean."),
            choices=(tr_noop("exponential"), tr_noop("uniform"), tr_noop("fixed")),
        ),
    ] = "exponential"
    longest: Annotated[
        int | None,
        Column("max_min", Kind.MINUTES, tr_noop("Longest (min)"), tr_noop("Blank: no limit."), minimum=0),
    ] = None
    train: Annotated[
        str | None,
        Column("train", Kind.TRAIN_OR_CLASS, tr_noop("Train or class"), tr_noop("Blank: every train.")),
    ] = None
    station: Annotated[
        str | None, Column("station", Kind.STATION, tr_noop("Station"), tr_noop("Blank: every station."))
    ] = None


# Illustrative, for a railway that has no figures of its own yet.
TYPICAL_DELAYS = (
    DelayDistribution("departure", 0.3, 480),
    DelayDistribution("run", 0.15, 180),
    DelayDistribution("dwell", 0.3, 180),
)


@dataclass(frozen=True)
class RecordedCall:
    """What a train was to do at a station on some day, and what it did."""

    day: Annotated[
        str, Column("day", Kind.TEXT, tr_noop("Day"), tr_noop("Any label: each day becomes one scenario."))
    ]
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    planned_arrival: Annotated[
        int | None, Column("planned_arrival", Kind.CLOCK, tr_noop("Planned arrival"))
    ] = None
    actual_arrival: Annotated[int | None, Column("actual_arrival", Kind.CLOCK, tr_noop("Actual arrival"))] = (
        None
    )
    planned_departure: Annotated[
        int | None, Column("planned_departure", Kind.CLOCK, tr_noop("Planned departure"))
    ] = None
    actual_departure: Annotated[
        int | None, Column("actual_departure", Kind.CLOCK, tr_noop("Actual departure"))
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
    ] = 3.0
    source: Annotated[
        str,
        Column(
            "scenario_source",
            Kind.CHOICE,
            tr_noop("Scenarios from"),
            tr_noop("Unless one is chosen, the first of the three tables that has rows."),
            choices=(tr_noop("auto"), tr_noop("sheet"), tr_noop("distributions"), tr_noop("records")),
            captions=(
                tr_noop("The first filled table"),
                tr_noop("Listed scenarios"),
                tr_noop("Delay distributions"),
                tr_noop("Recorded times"),
            ),
        ),
    ] = "auto"
    count: Annotated[
        int,
        Column(
            "scenario_count",
            Kind.INTEGER,
            tr_noop("Scenarios to draw"),
            tr_noop("How many are drawn from the distributions."),
            minimum=1,
            maximum=2000,
        ),
    ] = 40
    seed: Annotated[
        int,
        Column(
            "scenario_seed",
            Kind.INTEGER,
            tr_noop("Seed"),
            tr_noop("The same seed draws the same scenarios."),
            minimum=0,
        ),
    ] = 0
    fresh_count: Annotated[
        int,
        Column(
            "fresh_scenario_count",
            Kind.INTEGER,
            tr_noop("Test days"),
            tr_noop("How many new scenarios test a plan that was not fitted to them."),
            minimum=1,
            maximum=10000,
        ),
    ] = 1000
    punctual_within: Annotated[
        int,
        Column(
            "punctual_within_min",
            Kind.MINUTES,
            tr_noop("Punctual within (min)"),
            tr_noop("A train is punctual if it reaches its destination no later than this."),
            minimum=0,
        ),
    ] = 300
