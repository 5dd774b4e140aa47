from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from railgui.domain import drags
from railgui.domain.edits.tracks import with_usual_tracks
from railgui.domain.settings import Settings
from railgui.domain.supplements import Supplements
from railgui.domain.timetable import Pin
from railgui.domain.trains import Stop
from railgui.domain.works import Restriction
from railgui.rules import Rule, check
from tests.support import at, free_timetable, line, run, train


def planned(codes="ABC", times_on="seconds", **tables):
    """Starting takes 2 min and braking 1."""
    rules = Settings(starting=120, braking=60, times_on=times_on)
    project = line(codes, [train("1", "A", codes[-1], "08:00", "12:00")], settings=rules, **tables)
    return replace(project, timetable=free_timetable(project))


def dragged(project, event, seconds):
    moved = drags.shift_call(project.timetable.runs["1"], event, seconds, Supplements(project, "1"))
    return drags.with_run(project, "1", moved)


def test_a_stand_made_by_a_drag_pays_for_braking_and_starting_and_gives_them_back():
    project = planned()
    assert project.timetable.runs["1"] == run("A 08:00, B 08:12, C 08:23")
    standing = dragged(project, 3, 300)
    assert standing.timetable.runs["1"] == run("A 08:00, B 08:13-08:17, C 08:30")
    assert dragged(standing, 3, -3600) == project


def test_a_delay_too_short_to_stand_in_is_a_slow_approach():
    slowed = dragged(planned(), 3, 60)
    assert slowed.timetable.runs["1"] == run("A 08:00, B 08:13, C 08:24")
    assert dragged(slowed, 3, 60).timetable.runs["1"] == run("A 08:00, B 08:13-08:14, C 08:27")


def test_a_dragged_arrival_lands_under_the_pointer():
    assert dragged(planned(), 4, 600).timetable.runs["1"] == run("A 08:00, B 08:13-08:20, C 08:33")


def test_booking_a_stop_adds_the_supplements_even_without_a_dwell():
    project = planned()
    for dwell, times in ((0, "A 08:00, B 08:13, C 08:26"), (120, "A 08:00, B 08:13-08:15, C 08:28")):
        stopping = drags.set_stop(project, "1", 1, dwell)
        assert stopping.timetable.runs["1"] == run(times)
        assert drags.set_stop(stopping, "1", 1, None) == project


def test_the_minutes_of_a_restriction_are_not_taken_for_time_to_spare():
    project = planned(restrictions=(Restriction("A", "B", 240),))
    project = drags.with_run(project, "1", run("A 08:00, B 08:16, C 08:27"))
    assert dragged(project, 3, 300).timetable.runs["1"] == run("A 08:00, B 08:17-08:21, C 08:34")


def test_a_booked_dwell_is_rounded_up_to_the_planned_times():
    stopping = drags.set_stop(planned(times_on="minutes"), "1", 1, 30)
    assert stopping.timetable.runs["1"][1].dwell == 60 and check(stopping) == []
    assert drags.snapped(at("08:00"), 40, drags.snap_step(Settings(times_on="half minutes"))) == 30


@settings(max_examples=300, deadline=None)
@given(
    st.lists(st.tuples(st.integers(1, 10), st.integers(-8, 8), st.booleans()), max_size=6),
    st.sampled_from([Pin.NONE, Pin.BOTH]),
)
def test_no_series_of_drags_and_stops_makes_a_run_too_fast_or_too_slow(steps, pin):
    project = dragged(planned("ABCDEF", stops=(Stop("1", "C", 120),)), 9, 600)
    project = drags.with_run(project, "1", drags.set_pin(project.timetable.runs["1"], 5, pin))
    arrives = project.timetable.runs["1"][-1].arrival
    for event, minutes, books in steps:
        if books and not pin and 2 <= event <= 9:
            project = drags.set_stop(project, "1", event // 2, minutes * 60 if minutes >= 0 else None)
        elif not (pin and event == 10):
            project = dragged(project, event, minutes * 60)
        assert [found.message for found in check(project) if found.rule is Rule.RUNNING] == []
        assert not pin or project.timetable.runs["1"][-1].arrival == arrives


def test_booking_a_stop_where_a_train_waits_brings_it_to_a_platform():
    waiting = with_usual_tracks(dragged(planned(), 3, 300), "B", count=2, platforms=1)
    stopping = drags.set_stop(waiting, "1", 1, 120)
    assert [each.timetable.runs["1"][1].track for each in (waiting, stopping)] == ["2", "1"]
