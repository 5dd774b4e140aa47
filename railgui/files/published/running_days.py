"""Days of running as published timetables mark them: by name, or with a place for each day of the week."""

import re

from railgui.domain.days import WEEK
from railgui.domain.text import tr
from railgui.files.notation import CellError
from railgui.files.spelling import plain
from railgui.files.weekdays import parse_weekdays

_RUNS, _RESTS = "1yx", "0n-._·"
_INITIALS = "mtwtfss"
_SEPARATORS = re.compile(r"[\s,;|/\[\]']")


def running_days(text: str) -> tuple[int, ...]:
    """Empty for a blank. Places and numbers count from Monday, as in 1111100, MTWTF-- and 1-5."""
    if not plain(text):
        return ()
    days = marked_days(text)
    if days == ():
        raise CellError(
            tr("“{value}” marks no day.", value=text), tr("Name the days, as in Sat, Mon or Sat-Wed.")
        )
    return days or parse_weekdays(text)


def marked_days(text: str) -> tuple[int, ...] | None:
    """None unless the days are given by place or by number."""
    signs = _SEPARATORS.sub("", plain(text)).lower()
    if re.fullmatch("[01]{2,6}", signs) and signs == plain(text):  # a spreadsheet drops the leading noughts
        signs = signs.zfill(WEEK)
    if len(signs) == WEEK and all(sign in _RUNS + _RESTS + _INITIALS[day] for day, sign in enumerate(signs)):
        return tuple(day for day, sign in enumerate(signs) if sign not in _RESTS)
    if span := re.fullmatch("([1-7])-([1-7])", signs):
        first, last = int(span[1]) - 1, int(span[2]) - 1
        return tuple((first + step) % WEEK for step in range((last - first) % WEEK + 1))
    digits = re.sub(r"[-._·]", "", signs) if len(signs) == WEEK else signs
    if digits and re.fullmatch("1?2?3?4?5?6?7?", digits):
        return tuple(int(digit) - 1 for digit in digits)
    return None
