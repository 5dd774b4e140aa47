"""Play a timetable under its delay scenarios."""

import argparse

from railgui.commands import common


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser, required=False)


def run(arguments: argparse.Namespace) -> int:
    import time

    from railgui.domain.text import tr
    from railgui.files.storage import save
    from railgui.rules import check
    from railgui.solvers.robust import simulate
    from railgui.solvers.robust.reports import growth_notes, simulation_reports

    project = common.load_input(arguments)
    started = time.monotonic()
    simulation = simulate(project)
    seconds, reports = time.monotonic() - started, simulation_reports(project, simulation)
    if broken := len(check(project)):
        common.report_notes(
            [
                tr(
                    "The timetable breaks {count} rules, so trains may be late even without delays.",
                    count=broken,
                )
            ]
        )
    common.report_notes(growth_notes(simulation))
    if arguments.output is not None:
        save(project, arguments.output, reports=reports)
    fitted, fresh = simulation.fitted, simulation.fresh
    figures = {
        "expected_lateness": fitted.total.lateness,
        "fresh_lateness": fresh.total.lateness,
        "punctuality": fresh.total.punctuality,
        "growing_lateness_share": simulation.growing,
        "trip_time": fitted.total.trip,
        "planned_waiting": fitted.total.waiting,
        "scenarios": len(simulation.scenarios),
        "fresh_scenarios": len(fresh.by_scenario),
        "lateness_by_train": {name: row.lateness for name, row in fitted.by_train.items()},
        "lateness_by_scenario": dict(
            zip(simulation.scenarios.names, fitted.by_scenario.tolist(), strict=True)
        ),
        "seconds": round(seconds, 3),
    }
    common.print_result(arguments, figures, common.report_lines(reports[0]))
    return common.DONE
