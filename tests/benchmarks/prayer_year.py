"""Processor time that a year of drifting prayer windows costs. Run: python -m tests.benchmarks.prayer_year"""

import datetime
import time
from dataclasses import replace
from itertools import pairwise

from railgui.domain.clock import DAY, HOUR
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.settings import Settings
from railgui.domain.trains import Stop, Train
from railgui.rules.lasting import lasting
from tests.support import free_timetable

FIRST = datetime.date(2026, 3, 21)


def railway(count):
    """A line across Iran. Its trains stop so often that they can pray on every date, the slowest case to confirm."""
    codes = [f"S{number}" for number in range(count)]
    stations = (
        Station(code, code, latitude=30 + 6 * at / count, longitude=48 + 12 * at / count, prayer_room=True)
        for at, code in enumerate(codes)
    )
    starts = [number * (count - 50) // 39 for number in range(40)]
    trains = [
        Train(str(n), codes[at], codes[at + 49], n * HOUR // 2, prays=True, speed_kmh=120)
        for n, at in enumerate(starts)
    ]
    project = Project(
        settings=Settings(
            date=FIRST,
            prayer_origin_grace=0,
            prayer_destination_grace=0,
            repeats="daily",
            valid_until=FIRST + datetime.timedelta(days=365),
        ),
        stations=tuple(stations),
        sections=tuple(Section(*ends, 2, 10) for ends in pairwise(codes)),
        trains=tuple(trains),
        stops=tuple(
            Stop(str(n), code, 1200) for n, at in enumerate(starts) for code in codes[at + 1 : at + 49]
        ),
    )
    return replace(project, timetable=free_timetable(project))


if __name__ == "__main__":
    railway(60).railway.prayers.on_day(0)  # imports are not counted
    for count in (50, 500):
        project = railway(count)
        began = time.process_time()
        project.railway.prayers.between(0, 2 * DAY)
        common = time.process_time()
        verdict = lasting(project)
        print(
            f"{count} stations: windows {common - began:.2f} s, lasting {time.process_time() - common:.2f} s. {verdict}"
        )
