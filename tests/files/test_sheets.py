import datetime
import random
import zipfile
from pathlib import Path

import openpyxl
import pytest

from railgui.domain import limits
from railgui.domain.faults import InputError
from railgui.files.cells import Unreadable
from railgui.files.sheets import read_sheets
from railgui.files.storage import load
from tests.support import case, case_path

KEPT = Path(__file__).parent / "kept"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1256"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_csv_in_any_encoding_and_delimiter(tmp_path, encoding, delimiter):
    rows = [["code", "name", "latitude"], ["THR", "تهران", '"35,6"'], ["GRM", "گرمسار", ""]]
    path = tmp_path / "Stations.csv"
    path.write_bytes("\r\n".join(map(delimiter.join, rows)).encode(encoding))
    assert read_sheets(path) == {"Stations": [rows[0], ["THR", "تهران", "35,6"], ["GRM", "گرمسار", None]]}


@pytest.mark.parametrize("top", ["", "sep=;\n", "Lengths, in km\n\n"])
def test_decimal_commas_and_titles_are_not_taken_for_the_delimiter(tmp_path, top):
    path = tmp_path / "a.csv"
    path.write_text(top + "a;b\n1,5;2,5\n3,5;4,5\n")
    assert read_sheets(path)["a"][-3:] == [["a", "b"], ["1,5", "2,5"], ["3,5", "4,5"]]


@pytest.mark.parametrize(
    "name",
    [
        "Luleå".encode("cp1252"),
        "Поли Резуби".encode("cp1251"),
        "北京西站".encode("gbk"),
        "تهران".encode() + b"\xff",
    ],
)
def test_another_code_page_is_refused_rather_than_read_as_persian(tmp_path, name):
    path = tmp_path / "a.csv"
    path.write_bytes(b"code,name\nA," + name)
    with pytest.raises(InputError, match=r"line 2 on\. Save it again as UTF-8"):
        read_sheets(path)


def test_opendocument_times_past_midnight(tmp_path):
    with zipfile.ZipFile(KEPT / "formulas.ods") as kept, zipfile.ZipFile(tmp_path / "a.ods", "w") as changed:
        for name in kept.namelist():
            time = b'value-type="time" office:time-value="PT26H15M00S"'
            changed.writestr(name, kept.read(name).replace(b'value-type="float" office:value="2"', time))
    assert read_sheets(tmp_path / "a.ods")["Sheet"][0][0] == datetime.timedelta(hours=26, minutes=15)


def test_an_open_quotation_mark_does_not_swallow_the_rows_below(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text('code,name\nA,"Ahvaz\nB,Bam\n')
    with pytest.raises(InputError, match="row 2: A quotation mark"):
        read_sheets(path)


@pytest.mark.parametrize("suffix", [".xls", ".ods"])
def test_other_spreadsheet_formats_give_the_same_project(suffix):
    assert load(KEPT / f"recovery-junction{suffix}") == case("recovery-junction")


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_formulas_give_their_stored_values_and_errors_are_not_blanks(suffix):
    # Calculated by LibreOffice from: =1+1, =IF(TRUE,"",1), =1/0, ="T"&1
    assert read_sheets(KEPT / f"formulas{suffix}")["Sheet"] == [[2, None, Unreadable("#DIV/0!"), "T1"]]


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods", ".railgui", ".csv"])
@pytest.mark.parametrize("content", [b"", b"PK\3\4 and no more", bytes(range(256)), b"<html></html>"])
def test_files_that_are_something_else_are_refused(tmp_path, suffix, content):
    path = tmp_path / f"other{suffix}"
    path.write_bytes(content)
    with pytest.raises(InputError, match="other"):
        load(path)


def test_a_damaged_workbook_is_refused_or_read_whole(tmp_path):
    whole, generator, refused = case_path("prayer-a").read_bytes(), random.Random(1), 0
    for _ in range(40):
        damaged = bytearray(whole[: generator.choice([None, generator.randrange(1, len(whole))])])
        damaged[generator.randrange(len(damaged))] ^= 0xFF
        (tmp_path / "a.xlsx").write_bytes(damaged)
        try:
            assert load(tmp_path / "a.xlsx") == case("prayer-a")
        except InputError:
            refused += 1
    assert refused > 20


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(InputError, match="There is no file"):
        load(tmp_path / "a.xlsx")
    (tmp_path / "a.xlsx").mkdir()
    with pytest.raises(InputError, match="not an ordinary file"):
        load(tmp_path / "a.xlsx")


def test_cells_scattered_over_a_vast_sheet_are_refused_before_memory_is_spent_on_them(tmp_path):
    workbook = openpyxl.Workbook()
    for step in range(1, 500):
        workbook.active.cell(20 * step, 20 * step, "x")
    workbook.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="20,000,000 cells"):
        load(tmp_path / "a.xlsx")


def test_limits_on_size(tmp_path, monkeypatch):
    large, packed, long = tmp_path / "a.railgui", tmp_path / "b.xlsx", tmp_path / "c.csv"
    for name in ("MAX_FILE_BYTES", "MAX_UNPACKED_BYTES"):
        monkeypatch.setattr(limits, name, 3 * limits.MEGABYTE)
    large.write_bytes(bytes(limits.MAX_FILE_BYTES + 1))
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(limits.MAX_UNPACKED_BYTES + 1))
    long.write_bytes(b"a\n" * (limits.MAX_ROWS + 1))
    for path, cause in (
        (large, "larger than the limit of 3 MB"),
        (packed, "unpacks to"),
        (long, "1,000,000 rows"),
    ):
        with pytest.raises(InputError, match=cause):
            load(path)
