"""Where on a sheet the tables of times are: side by side, and one below another."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from railgui.domain.clock import MINUTE
from railgui.files.grid.layout import Grid, Line
from railgui.files.grid.words import SIDES, Word, station_in, word_of
from railgui.files.spelling import name_key

# Where arrival and departure rows share a name, every second row has one.
LEAST_NAMED = 0.45
LONGEST_UNSIGNED_DWELL = 3 * MINUTE


class Region(NamedTuple):
    names_at: int
    columns: Sequence[int]
    headings: range  # the rows above the first station
    stations: Sequence[Line]  # every row from the first station to the last


def regions(grid: Grid) -> Iterator[Region]:
    for names_at, columns in _strips(grid):
        lines = station_lines(grid, names_at, columns, range(len(grid.cells)))
        top = 0
        for band in _bands(grid, names_at, columns, lines):
            first, last = band[0].index, band[-1].index
            if last + 1 < len(lines) and not lines[last + 1].name:
                last += any(grid.marks[last + 1][column] for column in columns)  # so that it can be named
            yield Region(names_at, columns, range(top, first), lines[first : last + 1])
            top = last + 1


def station_lines(grid: Grid, names_at: int, columns: Sequence[int], rows: range) -> list[Line]:
    """A row is in use if it has a station's name and a time. One with no name may be the other side of the last."""
    lines: list[Line] = []
    may_continue, arrived_at = False, ""
    for row in rows:
        text, name = grid.text(row, names_at), _name(grid, row, names_at)
        timed = any(grid.marks[row][column] for column in columns)
        side = grid.side(row, names_at)
        if not name and arrived_at and side is Word.DEPARTURE:  # remarks may stand between the two
            lines.append(Line(row, arrived_at, timed))
        elif not name and may_continue and (not text or word_of(text) in SIDES):
            lines.append(Line(row, lines[-1].name, timed))
        else:
            lines.append(Line(row, name or text, bool(name) and timed))
        if name or timed:
            arrived_at = name if side is Word.ARRIVAL else ""
        # A name with nothing beside it is a title.
        may_continue = bool(name) and any(grid.text(row, column) for column in columns)
    return _without_nameless(grid, columns, lines, names_at)


def _without_nameless(grid: Grid, columns: Sequence[int], lines: list[Line], names_at: int) -> list[Line]:
    """A row with no name is a station's second side only if a sign, the other stations or short dwells say so."""
    seconds = [at for at, line in enumerate(lines) if line.used and not _name(grid, line.index, names_at)]
    usual = len(seconds) > 1 and 2 * len(seconds) >= sum(line.used for line in lines) - len(seconds) - 2
    for at in () if usual else seconds:
        above, row = lines[at - 1].index, lines[at].index
        if grid.side(above, names_at) or grid.side(row, names_at):
            continue
        marks = ((grid.marks[above][column], grid.marks[row][column]) for column in columns)
        gaps = [abs(one.times[0] - other.times[0]) for one, other in marks if one and other]
        if not gaps or min(gaps) > LONGEST_UNSIGNED_DWELL:
            lines[at] = Line(row, "", used=False)
    return lines


def heading_of(grid: Grid, row: int, column: int) -> Word | None:
    cell = grid.cells[row][column]
    return word_of(cell) if isinstance(cell, str) else None


def _name(grid: Grid, row: int, column: int) -> str:
    cell = grid.cells[row][column]
    return station_in(cell) if isinstance(cell, str) and not grid.marks[row][column] else ""


def _strips(grid: Grid) -> list[tuple[int, list[int]]]:
    """Each column of station names with the columns it serves: those to its right, and any left of the first."""
    timed_rows = [row for row, marks in enumerate(grid.marks) if any(marks)]
    timed = [{row for row in timed_rows if grid.marks[row][column]} for column in range(grid.width)]
    names: dict[int, dict[int, str]] = {}
    for column in range(grid.width):
        found = {row: name_key(name) for row in timed_rows if (name := _name(grid, row, column))}
        if len(set(found.values())) > 1 and len(found) > len(timed[column]):
            names[column] = found

    def merit(column: int) -> tuple[int, bool, int]:
        headed = any(heading_of(grid, row, column) is Word.STATION for row in range(min(names[column])))
        return len(set(names[column].values())), headed, sum(map(len, names[column].values()))

    # Of columns of text that stand together, such as codes, names and remarks, the fullest names the stations.
    runs: list[tuple[list[int], set[int]]] = []
    for column in range(grid.width):
        if column not in names:
            if runs:
                runs[-1][1].update(timed[column])
        elif runs and not runs[-1][1]:
            runs[-1][0].append(column)
        else:
            runs.append(([column], set()))
    chosen: list[int] = []
    for together, rows in runs:
        column = max(together, key=merit)
        if not chosen:
            is_names = len(names[column]) >= LEAST_NAMED * len(rows) or together is runs[-1][0]
        else:
            repeats = len(set(names[column].values()) & set(names[chosen[-1]].values())) > 1
            is_names = bool(rows) and (repeats or len(rows & names[column].keys()) >= LEAST_NAMED * len(rows))
        if is_names:
            chosen.append(column)
    edges = [0, *chosen[1:], grid.width]
    return [
        (names_at, [column for column in range(left, right) if column not in names])
        for names_at, left, right in zip(chosen, edges, edges[1:], strict=False)
    ]


def _bands(grid: Grid, names_at: int, columns: Sequence[int], lines: Sequence[Line]) -> Iterator[list[Line]]:
    """A table ends at new headings, or where its stations start to come round again."""
    used = [line for line in lines if line.used]
    keys = [name_key(line.name) for line in used]
    start = 0
    seen: dict[str, int] = {}
    for position, key in enumerate(keys):
        cut = None
        if position > start and _has_headings(grid, names_at, columns, used[position - 1], used[position]):
            cut = position
        elif key in seen:
            cut = _cut_for_repeat(used, keys, seen[key], position)
        if cut is not None:
            yield used[start:cut]
            start = cut
            seen = {keys[kept]: kept for kept in range(cut, position)}
        seen[key] = position
    if used:
        yield used[start:]


def _has_headings(grid: Grid, names_at: int, columns: Sequence[int], above: Line, below: Line) -> bool:
    between = range(above.index + 1, below.index)
    if any(heading_of(grid, row, names_at) in (Word.STATION, Word.TRAIN) for row in between):
        return True
    filled = [any(grid.text(row, column) for column in (names_at, *columns)) for row in between]
    return any(filled) and not all(filled)


def _cut_for_repeat(used: Sequence[Line], keys: Sequence[str], earlier: int, position: int) -> int | None:
    gaps = [at for at in range(earlier + 1, position + 1) if used[at].index > used[at - 1].index + 1]
    following = next((key for key in keys[position:] if key != keys[position]), None)
    comes_round = following in keys[max(0, earlier - 2) : position]
    if earlier == position - 1:
        return position if gaps and comes_round else None
    if not comes_round and following is not None:
        return None
    if gaps:
        return gaps[-1] if comes_round else None
    turn = keys[earlier + 1 : position]
    if len(turn) > 1 and len(set(turn)) == 1:  # A B C C B A
        return earlier + 1 + len(turn) // 2
    return position if comes_round and len(turn) > 1 else None
