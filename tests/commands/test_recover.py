import json

import pytest

from railgui.cli import main
from railgui.files.sheets import read_sheets
from railgui.files.storage import load
from railgui.rules import check
from tests.support import at, case, case_path


def recover(name, out, *flags):
    return main(["recover", str(case_path(name)), "-o", str(out), "--time-limit", "300", *flags])


def test_the_forecast_and_its_orders_are_written_beside_the_plan(tmp_path, capsys):
    assert recover("recovery-junction", tmp_path / "out.xlsx", "--json") == 0
    figures = json.loads(capsys.readouterr().out)
    assert (figures["status"], figures["objective"], len(figures["orders"])) == ("optimal", 1125, 3)
    project = load(tmp_path / "out.xlsx")
    assert project.timetable == case("recovery-junction").timetable
    assert project.forecast.runs["Feeder"][-1].arrival == at("09:15")
    assert not check(project, project.forecast, recovering=True)
    assert {"Forecast", "Orders", "Strategies"} <= set(read_sheets(tmp_path / "out.xlsx"))


def test_orders_are_printed_from_the_present_on(tmp_path, capsys):
    assert recover("recovery-junction", tmp_path / "out.railgui", "--strategy", "none", "--now", "09:00") == 0
    assert capsys.readouterr().out.splitlines() == [
        "09:35  Hold Main at J 10 min for the connection from Feeder.",
        "Cost 8000 (optimal). Total delay 80 min, worst 20 min. Missed connections: 0.",
    ]
    assert load(tmp_path / "out.railgui").recovery_settings.now == at("09:00")


def test_a_project_without_a_timetable_is_refused(tmp_path, capsys):
    assert recover("prayer-a", tmp_path / "out.xlsx") == 2
    assert "Solve the timetable first" in capsys.readouterr().err


@pytest.mark.parametrize("flags", [("--now", "soon"), ("--horizon", "-1")])
def test_bad_flags_are_usage_errors(tmp_path, flags):
    try:
        code = recover("recovery-junction", tmp_path / "out.xlsx", *flags)
    except SystemExit as stop:
        code = stop.code
    assert code == 2
