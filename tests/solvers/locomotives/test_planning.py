from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.domain.fleet import HaulCost
from railgui.domain.infrastructure import Closure, Section
from railgui.domain.locks import with_lock
from railgui.domain.results import Status
from railgui.domain.timetable import Pin, Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.locomotives import plan_locomotives, study_fleet
from tests.fleets import locomotive, planned_shuttle
from tests.support import at, case, line, run, train

METHODS = ["search", "exact"]


def plan(project, method="auto", rounds=3000, **options):
    result = plan_locomotives(project, Control(600), method=method, rounds=rounds, **options)
    assert result.timetable is None or check(project, result.timetable) == []
    return result


def out_and_back():
    """Back can follow Out only if it leaves 15 minutes after its earliest time."""
    return line(
        trains=[
            train("Out", "A", "C", "08:00", cancel_penalty=5000),
            train("Back", "C", "A", "08:20", "08:40", cancel_penalty=5000),
        ],
        locomotives=(locomotive("L1", "A"),),
    )


def only_reason(project):
    (cancellation,) = plan(project).cancellations
    return cancellation.reason


@pytest.mark.parametrize("method", ["auto", *METHODS])
def test_the_published_example_costs_3170(method):
    result = plan(case("locomotives-3"), method)
    assert (result.status, result.objective, result.bound) == (Status.OPTIMAL, 3170, 3170)
    assert result.timetable.hauled_by == {"T1": "L1", "T2": "L2", "T3": "L2"}
    (move,) = result.timetable.light_moves
    assert (move.locomotive, [call.station for call in move.calls]) == ("L2", ["C", "B"])


def test_without_l1_train_t1_is_cancelled_and_the_reason_given():
    project = case("locomotives-3")
    result = plan(replace(project, locomotives=project.locomotives[1:]))
    assert (result.status, result.objective) == (Status.OPTIMAL, 12110)
    assert result.cancellations == (
        ("T1", 10000, "No compatible locomotive is in the fleet: it takes only L1."),
    )


@pytest.mark.parametrize("method", METHODS)
def test_moving_a_departure_saves_a_cancellation(method):
    result = plan(out_and_back(), method)
    # Two assignments, 40 min moving at 2, and 30 min standing.
    assert (result.objective, result.timetable.cancelled) == (310, frozenset())
    assert result.timetable.runs["Back"][0].departure == at("08:35")
    assert len(result.timetable_first.cancelled) == 1
    assert result.saving == result.timetable_first_cost - 310 > 4000


@pytest.mark.parametrize("method", METHODS)
def test_equal_costs_are_told_apart_by_trip_time(method):
    # Nothing is paid for time, so only the timetable's objective keeps the trains from waiting.
    project = line(
        trains=[train("Out", "A", "C", "08:00", "08:30"), train("Back", "C", "A", "08:05", "08:25")],
        locomotives=tuple(
            locomotive(*unit, moving_cost_per_min=0, standing_cost_per_min=0) for unit in ("1AC", "2CA")
        ),
    )
    runs = plan(project, method).timetable.runs.values()
    assert [calls[-1].arrival - calls[0].departure for calls in runs] == [1200, 1200]


@pytest.mark.parametrize("method", METHODS)
def test_a_light_move_waits_for_a_closure_and_an_idle_locomotive_still_goes_home(method):
    project = line(
        trains=[train("T", "A", "B", "08:00")],
        closures=(Closure("A", "B", at("08:10"), at("09:00")),),
        locomotives=(locomotive("L1", "A"), locomotive("L2", "C", "B", assignment_cost=900)),
    )
    moves = {move.locomotive: move.calls for move in plan(project, method).timetable.light_moves}
    assert moves["L1"] == run("B 09:00, A 09:10")
    assert [call.station for call in moves["L2"]] == ["C", "B"]


@pytest.mark.parametrize("method", METHODS)
def test_pair_costs_speeds_and_locks_decide_who_hauls(method):
    fleet = (locomotive("Fast", "A"), locomotive("Slow", "A", light_speed_kmh=30))
    project = line(trains=[train("T", "A", "B", "08:00")], locomotives=fleet)
    assert plan(project, method).timetable.hauled_by == {"T": "Fast"}
    for changed in (
        replace(project, haul_costs=(HaulCost("Fast", "T", 900),)),
        with_lock(project, "T", "Slow"),
    ):
        timetable = plan(changed, method).timetable
        assert (timetable.hauled_by, timetable.runs["T"]) == ({"T": "Slow"}, run("A 08:00, B 08:20"))


@pytest.mark.parametrize("method", METHODS)
def test_a_pin_stays_and_no_other_appears(method):
    first, *rest = run("C 08:39, B 08:49, A 08:59")
    pinned = (first._replace(pinned=Pin.DEPARTURE), *rest)
    result = plan(replace(out_and_back(), timetable=Timetable({"Back": pinned})), method)
    assert result.timetable.runs == {"Out": run("A 08:00, B 08:10, C 08:20"), "Back": pinned}


def test_a_plan_broken_by_a_lock_is_mended():
    project = with_lock(planned_shuttle(), "Back", "L3")
    assert check(project)
    assert plan(project, "search").timetable.hauled_by["Back"] == "L3"


