"""Planning locomotives: python -m tests.benchmarks.locomotives [PART ...]"""

import argparse
import math
import resource
from dataclasses import replace

from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.locomotives import plan_locomotives, warm_up
from railgui.solvers.locomotives.planning import Planning
from tests.solvers.locomotives.random_fleets import operating_fleet, qom_traffic, small_fleet
from tests.support import case


def measure(label, project, seconds, seed):
    result = plan_locomotives(project, Control(seconds), seed=seed)
    plan = result.timetable
    if plan is None:
        print(f"{label}: {result.status}", flush=True)
        return
    first = result.timetable_first
    print(
        f"{label}: cost {result.objective:.0f} ({result.status}), bound {result.bound:.0f}, gap {result.gap:.1%},",
        f"{len(plan.cancelled)} cancelled, {len(plan.light_moves)} light moves;",
        f"timetable first {result.timetable_first_cost:.0f} with {len(first.cancelled)} cancelled;"
        if first
        else "",
        f"{len(check(project, plan))} broken rules, {result.seconds:.1f} s,",
        f"peak {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB",
        flush=True,
    )


def qom(seed):
    measure("locomotives-3", case("locomotives-3"), 10, seed)
    measure("qom-locomotives", case("qom-locomotives"), 20, seed)


def large(seed):
    measure("240 trains, 90 locomotives", qom_traffic(seed, days=10, locomotives=90), 55, seed)


def shifts(seed):
    measure("240 trains, 9 locomotives for each day", qom_traffic(seed, 10, 90, shifts=True), 55, seed)


def scarce(seed):
    project = case("qom-locomotives")
    measure(
        "qom-locomotives with 6 locomotives", replace(project, locomotives=project.locomotives[2:8]), 20, seed
    )


def operating(seed):
    small(seed, make=operating_fleet)


def small(seed, cases=100, make=small_fleet):
    """The search against the exact model."""
    matched = planned = 0
    for number in range(seed * cases, (seed + 1) * cases):
        project, control = make(number, trains=4), Control(60)
        exact = Planning(project, control)
        exact.prove(control)
        if exact.settled and exact.cost < math.inf:
            found = plan_locomotives(project, Control(60), method="search", rounds=50_000, comparing=False)
            planned += 1
            matched += found.objective is not None and found.objective <= exact.cost + 1e-3
    print(
        f"{make.__name__}: the search finds the proved optimum in {matched} of the {planned} that have a plan"
    )


PARTS = {part.__name__: part for part in (qom, large, shifts, scarce, small, operating)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)} (default: qom large)"
    )
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    warm_up()
    for name in arguments.parts or ("qom", "large"):
        PARTS[name](arguments.seed)
