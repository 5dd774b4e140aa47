import random
from dataclasses import replace
from itertools import pairwise

import pytest

from railgui.domain.actuals import facts_of, report_of, with_reports
from railgui.domain.desk import due_orders, issued, with_recorded_day, withdrawn
from railgui.domain.faults import InputError
from railgui.domain.orders import Crossing
from railgui.domain.recovery import Actual
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.trains import RunTime
from railgui.solvers.control import Control
from railgui.solvers.recovery import forecast, recover, review_of
from railgui.solvers.robust.sources import scenarios_of
from tests.solvers.recovery.delayed_railways import delayed_railway
from tests.solvers.recovery.shift import played
from tests.solvers.recovery.test_forecast import CROSSING, delayed, planned
from tests.support import at, case, line, run, train

LONG_LINE = planned(
    line("ABCDEF", [train("x", "A", "F", "08:00"), train("y", "F", "A", "08:10")]),
    x="A 08:00, B 08:10, C 08:20, D 08:30, E 08:40, F 08:50",
    y="F 08:10, E 08:20, D 08:30, C 08:40, B 08:50, A 09:00",
)


def left(project, name, station, time):
    return with_reports(project, [Actual(name, station, departure=at(time))])


def advised(project, **options):
    return recover(project, Control(300), rounds=3, reorder=True, **options)


def with_settings(project, **fields):
    return replace(project, recovery_settings=replace(project.recovery_settings, **fields))


def test_a_report_phoned_in_afterwards_is_kept_and_the_calls_before_it_fit():
    project = left(with_settings(CROSSING, now=at("08:30")), "x", "B", "08:25:30")
    runs = forecast(project).forecast.runs
    assert runs["x"] == run("A 08:00, B 08:10-08:25:30, C 08:35:30, D 08:45:30")
    assert runs["y"][1].departure == at("08:35:30")


def test_an_early_train_is_kept_and_is_not_late():
    result = forecast(left(CROSSING, "x", "B", "08:04"))
    assert result.forecast.runs["x"] == run("A 07:54, B 08:04, C 08:20, D 08:30")
    assert (result.objective, result.total_delay) == (0, 0)


def test_reports_that_break_a_rule_are_kept_with_a_note():
    project = left(left(CROSSING, "x", "B", "08:15"), "y", "C", "08:20")
    result = forecast(project)
    assert result.status == "feasible" and "By the reports: Train y enters C–B at 08:20" in result.notes[0]
    assert (result.forecast.runs["x"][1].departure, result.forecast.runs["y"][1].departure) == (
        at("08:15"),
        at("08:20"),
    )


def test_a_report_overrules_the_planned_order():
    runs = forecast(left(delayed(CROSSING, ("x", "departure", "A", 15)), "y", "C", "08:20")).forecast.runs
    assert runs["x"][1] == run("B 08:25-08:30")[0]


def test_a_report_is_corrected_and_none_goes_back_in_time():
    project = left(left(CROSSING, "x", "B", "08:50"), "x", "B", "08:10")
    assert project.actuals == (Actual("x", "B", None, at("08:10")),) and forecast(project).total_delay == 0
    with pytest.raises(InputError, match="cannot be at C at 08:05, after being at B at 08:10"):
        left(project, "x", "C", "08:05")


