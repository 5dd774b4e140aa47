"""How long the dispatcher waits: for Stop, for a repair after one drag, and for the paths of a train."""

import random
import statistics
import threading
import time
from dataclasses import replace

from railgui.domain.drags import shift_from, with_run
from railgui.solvers.control import Control
from railgui.solvers.timetable import paths_for, repair, solve, warm_up
from tests.support import case


def stop_delay(name, method, after):
    control = Control(600)
    threading.Timer(after, control.stop.set).start()
    solve(case(name), control, method=method)
    return control.elapsed - after


def main():
    warm_up()
    for name, method in (
        ("mashhad-60", "auto"),
        ("south-30", "auto"),
        ("mashhad-600", "auto"),
        ("mashhad-16", "exact"),
    ):
        case(name)
        print(
            f"Stop, {name}, {method}: {max(stop_delay(name, method, after) for after in (0.1, 1.0, 2.0)):.2f} s at worst"
        )
    project = case("south-30")
    project = replace(project, timetable=solve(project, Control(5)).timetable)
    draw, seconds, moved, refused = random.Random(0), [], [], []
    for _ in range(20):
        name, position = draw.choice(list(project.journeys)), draw.randrange(1, 50)
        dragged = with_run(
            project, name, shift_from(project.timetable.runs[name], position, 60 * draw.randrange(5, 31))
        )
        result = repair(dragged, Control(3), (name, position))
        if result.timetable is None:
            refused.append(f"{result.status} after {result.seconds:.2f} s")
        else:
            seconds.append(result.seconds)
            moved.append(
                sum(run != dragged.timetable.runs[other] for other, run in result.timetable.runs.items())
            )
    print(
        f"Repair, south-30, 20 drags of 5 to 30 min: median {statistics.median(seconds):.2f} s, worst {max(seconds):.2f} s"
    )
    print(f"  trains moved: median {statistics.median(moved)}, most {max(moved)}; not repaired: {refused}")
    began = time.monotonic()
    paths_for(project, "110")
    print(f"Paths for one train, south-30: {time.monotonic() - began:.2f} s")


if __name__ == "__main__":
    main()
