"""Workbooks as lists of cells, to be retyped in other ways."""

import copy
from functools import cache

import openpyxl
import pytest

from railgui.domain.faults import InputError
from railgui.files.storage import load
from tests.support import case_path


@cache
def _cells(name):
    workbook = openpyxl.load_workbook(case_path(name))
    return {sheet.title: [list(row) for row in sheet.iter_rows(values_only=True)] for sheet in workbook}


def cells_of(name):
    return copy.deepcopy(_cells(name))


def write(path, sheets, merges=()):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for title, cells in merges:
        workbook[title].merge_cells(cells)
    workbook.save(path)
    return path


def put(sheets, sheet, row, column, value):
    """Set the cell in a row, counted as a spreadsheet does, adding the column if it is new."""
    rows = sheets[sheet]
    if column not in rows[0]:
        for each in rows:
            each.append(column if each is rows[0] else None)
    rows[row - 1][rows[0].index(column)] = value


def faults_of(path):
    with pytest.raises(InputError) as caught:
        load(path)
    return caught.value.faults


def places(faults):
    return [(fault.sheet, fault.row, fault.column) for fault in faults]
