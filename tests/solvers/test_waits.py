from dataclasses import replace
from random import Random

import pytest

from railgui.domain import waits
from railgui.domain.drags import set_pin, shift_from
from railgui.domain.infrastructure import Closure
from railgui.domain.measures import lost_minutes
from railgui.domain.recovery import Connection
from railgui.domain.settings import PrayerWindow
from railgui.domain.timetable import Pin, Timetable
from railgui.domain.trains import Stop
from railgui.domain.waits import Cause
from railgui.solvers.waits import WaitExplainer, all_waits
from tests.support import at, case, line, run, train


def timed(codes, runs, prays=False, **tables):
    runs = {name: run(text) for name, text in runs.items()}
    trains = [
        train(name, calls[0].station, calls[-1].station, "06:00", "12:00", prays=prays)
        for name, calls in runs.items()
    ]
    return line(codes, trains, timetable=Timetable(runs), **tables)


def causes(project, name="1"):
    return [(wait.cause, wait.seconds / 60, wait.other) for wait in all_waits(project) if wait.train == name]


CROSSING = {"1": "A 08:00, B 08:10-08:20, C 08:30", "2": "C 08:05, B 08:15, A 08:25"}


def test_a_wait_is_shared_between_the_booked_stop_the_crossing_and_margin():
    project = timed("ABC", CROSSING, section={"clearance": 120}, stops=(Stop("1", "B", 60),))
    assert WaitExplainer(project).answer("1", 1) == [
        "1 min for its booked stop.",
        "6 min to cross train 2, which holds B–C.",
        "3 min of margin: nothing holds it.",
    ]


def test_each_of_two_crossings_gets_its_part():
    runs = {
        "1": "A 07:55, B 08:05-08:25, C 08:35",
        "2": "C 08:05, B 08:15, A 08:25",
        "3": "C 08:15, B 08:25, A 08:35",
    }
    assert causes(timed("ABC", runs)) == [(Cause.CROSSING, 10, "2"), (Cause.CROSSING, 10, "3")]


def test_overtaking_differs_from_following():
    overtaken = {"1": "A 08:00, B 08:10-08:30, C 08:40", "2": "A 08:10, B 08:20, C 08:30"}
    following = {"1": "A 08:00, B 08:10-08:15, C 08:25", "2": "A 07:50, B 08:00-08:05, C 08:15"}
    assert causes(timed("ABC", overtaken)) == [(Cause.OVERTAKING, 20, "2")]
    assert causes(timed("ABC", following)) == [(Cause.FOLLOWING, 5, "2")]


def test_under_headway_signalling_only_the_headway_holds_a_follower():
    runs = {"1": "A 08:00, B 08:10-08:15, C 08:25", "2": "A 07:50, B 08:00-08:09, C 08:19"}
    project = timed("ABC", runs, section={"signalling": "headway"}, station={"departure_headway": 180})
    assert causes(project) == [(Cause.FOLLOWING, 2, "2"), (Cause.MARGIN, 3, "")]


def test_a_prayer_and_the_wait_for_its_window():
    project = timed(
        "ABCD",
        {"1": "A 11:30, B 11:40-11:50, C 12:00-12:20, D 12:30"},
        prays=True,
        station={"prayer_room": True},
        prayer_windows=(PrayerWindow("noon", at("12:00"), at("12:25")),),
    )
    assert causes(project) == [(Cause.PRAYER_WINDOW, 10, "noon"), (Cause.PRAYER, 20, "noon")]


def test_a_closure_further_on_is_named_with_its_place():
    closure = Closure("C", "D", at("08:00"), at("08:50"))
    project = timed("ABCD", {"1": "A 08:00, B 08:10-08:40, C 08:50, D 09:00"}, closures=(closure,))
    assert WaitExplainer(project).answer("1", 1) == ["30 min until the closure of C–D ends."]


def test_a_full_station_ahead():
    runs = {"1": "A 08:00, B 08:10-08:20:01, C 08:30:01, D 08:40:01", "2": "D 07:50, C 08:00-08:30, B 08:40"}
    assert causes(timed("ABCD", runs, tracks=2, station={"tracks": 1})) == [
        (Cause.FULL_STATION, 601 / 60, "2")
    ]


def test_a_connection_and_a_pin():
    runs = {"1": "A 08:00, B 08:10-08:20, C 08:30", "2": "C 08:02, B 08:12"}
    project = timed("ABC", runs, tracks=2, connections=(Connection("2", "1", "B", 180, 1),))
    pinned = project.timetable.with_runs({"1": set_pin(run(runs["1"]), 2, Pin.BOTH)})
    assert causes(replace(project, timetable=pinned)) == [
        (Cause.CONNECTION, 5, "2"),
        (Cause.FIXED_TIME, 5, ""),
    ]


def test_running_slowly_is_a_wait_and_a_late_start_is_only_explained():
    project = timed("ABC", {"1": "A 08:00, B 08:15, C 08:25", "2": "C 08:05, B 08:15"})
    (wait,) = all_waits(project)
    assert (wait.running, wait.cause, wait.seconds, wait.place) == (True, Cause.CROSSING, 300, ("B", "C"))
    assert sum(wait.seconds for wait in WaitExplainer(project).at("1", 0)) == 2 * 3600


def test_sums_by_train_direction_and_section():
    project = timed("ABC", CROSSING)
    found, both = all_waits(project), {Cause.CROSSING: 300, Cause.MARGIN: 300}
    assert waits.waiting_by_train(found) == {"1": both}
    assert waits.waiting_by_direction(project, found) == {"A to C": both}
    assert waits.waiting_by_section(project, found) == {("B", "C"): {Cause.CROSSING: 300}}


@pytest.mark.parametrize("times", ["A 08:00, C 08:30", ""])
def test_times_that_do_not_follow_the_route_have_no_waits(times):
    project = timed("ABC", CROSSING)
    assert not all_waits(replace(project, timetable=Timetable({"1": run(times) if times else ()})))


def test_the_waits_of_a_whole_timetable_add_up_to_its_lost_time():
    project, chance, runs = case("south-30"), Random(1), {}
    for name, journey in project.journeys.items():
        runs[name] = journey.free_run()
        for position in chance.sample(range(1, len(journey.stations) - 1), 5):
            runs[name] = shift_from(runs[name], position, chance.randrange(1800))
    found = all_waits(project, Timetable(runs))
    weighted = sum(wait.seconds * project.journeys[wait.train].train.priority for wait in found)
    assert weighted / 60 == pytest.approx(lost_minutes(project, Timetable(runs)))
    assert all(wait.seconds > 0 for wait in found)
