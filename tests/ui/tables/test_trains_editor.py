from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.settings import PrayerWindow
from railgui.domain.timetable import Pin, Timetable
from railgui.domain.trains import Stop
from railgui.rules import Rule
from railgui.ui.document import Document, Selection
from railgui.ui.tables import TrainsEditor
from tests.domain.edits.railways import planned
from tests.support import at, line, run, train
from tests.ui.driving import answering, click, shown
from tests.ui.tables.cells import choose_cell, paste, shown_column, type_cell, type_keys


def opened(qtbot, project):
    """The editor with the first train chosen, its document and its stop list."""
    editor = shown(qtbot, TrainsEditor(Document(project)), 960, 640)
    editor.activateWindow()
    choose_cell(editor.trains.view, 0, "train")
    return editor, editor.document, editor.stop_list.view


def night_train(**fields):
    return planned(line("ABCD", [train("1", "A", "D", "23:45")], **fields))


def test_repeating_every_twenty_minutes(qtbot):
    editor, document, _ = opened(qtbot, night_train(stops=(Stop("1", "B", 30),)))
    with answering(lambda dialog: type_keys(dialog, "20\t2\n")):
        click(editor, "Repeat")
    assert shown_column(editor.trains.view, "earliest_departure") == ["23:45", "00:05 +1", "00:25 +1"]
    assert (document.selection.trains, document.undo_stack.undoText()) == (("3", "5"), "Repeat 1")
    assert shown_column(editor.stop_list.view, "dwell_min") == ["", "0.5", "", ""]


def test_reverse_adds_the_way_back(qtbot):
    editor, _, stops = opened(qtbot, night_train())
    click(editor, "Reverse")
    assert shown_column(editor.trains.view, "train") == ["1", "2"]
    assert shown_column(stops, "station") == list("DCBA")


def test_conflicts_are_fresh_after_a_duplicate(qtbot):
    editor, document, _ = opened(qtbot, planned(line("AB", [train("1", "A", "B", "08:00", speed_kmh=5)])))
    assert document.violations == []
    click(editor, "Duplicate")
    assert [(found.rule, set(found.trains)) for found in document.violations] == [(Rule.BLOCK, {"1", "3"})]


def test_a_departure_typed_past_midnight_stays_after_its_arrival_and_keeps_run_times(qtbot):
    _, document, stops = opened(qtbot, night_train())
    type_cell(stops, 1, "departure", "00:00")
    assert document.project.timetable.runs["1"] == run("A 23:45, B 23:55-24:00, C 24:10, D 24:20")
    assert (document.last_dragged, document.undo_stack.undoText()) == (("1", 1), "Change Departure of 1 at B")
    assert stops.currentIndex().row() == 2


def test_a_time_before_the_one_above_is_refused(qtbot):
    editor, document, stops = opened(qtbot, night_train())
    type_cell(stops, 2, "arrival", "23:50")
    assert "cannot be at C at 23:50" in editor.stop_list.fault_line.text()
    assert document.undo_stack.count() == 0


def test_a_block_of_times_is_pasted_as_one_step(qtbot):
    _, document, stops = opened(qtbot, night_train())
    choose_cell(stops, 0, "arrival")
    paste(stops, "\t\t23:50\n24:01\tyes\t24:03\n24:13\tno\t24:20\n24:31\tno\t\n")
    calls = document.project.timetable.runs["1"]
    assert tuple(c._replace(pinned=Pin.NONE) for c in calls) == run(
        "A 23:50, B 24:01-24:03, C 24:13-24:20, D 24:31"
    )
    assert (calls[1].pinned, document.undo_stack.count()) == (Pin.ARRIVAL, 1)


def test_stops_run_times_and_pins(qtbot):
    _, document, stops = opened(qtbot, night_train())
    choose_cell(stops, 1, "stop")
    type_cell(stops, 1, "purpose", "crew")
    type_cell(stops, 1, "dwell_min", "0.5")
    type_cell(stops, 2, "run_min", "12")
    assert document.project.stops == (Stop("1", "B", 30, "crew"),)
    assert shown_column(stops, "arrival") == ["", "23:55", "00:07:30 +1", "00:17:30 +1"]
    assert document.violations == []
    choose_cell(stops, 1, "stop")
    choose_cell(stops, 2, "run_min")
    QTest.keyClick(stops, Qt.Key.Key_Delete)
    assert document.project == night_train()
    choose_cell(stops, 2, "departure_pinned")
    assert document.project.timetable.runs["1"][2].pinned == Pin.DEPARTURE


def test_a_station_visited_twice_has_two_rows_with_times_of_their_own(qtbot):
    _, document, stops = opened(qtbot, planned(line("ABCD", [train("1", "A", "B", "08:00", via=("D",))])))
    type_cell(stops, 4, "dwell_min", "3")
    assert shown_column(stops, "station") == list("ABCDCB")
    assert shown_column(stops, "departure") == ["08:00", "08:10", "08:20", "08:30", "08:43", ""]
    assert document.project.stops == (Stop("1", "C", 180, visit=2),)


@pytest.mark.parametrize(
    ("closes", "prayers"), [("12:30", ["", "", "noon", ""]), ("12:05", ["", "noon", "", ""])]
)
def test_a_prayer_stop_moves_to_another_room_only_within_its_window(qtbot, closes, prayers):
    project = line(
        "ABCD",
        [train("1", "A", "D", "11:50", prays=True)],
        station={"prayer_room": True},
        prayer_windows=(PrayerWindow("noon", at("12:00"), at(closes)),),
        timetable=Timetable({"1": run("A 11:50, B 12:00, C 12:10, D 12:20")}),
    )
    editor, document, stops = opened(qtbot, project)
    type_cell(stops, 1, "prayer", "noon")
    type_cell(stops, 2, "prayer", "n")
    assert (shown_column(stops, "prayer"), document.violations) == (prayers, [])
    assert editor.stop_list.fault_line.isVisible() == (closes == "12:05")


def test_missing_run_times_can_be_typed_into_the_list(qtbot):
    editor, document, stops = opened(qtbot, line("ABC", [train("1", "A", "C", "08:00", speed_kmh=None)]))
    assert "run times are missing" in editor.stop_list.note.text()
    choose_cell(stops, 1, "run_min")
    type_keys(stops, "7\n")
    assert shown_column(stops, "run_min") == ["", "7", ""]
    type_keys(stops, "8\n")
    assert shown_column(stops, "arrival") == ["", "08:07", "08:15"]
    assert not document.project.timetable


def test_the_list_follows_the_route_and_the_selection(qtbot):
    project = night_train()
    editor, document, stops = opened(
        qtbot, planned(replace(project, trains=(*project.trains, train("2", "C", "A", "09:00"))))
    )
    type_cell(editor.trains.view, 0, "destination", "C")
    assert [call.station for call in document.project.timetable.runs["1"]] == list("ABC")
    document.select(Selection(("2",), position=2))
    assert (shown_column(stops, "station"), stops.currentIndex().row()) == (list("CBA"), 2)
    choose_cell(stops, 1, "station")
    assert document.selection == Selection(("2",), "B", position=1)
