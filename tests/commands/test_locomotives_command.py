import json
from dataclasses import replace

import openpyxl

from railgui.cli import main
from railgui.files.storage import load, save
from tests.support import case, case_path


def locomotives(capsys, source, output, *flags):
    code = main(["locomotives", str(source), "-o", str(output), "--time-limit", "600", *flags])
    return code, capsys.readouterr()


def test_the_plan_is_written_with_duty_sheets_and_passes_the_check(tmp_path, capsys):
    output = tmp_path / "plan.xlsx"
    code, printed = locomotives(capsys, case_path("locomotives-3"), output, "--json")
    figures = json.loads(printed.out)
    assert (code, figures["status"], figures["objective"], figures["bound"]) == (0, "optimal", 3170, 3170)
    assert figures["light_moves"] == [{"name": "L2/1", "locomotive": "L2", "from": "C", "to": "B"}]
    assert load(output).timetable.hauled_by == figures["hauled_by"]
    assert ("L2", "Light move", "L2/1", "C", "B") in [
        row[:5] for row in openpyxl.load_workbook(output)["DutySheets"].values
    ]
    assert main(["check", str(output)]) == 0


def test_cancellations_and_the_fleet_study_are_printed(tmp_path, capsys):
    project = case("locomotives-3")
    save(replace(project, locomotives=project.locomotives[1:]), tmp_path / "in.xlsx")
    code, printed = locomotives(capsys, tmp_path / "in.xlsx", tmp_path / "out.railgui", "--fleet-study")
    assert code == 0
    assert "it takes only L1" in printed.out and "One more like L2" in printed.out
    assert load(tmp_path / "out.railgui").timetable.cancelled == {"T1"}


def test_no_plan_exits_1_and_no_fleet_exits_2(tmp_path, capsys):
    project, output = case("locomotives-3"), tmp_path / "out.xlsx"
    trains = tuple(replace(train, cancel_penalty=None) for train in project.trains)
    save(replace(project, trains=trains, locomotives=project.locomotives[1:]), tmp_path / "in.xlsx")
    code, printed = locomotives(capsys, tmp_path / "in.xlsx", output)
    assert (code, output.exists()) == (1, False)
    assert "Train T1 must run" in printed.err
    code, printed = locomotives(capsys, case_path("prayer-a"), output)
    assert code == 2 and "Sheet Locomotives" in printed.err
