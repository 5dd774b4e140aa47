"""Each operating rule, kept to the second and missed by a little."""

from dataclasses import replace

import pytest

from railgui.domain.infrastructure import Closure, StationTrack
from railgui.domain.recovery import Connection
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Timetable
from railgui.domain.trains import RunTime, Stop
from railgui.domain.works import Restriction
from railgui.rules import Rule, check
from railgui.rules.days import next_day_note
from tests.rules.test_checker import anytime, findings
from tests.support import at, line, run, train

DAILY = Settings(repeats="daily")  # without a date, the first day is a Saturday
SAT, SUN, MON = 5, 6, 0
OVERNIGHT = {"x": "A 23:55, B 24:05", "y": "B 00:04, A 00:14"}


def pair(first=None, second=None, codes="AB", **tables):
    ends = codes[0], codes[-1]
    trains = [anytime("x", *ends, **first or {}), anytime("y", *ends[::-1], **second or {})]
    return line(codes, trains, **tables)


def timed(**runs):
    return Timetable({name: run(text) for name, text in runs.items()})


@pytest.mark.parametrize(
    ("first", "second", "meet"),
    [
        ({}, {}, True),
        ({"days": (SAT,)}, {"days": (SAT,)}, False),
        ({"days": (SAT,)}, {"days": (SUN,)}, True),
        ({"days": (4,)}, {"days": (SAT,)}, True),  # round the end of the week
        ({"every_days": 2}, {"every_days": 2}, False),
        ({"every_days": 2}, {"every_days": 2, "first_day": 2}, True),
        ({"every_days": 2}, {"days": (MON,)}, True),  # every other week
    ],
)
def test_a_night_train_meets_those_of_the_day_after_it(first, second, meet):
    assert findings(pair(first, second, settings=DAILY), **OVERNIGHT) == [(Rule.BLOCK, 60)] * meet
    assert findings(pair(first, second), **OVERNIGHT) == []


def test_a_finding_says_on_which_days():
    (found,) = check(pair({"days": (SAT, MON)}, settings=DAILY), timed(**OVERNIGHT))
    assert found.days == 0b1010


def test_a_train_can_be_in_the_way_of_its_own_next_run():
    project = line(trains=[anytime("x")], station={"tracks": 1}, settings=DAILY)
    assert findings(project, x="A 08:00, B 08:10-32:09:59, C 32:19:59") == []
    assert findings(project, x="A 08:00, B 08:10-32:10, C 32:20") == [(Rule.STATION_TRACKS, 1)]


def test_a_closure_recurs_on_its_own_days():
    def closed(days):
        closures = (Closure("A", "B", 0, at("01:00"), days=days),)
        project = line("AB", [anytime("x", "A", "B", days=(SAT,))], closures=closures, settings=DAILY)
        return findings(project, x="A 23:55, B 24:05")

    assert [closed(()), closed((SUN,)), closed((SAT,))] == [[(Rule.CLOSURE, 300)]] * 2 + [[]]


def test_the_first_days_windows_serve_later_days():
    dawn = PrayerWindow("dawn", at("05:00"), at("06:00"))
    project = line(trains=[anytime("x", prays=True)], station={"prayer_room": True}, prayer_windows=(dawn,))
    project = replace(project, settings=DAILY)
    assert [rule for rule, _ in findings(project, x="A 29:00, B 29:10, C 29:20")] == [Rule.PRAYER]
    assert findings(project, x="A 29:00, B 29:10-29:30, C 29:40") == []


def test_a_timetable_that_could_not_repeat_gets_a_note():
    def note(project, **runs):
        return next_day_note(replace(project, timetable=timed(**runs)))

    assert "Conflicts: 1." in note(pair(), **OVERNIGHT).problem
    assert note(pair(), x="A 23:50, B 24:00", y="B 00:04, A 00:14") is None
    assert note(pair(), x="A 08:00, B 08:10", y="B 08:04, A 08:14") is None  # a conflict within the day
    assert note(pair(settings=DAILY), **OVERNIGHT) is None
    two_days = line("AB", [train("x", "A", "B", "08:00"), train("y", "A", "B", "32:00")])
    assert note(two_days, x="A 08:00, B 08:10", y="A 32:00, B 32:10") is None


