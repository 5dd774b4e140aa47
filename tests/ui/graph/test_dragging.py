from dataclasses import replace

from PySide6.QtCore import QPoint, Qt

from railgui.domain.drags import set_pin, shift_train, with_run
from railgui.domain.infrastructure import Closure
from railgui.domain.timetable import Pin, Timetable
from railgui.domain.trains import Stop
from railgui.rules import Rule, check
from railgui.ui.overlays import Overlay
from tests.support import at, run
from tests.ui.driving import PATIENCE, answering, typing
from tests.ui.graph import pointing as do
from tests.ui.graph.pointing import graph_of, later, place, point_of
from tests.ui.graph.railways import DOWN, UP, alone, crossing, praying

SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


def times(view, train="1"):
    return view.document.project.timetable.runs[train]


def test_dragging_a_stop_moves_all_that_follows_as_one_undo_step(qtbot):
    view = graph_of(qtbot, crossing())
    do.drag_call(view, "1", 1, 3)
    assert times(view) == run("A 08:00, B 08:10-08:18, C 08:28-08:33, D 08:43")
    assert times(view, "2") == UP
    assert view.document.last_dragged == ("1", 1)
    assert view.document.undo_stack.undoText() == "Move a stop of train 1"
    view.document.undo_stack.undo()
    assert view.document.project == crossing()


def test_the_ghost_outlasts_the_drop_until_the_next_action(qtbot):
    view = graph_of(qtbot, crossing())
    qtbot.waitUntil(lambda: view.pointer.knock_on.model(view.document.project) is not None, timeout=PATIENCE)
    do.drag_call(view, "1", 1, 9)
    do.hover(view, point_of(view, "2", 0))
    assert view.canvas.ghost[:, 2].max() == at("08:54")
    view.document.undo_stack.undo()
    assert view.canvas.ghost is None


def test_with_shift_only_the_one_time_moves(qtbot):
    view = graph_of(qtbot, crossing())
    do.drag_call(view, "1", 1, 2, "arrival", SHIFT)
    assert times(view) == run("A 08:00, B 08:12-08:15, C 08:25-08:30, D 08:40")


def test_moving_a_train_keeps_its_run_times_to_the_second(qtbot):
    view = graph_of(qtbot, alone("A 08:00, B 08:10:20-08:10:50, C 08:21:05"))
    before = times(view)
    do.drag_call(view, "1", 0, 4, "run")
    assert times(view) == shift_train(before, 240)


def test_a_drag_across_midnight_keeps_arrivals_before_departures(qtbot):
    view = graph_of(qtbot, alone("A 23:40, B 23:50-23:55, C 24:05"))
    do.drag_call(view, "1", 1, 8)
    assert times(view) == run("A 23:40, B 23:50-24:03, C 24:13")
    do.drag_call(view, "1", 1, -20)
    assert times(view) == run("A 23:40, B 23:50, C 24:00")


def test_a_train_at_00_00_is_drawn_and_goes_no_earlier(qtbot):
    view = graph_of(qtbot, alone("A 00:00, B 00:10, C 00:20"))
    do.drag_call(view, "1", 0, -3, "run")
    assert view.document.undo_stack.count() == 0
    do.hover(view, point_of(view, "1", 0))
    assert view.canvas.sketch.readout[0] == "Train 1 leaves A at 00:00"


def test_the_second_visit_to_a_station_has_its_own_times(qtbot):
    view = graph_of(qtbot, alone("A 08:00, B 08:10-08:12, C 08:22, B 08:32-08:35, A 08:45", via=("C",)))
    do.hover(view, point_of(view, "1", 3, "middle"))
    assert view.canvas.sketch.readout[0] == "Train 1 stands at B from 08:32 to 08:35"
    do.drag_call(view, "1", 3, 2)
    assert times(view) == run("A 08:00, B 08:10-08:12, C 08:22, B 08:32-08:37, A 08:47")


