"""Seeded railways: tiny ones that use every rule, and full-size ones for benchmarks."""

import random
from dataclasses import replace
from itertools import pairwise

from railgui.domain.infrastructure import Closure, Section, Station
from railgui.domain.project import Project
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Pin, Timetable
from railgui.domain.trains import RunTime, Stop, Train

HOUR = 3600


def small_railway(seed, trains=4):
    """A junction with up to six stations, times in seconds, and every rule in play. Some have no timetable."""
    draw = random.Random(seed)
    stations = tuple(
        Station(
            code,
            code,
            tracks=draw.choice([None, 1, 2, 2]),
            prayer_room=draw.random() < 0.7,
            prayer_stop=draw.choice([None, 400]),
            arrival_headway=draw.choice([0, 95, 180]),
            departure_headway=draw.choice([0, 110, 240]),
        )
        for code in "ABCDEF"
    )
    sections = tuple(
        Section(
            *ends, draw.choice([1, 1, 2]), 10, draw.choice(["block", "headway"]), draw.choice([0, 45, 120])
        )
        for ends in ("AB", "BC", "CD", "CE", "EF")
    )
    routes = ["AD", "DA", "AF", "FA", "DF", "FD", "BE", "ACA"]
    rows = []
    for number in range(trains):
        route, earliest = draw.choice(routes), 8 * HOUR + draw.randrange(2400)
        rows.append(
            Train(
                f"T{number}",
                route[0],
                route[-1],
                earliest,
                earliest + draw.choice([300, 900, 1800]),
                ("fast", "slow")[number % 2] if number < 2 else draw.choice(["fast", "slow"]),
                tuple(route[1:-1]),
                earliest_arrival=draw.choice([None, None, None, earliest + 3000]),
                latest_arrival=draw.choice([None, None, earliest + 2 * HOUR]),
                max_trip=draw.choice([None, None, 6000]),
                priority=draw.choice([1, 1, 2, 3.5]),
                prays=draw.random() < 0.5,
            )
        )
    run_times = []
    for section in sections:
        for train_class, least in (("fast", 240), ("slow", 450)):
            run = least + draw.randrange(200)
            run_times.append(
                RunTime(train_class, section.start, section.end, run, None, run + draw.choice([0, 0, 150]))
            )
    opens, closed = 8 * HOUR + draw.randrange(1200, 3000), draw.choice(sections)
    begins = 8 * HOUR + draw.randrange(HOUR)
    project = Project(
        settings=Settings(
            overtaking=draw.random() < 0.6,
            prayer_stop=600,
            prayer_origin_grace=600,
            prayer_destination_grace=1500,
        ),
        stations=stations,
        sections=sections,
        trains=tuple(rows),
        run_times=tuple(run_times),
        prayer_windows=tuple(
            PrayerWindow("noon", opens + 20 * index, opens + 20 * index + 1800, station=station.code)
            for index, station in enumerate(stations)
        ),
        closures=(Closure(closed.start, closed.end, begins, begins + 700),) * draw.randrange(2),
    )
    stops = tuple(
        Stop(name, code, draw.choice([30, 120, 500]))
        for name, journey in project.journeys.items()
        for code in dict.fromkeys(journey.stations[1:-1])
        if draw.random() < 0.3
    )
    project = replace(project, stops=stops)
    if draw.random() < 0.3:
        first, second, *rest = project.journeys["T0"].free_run()
        pinned = second.shifted(draw.randrange(600))._replace(pinned=Pin.DEPARTURE)
        project = replace(project, timetable=Timetable({"T0": (first, pinned, *rest)}))
    return project


def junction_railway(seed, trains=30, signalling="block"):
    """A double-track trunk with two single-track branches, three prayers a day, and times in seconds."""
    draw = random.Random(seed)
    lines = [
        [f"T{n}" for n in range(9)],
        ["T8"] + [f"N{n}" for n in range(14)],
        ["T8"] + [f"S{n}" for n in range(12)],
    ]
    codes = list(dict.fromkeys(code for line in lines for code in line))
    stations = tuple(
        Station(
            code,
            code,
            tracks=4 if index % 2 == 0 else 2,
            prayer_room=index % 2 == 0,
            arrival_headway=170,
            departure_headway=200,
        )
        for index, code in enumerate(codes)
    )
    sections = tuple(
        Section(start, end, 2 if line is lines[0] else 1, draw.uniform(8, 20), signalling, 75)
        for line in lines
        for start, end in pairwise(line)
    )
    rows = []
    for number in range(trains):
        ends = ["T0", lines[1 + number // 2 % 2][-1]][:: 1 if number % 2 else -1]
        earliest = 3 * HOUR + number * 16 * HOUR // trains + draw.randrange(900)
        speed = draw.choice([70, 90, 110])
        fields = {
            "priority": 2 if speed > 100 else 1,
            "prays": speed > 70,
            "speed_kmh": speed,
            "min_speed_kmh": speed - 5,
        }
        rows.append(Train(str(100 + number), *ends, earliest, earliest + 2400, f"{speed} km/h", **fields))
    windows = tuple(
        PrayerWindow(prayer, int((24 * day + opens) * HOUR), int((24 * day + closes) * HOUR), day + 1)
        for day in range(2)
        for prayer, opens, closes in (("dawn", 4.7, 5.7), ("noon", 12.2, 17.7), ("evening", 18.6, 23))
    )
    stops = tuple(Stop(train.name, "T8", draw.randrange(120, 400)) for train in rows)
    return Project(
        stations=stations, sections=sections, trains=tuple(rows), stops=stops, prayer_windows=windows
    )
