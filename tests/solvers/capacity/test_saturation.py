from dataclasses import replace

import pytest

from railgui.domain.clock import DAY, MINUTE
from railgui.domain.edits.references import TRAINS, drop_references
from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure, StationTrack
from railgui.domain.results import Status
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.domain.validation import require_valid
from railgui.rules import check
from railgui.solvers.capacity import packing, saturation
from railgui.solvers.capacity.advice import advise
from railgui.solvers.capacity.further import Demand, usual_models
from railgui.solvers.capacity.occupation import occupation
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from tests.solvers.random_railways import operating_railway
from tests.support import at, case, free_timetable, line, train

DAILY = Settings(repeats="daily")


def saturate(project, *like, passes=1, seconds=600, **demand):
    result = saturation.saturate(project, Demand(like, **demand), Control(seconds), passes=passes)
    if result.project is not None:
        require_valid(result.project)
        assert not check(result.project)
    return result


def hourly(codes, trains, settings=DAILY, **more):
    """Each section takes an hour."""
    project = line(codes, [replace(each, speed_kmh=10) for each in trains], settings=settings, **more)
    return replace(project, timetable=free_timetable(project))


@pytest.mark.parametrize("like", [("Down", "Up"), ("Up", "Down")])
def test_the_longest_section_admits_46_more(like):
    project = case("capacity-line")
    result = saturate(project, *like, passes=None)
    assert (result.added, result.status) == (46, Status.OPTIMAL)
    assert all(result.project.timetable.runs[name] == run for name, run in project.timetable.runs.items())
    found = occupation(result.project)
    assert (found.limiting.share, found.corridor.share) == (1, 1)


def test_trains_of_one_direction_lose_a_path_to_the_opposing_train():
    """Two would have to stand at B while Up passes there, and B has two tracks."""
    result = saturate(case("capacity-line"), "Down")
    assert (result.added, result.bound, result.status) == (45, 46, Status.FEASIBLE)


def test_the_usual_models_run_each_way_and_take_turns():
    project = case("capacity-line")
    assert usual_models(project, tuple("ABCD")) == ["Down", "Up"]
    assert list(saturate(project, "Down", "Up").models.values()).count("Up") == 23


def test_moving_the_existing_trains_wins_the_room_between_them():
    """Half an hour is wasted between the two, and again before the first, unless the second moves."""
    project = hourly("AB", [train("1", "A", "B", "08:00"), train("3", "A", "B", "09:30", "10:00")])
    fixed, moved = saturate(project, "1"), saturate(project, "1", moving=True, passes=20)
    assert (fixed.added, fixed.status, moved.added, moved.status) == (21, Status.FEASIBLE, 22, Status.OPTIMAL)
    assert moved.project.timetable.runs["3"][0].departure == at("10:00")


def test_a_closure_takes_its_hours():
    closure = Closure("A", "B", at("12:00"), at("16:00"))
    assert saturate(hourly("AB", [train("1", "A", "B", "08:00")], closures=(closure,)), "1").added == 19


def test_a_plan_that_does_not_repeat_is_filled_for_its_day():
    result = saturate(hourly("AB", [train("1", "A", "B", "08:00")], Settings()), "1")
    assert (result.added, result.bound) == (23, None)
    assert all(0 <= path.run[0].departure < DAY for path in result.paths)


def test_the_longest_wait_is_kept():
    result = saturate(case("capacity-line"), "Down", "Up", longest_wait=0)
    assert {run[-1].arrival - run[0].departure for _, run in result.paths} == {59 * MINUTE}


def test_counting_ends_on_a_line_without_headways(monkeypatch):
    for module in (packing, saturation):
        monkeypatch.setattr(module, "MOST_ADDED", 30)
    project = hourly("AB", [train("1", "A", "B", "08:00")], tracks=2, section={"signalling": "headway"})
    result = saturate(project, "1")
    assert (result.added, result.bound) == (30, None)


def test_trains_without_times_get_them_first_and_those_that_cannot_fit_end_it():
    project = hourly("AB", [train("1", "A", "B", "08:00")])
    assert saturate(replace(project, timetable=Timetable()), "1").added == 23
    clash = saturate(
        hourly("AB", [train("1", "A", "B", "08:00"), train("2", "B", "A", "08:00")]), "1", seconds=1
    )
    assert (clash.added, clash.status) == (None, Status.NO_SOLUTION)
    with pytest.raises(InputError, match="No train is called"):
        saturate(project, "7")


@pytest.mark.parametrize("moving", [False, True])
def test_a_cancelled_train_stays_cancelled_and_leaves_its_room(moving):
    project = hourly("AB", [train("1", "A", "B", "08:00"), train("3", "A", "B", "09:00", cancel_penalty=1)])
    project = replace(project, timetable=replace(project.timetable.without(["3"]), cancelled=frozenset("3")))
    result = saturate(project, "1", moving=moving)
    assert result.added == 23 and result.project.timetable.cancelled == {"3"}


@pytest.mark.parametrize("seed", range(6))
def test_further_trains_keep_every_operating_rule(seed, monkeypatch):
    for module in (packing, saturation):
        monkeypatch.setattr(module, "MOST_ADDED", 25)
    project = operating_railway(seed, 4)
    solved = solve(project, Control(600), method="search", rounds=300, explaining=False)
    plan = solved.timetable or solved.partial
    trains = tuple(each for each in project.trains if each.name in plan.runs)
    if trains != project.trains:
        project = drop_references(
            replace(project, trains=trains), TRAINS, project.journeys.keys() - plan.runs.keys()
        )
    project = replace(project, timetable=plan)
    result = saturate(project, *list(plan.runs)[:2], moving=bool(seed % 2))
    assert result.added and (result.bound is None or result.added <= result.bound)
    assert 0 < occupation(result.project).corridor.share <= 1


def gains(project, *like):
    advice = advise(saturate(project, *like), Control(600), passes=1)
    assert all(not check(gain.result.project) for gain in advice.gains)
    return {gain.text: gain.more for gain in advice.gains if advice.is_clear(gain)}


def test_a_second_track_or_a_loop_doubles_a_single_section():
    """Of 24 trains a day, 48; with the loop, 48 less what is lost where the two fixed trains pass without crossing."""
    found = gains(hourly("AB", [train("1", "A", "B", "08:00"), train("2", "B", "A", "12:00")]), "1", "2")
    assert found["Double the track A–B"] == 24 and 20 <= found["Build a loop half-way along A–B"] <= 24


@pytest.mark.parametrize(
    ("more", "change"),
    [
        ({"station": {"tracks": 1}}, "Add a track at B"),
        (
            {"station_tracks": (StationTrack("B", "1", 400), StationTrack("B", "2", 300))},
            "Lengthen track 1 at B to 700 m",
        ),
    ],
)
def test_a_station_where_trains_cannot_cross_is_worth_a_loop(more, change):
    """Trains that cannot cross leave each section idle for an hour whenever the direction changes."""
    trains = [train(f"d{hour}", "A", "C", f"{hour}:00", length_m=700) for hour in (0, 8, 16)]
    trains += [train(f"u{hour}", "C", "A", f"{hour}:00", length_m=700) for hour in (4, 12, 20)]
    assert gains(hourly("ABC", trains, section={"clearance": 60}, **more), "d0", "u4")[change] >= 2
