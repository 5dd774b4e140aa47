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


def delayed_railway(seed, trains=3, codes="ABCDE", supplements=False):
    draw = random.Random(seed)
    base = _railway(draw, trains, codes)
    if supplements:
        base = replace(base, settings=replace(base.settings, starting=12, braking=6))
    played = recover(replace(base, timetable=free_timetable(base)), strategy="none", reorder=True, rounds=1)
    project = as_plan(base, played)
    runs = project.timetable.runs
    disturbances = []
    for name in draw.sample(sorted(runs), 2):
        kind = draw.choice(("departure", "run", "dwell"))
        call = runs[name][0] if kind == "departure" else draw.choice(runs[name][:-1])
        disturbances.append(Disturbance(name, kind, call.station, draw.randint(5, 200)))
    possible = [
        Connection(feeder, name, call.station, draw.choice((0, 10, 40)), draw.choice((1, 4, 30)))
        for feeder in runs
        for name in runs
        for arriving in runs[feeder][1:]
        for call in runs[name][:-1]
        if feeder != name
        and arriving.station == call.station
        and 40 <= call.departure - arriving.arrival < 200
    ]
    begins, section = draw.randint(0, 400), draw.choice(project.sections)
    return replace(
        project,
        disturbances=tuple(disturbances),
        connections=tuple(draw.sample(possible, min(2, len(possible)))),
        closures=(Closure(section.start, section.end, begins, begins + 60),) * (draw.random() < 0.3),
        recovery_settings=RecoverySettings(draw.choice((1, 6)), draw.choice((0, 5, 40))),
    )


def _railway(draw, count, codes):
    stations = [
        Station(
            code,
            code,
            tracks=draw.choice((None, 1, 2, 2)),
            prayer_room=draw.random() < 0.7,
            main=code == codes[0],
            arrival_headway=draw.choice((0, 15)),
            departure_headway=10,
        )
        for code in codes
    ]
    sections = [
        Section(*ends, draw.choice((1, 1, 2)), 1, draw.choice(("block", "headway")), draw.choice((0, 8)))
        for ends in pairwise(codes)
    ]
    trains, run_times, stops = [], [], []
    for name in map(str, range(1, count + 1)):
        route = codes[draw.randint(0, 1) : len(codes) - draw.randint(0, 1)][:: draw.choice((1, -1))]
        priority, prays = draw.randint(1, 3), draw.random() < 0.5
        trains.append(
            Train(name, route[0], route[-1], draw.randint(0, 70 * count), priority=priority, prays=prays)
        )
        for leg in pairwise(route):
            run = draw.randint(30, 90)
            run_times.append(
                RunTime(name, *leg, run, run - draw.choice((0, 7, 12)), run + draw.choice((0, 0, 20)))
            )
        stops += [Stop(name, code, 15) for code in route[1:-1] if draw.random() < 0.3]
    settings = Settings(
        overtaking=draw.random() < 0.8,
        prayer_stop=30,
        prayer_origin_grace=100,
        prayer_destination_grace=40,
        lateness_at=draw.choice(("stops", "destination")),
    )
    opens = draw.randint(100, 300)
    return Project(
        settings=settings,
        stations=tuple(stations),
        sections=tuple(sections),
        trains=tuple(trains),
        run_times=tuple(run_times),
        stops=tuple(stops),
        prayer_windows=(PrayerWindow("noon", opens, opens + 150),),
    )


def late(project, seed, seconds=2400):
    """A random train loses this long at a random place in the first half of its route."""
    draw = random.Random(seed)
    name, run = draw.choice(sorted(project.timetable.runs.items()))
    kind = draw.choice(("departure", "run", "dwell"))
    call = run[0] if kind == "departure" else draw.choice(run[1 : len(run) // 2] or run[:1])
    return replace(project, disturbances=(Disturbance(name, kind, call.station, seconds),))
