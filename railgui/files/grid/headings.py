"""What a table's margins say: the trains' names and classes, and the stations' kilometres."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from railgui.domain.clock import HOUR, MINUTE
from railgui.files.grid.layout import Grid, Line
from railgui.files.grid.marks import Notation, mark_of, number_of
from railgui.files.grid.regions import Region, heading_of
from railgui.files.grid.words import SIDES, Word, is_pass_mark, station_in
from railgui.files.published.service import unique_names
from railgui.files.spelling import fold, tidy

KM_A_MILE = 1.609344
LONGEST_LEGEND = 3 * HOUR
_NO_TRAINS = (Word.DISTANCE, Word.DURATION, Word.DAYS, Word.OTHER, Word.SERIAL, Word.STATION)


def train_lines(grid: Grid, region: Region, km_at: int | None) -> tuple[Line, ...]:
    rows = [line.index for line in region.stations if line.used]
    filled = [column for column in region.columns if any(grid.text(row, column) for row in rows)]
    sides = _sides(grid, region.headings, filled)
    columns = [
        column
        for column in region.columns
        if column != km_at
        and (column in sides or any(grid.marks[row][column] for row in rows))
        and not any(heading_of(grid, row, column) in _NO_TRAINS for row in region.headings[-3:])
        and not _is_legend(grid, rows, column)
        and not _counts_up([number_of(grid.cells[row][column]) for row in rows])
    ]
    meanings = {row: _meaning(grid, row, region, columns) for row in region.headings}
    name_row = _name_row(grid, meanings, columns)
    class_row = next((row for row, meaning in meanings.items() if meaning is Word.CLASS), None)
    days_row = next((row for row, meaning in meanings.items() if meaning is Word.DAYS), None)
    if days_row is None:
        days_row = _days_below(grid, region)

    def heading(row: int | None, train: Sequence[int]) -> str:
        texts = () if row is None else (grid.text(row, column) for column in train)
        return " ".join(tidy(next(filter(None, texts), "")).split())

    trains = _paired(columns, sides)
    if 2 * sum(bool(heading(name_row, train)) for train in trains) > len(trains):
        trains = [
            train for train in trains if heading(name_row, train) or _runs_like_a_train(grid, rows, train)
        ]
    names = unique_names(heading(name_row, train) or str(count) for count, train in enumerate(trains, 1))
    lines = {
        column: Line(column, heading(name_row, [column]), used=False) for column in filled if column != km_at
    }
    for train, name in zip(trains, names, strict=True):
        lines |= {
            column: Line(column, name, train_class=heading(class_row, train), days=heading(days_row, train))
            for column in train
        }
    return tuple(lines[column] for column in sorted(lines))


def km_column(grid: Grid, region: Region) -> int | None:
    """The one headed so; else one with no heading, beside the names, whose numbers climb from nought."""
    nearest_first = sorted(region.columns, key=lambda column: abs(column - region.names_at))
    for column in nearest_first:
        if any(heading_of(grid, row, column) is Word.DISTANCE for row in region.headings):
            return column
    for column in nearest_first[:2]:
        cells = [grid.cells[line.index][column] for line in region.stations if line.used]
        numbers = [number for cell in cells if (number := number_of(cell)) is not None]
        unheaded = not any(grid.text(row, column) for row in region.headings[-1:])
        if (
            unheaded
            and len(numbers) > 2
            and min(numbers) == 0
            and _steady(numbers)
            and not _counts_up(numbers)
        ):
            return column
    return None


def with_kilometres(grid: Grid, region: Region, km_at: int) -> list[Line]:
    """Numbers that do not climb or fall steadily are the distances from the station before."""
    in_miles = any("mile" in fold(grid.text(row, km_at)) for row in region.headings)
    posts = {
        line.index: number * (KM_A_MILE if in_miles else 1)
        for line in region.stations
        if (number := number_of(grid.cells[line.index][km_at])) is not None
    }
    if not _steady(list(posts.values())):
        names = {line.index: line.name for line in region.stations}
        first_rows = {names[row]: row for row in reversed(posts)}
        steps = {row: step for row, step in posts.items() if row in first_rows.values()}
        posts = {region.stations[0].index: 0.0} | dict(zip(steps, accumulate(steps.values()), strict=True))
    return [
        replace(line, km=round(posts[line.index], 3)) if line.index in posts else line
        for line in region.stations
    ]


def _days_below(grid: Grid, region: Region) -> int | None:
    """The row that gives the days of running under the times, and is no heading of a further table."""
    for row in range(region.stations[-1].index + 1, len(grid.cells)):
        word = heading_of(grid, row, region.names_at)
        if word is Word.DAYS:
            return row
        if word in (None, Word.TRAIN, Word.STATION):
            break
    return None


def _is_legend(grid: Grid, rows: Sequence[int], column: int) -> bool:
    """Short times, each with words that say what it is."""
    times = [max(mark.times) for row in rows if (mark := grid.marks[row][column])]
    texts = [grid.text(row, column) for row in rows if not grid.marks[row][column]]
    captions = sum(bool(station_in(text)) and not is_pass_mark(text) for text in texts)
    return bool(times) and max(times) < LONGEST_LEGEND and captions >= len(times) - 1 and captions > 0


def _runs_like_a_train(grid: Grid, rows: Sequence[int], columns: Sequence[int]) -> bool:
    """Among named trains, a nameless line is suspect: a few stray cells, running times, or their sums."""
    times = [mark.times[0] for row in rows for column in columns if (mark := grid.marks[row][column])]
    return len(times) >= min(3, len(rows)) and max(times) >= HOUR and times[0] >= 15 * MINUTE


def _steady(numbers: Sequence[float]) -> bool:
    return list(numbers) in (sorted(numbers), sorted(numbers, reverse=True))


def _counts_up(numbers: Sequence[float | None]) -> bool:
    """Whether these are row numbers."""
    given = [number for number in numbers if number is not None]
    return (
        len(given) > 1 and given[0] <= 1 and all(later - earlier == 1 for earlier, later in pairwise(given))
    )


def _sides(grid: Grid, headings: range, columns: Sequence[int]) -> dict[int, Word]:
    """The columns headed arrival or departure."""
    for row in reversed(headings):
        sides = {
            column: word for column in columns if (word := heading_of(grid, row, column)) in SIDES and word
        }
        if len(set(sides.values())) == len(SIDES):
            return sides
    return {}


def _paired(columns: Sequence[int], sides: dict[int, Word]) -> list[list[int]]:
    trains: list[list[int]] = []
    for column in columns:
        if trains and trains[-1] == [column - 1] and {sides.get(column - 1), sides.get(column)} == set(SIDES):
            trains[-1].append(column)
        else:
            trains.append([column])
    return trains


def _meaning(grid: Grid, row: int, region: Region, trains: Sequence[int]) -> Word | None:
    """What the margin calls a row of headings."""
    margin = [region.names_at, *(column for column in region.columns if column not in trains)]
    words = [heading_of(grid, row, column) for column in margin]
    if words[0] in (Word.DURATION, Word.OTHER, Word.SERIAL):
        return words[0]
    return next((word for word in words if word in (Word.TRAIN, Word.CLASS, Word.DAYS)), None)


def _name_row(grid: Grid, meanings: dict[int, Word | None], columns: Sequence[int]) -> int | None:
    def merit(row: int) -> tuple[bool, bool, int, bool, int]:
        texts = {
            text
            for column in columns
            if (text := grid.text(row, column))
            and heading_of(grid, row, column) not in SIDES
            and not mark_of(grid.cells[row][column], Notation.CLOCK)
        }
        enough = len(texts) >= max(1, len(columns) // 3)
        return enough, meanings[row] is Word.TRAIN, len(texts), meanings[row] is not Word.SERIAL, row

    rows = [row for row, meaning in meanings.items() if meaning in (None, Word.TRAIN, Word.SERIAL)]
    best = max(rows, key=merit, default=None)
    return best if best is not None and merit(best)[0] else None
