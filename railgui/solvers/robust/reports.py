"""Simulations and robust plans as tables and sentences. Minutes are weighted by priority."""

from collections import defaultdict

from railgui.domain.corridors import directions
from railgui.domain.duties import has_plan
from railgui.domain.duty_costs import plan_costs
from railgui.domain.project import Project
from railgui.domain.results import Cell, Report, Reworded, Status
from railgui.domain.text import tr
from railgui.solvers.robust.result import RobustResult
from railgui.solvers.robust.simulation import Simulation

Rows = list[tuple[Cell, ...]]
_NOTABLY_GROWING = 0.1  # of the fresh scenarios


def simulation_reports(project: Project, simulation: Simulation) -> list[Report]:
    groups = {tr("All trains"): list(simulation.fitted.by_train), **_directions(project)}
    summary: Rows = [(label, *_figures(simulation, trains)) for label, trains in groups.items()]
    by_train: Rows = [(name, *_figures(simulation, [name])) for name in simulation.fitted.by_train]
    scenarios = simulation.scenarios
    by_scenario = [
        (name, round(float(probability), 4), round(float(lateness)))
        for name, probability, lateness in zip(
            scenarios.names, scenarios.probability, simulation.fitted.by_scenario, strict=True
        )
    ]
    return [
        Report("Lateness", tr("Lateness of the timetable"), (tr("Direction"), *_headers()), summary),
        Report("LatenessByTrain", tr("Lateness by train"), (tr("Train"), *_headers()), by_train),
        Report(
            "LatenessByScenario",
            tr("Lateness by scenario"),
            (tr("Scenario"), tr("Probability"), tr("Lateness (min)")),
            by_scenario,
        ),
    ]


def robust_reports(project: Project, result: RobustResult) -> list[Report]:
    if result.deterministic is None:
        return []
    plans = result.all_plans
    groups, trains = _directions(project), list(result.deterministic.fitted.by_train)
    by_direction: Rows = [
        (label, plan_name(weight), *_figures(plan, own))
        for label, own in groups.items()
        for weight, plan in plans.items()
    ]
    # The chosen weight stands next to the deterministic plan.
    weights = sorted(plans, key=lambda weight: weight not in (None, result.weight))
    train_headers = [
        tr("{plan}: {figure}", plan=plan_name(weight), figure=figure)
        for weight in weights
        for figure in _headers()[:3]
    ]
    by_train: Rows = [
        (name, *(cell for weight in weights for cell in _figures(plans[weight], [name])[:3]))
        for name in trains
    ]
    return [
        _comparison(result, plans, trains),
        Report(
            "RobustByDirection",
            tr("Plans by direction"),
            (tr("Direction"), tr("Plan"), *_headers()),
            by_direction,
        ),
        Report("RobustByTrain", tr("Plans by train"), (tr("Train"), *train_headers), by_train),
    ]


def gain_and_price(project: Project, result: RobustResult, weight: float) -> list[str]:
    """Of the plan for a weight, against the deterministic one."""
    plan, plain = result.plans[weight], result.all_plans[None]
    trip, added = plain.fitted.total.trip, plan.fitted.total.trip - plain.fitted.total.trip
    before, after = plain.fresh.total.lateness, plan.fresh.total.lateness
    if after >= before:
        text = tr("On test days this plan is no less late than the deterministic one.")
    elif round(added) > 0:
        text = tr(
            "On test days lateness falls by {cut}%, from {before} to {after} min, for {added} min ({share}%) more trip time."
        )
    else:
        text = tr(
            "On test days lateness falls by {cut}%, from {before} to {after} min, for no more trip time."
        )
    lines = [
        text.format(
            cut=int(100 - 100 * after / before) if before else 0,
            before=round(before),
            after=round(after),
            added=round(added),
            share=f"{100 * added / trip:.1f}" if trip else 0,
        )
    ]
    if result.status == Status.OPTIMAL and weight == result.weight:
        lines.append(tr("This plan is proved optimal for these scenarios."))
    if has_plan(project, plan.timetable):
        was, now = (round(plan_costs(project, each.timetable).total) for each in (plain, plan))
        if was != now:
            lines.append(tr("The locomotives then cost {now} instead of {was}.", now=now, was=was))
    return lines


def growth_notes(simulation: Simulation) -> list[str]:
    if simulation.growing < _NOTABLY_GROWING:
        return []
    text = tr(
        "On {percent}% of test days, trains in their planned order cannot catch up: lateness grows from day to day."
    )
    return [text.format(percent=round(100 * simulation.growing))]


def plan_name(weight: float | None) -> str:
    return tr("Deterministic") if weight is None else tr("Robust, weight {weight}", weight=f"{weight:g}")


def _comparison(result: RobustResult, plans: dict[float | None, Simulation], trains: list[str]) -> Report:
    trip, waiting = _figures(plans[None], trains)[:2]
    rows: Rows = [(tr("Deterministic, no delay"), trip, waiting, 0, 0, 100, None, None, None)]
    for weight, plan in plans.items():
        reordered = result.reordered.get(weight)
        total = round(plan.fitted.cost(result.weight))
        rows.append(
            (
                plan_name(weight),
                *_figures(plan, trains),
                None if reordered is None else round(reordered),
                total,
                round(plan.fitted.total.trip - plans[None].fitted.total.trip),
            )
        )
    if result.reordering_optimum is not None:
        rows.append((tr("Optimum with re-ordering"), *[None] * 6, round(result.reordering_optimum), None))
    headers = (
        tr("Plan"),
        *_headers(),
        tr("Re-ordered (min)"),
        tr("Total at weight {weight}", weight=f"{result.weight:g}"),
        tr("Added trip (min)"),
    )
    return Report("RobustComparison", tr("Plans side by side"), headers, rows)


def _headers() -> tuple[str, ...]:
    return (
        tr("Trip (min)"),
        tr("Waiting (min)"),
        tr("Lateness (min)"),
        Reworded.of(tr("Fresh lateness (min)"), tr("Late on test days (min)")),
        tr("Punctual (%)"),
    )


def _figures(simulation: Simulation, trains: list[str]) -> tuple[int, ...]:
    """Punctuality is that on fresh scenarios, where a plan cannot flatter itself."""
    fitted, fresh = simulation.fitted.of(trains), simulation.fresh.of(trains)
    values = fitted.trip, fitted.waiting, fitted.lateness, fresh.lateness, 100 * fresh.punctuality
    return tuple(map(round, values))


def _directions(project: Project) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for train, label in directions(project).items():
        groups[label].append(train)
    return groups
