from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.files.storage import load
from railgui.files.table_import import import_table
from tests.files.typed import cells_of, places
from tests.support import at, case

TRAINS = "train;origin;destination;earliest_departure;class\nT2;Station 1;s7;۰۹:۰۰;Passenger\nT9;S7;S1;12:00;passenger\n"


@pytest.fixture
def csv(tmp_path):
    def write(text, name="export.csv"):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize("name", ["prayer-a", "recovery-junction", "locomotives-3", "metro-karaj"])
def test_every_table_is_known_by_its_headers(csv, name):
    for sheet, rows in cells_of(name).items():
        text = "\n".join("\t".join("" if cell is None else str(cell) for cell in row) for row in rows)
        reading = import_table(case(name), csv(text))
        assert (reading.sheets, reading.project, reading.faults) == ((sheet,), case(name), ())


def test_the_table_is_replaced_and_what_that_breaks_is_reported(csv):
    reading = import_table(case("prayer-a"), csv(TRAINS))
    assert [(train.name, train.origin) for train in reading.project.trains] == [("T2", "S1"), ("T9", "S7")]
    assert reading.project.stations is case("prayer-a").stations
    assert {fault.sheet for fault in reading.faults} == {"Stops"}


def test_keeping_rows_updates_in_place_and_appends(csv):
    reading = import_table(case("prayer-a"), csv(TRAINS), keep_rows=True)
    trains = reading.project.trains
    assert [train.name for train in trains] == ["T1", "T2", "T3", "T4", "T9"]
    assert (trains[1].earliest_departure, trains[1].train_class) == (at("09:00"), "passenger")
    assert reading.faults == ()


def test_faults_of_kept_rows_point_into_the_file(csv):
    reading = import_table(case("prayer-a"), csv(TRAINS.replace("T9;S7", "T9;S8")), keep_rows=True)
    assert places(reading.faults) == [("export", 3, "origin")]


def test_settings_change_only_those_named(csv):
    project = import_table(case("prayer-a"), csv("setting,value\novertaking,no\n")).project
    assert project.settings == replace(case("prayer-a").settings, overtaking=False)


def test_the_table_can_be_named_by_the_caller_or_the_file(csv):
    text, project = "train,station,arrival,departure\nT1,S1,,10:00\n", case("prayer-a")
    assert import_table(project, csv(text), "forecast").sheets == ("Forecast",)
    assert import_table(project, csv(text, "Forecast.csv")).sheets == ("Forecast",)
    with pytest.raises(InputError, match="no table “Wagons”"):
        import_table(project, csv(text), "Wagons")


def test_a_csv_file_alone_is_a_project_of_one_table(csv):
    assert load(csv("from,to,run_s,dwell_s\nA,B,90,30\n")).metro[0].run_s == 90
