import datetime
from dataclasses import replace

import pytest

from railgui.domain.clock import DAY
from railgui.domain.dated_day import written_out
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Timetable
from railgui.rules import Rule, check
from railgui.rules.lasting import last_workable_date, lasting
from tests.support import at, line, run, train

FIRST = datetime.date(2026, 6, 21)
TEHRAN = {"latitude": 35.7, "longitude": 51.4, "prayer_room": True}
EARLY = "A 03:00, B 03:10-03:30, C 08:00"  # dawn is at 03:02 on the first date, and soon comes later


def plan(times, valid=None, **fields):
    trains = [
        train(name, "A", "C", "00:00", "24:00", prays=True, min_speed_kmh=1, **fields) for name in times
    ]
    until = None if valid is None else FIRST + datetime.timedelta(days=valid)
    return line(
        trains=trains,
        station=TEHRAN,
        settings=Settings(date=FIRST, repeats="daily", valid_until=until),
        timetable=Timetable({name: run(text) for name, text in times.items()}),
    )


def test_the_last_date_is_the_last_on_which_the_day_itself_passes():
    project = plan({"late": "A 03:10, B 03:20-03:40, C 08:10", "early": EARLY})
    project = replace(
        project, sections=tuple(replace(each, signalling="headway") for each in project.sections)
    )
    lasts = lasting(project)
    days = (lasts.last_date - FIRST).days
    assert (lasts.train, lasts.fails_on) == ("early", lasts.last_date + datetime.timedelta(days=1))
    assert 10 < days < 25
    assert check(written_out(project, 0, days + 1)) == []
    assert [found.trains for found in check(written_out(project, days + 1, 1))] == [("early",)]
    assert check(plan({"early": EARLY}, days)) == []
    (found,) = check(plan({"early": EARLY}, 300))
    assert (found.rule, found.message.split(":")[0]) == (Rule.PRAYER, f"On {lasts.fails_on}")


def test_a_weekly_train_fails_only_on_a_day_on_which_it_runs():
    assert lasting(plan({"x": EARLY}, days=(4,))).fails_on.weekday() == 4


def test_a_train_may_pray_at_one_station_in_summer_and_another_in_winter():
    times = "A 03:00, B 04:15-04:35, C 05:10-05:30, D 05:50-06:10, E 08:00"
    project = replace(
        line("ABCDE", [train("x", "A", "E", "03:00", prays=True, min_speed_kmh=1)], station=TEHRAN),
        settings=plan({}, 366).settings,
        timetable=Timetable({"x": run(times)}),
    )
    assert check(project) == []
    assert str(lasting(project)) == "The prayer stops hold all year round."


def test_where_the_question_does_not_arise():
    project = plan({"x": EARLY})
    assert lasting(replace(project, settings=replace(project.settings, repeats="no"))) is None
    assert lasting(replace(project, timetable=Timetable())) is None
    assert "first date" in str(lasting(plan({"x": "A 03:00, B 03:10, C 08:00"})))


@pytest.mark.parametrize("rows", [(), (("noon", "12:30", "15:00"), ("noon", "85:00", "86:00"))])
def test_the_common_windows_are_those_of_every_date(rows):
    given = tuple(PrayerWindow(name, at(opens), at(closes), station="B") for name, opens, closes in rows)
    calendar = replace(plan({}, 200), prayer_windows=given).railway.prayers
    dates = [calendar.over(range(day, day + 1)).between(DAY, 2 * DAY - 1) for day in range(201)]
    for common in calendar.between(DAY + at("01:00"), 2 * DAY - 1):
        own = [time for date in dates for time in date if time.prayer == common.prayer and time.span[0] > DAY]
        for code in "AB":
            for field in ("windows", "exemptions"):
                first, second = zip(*(getattr(time, field)[code] for time in own), strict=True)
                assert getattr(common, field)[code] == (max(first), min(second))


def test_the_last_workable_date_is_found_by_trying():
    project = plan({"x": EARLY}, 300)
    assert last_workable_date(project, lambda each: not check(each)) == lasting(project).last_date
    assert last_workable_date(project, lambda _: False) is None
