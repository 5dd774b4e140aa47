"""The settings of the railway itself, and prayer windows given by hand."""

import datetime
from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop

PRAYERS = (tr_noop("dawn"), tr_noop("noon"), tr_noop("evening"))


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
