"""Simulations and robust plans as tables. Minutes are weighted by priority."""

from collections import defaultdict

from railgui.domain.corridors import directions
from railgui.domain.project import Project
from railgui.domain.results import Cell, Report
from railgui.domain.text import tr
from railgui.solvers.robust.result import RobustResult
from railgui.solvers.robust.simulation import Simulation

Rows = list[tuple[Cell, ...]]


def simulation_reports(project: Project, simulation: Simulation) -> list[Report]:
    groups = {tr("All trains"): list(simulation.fitted.by_train), **_directions(project)}
    summary: Rows = [(label, *_figures(simulation, trains)) for label, trains in groups.items()]
    by_train: Rows = [(name, *_figures(simulation, [name])) for name in simulation.fitted.by_train]
    scenarios = simulation.scenarios
    by_scenario = [
        (name, round(float(probability), 4), round(float(lateness), 1))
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


def plan_name(weight: float | None) -> str:
    return tr("Deterministic") if weight is None else tr("Robust, weight {weight}", weight=f"{weight:g}")


def _comparison(result: RobustResult, plans: dict[float | None, Simulation], trains: list[str]) -> Report:
    trip, waiting = _figures(plans[None], trains)[:2]
    rows: Rows = [(tr("Deterministic, no delay"), trip, waiting, 0.0, 0.0, 100.0, None, None)]
    for weight, plan in plans.items():
        reordered = result.reordered.get(weight)
        total = round(plan.fitted.cost(result.weight), 1)
        rows.append(
            (
                plan_name(weight),
                *_figures(plan, trains),
                None if reordered is None else round(reordered, 1),
                total,
            )
        )
    if result.reordering_optimum is not None:
        rows.append((tr("Optimum with re-ordering"), *[None] * 6, round(result.reordering_optimum, 1)))
    headers = (
        tr("Plan"),
        *_headers(),
        tr("Re-ordered (min)"),
        tr("Total at weight {weight}", weight=f"{result.weight:g}"),
    )
    return Report("RobustComparison", tr("Plans side by side"), headers, rows)


def _headers() -> tuple[str, ...]:
    return (
        tr("Trip (min)"),
        tr("Waiting (min)"),
        tr("Lateness (min)"),
        tr("Fresh lateness (min)"),
        tr("Punctual (%)"),
    )


def _figures(simulation: Simulation, trains: list[str]) -> tuple[float, ...]:
    """Punctuality is that on fresh scenarios, where a plan cannot flatter itself."""
    fitted, fresh = simulation.fitted.of(trains), simulation.fresh.of(trains)
    values = fitted.trip, fitted.waiting, fitted.lateness, fresh.lateness, 100 * fresh.punctuality
    return tuple(round(value, 1) for value in values)


def _directions(project: Project) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for train, label in directions(project).items():
        groups[label].append(train)
    return groups
