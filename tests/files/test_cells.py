import datetime as dt

import pytest

from railgui.domain.tables import TABLES
from railgui.files.cells import CellError, Unreadable, format_cell, parse_cell
from railgui.files.notation import Conventions
from railgui.files.workbook.records import SETTING_COLUMNS
from tests.support import at

COLUMNS = {
    column.name: column
    for columns in (
        SETTING_COLUMNS,
        *(TABLES[sheet].columns for sheet in ("Stations", "Sections", "Stops", "Trains")),
    )
    for column in columns
}
NOWRUZ = dt.date(2026, 3, 21)


@pytest.mark.parametrize(
    ("column", "raw", "value"),
    [
        ("earliest_departure", "00:00", 0),
        ("earliest_departure", 0.0, 0),
        ("earliest_departure", " 6:05 ", at("06:05")),
        ("earliest_departure", "06:05:30", at("06:05:30")),
        ("earliest_departure", "۲۶:۱۵", at("26:15")),
        ("earliest_departure", "\u200f٠٦:٠٥", at("06:05")),
        ("earliest_departure", "6:05 PM", at("18:05")),
        ("earliest_departure", "12:10 am", at("00:10")),
        ("earliest_departure", "۶:۰۵ ب.ظ", at("18:05")),
        ("earliest_departure", "02:15 +1", at("26:15")),
        ("earliest_departure", "1 day, 2:15:00", at("26:15")),
        ("earliest_departure", "-00:10", -600),
        ("earliest_departure", dt.time(6, 4, 59, 999000), at("06:05")),
        ("earliest_departure", dt.timedelta(hours=26, minutes=15), at("26:15")),
        ("earliest_departure", dt.datetime(1900, 1, 1, 2, 15), at("26:15")),
        ("earliest_departure", dt.date(1900, 1, 1), at("24:00")),
        ("earliest_departure", 1.09375, at("26:15")),
        ("earliest_departure", 0.25, at("06:00")),
        ("latest_departure", "-", None),
        ("dwell_min", 0.5, 30),
        ("dwell_min", "0,5", 30),
        ("dwell_min", "۱٫۵", 90),
        ("dwell_min", "0:00:30", 30),
        ("dwell_min", dt.timedelta(seconds=30), 30),
        ("dwell_min", 0, 0),
        ("dwell_min", "۱/۵", 90),
        ("dwell_min", "12.5 min", 750),
        ("dwell_min", "۵ دقیقه", 300),
        ("speed_kmh", "80 km/h", 80),
        ("latitude", "35,658", 35.658),
        ("latitude", "−12.5", -12.5),
        ("cancel_penalty", "1.234,5", 1234.5),
        ("cancel_penalty", "1,234,567", 1234567),
        ("cancel_penalty", "10\u00a0000", 10000),
        ("cancel_penalty", "۱۰٬۰۰۰", 10000),
        ("priority", " ", 1.0),
        ("tracks", "2.0", 2),
        ("tracks", "تک‌خطه", 1),
        *(
            ("prays", word, True)
            for word in ("Yes", " Y", "TRUE", True, 1.0, "۱", "x", "✓", "بله", "بلي", "دارد")
        ),
        *(("prays", word, False) for word in ("NO", "n", False, 0, "خير", "ندارد", "-", None)),
        ("signalling", " Headway", "headway"),
        ("signalling", "بلاك", "block"),
        ("train", 100.0, "100"),
        ("train", "۱۰۰\u200c", "100"),
        ("train", "007", "007"),
        ("name_fa", "كاشان علي‌آباد ۲", "کاشان علی‌آباد ۲"),
        ("purpose", "Luleå 👩\u200d🔬", "Luleå 👩\u200d🔬"),
        ("via", "A، B;C", ("A", "B", "C")),
        ("via", '"A, north", B', ("A, north", "B")),
        *(
            ("date", text, NOWRUZ)
            for text in (
                *(
                    "2026-03-21",
                    "1405/01/01",
                    "۱۴۰۵/۱/۱",
                    "14050101",
                    20260321.0,
                    46102.0,
                    "21.3.2026",
                    "3/21/2026",
                ),
                *(
                    "21 March 2026",
                    "Mar 21, 2026",
                    "۱ فروردين ۱۴۰۵",
                    "2026-03-21 00:00:00",
                    dt.datetime(2026, 3, 21),
                ),
            )
        ),
    ],
)
def test_accepted_forms_and_their_text(column, raw, value):
    assert parse_cell(COLUMNS[column], raw) == value
    assert parse_cell(COLUMNS[column], format_cell(COLUMNS[column], value)) == value


@pytest.mark.parametrize(
    ("column", "raw", "cause"),
    [
        ("earliest_departure", None, "required"),
        ("earliest_departure", 8.3, "more than one time"),
        ("earliest_departure", "0.30", "more than one time"),
        ("earliest_departure", 830, "more than one time"),
        ("earliest_departure", "08:75", "not a time"),
        ("earliest_departure", True, "not a time"),
        ("earliest_departure", "9999:00", "limit of 60 days"),
        ("earliest_departure", dt.datetime(2026, 3, 21, 8), "project's days"),
        ("dwell_min", "1:30", "minutes and seconds"),
        ("dwell_min", "30 s", "not a number"),
        ("dwell_min", "1/5", "not a number"),
        ("dwell_min", -1, "Use 0 or more"),
        ("dwell_min", "1e308", "out of range"),
        ("cancel_penalty", "10,000", "Write 10000 or"),
        ("priority", "nan", "not a number"),
        ("priority", "1e999", "not a number"),
        ("priority", dt.date(2026, 5, 1), "not a number"),
        ("priority", Unreadable(), "no stored value"),
        ("class", "#REF!", "error #REF!"),
        ("speed_kmh", 0, "above 0"),
        ("tracks", 3, "from 1 to 2"),
        ("tracks", 1.5, "whole number"),
        ("prays", "maybe", "neither yes nor no"),
        ("signalling", "radio", "block, headway"),
        ("date", "01/02/2026", "cannot be told apart"),
        ("date", "1405/07/31", "not a date"),
        ("date", "05/01/01", "not a date"),
        ("date", "9999-12-31", "out of range"),
    ],
)
def test_refusals_name_the_cause(column, raw, cause):
    with pytest.raises(CellError, match=cause) as caught:
        parse_cell(COLUMNS[column], raw)
    assert caught.value.remedy


def test_the_rest_of_the_file_settles_ambiguous_cells():
    clock, number = COLUMNS["earliest_departure"], COLUMNS["length_km"]
    assert parse_cell(number, "1,250", Conventions(decimal_mark=",")) == 1.25
    assert parse_cell(clock, 1.25, Conventions(day_fractions=True)) == at("30:00")
    assert parse_cell(clock, "1405/01/02 02:15", Conventions(first_day=NOWRUZ)) == at("26:15")
    with pytest.raises(CellError, match="thousands"):
        parse_cell(number, "1.250", Conventions(decimal_mark=","))


def test_every_second_of_a_duration_survives_its_text():
    dwell = COLUMNS["dwell_min"]
    assert [parse_cell(dwell, format_cell(dwell, seconds)) for seconds in range(121)] == list(range(121))
