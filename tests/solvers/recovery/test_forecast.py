from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure
from railgui.domain.recovery import Connection, Disturbance, RecoverySettings
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Stop
from railgui.rules import Rule, check
from railgui.solvers.recovery import forecast, recover
from tests.support import at, case, free_timetable, line, run, train


def planned(project, **runs):
    return replace(project, timetable=Timetable({name: run(text) for name, text in runs.items()}))


def delayed(project, *delays, now=None):
    rows = tuple(Disturbance(name, kind, station, minutes * 60) for name, kind, station, minutes in delays)
    return replace(project, disturbances=rows, recovery_settings=RecoverySettings(now=now and at(now)))


def texts(project, **options):
    return [order.text for order in recover(project, rounds=3, **options).orders]


CROSSING = planned(
    line("ABCD", [train("x", "A", "D", "08:00"), train("y", "D", "A", "08:10")]),
    x="A 08:00, B 08:10, C 08:20, D 08:30",
    y="D 08:10, C 08:20, B 08:30, A 08:40",
)


def praying(departure, calls):
    project = line(
        "ABCDE",
        [train("x", "A", "E", departure, prays=True)],
        station={"prayer_room": True},
        settings=Settings(prayer_stop=300, prayer_origin_grace=900, prayer_destination_grace=600),
        prayer_windows=(PrayerWindow("noon", at("12:00"), at("12:25")),),
    )
    return planned(project, x=calls)


def test_without_trouble_the_forecast_is_the_plan():
    project = replace(case("three-routes"), disturbances=())
    result = recover(project, reorder=True, rounds=3)
    assert (result.forecast, result.objective, result.orders) == (project.timetable, 0, ())


def test_a_late_train_holds_the_one_it_crosses_unless_the_crossing_moves():
    project = delayed(CROSSING, ("x", "departure", "A", 18))
    assert forecast(project).forecast.runs["y"] == run("D 08:10, C 08:20-08:38, B 08:48, A 08:58")
    assert texts(project) == []  # it waits for its crossing without being told
    assert texts(project, reorder=True) == ["B: hold x until 08:30, to cross y here instead of at C."]


def test_a_fast_train_is_let_past():
    trains = [train("slow", "A", "C", "08:00", speed_kmh=20), train("fast", "A", "C", "08:50", priority=9)]
    project = planned(
        line("ABC", trains, tracks=2, stops=(Stop("slow", "B", 60),)),
        slow="A 08:00, B 08:30-08:31, C 09:01",
        fast="A 08:50, B 09:00-09:01, C 09:11",
    )
    assert texts(delayed(project, ("slow", "dwell", "B", 25)), reorder=True) == [
        "B: hold slow until 09:11, to let fast overtake."
    ]


def test_a_closure_holds_the_train_at_the_station_before_it():
    project = replace(CROSSING, closures=(Closure("B", "A", at("08:35"), at("09:00")),))
    assert texts(project) == ["B: hold y until 09:00, when the works on the line to A end."]


def test_a_train_waits_at_a_station_and_not_outside_a_full_one():
    trains = [train("x", "A", "C", "08:00"), train("y", "A", "C", "08:15")]
    project = line("ABC", trains, tracks=2, station={"tracks": 1})
    project = delayed(replace(project, timetable=free_timetable(project)), ("x", "dwell", "B", 30))
    assert forecast(project).forecast.runs["y"][:2] == run("A 08:30:01, B 08:40:01-08:50")
    under_way = replace(
        project, recovery_settings=RecoverySettings(now=at("08:20")), forecast=project.timetable
    )
    assert "lies in the past" in forecast(under_way).notes[0]


def test_a_train_already_on_its_way_waits_outside_a_full_station():
    trains = [train("x", "A", "C", "08:00"), train("y", "A", "C", "08:11")]
    project = planned(
        line("ABC", trains, tracks=2, station={"tracks": 1}),
        x="A 08:00, B 08:10-08:15, C 08:25",
        y="A 08:11, B 08:21-08:25, C 08:35",
    )
    project = delayed(project, ("x", "departure", "B", 10), now="08:12")
    assert forecast(project).forecast.runs["y"][:2] == run("A 08:11, B 08:25:01-08:35")


def test_a_delay_creates_a_prayer_stop():
    project = praying("11:30", "A 11:30, B 11:40, C 11:50, D 12:00, E 12:10")
    assert texts(delayed(project, ("x", "departure", "A", 8))) == ["D: stop x for the noon prayer."]


def test_a_delay_moves_a_prayer_stop():
    project = praying("11:50", "A 11:50, B 12:00, C 12:10, D 12:20-12:25, E 12:35")
    (text,) = texts(delayed(project, ("x", "departure", "A", 12)))
    assert text in [f"{code}: stop x for the noon prayer, instead of at D." for code in "BC"]


def test_a_delay_removes_a_prayer_stop():
    project = delayed(
        praying("11:50", "A 11:50, B 12:00-12:05, C 12:15, D 12:25, E 12:35"), ("x", "departure", "A", 30)
    )
    assert texts(project) == ["B: do not stop x for the noon prayer, whose time will be over."]
    assert forecast(project).forecast.runs["x"][-1].arrival == at("13:00")


def test_a_prayer_that_the_past_puts_out_of_reach_is_reported():
    project = praying("11:30", "A 11:30, B 11:40, C 11:50, D 12:00, E 12:10")
    result = forecast(delayed(project, ("x", "run", "D", 30), now="12:05"))
    assert result.status == "no_solution"
    assert [found.rule for found in result.violations] == [Rule.PRAYER]
    assert result.forecast.runs["x"][-1].arrival == at("12:40")


def test_a_plan_that_would_lock_a_station_is_re_ordered_with_a_note():
    trains = [train(str(n), *("AD", "DA")[n % 2], f"08:{3 * n}") for n in range(6)]
    project = line("ABCD", trains, station={"tracks": 1})
    result = forecast(replace(project, timetable=free_timetable(project)))
    assert result.status == "feasible"
    assert not check(project, result.forecast, recovering=True)
    assert "crossings or overtakings move" in result.notes[0]


def test_the_second_visit_to_a_station_can_be_delayed():
    project = line("ABC", [train("x", "A", "A", "08:00", via=("C",))])
    project = replace(
        project, timetable=free_timetable(project), disturbances=(Disturbance("x", "dwell", "B", 60, 2),)
    )
    assert forecast(project).forecast.runs["x"] == run("A 08:00, B 08:10, C 08:20, B 08:30-08:31, A 08:41")


@pytest.mark.parametrize(
    ("change", "sheet"),
    [
        ({"timetable": Timetable()}, "Timetable"),
        ({"timetable": CROSSING.timetable.without({"y"})}, "Timetable"),
        ({"disturbances": (Disturbance("x", "run", "D", 60),)}, "Disturbances"),
        ({"connections": (Connection("x", "y", "A", 60, 1),)}, "Connections"),
    ],
)
def test_input_that_cannot_be_played_out_is_named(change, sheet):
    with pytest.raises(InputError) as error:
        forecast(replace(CROSSING, **change))
    assert error.value.faults[0].sheet == sheet
