"""The public names are a promise: a change that breaks a test here breaks users' programs."""

import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import railgui
from railgui.domain.scenarios import ScenarioDelay
from railgui.files.bundled import MANUAL, SAMPLES
from tests.support import case, case_path

PATIENT = 600
EXAMPLES = re.findall(r"```python\n(.*?)```", (MANUAL / "api.md").read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manuals_examples_print_what_they_say(example, tmp_path, monkeypatch, capsys):
    shutil.copytree(SAMPLES, tmp_path / "resources" / "samples")
    monkeypatch.chdir(tmp_path)
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print.*  # (.*)", example)


def test_every_public_name_exists_and_is_in_the_manual():
    manual = (MANUAL / "api.md").read_text(encoding="utf-8")
    assert all(getattr(railgui, name) and f"`{name}" in manual for name in railgui.__all__)


def test_the_other_four_models():
    plan = railgui.plan_locomotives(railgui.load(case_path("locomotives-3")), time_limit=PATIENT)
    assert (plan.status, plan.objective, plan.bound) == ("optimal", 3170, 3170)
    assert plan.timetable.hauled_by == {"T1": "L1", "T2": "L2", "T3": "L2"}
    recovery = railgui.recover(case("recovery-junction"), strategy="speed", time_limit=PATIENT)
    assert (recovery.objective, sorted(recovery.forecast.runs)) == (pytest.approx(1275), ["Feeder", "Main"])
    assert all(order.text and order.time for order in recovery.orders)
    metro = railgui.plan_metro(case("metro-karaj"))
    assert (metro.satisfaction, metro.buffer_per_direction) == (
        pytest.approx(0.453, abs=1e-3),
        pytest.approx(122.5, abs=0.1),
    )
    late = ScenarioDelay("late", "Feeder", "departure", "F", 600)
    delayed = replace(case("recovery-junction"), scenarios=(late,))
    unconnected = replace(delayed, connections=())
    assert railgui.simulate(unconnected).expected_lateness == pytest.approx(20)  # on leaving and on arriving
    assert railgui.simulate(delayed).expected_lateness == pytest.approx(50)  # its connection waits too
    robust = railgui.plan_robust(delayed, delay_weight=3, time_limit=5)
    assert railgui.check(delayed, robust.timetable) == []


def test_a_missing_file_is_an_input_error():
    with pytest.raises(railgui.InputError) as raised:
        railgui.load(Path("nowhere.xlsx"))
    assert raised.value.faults[0].remedy
