import json
from dataclasses import replace

import pytest

from railgui.cli import main
from railgui.domain.scenarios import ScenarioDelay
from railgui.domain.settings import Settings
from railgui.files.sheets import read_sheets
from railgui.files.storage import load, save
from railgui.rules import check
from tests.support import case, case_path, line, train

CROSSING = line(
    trains=[train("x", "A", "C", "08:00", "08:05"), train("y", "C", "A", "08:00", "08:05")],
    settings=Settings(lateness_at="destination"),
    scenarios=(ScenarioDelay("1", "x", "run", "A", 300), ScenarioDelay("2", "y", "run", "B", 120)),
)


def answer(capsys, *arguments):
    code = main([*map(str, arguments), "--json"])
    return code, json.loads(capsys.readouterr().out)


def test_robust_writes_a_plan_that_simulate_confirms(tmp_path, capsys):
    source, target = tmp_path / "in.railgui", tmp_path / "out.xlsx"
    save(CROSSING, source)
    code, solved = answer(
        capsys,
        "robust",
        source,
        "-o",
        target,
        "--delay-weight",
        3,
        "--compare-weights",
        1,
        "--time-limit",
        300,
    )
    assert (code, solved["status"]) == (0, "optimal")
    assert solved["objective"] == pytest.approx(solved["trip_time"] + 3 * solved["expected_lateness"])
    assert solved["expected_lateness"] < solved["deterministic"]["expected_lateness"]
    assert [plan["delay_weight"] for plan in solved["plans"]] == [1, 3]
    assert not check(load(target))
    assert {"RobustComparison", "RobustByDirection", "RobustByTrain"} <= read_sheets(target).keys()
    code, simulated = answer(capsys, "simulate", target)
    assert (code, simulated["expected_lateness"]) == (0, solved["expected_lateness"])


def test_robust_keeps_a_cancellation_and_tells_what_it_cannot_keep(tmp_path, capsys):
    source, target = tmp_path / "in.railgui", tmp_path / "out.xlsx"
    code, solved = answer(
        capsys, "robust", case_path("robust-drops-duties"), "-o", target, "--time-limit", 300
    )
    kept = load(target)
    assert (code, solved["discarded"]) == (0, [])
    assert (kept.timetable.cancelled, kept.timetable.hauled_by) == ({"T2"}, {"T1": "L1"})

    unit = replace(kept.locomotives[0], available_until=3600)
    timetable = replace(kept.timetable, cancelled=frozenset())
    save(replace(kept, trains=kept.trains[:1], locomotives=(unit,), timetable=timetable), source)
    assert main(["robust", str(source), "-o", str(target), "--time-limit", "300"]) == 0
    assert "The locomotive plan is removed." in capsys.readouterr().err


def test_missing_input_is_named(tmp_path, capsys):
    assert main(["simulate", str(case_path("south-18"))]) == 2
    assert "no timetable" in capsys.readouterr().err
    assert main(["robust", str(case_path("prayer-a")), "-o", str(tmp_path / "out.xlsx")]) == 2
    assert "no delay scenarios" in capsys.readouterr().err


def test_metro_prints_its_figures_and_writes_the_service(tmp_path, capsys):
    target = tmp_path / "out.xlsx"
    code, figures = answer(capsys, "metro", case_path("metro-karaj"), "-o", target, "--service")
    assert (code, round(figures["satisfaction"], 3)) == (0, 0.453)
    assert figures["buffer_s_per_direction"] == pytest.approx(122.45, abs=0.05)
    assert len(load(target).timetable.runs) == 23
    assert not check(load(target))
    assert "MetroBuffers" in read_sheets(target)


def test_metro_with_too_few_trains_fails_and_says_how_many(tmp_path, capsys):
    project, source = case("metro-karaj"), tmp_path / "in.railgui"
    save(replace(project, metro_settings=replace(project.metro_settings, fleet=18)), source)
    assert main(["metro", str(source)]) == 1
    assert "21 trains are needed" in capsys.readouterr().out
