"""A timetable that repeats, drawn as one day."""

from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.clock import DAY
from railgui.domain.recovery import Connection
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.files.storage import load
from railgui.ui.graph.frame import Span
from railgui.ui.graph.labels import place_labels
from railgui.ui.overlays import Bands, Lines, Overlay
from tests.support import CASES, at, line, run, train
from tests.ui.graph.pointing import click_at, drag, drag_call, graph_of, hold, later, let_go, place, press

SATURDAY, SUNDAY, FRIDAY = 5, 6, 4


def daily(runs, *trains, **tables):
    timetable = Timetable({name: run(times) for name, times in runs.items()})
    return line("ABC", trains, settings=Settings(repeats="daily"), timetable=timetable, **tables)


def overnight(**fields):
    """Train 1 is on B–C at midnight, and train 2 sets out behind it."""
    runs = {"1": "A 23:45, B 23:55, C 24:05", "2": "A 00:10, B 00:20, C 00:30"}
    return daily(
        runs,
        train("1", "A", "C", "23:00", "23:50", **fields),
        train("2", "A", "C", "00:00", "01:00", **fields),
    )


def at_midnight(qtbot, project):
    view = graph_of(qtbot, project)
    view.canvas.set_span(Span(-3600, 3600))
    return view


def grab_line(view, time, station="A", towards="B"):
    point = place(view, station, time, towards)
    click_at(view, point)
    return point


def choose_day(view, name):
    view.day_box.setFocus()
    QTest.keyClicks(view.day_box, name)
    assert view.day_box.currentText() == name


def test_a_train_past_midnight_comes_in_again_at_the_left_and_can_be_dragged_there(qtbot):
    view = graph_of(qtbot, overnight())
    assert view.canvas.span == Span(0, DAY) and not view.day_box.isVisible()
    view.canvas.set_span(Span(-3600, 3600))
    grab_line(view, 0, "B", "C")
    assert view.document.selection.trains == ("1",)
    handle = place(view, "B", -300)
    drag(view, handle, later(view, handle, 3))
    assert view.document.project.timetable.runs["1"] == run("A 23:45, B 23:55-23:58, C 24:08")


def test_a_train_dragged_back_over_midnight_sets_out_the_day_before(qtbot):
    before = overnight(days=(SATURDAY,))
    view = at_midnight(qtbot, before)
    start = grab_line(view, at("00:15"))
    drag(view, start, later(view, start, -45))
    project = view.document.project
    assert project.timetable.runs["2"] == run("A 23:25, B 23:35, C 23:45")
    assert (project.trains[1].days, project.trains[1].earliest_departure) == ((FRIDAY,), DAY)
    assert [found.message for found in view.document.violations] == [
        "Train 2 leaves A at 23:25, 35 min too early."
    ]
    start = later(view, start, -45)
    drag(view, start, later(view, start, 45))
    assert view.document.project == before


def test_alternate_days_and_connections_follow_a_train_over_midnight(qtbot):
    project = replace(
        overnight(every_days=2), connections=(Connection("1", "2", "B", 60, 10, feeder_days_before=2),)
    )
    view = at_midnight(qtbot, project)
    grab_line(view, at("00:15"))
    for _ in range(11):
        press(view, Qt.Key.Key_Minus)
    project = view.document.project
    assert project.timetable.runs["2"][0].departure == at("23:59")
    assert (project.trains[1].first_day, project.connections[0].feeder_days_before) == (2, 1)


def test_a_train_cannot_leave_on_the_day_before_its_feeder(qtbot):
    view = at_midnight(qtbot, replace(overnight(), connections=(Connection("1", "2", "B", 60, 10),)))
    start = grab_line(view, at("00:15"))
    drag(view, start, later(view, start, -45))
    assert view.document.project.timetable.runs["2"][0].departure == 0


