"""The robust optimiser and the simulator: python -m tests.benchmarks.robust [PART ...]"""

import argparse
import resource
import time
from dataclasses import replace

from railgui.domain.scenarios import TYPICAL_DELAYS, RobustSettings
from railgui.rules import check
from railgui.solvers import locomotives, robust, timetable
from railgui.solvers.control import Control
from railgui.solvers.metro import plan_metro
from railgui.solvers.robust.sources import SEARCHING, as_rows, fresh_scenarios, scenarios_of
from tests.support import case

BEST_KNOWN = {3: 25309, 1: 24986}


def optimise(label, project, weight, seconds, seed):
    result = robust.plan_robust(project, Control(seconds), weight=weight, seed=seed)
    plan, plain = result.plan, result.deterministic
    print(
        f"{label}, weight {weight}, seed {seed}: total {result.objective:.0f} (bound {result.bound:.0f}),",
        f"trip {plan.fitted.total.trip:.0f} against {plain.fitted.total.trip:.0f},",
        f"lateness {plan.expected_lateness:.0f} against {plain.expected_lateness:.0f},",
        f"fresh {plan.fresh.total.lateness:.0f} against {plain.fresh.total.lateness:.0f} (-{result.fresh_lateness_cut:.1%}),",
        f"re-ordered {[round(minutes) for minutes in result.reordered.values()]},",
        f"{len(check(project, plan.timetable))} broken rules, {result.seconds:.1f} s,",
        f"peak {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB",
        flush=True,
    )
    return result


def with_typical_delays(name, count):
    return replace(
        case(name), delay_distributions=TYPICAL_DELAYS, robust_settings=RobustSettings(count=count)
    )


def with_scenarios(project, count):
    more = fresh_scenarios(project, scenarios_of(project), count, SEARCHING + 1)
    return replace(project, scenarios=as_rows(project, more))


def south(seconds, seed):
    for weight, best in BEST_KNOWN.items():
        optimise(f"south-18 (best known {best})", case("south-18"), weight, seconds, seed)


def many(seconds, seed):
    optimise("south-18, 200 scenarios", with_scenarios(case("south-18"), 200), 3, seconds, seed)


def prayers(seconds, seed):
    for name in ("mashhad-60", "south-30"):
        optimise(name, with_typical_delays(name, 20), 3, seconds, seed)


def daily(seconds, seed):
    for name in ("south-24-daily", "mashhad-40-works"):
        plans = optimise(name, with_typical_delays(name, 20), 3, seconds, seed).all_plans
        print("  test days on which lateness grows:", [f"{plan.growing:.0%}" for plan in plans.values()])


def duties(seconds, seed):
    project = with_typical_delays("qom-locomotives", RobustSettings().count)
    hauled = locomotives.plan_locomotives(project, Control(10), seed=seed).timetable
    result = optimise("qom-locomotives", replace(project, timetable=hauled), 3, seconds, seed)
    before, after = robust.simulate(project, hauled).fresh.total.lateness, result.plan.fresh.total.lateness
    kept = result.timetable.hauled_by == hauled.hauled_by and not result.discarded
    print(
        f"  against the locomotive plan: fresh {after:.0f} of {before:.0f} (-{1 - after / before:.1%}), duties kept: {kept}"
    )


def simulation(seconds, seed):
    project = case("south-18")
    project = replace(
        project, timetable=timetable.solve(project, Control(seconds), seed=seed, rounds=100).timetable
    )
    large = with_scenarios(project, 1000)
    scenarios = scenarios_of(large)
    for label, work in (
        ("simulate 20 scenarios and draw 1,000 fresh ones", lambda: robust.simulate(project)),
        (
            "simulate 1,000 scenarios and draw 1,000 fresh ones",
            lambda: robust.simulate(large, scenarios=scenarios),
        ),
        (f"the same from {len(large.scenarios)} rows, validated", lambda: robust.simulate(large)),
        ("the whole study of metro-karaj", lambda: plan_metro(case("metro-karaj"))),
    ):
        times = []
        for _ in range(5):
            began = time.perf_counter()
            work()
            times.append(time.perf_counter() - began)
        print(f"{label}: median {sorted(times)[2]:.3f} s", flush=True)


def main():
    parts = {part.__name__: part for part in (simulation, south, many, prayers, daily, duties)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--seconds", type=float, default=30)
    parser.add_argument("--seeds", type=int, nargs="+", default=[0])
    arguments = parser.parse_args()
    timetable.warm_up()
    robust.warm_up()
    for name in arguments.parts or parts:
        for seed in arguments.seeds:
            parts[name](arguments.seconds, seed)


if __name__ == "__main__":
    main()
