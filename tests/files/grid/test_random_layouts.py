"""Full-size timetables, printed with a random mix of the habits that railways have."""

import datetime
import random

import pytest

from railgui.files.grid.detection import guess_layout
from railgui.files.grid.times import BlockTimes
from tests.files.grid.sheets import turned

NAMES = (
    "Ash",
    "Birch",
    "Cedar",
    "Dale",
    "Elm",
    "Fir Hill",
    "Gate 2",
    "Heath",
    "Ivy",
    "Juniper",
    "Kiln",
    "Larch",
)
PRINTERS = (
    lambda minutes: datetime.time(minutes // 60 % 24, minutes % 60),
    lambda minutes: f"{minutes // 60 % 24}:{minutes % 60:02d}",
    lambda minutes: round(minutes // 60 % 24 + minutes % 60 / 100, 2),
    lambda minutes: f"{minutes // 60 % 24:02d}{minutes % 60:02d}",
    lambda minutes: minutes % 1440 / 1440,
)


def timetable(draw, runs):
    """For each train, minutes by station, in order of travel. The first runs the whole line."""
    trains, leaves = [], draw.randint(270, 420)
    for number in range(draw.randint(4, 25)):
        first, last = 0, len(runs)
        if number and draw.random() < 0.3:
            first, last = sorted(draw.sample(range(len(runs) + 1), 2))
        express = number and draw.random() < 0.2
        trains.append(
            {
                station: leaves + sum(runs[:station])
                for station in range(first, last + 1)
                if station in (first, last) or not express or draw.random() < 0.3
            }
        )
        leaves += draw.choice((5, 10, 20, 40))
    return trains


def printed(draw, stations, runs, trains):
    show, passing = draw.choice(PRINTERS), draw.choice((None, "|", "-", "…"))
    prefix = draw.choice(("", "", "IC ", "T"))
    first = draw.choice((1, 101, 2201))
    rows = [[draw.choice((None, "Station", "Train")), *(f"{prefix}{first + n}" for n in range(len(trains)))]]
    if draw.random() < 0.4:
        rows.append(
            [
                draw.choice(("Headway", "هدوی", None)),
                *(draw.choice((10.0, 20.0, "EXP", None)) for _ in trains),
            ]
        )
    between = draw.random() < 0.2
    for station, name in enumerate(stations):
        rows.append([name])
        for train in trains:
            on_the_way = min(train) < station < max(train)
            rows[-1].append(show(train[station]) if station in train else passing if on_the_way else None)
        if between and station < len(runs):
            rows.append([None, *(show(runs[station]) for _ in trains)])
    if draw.random() < 0.4:
        rows.append(
            [draw.choice(("Total", "End to end")), *(show(max(t.values()) - min(t.values())) for t in trains)]
        )
    if draw.random() < 0.4:
        column = dict(zip(stations[1:], map(show, runs), strict=True))
        for number, row in enumerate(rows):
            row.insert(1, column.get(row[0]) if number else draw.choice(("Run time", None)))
    rows = turned(rows) if draw.random() < 0.5 else rows
    margin, width = [None] * draw.randint(0, 2), len(rows[0]) + 3
    titles = [[title] for title in draw.sample(("Line 4", "Saturday to Wednesday", None), draw.randint(0, 3))]
    rows = [*titles, *rows, [None], ["* Subject to change"]]
    rows = [margin + row + [None] * (width - len(row)) for row in rows]
    for _ in range(draw.randint(0, 2)):
        draw.choice(rows)[-draw.randint(1, 2)] = draw.choice(("checked", 7.0, show(200)))
    return rows


def misread(seed):
    draw = random.Random(seed)
    stations = NAMES[: draw.randint(4, len(NAMES))]
    runs = [draw.randint(2, 25) for _ in stations[1:]]
    trains = timetable(draw, runs)
    rows = printed(draw, stations, runs, trains)
    found = [
        {call.station: call.arrival // 60 % 1440 for call in train.calls if call.arrival is not None}
        for block in guess_layout("sheet", rows)[1]
        for train in BlockTimes(block).trains
    ]
    expected = [{stations[station]: minutes % 1440 for station, minutes in train.items()} for train in trains]
    return None if found == expected else (rows, found, expected)


@pytest.mark.parametrize("seed", range(60))
def test_every_time_is_read_and_nothing_else(seed):
    assert misread(seed) is None
