"""Stations, the sections between them, and closures."""

from dataclasses import dataclass
from typing import Annotated

from railgui.domain.columns import Column, Kind
from railgui.domain.text import tr_noop


@dataclass(frozen=True)
class Station:
    code: Annotated[
        str,
        Column(
            "code", Kind.TEXT, tr_noop("Code"), tr_noop("A short unique code, which the other sheets use.")
        ),
    ]
    name: Annotated[str, Column("name", Kind.TEXT, tr_noop("Name"))]
    name_fa: Annotated[str, Column("name_fa", Kind.TEXT, tr_noop("Persian name"))] = ""
    latitude: Annotated[
        float | None,
        Column(
            "latitude", Kind.NUMBER, tr_noop("Latitude"), tr_noop("Degrees north."), minimum=-90, maximum=90
        ),
    ] = None
    longitude: Annotated[
        float | None,
        Column(
            "longitude",
            Kind.NUMBER,
            tr_noop("Longitude"),
            tr_noop("Degrees east."),
            minimum=-180,
            maximum=180,
        ),
    ] = None
    tracks: Annotated[
        int | None,
        Column(
            "tracks",
            Kind.INTEGER,
            tr_noop("Tracks"),
            tr_noop("Trains the station holds at once. Blank: unlimited."),
            minimum=1,
        ),
    ] = None
    prayer_room: Annotated[bool, Column("prayer_room", Kind.FLAG, tr_noop("Prayer room"))] = False
    prayer_stop: Annotated[
        int | None,
        Column(
            "prayer_stop_min",
            Kind.MINUTES,
            tr_noop("Prayer stop (min)"),
            tr_noop("Blank: the project's setting."),
            minimum=0,
        ),
    ] = None
    main: Annotated[bool, Column("main", Kind.FLAG, tr_noop("Main station"))] = False
    arrival_headway: Annotated[
        int,
        Column(
            "arrival_headway_min",
            Kind.MINUTES,
            tr_noop("Arrival headway (min)"),
            tr_noop("Applies under headway signalling."),
            minimum=0,
        ),
    ] = 0
    departure_headway: Annotated[
        int,
        Column(
            "departure_headway_min",
            Kind.MINUTES,
            tr_noop("Departure headway (min)"),
            tr_noop("Applies under headway signalling."),
            minimum=0,
        ),
    ] = 0
    x: Annotated[
        float | None,
        Column(
            "x",
            Kind.NUMBER,
            tr_noop("Diagram x"),
            tr_noop("Position in the network diagram. Blank: automatic."),
        ),
    ] = None
    y: Annotated[
        float | None,
        Column(
            "y",
            Kind.NUMBER,
            tr_noop("Diagram y"),
            tr_noop("Position in the network diagram. Blank: automatic."),
        ),
    ] = None
    crossing: Annotated[
        int | None,
        Column(
            "crossing_min",
            Kind.MINUTES,
            tr_noop("Crossing interval (min)"),
            tr_noop(
                "From an arrival off single track to an opposing departure onto it. Blank: the section's clearance."
            ),
            minimum=0,
        ),
    ] = None
    opposing_arrival: Annotated[
        int,
        Column(
            "opposing_arrival_min",
            Kind.MINUTES,
            tr_noop("Opposing arrivals (min)"),
            tr_noop("Between the arrivals of two trains from different sections."),
            minimum=0,
        ),
    ] = 0
    track_reuse: Annotated[
        int,
        Column(
            "track_reuse_min",
            Kind.MINUTES,
            tr_noop("Track reuse (min)"),
            tr_noop("From a departure to the next arrival on the same track."),
            minimum=0,
        ),
    ] = 0


@dataclass(frozen=True)
class StationTrack:
    """The rows of a station replace its count of tracks."""

    station: Annotated[str, Column("station", Kind.STATION, tr_noop("Station"))]
    name: Annotated[str, Column("track", Kind.TEXT, tr_noop("Track"), tr_noop("Its name or number."))]
    length_m: Annotated[
        float | None,
        Column(
            "length_m", Kind.NUMBER, tr_noop("Length (m)"), tr_noop("Blank: any train fits."), positive=True
        ),
    ] = None
    platform: Annotated[bool, Column("platform", Kind.FLAG, tr_noop("Platform"))] = True


@dataclass(frozen=True)
class Section:
    start: Annotated[str, Column("from", Kind.STATION, tr_noop("From"))]
    end: Annotated[str, Column("to", Kind.STATION, tr_noop("To"))]
    tracks: Annotated[
        int,
        Column(
            "tracks",
            Kind.INTEGER,
            tr_noop("Tracks"),
            tr_noop("1 for single track, 2 for double."),
            minimum=1,
            maximum=2,
        ),
    ]
    length_km: Annotated[
        float | None, Column("length_km", Kind.NUMBER, tr_noop("Length (km)"), minimum=0)
    ] = None
    signalling: Annotated[
        str,
        Column(
            "signalling",
            Kind.CHOICE,
            tr_noop("Signalling"),
            tr_noop("Block: one train at a time. Headway: trains may follow each other."),
            choices=(tr_noop("block"), tr_noop("headway")),
        ),
    ] = "block"
    clearance: Annotated[
        int,
        Column(
            "clearance_min",
            Kind.MINUTES,
            tr_noop("Clearance (min)"),
            tr_noop("From one train leaving to the next entering."),
            minimum=0,
        ),
    ] = 0
    max_speed_kmh: Annotated[
        float | None, Column("max_speed_kmh", Kind.NUMBER, tr_noop("Speed limit (km/h)"), positive=True)
    ] = None
    recovery_speed_cost: Annotated[
        float | None,
        Column(
            "recovery_speed_cost",
            Kind.NUMBER,
            tr_noop("Speed cost"),
            tr_noop("Cost of making up time here. Blank: the project's setting."),
            minimum=0,
        ),
    ] = None


@dataclass(frozen=True)
class Closure:
    """The section is closed from `begins` to `ends` or, with a `duration`, for that long in between."""

    start: Annotated[str, Column("from", Kind.STATION, tr_noop("From"))]
    end: Annotated[str, Column("to", Kind.STATION, tr_noop("To"))]
    begins: Annotated[int, Column("start", Kind.CLOCK, tr_noop("Closed from"))]
    ends: Annotated[int, Column("end", Kind.CLOCK, tr_noop("Closed until"))]
    tracks: Annotated[
        str,
        Column(
            "tracks",
            Kind.CHOICE,
            tr_noop("Tracks closed"),
            tr_noop("One: trains share the other track of a double line."),
            choices=(tr_noop("all"), tr_noop("one")),
        ),
    ] = "all"
    duration: Annotated[
        int | None,
        Column(
            "duration_min",
            Kind.MINUTES,
            tr_noop("Duration (min)"),
            tr_noop("The solver places this many minutes between the two times. Blank: all of that time."),
            positive=True,
        ),
    ] = None
    placed_at: Annotated[
        int | None,
        Column(
            "placed_at",
            Kind.CLOCK,
            tr_noop("Placed at"),
            tr_noop("Where a closure with a duration begins; the solver fills it in."),
        ),
    ] = None
    days: Annotated[
        tuple[int, ...],
        Column(
            "days", Kind.WEEKDAYS, tr_noop("Days"), tr_noop("In a timetable that repeats. Blank: every day.")
        ),
    ] = ()

    @property
    def floats(self) -> bool:
        return self.duration is not None
