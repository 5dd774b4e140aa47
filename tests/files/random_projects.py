"""Random projects with every table filled from its column descriptions, and no regard for sense."""

import datetime
import random
from dataclasses import replace

from railgui.domain.columns import Kind
from railgui.domain.project import Project
from railgui.domain.settings import PRAYERS
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.domain.timetable import Call, LightMove, Pin, Timetable

# No two of these are spellings of one name, which the reader would rightly unite.
NAMES = (
    *(
        "A",
        "007",
        "1e3",
        "12:30",
        "=1+1",
        "+98",
        "-",
        "@home",
        "#N/A",
        "TRUE",
        "a, b",
        'say "x"',
        "<b>&amp;",
        "it's",
    ),
    *(
        "تهران",
        "قطار ۱۲",
        "علي‌آباد",
        "۱۰۰",
        "two\nlines",
        " padded ",
        "bell\a",
        "_x0041_",
        "🚆",
        "train",
        "from",
    ),
)


def random_project(seed, variants=True):
    generator = random.Random(seed)
    project = Project(timetable=_timetable(generator), forecast=_timetable(generator))
    for group in SETTING_GROUPS:
        project = group.put(project, _row(generator, group))
    for table in TABLES.values():
        project = table.put(project, tuple(_row(generator, table) for _ in range(generator.randrange(5))))
    # A reference that is some station's name, and no station's code, would be read as that station.
    project = replace(
        project, stations=tuple(replace(each, name=f"{each.name}.", name_fa="") for each in project.stations)
    )
    if variants and generator.random() < 0.5:
        twin = replace(project, trains=(), settings=replace(project.settings, variant="no trains"))
        project = replace(project, variants=(twin, random_project(seed + 1, variants=False)))
    return project


def _row(generator, table):
    columns = (column for column in table.columns if column.required or generator.random() < 0.7)
    return table.row_type(**{column.field: _value(generator, column) for column in columns})


def _value(generator, column):
    match column.kind:
        case Kind.INTEGER:
            return generator.randint(-1, 4)
        case Kind.NUMBER:
            return generator.choice([0.0, 2.0, 0.1 + 0.2, 1e-7, generator.uniform(-10, 1000)])
        case Kind.FLAG:
            return generator.random() < 0.5
        case Kind.CHOICE:
            return generator.choice(column.choices)
        case Kind.CLOCK:
            return _time(generator)
        case Kind.MINUTES:
            return generator.choice([0, 1, 30, generator.randrange(-60, 90000)])
        case Kind.DATE:
            return datetime.date(2020, 1, 1) + datetime.timedelta(generator.randrange(5000))
        case Kind.WEEKDAYS:
            return tuple(day for day in (5, 6, 0, 1, 2, 3, 4) if generator.random() < 0.6)
        case Kind.STATIONS | Kind.NAMES:
            return tuple(generator.sample(NAMES, generator.randrange(3)))
    return generator.choice(NAMES)


def _time(generator):
    return generator.choice([0, 86400, 60 * generator.randrange(3000), generator.randrange(-4000, 700000)])


def _timetable(generator):
    def names():
        return generator.sample(NAMES, generator.randrange(4))

    return Timetable(
        {name: _run(generator, (None, *PRAYERS)) for name in names()},
        {name: generator.choice(NAMES) for name in names()},
        tuple(LightMove(name, generator.choice(NAMES), _run(generator, (None,))) for name in names()),
        frozenset(names()),
    )


def _run(generator, labels):
    length, calls = generator.randint(1, 5), []
    for position in range(length):
        arrival = _time(generator)
        departure = _time(generator) if 0 < position < length - 1 else arrival
        pin = Pin(generator.randrange(4))
        track = generator.choice((None, generator.choice(NAMES))), generator.random() < 0.3
        calls.append(Call(generator.choice(NAMES), arrival, departure, generator.choice(labels), pin, *track))
    return tuple(calls)
