from dataclasses import replace

import highspy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure
from railgui.domain.measures import lost_minutes
from railgui.domain.results import Status
from railgui.domain.settings import Settings
from railgui.domain.timetable import Pin, Timetable
from railgui.domain.trains import Stop
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from railgui.solvers.timetable.group_bound import lost_minutes_bound
from railgui.solvers.timetable.proving import model_text
from railgui.solvers.timetable.start import alone
from tests.solvers.random_railways import junction_railway, small_railway
from tests.support import at, case, line, run, train

PATIENT = 600
METHODS = pytest.mark.parametrize("method", ["search", "exact"])


def solved(project, method="auto", rounds=2000, **options):
    return solve(project, Control(PATIENT), method=method, rounds=rounds, **options)


@pytest.mark.parametrize("method", ["auto", "exact"])
@pytest.mark.parametrize(("name", "optimum"), [("prayer-a", 1310), ("prayer-b", 1320)])
def test_the_published_examples_are_proved_optimal(name, optimum, method):
    result = solved(case(name), method)
    assert (result.status, result.objective, result.bound, result.gap) == (
        Status.OPTIMAL,
        optimum,
        optimum,
        0,
    )


def test_a_prayer_stop_overlaps_the_passenger_stop():
    runs = solved(case("prayer-a")).timetable.runs
    assert [
        (name, call.station, call.dwell) for name, run in runs.items() for call in run if call.prayer
    ] == [("T2", "S3", 2400)]


@METHODS
def test_two_trains_that_cross_each_wait_for_the_clearance(method):
    project = line(
        trains=[train("x", "A", "C", "08:00"), train("y", "C", "A", "08:00")], section={"clearance": 90}
    )
    assert solved(project, method).lost_minutes == pytest.approx(3)


@METHODS
def test_the_train_of_lower_priority_is_the_one_that_waits(method):
    trains = [train("x", "A", "D", "08:00", priority=3), train("y", "D", "A", "08:00")]
    result = solved(line("ABCD", trains), method)
    assert [call.dwell for call in result.timetable.runs["y"]] == [0, 600, 0, 0]
    assert result.lost_minutes == pytest.approx(10)


@METHODS
def test_a_station_track_is_held_to_its_last_second(method):
    """Both would pass B at 08:10, so one runs a second slower."""
    trains = [train(name, *ends, "08:00", min_speed_kmh=50) for name, ends in (("x", "AC"), ("y", "CA"))]
    assert solved(line(trains=trains, tracks=2, station={"tracks": 1}), method).lost_minutes == pytest.approx(
        1 / 60
    )


@METHODS
def test_a_train_leaves_late_rather_than_wait_for_a_closure(method):
    project = line(
        trains=[train("x", "A", "C", "08:00", "08:30")],
        closures=(Closure("B", "C", at("08:15"), at("09:00")),),
    )
    assert solved(project, method).timetable.runs["x"] == run("A 08:30, B 08:40-09:00, C 09:10")


@METHODS
def test_a_train_that_may_not_arrive_early_runs_after_the_closure_and_not_before(method):
    trains = [train("x", "A", "C", "08:00", "10:00", earliest_arrival=at("09:30"))]
    project = line(trains=trains, closures=(Closure("A", "B", at("08:30"), at("09:00")),))
    assert solved(project, method).objective == 20


@METHODS
def test_a_long_headway_holds_across_an_opposing_train(method):
    trains = [
        train("x", "A", "B", "08:00"),
        train("y", "B", "A", "08:10"),
        train("z", "A", "B", "08:20", "09:00"),
    ]
    project = line("AB", trains, station={"departure_headway": 1800}, section={"signalling": "headway"})
    assert solved(project, method).timetable.runs["z"][0].departure >= at("08:30")


@METHODS
@pytest.mark.parametrize(("overtaking", "lost"), [(True, 0), (False, 30)])
def test_without_overtaking_the_second_train_waits_out_the_first_ones_stop(method, overtaking, lost):
    trains = [train("x", "A", "C", "08:00"), train("y", "A", "C", "08:10")]
    project = line(trains=trains, stops=(Stop("x", "B", 1800),), settings=Settings(overtaking=overtaking))
    assert solved(project, method).lost_minutes == pytest.approx(lost)


@METHODS
def test_a_pin_is_kept_and_stays_a_pin(method):
    first, middle, last = run("A 08:00, B 08:10-08:45, C 08:55")
    pinned = Timetable({"x": (first, middle._replace(pinned=Pin.DEPARTURE), last)})
    calls = solved(
        line(trains=[train("x", "A", "C", "08:00", "08:20")], timetable=pinned), method
    ).timetable.runs["x"]
    assert (calls[0].departure, calls[1].departure, calls[1].pinned) == (
        at("08:20"),
        at("08:45"),
        Pin.DEPARTURE,
    )


