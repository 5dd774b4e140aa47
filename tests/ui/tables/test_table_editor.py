from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox

from railgui.domain.infrastructure import Station
from railgui.domain.project import Project
from railgui.domain.tables import TABLES
from railgui.domain.trains import Stop
from railgui.domain.validation import validate
from railgui.ui.document import Document, Selection
from railgui.ui.errors import FaultDialog
from railgui.ui.tables import TableEditor, faults
from tests.support import at, free_timetable, line, train
from tests.ui.driving import answering, click, shown
from tests.ui.tables.cells import (
    CTRL,
    choose_cell,
    click_header,
    paste,
    place,
    shown_column,
    type_cell,
    type_keys,
)

TRAINS = [train("10", "A", "C", "08:00"), train("9", "C", "A", "09:00"), train("11", "A", "B", "07:00")]


@pytest.fixture
def document():
    return Document(line("ABC", TRAINS, stops=(Stop("10", "B", 120),)))


def editor_of(qtbot, document, sheet="Trains"):
    editor = shown(qtbot, TableEditor(document, TABLES[sheet]), 900, 400)
    editor.activateWindow()
    return editor


def test_typing_changes_a_cell_as_one_labelled_step_and_goes_down(qtbot, document):
    view = editor_of(qtbot, document).view
    type_cell(view, 0, "earliest_departure", "26:15")
    assert document.project.trains[0].earliest_departure == at("26:15")
    assert (document.undo_stack.count(), document.undo_stack.undoText()) == (
        1,
        "Change Earliest departure of 10",
    )
    assert view.currentIndex().row() == 1


def test_suggestions_leave_the_keyboard_to_the_table_so_that_no_key_typed_ahead_is_lost(qtbot, document):
    stations = (*document.project.stations, Station("Q", "Qom"), Station("G", "Qomrud"))
    document.edit("", replace(document.project, stations=stations))
    view = editor_of(qtbot, document).view
    choose_cell(view, 0, "destination")
    type_keys(view, "om")
    box = view.findChild(QComboBox)
    suggestions = box.completer().popup()
    assert suggestions.isVisible() and QApplication.activePopupWidget() is None
    for _ in range(2):
        QTest.keyClick(box, Qt.Key.Key_Down)
    type_keys(view, "\t07:45\n")
    changed = document.project.trains[0]
    assert (changed.destination, changed.earliest_departure) == ("G", at("07:45"))


def test_midnight_is_a_time_and_not_a_blank(qtbot, document):
    view = editor_of(qtbot, document).view
    type_cell(view, 0, "earliest_arrival", "00:00")
    assert document.project.trains[0].earliest_arrival == 0
    assert shown_column(view, "earliest_arrival") == ["00:00", "", ""]


def test_half_a_minute_stays_half_a_minute(qtbot, document):
    view = editor_of(qtbot, document, "Stops").view
    type_cell(view, 0, "dwell_min", "0.5")
    assert document.project.stops[0].dwell == 30
    assert shown_column(view, "dwell_min") == ["0.5"]


@pytest.mark.parametrize(
    ("column", "text", "said"),
    [("speed_kmh", "fast", "fast"), ("train", "9", "already in use"), ("origin", "Qom", "no station “Qom”")],
)
def test_a_bad_entry_is_explained_and_changes_nothing(qtbot, document, column, text, said):
    editor = editor_of(qtbot, document)
    type_cell(editor.view, 0, column, text)
    assert said in editor.fault_line.text()
    assert (document.undo_stack.count(), editor.view.currentIndex().row()) == (0, 0)


def test_typing_in_the_last_row_adds_one(qtbot, document):
    view = editor_of(qtbot, document).view
    choose_cell(view, -1, "train")
    type_keys(view, "Night\tB\tA\t23:30\n")
    added = document.project.trains[-1]
    assert (added.name, added.origin, added.destination) == ("Night", "B", "A")
    assert (added.earliest_departure, added.latest_departure) == (at("23:30"), at("24:30"))
    assert not validate(document.project)


