"""Find a timetable with prayer stops."""

import argparse
from dataclasses import replace
from pathlib import Path

from railgui.commands import common
from railgui.domain.faults import InputError
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.validation import size_faults


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser)
    common.add_time_limit(parser, 10.0)
    common.add_seed(parser)
    common.add_method(parser)
    parser.add_argument(
        "--rounds",
        metavar="N",
        type=lambda text: max(1, int(common.positive_number(text))),
        help=tr("end the search after N rounds; the same seed then gives the same timetable"),
    )
    parser.add_argument(
        "--export-model", metavar="FILE", type=Path, help=tr("also write the exact model as .lp or .mps")
    )
    parser.add_argument(
        "--keep-partial", action="store_true", help=tr("without a whole timetable, write the trains that fit")
    )


def run(arguments: argparse.Namespace) -> int:
    from railgui.files.safe_write import write_atomically
    from railgui.files.storage import save
    from railgui.solvers.losses import losses
    from railgui.solvers.timetable import solve
    from railgui.solvers.timetable.proving import model_text

    project = common.load_input(arguments)
    if arguments.export_model is not None:
        write_atomically(arguments.export_model, model_text(project, arguments.export_model.suffix))
    with common.solving(arguments) as control:
        result = solve(
            project, control, method=arguments.method, seed=arguments.seed, rounds=arguments.rounds
        )
    timetable = result.timetable or (arguments.keep_partial and result.partial)
    solved = replace(project, timetable=timetable or Timetable())
    if too_late := size_faults(solved):  # a file that could not be opened again
        raise InputError(too_late)
    if timetable:
        save(solved, arguments.output)
    figures = common.solver_figures(result.status, result.objective, result.bound, result.seconds)
    figures |= {
        "lost_minutes": result.lost_minutes,
        "lost_minutes_bound": result.lost_minutes_bound,
        "gap": result.gap,
        **common.timetable_figures(arguments, solved),
    }
    figures["obstacles"] = common.obstacle_figures(result.obstacles)
    figures["discarded"] = losses(project, timetable, times=True) if timetable else []
    common.print_result(arguments, figures)
    common.report_notes([*figures["discarded"], *common.obstacle_notes(result.obstacles)])
    return common.FAILED if result.timetable is None else common.DONE