def test_conflicts_and_the_ghost_show_before_the_drop_and_escape_cancels(qtbot):
    view = graph_of(qtbot, crossing())
    document, canvas = view.document, view.canvas
    do.select_train(view, "1")
    start = point_of(view, "1", 1)
    do.hold(view, start, later(view, start, 9))
    assert [finding.rule for finding in document.live_violations] == [Rule.BLOCK]
    assert len(canvas.sketch.conflicts) == 1
    qtbot.waitUntil(lambda: canvas.sketch.ghost is not None, timeout=PATIENCE)
    assert canvas.sketch.ghost[:, 2].max() == at("08:54")
    assert list(canvas.sketch.readout) == [
        "Train 1 stands at B from 08:10 to 08:24",
        "Moved +9 min.",
        "Conflicts: 1 (Occupied section).",
        "Other trains delayed: 1, by 4 min in all.",
    ]
    canvas.grab()
    do.press(view, Qt.Key.Key_Escape)
    do.let_go(view, later(view, start, 9))
    assert document.undo_stack.count() == 0
    assert document.live_violations is None and canvas.sketch.dragged is None


def test_conflicts_never_go_stale_after_a_drag_a_duplicate_or_an_undo(qtbot):
    view = graph_of(qtbot, crossing())
    document = view.document

    def drawn():
        assert view.canvas.drawing.conflicts[0] == check(document.project)
        return len(view.canvas.drawing.conflicts[0])

    do.drag_call(view, "1", 1, 9)
    assert drawn() == 1
    start = point_of(view, "1", 1)
    do.hold(view, start, later(view, start, -9))
    assert document.live_violations == [] and view.canvas.drawing.conflicts[0] == []
    do.let_go(view, later(view, start, -9))
    assert drawn() == 0
    trains = (*document.project.trains, replace(document.project.trains[1], name="3"))
    document.edit("Duplicate", with_run(replace(document.project, trains=trains), "3", UP))
    assert drawn() == 3
    document.undo_stack.undo()
    assert drawn() == 0


def test_an_edit_from_elsewhere_ends_the_drag_without_losing_the_edit(qtbot):
    view = graph_of(qtbot, crossing())
    do.select_train(view, "1")
    start = point_of(view, "1", 1)
    do.hold(view, start, later(view, start, 9))
    solved = with_run(crossing(), "2", shift_train(UP, 600))
    view.document.edit("Solve", solved)
    do.let_go(view, later(view, start, 9))
    assert view.document.project == solved and view.document.live_violations is None


def test_an_overlay_that_arrives_during_a_drag_waits_for_the_drop(qtbot):
    view = graph_of(qtbot, crossing())
    do.select_train(view, "1")
    start = point_of(view, "1", 1)
    do.hold(view, start, later(view, start, 3))
    view.document.set_overlay("forecast", Overlay(now=0))
    do.let_go(view, later(view, start, 3))
    assert times(view)[1].departure == at("08:18") and view.canvas.drawing.overlays == (Overlay(now=0),)


def test_an_unselected_train_or_a_preview_is_never_dragged(qtbot):
    view = graph_of(qtbot, crossing())
    start = point_of(view, "1", 1)
    do.drag(view, start, later(view, start, 3))
    view.document.set_preview(Timetable({"1": DOWN, "2": shift_train(UP, 60)}))
    do.drag_call(view, "1", 1, 3)
    do.press(view, Qt.Key.Key_Plus)
    assert view.document.undo_stack.count() == 0


def test_dragging_a_train_without_times_moves_its_window(qtbot):
    view = graph_of(qtbot, replace(crossing(), timetable=Timetable()))
    do.drag_call(view, "1", 0, 5, "run")
    moved = view.document.project.trains[0]
    assert (moved.earliest_departure, moved.latest_departure) == (at("07:55"), at("08:15"))
    assert not view.document.project.timetable


