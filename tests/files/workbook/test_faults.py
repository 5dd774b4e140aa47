"""What cannot be read without guessing is reported at its place in the file."""

import pytest

from railgui.files.storage import load, open_file
from railgui.files.workbook.recognition import NoTablesError
from tests.files.typed import cells_of, faults_of, places, put, write
from tests.support import case


@pytest.fixture
def sheets():
    return cells_of("prayer-a")


@pytest.fixture
def saved(tmp_path, sheets):
    return lambda: write(tmp_path / "typed.xlsx", sheets)


def rename(sheets, sheet, column, header):
    sheets[sheet][0][sheets[sheet][0].index(column)] = header


def test_all_faults_come_at_once_with_the_files_own_rows_and_sheet_names(sheets, saved):
    sheets["Settings"].append(["time_zone", "Asia/Teheran"])
    put(sheets, "Sections", 3, "tracks", 3)
    put(sheets, "Trains", 2, "earliest_departure", "noon")
    put(sheets, "Trains", 2, "destination", "S77")
    put(sheets, "Trains", 4, "prays", "sometimes")
    put(sheets, "Trains", 5, "latest_departure", "09:00")
    rows = sheets.pop("Trains")
    sheets["قطارها"] = [["Spring"], [], *rows[:3], [], *rows[3:]]
    faults = faults_of(saved())
    assert places(faults) == [
        ("Settings", 6, "time_zone"),
        ("Sections", 3, "tracks"),
        ("قطارها", 4, "earliest_departure"),
        ("قطارها", 4, "destination"),
        ("قطارها", 7, "prays"),
        ("قطارها", 8, "latest_departure"),
    ]
    assert all(fault.remedy for fault in faults)


@pytest.mark.parametrize(
    ("sheet", "column", "header"),
    [
        ("Trains", "priority", "priorty"),
        ("Trains", "prays", "pray"),
        ("Trains", "origin", "orgin"),
        ("Trains", "latest_departure", "latest_dep"),
        ("Stations", "prayer_room", "prayer rooms"),
        ("Stations", "prayer_room", "نمازخونه"),
        ("Stops", "dwell_min", "dwell"),
    ],
)
def test_a_misspelt_column_is_pointed_out(sheets, saved, sheet, column, header):
    rename(sheets, sheet, column, header)
    (fault,) = faults_of(saved())
    assert (fault.sheet, fault.row, fault.column) == (sheet, 1, header)
    assert f"Is it {column}?" in fault.problem


def test_a_misspelt_sheet_and_setting_are_pointed_out(sheets, saved):
    sheets["Stpos"] = sheets.pop("Stops")
    sheets["Settings"][2][0] = "prayer_stop"
    assert [fault.problem.split(". ")[1] for fault in faults_of(saved())] == [
        "Is it Stops?",
        "Is it prayer_stop_min?",
    ]


def test_what_is_ignored_is_noted_unless_marked(sheets, saved):
    put(sheets, "Trains", 2, "driver", "A")
    put(sheets, "Trains", 2, "# via", "S9")
    put(sheets, "Stops", 2, None, "stray")
    sheets["Settings"].append(["approved by", "depot"])
    sheets["Old closures"] = sheets["#Closures"] = [
        ["from", "to", "start", "end"],
        ["S1", "S2", "1:00", "2:00"],
    ]
    opened = open_file(saved())
    assert opened.project == case("prayer-a")
    assert set(places(opened.notes)) == {
        ("Trains", 1, "driver"),
        ("Stops", 1, "ABCDE"[len(sheets["Stops"][0]) - 1]),
        ("Settings", 6, "setting"),
        ("Old closures", None, None),
    }


def test_a_footnote_under_the_stations_is_noted(sheets, saved):
    sheets["Stations"].append(["Surveyed in spring"])
    assert places(open_file(saved()).notes) == [("Stations", 9, "code")]


def test_a_missing_column_is_one_fault_not_one_a_row(sheets, saved):
    sheets["Stations"] = [row[1:] for row in sheets["Stations"]]
    assert places(faults_of(saved())) == [("Stations", 1, "code")]


def test_a_table_without_a_header(sheets, saved):
    del sheets["Stops"][0]
    assert "No header row" in faults_of(saved())[0].problem


def test_two_columns_sheets_or_settings_for_one_thing(sheets, saved):
    put(sheets, "Trains", 2, "Priority", 5)
    sheets["Settings"].append(["prayer_stop_min", 15])
    sheets["توقف ها"] = sheets["Stops"]
    assert set(places(faults_of(saved()))) == {
        ("Trains", 1, "Priority"),
        ("Settings", 6, "prayer_stop_min"),
        ("توقف ها", None, None),
    }


def test_formulas_without_a_value_and_errors_do_not_take_the_default(sheets, saved):
    put(sheets, "Trains", 2, "priority", "=1+1")
    put(sheets, "Trains", 3, "priority", "#DIV/0!")
    put(sheets, "Trains", 3, "remarks", "=A1")
    first, second = faults_of(saved())
    assert (first.row, second.row) == (2, 3)
    assert "no stored value" in first.problem and "#DIV/0!" in second.problem


def test_a_name_that_two_stations_share_is_ambiguous_but_their_codes_are_not(sheets, saved):
    put(sheets, "Stations", 3, "name", "Station 1")
    assert len(load(saved()).stations) == 7
    put(sheets, "Trains", 2, "origin", "Station 1")
    (fault,) = faults_of(saved())
    assert "could be any of S1, S2" in fault.problem


def test_a_time_a_little_too_early_is_not_taken_for_the_next_day(sheets, saved):
    sheets["Closures"] = [["from", "to", "start", "end"], ["S1", "S2", "20:00", "09:00"]]
    (fault,) = faults_of(saved())
    assert "33:00" in fault.remedy


def test_interleaved_timetable_rows_keep_their_numbers(sheets, saved):
    sheets["Timetable"] = [
        ["train", "station", "arrival", "departure"],
        ["T1", "S1", None, "10:00"],
        ["T2", "S1", None, "10:30"],
        ["T1", "S9", "10:20", None],
        ["T2", "S2", None, None],
    ]
    assert places(faults_of(saved())) == [("Timetable", 4, "station"), ("Timetable", 5, "departure")]


def test_a_readable_workbook_with_faults_of_sense_opens_for_mending(sheets, saved):
    put(sheets, "Trains", 2, "origin", "Nowhere")
    opened = open_file(saved())
    assert opened.project.trains[0].origin == "Nowhere"
    assert places(opened.faults) == [("Trains", 2, "origin")]


def test_a_spreadsheet_of_something_else_has_no_tables(tmp_path):
    with pytest.raises(NoTablesError):
        load(write(tmp_path / "a.xlsx", {"Timetable": [["Tehran", "Karaj"], ["06:00", "06:40"]]}))


def test_settings_and_metro_alone_are_a_project():
    assert case("metro-karaj").metro and not case("metro-karaj").stations
