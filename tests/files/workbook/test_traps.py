"""What a spreadsheet does to a workbook behind its user's back."""

import datetime
import zipfile
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from railgui.domain.results import Report
from railgui.files.sheets import read_sheets
from railgui.files.storage import load, open_file, save, save_reports
from tests.files.test_sheets import KEPT
from tests.files.typed import faults_of, places, write
from tests.support import at, line, train

VALE = {
    "Settings": [["setting", "value"], ["date", "2026-05-04"]],
    "Stations": [["code", "name"], ["A", "Alder"], ["B", "Birch"], ["C", "Cedar"]],
    "Sections": [["from", "to", "tracks", "length_km"], ["A", "B", 1, 50], ["B", "C", 1, 50]],
    "Trains": [
        ["train", "origin", "destination", "earliest_departure", "speed_kmh", "max_trip_min"],
        ["11", "A", "C", "08:00", 100],
        ["13", "A", "C", "09:00", 100],
    ],
    "Stops": [["train", "station", "dwell_min"], ["11", "B", 2]],
}


@pytest.fixture
def vale(tmp_path):
    """The workbook after a change, or with cells set as `Trains_D2=value`."""

    def changed(change=None, number_format=None, **cells):
        book = openpyxl.load_workbook(write(tmp_path / "vale.xlsx", VALE))
        for place, value in cells.items():
            sheet, name = place.split("_")
            cell = (book[sheet] if sheet in book else book.create_sheet(sheet))[name]
            cell.value, cell.number_format = value, number_format or cell.number_format
            if isinstance(value, datetime.time):
                cell.number_format = "h:mm"
        if change:
            change(book)
        book.save(tmp_path / "vale.xlsx")
        return tmp_path / "vale.xlsx"

    return changed


@pytest.mark.parametrize("number_format", ["[hh]:mm", "hh:mm"])
@pytest.mark.parametrize("typed", [8.3, 8, 2.15, 17.05])
def test_a_number_typed_into_a_cell_formatted_for_times(vale, typed, number_format):
    (fault,) = faults_of(vale(Trains_D2=typed, number_format=number_format))
    assert (fault.row, fault.column, f"{typed:.2f}" in fault.problem) == (2, "earliest_departure", True)


def test_times_of_later_days_that_are_meant(vale, tmp_path):
    def leaves(**cells):
        return load(vale(number_format="[hh]:mm", **cells)).trains[0].earliest_departure

    assert leaves(Trains_D2=1.5) == at("36:00")
    assert leaves(Trains_D2=8.3, Trains_D3="200:05") == leaves(Trains_D2="07:12 +8") == at("199:12")
    lone = line(trains=[train("1", "A", "C", "199:12")])
    save(lone, tmp_path / "lone.xlsx")
    assert load(tmp_path / "lone.xlsx") == lone


def test_minutes_that_the_spreadsheet_took_for_a_time_of_day(vale):
    assert places(faults_of(vale(Stops_C2=datetime.time(1, 30)))) == [("Stops", 2, "dwell_min")]
    project = load(vale(Stops_C2=datetime.time(0, 1, 30), Trains_F2=datetime.time(1, 30)))
    assert (project.stops[0].dwell, project.trains[0].max_trip) == (90, 5400)


def test_hidden_rows_columns_and_sheets_are_read_with_a_note(vale):
    def hide(book):
        book["Trains"].row_dimensions[3].hidden = book["Trains"].row_dimensions[9].hidden = True
        book["Trains"].column_dimensions["E"].hidden = book["Trains"].column_dimensions["F"].hidden = True
        book["Stops"].sheet_state = "veryHidden"

    opened = open_file(vale(hide))
    assert places(opened.notes) == [("Trains", 3, None), ("Trains", None, "speed_kmh"), ("Stops", None, None)]
    assert opened.project == load(vale())


def test_a_bare_date_in_a_workbook_that_counts_from_1904(vale):
    path = vale(lambda book: setattr(book, "epoch", CALENDAR_MAC_1904), Settings_B2=44684)
    assert (
        load(path).settings.date == load(vale(Settings_B2=46146)).settings.date == datetime.date(2026, 5, 4)
    )


def test_stray_cells_cost_no_more_than_others_and_keep_their_places(vale):
    path = vale(
        Notes_A1="a", Notes_XFD1048576="x", Trains_ZZ3="x", Trains_A900000="15", Trains_D900000="soon"
    )
    assert all(len(rows) * len(rows[0]) < 1000 for rows in read_sheets(path).values())
    assert ("Trains", 900000, "earliest_departure") in places(faults_of(path))
    notes = open_file(vale(Trains_XFD3="x", Trains_XFD900000="x")).notes
    assert places(notes) == [("Trains", 1, "XFD")]


def test_a_stray_and_hidden_row_in_an_opendocument_sheet(tmp_path):
    far = (
        b'<table:table-row table:number-rows-repeated="999998"><table:table-cell/></table:table-row>'
        b'<table:table-row table:visibility="collapse">'
        b'<table:table-cell office:value-type="float" office:value="7"/></table:table-row>'
    )
    with zipfile.ZipFile(KEPT / "formulas.ods") as kept, zipfile.ZipFile(tmp_path / "a.ods", "w") as changed:
        for name in kept.namelist():
            changed.writestr(
                name, kept.read(name).replace(b"</table:table-row>", b"</table:table-row>" + far, 1)
            )
    rows = read_sheets(tmp_path / "a.ods")["Sheet"]
    last = len(rows) - 1
    assert (last < 30, rows[last][0], rows.row_number(last)) == (True, 7, 1_000_000)
    assert rows.scan.hidden_rows == [range(last, last + 1)]


def test_saving_over_the_users_own_sheets_keeps_a_copy(vale, caplog):
    path = vale()
    typed, project = path.read_bytes(), load(path)
    save(project, path)
    save(replace(project, stops=()), path)
    assert [copy.read_bytes() for copy in path.parent.glob("*backup*")] == [typed]
    book = openpyxl.load_workbook(path)
    book.create_sheet("Phones")["A1"] = "Azna 123"
    book.save(path)
    save(project, path)
    assert "Phones" in read_sheets(path.with_stem("vale.backup-2"))
    assert "(Phones). A copy of it is kept as vale.backup-2.xlsx" in caplog.text


def test_a_report_replaces_its_earlier_self_without_a_copy(tmp_path):
    for _ in range(2):
        save_reports([Report("Orders", "Orders", ["a"], [[1]])], tmp_path / "a.xlsx")
    assert len(list(tmp_path.iterdir())) == 1
