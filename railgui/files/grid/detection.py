"""The best guess at a sheet's layout."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from railgui.files.grid.durations import duration_columns, duration_rows
from railgui.files.grid.headings import km_column, train_lines, with_kilometres
from railgui.files.grid.layout import Block, Grid, Line, grouped
from railgui.files.grid.marks import Notation, guess_notation
from railgui.files.grid.regions import Region, heading_of, regions, station_lines
from railgui.files.grid.times import BlockTimes
from railgui.files.grid.words import SIDES, Word, is_pass_mark, station_in
from railgui.files.sheets import Rows
from railgui.files.spelling import plain

LEAST_IN_ORDER = 0.5


def guess_layout(
    sheet: str, rows: Rows, across: bool | None = None, notation: Notation | None = None
) -> tuple[Grid, list[Block]]:
    """`across` and `notation` are guessed unless given."""
    notation = notation or guess_notation(cell for row in rows for cell in row)
    guesses = []
    for way in (False, True) if across is None else (across,):
        grid = Grid(sheet, rows, way, notation)
        found = [times for region in regions(grid) if (times := _weeded(grid, region)).trains]
        guesses.append((sum(map(_likelihood, found)), grid, [times.block for times in found]))
    return max(guesses, key=lambda guess: guess[0])[1:]


def block_over(grid: Grid, stations: range, trains: range) -> Block:
    """The block whose times the user has marked. Its names are the nearest ones to the side and above."""

    def names_in(column: int) -> int:
        return len(
            {station_in(grid.text(row, column)) for row in stations if not grid.marks[row][column]} - {""}
        )

    margin = sorted(set(range(grid.width)) - set(trains), key=lambda column: abs(column - trains.start))
    names_at = max(margin or trains, key=names_in)
    lines = [
        replace(line, name=line.name or grid.address(line.index, names_at), used=True)
        if any(grid.marks[line.index][column] for column in trains)
        else line
        for line in station_lines(grid, names_at, trains, stations)
    ]
    return _block(grid, Region(names_at, trains, range(max(0, stations.start - 3), stations.start), lines))


def _block(grid: Grid, region: Region) -> Block:
    km_at = km_column(grid, region)
    trains = train_lines(grid, region, km_at)
    stations = []
    for line in region.stations if km_at is None else with_kilometres(grid, region, km_at):
        texts = [text for train in trains if train.used and (text := grid.text(line.index, train.index))]
        all_pass = station_in(line.name) and (line.km is not None or any(map(is_pass_mark, texts)))
        if line.name or texts:
            stations.append(replace(line, used=line.used or bool(all_pass)))
    return Block(grid, region.names_at, tuple(stations), trains)


def _weeded(grid: Grid, region: Region) -> BlockTimes:
    """Without the lines that hold durations, or whose times mostly fit no journey."""
    block = _block(grid, region)
    if durations := duration_rows(block):
        # Train numbers such as 101 pass for times too, and are headings after all.
        first = min(
            (line.index for line in block.stations if line.used and line.index not in durations), default=0
        )
        block = _block(grid, region._replace(headings=range(region.headings.start, first)))
        block = _without(block, durations, ())
    block = _without(block, (), duration_columns(block))
    times = BlockTimes(block)
    if not times.ignored:
        return times
    strays = [cell for cell in times.ignored if block.grid.marks[cell[0]][cell[1]]]
    rows = _mostly_strays([row for row, _ in strays], [row for row, _ in times.read])
    columns = _mostly_strays([column for _, column in strays], [column for _, column in times.read])
    return BlockTimes(_without(block, rows, columns)) if rows or columns else times


def _mostly_strays(strays: Sequence[int], read: Sequence[int]) -> set[int]:
    """One bad time is a slip, and is reported as one; it takes two to disown a line."""
    good = Counter(read)
    return {
        line
        for line, bad in Counter(strays).items()
        if bad > 1 and good[line] < LEAST_IN_ORDER * (good[line] + bad)
    }


def _without(block: Block, rows: Collection[int], columns: Collection[int]) -> Block:
    def unused(lines: Sequence[Line], indexes: Collection[int]) -> tuple[Line, ...]:
        return tuple(replace(line, used=False) if line.index in indexes else line for line in lines)

    return replace(block, stations=unused(block.stations, rows), trains=unused(block.trains, columns))


def _likelihood(times: BlockTimes) -> float:
    """Times rise along both axes of a timetable, so it is the names that tell stations from trains."""
    block = times.block
    names = [lines[0].name for lines in grouped(block.stations)]
    wordiness = sum(
        0.3 if re.search(r"\d{3}", n) else 0.6 if re.search(r"\d", n) else 1 for n in map(plain, names)
    )
    above = {heading_of(block.grid, row, block.names_at) for row in range(block.stations[0].index)}
    headed = 0.2 if block.lists_trains else 1.3 if Word.STATION in above else 1.0
    beside = range(block.names_at + 1, min(block.names_at + 3, block.grid.width))
    has_sides = any(
        heading_of(block.grid, line.index, at) in SIDES for line in block.stations for at in beside
    )
    sided = 1.5 if has_sides or len(names) < sum(line.used for line in block.stations) else 1.0
    measured = 1.5 if any(line.km is not None for line in block.stations) else 1.0
    variety = len(set(names)) / (len(names) + 0.5)
    return len(times.read) * wordiness / len(names) * variety * headed * sided * measured
