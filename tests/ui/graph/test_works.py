"""Drawing, moving and resizing closures and speed restrictions."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.infrastructure import Closure
from railgui.domain.settings import Settings
from railgui.domain.works import Restriction
from railgui.ui.graph import legend
from railgui.ui.graph.frame import Span
from tests.support import at, line, train
from tests.ui.driving import answering, click, find_button, typing
from tests.ui.graph.pointing import (
    LEFT,
    click_at,
    drag,
    graph_of,
    hover,
    later,
    pick,
    place,
    press,
    right_click,
)

FLOATING = Closure("A", "B", at("08:00"), at("10:00"), duration=1800, placed_at=at("08:30"))


def morning(qtbot, tracks=2, **tables):
    view = graph_of(qtbot, line("ABC", [train("1", "A", "C", "05:00")], tracks, **tables))
    view.canvas.set_span(Span(at("07:00"), at("11:00")))
    return view


def on(view, time, start="A", end="B"):
    return place(view, start, at(time), end)


def draw(view, key, start, end):
    press(view, key)
    drag(view, on(view, start), on(view, end))


def move(view, time, minutes):
    click_at(view, on(view, time))
    drag(view, on(view, time), later(view, on(view, time), minutes))


def test_one_track_can_be_closed_only_on_a_double_line(qtbot):
    view = morning(qtbot)
    draw(view, Qt.Key.Key_O, "08:00", "09:00")
    assert view.document.project.closures == (Closure("A", "B", at("08:00"), at("09:00"), "one"),)
    single = morning(qtbot, tracks=1)
    with qtbot.waitSignal(single.document.message, check_params_cb=lambda text: "double line" in text):
        draw(single, Qt.Key.Key_O, "08:00", "09:00")
    assert not single.document.project.closures


def test_a_floating_closure_asks_how_long_and_shows_its_window_and_its_place(qtbot):
    def too_long_then_right(dialog):
        QTest.keyClicks(dialog.focusWidget(), "200")
        assert "does not fit" in dialog.outcome.text() and not find_button(dialog, "Add").isEnabled()
        dialog.focusWidget().selectAll()
        typing("30")(dialog)

    view = morning(qtbot)
    with answering(too_long_then_right):
        draw(view, Qt.Key.Key_F, "08:00", "10:00")
    assert view.document.project.closures == (replace(FLOATING, placed_at=at("08:00")),)
    assert {"Closure", "Window of a floating closure"} <= {
        e.text for e in legend.entries(view.canvas.drawing)
    }
    hover(view, on(view, "09:30"))
    assert view.canvas.sketch.readout[1:] == [
        "For 30 min between 08:00 and 10:00",
        "Placed from 08:00 to 08:30",
    ]


def test_a_restriction_takes_minutes_or_a_speed(qtbot):
    def by_speed(dialog):
        QTest.keyClicks(dialog.editors["speed_kmh"], "30")
        QTest.keyClick(dialog, Qt.Key.Key_Return)

    view = morning(qtbot)
    with answering(typing("4"), by_speed, "Cancel"):
        for start in ("08:00", "08:30", "08:45"):
            click(view, "Draw a speed restriction")
            drag(view, on(view, start), on(view, "09:00"))
    assert view.document.project.restrictions == (
        Restriction("A", "B", 240, at("08:00"), at("09:00")),
        Restriction("A", "B", None, at("08:30"), at("09:00"), speed_kmh=30),
    )


def test_a_selected_work_moves_by_its_middle_and_resizes_by_its_edges(qtbot):
    view = morning(qtbot, restrictions=(Restriction("A", "B", 240, at("08:00"), at("09:00")),))
    move(view, "08:30", 20)
    move(view, "09:20", 30)
    move(view, "08:20", -10)
    drag(view, on(view, "09:00"), on(view, "09:00", "B", "C"))
    assert view.document.project.restrictions == (Restriction("B", "C", 240, at("08:10"), at("09:50")),)
    assert view.document.undo_stack.count() == 4
    press(view, Qt.Key.Key_Delete)
    assert not view.document.project.restrictions


def test_a_place_stays_inside_its_window_and_a_window_takes_its_place_along(qtbot):
    view = morning(qtbot, closures=(FLOATING,))

    def times():
        (row,) = view.document.project.closures
        return row.begins, row.placed_at, row.placed_at + row.duration, row.ends

    for time, minutes, wanted in (
        ("08:45", 120, "08:00 09:30 10:00 10:00"),
        ("09:30", -15, "08:00 09:15 10:00 10:00"),
        ("08:30", -30, "07:30 08:45 09:30 09:30"),
        ("07:30", 180, "08:45 08:45 09:30 09:30"),
    ):
        move(view, time, minutes)
        assert times() == tuple(map(at, wanted.split()))


def test_a_work_that_is_not_selected_pans_and_one_without_times_keeps_none(qtbot):
    view = morning(qtbot, restrictions=(Restriction("A", "B", 240),))
    before = view.document.project
    move(view, "09:00", 30)
    press(view, Qt.Key.Key_Escape)
    drag(view, on(view, "09:00"), on(view, "09:30"))
    assert view.document.project is before and round(view.canvas.span.start / 60) * 60 == at("06:30")


def test_a_closure_drawn_on_one_weekday_holds_then_and_wraps_with_its_days(qtbot):
    trains = [train("1", "A", "C", "05:00", days=(5,))]
    view = graph_of(qtbot, line("ABC", trains, settings=Settings(repeats="daily")))
    view.document.show_day(1)
    view.canvas.set_span(Span(-7200, 7200))
    draw(view, Qt.Key.Key_C, "00:10", "01:10")
    assert view.document.project.closures == (Closure("A", "B", at("00:10"), at("01:10"), days=(6,)),)
    move(view, "00:40", -40)
    assert view.document.project.closures == (Closure("A", "B", at("23:30"), at("24:30"), days=(5,)),)
    assert [box.corners[::2] for box in view.canvas.drawing.works] == [(-1800, 1800)]


def test_the_form_opens_by_menu_and_by_double_click(qtbot):
    view = morning(qtbot, closures=(FLOATING,))
    with answering(typing("100")):
        pick(right_click(view, on(view, "09:30")), "Change this closure…")
    assert view.document.project.closures == (replace(FLOATING, duration=6000, placed_at=at("08:20")),)

    def fixed(dialog):
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Delete)
        QTest.keyClick(dialog, Qt.Key.Key_Return)

    with answering(fixed):
        QTest.mouseDClick(view.canvas.viewport(), LEFT, pos=on(view, "09:30"))
    assert view.document.project.closures == (Closure("A", "B", at("08:00"), at("10:00")),)
