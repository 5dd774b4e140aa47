from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from railgui.domain.drags import shift_train, with_run
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.ui.document import Selection
from railgui.ui.graph.station_axis import ROOM_MARK
from railgui.ui.overlays import Lines, Overlay
from railgui.ui.theme import DARK, theme
from tests.support import at, line, run, train
from tests.ui.driving import answering, click
from tests.ui.graph import pointing as do
from tests.ui.graph.pointing import graph_of, place, point_of
from tests.ui.graph.railways import UP, alone, crossing

CONTROL = Qt.KeyboardModifier.ControlModifier


def branching():
    """Train 3 leaves the line at B for E."""
    project = crossing()
    project = replace(
        project,
        stations=(*project.stations, Station("E", "E")),
        sections=(*project.sections, Section("B", "E", 1, length_km=5)),
        trains=(*project.trains, train("303", "A", "E", "10:00")),
    )
    return with_run(project, "303", run("A 10:00, B 10:10, E 10:15"))


def shown_stations(view):
    return "".join(view.canvas.drawing.corridor.stations)


def test_the_view_never_jumps(qtbot):
    view = graph_of(qtbot, crossing())
    document = view.document
    do.turn_wheel(view, point_of(view, "1", 1), 2)
    frame = view.canvas.frame
    far = shift_train(UP, 5 * 86400)
    for change in (
        lambda: do.drag_call(view, "1", 1, 9),
        lambda: document.set_preview(Timetable({"2": far})),
        lambda: document.set_preview(None),
        lambda: document.set_overlay("test", Overlay([Lines("Other", {"2": far})])),
        lambda: document.edit("Move", with_run(document.project, "2", far)),
        lambda: document.edit("Branch", branching()),
        lambda: document.edit("Clear", replace(document.project, trains=(), timetable=Timetable())),
        lambda: theme.use(DARK),
        document.undo_stack.undo,
    ):
        change()
        assert view.canvas.frame == frame and shown_stations(view) == "ABCD"


def test_the_wheel_zooms_about_the_pointer_arrows_pan_and_home_shows_all(qtbot):
    view = graph_of(qtbot, crossing())
    whole, point = view.canvas.span, point_of(view, "1", 1)
    do.turn_wheel(view, point, 3)
    zoomed = view.canvas.span
    assert zoomed.end - zoomed.start == pytest.approx((whole.end - whole.start) / 1.25**3)
    assert (point_of(view, "1", 1) - point).manhattanLength() <= 1
    do.press(view, Qt.Key.Key_Right)
    assert view.canvas.span.start > zoomed.start
    do.press(view, Qt.Key.Key_Home)
    assert view.canvas.span == whole


def test_dragging_the_background_pans(qtbot):
    view = graph_of(qtbot, crossing())
    start = place(view, "C", at("08:05"), towards="D")
    do.drag(view, start, start + QPoint(80, 0))
    assert abs(place(view, "C", at("08:05")).x() - start.x() - 80) <= 1


def test_clicks_select_and_share_the_selection(qtbot):
    view = graph_of(qtbot, crossing())
    do.click_at(view, point_of(view, "1", 1, "middle"))
    assert view.document.selection == Selection(("1",), position=1)
    do.click_at(view, point_of(view, "2", 2, "run"), CONTROL)
    assert view.canvas.selected.names == ["1", "2"]
    do.press(view, Qt.Key.Key_Escape)
    assert view.document.selection == Selection()


def test_one_click_flags_a_prayer_room_at_one_of_two_stations_with_one_name(qtbot):
    project = crossing()
    twins = tuple(replace(s, name="Twin") if s.code in "BC" else s for s in project.stations)
    view = graph_of(qtbot, replace(project, stations=twins))
    mark = QPoint(round(view.canvas.frame.plot.left()) - ROOM_MARK, place(view, "C", 0).y())
    do.click_at(view, mark)
    assert [station.prayer_room for station in view.document.project.stations] == [False, False, True, False]
    do.click_at(view, mark - QPoint(20, 0))
    assert view.document.selection == Selection(station="C")
    assert point_of(view, "1", 1).y() < point_of(view, "1", 2).y()


def test_pointing_at_a_wait_and_its_menu_say_why(qtbot):
    view = graph_of(qtbot, crossing())
    answer = ["Train 1 stands at C from 08:25 to 08:30", "5 min to cross train 2, which holds C–D."]
    do.hover(view, point_of(view, "1", 2, "middle"))
    assert view.canvas.sketch.readout == answer
    do.pick(do.right_click(view, point_of(view, "1", 2, "middle")), "Why is this train waiting here?")
    box = QApplication.activePopupWidget()
    assert [label.text() for label in box.findChildren(QLabel)] == answer
    box.close()


