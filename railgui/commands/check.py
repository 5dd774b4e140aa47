"""railgui check: the faults of the input, or else the rules that its timetable breaks."""

import argparse
from dataclasses import replace
from typing import Any

from railgui.commands import common
from railgui.domain.clock import format_clock, written_clock
from railgui.domain.day_names import days_text
from railgui.domain.measures import lost_minutes, objective
from railgui.domain.project import Project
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
        "violations": [_finding(project, violation) for violation in violations],
        "trains": len(project.trains),
        "objective": objective(project, timetable) if timetable else None,
        "lost_minutes": lost_minutes(project, timetable) if timetable else None,
        **common.timetable_figures(arguments, replace(project, timetable=timetable)),
    }
    if project.trains and not timetable:
        lines = [tr("The input has no faults, but there is no timetable to check.")]
    elif violations:
        lines = [_line(project, violation) for violation in violations]
        lines.append(tr("The timetable breaks rules. Findings: {count}.", count=len(violations)))
    else:
        lines = [tr("The timetable breaks no rule.") if timetable else tr("The input has no faults.")]
    common.print_result(arguments, figures, lines)
    return common.FAILED if violations else common.DONE


def _days(project: Project, violation: Violation) -> list[int] | None:
    """Counted from 1, where it is not every day."""
    days = project.railway.cycle.each(violation.days)
    return [day + 1 for day in days] if len(days) < project.railway.cycle.length else None


def _line(project: Project, violation: Violation) -> str:
    line = f"{format_clock(violation.start)}  {violation.rule.label}: {violation.message}"
    if _days(project, violation) is None:
        return line
    return f"{line} ({days_text(project.railway.cycle, violation.days, project.settings.date)})"


def _finding(project: Project, violation: Violation) -> dict[str, Any]:
    return {
        "rule": violation.rule,
        "trains": violation.trains,
        "place": violation.place,
        "start": written_clock(violation.start),
        "end": written_clock(violation.end),
        "shortfall_s": violation.shortfall,
        "days": _days(project, violation),
        "message": violation.message,
    }
