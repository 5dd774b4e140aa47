"""Whatever a sheet holds, reading it gives a project or an InputError, and the project saves."""

import datetime as dt
import random

import pytest

from railgui.domain.faults import InputError
from railgui.files.cells import Unreadable
from railgui.files.project_file import decode_project, encode_project
from railgui.files.sheets import Caption
from railgui.files.workbook.reader import read_tables
from railgui.rules import check
from tests.files.typed import cells_of

JUNK = (
    *(
        None,
        " ",
        "-",
        "x",
        "A",
        "S1",
        "T1",
        "yes",
        "train",
        "value",
        "date",
        "name",
        "time_zone",
        "#",
        "{0}",
        "۱۲",
        "²",
    ),
    *(
        0.0,
        -1.0,
        2.0,
        0.5,
        1e-300,
        1e300,
        99999.0,
        True,
        "1,000",
        "999999:00",
        "-5:00",
        "1405/01/01",
        "0001-01-01",
    ),
    *(
        dt.time(3),
        dt.timedelta(days=900),
        dt.date(1, 1, 1),
        dt.datetime(9999, 12, 31, 23),
        Unreadable(),
        Caption("Up"),
    ),
)


def garble(sheets, generator):
    rows = generator.choice(list(sheets.values()))
    row = generator.choice(rows)
    match generator.randrange(8):
        case 0 if len(rows) > 1:
            rows.remove(row)
        case 1:
            rows.append(list(row))
        case 2 if len(sheets) > 1:
            del sheets[generator.choice(list(sheets))]
        case 3:
            generator.shuffle(row)
        case _:
            row[generator.randrange(len(row))] = generator.choice(JUNK)


def outcome(name, seed):
    generator, sheets = random.Random(seed), cells_of(name)
    sheets["Settings"].append(["date", "1405/01/01"])
    for _ in range(generator.randint(1, 4)):
        garble(sheets, generator)
    try:
        reading = read_tables(sheets, name)
    except InputError as error:
        assert error.faults
        return "refused"
    assert decode_project(encode_project(reading.project), name) == reading.project
    if reading.faults:
        return "unfinished"
    check(reading.project)
    return "valid"


@pytest.mark.parametrize("name", ["prayer-a", "recovery-junction", "locomotives-3", "metro-karaj"])
def test_no_crash(name):
    assert {outcome(name, seed) for seed in range(60)} >= {"refused", "unfinished"}
