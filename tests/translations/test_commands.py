"""`--language` on the command line."""

import json
import re
import subprocess
import sys

import openpyxl
import pytest

from railgui.cli import COMMANDS, main
from railgui.files.bundled import SAMPLES
from railgui.files.storage import load

PERSIAN = re.compile("[آ-ی]")
TIMED = str(SAMPLES / "three-routes.xlsx")


def test_errors_are_translated_without_qt(tmp_path):
    script = "import sys, railgui.cli; code = railgui.cli.main(); assert 'PySide6' not in sys.modules; sys.exit(code)"
    (tmp_path / "empty.xlsx").touch()
    words = ["check", "empty.xlsx", "--language", "fa"]
    ended = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", script, *words],
        cwd=tmp_path,
        capture_output=True,
        encoding="utf-8",
    )
    assert ended.returncode == 2
    assert "خالی است" in ended.stderr


def test_commands_stay_english_in_a_persian_locale(capsys, monkeypatch):
    for variable in ("LANGUAGE", "LC_ALL", "LANG"):
        monkeypatch.setenv(variable, "fa_IR.UTF-8")
    assert main(["check", TIMED]) == 0
    assert capsys.readouterr().out == "The timetable breaks no rule.\n"


def test_the_flag_may_stand_before_the_command(capsys):
    assert main(["--language=fa", "check", TIMED]) == 0
    assert capsys.readouterr().out == "برنامهٔ حرکت هیچ قاعده‌ای را نقض نمی‌کند.\n"


def test_an_unknown_language_is_refused(capsys):
    with pytest.raises(SystemExit):
        main(["check", TIMED, "--language", "de"])
    assert "fa" in capsys.readouterr().err


@pytest.mark.parametrize("command", COMMANDS)
def test_help_is_translated(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help", "--language", "fa"])
    assert PERSIAN.search(capsys.readouterr().out)


def test_json_keys_and_figures_do_not_change(capsys):
    def printed(language):
        assert main(["metro", str(SAMPLES / "metro-karaj.xlsx"), "--json", "--language", language]) == 0
        return json.loads(capsys.readouterr().out) | {"seconds": 0}

    assert printed("fa") == printed("en")


def test_a_persian_workbook_runs_from_the_right_and_opens_in_english(tmp_path, capsys):
    path = tmp_path / "persian.xlsx"
    assert main(["convert", TIMED, "-o", str(path), "--language", "fa"]) == 0
    book = openpyxl.load_workbook(path)
    grid = next(sheet for sheet in book if PERSIAN.search(sheet.title))
    assert grid.sheet_view.rightToLeft and book["TrainSummary"].sheet_view.rightToLeft
    assert book["TrainSummary"]["A1"].value == "قطار"
    assert book["TrainSummary"]["A1"].alignment.readingOrder == 2
    assert book["Trains"]["A1"].value == "train"

    capsys.readouterr()
    assert main(["check", str(path)]) == 0
    assert capsys.readouterr().err == ""
    assert load(path) == load(TIMED)
