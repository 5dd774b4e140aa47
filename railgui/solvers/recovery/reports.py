"""Recoveries as tables, for the window, the workbook and the printer."""

from collections.abc import Mapping

from railgui.domain.project import Project
from railgui.domain.recovery import Strategy
from railgui.domain.results import Cell, Clock, ForecastClock, Minutes, Report, Reworded
from railgui.domain.text import tr
from railgui.solvers.recovery.outcome import Recovery


def reports_of(
    project: Project, result: Recovery, compared: Mapping[Strategy, Recovery] | None = None
) -> list[Report]:
    reports = [
        _orders(result),
        strategies_report(compared or {result.strategy: result}),
        _late_trains(project, result),
    ]
    return [*reports, _connections(project, result)] if result.transfers else reports


def _orders(result: Recovery) -> Report:
    rows = [(Clock(order.time), order.text) for order in result.orders]
    return Report("Orders", tr("Orders"), (tr("Time"), tr("Order")), rows)


def strategies_report(results: Mapping[Strategy, Recovery]) -> Report:
    headers = (
        tr("Strategy"), tr("Total delay (min)"), tr("Worst delay (min)"), tr("Missed connections"),
        tr("Delay cost"), tr("Speed cost"), tr("Connection cost"), tr("Total cost"),
    )  # fmt: skip
    rows: list[tuple[Cell, ...]] = [
        (
            Reworded.of(tr("Both controls"), strategy.label) if strategy == Strategy.BOTH else strategy.label,
            Minutes.of(result.total_delay),
            Minutes.of(result.worst_delay),
            result.missed,
            *(round(part, 2) for part in (cost.delay, cost.speed, cost.connections, cost.total)),
        )
        for strategy, result in results.items()
        if (cost := result.cost) is not None
    ]
    return Report("Strategies", tr("Strategies"), headers, rows)


def _late_trains(project: Project, result: Recovery) -> Report:
    """The second column adds up to the total delay."""
    rows = []
    for train, run in result.forecast.runs.items():
        plan = project.timetable.runs[train]
        late = [
            max(call.arrival - due.arrival, call.departure - due.departure)
            for call, due in zip(run, plan, strict=True)
        ]
        if (worst := max(late, default=0)) > 0:
            due, arrival, total = plan[-1].arrival, run[-1].arrival, Minutes.of(result.delays.get(train, 0))
            destination = project.network.name(run[-1].station)
            rows.append(
                (
                    train,
                    total,
                    Minutes.of(arrival - due),
                    Minutes.of(worst),
                    destination,
                    ForecastClock(due),
                    ForecastClock(arrival),
                )
            )
    headers = (
        tr("Train"), tr("Total delay (min)"), tr("Late (min)"), tr("Worst (min)"),
        tr("Destination"), tr("Due"), tr("Forecast"),
    )  # fmt: skip
    return Report("Late trains", tr("Late trains"), headers, sorted(rows, key=lambda row: (-row[1], -row[3])))


def _connections(project: Project, result: Recovery) -> Report:
    headers = (
        tr("Feeder"),
        tr("Train"),
        tr("Station"),
        tr("Arrives"),
        tr("Leaves"),
        tr("Spare (min)"),
        tr("State"),
    )
    rows = [
        (
            transfer.connection.feeder,
            transfer.connection.train,
            project.network.name(transfer.connection.station),
            ForecastClock(transfer.arrival),
            ForecastClock(transfer.departure),
            Minutes.of(transfer.spare),
            transfer.state,
        )
        for transfer in result.transfers
    ]
    return Report("Connection states", tr("Connections"), headers, rows)


def times_report(project: Project, result: Recovery) -> Report:
    """The late calls at which a train stands, or that end its route."""
    rows = [
        (
            train,
            project.network.name(call.station),
            ForecastClock(call.arrival),
            ForecastClock(call.departure),
            Minutes.of(late),
        )
        for train, run in result.forecast.runs.items()
        for position, (call, due) in enumerate(zip(run, project.timetable.runs[train], strict=True))
        if (late := max(call.arrival - due.arrival, call.departure - due.departure))
        and (call.dwell or position in (0, len(run) - 1))
    ]
    headers = (tr("Train"), tr("Station"), tr("Arrives"), tr("Leaves"), tr("Late (min)"))
    return Report("Expected times", tr("Expected times"), headers, rows)
