"""Recoveries as the window shows them: on the graph, on tiles, and side by side."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from railgui.domain.actuals import expected_reports, is_overdue, present_time
from railgui.domain.clock import HOUR, MINUTE, format_forecast, format_minutes
from railgui.domain.meetings import Way, meetings
from railgui.domain.orders import Crossing, standing_orders
from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.results import Minutes, Report
from railgui.domain.text import filled, tr
from railgui.domain.timetable import Run, Timetable
from railgui.ui.overlays import Lines, Link, Overlay, Spot
from railgui.ui.widgets import Figure

if TYPE_CHECKING:
    from railgui.solvers.recovery import Recovery, Transfer


MOST_WARNINGS = 2
CROSSINGS_AHEAD = 6 * HOUR  # those that can be dragged


def overlay_of(
    project: Project,
    forecast: "Recovery | None",
    advice: "Recovery | None",
    move: Callable[[Crossing], object],
) -> Overlay:
    """Once the day has begun, the forecast of every train takes the place of the plan."""
    shown, now = advice or forecast, present_time(project)
    if shown is None or shown.cost is None:
        return Overlay(now=now)
    unadvised = (
        tr("If no more orders follow") if standing_orders(project.orders) else tr("If nothing is done")
    )
    legend = tr("With the orders") if advice else unadvised
    if now is None:
        idle = [Lines(unadvised, _late_runs(project, forecast), "dotted")] if advice and forecast else []
        lines = [*idle, Lines(legend, _late_runs(project, shown), numbered=True)]
    else:
        past = tr("Actual") if project.actuals else tr("So far")
        lines = [Lines(legend, dict(shown.forecast.movements()), numbered=True, past=past)]
    return Overlay(
        lines=[each for each in lines if each.runs],
        links=[_link(project, transfer) for transfer in shown.transfers],
        links_legend=tr("Connection"),
        faint_plan=now is not None,
        overdue=[
            Spot(
                each.station,
                each.time,
                tr(
                    "No report yet of train {train}, expected at {time}.",
                    train=each.train,
                    time=format_forecast(each.time),
                ),
            )
            for each in expected_reports(project, shown.forecast)
            if is_overdue(project, each, now)
        ],
        crossings=list(_crossings(project, shown.forecast, now, move))
        if now is not None or shown.worst_delay
        else (),
        now=now,
    )


def _late_runs(project: Project, result: "Recovery") -> dict[str, Run]:
    plan = dict(project.timetable.movements())
    return {name: run for name, run in result.forecast.movements() if _times(run) != _times(plan[name])}


def _crossings(
    project: Project, forecast: Timetable, now: int | None, move: Callable[[Crossing], object]
) -> Iterator[Spot]:
    """Before the day has begun, those that the delays have touched."""
    runs, plan = dict(forecast.movements()), dict(project.timetable.movements())
    ahead = {
        name: {call.station for call in run[:-1] if now is None or call.departure >= now}
        for name, run in runs.items()
    }
    for (train, position), met in meetings(replace(project, timetable=forecast)).items():
        call = runs[train][position]
        for other in (each.other for each in met if each.way is Way.CROSSES and train < each.other):
            theirs = min(
                (each for each in runs[other] if each.station == call.station),
                key=lambda each: abs(each.arrival - call.arrival),
            )
            time = max(call.arrival, theirs.arrival)
            if (
                (call not in plan[train] or theirs not in plan[other])
                if now is None
                else now <= time <= now + CROSSINGS_AHEAD
            ):
                tip = tr(
                    "Trains {train} and {other} cross here. Drag to try another station.",
                    train=train,
                    other=other,
                )
                yield Spot(
                    call.station,
                    time,
                    tip,
                    partial(_move, move, train, other),
                    sorted(ahead[train] & ahead[other]),
                )


def _move(move: Callable[[Crossing], object], train: str, other: str, station: str) -> None:
    move(Crossing(train, other, station))


def overruling(project: Project, crossing: Crossing, tried: float, before: float) -> str:
    if tried > before:
        text = tr(
            "Crossing {train} and {other} at {station} costs {difference} more: {cost} instead of {before}."
        )
    else:
        text = tr("Crossing {train} and {other} at {station} costs no more: {cost} instead of {before}.")
    return filled(text,
        train=crossing.train, other=crossing.other, station=project.network.name(crossing.station),
        difference=_amount(tried - before), cost=_amount(tried), before=_amount(before),
    )  # fmt: skip


def _times(run: Run) -> list[tuple]:
    return [call[1:3] for call in run]


def _link(project: Project, transfer: "Transfer") -> Link:
    connection = transfer.connection
    tip = tr(
        "{feeder} reaches {station} at {arrival} and {train} leaves at {departure}. The transfer takes {minutes} min: {state}.",
        feeder=connection.feeder,
        station=project.network.name(connection.station),
        arrival=format_forecast(transfer.arrival),
        train=connection.train,
        departure=format_forecast(transfer.departure),
        minutes=format_minutes(connection.transfer),
        state=transfer.state,
    )
    return Link(connection.station, transfer.arrival, transfer.departure, tip, transfer.at_risk)


def figures_of(result: "Recovery", advised: bool) -> list[Figure]:
    at_risk = sum(transfer.at_risk for transfer in result.transfers)
    late, counted = (
        "warning" if result.total_delay else "good",
        tr("Summed over every place where lateness counts."),
    )
    return [
        Figure(tr("Total delay (min)"), f"{result.total_delay / MINUTE:.0f}", late, counted),
        Figure(tr("Worst delay (min)"), f"{result.worst_delay / MINUTE:.0f}", late),
        Figure(tr("Missed connections"), str(result.missed), "conflict" if result.missed else "")
        if advised
        else Figure(tr("Connections at risk"), str(at_risk), "conflict" if at_risk else ""),
    ]


def verdict(forecast: "Recovery | None", advice: "Recovery | None", ordered: bool) -> str:
    """Once `ordered`, the forecast holds the issued orders, which can be dear without those that are to follow."""
    if advice is None or advice.objective is None:
        cost = None if forecast is None else forecast.objective
        text = tr("If nothing is done, the cost is {cost}.")
        if ordered:
            text = tr("If no more orders follow, the cost is {cost}.")
        return "" if cost is None else filled(text, cost=_amount(cost))
    if forecast is None or forecast.objective is None:
        return tr("With these orders the cost is {cost}.", cost=_amount(advice.objective))
    if advice.status == "optimal":
        text = tr("Cost {cost}, the least possible. Doing nothing: {idle}.")
    elif ordered:
        text = tr("Cost {cost} with all orders to come. If no more follow: {idle}.")
    else:
        text = tr("Cost {cost}, the least found. Doing nothing: {idle}.")
    return filled(text, cost=_amount(advice.objective), idle=_amount(forecast.objective))


def _amount(cost: float) -> str:
    return f"{cost:,.0f}" if cost >= 100 else f"{cost:.1f}".removesuffix(".0")


def side_by_side(results: Mapping[Strategy, "Recovery"]) -> Report:
    """The table of strategies turned on its side, which fits beside the chart."""
    from railgui.solvers.recovery.reports import strategies_report

    report = strategies_report(results)
    names, *rows = zip(report.headers, *report.rows, strict=True)
    rounded = [
        (label, *(value if isinstance(value, Minutes) else round(value) for value in values))
        for label, *values in rows
    ]
    return Report(report.sheet, report.title, ("", *names[1:]), rounded)


def warnings(result: "Recovery") -> str:
    """Reports that break rules can be many, and the latest come first."""
    found = [*map(str, result.violations), *result.notes]
    more = [tr("And {count} more.", count=len(found) - MOST_WARNINGS)] * (len(found) > MOST_WARNINGS)
    return "\n".join([*found[:MOST_WARNINGS], *more])
