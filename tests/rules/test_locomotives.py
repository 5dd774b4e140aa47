from dataclasses import replace

import pytest

from railgui.domain.duties import Work, duties
from railgui.domain.duty_costs import Costs, plan_costs
from railgui.domain.fleet import HaulCost
from railgui.domain.timetable import LightMove, Timetable
from railgui.rules import LiveChecker, Rule, check
from tests.fleets import planned_shuttle
from tests.support import at, run

PROJECT = planned_shuttle()
PLAN = PROJECT.timetable


def messages(project=PROJECT, **changes):
    return [finding.message for finding in check(project, replace(PLAN, **changes))]


def with_first(rows, **changes):
    return (replace(rows[0], **changes), *rows[1:])


def light(text):
    return (LightMove("L2/1", "L2", run(text)),)


def test_a_sound_plan_and_a_timetable_without_one_pass():
    assert check(PROJECT) == []
    assert check(PROJECT, Timetable(PLAN.runs)) == []


def test_a_turnaround_one_second_short():
    (finding,) = check(PROJECT, PLAN.with_runs({"Out": tuple(call.shifted(1) for call in PLAN.runs["Out"])}))
    assert (finding.rule, finding.trains, finding.place) == (Rule.LOCOMOTIVE, ("Out", "Back"), ("C",))
    assert finding.shortfall == 1


@pytest.mark.parametrize("name", ["Out", "Back", "Late", "L2/1"])
@pytest.mark.parametrize("seconds", [-36000, -4200, -60, 0, 60, 3000, 60000])
def test_a_drag_finds_what_the_full_check_finds(name, seconds):
    moved = tuple(call.shifted(seconds) for call in dict(PLAN.movements())[name])
    as_light_move = replace(PLAN, light_moves=(LightMove(name, "L2", moved),))
    after = PLAN.with_runs({name: moved}) if name in PLAN.runs else as_light_move
    expected = [finding for finding in check(PROJECT, after) if name in finding.trains]
    assert LiveChecker(PROJECT).check(name, moved) == expected


def test_a_train_needs_a_compatible_locomotive_of_the_fleet():
    assert "Train Late has no locomotive." in messages(hauled_by={"Out": "L1", "Back": "L1"})
    assert "Locomotive L3 may not haul train Late." in messages(hauled_by={**PLAN.hauled_by, "Late": "L3"})
    assert messages(replace(PROJECT, locomotives=PROJECT.locomotives[::2])) == [
        "Light move L2/1 belongs to L2, which is not in the fleet.",
        "Train Late is hauled by L2, which is not in the fleet.",
    ]


def test_a_lock_holds():
    locked = replace(PROJECT, trains=with_first(PROJECT.trains, locked_locomotive="L2"))
    assert messages(locked) == ["Train Out is locked to L2 but hauled by L1."]


def test_only_a_train_with_a_penalty_may_be_cancelled():
    assert check(PROJECT, replace(PLAN.without({"Out", "Back"}), cancelled=frozenset({"Out", "Back"}))) == []
    (finding,) = check(
        PROJECT, replace(PLAN.without({"Late"}), light_moves=(), cancelled=frozenset({"Late"}))
    )
    assert "must run" in finding.message
    assert "Train Out is cancelled but still has times." in messages(cancelled=frozenset({"Out"}))


def test_a_locomotive_cannot_jump_and_must_end_at_its_destination_even_when_idle():
    assert messages(light_moves=()) == ["Locomotive L2 is needed for Late at B at 09:55, but is at A."]
    away = replace(
        PROJECT, locomotives=(*PROJECT.locomotives[:2], replace(PROJECT.locomotives[2], destination="C"))
    )
    assert messages(away) == ["Locomotive L3 ends its duty at B instead of C."]


@pytest.mark.parametrize(
    ("start", "until", "shortfalls"),
    [("07:55", "09:05", []), ("07:56", "09:05", [60]), ("07:55", "09:03", [120])],
)
def test_availability_covers_coupling_and_inspection(start, until, shortfalls):
    fleet = with_first(PROJECT.locomotives, available_from=at(start), available_until=at(until))
    assert [finding.shortfall for finding in check(replace(PROJECT, locomotives=fleet))] == shortfalls


def test_a_light_move_keeps_its_speed_and_takes_track():
    assert messages(light_moves=light("A 09:45, B 09:53")) == [
        "Light move L2/1 runs from A to B 2 min too fast."
    ]
    assert "no section joins" in messages(light_moves=light("A 09:25, C 09:45, B 09:55"))[0]
    (finding,) = check(PROJECT, replace(PLAN, light_moves=light("A 08:50, B 09:00")))
    assert (finding.rule, finding.trains) == (Rule.BLOCK, ("Back", "L2/1"))


def test_a_slow_locomotive_slows_its_train():
    slow = replace(PROJECT, locomotives=with_first(PROJECT.locomotives, light_speed_kmh=50))
    assert {finding.rule for finding in check(slow)} == {Rule.RUNNING}


def test_costs_run_from_the_first_activity_to_the_last():
    # L1 works 07:55-09:05 and moves for 40 min; L2 works 09:45-10:20 and moves for 20.
    assert plan_costs(PROJECT, PLAN) == Costs(300, 100, 20, 45, 0)
    assert plan_costs(replace(PROJECT, haul_costs=(HaulCost("L1", "Out", 7),)), PLAN).assignment == 207
    works = [activity.work for activity in duties(PROJECT, PLAN)[1].activities()]
    assert works == [Work.LIGHT, Work.COUPLE, Work.HAUL, Work.UNCOUPLE, Work.INSPECT]
