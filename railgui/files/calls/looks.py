"""What a cell or a row of a call list looks like, before it is known what its column holds."""

import re
from collections.abc import Sequence

from railgui.files.calls.roles import PARTLY, Role, fit_of
from railgui.files.calls.values import Times, cleaned, date_of, time_of
from railgui.files.cells import text_of
from railgui.files.grid.marks import number_of
from railgui.files.grid.words import SIDES, word_of
from railgui.files.notation import CellError
from railgui.files.published.running_days import running_days
from railgui.files.sheets import Rows

HEADER_WITHIN = 30
MOST_COLUMNS = 120
MOST = 0.8


def header_row(rows: Rows) -> int:
    """The row that names most roles; else the full row of words above the first time."""
    top = [[cleaned(cell) for cell in row[:MOST_COLUMNS]] for row in rows[:HEADER_WITHIN]]
    timed = next((at for at, row in enumerate(top) if _is_call(row)), len(top))
    named = [
        sum(any(fit_of(cell, role) > PARTLY for cell in row if isinstance(cell, str)) for role in Role)
        for row in top[:timed]
    ]
    if max(named, default=0) > 1:
        return named.index(max(named))
    widths = [len(row) - row.count(None) for row in top]
    full = [at for at in range(timed) if widths[at] >= max(3, MOST * max(widths[timed:], default=0))]
    return full[-1] if full and timed < len(top) else -1


def _is_call(row: Sequence[object]) -> bool:
    return len(row) - row.count(None) > 2 and any(cell is not None and is_clock(cell) for cell in row)


def is_clock(cell: object) -> bool:
    return number_of(cell) is None and time_of(cell, Times.CLOCK) is not None


def is_days(cell: object) -> bool:
    try:
        running_days(text_of(cell))
    except CellError:
        return False
    return True


def is_day(cell: object) -> bool:
    number = number_of(cell)
    return date_of(cell) is not None or (number is not None and number.is_integer() and 0 <= number < 30)


def is_word(cell: object) -> bool:
    return isinstance(cell, str) and not re.search(r"\d", cell) and word_of(cell) not in SIDES


def is_number(cell: object) -> bool:
    return number_of(cell) is not None
