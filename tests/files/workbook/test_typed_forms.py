"""A workbook as people type it gives the same project as the clean one."""

import datetime as dt
import re
from dataclasses import replace

import pytest

from railgui.domain.columns import Kind
from railgui.files import aliases
from railgui.files.storage import load, open_file
from railgui.files.workbook.records import ROW_TABLES
from tests.files.typed import cells_of, put, write
from tests.support import at, case

PERSIAN_DIGITS = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")
ARABIC_FORMS = str.maketrans("0123456789یک", "٠١٢٣٤٥٦٧٨٩يك")


def each_cell(change, *kinds):
    def retype(sheets):
        for title, rows in sheets.items():
            known = {column.name: column.kind for column in getattr(ROW_TABLES.get(title), "columns", ())}
            for row in rows[1:]:
                for place, cell in enumerate(row):
                    if cell is not None and known.get(rows[0][place]) in kinds:
                        row[place] = change(cell)
        return sheets

    return retype


def each_sheet(change):
    return lambda sheets: {title: change(rows) for title, rows in sheets.items()}


def persian(names, name):
    return next((word for word in names.get(name, ()) if not word.isascii()), name)


def in_persian(sheets):
    for rows in sheets.values():
        rows[0] = [
            persian(aliases.COLUMNS, name).translate(ARABIC_FORMS).replace(" ", "\u200c") for name in rows[0]
        ]
    return {persian(aliases.SHEETS, title).translate(ARABIC_FORMS): rows for title, rows in sheets.items()}


def stations_by_name(sheets):
    names = {row[0]: row[1] for row in sheets["Stations"][1:]}
    return each_cell(lambda code: names[code].upper(), Kind.STATION)(sheets)


NUMBERS = (Kind.NUMBER, Kind.MINUTES, Kind.INTEGER)
NAMES = (Kind.STATION, Kind.TRAIN, Kind.TRAIN_OR_CLASS, Kind.NAMES)
FORMS = {
    "title rows": each_sheet(lambda rows: [["Railways of Iran"], [], ["Date"], *rows]),
    "blank rows": each_sheet(lambda rows: [each for row in rows for each in (row, [" "])]),
    "blank first column": each_sheet(lambda rows: [[None, *row] for row in rows]),
    "repeated header": each_sheet(lambda rows: [*rows[:2], rows[0], *rows[2:]]),
    "column order": each_sheet(lambda rows: [row[::-1] for row in rows]),
    "header case": each_sheet(
        lambda rows: [[f" {name.replace('_', ' ').title()} " for name in rows[0]], *rows[1:]]
    ),
    "extra column": each_sheet(
        lambda rows: [[*rows[0], "Remarks"], *([*row, "checked"] for row in rows[1:])]
    ),
    "extra sheet": lambda sheets: {"Notes": [["Ask the depot", 3]], **sheets},
    "sheet case and order": lambda sheets: {
        re.sub("(?<=[a-z])(?=[A-Z])", " ", title).upper(): sheets[title] for title in reversed(sheets)
    },
    "settings without header": lambda sheets: {**sheets, "Settings": sheets["Settings"][1:]},
    "Persian headers": in_persian,
    "Persian digits": each_cell(
        lambda cell: str(cell).translate(PERSIAN_DIGITS), *NUMBERS, *NAMES, Kind.CLOCK
    ),
    "Arabic forms": each_cell(lambda cell: str(cell).translate(ARABIC_FORMS), *Kind),
    "invisible marks": each_cell(lambda cell: f"\u200f{cell}\u200c\u00a0", *Kind),
    "decimal commas": each_cell(lambda cell: f"{cell:.4f}".replace(".", ","), *NUMBERS),
    "yes and no": each_cell({"yes": "بله", "no": False}.get, Kind.FLAG),
    "name case": each_cell(lambda cell: cell.swapcase(), *NAMES),
    "stations by name": stations_by_name,
    "durations": each_cell(lambda cell: dt.timedelta(seconds=at(cell)), Kind.CLOCK),
    "fractions": each_cell(lambda cell: at(cell) / 86400, Kind.CLOCK),
    "dates": each_cell(lambda cell: dt.datetime(2026, 3, 21) + dt.timedelta(seconds=at(cell)), Kind.CLOCK),
}


