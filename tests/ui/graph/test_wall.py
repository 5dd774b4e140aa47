from dataclasses import replace
from itertools import pairwise

import pytest
from PySide6.QtGui import QImage, QPainter

from railgui.domain.infrastructure import Section
from railgui.ui.graph.brushes import train_pen
from railgui.ui.graph.export import drawing_of
from railgui.ui.graph.frame import Span
from railgui.ui.graph.station_axis import place_names
from railgui.ui.graph.wall import WallPages
from railgui.ui.graph.wall_layout import PAPERS, Paper
from railgui.ui.theme import PAPER
from tests.files.paper.plans import busy, night
from tests.support import at, case, free_timetable, line, train


def written(pages, index=0):
    """Each text with its size in points."""
    found = {}

    class Recording(QPainter):
        def drawText(self, *arguments):
            scale = abs(self.transform().determinant()) ** 0.5
            found[arguments[-1]] = self.font().pixelSize() * scale
            super().drawText(*arguments)

    image = QImage(pages.size.toSize(), QImage.Format.Format_Grayscale8)
    with Recording(image) as painter:
        pages.paint(painter, index)
    return found


@pytest.mark.parametrize("paper", PAPERS)
def test_pages_cover_the_whole_time_and_number_every_line(paper):
    project = case("south-30")
    pages = WallPages(drawing_of(replace(project, timetable=free_timetable(project))), Paper(paper))
    spans, (first, last), traces = (
        [f.span for f in pages.frames],
        pages.drawing.time_span,
        pages.drawing.planned,
    )
    assert spans[0].start <= first < spans[0].end and spans[-1].start < last <= spans[-1].end
    assert all(before.end == after.start for before, after in pairwise(spans))
    for span, labels in zip(spans, pages.labels, strict=True):
        under_way = {
            n
            for n, run in traces.runs.items()
            if run[0].departure < span.end and run[-1].arrival > span.start
        }
        assert {mark.train for mark in labels.numbers} == under_way
    assert min(written(pages).values()) >= 8


def test_a_page_says_what_it_is_and_gives_kilometres_minutes_and_days():
    pages = WallPages(drawing_of(night()), Paper("A3"), Span(at("22:30"), at("25:00")))
    texts = written(pages)
    assert {"A – D", "km", "30.0", "1 (Sat, Mon)", "From 22:30 to 01:00 +1  ·  Page 1 of 1"} <= texts.keys()
    assert any("Winter  ·  Valid from 2026-03-21" in text for text in texts)
    assert [mark.text for mark in pages.labels[0].digits if mark.train == "1"] == [
        "0",
        "0",
        "0",
        "0",
        "2½",
        "6½",
    ]


def test_a_line_too_long_for_the_paper_goes_on_in_strips_that_name_every_station():
    codes = [f"S{number}" for number in range(90)]
    project = line(codes, [train("1", "S0", "S9", "08:00")])
    crowded = tuple(
        Section(s.start, s.end, 1, 0.2) if 20 < n < 40 else s for n, s in enumerate(project.sections)
    )
    pages = WallPages(drawing_of(replace(project, sections=crowded)), Paper())
    assert pages.count > 1 and pages.frames[0].span.bottom == pages.frames[1].span.top
    assert {name.row for frame in pages.frames for name in place_names(pages.drawing, frame)[1]} == set(
        range(90)
    )


def test_digits_that_find_no_room_are_counted():
    drawing = drawing_of(busy())
    cramped, roomy = (WallPages(drawing, paper) for paper in (Paper(hours=72), Paper("roll")))
    assert (roomy.left_out, roomy.remark) == (0, "")
    assert f"without room: {cramped.left_out}." in cramped.remark


def test_classes_differ_without_colour():
    pens = [train_pen(colour, PAPER, 1.5) for colour in PAPER.series]
    assert len({(pen.widthF(), *pen.dashPattern()) for pen in pens}) == len(pens)
    assert all(pen.color().lightnessF() < 0.4 for pen in pens)


def test_a_repeating_plan_is_one_day_whose_night_train_is_numbered_at_both_ends():
    pages = WallPages(drawing_of(night()), Paper("A0"))
    assert [frame.span[:2] for frame in pages.frames] == [(0, at("24:00"))]
    hours = {pages.frames[0].time(mark.x) // 3600 for mark in pages.labels[0].numbers if mark.train == "1"}
    assert hours == {0, 23} and "Tue" in written(pages)


def test_one_day_of_a_plan_says_which_and_has_only_its_trains():
    pages = WallPages(replace(drawing_of(night()), day=2), Paper("A0"))
    assert {mark.text for mark in pages.labels[0].numbers} == {"1"}
    assert any(text.endswith("Runs: Mon") for text in written(pages))


def test_it_wraps_for_as_long_as_is_asked():
    pages = WallPages(drawing_of(night()), Paper(hours=24), Span(0, at("96:00")))
    assert [{mark.train for mark in labels.numbers} for labels in pages.labels] == [{"1", "2"}] * 4
