"""Delay recovery: `python -m tests.benchmarks.recovery [forecast] [advice] [norway] [operating] [large]`."""

import datetime
import random
import resource
import statistics
import sys
import time
from dataclasses import replace
from functools import cache

from railgui.domain.dated_day import dated_day
from railgui.domain.recovery import Disturbance
from railgui.files.storage import load
from railgui.solvers import timetable
from railgui.solvers.control import Control
from railgui.solvers.recovery import forecast, recover, warm_up
from tests.solvers.recovery.delayed_railways import late
from tests.support import REAL, case

NORWAY = {"A1": 5526, "A4": 2706, "A9": 6178, "B7": 65828}


@cache
def solved(name, seed=0):
    plan = timetable.solve(
        case(name), Control(120), method="search", seed=seed, rounds=20_000, workers=1, explaining=False
    )
    project = replace(case(name), timetable=plan.timetable)
    return dated_day(project, datetime.date(2026, 3, 21)) if project.settings.daily else project


def timed(job, *arguments, clock=time.perf_counter, **options):
    began = clock()
    return job(*arguments, **options), clock() - began


def forecasts(name="mashhad-60", count=100):
    """A forecast is one thread's work, so processor time measures it fairly on a busy machine too."""
    project = solved(name)
    _, first = timed(forecast, project, clock=time.process_time)
    runs = (timed(forecast, late(project, seed), clock=time.process_time) for seed in range(count))
    results, seconds = zip(*runs, strict=True)
    valid = sum(result.status == "feasible" for result in results)
    print(
        f"{name}: {valid} of {count} forecasts valid; median {1000 * statistics.median(seconds):.0f} ms, "
        f"9 in 10 under {1000 * statistics.quantiles(seconds, n=10)[-1]:.0f} ms; first of a plan {1000 * first:.0f} ms"
    )


def advice(name="south-30", seeds=range(5)):
    cases = [late(solved(name), seed) for seed in seeds]
    print(f"{name}, cost if nothing is done:", *(f"{forecast(project).objective:.0f}" for project in cases))
    for options in ({"horizon": 4}, {}, {"reorder": True}):
        results, seconds = zip(*(timed(recover, project, **options) for project in cases), strict=True)
        costs = (f"{result.objective:.0f}{'*' * (result.status == 'optimal')}" for result in results)
        print(f"  {options or 'whole day'}:", *costs, f"(* proved); slowest {max(seconds):.2f} s")


def norway():
    for name, optimum in NORWAY.items():
        if not (path := REAL / "norway" / f"{name}.xlsx").exists():
            print(f"{name} belongs to others and is not part of the project")
            continue
        project = load(path)
        result, seconds = timed(recover, project, reorder=True)
        print(f"{name}: {result.objective:.0f} ({result.status}; published {optimum}) in {seconds:.2f} s")
        results, seconds = zip(
            *(timed(recover, harder(project, seed), reorder=True) for seed in range(10)), strict=True
        )
        proved = sum(result.status == "optimal" for result in results)
        print(
            f"  with more delays: {proved} of 10 proved; median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s"
        )


def harder(project, seed):
    """Half of the trains leave up to 30 minutes later still."""
    chance = random.Random(seed)
    trains = chance.sample(project.trains, len(project.trains) // 2)
    more = (
        Disturbance(train.name, "departure", train.origin, chance.randrange(60, 1800)) for train in trains
    )
    return replace(project, disturbances=(*project.disturbances, *more))


def operating():
    for name in ("south-24-daily", "mashhad-40-works"):
        forecasts(name, 20)
        advice(name)


def large():
    forecasts("mashhad-600", 10)
    advice("mashhad-600", range(2))


if __name__ == "__main__":
    warm_up()
    parts = {
        "forecast": forecasts,
        "advice": advice,
        "norway": norway,
        "operating": operating,
        "large": large,
    }
    for part in sys.argv[1:] or parts:
        parts[part]()
    print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")
