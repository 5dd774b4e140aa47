"""Numbers, dates and times as people and spreadsheets write them."""

import datetime
import math
import re
from bisect import bisect_left
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from railgui.domain.clock import DAY, HOUR, MINUTE, SOLAR_YEARS, format_date, written_clock
from railgui.domain.text import tr
from railgui.files.spelling import fold, plain


class CellError(ValueError):
    def __init__(self, problem: str, remedy: str = "") -> None:
        super().__init__(f"{problem} {remedy}".strip())
        self.problem, self.remedy = problem, remedy


@dataclass(frozen=True)
class Conventions:
    """What the rest of a file says about cells that would be ambiguous alone."""

    first_day: datetime.date | None = None
    decimal_mark: str | None = None
    day_fractions: bool = False  # bare numbers in clock cells are Excel's fractions of a day
    verbatim: bool = False  # names were written by this program, so are not tidied
    counts_from_1904: bool = False  # bare numbers in date cells do
    mistyped: frozenset[int] = frozenset()  # times that `mistyped_times` doubts


class Dated(int):
    """A clock time whose day was stated, so that it is never taken to wrap at midnight."""


NO_CONVENTIONS = Conventions()
EXCEL_EPOCH, MAC_EPOCH = datetime.date(1899, 12, 30), datetime.date(1904, 1, 1)

_SIMPLE_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.IGNORECASE)
_GROUPED_NUMBER = re.compile(r"[+-]?[1-9]\d{0,2}([,. '’٬])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?")
_PERSIAN_DECIMAL = re.compile("(?<=[۰-۹])/(?=[۰-۹])")
_DATE = r"(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})"
_CLOCK = re.compile(
    rf"(?:(?P<date>{_DATE})[ T]+|(?P<days>\d{{1,3}}) days?,? )?"
    r"(?P<sign>-)?(?P<hours>\d{1,6}) ?[:h] ?(?P<minutes>[0-5]\d)(?::(?P<seconds>[0-5]\d(?:\.\d+)?))?"
    r" ?(?P<half>[ap]\.?m\.?|[قب]\.? ?ظ\.?)? ?(?:\(?(?P<later>\+\d{1,2}|(?<=[ (])-\d)\)?)?",
    re.IGNORECASE,
)
_MONTHS = "january february march april may june july august september october november december"
_SOLAR_MONTHS = "فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند"


def parse_number(raw: object, decimal_mark: str | None = None, largest: float | None = None) -> float:
    """`largest` settles 35,658 in a column that cannot hold thousands."""
    number = math.nan
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        number = float(raw)
    elif isinstance(raw, str):
        # Persian writes one and a half as ۱/۵; in Latin digits 1/5 is a fifth, and is refused.
        raw = _PERSIAN_DECIMAL.sub("٫", raw)
        text = plain(raw)
        simple, grouped = _SIMPLE_NUMBER.fullmatch(text), _GROUPED_NUMBER.fullmatch(text)
        could_be_thousands = (largest is None or largest >= 1000) and "٫" not in raw
        if simple and grouped and could_be_thousands and grouped[1] != (decimal_mark or "."):
            raise CellError(
                tr("“{value}” could be a decimal number or thousands.", value=text),
                tr(
                    "Write {whole} or {decimal}.",
                    whole=text.replace(grouped[1], ""),
                    decimal=text.replace(grouped[1], decimal_mark or ".") + "0",
                ),
            )
        if simple:
            number = float(text.replace(",", "."))
        elif grouped:
            number = float(text.replace(grouped[1], "").replace(",", "."))
    if not math.isfinite(number):
        raise CellError(
            tr("“{value}” is not a number.", value=raw), tr("Write the number alone, such as 12 or 1.5.")
        )
    return number


def decimal_mark_of(text: str) -> str | None:
    """The decimal mark, if the text is a number that shows it beyond doubt."""
    text = plain(text)
    if grouped := _GROUPED_NUMBER.fullmatch(text):
        return text[grouped.start(2) - 1] if grouped[2] else None
    return next((mark for mark in ",." if mark in text), None) if _SIMPLE_NUMBER.fullmatch(text) else None


def parse_date(raw: object, conventions: Conventions = NO_CONVENTIONS) -> datetime.date:
    """Gregorian or Solar Hijri, told apart by the year."""
    if isinstance(raw, datetime.date):
        return datetime.date(raw.year, raw.month, raw.day)
    text = plain(str(raw)).removesuffix(".0")
    if re.fullmatch(r"[2-7]\d{4}", text):
        return (MAC_EPOCH if conventions.counts_from_1904 else EXCEL_EPOCH) + datetime.timedelta(
            days=int(text)
        )
    try:
        year, month, day = _date_parts(re.sub(r"[ T]\d\d?:\d\d(:\d\d)?$", "", text))
        if year in SOLAR_YEARS:
            import jdatetime

            return jdatetime.date(year, month, day).togregorian()
        return datetime.date(year, month, day)
    except CellError:
        raise
    except ValueError:
        raise CellError(
            tr("“{value}” is not a date.", value=raw), tr("Write it as 2026-03-21 or 1405/01/01.")
        ) from None


