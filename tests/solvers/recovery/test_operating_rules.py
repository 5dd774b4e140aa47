import datetime
from dataclasses import replace
from itertools import count

import pytest

from railgui.domain.dated_day import dated_day
from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure, StationTrack
from railgui.domain.settings import Settings
from railgui.domain.trains import RunTime, Stop
from railgui.domain.works import Restriction
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.recovery import as_plan, forecast, recover
from railgui.solvers.timetable import solve
from tests.solvers.random_railways import operating_railway
from tests.solvers.recovery.delayed_railways import late
from tests.solvers.recovery.test_forecast import CROSSING, delayed, planned, texts
from tests.support import at, case, line, run, train

SATURDAY = datetime.date(2026, 3, 21)
SUPPLEMENTS = Settings(starting=120, braking=60)
OPPOSING = [train("x", "A", "C", "08:00"), train("y", "C", "A", "08:00")]


def on_tracks(project, **tracks):
    runs = project.timetable.runs
    placed = {
        name: (runs[name][0], runs[name][1]._replace(track=track), runs[name][2])
        for name, track in tracks.items()
    }
    return replace(project, timetable=project.timetable.with_runs(placed))


def test_a_train_held_where_it_was_to_pass_pays_for_braking_and_starting():
    rows = tuple(RunTime("x", *leg, 600, 540) for leg in ("AB", "BC"))
    project = planned(
        line("ABC", OPPOSING[:1], settings=SUPPLEMENTS, run_times=rows), x="A 08:00, B 08:12, C 08:23"
    )
    project = delayed(project, ("x", "dwell", "B", 10))
    assert forecast(project).forecast.runs["x"] == run("A 08:00, B 08:13-08:23, C 08:36")
    free_speed = replace(project, recovery_settings=replace(project.recovery_settings, speed_cost=0))
    assert recover(free_speed, rounds=2).forecast.runs["x"] == run("A 08:00, B 08:12-08:22, C 08:34")


def test_a_late_train_that_need_no_longer_stand_saves_them():
    project = planned(line("ABC", OPPOSING[:1], settings=SUPPLEMENTS), x="A 08:00, B 08:13-08:20, C 08:33")
    assert forecast(delayed(project, ("x", "departure", "A", 15))).forecast.runs["x"] == run(
        "A 08:15, B 08:27, C 08:38"
    )


def test_station_intervals_hold():
    project = line("ABC", OPPOSING, station={"crossing": 120, "opposing_arrival": 240})
    project = planned(project, x="A 08:00, B 08:10-08:16, C 08:26", y="C 08:04, B 08:14, A 08:24")
    runs = forecast(delayed(project, ("x", "departure", "A", 3))).forecast.runs
    assert (runs["x"][1].arrival, runs["y"][1].arrival, runs["x"][1].departure) == (
        at("08:13"),
        at("08:17"),
        at("08:19"),
    )


def test_a_track_is_changed_and_the_order_says_so():
    trains = [train("x", "A", "C", "08:00"), train("y", "C", "A", "08:20")]
    project = line("ABC", trains, tracks=2, station_tracks=(StationTrack("B", "1"), StationTrack("B", "2")))
    project = on_tracks(
        planned(project, x="A 08:00, B 08:10, C 08:20", y="C 08:20, B 08:30, A 08:40"), x="1", y="1"
    )
    project = delayed(project, ("x", "dwell", "B", 30))
    assert forecast(project).total_delay == 30 * 60
    assert texts(project) == ["B: take y on track 2 instead of 1."]


def test_a_long_train_does_not_wait_in_a_short_loop():
    trains = [train("long", "A", "C", "08:00", length_m=700), train("y", "C", "A", "08:00")]
    project = line("ABC", trains, station_tracks=(StationTrack("B", "1", 400), StationTrack("B", "2", 400)))
    project = planned(project, long="A 08:02, B 08:12, C 08:22", y="C 08:00, B 08:10-08:12, A 08:22")
    result = forecast(delayed(on_tracks(project, long="1", y="2"), ("y", "departure", "C", 20)))
    assert result.forecast.runs["long"][:2] == (run("A 08:20")[0], run("B 08:30")[0]._replace(track="1"))


