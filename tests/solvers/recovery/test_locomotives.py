from dataclasses import replace

from railgui.domain.desk import issued
from railgui.domain.fleet import Locomotive
from railgui.domain.timetable import LightMove, Timetable
from railgui.domain.trains import RunTime
from railgui.rules import check
from railgui.solvers.recovery import forecast, recover
from tests.solvers.recovery.test_forecast import delayed
from tests.support import at, case, line, run, train


def unit(name, origin, speed=60):
    return Locomotive(name, origin, "A", 0, 86400, speed, 300, 120, 180, 0, 0, 0)


def shuttles(**runs):
    calls = {name: run(text) for name, (text, _) in runs.items()}
    trains = [train(name, own[0].station, own[-1].station, "06:00", "12:00") for name, own in calls.items()]
    plan = Timetable(calls, {name: hauler for name, (_, hauler) in runs.items()})
    return line(
        "AB",
        trains,
        tracks=2,
        timetable=plan,
        locomotives=tuple(unit(name, "A") for name in sorted(set(plan.hauled_by.values()))),
    )


TWO_DUTIES = shuttles(
    out1=("A 08:00, B 08:10", "L1"), back1=("B 08:30, A 08:40", "L1"),
    out2=("A 07:40, B 07:50", "L2"), back2=("B 10:00, A 10:10", "L2"),
)  # fmt: skip


def test_a_train_waits_for_its_locomotive():
    project = case("forecast-without-locomotive")
    runs = recover(project, rounds=2).forecast.runs
    assert runs["Back"][0].departure >= runs["Out"][-1].arrival + 20 * 60


def test_a_delay_passes_through_a_light_move():
    project = shuttles(one=("A 08:00, B 08:10", "L1"), two=("A 08:40, B 08:50", "L1"))
    plan = replace(project.timetable, light_moves=(LightMove("light", "L1", run("B 08:20, A 08:30")),))
    result = forecast(delayed(replace(project, timetable=plan), ("one", "departure", "A", 30)))
    assert result.forecast.light_moves[0].calls == run("B 08:45, A 08:55")
    assert result.forecast.runs["two"][0].departure == at("09:00")


def test_a_train_runs_no_faster_than_its_locomotive():
    project = replace(
        shuttles(one=("A 08:00, B 08:10", "L1")), run_times=(RunTime("one", "A", "B", 600, 300),)
    )
    project = delayed(replace(project, locomotives=(unit("L1", "A", 75),)), ("one", "departure", "A", 30))
    free_speed = replace(project, recovery_settings=replace(project.recovery_settings, speed_cost=0))
    assert recover(free_speed, rounds=2).forecast.runs["one"][-1].arrival == at("08:38")


def test_a_cancelled_train_stays_cancelled():
    trains = tuple(replace(each, cancel_penalty=1) for each in TWO_DUTIES.trains)
    plan = replace(TWO_DUTIES.timetable.without({"out2", "back2"}), cancelled=frozenset({"out2", "back2"}))
    result = recover(
        delayed(replace(TWO_DUTIES, trains=trains, timetable=plan), ("out2", "departure", "A", 5)), rounds=2
    )
    assert (result.forecast, result.total_delay) == (plan, 0)


def test_two_locomotives_swap_and_an_issued_swap_stays():
    project = delayed(TWO_DUTIES, ("out1", "run", "A", 60), now="08:40")
    assert forecast(project).forecast.runs["back1"][0].departure == at("09:20")
    result = recover(project, rounds=2)
    assert [order.text for order in result.orders] == [
        "B: send back1 at 08:40 with locomotive L2, and give its own to back2."
    ]
    assert result.status == "feasible" and not check(project, result.forecast, recovering=True)
    later = recover(issued(project, result.orders), rounds=2)
    assert (later.forecast, later.orders) == (result.forecast, ())


def test_a_locked_locomotive_is_not_swapped():
    trains = tuple(
        replace(each, locked_locomotive="L2") if each.name == "back2" else each for each in TWO_DUTIES.trains
    )
    result = recover(delayed(replace(TWO_DUTIES, trains=trains), ("out1", "run", "A", 60)), rounds=2)
    assert result.forecast.hauled_by == TWO_DUTIES.timetable.hauled_by