@pytest.mark.parametrize(
    ("times", "missed"),
    [
        ("A 08:00, B 08:12, C 08:23", []),
        ("A 08:00, B 08:13, C 08:26", []),  # it may always come up slowly
        ("A 08:00, B 08:13:01, C 08:24:01", [1]),
        ("A 08:00, B 08:11, C 08:21", [60, 60]),
        ("A 08:00, B 08:12-08:12:01, C 08:23:01", [60, 120]),
        ("A 08:00, B 08:13-08:14, C 08:27", []),
    ],
)
def test_starting_and_braking(times, missed):
    project = line(trains=[anytime("x")], settings=Settings(starting=120, braking=60))
    assert findings(project, x=times) == [(Rule.RUNNING, seconds) for seconds in missed]


def test_a_booked_stop_of_no_length_is_a_stand_also_in_a_forecast():
    rows = (RunTime("x", "A", "B", 600, 480, braking=60),)
    project = line(trains=[anytime("x")], run_times=rows, stops=(Stop("x", "B", 0),))
    assert findings(project, x="A 08:00, B 08:10, C 08:20") == [(Rule.RUNNING, 60)]
    assert findings(project, recovering=True, x="A 08:00, B 08:09, C 08:19") == []
    assert findings(project, recovering=True, x="A 08:00, B 08:08, C 08:18") == [(Rule.RUNNING, 60)]


@pytest.mark.parametrize(("crossing", "leaves", "arrives"), [(180, "08:13", "08:23"), (0, "08:10", "08:20")])
def test_the_crossing_interval_replaces_the_clearance_for_opposing_trains_only(crossing, leaves, arrives):
    project = pair(station={"crossing": crossing}, section={"clearance": 120})
    assert findings(project, x="A 08:00, B 08:10", y=f"B {leaves}, A {arrives}") == []
    if crossing:
        assert findings(project, x="A 08:00, B 08:10", y="B 08:12, A 08:22") == [(Rule.INTERVAL, 60)]
    following = replace(project, trains=(anytime("x", "A", "B"), anytime("y", "A", "B")))
    assert findings(following, x="A 08:00, B 08:10", y="A 08:11, B 08:21") == [(Rule.BLOCK, 60)]


def test_opposing_arrivals_include_a_train_that_ends_there():
    project = line(trains=[anytime("x"), anytime("y", "C", "B")], tracks=2, station={"opposing_arrival": 240})
    assert findings(project, x="A 08:00, B 08:10, C 08:20", y="C 08:03, B 08:13") == [(Rule.INTERVAL, 60)]
    assert findings(project, x="A 08:00, B 08:10, C 08:20", y="C 08:04, B 08:14") == []


def test_track_reuse():
    project = pair(codes="ABC", tracks=2, station={"tracks": 1, "track_reuse": 120})
    first = "A 08:00, B 08:10-08:15, C 08:25"
    assert findings(project, x=first, y="C 08:06, B 08:16, A 08:26") == [(Rule.STATION_TRACKS, 60)]
    assert findings(project, x=first, y="C 08:07, B 08:17, A 08:27") == []


def test_a_connection_binds_the_plan_but_not_a_forecast():
    project = pair(connections=(Connection("x", "y", "B", 300, 1),))
    assert findings(project, x="A 08:00, B 08:10", y="B 08:15, A 08:25") == []
    assert findings(project, x="A 08:00, B 08:10", y="B 08:14, A 08:24") == [(Rule.CONNECTION, 60)]
    assert findings(project, recovering=True, x="A 08:00, B 08:10", y="B 08:14, A 08:24") == []


def test_a_feeder_of_the_day_before():
    project = pair(settings=DAILY, tracks=2, connections=(Connection("x", "y", "B", 300, 1, 1),))
    assert findings(project, x="A 23:55, B 24:05", y="B 00:09, A 00:19") == [(Rule.CONNECTION, 60)]


def on_tracks(project, tracks, **runs):
    calls = {name: run(text) for name, text in runs.items()}
    runs = {
        name: (a, b._replace(track=t), c) for (name, (a, b, c)), t in zip(calls.items(), tracks, strict=True)
    }
    return [found.rule for found in check(project, Timetable(runs))]


