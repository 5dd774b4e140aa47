"""The settings of the railway itself, and prayer windows given by hand."""

import datetime
from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop

PRAYERS = (tr_noop("dawn"), tr_noop("noon"), tr_noop("evening"))
_STEPS = {tr_noop("seconds"): 1, tr_noop("half minutes"): 30, tr_noop("minutes"): 60}


@dataclass(frozen=True)
class Settings:
    name: Annotated[str, Column("name", Kind.TEXT, tr_noop("Project name"))] = ""
    date: Annotated[
        datetime.date | None,
        Column("date", Kind.DATE, tr_noop("Date"), tr_noop("The first day, Gregorian or Solar Hijri.")),
    ] = None
    time_zone: Annotated[str, Column("time_zone", Kind.TEXT, tr_noop("Time zone"))] = "Asia/Tehran"
    overtaking: Annotated[bool, Column("overtaking", Kind.FLAG, tr_noop("Overtaking at stations"))] = True
    prayer_stop: Annotated[
        int, Column("prayer_stop_min", Kind.MINUTES, tr_noop("Prayer stop (min)"), minimum=0)
    ] = 1200
    prayer_origin_grace: Annotated[
        int,
        Column(
            "prayer_origin_grace_min",
            Kind.MINUTES,
            tr_noop("Grace at origin (min)"),
            tr_noop("A train that leaves this long after a window opens need not stop."),
            minimum=0,
        ),
    ] = 3600
    prayer_destination_grace: Annotated[
        int,
        Column(
            "prayer_destination_grace_min",
            Kind.MINUTES,
            tr_noop("Grace at destination (min)"),
            tr_noop("A train that arrives this long before a window closes need not stop."),
            minimum=0,
        ),
    ] = 3600
    prayer_end_margin: Annotated[
        int,
        Column(
            "prayer_end_margin_min",
            Kind.MINUTES,
            tr_noop("End margin (min)"),
            tr_noop("A computed window closes this long before its end."),
            minimum=0,
        ),
    ] = 1800
    prayer_dawn_angle: Annotated[
        float,
        Column(
            "prayer_dawn_angle",
            Kind.NUMBER,
            tr_noop("Dawn angle"),
            tr_noop("Degrees of the sun below the horizon."),
            minimum=0,
            maximum=30,
        ),
    ] = 17.7
    prayer_evening_angle: Annotated[
        float,
        Column(
            "prayer_evening_angle",
            Kind.NUMBER,
            tr_noop("Evening angle"),
            tr_noop("Degrees of the sun below the horizon."),
            minimum=0,
            maximum=30,
        ),
    ] = 4.5
    lateness_at: Annotated[
        str,
        Column(
            "lateness_at",
            Kind.CHOICE,
            tr_noop("Lateness counts at"),
            choices=(tr_noop("stops"), tr_noop("destination")),
        ),
    ] = "stops"
    variant: Annotated[str, Column("variant", Kind.TEXT, tr_noop("Variant name"))] = ""
    repeats: Annotated[
        str,
        Column(
            "repeats",
            Kind.CHOICE,
            tr_noop("Repeats"),
            tr_noop("Daily: each train runs at the same times on each of its days."),
            choices=(tr_noop("no"), tr_noop("daily")),
        ),
    ] = "no"
    valid_until: Annotated[
        datetime.date | None,
        Column(
            "valid_until",
            Kind.DATE,
            tr_noop("Valid until"),
            tr_noop("Prayer stops must hold on every date up to this one."),
        ),
    ] = None
    starting: Annotated[
        int,
        Column(
            "start_min",
            Kind.MINUTES,
            tr_noop("Starting (min)"),
            tr_noop("Added to the run time after a stand."),
            minimum=0,
        ),
    ] = 0
    braking: Annotated[
        int,
        Column(
            "stop_min",
            Kind.MINUTES,
            tr_noop("Braking (min)"),
            tr_noop("Added to the run time before a stand."),
            minimum=0,
        ),
    ] = 0
    times_on: Annotated[
        str,
        Column(
            "times_on",
            Kind.CHOICE,
            tr_noop("Planned times on"),
            tr_noop("Run times, supplements and dwells are rounded up to match."),
            choices=tuple(_STEPS),
        ),
    ] = "seconds"
    dawn_stop: Annotated[
        int | None,
        Column(
            "prayer_dawn_stop_min",
            Kind.MINUTES,
            tr_noop("Dawn stop (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    dawn_origin_grace: Annotated[
        int | None,
        Column(
            "prayer_dawn_origin_grace_min",
            Kind.MINUTES,
            tr_noop("Dawn grace at origin (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    dawn_destination_grace: Annotated[
        int | None,
        Column(
            "prayer_dawn_destination_grace_min",
            Kind.MINUTES,
            tr_noop("Dawn grace at destination (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    noon_stop: Annotated[
        int | None,
        Column(
            "prayer_noon_stop_min",
            Kind.MINUTES,
            tr_noop("Noon stop (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    noon_origin_grace: Annotated[
        int | None,
        Column(
            "prayer_noon_origin_grace_min",
            Kind.MINUTES,
            tr_noop("Noon grace at origin (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    noon_destination_grace: Annotated[
        int | None,
        Column(
            "prayer_noon_destination_grace_min",
            Kind.MINUTES,
            tr_noop("Noon grace at destination (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    evening_stop: Annotated[
        int | None,
        Column(
            "prayer_evening_stop_min",
            Kind.MINUTES,
            tr_noop("Evening stop (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    evening_origin_grace: Annotated[
        int | None,
        Column(
            "prayer_evening_origin_grace_min",
            Kind.MINUTES,
            tr_noop("Evening grace at origin (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None
    evening_destination_grace: Annotated[
        int | None,
        Column(
            "prayer_evening_destination_grace_min",
            Kind.MINUTES,
            tr_noop("Evening grace at destination (min)"),
            tr_noop("Blank: the same as for every prayer."),
            minimum=0,
        ),
    ] = None

    @property
    def daily(self) -> bool:
        return self.repeats == "daily"

    @property
    def step(self) -> int:
        """Every planned time is a whole number of these seconds."""
        return _STEPS.get(self.times_on, 1)

    def for_prayer(self, prayer: str, setting: str) -> int:
        """`stop`, `origin_grace` or `destination_grace`: the prayer's own, else the one for every prayer."""
        own: int | None = getattr(self, f"{prayer}_{setting}", None)
        return getattr(self, f"prayer_{setting}") if own is None else own


@dataclass(frozen=True)
class PrayerWindow:
    prayer: Annotated[str, Column("prayer", Kind.CHOICE, tr_noop("Prayer"), choices=PRAYERS)]
    opens: Annotated[int, Column("opens", Kind.CLOCK, tr_noop("Opens"))]
    closes: Annotated[int, Column("closes", Kind.CLOCK, tr_noop("Closes"))]
    day: Annotated[
        int,
        Column(
            "day", Kind.INTEGER, tr_noop("Day"), tr_noop("A label only: the times themselves run past 24:00.")
        ),
    ] = 1
    station: Annotated[
        str | None, Column("station", Kind.STATION, tr_noop("Station"), tr_noop("Blank: every station."))
    ] = None
