import datetime

import pytest

from railgui.domain.faults import InputError
from railgui.domain.validation import validate
from railgui.files.gtfs import Contents, feed, read_gtfs
from railgui.files.published import Choices
from railgui.rules import check
from tests.files.gtfs.feeds import LOCAL, TABLES, TUESDAY, feed_tables, write_feed
from tests.support import at, run


@pytest.fixture
def read(tmp_path):
    def read(trips=None, **tables):
        project = read_gtfs(write_feed(tmp_path, trips, **tables), TUESDAY).project
        assert validate(project) == []
        assert {name: j.free_run() for name, j in project.journeys.items()} == project.timetable.runs
        return project

    return read


def sections(project):
    return sorted("".join(sorted((section.start, section.end))) for section in project.sections)


def test_a_day_becomes_a_project_that_obeys_its_own_rules(tmp_path):
    project, assumptions = read_gtfs(write_feed(tmp_path), TUESDAY, Choices(freedom=180))
    assert [(t.name, t.train_class) for t in project.trains] == [("L1", "Local"), ("X2", "Express")]
    assert (project.trains[0].earliest_departure, project.trains[0].latest_departure) == (
        at("08:00"),
        at("08:03"),
    )
    assert project.timetable.runs["L1"] == run(LOCAL)
    assert (project.settings.date, project.settings.time_zone) == (TUESDAY, "Europe/Oslo")
    assert [section.length_km for section in project.sections] == [11.12] * 4
    assert [station.code for station in project.stations if station.main] == ["A", "E"]
    assert check(project) == []
    assert "Trips left out because they are not by rail: 1." in assumptions


def test_an_express_passes_the_stations_it_skips(read):
    project = read()
    assert sections(project) == ["AB", "BC", "CD", "DE"]
    assert project.timetable.runs["X2"] == run("E 09:00, D 09:05, C 09:10, B 09:15, A 09:20")
    assert project.journeys["X2"].stops == frozenset()


def test_trains_that_stop_alternately_share_one_line(read):
    project = read({"L1": "A 08:00, B 08:10, D 08:30", "L2": "A 09:00, C 09:20, D 09:30"})
    assert sections(project) == ["AB", "BC", "CD"]


def test_an_express_follows_a_winding_line(read):
    horseshoe = "stop_id,stop_name,stop_lat,stop_lon\nA,A,60,10\nB,B,60.05,10.2\nC,C,60.1,10"
    project = read({"L1": "A 08:00, B 08:10, C 08:20", "X2": "A 09:00, C 09:15"}, stops=horseshoe)
    assert sections(project) == ["AB", "BC"]


def test_a_ring_stays_closed_and_a_train_keeps_the_long_way(read):
    square = "stop_id,stop_name,stop_lat,stop_lon\nA,A,60,10\nB,B,60.1,10\nC,C,60.1,10.2\nD,D,60,10.2"
    trips = {"L1": "A 08:00, B 08:10, C 08:20, D 08:30, A 08:40", "L2": "A 09:00, B 09:10, C 09:20, D 09:30"}
    project = read(trips, stops=square)
    assert sections(project) == ["AB", "AD", "BC", "CD"]
    assert project.journeys["L2"].stations == tuple("ABCD")


def test_a_station_visited_twice_keeps_both_dwells(read):
    calls = "A 08:00, B 08:10-08:11, C 08:20-08:30, B 08:42-08:45, A 08:55"
    assert read({"L1": calls}).timetable.runs["L1"] == run(calls)


def test_without_coordinates_lengths_come_from_times(read):
    project = read(stops="stop_id,stop_name\n" + "\n".join(f"{code},{code}" for code in "ABCDE"))
    assert sections(project) == ["AB", "BC", "CD", "DE"]
    assert [section.length_km for section in project.sections] == [10, 9, 10, 10]


def test_platforms_merge_by_parent_or_by_name_and_place(read):
    stops = (
        "stop_id,stop_name,stop_lat,stop_lon,parent_station\nA,Ash,60,10,\nA1,1,60,10,A\nA2,2,60,10,A\n"
        "B1,Birch Platform 1,60.1,10,\nB2,Birch Platform 2,60.1,10.001,\nC,Ash,60.2,10,"
    )
    project = read(
        {"L1": "A1 08:00, B1 08:10, B2 08:12, C 08:20", "L2": "C 09:00, B2 09:10, A2 09:20"}, stops=stops
    )
    assert [(s.code, s.name) for s in project.stations] == [("A", "Ash"), ("B1", "Birch"), ("C", "Ash")]
    assert project.timetable.runs["L1"] == run("A 08:00, B1 08:10-08:12, C 08:20")


@pytest.mark.parametrize(
    ("published", "expected"),
    [
        ("A -08:00, B, C 08:20-", "A 08:00, B 08:10, C 08:20"),
        ("A, B 8:10, C 8:20, D", "B 08:10, C 08:20"),
        ("A 23:50, B 23:59-00:01, C 00:10", "A 23:50, B 23:59-24:01, C 24:10"),
        ("A 20:00, B 49:00, C 73:30", "A 20:00, B 49:00, C 73:30"),
        ("A 00:00, B 00:10, C 00:09", "A 00:00, B 00:10, C 00:10"),
    ],
)
def test_blank_wrapped_and_long_times(read, published, expected):
    assert read({"L1": published}).timetable.runs["L1"] == run(expected)


def test_a_frequency_becomes_trains_and_shortens_the_headway(read):
    project = read(
        {"L1": LOCAL}, frequencies="trip_id,start_time,end_time,headway_secs\nL1,06:00:00,06:04:30,90"
    )
    assert [train.name for train in project.trains] == ["L1 06:00", "L1 06:01:30", "L1 06:03"]
    assert project.timetable.runs["L1 06:03"][-1].arrival == at("06:43")
    assert check(project) == []


