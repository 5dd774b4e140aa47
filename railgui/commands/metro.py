"""Size the buffers of a metro line."""

import argparse
from dataclasses import asdict

from railgui.commands import common
from railgui.domain.text import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser, required=False)
    parser.add_argument(
        "--service",
        action="store_true",
        help=tr(
            "write the buffered service as OUT's stations, trains and timetable, in place of any that IN has"
        ),
    )


def run(arguments: argparse.Namespace) -> int:
    from railgui.domain.faults import Fault, InputError
    from railgui.domain.text import tr
    from railgui.files.storage import save
    from railgui.solvers.metro import plan_metro
    from railgui.solvers.metro.reports import metro_reports

    if arguments.service and arguments.output is None:
        raise InputError(Fault(tr("The service needs a file to go to."), tr("Name one with -o.")))
    project = common.load_input(arguments)
    with common.solving(arguments) as control:
        result = plan_metro(project, control)
    reports, line, solved = metro_reports(result), result.line, result.satisfaction is not None
    if solved and arguments.output is not None:
        save(
            result.service if arguments.service and result.service else project,
            arguments.output,
            reports=reports,
        )
    figures = {
        **common.solver_figures(result.status, result.satisfaction, result.satisfaction, result.seconds),
        "satisfaction": result.satisfaction,
        "buffer_s_per_direction": result.buffer_per_direction if solved else None,
        "buffers_s": result.buffers if solved else None,
        "bare_cycle_s": line.bare_cycle,
        "affordable_cycle_s": result.fleet * line.headway,
        "headway_s": line.headway,
        "fleet": result.fleet,
        "fleet_needed": line.fleet_for(),
        "critical_blocks": [[critical.block.start, critical.block.end] for critical in result.critical],
        "warnings": result.warnings,
        "simulated": {name: asdict(trial) for name, trial in result.trials.items()},
    }
    tables = [text for report in reports[:3] for text in (*common.report_lines(report), "")]
    common.print_result(arguments, figures, tables[:-1] if solved else result.warnings)
    return common.DONE if solved else common.FAILED
