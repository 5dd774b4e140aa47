"""The first sheet of an export: what the project is, its main figures, and what the other sheets hold."""

from collections.abc import Iterator, Mapping

from railgui import __version__
from railgui.domain.clock import solar_date
from railgui.domain.measures import lost_minutes, objective, unbooked_stands
from railgui.domain.project import Project
from railgui.domain.results import Report
from railgui.domain.text import join_names, tr
from railgui.domain.variants import variant_name
from railgui.files.workbook.pages import BODY, HEADING, PLAIN, REMARK, TITLE, Page, Styled
from railgui.files.workbook.report_sheets import styled_table

_VALUE = BODY._replace(bold=True, align="end")
_WARNING = PLAIN._replace(bold=True, colour="B3261E")


def write_summary(
    page: Page,
    project: Project,
    verdict: str,
    sound: bool,
    directions: Report | None,
    contents: Mapping[str, str],
) -> None:
    page.set_widths([38, *[12] * 6])
    page.sheet.sheet_view.showGridLines = False
    page.add([project.settings.name or tr("Untitled")], TITLE, height=26)
    for line in _subtitles(project):
        page.add([line], REMARK)
    if verdict:
        page.add([verdict], PLAIN if sound else _WARNING, height=22)
    page.add()
    for label, value in _key_figures(project):
        page.add([label, Styled(value, _VALUE)], BODY)
    if directions is not None:
        page.add()
        page.add([directions.title], HEADING, height=20)
        headers, rows = styled_table(directions)
        page.add(headers, height=30)
        for row in rows:
            page.add(row)
    if contents:
        page.add()
        page.add([tr("Results in this workbook")], HEADING, height=20)
        for sheet, description in contents.items():
            page.add([sheet, description])
    page.add()
    page.add(
        [tr("Sheets with a blue tab are results. RailGUI reads the others again when it opens this file.")],
        REMARK,
    )
    page.add([tr("Times run past 24:00: 26:15 is 02:15 on the second day.")], REMARK)
    page.add([tr("Written by RailGUI {version}.", version=__version__)], REMARK)


def _subtitles(project: Project) -> Iterator[str]:
    if date := project.settings.date:
        yield tr(
            "First day {date} ({solar} Solar Hijri)", date=date.isoformat(), solar=solar_date(date) or "–"
        )
    if project.settings.daily and (until := project.settings.valid_until):
        yield tr("The timetable repeats, up to {date}.", date=until.isoformat())
    elif project.settings.daily:
        yield tr("The timetable repeats.")
    if project.variants:
        yield tr(
            "Variant {name}. Also kept in this file, for RailGUI to show: {others}.",
            name=variant_name(project),
            others=join_names(map(variant_name, project.variants)),
        )


def _key_figures(project: Project) -> Iterator[tuple[str, float]]:
    timetable = project.timetable
    counts = {
        tr("Stations"): len(project.stations),
        tr("Sections"): len(project.sections),
        tr("Trains"): len(project.trains),
        tr("Trains with times"): len(timetable.runs) if len(timetable.runs) != len(project.trains) else 0,
        tr("Cancelled trains"): len(timetable.cancelled),
        tr("Locomotives"): len(project.locomotives),
        tr("Light moves"): len(timetable.light_moves),
        tr("Prayer stops"): sum(bool(call.prayer) for run in timetable.runs.values() for call in run),
        tr("Metro blocks"): len(project.metro),
    }
    yield from ((label, count) for label, count in counts.items() if count)
    if timetable.runs and not project.railway.faults:
        yield tr("Trip minutes, weighted by priority"), round(objective(project, timetable), 2)
        yield tr("Lost minutes, weighted by priority"), round(lost_minutes(project, timetable), 2)
        yield tr("Unbooked stands"), unbooked_stands(project, timetable)
