"""railgui convert: from any file that holds a railway to a workbook, a project file, GTFS or qETRC."""

import argparse
import datetime
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from railgui.commands import common, importing
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.domain.validation import validate
from railgui.files import etrc, storage
from railgui.files.notation import CellError, parse_date
from railgui.files.safe_write import require_writable
from railgui.files.table_import import import_table
from railgui.files.timetable_sheets import open_unless_published, read_timetable
from railgui.files.workbook.recognition import NoTablesError

_GTFS_SUFFIX = ".zip"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input(
        parser, tr("a workbook, project file, CSV table, GTFS zip, timetable grid, call list or qETRC graph")
    )
    common.add_output(parser, help=tr("the .xlsx, .railgui, GTFS .zip or qETRC .pyetgr file to write"))
    parser.add_argument(
        "--date",
        metavar="YYYY-MM-DD",
        type=_date,
        help=tr("the day to take from GTFS, or the project's first day"),
    )
    importing.add_arguments(parser)
    parser.add_argument(
        "--table",
        metavar="[TABLE=]FILE",
        action="append",
        default=[],
        help=tr("a CSV file whose rows replace one table of IN; may be repeated"),
    )
    parser.add_argument(
        "--keep-rows",
        action="store_true",
        help=tr("with --table, keep the rows that the file has no new version of"),
    )


def run(arguments: argparse.Namespace) -> int:
    output: Path = arguments.output
    to_gtfs = output.suffix.lower() == _GTFS_SUFFIX
    to_etrc = output.suffix.lower() in etrc.SUFFIXES
    (require_writable if to_gtfs or to_etrc else storage.require_savable)(output)
    project, assumptions, faults = _read(arguments)
    for entry in arguments.table:
        sheet, _, file = ("", "", entry) if Path(entry).exists() else entry.rpartition("=")
        reading = import_table(project, file, sheet or None, arguments.keep_rows)
        common.report_notes(reading.notes)
        project, faults = reading.project, reading.faults
    # Unfinished work may move from a project file to another form, but not into a published feed.
    if faults and (to_gtfs or to_etrc or arguments.table or not storage.is_project_file(arguments.input)):
        raise InputError(faults)
    common.report_notes(faults)
    if to_gtfs:
        from railgui.files.gtfs import write_gtfs

        write_gtfs(project, output)
    elif to_etrc:
        from railgui.files.etrc.writer import write_etrc

        common.report_notes(write_etrc(project, output))
    else:
        storage.save(project, output)

    counts = {
        "stations": len(project.stations),
        "sections": len(project.sections),
        "trains": len(project.trains),
    }
    lines = [tr("Assumed: {assumption}", assumption=assumption) for assumption in assumptions]
    lines.append(
        tr(
            "Wrote {file}. Stations: {stations}, sections: {sections}, trains: {trains}.",
            file=output,
            **counts,
        )
    )
    common.print_result(arguments, {"output": output, **counts, "assumptions": assumptions}, lines)
    return common.DONE


def _read(arguments: argparse.Namespace) -> tuple[Project, Sequence[str], Sequence[Fault]]:
    """The project, what was assumed to make it, and its faults."""
    source: Path = arguments.input
    if source.suffix.lower() == _GTFS_SUFFIX or source.is_dir():
        from railgui.files.gtfs import read_gtfs

        importing.refuse(arguments, importing.SHEET_FLAGS)
        return *read_gtfs(source, arguments.date, importing.choices(arguments), arguments.route), ()
    importing.refuse(arguments, ("route",))
    if source.suffix.lower() in etrc.SUFFIXES:
        from railgui.files.etrc.reader import read_etrc

        importing.refuse(arguments, importing.SHEET_FLAGS)
        project, assumptions = read_etrc(source, importing.choices(arguments))
        return _dated(project, arguments.date), assumptions, ()
    if importing.given(arguments, importing.SHEET_FLAGS) and not storage.is_project_file(source):
        return _read_sheets(arguments)
    try:
        opened = open_unless_published(source)
    except NoTablesError as no_tables:
        try:
            return _read_sheets(arguments)
        except InputError as no_timetable:
            raise InputError([*no_tables.faults, *no_timetable.faults]) from None
    if opened is None:
        return _read_sheets(arguments)
    importing.refuse(arguments, importing.IMPORT_FLAGS)
    common.report_notes(opened.notes)
    project = _dated(opened.project, arguments.date)
    return project, (), opened.faults if opened.faults and validate(project) else ()


def _read_sheets(arguments: argparse.Namespace) -> tuple[Project, Sequence[str], Sequence[Fault]]:
    said, choices = importing.sheet_choices(arguments), importing.choices(arguments)
    return *read_timetable(arguments.input, said, choices), ()


def _dated(project: Project, date: datetime.date | None) -> Project:
    return project if date is None else replace(project, settings=replace(project.settings, date=date))


def _date(text: str) -> datetime.date:
    try:
        return parse_date(text)
    except CellError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