@pytest.mark.parametrize("sheet", TABLES)
def test_every_table_has_an_editor_whose_new_row_is_valid(qtbot, document, sheet):
    if sheet == "HaulCosts":
        click(editor_of(qtbot, document, "Locomotives"), "Add")
    editor = editor_of(qtbot, document, sheet)
    count = len(editor.model.rows)
    click(editor, "Add")
    assert len(TABLES[sheet].of(document.project)) == count + 1
    assert validate(document.project) == []


def test_a_train_cannot_be_added_before_there_are_stations(qtbot):
    editor = editor_of(qtbot, Document(Project()))
    click(editor, "Add")
    assert "First add the stations" in editor.fault_line.text()


def test_stations_are_offered_and_completed_by_name_and_namesakes_stay_apart(qtbot, document):
    names = {"A": "Tehran", "B": "Azna", "C": "Azna"}
    document.load(replace(document.project, stations=tuple(Station(*pair) for pair in names.items())))
    editor = editor_of(qtbot, document)
    view = editor.view
    assert shown_column(view, "destination") == ["Azna (C)", "Tehran", "Azna (B)"]
    type_cell(view, 1, "origin", "azna")
    assert "B, C" in editor.fault_line.text()

    QTest.keyClick(view, Qt.Key.Key_Down, Qt.KeyboardModifier.AltModifier)
    box = view.findChildren(QComboBox)[-1]
    assert [box.itemText(row) for row in range(box.count())] == ["Tehran", "Azna (B)", "Azna (C)"]
    QTest.keyClick(box.view(), Qt.Key.Key_Up)
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    assert document.project.trains[1].origin == "B"

    type_cell(view, 2, "destination", "te")
    assert document.project.trains[2].destination == "A"


def test_one_enter_takes_a_station_while_suggestions_show(qtbot, document):
    view = editor_of(qtbot, document).view
    choose_cell(view, 0, "destination")
    type_keys(view, "b")
    QTest.keyClick(QApplication.activePopupWidget(), Qt.Key.Key_Return)
    assert (document.project.trains[0].destination, view.currentIndex().row()) == ("B", 1)


def test_esc_drops_a_station_that_was_typed_in_full(qtbot, document):
    view = editor_of(qtbot, document).view
    choose_cell(view, 0, "destination")
    type_keys(view, "B")
    QTest.keyClick(QApplication.activePopupWidget(), Qt.Key.Key_Escape)
    QTest.keyClick(view.window().focusWidget(), Qt.Key.Key_Escape)
    assert (document.undo_stack.count(), view.state()) == (0, view.State.NoState)


def test_one_click_or_space_ticks_a_flag(qtbot, document):
    view = editor_of(qtbot, document, "Stations").view
    choose_cell(view, 1, "prayer_room")
    assert [station.prayer_room for station in document.project.stations] == [False, True, False]
    QTest.keyClick(view, Qt.Key.Key_Space)
    assert not document.project.stations[1].prayer_room


def test_a_pasted_block_grows_the_table_in_one_step(qtbot, document):
    view = editor_of(qtbot, document).view
    choose_cell(view, 2, "train")
    paste(view, "11\tA\tC\t7:30:00\r\n12\tC\tB\t۰۸:۱۵\r\n13\tb\tA\t26:00\r\n")
    trains = document.project.trains[2:]
    assert [(t.name, t.origin, t.earliest_departure) for t in trains] == [
        ("11", "A", at("07:30")),
        ("12", "C", at("08:15")),
        ("13", "B", at("26:00")),
    ]
    assert document.undo_stack.count() == 1
    assert not validate(document.project)


def test_a_faulty_paste_lists_every_fault_and_applies_nothing(qtbot, document):
    editor = editor_of(qtbot, document)
    choose_cell(editor.view, -1, "train")
    paste(editor.view, "12\tA\tX\t08:00\n13\tA\tC\t09:00\n14\tA\tC\tsoon\n")
    found = editor.findChild(FaultDialog).faults
    assert [(fault.row, fault.column) for fault in found] == [(5, "destination"), (7, "earliest_departure")]
    assert document.undo_stack.count() == 0


