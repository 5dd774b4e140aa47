import zipfile
from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.files.gtfs import read_gtfs, write_gtfs
from tests.files.gtfs.feeds import TUESDAY, write_feed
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
