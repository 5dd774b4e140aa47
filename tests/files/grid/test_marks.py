import datetime

import pytest

from railgui.files.grid.marks import Notation, guess_notation, mark_of
from tests.support import at


@pytest.mark.parametrize(
    ("notation", "expected", "cells"),
    [
        ("CLOCK", "05:20", ["5:20", "05h20", "۰۵:۲۰", "05:20*", "a 5:20", "5:20 dep.", "05:20²", "5:20 AM"]),
        (
            "CLOCK",
            "05:20",
            [datetime.time(5, 20), datetime.datetime(2026, 3, 1, 5, 20), "05:20 (1)", "05:20 +1"],
        ),
        ("CLOCK", "17:20", ["5:20 pm", "5:20 ب.ظ", "17:20:00"]),
        ("CLOCK", "12:10", ["12:10a"]),
        ("CLOCK", "05:20:30", ["05:20½", "05:20:30"]),
        ("CLOCK", "26:15", ["26:15", datetime.timedelta(hours=26.25), datetime.datetime(1900, 1, 1, 2, 15)]),
        ("CLOCK", "05:20-05:22", ["05:20/05:22", "05:20\n05:22", "arr 5:20 - dep 5:22"]),
        ("HALF_DAYS", "00:10", ["12:10a"]),
        ("HALF_DAYS", "17:20", ["5:20p"]),
        ("DOTTED", "05:20", [5.2, "5.20", "5,20", "05 20", "۵/۲۰", "5.20x", "05a20", "5:20"]),
        ("DOTTED", "06:00", [6.0]),
        ("COMPACT", "05:20", [520.0, "0520", "0520s"]),
        ("COMPACT", "00:05", [5.0, "0005"]),
        ("FRACTION", "05:20", [0.2222222222, "0.2222"]),
    ],
)
def test_times_as_they_are_printed(notation, expected, cells):
    for cell in cells:
        assert mark_of(cell, Notation[notation]).times == tuple(map(at, expected.split("-"))), cell


@pytest.mark.parametrize("notation", Notation)
@pytest.mark.parametrize(
    "cell", ["IC 501", "T101", "5:75", 5.75, 575, "runs at 05:20 on Fridays", "|", True, -1]
)
def test_other_cells_hold_no_time(cell, notation):
    assert mark_of(cell, notation) is None


def test_a_few_numbers_do_not_outvote_clock_times():
    assert guess_notation([1.0, 2.0, 10.0, 10.0, 12.5, "05:20", "05:30"]) is Notation.CLOCK
    assert guess_notation([1.0, 2.0, 5.2, 5.3, 6.0]) is Notation.DOTTED
    assert guess_notation([1.0, 2.0, 520.0, 530.0]) is Notation.COMPACT
    assert guess_notation(["11:50a", "12:10p"]) is Notation.HALF_DAYS
