from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from railgui.domain.infrastructure import Closure
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import LightMove, Pin, Timetable
from railgui.domain.trains import RunTime, Stop
from railgui.rules import LiveChecker, Rule, check
from tests.support import at, free_timetable, line, run, train


def findings(project, recovering=False, **runs):
    timetable = Timetable({name: run(text) for name, text in runs.items()})
    return [(found.rule, found.shortfall) for found in check(project, timetable, recovering=recovering)]


def anytime(name, origin="A", destination="C", **fields):
    return train(name, origin, destination, "00:00", "48:00", **fields)


def test_a_train_without_times_or_off_its_route_is_reported():
    project = line(trains=[anytime("x")])
    assert findings(project) == [(Rule.ROUTE, 0)]
    assert findings(project, x="A 08:00, C 08:20") == [(Rule.ROUTE, 0)]
    assert check(project, Timetable(cancelled=frozenset("x"))) == []


@pytest.mark.parametrize(
    "fields",
    [
        {"earliest_departure": at("08:01")},
        {"latest_departure": at("07:59")},
        {"earliest_arrival": at("08:21")},
        {"latest_arrival": at("08:19")},
        {"max_trip": 19 * 60},
    ],
)
def test_each_window_missed_by_a_minute(fields):
    project = line(trains=[replace(anytime("x"), **fields)])
    assert findings(project, x="A 08:00, B 08:10, C 08:20") == [(Rule.WINDOW, 60)]


def test_the_fastest_run_is_for_recovery_only():
    project = line("AB", [anytime("x", "A", "B")], run_times=(RunTime("x", "B", "A", 600, 480, 720),))
    assert findings(project, x="A 08:00, B 08:12") == []
    assert findings(project, x="A 08:00, B 08:12:01") == [(Rule.RUNNING, 1)]
    assert findings(project, x="A 08:00, B 08:08") == [(Rule.RUNNING, 120)]
    assert findings(project, recovering=True, x="A 08:00, B 08:08") == []


def test_dwell_is_exact_to_the_second():
    project = line(trains=[anytime("x")], stops=(Stop("x", "B", 30),))
    assert findings(project, x="A 08:00, B 08:10-08:10:29, C 08:20:29") == [(Rule.DWELL, 1)]


@pytest.mark.parametrize("signalling", ["block", "headway"])
@pytest.mark.parametrize(("tracks", "expected"), [(1, [(Rule.BLOCK, 60)]), (2, [])])
def test_opposing_trains_share_only_single_track(signalling, tracks, expected):
    trains = [anytime("x", "A", "B"), anytime("y", "B", "A")]
    project = line("AB", trains, tracks, section={"clearance": 120, "signalling": signalling})
    assert findings(project, x="A 08:00, B 08:10", y="B 08:11, A 08:21") == expected
    assert findings(project, x="A 08:00, B 08:10", y="B 08:12, A 08:22") == []


def test_headways_at_both_ends_and_no_passing_between():
    trains = [anytime(name, "A", "B", min_speed_kmh=20) for name in "xy"]
    headways = {"departure_headway": 180, "arrival_headway": 120}
    project = line("AB", trains, station=headways, section={"signalling": "headway"})
    assert findings(project, x="A 08:00, B 08:11", y="A 08:03, B 08:13") == []
    assert findings(project, x="A 08:00, B 08:10", y="A 08:02, B 08:12") == [(Rule.HEADWAY, 60)]
    assert findings(project, x="A 08:00, B 08:12", y="A 08:03, B 08:13") == [(Rule.HEADWAY, 60)]
    assert findings(project, x="A 08:00, B 08:20", y="A 08:03, B 08:13") == [(Rule.OVERTAKING, 540)]


def test_a_passing_train_holds_a_station_track_for_its_instant():
    project = line("ABC", [anytime("x"), anytime("y", "C", "A")], 2, station={"tracks": 1})
    first = "A 08:00, B 08:10-08:15, C 08:25"
    assert findings(project, x=first, y="C 08:05, B 08:15, A 08:25") == [(Rule.STATION_TRACKS, 1)]
    assert findings(project, x=first, y="C 08:05:01, B 08:15:01, A 08:25:01") == []


