"""Occupation and saturation of the samples, and a what-if that can only be luck.

python -m tests.benchmarks.capacity [--seconds 20] [--seeds 3] [--cases NAME ...] [--what-if]
"""

import argparse
import time
from dataclasses import replace
from itertools import product

from railgui.domain.drags import toggle_prayer_room
from railgui.solvers.capacity.further import Demand, usual_models
from railgui.solvers.capacity.occupation import occupation
from railgui.solvers.capacity.saturation import saturate
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve, warm_up
from railgui.solvers.timetable.comparing import compare
from tests.support import case


def measure(name, seconds, seeds):
    project = case(name)
    if not project.timetable:
        project = replace(project, timetable=solve(project, Control(seconds / 4)).timetable)
    began = time.perf_counter()
    found = occupation(project)
    print(
        f"{name}: corridor {found.corridor.share:.0%}, limiting section {found.limiting.share:.0%},"
        f" in {time.perf_counter() - began:.2f} s"
    )
    like = tuple(usual_models(project, found.corridor.route))
    for moving, seed in product((False, True), range(seeds)):
        result = saturate(project, Demand(like, moving), Control(seconds), seed=seed)
        waits = [
            run[-1].arrival - run[0].departure - project.journeys[own].free_seconds
            for own, run in result.paths
        ]
        print(
            f"  existing trains {'moving' if moving else 'fixed'}: {result.added} more of at most {result.bound},"
            f" each losing {sum(waits) / max(len(waits), 1) / 60:.0f} min, in {result.seconds:.1f} s",
            flush=True,
        )


def what_if(seconds):
    project = case("south-30")
    arak = next(station.code for station in project.stations if station.name == "Arak")
    found = compare(toggle_prayer_room(project, arak), project, Control(seconds))
    print(f"south-30 without Arak's prayer room: {found.change:+.0f} min; runs differ by {found.spread:.0f}")
    print(f"  without: {found.ours.runs}\n  with: {found.theirs.runs}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--cases", nargs="*", default=["capacity-line", "south-24-daily", "mashhad-40-works"])
    parser.add_argument("--what-if", action="store_true")
    arguments = parser.parse_args()
    warm_up()
    for name in arguments.cases:
        measure(name, arguments.seconds, arguments.seeds)
    if arguments.what_if:
        what_if(2 * arguments.seconds)


if __name__ == "__main__":
    main()
