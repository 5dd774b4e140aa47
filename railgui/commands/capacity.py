"""Measure a corridor's occupation, and find how many more trains fit."""

import argparse
from collections import Counter
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from railgui.commands import common
from railgui.commands.printing import add_corridor, corridor_route
from railgui.domain.clock import MINUTE, written_clock
from railgui.domain.faults import Fault, InputError
from railgui.domain.limits import MAX_SECONDS
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.solvers.capacity import reports
from railgui.solvers.capacity.limits import ADVICE_TIME_LIMITS

if TYPE_CHECKING:
    from railgui.solvers.capacity.advice import CapacityAdvice
    from railgui.solvers.capacity.occupation import Occupation
    from railgui.solvers.capacity.saturation import Saturation


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser, required=False)
    add_corridor(parser)
    parser.add_argument(
        "--like",
        metavar="TRAIN",
        nargs="+",
        action="extend",
        help=tr("the trains to model the further ones on (default: one for each direction)"),
    )
    parser.add_argument(
        "--move-existing", action="store_true", help=tr("let the existing trains move within their windows")
    )
    parser.add_argument(
        "--max-wait",
        metavar="MIN",
        type=common.non_negative_number,
        help=tr("minutes that a further train may lose over its trip (default: no limit)"),
    )
    extent = parser.add_mutually_exclusive_group()
    extent.add_argument("--occupation-only", action="store_true", help=tr("add no trains"))
    extent.add_argument(
        "--advice",
        action="store_true",
        help=tr("also try loops and second tracks, for three more time limits"),
    )
    common.add_time_limit(parser, 20.0)
    common.add_seed(parser)


def run(arguments: argparse.Namespace) -> int:
    from railgui.files.storage import save
    from railgui.solvers.capacity.occupation import busiest_route, occupation

    project = common.load_input(arguments)
    route = (
        corridor_route(project.network, arguments.corridor) if arguments.corridor else busiest_route(project)
    )
    if arguments.occupation_only and not project.timetable:
        raise InputError(Fault(tr("There is no timetable to measure."), tr("Solve first."), "Timetable"))
    result, advice = (None, None) if arguments.occupation_only else _saturated(arguments, project, route)
    if result and result.before.timetable != project.timetable:
        common.report_notes([reports.planning_note(project)])
    found = occupation(result.before if result and not project.timetable else project, route)
    tables, lines = _told(project, found, result, advice)
    written = result.project if result else project
    if arguments.output is not None and written is not None:
        save(written, arguments.output, reports=tables)
    figures = _occupation_figures(found) | _saturation_figures(result, advice)
    common.print_result(arguments, figures, lines)
    return common.FAILED if written is None else common.DONE


def _saturated(
    arguments: argparse.Namespace, project: Project, route: tuple[str, ...]
) -> tuple["Saturation", "CapacityAdvice | None"]:
    from railgui.solvers.capacity.advice import advise
    from railgui.solvers.capacity.further import Demand, usual_models
    from railgui.solvers.capacity.saturation import saturate

    like = tuple(dict.fromkeys(arguments.like or usual_models(project, route)))
    wait = None if arguments.max_wait is None else round(min(arguments.max_wait * MINUTE, MAX_SECONDS))
    with common.solving(arguments) as control:
        result = saturate(project, Demand(like, arguments.move_existing, wait), control, seed=arguments.seed)
        if not arguments.advice or control.cancelled:
            return result, None
        longer = replace(control, time_limit=control.elapsed + ADVICE_TIME_LIMITS * control.time_limit)
        advice = advise(result, longer, seed=arguments.seed)
    return replace(advice.base, seconds=control.elapsed), advice


def _told(
    project: Project, found: "Occupation", result: "Saturation | None", advice: "CapacityAdvice | None"
) -> tuple[list[Report], list[str]]:
    network, corridor = project.network, found.corridor
    tables = reports.occupation_reports(network, found)
    lines = [
        tr(
            "Compressed, the trains of {corridor} need {share} of the period.",
            corridor=reports.ends_name(network, corridor.route),
            share=reports.percent(corridor.share),
        ),
        *reports.occupation_sentences(network, found),
    ]
    if result is not None:
        tables.append(reports.added_report(result))
        lines += reports.saturation_sentences(result)
    if advice is not None:
        tables.append(reports.advice_report(advice))
        lines += (reports.gain_sentence(advice, gain) for gain in advice.gains)
    return tables, lines


def _occupation_figures(found: "Occupation") -> dict[str, Any]:
    corridor, limiting = found.corridor, found.limiting
    return {
        "corridor": corridor.route,
        "occupation": corridor.share,
        "needed_min": corridor.needed / MINUTE,
        "period_min": corridor.period / MINUTE,
        "limiting_section": limiting and limiting.ends,
        "sections": [
            {
                "from": use.ends[0],
                "to": use.ends[1],
                "trains": use.trains,
                "occupation": use.share,
                "peak": use.peak,
                "peak_start": written_clock(use.peak_start),
            }
            for use in found.sections
        ],
        "stretches": [
            {"from": each.route[0], "to": each.route[-1], "occupation": each.share}
            for each in found.stretches
        ],
        "hours": found.hourly,
    }


def _saturation_figures(result: "Saturation | None", advice: "CapacityAdvice | None") -> dict[str, Any]:
    if result is None:
        return {"added": None}
    counts = Counter(result.models.values())
    figures = common.solver_figures(result.status, result.added, result.bound, result.seconds)
    figures |= {
        "added": result.added,
        "added_like": {name: counts[name] for name in result.demand.like},
        "added_trains": list(result.models),
    }
    if advice is not None:
        figures["spread"] = advice.spread
        figures["advice"] = [
            {"change": gain.text, "added": gain.result.added, "more": gain.more} for gain in advice.gains
        ]
    return figures
