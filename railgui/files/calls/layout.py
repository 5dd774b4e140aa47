"""A sheet with a row for each call, and what its columns are taken to hold."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from railgui.domain.days import WEEK
from railgui.domain.faults import Fault
from railgui.domain.text import tr
from railgui.files.calls.roles import TIMES, Role
from railgui.files.calls.values import Times, cleaned, guess_times, is_no_time, with_years_first
from railgui.files.cells import text_of
from railgui.files.grid.layout import column_letters
from railgui.files.notation import CellError
from railgui.files.published.service import unknown_name
from railgui.files.sheets import Rows
from railgui.files.spelling import fold
from railgui.files.weekdays import parse_weekdays


@dataclass(frozen=True, eq=False)
class Table:
    sheet: str
    rows: Rows  # as in the file
    header: int  # -1 if there is none

    @cached_property
    def headers(self) -> list[str]:
        blank = [None] * len(self.rows[0])
        return [text_of(cleaned(cell)) for cell in (self.rows[self.header] if self.header >= 0 else blank)]

    @cached_property
    def body(self) -> dict[int, list[object]]:
        """By the row's number in the file. Headers repeated on each page, titles and empty rows are left out."""
        header = [cleaned(cell) for cell in self.rows[self.header]] if self.header >= 0 else None
        rows = ([cleaned(cell) for cell in row] for row in self.rows[self.header + 1 :])
        numbered = enumerate(rows, self.header + 2)
        body = {number: row for number, row in numbered if len(row) - row.count(None) > 1 and row != header}
        if dates := with_years_first({cell for row in body.values() for cell in row}):
            body = {number: [dates.get(cell, cell) for cell in row] for number, row in body.items()}
        return body

    @cached_property
    def weekdays(self) -> list[int]:
        """The columns from Monday to Sunday, if there is one for each."""
        columns = {}
        for index, header in enumerate(self.headers):
            with suppress(CellError):
                columns[parse_weekdays(header)] = index
        found = [columns[day,] for day in range(WEEK) if (day,) in columns]
        return found if len(found) == WEEK else []

    def column(self, index: int) -> list[object]:
        return [row[index] for row in self.body.values()]

    def title(self, index: int) -> str:
        return self.headers[index] or column_letters(index)

    def column_called(self, name: str) -> int:
        """By its header, or else by its letter."""
        for names in (self.headers, map(column_letters, range(len(self.headers)))):
            if found := [index for index, each in enumerate(names) if fold(each) == fold(name) != ""]:
                return found[0]
        problem = tr("Sheet {sheet} has no column “{name}”.", sheet=self.sheet, name=name)
        raise unknown_name(problem, name, [self.title(index) for index in range(len(self.headers))])


@dataclass(frozen=True)
class Layout:
    table: Table
    columns: Mapping[Role, int]
    chosen_times: Times | None = None

    @cached_property
    def times(self) -> Times | None:
        places = [self.columns[role] for role in TIMES if role in self.columns]
        cells = {cell for place in places for cell in self.table.column(place) if not is_no_time(cell)}
        return self.chosen_times or guess_times(
            cells, " ".join(self.table.headers[place] for place in places)
        )

    def with_column(self, role: Role, index: int | None) -> "Layout":
        """A column has one role, so it loses any other."""
        columns = {other: place for other, place in self.columns.items() if other != role and place != index}
        return replace(self, columns=columns if index is None else {**columns, role: index})

    def questions(self) -> list[Fault]:
        """What must be settled before the list can be read."""
        missing = [role for role in (Role.TRAIN, Role.STATION) if role not in self.columns]
        if not self.columns.keys() & set(TIMES):
            missing.append(Role.DEPARTURE)
        faults = [
            Fault(
                tr("It is not clear which column is “{role}”.", role=role.label),
                tr("Choose it in the preview, or with --column {role}=HEADER.", role=role.value),
                self.table.sheet,
            )
            for role in missing
        ]
        if not faults and self.times is None:
            remedy = tr(
                "Choose how in the preview, or with --times and one of: {choices}.", choices=", ".join(Times)
            )
            faults.append(
                Fault(
                    tr("The times are numbers that can be read in more than one way."),
                    remedy,
                    self.table.sheet,
                )
            )
        return faults
