"""Repair of a timetable that has its locomotives, and the option never to leave early."""

from dataclasses import replace

from railgui.domain.drags import with_run
from railgui.domain.infrastructure import Closure
from railgui.domain.locks import with_lock
from railgui.domain.timetable import Pin, Timetable
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import repair
from tests.fleets import locomotive, planned_shuttle
from tests.solvers.timetable.test_repair import crossing
from tests.support import at, case, run, train

PROJECT = planned_shuttle()
PLAN = PROJECT.timetable


def repaired(project, keep=None, **options):
    result = repair(project, Control(600), keep, **options)
    assert check(project, result.timetable) == []
    return result


def described(result):
    return [each.describe(result.project.network) for each in result.moved]


def test_a_new_train_moves_nobody():
    project = case("least-change")
    result = repaired(project)
    assert result.timetable.without({"NEW"}) == project.timetable
    assert described(result) == ["NEW: new times"]


def test_a_later_train_delays_its_locomotives_next_and_every_duty_stays():
    result = repaired(with_run(PROJECT, "Out", run("A 08:10, B 08:20, C 08:30")), ("Out", 0))
    assert (result.timetable.hauled_by, result.timetable.light_moves) == (PLAN.hauled_by, PLAN.light_moves)
    assert (described(result), result.discarded) == (["Back: 10 min later at C–A"], [])


def test_a_light_move_gives_way_before_a_train_does():
    project = replace(PROJECT, closures=(Closure("A", "B", at("09:40"), at("09:58")),))
    result = repaired(project)
    assert (result.moved, result.timetable.light_moves[0].calls) == ([], run("A 09:30, B 09:40"))


def test_a_train_dragged_to_another_locomotive_gets_its_light_moves():
    result = repaired(with_lock(PROJECT, "Back", "L3"))
    assert (result.timetable.runs, result.timetable.hauled_by["Back"]) == (PLAN.runs, "L3")
    assert result.timetable.hauled_by["Late"] == "L2"
    assert PLAN.light_moves[0] in result.timetable.light_moves


def test_a_turnaround_that_no_time_can_mend_goes_to_another_locomotive():
    late = with_run(PROJECT, "Out", run("A 08:30, B 08:40, C 08:50"))
    result = repaired(late, ("Out", 0))
    assert result.timetable.hauled_by["Out"] != result.timetable.hauled_by["Back"]
    assert result.discarded[0].startswith("Trains given another locomotive")


def test_a_new_train_joins_a_duty_and_a_cancelled_one_stays_cancelled():
    plan = replace(PLAN.without({"Out", "Back"}), cancelled=frozenset({"Out", "Back"}))
    project = replace(PROJECT, trains=(*PROJECT.trains, train("New", "A", "B", "09:00")), timetable=plan)
    result = repaired(project)
    assert (result.timetable.cancelled, result.timetable.hauled_by) == (
        plan.cancelled,
        {"Late": "L2", "New": "L2"},
    )
    assert result.discarded == ["Light moves added: 0. Dropped: 1."]


def test_times_and_duties_change_together_where_neither_alone_will_do():
    project = replace(
        PROJECT,
        trains=(train("New", "A", "C", "07:00", "07:30"), *PROJECT.trains[:2]),
        locomotives=(locomotive("L1", "A", start="06:55"),),
        timetable=replace(PLAN.without({"Late"}), light_moves=()),
    )
    project = replace(
        project, trains=(replace(project.trains[0], earliest_departure=at("07:15")), *project.trains[1:])
    )
    assert described(repaired(project)) == [
        "Out: 10 min later at A–C",
        "Back: 10 min later at C–A",
        "New: new times, hauled by L1",
    ]


def test_a_train_that_no_locomotive_can_haul_is_named_and_the_plan_is_left_alone():
    project = replace(PROJECT, trains=(*PROJECT.trains, train("New", "A", "B", "00:01")))
    result = repair(project, Control(600))
    (obstacle,) = result.obstacles
    assert (result.timetable, result.partial, obstacle.train) == (None, None, "New")
    assert obstacle.reason.startswith("Train New gets no locomotive. None of L1, L2, L3 can be coupled")
    assert obstacle.remedies[0].project.timetable == Timetable(PLAN.runs)


def pinned_crossing():
    project = crossing(x="A 08:05, B 08:15, C 08:25", y="C 08:00, B 08:10, A 08:20")
    return with_run(
        project, "y", tuple(call._replace(pinned=Pin.BOTH) for call in project.timetable.runs["y"])
    )


def test_never_earlier_makes_a_train_wait_that_would_have_left_early():
    project = pinned_crossing()
    assert repaired(project).timetable.runs["x"][0].departure == at("08:00")
    assert repaired(project, never_earlier=True).timetable.runs["x"] == run("A 08:20, B 08:30, C 08:40")


def test_never_earlier_is_named_when_it_is_what_stands_in_the_way():
    project = pinned_crossing()
    project = replace(project, trains=(train("x", "A", "C", "07:00", "08:10"), *project.trains[1:]))
    (obstacle,) = repair(project, Control(1), never_earlier=True).obstacles
    assert obstacle.reason.endswith("unless some train leaves a stop earlier than published.")
