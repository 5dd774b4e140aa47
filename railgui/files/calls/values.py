"""One cell of a call list."""

import datetime
import re
from collections.abc import Collection
from enum import StrEnum
from functools import lru_cache

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.text import tr
from railgui.files.cells import text_of
from railgui.files.grid.marks import Notation, mark_of, number_of
from railgui.files.grid.words import is_pass_mark
from railgui.files.notation import EXCEL_EPOCH, CellError, parse_clock, parse_date
from railgui.files.spelling import fold, plain, tidy


class Times(StrEnum):
    """What a plain number in a column of times is. The values are what `--times` takes."""

    CLOCK = "clock"  # nothing: times have colons
    HALF_DAYS = "12h"  # 5:20p
    SECONDS = "seconds"
    MINUTES = "minutes"
    HHMM = "hhmm"
    HHMMSS = "hhmmss"
    DOTTED = "h.mm"
    DAYS = "days"  # a spreadsheet's time that has lost its format


_NOTHING = {"", "na", "nan", "nat", "none", "null", "nil"}
_NO_TIME = {
    "source",
    "origin",
    "start",
    "starts",
    "destination",
    "dest",
    "end",
    "ends",
    "first",
    "last",
    "مبدا",
    "مقصد",
}
_STAMP = re.compile(
    r"(.*\d{4}.*?)[ T]+(\d\d?:\d\d(?::\d\d)?(?: ?[AaPp][Mm])?)(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?"
)
_LATER = re.compile(r"(.*\d) ?\(?\+(\d)d?\)?")
_SHORT_YEAR = re.compile(r"(\d\d?[- ][^\W\d]{3,}[- ])(\d\d)")
_HALF_DAY = re.compile(r"(0?\d|1[0-2]):?(\d\d) ?([ap]m?)", re.IGNORECASE)
_SLASHED = re.compile(r"(\d\d?)[/-](\d\d?)[/-]((?:19|20)\d\d)\b(.*)")
_NOTATIONS = {
    Times.HHMM: Notation.COMPACT,
    Times.DOTTED: Notation.DOTTED,
    Times.HALF_DAYS: Notation.HALF_DAYS,
}
_TELLING = 8  # different numbers that all look like hours and minutes are no accident
# Dated times are counted from here, which puts them far beyond any that count from a midnight.
DATED = datetime.date(1950, 1, 1).toordinal() * DAY


def cleaned(cell: object) -> object:
    """Without padding and the quotes that keep a spreadsheet's hands off; None for the ways of writing nothing."""
    return _cleaned_text(cell) if isinstance(cell, str) else cell


@lru_cache(maxsize=65536)
def _cleaned_text(cell: str) -> str | None:
    text = " ".join(tidy(cell).split())
    if quoted := re.fullmatch(r"""=?(['"‘“])(.*)['"’”]|'(\d.*)""", text):
        text = (quoted[2] or quoted[3] or "").strip()
    # Nan and Na are places too, so only the spellings of programs count.
    return None if not text or (fold(text) in _NOTHING and not text.istitle()) or text == "None" else text


@lru_cache(maxsize=131072)
def is_no_time(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and (fold(cell) in _NO_TIME or is_pass_mark(cell)))


def is_bracketed(cell: object) -> bool:
    return isinstance(cell, str) and cell[0] in "([" and cell[-1] in ")]"


@lru_cache(maxsize=131072, typed=True)
def time_of(cell: object, times: Times) -> int | None:
    """Seconds from a midnight, or more than DATED if the cell has a date. None if it is no time."""
    if isinstance(cell, datetime.datetime) and cell.year > 1904:
        return cell.toordinal() * DAY + parse_clock(cell.time())
    if isinstance(cell, str) and (stamp := _STAMP.fullmatch(plain(cell))):
        date, time = date_of(stamp[1]), time_of(stamp[2], times)
        return None if date is None or time is None else date.toordinal() * DAY + time
    if isinstance(cell, str) and (later := _LATER.fullmatch(plain(cell))):
        time = time_of(later[1], times)
        return None if time is None else time + int(later[2]) * DAY
    if (number := number_of(cell)) is not None:
        return _number_as_time(number, times)
    notation = _NOTATIONS.get(times, Notation.CLOCK)
    if isinstance(cell, str) and (half := _HALF_DAY.fullmatch(cell)):
        cell = f"{half[1]}:{half[2]}{half[3]}"
    if times is Times.HHMM and isinstance(cell, str):
        cell = re.sub(r"(?<=\d{4})H$", "½", cell)  # the half minute of British working timetables
    mark = mark_of(cell, notation)
    return mark.times[0] if mark and len(mark.times) == 1 else None


