"""Paths through tolls, the agreements that they come to, and when a run negotiates."""

import threading
from dataclasses import replace
from itertools import count

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from railgui.domain.clock import HOUR, MINUTE
from railgui.domain.infrastructure import Closure
from railgui.domain.measures import lost_minutes
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.results import Status
from railgui.domain.settings import Settings
from railgui.domain.trains import Stop
from railgui.rules import check
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from railgui.solvers.timetable.negotiation import bouts
from railgui.solvers.timetable.negotiation.bouts import Negotiator
from railgui.solvers.timetable.negotiation.course import Negotiation
from railgui.solvers.timetable.negotiation.grid import grid_for
from railgui.solvers.timetable.negotiation.kernels import negotiate
from railgui.solvers.timetable.negotiation.layout import WIDEST_BAND
from railgui.solvers.timetable.search import kernels
from railgui.solvers.timetable.search.board import snapshot_of
from railgui.solvers.timetable.search.layout import ARRIVAL, DEPARTURE
from railgui.solvers.timetable.start import alone, fill
from tests.benchmarks.timetable_cases import daily_line
from tests.solvers.timetable.test_teamwork import RAILWAYS, filled, findings
from tests.support import at, case, line, train

PATIENT = 600
UNIT = 1500.0


def in_whole_minutes(project):
    """A negotiation rounds supplements and restrictions up, which can make a run too slow until the board has it."""
    rules = replace(project.settings, starting=project.settings.starting // MINUTE * MINUTE)
    slow = tuple(replace(row, extra=2 * MINUTE, speed_kmh=None) for row in project.restrictions)
    return replace(project, settings=rules, restrictions=slow)


def agreement(board, free, sweeps=1000, price=0.5, noisy=True):
    """The times that the free trains agree on, or None."""
    arrays = board.arrays._replace(calls=board.arrays.calls.copy())
    grid = grid_for(board, np.random.default_rng(0))
    grid.prices[: board.arrays.trains["first"][0] - len(board.arrays.calls)] = price  # not for trips
    grid.parties["disputed"], grid.terms["rise"], grid.terms["tries"] = True, 0.02, 0.1
    grid.terms["noise"], grid.terms["whim"] = 1.0 * noisy, 0.4 * noisy
    if not negotiate(arrays, grid, free.copy(), sweeps):
        return None
    return snapshot_of(arrays.calls)


def shuttles(window=30):
    """Sixty-four trains, by turns in each direction and every 35 minutes, of which every third is heavy."""
    rows = []
    for number in range(64):
        leaves = "{}:{:02}".format(*divmod(35 * number, 60))
        row = train(str(number), *("AF", "FA")[number % 2], leaves, priority=1 if number % 3 else 3)
        rows.append(replace(row, latest_departure=row.earliest_departure + window * MINUTE))
    return line("ABCDEF", rows, section={"clearance": 120})


def crossing():
    trains = [train("1", "A", "C", "08:00", "08:00"), train("2", "C", "A", "08:05", "08:05")]
    return line(trains=trains)


@settings(max_examples=60, deadline=None)
@given(RAILWAYS.map(in_whole_minutes))
def test_an_agreement_keeps_every_rule_as_it_stands(project):
    board, free, search = filled(project)
    assume(search.whole)
    times = agreement(board, free)
    assume(times is not None)
    assert check(project, mark_prayers(project, board.timetable(times))) == []


@settings(max_examples=25, deadline=None)
@given(RAILWAYS)
def test_the_board_keeps_the_rules_from_bout_to_bout(project):
    board, free, search = filled(project)
    assume(search.whole)
    negotiator = Negotiator(board, free, UNIT, 0, (0.2,), 1.0)
    for stage in range(15):
        for step in range(4):
            negotiator.step((4 * stage + step) / 60)
        off_the_board = project.journeys.keys() - board.timetable(board.snapshot()).runs.keys()
        assert [found for found in findings(board) if not off_the_board & found.trains] == []


@settings(max_examples=20, deadline=None)
@given(st.integers(0, 10_000), st.integers(0, 7))
def test_at_high_prices_a_path_is_as_short_as_that_of_the_exact_search(seed, number):
    board, _, search = filled(daily_line(seed, 8, 20))
    assume(search.whole)
    first, last = board.arrays.trains[["first", "last"]][number].tolist()
    times = agreement(board, np.array([number]), sweeps=1, price=200, noisy=False)
    band = grid_for(board, np.random.default_rng(0)).parties["band"][number]
    board.lift([number])
    assert board.find(number)
    calls = board.calls(number)
    assume(calls["arr"][-1] - calls["dep_min"][0] - calls["rest"][0] < band * MINUTE // 2)
    assert times[last, ARRIVAL] - times[first, DEPARTURE] == calls["arr"][-1] - calls["dep"][0]


def test_the_lighter_train_gives_way_once_the_overlap_is_too_dear():
    heavy, light = train("1", "A", "D", "08:00", "08:00", priority=3), train("2", "D", "A", "08:00", "08:00")
    for trains in ([heavy, light], [light, heavy]):
        board, free, _ = filled(line("ABCD", trains, section={"clearance": 0}))
        runs = board.timetable(agreement(board, free, noisy=False)).runs
        assert (runs["1"][-1].arrival, runs["2"][-1].arrival) == (at("08:30"), at("08:40"))


def test_a_longest_trip_makes_the_heavier_train_give_way():
    heavy = train("1", "A", "D", "08:00", "08:00", priority=3)
    light = train("2", "D", "A", "08:00", "08:00", max_trip=35 * MINUTE)
    board, free, _ = filled(line("ABCD", [light, heavy], section={"clearance": 0}))
    runs = board.timetable(agreement(board, free, noisy=False)).runs
    assert runs["2"][-1].arrival <= at("08:35") < runs["1"][-1].arrival


def test_a_board_refuses_times_that_no_delay_can_mend():
    board, free, _ = filled(crossing())
    before, head_on = board.snapshot(), board.snapshot()
    first, last = board.arrays.trains[["first", "last"]][0].tolist()
    board.hold(free)
    head_on[first : last + 1, [ARRIVAL, DEPARTURE]] = at("08:00") + 10 * MINUTE * np.arange(3)[:, None]
    assert not kernels.borrow_all(board.arrays, head_on, free)
    assert np.array_equal(board.snapshot(), before)


def never_agreeing(arrays, grid, free, sweeps):
    grid.terms["paths"] = sweeps * len(free)
    return False


def searched(project, rounds=12_000, seed=0):
    return solve(project, Control(PATIENT), method="search", rounds=rounds, seed=seed)


@pytest.fixture
def shares(monkeypatch):
    """Of the run, at each step of a negotiation."""
    advance, seen = Negotiation.advance, []

    def watched(negotiation, board, share):
        seen.append(share)
        return advance(negotiation, board, share)

    monkeypatch.setattr(Negotiation, "advance", watched)
    return seen


def test_a_crowded_single_track_loses_less_than_by_cooling_and_repeats(monkeypatch):
    project = case("south-24-daily")
    first, again = (searched(project, 25_000) for _ in range(2))
    assert first.timetable == again.timetable
    monkeypatch.setattr(Negotiation, "pays", lambda *_: False)
    assert first.lost_minutes < searched(project, 25_000).lost_minutes


@pytest.mark.parametrize("name", ["south-18", "mashhad-30"])
def test_a_quiet_line_or_a_double_track_is_cooled(shares, name):
    searched(case(name))
    assert max(shares, default=0) < 0.15


def test_a_run_whose_trains_never_agree_goes_back_to_cooling(monkeypatch, shares):
    monkeypatch.setattr(bouts, "negotiate", never_agreeing)
    result = searched(case("south-24-daily"))
    assert 0.1 < max(shares) < 0.4
    assert result.lost_minutes < 5200


def test_many_trains_negotiate_until_the_cooling_and_repeat(shares):
    project = shuttles(window=60)
    first, again = (searched(project, 20_000) for _ in range(2))
    assert first.timetable == again.timetable
    assert 0.6 < max(shares) < 0.8
    assert first.lost_minutes < searched(project, 200).lost_minutes


def test_the_search_places_the_few_trains_that_stay_in_dispute(monkeypatch):
    def two_stay_in_dispute(arrays, grid, free, sweeps):
        negotiate(arrays, grid, free, sweeps)
        first, last = arrays.trains[["first", "last"]][0].tolist()
        arrays.calls["arr"][first : last + 1] = arrays.calls["dep"][first : last + 1] = 0
        grid.parties["disputed"][:2] = True
        return False

    monkeypatch.setattr(bouts, "negotiate", two_stay_in_dispute)
    project = shuttles(window=60)
    board, free, search = filled(project)
    negotiator, steps = Negotiator(board, free, UNIT, 0, (0.2,), 1.0), count()
    while not negotiator.opened:
        negotiator.step(next(steps) / 500)
    timetable = board.timetable(negotiator.agreement.times)
    assert check(project, timetable) == []
    assert lost_minutes(project, timetable) < lost_minutes(project, search.timetable())


def test_the_search_places_a_train_that_rounding_would_make_leave_too_late():
    """Its supplements are negotiated as three minutes, of which it may take two."""
    stopping = train("0", "A", "C", "05:00", "05:00")
    others = [train(str(hour), "A", "C", f"{hour}:00") for hour in range(6, 16)]
    project = line(
        trains=[stopping, *others], stops=(Stop("0", "B", 60),), settings=Settings(starting=90, braking=30)
    )
    board, free, _ = filled(project)
    assert not kernels.borrow_all(board.arrays, agreement(board, free), free)
    negotiator = Negotiator(board, free, UNIT, 0, (0.2,), 1.0)
    for step in range(60):
        negotiator.step(step / 100)
    assert negotiator.agreement.loss == 0
    assert check(project, board.timetable(negotiator.agreement.times)) == []


def test_a_closure_that_costs_next_to_nothing_leaves_the_method_as_it_is(shares):
    project = case("south-24-daily")
    section = project.sections[20]
    searched(
        replace(project, closures=(Closure(section.start, section.end, 3 * HOUR, 3 * HOUR + 60),)), 25_000
    )
    assert max(shares) > 0.8


def test_under_the_rule_used_by_hand_no_train_passes_a_prayer_room_over():
    start = alone(case("south-24-daily"), first_room=True)
    fill(start, None)
    board = start.board
    board.restore(agreement(board, np.array(start.runnable)))
    windows, stops = board.arrays.prayers.reshape(-1, board.arrays.setup["stations"][0]), 0
    for number in start.runnable:
        rooms = board.calls(number)[board.calls(number)["prayer_room"] == 1]
        for window in windows[:, rooms["station"]]:
            prays = rooms["prays"][(window["opens"] <= rooms["arr"]) & (rooms["arr"] <= window["closes"])]
            assert not prays[1:].any()
            stops += prays.sum()
    assert stops > len(start.runnable)


def test_stop_during_the_long_opening_returns_the_short_ones_timetable(monkeypatch):
    project, stop, advance = shuttles(window=60), threading.Event(), Negotiation.advance

    def stopping(negotiation, board, share):
        if share > 0.4:
            stop.set()
        return advance(negotiation, board, share)

    monkeypatch.setattr(Negotiation, "advance", stopping)
    result = solve(project, Control(PATIENT, stop=stop), method="search", rounds=20_000)
    assert result.status == Status.CANCELLED
    assert check(project, result.timetable) == []
    assert result.lost_minutes < searched(project, 200).lost_minutes


def test_the_scale_of_the_priorities_changes_nothing():
    project = shuttles()
    scaled = replace(project, trains=tuple(replace(row, priority=4 * row.priority) for row in project.trains))
    boards = [filled(each) for each in (project, scaled)]
    plain, heavier = (agreement(board, free, noisy=False) for board, free, _ in boards)
    assert plain is not None
    assert np.array_equal(plain, heavier)


@pytest.mark.parametrize("hours", [0, 2, 4, 12])
def test_a_path_is_sought_over_the_whole_window_as_far_as_a_band_reaches(hours):
    later = min(hours * HOUR, (WIDEST_BAND - 64) * MINUTE)
    only = replace(train("1", "A", "C", "08:00"), latest_departure=at("08:00") + hours * HOUR)
    board, free, _ = filled(line(trains=[only]))
    board.arrays.calls["arr_min"][board.arrays.trains["last"][0]] = at("08:20") + later
    run = board.timetable(agreement(board, free, sweeps=1, noisy=False)).runs["1"]
    assert (run[0].departure, run[-1].arrival) == (at("08:00") + later, at("08:20") + later)
