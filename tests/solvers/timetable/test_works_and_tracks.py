"""Reasons, remedies, advice and costs that concern station tracks, works and connections."""

from dataclasses import replace

import pytest

from railgui.domain.infrastructure import Closure, Station, StationTrack
from railgui.domain.recovery import Connection
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Stop
from railgui.domain.works import Restriction
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import advise, cost_by_start, solve, work_cost
from railgui.solvers.timetable.advice import Works
from tests.support import at, free_timetable, line, train


def solved(project):
    return solve(project, Control(600), rounds=1000)


def explained(project):
    """The reason, and the remedies, each of which must lead to a timetable."""
    (obstacle,) = solved(project).obstacles
    assert all(solved(remedy.project).timetable for remedy in obstacle.remedies)
    return obstacle.reason, [remedy.text for remedy in obstacle.remedies]


def loops(code, length=None, platform=True, count=2):
    return tuple(StationTrack(code, str(number + 1), length, platform) for number in range(count))


def freights(**fields):
    return [
        train("x", "A", "C", "08:00", length_m=700),
        train("y", "C", "A", "08:02", length_m=700, **fields),
    ]


def test_two_long_trains_cannot_cross_at_a_short_loop():
    reason, remedies = explained(
        line(trains=freights(), station_tracks=loops("B", 500), section={"clearance": 0})
    )
    assert "at B" in reason and "too short" in reason
    assert any(text.startswith("Lengthen track") and text.endswith("at B to 700 m") for text in remedies)


def test_a_booked_stop_without_a_platform():
    project = line(
        trains=[train("x", "A", "C", "08:00")],
        stops=(Stop("x", "B", 60),),
        station_tracks=loops("B", platform=False),
    )
    reason, remedies = explained(project)
    assert "no platform" in reason
    assert remedies == ["Give track 1 at B a platform"]


@pytest.mark.parametrize(
    ("tables", "name", "remedy"),
    [
        (
            {"restrictions": (Restriction("A", "B", 300),)},
            "the speed restriction on A–B",
            "Lift the speed restriction on A–B",
        ),
        (
            {"closures": (Closure("A", "B", at("07:00"), at("08:15")),)},
            "the closure of A–B",
            "Reopen A–B 15 min sooner",
        ),
    ],
)
def test_a_work_in_the_way_is_named(tables, name, remedy):
    trains = [train("x", "A", "C", "32:00", latest_arrival=at("32:20"))]
    reason, remedies = explained(line(trains=trains, settings=Settings(repeats="daily"), **tables))
    assert reason == f"Train x has a path only without {name}."
    assert remedy in remedies


def test_a_connection_that_cannot_be_kept():
    trains = [train("feeder", "A", "B", "08:00"), train("main", "B", "C", "08:12")]
    reason, remedies = explained(
        line(trains=trains, connections=(Connection("feeder", "main", "B", 300, 1),))
    )
    assert "too soon for passengers from train feeder" in reason
    assert "Shorten the transfer from train feeder to train main by 3 min" in remedies


def test_advice_confirms_a_longer_loop_and_one_more_track():
    """Both can only cross at C, 10 min later than at B."""
    trains = [train("x", "A", "D", "08:10", length_m=700), train("y", "D", "A", "08:01", length_m=700)]
    short = line("ABCD", trains, station_tracks=loops("B", 500))
    single = replace(
        short,
        station_tracks=(),
        stations=tuple(Station(code, code, tracks=1 + (code != "B")) for code in "ABCD"),
    )
    for project, works in ((short, Works.LONGER_LOOP), (single, Works.STATION_TRACK)):
        (proposal,) = (
            each for each in advise(project, Control(600), rounds=500).proposals if each.works is works
        )
        assert (proposal.place, proposal.saved_minutes) == (("B",), 18)
        assert check(proposal.project) == []


def planned(**tables):
    project = line(
        trains=[train("x", "A", "C", "08:00", priority=2), train("y", "A", "C", "09:00")], **tables
    )
    return replace(project, timetable=free_timetable(project))


@pytest.mark.parametrize(
    ("tables", "minutes", "trains"),
    [
        ({"closures": (Closure("B", "C", at("08:00"), at("08:25")),)}, 30, (("x", 900),)),
        ({"restrictions": (Restriction("B", "C", 120),)}, 6, (("x", 120), ("y", 120))),
    ],
)
def test_a_work_costs_the_same_before_and_after_the_plan_makes_room(tables, minutes, trains):
    project, ((work,),) = planned(**tables), tables.values()
    for _ in range(2):
        cost = work_cost(project, work, Control(600))
        assert (cost.minutes, cost.trains) == (minutes, trains)
        project = cost.project
        assert check(project) == []


def test_the_cost_of_a_floating_closure_by_its_start():
    closure = Closure("B", "C", at("08:00"), at("09:00"), duration=1800)
    costs = dict(cost_by_start(planned(closures=(closure,)), closure, Control(600)))
    assert [costs[at(start)] for start in ("08:00", "08:15", "08:20", "08:30")] == [40, 70, 0, 0]


def test_a_floating_closure_is_placed_where_no_train_waits_and_saved_in_its_row():
    project = replace(
        planned(closures=(Closure("B", "C", at("08:00"), at("09:10"), duration=3000),)), timetable=Timetable()
    )
    assert replace(project, timetable=solved(project).timetable).closures[0].placed_at == at("08:20")