def test_a_stop_waits_for_the_only_platform():
    trains = [train("x", "A", "C", "08:00"), train("y", "C", "A", "08:20")]
    tracks = (StationTrack("B", "1"), StationTrack("B", "2", platform=False))
    project = line(
        "ABC", trains, tracks=2, station_tracks=tracks, stops=(Stop("x", "B", 60), Stop("y", "B", 60))
    )
    project = planned(project, x="A 08:00, B 08:10-08:11, C 08:21", y="C 08:20, B 08:30-08:31, A 08:41")
    runs = forecast(delayed(on_tracks(project, x="1", y="1"), ("x", "dwell", "B", 22))).forecast.runs
    assert (runs["y"][1].arrival, runs["y"][1].track) == (at("08:33:01"), "1")


def test_trains_take_turns_where_one_track_is_closed():
    trains = [train("x", "A", "B", "08:00", priority=5), train("y", "B", "A", "08:02")]
    project = planned(line("AB", trains, tracks=2), x="A 08:00, B 08:10", y="B 08:02, A 08:12")
    project = replace(project, closures=(Closure("A", "B", at("07:00"), at("09:00"), "one"),))
    assert texts(project) == ["B: hold y until 08:10, to cross x: one track to A is closed."]


def test_a_floating_closure_binds_at_its_place_alone():
    closure = Closure("A", "B", at("06:00"), at("12:00"), duration=1800, placed_at=at("09:00"))
    project = planned(line("AB", [train("x", "A", "B", "08:00")], closures=(closure,)), x="A 08:00, B 08:10")
    arrivals = [
        forecast(delayed(project, ("x", "departure", "A", late))).forecast.runs["x"][1].arrival
        for late in (50, 51)
    ]
    assert arrivals == [at("09:00"), at("09:40")]


@pytest.mark.parametrize(("minutes", "arrival"), [(20, "08:30"), (40, "08:56"), (58, "09:10")])
def test_a_late_train_runs_into_a_restriction_or_waits_for_its_end(minutes, arrival):
    slow = Restriction("A", "B", 360, at("08:30"), at("09:00"))
    project = line(
        "AB",
        [train("x", "A", "B", "08:00")],
        restrictions=(slow,),
        settings=Settings(lateness_at="destination"),
    )
    project = delayed(planned(project, x="A 08:00, B 08:10"), ("x", "departure", "A", minutes))
    assert recover(project, rounds=2).forecast.runs["x"][1].arrival == at(arrival)


def test_a_timetable_that_repeats_is_refused_with_the_remedy():
    with pytest.raises(InputError, match="Take one day"):
        forecast(replace(CROSSING, settings=Settings(repeats="daily")))


def solved_day(seed, trains=4):
    """Of the first railway from this seed on that has a timetable, its busiest day."""
    for project in (operating_railway(each, trains) for each in count(seed)):
        plan = solve(project, Control(300), method="search", rounds=300, workers=1, explaining=False)
        if plan.timetable and not check(project, plan.timetable):
            break
    project = replace(project, timetable=plan.timetable)
    if not project.settings.daily:
        return project
    project = replace(project, settings=replace(project.settings, date=project.settings.date or SATURDAY))
    days = (dated_day(project, project.settings.date + datetime.timedelta(n)) for n in range(7))
    return max(days, key=lambda day: len(day.trains))


@pytest.mark.parametrize("seed", range(0, 90, 3))
def test_days_of_railways_with_every_rule_pass_the_checker(seed):
    day = solved_day(seed)
    assert forecast(day).total_delay == 0
    day = late(day, seed, 600 + 20 * seed)
    results = [
        recover(day, Control(300), rounds=2, **options)
        for options in ({"strategy": "none"}, {}, {"reorder": True})
    ]
    for result in results:
        assert result.forecast and not check(day, result.forecast, recovering=True)
    assert results[2].objective <= results[1].objective <= results[0].objective
    assert not check(as_plan(day, results[2]))


@pytest.mark.parametrize("name", ["south-24-daily", "mashhad-40-works"])
def test_a_day_of_each_sample_is_recovered(name):
    plan = solve(case(name), Control(300), method="search", rounds=200, workers=1, explaining=False)
    day = late(dated_day(replace(case(name), timetable=plan.timetable), SATURDAY), seed=2)
    result = recover(day, Control(3), reorder=True, rounds=1)
    assert not check(day, result.forecast, recovering=True)
    assert result.objective < forecast(day).objective
