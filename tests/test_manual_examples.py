"""The manual's command lines and Python examples, run in the order of each page."""

import re
import shlex
import shutil

import pytest

from railgui.cli import main
from railgui.files.bundled import MANUAL, SAMPLES
from railgui.files.translations import use_language
from tests.files.grid.sheets import BACK, OUT, write_sheets
from tests.files.gtfs.feeds import TABLES, write_feed
from tests.support import CASES

PAGES = {
    path.name: path.read_text("utf-8")
    for path in (MANUAL.parent / "README.md", *sorted(MANUAL.glob("*.md")))
    if path.name != "installing.md"
}
# A line of a block, or a command within a sentence that is complete enough to name its output.
COMMAND = re.compile(r"^railgui (.+)$|`(?:railgui|python installer/run\.py) ([^`]* -o [^`]*)`", re.MULTILINE)
PYTHON = re.compile(r"^```python\n(.*?)^```", re.MULTILINE | re.DOTALL)
BRIEFLY = {
    "solve": ["--rounds", "1", "--time-limit", "300"],
    **{name: ["--time-limit", "2"] for name in ("robust", "locomotives", "capacity")},
}


def commands_of(page):
    return [shlex.split(block or inline) for block, inline in COMMAND.findall(PAGES[page])]


def lay_out(folder):
    """The samples as in a checkout, and a reader's own files under the names that the manual gives them."""
    shutil.copytree(SAMPLES, folder / "resources" / "samples")
    shutil.copy(CASES / "imports" / "calls-as-grid.csv", folder / "calls.csv")
    write_sheets(folder / "grid.xlsx", Up=OUT, Down=BACK)
    write_feed(folder, calendar=TABLES["calendar"].replace("20260302,20260313", "20170701,20170731"))
    assert main(["convert", str(folder / "grid.xlsx"), "-o", str(folder / "line.pyetgr")]) == 0


@pytest.fixture(autouse=True)
def in_a_readers_folder(tmp_path, monkeypatch):
    lay_out(tmp_path)
    monkeypatch.chdir(tmp_path)
    yield
    use_language("en")


@pytest.mark.parametrize("page", list(filter(commands_of, PAGES)))
def test_the_commands_succeed(page, qapp, tmp_path):
    for words in commands_of(page):
        assert main([*words, *BRIEFLY.get(words[0], ())]) == 0, words
        assert "-o" not in words or (tmp_path / words[words.index("-o") + 1]).exists()


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if PYTHON.search(text)])
def test_the_python_examples_print_what_their_comments_say(page, capsys):
    for example in PYTHON.findall(PAGES[page]):
        capsys.readouterr()
        exec(example, {})
        printed = capsys.readouterr().out.splitlines()
        assert printed and set(re.findall(r"print\(.*\)  # (.*)", example)) <= set(printed)
