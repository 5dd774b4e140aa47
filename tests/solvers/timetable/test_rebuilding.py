"""A large single-track timetable is built anew, its weightiest trains first."""

import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings

from railgui.domain.clock import MINUTE
from railgui.domain.results import Status
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from railgui.solvers.timetable.negotiation.course import Negotiation
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.rebuilding import Rebuild
from tests.solvers.timetable.test_teamwork import HOT, RAILWAYS, filled, findings, twin_of
from tests.support import line, train

PATIENT = 600


def shuttles(count=64, heavy=3, window=30, **fields):
    """Trains in both directions every 35 minutes, of which every third is heavy."""
    rows = []
    for number in range(count):
        leaves = "{}:{:02}".format(*divmod(35 * number, 60))
        row = train(str(number), *("AF", "FA")[number % 2], leaves, priority=1 if number % 3 else heavy)
        rows.append(replace(row, latest_departure=row.earliest_departure + window * MINUTE))
    return line("ABCDEF", rows, section={"clearance": 120}, **fields)


@pytest.fixture(autouse=True)
def without_negotiation(monkeypatch):
    monkeypatch.setattr(Negotiation, "pays", lambda *_: False)


def placed(board):
    return np.flatnonzero(board.arrays.calls["placed"][board.arrays.trains["first"]])


@pytest.mark.parametrize(
    ("project", "rounds", "pays"),
    [
        (shuttles(), 10**5, True),
        (shuttles(), 1000, False),
        (shuttles(count=30), 10**5, False),
        (shuttles(heavy=1), 10**5, False),
        (shuttles(tracks=2), 10**5, False),
    ],
    ids=["large", "short run", "small", "equal priorities", "double track"],
)
def test_only_many_trains_of_unequal_weight_on_single_track_are_rebuilt(project, rounds, pays):
    board, free, _ = filled(project)
    assert Rebuild([board], free).pays(rounds) is pays


def test_heavy_trains_cool_alone_and_every_board_ends_with_all_trains():
    board, free, _ = filled(shuttles())
    twin, present, times = twin_of(board, team=False), [], []
    for _, until in Rebuild([board, twin], free).steps(0.2, 0.8, team=True):
        present.append(placed(twin).tolist())
        times.append(until)
        for each in (twin, board):
            kernels.anneal(each.arrays, np.flatnonzero(each.arrays.trains["free"]), 100, HOT)
            assert placed(each).tolist() == present[-1]
    assert present[0] == list(range(0, 64, 3))
    assert present[-1] == list(range(64))
    assert times == sorted(times)
    assert times[-1] == 0.8
    assert findings(board) == findings(twin) == []


@settings(max_examples=30, deadline=None)
@given(RAILWAYS)
def test_whatever_a_team_has_rebuilt_keeps_the_rules(project):
    board, free, search = filled(project)
    assume(search.whole)
    boards = board, twin_of(board, team=False)

    def work(each):
        if len(present := np.flatnonzero(each.arrays.trains["free"])):
            kernels.anneal(each.arrays, present, 100, HOT)

    with ThreadPoolExecutor(2) as pool:
        for _ in Rebuild(boards, free).steps(0.0, 1.0, team=True):
            list(pool.map(work, boards))
    for each in boards:
        running = each.timetable(each.snapshot()).runs.keys()
        assert [found for found in findings(each) if running & found.trains] == []


def test_a_rebuild_that_is_given_up_leaves_every_train_free_to_move():
    board, free, _ = filled(shuttles())
    steps = Rebuild([board], free).steps(0.0, 1.0, team=False)
    next(steps)
    steps.close()
    assert board.arrays.trains["free"][free].all()


def test_a_rebuilt_timetable_repeats_with_its_seed_and_is_no_worse_than_its_start():
    project = shuttles()
    first, again = (solve(project, Control(PATIENT), method="search", rounds=6000) for _ in range(2))
    assert first.timetable == again.timetable
    assert check(project, first.timetable) == []
    later = solve(project, Control(PATIENT), method="search", rounds=4000, start=first.timetable)
    assert later.objective <= first.objective


def test_stop_while_the_light_trains_are_off_returns_a_whole_timetable(monkeypatch):
    project, stop, anneal = shuttles(), threading.Event(), kernels.anneal

    def stopping(arrays, free, *rest):
        anneal(arrays, free, *rest)
        if len(set(free)) < len(project.trains):
            stop.set()

    monkeypatch.setattr(kernels, "anneal", stopping)
    result = solve(project, Control(PATIENT, stop=stop), method="search", rounds=20_000)
    assert result.status == Status.CANCELLED
    assert result.timetable.runs.keys() == project.journeys.keys()
    assert check(project, result.timetable) == []
