import zipfile
from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.files.gtfs import Contents, read_gtfs, write_gtfs
from railgui.files.published import Choices
from tests.files.gtfs.feeds import LOCAL, TABLES, TUESDAY, write_feed
from tests.support import case, free_timetable, line, train


def test_an_exported_feed_imports_to_the_same_railway(tmp_path):
    project = read_gtfs(write_feed(tmp_path), TUESDAY).project
    write_gtfs(project, tmp_path / "out.zip")
    again = read_gtfs(tmp_path / "out.zip", None).project
    assert replace(again, settings=project.settings) == project
    with zipfile.ZipFile(tmp_path / "out.zip") as archive:
        rows = archive.read("stop_times.txt").decode().splitlines()
    assert "L1,08:10:00,08:11:00,B,2,0,0" in rows
    assert "X2,09:05:00,09:05:00,D,2,1,1" in rows


def test_overnight_trains_keep_every_time(tmp_path):
    project = case("mashhad-16")
    project = replace(
        project, timetable=free_timetable(project), settings=replace(project.settings, date=TUESDAY)
    )
    write_gtfs(project, tmp_path / "out.zip")
    assert read_gtfs(tmp_path / "out.zip", TUESDAY).project.timetable == project.timetable


def test_what_a_feed_needs_is_asked_for(tmp_path):
    project = line("AB", [train("1", "A", "B", "08:00")])
    with pytest.raises(InputError, match="no timetable"):
        write_gtfs(project, tmp_path / "out.zip")
    with pytest.raises(InputError) as raised:
        write_gtfs(replace(project, timetable=free_timetable(project)), tmp_path / "out.zip")
    assert [(f.sheet, f.row) for f in raised.value.faults] == [
        ("Settings", None),
        ("Stations", 2),
        ("Stations", 3),
    ]
    assert list(tmp_path.iterdir()) == []


def test_a_week_comes_in_with_its_days_and_goes_out_with_its_calendar(tmp_path):
    trips = "route_id,service_id,trip_id,trip_short_name\nL,week,L1,7\nL,sunday,L2,7\nX,sunday,X3,8"
    feed = write_feed(
        tmp_path,
        {"L1": LOCAL, "L2": LOCAL, "X3": "E 09:00, A 09:20"},
        calendar=TABLES["calendar"] + "\nsunday,0,0,0,0,0,0,1,20260302,20260313",
    )
    with zipfile.ZipFile(feed) as archive:
        archive.extractall(tmp_path / "feed")
    (tmp_path / "feed" / "trips.txt").write_text(trips)
    monday = TUESDAY.replace(day=2)
    project = read_gtfs(tmp_path / "feed", monday, Choices(week=True)).project
    assert project.settings.daily
    assert [(train.name, train.days) for train in project.trains] == [("7", (6, 0, 1, 2, 3, 4)), ("8", (6,))]
    write_gtfs(project, tmp_path / "out.zip")
    assert read_gtfs(tmp_path / "out.zip", monday, Choices(week=True)).project.trains == project.trains


def test_alternate_days_go_out_as_dates(tmp_path):
    project = read_gtfs(write_feed(tmp_path, {"L1": LOCAL}), TUESDAY).project
    settings = replace(project.settings, repeats="daily", valid_until=TUESDAY.replace(day=15))
    trains = (replace(project.trains[0], every_days=2, first_day=2),)
    write_gtfs(replace(project, settings=settings, trains=trains), tmp_path / "out.zip")
    assert [date.day for date in Contents(tmp_path / "out.zip").dates()] == [11, 13, 15]
