"""A sheet's layout while the user corrects it. Each correction gives a new draft."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

from railgui.files.grid.detection import block_over, guess_layout
from railgui.files.grid.layout import Block, Grid, Line
from railgui.files.grid.marks import Notation
from railgui.files.grid.times import BlockTimes
from railgui.files.sheets import Rows

Axis = Literal["stations", "trains"]


class Draft:
    def __init__(self, grid: Grid, blocks: Iterable[Block]) -> None:
        self.grid = grid
        self.blocks = tuple(blocks)
        self.times = [BlockTimes(block) for block in self.blocks]

    @classmethod
    def guessed(
        cls, sheet: str, rows: Rows, across: bool | None = None, notation: Notation | None = None
    ) -> "Draft":
        return cls(*guess_layout(sheet, rows, across, notation))

    @property
    def train_count(self) -> int:
        return sum(len(times.trains) for times in self.times)

    def lines(self, axis: Axis) -> list[tuple[int, Line]]:
        """Each with the number of its block."""
        return [(number, line) for number, block in enumerate(self.blocks) for line in getattr(block, axis)]

    def with_line(self, axis: Axis, number: int, line: Line) -> "Draft":
        blocks = list(self.blocks)
        lines = tuple(line if old.index == line.index else old for old in getattr(blocks[number], axis))
        block = blocks[number]
        blocks[number] = (
            replace(block, stations=lines) if axis == "stations" else replace(block, trains=lines)
        )
        return Draft(self.grid, blocks)

    def with_table_over(self, rows: range, columns: range) -> "Draft":
        """A table whose times are these cells of the file, in place of any that overlaps them."""
        stations, trains = (columns, rows) if self.grid.across else (rows, columns)
        apart = [
            block
            for block in self.blocks
            if not any(line.index in stations for line in block.stations)
            or not any(line.index in trains for line in block.trains)
        ]
        return Draft(self.grid, [*apart, block_over(self.grid, stations, trains)])
