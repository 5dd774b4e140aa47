import pytest

from railgui.domain.drags import shift_from, shift_train
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.solvers.knock_on import KnockOnModel
from tests.support import line, run, train

FIRST = run("A 08:00, B 08:10, C 08:20")


def following(second):
    trains = [train("1", "A", "C", "08:00"), train("2", "A", "C", "08:00")]
    return KnockOnModel(line("ABC", trains, timetable=Timetable({"1": FIRST, "2": run(second)})))


def test_a_follower_takes_on_what_its_slack_does_not_absorb():
    knock_on = following("A 08:13, B 08:23, C 08:33").of("1", shift_from(FIRST, 1, 600))
    assert (knock_on.trains, knock_on.seconds) == (1, 420)
    assert knock_on.delays.tolist() == [0] * 9 + [420] * 3


def test_moving_earlier_delays_nobody():
    model = following("A 08:13, B 08:23, C 08:33")
    assert not model.of("1", shift_train(FIRST, -600)).delays.any()
    assert not model.of("2", run("A 08:05, B 08:15, C 08:25")).delays.any()


def test_a_conflict_already_in_the_plan_is_not_counted():
    model = following("A 08:05, B 08:15, C 08:25")
    assert model.of("1", FIRST).seconds == 0
    assert model.of("1", shift_train(FIRST, 60)).seconds == 60


@pytest.mark.parametrize(("minutes", "seconds"), [(1, 60), (10, 720)])
def test_a_train_held_at_a_pass_for_long_has_to_start_again(minutes, seconds):
    # The second may lose 1 min on its way to B. After a longer wait, starting costs it 2 min more.
    first, second = run("B 08:00, C 08:13"), run("A 08:01, B 08:13, C 08:24")
    project = line(
        trains=[train("1", "B", "C", "08:00"), train("2", "A", "C", "08:01")],
        settings=Settings(starting=120, braking=60),
        timetable=Timetable({"1": first, "2": second}),
    )
    held = KnockOnModel(project).of("1", shift_train(first, 60 * minutes))
    assert held.seconds == seconds
