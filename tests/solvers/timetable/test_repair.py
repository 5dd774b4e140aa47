import random
from dataclasses import replace
from functools import cache

import pytest

from railgui.domain.drags import shift_from, with_run
from railgui.domain.timetable import Pin, Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import paths_for, repair, solve
from tests.support import at, case, line, run, train


@cache
def south():
    project = case("south-30")
    return replace(project, timetable=solve(project, Control(600), method="search", rounds=3000).timetable)


def crossing(**runs):
    trains = [
        train("x", "A", "C", "07:00", "09:00"),
        train("y", "C", "A", "07:00", "09:00"),
        train("z", "A", "C", "12:00", "14:00"),
    ]
    runs = {"z": "A 13:00, B 13:10-13:30, C 13:40", **runs}
    return line(trains=trains, timetable=Timetable({name: run(text) for name, text in runs.items()}))


def test_the_dragged_train_stays_the_other_gives_way_and_the_third_is_left_alone():
    project = crossing(x="A 08:05, B 08:15, C 08:25", y="C 08:00, B 08:10, A 08:20")
    runs = repair(project, Control(600), ("x", 0)).timetable.runs
    assert runs == {**project.timetable.runs, "y": run("C 08:00, B 08:10-08:15, A 08:25")}


def test_a_pin_is_never_moved():
    project = crossing(x="A 08:05, B 08:15, C 08:25", y="C 08:00, B 08:10, A 08:20")
    pinned = tuple(call._replace(pinned=Pin.BOTH) for call in project.timetable.runs["y"])
    project = with_run(project, "y", pinned)
    runs = repair(project, Control(600)).timetable.runs
    assert (runs["y"], runs["x"]) == (pinned, run("A 08:00, B 08:10-08:15, C 08:25"))


def test_a_drag_out_of_the_window_is_explained_and_the_remedy_adds_no_pin():
    project = crossing(x="A 09:30, B 09:40, C 09:50", y="C 08:00, B 08:10, A 08:20")
    (obstacle,) = repair(project, Control(600), ("x", 0)).obstacles
    assert obstacle.remedies[0].text == "Let train x leave up to 30 min later"
    assert obstacle.remedies[0].project.timetable == project.timetable


@pytest.mark.parametrize("seed", range(4))
def test_a_drag_on_a_busy_single_track_is_repaired(seed):
    project, draw = south(), random.Random(seed)
    name, position = draw.choice(list(project.journeys)), draw.randrange(35, 50)
    dragged = with_run(project, name, shift_from(project.timetable.runs[name], position, 600))
    repaired = repair(dragged, Control(600), (name, position)).timetable
    assert check(dragged, repaired) == []
    assert repaired.runs[name][position].departure == dragged.timetable.runs[name][position].departure
    assert sum(run == dragged.timetable.runs[other] for other, run in repaired.runs.items()) >= 15


def test_paths_for_a_new_train_move_nobody_and_come_best_first():
    project = crossing(y="C 08:00, B 08:10, A 08:20")
    project = replace(project, trains=(train("x", "A", "C", "07:50", "08:30"), *project.trains[1:]))
    paths = paths_for(project, "x")
    assert [path[0].departure for path in paths] == [at("08:00"), at("08:20"), at("08:26")]
    assert all(check(project, project.timetable.with_runs({"x": path})) == [] for path in paths)
