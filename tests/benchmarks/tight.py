"""How often a solve finds nothing on railways that are built around a known timetable.

python -m tests.benchmarks.tight [FIRST_SEED] [COUNT] [SECONDS]
"""

import sys
import threading

from railgui.solvers.control import Control
from railgui.solvers.timetable import solve, warm_up
from tests.solvers.random_railways import tight_railway


def finds_a_timetable(project, seconds):
    stop = threading.Event()
    control = Control(seconds, lambda progress: progress.timetable and stop.set(), stop)
    return solve(project, control, explaining=False).timetable is not None


def main(first=1000, count=400, seconds=1):
    warm_up()
    failed = [
        seed for seed in range(first, first + count) if not finds_a_timetable(tight_railway(seed), seconds)
    ]
    print(f"{len(failed)} of {count} without a timetable at {seconds} s: seeds {failed}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
