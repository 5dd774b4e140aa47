"""Small seeded railways with a valid plan and some trouble. Times are a few minutes, so seconds can be counted."""

import random
from dataclasses import replace
from itertools import pairwise

from railgui.domain.infrastructure import Closure, Section, Station
from railgui.domain.project import Project
from railgui.domain.recovery import Connection, Disturbance, RecoverySettings
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.trains import RunTime, Stop, Train
from railgui.solvers.recovery import as_plan, recover
from tests.support import free_timetable


def delayed_railway(seed, trains=3, codes="ABCDE"):
    chance = random.Random(seed)
    base = _railway(chance, trains, codes)
    played = recover(replace(base, timetable=free_timetable(base)), strategy="none", reorder=True, rounds=1)
    project = as_plan(base, played)
    runs = project.timetable.runs
    disturbances = []
    for name in chance.sample(sorted(runs), 2):
        kind = chance.choice(("departure", "run", "dwell"))
        call = runs[name][0] if kind == "departure" else chance.choice(runs[name][:-1])
        disturbances.append(Disturbance(name, kind, call.station, chance.randint(5, 200)))
    possible = [
        Connection(feeder, name, call.station, chance.choice((0, 10, 40)), chance.choice((1, 4, 30)))
        for feeder in runs
        for name in runs
        for arriving in runs[feeder][1:]
        for call in runs[name][:-1]
        if feeder != name
        and arriving.station == call.station
        and 40 <= call.departure - arriving.arrival < 200
    ]
    begins, section = chance.randint(0, 400), chance.choice(project.sections)
    return replace(
        project,
        disturbances=tuple(disturbances),
        connections=tuple(chance.sample(possible, min(2, len(possible)))),
        closures=(Closure(section.start, section.end, begins, begins + 60),) * (chance.random() < 0.3),
        recovery_settings=RecoverySettings(chance.choice((1, 6)), chance.choice((0, 5, 40))),
    )


def _railway(chance, count, codes):
    stations = [
        Station(
            code,
            code,
            tracks=chance.choice((None, 1, 2, 2)),
            prayer_room=chance.random() < 0.7,
            main=code == codes[0],
            arrival_headway=chance.choice((0, 15)),
            departure_headway=10,
        )
        for code in codes
    ]
    sections = [
        Section(
            *ends, chance.choice((1, 1, 2)), 1, chance.choice(("block", "headway")), chance.choice((0, 8))
        )
        for ends in pairwise(codes)
    ]
    trains, run_times, stops = [], [], []
    for name in map(str, range(1, count + 1)):
        route = codes[chance.randint(0, 1) : len(codes) - chance.randint(0, 1)][:: chance.choice((1, -1))]
        priority, prays = chance.randint(1, 3), chance.random() < 0.5
        trains.append(
            Train(name, route[0], route[-1], chance.randint(0, 70 * count), priority=priority, prays=prays)
        )
        for leg in pairwise(route):
            run = chance.randint(30, 90)
            run_times.append(
                RunTime(name, *leg, run, run - chance.choice((0, 7, 12)), run + chance.choice((0, 0, 20)))
            )
        stops += [Stop(name, code, 15) for code in route[1:-1] if chance.random() < 0.3]
    settings = Settings(
        overtaking=chance.random() < 0.8,
        prayer_stop=30,
        prayer_origin_grace=100,
        prayer_destination_grace=40,
        lateness_at=chance.choice(("stops", "destination")),
    )
    opens = chance.randint(100, 300)
    return Project(
        settings=settings,
        stations=tuple(stations),
        sections=tuple(sections),
        trains=tuple(trains),
        run_times=tuple(run_times),
        stops=tuple(stops),
        prayer_windows=(PrayerWindow("noon", opens, opens + 150),),
    )