def _date_parts(text: str) -> tuple[int, int, int]:
    if match := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text) or re.fullmatch(_DATE, text):
        first, second, third = map(int, match.groups())
        if len(match[1]) == 4:
            return first, second, third
        if len(match[3]) == 4:
            if third in SOLAR_YEARS or first > 12 or first == second or "." in text:
                return third, second, first
            if second > 12:
                return third, first, second
            raise CellError(
                tr("In “{value}” the day and the month cannot be told apart.", value=text),
                tr("Write the year first, as in 2026-03-21."),
            )
    words = re.findall(r"[^\W\d]+", text)
    day, year = sorted(map(int, re.findall(r"\d+", text)))
    names = (_SOLAR_MONTHS if year in SOLAR_YEARS else _MONTHS).split()
    for month, name in enumerate(map(fold, names), 1):
        if year > 999 and any(fold(word) in (name, name[:3]) for word in words):
            return year, month, day
    raise ValueError(text)


def parse_clock(raw: object, conventions: Conventions = NO_CONVENTIONS) -> int:
    """Seconds from midnight of the first day."""
    if conventions.mistyped and (seconds := stored_seconds(raw)) and seconds in conventions.mistyped:
        raise _mistyped(seconds)
    if isinstance(raw, datetime.timedelta):
        return round(raw.total_seconds())
    if isinstance(raw, datetime.time):
        return raw.hour * HOUR + raw.minute * MINUTE + round(raw.second + raw.microsecond / 1e6)
    if isinstance(raw, datetime.date):
        time = parse_clock(raw.time()) if isinstance(raw, datetime.datetime) else 0
        return Dated(_day_number(parse_date(raw), conventions) * DAY + time)
    if isinstance(raw, str) and (match := _CLOCK.fullmatch(plain(raw))):
        return _written_clock(match, conventions)
    try:
        days = parse_number(raw, conventions.decimal_mark, largest=0)
    except CellError:
        days = -1
    if days < 0:
        raise CellError(
            tr("“{value}” is not a time.", value=raw), tr("Write it as 06:05, 06:05:30 or 26:15.")
        )
    if not (days == 0 or is_day_fraction(days) or (conventions.day_fractions and days < 100)):
        raise CellError(
            tr("The number {value} could mean more than one time.", value=f"{days:g}"),
            tr("Write the time with a colon, as in 08:30."),
        )
    return round(days * DAY)


def is_day_fraction(number: float) -> bool:
    """Whether a number is Excel's form of a time, and not 8.30 or 830 typed for one."""
    if round(number, 2) == number:
        return number in (0.25, 0.5, 0.75)
    return 0 < number < 100


def stored_seconds(raw: object) -> int | None:
    """Of a cell that a spreadsheet holds as a number of days and shows as a time past 24:00."""
    if isinstance(raw, datetime.timedelta) or (isinstance(raw, datetime.date) and raw.year in (1900, 1904)):
        return int(parse_clock(raw))
    return None


def mistyped_times(stored: Collection[int], others: Iterable[int]) -> frozenset[int]:
    """The stored times that look like 8.30 typed into a cell formatted for times, where it means 8.3 days.

    One is trusted if an unsuspicious time of the file lies within half a day of it.
    """
    doubtful = {time for time in stored if _looks_typed(time)}
    plain_times = sorted({*stored, *others} - doubtful) if doubtful else []
    return frozenset(
        time
        for time in doubtful
        if bisect_left(plain_times, time - DAY // 2) == bisect_left(plain_times, time + DAY // 2)
    )


def _looks_typed(seconds: int) -> bool:
    hundredths, rest = divmod(seconds * 100, DAY)
    is_usual = seconds <= 4 * DAY and seconds % (6 * HOUR) == 0  # such as 30:00 and 48:00
    return seconds > DAY and not rest and hundredths % 100 < 60 and not is_usual


def _mistyped(seconds: int) -> CellError:
    days, time = divmod(seconds, DAY)
    return CellError(
        tr(
            "The cell shows {time}, which is what a spreadsheet makes of the number {number}.",
            time=written_clock(seconds),
            number=f"{seconds / DAY:.2f}",
        ),
        tr(
            "Write the time with a colon, as in 08:30, or if that day is meant, {meant}.",
            meant=f"{written_clock(time)} +{days}",
        ),
    )


def date_in_clock(raw: object) -> datetime.date | None:
    """The calendar date that a clock cell states, if it states one."""
    if isinstance(raw, str) and len(raw) > 12 and (match := _CLOCK.fullmatch(plain(raw))) and match["date"]:
        try:
            raw = parse_date(match["date"])
        except CellError:
            return None
    return parse_date(raw) if isinstance(raw, datetime.date) and raw.year > 1904 else None


def _written_clock(match: re.Match[str], conventions: Conventions) -> int:
    hours = int(match["hours"])
    if match["half"] and hours <= 12:
        hours = hours % 12 + (12 if match["half"][0] in "pPب" else 0)
    seconds = hours * HOUR + int(match["minutes"]) * MINUTE + round(float(match["seconds"] or 0))
    if match["sign"]:
        seconds = -seconds
    if match["date"]:
        return Dated(seconds + _day_number(parse_date(match["date"]), conventions) * DAY)
    days = match["days"] or match["later"]
    return Dated(seconds + int(days) * DAY) if days else seconds


def _day_number(date: datetime.date, conventions: Conventions) -> int:
    # Excel shows a time past 24:00 as a date in the first days of its calendar.
    if date.year <= 1900:
        return max(0, (date - datetime.date(1899, 12, 31)).days)
    if date.year == 1904:
        return (date - MAC_EPOCH).days
    if conventions.first_day is None or date < conventions.first_day:
        raise CellError(
            tr("The date {date} is not one of the project's days.", date=format_date(date)),
            tr("Set the project's date to its first day, or write the time alone, as in 26:15."),
        )
    return (date - conventions.first_day).days
