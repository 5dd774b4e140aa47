"""Reported times as people type or paste them, and as another system appends them to a file."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from railgui.domain.actuals import position_of, present_time
from railgui.domain.clock import DAY, HOUR
from railgui.domain.columns import Kind
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.recovery import Actual
from railgui.domain.tables import TABLES
from railgui.domain.text import tr
from railgui.files.cells import is_blank, read_value
from railgui.files.notation import CellError, Conventions, Dated, parse_clock
from railgui.files.reading import read_bytes
from railgui.files.sheets import parse_sheets
from railgui.files.spelling import name_key, plain
from railgui.files.workbook.headers import Vocabulary, find_layout
from railgui.files.workbook.references import name_indexes

_COLUMNS = TABLES["Actuals"].columns
_AHEAD = 4 * HOUR  # a clock time is taken to be no further than this after the present
_OTHER_DAY = re.compile(r" \([+-]\d+\)'*$")


def read_reports(
    project: Project, path: str | Path, *, growing: bool = False
) -> tuple[list[Actual], list[Fault]]:
    """The rows that can be read, and a fault for each of the others. Clock times begin on the project's day.

    In a `growing` file, a last line without its end is still being written.
    """
    path = Path(path)
    data = b"" if growing and path.is_file() and not path.stat().st_size else read_bytes(path)
    if growing:
        end = max(data.rfind(b"\n"), data.rfind(b"\r")) + 1
        data = data[: end + (data[end : end + 1] == b"\0")]  # the second byte of a line's end in UTF-16
    return _Reader(project, None).read(data, path) if data else ([], [])


def pasted_reports(project: Project, text: str) -> tuple[list[Actual], list[Fault]]:
    """Clock times are those nearest before the present."""
    return _Reader(project, present_time(project)).read(text.encode(errors="replace"), Path("Actuals.csv"))


def with_colon(text: str) -> str:
    """At the desk, `0912` will do for 09:12."""
    return re.sub(r"^(\d{1,2})(\d\d)$", r"\1:\2", plain(text).strip())


def typed_time(text: str, expected: int) -> int:
    """It falls on the day that brings it nearest to what was expected."""
    return _nearest(parse_clock(with_colon(text)), expected)


def runs_called(project: Project, text: str) -> list[str]:
    """The train of that name, and then its runs of other days."""
    wanted, names = name_key(text), [name for name in project.timetable.runs if name in project.journeys]
    if text not in names and re.fullmatch(r"\d+\.0", text):  # as a program writes a number
        wanted = name_key(text.removesuffix(".0"))
    exact = [name for name in names if name == text] or [name for name in names if name_key(name) == wanted]
    return [
        *exact,
        *(name for name in names if name not in exact and name_key(_OTHER_DAY.sub("", name)) == wanted),
    ]


def _nearest(time: int, expected: int) -> int:
    if isinstance(time, Dated) or not 0 <= time < DAY:
        return int(time)
    return time + (expected - time + DAY // 2) // DAY * DAY


class _Reader:
    def __init__(self, project: Project, present: int | None) -> None:
        self._project, self._present = project, present
        self._runs_called = cache(partial(runs_called, project))
        self._stations, self._conventions = (
            name_indexes(project)[Kind.STATION],
            Conventions(project.settings.date),
        )

    def read(self, data: bytes, path: Path) -> tuple[list[Actual], list[Fault]]:
        reports: list[Actual] = []
        faults: list[Fault] = []
        for title, number, cells in _rows(data, path):
            try:
                reports.append(self._report(cells))
            except InputError as error:
                faults += (replace(fault, sheet=title, row=number) for fault in error.faults)
        return reports, faults

    def _report(self, cells: Mapping[str, object]) -> Actual:
        values = {}
        for column in _COLUMNS:
            try:
                values[column.field] = read_value(column, cells.get(column.name), self._conventions)
            except CellError as error:
                raise InputError(Fault(error.problem, error.remedy, column=column.name)) from None
        row = Actual(**values)
        if (time := row.departure if row.arrival is None else row.arrival) is None:
            raise InputError(
                Fault(tr("The call has no time."), tr("Give an arrival or a departure."), column="departure")
            )
        row, due = self._placed(row, time)
        arrival = None if row.arrival is None else _nearest(row.arrival, due)
        departure = (
            None if row.departure is None else _nearest(row.departure, due if arrival is None else arrival)
        )
        self._present = max(each for each in (self._present, arrival, departure) if each is not None)
        return replace(row, arrival=arrival, departure=departure)

    def _placed(self, row: Actual, time: int) -> tuple[Actual, int]:
        """With the project's own names, and the planned time. Of a train's runs, the one that was there about then."""
        if not (names := self._runs_called(row.train or "")):
            problem = tr("There is no train “{name}”.", name=row.train or "")
            raise InputError(Fault(problem, tr("Correct it, or add it to Trains."), column="train"))
        codes = (
            [row.station]
            if row.station in self._stations.identifiers
            else self._stations.matches(row.station or "")
        )
        calls = {}
        for name in names:
            run = self._project.timetable.runs[name]
            if (
                len(codes) == 1
                and (at := position_of([call.station for call in run], codes[0], row.visit)) is not None
            ):
                calls[name] = run[at].arrival
        if not calls:
            problem = tr(
                "{station} is not on the route of train {train}.", station=row.station or "", train=names[0]
            )
            raise InputError(Fault(problem, tr("Correct the station, or the train's via."), column="station"))
        meant = _nearest(time, max((self._present or 0) + _AHEAD, DAY - 1) - DAY // 2)
        name = next((name for name, due in calls.items() if abs(due - meant) < DAY // 2), next(iter(calls)))
        return replace(row, train=name, station=codes[0]), calls[name]


def _rows(data: bytes, path: Path) -> Iterator[tuple[str, int, dict[str, object]]]:
    """Without a header, the columns are those of the sheet Actuals, in its order."""
    sheets = parse_sheets(data, path)
    title = next(
        (title for title in sheets if name_key(title) == name_key("Actuals")), next(iter(sheets), "")
    )
    rows = sheets.get(title, [])
    layout = find_layout(Vocabulary(_COLUMNS), title, rows)
    if layout is None:
        for number, row in enumerate(rows, 1):
            if not all(map(is_blank, row)):
                yield title, number, {column.name: cell for column, cell in zip(_COLUMNS, row, strict=False)}
        return
    if layout.faults:
        raise InputError(layout.faults)
    for number, row in layout.data_rows(rows):
        yield title, number, {name: row[place] for name, place in layout.places.items()}
