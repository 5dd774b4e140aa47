"""Forecast the delays, and find the cheapest orders that recover from them."""

import argparse
from dataclasses import asdict, replace

from railgui.commands import common
from railgui.domain.clock import MINUTE, format_minutes, written_clock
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
    common.add_time_limit(parser, ADVICE_SECONDS)
    common.add_seed(parser)


def run(arguments: argparse.Namespace) -> int:
    from railgui.files.storage import save
    from railgui.solvers.recovery import recover, reports_of

    project = common.load_input(arguments)
    if arguments.now is not None:
        project = replace(project, recovery_settings=replace(project.recovery_settings, now=arguments.now))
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
        save(
            replace(project, forecast=result.forecast), arguments.output, reports=reports_of(project, result)
        )
        figures |= {
            "strategy": result.strategy,
            "costs": asdict(result.cost),
            "total_delay_min": result.total_delay / MINUTE,
            "worst_delay_min": result.worst_delay / MINUTE,
            "missed_connections": result.missed,
            "orders": [asdict(order) | {"time": written_clock(order.time)} for order in result.orders],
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
    common.print_result(arguments, figures, lines)
    return common.FAILED if result.cost is None or result.violations else common.DONE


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
