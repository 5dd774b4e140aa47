import json

import openpyxl
import pytest

from railgui.cli import main
from railgui.files.storage import load
from railgui.rules import check
from tests.support import case_path

LINE = str(case_path("capacity-line"))


def test_the_json_and_the_workbook(tmp_path, capsys):
    out = tmp_path / "full.xlsx"
    assert main(["capacity", LINE, "-o", str(out), "--json", "--time-limit", "600"]) == 0
    figures = json.loads(capsys.readouterr().out)
    assert (figures["added"], figures["status"], figures["limiting_section"]) == (46, "optimal", ["B", "C"])
    assert figures["occupation"] == pytest.approx(122 / 1440)
    project = load(out)
    assert len(project.trains) == len(project.timetable.runs) == 48 and not check(project)
    assert {"CapacitySections", "CapacityHours", "CapacityAdded"} <= set(
        openpyxl.load_workbook(out).sheetnames
    )


def test_occupation_alone_on_a_chosen_stretch(capsys):
    assert main(["capacity", LINE, "--occupation-only", "--corridor", "C", "D"]) == 0
    out = capsys.readouterr().out
    assert "The limiting section is C–D, at 2% of the day." in out and "Further" not in out


def test_advice_names_the_limiting_section_first(capsys):
    assert main(["capacity", LINE, "--advice", "--move-existing", "--time-limit", "0.5", "--json"]) == 0
    changes = [each["change"] for each in json.loads(capsys.readouterr().out)["advice"]]
    assert "Double the track B–C" in changes


@pytest.mark.parametrize(
    ("words", "problem"),
    [
        ([LINE, "--like", "Sideways"], "No train is called Sideways"),
        ([LINE, "--corridor", "A", "Z"], "No station is called Z"),
        ([str(case_path("south-18")), "--occupation-only"], "no timetable to measure"),
    ],
)
def test_bad_requests_are_explained(words, problem, capsys):
    assert main(["capacity", *words]) == 2
    assert problem in capsys.readouterr().err
