"""One timetable, kept in the many ways that offices keep a call list."""

import csv
import datetime
import random

import pytest

from railgui.domain.faults import InputError
from railgui.domain.validation import validate
from railgui.files.timetable_sheets import SheetChoices, read_timetable
from railgui.rules import check
from tests.files.grid.sheets import write_sheets
from tests.support import run

RUNS = {
    "11": run("Alder 06:00, Birch 06:20-06:22, Cedar 06:45, Dunwick 07:10-07:13, Elm 07:30"),
    "12": run("Elm 22:50, Dunwick 23:13-23:15, Cedar 23:58-24:03, Birch 24:20-24:21, Alder 24:45"),
    "13": run("Birch 09:05, Cedar 09:25-09:27, Dunwick 09:50"),
    "14": run("Elm 13:00, Dunwick 13:18, Cedar 13:41-13:42, Birch 14:03-14:05, Alder 14:27"),
}
KM = {"Alder": 0, "Birch": 20, "Cedar": 43.5, "Dunwick": 66, "Elm": 80}
HEADERS = ["Train", "Station", "Arrival", "Departure"]
MONDAY = datetime.datetime(2026, 3, 9)


def clock(time):
    return f"{time // 3600 % 24:02d}:{time // 60 % 60:02d}"


def rows(write=clock, none=None, more=lambda name, at, call: ()):
    return [
        [
            name,
            call.station,
            write(call.arrival) if at else none,
            write(call.departure) if at < len(calls) - 1 else none,
            *more(name, at, call),
        ]
        for name, calls in RUNS.items()
        for at, call in enumerate(calls)
    ]


def shuffled(items):
    return random.Random(1).sample(items, len(items))


def numbered(name, at, call):
    return [at + 1]


@pytest.fixture
def read(tmp_path):
    def read(table, suffix=".csv", **said):
        path = tmp_path / f"list{suffix}"
        if suffix == ".csv":
            with path.open("w", newline="", encoding="utf-8") as file:
                csv.writer(file).writerows(table)
        else:
            write_sheets(path, Cover=[["Timetable"]], Calls=table)
        project, notes = read_timetable(path, SheetChoices(**said))
        assert validate(project) == []
        return project, "\n".join(notes)

    return read


