"""`railgui sheets`: the documents of a timetable, as PDF or as a workbook."""

import argparse
from pathlib import Path
from typing import Any

from railgui.commands import common
from railgui.commands.printing import start_qt, station_code
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import join_names, tr
from railgui.domain.variants import all_variants
from railgui.files import storage
from railgui.files.paper.documents import Kind, Request, compose
from railgui.files.paper.model import Document, Step
from railgui.files.paper.spreadsheet import require_no_project, workbook_of
from railgui.files.safe_write import require_writable, write_atomically
from railgui.solvers.control import OutOfTimeError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser)
    common.add_output(parser, help=tr("the .pdf or .xlsx file to write"))
    parser.add_argument(
        "--kind",
        choices=list(map(str, Kind)),
        required=True,
        help=tr("a sheet for each driver or each station, the working timetable, or a notice of changes"),
    )
    several: dict[str, Any] = {"nargs": "+", "action": "extend", "default": []}
    parser.add_argument("--train", metavar="NAME", **several, help=tr("only these trains (default: all)"))
    parser.add_argument(
        "--station", metavar="CODE", **several, help=tr("only these stations, by code or name")
    )
    parser.add_argument(
        "--against", metavar="OTHER", help=tr("for a notice of changes: a variant in IN, or another file")
    )


def run(arguments: argparse.Namespace) -> int:
    from railgui.ui.paper.steps import Steps

    output, kind = arguments.output, Kind(arguments.kind)
    _require_fit(arguments)
    project = common.load_input(arguments, check_output=False)
    stations = [station_code(project.network, text) for text in arguments.station]
    other = _other(project, arguments.against) if kind is Kind.CHANGES else None
    try:
        with common.solving(arguments) as control:
            step = Steps(control)
            document = compose(project, Request(kind, arguments.train, stations, other), step)
            data, pages = _made(document, output, step)
    except OutOfTimeError:
        return common.INTERRUPTED
    write_atomically(output, data)

    timetable = project.timetable
    untimed = [t.name for t in project.trains if t.name not in timetable.runs.keys() | timetable.cancelled]
    notes = [tr("These trains have no times and are left out: {trains}.", trains=join_names(untimed))] * bool(
        untimed
    )
    notes += [tr("The timetable breaks rules, so every page is marked as a draft.")] * bool(document.warning)
    common.report_notes(notes)
    sheets = len(document.sheets)
    figures = {
        "output": output,
        "kind": kind,
        "sheets": sheets,
        "pages": pages,
        "draft": bool(document.warning),
    }
    line = tr("Wrote {file}. Sheets: {sheets}.", file=output, sheets=sheets)
    common.print_result(
        arguments, figures, [line if pages is None else f"{line} {tr('Pages: {pages}.', pages=pages)}"]
    )
    return common.DONE


def _require_fit(arguments: argparse.Namespace) -> None:
    output = arguments.output
    if output.suffix.lower() not in (".pdf", ".xlsx"):
        problem = tr("{file} is not a kind of file that can be written here.", file=output.name)
        raise InputError(Fault(problem, tr("End the name in .pdf or .xlsx.")))
    if arguments.against is not None and arguments.kind != Kind.CHANGES:
        problem = tr("Only a notice of changes compares two timetables.")
        raise InputError(Fault(problem, tr("Choose that kind, or name nothing to compare with.")))
    require_writable(output)
    require_no_project(output)


def _other(project: Project, wanted: str | None) -> Project | None:
    """Where there is just one other variant, it need not be named."""
    variants = all_variants(project)
    if wanted is None:
        return project.variants[0] if len(project.variants) == 1 else None
    if wanted in variants:
        return variants[wanted]
    if not Path(wanted).suffix:
        problem = tr("No variant is called {name}.", name=wanted)
        raise InputError(
            Fault(problem, tr("Name a file, or one of these: {names}.", names=join_names(variants)))
        )
    return storage.load(wanted)


def _made(document: Document, output: Path, step: Step) -> tuple[bytes, int | None]:
    """With the number of pages, which for a workbook is up to the program that prints it."""
    if output.suffix.lower() == ".xlsx":
        return workbook_of(document, step), None
    from railgui.ui.paper.pages import pdf_of
    from railgui.ui.paper.tables import TablePages

    start_qt()
    pages = TablePages(document, step)
    return pdf_of(pages, step), pages.count
