from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from railgui.domain.drags import shift_train, with_run
from railgui.domain.variants import all_variants
from railgui.ui.document import Document
from railgui.ui.panels.timetable import TimetablePanel
from tests.support import at, case, free_timetable, line, train
from tests.ui.driving import answering, click, finish, shown


@pytest.fixture
def opened(qtbot):
    def open_panel(project, time_limit=600):
        panel = shown(qtbot, TimetablePanel(Document(project)))
        panel.time_limit.setValue(time_limit)
        return panel

    return open_panel


def two_trains():
    project = line(trains=[train("x", "A", "C", "08:00", "09:00"), train("y", "C", "A", "08:00", "09:00")])
    return replace(project, timetable=free_timetable(project))


def test_solving_is_one_undo_step_and_shows_its_proof(qtbot, opened):
    panel = opened(case("prayer-a"))
    click(panel, "Solve")
    finish(qtbot, panel)
    assert [panel.tiles.value(label) for label in ("Unavoidable", "Prayer stops")] == ["All", "1"]
    assert "1,310 min" in panel.tiles.figures[0].tip
    assert "proved optimal" in panel.notice.text()
    panel.document.undo_stack.undo()
    assert panel.document.project == case("prayer-a")
    assert panel.tiles.value("Unavoidable") == "–"


def test_better_timetables_are_previewed_and_stop_keeps_the_best(qtbot, opened):
    panel = opened(case("south-30"))
    click(panel, "Solve")
    qtbot.waitUntil(lambda: panel.document.preview is not None, timeout=300_000)
    click(panel, "Stop")
    finish(qtbot, panel)
    assert (len(panel.document.project.timetable.runs), panel.document.violations) == (30, [])
    assert panel.document.preview is None


def test_a_result_is_held_back_when_the_project_changed_meanwhile(qtbot, opened):
    panel = opened(case("south-30"))
    click(panel, "Solve")
    qtbot.waitUntil(lambda: panel.document.preview is not None, timeout=300_000)
    panel.document.edit("Remove the stops", replace(panel.document.project, stops=()))
    click(panel, "Stop")
    finish(qtbot, panel)
    assert not panel.document.project.timetable
    assert "not been applied" in panel.stale_notice.text()


def test_a_remedy_is_applied_by_a_click_and_the_solve_goes_on(qtbot, opened):
    panel = opened(line(trains=[train("x", "A", "C", "08:00", max_trip=600)]))
    click(panel, "Solve")
    finish(qtbot, panel)
    assert "cannot arrive in time" in panel.offers.offers[0].text
    click(panel, "Apply")
    finish(qtbot, panel)
    assert (panel.document.project.trains[0].max_trip, list(panel.document.project.timetable.runs)) == (
        1200,
        ["x"],
    )


def test_repair_keeps_the_dragged_train(qtbot, opened):
    panel = opened(two_trains())
    document = panel.document
    dragged = shift_train(document.project.timetable.runs["x"], 300)
    document.edit("Drag", with_run(document.project, "x", dragged), ("x", 0))
    assert document.violations
    click(panel, "Repair")
    finish(qtbot, panel)
    assert (document.project.timetable.runs["x"], document.violations) == (dragged, [])
    assert "Trains moved: 1" in panel.notice.text()


def test_adding_a_train_offers_paths_and_moves_nobody(qtbot, opened):
    panel = opened(before := two_trains())

    def fill_in(dialog):
        for field, text in ((dialog.name, "x"), (dialog.earliest, "8:05")):
            field.selectAll()
            QTest.keyClicks(field, text)
        click(dialog, "Find paths")
        assert "name" in dialog.problem.text()
        QTest.keyClicks(dialog.name, "tra")
        click(dialog, "Find paths")

    with answering(fill_in):
        click(panel, "Add a train")
    finish(qtbot, panel)
    assert len(panel.document.overlays["TimetablePanel"].lines) == 3
    panel.offers.offers[1].take()
    runs = dict(panel.document.project.timetable.runs)
    assert runs.pop("xtra")[0].departure == at("08:20")
    assert (runs, panel.document.violations, panel.document.undo_stack.count()) == (
        before.timetable.runs,
        [],
        1,
    )
    assert not panel.document.overlays


def test_advice_can_be_tried_as_a_variant(qtbot, opened):
    panel = opened(line("ABCD", [train("x", "A", "D", "08:00"), train("y", "D", "A", "08:00")]), time_limit=2)
    click(panel, "Advice")
    finish(qtbot, panel)
    assert panel.reports()[0].rows == [("Double the track B–C", 10, True)]
    click(panel, "Try as a variant")
    assert [section.tracks for section in panel.document.project.sections] == [1, 2, 1]
    assert len(all_variants(panel.document.project)) == 2


def test_the_model_is_exported(qtbot, opened, pick_file, tmp_path):
    panel = opened(case("prayer-a"))
    pick_file(tmp_path / "model.mps")
    next(action for action in panel.actions() if "exact model" in action.text()).trigger()
    finish(qtbot, panel)
    assert "COLUMNS" in (tmp_path / "model.mps").read_text()


def test_a_drag_that_cannot_stand_can_be_given_up(qtbot, opened):
    panel = opened(two_trains())
    document = panel.document
    too_late = shift_train(document.project.timetable.runs["x"], 7200)
    document.edit("Drag", with_run(document.project, "x", too_late), ("x", 0))
    click(panel, "Repair")
    finish(qtbot, panel)
    reason, *_, give_up = (offer for offer in panel.offers.offers if "rain x" in offer.text)
    assert "where it was dragged" in reason.text and "where it was dragged" in give_up.text
    give_up.take()
    finish(qtbot, panel)
    assert (document.project.timetable.runs["x"][0].departure, document.violations) == (at("09:00"), [])


def test_more_runs_say_whether_they_agree(qtbot, opened):
    panel = opened(case("south-18"))
    panel.time_limit.setValue(1)
    click(panel, "Solve")
    finish(qtbot, panel)
    assert "≥" in panel.tiles.value("Unavoidable") and panel.tiles.value("Runs differ by") == "–"
    click(panel, "Run twice more")
    finish(qtbot, panel)
    assert panel.opinion.offers[0].text.startswith("3 independent runs")
    assert panel.tiles.value("Runs differ by").endswith("%")


def test_when_not_all_trains_fit_the_panel_says_how_many_do(qtbot, opened):
    panel = opened(line("AB", [train("x", "A", "B", "08:00"), train("y", "B", "A", "08:00")]))
    click(panel, "Solve")
    finish(qtbot, panel)
    assert "1 of 2" in panel.notice.text() and panel.tiles.value("Trains with times") == "1 of 2"
