"""What the dispatcher asks of each train."""

from dataclasses import dataclass, replace
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.limits import MAX_CYCLE_DAYS
from railgui.domain.settings import Settings
from railgui.domain.text import tr_noop


@dataclass(frozen=True)
class Train:
    name: Annotated[str, Column("train", Kind.TEXT, tr_noop("Train"), tr_noop("A unique name or number."))]
    origin: Annotated[str, Column("origin", Kind.STATION, tr_noop("Origin"))]
    destination: Annotated[str, Column("destination", Kind.STATION, tr_noop("Destination"))]
    earliest_departure: Annotated[
        int,
        Column(
            "earliest_departure",
            Kind.CLOCK,
            tr_noop("Earliest departure"),
            tr_noop("Times run past 24:00, as in 26:15."),
        ),
    ]
    latest_departure: Annotated[
        int | None,
        Column(
            "latest_departure",
            Kind.CLOCK,
            tr_noop("Latest departure"),
            tr_noop("Blank: the same as the earliest."),
        ),
    ] = None
    train_class: Annotated[
        str,
        Column(
            "class", Kind.TEXT, tr_noop("Class"), tr_noop("Trains of a class share run times and a colour.")
        ),
    ] = ""
    via: Annotated[
        tuple[str, ...],
        Column(
            "via",
            Kind.STATIONS,
            tr_noop("Via"),
            tr_noop("Station codes with commas between. Blank: the shortest route."),
        ),
    ] = ()
    earliest_arrival: Annotated[
        int | None, Column("earliest_arrival", Kind.CLOCK, tr_noop("Earliest arrival"))
    ] = None
    latest_arrival: Annotated[int | None, Column("latest_arrival", Kind.CLOCK, tr_noop("Latest arrival"))] = (
        None
    )
    max_trip: Annotated[
        int | None, Column("max_trip_min", Kind.MINUTES, tr_noop("Longest trip (min)"), minimum=0)
    ] = None
    priority: Annotated[
        float,
        Column(
            "priority",
            Kind.NUMBER,
            tr_noop("Priority"),
            tr_noop("What a minute of this train counts for."),
            minimum=0,
        ),
    ] = 1.0
    prays: Annotated[
        bool,
        Column("prays", Kind.FLAG, tr_noop("Prays"), tr_noop("Whether the train must make prayer stops.")),
    ] = False
    speed_kmh: Annotated[
        float | None,
        Column(
            "speed_kmh",
            Kind.NUMBER,
            tr_noop("Speed (km/h)"),
            tr_noop("Gives the run time where no row of run times does."),
            positive=True,
        ),
    ] = None
    min_speed_kmh: Annotated[
        float | None, Column("min_speed_kmh", Kind.NUMBER, tr_noop("Lowest speed (km/h)"), positive=True)
    ] = None
    cancel_penalty: Annotated[
        float | None,
        Column(
            "cancel_penalty",
            Kind.NUMBER,
            tr_noop("Cancellation penalty"),
            tr_noop("Blank: the train must run."),
            minimum=0,
        ),
    ] = None
    locomotives: Annotated[
        tuple[str, ...],
        Column(
            "locomotives",
            Kind.NAMES,
            tr_noop("Locomotives"),
            tr_noop("Names or classes that may haul it. Blank: any."),
        ),
    ] = ()
    locked_locomotive: Annotated[
        str | None,
        Column(
            "locked_locomotive",
            Kind.LOCOMOTIVE,
            tr_noop("Locked to"),
            tr_noop("The one locomotive that must haul it."),
        ),
    ] = None
    days: Annotated[
        tuple[int, ...],
        Column(
            "days", Kind.WEEKDAYS, tr_noop("Days"), tr_noop("In a timetable that repeats. Blank: every day.")
        ),
    ] = ()
    every_days: Annotated[
        int,
        Column(
            "every_days",
            Kind.INTEGER,
            tr_noop("Every (days)"),
            tr_noop("In place of weekdays: 2 for alternate days."),
            minimum=1,
            maximum=MAX_CYCLE_DAYS,
        ),
    ] = 1
    first_day: Annotated[
        int,
        Column(
            "first_day",
            Kind.INTEGER,
            tr_noop("First day"),
            tr_noop("The first of those days; 1 is the project's date."),
            minimum=1,
            maximum=MAX_CYCLE_DAYS,
        ),
    ] = 1
    length_m: Annotated[
        float | None,
        Column(
            "length_m",
            Kind.NUMBER,
            tr_noop("Length (m)"),
            tr_noop("Blank: it fits every station track."),
            positive=True,
        ),
    ] = None
    passengers: Annotated[
        bool,
        Column(
            "passengers",
            Kind.FLAG,
            tr_noop("Passengers"),
            tr_noop("Whether its booked stops need a platform."),
        ),
    ] = True

    @property
    def last_departure(self) -> int:
        return self.earliest_departure if self.latest_departure is None else self.latest_departure

    def shifted(self, seconds: int) -> "Train":
        """With its departure and arrival windows moved."""
        fields = ("earliest_departure", "latest_departure", "earliest_arrival", "latest_arrival")
        return replace(self, **{f: time + seconds for f in fields if (time := getattr(self, f)) is not None})


@dataclass(frozen=True)
class RunTime:
    train: Annotated[str, Column("train", Kind.TRAIN_OR_CLASS, tr_noop("Train or class"))]
    start: Annotated[str, Column("from", Kind.STATION, tr_noop("From"))]
    end: Annotated[str, Column("to", Kind.STATION, tr_noop("To"))]
    run: Annotated[
        int,
        Column(
            "run_min",
            Kind.MINUTES,
            tr_noop("Run (min)"),
            tr_noop("Serves both directions unless the other has its own row."),
            minimum=0,
        ),
    ]
    fastest: Annotated[
        int | None,
        Column(
            "fastest_min",
            Kind.MINUTES,
            tr_noop("Fastest (min)"),
            tr_noop("Allowed only when recovering from delay."),
            minimum=0,
        ),
    ] = None
    slowest: Annotated[
        int | None,
        Column(
            "slowest_min",
            Kind.MINUTES,
            tr_noop("Slowest (min)"),
            tr_noop("Blank: the same as the run time."),
            minimum=0,
        ),
    ] = None
    starting: Annotated[
        int | None,
        Column(
            "start_min",
            Kind.MINUTES,
            tr_noop("Starting (min)"),
            tr_noop("Added after a stand. Blank: the project's setting."),
            minimum=0,
        ),
    ] = None
    braking: Annotated[
        int | None,
        Column(
            "stop_min",
            Kind.MINUTES,
            tr_noop("Braking (min)"),
            tr_noop("Added before a stand. Blank: the project's setting."),
            minimum=0,
        ),
    ] = None

    def with_supplements(self, settings: Settings, starting: int, braking: int) -> "RunTime":
        """Each stays blank where it is the project's setting."""
        return replace(
            self,
            starting=None if starting == settings.starting else starting,
            braking=None if braking == settings.braking else braking,
        )


@dataclass(frozen=True)
class Stop:
    train: Annotated[str, Column("train", Kind.TRAIN, tr_noop("Train"))]
    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    dwell: Annotated[int, Column("dwell_min", Kind.MINUTES, tr_noop("Dwell (min)"), minimum=0)]
    purpose: Annotated[str, Column("purpose", Kind.TEXT, tr_noop("Purpose"))] = ""
    visit: Annotated[
        int | None,
        Column(
            "visit",
            Kind.INTEGER,
            tr_noop("Visit"),
            tr_noop("Which visit, if the route comes here twice. Blank: each."),
            minimum=1,
        ),
    ] = None
