"""Forecast the delays, and find the cheapest orders that recover from them."""

import argparse
from dataclasses import asdict, replace

from railgui.commands import common, day
from railgui.domain.actuals import with_reports
from railgui.domain.clock import MINUTE, format_minutes, written_clock
from railgui.domain.desk import due_orders, issued
from railgui.domain.faults import InputError
from railgui.domain.orders import Order
from railgui.domain.project import Project
from railgui.domain.recovery import ADVICE_SECONDS, PRESENT_TIME, Strategy
from railgui.domain.results import Status
from railgui.domain.text import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser)
    parser.add_argument(
        "--strategy",
        choices=[strategy.value for strategy in Strategy],
        default=Strategy.BOTH.value,
        help=tr("the controls that may be used (default both)"),
    )
    parser.add_argument("--reorder", action="store_true", help=tr("let crossings and overtakings move"))
    parser.add_argument(
        "--horizon",
        metavar="N",
        type=_main_stations,
        default=0,
        help=tr("plan N main stations ahead at each step (default 0, the whole day)"),
    )
    parser.add_argument(
        "--now", metavar="HH:MM", type=_clock, help=tr("the present time, before which nothing can change")
    )
    parser.add_argument(
        "--date",
        metavar="D",
        type=day.date_argument,
        help=tr("the day to take from a timetable that repeats"),
    )
    parser.add_argument("--actuals", metavar="FILE", help=tr("a table of reported times to add"))
    parser.add_argument("--issue", action="store_true", help=tr("issue the orders of the next hour"))
    common.add_time_limit(parser, ADVICE_SECONDS)
    common.add_seed(parser)


def run(arguments: argparse.Namespace) -> int:
    from railgui.files.storage import save
    from railgui.solvers.recovery import recover, reports_of, review_of

    project = _day_so_far(arguments)
    with common.solving(arguments) as control:
        result = recover(
            project,
            control,
            strategy=arguments.strategy,
            reorder=arguments.reorder,
            horizon=arguments.horizon,
            seed=arguments.seed,
        )
    common.report_notes((*result.notes, *map(str, result.violations)))
    figures = common.solver_figures(result.status, result.objective, result.bound, result.seconds)
    lines = [tr("No forecast keeps every rule.")] if result.status is Status.NO_SOLUTION else []
    if result.cost is not None:
        due = due_orders(project, result.orders) if arguments.issue else []
        after = issued(replace(project, forecast=result.forecast), due)
        reports = [
            *reports_of(project, result),
            *(review_of(after, result.forecast) if project.actuals else ()),
        ]
        save(after, arguments.output, reports=reports)
        figures |= {
            "strategy": result.strategy,
            "costs": asdict(result.cost),
            "total_delay_min": result.total_delay / MINUTE,
            "worst_delay_min": result.worst_delay / MINUTE,
            "missed_connections": result.missed,
            "orders": [_as_json(order) for order in result.orders],
            "issued": [_as_json(order) for order in after.orders[len(project.orders) :]],
        }
        summary = tr(
            "Cost {cost} ({status}). Total delay {total} min, worst {worst} min. Missed connections: {missed}.",
            cost=f"{result.cost.total:.2f}".removesuffix(".00"),
            status=tr(result.status),
            total=format_minutes(result.total_delay),
            worst=format_minutes(result.worst_delay),
            missed=result.missed,
        )
        lines += [*map(str, result.orders), summary]
        lines += [tr("Orders issued: {count}.", count=len(due))] * arguments.issue
    common.print_result(arguments, figures, lines)
    return common.FAILED if result.cost is None or result.violations else common.DONE


def _day_so_far(arguments: argparse.Namespace) -> Project:
    from railgui.domain.dated_day import dated_day
    from railgui.files.actuals import read_reports
    from railgui.rules.days import day_notes

    project = common.load_input(arguments)
    if arguments.date is not None:
        plan, project = project, dated_day(project, arguments.date)
        common.report_notes(day_notes(plan, project))
    if arguments.now is not None:
        project = replace(project, recovery_settings=replace(project.recovery_settings, now=arguments.now))
    if arguments.actuals is not None:
        reports, faults = read_reports(project, arguments.actuals)
        if faults:
            raise InputError(faults)
        project = with_reports(project, reports)
    return project


def _as_json(order: Order) -> dict[str, object]:
    given = {name: value for name, value in asdict(order).items() if value is not None and value is not False}
    return given | {
        name: written_clock(given[name]) for name in ("time", "until", "issued_at") if name in given
    }


def _clock(text: str) -> int:
    from railgui.files.cells import CellError, parse_cell

    try:
        return parse_cell(PRESENT_TIME, text)
    except CellError as error:
        raise argparse.ArgumentTypeError(f"{error.problem} {error.remedy}") from error


def _main_stations(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(
            tr("'{text}' is not {wanted}", text=text, wanted=tr("a whole number of 0 or more"))
        )
    return int(text)
