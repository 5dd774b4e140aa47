"""The exported workbook: results first, for whoever reads it, then the sheets that import again."""

from collections.abc import Sequence
from itertools import islice

from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.domain.validation import validate
from railgui.files.paper.book import book_sheet
from railgui.files.paper.documents import TITLES, Kind, draft_warning, stamp
from railgui.files.paper.grids import grids
from railgui.files.paper.model import Document
from railgui.files.paper.spreadsheet import add_sheet
from railgui.files.paper.workings import Workings
from railgui.files.workbook.input_sheets import add_input_sheets, add_manifest
from railgui.files.workbook.pages import Book
from railgui.files.workbook.report_sheets import add_picture, add_report, result_page
from railgui.files.workbook.summary import write_summary
from railgui.rules import check

MOST_GRIDS = 40


def workbook_bytes(project: Project, reports: Sequence[Report] = (), picture: bytes | None = None) -> bytes:
    book = Book()
    _add_results(book, project, reports, picture)
    results = book.titles
    add_input_sheets(book, project)
    add_manifest(book, results, project)
    return book.to_bytes()


def reports_bytes(reports: Sequence[Report]) -> bytes:
    book = Book()
    for report in reports or [Report("Report", "", (), ())]:  # a workbook needs a sheet
        add_report(book, report)
    return book.to_bytes()


def _add_results(book: Book, project: Project, reports: Sequence[Report], picture: bytes | None) -> None:
    summary, contents = result_page(book, "Summary"), {}
    if picture:
        contents[add_picture(book, picture).sheet.title] = tr("Train graph")
    faults = validate(project)
    verdict = (
        tr("The project is unfinished. Faults in its input: {count}.", count=len(faults)) if faults else ""
    )
    sound, directions, own = not faults, None, []
    if project.timetable:
        from railgui.files.workbook import figures  # pandas is slow to import

        violations = check(project) if sound else []
        contents |= _add_grids(book, project, len(faults) + len(violations))
        if not (trains := figures.train_figures(project)).empty:
            directions = figures.by_direction(trains)
            own.append(figures.by_train(trains))
        if any(train.prays for train in project.trains):
            own.append(figures.prayer_stops(project, with_windows=sound))
        if violations:
            sound, verdict = (
                False,
                tr("The timetable breaks rules. Findings: {count}.", count=len(violations)),
            )
            own.append(figures.broken_rules(violations))
        elif sound:
            verdict = tr("The timetable breaks no rule.")
    given = {report.sheet for report in reports}
    for report in (*(each for each in own if each.sheet not in given), *reports):
        contents[add_report(book, report).sheet.title] = report.title
    write_summary(summary, project, verdict, sound, directions, contents)


def _add_grids(book: Book, project: Project, findings: int) -> dict[str, str]:
    workings = Workings(project)
    document = Document(tr(TITLES[Kind.BOOK]), stamp(project), draft_warning(findings), ())
    contents, remaining = {}, grids(workings)
    for grid in islice(remaining, MOST_GRIDS):
        page = add_sheet(book, document, book_sheet(workings, grid))
        contents[page.sheet.title] = tr("Working timetable, {direction}", direction=grid.title)
    if any(remaining):
        contents["Timetable"] = tr("Every call, also on the quieter corridors, which have no grid")
    return contents
