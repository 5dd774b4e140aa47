"""The paths that trains agree on under each rule, worked out on paper. A section takes ten minutes."""

from dataclasses import replace

import numpy as np
import pytest

from railgui.domain.clock import MINUTE
from railgui.domain.drags import toggle_prayer_room
from railgui.domain.infrastructure import Closure, StationTrack
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.trains import Stop
from railgui.domain.works import Restriction
from railgui.rules import check
from railgui.solvers.timetable.start import alone
from tests.solvers.timetable.test_negotiation import agreement
from tests.support import at, line, run, train

AT_EIGHT = train("1", "A", "C", "08:00", "08:00")


def agreed(project, **options):
    """Each train starts five minutes behind its best path alone, so that it has to find a new one."""
    start = alone(project, **options)
    start.board.place(start.runnable)
    calls = start.board.arrays.calls
    for time in ("arr", "dep"):
        calls[time][calls["origin"] == 0] += 5 * MINUTE
    for _ in range(2):  # in the first agreement, one may have waited for another's old path
        start.board.restore(agreement(start.board, np.array(start.runnable), noisy=False))
    timetable = start.board.timetable(start.board.snapshot())
    assert check(project, mark_prayers(project, timetable)) == []
    return timetable.runs


def arrivals(project):
    return [calls[-1].arrival for _, calls in sorted(agreed(project).items())]


@pytest.mark.parametrize(
    ("closed", "arrival"),
    [(("08:20", "09:00"), "08:20"), (("08:19", "08:40"), "08:50"), (("07:00", "08:10"), "08:20")],
)
def test_a_train_is_through_before_a_closure_or_waits_for_its_end(closed, arrival):
    assert arrivals(line(trains=[AT_EIGHT], closures=(Closure("B", "C", *map(at, closed)),))) == [at(arrival)]


@pytest.mark.parametrize(
    ("extra", "hours", "arrival"),
    [(4, (), "08:24"), (90, (), "09:50"), (4, ("07:00", "08:30"), "08:24"), (9, ("07:00", "08:13"), "08:23")],
)
def test_a_train_runs_slowly_under_a_restriction_unless_waiting_is_quicker(extra, hours, arrival):
    slow = Restriction("B", "C", extra * MINUTE, *map(at, hours))
    assert arrivals(line(trains=[AT_EIGHT], restrictions=(slow,))) == [at(arrival)]


@pytest.mark.parametrize(
    ("closed", "arrival"), [(("07:00", "09:00"), "08:25"), (("09:00", "10:00"), "08:20")]
)
def test_opposing_trains_share_a_double_line_only_while_one_track_is_closed(closed, arrival):
    trains = [AT_EIGHT, train("2", "C", "A", "08:05", "08:05", priority=3)]
    works = (Closure("B", "C", *map(at, closed), "one"),)
    project = line(trains=trains, tracks=2, section={"clearance": 0}, closures=works)
    assert arrivals(project) == [at(arrival), at("08:25")]


def test_the_stopping_train_gets_the_platform_and_the_other_passes_beside_it():
    tracks = StationTrack("B", "main", platform=False), StationTrack("B", "side")
    trains = [AT_EIGHT, train("2", "C", "A", "08:03", "08:03")]
    project = line(
        trains=trains, stops=(Stop("1", "B", 600),), station_tracks=tracks, section={"clearance": 0}
    )
    runs = agreed(project)
    assert [(calls[1].track, calls[-1].arrival) for calls in (runs["1"], runs["2"])] == [
        ("side", at("08:30")),
        ("main", at("08:23")),
    ]


def test_a_train_that_is_too_long_for_a_loop_waits_at_the_station_before():
    tracks = StationTrack("C", "1", 300), StationTrack("C", "2", 300)
    only = train("1", "A", "D", "08:00", "08:00", length_m=500)
    works = (Closure("C", "D", at("08:00"), at("08:40")),)
    calls = agreed(line("ABCD", [only], station_tracks=tracks, closures=works))["1"]
    assert [call[1:3] for call in calls] == [
        call[1:3] for call in run("A 08:00, B 08:10-08:30, C 08:40, D 08:50")
    ]


@pytest.mark.parametrize(("overtaking", "arrival"), [(True, "08:30"), (False, "08:50")])
def test_without_overtaking_a_train_waits_beside_the_one_ahead(overtaking, arrival):
    trains = [
        replace(AT_EIGHT, priority=3),
        train("2", "A", "C", "08:10", "08:10", latest_arrival=at("08:50")),
    ]
    rules = Settings(overtaking=overtaking)
    project = line(
        trains=trains, stops=(Stop("1", "B", 20 * MINUTE),), settings=rules, section={"clearance": 0}
    )
    assert arrivals(project) == [at("08:40"), at(arrival)]


def test_supplements_of_many_minutes_are_paid_at_a_crossing():
    trains = [train("1", "A", "C", "08:00", "08:00", priority=3), train("2", "C", "A", "07:50", "07:50")]
    project = line(trains=trains, settings=Settings(starting=300, braking=240), section={"clearance": 0})
    assert arrivals(project) == [at("08:29"), at("08:34")]


@pytest.mark.parametrize(
    ("first_room", "grace", "arrival"), [(False, 60, "12:50"), (True, 60, "13:05"), (True, 0, "12:45")]
)
def test_the_first_room_binds_only_a_train_that_cannot_pray_at_its_destination(first_room, grace, arrival):
    project = line(
        "ABCD",
        [train("1", "A", "D", "12:00", "12:00", prays=True)],
        stops=(Stop("1", "C", 15 * MINUTE),),
        prayer_windows=(PrayerWindow("noon", at("12:00"), at("13:00")),),
        settings=Settings(prayer_destination_grace=grace * MINUTE),
    )
    for code in "BC":
        project = toggle_prayer_room(project, code)
    assert agreed(project, first_room=first_room)["1"][-1].arrival == at(arrival)