def test_a_readout_shows_seconds_as_every_other_view_does(qtbot):
    view = graph_of(qtbot, alone("A 08:00, B 08:10:20-08:10:50, C 08:20:50"))
    do.hover(view, point_of(view, "1", 1, "middle"))
    assert view.canvas.sketch.readout == [
        "Train 1 stands at B from 08:10:20 to 08:10:50",
        "0:30 min of margin: nothing holds it.",
    ]


def test_panels_can_add_to_a_trains_menu(qtbot):
    view, asked = graph_of(qtbot, crossing()), []
    view.train_menu_requested.connect(lambda menu, *call: menu.addAction("Delay", lambda: asked.append(call)))
    do.pick(do.right_click(view, point_of(view, "2", 2)), "Delay")
    assert asked == [("2", 2)]


def test_a_train_draws_only_its_part_of_the_corridor_and_finding_it_shows_the_rest(qtbot):
    view = graph_of(qtbot, branching())
    assert view.canvas.drawing.time_span[1] == at("10:10")
    do.press(view, Qt.Key.Key_F, CONTROL)
    QTest.keyClicks(QApplication.focusWidget(), "30")
    view.finder.completer().popup().hide()
    QTest.keyClick(view.finder, Qt.Key.Key_Return)
    assert view.document.selection.trains == ("303",) and shown_stations(view) == "ABE"
    assert view.canvas.frame.plot.contains(point_of(view, "303", 2))


def test_any_corridor_can_be_chosen_and_survives_edits(qtbot):
    view = graph_of(qtbot, branching())

    def fill_in(dialog):
        for field, text in ((dialog.fields[0], "E"), (dialog.fields[-1], "D")):
            field.lineEdit().selectAll()
            QTest.keyClicks(field, text)
            field.completer().popup().hide()
        click(dialog, "Show")

    with answering(fill_in):
        QTest.keyClick(view.chooser, Qt.Key.Key_End)
    assert (shown_stations(view), view.chooser.currentText()) == ("EBCD", "E – D")
    view.document.edit(
        "Drop a train", replace(view.document.project, trains=view.document.project.trains[:1])
    )
    view.reverse_action.trigger()
    assert shown_stations(view) == "DCBE"


def test_the_graph_grows_with_a_railway_built_from_nothing(qtbot):
    view = graph_of(qtbot, Project())
    assert view.canvas.drawing is None and view.picture_job()() is None
    view.canvas.grab()
    do.click_at(view, QPoint(200, 200))
    for codes in ("AB", "ABC", "ABXC"):
        view.document.edit("Build", line(codes))
        assert shown_stations(view) == codes
    view.document.edit("Add a train", line("ABXC", [train("1", "A", "C", "30:00")]))
    assert view.canvas.drawing.untimed.shown_names == ["1"]
    assert view.canvas.frame.plot.contains(point_of(view, "1", 1))


def test_selected_things_may_be_deleted(qtbot):
    view = graph_of(qtbot, crossing())
    view.document.select(Selection(("1",), station="D", section=("C", "D"), position=3))
    view.document.edit("Delete", line("AB", [train("1", "A", "B", "08:00")]))
    view.canvas.grab()
    do.press(view, Qt.Key.Key_Plus)
    assert view.document.project.trains[0].earliest_departure == at("08:01")


@pytest.mark.parametrize("zoomed", [False, True])
def test_the_first_timetable_is_brought_into_a_view_that_the_user_has_not_moved(qtbot, zoomed):
    solved = crossing()
    solved = with_run(solved, "1", shift_train(solved.timetable.runs["1"], 3 * 3600))
    view = graph_of(qtbot, replace(solved, timetable=Timetable()))
    if zoomed:
        click(view, "Zoom in")
    view.document.edit("Solve", solved)
    assert (view.canvas.span.end > solved.timetable.runs["1"][-1].arrival) is not zoomed


def test_a_line_marked_on_top_covers_those_listed_after_it(qtbot):
    view = graph_of(qtbot, crossing())
    path = {"1": run("A 08:30, B 08:40")}
    lines = [Lines("Best", path, "solid", "#ff0000", on_top=True), Lines("Next", path, "solid", "#00ff00")]
    view.document.set_overlay("paths", Overlay(lines))
    picture, middle = view.canvas.viewport().grab().toImage(), place(view, "A", at("08:35"), "B")
    across = [picture.pixelColor(middle + QPoint(step, 0)) for step in range(-3, 4)]
    assert sum(spot.red() for spot in across) > sum(spot.green() for spot in across)


def test_a_forecast_widens_the_first_view_but_not_one_that_the_user_chose(qtbot):
    view = graph_of(qtbot, crossing())

    def forecast(minutes):
        late = {"2": shift_train(UP, minutes * 60)}
        view.document.set_overlay("forecast", Overlay([Lines("Forecast", late, numbered=True)]))
        return late["2"][-1].arrival

    assert forecast(60) < view.canvas.span.end
    do.turn_wheel(view, view.canvas.frame.plot.center().toPoint(), 2)
    chosen = view.canvas.span
    assert forecast(120) > chosen.end and view.canvas.span == chosen
