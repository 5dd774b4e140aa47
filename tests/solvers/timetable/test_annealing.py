"""The rounds of one board, and the course of a run."""

import time

import numpy as np
from hypothesis import assume, example, given, settings

from railgui.solvers.control import Control
from railgui.solvers.timetable import solve, solving
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.search.cooling import rounds_to_settle
from tests.solvers.random_railways import operating_railway, small_railway
from tests.solvers.timetable.test_teamwork import HOT, RAILWAYS, filled, findings
from tests.support import case

PATIENT = 600


@settings(max_examples=40, deadline=None)
@given(RAILWAYS)
# In each of these a train is ejected while it screens a delay from the one behind it.
@example(small_railway(79, 8))
@example(operating_railway(41, 8))
@example(operating_railway(73, 8))
def test_even_the_wildest_rounds_keep_the_rules(project):
    board, free, search = filled(project)
    assume(search.whole)
    for _ in range(20):
        kernels.anneal(board.arrays, free, 15, 10 * HOT)
        assert findings(board) == []


def test_a_single_track_comes_near_its_best_known_in_few_rounds():
    project = case("south-18")
    results = [solve(project, Control(PATIENT), method="search", rounds=12_000, seed=n) for n in range(5)]
    assert np.median([result.lost_minutes for result in results]) < 945


def test_the_same_loss_needs_a_longer_cooling_on_single_track():
    single, double = (filled(case(name))[0].mostly_single() for name in ("south-18", "mashhad-60"))
    assert (single, double) == (True, False)
    assert rounds_to_settle(100, 30, single=single) > rounds_to_settle(100, 30, single=double)


def test_later_coolings_start_one_board_from_the_best_and_the_other_from_its_own(monkeypatch):
    plan, starts = Annealing._plan_cooling, []

    def watched(search, *arguments):
        cooling = plan(search, *arguments)
        starts.append([np.array_equal(board.snapshot(), search.best) for board in search._boards])
        return cooling

    monkeypatch.setattr(Annealing, "_plan_cooling", watched)
    solve(case("mashhad-30"), Control(PATIENT), method="search", rounds=8000)
    assert starts[0] == [True, True]
    assert all(leader for leader, _ in starts)
    assert [True, False] in starts


def test_polishing_is_not_lost_to_a_search_that_ends_just_past_the_limit(monkeypatch):
    clock, gains = [0.0], []
    run, polish, finished = Annealing.run, Annealing.polish, solving.finished

    def slow(*arguments):
        clock[0] += 0.1
        return finished(*arguments)

    def late(search, control, *arguments, **options):
        run(search, control, *arguments, **options)
        clock[0] = 10.001

    def watched(search, control):
        before = search.minutes
        polish(search, control)
        gains.append(before - search.minutes)

    monkeypatch.setattr(time, "monotonic", lambda: clock[0])
    monkeypatch.setattr(solving, "finished", slow)
    monkeypatch.setattr(Annealing, "run", late)
    monkeypatch.setattr(Annealing, "polish", watched)
    solve(case("mashhad-60"), Control(10, started=0.0), method="search", rounds=100)
    assert gains[0] > 1
