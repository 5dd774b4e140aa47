"""The working timetable: for one direction of a corridor, stations down and trains across."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from railgui.domain.meetings import Way
from railgui.domain.text import tr, tr_noop
from railgui.files.paper.grids import Grid, Stretch
from railgui.files.paper.model import BAND, HEAD, KILOMETRES, SHADE, SMALL, Row, Sheet, Time
from railgui.files.paper.workings import StopKind, Workings
from railgui.files.workbook.pages import Style, Styled

_LABEL_COLUMNS = 3
_CELL = SMALL._replace(boxed=True)
_BLANK = Styled(None, _CELL)
_MARKS = {StopKind.PRAYER: "◊", StopKind.CROSSING: "×", StopKind.TECHNICAL: "*"}
_MEETINGS = {
    Way.CROSSES: tr_noop("meets {trains}"),
    Way.OVERTAKES: tr_noop("passes {trains}"),
    Way.IS_OVERTAKEN: tr_noop("after {trains}"),
}


def book_sheet(workings: Workings, grid: Grid) -> Sheet:
    kilometres = workings.kilometres(grid.route)
    corner = [tr("Train"), None if kilometres[0] is None else tr("km"), None]
    head = [Row([Styled(text, HEAD) for text in (*corner, *(each.name for each in grid.stretches))])]
    detail = _CELL._replace(fill=SHADE, align="center", ruled=True)
    for label, values in _details(workings, grid).items():
        labels = [Styled(text, detail._replace(align="start")) for text in (label, None, None)]
        head.append(Row([*labels, *(Styled(value, detail) for value in values)]))
    body = [row for station, km in enumerate(kilometres) for row in _rows(workings, grid, station, km)]
    key = tr(
        "Bold: passenger stop. ◊ prayer. × crossing stop. * technical stop. "
        "After: overtaken by. Days and +1 count from the train's origin."
    )

    def part(trains: slice) -> Sheet:
        return book_sheet(workings, replace(grid, stretches=grid.stretches[trains]))

    return Sheet(grid.sheet, grid.title, [], head, body, key, repeated=_LABEL_COLUMNS, part=part)


def _rows(workings: Workings, grid: Grid, station: int, km: float | None) -> Iterator[Row]:
    """A station has a line for arrivals only if some train stands or ends there, and one for meetings likewise."""
    columns = [_entries(workings, each, station) for each in grid.stretches]
    labels = (tr("arr"), None, tr("dep"))
    lines = [line for line in range(3) if any(column[line].value for column in columns)] or [2]
    if lines[0] == 1:  # the name stands beside a time
        lines.reverse()
    code = grid.route[station]
    main = workings.network.stations[code].main
    for line in lines:
        first, last = line == lines[0], line == lines[-1]
        label = _CELL._replace(fill=SHADE if main else None)
        cells = [
            Styled(workings.network.name(code) if first else None, label._replace(bold=main)),
            Styled(km if first else None, label._replace(align="end", wrap=False, number_format=KILOMETRES)),
            Styled(labels[line], label._replace(align="center", wrap=False)),
            *(column[line] for column in columns),
        ]
        if last:
            cells = [Styled(value, _ruled(style)) for value, style in cells]
        yield Row(cells, keeps_next=not last)


def _entries(workings: Workings, stretch: Stretch, station: int) -> tuple[Styled, Styled, Styled]:
    """The arrival, the meetings and the departure."""
    if (position := stretch.position(station)) is None:
        return _BLANK, _BLANK, _BLANK
    name, call, last = stretch.name, stretch.run[position], len(stretch.run) - 1
    kinds = workings.stop_kinds(name, position)
    train = workings.trains.get(name)
    bold = StopKind.PASSENGER in kinds or (position in (0, last) and train is not None and train.passengers)
    style = _time_style(bold, StopKind.PRAYER in kinds)
    arrives = position > 0 and workings.stands(name, position)
    marks = "".join(_MARKS.get(kind, "") for kind in kinds)
    met = "\n".join(tr(_MEETINGS[way], trains=others) for way, others in workings.met(name, position))
    return (
        Styled(Time(call.arrival, marks) if arrives else None, style),
        Styled(met or None, _meetings_style(style.fill)),
        Styled(Time(call.departure) if position < last else None, style),
    )


@cache
def _time_style(bold: bool, prays: bool) -> Style:
    return _CELL._replace(align="left", wrap=False, bold=bold, fill=BAND if prays else None)


@cache
def _meetings_style(fill: str | None) -> Style:
    return _CELL._replace(align="left", fill=fill)


@cache
def _ruled(style: Style) -> Style:
    return style._replace(ruled=True)


def _details(workings: Workings, grid: Grid) -> dict[str, list[str | None]]:
    """The lines under the train numbers, where they have something to say."""
    name, stretches = workings.network.name, grid.stretches
    details = {
        tr("Class"): [workings.kind(each.name) or None for each in stretches],
        tr("Days"): [workings.running_days(each.name) or None for each in stretches],
        tr("Locomotive"): [workings.locomotive(each.name) or None for each in stretches],
        tr("Comes from"): [name(each.run[0].station) if each.first else None for each in stretches],
        tr("Goes on to"): [
            name(each.run[-1].station) if each.last < len(each.run) - 1 else None for each in stretches
        ],
    }
    return {label: values for label, values in details.items() if any(values)}
