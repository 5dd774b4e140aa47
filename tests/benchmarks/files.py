"""Processor time to save and open the largest case with a full timetable: `python -m tests.benchmarks.files`."""

import tempfile
import time
from dataclasses import replace
from pathlib import Path

from railgui.domain.validation import validate
from railgui.files.storage import load, save
from tests.support import case, free_timetable


def best_of_three(action, *arguments):
    times = []
    for _ in range(3):
        started = time.process_time()
        action(*arguments)
        times.append(time.process_time() - started)
    return min(times)


def main():
    for name in ("mashhad-60", "mashhad-600"):
        project = replace(case(name), timetable=free_timetable(case(name)))
        calls = sum(map(len, project.timetable.runs.values()))
        print(f"{name}: {calls} calls, validated in {best_of_three(validate, project):.3f} s")
        with tempfile.TemporaryDirectory() as folder:
            for path in (Path(folder, "a.railgui"), Path(folder, "a.xlsx")):
                saving, opening = best_of_three(save, project, path), best_of_three(load, path)
                print(
                    f"  {path.suffix:9} save {saving:.2f} s, open {opening:.2f} s, {path.stat().st_size / 1e6:.2f} MB"
                )


if __name__ == "__main__":
    main()