def _number_as_time(number: float, times: Times) -> int | None:
    if number <= 0:
        return 0 if number == 0 else None
    if times is Times.DAYS:
        step = MINUTE if round(number, 5) == number else 1
        return round(number * DAY / step) * step + (EXCEL_EPOCH.toordinal() * DAY if number > 20000 else 0)
    if times in (Times.SECONDS, Times.MINUTES):
        return round(number * (MINUTE if times is Times.MINUTES else 1))
    digits = number * {Times.HHMMSS: 1, Times.HHMM: 100, Times.DOTTED: 10000}.get(times, 0)
    hours, minutes, seconds = round(digits) // 10000, round(digits) // 100 % 100, round(digits) % 100
    whole = abs(digits - round(digits)) < 1e-3 and (times is Times.HHMMSS or not seconds)
    if not (digits and whole and hours < 100 and minutes < 60 and seconds < 60):
        return None
    return hours * HOUR + minutes * MINUTE + seconds


def says_seconds(header: str) -> bool:
    return bool(re.search(r"(?<![a-z'])(s|secs?|seconds)(?![a-z])", header.lower()))


def guess_times(cells: Collection[object], headers: str) -> Times | None:
    """From the different cells of the columns of times. None if their numbers can be read in two ways."""
    numbers = {number for cell in cells if (number := number_of(cell))}
    if 2 * len(numbers) <= len(cells) - 1 or not numbers:
        halves = [half[3].lower() for cell in cells if (half := _HALF_DAY.fullmatch(str(cell)))]
        return Times.HALF_DAYS if "p" in halves and 2 * len(halves) > len(cells) else Times.CLOCK

    def all_read(times: Times) -> bool:
        return 20 * sum(_number_as_time(number, times) is None for number in numbers) <= len(numbers)

    if says_seconds(headers):
        return Times.SECONDS
    if re.search(r"(?<![a-z])min(s|utes)?(?![a-z])", headers.lower()):
        return Times.MINUTES
    if not all(number.is_integer() for number in numbers):
        if any(round(number, 2) != number for number in numbers):
            return Times.DAYS if max(numbers) < 5 or min(numbers) > 20000 else None
        return Times.DOTTED if all_read(Times.DOTTED) else None
    padded = any(isinstance(cell, str) and re.match(r"0\d\d\d", cell) for cell in cells)
    compact = Times.HHMM if max(numbers) < 4800 else Times.HHMMSS
    if all_read(compact):
        return compact if padded or len(numbers) >= _TELLING else None
    if compact is Times.HHMMSS:
        return Times.SECONDS if max(numbers) < 10 * DAY else None
    return Times.MINUTES if max(numbers) < 1800 and any(number % 30 for number in numbers) else None


@lru_cache(maxsize=4096, typed=True)
def date_of(cell: object) -> datetime.date | None:
    if isinstance(cell, str):
        cell = _SHORT_YEAR.sub(r"\g<1>20\2", cell) if _SHORT_YEAR.fullmatch(cell) else cell
    try:
        return None if cell is None else parse_date(cell)
    except CellError:
        return None


def with_years_first(cells: Collection[object]) -> dict[object, str]:
    """Dates such as 03/09/2026, in whichever order makes them all dates and keeps them closest together."""
    found = {cell: match for cell in cells if isinstance(cell, str) and (match := _SLASHED.fullmatch(cell))}
    readings = []
    for day, month in ((1, 2), (2, 1)) if found else ():
        try:
            dates = {cell: datetime.date(int(m[3]), int(m[month]), int(m[day])) for cell, m in found.items()}
        except ValueError:
            continue
        readings.append(dates)
    best = min(readings, key=lambda dates: max(dates.values()) - min(dates.values()), default={})
    return {cell: f"{date}{found[cell][4]}" for cell, date in best.items()}


def duration_of(cell: object, unit: int) -> int | None:
    if cell is None:
        return None
    number = number_of(re.sub(r" ?(m|mins?|minutes)\.?$", "", cell) if isinstance(cell, str) else cell)
    return time_of(cell, Times.CLOCK) if number is None else max(0, round(number * unit))


def platform_of(cell: object) -> str | None:
    """Of a list with one for each day of the week, the commonest."""
    names = [name for part in text_of(cell).split(",") if (name := part.strip()) not in ("", "0", "-")]
    return max(names, key=names.count, default=None)


def example_of(times: Times) -> str:
    if times in (Times.SECONDS, Times.MINUTES):
        return tr("Seconds from midnight") if times is Times.SECONDS else tr("Minutes from midnight")
    examples = {
        Times.HHMM: "1720",
        Times.HHMMSS: "172000",
        Times.DOTTED: "17.20",
        Times.DAYS: "0.7222",
        Times.HALF_DAYS: "5:20p",
    }
    return tr("Times like {example}", example=examples.get(times, "17:20"))
