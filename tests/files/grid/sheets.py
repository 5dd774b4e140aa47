"""Grids to read, written as text with semicolons between the cells."""

from textwrap import dedent

from openpyxl import Workbook

from railgui.files.timetable_sheets import SheetChoices, read_timetable


def rows_of(text):
    rows = [
        [cell.strip() or None for cell in line.split(";")] for line in dedent(text).strip("\n").splitlines()
    ]
    return [row + [None] * (max(map(len, rows)) - len(row)) for row in rows]


def turned(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def read_grid(path, sheets=()):
    return read_timetable(path, SheetChoices(sheets))


def write_sheets(path, **sheets):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows_of(rows) if isinstance(rows, str) else rows:
            sheet.append(row)
    workbook.save(path)
    return path


OUT = """
    Station; 101;   103;   105
    Ash;     05:20; 06:00; 23:40
    Birch;   05:30; |;     23:50
    Cedar;   05:50; 06:24; 00:10
"""
BACK = """
    Station; 102;   104
    Cedar;   07:00; 08:00
    Birch;   07:20; 08:20
    Ash;     07:30; 08:30
"""
