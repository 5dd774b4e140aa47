"""Seconds from launch to a painted window, to a painted graph, and from closing to the end of the process."""

import os
import statistics
import subprocess
import sys
import tempfile
import time

from railgui.files.bundled import SAMPLES

RUNS = 5
PROGRAM = """
import sys
from PySide6.QtCore import QTimer
from railgui import cli
from railgui.ui import application

class Watched(application.MainWindow):
    def paintEvent(self, event):
        if self.session.is_open or not sys.argv[1:]:
            QTimer.singleShot(0, lambda: (print("painted", flush=True), self.close()))

application.MainWindow = Watched
sys.exit(cli.main())
"""


def launch(arguments):
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "RAILGUI_HOME": home}
        if not os.environ.get("DISPLAY"):
            environment.setdefault("QT_QPA_PLATFORM", "offscreen")
        began = time.perf_counter()
        command = [sys.executable, "-c", PROGRAM, *arguments]
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
            assert process.stdout.readline().strip() == b"painted"
            painted = time.perf_counter()
        assert process.returncode == 0
        return painted - began, time.perf_counter() - painted


def main():
    for label, arguments in (("start page", []), ("graph of mashhad-60", [SAMPLES / "mashhad-60.xlsx"])):
        shown, ended = zip(*(launch(arguments) for _ in range(RUNS)), strict=True)
        print(
            f"{label}: painted after {statistics.median(shown):.2f} s (slowest {max(shown):.2f} s), "
            f"ended {statistics.median(ended):.2f} s after closing"
        )


if __name__ == "__main__":
    main()
