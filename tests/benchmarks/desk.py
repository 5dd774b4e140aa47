"""Whole days at the desk, in closed loop: `python -m tests.benchmarks.desk [PLANS] [DAYS]`."""

import statistics
import sys
from dataclasses import replace

from railgui.domain.clock import HOUR, MINUTE
from railgui.domain.orders import WITHDRAWAL
from railgui.domain.recovery import ADVICE_SECONDS
from railgui.solvers.control import Control
from railgui.solvers.recovery import warm_up
from railgui.ui.panels.recovery.jobs import REFRESH_SHARE
from tests.benchmarks.recovery import solved
from tests.solvers.recovery.shift import foreseen, played, random_delays

FORESIGHT_SECONDS = 4


def day_of_plan(plan):
    """Lateness is all that is compared, so speed is free and every train counts alike."""
    day = solved("south-24-daily", plan)
    return replace(
        day,
        trains=tuple(replace(train, priority=1) for train in day.trains),
        recovery_settings=replace(day.recovery_settings, speed_cost=0),
    )


def main(plans=4, days=5):
    totals, refreshes, orders, hours, deadlocks = {}, [], [], 0, 0
    for seed in range(plans * days):
        day = day_of_plan(seed // days)
        delays = random_delays(day, seed)
        shifts = {
            policy: played(day, delays, policy, lambda: Control(ADVICE_SECONDS * REFRESH_SHARE))
            for policy in ("advice", "planned", "first come")
        }
        shifts["foreseen"] = foreseen(day, delays, Control(FORESIGHT_SECONDS), shifts["advice"])
        for policy, shift in shifts.items():
            totals[policy] = totals.get(policy, 0) + shift.lateness
        advised = shifts["advice"]
        refreshes += advised.refreshes
        orders += advised.project.orders
        hours += (advised.project.recovery_settings.now - advised.began) / HOUR
        deadlocks += shifts["first come"].deadlocks
        primary = sum(delay.extra for delay in delays) / MINUTE
        figures = (f"{policy} {shift.lateness:.0f}" for policy, shift in shifts.items())
        print(
            f"plan {seed // days}, day {seed}: {len(delays)} delays, {primary:.0f} min;",
            ", ".join(figures),
            flush=True,
        )
    saving = 1 - totals["advice"] / min(totals["planned"], totals["first come"])
    print("total:", ", ".join(f"{policy} {minutes:.0f}" for policy, minutes in totals.items()))
    print(f"advice is {saving:.0%} below the better rule; first come kept its last order {deadlocks} times")
    for name, seconds in zip(("wall", "processor"), zip(*refreshes, strict=True), strict=True):
        print(
            f"{len(seconds)} refreshes, {name}: median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s"
        )
    withdrawn = sum(order.kind == WITHDRAWAL for order in orders)
    print(
        f"{len(orders) / hours:.1f} orders an hour over {hours:.0f} h; {withdrawn} of {len(orders) - withdrawn} withdrawn"
    )


if __name__ == "__main__":
    warm_up()
    main(*map(int, sys.argv[1:]))