@settings(max_examples=60)
@given(st.integers(0, 10_000))
def test_search_and_exact_model_agree_on_small_railways(seed):
    project = small_railway(seed)
    searched, exact = (
        solved(project, "search", 3000, explaining=False),
        solved(project, "exact", explaining=False),
    )
    assert exact.status in (Status.OPTIMAL, Status.INFEASIBLE)
    if exact.timetable is None:
        assert searched.timetable is None
    else:
        if searched.objective != pytest.approx(exact.objective):  # a few in a hundred need longer
            searched = solved(project, "search", 100_000, explaining=False)
        assert check(project, searched.timetable) == check(project, exact.timetable) == []
        assert searched.objective == pytest.approx(exact.objective)
        assert searched.bound <= exact.objective + 1e-6


def test_two_trips_are_made_32_seconds_longer_to_shorten_one_that_counts_for_more():
    project = small_railway(2586)
    assert solved(project, "search").objective == pytest.approx(solved(project, "exact").objective)


@settings(max_examples=10)
@given(st.integers(0, 10_000))
def test_the_bound_from_groups_never_passes_the_optimum(seed):
    project = small_railway(seed, 5)
    if (best := solved(project, explaining=False)).timetable is not None:
        floors = alone(project).floors
        bound = lost_minutes_bound(project, best.timetable, floors, Control(PATIENT))
        assert sum(floors.values()) - 1e-6 <= bound <= best.lost_minutes + 1e-3


def test_groups_prove_what_no_train_alone_can():
    project = line(
        trains=[train("x", "A", "C", "08:00"), train("y", "C", "A", "08:00")], section={"clearance": 120}
    )
    floors = alone(project).floors
    assert sum(floors.values()) == 0
    assert lost_minutes_bound(project, solved(project).timetable, floors, Control(PATIENT)) == pytest.approx(
        4
    )


def test_full_size_cases_come_nearer_the_best_known_than_with_a_tenth_of_the_search():
    def lost_minutes_in_all(rounds):
        results = {
            name: solved(case(name), "search", rounds) for name in ("mashhad-30", "mashhad-60", "south-30")
        }
        for name, result in results.items():
            assert check(case(name), result.timetable) == []
            assert result.status == Status.FEASIBLE
            assert result.lost_minutes_bound < result.lost_minutes
        return sum(result.lost_minutes for result in results.values())

    assert lost_minutes_in_all(12_000) < min(6000, lost_minutes_in_all(1200))


def test_a_week_of_trains_improves_with_more_rounds():
    project = case("mashhad-600")
    first, later = solved(project, "search", 2000), solved(project, "search", 8000)
    assert check(project, later.timetable) == []
    assert later.objective < first.objective


def test_the_same_seed_and_rounds_give_the_same_timetable():
    project = junction_railway(3, signalling="headway")
    one, again, other = (solved(project, "search", seed=seed).timetable for seed in (7, 7, 8))
    assert one == again != other


def test_a_start_is_never_made_worse():
    project = case("south-18")
    good = solved(project, "search", 5000)
    assert solved(project, "search", 200, start=good.timetable, seed=5).objective <= good.objective


def test_a_stop_keeps_the_best_so_far():
    project, seen = case("south-30"), []

    def stop_at_first_timetable(progress):
        if progress.timetable is not None:
            seen.append(progress.timetable)
            control.stop.set()

    control = Control(PATIENT, stop_at_first_timetable)
    result = solve(project, control)
    assert result.status == Status.CANCELLED
    assert check(project, seen[0]) == check(project, result.timetable) == []
    assert result.lost_minutes <= lost_minutes(project, seen[0])


def test_two_trains_on_one_track_at_one_time_are_proved_impossible():
    result = solved(line("AB", [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:00")]))
    assert (result.status, result.timetable, len(result.partial.runs)) == (Status.INFEASIBLE, None, 1)


def test_a_praying_train_without_windows_is_an_input_error():
    project = line(trains=[train("x", "A", "C", "08:00")])
    with pytest.raises(InputError):
        solved(replace(project, trains=(replace(project.trains[0], prays=True),)))


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
def test_the_exported_model_has_the_same_optimum(tmp_path, suffix):
    path = tmp_path / f"model{suffix}"
    path.write_bytes(model_text(case("prayer-b"), suffix))
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    highs.run()
    assert highs.getObjectiveValue() == pytest.approx(1320, abs=0.2)
