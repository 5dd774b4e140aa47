"""The exported workbook: results first, for whoever reads it, then the sheets that import again."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice

from openpyxl import Workbook

from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.domain.validation import validate
from railgui.files.workbook.input_sheets import add_input_sheets, add_manifest
from railgui.files.workbook.report_sheets import add_picture, add_report, result_page
from railgui.files.workbook.summary import write_summary
from railgui.files.workbook.working_timetable import grids, write_grid
from railgui.rules import check

MOST_GRIDS = 40


def workbook_bytes(project: Project, reports: Sequence[Report] = (), picture: bytes | None = None) -> bytes:
    with new_workbook() as (workbook, stream):
        _add_results(workbook, project, reports, picture)
        results = list(workbook.sheetnames)
        add_input_sheets(workbook, project)
        add_manifest(workbook, results, project)
    return stream.getvalue()


def reports_bytes(reports: Sequence[Report]) -> bytes:
    with new_workbook() as (workbook, stream):
        for report in reports:
            add_report(workbook, report)
    return stream.getvalue()


@contextmanager
def new_workbook() -> Iterator[tuple[Workbook, io.BytesIO]]:
    """A workbook to fill, which is saved to the stream when the block ends."""
    workbook, stream = Workbook(write_only=True), io.BytesIO()
    workbook.properties.creator = "RailGUI"
    try:
        yield workbook, stream
        workbook.save(stream)
    except OSError:
        for sheet in workbook.worksheets:  # or each half-written sheet complains when it is collected
            with suppress(Exception):
                sheet.close()  # type: ignore[attr-defined]
        raise


def _add_results(
    workbook: Workbook, project: Project, reports: Sequence[Report], picture: bytes | None
) -> None:
    summary, contents = result_page(workbook, "Summary"), {}
    if picture:
        contents[add_picture(workbook, picture).sheet.title] = tr("Train graph")
    faults = validate(project)
    verdict = (
        tr("The project is unfinished. Faults in its input: {count}.", count=len(faults)) if faults else ""
    )
    sound, directions, own = not faults, None, []
    if project.timetable:
        from railgui.files.workbook import figures  # pandas is slow to import

        contents |= _add_grids(workbook, project)
        if not (trains := figures.train_figures(project)).empty:
            directions = figures.by_direction(trains)
            own.append(figures.by_train(trains))
        if any(train.prays for train in project.trains):
            own.append(figures.prayer_stops(project, with_windows=sound))
        if sound and (violations := check(project)):
            sound, verdict = (
                False,
                tr("The timetable breaks rules. Findings: {count}.", count=len(violations)),
            )
            own.append(figures.broken_rules(violations))
        elif sound:
            verdict = tr("The timetable breaks no rule.")
    given = {report.sheet for report in reports}
    for report in (*(each for each in own if each.sheet not in given), *reports):
        contents[add_report(workbook, report).sheet.title] = report.title
    write_summary(summary, project, verdict, sound, directions, contents)


def _add_grids(workbook: Workbook, project: Project) -> dict[str, str]:
    contents, remaining = {}, grids(project)
    for grid in islice(remaining, MOST_GRIDS):
        page = result_page(workbook, grid.sheet)
        write_grid(page, project, grid)
        contents[page.sheet.title] = tr("Working timetable, {direction}", direction=grid.title)
    if any(remaining):
        contents["Timetable"] = tr("Every call, also on the quieter corridors, which have no grid")
    return contents
