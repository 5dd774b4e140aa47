"""Small railways and the reference cases, for tests and benchmarks."""

from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest

from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.timetable import Call, Timetable
from railgui.domain.trains import Train
from railgui.files.bundled import SAMPLES

CASES = Path(__file__).parent / "cases"
REAL = Path(__file__).parents[2] / "shared" / "real"


def at(clock):
    """Seconds of `HH:MM` or `HH:MM:SS`."""
    return sum(int(part) * unit for part, unit in zip(clock.split(":"), (3600, 60, 1), strict=False))


def line(codes="ABC", trains=(), tracks=1, station=None, section=None, **tables):
    """Stations 10 km apart; `station` and `section` hold fields for all of them."""
    return Project(
        stations=tuple(Station(code, code, **(station or {})) for code in codes),
        sections=tuple(Section(*ends, tracks, length_km=10, **(section or {})) for ends in pairwise(codes)),
        trains=tuple(trains),
        **tables,
    )


def train(name, origin, destination, earliest, latest=None, **fields):
    """A train that takes 10 minutes over a section of `line`."""
    return Train(
        name, origin, destination, at(earliest), latest and at(latest), **{"speed_kmh": 60, **fields}
    )


def run(text):
    """Calls from text such as `A 08:00, B 08:10-08:15, C 08:25`."""
    calls = (part.split() for part in text.split(","))
    return tuple(Call(code, at(times.split("-")[0]), at(times.split("-")[-1])) for code, times in calls)


def free_timetable(project):
    return Timetable({name: journey.free_run() for name, journey in project.journeys.items()})


def case_path(name):
    return next(path for folder in (SAMPLES, CASES) if (path := folder / f"{name}.xlsx").exists())


@cache
def case(name):
    from railgui.files.storage import load

    return load(case_path(name))


def real_path(name):
    if not (REAL / name).exists():
        pytest.skip(f"{name} belongs to others and is not part of the project")
    return REAL / name
