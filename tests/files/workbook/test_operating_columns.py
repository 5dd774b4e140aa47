from dataclasses import replace

import pytest

from railgui.domain.infrastructure import Closure, StationTrack
from railgui.domain.works import Restriction
from railgui.files.storage import load, open_file, save
from tests.files.typed import write
from tests.support import CASES, at

PERSIAN = {
    "تنظیمات": [["تکرار", "بله"], ["دقت زمان ها", "دقیقه"], ["زمان ترمز", "۱"], ["توقف نماز صبح", 25]],
    "ایستگاه ها": [["کد", "نام", "فاصله تلاقی"], ["A", "A"], ["B", "B", 3], ["C", "C"]],
    "خطوط ایستگاه": [["ایستگاه", "خط", "طول مفید (متر)", "سکو"], ["B", "II", "700 m", "ندارد"], ["B", 1]],
    "بلاک ها": [["از", "به", "تعداد خط", "طول"], ["A", "B", 2, 10], ["B", "C", 1, 10]],
    "قطارها": [
        ["قطار", "مبدا", "مقصد", "زمان حرکت", "سرعت", "روزهای حرکت", "طول قطار", "مسافری"],
        ["1", "A", "C", "08:00", 60, "شنبه تا دوشنبه", 650, "خیر"],
    ],
    "مسدودی ها": [
        ["از", "به", "شروع", "پایان", "خطوط مسدود", "مدت", "زمان تعیین شده"],
        ["A", "B", "22:00", "05:00", 1, 60, "01:00"],
    ],
    "تقلیل سرعت": [["از", "به", "سرعت", "شروع", "پایان"], ["B", "C", 30, "23:00", "04:00"]],
    "جدول حرکت": [
        ["قطار", "ایستگاه", "ورود", "خروج", "خط", "خط ثابت"],
        ["1", "A", None, "08:00"],
        ["1", "b", "08:10", "08:10", "ii", "بله"],
        ["1", "C", "08:21"],
    ],
}


def test_a_workbook_typed_in_persian_with_wall_clock_times(tmp_path):
    project = load(write(tmp_path / "a.xlsx", PERSIAN))
    settings, train, call = project.settings, project.trains[0], project.timetable.runs["1"][1]
    assert (settings.daily, settings.step, settings.braking, settings.dawn_stop) == (True, 60, 60, 1500)
    assert project.stations[1].crossing == 180
    assert project.station_tracks == (StationTrack("B", "II", 700, False), StationTrack("B", "1"))
    assert (train.days, train.length_m, train.passengers) == ((5, 6, 0), 650, False)
    assert project.closures == (Closure("A", "B", at("22:00"), at("29:00"), "one", 3600, at("25:00")),)
    assert project.restrictions == (Restriction("B", "C", None, at("23:00"), at("28:00"), 30),)
    assert (call.track, call.track_pinned) == ("II", True)


@pytest.mark.parametrize("path", sorted((CASES / "rules").glob("*.xlsx")), ids=lambda path: path.stem)
def test_each_rules_case_is_read_whole_and_written_whole(tmp_path, path):
    opened = open_file(path)
    assert opened.faults == opened.notes == ()
    project = replace(opened.project, variants=(opened.project,))
    save(project, tmp_path / "a.xlsx")
    assert load(tmp_path / "a.xlsx") == project
