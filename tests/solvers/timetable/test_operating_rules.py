"""The rules that make a timetable runnable: repetition, supplements, intervals, connections, tracks, works."""

import json
from dataclasses import replace

import pytest

from railgui.domain.dated_day import written_out
from railgui.domain.measures import unbooked_stands
from railgui.domain.recovery import Connection
from railgui.domain.results import Status
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.trains import Stop
from railgui.domain.waits import Cause
from railgui.files.storage import load
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.rulebook import book, gaps
from railgui.solvers.timetable import paths_for, repair, solve
from railgui.solvers.waits import all_waits
from tests.solvers.random_railways import operating_railway
from tests.support import CASES, at, case, line, real_path, train

OPTIMA = json.loads((CASES / "rules" / "optima.json").read_text())
METHODS = pytest.mark.parametrize("method", ["search", "exact"])


def solved(project, method="auto", rounds=3000, **options):
    return solve(project, Control(600), method=method, rounds=rounds, explaining=False, **options)


@pytest.mark.parametrize(("name", "optimum"), OPTIMA.items())
def test_each_rule_has_its_known_optimum(name, optimum):
    project = case(f"rules/{name}")
    assert solved(project, "search").objective == optimum
    proved = solved(project)
    assert (proved.status, proved.objective) == (Status.OPTIMAL, optimum)
    assert check(replace(project, timetable=proved.timetable)) == []


def test_a_headway_that_reaches_past_four_trains():
    result = solved(case("hidden-headway"))
    assert (result.status, result.objective) == (Status.OPTIMAL, 32)


@pytest.mark.parametrize(
    ("trains", "seed"),
    [(4, seed) for seed in range(50)] + [(6, 1), (6, 2), (6, 3), (8, 0), (8, 2), (8, 3), (8, 17)],
)
def test_search_and_exact_model_agree_where_all_rules_mix(trains, seed):
    project = operating_railway(seed, trains)
    searched, exact = solved(project, "search"), solved(project, "exact")
    if exact.timetable is None:
        assert searched.timetable is None
        return
    assert exact.status == Status.OPTIMAL
    for rounds in (30_000, 200_000):  # a few in a hundred need longer
        if searched.objective != pytest.approx(exact.objective):
            searched = solved(project, "search", rounds)
    assert check(project, searched.timetable) == check(project, exact.timetable) == []
    assert searched.objective == pytest.approx(exact.objective)
    assert searched.bound <= exact.objective + 1e-6


@METHODS
def test_the_train_that_counts_for_less_pays_for_the_crossing(method):
    """It waits 6 min at B for the other to come in, and starting again takes 2; braking hides in the wait."""
    trains = [train("slow", "A", "C", "08:00"), train("fast", "C", "A", "08:06", priority=3)]
    project = line(trains=trains, settings=Settings(starting=120, braking=60))
    result = solved(project, method)
    assert (result.lost_minutes, unbooked_stands(project, result.timetable)) == (8, 1)
    assert {wait.cause for wait in all_waits(project, result.timetable)} <= {Cause.CROSSING, Cause.STANDING}


@METHODS
def test_a_train_keeps_clear_of_its_own_run_of_the_day_before(method):
    """Out and back over one section, 24 h apart: it stays at B until the next day's run has come in."""
    trains = [train("x", "A", "A", "08:00", via=("B",))]
    project = line("AB", trains, stops=(Stop("x", "B", at("23:45")),), settings=Settings(repeats="daily"))
    assert solved(project, method).timetable.runs["x"][1].departure == at("32:10")


@METHODS
def test_a_connection_from_the_day_before(method):
    trains = [
        train("night", "A", "B", "23:55"),
        train("early", "B", "C", "00:00", "01:00", latest_arrival=at("00:20")),
    ]
    connection = Connection("night", "early", "B", 300, 1, feeder_days_before=1)
    project = line(trains=trains, connections=(connection,), settings=Settings(repeats="daily"))
    assert solved(project, method).timetable.runs["early"][0].departure == at("00:10")


@METHODS
def test_each_prayer_has_its_own_stop_time(method):
    project = line(
        trains=[train("x", "A", "C", "04:55", prays=True)],
        station={"prayer_room": True},
        prayer_windows=(PrayerWindow("dawn", at("05:00"), at("05:10")),),
        settings=Settings(dawn_stop=420),
    )
    assert solved(project, method).lost_minutes == 7


@pytest.mark.parametrize("method", ["search", "exact"])
def test_a_new_gap_in_the_rulebook_binds_every_method(method, monkeypatch):
    """No solver knows of a gap between arrivals from the same side, and the checker does not ask for it."""
    monkeypatch.setattr(gaps, "_arrivals", lambda station, same_side: gaps.Gap(exit=1500))
    book.places_of.cache_clear()
    project = line("AB", [train("x", "A", "B", "08:00"), train("y", "A", "B", "08:00", "08:25")])
    assert solved(project, method).timetable.runs["y"][1].arrival == at("08:35")


@pytest.mark.parametrize(
    ("name", "most"), [("south-24-daily", 7484), ("mashhad-40-works", 2258), ("chengdu", 940)]
)
def test_a_daily_timetable_has_no_conflict_when_written_out_for_a_week(name, most):
    project = load(real_path("chengdu-panzhihua.xlsx")) if name == "chengdu" else case(name)
    result = solved(project, "search", 2000)
    assert result.lost_minutes <= most
    plan = replace(project, timetable=result.timetable)
    week = written_out(plan, 0, 7)
    assert not week.settings.daily
    assert len(week.timetable.runs) >= 7 * len(project.trains)
    assert check(plan) == check(week) == []


@pytest.mark.parametrize("seed", range(12))
def test_repair_and_new_paths_keep_every_rule(seed):
    project = operating_railway(seed + 100)
    if (plan := solved(project, "search", 1000).timetable) is None:
        return
    project = replace(project, timetable=plan)
    assert repair(project, Control(600)).timetable.runs == plan.runs
    paths = paths_for(project, "T1")
    assert paths
    assert all(check(project, plan.with_runs({"T1": path})) == [] for path in paths)
    late = plan.with_runs({"T1": tuple(call.shifted(420) for call in plan.runs["T1"])})
    assert check(project, repair(replace(project, timetable=late), Control(600)).timetable) == []
