from dataclasses import replace

import pytest

from railgui.domain.infrastructure import Closure
from railgui.domain.meetings import Way, meetings
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from tests.support import at, line, run, train

SAT, SUN, MON = 5, 6, 0


def plan(runs, days=(), **tables):
    runs = {name: run(text) for name, text in runs.items()}
    trains = [
        train(name, calls[0].station, calls[-1].station, "00:00", days=dict(days).get(name, ()))
        for name, calls in runs.items()
    ]
    return line(trains=trains, timetable=Timetable(runs), **tables)


def told(project):
    runs = project.timetable.runs
    return {
        (name, runs[name][position].station, meeting.way, meeting.other)
        for (name, position), own in meetings(project).items()
        for meeting in own
    }


def crossing(station, one="1", other="2"):
    return {(one, station, Way.CROSSES, other), (other, station, Way.CROSSES, one)}


OPPOSING = {"1": "A 08:00, B 08:10-08:15, C 08:25", "2": "C 08:02, B 08:12, A 08:22"}


def test_opposing_trains_cross_on_single_track_only():
    assert told(plan(OPPOSING)) == crossing("B")
    assert told(plan(OPPOSING, tracks=2)) == set()


@pytest.mark.parametrize(("ends", "expected"), [("09:00", crossing("B")), ("08:11", set())])
def test_they_cross_on_double_track_while_both_use_its_one_open_track(ends, expected):
    closure = Closure("B", "C", at("07:00"), at(ends), tracks="one")
    assert told(plan(OPPOSING, tracks=2, closures=(closure,))) == expected


@pytest.mark.parametrize(("leaves", "expected"), [("08:30", crossing("C")), ("08:31", set())])
def test_a_train_that_starts_just_behind_an_arrival_crosses_it(leaves, expected):
    assert told(plan({"1": "A 08:00, B 08:10, C 08:20", "2": f"C {leaves}, B 08:41, A 08:51"})) == expected


def test_a_crossing_is_not_told_again_at_a_station_close_by():
    project = plan({"1": "A 08:00, B 08:02-08:04, C 08:06", "2": "C 08:01, B 08:03, A 08:05"})
    assert told(project) == crossing("B")


def test_overtaking_is_told_to_both():
    project = plan({"slow": "A 08:00, B 08:10-08:30, C 08:40", "fast": "A 08:10, B 08:20, C 08:30"})
    assert told(project) == {("fast", "B", Way.OVERTAKES, "slow"), ("slow", "B", Way.IS_OVERTAKEN, "fast")}


def test_each_train_is_told_the_days_on_which_it_sets_out():
    runs = {"1": "A 23:45, B 23:55-24:15, C 24:25", "2": "C 00:02, B 00:12, A 00:22"}
    project = plan(runs, {"1": (SAT, MON), "2": (SUN, MON)}, settings=Settings(repeats="daily"))
    found, cycle = meetings(project), project.railway.cycle
    assert [found[name, 1][0].days for name in runs] == [cycle.days([SAT]), cycle.days([SUN])]
    assert told(replace(project, settings=Settings())) == set()
