"""Files of the kinds that railways keep, through `railgui convert`."""

import datetime
import json
import zipfile
from dataclasses import replace

import pytest

from railgui.cli import main
from railgui.commands.common import report_notes
from railgui.domain.faults import Fault
from railgui.domain.infrastructure import Station
from railgui.domain.timetable import Timetable
from railgui.domain.validation import validate
from railgui.files.gtfs import Contents
from railgui.files.storage import load, save
from railgui.rules import check
from tests.files.grid.sheets import BACK, OUT, write_sheets
from tests.support import CASES, at, line, run, train

IMPORTS = CASES / "imports"
DATE = ("--date", "2026-03-10")


@pytest.fixture
def convert(tmp_path, capsys):
    """The project, which breaks no rule, and the notes as one text."""

    def convert(name, *flags):
        code = main(["convert", str(IMPORTS / name), "-o", str(tmp_path / "out.railgui"), "--json", *flags])
        result = json.loads(capsys.readouterr().out)
        assert code == 0, result
        project = load(tmp_path / "out.railgui")
        assert check(project) == []
        return project, "\n".join(result["assumptions"])

    return convert


@pytest.fixture
def refusal(tmp_path, capsys):
    def refusal(name, *flags):
        assert main(["convert", str(IMPORTS / name), "-o", str(tmp_path / "no.railgui"), *flags]) == 2
        assert not (tmp_path / "no.railgui").exists()
        return capsys.readouterr().err

    return refusal


def stop_times(feed):
    with zipfile.ZipFile(feed) as archive:
        return [row.split(",") for row in archive.read("stop_times.txt").decode().splitlines()[1:]]


@pytest.mark.parametrize(
    ("name", "trains", "train", "times", "note"),
    [
        (
            "calls.csv",
            2,
            "12",
            "Dunwick 22:50, Cedar 23:13-23:15, Birch 23:38-23:40, Alder 24:05",
            "Distance = km",
        ),
        (
            "calls-office.csv",
            2,
            "00411",
            "ALD 22:40, BIR 23:20-23:22, CED 24:15-24:17, DUN 25:10",
            "Train No",
        ),
        (
            "calls-as-grid.csv",
            4,
            "504",
            "ELM 06:30:30, DUN 06:33-06:33:30, CED 06:36-06:36:30, BIR 06:39-06:39:30, ALD 06:42",
            "Train = Working",
        ),
        (
            "unnamed-row.csv",
            3,
            "21",
            "Alder 06:00, Birch 06:20, Cedar 06:40, Elm 07:20, Fir 07:40",
            "row 5 has times",
        ),
        (
            "counts-before-grid.xlsx",
            3,
            "X1",
            "Alder 06:00, Birch 06:12, Cedar 06:25, Dunwick 06:40",
            "Sheet Down",
        ),
        (
            "arrivals-departures-sheets.xlsx",
            3,
            "X3",
            "Alder 08:04, Birch 08:12-08:14, Cedar 08:25-08:28, Dunwick 08:40",
            "Arrivals are from",
        ),
        (
            "departures-only-overtaking.csv",
            2,
            "Slow 1",
            "Alder 06:00, Birch 06:25-06:35, Cedar 06:52, Dunwick 07:09",
            "Waits added",
        ),
        ("run-time-legend.xlsx", 4, "1", "Alder 06:00, Birch 06:05, Cedar 06:30, Dunwick 06:55", "C1, E1"),
        ("leaves-reaches.csv", 4, "B1", "نارون 07:00, چنارک 07:15, بیدک 07:35, سروستان 07:45", "4 stations"),
        ("turkish-cp1254.csv", 3, "11", "Söğütlük 06:00, Işıkdere 06:20, Çamlıbaşı 06:40", "cp1254"),
        ("russian-cp1251.csv", 3, "11", "Ольховка 06:00, Берёзки 06:20, Кедровая 06:40", "cp1251"),
        ("gtfs-unknown-stop", 2, "2", "A 06:40, B 06:50, C 07:10, D 07:20", "stop Z of trip 2 in row 8"),
        ("gtfs-repeated-trip-id", 3, "1 (3)", "A 21:40, B 21:50, C 22:00, D 22:10", "repeated"),
        ("gtfs-coupled", 2, "2", "C 06:20, E 06:30", "2 with 1 from Alder to Cedar"),
        ("gtfs-suburban-as-tram", 1, "1", "A 06:00, B 06:10, C 06:20, D 06:30", "--route: Suburban"),
        ("namesakes-no-place.zip", 1, "t1", "A 08:00, B 08:30-08:31, C 09:00", ""),
        ("frequency-one-instant.zip", 2, "t1 06:00", "A 06:00, C 07:00", "in trips t1"),
    ],
)
def test_each_file_gives_its_trains_and_says_how(convert, name, trains, train, times, note):
    project, notes = convert(name, *(DATE if name.startswith("gtfs") else ()))
    assert len(project.trains) == trains
    assert project.timetable.runs[train] == run(times)
    assert note in notes


