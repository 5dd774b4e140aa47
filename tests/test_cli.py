import argparse
import json
import os
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from railgui import __version__
from railgui.cli import COMMANDS, main
from railgui.commands import common
from railgui.domain.timetable import Timetable
from railgui.files.storage import load, save
from tests.files.typed import cells_of, put, write
from tests.support import case, case_path, line, real_path, run, train

JUNCTION = str(case_path("recovery-junction"))


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def railgui(capsys):
    def call(*words):
        try:
            code = main(list(map(str, words)))
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return call


def test_version_and_help(railgui):
    assert railgui("--version")[:2] == (0, f"RailGUI {__version__}\n")
    assert all(name in railgui("--help")[1] for name in COMMANDS)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["slove", "a.xlsx"], "neither a file nor a command"),
        (["gone.xlsx"], "there is no file"),
        (["check"], "required: IN"),
        (["check", "gone.xlsx"], "There is no file"),
        (["check", "a.docx"], "neither a workbook nor a project file"),
        (["solve", JUNCTION, "-o", "a.xlsx", "--time-limit", "nan"], "not a number above 0"),
        (["solve", JUNCTION, "-o", "gone/a.xlsx"], "does not exist"),
        (["convert", JUNCTION, "-o", "a.docx"], "End the name in"),
        (["convert", JUNCTION, "-o", "a.xlsx", "--date", "soon"], "not a date"),
    ],
)
def test_bad_usage_exits_with_2(railgui, words, message):
    code, out, err = railgui(*words)
    assert (code, out) == (2, "") and message in err


def test_a_file_alone_opens_the_window(railgui, monkeypatch):
    opened = []
    monkeypatch.setattr("railgui.ui.application.main", lambda path, language: opened.append(path) or 0)
    assert railgui(JUNCTION)[0] == railgui()[0] == 0
    assert opened == [case_path("recovery-junction"), None]


def test_check_passes_a_sound_timetable(railgui):
    code, out, _ = railgui("check", JUNCTION, "--json")
    assert code == 0 and json.loads(out)["violations"] == []


def test_check_lists_findings(railgui):
    project = line("AB", [train("1", "A", "B", "08:00"), train("2", "B", "A", "08:06")])
    save(
        replace(project, timetable=Timetable({"1": run("A 08:00, B 08:10"), "2": run("B 08:06, A 08:16")})),
        "a.railgui",
    )
    code, out, _ = railgui("check", "a.railgui", "--json")
    (finding,) = json.loads(out)["violations"]
    assert code == 1
    assert (finding["rule"], finding["trains"], finding["shortfall_s"]) == ("block", ["1", "2"], 240)
    assert finding["message"] in railgui("check", "a.railgui")[1]


def test_check_without_a_timetable_or_forecast(railgui):
    assert railgui("check", case_path("metro-karaj"))[0] == 0
    for words in ([case_path("prayer-a")], [JUNCTION, "--forecast"]):
        code, out, _ = railgui("check", *words)
        assert code == 1 and "no timetable" in out


def test_bad_input_names_its_place_in_words_and_json(railgui):
    sheets = cells_of("prayer-a")
    put(sheets, "Trains", 3, "origin", "S9")
    put(sheets, "Trains", 3, "driver", "A")
    code, out, err = railgui("convert", write("a.xlsx", sheets), "-o", "b.xlsx", "--json")
    assert code == 2 and not Path("b.xlsx").exists()
    assert "Sheet Trains, row 3, column origin" in err and "Note: Sheet Trains, row 1, column driver" in err
    assert [(each["sheet"], each["row"], each["column"]) for each in json.loads(out)["faults"]] == [
        ("Trains", 3, "origin")
    ]


def test_convert_there_and_back(railgui):
    assert (
        railgui("convert", JUNCTION, "-o", "a.railgui")[0]
        == railgui("convert", "a.railgui", "-o", "b.xlsx")[0]
        == 0
    )
    assert load("b.xlsx") == case("recovery-junction")


