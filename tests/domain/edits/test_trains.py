from dataclasses import replace

from railgui.domain import drags
from railgui.domain.edits.trains import add_return_trains, repeat_trains
from railgui.domain.timetable import Pin
from railgui.domain.trains import RunTime, Stop
from railgui.domain.validation import validate
from tests.domain.edits.railways import busy
from tests.support import at, line, train


def test_repeats_carry_stops_run_times_and_times_but_no_pins_or_locks():
    project = busy()
    project = drags.with_run(project, "1", drags.set_pin(project.timetable.runs["1"], 1, Pin.BOTH))
    after = repeat_trains(project, ["1"], at("08:00"), 2)
    last = after.trains[-1]
    assert [train.name for train in after.trains[3:]] == ["5", "7"]
    assert (last.earliest_departure, last.latest_departure, last.locked_locomotive) == (
        at("24:00"),
        at("25:00"),
        None,
    )
    assert replace(after.journeys["7"], train=project.trains[0]) == project.journeys["1"]
    assert after.timetable.runs["7"] == tuple(
        call.shifted(at("16:00")) for call in busy().timetable.runs["1"]
    )
    assert validate(after) == []


def test_the_way_back_mirrors_the_journey_and_leaves_after_a_turnaround():
    after = add_return_trains(busy(), ["1"])
    there, back = after.journeys["1"], after.journeys["4"]
    assert (back.stations, back.run, back.dwell) == (there.stations[::-1], there.run[::-1], there.dwell[::-1])
    assert back.train.earliest_departure == at("09:13")  # it arrives at 08:42:31
    assert after.timetable.runs["4"] == back.free_run()
    assert validate(after) == []


def test_the_way_back_tells_two_visits_of_one_station_apart():
    project = line(
        "ABCD",
        [train("1", "A", "B", "08:00", via=("D",))],
        stops=(Stop("1", "C", 60, visit=1), Stop("1", "C", 300, visit=2)),
        run_times=(RunTime("1", "C", "D", 100), RunTime("1", "D", "C", 200)),
    )
    after = add_return_trains(project, ["1"])
    assert after.journeys["2"].dwell == (0, 300, 0, 60, 0, 0)
    assert after.journeys["2"].run == (600, 100, 200, 600, 600)  # each direction by its own row