@pytest.mark.parametrize("name", ["prayer-a", "recovery-junction", "qom-locomotives"])
@pytest.mark.parametrize("form", FORMS)
def test_same_project(tmp_path, name, form):
    assert load(write(tmp_path / "typed.xlsx", FORMS[form](cells_of(name)))) == case(name)


def test_merged_cells_fill_their_rows_and_a_merged_caption_is_skipped(tmp_path):
    sheets = cells_of("recovery-junction")
    sheets["Timetable"].insert(1, ["Northbound"])
    calls = sum(row[0] == "Main" for row in sheets["Timetable"])
    merges = [("Timetable", "A2:D2"), ("Timetable", f"A3:A{calls + 2}")]
    assert load(write(tmp_path / "a.xlsx", sheets, merges)) == case("recovery-junction")


def test_a_class_in_another_case_is_the_same_class(tmp_path):
    sheets = cells_of("prayer-a")
    put(sheets, "Trains", 3, "class", "Passenger")
    assert load(write(tmp_path / "a.xlsx", sheets)) == case("prayer-a")


def test_times_that_wrap_at_midnight(tmp_path):
    sheets = cells_of("recovery-junction")
    for column, time in (
        ("earliest_departure", "23:50"),
        ("latest_departure", "00:20"),
        ("latest_arrival", "06:00"),
    ):
        put(sheets, "Trains", 2, column, time)
    sheets["Timetable"][1:] = [
        ["Main", "A", None, "00:00"],
        ["Main", "J", "01:10", "01:25"],
        ["Main", "B", "03:05", None],
        ["Feeder", "F", None, "23:00"],
        ["Feeder", "J", "00:30", None],
    ]
    sheets["Closures"] = [["from", "to", "start", "end"], ["A", "J", "22:00", "04:00"]]
    sheets["PrayerWindows"] = [
        ["prayer", "day", "opens", "closes"],
        ["evening", 1, "19:00", "00:10"],
        ["evening", 2, "19:01", "00:10"],
    ]
    opened = open_file(write(tmp_path / "a.xlsx", sheets))
    project, train = opened.project, opened.project.trains[0]
    assert (train.latest_departure, train.latest_arrival) == (at("24:20"), at("30:00"))
    assert [call.departure for call in project.timetable.runs["Main"]] == [
        at("24:00"),
        at("25:25"),
        at("27:05"),
    ]
    assert project.timetable.runs["Feeder"][-1].arrival == at("24:30")
    assert project.closures[0].ends == at("28:00")
    assert [(each.opens, each.closes) for each in project.prayer_windows] == [
        (at("19:00"), at("24:10")),
        (at("43:01"), at("48:10")),
    ]
    assert {note.sheet for note in opened.notes} == {"Trains", "Timetable", "Closures", "PrayerWindows"}


def test_dated_times_count_from_the_projects_solar_hijri_date(tmp_path):
    sheets = cells_of("prayer-a")
    sheets["Settings"].append(["تاریخ", "۱۴۰۵/۰۱/۰۱"])
    put(sheets, "Trains", 2, "latest_departure", dt.datetime(2026, 3, 22, 1, 0))
    project = load(write(tmp_path / "a.xlsx", sheets))
    assert project.settings.date == dt.date(2026, 3, 21)
    assert project.trains[0] == replace(case("prayer-a").trains[0], latest_departure=at("25:00"))
    assert type(project.trains[0].latest_departure) is int


def test_a_timetable_without_a_prayer_column_gets_its_labels(tmp_path):
    sheets = cells_of("prayer-a")
    times = [(None, "10:30"), ("11:00", None), ("11:30", "12:10"), ("15:30", None)]
    sheets["Timetable"] = [
        ["train", "station", "arrival", "departure"],
        *(["T2", code, *pair] for code, pair in zip(["S1", "S2", "S3", "S7"], times, strict=True)),
    ]
    run = load(write(tmp_path / "a.xlsx", sheets)).timetable.runs["T2"]
    assert [call.prayer for call in run] == [None, None, "noon", None]
    assert run[1].arrival == run[1].departure == at("11:00")
