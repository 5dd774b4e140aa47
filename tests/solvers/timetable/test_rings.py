"""A line's ring holds legs of any day, so a walk along it must go by their times of day."""

import pytest

from railgui.domain.clock import HOUR
from railgui.domain.infrastructure import Closure
from railgui.domain.settings import Settings
from railgui.solvers.timetable.start import alone
from tests.solvers.timetable.test_teamwork import findings
from tests.support import at, line, train


@pytest.mark.parametrize("days", range(6))
def test_a_train_keeps_its_distance_beyond_an_opposing_one_to_a_train_of_a_later_day(days):
    ahead = f"{24 * days + 9}:58"
    trains = [
        train("ahead", "A", "B", ahead, ahead),
        train("opposing", "B", "A", "10:00", "10:00"),
        train("behind", "A", "B", "10:01", "11:00"),
    ]
    project = line(
        "AB",
        trains,
        tracks=2,
        section={"clearance": 600},
        settings=Settings(repeats="daily"),
        closures=(Closure("A", "B", 2 * HOUR, 3 * HOUR, tracks="one"),),
    )
    board = alone(project).board
    board.fit(range(len(trains)))
    assert board.run(2)[0].departure == at("10:18")
    assert findings(board) == []
