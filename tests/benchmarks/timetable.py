"""The timetable solver beside general solvers. Each run has a process of its own, for its peak memory.

python -m tests.benchmarks.timetable [--cases ...] [--solvers railgui highs cp-sat] [--seeds 3]
"""

import argparse
import multiprocessing
import resource
import statistics

from railgui.domain.measures import free_objective, lost_minutes
from railgui.solvers.control import Control
from tests.benchmarks import timetable_peers
from tests.solvers.random_railways import junction_railway
from tests.support import case

GENERATED = {"junction": "block", "junction-headway": "headway"}
CASES = ["mashhad-16", "mashhad-30", "mashhad-60", "south-18", "south-30", *GENERATED]
SHARES = (0.1, 0.3, 1.0)


def railgui(project, control, seed, found):
    from railgui.solvers.timetable import solve

    watched = Control(
        control.time_limit,
        lambda progress: progress.timetable and found(progress.timetable),
        started=control.started,
    )
    return solve(project, watched, seed=seed).bound


SOLVERS = {"railgui": railgui, "highs": timetable_peers.highs, "cp-sat": timetable_peers.cp_sat}


def measure(name, solver, seconds, seed, draw, results):
    project = junction_railway(draw, 40, GENERATED[name]) if name in GENERATED else case(name)
    if solver == "railgui":
        from railgui.solvers.timetable import warm_up

        warm_up()
    history, control = [], Control(seconds)
    bound = SOLVERS[solver](
        project, control, seed, lambda found: history.append((control.elapsed, lost_minutes(project, found)))
    )
    lost = [
        min((value for time, value in history if share == 1 or time <= share * seconds), default=None)
        for share in SHARES
    ]
    first = history[0][0] if history else None
    bound = None if bound is None else max(0, bound - free_objective(project))
    results.put((*lost, first, bound, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024))


def median(values, digits=0):
    return "none" if None in values else f"{statistics.median(values):.{digits}f}"


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--cases", nargs="+", default=CASES)
    parser.add_argument("--solvers", nargs="+", default=list(SOLVERS), choices=SOLVERS)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--peer-seeds", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--peer-seconds", type=float, default=60)
    parser.add_argument("--draw", type=int, default=1, help="seed of the generated cases")
    arguments, context = parser.parse_args(), multiprocessing.get_context("spawn")
    print(
        "| case | solver | limit s | lost at 10% | at 30% | at the end | each seed | first s | bound | MB |"
    )
    for name in arguments.cases:
        for solver in arguments.solvers:
            ours = solver == "railgui"
            seconds, rows = arguments.seconds if ours else arguments.peer_seconds, []
            for seed in range(arguments.seeds if ours else arguments.peer_seeds):
                results = context.Queue()
                process = context.Process(
                    target=measure, args=(name, solver, seconds, seed, arguments.draw, results)
                )
                process.start()
                rows.append(results.get(timeout=seconds + 120))
                process.terminate()  # HiGHS may still be in a step that it cannot leave
            early, middle, last, first, bound, memory = zip(*rows, strict=True)
            each = ", ".join(median([value]) for value in last)
            cells = (
                name,
                solver,
                f"{seconds:g}",
                median(early),
                median(middle),
                median(last),
                each,
                median(first, 2),
                median(bound),
                median(memory),
            )
            print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
