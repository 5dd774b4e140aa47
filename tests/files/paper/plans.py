"""Timetables for the documents, and their sheets as plain text."""

import datetime
import random
from dataclasses import replace
from functools import cache
from itertools import pairwise

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.infrastructure import Closure, StationTrack
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Call, Timetable
from railgui.domain.trains import Stop
from railgui.domain.works import Restriction
from railgui.files.paper.documents import Kind, Request, compose
from railgui.files.paper.model import text_of
from tests.support import at, line, run, train

MON, TUE, SAT, SUN = 0, 1, 5, 6


def night():
    """Train 1 prays at B, waits at C after midnight to cross 2, and is slowed before D. It breaks no rule."""
    one = run("A 23:00, B 23:10-23:30, C 23:40-24:12:30, D 24:26:30")
    two = run("D 00:00, C 00:10, B 00:20-00:22, A 00:32")
    tracked = {"1": one, "2": two}
    runs = {
        name: tuple(call._replace(track=name) if call.station == "C" else call for call in calls)
        for name, calls in tracked.items()
    }
    return line(
        "ABCD",
        [
            train("1", "A", "D", "23:00", prays=True, days=(SAT, MON), train_class="express", length_m=350),
            train("2", "D", "A", "00:00", days=(SUN,), passengers=False),
        ],
        station={"prayer_room": True},
        settings=Settings(
            name="North & <South>",
            variant="Winter",
            repeats="daily",
            date=datetime.date(2026, 3, 21),
            valid_until=datetime.date(2026, 6, 21),
            times_on="half minutes",
            prayer_destination_grace=0,
        ),
        stops=(Stop("1", "B", 120), Stop("2", "B", 120, "water")),
        prayer_windows=(PrayerWindow("evening", at("22:50"), at("23:20")),),
        station_tracks=(StationTrack("C", "1"), StationTrack("C", "2")),
        restrictions=(Restriction("C", "D", None, at("00:11"), at("02:00"), 30, 4),),
        closures=(Closure("B", "C", at("10:00"), at("12:00"), days=(TUE,)),),
        timetable=Timetable(runs),
    )


@cache
def busy(seed=0, count=26, codes="ABCDEFGHIJ"):
    """Slow and fast trains on all sorts of days. Each waits for a section until it is free at that time of day."""
    chance, trains, runs, taken = random.Random(seed), [], {}, {}
    for number in range(count):
        stations = codes[:: 1 if number % 2 else -1][chance.choice((0, 0, 2)) :]
        minutes = 10 if number < count // 2 else 20
        time, times = chance.randrange(0, DAY, MINUTE) if number > 5 else at("23:00") + number * 600, []
        for leg in pairwise(stations):
            busy_minutes = taken.setdefault(frozenset(leg), set())
            while (wanted := {(time // MINUTE + step) % 1440 for step in range(minutes + 1)}) & busy_minutes:
                time += MINUTE
            busy_minutes |= wanted
            times += [time, time := time + minutes * MINUTE]
        times = [times[0], *times, times[-1]]
        name = str(100 + number)
        runs[name] = tuple(Call(code, *times[2 * i : 2 * i + 2]) for i, code in enumerate(stations))
        days = chance.choice(({}, {"days": tuple(chance.sample(range(7), 4))}))
        plan = train(name, stations[0], stations[-1], "00:00", speed_kmh=600 / minutes, **days)
        trains.append(replace(plan, earliest_departure=times[0]))
    return line(codes, trains, settings=Settings(repeats="daily"), timetable=Timetable(runs))


def sheets(project, kind, **request):
    return {sheet.tab: sheet for sheet in compose(project, Request(Kind(kind), **request)).sheets}


def texts(rows):
    return [[text_of(cell.value) for cell in row.cells] for row in rows]


def records(sheet):
    headings = texts(sheet.head)[0]
    return [dict(zip(headings, cells, strict=True)) for cells in texts(sheet.body) if len(cells) > 1]


def sentences(sheet):
    return [cells[0] for cells in texts(sheet.body) if len(cells) == 1 and cells[0]]
