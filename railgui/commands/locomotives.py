"""Plan locomotives together with the timetable."""

import argparse
from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any

from railgui.commands import common
from railgui.domain.text import tr

if TYPE_CHECKING:
    from railgui.solvers.locomotives import LocomotiveResult


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser)
    common.add_time_limit(parser, 10.0)
    common.add_seed(parser)
    common.add_method(parser)
    parser.add_argument(
        "--keep-times", action="store_true", help=tr("fix every train's times, and plan only the duties")
    )
    parser.add_argument(
        "--fleet-study",
        action="store_true",
        help=tr("also plan with one locomotive more and with one fewer; this takes the time limit again"),
    )


def run(arguments: argparse.Namespace) -> int:
    from railgui.files.storage import save
    from railgui.solvers.locomotives import plan_locomotives, study_fleet

    project = common.load_input(arguments)
    with common.solving(arguments) as control:
        result = plan_locomotives(
            project, control, method=arguments.method, seed=arguments.seed, keep_times=arguments.keep_times
        )
    figures, reports = _figures(result), result.reports()
    if result.timetable is not None:
        project = replace(project, timetable=result.timetable)
    if arguments.fleet_study and not control.cancelled:
        with common.solving(arguments) as control:
            study = study_fleet(project, control, seed=arguments.seed, keep_times=arguments.keep_times)
        reports.append(study.report())
        figures["fleet_study"] = [
            {"fleet": option.label, "change": option.change, "cost": option.cost} for option in study.options
        ]
    if result.timetable is not None:
        save(project, arguments.output, reports=reports)
    common.print_result(arguments, figures)
    common.report_notes([*result.reasons, *result.notes, *result.discarded])
    if not arguments.json:
        for report in reports:
            if report.sheet in ("Duties", "Rotations", "Cancellations", "FleetSize"):
                print("", *common.report_lines(report), sep="\n")
    return common.FAILED if result.timetable is None else common.DONE


def _figures(result: "LocomotiveResult") -> dict[str, Any]:
    plan = result.timetable
    figures = common.solver_figures(result.status, result.objective, result.bound, result.seconds)
    return figures | {
        "gap": result.gap,
        "timetable_first": result.timetable_first_cost,
        "saving": result.saving,
        "fleet_needed": result.fleet_needed,
        "added_lateness": result.added_lateness,
        "discarded": result.discarded,
        "costs": None if result.costs is None else asdict(result.costs),
        "hauled_by": {} if plan is None else plan.hauled_by,
        "light_moves": [
            {
                "name": move.name,
                "locomotive": move.locomotive,
                "from": move.calls[0].station,
                "to": move.calls[-1].station,
            }
            for move in (() if plan is None else plan.light_moves)
        ],
        "cancelled": [found._asdict() for found in result.cancellations],
        "reasons": result.reasons,
    }
