"""Clear a timetable's conflicts with the least change."""

import argparse
from dataclasses import replace
from typing import Any

from railgui.commands import common
from railgui.domain.changes import MovedTrain
from railgui.domain.text import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser)
    common.add_time_limit(parser, 10.0)
    common.add_seed(parser)
    parser.add_argument(
        "--never-earlier",
        action="store_true",
        help=tr("no train leaves its origin or a booked stop earlier than published"),
    )


def run(arguments: argparse.Namespace) -> int:
    from railgui.domain.faults import InputError
    from railgui.domain.validation import size_faults
    from railgui.files.storage import save
    from railgui.solvers.timetable import repair

    project = common.load_input(arguments)
    with common.solving(arguments) as control:
        result = repair(project, control, seed=arguments.seed, never_earlier=arguments.never_earlier)
    if result.timetable is None:
        lines = [tr("The conflicts could not be cleared.")]
    else:
        repaired = replace(project, timetable=result.timetable)
        if too_late := size_faults(repaired):  # a file that could not be opened again
            raise InputError(too_late)
        save(repaired, arguments.output, reports=result.reports())
        lines = [each.describe(project.network) for each in result.moved]
        lines.append(tr("Every conflict is cleared. Trains moved: {count}.", count=len(result.moved)))
    figures = common.solver_figures(result.status, result.objective, result.bound, result.seconds)
    figures |= {
        "lost_minutes": result.lost_minutes,
        "moved": list(map(_moved, result.moved)),
        "discarded": result.discarded,
        "obstacles": common.obstacle_figures(result.obstacles),
    }
    common.print_result(arguments, figures, lines)
    common.report_notes([*result.discarded, *common.obstacle_notes(result.obstacles)])
    return common.FAILED if result.timetable is None else common.DONE


def _moved(moved: MovedTrain) -> dict[str, Any]:
    return {
        "train": moved.train,
        "new": not moved.old,
        "largest_shift": moved.largest_shift,
        "locomotive": moved.new_locomotive,
        "calls": [
            {
                "station": new.station,
                "arrival_shift": new.arrival - old.arrival,
                "departure_shift": new.departure - old.departure,
                "track": new.track,
            }
            for old, new in moved.calls
        ],
    }
