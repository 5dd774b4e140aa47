"""Simulations and robust plans as tiles, chart series and overlays of the train graph."""

from typing import TYPE_CHECKING

from railgui.domain.clock import DAY, format_minutes
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.ui.overlays import Bands, Lines, Overlay
from railgui.ui.widgets import Figure
from railgui.ui.widgets.chart import Series

if TYPE_CHECKING:
    from railgui.solvers.robust import RobustResult, Simulation


def key_figures(project: Project, simulation: "Simulation") -> list[Figure]:
    fitted, fresh = simulation.fitted.total, simulation.fresh.total
    weighted = tr("Expected minutes, each weighted by its train's priority.")
    tested = tr(
        "Mean lateness on {count} test days: new delays, which no plan was fitted to.",
        count=len(simulation.fresh.by_scenario),
    )
    punctual = tr(
        "Arrivals at the destination at most {minutes} min late, on the test days.",
        minutes=format_minutes(project.robust_settings.punctual_within),
    )
    return [
        Figure(tr("Lateness (min)"), f"{fitted.lateness:.0f}", tip=weighted),
        Figure(tr("Test days (min)"), f"{fresh.lateness:.0f}", tip=tested),
        Figure(tr("Punctual"), f"{fresh.punctuality:.0%}", tip=punctual),
    ]


def delay_bands(simulation: "Simulation") -> Overlay:
    plan, widest = simulation.timetable.runs, simulation.percentiles[max(simulation.percentiles)].runs
    # Bands that are hours wide lie over each other, and would drown the graph at full strength.
    layers = sum(widest[name][-1].arrival - run[-1].arrival for name, run in plan.items() if run) / DAY
    return Overlay(
        bands=[
            Bands(
                tr("{percent}% of days", percent=percent),
                plan,
                late.runs,
                opacity=(0.08 + (100 - percent) / 300) / max(1, 2 * layers),
            )
            for percent, late in sorted(simulation.percentiles.items(), reverse=True)
        ]
    )


def played_scenario(simulation: "Simulation", index: int) -> Overlay:
    legend = tr("Scenario {name}", name=simulation.scenarios.names[index])
    return Overlay(lines=[Lines(legend, simulation.played(index).runs)])


def scenario_captions(simulation: "Simulation") -> list[str]:
    return [
        tr("Scenario {name}: {minutes} min late", name=name, minutes=f"{lateness:.0f}")
        for name, lateness in zip(simulation.scenarios.names, simulation.fitted.by_scenario, strict=True)
    ]


def punctuality_bars(simulation: "Simulation") -> Series:
    shares = [100 * row.punctuality for row in simulation.fresh.by_train.values()]
    return Series("", range(len(shares)), shares, "bars")


def trade_off(result: "RobustResult", project: Project) -> list[Series]:
    from railgui.solvers.robust.reports import plan_name

    plans = list(result.all_plans.items())
    trips = [plan.fitted.total.trip for _, plan in plans]
    fitted = [plan.fitted.total.lateness for _, plan in plans]
    fresh = [plan.fresh.total.lateness for _, plan in plans]
    tips = [
        tr(
            "{plan}: trip time {trip} min, lateness {lateness} min, {fresh} min on test days. Click to adopt it.",
            plan=plan_name(weight), trip=f"{trips[at]:.0f}", lateness=f"{fitted[at]:.0f}", fresh=f"{fresh[at]:.0f}",
        )
        for at, (weight, _) in enumerate(plans)
    ]  # fmt: skip
    adopted = [at for at, (_, plan) in enumerate(plans) if plan.timetable.runs == project.timetable.runs][-1:]
    return [
        Series(tr("Scenarios"), trips, fitted, "line+points", 0, tips),
        Series(tr("Test days"), trips, fresh, "dashed", 1),
        Series(
            tr("Adopted"),
            [trips[at] for at in adopted],
            [fitted[at] for at in adopted],
            "points",
            "text",
            [tips[at] for at in adopted],
        ),
    ]
