import datetime
from dataclasses import replace

import pytest

from railgui.domain.dated_day import dated_day
from railgui.domain.faults import InputError
from railgui.domain.recovery import Actual, RecoverySettings
from railgui.domain.settings import Settings
from railgui.files.actuals import pasted_reports, read_reports, typed_time
from tests.support import at, free_timetable, line, train

_PLAN = line(
    "ABC", [train("7", "A", "C", "08:00"), train("9", "C", "A", "23:55")], settings=Settings(repeats="daily")
)
DAY = dated_day(replace(_PLAN, timetable=free_timetable(_PLAN)), datetime.date(2026, 3, 21))


@pytest.mark.parametrize(
    ("text", "expected", "time"),
    [
        ("0912", "09:00", "09:12"),
        ("۹۱۲", "09:00", "09:12"),
        ("00:10", "23:50", "24:10"),
        ("23:58:30", "24:05", "23:58:30"),
    ],
)
def test_a_typed_time_falls_near_what_was_expected(text, expected, time):
    assert typed_time(text, at(expected)) == at(time)


@pytest.mark.parametrize(
    "text",
    [
        "7\tB\t08:11\t08:12",
        "7.0,B,08:11,08:12",
        "۷;b;۰۸:۱۱;۰۸:۱۲\r\n",
        "departure,train,arrival,station\n08:12,7,08:11,B",
        "قطار,ایستگاه,ورود,خروج\n7,B,8:11,8:12",
    ],
)
def test_pasted_rows_need_no_header(text):
    assert pasted_reports(DAY, text) == ([Actual("7", "B", at("08:11"), at("08:12"))], [])


def test_a_clock_time_finds_the_run_that_was_there_then(tmp_path):
    (tmp_path / "log.csv").write_text("9,B,00:07,\n7,A,,08:01\n7,C,08:22,\n7,C,12:00,\n9,C,,23:59\n")
    names = [(row.train, row.arrival) for row in read_reports(DAY, tmp_path / "log.csv")[0]]
    assert names[0] == ("9 (-1)", at("00:07")) and names[-1] == ("9", None)
    evening = replace(DAY, recovery_settings=RecoverySettings(now=at("23:59")))
    assert pasted_reports(evening, "9,B,00:07,")[0] == [Actual("9", "B", at("24:07"))]


def test_bad_rows_are_named_and_the_others_are_read():
    reports, faults = pasted_reports(DAY, "8,B,08:11,\n7,Z,08:11,\n7,B,soon,\n7,B,,\n,,,08:00\n7,A,,08:01")
    assert reports == [Actual("7", "A", None, at("08:01"))]
    assert [(fault.row, fault.column) for fault in faults] == [
        (1, "train"),
        (2, "station"),
        (3, "arrival"),
        (4, "departure"),
        (5, "train"),
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_line_that_is_still_being_written_waits(tmp_path, encoding):
    path = tmp_path / "log.csv"
    path.touch()
    assert read_reports(DAY, path, growing=True) == ([], [])
    path.write_text("7,A,,08:01\r\n7,B,08:1", encoding)
    assert read_reports(DAY, path, growing=True) == ([Actual("7", "A", None, at("08:01"))], [])


def test_a_misspelt_header_is_not_passed_over():
    with pytest.raises(InputError, match="arrival"):
        pasted_reports(DAY, "train,station,arival,departure\n7,B,08:11,08:12")