def test_convert_an_unfinished_project_file(railgui):
    save(line("AB", [train("1", "A", "Z", "08:00")]), "a.railgui")
    code, _, err = railgui("convert", "a.railgui", "-o", "a.xlsx")
    assert code == 0 and "no station “Z”" in err


def test_convert_builds_a_project_from_the_template_and_csv_tables(railgui, tmp_path):
    (tmp_path / "s.csv").write_text("code,name\nA,Ahvaz\nB,Bam\n")
    (tmp_path / "l.csv").write_text("from;to;tracks;length_km\nAhvaz;Bam;1;12,5\n")
    (tmp_path / "more.csv").write_text("code,name\nC,Chabahar\n")
    railgui("template", "-o", "t.xlsx")
    assert (
        railgui("convert", "t.xlsx", "--table", "s.csv", "--table", "Sections=l.csv", "-o", "a.railgui")[0]
        == 0
    )
    assert railgui("convert", "a.railgui", "--table", "more.csv", "-o", "a.railgui")[0] == 2
    assert railgui("convert", "a.railgui", "--table", "more.csv", "--keep-rows", "-o", "a.railgui")[0] == 0
    project = load("a.railgui")
    assert len(project.stations) == 3 and project.sections[0].length_km == 12.5


def test_convert_to_gtfs_and_back(railgui):
    project = case("recovery-junction")
    placed = (replace(each, latitude=35 + n / 2, longitude=51.0) for n, each in enumerate(project.stations))
    save(replace(project, stations=tuple(placed)), "a.railgui")
    assert railgui("convert", "a.railgui", "--date", "1405/01/01", "-o", "feed.zip")[0] == 0
    code, out, _ = railgui("convert", "feed.zip", "--date", "2026-03-21", "-o", "b.xlsx")
    assert code == 0 and "Assumed:" in out
    assert load("b.xlsx").timetable.runs.keys() == project.timetable.runs.keys()


@pytest.mark.parametrize("flags", [[], ["--sheet", "Weekdays"]])
def test_convert_a_grid(railgui, flags):
    grid = [
        ["Tehran", "Vardavard", "Karaj"],
        *([f"0{hour}:00", f"0{hour}:20", f"0{hour}:35"] for hour in (6, 7, 8)),
    ]
    code, out, _ = railgui(
        "convert", write("grid.xlsx", {"Weekdays": grid}), "-o", "a.xlsx", "--json", *flags
    )
    assert code == 0 and json.loads(out)["trains"] == len(load("a.xlsx").trains) == 3


def test_a_real_feed_exports_a_workbook_that_imports_unchanged(railgui):
    for output in ("a.railgui", "a.xlsx"):
        assert (
            railgui("convert", real_path("caltrain-gtfs.zip"), "--date", "2017-07-25", "-o", output)[0] == 0
        )
    assert load("a.xlsx") == load("a.railgui")


def test_commands_import_no_qt_and_survive_an_ascii_console(tmp_path):
    sheets = cells_of("recovery-junction")
    put(sheets, "Trains", 2, "راننده", "A")
    script = f"""
import contextlib, sys
from railgui.cli import COMMANDS, main
for name in COMMANDS.keys() - {{"graph"}}:
    with contextlib.suppress(SystemExit):
        main([name, "--help"])
assert main(["convert", {write("a.xlsx", sheets)!r}, "-o", "b.xlsx"]) == main(["check", "b.xlsx"]) == 0
assert main(["metro", {str(case_path("metro-karaj"))!r}]) == 0
assert not [name for name in sys.modules if name.startswith(("PySide6", "pyqtgraph", "railgui.ui"))]
"""
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    done = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stderr


def test_the_first_interrupt_stops_the_solve_and_the_second_the_program():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with common.solving(argparse.Namespace(time_limit=60)) as control:
            signal.raise_signal(signal.SIGINT)
            assert control.cancelled
            with pytest.raises(KeyboardInterrupt):
                signal.raise_signal(signal.SIGINT)
    finally:
        signal.signal(signal.SIGINT, previous)


def test_json_has_no_infinity(capsys):
    common.print_result(argparse.Namespace(json=True), {"bound": float("-inf")})
    assert capsys.readouterr().out == '{"bound": null}\n'
