"""Find a timetable with prayer stops."""

import argparse
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from railgui.commands import common
from railgui.domain.faults import InputError
from railgui.domain.project import Project
from railgui.domain.results import Status
from railgui.domain.text import tr
from railgui.domain.timetable import Timetable
from railgui.domain.validation import size_faults
from railgui.solvers.agreement import known_facts

if TYPE_CHECKING:
    from railgui.solvers.timetable import TimetableResult

_DETAILS = ("status", "unbooked_stands", "objective", "bound", "seconds")
_SEEDS_APART = 100  # one solve uses several in a row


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
        "--runs",
        metavar="N",
        type=lambda text: max(1, int(common.positive_number(text))),
        default=1,
        help=tr("solve N times, each with the whole time limit; keep the best, and say whether they agree"),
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
    from railgui.solvers.timetable.comparing import best_of, runs_of
    from railgui.solvers.timetable.proving import model_text

    project = common.load_input(arguments)
    if arguments.export_model is not None:
        write_atomically(arguments.export_model, model_text(project, arguments.export_model.suffix))
    results = _runs(arguments, project)
    result, runs = replace(best_of(results), seconds=sum(each.seconds for each in results)), runs_of(results)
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
        "runs": runs.lost,
        "trains": len(project.trains),
        "trains_that_fit": len((result.timetable or result.partial or Timetable()).runs),
        **common.timetable_figures(arguments, solved),
    }
    figures["obstacles"] = common.obstacle_figures(result.obstacles)
    figures["discarded"] = losses(project, timetable, times=True) if timetable else []
    details = common.figure_lines({key: figures[key] for key in _DETAILS})
    common.print_result(arguments, figures, [*known_facts(project, result, runs), *details])
    common.report_notes([*figures["discarded"], *common.obstacle_notes(result.obstacles)])
    return common.FAILED if result.timetable is None else common.DONE


def _runs(arguments: argparse.Namespace, project: Project) -> list["TimetableResult"]:
    """A proof or a stop ends them; a later run that is stopped does not count."""
    from railgui.solvers.timetable import solve

    results: list[TimetableResult] = []
    for number in range(arguments.runs):
        seed = arguments.seed + _SEEDS_APART * number
        with common.solving(arguments) as control:
            result = solve(project, control, method=arguments.method, seed=seed, rounds=arguments.rounds)
        if not (results and control.cancelled):
            results.append(result)
        if control.cancelled or result.status in (Status.OPTIMAL, Status.INFEASIBLE):
            break
    return results
