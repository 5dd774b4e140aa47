"""Simulation and robust planning under repetition, supplements, intervals, connections, named tracks and works."""

import random
from dataclasses import replace

import pytest

from railgui.domain.infrastructure import StationTrack
from railgui.domain.measures import unbooked_stands
from railgui.domain.recovery import Connection
from railgui.domain.results import Status
from railgui.domain.scenarios import TYPICAL_DELAYS, RobustSettings, ScenarioDelay
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.rules import check
from railgui.solvers.robust import plan_robust, simulate
from railgui.solvers.robust.exact import solve_two_stage
from railgui.solvers.robust.order_search import OrderSearch
from railgui.solvers.robust.padding import padded
from railgui.solvers.robust.reports import growth_notes
from railgui.solvers.robust.sources import scenarios_of
from railgui.solvers.timetable import solve
from tests.solvers.random_railways import operating_railway
from tests.solvers.robust.test_planning import DELAYS, ample
from tests.support import case, line, run, train

AT_THE_END = Settings(lateness_at="destination")
DAILY = replace(AT_THE_END, repeats="daily")


def late(name, station, minutes, kind="run"):
    return (ScenarioDelay("1", name, kind, station, 60 * minutes),)


def lateness(project):
    return {name: row.lateness for name, row in simulate(project).fitted.by_train.items()}


def delayed_railway(seed, trains=3):
    project = operating_railway(seed, trains)
    return replace(
        project,
        settings=replace(project.settings, lateness_at=random.Random(seed).choice(["stops", "destination"])),
        delay_distributions=DELAYS,
        robust_settings=RobustSettings(3, count=3, seed=seed, fresh_count=20),
    )


@pytest.mark.parametrize(("days", "minutes"), [((), 7), ((6,), 7), ((2,), 0)])
def test_a_delay_crosses_midnight_to_a_train_that_runs_the_next_day(days, minutes):
    # The night train runs on Saturdays, and leaves 5 min of slack to the first train of Sunday.
    project = line(
        "AB",
        [train("night", "A", "B", "23:50", days=(5,)), train("dawn", "B", "A", "00:05", days=days)],
        settings=DAILY,
        timetable=Timetable({"night": run("A 23:50, B 24:00"), "dawn": run("B 00:05, A 00:15")}),
        scenarios=late("night", "A", 12),
    )
    assert lateness(project) == {"night": 12, "dawn": minutes}
    assert not growth_notes(simulate(project))


def test_a_line_without_slack_round_the_clock_never_catches_up():
    slow = {"speed_kmh": 10 / 12}
    project = line(
        "AB",
        [train("down", "A", "B", "06:00", **slow), train("up", "B", "A", "18:00", **slow)],
        settings=DAILY,
        timetable=Timetable({"down": run("A 06:00, B 18:00"), "up": run("B 18:00, A 30:00")}),
        scenarios=late("down", "A", 10),
    )
    assert lateness(project) == {"down": 30, "up": 30}  # on the third such day
    assert "100%" in growth_notes(simulate(project))[0]
    result = plan_robust(project, ample(), rounds=20)
    assert not check(project, result.timetable)
    assert result.status == Status.FEASIBLE
    assert result.bound <= result.objective


def test_a_delay_passes_through_a_connection_until_the_plan_gives_it_a_buffer():
    project = line(
        trains=[train("feeder", "A", "B", "08:00"), train("onward", "B", "C", "08:13", "09:00")],
        settings=AT_THE_END,
        connections=(Connection("feeder", "onward", "B", 180, 1),),
        timetable=Timetable({"feeder": run("A 08:00, B 08:10"), "onward": run("B 08:13, C 08:23")}),
        scenarios=late("feeder", "A", 6),
    )
    assert lateness(project) == {"feeder": 6, "onward": 6}
    assert plan_robust(project, ample()).plan.fitted.by_train["onward"].lateness == 0


def test_a_delay_passes_through_the_interval_between_opposing_arrivals():
    project = line(
        trains=[train("x", "A", "B", "08:00"), train("y", "C", "B", "08:05")],
        station={"opposing_arrival": 240},
        settings=AT_THE_END,
        timetable=Timetable({"x": run("A 08:00, B 08:10"), "y": run("C 08:05, B 08:15")}),
        scenarios=late("x", "A", 3),
    )
    assert lateness(project) == {"x": 3, "y": 2}


