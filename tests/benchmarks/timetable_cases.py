"""The timetable benchmarks' cases: samples, other people's networks, and seeded draws."""

import json
import random
from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.days import WEEK
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.project import Project
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.trains import RunTime, Stop, Train
from railgui.domain.works import Restriction
from railgui.files.storage import load
from tests.solvers.random_railways import junction_railway
from tests.support import CASES, REAL, case

_DAILY = Settings(repeats="daily", starting=2 * MINUTE, braking=MINUTE)
_PRAYERS = tuple(
    PrayerWindow(prayer, opens * MINUTE, closes * MINUTE)
    for prayer, opens, closes in (("dawn", 280, 355), ("noon", 730, 1060), ("evening", 1115, 1380))
)


def daily_line(seed, trains=20, length=40):
    """A long single track with trains round the clock, prayers, supplements and station intervals."""
    draw, codes = random.Random(seed), [f"L{number}" for number in range(length)]
    intervals = {"crossing": MINUTE, "opposing_arrival": 3 * MINUTE, "track_reuse": 2 * MINUTE}
    stations = tuple(
        Station(code, code, tracks=draw.choice([2, 3]) if at % 3 else 4, prayer_room=not at % 3, **intervals)
        for at, code in enumerate(codes)
    )
    sections = tuple(Section(*ends, 1, draw.randint(10, 24), "block", 2 * MINUTE) for ends in pairwise(codes))
    speeds = {"express": 100, "local": 80, "freight": 60}
    run_times = tuple(
        RunTime(name, section.start, section.end, round(60 * section.length_km / speed) * MINUTE)
        for name, speed in speeds.items()
        for section in sections
    )
    rows = []
    for number in range(trains):
        ends, name = (codes[0], codes[-1])[:: 1 if number % 2 else -1], draw.choice(list(speeds))
        leaves = (number * DAY // trains // MINUTE + draw.randrange(30)) * MINUTE
        fields = {"priority": 2 if name == "express" else 1, "prays": name != "freight"}
        rows.append(Train(str(100 + number), *ends, leaves, leaves + HOUR, name, **fields))
    stops = tuple(
        Stop(train.name, code, draw.randint(2, 6) * MINUTE)
        for train in rows
        for code in codes[9:-1:9]
        if train.prays
    )
    return Project(
        settings=_DAILY,
        stations=stations,
        sections=sections,
        trains=tuple(rows),
        run_times=run_times,
        stops=stops,
        prayer_windows=_PRAYERS,
    )


def junction_with_works(seed):
    """A junction that repeats, with weekdays, long freights, named tracks on its trunk, and each kind of works."""
    project, draw = junction_railway(seed, 36), random.Random(-seed - 1)
    trunk = [section for section in project.sections if section.tracks == 2]
    one_track, floating, slow = ((section.start, section.end) for section in draw.sample(trunk, 3))
    trains = tuple(
        train if train.prays else replace(train, length_m=700, passengers=False, days=some_weekdays(draw))
        for train in project.trains
    )
    tracks = tuple(
        StationTrack(section.end, str(number), *fields)
        for section in trunk
        for number, fields in enumerate(((None, True), (450, True), (750, False)), 1)
    )
    begins = draw.randint(8, 14) * HOUR
    return replace(
        project,
        settings=_DAILY,
        trains=trains,
        station_tracks=tracks,
        prayer_windows=_PRAYERS,
        closures=(
            Closure(*one_track, begins, begins + 4 * HOUR, "one"),
            Closure(*floating, 7 * HOUR, 17 * HOUR, "all", HOUR),
        ),
        restrictions=(Restriction(*slow, 3 * MINUTE, 6 * HOUR, 18 * HOUR),),
    )


def some_weekdays(draw):
    return tuple(sorted(draw.sample(range(WEEK), draw.randint(2, 6))))


GENERATED = {
    "junction": lambda seed: junction_railway(seed, 40),
    "junction-headway": lambda seed: junction_railway(seed, 40, "headway"),
    "line-daily": daily_line,
    "junction-works": junction_with_works,
}
SAMPLES = [
    "mashhad-16",
    "mashhad-30",
    "mashhad-60",
    "south-18",
    "south-30",
    "south-24-daily",
    "mashhad-40-works",
]
REAL_NETWORKS = ["chengdu-panzhihua", "iran-network"]
OPTIMA = json.loads((CASES / "rules" / "optima.json").read_text())  # of one small case for each rule


def is_absent(name):
    return name in REAL_NETWORKS and not (REAL / f"{name}.xlsx").exists()


def project_of(name, draw=1):
    if name in GENERATED:
        return GENERATED[name](draw)
    if name in REAL_NETWORKS:
        return load(REAL / f"{name}.xlsx")
    return case(f"rules/{name}" if name in OPTIMA else name)
