import datetime
from dataclasses import replace

import pytest

import railgui
from railgui.domain.day_names import days_text
from railgui.domain.days import Cycle
from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure, Section, Station
from railgui.domain.settings import Settings
from railgui.domain.timetable import LightMove, Timetable
from railgui.files.paper.documents import Kind, Request, compose
from railgui.files.paper.model import Time, minutes_text
from tests.files.paper.plans import SUN, night, records, sentences, sheets, texts
from tests.support import at, free_timetable, line, run, train


@pytest.mark.parametrize(
    ("clock", "text", "number_format"),
    [
        ("00:00", "00:00", "hh:mm"),
        ("09:39:30", "09:39½", 'hh:mm"½"'),
        ("33:39:30", "09:39½ +1", 'hh:mm"½ +1"'),
        ("23:59:59", "23:59:59", "hh:mm:ss"),
    ],
)
def test_no_time_is_rounded(clock, text, number_format):
    assert (str(Time(at(clock))), Time(at(clock)).number_format) == (text, number_format)


def test_nor_is_a_run_time():
    assert [minutes_text(seconds) for seconds in (0, 30, 720, 750, 740)] == ["0", "½", "12", "12½", "12:20"]


def test_days_in_words():
    cycle = Cycle(True, 14)
    sets = (cycle.every_day, cycle.days([5, 6, 0, 4]), cycle.days(every=2, first=2), 0b101)
    assert [days_text(cycle, days) for days in sets] == [
        "daily", "Sat–Mon, Fri", "every 2 days from day 2", "days 1, 3 of 14",
    ]  # fmt: skip
    assert days_text(cycle, sets[2], datetime.date(2026, 3, 21)) == "every 2 days from 2026-03-22"


def test_a_document_says_which_timetable_it_is_and_whether_that_breaks_a_rule():
    project = night()
    document = compose(project, Request(Kind.BOOK))
    assert (
        document.stamp
        == "Railway: North & <South>  ·  Variant: Winter  ·  Valid from 2026-03-21 to 2026-06-21"
    )
    assert document.warning == ""
    blocked = replace(project, closures=(Closure("A", "B", at("22:00"), at("23:05")),))
    assert compose(blocked, Request(Kind.BOOK)).warning.startswith("DRAFT")


def test_a_drivers_timetable():
    project = night()
    project = replace(project, timetable=replace(project.timetable, hauled_by={"1": "ER24"}))
    first, second = sheets(project, "driver").values()
    assert first.facts == [
        "Driver's timetable  ·  express  ·  Runs: Sat, Mon  ·  Locomotive: ER24  ·  Length: 350 m"
    ]
    assert texts(first.body) == [
        ["0.0", "A", "", "", "23:00", "", "", ""],
        ["10.0", "B", "10", "23:10", "23:30", "", "Passenger, Prayer (evening 22:50–23:20)", ""],
        ["20.0", "C", "10", "23:40", "00:12½ +1", "1", "Crossing", "Crosses 2 (Sat)"],
        ["C–D: 30 km/h over 4 km, 4 min more, from 00:11 to 02:00"],
        ["30.0", "D", "14", "00:26½ +1", "", "", "", ""],
    ]
    assert [(row["Arrival"], row["Kind of stop"], row["Other trains"]) for row in records(second)[1:3]] == [
        ("", "", "Crosses 1"),
        ("00:20", "Technical, water", ""),
    ]


def test_a_light_move_has_a_driver_too():
    project = line(timetable=Timetable(light_moves=(LightMove("L1", "ER24", run("A 08:00, B 08:10")),)))
    assert "light move  ·  Locomotive: ER24" in sheets(project, "driver")["Train L1"].facts[0]


def test_a_station_sheet_goes_by_its_own_clock_and_calendar():
    found = sheets(night(), "station")
    assert texts(found["C"].body)[:2] == [
        ["", "00:10", "2", "", "Sun", "D", "A", "2", "", "", "Crosses 1"],
        [
            "23:40",
            "00:12½ +1",
            "1",
            "express",
            "Sat, Mon",
            "A",
            "D",
            "1",
            "350",
            "Crossing",
            "Crosses 2 (Sat)",
        ],
    ]
    assert sentences(found["C"])[1:] == [
        "C–B: closed, from 10:00 to 12:00 (Tue)",
        "C–D: 30 km/h over 4 km, from 00:11 to 02:00",
    ]
    last = records(found["D"])[1]
    assert (last["Arrival"], last["Days"], last["Goes on to"]) == ("00:26½", "Sun, Tue", "ends here")


