"""Locomotive planning on a timetable that is already there."""

from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure
from railgui.domain.results import Status
from railgui.domain.timetable import Timetable
from tests.fleets import locomotive, planned_shuttle
from tests.solvers.locomotives.test_planning import out_and_back, plan
from tests.support import at, case, line, run, train

METHODS = ["auto", "search", "exact"]


def paying_to_stand():
    project = case("duties-drop-buffers")
    return replace(project, locomotives=(replace(project.locomotives[0], standing_cost_per_min=1),))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("comparing", [True, False])
def test_a_buffer_that_costs_nothing_stays(method, comparing):
    project = case("duties-drop-buffers")
    result = plan(project, method, comparing=comparing)
    assert result.timetable.runs == project.timetable.runs
    assert (result.objective, result.added_lateness, result.discarded) == (120, 0, ())


def test_a_buffer_that_costs_is_given_up_and_its_lateness_reported():
    result = plan(paying_to_stand())
    assert result.timetable.runs["T1"] == run("A 08:00, B 08:10, C 08:20")
    assert (result.saving, result.added_lateness) == (10, 10)
    assert result.discarded == (
        "Trains given other times to save cost: 1. Expected lateness rises from 0 to 10 min.",
        "Buffers against delay given up: 10 min.",
    )


@pytest.mark.parametrize("method", METHODS)
def test_only_the_buffer_that_lengthens_a_duty_goes(method):
    project = line(
        trains=[train("Out", "A", "C", "08:00"), train("Back", "C", "A", "10:00")],
        locomotives=(locomotive("L1", "A"),),
        timetable=Timetable(
            {"Out": run("A 08:00, B 08:10-08:20, C 08:30"), "Back": run("C 10:00, B 10:10-10:20, A 10:30")}
        ),
    )
    runs = plan(project, method).timetable.runs
    assert runs == {**project.timetable.runs, "Back": run("C 10:00, B 10:10, A 10:20")}


@pytest.mark.parametrize("method", METHODS)
def test_kept_times_stay_whatever_they_cost_and_gain_no_pin(method):
    project = paying_to_stand()
    result = plan(project, method, keep_times=True)
    assert (result.timetable.runs, result.objective) == (project.timetable.runs, 150)


def test_kept_times_may_cost_a_cancellation():
    times = Timetable({"Out": run("A 08:00, B 08:10, C 08:20"), "Back": run("C 08:25, B 08:35, A 08:45")})
    result = plan(replace(out_and_back(), timetable=times), keep_times=True)
    (cancelled,) = result.timetable.cancelled
    assert result.timetable.runs == times.without({cancelled}).runs
    assert result.discarded == (f"Trains that no longer run, and lose their times and pins: {cancelled}.",)


def test_times_to_keep_must_exist_and_be_sound():
    with pytest.raises(InputError, match="Solve first"):
        plan(out_and_back(), keep_times=True)
    project = planned_shuttle()
    early = project.timetable.with_runs({"Out": run("A 07:00, B 07:10, C 07:20")})
    with pytest.raises(InputError, match="Repair the timetable first"):
        plan(replace(project, timetable=early), keep_times=True)


@pytest.mark.parametrize("method", METHODS)
def test_a_floating_closure_gets_a_place_clear_of_the_light_move_and_keeps_one_that_it_has(method):
    closure = Closure("A", "B", at("07:40"), at("09:10"), duration=2400)
    project = line(
        trains=[train("T", "A", "B", "08:00")], closures=(closure,), locomotives=(locomotive("L", "A"),)
    )
    result = plan(project, method)
    assert (result.status, result.objective, result.timetable.placed) == (
        Status.OPTIMAL,
        155,
        {0: at("08:30")},
    )
    placed = replace(
        project,
        closures=(replace(closure, placed_at=at("08:15")),),
        timetable=Timetable({"T": run("A 08:00, B 08:10")}),
    )
    kept = plan(placed, method).timetable
    assert (kept.placed, kept.light_moves[0].calls) == ({}, run("B 08:55, A 09:05"))


@pytest.mark.parametrize("method", METHODS)
def test_a_connection_binds_the_plan(method):
    project = replace(
        case("connection-not-planned"), locomotives=(locomotive("1", "A", "B"), locomotive("2", "B", "C"))
    )
    runs = plan(project, method).timetable.runs
    assert runs["Main"][0].departure >= runs["Feeder"][-1].arrival + 300


@pytest.mark.parametrize("method", METHODS)
def test_a_headway_is_kept_across_many_opposing_trains(method):
    project = case("hidden-headway")
    fleet = tuple(
        locomotive(f"L{each.name}", each.origin, each.destination, light_speed_kmh=900)
        for each in project.trains
    )
    trains = tuple(replace(each, locomotives=(f"L{each.name}",)) for each in project.trains)
    result = plan(replace(project, trains=trains, locomotives=fleet), method)
    assert sum(calls[-1].arrival - calls[0].departure for calls in result.timetable.runs.values()) == 32 * 60
