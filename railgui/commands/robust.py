"""Find a timetable that survives delay."""

import argparse
from dataclasses import replace

from railgui.commands import common
from railgui.domain.text import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser)
    parser.add_argument(
        "--delay-weight",
        metavar="W",
        type=common.non_negative_number,
        help=tr(
            "minutes of trip time that a minute of expected lateness is worth (default: the setting delay_weight)"
        ),
    )
    parser.add_argument(
        "--compare-weights",
        metavar="W",
        type=common.non_negative_number,
        nargs="+",
        default=[],
        help=tr("other weights to report beside it"),
    )
    common.add_method(parser)
    common.add_time_limit(parser, 30.0)
    common.add_seed(parser)


def run(arguments: argparse.Namespace) -> int:
    from railgui.domain.results import Status
    from railgui.domain.text import tr
    from railgui.files.storage import save
    from railgui.solvers.robust import plan_robust
    from railgui.solvers.robust.reports import gain_and_price, growth_notes, robust_reports

    with common.solving(arguments) as control:
        project = common.load_input(arguments)
        result = plan_robust(
            project,
            control,
            weight=arguments.delay_weight,
            compare_weights=arguments.compare_weights,
            method=arguments.method,
            seed=arguments.seed,
        )
    figures = common.solver_figures(result.status, result.objective, result.bound, result.seconds)
    figures["delay_weight"] = result.weight
    if result.plan is None or result.deterministic is None:
        stopped = result.status == Status.CANCELLED
        reason = (
            tr("Stopped before a plan was found.")
            if stopped
            else tr("No timetable was found. The command solve says why.")
        )
        common.print_result(arguments, figures, [reason])
        return common.FAILED
    reports = robust_reports(project, result)
    settings = replace(project.robust_settings, delay_weight=result.weight)
    save(
        replace(project, timetable=result.plan.timetable, robust_settings=settings),
        arguments.output,
        reports=reports,
    )
    plans = {
        weight: {
            "trip_time": plan.fitted.total.trip,
            "planned_waiting": plan.fitted.total.waiting,
            "expected_lateness": plan.expected_lateness,
            "fresh_lateness": plan.fresh.total.lateness,
            "punctuality": plan.fresh.total.punctuality,
            "growing_lateness_share": plan.growing,
            "reordered_lateness": result.reordered.get(weight),
        }
        for weight, plan in result.all_plans.items()
    }
    figures |= plans[result.weight]
    figures["fresh_lateness_cut"] = result.fresh_lateness_cut
    figures["added_trip_time"] = result.added_trip_time
    figures["discarded"] = result.discarded
    figures["deterministic"] = plans.pop(None)
    figures["plans"] = [{"delay_weight": weight, **plan} for weight, plan in plans.items()]
    verdict = tr(
        "Status {status}: total {total}, and no plan is below {bound}.",
        status=tr(result.status),
        total=f"{result.objective:.0f}",
        bound=f"{result.bound:.0f}",
    )
    common.report_notes([*result.discarded, *growth_notes(result.plan)])
    gain = gain_and_price(project, result, result.weight)
    common.print_result(arguments, figures, [*common.report_lines(reports[0]), *gain, verdict])
    return common.DONE
