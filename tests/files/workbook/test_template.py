import openpyxl
import pytest

from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.files import aliases
from railgui.files.storage import load, open_file, save_template
from railgui.files.workbook.headers import Vocabulary
from railgui.files.workbook.recognition import SHEET_NAMES, table_named
from railgui.files.workbook.records import ROW_TABLES, SETTING_COLUMNS
from tests.files.typed import cells_of
from tests.support import case


@pytest.fixture
def template(tmp_path):
    save_template(tmp_path / "template.xlsx")
    return tmp_path / "template.xlsx"


def test_it_opens_as_an_empty_project(template):
    opened = open_file(template)
    assert (opened.project, opened.notes, opened.faults) == (Project(), (), ())


def test_every_column_is_explained_and_choices_drop_down(template):
    workbook = openpyxl.load_workbook(template)
    for sheet, table in TABLES.items():
        entries = workbook[sheet].data_validations.dataValidation
        assert [entry.promptTitle for entry in entries if entry.prompt] == [
            column.name for column in table.columns
        ]
    lists = {
        entry.promptTitle: entry.formula1 for entry in workbook["Sections"].data_validations.dataValidation
    }
    assert (lists["signalling"], lists["tracks"]) == ('"block,headway"', '"1,2"')
    assert lists["from"].startswith("Stations!$A$2")


def test_filled_in_it_is_the_project(template):
    workbook = openpyxl.load_workbook(template)
    for title, (headers, *rows) in cells_of("recovery-junction").items():
        sheet = workbook[title]
        if title == "Settings":
            for name, value in rows:
                next(row[1] for row in sheet.iter_rows() if row[0].value == name).value = value
        else:
            order = [cell.value for cell in sheet[1]]
            for row in rows:
                sheet.append(
                    {order.index(header) + 1: cell for header, cell in zip(headers, row, strict=True)}
                )
    workbook.save(template)
    assert load(template) == case("recovery-junction")


def test_no_alias_is_claimed_by_two_columns_or_sheets():
    for columns in (SETTING_COLUMNS, *(table.columns for table in ROW_TABLES.values())):
        vocabulary = Vocabulary(columns)
        for column in columns:
            for name in (column.name, *aliases.COLUMNS.get(column.name, ())):
                assert vocabulary.find(name) == column, name
    for sheet in SHEET_NAMES:
        assert {table_named(name) for name in (sheet, *aliases.SHEETS.get(sheet, ()))} == {sheet}
