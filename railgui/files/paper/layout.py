"""Widths, line breaks and page breaks on A4, in points. Text is never made smaller to fit."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from railgui.domain.text import is_persian
from railgui.files.paper.model import Row, Sheet, text_of
from railgui.files.workbook.pages import Style

A4 = (595.0, 842.0)
MARGIN = 30.0
PADDING = 3.0  # at each side of a cell

Ruler = Callable[[str, float, bool], float]  # the width of a text of this size, bold or not

_WIDEST_TEXT = 200.0
_WIDEST_ACROSS = (120.0, 62.0)  # where columns run on to further pages: a repeated one, and any other
_LONGEST_WORD = 80.0
_MOST_LINES = 24  # in one cell, so that no row outgrows a page


class SetRow(NamedTuple):
    row: Row
    lines: Sequence[Sequence[str]]  # of each cell
    height: float


def page_size(sheet: Sheet) -> tuple[float, float]:
    return (A4[1], A4[0]) if sheet.landscape else A4


def line_height(style: Style) -> float:
    return style.size * (1.4 if is_persian() else 1.2)


class Typesetter:
    def __init__(self, ruler: Ruler) -> None:
        self._width = lru_cache(maxsize=None)(ruler)
        self._wrapped = lru_cache(maxsize=None)(self._wrap)

    def widths(self, sheet: Sheet, room: float) -> list[float]:
        """Each column as wide as its text. If they must share one page, the widest then wrap, or some grow."""
        rows = [row.cells for row in (*sheet.head, *sheet.body) if len(row.cells) > 1]
        least, wanted = [], []
        for number, column in enumerate(zip(*rows, strict=True)):
            cells = {
                (text_of(value), style) for value, style in column[len(sheet.head) :] if value is not None
            }
            widest = _WIDEST_ACROSS[number >= sheet.repeated] if sheet.repeated else _WIDEST_TEXT
            heads = {(text_of(value), style) for value, style in column[: len(sheet.head)]}
            least.append(max(self._unbroken(*cell) for cell in cells | heads) + 2 * PADDING)
            natural = max((self._widest(text.split("\n"), style) for text, style in cells), default=0)
            wanted.append(max(least[-1], min(natural + 2 * PADDING, widest)))
        if sheet.repeated:
            return wanted
        if sum(wanted) <= room:
            spare = room - sum(wanted)
            # Some for every column, so that figures do not crowd their rules.
            each = spare / len(wanted) / (2 if sheet.growing else 1)
            more = (spare - each * len(wanted)) / max(len(sheet.growing), 1)
            return [width + each + more * (number in sheet.growing) for number, width in enumerate(wanted)]
        return _narrowed(wanted, least, room)

    def set_row(self, row: Row, widths: Sequence[float]) -> SetRow:
        spans = widths if len(row.cells) > 1 else [sum(widths)]
        lines = [
            self._wrapped(text_of(value), style, width) if style.wrap and value else (text_of(value),)
            for (value, style), width in zip(row.cells, spans, strict=True)
        ]
        tallest = max(len(own) * line_height(cell.style) for own, cell in zip(lines, row.cells, strict=True))
        return SetRow(row, lines, round(tallest + 2, 1))

    def _unbroken(self, text: str, style: Style) -> float:
        return (
            min(self._widest(text.split(), style), _LONGEST_WORD)
            if style.wrap
            else self._widest([text], style)
        )

    def _widest(self, texts: Sequence[str], style: Style) -> float:
        return max((self._width(text, style.size, style.bold) for text in texts), default=0)

    def _wrap(self, text: str, style: Style, width: float) -> list[str]:
        def fits(line: str) -> bool:
            return self._width(line, style.size, style.bold) <= width - 2 * PADDING + 0.01

        lines = []
        for paragraph in text.split("\n"):
            if fits(paragraph):
                lines.append(paragraph)
                continue
            line = ""
            for word in paragraph.split(" "):
                if line and fits(f"{line} {word}"):
                    line = f"{line} {word}"
                    continue
                lines += [line] if line else []
                line = word
                while len(line) > 1 and not fits(line):
                    cut = next(end for end in range(2, len(line) + 1) if not fits(line[:end])) - 1
                    lines.append(line[:cut])
                    line = line[cut:]
            lines.append(line)
        return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "…"]


def column_parts(sheet: Sheet, widths: Sequence[float], room: float) -> list[range]:
    """The columns of each page, after the repeated ones. The pages are filled about equally."""
    left = room - sum(widths[: sheet.repeated])
    if not sheet.repeated:
        return [range(len(widths))]

    def parts(most: int) -> list[range]:
        found, first = [], sheet.repeated
        for column in range(first + 1, len(widths)):
            if column - first == most or sum(widths[first : column + 1]) > left:
                found.append(range(first, column))
                first = column
        return [*found, range(first, len(widths))]

    fullest = parts(len(widths))
    even = parts(-(-(len(widths) - sheet.repeated) // len(fullest)))
    return even if len(even) == len(fullest) else fullest


def row_parts(rows: Sequence[SetRow], room: float) -> list[range]:
    """The rows of each page. Those that belong together stay together, if any page can hold them."""
    parts, first, used = [], 0, 0.0
    for index, row in enumerate(rows):
        if used + row.height > room and index > first:
            cut = next((at for at in range(index, first, -1) if not rows[at - 1].row.keeps_next), index)
            parts.append(range(first, cut))
            first, used = cut, sum(each.height for each in rows[cut:index])
        used += row.height
    return [*parts, range(first, len(rows))]


def _narrowed(wanted: Sequence[float], least: Sequence[float], room: float) -> list[float]:
    """Each column gives up the same share of what it can spare."""
    if sum(least) >= room:  # only words that are broken can make room
        ordered = sorted(least)
        widest = max((room - sum(ordered[:kept])) / (len(least) - kept) for kept in range(len(least)))
        return [min(width, widest) for width in least]
    share = (room - sum(least)) / (sum(wanted) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, wanted, strict=True)]
