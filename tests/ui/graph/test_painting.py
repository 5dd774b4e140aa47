from dataclasses import replace
from itertools import combinations, pairwise

import pytest
from PySide6.QtCore import QPoint, QRectF
from PySide6.QtGui import QColor

from railgui.domain.drags import set_pin, shift_train
from railgui.domain.infrastructure import Closure
from railgui.domain.timetable import LightMove, Pin
from railgui.ui.graph import labels, legend
from railgui.ui.graph.brushes import face
from railgui.ui.graph.station_axis import place_names
from railgui.ui.overlays import Bands, Lines, Link, Overlay
from tests.support import at, case, free_timetable, run, train
from tests.ui.graph import pointing as do
from tests.ui.graph.pointing import graph_of, place, point_of
from tests.ui.graph.railways import DOWN, alone, crossing, praying


def colour_at(view, point):
    return view.canvas.viewport().grab().toImage().pixelColor(point)


def explained(view):
    return {entry.text for entry in legend.entries(view.canvas.drawing)}


@pytest.mark.parametrize("height", [620, 330])
def test_all_52_names_fit_a_small_screen_and_minor_ones_give_way_on_less(qtbot, height):
    project = case("south-30")
    view = graph_of(qtbot, project, 870, height)
    pixels, names = place_names(view.canvas.drawing, view.canvas.frame)
    named = {view.canvas.drawing.corridor.stations[name.row] for name in names}
    assert pixels >= 10 and all(b.y - a.y >= pixels - 0.01 for a, b in pairwise(names))
    assert named >= {station.code for station in project.stations if station.main}
    assert len(named) == 52 if height == 620 else 15 < len(named) < 52


@pytest.mark.parametrize("notches", [0, 6, 12])
def test_numbers_and_digits_never_overlap(qtbot, notches):
    project = case("mashhad-60")
    view = graph_of(qtbot, replace(project, timetable=free_timetable(project)))
    do.turn_wheel(view, view.canvas.frame.plot.center().toPoint(), notches)
    placed = labels.place_labels(view.canvas.drawing, view.canvas.frame)
    boxes = [QRectF(label.left, label.middle - 3.5, face(10).width(label.text), 7) for label in placed]
    assert len(boxes) > 15 and all(view.canvas.frame.plot.contains(box) for box in boxes)
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))


def test_the_digit_is_that_of_the_minute_shown_elsewhere(qtbot):
    view = graph_of(qtbot, alone("A 08:03:50, B 08:14-08:17:59, C 08:28"))
    texts = [label.text for label in labels.place_labels(view.canvas.drawing, view.canvas.frame)]
    assert texts == ["1", "1", "3", "4", "7", "8"]


def test_prayer_windows_and_stops_are_painted_and_explained(qtbot):
    view = graph_of(qtbot, praying())
    inside, outside = (
        colour_at(view, place(view, "C", at(time), towards="D")) for time in ("12:03:30", "11:57:30")
    )
    assert inside.green() > inside.red() and outside == QColor("white")
    assert colour_at(view, point_of(view, "1", 1, "middle")) == QColor(view.canvas.drawing.colours.prayer)
    assert explained(view) >= {"Prayer window", "Prayer stop", "Prayer room", "Single track"}


def test_a_conflict_is_red_and_says_what_is_wrong(qtbot):
    view = graph_of(qtbot, crossing(closures=(Closure("A", "B", at("08:05"), at("08:20")),)))
    point = place(view, "A", at("08:02:30"), towards="B")
    assert colour_at(view, point).red() > colour_at(view, point).blue() + 60
    do.hover(view, point)
    assert view.canvas.sketch.readout == ["Conflict", view.document.violations[0].message]


def test_every_kind_of_overlay_is_painted_and_explained(qtbot):
    project = crossing()
    light = LightMove("L1/1", "L1", run("B 08:00, C 08:08"))
    timetable = replace(project.timetable, light_moves=(light,)).with_runs({"1": set_pin(DOWN, 1, Pin.BOTH)})
    view = graph_of(qtbot, replace(project, timetable=timetable))
    late = {"1": shift_train(DOWN, 240)}
    pictures = [view.canvas.grab().toImage()]
    for name, overlay in {
        "Forecast": Overlay(lines=[Lines("Forecast", late)]),
        "90%": Overlay(bands=[Bands("90%", {"1": DOWN}, late)]),
        "Transfer at risk": Overlay(
            links=[Link("B", at("08:20"), at("08:30"), "Tight", True)], links_legend="Transfer"
        ),
        "L1": Overlay(train_colours={"1": "#ff00ff"}, colour_legend={"L1": "#ff00ff"}),
        "Now": Overlay(now=at("08:33")),
    }.items():
        view.document.set_overlay(name, overlay)
        pictures.append(view.canvas.grab().toImage())
        plot = view.canvas.frame.plot.toRect()
        assert pictures[-1].copy(plot) != pictures[-2].copy(plot), name
        assert explained(view) >= {name, "Light move", "Pinned time"}
    do.hover(view, place(view, "B", at("08:27")) - QPoint(0, 9))
    assert view.canvas.sketch.readout == ["B", "Tight"]


def test_a_selected_train_does_not_hide_the_prayer_stop_of_another(qtbot):
    project = praying()
    other = run("D 11:20, C 11:30, B 11:40-12:35, A 12:45")
    trains = (*project.trains, train("2", "D", "A", "11:20"))
    view = graph_of(
        qtbot, replace(project, trains=trains, timetable=project.timetable.with_runs({"2": other}))
    )
    do.select_train(view, "2")
    assert colour_at(view, point_of(view, "1", 1, "middle")) == QColor(view.canvas.drawing.colours.prayer)


def test_once_the_day_has_begun_a_selected_train_is_bold_where_it_ran_and_not_where_it_was_planned(qtbot):
    view = graph_of(qtbot, alone("A 08:00, B 08:10, C 08:20"))
    late = Lines("Forecast", {"1": run("A 08:07, B 08:17, C 08:27")}, numbered=True, past="Actual")
    view.document.set_overlay("desk", Overlay([late], faint_plan=True, now=at("08:20")))
    planned, actual = (place(view, "A", at(time), towards="B") for time in ("08:05", "08:12"))
    do.click_at(view, actual)
    assert view.document.selection.trains == ("1",)
    assert colour_at(view, actual).lightness() < 128 < colour_at(view, planned).lightness()