def test_a_block_too_wide_is_refused(qtbot, document):
    editor = editor_of(qtbot, document, "Stops")
    choose_cell(editor.view, 0, "purpose")
    paste(editor.view, "crew\t1\textra")
    assert "beyond the table" in editor.fault_line.text()
    assert document.undo_stack.count() == 0


def test_under_headers_columns_come_in_any_order_and_rows_are_matched_by_name(qtbot, document):
    view = editor_of(qtbot, document).view
    choose_cell(view, 0, "train")
    paste(view, "Priority\ttrain\n3\t11\n2\t20\n5\t10\n")
    assert [(t.name, t.priority) for t in document.project.trains] == [
        ("10", 5),
        ("9", 1),
        ("11", 3),
        ("20", 2),
    ]


def test_a_misspelt_header_is_pointed_out(qtbot, document):
    editor = editor_of(qtbot, document)
    paste(editor.view, "train\torigin\tprioritty\n10\tA\t3\n")
    assert "prioritty" in editor.fault_line.text()
    assert document.undo_stack.count() == 0


def test_one_pasted_value_fills_the_selected_cells(qtbot, document):
    view = editor_of(qtbot, document).view
    choose_cell(view, 0, "class")
    QTest.keyClick(view, Qt.Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    paste(view, "fast\n")
    assert shown_column(view, "class") == ["fast", "fast", ""]
    QTest.keyClick(view, Qt.Key.Key_Delete)
    assert shown_column(view, "class") == ["", "", ""]


@pytest.mark.parametrize("keys", [CTRL, CTRL | Qt.KeyboardModifier.ShiftModifier])
def test_what_is_copied_pastes_back_the_same(qtbot, document, keys):
    odd = replace(TRAINS[0], name='=1+1 "<b>"', via=("B",), max_trip=4530, prays=True, train_class="a\tb")
    document.load(line("ABC", [odd, *TRAINS[1:]]))
    view = editor_of(qtbot, document).view
    choose_cell(view, 0, "train")
    QTest.keyClick(view, Qt.Key.Key_A, CTRL)
    QTest.keyClick(view, Qt.Key.Key_C, keys)
    assert "0;@'>=1+1 &quot;&lt;b&gt;&quot;</td>" in QApplication.clipboard().mimeData().html()

    other = Document(line("ABC"))
    QTest.keyClick(editor_of(qtbot, other).view, Qt.Key.Key_V, CTRL)
    assert other.project == document.project


def test_sorting_and_filtering_leave_the_project_alone_and_edit_the_right_row(qtbot, document):
    editor = editor_of(qtbot, document)
    click_header(editor.view, "train")
    assert shown_column(editor.view, "train") == ["9", "10", "11"]
    click_header(editor.view, "train")
    QTest.keyClicks(editor.filter, "1 a")
    assert shown_column(editor.view, "train") == ["11", "10", "9"]
    QTest.keyClicks(editor.filter, " 07:")
    assert shown_column(editor.view, "train") == ["11"]
    assert document.undo_stack.count() == 0
    type_cell(editor.view, 0, "earliest_departure", "05:00")
    assert document.project.trains[2].earliest_departure == at("05:00")
    assert shown_column(editor.view, "train") == ["11"]


def test_undo_after_filtering(qtbot, document):
    editor, before = editor_of(qtbot, document), document.project
    click(editor, "Add")
    QTest.keyClicks(editor.filter, "13")
    type_cell(editor.view, 0, "priority", "2")
    choose_cell(editor.view, 0, "train")
    document.undo_stack.setIndex(0)
    editor.grab()
    assert (document.project, shown_column(editor.view, "train")) == (before, [])
    document.undo_stack.setIndex(2)
    assert shown_column(editor.view, "priority") == ["2"]


def test_deleting_something_in_use_says_what_it_affects(qtbot, document):
    editor = editor_of(qtbot, document)
    choose_cell(editor.view, 0, "train")
    said = []
    with answering(lambda box: (said.append(box.text()), click(box, "Cancel")), "Delete"):
        click(editor, "Delete")
        assert document.undo_stack.count() == 0
        QTest.keyClick(editor.view, Qt.Key.Key_Delete, CTRL)
    assert "Rows deleted from Stops: 1" in said[0]
    assert (shown_column(editor.view, "train"), document.project.stops) == (["9", "11"], ())
    assert document.selection.trains == ("9",)


def test_a_fault_is_marked_in_its_cell_until_it_is_mended(qtbot, document):
    editor = editor_of(qtbot, document)
    type_cell(editor.view, 1, "destination", "C")
    (fault,) = validate(document.project)
    click(editor, "Next fault")
    current = editor.view.currentIndex()
    assert (current.row(), current.column()) == (1, place(editor.view, fault.column))
    assert fault.problem in editor.fault_line.text()
    assert fault.problem in current.data(Qt.ItemDataRole.ToolTipRole)
    type_cell(editor.view, 1, "destination", "A")
    assert not editor.fault_line.isVisible()


def test_selection_is_shared_and_follows_a_renaming(qtbot, document):
    editor = editor_of(qtbot, document)
    document.select(Selection(("11",)))
    assert editor.selected() == [2]
    choose_cell(editor.view, 1, "origin")
    assert document.selection.trains == ("9",)
    choose_cell(editor.view, 0, "train")
    type_keys(editor.view, "Z\t")
    assert (document.selection.trains, document.project.stops[0].train) == (("Z",), "Z")
    document.undo_stack.undo()
    assert document.selection.trains == ("10",)


def test_another_project_opens_with_nothing_selected_or_filtered(qtbot, document):
    editor = editor_of(qtbot, document)
    QTest.keyClicks(editor.filter, "9")
    choose_cell(editor.view, 0, "train")
    document.load(line("ABC", TRAINS[::-1]))
    assert (document.selection, shown_column(editor.view, "train")) == (Selection(), ["11", "9", "10"])


def test_scrolling_current_cell_and_typing_outlast_other_edits(qtbot):
    document = Document(line("ABC", [train(str(n), "A", "C", "08:00") for n in range(140)]))
    view = editor_of(qtbot, document).view
    choose_cell(view, 100, "class")
    scrolled = view.verticalScrollBar().value()
    document.edit("", replace(document.project, trains=document.project.trains[1:]))
    assert (view.currentIndex().row(), view.verticalScrollBar().value()) == (99, scrolled)
    type_keys(view, "fa")
    document.edit("", replace(document.project, trains=document.project.trains[:-1]))
    type_keys(view, "st\n")
    assert [t.name for t in document.project.trains if t.train_class == "fast"] == ["100"]


def test_typing_never_lands_in_another_row(qtbot, document):
    view = editor_of(qtbot, document).view
    choose_cell(view, 1, "class")
    type_keys(view, "fast")
    document.edit("", replace(document.project, trains=document.project.trains[1:]))
    choose_cell(view, 1, "train")
    assert shown_column(view, "class") == ["", ""]


def test_rows_are_headed_by_name_once_the_names_scroll_away(qtbot, document):
    view = editor_of(qtbot, document).view
    assert view.model().headerData(0, Qt.Orientation.Vertical) == "2"
    choose_cell(view, 0, "locked_locomotive")
    assert view.model().headerData(0, Qt.Orientation.Vertical) == "10"


def test_nothing_is_validated_while_hidden_or_when_only_times_change(qtbot, document, monkeypatch):
    editor, calls = editor_of(qtbot, document), []
    monkeypatch.setattr(faults, "validate", lambda project: calls.append(project) or [])
    document.edit("", replace(document.project, timetable=free_timetable(document.project)))
    editor.hide()
    document.edit("", replace(document.project, trains=document.project.trains[:1]))
    assert (calls, len(editor.model.rows)) == ([], 3)
    editor.show()
    assert (len(calls), shown_column(editor.view, "train")) == (1, ["10"])
