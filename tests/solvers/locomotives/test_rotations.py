"""Duties in a timetable that repeats."""

import datetime
from dataclasses import replace

import pytest

from railgui.domain.dated_day import dated_day
from railgui.domain.duties import duties
from railgui.domain.duty_reports import rotation_report
from railgui.domain.results import Status
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.rules import check
from tests.fleets import locomotive
from tests.solvers.locomotives.test_planning import METHODS, plan
from tests.support import line, run, train

SAT, SUN, MON = 5, 6, 0
SATURDAY = datetime.date(2026, 3, 21)


def daily(trains, *fleet):
    return line(trains=trains, locomotives=fleet, settings=Settings(repeats="daily", date=SATURDAY))


def order_worked(result):
    rows = rotation_report(result.project, duties(result.project, result.timetable)).rows
    return [(rotation, day, duty) for rotation, _, day, duty, *_ in rows]


@pytest.mark.parametrize("method", METHODS)
def test_two_duties_that_swap_ends_form_one_rotation(method):
    trains = [train("Down", "A", "C", "08:00"), train("Up", "C", "A", "08:00")]
    result = plan(daily(trains, locomotive("1", "A", "C"), locomotive("2", "C", "A")), method)
    assert (result.fleet_needed, order_worked(result), result.notes) == (2, [(1, 1, "1"), (1, 2, "2")], [])


def test_a_duty_that_ends_before_another_begins_needs_no_locomotive_of_its_own():
    trains = [train("Down", "A", "C", "08:00"), train("Up", "C", "A", "15:00")]
    result = plan(daily(trains, locomotive("1", "A", "C", until="12:00"), locomotive("2", "C", "A", "12:00")))
    assert (result.fleet_needed, order_worked(result)) == (1, [(1, 1, "1"), (1, 1, "2")])


def test_a_duty_longer_than_a_day_needs_two():
    trains = [train("Down", "A", "C", "08:00"), train("Up", "C", "A", "33:00")]
    result = plan(daily(trains, locomotive("L", "A", until="40:00")))
    assert result.fleet_needed == 2
    assert result.notes[0].endswith("the plan needs 2 locomotives, not 1.")


@pytest.mark.parametrize("method", METHODS)
def test_a_locomotive_that_would_end_where_no_duty_begins_comes_back(method):
    result = plan(daily([train("Down", "A", "C", "08:00")], locomotive("L", "A", "C")), method)
    assert result.timetable.light_moves[0].calls == run("C 08:30, B 08:40, A 08:50")
    assert result.notes == ["Locomotive L ends at A instead of C, so that the next day's duties can begin."]


@pytest.mark.parametrize("method", METHODS)
def test_one_locomotive_goes_out_on_saturday_and_back_on_sunday(method):
    trains = [train("Down", "A", "C", "08:00", days=(SAT,)), train("Up", "C", "A", "08:00", days=(SUN,))]
    result = plan(daily(trains, locomotive("1", "A", "C"), locomotive("2", "C", "A")), method)
    assert (result.fleet_needed, order_worked(result)) == (1, [(1, "Sat", "1"), (1, "Sun", "2")])
    assert not result.timetable.light_moves


@pytest.mark.parametrize("method", METHODS)
def test_a_weekly_return_trip_joins_a_daily_duty(method):
    trains = [
        train("Down", "A", "B", "08:00"),
        train("On", "B", "C", "09:00", days=(SAT,)),
        train("Off", "C", "B", "10:00", days=(SAT,)),
        train("Up", "B", "A", "11:00"),
    ]
    result = plan(daily(trains, locomotive("L", "A")), method)
    assert (len(result.timetable.hauled_by), result.timetable.light_moves) == (4, ())


def test_a_duty_that_breaks_on_a_day_off_is_refused_and_never_planned():
    trains = [train("Down", "A", "C", "08:00", days=(SAT,)), train("Up", "C", "A", "10:00")]
    project = daily(trains, locomotive("L", "A"))
    naive = Timetable(
        {"Down": run("A 08:00, B 08:10, C 08:20"), "Up": run("C 10:00, B 10:10, A 10:20")},
        {"Down": "L", "Up": "L"},
    )
    (found,) = check(project, naive)
    assert found.message.endswith("but is at A. This is on days without Down.")
    assert found.days == 0b1111110
    assert plan(project).status is Status.INFEASIBLE
    two = plan(replace(project, locomotives=(locomotive("L", "A"), locomotive("M", "A"))))
    assert (len(two.timetable.light_moves), two.fleet_needed) == (2, 1)


def test_rotations_that_cannot_close_are_explained():
    trains = [train("Down", "A", "C", "08:00", days=(SAT,)), train("Up", "C", "A", "08:00", days=(SUN, MON))]
    result = plan(daily(trains, locomotive("1", "A", "C"), locomotive("2", "C", "A")))
    assert result.timetable is None
    assert "where more duties end (2) than begin (1)" in result.reasons[0]


def test_a_dated_day_has_no_light_move_of_a_duty_that_rests():
    project = daily([train("Down", "A", "C", "08:00", days=(SAT,)), train("Bus", "B", "C", "12:00")])
    project = replace(
        project, locomotives=(locomotive("L", "A", until="11:00"), locomotive("M", "B", start="11:00"))
    )
    project = replace(project, timetable=plan(project).timetable)
    sunday = dated_day(project, SATURDAY + datetime.timedelta(1))
    assert check(sunday) == []
    assert [move.locomotive for move in sunday.timetable.light_moves] == ["M"]