def test_lengths_and_names_come_from_the_file(convert):
    assert [section.length_km for section in convert("calls.csv")[0].sections] == [20, 23, 23]
    assert convert("calls-office.csv")[0].network.name("CED") == "CEDAR ROAD"
    assert len(convert("leaves-reaches.csv")[0].stations) == 4
    names = [station.name for station in convert("names-cut.zip")[0].stations]
    assert names == ["Saint Quaire", "Upper Trackby", "Bad Gleisau"]


def test_sheets_of_arrivals_and_departures_may_be_named_in_either_order(convert):
    project, _ = convert("arrivals-departures-sheets.xlsx", "--sheet", "Departures", "--sheet", "Arrivals")
    assert [stop.dwell for stop in project.stops] == [120, 180] * 3


def test_routes_can_be_chosen(convert, refusal):
    project, _ = convert("gtfs-suburban-as-tram", *DATE, "--route", "express", "--route", "Suburban")
    assert len(project.trains) == 3
    assert "Did you mean “Suburban”?" in refusal("gtfs-suburban-as-tram", *DATE, "--route", "Suburbn")


def test_a_long_calendar_offers_today():
    assert datetime.date.today() in Contents(IMPORTS / "long-calendar.zip").dates()


def test_a_set_down_stop_stays_one(tmp_path):
    assert main(["convert", str(IMPORTS / "set-down-only.zip"), "-o", str(tmp_path / "out.zip")]) == 0
    assert stop_times(tmp_path / "out.zip")[1][3:] == ["B", "2", "1", "0"]


def test_a_feed_never_runs_backwards(tmp_path):
    if main(["convert", str(IMPORTS / "sorted-timetable.xlsx"), "-o", str(tmp_path / "out.zip")]) == 0:
        assert [row[3] for row in stop_times(tmp_path / "out.zip")] == ["C", "B", "A"]
    project = load(IMPORTS / "clock-change.xlsx")
    save(
        replace(project, timetable=Timetable({"11": run("C 09:00, B 08:30, A 08:00")})),
        tmp_path / "a.railgui",
    )
    assert main(["convert", str(tmp_path / "a.railgui"), "-o", str(tmp_path / "bad.zip")]) == 2


def test_prayer_windows_keep_the_clock_of_a_feed_when_summer_time_begins():
    """The sun rises two minutes earlier on the morning of the change, and not an hour later."""
    prayers = load(IMPORTS / "clock-change.xlsx").railway.prayers
    saturday, sunday = (dict(prayers.on_day(day))["dawn"]["B"] for day in (0, 1))
    assert sunday[0] - saturday[0] == pytest.approx(at("23:58"), abs=60)


