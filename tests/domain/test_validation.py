import datetime
from dataclasses import replace

import pytest

from railgui.domain import limits
from railgui.domain.faults import InputError
from railgui.domain.fleet import HaulCost
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.recovery import Connection, Disturbance
from railgui.domain.remarks import remarks
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.tables import TABLES
from railgui.domain.timetable import LightMove, Timetable
from railgui.domain.trains import RunTime, Stop
from railgui.domain.validation import require_valid, validate
from railgui.domain.works import Restriction
from tests.files.typed import places
from tests.support import at, line, run, train

BASE = line("ABCD", [train("1", "A", "C", "08:00")])
DATED = Settings(date=datetime.date(2026, 6, 21))


@pytest.mark.parametrize(
    ("sheet", "row", "column"),
    [
        ("Stations", Station("A", "Again"), "code"),
        ("Stations", Station("", "No code"), "code"),
        ("Stations", Station("E", "E", latitude=91), "latitude"),
        ("Sections", Section("B", "A", 2), "from"),
        ("Sections", Section("A", "A", 1), "to"),
        ("Sections", Section("A", "Z", 1), "to"),
        ("Sections", Section("A", "D", 1, signalling="radio"), "signalling"),
        ("Trains", train("1", "A", "B", "09:00"), "train"),
        ("Trains", train("2", "A", "A", "09:00"), "destination"),
        ("Trains", train("2", "A", "C", "09:00", via=("B", "Z")), "via"),
        ("Trains", train("2", "A", "C", "09:00", "08:59"), "latest_departure"),
        ("Trains", train("2", "A", "C", "09:00", latest_arrival=at("08:00")), "latest_arrival"),
        ("Trains", train("2", "A", "C", "09:00", speed_kmh=None), "speed_kmh"),
        ("Trains", train("2", "A", "C", "09:00", min_speed_kmh=61), "min_speed_kmh"),
        ("Trains", train("2", "A", "C", "09:00", speed_kmh=0.001), "train"),
        ("Trains", train("2", "A", "C", "09:00", priority=float("nan")), "priority"),
        ("Trains", train("2", "A", "C", "1441:00"), "earliest_departure"),
        ("Trains", train("2", "A", "C", "09:00", prays=True), "prays"),
        ("RunTimes", RunTime("1", "A", "B", 600, fastest=601), "fastest_min"),
        ("RunTimes", RunTime("1", "A", "B", 600, slowest=599), "slowest_min"),
        ("RunTimes", RunTime("1", "A", "C", 600), "to"),
        ("Stops", Stop("1", "D", 60), "station"),
        ("Stops", Stop("1", "B", 60, visit=2), "visit"),
        ("Stops", Stop("9", "B", 60), "train"),
        ("PrayerWindows", PrayerWindow("noon", at("13:00"), at("12:00")), "closes"),
        ("Closures", Closure("A", "C", 0, 60), "to"),
        ("Closures", Closure("B", "A", 60, 0), "end"),
        ("Trains", train("2", "A", "C", "1439:50"), "earliest_departure"),
        ("Closures", Closure("A", "B", 0, 600, "one"), "tracks"),
        ("Closures", Closure("A", "B", 0, 600, duration=601), "duration_min"),
        ("Restrictions", Restriction("A", "B"), "extra_min"),
        ("Restrictions", Restriction("A", "C", 60), "to"),
        ("Restrictions", Restriction("A", "B", 60, 600, 0), "end"),
        ("Restrictions", Restriction("A", "B", speed_kmh=30, length_km=11), "length_km"),
        ("StationTracks", StationTrack("Z", "1"), "station"),
        ("StationTracks", StationTrack("B", "1", 0), "length_m"),
        ("Disturbances", Disturbance("1", "run", "D", 60), "station"),
        ("Connections", Connection("9", "1", "B", 60, 1), "feeder"),
        ("HaulCosts", HaulCost("L9", "1", 5), "locomotive"),
    ],
)
def test_one_bad_row_is_one_fault_at_its_cell(sheet, row, column):
    rows = (*TABLES[sheet].of(BASE), row)
    faults = validate(TABLES[sheet].put(BASE, rows))
    assert places(faults) == [(sheet, len(rows) + 1, column)]
    assert faults[0].remedy


def test_what_real_data_holds_is_valid():
    project = replace(
        BASE,
        trains=(replace(BASE.trains[0], locomotives=("retired",)),),
        run_times=(RunTime("1", "B", "A", 0), RunTime("spare class", "A", "B", 60)),
        stops=(Stop("1", "A", 60),),
        timetable=Timetable({"1": run("A 08:00, B 07:00")}, {"1": "retired"}),
    )
    require_valid(project)
    assert places(remarks(project)) == [("RunTimes", 3, "train"), ("Stops", 2, "station")]


def test_an_unknown_class_is_a_fault_when_a_train_lacks_run_times():
    trains = (train("1", "A", "B", "08:00", speed_kmh=None, train_class="express"),)
    project = replace(BASE, trains=trains, run_times=(RunTime("expres", "A", "B", 60),))
    assert places(validate(project)) == [("Trains", 2, "speed_kmh"), ("RunTimes", 2, "train")]


def test_time_zone():
    with pytest.raises(InputError, match="Settings, column time_zone"):
        require_valid(replace(BASE, settings=Settings(time_zone="../Tehran")))


def test_a_praying_train_needs_windows_at_its_ends_and_prayer_rooms_only():
    def lacking(project):
        return [project.stations[fault.row - 2].code for fault in validate(project)]

    project = line("ABCD", [train("1", "A", "D", "08:00", prays=True)], settings=DATED)
    a, b, c, d = project.stations
    project = replace(
        project, stations=(replace(a, latitude=35, longitude=51), replace(b, prayer_room=True), c, d)
    )
    assert lacking(project) == ["B", "D"]
    assert lacking(replace(project, prayer_windows=(PrayerWindow("noon", 0, 60, station="B"),))) == ["D"]
    assert lacking(replace(project, prayer_windows=(PrayerWindow("noon", 0, 60),))) == []


def test_a_summer_day_on_which_the_sun_does_not_set():
    arctic = {"latitude": 70, "longitude": 51}
    project = line("AB", [train("1", "A", "B", "08:00", prays=True)], station=arctic, settings=DATED)
    assert "does not rise or set" in validate(project)[0].remedy


def test_a_day_without_windows_is_not_a_silent_exemption():
    windows = (PrayerWindow("noon", at("12:00"), at("17:00")),)
    (note,) = remarks(line("AB", [train("1", "A", "B", "36:00", prays=True)], prayer_windows=windows))
    assert "day 2" in note.problem


def test_timetables_name_real_trains_and_stations():
    timetable = Timetable(
        {"1": run("A 08:00, Z 08:10"), "9": run("A 09:00, B 9999:00")},
        light_moves=(LightMove("1", "L", run("A 07:00, B 07:10")),),
    )
    assert places(
        validate(replace(BASE, timetable=timetable, forecast=Timetable(cancelled=frozenset("8"))))
    ) == [
        ("Timetable", 3, "station"),
        ("Timetable", 4, "train"),
        ("Timetable", 5, "arrival"),
        ("LightMoves", 2, "move"),
        ("ForecastAssignments", None, "train"),
    ]


def test_too_many_trains_is_the_only_fault_reported():
    (fault,) = validate(replace(BASE, trains=BASE.trains * (limits.MAX_TRAINS + 1)))
    assert "limit is 20,000" in fault.problem
