from dataclasses import replace

import pytest

from railgui.domain.variants import all_variants, variant_name
from railgui.solvers.agreement import Runs
from railgui.solvers.timetable.comparing import Comparison, Side
from railgui.ui.document import Document
from railgui.ui.panels.variants import VariantsPanel
from railgui.ui.panels.variants.fairness import verdict
from tests.support import at, free_timetable, line, run, train
from tests.ui.driving import answering, click, click_cell, finish, shown, typing

RAILWAY = line(trains=[train("1", "A", "C", "08:00"), train("2", "A", "C", "10:00")])
PROJECT = replace(RAILWAY, timetable=free_timetable(RAILWAY))
SLOWER = PROJECT.timetable.with_runs({"1": run("A 08:00, B 08:10-08:15, C 08:25")})


@pytest.fixture
def panel(qtbot):
    """Works on the variant Slow, in which train 1 waits five minutes at B."""
    panel = shown(qtbot, VariantsPanel(Document(PROJECT)))
    shown(qtbot, panel.detail, 900, 260)
    with answering(typing("Slow")):
        click(panel, "New variant")
    panel.document.edit("Wait", replace(panel.document.project, timetable=SLOWER))
    return panel


def test_differences_in_times_and_figures(panel):
    trains, inputs, figures = panel.reports()
    assert trains.rows == [("1", at("08:00"), at("08:00"), at("08:25"), at("08:20"), 5, "B")]
    assert not inputs.rows
    assert figures.headers[1:3] == ("Slow", "Base") and ("Lost minutes", 5, 0, 5) in figures.rows
    click_cell(panel.differences.table, 0)
    assert panel.document.selection.trains == ("1",)


def test_differences_in_inputs(panel):
    project = panel.document.project
    doubled = (replace(project.sections[0], tracks=2), project.sections[1])
    settings = replace(project.settings, overtaking=False)
    panel.document.edit(
        "Edit", replace(project, sections=doubled, trains=project.trains[:1], settings=settings)
    )
    assert [row[1:] for row in panel.reports()[1].rows] == [
        (None, "Overtaking at stations", "no", "yes"),
        ("A · B", "Tracks", "2", "1"),
        ("2", None, "absent", "present"),
    ]


def test_only_the_trains_that_differ_are_overlaid(panel):
    (lines,) = panel.document.overlays["VariantsPanel"].lines
    assert (lines.legend, lines.runs) == ("Base", {"1": PROJECT.timetable.runs["1"]})
    click(panel, "Draw it dashed on the graph")
    assert not panel.document.overlays


def test_switch_rename_delete_and_undo(panel):
    document = panel.document
    click_cell(panel.list, 0)
    click(panel, "Switch to")
    assert document.project.timetable == PROJECT.timetable
    with answering(typing("Slow")):
        click(panel, "Rename")
    assert "already" in panel.notice.text()
    with answering(typing("Fast")):
        click(panel, "Rename")
    assert set(all_variants(document.project)) == {"Fast", "Slow"}
    click(panel, "Delete")
    assert variant_name(document.project) == "Slow" and document.project.timetable == SLOWER
    assert not document.project.variants and not panel.reports()
    document.undo_stack.setIndex(0)
    assert document.project == PROJECT


def test_solving_both_shows_that_the_difference_was_not_the_variants(qtbot, panel):
    assert "luck" in panel.offers.offers[0].text
    click(panel, "Solve both")
    finish(qtbot, panel)
    assert panel.offers.offers[0].text == "After equal effort, Slow and Base lose the same."
    assert panel.reports()[3].rows[-1] == ("Best known", 0, 0)
    click(panel, "Use the new")
    assert ("Lost minutes", 0, 0, 0) in panel.reports()[2].rows and len(panel.offers.offers) == 1


@pytest.mark.parametrize(
    ("other_run", "ending"), [(11, "so it may be luck."), (6, "Runs differ by only 1 min.")]
)
def test_a_difference_is_set_against_the_spread(other_run, ending):
    slow = Side(replace(PROJECT, timetable=SLOWER), Runs((5, other_run)))
    text, _ = verdict(Comparison(slow, Side(PROJECT, Runs((0, 0)))))
    assert "5 min more" in text and text.endswith(ending)
