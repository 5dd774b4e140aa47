"""Days of the week as people write them: `Sat, Mon`, `Sat-Wed`, or in Persian."""

import re

from railgui.domain.days import SATURDAY, WEEK
from railgui.domain.text import tr
from railgui.files.notation import CellError
from railgui.files.spelling import fold

# From Monday. The first name of each is the one that is written.
_NAMES = (
    ("Mon", "Monday", "Mo", "دوشنبه"),
    ("Tue", "Tuesday", "Tues", "Tu", "سه شنبه"),
    ("Wed", "Wednesday", "We", "چهارشنبه"),
    ("Thu", "Thursday", "Thur", "Thurs", "Th", "پنجشنبه"),
    ("Fri", "Friday", "Fr", "جمعه"),
    ("Sat", "Saturday", "Sa", "شنبه"),
    ("Sun", "Sunday", "Su", "یکشنبه"),
)
_DAYS = {fold(name): day for day, names in enumerate(_NAMES) for name in names}
_LIST = re.compile(r"[,;/،؛\n]|\s(?:and|و)\s")
_RANGE = re.compile(r"[-–—]|\s(?:to|تا)\s")


def parse_weekdays(text: str) -> tuple[int, ...]:
    days: set[int] = set()
    for item in filter(str.strip, _LIST.split(text)):
        ends = [_DAYS.get(fold(name), -1) for name in _RANGE.split(item)]
        if -1 in ends or len(ends) > 2:
            problem = tr("“{value}” is not a day of the week.", value=item.strip())
            raise CellError(problem, tr("Write days as in Sat, Mon or Sat-Wed."))
        days.update((ends[0] + step) % WEEK for step in range((ends[-1] - ends[0]) % WEEK + 1))
    return tuple(sorted(days, key=lambda day: (day - SATURDAY) % WEEK))


def format_weekdays(days: tuple[int, ...]) -> str:
    return ", ".join(_NAMES[day][0] for day in days)