SAME = {
    "plain": [HEADERS, *rows()],
    "titles and repeated headers": [
        ["Working timetable"],
        [],
        HEADERS,
        *rows()[:7],
        [],
        HEADERS,
        *rows()[7:],
        ["End"],
    ],
    "no headers": rows(),
    "unknown headers": [["Aa", "Bb", "Cc", "Dd"], *rows()],
    "unknown headers in another order": [["Aa", "Bb", "Cc", "Dd"], *(row[::-1] for row in rows())],
    "Persian": [
        ["شماره قطار", "ايستگاه", "ساعت ورود", "ساعت حركت"],
        *rows(lambda t: clock(t).translate(str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹"))),
    ],
    "Chinese": [["车次", "站名", "到达时间", "出发时间"], *rows(none="----")],
    "German": [["Zugnummer", "Bahnhof", "an", "ab"], *rows()],
    "camel case": [["trainNumber", "stationName", "scheduledArrivalTime", "scheduledDepartureTime"], *rows()],
    "noughts for none": [HEADERS, *rows(lambda t: f"'{clock(t)}:00'", "'00:00:00'")],
    "words for none": [HEADERS, *rows(none="Source")],
    "null for none": [HEADERS, *rows(none="NULL")],
    "past 24:00": [HEADERS, *rows(lambda t: f"{t // 3600}:{t // 60 % 60:02d}")],
    "seconds": [HEADERS, *rows(lambda t: t, 0)],
    "minutes": [HEADERS, *rows(lambda t: t // 60)],
    "hhmm": [HEADERS, *rows(lambda t: int(clock(t).replace(":", "")))],
    "hhmmss": [HEADERS, *rows(lambda t: clock(t).replace(":", "") + "00")],
    "dotted": [HEADERS, *rows(lambda t: clock(t).replace(":", "."))],
    "fractions": [HEADERS, *rows(lambda t: t / 86400)],
    "twelve hours": [HEADERS, *rows(lambda t: f"{MONDAY + datetime.timedelta(seconds=t):%I:%M %p}")],
    "time stamps": [
        HEADERS,
        *rows(lambda t: (MONDAY + datetime.timedelta(seconds=t)).isoformat() + "+01:00"),
    ],
    "plus one": [HEADERS, *rows(lambda t: clock(t) + "+1" * (t >= 86400))],
    "day of arrival": [[*HEADERS, "Day"], *rows(more=lambda n, at, c: [c.arrival // 86400 + 1])],
    "day of departure from nought": [[*HEADERS, "Day"], *rows(more=lambda n, at, c: [c.departure // 86400])],
    "service date": [[*HEADERS, "Date"], *rows(more=lambda n, at, c: ["2026-03-09"])],
    "calendar date": [
        [*HEADERS, "Date"],
        *rows(more=lambda n, at, c: [f"2026-03-{9 + c.arrival // 86400:02d}"]),
    ],
    "shuffled with a sequence": [[*HEADERS, "Seq"], *shuffled(rows(more=numbered))],
    "shuffled": [HEADERS, *shuffled(rows())],
    "sorted by station": [HEADERS, *sorted(rows(), key=lambda row: row[1][::-1])],
    "sorted by train and station": [HEADERS, *sorted(rows(), key=lambda row: (row[0], row[1][::-1]))],
    "last call first": [HEADERS, *rows()[::-1]],
    "numbered along the line": [[*HEADERS, "Seq"], *rows(more=lambda n, at, c: [list(KM).index(c.station)])],
    "numbered down the sheet": [["No", *HEADERS], *([number, *row] for number, row in enumerate(rows(), 1))],
    "train named once": [HEADERS, *([row[0] if row[2] is None else None, *row[1:]] for row in rows())],
    "a row twice": [HEADERS, *rows()[:2], *rows()[1:]],
    "a row for each event": [
        ["Train", "Station", "Event", "Time"],
        *(
            [*row[:2], event, time]
            for row in rows()
            for event, time in zip("AD", row[2:], strict=True)
            if time
        ),
    ],
    "actual times and ends beside": [
        ["Actual arrival", "Source station", "Train name", *HEADERS, "Arrival delay", "Halt time", "ID"],
        *(
            ["09:09", RUNS[row[0]][0].station, "Flyer", *row, 4, "00:02", number]
            for number, row in enumerate(rows())
        ),
    ],
    "arrival and dwell": [
        ["Train", "Station", "Arrival", "Halt (min)"],
        *([n, c.station, clock(c.arrival), c.dwell // 60] for n in RUNS for c in RUNS[n]),
    ],
    "month first": [HEADERS, *rows(lambda t: f"{MONDAY + datetime.timedelta(seconds=t):%m/%d/%Y %H:%M}")],
    "a and p": [HEADERS, *rows(lambda t: f"{MONDAY + datetime.timedelta(seconds=t):%I%M%p}"[:-1])],
    "compound headers": [
        ["FAHRT_BEZEICHNER", "HALTESTELLEN_NAME", "ANKUNFTSZEIT", "ABFAHRTSZEIT", "AN_PROGNOSE"],
        *rows(more=lambda *_: ["09:09"]),
    ],
    "headers that mislead": [
        ["Run", "Stop name", "Arrives", "Departs", "Service", "Stop"],
        *rows(more=lambda n, at, c: ["Weekday", at + 1]),
    ],
    "a day for each time": [
        [*HEADERS, "Arrival day", "Departure day"],
        *rows(more=lambda n, at, c: [c.arrival // 86400 + 1, c.departure // 86400 + 1]),
    ],
    "case and padding": [
        HEADERS,
        *([f" {r[0]} ", r[1] if r[0] == "11" else f"{r[1].upper()}  ", *r[2:]] for r in rows()),
    ],
}


@pytest.mark.parametrize("name", SAME)
def test_every_way_of_keeping_it_reads_the_same(read, name):
    project, _ = read(SAME[name])
    assert project.timetable.runs == RUNS
    assert len(project.sections) == 4 and check(project) == [] and not project.settings.daily


def test_a_spreadsheet_with_its_own_times_and_numbers(read):
    table = [
        [int(row[0]), *row[1:]]
        for row in rows(lambda time: (MONDAY + datetime.timedelta(seconds=time)).time())
    ]
    assert read([HEADERS, *table], ".xlsx")[0].timetable.runs == RUNS


@pytest.mark.parametrize(
    "km",
    [
        lambda name, at, call: KM[call.station],
        lambda name, at, call: abs(KM[call.station] - KM[RUNS[name][0].station]),
        lambda name, at, call: abs(KM[call.station] - KM[RUNS[name][max(0, at - 1)].station]),
        lambda name, at, call: 1000 * KM[call.station],
    ],
    ids=["posts", "from the origin", "from the call before", "metres"],
)
def test_distances(read, km):
    project, _ = read([[*HEADERS, "Distance (km)"], *rows(more=lambda *call: [km(*call)])])
    assert [section.length_km for section in project.sections] == [20, 23.5, 22.5, 14]


@pytest.mark.parametrize(
    "text", ["1,0,1,0,0,0,0", "1010000", "YNYNNNN", "M-W----", "13", "Mon, Wed", "1.3...."]
)
def test_days_of_running(read, text):
    project, _ = read(
        [[*HEADERS, "Days of service"], *rows(more=lambda name, *_: [text if name == "12" else "daily"])]
    )
    assert project.settings.daily and [train.days for train in project.trains] == [(), (0, 2), (), ()]


def test_one_number_may_stand_for_several_runs(read):
    later = [
        ["13", "Birch", None, "17:05"],
        ["13", "Cedar", "17:25", "17:27"],
        ["13", "Dunwick", "17:50", None],
    ]
    runs = read([HEADERS, *rows(), *later])[0].timetable.runs
    assert (runs["13"], runs["13 (2)"]) == (RUNS["13"], run("Birch 17:05, Cedar 17:25-17:27, Dunwick 17:50"))


def test_a_date_chooses_among_periods_of_validity(read):
    table = [
        [*HEADERS, "Valid to"],
        *rows(more=lambda name, *_: ["28-Aug-25" if name == "11" else "31-Dec-99"]),
    ]
    assert len(read(table)[0].trains) == 4
    assert list(read(table, date=MONDAY.date())[0].timetable.runs) == ["12", "13", "14"]


def test_platforms_become_tracks_and_a_call_without_gets_one(read):
    project, _ = read(
        [[*HEADERS, "Platform"], *rows(more=lambda name, at, call: ["2" if call.dwell else None])]
    )
    assert [call.track for call in project.timetable.runs["11"]] == [None, "2", "2", "2", None]
    assert check(project) == []


@pytest.mark.parametrize("ahead", [0, 1])
def test_starting_and_braking_are_taken_out_of_the_run_times(read, ahead):
    def supplements(name, at, call):
        stands = [bool(each.dwell) for each in RUNS[name][1:-1]]
        return [120 * [1, *stands, 0][at], 60 * [0, *stands, 1, 0][at + ahead]]

    project, _ = read([[*HEADERS, "Acc time", "Dec time"], *rows(more=supplements)])
    journey = project.journeys["11"]
    assert journey.run == (17 * 60, 21 * 60, 24 * 60, 14 * 60)
    assert (journey.starting[2], journey.free_run()) == (120, RUNS["11"])


def test_slips_are_named_and_rearrange_nothing(read):
    table = [
        HEADERS,
        *rows(),
        ["15", "Alder", None, "20:00"],
        ["16", "Alder", None, "21:00"],
        ["16", "Birche", "21:20", "21:21"],
        ["16", "Cedar", "21:40", None],
    ]
    table[3][2:] = "04:45", "04:45"
    table[12][2] = "9:2x"
    project, notes = read(table)
    assert [call.station for call in project.timetable.runs["11"]] == list(KM)
    for note in ("out of order, and were passed over: 4.", "passed over: C13.", "(1): 15.", "Birche / Birch"):
        assert note in notes


def test_a_list_without_trains_is_asked_about(read):
    with pytest.raises(InputError, match="--column train="):
        read([HEADERS[1:], *(row[1:] for row in rows())])


def test_a_column_for_each_weekday(read):
    project, _ = read(
        [
            [*HEADERS, "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"],
            *rows(more=lambda *_: ["x", None, "x", 0, 0, 0, 0]),
        ]
    )
    assert {train.days for train in project.trains} == {(0, 2)}


def test_a_log_of_several_dates_has_a_train_for_each_and_one_date_can_be_taken(read):
    table = [["Date", *HEADERS], *([f"2026-03-{day}", *row] for day in (10, 11) for row in rows())]
    runs = read(table)[0].timetable.runs
    assert len(runs) == 8 and runs["12 (2)"] == tuple(call.shifted(86400) for call in RUNS["12"])
    assert read(table, date=datetime.date(2026, 3, 11))[0].timetable.runs == RUNS


def test_trains_fused_under_one_name_are_asked_about(read):
    with pytest.raises(InputError, match="as if several were read as one"):
        read([HEADERS, *(["Weekday", *row[1:]] for row in rows()[:10])])
