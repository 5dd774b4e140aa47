"""Delay travels with a locomotive, and a robust plan keeps the duties."""

from dataclasses import replace

import pytest

from railgui.domain.drags import shift_train
from railgui.domain.faults import InputError
from railgui.domain.fleet import Locomotive
from railgui.domain.results import Status
from railgui.domain.scenarios import RobustSettings
from railgui.domain.timetable import LightMove, Timetable
from railgui.rules import check
from railgui.solvers.knock_on import KnockOnModel
from railgui.solvers.locomotives import plan_locomotives
from railgui.solvers.robust import plan_robust, simulate
from railgui.solvers.robust.exact import solve_two_stage
from tests.solvers.locomotives.random_fleets import operating_fleet
from tests.solvers.robust.test_operating_rules import AT_THE_END, DAILY, late, lateness
from tests.solvers.robust.test_planning import DELAYS, ample
from tests.support import at, case, line, run, train


def locomotive(origin="A", destination="A", speed=60, until="30:00"):
    """It needs 10 min from one train to the next."""
    return Locomotive("L", origin, destination, 0, at(until), speed, 300, 120, 180, 0, 1, 1)


def hauled(runs, light_moves=(), **tables):
    timetable = Timetable(
        {name: run(text) for name, text in runs.items()}, dict.fromkeys(runs, "L"), light_moves
    )
    return line("AB", tracks=2, timetable=timetable, **{"settings": AT_THE_END, **tables})


SHUTTLE = hauled(
    {"out": "A 08:00, B 08:10", "back": "B 08:20, A 08:30"},
    trains=[train("out", "A", "B", "08:00"), train("back", "B", "A", "08:20", "09:00")],
    locomotives=(locomotive(),),
    scenarios=late("out", "A", 7),
)
RETURNING_LIGHT = hauled(
    {"one": "A 08:00, B 08:10", "two": "A 08:30, B 08:40"},
    (LightMove("light", "L", run("B 08:15, A 08:25")),),
    trains=[train("one", "A", "B", "08:00"), train("two", "A", "B", "08:30", "09:00")],
    locomotives=(locomotive(destination="B"),),
    scenarios=late("one", "A", 7),
)


@pytest.mark.parametrize("method", ["search", "exact"])
@pytest.mark.parametrize("project", [SHUTTLE, RETURNING_LIGHT], ids=["turnaround", "light move"])
def test_a_delay_follows_the_locomotive_until_its_turnaround_has_a_buffer(project, method):
    first, second = project.timetable.runs
    assert lateness(project) == {first: 7, second: 7}
    knock_on = KnockOnModel(project).of(first, shift_train(project.timetable.runs[first], 420))
    assert (knock_on.trains, knock_on.seconds) == (1, 420)

    result = plan_robust(project, ample(), method=method, rounds=20)
    assert (result.objective, result.discarded) == (20 + 3 * 7, ())
    assert (result.status == Status.OPTIMAL) == (method == "exact")
    assert result.timetable.hauled_by == project.timetable.hauled_by
    assert result.timetable.runs[second][0].departure >= project.timetable.runs[second][0].departure + 420
    assert not check(project, result.timetable)


def test_a_buffer_stays_within_the_hours_of_the_locomotive():
    result = plan_robust(replace(SHUTTLE, locomotives=(locomotive(until="08:39"),)), ample())
    assert (result.status, result.timetable.runs["back"]) == (Status.OPTIMAL, run("B 08:24, A 08:34"))


def test_a_slow_locomotive_makes_up_no_time():
    project = hauled(
        {"out": "A 08:00, B 08:20"},
        trains=[train("out", "A", "B", "08:00")],
        locomotives=(locomotive(destination="B", speed=30),),
        scenarios=late("out", "A", 4),
    )
    assert lateness(project) == {"out": 4}
    assert plan_robust(project, ample()).bound == pytest.approx(20 + 3 * 4)


