import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from railgui.files.storage import load, save
from railgui.ui.errors import FaultDialog
from railgui.ui.user_folders import recovery_folder
from tests.support import line
from tests.ui.driving import PATIENCE, answering, press

EDIT_AND_WAIT = """
import sys
from pathlib import Path
from railgui.ui.application import create_application
from railgui.ui.window import MainWindow
from tests.support import line

application = create_application()
window = MainWindow()
window.recovery_copies.timer.setInterval(0)
window.opening.open(Path(sys.argv[1])) if sys.argv[1:] else window.opening.new()
window.document.edit("Build", line("ABCDE"))
application.exec()
"""


def copies():
    return list(recovery_folder().glob("*.railgui"))


@pytest.fixture
def other_instance(qtbot):
    """Starts another RailGUI, and returns once its unsaved edit has a copy."""
    processes = []

    def start(*arguments):
        root = Path(__file__).parents[3]
        processes.append(subprocess.Popen([sys.executable, "-c", EDIT_AND_WAIT, *arguments], cwd=root))
        qtbot.waitUntil(lambda: bool(copies()), timeout=PATIENCE)
        return processes[-1]

    yield start
    for process in processes:
        kill(process)


def kill(process):
    process.kill()
    process.wait()


def test_untitled_work_comes_back_after_a_kill(window, other_instance, tmp_path, pick_file):
    process = other_instance()
    with answering():
        assert not window.recovery_copies.offer(), "the copy of a running instance is not ours to take"
    kill(process)
    with answering("Ask me later"):
        assert not window.recovery_copies.offer()
    with answering("Restore"):
        assert window.recovery_copies.offer()
    assert window.document.project == line("ABCDE") and window.isWindowModified()
    assert len(copies()) == 1, "a second crash must not lose it"
    pick_file(tmp_path / "kept.railgui")
    press(window, "Ctrl+S")
    assert not list(recovery_folder().iterdir())


def test_restored_work_saves_to_its_own_file(window, other_instance, tmp_path):
    path = tmp_path / "line.railgui"
    save(line(), path)
    kill(other_instance(path))
    with answering("Restore"):
        window.recovery_copies.offer()
    assert load(path) == line()
    press(window, "Ctrl+S")
    assert load(path) == line("ABCDE")


def test_the_copy_follows_edits_and_goes_with_a_normal_end(qtbot, window):
    window.recovery_copies.timer.setInterval(0)
    press(window, "Ctrl+N")
    for project in (line(), replace(line(), sections=())):
        window.document.edit("Build", project)
        qtbot.waitUntil(lambda project=project: list(map(load, copies())) == [project], timeout=PATIENCE)
    with answering("Discard changes"):
        press(window, "Ctrl+Q")
    assert not list(recovery_folder().iterdir())


def test_a_damaged_copy_is_explained_and_can_be_deleted(window):
    recovery_folder().mkdir()
    (recovery_folder() / "left.railgui").write_text("{")
    with answering("Restore"):
        assert not window.recovery_copies.offer()
    assert "damaged" in window.findChild(FaultDialog).text
    window.findChild(FaultDialog).close()
    with answering("Delete the copy"):
        window.recovery_copies.offer()
    assert not copies()
