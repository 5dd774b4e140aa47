from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.domain.validation import validate
from railgui.files.storage import save
from railgui.files.timetable_sheets import open_book
from tests.files.grid.sheets import BACK, OUT, read_grid, rows_of, turned, write_sheets
from tests.support import case, free_timetable, run

RUNS_OUT = {
    "101": run("Ash 05:20, Birch 05:30, Cedar 05:50"),
    "103": run("Ash 06:00, Birch 06:08, Cedar 06:24"),
    "105": run("Ash 23:40, Birch 23:50, Cedar 24:10"),
}
RUNS_BACK = {
    "102": run("Cedar 07:00, Birch 07:20, Ash 07:30"),
    "104": run("Cedar 08:00, Birch 08:20, Ash 08:30"),
}


@pytest.fixture(params=["stations down", "stations across"])
def read(request, tmp_path):
    """Every layout is tried as it is written and turned on its side."""

    def read(*texts):
        turn = turned if request.param == "stations across" else list
        sheets = {f"sheet{number}": turn(rows_of(text)) for number, text in enumerate(texts)}
        imported = read_grid(write_sheets(tmp_path / "grid.xlsx", **sheets), list(sheets))
        assert validate(imported.project) == []
        return imported

    return read


SAME_AS_OUT = {
    "plain": OUT,
    "titles, notes and stray cells": """
        ; Summer timetable
        ; Valid from 05:00 on 1 June;;;;; 14:30

        ; Train no.; 101;    103;   105;    Remarks
        ; Days;      daily;  Fri;   Sat
        ; Ash dep.;  05:20*; 06:00; 23:40;  Prayer room
        ; Platform;  1;      2;     1
        ; Birch†;    05:30;  ↓;     23:50;  On request

        ; Cedar (arr); 05:50; 06:24; 00:10 b
        ; * Not on holidays
    """,
    "dotted, with row numbers": """
        ;  ;      101;  103;  105
        1; Ash;   5.2;  6;    23.40
        2; Birch; 5.30; -;    23.5
        3; Cedar; 5.50; 6.24; 0.10
    """,
    "four digits": """
        ;      101;  103;  105
        Ash;   0520; 0600; 2340
        Birch; 530;  ...;  2350
        Cedar; 0550; 0624; 0010
    """,
    "four digits, with a title in the corner": """
        Northbound; 101;  103;  105
        Ash;        0520; 0600; 2340
        Birch;      0530; ;     2350
        Cedar;      0550; 0624; 0010
    """,
    "one time typed differently": OUT.replace("05:30", "5.30"),
    "Persian digits": OUT.translate(str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")),
    "headways and run times with headings": """
        Station;      Run time; 101;   103;   105
        Headway (min); ;        ;      00:40; 17:40
        Ash;          ;         05:20; 06:00; 23:40
        Birch;        00:10;    05:30; ;      23:50
        Cedar;        00:20;    05:50; 06:24; 00:10
        Journey time; ;         00:30; 00:24; 00:30
    """,
    "durations with no known heading": """
        Station; ;      101;   103;   105
        Spacing; ;      00:10; 00:40; 00:20
        Ash;     00:00; 05:20; 06:00; 23:40
        ;        ;      00:10; 00:08; 00:10
        Birch;   00:10; 05:30; ;      23:50
        Cedar;   00:30; 05:50; 06:24; 00:10
        Overall; ;      00:30; 00:24; 00:30
    """,
    "codes beside the names": """
        Code; Station; 101;   103;   105
        AH;   Ash;     05:20; 06:00; 23:40
        BI;   Birch;   05:30; ;      23:50
        CE;   Cedar;   05:50; 06:24; 00:10
    """,
    "names at the far side": """
        101;   103;   105
        05:20; 06:00; 23:40; Ash
        05:30; ;      23:50; Birch
        05:50; 06:24; 00:10; Cedar
    """,
    "continued in a second table": """
        Station; 101;   103
        Ash;     05:20; 06:00
        Birch;   05:30
        Cedar;   05:50; 06:24

        Station; 105
        Ash;     23:40
        Birch;   23:50
        Cedar;   00:10
    """,
}


@pytest.mark.parametrize("text", SAME_AS_OUT.values(), ids=SAME_AS_OUT)
def test_one_direction_in_many_layouts(read, text):
    project = read(text).project
    assert project.timetable.runs == RUNS_OUT
    assert [train.train_class for train in project.trains] == ["Stopping", "Express", "Stopping"]


BOTH_WAYS = {
    "two sheets": (OUT, BACK),
    "two spellings": (OUT, BACK.replace("Birch", "Birche").replace("Cedar", "CEDAR")),
    "one below the other": (OUT + BACK,),
    "side by side": (
        "\n".join(f"{a};;{b}" for a, b in zip(OUT.splitlines(), BACK.splitlines(), strict=True)),
    ),
    "read down and read up": (
        """
        101;   103;   105;   Station; 102;   104
        05:20; 06:00; 23:40; Ash;     07:30; 08:30
        05:30; |;     23:50; Birch;   07:20; 08:20
        05:50; 06:24; 00:10; Cedar;   07:00; 08:00
        """,
    ),
}


@pytest.mark.parametrize("texts", BOTH_WAYS.values(), ids=BOTH_WAYS)
def test_two_directions_make_one_line(read, texts):
    project = read(*texts).project
    assert project.timetable.runs == RUNS_OUT | RUNS_BACK
    assert len(project.sections) == 2


WITH_DWELLS = {
    "two rows": """
        Train; ;    1;     2
        Ash;   dep; 08:00; 23:45
        Birch; arr; 08:10; 23:58
        ;      dep; 08:12; 00:03
        Cedar; arr; 08:30; 00:20
    """,
    "two named rows": """
        ;         1;     2
        Ash d;    08:00; 23:45
        Birch a;  08:10; 23:58
        Birch d;  08:12; 00:03
        Cedar a;  08:30; 00:20
    """,
    "two columns": """
        ایستگاه; 1;     ;      2
        ;        ورود;  خروج;  ورود;  خروج
        Ash;     ;      08:00; ;      23:45
        Birch;   08:10; 08:12; 23:58; 00:03
        Cedar;   08:30; ;      00:20
    """,
    "one cell": """
        Station; 1;           2
        Ash;     08:00;       23:45
        Birch;   08:10/08:12; 23:58-00:03
        Cedar;   08:30;       00:20
    """,
    "a train that goes on in the next table": """
        Station; 1;     2
        Ash;     08:00; 23:45
        Birch;   08:10; 23:58

        Station; 1;     2
        Birch;   08:12; 00:03
        Cedar;   08:30; 00:20
    """,
}


@pytest.mark.parametrize("text", WITH_DWELLS.values(), ids=WITH_DWELLS)
def test_arrivals_and_departures(read, text):
    project = read(text).project
    assert project.timetable.runs == {
        "1": run("Ash 08:00, Birch 08:10-08:12, Cedar 08:30"),
        "2": run("Ash 23:45, Birch 23:58-24:03, Cedar 24:20"),
    }
    assert [stop.dwell for stop in project.stops] == [120, 300]


@pytest.mark.parametrize(
    ("heading", "posts", "lengths"),
    [
        ("km", (100, 112.5, 140), [12.5, 27.5]),
        ("", (0, 12.5, 40), [12.5, 27.5]),
        ("مسافت", (0, 27.5, 12.5), [27.5, 12.5]),
        ("Miles", (0, 10, 30), [16.09, 32.19]),
    ],
)
def test_kilometres_give_the_lengths(read, heading, posts, lengths):
    text = "{}; Station; 1; 2\n{}; Ash; 5.20; 6.00\n{}; Birch; 5.30; 6.10\n{}; Cedar; 5.50; 6.30"
    project = read(text.format(heading, *posts)).project
    assert [section.length_km for section in project.sections] == lengths
    assert len(project.trains) == 2


def test_a_station_that_every_train_passes_is_kept(read):
    project = read(
        "Station; 1; 2\nAsh; 08:00; 09:00\nBirch; |; |\nCedar; (08:20); 09:20\nDale; 08:30; 09:30"
    ).project
    assert project.timetable.runs["1"] == run("Ash 08:00, Birch 08:10, Cedar 08:20, Dale 08:30")
    assert (project.journeys["1"].stops, project.journeys["2"].stops) == (set(), {2})


def test_slips_are_passed_over_and_named(tmp_path):
    text = """
        Station; 1;     2;     3;         4;     5
        Ash;     08:00; 09:00; 10:00;     01:00; 00:00
        Birch;   08:10; 19:10; ask staff; 11:10; 00:00
        Cedar;   08:20; 09:20; 10:20;     11:20; 12:20
        Dale;    08:30; 09:30; 10:30;     11:30; 12:30
    """
    project, assumptions = read_grid(write_sheets(tmp_path / "grid.xlsx", down=text))
    runs = project.timetable.runs
    assert runs["2"] == run("Ash 09:00, Birch 09:10, Cedar 09:20, Dale 09:30")
    assert runs["4"] == run("Birch 11:10, Cedar 11:20, Dale 11:30")
    assert runs["5"] == run("Cedar 12:20, Dale 12:30")
    assert any(note.endswith("passed over: E2, F2, C3, D3, F3.") for note in assumptions)


def test_the_first_and_the_last_train_of_a_night(read):
    text = (
        "Station; 1; 2; 3\nAsh; 00:00; 23:30; 00:15\nBirch; 00:10; 23:40; 00:25\nCedar; 00:20; 23:50; 00:35"
    )
    runs = read(text).project.timetable.runs
    assert runs["1"] == run("Ash 00:00, Birch 00:10, Cedar 00:20")
    assert runs["3"] == run("Ash 24:15, Birch 24:25, Cedar 24:35")


def test_a_long_night_journey_between_two_stations(read):
    runs = read("Station; 1; 2\nTehran; 17:00; 19:30\nMashhad; 06:00; 07:10").project.timetable.runs
    assert runs == {"1": run("Tehran 17:00, Mashhad 30:00"), "2": run("Tehran 19:30, Mashhad 31:10")}


def test_a_twelve_hour_clock(read):
    text = "Station; 1; 2; 3\nAsh; 9:00; 12:45; 3:00\nBirch; 9:10; 12:55; 3:10\nCedar; 9:20; 1:05; 3:20"
    runs = read(text).project.timetable.runs
    assert runs["2"] == run("Ash 12:45, Birch 12:55, Cedar 13:05")
    assert runs["3"] == run("Ash 15:00, Birch 15:10, Cedar 15:20")


def test_out_and_back_with_no_names_for_the_trains(read):
    text = """
        Ash;   08:00; 09:00
        Birch; 08:10; 09:10
        Cedar; 08:20; 09:20
        Cedar; 08:30; 09:30
        Birch; 08:40; 09:40
        Ash;   08:50; 09:50
    """
    project = read(text).project
    assert [train.name for train in project.trains] == ["A1", "A2", "B1", "B2"]
    assert project.timetable.runs["B1"] == run("Cedar 08:30, Birch 08:40, Ash 08:50")


def test_a_ring_is_one_journey(read):
    text = "Station; 1; 2\nAsh; 08:00; 09:00\nBirch; 08:10; 09:10\nCedar; 08:20; 09:20\nAsh; 08:30; 09:30"
    assert read(text).project.timetable.runs["1"] == run("Ash 08:00, Birch 08:10, Cedar 08:20, Ash 08:30")


def test_arabic_and_persian_letters_name_one_station(read):
    project = read("; 1\nكرج; 08:00\nصادقيه; 08:30", "; 2\nصادقیه; 09:00\nکرج ; 09:30").project
    assert [(station.name, station.name_fa) for station in project.stations] == [
        ("کرج",) * 2,
        ("صادقیه",) * 2,
    ]


@pytest.mark.parametrize("name", ["prayer-a", "south-18", "mashhad-16", "locomotives-3"])
def test_our_own_working_timetable_reads_back(tmp_path, name):
    project = case(name)
    project = replace(project, timetable=free_timetable(project))
    save(project, tmp_path / "out.xlsx")
    sheets = [sheet for sheet in open_book(tmp_path / "out.xlsx").candidates if " to " in sheet]
    named = {
        train: tuple(call._replace(station=project.network.name(call.station)) for call in calls)
        for train, calls in project.timetable.runs.items()
    }
    assert read_grid(tmp_path / "out.xlsx", sheets).project.timetable.runs == named


def test_the_first_sheet_with_a_grid_is_the_default(tmp_path):
    path = write_sheets(tmp_path / "grid.xlsx", cover="Timetable 2026", out=OUT, back=BACK)
    project, assumptions = read_grid(path)
    assert project.timetable.runs == RUNS_OUT
    assert assumptions[0] == "These sheets were not read: cover, back."
    assert read_grid(path, [" BACK"]).project.timetable.runs == RUNS_BACK
    with pytest.raises(InputError, match="Sheet cover: No timetable grid"):
        read_grid(path, ["cover"])
    with pytest.raises(InputError, match="cover, out, back"):
        read_grid(path, ["up"])


def test_a_row_of_days_makes_the_timetable_repeat(read):
    project, notes = read(OUT.replace("    Ash;", "    Days; daily; Sat-Mon; holidays\n    Ash;"))
    assert project.settings.daily and [train.days for train in project.trains] == [(), (5, 6, 0), ()]
    assert any("“holidays” names no days" in note for note in notes)


def test_a_last_row_with_no_name_is_reported(read):
    project, notes = read(OUT + "    ; 06:10; 06:44; 00:30")
    assert project.timetable.runs == RUNS_OUT and any("no station's name" in note for note in notes)