def test_a_locomotive_does_not_set_out_light_sooner_than_it_must():
    project = hauled(
        {"back": "B 08:15, A 08:25", "out": "A 08:35, B 08:45"},
        (LightMove("light", "L", run("A 08:00, B 08:10")),),
        trains=[train("back", "B", "A", "08:15"), train("out", "A", "B", "08:35", "09:00")],
        locomotives=(locomotive(destination="B"),),
        scenarios=late("back", "B", 7),
    )
    result = plan_robust(project, ample(), method="search", rounds=20)
    assert result.plan.fitted.by_train["out"].lateness == 0
    assert result.timetable.light_moves == project.timetable.light_moves


def test_a_delay_follows_a_rotation_into_the_next_day():
    project = hauled(
        {"out": "A 00:10, B 00:20", "back": "B 23:50, A 24:00"},
        trains=[train("out", "A", "B", "00:10", "00:30"), train("back", "B", "A", "23:50")],
        locomotives=(locomotive(),),
        settings=DAILY,
        scenarios=late("back", "B", 7),
    )
    assert lateness(project) == {"out": 7, "back": 7}
    result = plan_robust(project, ample(), rounds=20)
    assert (result.plan.fitted.by_train["out"].lateness, result.discarded) == (0, ())


def test_a_cancelled_train_stays_cancelled():
    planned = case("robust-drops-duties")
    for project in (
        planned,
        replace(planned, locomotives=(), timetable=replace(planned.timetable, hauled_by={})),
    ):
        result = plan_robust(project, ample())
        assert (result.status, result.discarded) == (Status.OPTIMAL, ())
        assert (result.timetable.cancelled, list(result.timetable.runs)) == ({"T2"}, ["T1"])
        assert result.timetable.hauled_by == project.timetable.hauled_by
        assert simulate(project, result.timetable).fitted.by_train.keys() == {"T1"}


def test_a_turnaround_broken_by_a_drag_is_mended_and_kept():
    dragged = SHUTTLE.timetable.with_runs({"back": run("B 08:12, A 08:22")})
    result = plan_robust(replace(SHUTTLE, timetable=dragged), ample())
    assert (result.timetable.hauled_by, result.discarded) == (dragged.hauled_by, ())
    assert not check(SHUTTLE, result.timetable)


def test_a_locomotive_plan_that_cannot_hold_goes_with_a_word():
    result = plan_robust(replace(SHUTTLE, locomotives=(locomotive(until="08:20"),)), ample())
    assert not result.timetable.hauled_by
    assert result.discarded == ("The locomotive plan is removed.",)


def test_a_plan_that_cancels_every_train_is_refused_as_such():
    project = replace(SHUTTLE, timetable=Timetable(cancelled=frozenset({"out", "back"})))
    for work in (simulate, lambda project: plan_robust(project, ample())):
        with pytest.raises(InputError, match="Every train is cancelled"):
            work(project)


@pytest.mark.parametrize("seed", [0, 1, 4, 6, 12, 14])
def test_the_two_stage_model_confirms_the_search_for_given_duties(seed):
    settings = RobustSettings(3, count=3, seed=seed, fresh_count=20)
    project = replace(operating_fleet(seed), delay_distributions=DELAYS, robust_settings=settings)
    project = replace(
        project, timetable=plan_locomotives(project, ample(), method="search", rounds=100).timetable
    )
    search = plan_robust(project, ample(), method="search", rounds=60)
    assert not check(project, search.timetable)
    assert search.timetable.hauled_by == project.timetable.hauled_by
    assert search.timetable.cancelled == project.timetable.cancelled
    known = {"known": search.timetable, "known_total": search.objective}
    exact, found = solve_two_stage(project, search.plan.scenarios, 3, ample(), **known)
    assert not check(project, found)
    assert exact.bound - 1e-3 <= search.objective <= 1.03 * exact.bound
