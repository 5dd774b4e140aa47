import re

import pytest

from railgui.cli import COMMANDS, main
from railgui.domain import limits
from tests.files.reference import PAGE, current_page


def test_the_column_reference_is_current():
    assert PAGE.read_text("utf-8") == current_page(), "run: python -m tests.files.reference"


def test_the_stated_limits_are_the_real_ones():
    page = PAGE.read_text("utf-8")
    for size in (limits.MAX_FILE_BYTES, limits.MAX_UNPACKED_BYTES):
        assert f"| {size // limits.MEGABYTE} MB |" in page
    for count in (
        limits.MAX_ROWS,
        limits.MAX_CELLS,
        limits.MAX_TRAINS,
        limits.MAX_STATIONS,
        limits.MAX_TEXT,
        limits.MAX_CYCLE_DAYS,
    ):
        assert f"| {count:,} |" in page
    assert f"| {limits.MAX_DAYS} days |" in page


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_a_section_whose_flags_exist(command, capsys):
    section = (
        PAGE.with_name("command-line.md").read_text("utf-8").split(f"\n## {command}\n")[1].split("\n## ")[0]
    )
    with pytest.raises(SystemExit):
        main([command, "--help"])
    assert set(re.findall(r"--\w[\w-]*", section)) <= set(re.findall(r"--\w[\w-]*", capsys.readouterr().out))
