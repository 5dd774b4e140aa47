"""Boards that share a timetable, or borrow from each other's."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from railgui.domain.measures import lost_minutes
from railgui.domain.prayer_stops import mark_prayers
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from railgui.solvers.timetable.search import habits, kernels
from railgui.solvers.timetable.search.annealing import Annealing
from railgui.solvers.timetable.search.cooling import Cooling
from railgui.solvers.timetable.search.focus import focus
from railgui.solvers.timetable.start import alone, fill
from tests.solvers.random_railways import junction_railway, operating_railway, small_railway
from tests.support import case, line, train

HOT = 1500.0
RAILWAYS = st.builds(
    lambda make, seed: make(seed, 8),
    st.sampled_from([small_railway, operating_railway, junction_railway]),
    st.integers(0, 10_000),
)


def filled(project, known=None):
    start = alone(project, known)
    fill(start, known)
    return start.board, np.array(start.runnable), Annealing(start.board, start.runnable)


def twin_of(board, *, team):
    twin = board.copy()
    twin.arrays.seed[0] += 1
    board.lead([twin], team=team)
    return twin


def findings(board):
    return check(board.project, mark_prayers(board.project, board.timetable(board.snapshot())))


def work_together(project, rounds):
    board, free, search = filled(project)
    if not search.whole:
        return None
    boards = board, twin_of(board, team=True)
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda each: kernels.anneal(each.arrays, free, rounds, HOT), boards))
    for each in boards:
        if each.arrays.state["edition"] != each.arrays.team["edition"]:
            kernels.anneal(each.arrays, free, 1, HOT)
    assert np.array_equal(*(each.snapshot() for each in boards))
    assert np.array_equal(board.snapshot(), board.arrays.common)
    assert findings(board) == []
    return board


@settings(max_examples=40, deadline=None)
@given(RAILWAYS)
def test_a_team_ends_with_one_timetable_that_keeps_the_rules(project):
    assume(work_together(project, 1500))


@pytest.mark.parametrize("name", ["south-24-daily", "mashhad-40-works"])
def test_a_team_on_a_full_line_knows_what_its_timetable_costs(name):
    board = work_together(case(name), 1500)
    assert board.arrays.team["edition"][0] > 100
    assert board.arrays.team["cost"][0] == pytest.approx(kernels.cost_of(board.arrays, board.snapshot()))


def test_a_board_that_cannot_get_the_lock_changes_nothing_and_does_not_hang():
    board, free, _ = filled(case("south-18"))
    twin_of(board, team=True)
    before, board.arrays.lock[0] = board.snapshot(), 1
    kernels.anneal(board.arrays, free, 200, HOT)
    assert np.array_equal(board.snapshot(), before)


@settings(max_examples=40, deadline=None)
@given(RAILWAYS)
def test_borrowing_keeps_the_rules_and_never_loses(project):
    board, free, search = filled(project)
    assume(search.whole)
    twin = twin_of(board, team=False)
    for each in (board, twin):
        kernels.anneal(each.arrays, free, 200, HOT)
    before = kernels.cost_of(board.arrays, board.snapshot())
    kernels.borrow_better(board.arrays, twin.snapshot(), free)
    assert kernels.cost_of(board.arrays, board.snapshot()) <= before + 1e-3
    assert findings(board) == []


def test_borrowing_joins_the_good_morning_of_one_timetable_to_the_good_evening_of_another():
    def pair(hour, wanted):
        """The train that counts for more loses nothing."""
        ends, time = {"up": "AD", "down": "DA"}, f"{hour}:00"
        return [
            train(f"{way} {hour}", *ends[way], time, time, priority=50 if way == wanted else 1)
            for way in ends
        ]

    def railway(morning, evening):
        return line("ABCD", pair("06", morning) + pair("18", evening))

    def best(project):
        return solve(project, Control(600), method="exact").timetable

    project = railway("down", "down")
    mine, other = (best(railway(*wanted)) for wanted in (("down", "up"), ("up", "down")))
    least = lost_minutes(project, best(project))
    assert min(lost_minutes(project, each) for each in (mine, other)) > least
    board, free, _ = filled(project, mine)
    kernels.borrow_better(board.arrays, filled(project, other)[0].snapshot(), free)
    assert lost_minutes(project, board.timetable(board.snapshot())) == pytest.approx(least)


def test_coolings_fill_the_run_and_each_ends_cold():
    first = Cooling.first_of(4, 0.0)
    second = Cooling.first_of(3, first.ends)
    assert (first.ends, second.ends, Cooling.first_of(1.2, 0.7).ends) == (0.25, 0.5, 1.0)
    heats = [second.temperature(share) for share in np.linspace(0.25, 0.5, 40)]
    assert heats == sorted(heats, reverse=True)
    assert heats[0] > heats[-1] == 0


def test_trains_that_lose_more_are_tried_more_and_none_is_forgotten():
    trains = [train("1", "A", "C", "08:00", "08:00"), train("2", "C", "A", "08:05", "08:05")]
    board, free, _ = filled(line(trains=[*trains, train("3", "A", "C", "15:00", "15:00")]))
    tries = np.bincount(focus(board.arrays, free, 60.0))
    assert tries[1] > tries[0] == tries[2] > 0


def test_a_choice_that_achieves_nothing_becomes_rare_but_not_impossible():
    table = habits.first_habits()
    options = table[habits.DISPLACING * habits.OPTIONS :]
    options["work"], options["gain"] = 1000, (100, 100, 100, 0)
    habits.revise(table)
    assert 0 < options["odds"][-1] < 0.05
    assert options["odds"].sum() == pytest.approx(1)
