from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from railgui.domain import drags
from railgui.domain.timetable import Call, LightMove, Pin, Timetable
from railgui.domain.trains import Stop
from tests.support import at, free_timetable, line, run, train

RUN = run("A 08:00, B 08:10-08:15, C 08:25-08:30, D 08:40")


@st.composite
def runs(draw):
    time, calls, count = at("23:30"), [], draw(st.integers(2, 6))
    for position in range(count):
        dwell = draw(st.sampled_from([0, 30, 600])) if 0 < position < count - 1 else 0
        pin = draw(st.sampled_from([Pin.NONE] * 6 + [Pin.ARRIVAL, Pin.DEPARTURE, Pin.BOTH]))
        calls.append(Call(str(position), time, time + dwell, pinned=pin))
        time += dwell + 400
    return tuple(calls)


@settings(max_examples=300)
@given(runs(), st.integers(0, 20), st.integers(-3600, 3600))
def test_no_drag_turns_time_back_or_moves_a_pin_that_was_not_grabbed(before, number, seconds):
    old = drags.event_times(before)
    event = 1 + number % (len(old) - 2)
    following = drags.shift_call(before, event, seconds)
    for after in (following, drags.shift_one(before, event, seconds), drags.shift_train(before, seconds)):
        new = drags.event_times(after)
        assert new == sorted(new)
        assert after[0].dwell == after[-1].dwell == 0
        for other in set(range(1, len(old) - 1)) - {event}:
            if before[other // 2].pinned & (Pin.DEPARTURE if other % 2 else Pin.ARRIVAL):
                assert new[other] == old[other]
    new = drags.event_times(following)
    assert all(new[at + 1] - new[at] == 400 for at in range(1, len(new) - 1, 2))


def test_a_departure_takes_all_that_follows_and_stops_at_its_arrival():
    assert drags.shift_from(RUN, 1, 300) == run("A 08:00, B 08:10-08:20, C 08:30-08:35, D 08:45")
    assert drags.shift_from(RUN, 1, -900) == run("A 08:00, B 08:10, C 08:20-08:25, D 08:35")


def test_an_arrival_moves_with_the_stand_before_it():
    assert drags.shift_call(RUN, 4, 120) == run("A 08:00, B 08:10-08:17, C 08:27-08:32, D 08:42")
    passing = run("A 08:00, B 08:10-08:15, C 08:25, D 08:35")
    assert drags.shift_call(passing, 6, -120) == run("A 08:00, B 08:10-08:13, C 08:23, D 08:33")


def test_the_stop_before_a_pin_takes_up_the_difference():
    moved = drags.shift_from(drags.set_pin(RUN, 3, Pin.BOTH), 1, 900)
    assert drags.set_pin(moved, 3, Pin.NONE) == run("A 08:00, B 08:10-08:20, C 08:30, D 08:40")


def test_times_snap_to_the_minute_but_a_still_pointer_keeps_the_seconds():
    assert [drags.snapped(at("08:00:20"), seconds) for seconds in (10, 50, -70)] == [0, 40, -80]


def test_adding_and_removing_a_stop_moves_what_follows():
    project = line("ABC", [train("1", "A", "C", "08:00")])
    project = replace(project, timetable=free_timetable(project))
    stopping = drags.set_stop(project, "1", 1, 30)
    assert stopping.stops == (Stop("1", "B", 30),)
    assert stopping.timetable.runs["1"] == run("A 08:00, B 08:10-08:10:30, C 08:20:30")
    assert drags.set_stop(stopping, "1", 1, None) == project


def test_a_stop_is_changed_at_one_visit_only():
    project = line("ABC", [train("1", "A", "A", "08:00", via=("C",))], stops=(Stop("1", "B", 60, "post"),))
    assert drags.set_stop(project, "1", 3, 300).journeys["1"].dwell == (0, 60, 0, 300, 0)
    assert drags.set_stop(project, "1", 1, None).stops == (Stop("1", "B", 60, "post", visit=2),)


def test_a_moved_prayer_leaves_the_booked_stop_behind():
    praying = run("A 08:00, B 08:10-08:30, C 08:40, D 08:50")
    praying = (praying[0], praying[1]._replace(prayer="noon"), *praying[2:])
    project = line(
        "ABCD",
        [train("1", "A", "D", "08:00")],
        stops=(Stop("1", "B", 120),),
        timetable=Timetable({"1": praying}),
    )
    moved = drags.move_prayer_stop(project, "1", 1, 2)
    assert [call.prayer for call in moved] == [None, None, "noon", None]
    assert drags.event_times(moved) == drags.event_times(
        run("A 08:00, B 08:10-08:12, C 08:22-08:42, D 08:52")
    )


def test_windows_move_together_and_not_before_the_first_midnight():
    project = line("AB", [train("1", "A", "B", "00:10", "00:30", latest_arrival=at("01:00"))])
    (moved,) = drags.shift_windows(project, "1", -3600).trains
    assert (moved.earliest_departure, moved.latest_departure, moved.latest_arrival) == (
        0,
        at("00:20"),
        at("00:50"),
    )


def test_a_light_move_stays_a_light_move():
    project = line("ABCD", timetable=Timetable(light_moves=(LightMove("L1/1", "L1", RUN),)))
    moved = drags.with_run(project, "L1/1", drags.shift_train(RUN, 60))
    assert not moved.timetable.runs
    assert drags.run_of(moved, "L1/1")[0].departure == at("08:01")