def test_a_prayer_stop_is_dragged_to_another_prayer_room_and_back_by_the_menu(qtbot):
    view = graph_of(qtbot, praying())
    do.select_train(view, "1")
    do.drag(view, point_of(view, "1", 1, "middle"), place(view, "C", at("12:20")) + QPoint(0, 9))
    assert [(call.dwell, call.prayer) for call in times(view)[1:3]] == [(0, None), (1200, "noon")]
    assert view.document.violations == []
    do.pick(do.right_click(view, point_of(view, "1", 2, "middle")), "Move the prayer stop to", "B at 12:05")
    assert [(call.dwell, call.prayer) for call in times(view)[1:3]] == [(1200, "noon"), (0, None)]


def test_stops_are_added_changed_and_removed_from_the_menu(qtbot):
    view = graph_of(qtbot, crossing())
    do.pick(do.right_click(view, point_of(view, "2", 2)), "Add a stop at B", "5 min")
    assert times(view, "2") == run("D 08:20, C 08:30, B 08:40-08:45, A 08:55")
    with answering(typing("0.5")):
        do.pick(do.right_click(view, point_of(view, "2", 2)), "Change the stop at B", "Other…")
    assert Stop("2", "B", 30) in view.document.project.stops
    do.pick(do.right_click(view, point_of(view, "2", 2)), "Remove the stop at B")
    assert view.document.project == crossing()


def test_a_closure_is_drawn_over_two_sections_and_removed(qtbot):
    view = graph_of(qtbot, crossing())
    do.press(view, Qt.Key.Key_C)
    do.drag(view, place(view, "D", at("08:12")), place(view, "B", at("08:02")))
    closures = tuple(Closure(*ends, at("08:02"), at("08:12")) for ends in ("BC", "CD"))
    assert view.document.project.closures == closures
    assert not any(action.isChecked() for action in view.tools.actions.values())
    do.pick(do.right_click(view, place(view, "B", at("08:05"), towards="C")), "Remove this closure")
    assert view.document.project.closures == closures[1:]


def test_a_pin_holds_against_other_drags_but_follows_its_own(qtbot):
    view = graph_of(qtbot, crossing())
    do.pick(do.right_click(view, point_of(view, "1", 2) - QPoint(9, 0)), "Pin the departure from C")
    do.drag_call(view, "1", 0, 5, "run")
    assert times(view) == set_pin(DOWN, 2, Pin.DEPARTURE)
    do.drag_call(view, "1", 1, 2)
    assert (times(view)[2].arrival, times(view)[2].departure) == (at("08:27"), at("08:30"))
    do.drag_call(view, "1", 2, 2)
    assert times(view)[2].departure == at("08:32") and view.document.violations == []


def test_keys_pick_a_call_nudge_it_and_pin_it(qtbot):
    view = graph_of(qtbot, crossing())
    do.select_train(view, "1")
    do.press(view, Qt.Key.Key_Minus)
    assert times(view) == shift_train(DOWN, -60)
    for _ in range(2):
        do.press(view, Qt.Key.Key_Down, CONTROL)
    do.press(view, Qt.Key.Key_Plus)
    do.press(view, Qt.Key.Key_P)
    assert times(view) == set_pin(run("A 07:59, B 08:09-08:15, C 08:25-08:30, D 08:40"), 1, Pin.BOTH)


def test_the_departure_window_can_follow_a_train_dragged_out_of_it(qtbot):
    view = graph_of(qtbot, crossing())
    for _ in range(3):
        do.drag_call(view, "1", 0, -4, "run")
        view.fit()
    assert [finding.rule for finding in view.document.violations] == [Rule.WINDOW, Rule.BLOCK]
    do.pick(do.right_click(view, point_of(view, "1", 0)), "Move the departure window to take in 07:48")
    assert [finding.rule for finding in view.document.violations] == [Rule.BLOCK]
