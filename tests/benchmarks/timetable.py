"""The timetable solver beside general solvers. Each run has a process of its own, for its peak memory.

python -m tests.benchmarks.timetable [--cases ...] [--solvers railgui highs cp-sat] [--seeds 3]
python -m tests.benchmarks.timetable --optima --solvers cp-sat    # does a model reach the known optima?
"""

import argparse
import multiprocessing
import resource
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from importlib import import_module

from railgui.domain.measures import free_objective, lost_minutes
from railgui.domain.prayer_stops import mark_prayers
from railgui.rules import check
from railgui.solvers.control import Control
from tests.benchmarks import timetable_peers
from tests.benchmarks.timetable_cases import GENERATED, OPTIMA, REAL_NETWORKS, SAMPLES, is_absent, project_of

SHARES = (0.1, 0.3, 1.0)
LONGER = {"iran-network": 3}  # times RailGUI's limit
GRACE_SECONDS = 10  # past its limit, after which a solver is left behind


def railgui(project, control, seed, found):
    from railgui.solvers.timetable import solve

    watched = Control(
        control.time_limit,
        lambda progress: progress.timetable and found(progress.timetable),
        started=control.started,
    )
    return solve(project, watched, seed=seed).bound


SOLVERS = {"railgui": railgui, "highs": timetable_peers.highs, "cp-sat": timetable_peers.cp_sat}


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def in_own_process(function, *arguments):
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_send, args=(sender, function, arguments))
    process.start()
    sender.close()  # so that a process that dies ends the wait
    try:
        result = receiver.recv()
    finally:
        process.kill()  # a peer may still be in a step that it cannot leave
        process.join()
    if isinstance(result, Exception):
        raise result
    return result


def _send(sender, function, arguments):
    try:
        sender.send(function(*arguments))
    except Exception as error:
        sender.send(error)


def measure(name, solver, seconds, seed, draw, most_megabytes):
    """A solver that overruns its time or memory is judged by what it had found until then."""
    project = project_of(name, draw)
    free = free_objective(project)
    if solver == "railgui":
        from railgui.solvers.timetable import warm_up

        warm_up()
    elif solver == "cp-sat":
        import_module("ortools.sat.python.cp_model")  # before the clock starts, like our own compiled code
    history, latest, control = [], [], Control(seconds)

    def found(timetable):
        latest[:] = [timetable]
        history.append((control.elapsed, lost_minutes(project, timetable)))

    run = ThreadPoolExecutor(1).submit(SOLVERS[solver], project, control, seed, found)
    while not wait([run], 0.2).done:
        if control.elapsed > seconds + GRACE_SECONDS or peak_megabytes() > most_megabytes:
            print(f"{solver} overran its time or memory on {name}", file=sys.stderr, flush=True)
            break
    bound, memory = run.result() if run.done() else None, peak_megabytes()
    lost = [
        min((value for time, value in history if share == 1 or time <= share * seconds), default=None)
        for share in SHARES
    ]
    first = history[0][0] if history else None
    if latest and solver != "highs":  # which has an easier problem
        broken = check(project, mark_prayers(project, latest[0]))
        assert not broken, f"{solver} on {name}: {broken[0]}"
    return *lost, first, None if bound is None else max(0, bound - free), memory


def median(values, digits=0):
    return "none" if None in values else f"{statistics.median(values):.{digits}f}"


def compare(name, solver, arguments):
    """Prints a row of the table, and returns each seed's lost minutes."""
    if solver == "railgui":
        seconds, seeds = arguments.seconds * LONGER.get(name, 1), arguments.seeds
    else:
        seconds, seeds = arguments.peer_seconds, arguments.peer_seeds
    rows = [
        in_own_process(measure, name, solver, seconds, seed, arguments.draw, arguments.megabytes)
        for seed in range(seeds)
    ]
    early, middle, last, first, bound, memory = zip(*rows, strict=True)
    each = ", ".join(median([value]) for value in last)
    cells = *map(median, (early, middle, last)), each, median(first, 2), median(bound), median(memory)
    print("|", " | ".join((name, solver, f"{seconds:g}", *cells)), "|", flush=True)
    return last


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--cases", nargs="+", default=[*SAMPLES, *REAL_NETWORKS, *GENERATED])
    parser.add_argument("--optima", action="store_true", help="run the small cases whose optima are known")
    parser.add_argument("--solvers", nargs="+", default=list(SOLVERS), choices=SOLVERS)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--peer-seeds", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--peer-seconds", type=float, default=60)
    parser.add_argument("--megabytes", type=float, default=6000, help="memory at which a solver is stopped")
    parser.add_argument("--draw", type=int, default=1, help="seed of the generated cases")
    arguments, results = parser.parse_args(), {}
    print(
        "| case | solver | limit s | lost at 10% | at 30% | at the end | each seed | first s | bound | MB |"
    )
    for name in OPTIMA if arguments.optima else arguments.cases:
        if is_absent(name):
            print(f"{name} is skipped: it belongs to others and is not part of the project", file=sys.stderr)
            continue
        for solver in arguments.solvers:
            results[name, solver] = compare(name, solver, arguments)
    if arguments.optima:
        report_optima(results)


def report_optima(results):
    missed = [
        f"{solver} on {name}"
        for (name, solver), lost in results.items()
        if set(lost) != {OPTIMA[name] - free_objective(project_of(name))}
    ]
    if missed:
        sys.exit(f"Not the known optimum: {', '.join(missed)}")
    print("Every run reached the known optimum.")


if __name__ == "__main__":
    main()