TRACKS = (StationTrack("B", "1", 500), StationTrack("B", "2", 700, platform=False))
STANDS, PASSES = "A 08:00, B 08:10-08:30, C 08:40", "A 08:00, B 08:10, C 08:20"


def test_a_named_track_holds_one_train():
    project, runs = pair(codes="ABC", station_tracks=TRACKS), {"x": STANDS, "y": "C 08:05, B 08:15, A 08:25"}
    assert on_tracks(project, "12", **runs) == []
    for wrong in ("11", "19", ("1", None)):
        assert on_tracks(project, wrong, **runs) == [Rule.STATION_TRACKS]


def test_a_long_train_may_pass_where_it_cannot_stand():
    project = line(trains=[anytime("x", length_m=700)], station_tracks=TRACKS)
    assert on_tracks(project, "1", x=STANDS) == [Rule.TRACK_LENGTH]
    assert on_tracks(project, "2", x=STANDS) == on_tracks(project, "1", x=PASSES) == []


def test_passengers_and_prayers_need_a_platform():
    def at_no_platform(stops=(), **fields):
        noon = (PrayerWindow("noon", at("08:00"), at("09:00")),)
        tables = {"station_tracks": TRACKS, "stops": stops, "prayer_windows": noon}
        return on_tracks(
            line(trains=[anytime("x", **fields)], station={"prayer_room": True}, **tables), "2", x=STANDS
        )

    booked = (Stop("x", "B", 60),)
    assert at_no_platform() == at_no_platform(booked, passengers=False) == []
    assert at_no_platform(booked) == at_no_platform(prays=True, passengers=False) == [Rule.PLATFORM]


def test_a_pinned_track_stays():
    first, middle, last = run(PASSES)
    pinned = Timetable({"x": (first, middle._replace(track="2", track_pinned=True), last)})
    project = line(trains=[anytime("x")], station_tracks=TRACKS, timetable=pinned)
    assert [on_tracks(project, track, x=STANDS) for track in "21"] == [[], [Rule.PIN]]


def test_with_one_track_closed_only_the_trains_inside_share_the_other():
    project = pair(tracks=2, closures=(Closure("A", "B", at("08:10"), at("09:00"), "one"),))
    assert findings(project, x="A 08:00, B 08:10", y="B 08:05, A 08:15") == []
    assert findings(project, x="A 08:01, B 08:11", y="B 08:05, A 08:15") == [(Rule.BLOCK, 360)]


@pytest.mark.parametrize(("placed", "missed"), [("08:10", []), ("08:09", [60]), ("09:01", [60]), (None, [0])])
def test_a_floating_closure_counts_at_its_place_inside_its_window(placed, missed):
    closure = Closure("A", "B", at("07:00"), at("10:00"), duration=3600, placed_at=placed and at(placed))
    project = line("AB", [anytime("x", "A", "B")], closures=(closure,))
    assert findings(project, x="A 08:00, B 08:10") == [(Rule.CLOSURE, seconds) for seconds in missed]


@pytest.mark.parametrize("slowed", [{"extra": 300}, {"speed_kmh": 30, "length_km": 5}])
def test_a_restriction_slows_the_trains_that_enter_inside_it(slowed):
    rows = (Restriction("B", "A", begins=at("08:00"), ends=at("09:00"), **slowed),)
    project = line("AB", [anytime("x", "A", "B")], restrictions=rows)
    for times in ("A 08:00, B 08:10", "A 08:01, B 08:16", "A 09:00, B 09:10"):
        assert findings(project, x=times) == []
    for times in ("A 08:01, B 08:15", "A 08:01, B 08:17"):
        assert findings(project, x=times) == [(Rule.RUNNING, 60)]


def test_times_on_whole_minutes_round_the_run_up_and_spare_a_forecast():
    rows = (RunTime("x", "A", "B", 601),)
    project = line("AB", [anytime("x", "A", "B")], run_times=rows, settings=Settings(times_on="minutes"))
    assert findings(project, x="A 08:00, B 08:11") == []
    assert findings(project, x="A 08:00:30, B 08:11:30") == [(Rule.STEP, 30)]
    assert findings(project, recovering=True, x="A 08:00:30, B 08:10:31") == []
