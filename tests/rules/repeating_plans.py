"""Random repeating plans that mix all the operating rules. Their times are sound for each train alone, and no more."""

import datetime
import random
from dataclasses import replace

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.project import Project
from railgui.domain.recovery import Connection
from railgui.domain.settings import Settings
from railgui.domain.timetable import Call, Timetable
from railgui.domain.trains import Stop, Train
from railgui.domain.works import Restriction

CODES = "ABCD"


def repeating_plan(seed):
    pick = random.Random(seed)
    project = Project(
        settings=Settings(
            date=datetime.date(2026, 5, 1 + seed % 7),
            repeats="daily",
            overtaking=pick.random() < 0.7,
            starting=_minutes(pick, 3),
            braking=_minutes(pick, 3),
        ),
        stations=tuple(_station(pick, code) for code in CODES),
        sections=tuple(
            Section(
                *ends, pick.choice((1, 2)), pick.choice((30, 200)), pick.choice(("block", "headway")), 120
            )
            for ends in ("AB", "BC", "CD")
        ),
        station_tracks=(StationTrack("B", "1", 500), StationTrack("B", "2", None, False)),
        trains=tuple(_train(pick, str(number)) for number in range(6)),
        restrictions=(Restriction("B", "C", 300, *_hours(pick), days=_weekdays(pick)),),
    )
    through = [name for name, journey in project.journeys.items() if "C" in journey.stations[1:-1]]
    project = replace(
        project,
        closures=tuple(_closure(pick, pick.choice(project.sections)) for _ in range(2)),
        stops=tuple(Stop(name, "C", 120) for name in through[:2]),
        connections=tuple(Connection(*through[:2], "C", 300, 1, days) for days in (0, 1) if through[1:]),
    )
    runs = {name: random_run(pick, project, name) for name in project.journeys}
    return replace(project, timetable=Timetable(runs))


def random_run(pick, project, name):
    journey, works = project.journeys[name], project.railway.works
    time = journey.train.earliest_departure + _minutes(pick, 240)
    calls = [Call(journey.stations[0], time, time)]
    for at, code in enumerate(journey.stations[1:]):
        met = works.during((journey.stations[at], code), journey.days, time, time)
        slow = {work.row: works.extra(work, 0) for work in met if work.begins < time < work.ends}
        arrival = time + journey.run[at] + journey.starting[at] + journey.braking[at] + sum(slow.values())
        if code == journey.stations[-1]:
            return (*calls, Call(code, arrival, arrival))
        time = arrival + journey.dwell[at + 1] + _minutes(pick, pick.choice((0, 90, 90, 1700)))
        calls.append(Call(code, arrival, time, track=pick.choice("12") if code == "B" else None))


def _minutes(pick, most):
    return pick.randint(0, most) * MINUTE


def _weekdays(pick):
    return tuple(sorted(pick.sample(range(7), pick.choice((0, 0, 1, 3))), key=lambda day: (day + 2) % 7))


def _hours(pick):
    begins = pick.randrange(24) * HOUR
    return begins, begins + pick.choice((2, 9, 30)) * HOUR


def _station(pick, code):
    intervals = ("arrival_headway", "departure_headway", "crossing", "opposing_arrival", "track_reuse")
    return Station(code, code, tracks=pick.choice((1, 2)), **{name: _minutes(pick, 40) for name in intervals})


def _train(pick, name):
    leaves = pick.choice((0, 20, 22, 25)) * HOUR
    days = pick.choice(({}, {"days": _weekdays(pick)}, {"every_days": 2, "first_day": pick.choice((1, 2))}))
    ends = pick.choice(("AD", "DA", "AC", "DB"))
    return Train(
        name, *ends, leaves, leaves + DAY // 6, speed_kmh=60, length_m=pick.choice((400, 600)), **days
    )


def _closure(pick, section):
    begins, ends = _hours(pick)
    floating = {"duration": HOUR, "placed_at": begins + HOUR} if pick.random() < 0.3 else {}
    tracks = "one" if section.tracks == 2 else "all"
    return Closure(section.end, section.start, begins, ends, tracks, days=_weekdays(pick), **floating)