def test_a_closure_may_be_touched_and_binds_light_moves_too():
    project = line("AB", [anytime("x", "B", "A")], closures=(Closure("A", "B", at("08:10"), at("09:00")),))
    assert findings(project, x="B 08:00, A 08:10") == findings(project, x="B 09:00, A 09:10") == []
    assert findings(project, x="B 08:01, A 08:11") == [(Rule.CLOSURE, 60)]
    light = Timetable(light_moves=(LightMove("L light", "L", run("A 08:30, B 08:40")),))
    assert Rule.CLOSURE in {found.rule for found in check(project, light)}


def test_overtaking_at_a_station_can_be_forbidden():
    project = line(trains=[anytime("x"), anytime("y")])
    runs = {"x": "A 08:00, B 08:10-08:30, C 08:40", "y": "A 08:10, B 08:20, C 08:30"}
    assert findings(project, **runs) == []
    assert findings(replace(project, settings=Settings(overtaking=False)), **runs) == [(Rule.OVERTAKING, 600)]


def test_without_overtaking_a_train_cannot_slip_past_in_the_same_second():
    trains = [anytime("x", speed_kmh=60), anytime("y", speed_kmh=120)]
    project = line(trains=trains, section={"signalling": "headway"}, settings=Settings(overtaking=False))
    slow = "A 08:00, B 08:10-08:20, C 08:30"
    assert findings(project, x=slow, y="A 08:05, B 08:10, C 08:15") == [(Rule.HEADWAY, 1)]
    assert findings(project, x=slow, y="A 08:11, B 08:16-08:20, C 08:25") == [(Rule.HEADWAY, 1)]
    # At the end of the line there is no order left to keep.
    assert findings(project, x=slow, y="A 08:11, B 08:16-08:25, C 08:30") == []


@pytest.mark.parametrize(
    ("times", "kept"),
    [
        ("A 13:00, B 13:10, C 13:20", True),  # leaves when the origin's grace is over
        ("A 11:50, B 12:00, C 12:10", True),  # arrives with the destination's grace in hand
        ("A 12:30, B 12:40, C 12:50", False),
        ("A 12:30, B 12:40-13:00, C 13:10", True),
        ("A 12:30, B 12:40-12:59, C 13:09", False),
        ("A 11:49, B 11:59-12:40, C 12:50", False),  # long enough, but it arrived before the window
    ],
)
def test_prayer(times, kept):
    window = PrayerWindow("noon", at("12:00"), at("13:10"))
    project = line(trains=[anytime("x", prays=True)], station={"prayer_room": True}, prayer_windows=(window,))
    assert [rule for rule, _ in findings(project, x=times)] == ([] if kept else [Rule.PRAYER])


def test_only_the_pinned_side_of_a_call_is_fixed():
    first, middle, last = run("A 08:00, B 08:10-08:15, C 08:25")
    pinned = Timetable({"x": (first, middle._replace(pinned=Pin.DEPARTURE), last)})
    project = line(trains=[anytime("x")], timetable=pinned)
    assert findings(project, x="A 08:05, B 08:15, C 08:25") == []
    assert findings(project, x="A 08:00, B 08:10-08:16, C 08:26") == [(Rule.PIN, 60)]


@given(st.lists(st.integers(0, 60), min_size=6, max_size=6), st.sampled_from(["block", "headway"]))
def test_the_live_check_finds_what_the_full_check_finds(minutes, signalling):
    trains = [train(str(n), *("AD", "DA")[n % 2], f"08:{m}") for n, m in enumerate(minutes[1:])]
    project = line(
        "ABCD",
        trains,
        station={"tracks": 1, "departure_headway": 200},
        section={"clearance": 90, "signalling": signalling},
        stops=tuple(Stop(each.name, "B", 400) for each in trains),
    )
    project = replace(project, timetable=free_timetable(project))
    moved = project.journeys["0"].free_run(at(f"08:{minutes[0]}"))
    whole = check(project, project.timetable.with_runs({"0": moved}))
    assert LiveChecker(project).check("0", moved) == [found for found in whole if "0" in found.trains]
