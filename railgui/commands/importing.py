"""The flags of `railgui convert` that say how a published timetable is read."""

import argparse
from typing import TYPE_CHECKING

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import join_names, tr
from railgui.files.calls.roles import Role
from railgui.files.calls.values import Times
from railgui.files.notation import CellError
from railgui.files.weekdays import parse_weekdays

if TYPE_CHECKING:
    from railgui.files.published import Choices
    from railgui.files.timetable_sheets import SheetChoices

SHEET_FLAGS = ("sheet", "layout", "column", "times", "days", "encoding")
IMPORT_FLAGS = (*SHEET_FLAGS, "route", "tracks", "week")
_TRACKS = {"auto": None, "1": 1, "single": 1, "2": 2, "double": 2}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    def repeated(flag: str, metavar: str, about: str, **more: object) -> None:
        parser.add_argument(flag, metavar=metavar, action="append", default=[], help=about, **more)  # type: ignore[arg-type]

    about = tr("single or double track for the whole import (default auto: by where opposing trains meet)")
    parser.add_argument("--tracks", choices=list(_TRACKS), help=about)
    about = tr("make the timetable repeat; from GTFS, take the week that begins on --date")
    parser.add_argument("--week", action="store_true", help=about)
    repeated("--route", "NAME", tr("a GTFS route to take in place of those by rail; may be repeated"))
    repeated("--sheet", "NAME", tr("a sheet that holds a timetable; repeat it to merge several"))
    about = tr("the days on which the trains of a sheet, or of all sheets, run; may be repeated")
    repeated("--days", "[SHEET=]DAYS", about, type=_days)
    about = tr("whether a sheet is a grid or has a row for each call (default: guessed)")
    parser.add_argument("--layout", choices=("grid", "calls"), help=about)
    about = tr(
        "a column of a call list, by header or letter; may be repeated. Roles: {roles}", roles=", ".join(Role)
    )
    repeated("--column", "ROLE=HEADER", about, type=_column)
    about = tr("how a call list writes its times (default: guessed)")
    parser.add_argument("--times", choices=[times.value for times in Times], help=about)
    parser.add_argument(
        "--encoding", metavar="NAME", help=tr("the encoding of a CSV timetable, such as cp1251")
    )


def given(arguments: argparse.Namespace, flags: tuple[str, ...]) -> list[str]:
    return [f"--{flag}" for flag in flags if getattr(arguments, flag)]


def refuse(arguments: argparse.Namespace, flags: tuple[str, ...]) -> None:
    """A flag that would have no effect is not passed over in silence."""
    if found := given(arguments, flags):
        problem = tr(
            "{flags} cannot be used with {file}.", flags=join_names(found), file=arguments.input.name
        )
        raise InputError(Fault(problem, tr("Leave it out.")))


def choices(arguments: argparse.Namespace) -> "Choices":
    from railgui.files.published import Choices

    return Choices(tracks=_TRACKS.get(arguments.tracks), week=arguments.week or bool(arguments.days))


def sheet_choices(arguments: argparse.Namespace) -> "SheetChoices":
    from railgui.files.timetable_sheets import SheetChoices

    return SheetChoices(
        arguments.sheet,
        arguments.layout,
        dict(arguments.column),
        arguments.times and Times(arguments.times),
        dict(arguments.days),
        arguments.encoding,
        arguments.date,
    )


def _days(text: str) -> tuple[str, tuple[int, ...]]:
    sheet, _, days = text.rpartition("=")
    try:
        return sheet, parse_weekdays(days)
    except CellError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _column(text: str) -> tuple[Role, str]:
    role, equals, header = text.partition("=")
    if not equals or role.strip().lower() not in list(Role):
        raise argparse.ArgumentTypeError(
            tr("write ROLE=HEADER, with one of these roles: {roles}", roles=", ".join(Role))
        )
    return Role(role.strip().lower()), header.strip()
