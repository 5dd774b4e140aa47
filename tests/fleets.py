"""Locomotives and small plans for tests."""

from dataclasses import replace

from railgui.domain.fleet import Locomotive
from railgui.domain.timetable import LightMove, Timetable
from tests.support import at, line, run, train


def locomotive(name, origin, destination=None, start="00:00", until="24:00", **fields):
    """Runs a section of `line` in 10 minutes; coupling, uncoupling and inspection take 5 each."""
    unit = Locomotive(name, origin, destination or origin, at(start), at(until), 60, 300, 300, 300, 100, 2, 1)
    return replace(unit, **fields)


def planned_shuttle():
    """L1 hauls Out and Back with no time to spare. L2 runs light to haul Late. L3 is idle."""
    return line(
        trains=[
            train("Out", "A", "C", "08:00", "08:30", cancel_penalty=5000),
            train("Back", "C", "A", "08:20", "09:00", cancel_penalty=5000),
            train("Late", "B", "A", "10:00", "10:30", locomotives=("heavy",)),
        ],
        locomotives=(
            locomotive("L1", "A"),
            locomotive("L2", "A", locomotive_class="heavy"),
            locomotive("L3", "B"),
        ),
        timetable=Timetable(
            {
                "Out": run("A 08:00, B 08:10, C 08:20"),
                "Back": run("C 08:35, B 08:45, A 08:55"),
                "Late": run("B 10:00, A 10:10"),
            },
            {"Out": "L1", "Back": "L1", "Late": "L2"},
            (LightMove("L2/1", "L2", run("A 09:45, B 09:55")),),
        ),
    )