def test_a_kind_of_train_given_as_its_name_is_its_class(read):
    calls = {f"L{number}": f"A 0{number}:00, B 0{number}:10" for number in range(1, 5)}
    project = read(calls, short_names=("IC", "IC", "7", "7"), routes="route_id,route_type\nL,2")
    assert [train.name for train in project.trains] == ["L1", "L2", "7", "7 (2)"]
    assert [train.train_class for train in project.trains] == ["IC", "IC", "Rail", "Rail"]


def test_careless_files_read_the_same(read, tmp_path):
    clean = read()
    header, *rows = feed_tables()["stop_times.txt"].splitlines()
    untidy = "\ufeff" + "\r\n".join([header.upper(), *reversed(rows), "", ",,,,"]).replace(",", " , ")
    assert read(inside="gtfs/2026/", stop_times=untidy) == clean
    (tmp_path / "folder").mkdir()
    for name, text in feed_tables().items():
        (tmp_path / "folder" / name).write_text(text)
    assert read_gtfs(tmp_path / "folder", TUESDAY).project == clean


def test_a_feed_is_read_in_pieces(read, monkeypatch):
    whole = read()
    monkeypatch.setattr(feed, "ROWS_AT_ONCE", 2)
    assert read() == whole


def test_calendar_exceptions_add_and_remove_dates(tmp_path):
    path = write_feed(
        tmp_path, calendar_dates="service_id,date,exception_type\nweek,20260310,2\nweek,20260315,1"
    )
    assert {date.day: trips for date, trips in Contents(path).dates().items()} == dict.fromkeys(
        (2, 3, 4, 5, 6, 9, 11, 12, 13, 15), 2
    )
    assert len(read_gtfs(path, datetime.date(2026, 3, 15)).project.trains) == 2
    for date in (TUESDAY, None):
        with pytest.raises(InputError, match="from 2026-03-02 to 2026-03-15"):
            read_gtfs(path, date)


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"trips": {"L1": "A 08:00, B 08:75"}}, ("stop_times.txt", 3, "arrival_time")),
        ({"trips": {"L1": "A 08:00, B"}}, ("stop_times.txt", None, None)),
        ({"trips": {"BUS1": "A 08:00, B 08:10"}}, ("routes.txt", None, "route_type")),
        ({"routes": "route_id,kind\nL,2"}, ("routes.txt", 1, "route_type")),
        ({"stops": TABLES["stops"].replace("60.1", "601")}, ("stops.txt", 3, "stop_lat")),
        ({"calendar": TABLES["calendar"].replace("20260313", "soon")}, ("calendar.txt", 2, "end_date")),
        (
            {"frequencies": "trip_id,start_time,end_time,headway_secs\nL1,6:00:00,7:00:00,0"},
            ("frequencies.txt", 2, "headway_secs"),
        ),
    ],
)
def test_a_fault_names_its_place(tmp_path, change, place):
    with pytest.raises(InputError) as raised:
        read_gtfs(write_feed(tmp_path, **change), TUESDAY)
    fault = raised.value.faults[0]
    assert (fault.sheet, fault.row, fault.column) == place


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"stop_times": None}, "not a GTFS feed"),
        ({"stops": ""}, "stops.txt is missing or empty"),
        ({"calendar": None}, "no date"),
        ({"stops": TABLES["stops"].replace("Ash", "Ås").encode("latin-1")}, "not in UTF-8"),
        (
            {"frequencies": "trip_id,start_time,end_time,headway_secs\nL1,0:00:00,99:00:00,1"},
            "limit is 20000",
        ),
    ],
)
def test_an_unusable_feed_is_refused(tmp_path, change, message):
    with pytest.raises(InputError, match=message):
        read_gtfs(write_feed(tmp_path, **change), TUESDAY)


def test_a_damaged_missing_or_oversized_file_is_refused(tmp_path, monkeypatch):
    path = write_feed(tmp_path)
    (tmp_path / "cut.zip").write_bytes(path.read_bytes()[:300])
    monkeypatch.setattr(feed, "MAX_FEED_BYTES", 100)
    for name, message in (("cut.zip", "could not be read"), ("none.zip", "no file"), ("feed.zip", "limit")):
        with pytest.raises(InputError, match=message):
            read_gtfs(tmp_path / name, TUESDAY)


@pytest.mark.parametrize(
    ("portion", "kept"),
    [
        ("A 07:50, B 08:05-08:11, C 08:20, D 08:30, E 08:40", {"L2": "A 07:50, B 08:05"}),
        ("B 08:11, C 08:20, D 08:30", {}),
        (
            "A 07:50, B 08:05-08:11, C 08:20, D 08:30-08:45, E 08:55",
            {"L2": "A 07:50, B 08:05", "L2 (2)": "D 08:45, E 08:55"},
        ),
    ],
)
def test_a_coupled_portion_is_kept_where_it_runs_alone(tmp_path, portion, kept):
    whole = (
        "B 08:11, C 08:20, D 08:30, E 08:40"
        if not kept
        else "E 06:00, A 08:00, B 08:10-08:11, C 08:20, D 08:30, E 08:40"
    )
    project = read_gtfs(write_feed(tmp_path, {"L1": whole, "L2": portion}), TUESDAY).project
    assert {name: calls for name, calls in project.timetable.runs.items() if name != "L1"} == {
        name: run(text) for name, text in kept.items()
    }
    assert len(project.connections) == len(kept) and validate(project) == check(project) == []
