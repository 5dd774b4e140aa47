"""The working timetable: a grid for each direction of each corridor, stations down and trains across."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import ceil

from openpyxl.utils import get_column_letter

from railgui.domain.clock import MINUTE
from railgui.domain.corridors import Leg, Route, automatic_routes
from railgui.domain.project import Project
from railgui.domain.results import Clock
from railgui.domain.text import tr, unmarked
from railgui.domain.timetable import Run
from railgui.files.workbook.pages import (
    HEADER,
    LONGEST_SHEET_NAME,
    MUTED,
    PALE,
    REMARK,
    TITLE,
    Page,
    Style,
    Styled,
)

_MOST_TRAINS_ACROSS = 1000
_ROWS_A_PAGE = 100
_DETAIL_LETTERS_A_LINE = 11
_LABEL_COLUMNS = 3
_PRAYER_FILL = "D5EFD9"

_STOP = Style(bold=True, align="center", boxed=True)
_PASS = Style(italic=True, colour=MUTED, align="center", boxed=True)
_PRAYER = _STOP._replace(fill=_PRAYER_FILL)
_DETAIL = Style(size=8, fill=PALE, align="center", wrap=True, boxed=True)


@dataclass(frozen=True)
class Stretch:
    """The calls from `first` to `last` of one movement, which lie along a grid from station `offset` on."""

    name: str
    run: Run
    first: int
    last: int
    offset: int

    def position(self, station: int) -> int | None:
        position = self.first + station - self.offset
        return position if self.first <= position <= self.last else None


@dataclass(frozen=True)
class Grid:
    title: str
    sheet: str
    route: Route
    stretches: Sequence[Stretch]


def grids(project: Project) -> Iterator[Grid]:
    """Busiest corridor first. A later corridor leaves out the trains that only share track with an earlier one."""
    runs = dict(project.timetable.movements())
    users: dict[Leg, list[tuple[str, int]]] = {}
    for name, run in runs.items():
        for position, leg in enumerate(pairwise(call.station for call in run)):
            users.setdefault(leg, []).append((name, position))
    shown: set[tuple[str, int]] = set()
    for corridor in automatic_routes(project):
        for route in (corridor, corridor[::-1]):
            stretches = []
            for offset, leg in enumerate(pairwise(route)):
                for name, position in users.get(leg, ()):
                    if (name, position) not in shown:
                        stretches.append(stretch := _stretch(name, runs[name], position, route, offset))
                        shown.update((name, at) for at in range(stretch.first, stretch.last))
            stretches.sort(key=lambda each: (each.run[each.first].departure, each.name))
            ends = route[:2] if route[0] == route[-1] else (route[0], route[-1])
            start, end = map(project.network.name, ends)
            sheet = title = tr("{start} to {end}", start=start, end=end)
            if len(unmarked(title)) > LONGEST_SHEET_NAME:  # shorten both names, rather than lose the second
                sheet = tr("{start} to {end}", start=start[:13].rstrip(), end=end[:13].rstrip())
            for first in range(0, len(stretches), _MOST_TRAINS_ACROSS):
                across = stretches[first : first + _MOST_TRAINS_ACROSS]
                yield Grid(title, sheet, route, across)


def write_grid(page: Page, project: Project, grid: Grid) -> None:
    lines = [_lines(grid, station) for station in range(len(grid.route))]
    details, kilometres = _details(project, grid), _kilometres(project, grid.route)
    _lay_out(page, project, grid, 3 + len(details), sum(map(len, lines)))
    page.add([grid.title], TITLE, height=24)
    page.add([tr("Bold: stops. Grey: passes. Green: prayer stop.")], REMARK)
    corner = [Styled(tr("Train"), HEADER), None if kilometres[0] is None else tr("km"), None]
    page.add([*corner, *(each.name for each in grid.stretches)], HEADER._replace(align="center"), height=20)
    for heading, values in details.items():
        height = 3 + 11 * ceil(max(len(value or "") for value in values) / _DETAIL_LETTERS_A_LINE)
        page.add([Styled(heading, _DETAIL._replace(align="start")), None, None, *values], _DETAIL, height)
    stops = {name: journey.stops for name, journey in project.journeys.items()}
    for station, (code, km) in enumerate(zip(grid.route, kilometres, strict=True)):
        main = project.network.stations[code].main
        for line, event in enumerate(lines[station]):
            ruled = line == len(lines[station]) - 1
            label = Style(bold=main, fill=PALE if main else None, ruled=ruled)
            small = label._replace(bold=False, size=8, colour=MUTED, align="center")
            styles = {style: style._replace(ruled=ruled) for style in (_STOP, _PASS, _PRAYER)}
            cells = [
                Styled(None if line else project.network.name(code), label),
                Styled(None if line else km, small),
                Styled(tr("arr") if event == "arrival" else tr("dep"), small),
            ]
            for stretch in grid.stretches:
                time, style = _entry(stretch, station, event, stops.get(stretch.name, frozenset()))
                cells.append(Styled(time, styles[style]))
            page.add(cells)


def _stretch(name: str, run: Run, position: int, route: Route, offset: int) -> Stretch:
    first, last, shift = position, position + 1, offset - position
    while first > 0 and first + shift > 0 and run[first - 1].station == route[first - 1 + shift]:
        first -= 1
    while last + 1 < min(len(run), len(route) - shift) and run[last + 1].station == route[last + 1 + shift]:
        last += 1
    return Stretch(name, run, first, last, first + shift)


def _lines(grid: Grid, station: int) -> list[str]:
    """A station has a line for arrivals only if some train stands or ends there."""
    calls = [(each.run, at) for each in grid.stretches if (at := each.position(station)) is not None]
    arrivals = any(run[at].dwell or at == len(run) - 1 for run, at in calls)
    departures = any(at < len(run) - 1 for run, at in calls)
    return ["arrival"] * arrivals + ["departure"] * (departures or not arrivals)


def _entry(stretch: Stretch, station: int, event: str, stops: frozenset[int]) -> tuple[Clock | None, Style]:
    if (position := stretch.position(station)) is None:
        return None, _PASS
    call, ends = stretch.run[position], position == len(stretch.run) - 1
    style = (
        _PRAYER
        if call.prayer
        else _STOP
        if call.dwell or ends or not position or position in stops
        else _PASS
    )
    if event == "arrival":
        return (Clock(call.arrival) if call.dwell or ends else None), style
    return (None if ends else Clock(call.departure)), style


def _details(project: Project, grid: Grid) -> dict[str, list[str | None]]:
    """The lines under the train numbers, where they have something to say."""
    name, stretches, timetable = project.network.name, grid.stretches, project.timetable
    kinds = {train.name: train.train_class for train in project.trains}
    kinds |= {move.name: tr("light move") for move in timetable.light_moves}
    units = {**timetable.hauled_by, **{move.name: move.locomotive for move in timetable.light_moves}}
    details = {
        tr("Class"): [kinds.get(each.name) or None for each in stretches],
        tr("Locomotive"): [units.get(each.name) for each in stretches],
        tr("Comes from"): [name(each.run[0].station) if each.first else None for each in stretches],
        tr("Goes on to"): [
            name(each.run[-1].station) if each.last < len(each.run) - 1 else None for each in stretches
        ],
    }
    return {label: values for label, values in details.items() if any(values)}


def _kilometres(project: Project, route: Route) -> list[float | None]:
    lengths = [project.network.section(*leg).length_km for leg in pairwise(route)]
    if None in lengths:
        return [None] * len(route)
    return [round(km, 1) for km in accumulate((length or 0 for length in lengths), initial=0.0)]


def _lay_out(page: Page, project: Project, grid: Grid, heads: int, lines: int) -> None:
    seconds = any(
        call.arrival % MINUTE or call.departure % MINUTE for each in grid.stretches for call in each.run
    )
    names = max(len(project.network.name(code)) for code in grid.route)
    across = [min(max(len(each.name) * 1.1 + 2, 10 if seconds else 8.5), 24) for each in grid.stretches]
    page.set_widths([min(max(names + 3, 26), 40), 6, 5, *across])
    sheet = page.sheet
    sheet.sheet_view.showGridLines = False
    sheet.freeze_panes = f"{get_column_letter(_LABEL_COLUMNS + 1)}{heads + 1}"
    sheet.print_title_rows, sheet.print_title_cols = f"1:{heads}", f"A:{get_column_letter(_LABEL_COLUMNS)}"
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 0, ceil(lines / _ROWS_A_PAGE)
    if lines > _ROWS_A_PAGE // 2:
        sheet.page_setup.orientation = "portrait"
