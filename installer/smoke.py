"""Try the self-contained program as a new user with no Python would. Needs Linux with Xvfb and xdotool.

From a read-only copy in another place, it times a first solve in the window, solves and exports a larger
sample, visits every view, runs every command, and checks that nothing had to be compiled.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

SAMPLES = Path(__file__).resolve().parent.parent / "resources" / "samples"
PATIENCE_SECONDS = 120
SOLVE = "solve prayer-a.xlsx -o solved.xlsx"
COMMANDS = (
    "check exported.xlsx",
    "graph exported.xlsx -o graph.pdf",
    "template -o template.xlsx",
    "convert exported.xlsx --date 2026-03-21 -o project.railgui",
    "convert project.railgui -o feed.zip",
    "convert feed.zip -o from-feed.railgui",
    "robust south-18.xlsx -o robust.xlsx --time-limit 10",
    "simulate robust.xlsx",
    "locomotives locomotives-3.xlsx -o locomotives.xlsx",
    "recover recovery-junction.xlsx -o recovered.xlsx",
    "metro metro-karaj.xlsx",
    "repair exported.xlsx -o repaired.xlsx --time-limit 3",
    "capacity exported.xlsx --time-limit 3",
    "solve mashhad-40-works.xlsx -o works.xlsx --time-limit 5",
    "solve south-24-daily.xlsx -o daily.xlsx --time-limit 5",
    "day daily.xlsx --date 2026-05-04 -o monday.xlsx",
    "sheets daily.xlsx -o sheets.pdf --kind book",
    "locomotives qom-locomotives.xlsx -o qom.xlsx --time-limit 5",
    "recover three-routes.xlsx -o reordered.xlsx --reorder",
)
SOLVED_TITLE = r"\*.* RailGUI$"  # the result has been applied
VIEWS = [f"ctrl+{number}" for number in range(1, 6)] + [f"alt+{number}" for number in range(1, 8)]


class Trial:
    def __init__(self, program: Path, home: Path, display: str) -> None:
        self.program, self.home, self.display = program, home, display
        self.environment = {
            "HOME": str(home),
            "PATH": str(home / "empty"),
            "DISPLAY": display,
            "LANG": "C.UTF-8",
        }
        shutil.copytree(SAMPLES, home, dirs_exist_ok=True)

    def command(self, words: str) -> dict:
        print(f"railgui {words}", flush=True)
        arguments = [self.program, *words.split(), "--json"]
        done = subprocess.run(arguments, env=self.environment, cwd=self.home, capture_output=True, text=True)
        require(done.returncode == 0, f"It ended with {done.returncode}:\n{done.stdout}{done.stderr}")
        return json.loads(done.stdout)

    def compiled_files(self) -> list[Path]:
        return [path for path in (self.home / ".cache" / "railgui").rglob("*") if path.is_file()]

    def time_first_solve(self) -> None:
        """Solve is pressed as soon as the sample is open, while the program is still loading its search."""
        started = time.monotonic()
        with running([self.program, "prayer-a.xlsx"], env=self.environment, cwd=self.home):
            window = self.window_titled("prayer-a.* RailGUI$")
            self.xdotool("windowfocus", "--sync", window)
            pressed = time.monotonic()
            self.xdotool("key", "F5")
            self.window_titled(SOLVED_TITLE)
            solved = time.monotonic()
        print(f"prayer-a: open {pressed - started:.1f} s after the start", flush=True)
        print(f"prayer-a: solved {solved - pressed:.1f} s after the click", flush=True)
        shutil.rmtree(self.home / ".local")  # or the next start would offer a recovery copy

    def use_window(self) -> None:
        print("The window: open, solve, export, visit every view", flush=True)
        with running([self.program, "mashhad-30.xlsx"], env=self.environment, cwd=self.home) as process:
            window = self.window_titled(".+ RailGUI$")
            self.keys(window, "F5")
            self.window_titled(SOLVED_TITLE)
            self.keys(window, "ctrl+e")
            dialog = self.window_titled("Export a workbook")
            self.keys(dialog, "ctrl+a")
            self.xdotool("type", str(self.home / "exported.xlsx"))
            self.keys(dialog, "Return")
            wait_for("the exported workbook", (self.home / "exported.xlsx").exists)
            for keys in (*VIEWS, "F1"):
                self.keys(window, keys)
            self.window_titled("manual")
            require(process.poll() is None, "The window closed by itself.")
        for log in self.home.rglob("railgui.log"):
            require("ERROR" not in log.read_text(), log.read_text())

    def window_titled(self, pattern: str) -> str:
        def found() -> str:
            return self.xdotool("search", "--onlyvisible", "--name", pattern)

        wait_for(f"a window titled {pattern}", found)
        return found().split()[0]

    def keys(self, window: str, keys: str) -> None:
        self.xdotool("windowfocus", "--sync", window, "sleep", "1", "key", keys)

    def xdotool(self, *arguments: str) -> str:
        environment = {**os.environ, "DISPLAY": self.display, "LC_ALL": "C.UTF-8"}
        return subprocess.run(["xdotool", *arguments], env=environment, capture_output=True, text=True).stdout


@contextmanager
def running(arguments: list, **options: object) -> Iterator[subprocess.Popen]:
    with subprocess.Popen(arguments, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def moved(program: Path, folder: Path) -> Path:
    """A copy of the program's folder with new dates, that may not be written to."""
    shutil.copytree(program.parent, folder, symlinks=True, copy_function=shutil.copy)
    for path in (folder, *folder.rglob("*")):
        path.chmod(path.stat().st_mode & ~0o222)
    return folder / program.name


def dates(folder: Path) -> dict[Path, int]:
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


def require(condition: object, otherwise: str) -> None:
    if not condition:
        sys.exit(f"FAILED. {otherwise}")


def wait_for(what: str, condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        require(time.monotonic() < deadline, f"Waited in vain for {what}.")
        time.sleep(0.05)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the railgui in the folder that build.py made")
    original = parser.parse_args().program.resolve()
    screen = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with tempfile.TemporaryDirectory() as place, running(screen, stdout=subprocess.PIPE, text=True) as server:
        program = moved(original, Path(place, "another place"))
        as_copied = dates(program.parent)
        trial = Trial(program, Path(place, "home"), f":{server.stdout.readline().strip()}")
        trial.time_first_solve()
        trial.use_window()
        answer = trial.command(SOLVE)
        require((answer["status"], answer["objective"]) == ("optimal", 1310), f"A wrong answer: {answer}")
        for words in COMMANDS:
            trial.command(words)
        require(not trial.compiled_files(), f"These were not shipped: {trial.compiled_files()}")
        require(dates(program.parent) == as_copied, "The program wrote into its own folder.")
    print("Passed.")


if __name__ == "__main__":
    main()
