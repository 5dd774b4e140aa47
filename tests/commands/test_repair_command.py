import json
from dataclasses import replace

import openpyxl

import railgui
from railgui.cli import main
from railgui.files.storage import load, save
from tests.fleets import planned_shuttle
from tests.solvers.timetable.test_repair_duties import pinned_crossing
from tests.support import at, case, case_path, train


def command(capsys, name, source, output, *flags):
    code = main([name, str(source), "-o", str(output), "--time-limit", "600", *flags])
    return code, capsys.readouterr()


def test_a_new_train_leaves_the_others_alone(tmp_path, capsys):
    code, printed = command(capsys, "repair", case_path("least-change"), tmp_path / "out.xlsx")
    assert (code, printed.out) == (0, "NEW: new times\nEvery conflict is cleared. Trains moved: 1.\n")
    assert load(tmp_path / "out.xlsx").timetable.without({"NEW"}) == case("least-change").timetable


def test_the_moves_are_listed_in_json_and_in_the_workbook(tmp_path, capsys):
    save(pinned_crossing(), tmp_path / "in.railgui")
    _, printed = command(
        capsys, "repair", tmp_path / "in.railgui", tmp_path / "out.xlsx", "--never-earlier", "--json"
    )
    (moved,) = json.loads(printed.out)["moved"]
    assert (moved["train"], moved["largest_shift"]) == ("x", 900)
    assert [(call["station"], call["departure_shift"]) for call in moved["calls"]] == [
        (code, 900) for code in "ABC"
    ]
    assert list(openpyxl.load_workbook(tmp_path / "out.xlsx")["MovedTrains"].values)[-1][:4] == (
        "x",
        "A",
        "C",
        15,
    )
    assert main(["check", str(tmp_path / "out.xlsx")]) == 0


def test_a_repair_that_fails_says_why_and_writes_nothing(tmp_path, capsys):
    project = planned_shuttle()
    save(replace(project, trains=(*project.trains, train("New", "A", "B", "00:01"))), tmp_path / "in.railgui")
    code, printed = command(capsys, "repair", tmp_path / "in.railgui", tmp_path / "out.xlsx")
    assert (code, (tmp_path / "out.xlsx").exists()) == (1, False)
    assert "Train New gets no locomotive" in printed.err


def test_a_connection_is_planned_by_solve_and_by_repair():
    project = case("connection-not-planned")
    for result in (railgui.solve(project, time_limit=600), railgui.repair(project, time_limit=600)):
        assert (result.timetable.runs["Main"][0].departure, result.objective) == (at("08:15"), 20)


def test_solve_says_what_it_discards(tmp_path, capsys):
    save(planned_shuttle(), tmp_path / "in.railgui")
    _, printed = command(capsys, "solve", tmp_path / "in.railgui", tmp_path / "out.railgui", "--json")
    assert json.loads(printed.out)["discarded"][0] == "The locomotive plan is removed."
    _, printed = command(capsys, "solve", case_path("duties-drop-buffers"), tmp_path / "out.railgui")
    assert "Note: Buffers against delay given up: 10 min." in printed.err


def test_locomotives_keeps_the_times_when_asked(tmp_path, capsys):
    project = case("duties-drop-buffers")
    dear = replace(project, locomotives=(replace(project.locomotives[0], standing_cost_per_min=1),))
    save(dear, tmp_path / "in.railgui")
    _, printed = command(capsys, "locomotives", tmp_path / "in.railgui", tmp_path / "out.railgui", "--json")
    assert json.loads(printed.out)["added_lateness"] == 10
    command(
        capsys,
        "locomotives",
        tmp_path / "in.railgui",
        tmp_path / "out.railgui",
        "--keep-times",
        "--fleet-study",
    )
    assert load(tmp_path / "out.railgui").timetable.runs == project.timetable.runs
