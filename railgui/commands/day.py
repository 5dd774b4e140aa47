"""railgui day: one date of a repeating plan, as an ordinary project."""

import argparse
import datetime

from railgui.commands import common
from railgui.domain.dated_day import dated_day
from railgui.domain.text import tr
from railgui.files.notation import CellError, parse_date
from railgui.rules.days import day_notes


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser)
    parser.add_argument(
        "--date",
        metavar="D",
        type=date_argument,
        required=True,
        help=tr("the day, as 2026-03-21 or 1405/01/01"),
    )


def run(arguments: argparse.Namespace) -> int:
    from railgui.files.storage import save

    plan = common.load_input(arguments)
    day = dated_day(plan, arguments.date)
    save(day, arguments.output)
    notes = day_notes(plan, day)
    common.report_notes(notes)
    own = len({train.name for train in day.trains} & {train.name for train in plan.trains})
    figures = {
        "output": arguments.output,
        "date": arguments.date.isoformat(),
        "trains": len(day.trains),
        "trains_of_the_day": own,
        "notes": [str(note) for note in (*arguments.notes, *notes)],
    }
    line = tr(
        "Wrote {file}. Trains of that day: {own}; of the days before and after: {others}.",
        file=arguments.output,
        own=own,
        others=len(day.trains) - own,
    )
    common.print_result(arguments, figures, [line])
    return common.DONE


def date_argument(text: str) -> datetime.date:
    try:
        return parse_date(text)
    except CellError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
