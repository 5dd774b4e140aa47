"""Kill a saving process again and again, and print what each kill left: `python -m tests.files.kill_saves FOLDER`.

A process of its own, because forking one that has Qt's or Numba's threads is unsafe.
"""

import itertools
import json
import os
import random
import signal
import sys
from pathlib import Path

from railgui.files.safe_write import write_atomically
from railgui.files.storage import load, save
from tests.support import case

KILLS = 100


def main(folder):
    projects, generator, outcomes = [case("prayer-a"), case("prayer-b")], random.Random(0), []
    contents = {}
    for name, project in itertools.product(("a.railgui", "a.xlsx"), projects):
        save(project, folder / name)
        contents.setdefault(folder / name, []).append((folder / name).read_bytes())
    for path in itertools.islice(itertools.cycle(contents), KILLS):
        seconds = generator.uniform(0.0005, 0.006)
        if (child := os.fork()) == 0:
            try:
                # Unhandled, this signal ends a process as abruptly as SIGKILL. It counts processor
                # time, so the moments fall inside the saves however busy the machine is.
                signal.setitimer(signal.ITIMER_PROF, seconds)
                for turn in range(100_000):
                    # Building a workbook takes far longer than writing it, and it is the writing that matters.
                    if path.suffix == ".xlsx":
                        write_atomically(path, contents[path][turn % 2])
                    else:
                        save(projects[turn % 2], path)
            finally:
                os._exit(1)
        assert os.WTERMSIG(os.waitpid(child, 0)[1]) == signal.SIGPROF
        outcomes.append(projects.index(load(path)))
    print(json.dumps(outcomes))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
