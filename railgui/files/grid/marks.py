"""The times in one cell of a grid."""

import datetime
import re
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.files.grid.words import SIDES, word_of
from railgui.files.notation import CellError, is_day_fraction, parse_clock, parse_number
from railgui.files.spelling import plain


class Notation(Enum):
    """A time with a colon, or formatted as a time, is read under every notation."""

    CLOCK = auto()  # 05:20
    HALF_DAYS = auto()  # 5:20a and 5:20p
    DOTTED = auto()  # 5.20
    COMPACT = auto()  # 0520
    FRACTION = auto()  # 0.2222, a spreadsheet's time that has lost its format


class Mark(NamedTuple):
    times: tuple[int, ...]  # one, or an arrival and a departure
    passes: bool = False


_LATEST_BARE_HOUR = 47
_END = r"(?P<half>1⁄2)?(?: ?(?P<noon>[ap])(?P<m>\.?m\.?)?(?![a-z])| ?(?P<persian>[قب])\.? ?ظ\.?)?"
_CLOCK = re.compile(
    r"(?<!\d)(?P<hours>\d{1,4}) ?[:h] ?(?P<minutes>[0-5]\d)(?::(?P<seconds>[0-5]\d))?" + _END + r"(?!\d)",
    re.I,
)
_BARE = {
    Notation.DOTTED: r"(?P<hours>[0-4]?\d)[.,/ a-z](?P<minutes>[0-5]\d)(?:\.(?P<seconds>[0-5]\d)(?!\d))?",
    Notation.COMPACT: r"(?P<hours>[0-4]?\d)(?P<minutes>[0-5]\d)",
}
_BARE_PATTERNS = {
    notation: re.compile(rf"(?<![\d.,]){pattern}{_END}(?![.,]?\d)", re.I)
    for notation, pattern in _BARE.items()
}
_NEXT_DAY = re.compile(r"\(?\+\d\)?$")
_FOOTNOTE_DIGITS = re.compile(r"[⁰¹²³⁴-⁹]|[(\[]\d[)\]]")


def mark_of(cell: object, notation: Notation) -> Mark | None:
    if isinstance(cell, datetime.datetime):
        return Mark((parse_clock(cell if cell.year <= 1900 else cell.time()),))
    if isinstance(cell, datetime.time | datetime.timedelta):
        return Mark((parse_clock(cell),)) if parse_clock(cell) >= 0 else None
    if isinstance(cell, str):
        return _written(cell, notation)
    return _numeric(number_of(cell), notation)


def stray_mark(cell: object) -> Mark | None:
    """A time typed in another notation than the rest of its sheet."""
    number = number_of(cell)
    if number is not None and number.is_integer() and number < 100:
        return None
    if number is not None and number < 1 and is_day_fraction(number):
        return _numeric(number, Notation.FRACTION)
    return mark_of(cell, Notation.DOTTED) or mark_of(cell, Notation.COMPACT)


def guess_notation(cells: Iterable[object]) -> Notation:
    filled = [cell for cell in cells if cell is not None]
    clocks = [(cell, mark) for cell in filled if (mark := mark_of(cell, Notation.CLOCK))]
    bare = {
        notation: sum(mark_of(cell, notation) is not None for cell in filled) - len(clocks)
        for notation in (Notation.DOTTED, Notation.FRACTION, Notation.COMPACT)
    }
    # Small whole numbers are counts far more often than they are hours, or minutes after midnight.
    counts = sum(
        number.is_integer() and number < 100 for cell in filled if (number := number_of(cell)) is not None
    )
    bare = {
        way: 0 if way is not Notation.FRACTION and 5 * counts > 4 * found else found
        for way, found in bare.items()
    }
    commonest = max(bare, key=bare.__getitem__)
    if bare[commonest] > 3 * len(clocks):
        return commonest
    afternoons = any(str(cell).rstrip().lower().endswith("p") for cell, _ in clocks)
    if afternoons and all(max(mark.times) < 13 * HOUR for _, mark in clocks):
        return Notation.HALF_DAYS
    return Notation.CLOCK


@lru_cache(maxsize=65536, typed=True)
def number_of(cell: object) -> float | None:
    try:
        return None if cell is None else parse_number(cell, largest=0)
    except CellError:
        return None


def _numeric(number: float | None, notation: Notation) -> Mark | None:
    if number is None or number < 0:
        return None
    if notation is Notation.FRACTION and number < 3 and (number == 0 or not number.is_integer()):
        # A fraction cut to five decimals is no longer exact to the second.
        step = MINUTE if round(number, 5) == number else 1
        return Mark((round(number * DAY / step) * step,))
    digits = {Notation.DOTTED: number * 100, Notation.COMPACT: number}.get(notation)
    if digits is None or abs(digits - round(digits)) > 1e-6:
        return None
    hours, minutes = divmod(round(digits), 100)
    return Mark((hours * HOUR + minutes * MINUTE,)) if hours <= _LATEST_BARE_HOUR and minutes < 60 else None


@lru_cache(maxsize=16384)
def _written(cell: str, notation: Notation) -> Mark | None:
    text = _NEXT_DAY.sub("", plain(_FOOTNOTE_DIGITS.sub("", cell))).strip()
    if not any(map(str.isdigit, text)):
        return None
    if (number := number_of(text)) is not None:
        return _numeric(number, notation)
    pattern = _CLOCK if _CLOCK.search(text) else _BARE_PATTERNS.get(notation)
    matches = list(pattern.finditer(text)) if pattern else []
    if pattern is None or not 0 < len(matches) <= 2:
        return None
    # Beside a time there may be footnote letters and signs, but no sentence; IC 501 is a train.
    rest = re.findall(r"\w+", pattern.sub(" ", text))
    longest = 1 if notation is Notation.COMPACT and pattern is not _CLOCK else 2
    if not all(word_of(word) in SIDES or (word.isalpha() and len(word) <= longest) for word in rest):
        return None
    if pattern is not _CLOCK and text[0].isupper():
        return None
    passes = text[0] in "([" and text[-1] in ")]"
    return Mark(tuple(_seconds(match, notation) for match in matches), passes)


def _seconds(match: re.Match[str], notation: Notation) -> int:
    parts = match.groupdict()
    hours = int(parts["hours"])
    noon = parts["persian"] or (parts["noon"] if parts["m"] or notation is Notation.HALF_DAYS else None)
    if noon and hours <= 12:
        hours = hours % 12 + (12 if noon in "pPب" else 0)
    seconds = 30 if parts["half"] else int(parts.get("seconds") or 0)
    return hours * HOUR + int(parts["minutes"]) * MINUTE + seconds
