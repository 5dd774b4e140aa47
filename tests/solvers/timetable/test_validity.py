import datetime
from dataclasses import replace

from railgui.domain.settings import Settings
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from tests.rules.test_lasting import FIRST, TEHRAN
from tests.support import line, train


def until(project, date):
    return replace(project, settings=Settings(date=FIRST, repeats="daily", valid_until=date))


def test_the_obstacle_names_the_last_date_that_can_be_solved():
    """The train reaches its only prayer room at 03:30, which by midsummer's end is before dawn."""
    railway = line(trains=[train("x", "A", "C", "00:30", prays=True, speed_kmh=10 / 3)], station=TEHRAN)
    (obstacle,) = solve(until(railway, datetime.date(2026, 12, 1)), Control(600), rounds=2).obstacles
    (shorter,) = (remedy.project for remedy in obstacle.remedies if "valid until" in remedy.text)
    last = shorter.settings.valid_until
    assert (last.month, f"train x beyond {last}" in obstacle.reason) == (7, True)
    assert check(shorter, solve(shorter, Control(600), rounds=2).timetable) == []
    assert solve(until(railway, last + datetime.timedelta(days=1)), Control(600), rounds=2).timetable is None
