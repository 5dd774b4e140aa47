"""A sheet, and what its rows and columns are taken to mean. The preview lets the user change every part."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from railgui.files.cells import text_of
from railgui.files.grid.marks import Mark, Notation, mark_of
from railgui.files.grid.words import Word, describes_trains, side_in
from railgui.files.sheets import Rows
from railgui.files.spelling import name_key


@dataclass(frozen=True)
class Line:
    """A row or a column. Neighbours in use that share a name are one station's, or one train's, two sides."""

    index: int
    name: str
    used: bool = True
    km: float | None = None  # of a station
    train_class: str = ""
    days: str = ""  # of a train, as written


@dataclass(frozen=True, eq=False)
class Grid:
    """A sheet seen with its stations running down: one with stations across is turned on its side."""

    sheet: str
    rows: Rows  # as in the file
    across: bool
    notation: Notation

    @cached_property
    def cells(self) -> Rows:
        return [list(column) for column in zip(*self.rows, strict=True)] if self.across else self.rows

    @cached_property
    def marks(self) -> list[list[Mark | None]]:
        return [
            [None if cell is None else mark_of(cell, self.notation) for cell in row] for row in self.cells
        ]

    @property
    def width(self) -> int:
        return len(self.cells[0]) if self.cells else 0

    def text(self, row: int, column: int) -> str:
        cell = self.cells[row][column]
        return "" if cell is None else text_of(cell).strip()

    def side(self, row: int, names_at: int) -> Word | None:
        """Arrival or departure, if a sign in the station's name or beside it says so."""
        near = self.cells[row][max(0, names_at - 1) : names_at + 3]
        return next(filter(None, (side_in(cell) for cell in near if isinstance(cell, str))), None)

    def turned(self, first: int, second: int) -> tuple[int, int]:
        """From a station's and a train's index to the file's row and column, or back."""
        return (second, first) if self.across else (first, second)

    def address(self, station: int, train: int) -> str:
        row, column = self.turned(station, train)
        return f"{column_letters(column)}{row + 1}"


@dataclass(frozen=True)
class Block:
    """One table of times."""

    grid: Grid
    names_at: int  # the column of the stations' names
    stations: tuple[Line, ...]
    trains: tuple[Line, ...]

    @property
    def lists_trains(self) -> bool:
        """Whether the heading right above its stations says that they are something else."""
        above = self.stations[0].index - 1 if self.stations else -1
        if above < 0 or not describes_trains(self.grid.text(above, self.names_at)):
            return False
        # A row of the trains' classes, days or ends has its caption there too, but below one of their names.
        return not any(
            self.grid.text(above - 1, train.index) for train in self.trains if above and train.used
        )


def grouped(lines: Iterable[Line]) -> list[list[Line]]:
    """The lines of each station, or of each train."""
    used = (line for line in lines if line.used and line.name)
    return [list(group) for _, group in groupby(used, key=lambda line: name_key(line.name))]


def column_letters(column: int) -> str:
    more, letter = divmod(column, 26)
    return (column_letters(more - 1) if more else "") + chr(ord("A") + letter)
