"""Seeded railways: tiny ones that use every rule, and full-size ones for benchmarks."""

import random
from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import DAY
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.project import Project
from railgui.domain.recovery import Connection
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Pin, Timetable
from railgui.domain.trains import RunTime, Stop, Train
from railgui.domain.works import Restriction
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve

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


def operating_railway(seed, trains=4):
    """`small_railway` with the operating rules drawn on top: each is in about half of them."""
    project, draw = small_railway(seed, trains), random.Random(-seed - 1)

    def sometimes(chance=0.5):
        return draw.random() < chance

    def when(length):
        begins = 8 * HOUR + draw.randrange(HOUR)
        return begins, begins + length

    repeats, weekly = sometimes(), sometimes()
    supplements, intervals, named, long_headways = (
        sometimes(0.6),
        sometimes(),
        sometimes(0.4),
        sometimes(0.25),
    )

    def days():
        return tuple(draw.sample(range(7), draw.choice([0, 1, 3, 5]))) if repeats and weekly else ()

    settings = replace(
        project.settings,
        repeats="daily" if repeats else "no",
        starting=draw.choice([70, 120]) * supplements,
        braking=draw.choice([0, 60]) * supplements,
        times_on=draw.choice(["seconds"] * 4 + ["half minutes", "minutes"]),
    )
    stations = tuple(
        replace(
            station,
            crossing=draw.choice([None, 0, 60, 200]) if intervals else None,
            opposing_arrival=draw.choice([0, 100, 240]) * intervals,
            track_reuse=draw.choice([0, 60, 150]) * intervals,
            arrival_headway=draw.choice([0, 600, 1200]) if long_headways else station.arrival_headway,
            departure_headway=draw.choice([0, 500, 1200]) if long_headways else station.departure_headway,
        )
        for station in project.stations
    )
    rows = []
    for train in project.trains:
        train = replace(train, days=days(), length_m=draw.choice([None, 300, 700]), passengers=sometimes())
        train = replace(train, latest_departure=train.latest_departure + (trains > 4 or long_headways) * HOUR)
        if repeats and not train.days and sometimes(0.15):
            train = replace(train, every_days=2, first_day=draw.choice([1, 2]))
        rows.append(train.shifted(DAY) if repeats and train.name != "T0" and sometimes(0.3) else train)
    tracks = tuple(
        StationTrack(
            code,
            str(number + 1),
            draw.choice([None, 500, 800]) if number else None,
            not number or sometimes(),
        )
        for code in "BCE"
        if named and sometimes(0.7)
        for number in range(draw.choice([1, 2, 2, 3]))
    )
    closures = [replace(closure, days=days()) for closure in project.closures]
    for kind in ("one", "floating", "floating one"):
        sections = [each for each in project.sections if each.tracks == 2 or kind == "floating"]
        if sections and sometimes(0.25):
            section, duration = draw.choice(sections), 900 if "floating" in kind else None
            closure = Closure(
                section.start, section.end, *when(3000), "one" if "one" in kind else "all", duration
            )
            closures.append(replace(closure, days=days()))
    slow = draw.choice(project.sections)
    restrictions = (
        Restriction(
            slow.start,
            slow.end,
            draw.choice([60, 200]),
            *draw.choice([(None, None), when(1500)]),
            days=days(),
        ),
    ) * sometimes(0.35)
    project = replace(
        project,
        settings=settings,
        stations=stations,
        trains=tuple(rows),
        station_tracks=tracks,
        closures=tuple(closures),
        restrictions=restrictions,
        timetable=project.timetable if settings.step == 1 else Timetable(),
    )
    feeder, train = draw.sample(list(project.journeys.values()), 2)
    shared = sorted(set(feeder.stations[1:]) & set(train.stations[:-1]))
    later = (train.train.earliest_departure - feeder.train.earliest_departure + DAY // 2) // DAY
    if shared and later >= 0 and sometimes():
        connection = Connection(feeder.train.name, train.train.name, draw.choice(shared), 180, 1, later)
        project = replace(project, connections=(connection,))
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


def tight_railway(seed):
    """A line whose trains have a few minutes' play around a timetable that is known to exist."""
    draw = random.Random(seed)
    codes = [f"S{number}" for number in range(draw.randint(8, 24))]
    signalling = draw.choice(["block", "headway"])
    stations = tuple(
        Station(code, code, tracks=draw.choice([1, 2, 2, 2, 3]), arrival_headway=180, departure_headway=180)
        for code in codes
    )
    sections = tuple(
        Section(*ends, draw.choice([1, 1, 1, 2]), draw.randint(6, 16), signalling, 120)
        for ends in pairwise(codes)
    )
    trains = []
    for number in range(draw.randint(8, 24)):
        ends = draw.sample(codes, 2) if draw.random() < 0.4 else draw.sample([codes[0], codes[-1]], 2)
        leaves, speed = 8 * HOUR + 60 * draw.randrange(6 * 60), draw.choice([60, 90, 120])
        fields = {"priority": draw.choice([0.5, 1, 2, 3]), "speed_kmh": speed, "min_speed_kmh": speed / 1.5}
        trains.append(Train(f"T{number}", *ends, leaves, leaves + HOUR, **fields))
    project = Project(stations=stations, sections=sections, trains=tuple(trains))
    result = solve(
        project,
        Control(600),
        method="search",
        seed=seed,
        rounds=draw.choice([1, 200, 1000]),
        workers=1,
        explaining=False,
    )
    runs = (result.timetable or result.partial).runs
    tight = tuple(
        replace(
            train,
            earliest_departure=run[0].departure - 60 * draw.randrange(3),
            latest_departure=run[0].departure + 60 * draw.randrange(3),
            latest_arrival=run[-1].arrival + 60 * draw.randrange(4),
        )
        for train in trains
        if (run := runs.get(train.name))
    )
    return replace(project, trains=tight)
