"""`railgui graph`: draw the train graph into a file, without a screen."""

import argparse
from contextlib import suppress
from dataclasses import replace

from railgui.commands import common
from railgui.commands.printing import add_corridor, corridor_route, start_qt
from railgui.domain.clock import DAY
from railgui.domain.corridors import automatic_routes, route_names
from railgui.domain.days import WEEK, Cycle
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser, help=tr("the .png, .svg or .pdf file to write"))
    add_corridor(parser)
    parser.add_argument(
        "--start", metavar="TIME", type=_clock, help=tr("the time at the left edge, such as 06:00")
    )
    parser.add_argument(
        "--end", metavar="TIME", type=_clock, help=tr("the time at the right edge, such as 26:00")
    )
    parser.add_argument(
        "--day",
        metavar="DAY",
        help=tr(
            "of a timetable that repeats: a weekday, or a day of the cycle from 1 (default: all at once)"
        ),
    )
    parser.add_argument(
        "--hours-per-page",
        metavar="H",
        type=common.positive_number,
        help=tr("for a PDF (default: as many as leave room for the minute digits)"),
    )
    parser.add_argument(
        "--paper", type=_paper, default="A4", help=tr("for a PDF: A4 to A0, or roll (default A4)")
    )
    parser.add_argument(
        "--roll-width",
        metavar="MM",
        type=_roll_width,
        help=tr("for a PDF on a roll, in millimetres (default 610)"),
    )


def run(arguments: argparse.Namespace) -> int:
    from railgui.ui.graph import export
    from railgui.ui.graph.frame import Span
    from railgui.ui.graph.wall_layout import ROLL, Paper

    export.require_picture_suffix(arguments.output)
    project = common.load_input(arguments, check_output=False)
    drawing = export.drawing_of(
        project, arguments.corridor and corridor_route(project.network, arguments.corridor)
    )
    span = None
    if arguments.start is not None or arguments.end is not None:
        start = drawing.whole.start if arguments.start is None else arguments.start
        end = start + DAY if project.settings.daily else drawing.whole.end
        span = Span(start, end if arguments.end is None else arguments.end)
        if span.end <= span.start:
            raise InputError(
                Fault(tr("The graph would end before it starts."), tr("Times run past 24:00, as in 26:15."))
            )
        drawing = replace(drawing, reach=(span.start, span.end))
    if arguments.day is not None:
        drawing = replace(drawing, day=_day(project.railway.cycle, arguments.day))
    start_qt()
    name = ROLL if arguments.roll_width else arguments.paper
    paper = Paper(name, arguments.roll_width or Paper.roll_width, arguments.hours_per_page)
    wall = export.write_graph(drawing, arguments.output, span, paper)
    pages = wall.count if wall else 1

    if wall and wall.remark:
        common.report_notes([wall.remark])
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


def _paper(text: str) -> str:
    from railgui.ui.graph.wall_layout import PAPERS

    if name := next((name for name in PAPERS if name.casefold() == text.casefold()), None):
        return name
    raise argparse.ArgumentTypeError(tr("'{text}' is not {wanted}", text=text, wanted=" / ".join(PAPERS)))


def _roll_width(text: str) -> int:
    from railgui.ui.graph.wall_layout import ROLL_WIDTHS

    if text.isdecimal() and int(text) in ROLL_WIDTHS:
        return int(text)
    wanted = tr("a whole number from {least} to {most}", least=ROLL_WIDTHS[0], most=ROLL_WIDTHS[-1])
    raise argparse.ArgumentTypeError(tr("'{text}' is not {wanted}", text=text, wanted=wanted))


def _clock(text: str) -> int:
    from railgui.files.cells import CellError
    from railgui.files.notation import parse_clock

    try:
        return parse_clock(text)
    except CellError as error:
        raise argparse.ArgumentTypeError(f"{error.problem} {error.remedy}") from error


def _day(cycle: Cycle, text: str) -> int:
    from railgui.files.cells import CellError
    from railgui.files.weekdays import parse_weekdays

    if not cycle.repeats:
        problem = tr("This timetable does not repeat, so it has no days to take one from.")
        raise InputError(Fault(problem, tr("Set repeats to daily."), "Settings", column="repeats"))
    if text.isdecimal() and int(text) > 0:
        return (int(text) - 1) % cycle.length
    with suppress(CellError):
        if len(weekdays := parse_weekdays(text)) == 1:
            return (weekdays[0] - cycle.first_weekday) % WEEK % cycle.length
    problem = tr("“{value}” is not one day.", value=text)
    raise InputError(Fault(problem, tr("Give --day a weekday such as Sat, or a number from 1.")))