@pytest.mark.parametrize(("minutes", "stands", "total"), [(2, 0, 25), (30, 1, 56)])
def test_a_buffer_is_running_time_as_far_as_that_goes_and_then_pays_for_a_stand(minutes, stands, total):
    # Free running takes 23 min, and may take 3 more. A stand at B costs those 3.
    project = line(
        trains=[train("x", "A", "C", "08:00")],
        settings=replace(AT_THE_END, starting=120, braking=60),
        scenarios=late("x", "A", minutes),
    )
    for method in ("search", "exact"):
        result = plan_robust(project, ample(), method=method, rounds=20)
        assert result.objective == pytest.approx(total)
        assert unbooked_stands(project, result.timetable) == stands


def test_padding_books_no_stop_that_would_add_supplements():
    project = replace(case("south-24-daily"), delay_distributions=TYPICAL_DELAYS)
    slower = padded(project, scenarios_of(project), 1, 0)
    for name, journey in project.journeys.items():
        assert slower.journeys[name].stops == journey.stops
    assert slower.journeys["100"].free_seconds > project.journeys["100"].free_seconds


@pytest.mark.parametrize(("pinned", "minutes"), [(False, 0), (True, 5)])
def test_trains_are_spread_over_named_tracks_unless_pinned(pinned, minutes):
    def on_first_track(text):
        first, middle, last = run(text)
        return first, middle._replace(track="1", track_pinned=pinned), last

    project = line(
        trains=[train("x", "A", "C", "08:00"), train("y", "C", "A", "08:05", latest_arrival=8 * 3600 + 1500)],
        tracks=2,
        settings=AT_THE_END,
        station_tracks=(StationTrack("B", "1"), StationTrack("B", "2")),
        timetable=Timetable(
            {
                "x": on_first_track("A 08:00, B 08:10, C 08:20"),
                "y": on_first_track("C 08:05, B 08:15, A 08:25"),
            }
        ),
        scenarios=late("x", "B", 10, "dwell"),
    )
    plan = plan_robust(project, ample(), weight=1, method="search", rounds=20).plan
    assert plan.fitted.by_train["y"].lateness == pytest.approx(minutes, abs=0.02)


def test_a_headway_that_outlasts_opposing_trains_is_kept():
    project = replace(case("hidden-headway"), scenarios=late("X", "A", 5, "departure"))
    result = plan_robust(project, ample(), rounds=20)
    assert result.status == Status.OPTIMAL
    assert result.deterministic.fitted.total.trip == 32
    assert not check(project, result.timetable)


@pytest.mark.parametrize("seed", range(40))
def test_the_lanes_of_the_search_are_the_simulation_where_stations_hold_nobody(seed):
    project = delayed_railway(seed, trains=7)
    stations = tuple(replace(at, tracks=None, opposing_arrival=0) for at in project.stations)
    trains = tuple(replace(row, latest_arrival=None, max_trip=None, prays=False) for row in project.trains)
    project = replace(project, stations=stations, station_tracks=(), trains=trains, timetable=Timetable())
    found = solve(project, ample(), method="search", rounds=20, explaining=False)
    simulation = simulate(project, found.timetable or found.partial)
    search = OrderSearch(simulation.playout, simulation.scenarios, midnight=seed * 3000)
    assert search.cost == pytest.approx(simulation.expected_lateness)


def test_the_two_stage_model_confirms_the_search_under_the_operating_rules():
    gaps = []
    for seed in (0, 2, 3, 6, 7, 8, 11, 12, 14, 18, 21, 23, 26, 30, 35):
        project = delayed_railway(seed)
        search = plan_robust(project, ample(), method="search", rounds=60)
        known = {"known": search.timetable, "known_total": search.objective}
        exact, found = solve_two_stage(project, search.plan.scenarios, 3, ample(), **known)
        assert not check(replace(project, timetable=search.timetable))
        assert exact.status == Status.OPTIMAL
        assert exact.bound <= min(search.objective, simulate(project, found).fitted.cost(3)) + 1e-3
        assert search.bound <= exact.objective + 1e-3
        gaps.append(search.objective / exact.objective - 1)
    assert sum(gap < 1e-6 for gap in gaps) >= 0.7 * len(gaps)
    assert max(gaps) < 0.01


def test_a_plan_with_works_places_its_closures_and_is_far_less_late():
    settings = RobustSettings(count=4, fresh_count=20)
    project = replace(case("mashhad-40-works"), delay_distributions=TYPICAL_DELAYS, robust_settings=settings)
    trains = project.trains[:6]
    names = {row.name for row in trains}
    project = replace(project, trains=trains, stops=tuple(row for row in project.stops if row.train in names))
    result = plan_robust(project, ample(), rounds=20)
    adopted = replace(project, timetable=result.timetable)
    assert not check(adopted)
    assert [closure.placed_at is not None for closure in adopted.closures] == [False, True, True]
    assert result.fresh_lateness_cut > 0.6
