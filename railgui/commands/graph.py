"""`railgui graph`: draw the train graph into a file, without a screen."""

import argparse
import os
from collections.abc import Sequence

from railgui.commands import common
from railgui.domain.corridors import Route, automatic_routes, route_names
from railgui.domain.faults import Fault, InputError
from railgui.domain.network import Network
from railgui.domain.text import join_names, language, tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser, help=tr("the .png, .svg or .pdf file to write"))
    parser.add_argument(
        "--corridor",
        metavar="STATION",
        nargs="+",
        help=tr(
            "codes or names of the first station, any on the way, and the last (default: the busiest line)"
        ),
    )
    parser.add_argument(
        "--start", metavar="TIME", type=_clock, help=tr("the time at the left edge, such as 06:00")
    )
    parser.add_argument(
        "--end", metavar="TIME", type=_clock, help=tr("the time at the right edge, such as 26:00")
    )
    parser.add_argument(
        "--hours-per-page",
        metavar="H",
        type=common.positive_number,
        help=tr("for a PDF (default: at most 8)"),
    )


def run(arguments: argparse.Namespace) -> int:
    from PySide6.QtWidgets import QApplication

    from railgui.ui.graph import export
    from railgui.ui.graph.frame import Span
    from railgui.ui.language import apply_language

    export.require_picture_suffix(arguments.output)
    project = common.load_input(arguments, check_output=False)
    drawing = export.drawing_of(project, arguments.corridor and _route(project.network, arguments.corridor))
    span = None
    if arguments.start is not None or arguments.end is not None:
        start = drawing.whole.start if arguments.start is None else arguments.start
        span = Span(start, drawing.whole.end if arguments.end is None else arguments.end)
        if span.end <= span.start:
            raise InputError(
                Fault(tr("The graph would end before it starts."), tr("Times run past 24:00, as in 26:15."))
            )
    if QApplication.instance() is None:
        QApplication(["railgui", "-platform", "windows" if os.name == "nt" else "offscreen"])
        apply_language(language())
    pages = export.write_graph(drawing, arguments.output, span, arguments.hours_per_page)

    if not arguments.corridor and len(routes := automatic_routes(project)) > 1:
        common.report_notes(
            [tr("This is the busiest of {count} corridors; --corridor picks another.", count=len(routes))]
        )
    if drawing.untimed.shown_names:
        common.report_notes([tr("Trains without times are drawn faintly, at their free run.")])
    stations, trains = (
        drawing.corridor.stations,
        len(drawing.planned.shown_names) + len(drawing.untimed.shown_names),
    )
    name = route_names(project.network, [stations])[0]
    line = tr(
        "Drew {corridor} in {name}. Trains: {trains}. Pages: {pages}.",
        corridor=name,
        name=arguments.output,
        trains=trains,
        pages=pages,
    )
    figures = {"output": arguments.output, "corridor": stations, "trains": trains, "pages": pages}
    common.print_result(arguments, figures, [line])
    return common.DONE


def _clock(text: str) -> int:
    from railgui.files.cells import CellError
    from railgui.files.notation import parse_clock

    try:
        return parse_clock(text)
    except CellError as error:
        raise argparse.ArgumentTypeError(f"{error.problem} {error.remedy}") from error


def _route(network: Network, wanted: Sequence[str]) -> Route:
    route = network.route([_code(network, text) for text in wanted])
    if route is None or len(route) < 2:
        problem = tr("No route leads through {stations}.", stations=join_names(wanted))
        raise InputError(Fault(problem, tr("Choose two different stations that sections join.")))
    return route


def _code(network: Network, text: str) -> str:
    from railgui.files.spelling import name_key

    if text in network.stations:
        return text
    stations = network.stations.values()
    codes = [s.code for s in stations if name_key(text) in map(name_key, (s.code, s.name, s.name_fa))]
    if len(codes) > 1:
        problem = tr("Several stations are called {name}.", name=text)
        raise InputError(Fault(problem, tr("Give one of their codes: {codes}.", codes=join_names(codes))))
    if not codes:
        raise InputError(
            Fault(
                tr("No station is called {name}.", name=text),
                tr("Give a code or a name from the Stations sheet."),
            )
        )
    return codes[0]