def reported_at_random(seed):
    project, draw = delayed_railway(seed, trains=4, supplements=bool(seed % 2)), random.Random(seed)
    for name, calls in project.timetable.runs.items():
        events = sorted(draw.sample(range(1, 2 * len(calls) - 1), draw.randint(0, 3)))
        times = sorted(calls[event // 2].arrival + draw.randint(-40, 150) for event in events)
        project = with_reports(
            project, [report_of(project, name, *pair) for pair in zip(events, times, strict=True)]
        )
    return project


@pytest.mark.parametrize("seed", range(40))
def test_any_reports_are_kept_to_the_second(seed):
    project = reported_at_random(seed)
    result = advised(project)
    for name, facts in facts_of(project).items():
        assert {event: result.forecast.runs[name][event // 2][1 + event % 2] for event in facts} == facts
    assert {found.rule for found in result.violations} <= {"prayer", "closure"}
    after = issued(project, result.orders)
    assert advised(after).forecast and all(order.time % 60 == 0 for order in result.orders)


def test_an_issued_order_is_kept_and_not_given_again():
    project = left(LONG_LINE, "x", "A", "08:22")
    (order,) = advised(project).orders
    assert order.text == "C: hold y until 08:42, to cross x here instead of at D."
    project = issued(project, [order])
    assert (project.orders[0].number, project.orders[0].issued_at) == (1, at("08:22"))
    assert forecast(project).forecast.runs["y"][3] == run("C 08:40-08:42")[0]
    assert advised(project).orders == ()
    assert forecast(withdrawn(project, project.orders)).forecast.runs["y"][2].departure == at("08:52")


def test_an_order_does_not_reach_back_into_the_past():
    project = with_settings(delayed(CROSSING, ("x", "departure", "A", 40)), now=at("08:26"))
    advice = advised(project)
    assert advice.forecast.runs["y"][1].departure == at("08:26")
    assert forecast(issued(project, advice.orders)).forecast == advice.forecast


@pytest.mark.parametrize(("least_gain", "withdrawals"), [(10, [1]), (30, [])])
def test_an_order_is_withdrawn_only_for_the_least_gain(least_gain, withdrawals):
    project = left(LONG_LINE, "x", "A", "08:22")
    project = with_settings(issued(project, advised(project).orders), least_gain=least_gain * 60)
    project = replace(project, disturbances=delayed(project, ("x", "run", "A", 20)).disturbances)
    orders = advised(project).orders
    assert [order.withdraws for order in orders if order.withdraws] == withdrawals
    assert [order.station for order in orders[1:]] == ["B"] * len(withdrawals)


def test_the_dispatcher_moves_a_crossing_and_sees_its_cost():
    project = left(LONG_LINE, "x", "A", "08:22")
    advice, back = advised(project), advised(project, crossing=Crossing("x", "y", "D"))
    assert back.objective - advice.objective == 20
    assert [order.text for order in back.orders] == ["D: hold y until 08:52, to cross x."]
    assert advised(project, crossing=Crossing("x", "y", "A")).notes == ("Trains x and y cannot cross at A.",)


def test_a_train_has_one_speed_order_and_only_the_next_hour_is_due():
    project = with_settings(case("three-routes"), now=at("06:00"))
    orders = recover(project, Control(300), rounds=1).orders
    told = [order.train for order in orders if order.kind == "speed"]
    assert len(told) == len(set(told)) > 1
    assert (
        due_orders(project, orders) == [order for order in orders if order.time < at("07:00")] != list(orders)
    )
    assert not [
        order
        for order in recover(issued(project, orders), Control(300), rounds=1).orders
        if order.kind == "speed"
    ]


def test_an_issued_speed_order_makes_up_the_time_where_the_advice_needs_it():
    quicker = tuple(RunTime("x", *leg, 600, 420) for leg in pairwise("ABCDEF"))
    trains = (LONG_LINE.trains[0], replace(LONG_LINE.trains[1], priority=100))
    project = replace(LONG_LINE, trains=trains, run_times=quicker)
    project = delayed(project, ("x", "departure", "A", 6), ("x", "dwell", "E", 1))
    advice = recover(project, Control(300), rounds=1)
    assert [order.kind for order in advice.orders] == ["speed"]
    followed = forecast(issued(project, advice.orders))
    assert followed.forecast.runs["y"] == advice.forecast.runs["y"] == LONG_LINE.timetable.runs["y"]
    assert followed.cost.delay <= advice.cost.delay


def test_issued_advice_beats_the_planned_order_in_closed_loop():
    delays = delayed(LONG_LINE, ("x", "departure", "A", 22)).disturbances
    lateness = {
        policy: played(LONG_LINE, delays, policy, rounds=2).lateness
        for policy in ("advice", "planned", "first come")
    }
    assert lateness == {"advice": 46, "planned": 66, "first come": 46}


def finished_day():
    rows = [("x", "A", None, "08:18"), ("x", "C", "08:41", "08:41"), ("x", "D", "08:51", None)]
    rows += [("y", "C", "08:20", "08:41"), ("y", "A", "09:01", None), ("x", "B", "08:28", "08:28")]
    return with_reports(
        CROSSING, [Actual(*row[:2], *(time and at(time) for time in row[2:])) for row in rows]
    )


def test_the_review_tells_primary_delay_from_knock_on():
    project = finished_day()
    sheets = {report.sheet: report.rows for report in review_of(project, forecast(project).forecast)}
    assert sheets["Punctuality"] == [("All trains", 2, 2, 0, 0, 21)]
    assert sheets["Delay by train"] == [("x", 21, 0, at("08:51"), 21), ("y", 0, 21, at("09:01"), 21)]
    assert sheets["Delay by place"] == [("C", 0, 21), ("A", 18, 0), ("B – C", 3, 0)]
    assert sheets["Delay by cause"] == [
        ("Waiting to cross", 0, 21),
        ("Late from the origin", 18, 0),
        ("Longer run", 3, 0),
    ]


def test_the_day_becomes_one_scenario_of_the_plan():
    plan = with_recorded_day(with_recorded_day(CROSSING, finished_day()), finished_day())
    assert len(plan.recorded_times) == 6
    assert scenarios_of(plan).extra.sum() == 21 * 60
    with pytest.raises(InputError):
        with_recorded_day(CROSSING, CROSSING)


@pytest.mark.parametrize("how", ["ordered", "reported"])
def test_a_train_that_has_overtaken_stays_ahead(how):
    project = planned(
        line("ABCD", [train("x", "A", "D", "08:00"), train("y", "A", "D", "08:20")], tracks=2),
        x="A 08:00, B 08:10, C 08:20, D 08:30",
        y="A 08:20, B 08:30, C 08:40, D 08:50",
    )
    project = left(delayed(project, ("x", "dwell", "B", 60)), "x", "A", "08:00")
    project = (
        issued(project, advised(project).orders) if how == "ordered" else left(project, "y", "B", "08:30")
    )
    assert forecast(project).forecast.runs["y"] == project.timetable.runs["y"]


def test_a_report_that_leaves_no_time_for_a_prayer_moves_no_other_crossing():
    """Late x must pray at B, so it cannot reach C before y is reported away. Late u has nothing to do with that."""
    project = planned(
        line(
            "ABCDEF",
            [
                train("x", "A", "C", "11:40", prays=True),
                train("y", "C", "A", "12:05"),
                train("u", "D", "F", "12:00"),
                train("v", "F", "D", "12:00"),
            ],
            station={"prayer_room": True},
            settings=Settings(prayer_stop=600, prayer_origin_grace=60, prayer_destination_grace=600),
            prayer_windows=(PrayerWindow("noon", at("11:55"), at("12:12")),),
        ),
        x="A 11:40, B 11:50, C 12:00",
        y="C 12:05, B 12:15, A 12:25",
        u="D 12:00, E 12:10, F 12:20",
        v="F 12:00, E 12:10, D 12:20",
    )
    project = delayed(project, ("x", "departure", "A", 5), ("u", "departure", "D", 30), now="12:35")
    result = forecast(left(project, "y", "C", "12:05"))
    assert not result.notes and result.forecast.runs["x"][1].prayer == "noon"
    assert result.forecast.runs["v"][1].departure == at("12:40"), "it waits for its planned crossing"


def test_a_forecast_that_gives_up_the_order_says_so():
    project = reported_at_random(15)
    assert "keeps the order of trains" in forecast(project).notes[0]