def test_a_junction_is_told_which_way_each_train_goes():
    project = line("ABCD", [train("1", "A", "D", "08:00")])
    project = replace(
        project,
        stations=(*project.stations, Station("E", "E")),
        sections=(*project.sections, Section("B", "E", 1)),
    )
    found = sheets(replace(project, timetable=free_timetable(project)), "station")
    assert (list(found), records(found["B"])[0]["Goes on to"]) == (list("ABCD"), "D via C")


def test_the_book_tells_a_crossing_wait_from_a_passenger_stop():
    sheet = sheets(night(), "book")["A to D"]
    assert texts(sheet.head)[2] == ["Days", "", "", "Sat, Mon"]
    assert [(str(row.cells[3].value), row.cells[3].style.bold) for row in sheet.body[1:6]] == [
        ("23:10 ◊", True),
        ("23:30", True),
        ("23:40 ×", False),
        ("meets 2 (Sat)", False),
        ("00:12½ +1", False),
    ]


def notice(project, against):
    return sheets(project, "changes", against=against)["Notice of changes"]


def test_a_notice_lists_what_differs_and_nothing_else():
    old = night()
    assert sentences(notice(old, old)) == ["Nothing has changed."]
    calls = old.timetable.runs["2"]
    later = (*calls[:2], calls[2]._replace(departure=at("00:25")), calls[3].shifted(180))
    new = replace(
        old,
        closures=(),
        trains=(replace(old.trains[0], days=(SUN,)), old.trains[1]),
        timetable=old.timetable.with_runs({"2": later}),
    )
    assert texts(notice(new, old).body) == [
        ["Works and restrictions"],
        ["No longer: B–C: closed, from 10:00 to 12:00 (Tue)"],
        ["Train 1, A to D (Sun), is altered."],
        ["Days: Sun (was: Sat, Mon)"],
        ["C", "23:40", "23:40", "00:12½ +1", "00:12½ +1",
         "Kind of stop: Technical (was: Crossing)\nOther trains: none (was: Crosses 2 (Sat))"],
        ["Train 2, D to A (Sun), is altered."],
        ["C", "", "", "00:10", "00:10", "Other trains: none (was: Crosses 1)"],
        ["B", "00:20", "00:20", "00:22", "00:25", ""],
        ["A", "00:32", "00:35", "", "", ""],
    ]  # fmt: skip


def test_a_notice_names_new_and_withdrawn_trains():
    both = night()
    one = replace(both, timetable=both.timetable.without({"2"}))
    assert "Train 2, D to A (Sun), is withdrawn." in sentences(notice(one, both))
    added = notice(both, one)
    assert added.facts == ["Against Winter. New trains: 1. Withdrawn: 0. Altered: 1."]
    assert [row["New departure"] for row in records(added)[:4]] == ["00:00", "00:10", "00:22", ""]


def test_trains_and_stations_choose_sheets_but_a_station_keeps_all_its_trains():
    project = line("ABCD", [train("1", "A", "B", "08:00"), train("2", "D", "B", "09:00")])
    project = replace(project, timetable=free_timetable(project))
    assert list(sheets(project, "driver", stations=["C"])) == ["Train 2"]
    assert list(sheets(project, "book", trains=["2"])) == ["D to A"]
    stations = sheets(project, "station", trains=["1"])
    assert {tab: len(records(sheet)) for tab, sheet in stations.items()} == {"A": 1, "B": 2}
    with pytest.raises(InputError, match="None of these trains"):
        sheets(project, "driver", trains=["1"], stations=["D"])


@pytest.mark.parametrize(
    ("times_on", "arrival", "minutes"),
    [("seconds", "08:12:15", "12:15"), ("half minutes", "08:12½", "12½"), ("minutes", "08:13", "13")],
)
def test_the_paper_shows_the_times_that_the_solver_kept_on_the_step(times_on, arrival, minutes):
    project = line("AB", [train("1", "A", "B", "08:00", speed_kmh=49)], settings=Settings(times_on=times_on))
    solved = replace(project, timetable=railgui.solve(project, method="exact", time_limit=600).timetable)
    last = records(sheets(solved, "driver")["Train 1"])[-1]
    assert (last["Arrival"], last["Run (min)"]) == (arrival, minutes)