def test_each_cancellation_has_its_own_reason():
    def one_train(unit, closures=(), **fields):
        trains = [train("T", "A", "B", "08:00", **{"cancel_penalty": 5000, **fields})]
        return line(trains=trains, locomotives=(unit,), closures=closures)

    unit = locomotive("L1", "A")
    assert "too slow" in only_reason(one_train(replace(unit, light_speed_kmh=30), latest_arrival=at("08:15")))
    assert "Even alone" in only_reason(one_train(unit, (Closure("A", "B", at("07:00"), at("09:00")),)))
    assert "coupled at A by 08:00" in only_reason(one_train(replace(unit, available_from=at("07:58"))))
    assert "at least 155 (with L1)" in only_reason(one_train(unit, cancel_penalty=150))
    home_closed = (Closure("A", "B", at("08:10"), at("30:00")),)
    assert "on an empty line" in only_reason(one_train(unit, home_closed))
    busy = out_and_back()
    busy = replace(
        busy, trains=(busy.trains[0], replace(busy.trains[1], latest_departure=None, cancel_penalty=900))
    )
    assert only_reason(busy).endswith("needed for another train: L1 (Out).")


@pytest.mark.parametrize("method", METHODS)
def test_a_train_that_must_run_and_cannot_makes_the_plan_infeasible(method):
    project = line(
        trains=[train("T", "A", "B", "08:00")], locomotives=(locomotive("L1", "C", start="07:50"),)
    )
    result = plan(project, method)
    assert (result.status, result.timetable, result.bound) == (Status.INFEASIBLE, None, None)
    assert result.reasons[0].startswith("Train T must run. None of L1 can be coupled")


def test_a_locomotive_that_cannot_get_home_is_named():
    project = out_and_back()
    result = plan(
        replace(project, locomotives=(*project.locomotives, locomotive("L2", "A", "C", until="00:15")))
    )
    assert result.status is Status.INFEASIBLE
    assert result.reasons == ("Locomotive L2 cannot get from A to C while it is available.",)


def test_an_empty_fleet_is_bad_input():
    with pytest.raises(InputError, match="Sheet Locomotives"):
        plan(replace(out_and_back(), locomotives=()))


def test_a_stop_before_the_first_plan_says_so():
    control = Control(600)
    control.stop.set()
    result = plan_locomotives(out_and_back(), control)
    assert (result.status, result.timetable, result.reasons) == (Status.CANCELLED, None, ())
    assert "stopped" in result.verdict()


def test_a_stop_keeps_the_best_plan_so_far():
    def stop_at_first_plan(progress):
        if progress.timetable is not None:
            control.stop.set()

    project, control = case("qom-locomotives"), Control(600, stop_at_first_plan)
    result = plan_locomotives(project, control, rounds=2000)
    assert result.status is Status.CANCELLED
    assert result.timetable.runs and check(project, result.timetable) == []


def test_qom_is_no_dearer_than_timetable_first_and_close_to_its_bound():
    project = case("qom-locomotives")
    result = plan(project, rounds=10_000)
    assert not result.timetable.cancelled
    assert check(project, result.timetable_first) == []
    assert result.bound < result.objective < min(result.timetable_first_cost, 1.1 * result.bound)
    again = plan(replace(project, timetable=result.timetable), rounds=100, comparing=False)
    assert again.objective <= result.objective


def test_a_seed_repeats():
    project = planned_shuttle()
    assert plan(project, "search", seed=3).timetable == plan(project, "search", seed=3).timetable


def test_one_locomotive_more_or_fewer():
    project = out_and_back()
    project = replace(project, trains=(project.trains[0], replace(project.trains[1], latest_departure=None)))
    present, more, fewer = study_fleet(project, Control(600), rounds=2000).options
    # Alone, a train costs 100 + 40 min moving at 2 + 15 min standing.
    assert (present.cost, fewer.cost, fewer.label) == (5195, 10000, "Without L1")
    assert (more.label, more.project.timetable.cancelled) == ("One more like L1", frozenset())
    assert check(more.project) == []


def triangle(direct, **tables):
    """L1 must get from A to C within the hour. The way by B takes 20 minutes."""
    project = line(
        trains=[train("1", "B", "A", "12:00", cancel_penalty=0)],
        locomotives=(locomotive("L1", "A", "C", "08:00", "09:00"),),
        **tables,
    )
    return replace(project, sections=(*project.sections, direct))


def test_a_closure_with_a_way_round_is_not_called_infeasible():
    closed = Closure("A", "C", at("07:00"), at("10:00"))
    assert plan(triangle(Section("A", "C", 1, 10), closures=(closed,))).status is Status.NO_SOLUTION


def test_the_bound_allows_for_a_longer_route_that_is_quicker():
    result = plan(triangle(Section("A", "C", 1, 10, max_speed_kmh=20)))
    assert (result.status, result.objective, result.bound) == (Status.FEASIBLE, 60, 40)


def test_a_plan_on_a_network_with_a_loop_is_optimal_when_it_meets_that_bound():
    result = plan(triangle(Section("A", "C", 1, 10)))
    assert (result.status, result.objective) == (Status.OPTIMAL, 20)
