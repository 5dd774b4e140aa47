"""What the window does about timetables that repeat."""

import datetime
from dataclasses import replace
from itertools import combinations

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from railgui.domain.faults import Fault, InputError
from railgui.domain.infrastructure import Closure
from railgui.domain.settings import Settings
from railgui.domain.tables import SETTING_GROUPS, TABLES
from railgui.domain.timetable import Timetable
from railgui.ui.language import apply_language
from railgui.ui.tables.cell_text import CellText
from railgui.ui.window.session import Origin
from tests.support import at, line, run, train
from tests.ui.driving import answering, click, click_cell, finish, pick_from_menu, press, typing
from tests.ui.tables.cells import choose_cell, paste, place, shown_column, type_cell

SATURDAY, MONDAY = 5, 0


def meeting(repeats="daily", **fields):
    """Train 1 is still on the line when the next day's train 2 sets out against it."""
    trains = [train("1", "A", "B", "23:55", **fields), train("2", "B", "A", "00:02")]
    runs = {"1": run("A 23:55, B 24:05"), "2": run("B 00:02, A 00:12")}
    settings = Settings(repeats=repeats, date=datetime.date(2026, 3, 21))
    return line("AB", trains, settings=settings, timetable=Timetable(runs))


def begin(window, project):
    window.session.begin(project, Origin("night"))
    return window.document


def test_a_new_project_repeats_and_the_first_samples_do(window):
    assert list(window.start_page.cards)[:2] == ["south-24-daily", "mashhad-40-works"]
    press(window, "Ctrl+N")
    assert window.document.project.settings.daily


def test_the_note_on_the_next_days_trains_offers_to_repeat(qtbot, window):
    document = begin(window, meeting("no"))
    panel = window.show_panel("timetable")
    finish(qtbot, panel)
    assert not document.violations and "Conflicts: 1" in panel.notes.offers[0].text
    click(panel, "Repeat daily")
    finish(qtbot, panel)
    assert len(document.violations) == 1 and not panel.notes.offers


def test_a_conflict_names_its_days_and_brings_one_of_them_into_view(window):
    document = begin(window, meeting(days=(SATURDAY, MONDAY)))
    document.show_day(0)
    findings = window.show_panel("conflicts").list
    assert findings.findings.when(document.violations[0]) == "Sun, Tue · 00:02"
    click_cell(findings, 0)
    assert window.show_view("graph").day_box.currentText() == "Sun"


def test_a_closure_without_a_place_is_selected_from_the_conflicts(window):
    floating = Closure("A", "B", at("08:00"), at("10:00"), duration=1800)
    document = begin(window, replace(meeting("no"), closures=(floating,)))
    click_cell(window.show_panel("conflicts").list, 0)
    assert document.selection.work.row(document.project) == floating


def test_times_can_be_typed_either_way_and_read_as_the_user_prefers(window):
    document = begin(window, meeting())
    view = window.show_view("trains").trains.view
    type_cell(view, 0, "latest_departure", "00:30 +1")
    type_cell(view, 0, "latest_arrival", "33:39")
    assert (document.project.trains[0].latest_departure, shown_column(view, "latest_arrival")[0]) == (
        at("24:30"),
        "09:39 +1",
    )
    type_cell(view, 0, "latest_arrival", "24:00")
    assert "00:05 +1" in document.violations[-1].message
    pick_from_menu(window, "View", "Times after midnight", "Running on, as 33:39")
    assert shown_column(view, "latest_departure")[0] == "24:30" and "24:05" in document.violations[-1].message


def test_one_day_opens_as_a_project_of_its_own(window):
    document = begin(window, meeting(days=(SATURDAY,)))
    with answering(typing("2026-03-24")):
        pick_from_menu(window, "Plan", "Take one day")
    day = document.project
    assert (day.settings.date, day.settings.daily) == (datetime.date(2026, 3, 24), False)
    assert [each.name for each in day.trains] == ["2"] and window.session.modified

    def refused(dialog):
        assert "does not repeat" in dialog.outcome.text()
        click(dialog, "Cancel")

    with answering(refused):
        pick_from_menu(window, "Plan", "Take one day")


def test_weekdays_are_typed_or_ticked(window):
    document = begin(window, meeting())
    view = window.show_view("trains").trains.view
    type_cell(view, 0, "days", "sat-mon")
    assert shown_column(view, "days") == ["Sat–Mon", ""]
    choose_cell(view, 0, "days")
    QTest.keyClick(view, Qt.Key.Key_Down, Qt.KeyboardModifier.AltModifier)
    picker = QApplication.activePopupWidget()
    box = picker.parent().boxes[6]
    QTest.keyClick(box, Qt.Key.Key_Space)
    click(picker, "Done")
    assert document.project.trains[0].days == (SATURDAY, MONDAY)


def test_every_set_of_weekdays_and_a_marked_time_read_back_in_persian(qapp):
    columns, cells = {column.field: column for column in TABLES["Trains"].columns}, CellText(meeting())
    apply_language("fa", False)
    try:
        for days in (days for count in range(1, 8) for days in combinations((5, 6, 0, 1, 2, 3, 4), count)):
            assert "شنبه" in cells.shown(columns["days"], (SATURDAY,))
            assert cells.parse(columns["days"], cells.shown(columns["days"], days)) == days
        for time in (at("33:39"), -1200):
            assert (
                cells.parse(columns["latest_arrival"], cells.shown(columns["latest_arrival"], time)) == time
            )
    finally:
        apply_language("en", False)


def test_rare_columns_come_when_asked_for_or_filled_and_a_paste_skips_them(window):
    document = begin(window, meeting())
    editor = window.show_view("trains").trains
    view = editor.view
    assert view.isColumnHidden(place(view, "max_trip_min")) and not view.isColumnHidden(place(view, "days"))
    choose_cell(view, 0, "latest_arrival")
    paste(view, "25:00\t3")
    assert (document.project.trains[0].max_trip, document.project.trains[0].priority) == (None, 3)
    paste(view, "train\tmax_trip_min\n1\t90")
    assert not view.isColumnHidden(place(view, "max_trip_min"))
    click(editor, "All columns")
    assert not view.grid.hidden


def test_the_settings_of_each_prayer_are_folded_until_wanted_or_set(window):
    document = begin(window, meeting())
    form = window.show_view("data").show_table(SETTING_GROUPS[0])
    assert not form.editors["dawn_stop"].isVisible() and not form.editors["prayer_dawn_angle"].isVisible()
    click(form, "Each prayer by itself")
    assert form.editors["dawn_stop"].isVisible()
    document.edit(
        "", replace(document.project, settings=replace(document.project.settings, prayer_dawn_angle=18))
    )
    assert form.editors["prayer_dawn_angle"].isVisible()


def test_a_panel_that_needs_one_date_offers_to_take_it(window):
    document, panel = begin(window, meeting()), window.show_panel("timetable")
    panel.show_failure(InputError(Fault("This timetable repeats.", "", "Settings", column="repeats")))
    with answering("Take the day"):
        click(panel, "Take one day")
    assert not document.project.settings.daily


def test_a_taken_day_opens_on_that_day_and_not_on_the_evening_before(window):
    timetable = Timetable({"1": run("A 15:00, B 30:00")})
    slow = line("AB", [train("1", "A", "B", "15:00")], settings=meeting().settings, timetable=timetable)
    document = begin(window, slow)
    with answering("Take the day"):
        pick_from_menu(window, "Plan", "Take one day")
    assert document.project.timetable.runs["1 (-1)"][0].departure < 0
    assert window.show_view("graph").canvas.span[:2] == (0, at("24:00"))
