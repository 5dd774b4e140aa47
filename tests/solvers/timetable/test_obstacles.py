from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from railgui.domain.infrastructure import Closure
from railgui.domain.measures import lost_minutes
from railgui.domain.results import Status
from railgui.domain.settings import PrayerWindow
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from tests.solvers.random_railways import small_railway
from tests.support import at, case, line, train


def solved(project):
    return solve(project, Control(600), rounds=1000)


def remedies(result):
    return {remedy.text: remedy.project for obstacle in result.obstacles for remedy in obstacle.remedies}


def test_a_train_that_reaches_no_prayer_room():
    dawn = PrayerWindow("dawn", at("04:43"), at("05:38"))
    result = solved(line("ABCD", [train("104", "A", "D", "04:30", prays=True)], prayer_windows=(dawn,)))
    assert result.status == Status.INFEASIBLE
    assert result.obstacles[0].reason == "Train 104 reaches no prayer room between 04:43 and 05:38."
    assert list(remedies(result)) == [
        "Let train 104 leave up to 17 min earlier",  # to arrive as the window opens
        "Let train 104 leave up to 68 min later",  # to leave as it closes
        "Add a prayer room at C",
    ]
    assert all(solved(project).status == Status.OPTIMAL for project in remedies(result).values())


def test_a_train_that_cannot_arrive_in_time():
    result = solved(line(trains=[train("x", "A", "C", "08:00", latest_arrival=at("08:15"))]))
    assert "reaches C at 08:20" in result.obstacles[0].reason
    assert "Let train x arrive up to 5 min later" in remedies(result)


def test_a_closed_line_can_be_reopened_sooner():
    project = line(
        trains=[train("x", "A", "C", "08:00")], closures=(Closure("A", "B", at("06:00"), at("08:12")),)
    )
    assert {"Reopen A–B 12 min sooner", "Let train x leave up to 12 min later"} <= set(
        remedies(solved(project))
    )


def test_the_other_trains_are_still_timetabled():
    trains = [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:05"), train("z", "A", "B", "12:00")]
    result = solved(line("AB", trains))
    (obstacle,) = result.obstacles
    assert set(result.partial.runs) == {"x", "y", "z"} - {obstacle.train}
    assert "before it is clear of train" in obstacle.reason
    assert " 5 min " in obstacle.remedies[0].text


@given(st.integers(0, 10_000))
def test_every_remedy_lets_its_train_run(seed):
    project = small_railway(seed)
    for obstacle in solved(project).obstacles:
        for remedy in obstacle.remedies:
            changed = remedy.project
            only = replace(
                changed,
                trains=tuple(each for each in changed.trains if each.name == obstacle.train),
                stops=tuple(stop for stop in changed.stops if stop.train == obstacle.train),
                timetable=changed.timetable.without(set(changed.journeys) - {obstacle.train}),
            )
            assert solved(only).status == Status.OPTIMAL, remedy.text


@pytest.mark.parametrize("method", ["search", "exact"])
def test_either_method_explains_itself(method):
    project = line(trains=[train("x", "A", "C", "08:00", max_trip=600)])
    result = solve(project, Control(600), method=method)
    assert list(remedies(result)) == ["Allow train x a trip 10 min longer"]


def test_the_partial_timetable_is_itself_a_good_one():
    project = case("south-18")
    project = replace(project, trains=(replace(project.trains[0], max_trip=60), *project.trains[1:]))
    result = solve(project, Control(600))
    assert (result.status, len(result.partial.runs)) == (Status.INFEASIBLE, 17)
    assert lost_minutes(project, result.partial) < 1163  # the best known before, with all 18
