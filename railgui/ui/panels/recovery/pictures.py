"""Recoveries as the window shows them: on the graph, on tiles, and side by side."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from railgui.domain.clock import MINUTE, format_clock, format_minutes
from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.ui.overlays import Lines, LineStyle, Link, Overlay
from railgui.ui.widgets import Figure

if TYPE_CHECKING:
    from railgui.solvers.recovery import Recovery, Transfer


def overlay_of(project: Project, forecast: "Recovery | None", advice: "Recovery | None") -> Overlay:
    drawn: list[tuple[str, Recovery | None, LineStyle]] = [
        (tr("If nothing is done"), forecast, "dotted" if advice else "dashed"),
        (tr("With the orders"), advice, "dashed"),
    ]
    lines = []
    for legend, result, style in drawn:
        runs = {} if result is None else result.forecast.runs
        if late := {
            name: run for name, run in runs.items() if _times(run) != _times(project.timetable.runs[name])
        }:
            lines.append(Lines(legend, late, style))
    shown = advice or forecast
    links = [_link(project, transfer) for transfer in shown.transfers] if shown else []
    return Overlay(lines=lines, links=links, links_legend=tr("Connection"), now=project.recovery_settings.now)


def _times(run: tuple) -> list[tuple]:
    return [call[1:3] for call in run]


def _link(project: Project, transfer: "Transfer") -> Link:
    connection = transfer.connection
    tip = tr(
        "{feeder} reaches {station} at {arrival} and {train} leaves at {departure}. The transfer takes {minutes} min: {state}.",
        feeder=connection.feeder,
        station=project.network.name(connection.station),
        arrival=format_clock(transfer.arrival),
        train=connection.train,
        departure=format_clock(transfer.departure),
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


def verdict(forecast: "Recovery | None", advice: "Recovery | None") -> str:
    if advice is None or advice.objective is None:
        cost = None if forecast is None else forecast.objective
        return "" if cost is None else tr("If nothing is done, the cost is {cost}.", cost=_amount(cost))
    if forecast is None or forecast.objective is None:
        return tr("With these orders the cost is {cost}.", cost=_amount(advice.objective))
    if advice.status == "optimal":
        text = tr("Cost {cost}, the least possible. Doing nothing: {idle}.")
    else:
        text = tr("Cost {cost}, the least found. Doing nothing: {idle}.")
    return text.format(cost=_amount(advice.objective), idle=_amount(forecast.objective))


def _amount(cost: float) -> str:
    return f"{cost:,.0f}" if cost >= 100 else f"{cost:.1f}".removesuffix(".0")


def side_by_side(results: Mapping[Strategy, "Recovery"]) -> Report:
    """The table of strategies turned on its side, which fits beside the chart."""
    from railgui.solvers.recovery.reports import strategies_report

    report = strategies_report(results)
    names, *rows = zip(report.headers, *report.rows, strict=True)
    rounded = [(label, *(round(value, 1) for value in values)) for label, *values in rows]
    return Report(report.sheet, report.title, ("", *names[1:]), rounded)
