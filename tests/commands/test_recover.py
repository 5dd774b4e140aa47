import json
from dataclasses import replace

import pytest

from railgui.cli import main
from railgui.domain.settings import Settings
from railgui.files.sheets import read_sheets
from railgui.files.storage import load, save
from railgui.rules import check
from tests.solvers.recovery.test_forecast import CROSSING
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


def test_waiting_needs_no_orders(tmp_path, capsys):
    assert recover("recovery-junction", tmp_path / "out.railgui", "--strategy", "none", "--now", "09:00") == 0
    assert capsys.readouterr().out.splitlines() == [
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


def test_a_shift_on_one_day_of_a_repeating_plan(tmp_path, capsys):
    plan, day, log = tmp_path / "plan.railgui", tmp_path / "day.xlsx", tmp_path / "log.csv"
    save(replace(CROSSING, settings=Settings(repeats="daily")), plan)
    flags = ["-o", str(day), "--time-limit", "300", "--reorder", "--json"]
    assert main(["recover", str(plan), *flags]) == 2
    assert "--date" in capsys.readouterr().err
    log.write_text("x,A,,08:18\n")
    assert main(["recover", str(plan), *flags, "--date", "2026-03-21", "--actuals", str(log), "--issue"]) == 0
    (order,) = json.loads(capsys.readouterr().out)["issued"]
    assert (order["number"], order["issued_at"], order["station"], order["until"]) == (
        1,
        "08:18",
        "B",
        "08:30",
    )
    assert {"Actuals", "IssuedOrders", "Punctuality", "Log of orders"} <= set(read_sheets(day))
    assert main(["recover", str(day), *flags]) == 0
    assert json.loads(capsys.readouterr().out)["orders"] == []
    log.write_text("x,Z,,08:18\n")
    assert main(["recover", str(day), *flags, "--actuals", str(log)]) == 2
    assert "row 1, column station" in capsys.readouterr().err
