"""railgui check: the faults of the input, or else the rules that its timetable breaks."""

import argparse
from typing import Any

from railgui.commands import common
from railgui.domain.clock import format_clock
from railgui.domain.measures import lost_minutes, objective
from railgui.domain.text import tr
from railgui.rules import Violation, check


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    parser.add_argument(
        "--forecast",
        action="store_true",
        help=tr("judge the forecast, by the rules of recovery, instead of the plan"),
    )


def run(arguments: argparse.Namespace) -> int:
    project = common.load_input(arguments)
    timetable = project.forecast if arguments.forecast else project.timetable
    violations = check(project, timetable, recovering=arguments.forecast)
    figures: dict[str, Any] = {
        "violations": [_finding(violation) for violation in violations],
        "trains": len(project.trains),
        "objective": objective(project, timetable) if timetable else None,
        "lost_minutes": lost_minutes(project, timetable) if timetable else None,
    }
    if project.trains and not timetable:
        lines = [tr("The input has no faults, but there is no timetable to check.")]
    elif violations:
        lines = [f"{format_clock(each.start)}  {each.rule.label}: {each.message}" for each in violations]
        lines.append(tr("The timetable breaks rules. Findings: {count}.", count=len(violations)))
    else:
        lines = [tr("The timetable breaks no rule.") if timetable else tr("The input has no faults.")]
    common.print_result(arguments, figures, lines)
    return common.FAILED if violations else common.DONE


def _finding(violation: Violation) -> dict[str, Any]:
    return {
        "rule": violation.rule,
        "trains": violation.trains,
        "place": violation.place,
        "start": format_clock(violation.start),
        "end": format_clock(violation.end),
        "shortfall_s": violation.shortfall,
        "message": violation.message,
    }
