"""How the timetable search grows: a national network as it is, with weekdays, and in many copies.

python -m tests.benchmarks.scale [--case iran-network] [--copies 10] [--seconds 10]
"""

import argparse
import random
import sys
from dataclasses import replace

from railgui.domain.measures import call_count
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve, warm_up
from tests.benchmarks.timetable import in_own_process, median, peak_megabytes
from tests.benchmarks.timetable_cases import is_absent, project_of, some_weekdays

# By table: the fields that name a station, a train or a class.
NAMING_FIELDS = {
    "stations": ("code", "name"),
    "sections": ("start", "end"),
    "trains": ("name", "origin", "destination", "train_class", "via"),
    "run_times": ("train", "start", "end"),
    "stops": ("train", "station"),
    "prayer_windows": ("station",),
    "closures": ("start", "end"),
    "station_tracks": ("station",),
    "restrictions": ("start", "end"),
    "connections": ("feeder", "train", "station"),
}


def with_weekdays(project):
    """Every second train runs on some days of the week only."""
    draw = random.Random(0)
    trains = (
        replace(train, days=some_weekdays(draw)) if number % 2 else train
        for number, train in enumerate(project.trains)
    )
    return replace(project, trains=tuple(trains))


def copied(project, copies):
    """Networks that do not touch, each with its own trains. A row that names nothing serves them all."""

    def renamed(value, copy):
        if isinstance(value, tuple):
            return tuple(renamed(each, copy) for each in value)
        return value and f"{value}/{copy}"

    def rows(table, fields):
        for copy in range(copies):
            for row in getattr(project, table):
                names = {field: renamed(getattr(row, field), copy) for field in fields}
                if copy == 0 or any(names.values()):
                    yield replace(row, **names)

    return replace(project, **{table: tuple(rows(table, fields)) for table, fields in NAMING_FIELDS.items()})


def measure(name, weekdays, copies, seconds):
    """The clock covers routes and validation, but neither reading the file nor compiling."""
    warm_up()
    project = project_of(name)
    project = copied(with_weekdays(project) if weekdays else project, copies)
    before, found = peak_megabytes(), []
    control = Control(seconds, lambda progress: progress.timetable and found.append(control.elapsed))
    result = solve(project, control, method="search", explaining=False)
    return (
        str(len(project.trains)),
        str(call_count(project)),
        f"{seconds:g}",
        median([min(found, default=None)], 2),
        median([result.lost_minutes]),
        f"{control.elapsed:.1f}",
        *(median([value]) for value in (before, peak_megabytes())),
    )


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--case", default="iran-network")
    parser.add_argument("--copies", type=int, default=10)
    parser.add_argument("--seconds", type=float, default=10, help="the limit for each copy")
    arguments = parser.parse_args()
    name, many = arguments.case, arguments.copies
    if is_absent(name):
        sys.exit(f"{name} belongs to others and is not part of the project; name another with --case")
    print("| case | trains | calls | limit s | first s | lost | took s | MB before | peak MB |")
    for label, weekdays, copies in ((name, False, 1), ("weekdays", True, 1), (f"{many} copies", False, many)):
        cells = in_own_process(measure, name, weekdays, copies, arguments.seconds * copies)
        print("|", " | ".join((label, *cells)), "|", flush=True)


if __name__ == "__main__":
    main()