def test_tracks_and_days_can_be_given(convert, tmp_path):
    path = write_sheets(tmp_path / "week.xlsx", Out=OUT, Back=BACK)
    project, _ = convert(path, "--sheet", "Out", "--sheet", "Back", "--days", "back=Fri", "--tracks", "1")
    assert project.settings.daily and {section.tracks for section in project.sections} == {1}
    assert [train.days for train in project.trains] == [(), (), (), (4,), (4,)]


def test_columns_and_encodings_can_be_given(convert, refusal, tmp_path):
    path = tmp_path / "list.csv"
    path.write_bytes(
        "a,b,c,d\n7,Ölmühle,360,1\n7,Brücke,420,1\n8,Brücke,480,1\n8,Ölmühle,540,1".encode("cp1252")
    )
    assert "--encoding" in refusal(path)
    flags = [
        "--encoding",
        "cp1252",
        "--column",
        "train=a",
        "--column",
        "station=B",
        "--column",
        "departure=c",
    ]
    assert "--times" in refusal(path, *flags)
    assert convert(path, *flags, "--times", "minutes")[0].timetable.runs["8"] == run(
        "Brücke 08:00, Ölmühle 09:00"
    )


def test_near_names_are_suggested_and_idle_flags_refused(refusal):
    assert "Did you mean “Down”?" in refusal("counts-before-grid.xlsx", "--sheet", "Dwn")
    assert "Did you mean “Berth”?" in refusal("calls-as-grid.csv", "--column", "station=Birth")
    assert "--route cannot be used" in refusal("calls.csv", "--route", "A")
    assert "--tracks cannot be used" in refusal("clock-change.xlsx", "--tracks", "2")


@pytest.mark.parametrize(
    "text",
    [
        "Town;Adult;Child\nAsh;1.20;0.55\nBirch;2.40;1.20\nCedar;3.50;1.45\nDale;4.10;2.05",
        "Name;Origin;Destination;Leaves;Ends\n1;Ash;Birch;06:00;06:30\n2;Ash;Cedar;07:00;08:30\n3;Birch;Ash;08:00;08:30\n4;Birch;Cedar;09:00;09:40",
        "Town;Height;People\nAsh;1020;1200\nBirch;1140;1530\nCedar;1255;1810\nDale;1300;2040",
        "train;from;departure;station;arrival\n1;Ash;06:00;Birch;06:20\n1;Birch;06:22;Cedar;06:40\n2;Cedar;07:00;Birch;07:20\n2;Birch;07:22;Ash;07:40",
    ],
)
def test_what_is_not_clearly_a_timetable_is_asked_about(refusal, tmp_path, text):
    (tmp_path / "table.csv").write_text(text)
    assert "preview" in refusal(tmp_path / "table.csv")


def test_a_misspelt_station_is_answered_with_the_code_that_was_meant():
    project = line("AB", [train("1", "A", "Birtch", "08:00")])
    project = replace(project, stations=(project.stations[0], Station("B", "Birch")))
    assert validate(project)[0].remedy.startswith("Did you mean “B”?")


def test_a_note_on_many_rows_is_printed_once(capsys):
    report_notes([Fault("Odd.", "", "Stops", row) for row in (2, 3, 9)])
    assert capsys.readouterr().err == "Note: Sheet Stops, row 2: Odd. Further rows like it: 2.\n"


@pytest.mark.parametrize(
    "text",
    [
        "Zone;Station;1\nA;Ash;06:00\nA;Birch;06:10\nB;Cedar;06:20\nB;Dale;06:30",
        "Train;Class;Ash;Birch;Cedar;Dale\n1;Fast;06:00;06:10;06:20;06:30\n2;Fast;07:00;07:10;07:20;07:30\n3;Slow;08:00;08:12;08:25;08:40",
    ],
)
def test_zones_are_no_trains_and_classes_no_stations(convert, tmp_path, text):
    (tmp_path / "table.csv").write_text(text)
    assert convert(tmp_path / "table.csv")[0].timetable.runs["1"] == run(
        "Ash 06:00, Birch 06:10, Cedar 06:20, Dale 06:30"
    )