@pytest.mark.parametrize(("repeats", "leaves"), [("no", "00:00"), ("daily", "23:40")])
def test_a_last_arrival_dragged_left_never_gives_a_negative_time(qtbot, repeats, leaves):
    project = load(CASES / "drag-before-midnight.railgui")
    ((name, calls),) = project.timetable.runs.items()
    view = graph_of(qtbot, replace(project, settings=replace(project.settings, repeats=repeats)))
    view.canvas.set_span(Span(-3600, 2 * 3600))
    drag_call(view, name, len(calls) - 1, -25, "arrival")
    assert view.document.project.timetable.runs[name][0].departure == at(leaves)


def test_one_weekday_shows_the_trains_that_are_on_the_line_then(qtbot):
    view = graph_of(qtbot, overnight(days=(SATURDAY,)))
    assert view.canvas.drawing.starred == {"1", "2"}

    def lines():
        traces = view.canvas.drawing.planned
        owners = traces.owner[traces.first_event[:-1]]
        return {
            (traces.names[owner], shift // DAY) for owner, shift in zip(owners, traces.shifts, strict=True)
        }

    choose_day(view, "Sun")
    assert lines() == {("1", -1)} and not view.canvas.drawing.starred
    view.show_train("2")
    assert view.day_box.currentText() == "Sat"
    assert lines() == {("1", 0), ("2", 0)}


def test_conflicts_and_knock_on_reach_the_next_days_trains(qtbot):
    view = at_midnight(qtbot, overnight())
    start = grab_line(view, -600)
    qtbot.waitUntil(lambda: view.pointer.knock_on.model(view.document.project) is not None, timeout=120_000)
    hold(view, start, later(view, start, 20))
    sketch, frame = view.canvas.sketch, view.canvas.frame
    assert frame.shows(sketch.conflicts).any() and frame.shows(sketch.ghost).any()
    assert "Other trains delayed: 1, by 5 min in all." in sketch.readout
    let_go(view, later(view, start, 20))
    assert view.document.project.timetable.runs["1"][0].departure == at("24:05")


def test_overlays_wrap_with_the_plan(qtbot):
    view = at_midnight(qtbot, overnight())
    plan, late = view.document.project.timetable.runs, {"1": run("A 23:55, B 24:05, C 24:15")}
    view.document.set_overlay("test", Overlay([Lines("Late", late)], [Bands("Spread", plan, late)]))
    drawing = view.canvas.drawing
    (_, traces), (_, early, latest) = drawing.overlay_lines[0], drawing.overlay_bands[0]
    assert len(traces.visible(view.canvas.frame)) == 2
    assert early.shifts.tolist() == latest.shifts.tolist() == [-DAY, 0]
    view.grab()


def numbers(view):
    labels = place_labels(view.canvas.drawing, view.canvas.frame)
    return [label for label in labels if label.width]


def test_numbers_that_would_crowd_at_midnight_move_in_along_their_lines(qtbot):
    runs = {
        "118": "A 18:00, B 23:58, C 30:00",
        "115": "C 18:00, B 24:02, A 30:00",
        "117": "A 18:10, B 24:08, C 30:10",
    }
    trains = (train(name, times[0], times.split()[-2], "18:00", "19:00") for name, times in runs.items())
    view = graph_of(qtbot, daily(runs, *trains))
    press(view, Qt.Key.Key_Home)
    late = [label for label in numbers(view) if label.left > view.canvas.frame.x(21 * 3600.0)]
    assert sorted(label.train for label in late) == sorted(runs)
    for first, second in combinations(late, 2):
        assert abs(first.middle - second.middle) > 12 or abs(first.left - second.left) > first.width


def test_a_train_that_sets_out_just_before_midnight_has_one_number_there(qtbot):
    runs = {"1": "A 23:45, B 29:00, C 40:00"}
    view = graph_of(qtbot, daily(runs, train("1", "A", "C", "23:45")))
    press(view, Qt.Key.Key_Home)
    assert sum(label.left > view.canvas.frame.x(23 * 3600.0) for label in numbers(view)) == 1
